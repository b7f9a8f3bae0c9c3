from pathlib import Path

import click

from xl_diaphragm.cli._options import EXISTING_FILE, PATH, force, lines


@click.command("upgrade")
@click.argument("old", type=EXISTING_FILE, metavar="OLD.xlsx")
@click.option("-o", "--output", type=PATH, required=True, metavar="NEW.xlsx", help="The workbook to write.")
@lines
@force
def command(old: Path, output: Path, lines: int | None, force: bool) -> None:
    """Carry a workbook's inputs into the current template.

    A default that has changed keeps its old value, and is listed with the verdict that the new one gives. Any
    formula, cell, name or sheet of yours that is not carried is listed too. The old workbook is not changed.
    """
    from xl_diaphragm.books.upgrade import upgrade_workbook

    upgrade = upgrade_workbook(old, output, force, lines)
    for line in (
        *upgrade.summary(upgrade.language),
        *(f"  {each.line(upgrade.language)}" for each in upgrade.left_behind),
    ):
        click.echo(line)

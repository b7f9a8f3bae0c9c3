from pathlib import Path

import click

from xl_diaphragm.books.templates import OFFERED, write_template
from xl_diaphragm.cli._options import PATH, force, lines

_LIST = "\b\nTemplates:\n" + "\n".join(f"  {name:<20}{template.title}" for name, template in OFFERED.items())


@click.command("new", epilog=_LIST)
@click.argument("template")
@click.argument("out", type=PATH, metavar="OUT.xlsx")
@lines
@force
def command(template: str, out: Path, lines: int | None, force: bool) -> None:
    """Write a calculation template, filled with a worked example or blank."""
    write_template(template, out, force, lines)
    click.echo(f"Wrote {out}")

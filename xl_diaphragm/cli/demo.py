from pathlib import Path

import click

from xl_diaphragm.cli._options import PATH, force


@click.command("demo")
@click.option("-o", "--output", type=PATH, default="demo", show_default=True, metavar="DIR", help="The folder to fill.")
@force
def command(output: Path, force: bool) -> None:
    """Design an example building and run its time history, with no spreadsheet program."""
    from xl_diaphragm.books.demo import FILES, run_demo
    from xl_diaphragm.books.verdict_words import verdict_of
    from xl_diaphragm.cli._peaks import echo_peaks

    design, history = run_demo(output, force)
    click.echo(f"{design.value('name')}: {verdict_of(design)}")
    echo_peaks(history)
    for name, what in FILES.items():
        click.echo(f"Wrote {output / name}: {what}")

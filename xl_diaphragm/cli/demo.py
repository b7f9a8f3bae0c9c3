from pathlib import Path

import click

from xl_diaphragm.base.language import LANGUAGES, Words, about, translate
from xl_diaphragm.cli._options import PATH, force


@click.command("demo")
@click.option("-o", "--output", type=PATH, default="demo", show_default=True, metavar="DIR", help="The folder to fill.")
@click.option("--language", type=click.Choice(LANGUAGES), default="en", show_default=True, help="Of the workbooks.")
@force
def command(output: Path, force: bool, language: str) -> None:
    """Design an example building and run its time history, with no spreadsheet program."""
    from xl_diaphragm.books.demo import FILES, run_demo
    from xl_diaphragm.books.verdict_words import verdict_of
    from xl_diaphragm.cli._peaks import echo_peaks

    design, history = run_demo(output, force, language)
    click.echo(translate(about(design.value("name"), verdict_of(design)), language))
    echo_peaks(history)
    for name, what in FILES.items():
        click.echo(translate(Words("Wrote {}: {}").format(output / name, what), language))

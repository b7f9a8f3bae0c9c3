from pathlib import Path
from typing import TYPE_CHECKING

import click

from xl_diaphragm.base.errors import InputError, spoken_in
from xl_diaphragm.base.files import check_target, is_among
from xl_diaphragm.base.language import Words, translate
from xl_diaphragm.cli._options import EXISTING_FILE, PATH, force

if TYPE_CHECKING:
    from xl_diaphragm.calc import Calculation


@click.command("calc")
@click.argument("book", type=EXISTING_FILE)
@click.option("-o", "--output", type=PATH, required=True, help="The workbook to write.")
@click.option("--freeze", is_flag=True, help="Turn our functions into values, for someone without the add-in.")
@click.option("--portable", is_flag=True, help="Turn our functions into ordinary formulas, which need no add-in.")
@click.option("--unlink", is_flag=True, help="Take off Excel's link to the add-in, which LibreOffice cannot follow.")
@force
def command(book: Path, output: Path, freeze: bool, portable: bool, unlink: bool, force: bool) -> None:
    """Recalculate a workbook and store its values.

    Each cell that fails is listed with its reason. The workbook is still written, and the exit status is 1.
    """
    from xl_diaphragm.calc import calculate

    if freeze and portable:
        raise InputError("give --freeze or --portable, not both")
    if unlink and portable:
        raise InputError("give --unlink or --portable, not both")
    if freeze and is_among(output, [book]):
        raise InputError(f"--freeze would take the formulas out of {book} itself; give another name for the copy")
    if portable and is_among(output, [book]):
        raise InputError(f"--portable would take our functions out of {book} itself; give another name for the copy")
    check_target(output, force)
    if portable:
        _write_portable(book, output, force)
        return
    calculation = calculate(book)
    language, failures, cells = calculation.language, calculation.failures, len(calculation.cells)
    with spoken_in(language):
        calculation.save(output, force, freeze, unlink)
        for line in (*(failure.words for failure in failures), *calculation.notes):
            click.echo(translate(line, language))
        if failures:
            raise InputError(Words("{} of {} formula cells fail in {}").format(len(failures), cells, output))
    click.echo(
        translate(
            Words("Calculated {} formula cells and wrote {}").format(cells, output),
            language,
        )
    )
    _echo_verdict(calculation)


def _echo_verdict(calculation: "Calculation") -> None:
    from xl_diaphragm.books.verdict_words import verdict_of

    if verdict := verdict_of(calculation):
        click.echo(translate(Words("Verdict: {}").format(verdict), calculation.language))


def _write_portable(book: Path, output: Path, force: bool) -> None:
    from xl_diaphragm.calc import Book
    from xl_diaphragm.calc.portable import make_portable

    (source := Book(book)).check_suffix(output)
    copy = make_portable(source)
    language, failures = copy.calculation.language, copy.calculation.failures
    with spoken_in(language):
        copy.save(output, force)
        for line in (*copy.notes, *(failure.words for failure in failures), *copy.calculation.notes):
            click.echo(translate(line, language))
        if copy.differences:
            raise InputError(copy.summary(output))
        if failures:
            raise InputError(Words("{} cells fail in {}").format(len(failures), output))
    click.echo(translate(copy.summary(output), language))
    _echo_verdict(copy.calculation)

import click

from xl_diaphragm.base.errors import InputError


@click.command("eval", context_settings={"ignore_unknown_options": True})
@click.argument("formula")
def command(formula: str) -> None:
    """Evaluate one formula and print the result.

    For example "=RDR(3, 0.76)" or "=RDR(3; 0,76)". A table is printed with tabs, ready to paste into a sheet.
    """
    from xl_diaphragm.calc import evaluate_with_notes
    from xl_diaphragm.calc.xlsx.values import general
    from xl_diaphragm.udfs import CellError

    result, notes = evaluate_with_notes(formula)
    for note in notes:
        click.echo(note, err=True)
    rows = result if isinstance(result, list) else [[result]]
    if not isinstance(result, CellError):
        click.echo("\n".join("\t".join(map(general, row)) for row in rows))
    for error in (cell for row in rows for cell in row if isinstance(cell, CellError)):
        raise InputError(f"{error.code} {error.reason}")

"""Steps that run over a table, with a row for each of its cases and a column for each step."""

from collections.abc import Sequence
from typing import NamedTuple

from xl_diaphragm.books.sheet import CellFormula, TableBlock, TablePage, style
from xl_diaphragm.books.templates.declared.formulas import FormulaWriter
from xl_diaphragm.books.templates.declared.rows import number_format
from xl_diaphragm.design.declare.axes import Axis, Place, case_at
from xl_diaphragm.design.declare.rows import Step


class StepColumn(NamedTuple):
    step: Step
    heading: str = ""
    """If it is not the step's title."""
    places: tuple[Place, ...] = ()
    """On the step's other axes."""
    status: bool = False
    """Whether it shows the check's verdict, and not its value."""


def add_table(
    page: TablePage, name: str, axis: Axis, columns: Sequence[StepColumn], text: Sequence[int] = ()
) -> TableBlock:
    """The block takes `name`, and each cell that of its step. `text` are the columns that are aligned as text."""
    formulas = FormulaWriter(page.book.language)

    def content(column: StepColumn, row: Place) -> CellFormula:
        if column.status:
            key = column.step[row, *column.places]
            return CellFormula(f'=IF(IFERROR({key}="",FALSE),"",{page.status(key)[1:]})')
        return CellFormula(formulas.step(column.step, case_at([row, *column.places])))

    block = page.table(
        [column.heading or column.step.title for column in columns],
        [[content(column, row) for column in columns] for row in axis.places],
        name=name,
        text=text,
        units=[column.step.unit if column.step.unit.si.label else "" for column in columns],
        formats=[number_format(column.step) or style.GENERAL for column in columns],
    )
    for at, column in enumerate(columns):
        if column.status:
            page.colour_status(block.column(at).address)
        else:
            for row in axis.places:
                page.book.define(column.step[row, *column.places], block.part(row.index, at).reference)
    return block

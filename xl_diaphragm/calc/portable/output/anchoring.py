"""Ties a cell to its own arguments.

A call's steps stand on the working sheet, and do not follow when its cell is sorted, filled or copied. So the cell
keeps the arguments as they were written, and takes the result only while they equal those that the steps were given.
"""

from typing import Any

from xl_diaphragm.base.language import Words
from xl_diaphragm.calc.portable.trace import terms as t
from xl_diaphragm.calc.portable.trace.terms import Holds, Term

_SAME_VALUE = '(IFERROR({0},"#")=IFERROR({1},"#"))'
# With no IF or IFERROR, which take a range only in an array formula.
_SAME_CELLS = (
    '(SUMPRODUCT(1-ISNUMBER(1/(({0}={1})*(({0}="")=({1}=""))))-ISERROR({0})*ISERROR({1}))'
    "+ABS(ROWS({0})*COLUMNS({0})-ROWS({1})*COLUMNS({1}))=0)"
)
_TOTALS = ("COUNTA({0})", "ROUND(SUM({0}),6)", "ROUND(SUMSQ({0}),6)")
_GIVEN = Words("{}, as given")


def blank_as_text(value: Any) -> Term:
    """Or a blank would be 0."""
    return t.formula('IF(ISBLANK({0}),"",{0})', value, holds=Holds.ANYTHING)


def same_value(here: Term, there: Term) -> Term:
    """`here` is written in the call's own cell, and `there` is a cell of the working sheet."""
    return t.test(_SAME_VALUE, here, there)


def same_cells(here: Term, there: Term) -> Term:
    return t.test(_SAME_CELLS, here, there)


def same_range(name: str, here: Term, cells: list[list[Any]]) -> Term:
    """For an argument that is a reference to these cells, which the working sheet repeats."""
    height, width = len(cells), len(cells[0])
    copies = (blank_as_text(cell) for row in cells for cell in row)
    there = t.term("grid", *copies, detail=(_GIVEN.format(name), height, width))
    return same_value(blank_as_text(here), there) if height == width == 1 else same_cells(here, there)


def same_totals(name: str, here: Term, whole: Term) -> list[Term]:
    """For a range that is too long to repeat."""
    totals = ((t.formula(total, here), t.formula(total, whole)) for total in _TOTALS)
    return [same_value(own, t.term("step", other, detail=_GIVEN.format(name))) for own, other in totals]


def anchored(formula: Term, tests: list[Term]) -> Term:
    if not tests:
        return formula
    unique = list(dict.fromkeys(tests))
    all_hold = unique[0] if len(unique) == 1 else t.function("AND", *unique)
    return t.formula("IF({0},{1},#N/A)", all_hold, formula, holds=Holds.ANYTHING)

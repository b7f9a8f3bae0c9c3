"""Cells as they cross COM between Excel and Python."""

from collections.abc import Callable
from typing import Any

from xl_diaphragm.base.cells import CellError
from xl_diaphragm.base.language import Words
from xl_diaphragm.catalogue.core.function import Argument

MISSING = -2147352572  # DISP_E_PARAMNOTFOUND: an argument that was left out
ERROR_BASE = -2146828288  # VBA's CVErr(n) crosses COM as this plus n
ERROR_NUMBERS = {
    "#NULL!": 2000,
    "#DIV/0!": 2007,
    "#VALUE!": 2015,
    "#REF!": 2023,
    "#NAME?": 2029,
    "#NUM!": 2036,
    "#N/A": 2042,
    "#SPILL!": 2045,
    "#CALC!": 2050,
}
SEVERAL_AREAS = 2099  # not one of Excel's: the add-in sends it in place of a union of ranges
LONGEST_TEXT = 255  # Excel's limit on help texts, and on text in an array that VBA returns

_ERRORS = {number: CellError(code) for code, number in ERROR_NUMBERS.items()}
_ERRORS[SEVERAL_AREAS] = CellError(
    "#VALUE!",
    Words("it is several separate ranges; give one rectangle"),
)


def _cell(value: Any) -> Any:
    if type(value) is not int:  # a cell's number is always a float
        return value
    if value == MISSING:
        return None
    if 2000 <= value - ERROR_BASE <= SEVERAL_AREAS:
        return _ERRORS.get(value - ERROR_BASE) or CellError(
            "#VALUE!",
            Words("it holds one of Excel's newer error values"),
        )
    return float(value)


def from_com(value: Any) -> Any:
    """An argument as a cell or rows of cells. An array with one dimension, such as {1,2,3}, is a row."""
    if not isinstance(value, tuple | list):
        return _cell(value)
    rows = value if value and isinstance(value[0], tuple | list) else [value]
    return [[cell if type(cell) is float else _cell(cell) for cell in row] for row in rows]


def error_number(error: CellError) -> int:
    """The number for VBA's CVErr. pywin32 cannot send an error value, and no other result is an integer."""
    return ERROR_NUMBERS.get(error.code, ERROR_NUMBERS["#VALUE!"])


def to_com(result: Any, mark: Callable[[CellError], Any]) -> list[list[Any]]:
    """A result as the rows that xlwings' CallUDF expects, with `mark(error)` in place of each error value."""

    def sent(cell: Any) -> Any:
        return mark(cell) if isinstance(cell, CellError) else clip(cell) if isinstance(cell, str) else cell

    if not isinstance(result, list):
        return [[result if isinstance(result, str) else sent(result)]]
    return [[cell if type(cell) is float else sent(cell) for cell in row] for row in result] or [[""]]


def clip(text: str) -> str:
    return text if len(text) <= LONGEST_TEXT else text[: LONGEST_TEXT - 3] + "..."


def argument_help(argument: Argument) -> str:
    """The Function Wizard's line for an argument."""
    return clip(("Optional. " if argument.optional else "") + argument.kind.describe())

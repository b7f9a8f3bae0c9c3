"""What a cell can hold, and ranges as lists of rows."""

import math
from dataclasses import dataclass, field
from numbers import Real
from operator import countOf
from typing import Any

import numpy as np

from xl_diaphragm.base.errors import BadArgument, InputError, WrongKind, must_be
from xl_diaphragm.base.language import Words, joined
from xl_diaphragm.base.text import A_NUMBER, is_number, parse_number

ERROR_CODES = frozenset({"#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A", "#SPILL!", "#CALC!"})


@dataclass(frozen=True)
class CellError:
    """An error value, such as #NUM!, with the reason for it."""

    code: str
    reason: str = ""
    passed: bool = field(default=False, compare=False, repr=False)
    """It arrived in an argument of the function that gave it."""
    origin: tuple[str, str] | None = field(default=None, compare=False, repr=False)
    """If it began in another cell: that cell's address, and the reason there."""

    def __str__(self) -> str:
        return self.code


class PassedError(InputError):
    """An error value that arrived in an argument, and leaves as the same error value."""

    def __init__(self, message: str, code: str = "#VALUE!") -> None:
        super().__init__(message)
        self.code = code


Cell = float | str | bool | CellError | None
Rows = list[list[Any]]
RANGE_TYPES = (list, tuple, np.ndarray)


def is_blank(cell: object) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())


def is_word(cell: object) -> bool:
    """Text that is neither blank, a number nor an error value: what a heading looks like."""
    return isinstance(cell, str) and not is_blank(cell) and cell not in ERROR_CODES and not is_number(cell)


def pass_error(name: str, cell: object) -> None:
    if isinstance(cell, CellError):
        why = joined("", (" (", cell.reason, ")")) if cell.reason else ""
        raise PassedError(Words("{} is the error {}{}").format(name, cell.code, why), cell.code)


def to_number(name: str, cell: object) -> float:
    if type(cell) is float and math.isfinite(cell):
        return cell
    pass_error(name, CellError(cell) if isinstance(cell, str) and cell in ERROR_CODES else cell)
    if is_blank(cell):
        raise WrongKind(must_be(name, None, A_NUMBER))
    if isinstance(cell, str):
        return parse_number(cell, name)
    if isinstance(cell, bool) or not isinstance(cell, Real):
        raise WrongKind(must_be(name, cell, A_NUMBER))
    if not math.isfinite(cell):
        raise BadArgument(name, cell, Words("a finite number"))
    return float(cell)


def to_rows(name: str, value: object) -> Rows:
    """Any argument as a rectangle. One value is one cell, and a flat list is a column."""
    if isinstance(value, np.ndarray):
        value = value.tolist()
    if not isinstance(value, RANGE_TYPES):
        return [[value]]
    rows = list(value)
    if countOf(map(type, rows), list) < len(rows):
        rows = [list(row) if isinstance(row, RANGE_TYPES) else [row] for row in rows]
    widths = set(map(len, rows))
    if len(widths) > 1:
        raise WrongKind(Words("{} has rows of different lengths; it must be a rectangular range").format(name))
    return rows if any(widths) else [[None]]


def trim(rows: Rows) -> Rows:
    """Without the blank rows below and the blank columns to the right."""
    height = len(rows)
    while height and all(map(is_blank, rows[height - 1])):
        height -= 1
    rows = rows[:height]
    width = len(rows[0]) if rows else 0
    while width and all(is_blank(row[width - 1]) for row in rows):
        width -= 1
    return rows if not rows or width == len(rows[0]) else [row[:width] for row in rows]


def transpose(rows: Rows) -> Rows:
    return [list(column) for column in zip(*rows, strict=True)]

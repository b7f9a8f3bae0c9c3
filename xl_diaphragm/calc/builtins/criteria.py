"""COUNTIF, SUMIFS and their like. Each range comes as a Block."""

import operator
import re
from collections.abc import Callable
from typing import Any

import numpy as np

from xl_diaphragm.base.cells import CellError
from xl_diaphragm.calc.builtins.blocks import BLANK, ERROR, NUMBER, TEXT, Block, CellGrid, Coded, Mask
from xl_diaphragm.calc.builtins.coercion import (
    ERROR_CODES,
    digits,
    has_wildcard,
    refuse_regional,
    spelt_number,
    wildcards,
)
from xl_diaphragm.calc.formula.syntax import Faulty

_ORDERS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_WORDS: dict[str, Any] = {"TRUE": True, "FALSE": False} | {code: CellError(code) for code in ERROR_CODES}
_ONE_BLANK = Coded(*np.zeros((3, 1)))


def _read(criterion: Any, grid: CellGrid, cells: Coded) -> tuple[str, Any]:
    """The sign, which may be empty, and the value that it compares with."""
    if not isinstance(criterion, str):
        return "", 0.0 if criterion is None else criterion
    sign = next((sign for sign in ("<=", ">=", "<>", "<", ">", "=") if criterion.startswith(sign)), "")
    text = criterion.removeprefix(sign)
    if (spelt := spelt_number(text, grid.from_1904)) is not None:
        return sign, spelt
    # A size such as 3/4 finds the same text in every region.
    if (sign in _ORDERS or not re.fullmatch(r"\d+[/-]\d+", text)) and (cells.kinds == NUMBER).any():
        refuse_regional(text)
    return sign, _WORDS.get(text.upper(), text)


def _meeting(criterion: Any, grid: CellGrid, cells: Coded) -> Mask:
    sign, value = _read(criterion, grid, cells)
    if order := _ORDERS.get(sign):
        if isinstance(value, str):
            return grid.texts_that(lambda text: value and order(text, value.lower()), cells)
        kind, key, _ = grid.code(value)
        return np.asarray((cells.kinds == kind) & order(cells.keys, key) & (kind != ERROR))
    if value == "":
        found = cells.kinds == BLANK if sign else (cells.kinds == BLANK) | grid.equal_to("", cells)
    elif has_wildcard(value):
        found = grid.texts_that(wildcards(value).match, cells)
    else:
        found = grid.equal_to(value, cells)
    if sign == "<>":
        return np.asarray(~found)
    # Text that spells the number is equal to it, and yet also unequal to it.
    return np.asarray(
        found | ((cells.kinds == TEXT) & (cells.numbers == digits(value))) if type(value) is float else found
    )


def _selected(pairs: tuple[Any, ...], *more: Block) -> tuple[Mask, tuple[int, int]]:
    """The cells that meet every criterion, within the height and width that the ranges use."""
    blocks = [*pairs[::2], *more]
    if not pairs or len(pairs) % 2:
        raise TypeError
    if len({block.shape for block in blocks}) > 1:
        raise Faulty("", "#VALUE!")
    heights, widths = zip(*(block.used() for block in blocks), strict=True)
    size = max(heights), max(widths)
    found = np.ones(size[0] * size[1], dtype=bool)
    for block, criterion in zip(pairs[::2], pairs[1::2], strict=True):
        found &= _meeting(criterion, block.grid, block.coded(*size))
    return found, size


def _count(*pairs: Any) -> float:
    found, _ = _selected(pairs)
    unused = pairs[0].area.size - len(found)
    blanks_count = unused and all(_meeting(criterion, pairs[0].grid, _ONE_BLANK)[0] for criterion in pairs[1::2])
    return float(np.count_nonzero(found) + (unused if blanks_count else 0))


def _count_blank(block: Block) -> float:
    return _count(block, "")


def _total(combine: Callable[[Any], Any], of_none: Any) -> Callable[..., Any]:
    def total(block: Block, *pairs: Any) -> Any:
        found, size = _selected(pairs, block)
        cells, chosen = block.coded(*size), np.flatnonzero(found)
        kinds = cells.kinds[chosen]
        if len(errors := chosen[kinds == ERROR]):
            return block.cell(*divmod(int(errors[0]), size[1]))
        numbers = cells.numbers[chosen[kinds == NUMBER]]
        with np.errstate(over="ignore", invalid="ignore"):
            return float(combine(numbers)) if len(numbers) else of_none

    return total


def _with_one_criterion(total: Callable[..., Any]) -> Callable[..., Any]:
    def total_if(tested: Block, criterion: Any, totalled: Block | None = None) -> Any:
        return total(totalled or tested, tested, criterion)

    return total_if


_sum, _average = _total(np.sum, 0.0), _total(np.mean, CellError("#DIV/0!"))
CRITERIA: dict[str, Callable[..., Any]] = {
    "COUNTBLANK": _count_blank,
    "COUNTIF": _count,
    "COUNTIFS": _count,
    "SUMIF": _with_one_criterion(_sum),
    "SUMIFS": _sum,
    "AVERAGEIF": _with_one_criterion(_average),
    "AVERAGEIFS": _average,
    "MAXIFS": _total(np.max, 0.0),
    "MINIFS": _total(np.min, 0.0),
}

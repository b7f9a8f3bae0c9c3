"""The lookup functions. Each table comes as a Block."""

from bisect import bisect_left
from collections.abc import Callable
from typing import Any

import numpy as np

from xl_diaphragm.base.cells import CellError
from xl_diaphragm.calc.builtins.blocks import BLANK, ERROR, LOGICAL, NUMBER, TEXT, Block, Coded
from xl_diaphragm.calc.builtins.coercion import comparable, has_wildcard, logical, number, pass_errors, rank, wildcards
from xl_diaphragm.calc.formula.syntax import Faulty, Unsupported

_OMITTED = object()


def _searched(line: Block, code: str = "#N/A") -> Coded:
    if min(line.shape) > 1:
        raise Faulty("", code)
    return line.coded(*line.used())


def _sorted_position(wanted: Any, line: Block, descending: bool = False) -> int:
    """Of the last cell that is not past `wanted`, by the bisection that passes over cells of another type."""
    pass_errors(wanted)
    wanted = comparable(0.0 if wanted is None else wanted)
    same_kind = _searched(line).kinds == line.grid.code(wanted)[0]
    alike = range(len(same_kind)) if same_kind.all() else np.flatnonzero(same_kind)
    low, high = 0, len(alike) - 1
    while low <= high:
        middle = (low + high) // 2
        x = comparable(line.at(int(alike[middle])))
        low, high = (middle + 1, high) if (x >= wanted if descending else x <= wanted) else (low, middle - 1)
    if high < 0:
        raise Faulty("", "#N/A")
    return int(alike[high])


def _matches(wanted: Any, line: Block, cells: Coded, wild: bool) -> Any:
    if wild and has_wildcard(wanted):
        return np.flatnonzero(line.grid.texts_that(wildcards(wanted).match, cells))
    return np.flatnonzero(line.grid.equal_to(wanted, cells))


def _exact_position(wanted: Any, line: Block) -> int:
    pass_errors(wanted)
    found = _matches(wanted, line, _searched(line), wild=True)
    if wanted is None or not len(found):
        raise Faulty("", "#N/A")
    return int(found[0])


def _match(wanted: Any, line: Block, kind: Any = 1.0) -> float:
    order = number(kind)
    return (_sorted_position(wanted, line, order < 0) if order else _exact_position(wanted, line)) + 1.0


def _table_lookup(across: bool) -> Callable[..., Any]:
    def lookup(wanted: Any, table: Block, index: Any, approximate: Any = True) -> Any:
        pass_errors(wanted)
        find, at = _sorted_position if logical(approximate) else _exact_position, int(number(index))
        if not 1 <= at <= (table.height if across else table.width):
            return CellError("#REF!" if at > 0 else "#VALUE!")
        found = find(wanted, table.line(0, across))
        return table.cell(at - 1, found) if across else table.cell(found, at - 1)

    return lookup


def _lookup(wanted: Any, table: Block, answers: Block | None = None) -> Any:
    if answers is None:
        return _table_lookup(table.width > table.height)(wanted, table, float(min(table.shape)))
    at = _sorted_position(wanted, table)
    if min(answers.shape) > 1:
        return CellError("#N/A")
    if at >= max(answers.shape):
        raise Unsupported("LOOKUP's result range is shorter than the range that it searches")
    return answers.at(at)


def _nearest(wanted: Any, line: Block, cells: Coded, side: int) -> Any:
    """The positions of the next smaller (-1) or next larger (1) value, which may be of another kind."""
    own, key, _ = line.grid.code(wanted)
    if own == BLANK:
        raise Unsupported("the value next to a blank is looked up only by a spreadsheet program")
    for kind in range(own, ERROR if side > 0 else BLANK, side):
        beyond = cells.kinds == kind
        if kind == own == TEXT:
            beyond = line.grid.texts_that(wanted.lower().__lt__ if side > 0 else wanted.lower().__gt__, cells)
        elif kind == own:
            beyond &= cells.keys > key if side > 0 else cells.keys < key
        if len(keys := cells.keys[beyond]):
            if kind in (NUMBER, LOGICAL):
                best = keys.min() if side > 0 else keys.max()
            else:
                best = (min if side > 0 else max)(keys.tolist(), key=lambda at: line.grid.texts[int(at)])
            return np.flatnonzero(beyond & (cells.keys == best))
    return ()


def _bisected(wanted: Any, line: Block, side: int, descending: bool) -> int | None:
    positions = np.flatnonzero(_searched(line).kinds != BLANK)[::-1] if descending else range(max(line.shape))
    target = rank(wanted)
    at = bisect_left(positions, target, key=lambda at: rank(line.at(int(at))))
    if at < len(positions) and rank(line.at(int(positions[at]))) == target:
        return int(positions[at])
    at -= side < 0
    return int(positions[at]) if side and 0 <= at < len(positions) else None


def _x_position(wanted: Any, line: Block, match_mode: Any, search_mode: Any) -> int | None:
    pass_errors(wanted)
    side, way = int(number(match_mode)), int(number(search_mode))
    if side == 3:
        raise Unsupported("a lookup by regular expression is calculated only by a spreadsheet program")
    if side not in (-1, 0, 1, 2) or way not in (-2, -1, 1, 2) or side == abs(way) == 2 or min(line.shape) > 1:
        raise Faulty("", "#VALUE!")
    if abs(way) == 2:
        return _bisected(wanted, line, side, descending=way < 0)
    cells = _searched(line)
    found = _matches(wanted, line, cells, wild=side == 2)
    if wanted is None and len(cells.kinds) < max(line.shape):
        found = [*found, len(cells.kinds), max(line.shape) - 1]
    if not len(found) and abs(side) == 1:
        found = _nearest(wanted, line, cells, side)
    return int(found[0 if way > 0 else -1]) if len(found) else None


def _xmatch(wanted: Any, line: Block, match_mode: Any = 0.0, search_mode: Any = 1.0) -> Any:
    at = _x_position(wanted, line, match_mode, search_mode)
    return CellError("#N/A") if at is None else at + 1.0


def _xlookup(
    wanted: Any, line: Block, answers: Block, otherwise: Any = _OMITTED, match_mode: Any = 0.0, search_mode: Any = 1.0
) -> Any:
    down = line.width == 1 and line.height == answers.height
    if not down and not (line.height == 1 and line.width == answers.width):
        return CellError("#VALUE!")
    at = _x_position(wanted, line, match_mode, search_mode)
    if at is None:
        return CellError("#N/A") if otherwise is _OMITTED else otherwise
    return answers.line(at, across=down).result()


def _index(table: Block, first: Any, second: Any = _OMITTED, area: Any = 1.0) -> Any:
    row, column = int(number(first)), 0 if second is _OMITTED else int(number(second))
    if second is _OMITTED and table.height == 1:
        row, column = 0, row
    if min(row, column) < 0 or number(area) < 1:
        return CellError("#VALUE!")
    if row > table.height or column > table.width or number(area) >= 2:
        return CellError("#REF!")
    height, width = 1 if row else table.height, 1 if column else table.width
    return table.part(max(row - 1, 0), max(column - 1, 0), height, width).result()


LOOKUPS: dict[str, Callable[..., Any]] = {
    "MATCH": _match,
    "VLOOKUP": _table_lookup(across=False),
    "HLOOKUP": _table_lookup(across=True),
    "LOOKUP": _lookup,
    "XMATCH": _xmatch,
    "XLOOKUP": _xlookup,
    "INDEX": _index,
}

"""Ranges as lookups and criteria search them: in place, so that a formula does not copy the table that it reads."""

import math
from collections import defaultdict
from collections.abc import Callable, Mapping
from functools import cached_property
from typing import Any, NamedTuple, cast

import numpy as np
from numpy.typing import NDArray

from xl_diaphragm.base.cells import Cell, CellError, Rows
from xl_diaphragm.calc.builtins.coercion import MOST_ARRAY_CELLS, digits, spelt_number
from xl_diaphragm.calc.formula.areas import Area, Key
from xl_diaphragm.calc.formula.syntax import Unsupported

BLANK, NUMBER, TEXT, LOGICAL, ERROR = range(5)
MOST_SEARCHED_CELLS = 3_200_000
Mask = NDArray[np.bool_]


class Coded(NamedTuple):
    """Cells as flat arrays, row after row."""

    kinds: NDArray[np.float64]
    keys: NDArray[np.float64]
    """Equal for cells of one kind that a spreadsheet finds equal. A number's key is the number at 15 digits."""
    numbers: NDArray[np.float64]
    """The number that a cell holds or that its text spells."""


class CellGrid:
    """Values by cell. A column is coded when it is first searched, and kept up to date from then on."""

    def __init__(self, values: Mapping[Key, Cell], from_1904: bool) -> None:
        self.values, self.from_1904 = values, from_1904
        self.texts: list[str] = []
        self._keys: dict[str, int] = {}
        self._columns: dict[tuple[int, int], NDArray[np.float64]] = {}

    @cached_property
    def last_rows(self) -> dict[int, dict[int, int]]:
        """By sheet and column."""
        last: dict[int, dict[int, int]] = defaultdict(dict)
        for sheet, row, column in self.values:
            last[sheet][column] = max(row, last[sheet].get(column, 0))
        return last

    def code(self, value: Cell) -> tuple[int, float, float]:
        if value is None:
            return BLANK, 0, 0
        if isinstance(value, bool):
            return LOGICAL, value, 0
        if isinstance(value, CellError):
            return ERROR, self._key(value.code), 0
        if isinstance(value, str):
            spelt = spelt_number(value, self.from_1904)
            return TEXT, self._key(value.lower()), math.nan if spelt is None else spelt
        return NUMBER, digits(value), value

    def _key(self, text: str) -> int:
        if text not in self._keys:
            self._keys[text] = len(self.texts)
            self.texts.append(text)
        return self._keys[text]

    def changed(self, key: Key) -> None:
        if "last_rows" not in vars(self):
            return
        sheet, row, column = key
        self.last_rows[sheet][column] = max(row, self.last_rows[sheet].get(column, 0))
        if (coded := self._columns.get((sheet, column))) is not None:
            if row > coded.shape[1]:
                coded = self._columns[sheet, column] = np.pad(coded, ((0, 0), (0, row)))
            coded[:, row - 1] = self.code(self.values[key])

    def column(self, sheet: int, column: int) -> NDArray[np.float64]:
        if (sheet, column) not in self._columns:
            coded = self._columns[sheet, column] = np.zeros((3, self.last_rows[sheet].get(column, 0)))
            for at in range(coded.shape[1]):
                if (value := self.values.get((sheet, at + 1, column))) is not None:
                    coded[:, at] = self.code(value)
        return self._columns[sheet, column]

    def texts_that(self, test: Callable[[str], Any], cells: Coded) -> Mask:
        """The cells whose text, in lower case, passes the test."""
        found = cells.kinds == TEXT
        keys = cells.keys[found].astype(np.intp)
        passes = np.bincount(keys).astype(bool)
        passes[passes] = [bool(test(self.texts[key])) for key in np.flatnonzero(passes).tolist()]
        found[found] = passes[keys]
        return np.asarray(found)

    def equal_to(self, value: Cell, cells: Coded) -> Mask:
        kind, key, _ = self.code(value)
        return np.asarray((cells.kinds == kind) & (cells.keys == key))


class Block:
    """A rectangle of a grid. Positions in it count from 0."""

    def __init__(self, grid: CellGrid, area: Area) -> None:
        self.grid, self.area = grid, area
        self.shape = self.height, self.width = area.height, area.width

    def cell(self, row: int, column: int) -> Cell:
        value = self.grid.values.get((self.area.sheet, self.area.top + row, self.area.left + column))
        return CellError(value.code) if isinstance(value, CellError) else value

    def at(self, position: int) -> Cell:
        return self.cell(*divmod(position, self.width))

    def part(self, row: int, column: int, height: int, width: int) -> "Block":
        corner = self.area._replace(top=self.area.top + row, left=self.area.left + column)
        return Block(self.grid, corner.sized(height, width))

    def line(self, position: int, across: bool) -> "Block":
        return self.part(position, 0, 1, self.width) if across else self.part(0, position, self.height, 1)

    def result(self) -> Any:
        """As a function gives it: one value, or rows."""
        if self.shape == (1, 1):
            return self.cell(0, 0)
        height, width = self.shape if self.height * self.width <= MOST_ARRAY_CELLS else self.used()
        return [[self.cell(row, column) for column in range(width)] for row in range(height)]

    def used(self) -> tuple[int, int]:
        """The height and width beyond which every cell is blank."""
        sheet, top, left, _, right = self.area
        last = self.grid.last_rows[sheet]
        columns = range(left, right + 1) if self.width < len(last) else [at for at in last if left <= at <= right]
        bottom = max((last.get(at, 0) for at in columns), default=0)
        return min(self.height, max(1, bottom + 1 - top)), max(columns, default=left) + 1 - left

    def coded(self, height: int, width: int) -> Coded:
        """The top left part, of this size."""
        if height * width > MOST_SEARCHED_CELLS:
            raise Unsupported(f"{self.area.a1} has more than {MOST_SEARCHED_CELLS} cells")
        sheet, top, left, *_ = self.area
        columns = [self.grid.column(sheet, left + at)[:, top - 1 : top - 1 + height] for at in range(width)]
        if width == 1 and columns[0].shape[1] == height:
            return Coded(*columns[0])
        coded = np.zeros((3, height, width))
        for at, column in enumerate(columns):
            coded[:, : column.shape[1], at] = column
        return Coded(*coded.reshape(3, -1))


class ArrayBlock(Block):
    """An array that a formula has calculated."""

    def __init__(self, grid: CellGrid, rows: Rows) -> None:
        super().__init__(grid, Area(-1, 1, 1, len(rows), len(rows[0])))
        self._rows = rows
        self._lines: dict[tuple[int, bool], Block] = {}

    def cell(self, row: int, column: int) -> Cell:
        return cast(Cell, self._rows[row][column])

    def part(self, row: int, column: int, height: int, width: int) -> Block:
        return ArrayBlock(self.grid, [cells[column : column + width] for cells in self._rows[row : row + height]])

    def line(self, position: int, across: bool) -> Block:
        if (position, across) not in self._lines:  # it is searched again for each cell of an array
            self._lines[position, across] = super().line(position, across)
        return self._lines[position, across]

    def used(self) -> tuple[int, int]:
        return self.shape

    def coded(self, height: int, width: int) -> Coded:
        return self._coded

    @cached_property
    def _coded(self) -> Coded:
        return Coded(*np.array([self.grid.code(cell) for row in self._rows for cell in row], dtype=float).T)

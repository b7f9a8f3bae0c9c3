"""A declared function, and the rules that every call follows: blanks, errors, units and broadcasting."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from xl_diaphragm.base.cells import RANGE_TYPES, CellError, PassedError, Rows, is_blank, pass_error, to_rows, trim
from xl_diaphragm.base.errors import BadArgument, InputError, OutOfRange, WrongKind
from xl_diaphragm.base.language import AND, Words, about, joined
from xl_diaphragm.base.ranges import REQUIRED
from xl_diaphragm.base.scalars import Kind, Number
from xl_diaphragm.catalogue.core.results import Result
from xl_diaphragm.records.stamps import stamp_of

MOST_BROADCAST_CELLS = 100_000
# In these categories each cell is a whole analysis.
SLOW_CATEGORIES, MOST_SLOW_CELLS = ("Dynamics", "Ground motions"), 1000
_SLOW_FAMILIES = ("NLTH_", "GM_", "MEMBRANE_", "DIST_COMPARE")


class Grade(StrEnum):
    """How well a function's rule is sourced. A function takes the weakest grade of what it has built in."""

    CONFIRMED = "confirmed in the source"
    SECONDARY = "confirmed in a secondary source"
    BY_NUMBERS = "checked by numbers"
    MECHANICS = "mechanics, checked independently"
    UNCONFIRMED = "unconfirmed"


@dataclass(frozen=True, eq=False)
class Argument:
    name: str
    kind: Kind
    default: Any = REQUIRED
    """In internal units: it reaches the body as it is."""

    @property
    def optional(self) -> bool:
        return self.default is not REQUIRED

    @property
    def shown_default(self) -> Any:
        """The default as a user would type it in SI, or None."""
        if not self.optional or self.default is None:
            return None
        return self.default / self.kind.dimension.si.factor if isinstance(self.kind, Number) else self.default

    def read(self, value: Any, system: str) -> Any:
        if self.kind.scalar:
            blank = is_blank(value)
        else:
            if (plain := self.kind.read_plain(self.name, value, system)) is not None:
                return plain
            value = trim(to_rows(self.name, value))
            blank = not value
            if value:
                pass_error(self.name, value[0][0])
        if not blank:
            return self.kind.read(self.name, value, system)
        if self.optional:
            return self.default
        raise WrongKind(Words("{} is blank; it is required: {}", "argument").format(self.name, self.kind.describe()))


@dataclass(frozen=True, eq=False)
class Function:
    name: str
    summary: str
    notes: str
    category: str
    source: str
    grade: Grade
    arguments: tuple[Argument, ...]
    returns: Result
    example: tuple[Any, ...]
    """Arguments of a typical call in SI, as cells would hold them."""
    body: Callable[..., Any]
    reads_files: bool = False
    """Its first argument names a file or a folder, so the example cannot run as it stands."""

    @property
    def slow(self) -> bool:
        """Whether a call may take seconds: it runs a time history, meshes a floor, reads records or selects members."""
        return self.name.startswith(_SLOW_FAMILIES) or any(argument.name == "building" for argument in self.arguments)

    @property
    def signature(self) -> str:
        return f"{self.name}({', '.join(f'[{a.name}]' if a.optional else a.name for a in self.arguments)})"

    def evaluate(self, values: Sequence[Any]) -> Any:
        """The call as a sheet makes it: a cell or rows of cells, with a CellError where it fails. Never raises."""
        try:
            return self.call(values)
        except InputError as error:
            return self._spoil(error)
        except Exception as error:  # a fault of ours must not take the spreadsheet's server down
            return CellError(
                "#VALUE!",
                Words("{}: internal error, please report it ({})").format(self.name, repr(error)),
            )

    def call(self, values: Sequence[Any]) -> Any:
        """The call as Python makes it: bad input raises, except that a bad element of a range spoils its own cell."""
        if len(values) > len(self.arguments):
            raise WrongKind(Words("{} arguments were given; it takes {}").format(len(values), self.signature))
        cells = [*values, *[None] * (len(self.arguments) - len(values))]
        spread: dict[int, Rows] = {}
        for i, argument in enumerate(self.arguments):
            if argument.kind.scalar and isinstance(cells[i], RANGE_TYPES):
                rows = to_rows(argument.name, cells[i])
                cells[i] = rows[0][0]
                if len(rows) > 1 or len(rows[0]) > 1:
                    spread[i] = rows
        with np.errstate(all="ignore"):  # results are checked for being finite instead
            return self._broadcast(cells, spread) if spread else self._once(cells, {})

    @cached_property
    def _units_at(self) -> int | None:
        return next((i for i, argument in enumerate(self.arguments) if argument.name == "units"), None)

    def _once(self, cells: list[Any], known: dict[int, Any]) -> Any:
        """One evaluation. `known` holds the arguments that are already read."""
        try:
            at = self._units_at
            system = "SI" if at is None else known.get(at) or self.arguments[at].read(cells[at], "SI")
            values = [known[i] if i in known else a.read(cells[i], system) for i, a in enumerate(self.arguments)]
        except InputError:
            # An error value that came in is the root cause, whichever argument failed first.
            for argument, cell in zip(self.arguments, cells, strict=True):
                pass_error(argument.name, cell)
            raise
        except OverflowError as error:
            raise OutOfRange(Words("an argument is too large to be a number")) from error
        if self.reads_files:
            stamp_of(Path(values[0]).absolute())
        try:
            return self.returns.write(self.body(*values), system)
        except BadArgument as error:
            raise self._as_typed(error, cells) from None
        except (ArithmeticError, np.linalg.LinAlgError) as error:
            raise OutOfRange(Words("these values give no finite answer; check their sizes and units")) from error

    def _as_typed(self, error: BadArgument, cells: list[Any]) -> BadArgument:
        for argument, cell in zip(self.arguments, cells, strict=True):
            if argument.name == error.name and argument.kind.scalar and not is_blank(cell):
                return BadArgument(error.name, cell, error.allowed)
        return error

    def _broadcast(self, cells: list[Any], spread: dict[int, Rows]) -> Rows:
        height, width = self._shape(spread)
        known = self._read_shared(cells, spread)
        table = []
        for r in range(height):
            row = []
            for c in range(width):
                for i, rows in spread.items():
                    line = rows[r % len(rows)]
                    cells[i] = line[c % len(line)]
                try:
                    row.append(self._once(cells, known))
                except InputError as error:
                    row.append(self._spoil(error))
            table.append(row)
        return table

    def _read_shared(self, cells: list[Any], spread: dict[int, Rows]) -> dict[int, Any]:
        """Read once what every cell of a broadcast shares. A fault here is the whole call's."""
        at = self._units_at
        if at in spread:
            return {}
        system = "SI" if at is None else self.arguments[at].read(cells[at], "SI")
        return {i: a.read(cells[i], system) for i, a in enumerate(self.arguments) if i not in spread}

    def _shape(self, spread: dict[int, Rows]) -> tuple[int, int]:
        sizes = joined(
            AND,
            (
                Words("{} is {} by {} cells").format(self.arguments[i].name, len(r), len(r[0]))
                for i, r in spread.items()
            ),
        )
        if not self.returns.scalar:
            raise WrongKind(Words("{}; it must be one value, because the result is itself a table").format(sizes))
        heights, widths = {len(rows) for rows in spread.values()}, {len(rows[0]) for rows in spread.values()}
        if len(heights - {1}) > 1 or len(widths - {1}) > 1:
            raise WrongKind(Words("{}; ranges must be the same size, or one row against one column").format(sizes))
        most = MOST_SLOW_CELLS if self.category in SLOW_CATEGORIES else MOST_BROADCAST_CELLS
        if max(heights) * max(widths) > most:
            raise OutOfRange(Words("{}; one call fills at most {} cells").format(sizes, most))
        return max(heights), max(widths)

    def _spoil(self, error: InputError) -> CellError:
        return CellError(error.code, about(self.name, error.reason), passed=isinstance(error, PassedError))

"""What a table's columns may be, and how each reads its cells."""

import datetime as dt
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from xl_diaphragm.base.cells import Cell, pass_error, to_number
from xl_diaphragm.base.errors import WrongKind, show
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.scalars import Choice, Flag, Kind, Number, Text
from xl_diaphragm.base.text import is_number, parse_number
from xl_diaphragm.base.units import Unit
from xl_diaphragm.calc.xlsx.values import as_cell, general
from xl_diaphragm.design.declare.method import DesignMethod
from xl_diaphragm.design.declare.rows import Field

NO_UNIT = ("", "-", "–", "—")
_WHOLE = re.compile(r"([1-9][\s.,](?!000)\d{3}|\d{1,4})([.,]0+)?")
"""An option such as 2015, in a column that has a format for numbers."""


@dataclass(frozen=True)
class Numerals:
    """How a file writes numbers and dates."""

    decimal: str | None
    has_decimal_commas: bool
    from_1904: bool

    def read(self, name: str, cell: Cell) -> float:
        if not isinstance(cell, str):
            return to_number(name, cell)
        if self.has_decimal_commas and re.fullmatch(r"[+-]?[1-9]\d{0,2}\.\d{3}", cell):
            either = Words("{} or {}").format(cell.replace(".", ""), cell.replace(".", ","))
            raise WrongKind(
                Words("{} is {}, which among decimal commas could mean {}; type one").format(name, show(cell), either)
            )
        return parse_number(cell, name, self.decimal)


@dataclass(frozen=True)
class BatchColumn:
    label: str
    kind: Kind | None = None
    """None takes a number where the cell spells one, and otherwise text."""
    required: bool = False
    field: Field | None = None
    """The field of a building that it is, if any."""
    units: Sequence[str] = ()
    """For a column that is no field: the units that its heading may state."""
    filled: bool = False
    """The table need not have the column, but if it does, no cell of it may be blank."""
    system: str = "SI"
    """Its units in a row that names none."""

    def takes_unit(self, written: str, system: str) -> bool:
        if written in NO_UNIT or not isinstance(self.kind, Number | None):
            return True
        if self.field is not None:
            return self.field.unit.unit(system).is_written(written)
        return any(Unit(label, 1).is_written(written) for label in self.units)

    def check_unit(self, written: str, system: str) -> None:
        if self.takes_unit(written, system):
            return
        headed = Words("{} is headed with the unit {}").format(self.label, show(written))
        if self.field is None:
            raise WrongKind(
                Words("{}, which the template does not show beside it; check the values, then remove it").format(headed)
            )
        if self.takes_unit(written, other := "US" if system == "SI" else "SI"):
            raise WrongKind(
                Words("{}, but the row is in {} units; give it {} in a column headed units").format(
                    headed, system, other
                )
            )
        unit = self.field.unit.unit(system).label
        raise WrongKind(
            Words("{}; its values must be {}").format(
                headed,
                Words("in {}").format(unit) if unit else Words("plain numbers, such as 0.05"),
            )
        )

    def read(self, cell: Cell, numerals: Numerals) -> Any:
        """The cell as it goes into the workbook: a number in the row's own units, an option, or text."""
        pass_error(self.label, cell)
        if cell is None:
            if self.required or self.filled:
                raise WrongKind(Words("{} is blank; it is required").format(self.label))
            return None
        as_cell(self.label, cell, False)
        if isinstance(self.kind, Number) or (self.kind is None and isinstance(cell, str) and is_number(cell)):
            return numerals.read(self.label, cell)
        if isinstance(self.kind, Choice | Flag):
            if isinstance(self.kind, Choice) and isinstance(cell, str) and (whole := _WHOLE.fullmatch(cell)):
                cell = float(re.sub(r"\D", "", whole[1]))
            return self.kind.read(self.label, cell, "SI")
        if isinstance(self.kind, _Date):
            return _date(cell, numerals.from_1904)
        return general(cell) if self.kind else cell


class _Date(Text):
    pass


def _date(cell: Cell, from_1904: bool) -> Any:
    """A date that reads one way only becomes a date. Any other, such as 01/02/2026, stays as it is written."""
    try:
        if type(cell) is float:
            return (dt.date(1904, 1, 1) if from_1904 else dt.date(1899, 12, 30)) + dt.timedelta(days=cell)
        return dt.date.fromisoformat(str(cell))
    except (ValueError, OverflowError):
        return general(cell)


def building_columns(method: DesignMethod) -> list[BatchColumn]:
    system = method.example["units"]
    return [
        BatchColumn(label, field.kind, required=field.required, field=field, system=system)
        for label, field in method.fields.items()
    ]


TITLE_COLUMNS = [
    *(BatchColumn(label, Text("")) for label in ("project", "designer", "checker")),
    BatchColumn("calc_date", _Date("")),
]

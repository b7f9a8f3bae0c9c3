"""A maker's table of decks, held as one text so that it fits in a cell of a building's description."""

import math
import re
from dataclasses import dataclass
from functools import lru_cache
from itertools import zip_longest
from typing import Annotated, Any, NamedTuple

from xl_diaphragm.base import units as u
from xl_diaphragm.base.cells import is_word, pass_error
from xl_diaphragm.base.constants import MM
from xl_diaphragm.base.errors import OutOfRange, WrongKind, must_be, show
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.ranges import is_heading
from xl_diaphragm.base.scalars import Kind, Number
from xl_diaphragm.base.text import A_NUMBER, fold, is_number, parse_number
from xl_diaphragm.catalogue import deck_headings as headings
from xl_diaphragm.catalogue import deck_symbols as d
from xl_diaphragm.catalogue import symbols as s
from xl_diaphragm.catalogue.core.function import Grade
from xl_diaphragm.catalogue.core.registry import udf
from xl_diaphragm.catalogue.core.results import Value
from xl_diaphragm.catalogue.deck_headings import Heading
from xl_diaphragm.codes.s310.data import GAUGES

MOST_ROWS = 200
_DASHES = "-–— "
COLUMNS: dict[str, Kind] = {
    "t": Number("", u.SECTION, above=0),
    "pattern": d.PATTERN,
    "spacing": Number("", u.SECTION, above=0),
    "Sr": Number("", u.UNIT_SHEAR, above=0),
    "G_prime": Number("", u.STIFFNESS, above=0),
    "Lv": Number("", u.LENGTH, above=0),
}
_LAYOUT = Words("{} is {}; it must be thickness | pattern | side-lap spacing | Sr | G', and perhaps | joist spacing")
_GAUGES = {gauge.number: gauge for gauge in GAUGES}
_A_GAUGE = Words("22, 20, 18 or 16, in agreement with any thickness")
# None spans more than a factor of 1000, so only one reading of "1,200" can lie within them.
_BOUNDS = {
    "t": d.SHEETS,
    "spacing": d.Bounds(low=0.05, high=1.55, allowed=Words("from 50 to 1500 mm (2 to 60 in.)")),
    "Sr": d.Bounds(
        low=0.3,
        high=200,
        allowed=Words("from 0.3 to 200 kN/m (0.02 to 13 kip/ft)"),
    ),
    "G_prime": d.Bounds(
        low=200,
        high=200_000,
        allowed=Words("from 0.2 to 200 kN/mm (1.2 to 1100 kip/in)"),
    ),
    "Lv": d.Bounds(low=0.3, high=10, allowed=Words("from 0.3 to 10 m (1 to 32 ft)")),
}


class MakersDeck(NamedTuple):
    """In kN and m."""

    t: float
    pattern: str
    spacing: float
    Sr: float
    G_prime: float
    Lv: float | None = None
    """The joist spacing that the row is for. None if it is for the building's own."""


def _lines(text: str) -> list[str]:
    return re.split(r"[;\r\n]", text)


def _cells(line: str) -> list[str]:
    return [cell.strip() for cell in re.split(r"[|\t]", line.rstrip("|\t "))]


def _measure(name: str, cell: str, heading: Heading, system: str) -> float:
    """In kN and m, from the unit in the cell, or else in its heading, or else the building's."""
    kind, bounds = COLUMNS[heading.column], _BOUNDS[heading.column]
    assert isinstance(kind, Number)
    figure, factor = cell, heading.factor or kind.dimension.unit(system).factor
    if (marked := re.fullmatch(r"([\d\s.,]+)(.+)", cell)) and headings.is_deck_unit(marked[2]):
        figure, factor = marked[1], headings.factor_of(name, cell, heading.column, marked[2], system)
    if not is_number(figure) or figure.endswith("%"):
        raise WrongKind(must_be(name, cell or None, A_NUMBER))
    for mark in ",.":  # a French sheet joins 1.219 as "1,219"
        if bounds.low <= (value := parse_number(figure, name, mark) * factor) <= bounds.high:
            return value
    raise OutOfRange(must_be(name, cell, bounds.allowed))


def _gauge_thickness(cell: str, system: str) -> float | None:
    """m, if the cell names a gauge, such as 20 or 20 ga. No deck is that many millimetres or inches thick."""
    named = re.fullmatch(r"(?:cal(?:ibre|\.)?_?)?(\d\d)(?:[.,]0+)?_?(?:ga\.?|gau?ge)?", fold(cell))
    if not named or not (gauge := _GAUGES.get(int(named[1]))):
        return None
    return gauge.t if system == "US" else gauge.nominal_mm * MM


def _row(where: str, layout: list[Heading], cells: list[str], system: str) -> MakersDeck:
    values: dict[str, Any] = {}
    gauge = None
    for heading, cell in zip_longest(layout, cells):
        column, cell = heading.column if heading else "", cell or ""
        name = Words("{}, {}").format(where, column)
        if not column and cell:
            unheaded = Words("{} has {} in a column with no heading")
            raise WrongKind(unheaded.format(where, show(cell)))
        if column == "pattern":
            values[column] = d.PATTERN.read(name, re.sub(r"[.,]0+$", "", cell) or None, system)
        elif column == "gauge":
            gauge = name, cell
        elif column == "t" and not heading.factor and (t := _gauge_thickness(cell, system)):
            values[column] = t
        elif column in COLUMNS and (cell or column != "Lv"):
            values[column] = _measure(name, cell, heading, system)
    if gauge:
        t = _gauge_thickness(gauge[1], system)
        if not values.setdefault("t", t) or (t and abs(values["t"] / t - 1) > 0.1):  # gauges are 20% apart or more
            raise OutOfRange(must_be(gauge[0], gauge[1] or None, _A_GAUGE))
    return MakersDeck(**values)


def _usual_layout(where: str, cells: list[str]) -> list[Heading]:
    """For a table with no headings. Words after the figures are remarks."""
    columns = list(COLUMNS)
    if len(cells) >= len(columns) and not re.search(r"\d", cells[len(columns) - 1]):
        columns.pop()
    remarks = cells[len(columns) :]
    if len(cells) < len(COLUMNS) - 1 or not all(is_word(cell) for cell in remarks if cell):
        raise WrongKind(_LAYOUT.format(where, show("|".join(cells))))
    return [*map(Heading, columns), *(Heading("remarks") for _ in remarks)]


def _is_text(cells: list[str]) -> bool:
    """A title, headings, units or a note. A row of values with a slip in it is none of these."""
    figures = [cell for cell in cells if re.match(r"[.,]?\d", cell) and not headings.is_deck_unit(cell.strip("()[]"))]
    return len(figures) < 2 and any(map(is_heading, cells))


def _stacked(lines: list[list[str]]) -> list[str]:
    columns = zip_longest(*lines, fillvalue="")
    return [" ".join(part for part in parts if part.strip(_DASHES)) for parts in columns]


def _heading_texts(above: list[list[str]]) -> tuple[list[list[str]], list[str]]:
    """The titles; and each column's heading, with what continues below it, such as its unit."""
    wide = [at for at, cells in enumerate(above) if sum(map(bool, cells)) > 2 or headings.understood(cells) > 1]
    if not wide:
        return above, []
    stacks = ([cells for cells in above[at:] if any(cells[1:])] for at in wide)
    stack = max(stacks, key=lambda lines: headings.understood(_stacked(lines)))
    return [cells for cells in above if cells not in stack], _stacked(stack)


@lru_cache(maxsize=16)
def _read_table(name: str, text: str, system: str) -> tuple[MakersDeck, ...]:
    lines = {at: cells for at, line in enumerate(_lines(text), 1) if "".join(cells := _cells(line)).strip(_DASHES)}
    filled = [at for at, cells in lines.items() if not _is_text(cells)]
    first, last = (filled[0], filled[-1]) if filled else (math.inf, math.inf)
    above = [cells for at, cells in lines.items() if at < first]
    below = [cells for at, cells in lines.items() if at > last and sum(map(bool, cells)) < 3]
    # Headings that are repeated, as on a second page, are passed over.
    body = {at: cells for at, cells in lines.items() if cells not in above and not (at > last and cells in below)}
    titles, texts = _heading_texts(above)
    layout = headings.read_headings(name, texts, system) if texts else None
    if not 1 <= len(body) <= MOST_ROWS:
        size = Words("{} has {} rows; it must have 1 to {}")
        raise OutOfRange(size.format(name, len(body), MOST_ROWS))
    rows = []
    for at, cells in body.items():
        where = Words("{}, row {}").format(name, at)
        rows.append(_row(where, layout or _usual_layout(where, cells), cells, system))
    if len({row.Lv is None for row in rows}) > 1:
        some = Words("{} gives a joist spacing in some rows only; give it in all, or in none")
        raise WrongKind(some.format(name))
    stated = {heading.column: text for heading, text in zip(layout or (), texts, strict=True)}
    notes = [" ".join(filter(None, cells)) for cells in (*titles, *below)]
    headings.check_notes(name, notes, stated, rows[0].Lv is not None, system)
    return tuple(rows)


@dataclass(frozen=True, eq=False)
class DeckTable(Kind):
    """Rows end at a semicolon or a line's end, and cells at | or a tab, since a comma may be a decimal mark."""

    def read(self, name: str, value: Any, system: str) -> tuple[MakersDeck, ...]:
        pass_error(name, value)
        return _read_table(name, str(value), system)

    def spelt(self, value: Any, language: str) -> str:
        """On one line."""
        return "; ".join("|".join(_cells(line)) for line in _lines(str(value)) if any(_cells(line)))


DECK_TABLE = DeckTable("Rows of t | pattern | side-lap spacing | Sr | G' | joist spacing (optional), each ended by ;")


def matching_rows(
    table: tuple[MakersDeck, ...], t: float | None, pattern: str | None, spacing: float | None, Lv: float | None
) -> list[MakersDeck]:
    """Those that have whichever of t, pattern and spacing is given, at the first tabulated span that is at least Lv.

    Lengths are in m, and match within 2%, since tables round them and convert them.
    """

    def same_pattern(own: str) -> bool:
        return not pattern or own == pattern or own.rpartition("/")[2] == pattern or pattern.rpartition("/")[2] == own

    if table[0].Lv is not None:
        span = min((row.Lv for row in table if Lv and row.Lv and row.Lv >= 0.98 * Lv), default=None)
        table = tuple(row for row in table if row.Lv == span)
    return [
        row
        for row in table
        if abs((t or row.t) / row.t - 1) <= 0.02
        and abs((spacing or row.spacing) / row.spacing - 1) <= 0.02
        and same_pattern(row.pattern)
    ]


@udf(
    d.CATEGORY,
    Value("The number of rows"),
    source="The maker's table",
    grade=Grade.CONFIRMED,
    example=("0.76|4|600|5.1|2.9; 0.91|7|300|12.4|14", None, 7),
)
def DECK_TABLE_ROWS(
    table: Annotated[tuple[MakersDeck, ...], DECK_TABLE],
    t: d.SheetThickness | None = None,
    pattern: d.Pattern | None = None,
    spacing: d.Spacing | None = None,
    Lv: d.JoistSpacing | None = None,
    units: s.Units = "SI",
) -> int:
    """How many rows of a maker's table have a given thickness, pattern and side-lap spacing. A blank matches any.

    Columns under headings may come in any order. Where the table has joist spacings, only the first that is at
    least Lv counts.
    """
    return len(matching_rows(table, t, pattern, spacing, Lv))

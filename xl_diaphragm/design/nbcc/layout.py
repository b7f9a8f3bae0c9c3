"""The cases and the sheets of the Canadian design."""

from xl_diaphragm.base.language import Words
from xl_diaphragm.design.declare.axes import Axis
from xl_diaphragm.design.declare.rows import TableAxis
from xl_diaphragm.design.shared.geometry import Directions
from xl_diaphragm.design.shared.zones import ZoneAxis

DIRECTION = Directions("N-S", Words("E-W"))
across = DIRECTION.across
ZONE = ZoneAxis("_1", "_2", "_3")
WIND, EARTHQUAKE = Words("wind"), Words("earthquake")
COMBINATION = Axis(
    suffixes=("_E", "_W", "_G"),
    names=(EARTHQUAKE, WIND, Words("gravity")),
    rank=2,
)
SEISMIC = COMBINATION.places[0]

MOST_LINES = 8
_LINES = range(1, MOST_LINES + 1)
LINE = TableAxis(
    suffixes=("", *(f"_line{number}" for number in _LINES[1:])),
    names=tuple(Words("Line {}").format(number) for number in _LINES),
    rank=1,
    since=3,
    fewest=1,
    guards=True,
)
"""Those that resist a direction, from the west or the south. In a plain room, line 1 stands for both walls."""
STRETCH = TableAxis(
    suffixes=tuple(f"_span{number}" for number in (0, *_LINES)),
    names=(Words("Before line 1"), *(Words("After line {}").format(number) for number in _LINES)),
    rank=1,
    fewest=2,
    guards=True,
)
"""The spans, with an overhang at each end, which may have no length."""


def _table(name: Words, rows: int, rank: int) -> TableAxis:
    numbers = range(1, rows + 1)
    return TableAxis(tuple(f"_{number}" for number in numbers), tuple(map(name.format, numbers)), rank, guards=True)


OPENING, WEIGHT = _table(Words("Opening {}"), 6, rank=3), _table(Words("Weight {}"), 6, rank=3)
PIER = _table(Words("piers {}"), 4, rank=2)

CALCULATION = Words("Calculation")
DECK = Words("Deck")
DIAGRAMS = Words("Diagrams")
FRAMING = Words("Framing")
LOADS = Words("Loads")

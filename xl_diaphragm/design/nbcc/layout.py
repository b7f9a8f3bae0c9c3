"""The cases and the sheets of the Canadian design."""

from xl_diaphragm.base.language import Words
from xl_diaphragm.design.declare.expressions import Axis, Expression

DIRECTION = Axis(suffixes=("_NS", "_EW"), names=("N-S", Words("E-W")))
ZONE = Axis(suffixes=("_1", "_2", "_3"), names=("Zone 1", "Zone 2", "Zone 3"), rank=1)
WIND, EARTHQUAKE = Words("wind"), Words("earthquake")
COMBINATION = Axis(
    suffixes=("_E", "_W", "_G"),
    names=(EARTHQUAKE, WIND, Words("gravity")),
    rank=1,
)

CALCULATION = Words("Calculation")
DECK = Words("Deck")
DIAGRAMS = Words("Diagrams")
FRAMING = Words("Framing")
LOADS = Words("Loads")


def across(row: Expression) -> Expression:
    """Its value in the other direction."""
    return row.at(DIRECTION, lambda index: 1 - index)

"""The cases and the sheets of the Canadian design."""

from xl_diaphragm.base.language import Words
from xl_diaphragm.design.declare.axes import Axis
from xl_diaphragm.design.shared.geometry import Directions
from xl_diaphragm.design.shared.zones import ZoneAxis

DIRECTION = Directions("N-S", Words("E-W"))
across = DIRECTION.across
ZONE = ZoneAxis("_1", "_2", "_3")
WIND, EARTHQUAKE = Words("wind"), Words("earthquake")
COMBINATION = Axis(
    suffixes=("_E", "_W", "_G"),
    names=(EARTHQUAKE, WIND, Words("gravity")),
    rank=1,
)
SEISMIC = COMBINATION.places[0]

CALCULATION = Words("Calculation")
DECK = Words("Deck")
DIAGRAMS = Words("Diagrams")
FRAMING = Words("Framing")
LOADS = Words("Loads")

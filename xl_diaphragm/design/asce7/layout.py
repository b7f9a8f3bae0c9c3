"""The cases and the sheets of the US design."""

from xl_diaphragm.design.shared.geometry import Directions
from xl_diaphragm.design.shared.zones import ZoneAxis

LOAD = Directions("N-S load", "E-W load")
across = LOAD.across
# Stored workbooks name the first zone's cells with no suffix.
ZONE = ZoneAxis("", "_zone2", "_zone3")

ROOF, CALCULATION = "Roof", "Calculation"

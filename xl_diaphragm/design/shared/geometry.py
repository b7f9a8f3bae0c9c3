"""The two directions of the load, and the roof's span and depth under each."""

from xl_diaphragm.design.declare.axes import Axis
from xl_diaphragm.design.declare.expressions import Expression, per


class Directions(Axis):
    def __init__(self, north_south: str, east_west: str) -> None:
        """From their names on the sheet."""
        super().__init__(suffixes=("_NS", "_EW"), names=(north_south, east_west))

    def across(self, row: Expression) -> Expression:
        """Its value in the other direction. The chords of one direction are the collectors of the other."""
        return row.at(self, lambda index: 1 - index)

    def span(self, east_to_west: Expression, north_to_south: Expression) -> Expression:
        """The plan's size across the load."""
        return per(self, east_to_west, north_to_south)

    def depth(self, east_to_west: Expression, north_to_south: Expression) -> Expression:
        """The plan's size along the load."""
        return per(self, north_to_south, east_to_west)

"""The statics of a collector, which gathers the roof's uniform shear into a wall or into braced bays."""

from dataclasses import dataclass

from xl_diaphragm.design.declare.expressions import Expression, fx, largest
from xl_diaphragm.design.shared.lines import END_WALLS


def shear_at_a_wall(force: Expression, depth: Expression) -> Expression:
    """The unit shear that each end wall gathers from a force on the whole roof."""
    return force / (END_WALLS * depth)


@dataclass(frozen=True, kw_only=True)
class BaysInALine:
    """Equal braced bays in a line of this length. A blank `start` centres them."""

    length: Expression
    count: Expression
    width: Expression
    start: Expression
    gap: Expression

    def first_bay(self) -> Expression:
        """From the corner."""
        spare = self.length - self.count * self.width - (self.count - 1) * self.gap
        return self.start.otherwise(largest(spare, 0) / 2)

    def collector_force(self, line_force: Expression) -> Expression:
        """The largest outside the bays."""
        return fx.COLLECTOR_FORCE(line_force, self.length, self.count, self.width, start=self.start, gap=self.gap)

    def beam_force(self, line_force: Expression, compression_share: Expression) -> Expression:
        """The largest in the beam of a bay, whose compression brace takes that share of the bay's force."""
        bays = self.length, self.count, self.width
        return fx.BAY_BEAM_FORCE(line_force, *bays, compression_share, start=self.start, gap=self.gap)

"""A designed roof on two equal walls, as the beam that its modes and its time history are found on."""

from dataclasses import dataclass

from xl_diaphragm.base.constants import E_STEEL
from xl_diaphragm.design.declare.expressions import Expression, expression
from xl_diaphragm.design.declare.results import DirectionDesign
from xl_diaphragm.design.declare.rows import Step
from xl_diaphragm.design.shared.zones import Zones
from xl_diaphragm.mechanics.beam import Beam
from xl_diaphragm.mechanics.zones import zoned_beam


@dataclass(frozen=True, kw_only=True)
class RoofRows:
    """Where a design has what the beam needs."""

    span: Expression
    depth: Expression
    K_B: Expression
    """Of both end walls."""
    zones: Zones
    G_zone: Step
    W: Expression
    """The weight that loads the roof."""
    I_D: Expression
    E: Expression = expression(E_STEEL)

    def by_zone(self, found: DirectionDesign, step: Step) -> list[float]:
        """Its value in each zone that the roof has, from the walls inward."""
        return found.at(step, self.zones.places(found.design.values))

    def beam(self, found: DirectionDesign, elements: int) -> Beam:
        """With no element longer than the roof's length over `elements`."""
        rows = (self.W, self.span, self.depth, self.K_B, self.I_D, self.E)
        W, L, B, K_B, I_D, E = (found.design.values.of(each, found.place) for each in rows)
        G_primes, starts = self.by_zone(found, self.G_zone), self.by_zone(found, self.zones.start)
        return zoned_beam(W, L, B, K_B, I_D, G_primes, starts, E, elements)

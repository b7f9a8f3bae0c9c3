"""A designed roof as the beam that its modes and its time history are found on."""

from dataclasses import dataclass

from xl_diaphragm.base.constants import E_STEEL
from xl_diaphragm.design.declare.expressions import Expression, expression
from xl_diaphragm.design.declare.results import DirectionDesign
from xl_diaphragm.design.declare.rows import Step
from xl_diaphragm.design.shared.lines import Lines
from xl_diaphragm.design.shared.zones import Zones
from xl_diaphragm.mechanics.beam import Beam, beam_on
from xl_diaphragm.mechanics.zones import strips


@dataclass(frozen=True, kw_only=True)
class RoofRows:
    """Where a design has what the beam needs."""

    lines: Lines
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
        values, direction = found.design.values, found.place
        layout = self.lines.layout(values, direction)
        W, I_D, E = (values.of(each, direction) for each in (self.W, self.I_D, self.E))
        G_primes, starts = self.by_zone(found, self.G_zone), self.by_zone(found, self.zones.start)
        return beam_on(layout, W, I_D, G_primes[0], E, strips(G_primes, starts, layout.L), elements)

"""What the design asks of a lateral system, and the formula that follows the building's choice of system."""

from collections.abc import Callable
from typing import Protocol

from xl_diaphragm.codes.nbcc.systems import BRACED_FRAMES
from xl_diaphragm.design.declare.expressions import Expression, when
from xl_diaphragm.design.nbcc.fields import lines
from xl_diaphragm.design.nbcc.systems import conventional, ductile


class LateralSystem(Protocol):
    """A module of this package. Its functions take steps and give formulas."""

    def slenderness(self, KLr: Expression, category: Expression, tension_only: Expression) -> Expression:
        """The utilisation of a brace's KL/r, in a seismic category."""

    def wall_limit(self, KLr: Expression, tension_only: Expression, is_round: Expression) -> Expression:
        """The largest b/t of a hollow brace, or D/t of a round one."""

    def height_factor(self, category: Expression, tension_only: Expression) -> Expression:
        """The increase in the base shear of a tall frame."""

    def yields(self) -> Expression:
        """Whether the frame around the braces is designed for their yielding and buckling."""

    def wall_force(self, probable: Expression, limit: Expression, notional: Expression) -> Expression:
        """The force at one wall for the diaphragm, from both walls' probable resistance and the limit on RdRo."""


def by_system(ask: Callable[[LateralSystem], Expression], system: Expression = lines.system) -> Expression:
    """The answer of the module that has the rules of a braced line's system."""
    names = (name for name, frame in BRACED_FRAMES.items() if not frame.ductile)
    return when(system.is_(*names), ask(conventional), ask(ductile))

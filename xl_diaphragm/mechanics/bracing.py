"""A wall of equal X-braced bays."""

import math
from dataclasses import dataclass

from xl_diaphragm.base.constants import E_STEEL
from xl_diaphragm.base.errors import BadArgument
from xl_diaphragm.base.language import Words


@dataclass(frozen=True)
class XBracing:
    """Width and height of one bay, m."""

    width: float
    height: float
    bays: int = 1
    tension_only: bool = False

    @property
    def length(self) -> float:
        """Of one diagonal, between work points, m."""
        return math.hypot(self.width, self.height)

    @property
    def cosine(self) -> float:
        return self.width / self.length

    @property
    def acting(self) -> int:
        """The diagonals that design counts on."""
        return self.bays * (1 if self.tension_only else 2)

    def effective_length(self, K: float = 0.5, connections: float = 0.0) -> float:
        """KL, m (Tremblay and Rogers §3.1). K, no unit; the length of both end connections together, m."""
        if connections >= self.length:
            raise BadArgument("connections", connections, Words("shorter than the diagonal"))
        return K * (self.length - connections)

    def stiffness(self, A: float, E: float = E_STEEL) -> float:
        """Of the wall, kN/m, with rigid beams and columns. A, of one brace, m^2; E, kPa."""
        return self.acting * E * A * self.cosine**2 / self.length

    def frame_share(self, A: float, A_beam: float, A_column: float) -> float:
        """The wall's stiffness with its beams and columns, over that with rigid ones, by virtual work.

        The roof feeds a bay from both sides. With one diagonal, half the force crosses the beam and one column takes
        all the overturning. With two, the beam is idle and each column takes half. The areas A, of a brace,
        A_beam and A_column, m^2.
        """
        braces, beam = self.length**3 / A, self.width**3 / (4 * A_beam) if self.tension_only else 0.0
        return braces / (braces + beam + self.height**3 / A_column)

    def brace_force(self, V_wall: float) -> float:
        """In each acting diagonal, kN, under V_wall, kN."""
        return V_wall / (self.acting * self.cosine)

    def resistance(self, T: float, C: float) -> float:
        """Of the wall, kN, with one diagonal of each bay at T in tension and the other at C in compression, kN."""
        return self.bays * (T + C) * self.cosine

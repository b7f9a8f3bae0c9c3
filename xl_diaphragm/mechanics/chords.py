"""Traditional and collective chords (Lawson and Yarber). Their W is B here, and s = None is the traditional chord."""

import math
from typing import NamedTuple

import numpy as np

from xl_diaphragm.base.constants import Array
from xl_diaphragm.base.errors import BadArgument, OutOfRange
from xl_diaphragm.base.language import Words

MOST_TIES = 1001


def _spacing(B: float, s: float | None) -> float:
    if s is None:
        return B
    if s > B * (1 + 1e-9):
        raise BadArgument("s", s, Words("at most the depth B"))
    return s


def force_ratio(B: float, s: float | None = None) -> float:
    """Collective over traditional chord, for force and for bending deflection alike.

    The depth B and the tie spacing s, m.
    """
    s = _spacing(B, s)
    return 6 * s * B / ((B + s) * (B + 2 * s))


def extreme_force(M: float, B: float, s: float | None = None) -> float:
    """F0, kN (Eq. 4). M, kN·m; the depth B and the tie spacing s, m."""
    return M / B * force_ratio(B, s)


def force_at(M: float, B: float, s: float, tie: int) -> float:
    """Force in a tie, numbered from 0 at the tension edge, kN (Eq. 1).

    M, kN·m; the depth B and the tie spacing s, m.
    """
    if s * tie > B * 1.001:  # a spacing is usually typed rounded
        raise BadArgument("tie", tie, Words("at most B/s, {:.4g}").format(B / s))
    return extreme_force(M, B, s) * (1 - 2 * s * tie / B)


def inertia(A: float, B: float, s: float | None = None) -> float:
    """I, m^4 (Eq. 7), which is A B²/2 for the traditional chord.

    A, the area of one tie, m²; the depth B and the tie spacing s, m.
    """
    return A * B**2 / 2 / force_ratio(B, s)


def even_spaces(B: float, s: float) -> int:
    """The number of spaces between ties. The depth B and the tie spacing s, m."""
    spaces = B / _spacing(B, s)
    if spaces > MOST_TIES - 1:
        raise BadArgument(
            "s",
            s,
            Words("large enough to give at most {} ties").format(MOST_TIES),
        )
    if abs(spaces - round(spaces)) > 0.001 * spaces:
        raise BadArgument(
            "s",
            s,
            Words("B divided by a whole number, but B/s is {:.4g}; list uneven ties in a table").format(spaces),
        )
    return round(spaces)


def even_positions(B: float, s: float) -> Array:
    """Distance of every tie from one edge, m. The depth B and the tie spacing s, m."""
    return np.linspace(0, B, even_spaces(B, s) + 1)


class ChordSection(NamedTuple):
    neutral_axis: float
    inertia: float


def section(y: Array, A: Array) -> ChordSection:
    """Centroid, m, and moment of inertia, m^4, of ties at y, m, with transformed areas A, m²."""
    if np.ptp(y) == 0:
        raise OutOfRange(Words("ties are all at one position; a moment needs ties at two or more"))
    centre = float(A @ y / A.sum())
    return ChordSection(centre, float(A @ (y - centre) ** 2))


def tie_forces(M: float, y: Array, A: Array) -> Array:
    """Force in each tie by strain compatibility, kN.

    A positive M, kN·m, puts the side of smaller y in tension. The ties are at y, m, with transformed areas A, m².
    """
    centre, I = section(y, A)
    return M * A * (centre - y) / I


def shear_factor(B: float, s: float, A: float, A_edge: float) -> float:
    """The unit shear at mid-depth over V/B, by plane sections: QB/I.

    The depth B and the tie spacing s, m; A of an inner tie and A_edge of an outer one, m².
    """
    spaces = even_spaces(B, s)
    arms = B * (spaces * (spaces - 2) + spaces % 2) / (8 * spaces)  # of the inner ties on one side, summed
    return B * (A_edge * B / 2 + A * arms) / (inertia(A, B, B / spaces) + (A_edge - A) * B**2 / 2)


def _lag_rate(L: float, s: float, A: float, G_prime: float, E: float) -> float:
    return 2 * math.asinh(math.pi / L * math.sqrt(E * A * s / G_prime) / 2) / s


def _strain(arm: float, rate: float, B: float) -> float:
    """sinh(rate·arm)/sinh(rate·B/2), written so that it cannot overflow."""
    size = math.exp(rate * (abs(arm) - B / 2)) * math.expm1(-2 * rate * abs(arm)) / math.expm1(-rate * B)
    return math.copysign(size, arm)


def lagged_ties(
    L: float, B: float, s: float, A: float, A_edge: float, G_prime: float, E: float, tie: int = 0
) -> tuple[float, float]:
    """The force, kN, in a tie counted from the edge under a unit moment, and the effective I, m^4, on a soft web.

    Under a half-sine moment over the span L, an inner tie is in equilibrium with the web on its two sides when G'(u₊ -
    2u + u₋)/s = EA(π/L)²u. So strain follows a sinh across the depth, and a straight line as G' grows.

    L, the depth B and the tie spacing s, m; A of an inner tie and A_edge of an outer one, m²; G_prime, kN/m; E, kPa.
    """
    spaces = even_spaces(B, s)
    s = B / spaces
    rate = _lag_rate(L, s, A, G_prime, E)
    if tie > spaces:
        raise BadArgument("tie", tie, Words("at most B/s, {}").format(spaces))
    moment = A_edge * B + A * sum(_strain(B / 2 - i * s, rate, B) * (B / 2 - i * s) for i in range(1, spaces))
    return (A if 0 < tie < spaces else A_edge) * _strain(B * (0.5 - tie / spaces), rate, B) / moment, moment * B / 2


def lagged_shear_factor(L: float, B: float, s: float, A: float, A_edge: float, G_prime: float, E: float) -> float:
    """The unit shear at mid-depth over V/B, on a soft web. The web there feeds every tie on one side of it.

    L, the depth B and the tie spacing s, m; A of an inner tie and A_edge of an outer one, m²; G_prime, kN/m; E, kPa.
    """
    spaces = even_spaces(B, s)
    s = B / spaces
    rate = _lag_rate(L, s, A, G_prime, E)
    inner = sum(abs(_strain(B / 2 - i * s, rate, B)) for i in range(1, spaces)) / 2
    return B * lagged_ties(L, B, s, A, A_edge, G_prime, E)[0] * (1 + A / A_edge * inner)

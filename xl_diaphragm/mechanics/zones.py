"""A roof whose deck changes in nested rectangles. `starts` are their distances from the walls, as shares of the
plan."""

from collections.abc import Sequence

from xl_diaphragm.base.constants import E_STEEL
from xl_diaphragm.mechanics.beam import FINE_ELEMENTS, Beam, DeckZone, simple_beam


def _mean_stiffness(G_primes: Sequence[float], starts: Sequence[float], power: int) -> float:
    inside = [(1 - 2 * start) ** power for start in (*starts, 0.5)]
    return 1 / sum((inside[i] - inside[i + 1]) / G_prime for i, G_prime in enumerate(G_primes))


def equivalent_stiffness(G_primes: Sequence[float], starts: Sequence[float]) -> float:
    """The one G', kN/m, that gives nested zones' shear deflection under a uniform load, in either direction.

    By virtual work, with the shear even across the depth: the rectangle inside `start` has (1 - 2 start)^3 of it.

    From the walls inward, the zones have G_primes, kN/m, and starts over the plan's size, no unit.
    """
    return _mean_stiffness(G_primes, starts, 3)


def strips(G_primes: Sequence[float], starts: Sequence[float], L: float) -> list[DeckZone]:
    """The inner zones as stretches of the span L, m, each with the mean flexibility of the zones across its depth.

    From the walls inward, the zones have G_primes, kN/m, and starts over the plan's size, no unit.
    """
    found: list[DeckZone] = []
    for i in reversed(range(1, len(starts))):
        G_prime, near = _mean_stiffness(G_primes[: i + 1], starts[: i + 1], 1), starts[i] * L
        if i == len(starts) - 1:
            found.append(DeckZone(near, L - near, G_prime))
        else:
            far = starts[i + 1] * L
            found = [DeckZone(near, far, G_prime), *found, DeckZone(L - far, L - near, G_prime)]
    return found


def zoned_beam(
    W: float,
    L: float,
    B: float,
    K_B: float,
    I_D: float,
    G_primes: Sequence[float],
    starts: Sequence[float],
    E: float = E_STEEL,
    elements: int = FINE_ELEMENTS,
) -> Beam:
    """The roof on two equal walls, with no element longer than L/elements.

    W, kN; the span L and depth B, m; K_B of both walls, kN/m; I_D, m^4; E, kPa. From the walls inward, the zones have
    G_primes, kN/m, and starts over the plan's size, no unit.
    """
    return simple_beam(W, L, B, K_B, I_D, G_primes[0], E, strips(G_primes, starts, L), elements)

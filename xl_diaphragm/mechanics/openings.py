"""The forces round an opening or a notch in a diaphragm, by Malone and Rice's transfer strips.

Depths run from chord 1: the roof d1, the cut b, and the roof d2. Shear is positive at the start of the span.
"""

from dataclasses import dataclass

from xl_diaphragm.base.errors import BadArgument
from xl_diaphragm.base.language import Words

ROUNDING = 1e-6
"""The share of a dimension by which its parts may fail to add up."""


def corner_force(v_corner: float, v_middle: float, a: float) -> float:
    """The area of a strip's unit shear diagram over half the opening, kN. v_corner and v_middle, kN/m; a, m."""
    return (v_corner + v_middle) / 2 * a / 2


def transfer_reactions(D: float, b: float, F1: float, F2: float, d1: float) -> tuple[float, float]:
    """R1 and R2, kN, of a simple beam from chord to chord under the opposed forces F1 and F2, kN. D, b and d1, m."""
    d2 = D - b - d1
    return (F1 * (b + d2) - F2 * d2) / D, (F2 * (b + d1) - F1 * d1) / D


def transfer_shear(V: float, D: float, b: float, d: float, F1: float, F2: float, d1: float, band: int | None) -> float:
    """The net unit shear in a band of a transfer strip, kN/m. V, F1 and F2, kN; D, b, d and d1, m.

    With no band, it is the largest size that any band reaches if the signs of V and the forces are unrelated.
    """
    slack = ROUNDING * D
    if b >= D:
        raise BadArgument("b", b, Words("less than D"))
    if not -slack <= d1 <= D - b + slack:
        raise BadArgument("d1", d1, Words("from 0 to D − b"))
    R1, R2 = transfer_reactions(D, b, F1, F2, d1)
    # Beside a notch one outer band has no depth, and so no shear of its own.
    level = F1 - R1
    first = -R1 if d1 > slack else level
    last = -R2 if D - b - d1 > slack else level
    if band is None:
        return abs(V) / D + max(abs(first), abs(level), abs(last)) / d
    return V / D + (first if band == 1 else level if band == 2 else last) / d


@dataclass(frozen=True, kw_only=True)
class OpeningEnd:
    """The plain beam's shear, and each strip's unit shear and corner force."""

    V: float
    v1: float
    v2: float
    F1: float
    F2: float


def opening_ends(
    w: float, L: float, x: float, a: float, d1: float, d2: float, w1: float
) -> tuple[OpeningEnd, OpeningEnd]:
    """Both ends of an opening from x to x + a in a simple span, with the shear shared by depth at the far end.

    The uniform load w, and its part w1 on strip 1, kN/m; L, x, a, d1 and d2, m.
    """
    V_far = w * (L / 2 - x - a)

    def strips(back: float) -> tuple[float, float]:
        return V_far / (d1 + d2) + w1 * back / d1, V_far / (d1 + d2) + (w - w1) * back / d2

    def end(back: float) -> OpeningEnd:
        (v1, v2), (middle1, middle2) = strips(back), strips(a / 2)
        F1, F2 = corner_force(v1, middle1, a), corner_force(v2, middle2, a)
        return OpeningEnd(V=V_far + w * back, v1=v1, v2=v2, F1=F1, F2=F2)

    return end(a), end(0.0)

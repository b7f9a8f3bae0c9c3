"""CSA S304-14: a reinforced masonry wall in its own plane, in running bond.

The standard was not read. The resistances are those of Zeng's public program, and the stiffness is from memory.
"""

import math

from xl_diaphragm.base.constants import E_STEEL, MPA
from xl_diaphragm.base.errors import BadArgument
from xl_diaphragm.base.language import Words

PHI_M, PHI_S = 0.60, 0.85
FY_MAX = 400 * MPA
CRUSHING_STRAIN = 0.003


def modulus(fm: float) -> float:
    """Em, kPa, from fm, kPa. Unconfirmed."""
    return min(850 * fm, 20_000 * MPA)


def cracked_factor(stress: float, fm: float) -> float:
    """The factor on I and A under earthquake. The gravity stress Ps/Ag and fm, kPa. Unconfirmed."""
    return min(1.0, 0.3 + stress / fm)


def shear_resistance(
    length: float,
    t: float,
    h: float,
    fm: float,
    Av: float,
    s: float,
    fy: float,
    Pd: float,
    grouted: float,
    hinge: float,
    shear_span: float,
) -> float:
    """Vr in diagonal tension, kN, for a load that enters along the whole top of the wall.

    length, t, h, the spacing s and the shear_span Mf/Vf, m; Av, m²; fm and fy, kPa; Pd, kN; grouted is Ae/Ag and hinge
    multiplies the masonry term, no unit.
    """
    dv, root = 0.8 * length, math.sqrt(fm / MPA) * MPA
    gamma_g = 1.0 if grouted >= 1 else min(grouted, 0.5)
    vm = 0.16 * (2 - min(1.0, max(0.25, shear_span / dv))) * root
    masonry = PHI_M * (vm * t * dv + 0.25 * Pd) * gamma_g
    steel = 0.60 * PHI_S * Av * min(fy, FY_MAX) * dv / s
    squat = 2 - min(1.0, max(0.5, h / length))
    return max(0.0, min(hinge * masonry + steel, 0.4 * PHI_M * root * t * dv * gamma_g * squat))


def sliding_resistance(Pd: float, As: float, fy: float, mu: float) -> float:
    """Vr in sliding, kN. Pd, kN; As, m²; fy, kPa; mu, no unit."""
    return PHI_M * mu * max(0.0, Pd + PHI_S * As * min(fy, FY_MAX))


def moment_resistance(
    length: float, t: float, fm: float, As_bar: float, bars: int, edge: float, Pf: float, fy: float, h: float | None
) -> float:
    """Mr about the wall's middle, kN·m, with equally spaced bars that take no compression.

    length, t, the end bars' edge distance and h, m; fm and fy, kPa; As_bar, m²; Pf, kN. Without h the wall is not
    taken as squat.
    """
    fy, block = min(fy, FY_MAX), 0.85 * PHI_M * fm * t * 0.8
    if fm > 20 * MPA:
        raise BadArgument("fm", fm, Words("at most 20 MPa (2.9 ksi)"))
    if not edge < length / 2:
        raise BadArgument("edge", edge, Words("less than half the length of the wall"))
    # Pr,max is 0.8 of the squash load, which is the block's force with the neutral axis at the far end.
    if not -PHI_S * bars * As_bar * fy <= Pf <= block * length:
        raise BadArgument("Pf", Pf, Words("within the wall's axial resistances in tension and compression"))
    depths = [edge + i * (length - 2 * edge) / (bars - 1) for i in range(bars)]

    def tensions(c: float) -> list[float]:
        return [PHI_S * As_bar * min(fy, E_STEEL * CRUSHING_STRAIN * max(0.0, x / c - 1)) for x in depths]

    low, c = 0.0, length
    for _ in range(50):
        middle = (low + c) / 2
        low, c = (middle, c) if block * middle - sum(tensions(middle)) < Pf else (low, middle)
    forces = tensions(c)
    steel = sum(T * (x - length / 2) for T, x in zip(forces, depths, strict=True))
    if h is not None and h < length:
        steel = min(steel, sum(forces) * (min(0.67 * length, 0.7 * h) - length / 2))
    return max(0.0, block * c * (length - 0.8 * c) / 2 + steel)

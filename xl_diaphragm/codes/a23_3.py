"""CSA A23.3: a wall of normal-density concrete in its own plane.

The standard was not read. The simplified method for shear is as public programs give it, and what is particular to
walls is from memory.
"""

import math

from xl_diaphragm.base.constants import MPA

PHI_C, PHI_S = 0.65, 0.85


def modulus(fc: float) -> float:
    """Ec, kPa, from fc, kPa."""
    return 4500 * math.sqrt(fc / MPA) * MPA


def cracked_factor(Rd: float, Ro: float, overstrength: float) -> float:
    """The factor on I and A under earthquake. Rd, Ro and the wall's overstrength, no unit. Unconfirmed."""
    return min(1.0, max(0.5, 1 - 0.35 * (Rd * Ro / max(overstrength, Ro) - 1)))


def shear_resistance(length: float, t: float, fc: float, Av: float, s: float, fy: float, ductile: bool) -> float:
    """Vr of the web, kN. length, t and the spacing s, m; fc and fy, kPa; Av, m².

    ductile is for a moderately ductile squat wall. That rule, and dv = 0.8 length, are unconfirmed.
    """
    dv, root = 0.8 * length, math.sqrt(fc / MPA)
    steel = PHI_S * Av * fy * dv / s
    if ductile:
        # At 45°, since a flatter strut would need more vertical steel than horizontal.
        return min(steel, 0.15 * PHI_C * fc * t * dv)
    concrete = PHI_C * min(root, 8.0) * MPA * t * dv
    if Av * fy >= 0.06 * root * MPA * t * s:
        Vr = 0.18 * concrete + steel / math.tan(math.radians(35))
    else:
        Vr = 0.23 / (1 + dv) * concrete  # 230/(1000 + dv) in mm
    return min(Vr, 0.25 * PHI_C * fc * t * dv)

"""Tremblay and Rogers: the period, bracing demand and stability of a one-storey building with a flexible roof.

ratio is the diaphragm's deflection over the bracing's drift, both under a uniform load.
"""

import math

from xl_diaphragm.base.constants import GRAVITY
from xl_diaphragm.codes.nbcc.seismic import flexible_rules_apply, wall_force


def fundamental_period(W: float, K_B: float, ratio: float) -> float:
    """Eq. 3, s.

    W, kN; K_B, all bracing lines together, kN/m; ratio, the diaphragm's deflection over the bracing's drift, no unit.
    """
    return 2 * math.pi * math.sqrt(W / (GRAVITY * K_B) * (1 + 0.76 * ratio))


def reduced_Rd(Rd: float, ratio: float, overstrength_over_Ro: float = 1.0) -> float:
    """Eq. 5, times (Vu/V_delta)/Ro where the actual overstrength is known, and never more than Rd.

    Rd and overstrength_over_Ro, no unit; ratio, the diaphragm's deflection over the bracing's drift, no unit.
    """
    return min(Rd, (Rd + ratio) / (1 + ratio) * overstrength_over_Ro)


def roof_factor(Rd: float, Ro: float, ratio: float, overstrength: float | None = None) -> float:
    """What multiplies the diaphragm's elastic deflection in Eq. 4: Ro, or Vu/V_delta where that is known.

    It is Rd Ro where the bracing stays elastic, and where NBCC 4.1.8.15.(4) does not apply.

    Rd, Ro and the overstrength Vu/V_delta, no unit; ratio, the diaphragm's deflection over the bracing's drift, no
    unit.
    """
    if not flexible_rules_apply(Rd, ratio):
        return Rd * Ro
    return Ro if overstrength is None else min(overstrength, Rd * Ro)


def bracing_demand(delta_B: float, delta_D: float, Rd: float, Ro: float, overstrength: float | None = None) -> float:
    """Eq. 4: the bracing's drift with inelastic response, m.

    The elastic delta_B of the bracing and delta_D of the diaphragm, m; Rd, Ro and the overstrength Vu/V_delta, no unit.
    """
    return Rd * Ro * (delta_B + delta_D) - roof_factor(Rd, Ro, delta_D / delta_B, overstrength) * delta_D


def design_wall_force(Vu_B: float, Vu_cap: float, N: float, eccentricity: float) -> float:
    """Vu,wall of §3.1, kN: half the probable resistance, or a wall's share of the limit if that is less.

    The resistance Vu_B, the limit Vu_cap and the notional load N, kN; the eccentricity over the span, no unit.
    """
    return min(Vu_B / 2, wall_force(Vu_cap, N, 0.0, eccentricity))


def stability_coefficient(
    Cf: float, delta_Ba: float, delta_T: float, V: float, N: float, hn: float, Ro: float
) -> float:
    """Eq. 6.

    The gravity load Cf, the base shear V and the notional load N, kN; the bracing's drift delta_Ba, the total drift
    delta_T and the height hn, m; Ro, no unit.
    """
    return Cf * (delta_Ba + delta_T) / 2 / ((Ro * V + N) * hn)

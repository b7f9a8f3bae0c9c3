"""ASCE 7's alternative diaphragm forces for one storey, 12.10.3 and 12.10.4, and the two-stage analysis of 12.2.3.4.

The form of 12.10.4 and of 12.2.3.4 is recalled and unconfirmed. No coefficient of theirs is built in.
"""

from xl_diaphragm.codes.asce7.forces import least_Fpx_coefficient


def reduced_coefficient(Cs: float, Omega_0: float, Rs: float, SDS: float, Ie: float, floor: float) -> float:
    """Fpx/wpx by 12.10.3. SDS, g; Cs, Omega_0, Rs, Ie and the floor on Cpx/(SDS·Ie), no unit."""
    return max(max(Omega_0 * Cs, floor * SDS * Ie) / Rs, least_Fpx_coefficient(SDS, Ie))


def Cs_diaph(SDS: float, SD1: float, T: float, R: float, Ie: float) -> float:
    """Fpx/wpx by 12.10.4. SDS and SD1, g; the diaphragm's period T, s; its R, and Ie, no unit."""
    return min(SDS, SD1 / T) * Ie / R


def shear_factor(x: float, L: float, factor: float, share: float, shortest: float) -> float:
    """The amplification of 12.10.4 on the shear just past x, m, from a support of the span L, m.

    It is `factor` within a `share` of the span from each end, no unit. A span under `shortest`, m, has it throughout.
    """
    rounding = 1 - 1e-9  # a zone that starts at the very edge is outside, in any unit
    return factor if L < shortest * rounding or min(x, L - x) < share * L * rounding else 1.0


def two_stage_factor(R_diaph: float, R: float, rho: float) -> float:
    """On the roof's reaction, where it loads the walls (12.2.3.4). R_diaph, the walls' R and their rho, no unit."""
    return max(1.0, R_diaph / (R / rho))

"""CSA S16: members in tension and compression, and braces in seismic frames. Areas in m^2, stresses in kPa, kN."""

import math

from xl_diaphragm.base.constants import E_STEEL, MPA

PHI, PHI_RUPTURE = 0.9, 0.75
COLD_FORMED_N = 1.34
KLR_MAX = 200.0
NOTIONAL_SHARE = 0.005
CAPACITY_RDRO = 1.3
# Unconfirmed, so every caller takes these as inputs.
KLR_MIN, BT_STOCKY, BT_SLENDER = 70.0, 330.0, 420.0
KLR_TENSION, BT_CONVENTIONAL, A500_WALL = 300.0, 670.0, 0.9
DT_STOCKY, DT_SLENDER, DT_CONVENTIONAL = 10_000.0, 13_000.0, 23_000.0
TALL_CONVENTIONAL, TALL_TENSION_ONLY = 15.0, 16.0
"""m: the heights above which a frame takes more force for each metre."""


def tensile_resistance(A: float, Fy: float, Ane: float | None = None, Fu: float | None = None) -> float:
    """13.2: Tr, kN, for yield and, given the effective net area and Fu, for rupture.

    A and the effective net area Ane, m^2; Fy and Fu, kPa.
    """
    return min(PHI * A * Fy, PHI_RUPTURE * Ane * Fu if Ane and Fu else math.inf)


def _buckling_factor(KLr: float, Fy: float, n: float) -> float:
    lam = KLr / math.pi * math.sqrt(Fy / E_STEEL)
    return math.pow(1 + lam ** (2 * n), -1 / n)


def compressive_resistance(A: float, KLr: float, Fy: float, n: float = COLD_FORMED_N) -> float:
    """13.3.1: Cr, kN, for flexural buckling of a section that is not Class 4.

    A, m^2; Fy, kPa; KLr and the column curve's n, no unit.
    """
    return PHI * A * Fy * _buckling_factor(KLr, Fy, n)


def probable_yield_stress(Fy: float, hollow: bool = True) -> float:
    """27.1.7: RyFy, kPa, which is higher for a `hollow` section. Fy, kPa."""
    return max(1.1 * Fy, (460 if hollow else 385) * MPA)


def probable_tension(A: float, RyFy: float) -> float:
    """Tu, kN (Tremblay and Rogers Eq. 7). A, m^2; RyFy, kPa."""
    return A * RyFy


def probable_compression(A: float, KLr: float, RyFy: float, n: float = COLD_FORMED_N) -> float:
    """Cu, kN (Tremblay and Rogers Eq. 7 with its exponent corrected to 2n).

    A, m^2; RyFy, kPa; KLr and the column curve's n, no unit.
    """
    return A * RyFy * min(1.0, 1.2 * _buckling_factor(KLr, RyFy, n))


def post_buckling_resistance(A: float, KLr: float, RyFy: float, n: float = COLD_FORMED_N) -> float:
    """C'u, kN (Tremblay and Rogers §2.2). A, m^2; RyFy, kPa; KLr and the column curve's n, no unit."""
    return min(0.2 * A * RyFy, probable_compression(A, KLr, RyFy, n))


def _by_slenderness(KLr: float, stocky: float, slender: float) -> float:
    share = min(max(KLr / 100 - 1, 0.0), 1.0)
    return stocky + share * (slender - stocky)


def width_thickness_limit(KLr: float, Fy: float, stocky: float = BT_STOCKY, slender: float = BT_SLENDER) -> float:
    """The most b/t of a brace's flat wall: stocky/sqrt(Fy in MPa) to KL/r = 100, rising to slender/sqrt(Fy) at 200.

    KLr, no unit; Fy, kPa; stocky and slender, √MPa.
    """
    return _by_slenderness(KLr, stocky, slender) / math.sqrt(Fy / MPA)


def diameter_thickness_limit(KLr: float, Fy: float, stocky: float = DT_STOCKY, slender: float = DT_SLENDER) -> float:
    """The most D/t of a round HSS brace: stocky/(Fy in MPa) to KL/r = 100, rising to slender/Fy at 200.

    KLr, no unit; Fy, kPa; stocky and slender, MPa.
    """
    return _by_slenderness(KLr, stocky, slender) / (Fy / MPA)


def notional_load(Cf: float) -> float:
    """Tremblay and Rogers §2.2: N, kN. Cf, the gravity load that acts with the earthquake, kN."""
    return NOTIONAL_SHARE * Cf


def capacity_limit(V: float, Rd: float, Ro: float, RdRo: float = CAPACITY_RDRO) -> float:
    """NBCC 4.1.8.15.(8): the base shear that capacity-protected members need not exceed, kN.

    V, kN; the system's Rd and Ro, and the RdRo that sets the limit, no unit.
    """
    return V * max(1.0, Rd * Ro / RdRo)


def slenderness_utilisation(KLr: float, KLr_min: float = 0.0) -> float:
    """KL/r against its upper limit (Tremblay and Rogers §2.2) and a lower one, whichever is the nearer.

    KLr and KLr_min, no unit.
    """
    return max(KLr / KLR_MAX, KLr_min / KLr)

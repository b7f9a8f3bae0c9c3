"""The braces: slenderness and probable resistance, then drift and stability, then strength."""

import math

from xl_diaphragm.base import units as u
from xl_diaphragm.base.constants import E_STEEL
from xl_diaphragm.base.language import Words
from xl_diaphragm.codes.s16.members import COLD_FORMED_N
from xl_diaphragm.design.declare.expressions import NOT_CHECKED, Expression, fx, least, quantity, root, when
from xl_diaphragm.design.declare.rows import Check, Omission, Step
from xl_diaphragm.design.declare.sections import Section, declared
from xl_diaphragm.design.nbcc.fields.bracing import (
    BRACE_FY,
    USUAL_FY,
    bay_width,
    bays,
    brace_A,
    brace_connections,
    brace_Fy,
    brace_grade,
    brace_hollow,
    brace_K,
    brace_n,
    brace_r,
)
from xl_diaphragm.design.nbcc.fields.building import hn, importance
from xl_diaphragm.design.nbcc.fields.options import theta_max
from xl_diaphragm.design.nbcc.layout import CALCULATION
from xl_diaphragm.design.nbcc.steps.shear import (
    ACTION,
    V,
    V_delta,
    acting,
    area,
    area_design,
    cosine,
    ratio,
    section,
    stiffness,
    torsion,
    wall_share,
)
from xl_diaphragm.design.nbcc.steps.site import I_E, R_d, R_o, category, gravity, notional, tension_only
from xl_diaphragm.design.nbcc.steps.wind import V_wall_wind, which_governs, worse_of
from xl_diaphragm.design.nbcc.systems.protocol import by_system
from xl_diaphragm.design.shared.lines import END_WALLS

_DRIFT, FLEXIBLE = "NBCC 4.1.8.13", "NBCC 4.1.8.15.(4)"


def reduced_slenderness(slenderness: Expression, strength: Expression) -> Expression:
    """λ, of the column curve."""
    return slenderness / math.pi * root(strength / quantity(E_STEEL, u.STRESS))


PROBABLE = Section(Words("Slenderness and probable resistance"), sheet=CALCULATION, numbered=True)
radius = Step(Words("Least radius of gyration"), brace_r.otherwise(fx.HSS_r(section)), symbol="r")
KLr = Step(
    Words("Slenderness"),
    fx.BRACE_KLr(bay_width, hn, radius, brace_K, brace_connections),
    symbol="KL/r",
    equation="K (L_d − L_c) / r",
    clause="T&R §3.1",
    decimals=1,
)
u_brace_slenderness = Check(
    Words("Brace slenderness"),
    by_system(lambda system: system.slenderness(KLr, category, tension_only)),
    equation=Words("(KL/r)/200; MD, LD: also (KL/r)_0/(KL/r) if SC ≥ 4; CC T/O: (KL/r)/(KL/r)_t"),
    clause="T&R §2.2",
    shows_numbers=False,
)
round_tube = Step(
    Words("A round tube"),
    when(brace_A.given, False, fx.HSS_IS_ROUND(section)),
    equation=Words("its name has two sizes"),
    since=3,
)
flat = Step(
    Words("Width-to-thickness ratio"),
    when(~brace_A.given, fx.HSS_BT(section, wall_share=wall_share)),
    symbol="b/t",
    equation=Words("b / (k_t t) − 4, longer side; round: D / (k_t t)"),
)
flat_limit = Step(
    Words("Its limit (unconfirmed)"),
    by_system(lambda system: system.wall_limit(KLr, tension_only, round_tube)),
    symbol="(b/t)_0",
    equation=Words("c_1/√F_y to c_2/√F_y; CC: c_3/√F_y. Round: c_4/F_y to c_5/F_y; CC: c_6/F_y"),
    clause="CSA S16 27.5.3.2",
    shows_numbers=False,
)
u_brace_wall = Check(
    Words("Brace wall slenderness"),
    when(flat_limit.given, when(flat.given, flat / flat_limit, NOT_CHECKED)),
    equation="(b/t) / (b/t)_0",
    clause="CSA S16 27.5.3.2",
)
local_buckling = Omission(
    brace_A.given,
    Words("local buckling and end eccentricity of the braces"),
)
brace_yield = Step(brace_Fy.title, BRACE_FY, symbol="F_y", since=3)
RyFy = Step(
    Words("Probable yield stress of a tube"),
    fx.BRACE_RyFy(brace_Fy.otherwise(USUAL_FY)),
    symbol="R_{y}F_y",
    equation="max(1.1 F_y, 460 MPa)",
    terms={"F_y": brace_Fy.otherwise(USUAL_FY)},
    clause="CSA S16 27.1.7",
)
brace_RyFy = Step(
    Words("That of these braces"),
    when(brace_A.given & ~brace_hollow, fx.BRACE_RyFy(brace_yield, "other"), RyFy),
    equation=Words("385 MPa in place of 460 unless hollow"),
    clause="CSA S16 27.1.7",
    since=2,
)
Tu = Step(
    Words("Probable tension"),
    fx.BRACE_Tu(area, brace_RyFy),
    symbol="T_u",
    equation="A R_{y}F_y",
    terms={"R_{y}F_y": brace_RyFy},
    clause="T&R Eq. 7",
)
Cu = Step(
    Words("Probable compression"),
    fx.BRACE_Cu(area, KLr, brace_RyFy, brace_n),
    symbol="C_u",
    equation="1.2 T_u (1 + λ_y^{2n})^{−1/n} ≤ T_u",
    terms={"λ_y": reduced_slenderness(KLr, brace_RyFy)},
    clause="T&R Eq. 7",
)
Cu_prime = Step(
    Words("Post-buckling compression"),
    fx.BRACE_Cu_PRIME(area, KLr, brace_RyFy, brace_n),
    symbol="C'_u",
    equation="min(0.2 T_u, C_u)",
    clause="T&R §2.2",
)
Vu_B = Step(
    Words("Probable resistance of both walls"),
    fx.BRACE_Vu(Tu, Cu, bay_width, hn, END_WALLS * bays),
    symbol="V_{u,B}",
    equation="2 n_b (T_u + C_u) cos β",
    clause="T&R §3.1",
)
overstrength = Step(
    Words("Actual overstrength"),
    Vu_B / V_delta,
    symbol="Ω",
    equation="V_{u,B} / V_Δ",
    clause="T&R §2.1",
)

DRIFT = Section(Words("Drift, ductility and stability"), sheet=CALCULATION, numbered=True)
delta_B = Step(
    Words("Elastic drift of the bracing"),
    V_delta / stiffness,
    shown_in=u.DEFLECTION,
    symbol="Δ_B",
    equation="V_Δ / K_B",
    clause="T&R §2.1",
)
delta_D = Step(
    Words("Elastic deflection of the roof"),
    ratio * delta_B,
    symbol="Δ_D",
    equation="(Δ_D/Δ_B) Δ_B",
    clause="T&R §2.1",
)
delta_T = Step(
    Words("Total drift"),
    fx.NBCC_DRIFT(delta_B, delta_D, R_d, R_o, I_E),
    symbol="Δ_T",
    equation="(Δ_B + Δ_D) R_d R_o / I_E",
    clause=_DRIFT,
)
delta_max = Step(
    Words("Largest drift, with accidental torsion"),
    fx.NBCC_DRIFT(delta_B, delta_D, R_d, R_o, I_E, torsion),
    symbol="Δ_{max}",
    equation=Words("walls at (1 ± 2e) Δ_B"),
    clause=_DRIFT,
    brief=True,
)
drift_limit = Step(
    Words("Drift limit"),
    fx.NBCC_DRIFT_LIMIT(hn, importance),
    symbol="Δ_{lim}",
    equation="0.025, 0.02 or 0.01 h_n",
    clause=_DRIFT,
)
u_drift = Check(Words("Drift"), delta_max / drift_limit, equation="Δ_{max} / Δ_{lim}", clause=_DRIFT)
flexible_rules = Step(
    Words("Flexible-diaphragm rules apply"),
    fx.NBCC_FLEXIBLE(R_d, ratio),
    equation="R_d > 1.5 and Δ_D/Δ_B > 0.5",
    clause=FLEXIBLE,
)
delta_Ba = Step(
    Words("Drift that the bracing must take"),
    fx.NBCC_DELTA_BA(delta_B, delta_D, R_d, R_o, overstrength),
    symbol="Δ_{B,a}",
    equation=Words("R_d R_o Δ_B + max(R_d R_o − Ω, 0) Δ_D; without those rules: R_d R_o Δ_B"),
    clause="T&R Eq. 4",
)
delta_Da = Step(
    Words("The rest, which the roof takes"),
    R_d * R_o * (delta_B + delta_D) - delta_Ba,
    symbol="Δ_{D,a}",
    equation="R_d R_o (Δ_B + Δ_D) − Δ_{B,a}",
    clause="T&R Eq. 4",
)
multiplier = Step(
    Words("Force multiplier"),
    fx.NBCC_MULTIPLIER(R_d, ratio),
    symbol="m_f",
    equation="R_d (1 + Δ_D/Δ_B) / (R_d + Δ_D/Δ_B)",
    clause=FLEXIBLE,
)
R_dr = Step(
    Words("Reduced Rd, with overstrength"),
    when(flexible_rules, fx.RDR(R_d, ratio, overstrength, R_o)),
    symbol="R_{dr}",
    equation="(R_d / m_f) Ω / R_o ≤ R_d",
    clause="T&R Eq. 5",
)
# Eq. 5 with the actual overstrength, solved for the overstrength that leaves Rd unreduced.
u_ductility = Check(
    Words("Ductility demand on the bracing"),
    when(flexible_rules, multiplier * R_o / overstrength),
    equation="m_f R_o / Ω",
    clause="T&R Eq. 5",
)
_TENSION_YIELDS = END_WALLS * acting * area_design * brace_RyFy * cosine
yield_drift = Step(
    Words("Drift at which the bracing yields"),
    when(flexible_rules, least(Vu_B, _TENSION_YIELDS) / stiffness),
    shown_in=u.DEFLECTION,
    symbol="Δ_{B,y}",
    equation="min(V_{u,B}, 2 m A_d R_{y}F_y cos β) / K_B",
    terms={"R_{y}F_y": brace_RyFy},
    clause="T&R §2.1",
    since=3,
)
u_deformation = Check(
    Words("Deformation of the bracing"),
    when(flexible_rules, delta_Ba / (R_d * yield_drift)),
    equation="Δ_{B,a} / (R_d Δ_{B,y})",
    clause=FLEXIBLE,
    since=3,
)
theta = Step(
    Words("Stability coefficient"),
    fx.NBCC_THETA(gravity, delta_Ba, delta_T, V, notional, hn, R_o),
    symbol="θ",
    equation="ΣC_f (Δ_{B,a} + Δ_T) / [2 (R_o V + N) h_n]",
    clause="T&R Eq. 6",
)
u_stability = Check(Words("Stability"), theta / theta_max, equation="θ / θ_{max}")

STRENGTH = Section(Words("Brace strength"), sheet=CALCULATION, numbered=True)
height_factor = Step(
    Words("Increase for a tall frame (unconfirmed)"),
    by_system(lambda system: system.height_factor(category, tension_only)),
    symbol="k_h",
    clause="CSA S16 27.5, 27.11",
    decimals=2,
    since=2,
)
V_wall = Step(
    Words("Force on one wall in an earthquake"),
    fx.NBCC_WALL_FORCE(height_factor * V, notional, theta, torsion),
    symbol="V_w",
    equation="(0.5 + e) k_h V + 0.5 N; × (1 + θ) if θ ≥ 0.10",
    clause="T&R §2.2",
)
brace_governed_by = Step(
    Words("Load that governs the braces"),
    which_governs(V_wall, V_wall_wind),
    equation=Words("V_w against V_{w,W} of the Loads sheet"),
    since=2,
)
brace_force = Step(
    Words("Force in a brace"),
    fx.BRACE_FORCE(worse_of(V_wall, V_wall_wind), bay_width, hn, bays, ACTION),
    symbol="P_f",
    equation="max(V_w, V_{w,W}) / (m cos β)",
)
KLr_design = Step(
    Words("Slenderness at the design wall"),
    KLr * (radius / brace_r.otherwise(fx.HSS_r(section, wall_share=wall_share))),
    symbol="(KL/r)_d",
    decimals=1,
    since=2,
)
Tr = Step(
    Words("Tensile resistance"),
    fx.BRACE_Tr(area_design, brace_yield),
    symbol="T_r",
    equation="0.9 A_d F_y",
    clause="CSA S16 13.2",
)
_CURVE = when(brace_grade.is_("A500"), least(brace_n, COLD_FORMED_N), brace_n)
Cr = Step(
    Words("Compressive resistance"),
    fx.BRACE_Cr(area_design, KLr_design, brace_yield, _CURVE),
    symbol="C_r",
    equation="0.9 A_d F_y (1 + λ^{2n})^{−1/n}",
    terms={"λ": reduced_slenderness(KLr_design, brace_yield), "F_y": brace_yield, "n": _CURVE},
    clause="CSA S16 13.3.1",
)
brace_resistance = Step(
    Words("Resistance that counts"),
    when(tension_only, Tr, Cr),
    symbol="P_r",
    equation="T/C: C_r; T/O: T_r",
    since=2,
)
u_brace_strength = Check(
    Words("Brace strength"),
    brace_force / brace_resistance,
    cause=brace_governed_by,
    equation="P_f / P_r",
    clause="T&R §2.2",
)

SECTIONS = declared(globals())

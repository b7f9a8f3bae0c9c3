"""The braces: slenderness and probable resistance, then drift and stability, then strength."""

import math

from xl_diaphragm.base import units as u
from xl_diaphragm.base.constants import E_STEEL
from xl_diaphragm.base.language import Words
from xl_diaphragm.codes.s16.members import COLD_FORMED_N
from xl_diaphragm.design.declare.expressions import (
    NOT_CHECKED,
    Expression,
    fx,
    largest,
    least,
    quantity,
    root,
    total,
    when,
    worst,
)
from xl_diaphragm.design.declare.rows import Check, Omission, Plain, Step
from xl_diaphragm.design.declare.sections import Section, declared
from xl_diaphragm.design.nbcc.fields import building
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
    brace_K_whole,
    brace_n,
    brace_r,
)
from xl_diaphragm.design.nbcc.fields.building import hn, importance
from xl_diaphragm.design.nbcc.fields.lines import lines
from xl_diaphragm.design.nbcc.fields.options import theta_max
from xl_diaphragm.design.nbcc.layout import CALCULATION, COMBINATION, LINE, STRETCH
from xl_diaphragm.design.nbcc.steps.eave_loads import eave_load
from xl_diaphragm.design.nbcc.steps.kinds import braced, is_chevron, is_diagonal
from xl_diaphragm.design.nbcc.steps.plan import span_length
from xl_diaphragm.design.nbcc.steps.sharing import line_earthquake, twist_share
from xl_diaphragm.design.nbcc.steps.shear import V, V_delta, ratio, torsion
from xl_diaphragm.design.nbcc.steps.site import (
    I_E,
    Rd_used,
    Ro_used,
    W,
    W_roof,
    category,
    gravity,
    line_tension_only,
    notional,
    tension_only,
)
from xl_diaphragm.design.nbcc.steps.stiffening import (
    ACTION,
    acting,
    area,
    area_design,
    brace_pairs,
    brace_run,
    cosine,
    diagonal,
    line_K,
    section,
    span_sag,
    stiffness,
    wall_share,
)
from xl_diaphragm.design.nbcc.steps.tributary import through_deck, tributary_share
from xl_diaphragm.design.nbcc.steps.wind import V_wall_wind
from xl_diaphragm.design.nbcc.steps.wind_load import which_governs, worse_of
from xl_diaphragm.design.nbcc.stretches import (
    IS_FIRST,
    IS_SPAN,
    after,
    at_end,
    at_start,
    before,
    following,
    on_any_line,
    previous,
)
from xl_diaphragm.design.nbcc.systems.protocol import by_system
from xl_diaphragm.design.shared.lines import END_WALLS

_DRIFT, FLEXIBLE = "NBCC 4.1.8.13", "NBCC 4.1.8.15.(4)"


def reduced_slenderness(slenderness: Expression, strength: Expression) -> Expression:
    """λ, of the column curve."""
    return slenderness / math.pi * root(strength / quantity(E_STEEL, u.STRESS))


PROBABLE = Section(Words("Slenderness and probable resistance"), sheet=CALCULATION, numbered=True, applies=braced)
radius = Step(Words("Least radius of gyration"), brace_r.otherwise(fx.HSS_r(section)), symbol="r")
_K = when(is_chevron | is_diagonal, brace_K_whole, brace_K)
KLr = Step(
    Words("Slenderness"),
    fx.BRACE_KLr(brace_run, hn, radius, _K, brace_connections),
    symbol="KL/r",
    equation="K (L_d − L_c) / r",
    terms={"K": _K},
    clause="T&R §3.1",
    decimals=1,
)
u_brace_slenderness = Check(
    Words("Brace slenderness"),
    by_system(lambda system: system.slenderness(KLr, category, line_tension_only)),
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
    by_system(lambda system: system.wall_limit(KLr, line_tension_only, round_tube)),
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
line_Vu = Step(
    Words("Probable resistance of the line"),
    fx.BRACE_Vu(Tu, Cu, brace_run, hn, brace_pairs),
    symbol="V_{u,i}",
    equation="n_x (T_u + C_u) cos β",
    clause="T&R §3.1",
    since=3,
    only="general",
)
Vu_B = Step(
    Words("Probable resistance of the braced lines"),
    when(on_any_line(braced), total(line_Vu, LINE)),
    symbol="V_{u,B}",
    equation=Words("the sum of each line's V_{u,i}"),
    clause="T&R §3.1",
    plain=Plain(
        fx.BRACE_Vu(Tu, Cu, bay_width, hn, END_WALLS * bays),
        "2 n_b (T_u + C_u) cos β",
        Words("Probable resistance of both walls"),
    ),
)
overstrength = Step(
    Words("Actual overstrength"),
    line_Vu / (tributary_share * V_delta),
    symbol="Ω",
    equation=Words("V_{u,i} / (s_T V_Δ); with none, R_o is used"),
    clause="T&R §2.1",
    plain=Plain(Vu_B / V_delta, "V_{u,B} / V_Δ"),
)

DRIFT = Section(Words("Drift, ductility and stability"), sheet=CALCULATION, numbered=True)
delta_B = Step(
    Words("Elastic drift of the bracing"),
    tributary_share * V_delta / line_K,
    shown_in=u.DEFLECTION,
    symbol="Δ_B",
    equation="s_T V_Δ / K_i",
    clause="T&R §2.1",
    plain=Plain(V_delta / stiffness, "V_Δ / K_B"),
)
_SAG, _MEAN_DRIFT = span_sag * (V_delta / W), (at_start(delta_B) + at_end(delta_B)) / 2
_SPAN_RATIO = _SAG / _MEAN_DRIFT
line_ratio = Step(
    ratio.title,
    largest(before(_SPAN_RATIO), after(_SPAN_RATIO), largest(before(_SAG), after(_SAG)) / delta_B),
    shown_in=u.NONE,
    symbol="Δ_D/Δ_B",
    equation=Words("of the worse span beside it, over Δ_B or that span's mean"),
    clause=FLEXIBLE,
    since=3,
    only="general",
    plain=Plain(ratio),
)
delta_D = Step(
    Words("Elastic deflection of the roof"),
    line_ratio * delta_B,
    symbol="Δ_D",
    equation="(Δ_D/Δ_B) Δ_B",
    clause="T&R §2.1",
)
delta_T = Step(
    Words("Total drift"),
    fx.NBCC_DRIFT(delta_B, delta_D, Rd_used, Ro_used, I_E),
    symbol="Δ_T",
    equation="(Δ_B + Δ_D) R_d R_o / I_E",
    clause=_DRIFT,
)
_TWISTED = twist_share * V_delta / line_K
span_tilt = Step(
    Words("Half the difference between its lines' drifts"),
    (abs(at_start(delta_B) - at_end(delta_B)) + at_start(_TWISTED) + at_end(_TWISTED)) / 2,
    shown_in=u.DEFLECTION,
    symbol="Δ_t",
    equation=Words("with accidental torsion"),
    since=3,
    only="general",
)
_BEHIND = when(IS_FIRST, following(span_length), previous(span_length))
span_drift = Step(
    Words("Largest drift"),
    when(
        IS_SPAN,
        _MEAN_DRIFT + when(span_tilt >= 2 * _SAG, span_tilt, _SAG + span_tilt**2 / (4 * _SAG)),
        (_MEAN_DRIFT + span_tilt) * when(lines > 1, 1 + span_length / _BEHIND, 1) + _SAG,
    )
    * (Rd_used * Ro_used / I_E),
    shown_in=u.DEFLECTION,
    symbol="Δ_j",
    equation=Words("its lines' drift and its own, times R_d R_o / I_E"),
    clause=_DRIFT,
    since=3,
    only="general",
)
delta_max = Step(
    Words("Largest drift, with accidental torsion"),
    worst(span_drift, STRETCH),
    symbol="Δ_{max}",
    equation=Words("of the worst span or overhang"),
    plain=Plain(fx.NBCC_DRIFT(delta_B, delta_D, Rd_used, Ro_used, I_E, torsion), Words("walls at (1 ± 2e) Δ_B")),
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
    fx.NBCC_FLEXIBLE(Rd_used, line_ratio),
    equation="R_d > 1.5 and Δ_D/Δ_B > 0.5",
    clause=FLEXIBLE,
)
delta_Ba = Step(
    Words("Drift that the bracing must take"),
    fx.NBCC_DELTA_BA(delta_B, delta_D, Rd_used, Ro_used, overstrength),
    symbol="Δ_{B,a}",
    equation=Words("R_d R_o Δ_B + max(R_d R_o − Ω, 0) Δ_D; without those rules: R_d R_o Δ_B"),
    clause="T&R Eq. 4",
)
delta_Da = Step(
    Words("The rest, which the roof takes"),
    Rd_used * Ro_used * (delta_B + delta_D) - delta_Ba,
    symbol="Δ_{D,a}",
    equation="R_d R_o (Δ_B + Δ_D) − Δ_{B,a}",
    clause="T&R Eq. 4",
)
multiplier = Step(
    Words("Force multiplier"),
    fx.NBCC_MULTIPLIER(Rd_used, line_ratio),
    symbol="m_f",
    equation="R_d (1 + Δ_D/Δ_B) / (R_d + Δ_D/Δ_B)",
    clause=FLEXIBLE,
)
R_dr = Step(
    Words("Reduced Rd, with overstrength"),
    when(braced & flexible_rules, fx.RDR(Rd_used, line_ratio, overstrength, Ro_used)),
    symbol="R_{dr}",
    equation="(R_d / m_f) Ω / R_o ≤ R_d",
    clause="T&R Eq. 5",
)
# Eq. 5 with the actual overstrength, solved for the overstrength that leaves Rd unreduced.
u_ductility = Check(
    Words("Ductility demand on the bracing"),
    when(braced & flexible_rules, multiplier * Ro_used / overstrength),
    equation="m_f R_o / Ω",
    clause="T&R Eq. 5",
)
yield_drift = Step(
    Words("Drift at which the bracing yields"),
    when(braced & flexible_rules, least(line_Vu, acting * area_design * brace_RyFy * cosine) / line_K),
    shown_in=u.DEFLECTION,
    symbol="Δ_{B,y}",
    equation="min(V_{u,i}, m A_d R_{y}F_y cos β) / K_i",
    plain=Plain(
        when(flexible_rules, least(Vu_B, END_WALLS * acting * area_design * brace_RyFy * cosine) / stiffness),
        "min(V_{u,B}, 2 m A_d R_{y}F_y cos β) / K_B",
    ),
    terms={"R_{y}F_y": brace_RyFy},
    clause="T&R §2.1",
    since=3,
)
u_deformation = Check(
    Words("Deformation of the bracing"),
    when(braced & flexible_rules, delta_Ba / (Rd_used * yield_drift)),
    equation="Δ_{B,a} / (R_d Δ_{B,y})",
    clause=FLEXIBLE,
    since=3,
)
leaning = Step(
    Words("Its share of the gravity load over that of V"),
    through_deck * (W / W_roof),
    symbol="k_g",
    equation="s_D W / W_r",
    since=3,
    only="general",
    plain=Plain(1),
)
theta = Step(
    Words("Stability coefficient"),
    fx.NBCC_THETA(gravity, delta_Ba, delta_T, V, notional, hn, Ro_used) * leaning,
    symbol="θ",
    equation="k_g ΣC_f (Δ_{B,a} + Δ_T) / [2 (R_o V + N) h_n]",
    plain=Plain(equation="ΣC_f (Δ_{B,a} + Δ_T) / [2 (R_o V + N) h_n]"),
    clause="T&R Eq. 6",
)
u_stability = Check(Words("Stability"), theta / theta_max, equation="θ / θ_{max}")

STRENGTH = Section(Words("Brace strength"), sheet=CALCULATION, numbered=True)
height_factor = Step(
    Words("Increase for a tall frame (unconfirmed)"),
    by_system(lambda system: system.height_factor(category, tension_only), building.system),
    symbol="k_h",
    clause="CSA S16 27.5, 27.11",
    decimals=2,
    since=2,
    only="plain",
)
tall_factor = Step(
    height_factor.title,
    worst(when(braced, by_system(lambda system: system.height_factor(category, line_tension_only)), 1), LINE),
    symbol="k_h",
    clause=height_factor.clause,
    decimals=2,
    since=3,
    only="general",
    plain=Plain(height_factor),
)
V_wall = Step(
    Words("Force on one wall in an earthquake"),
    (tall_factor * line_earthquake + tributary_share * notional) * when(theta >= 0.10, 1 + theta, 1),
    symbol="V_w",
    equation="k_h V_i + s_T N; × (1 + θ) if θ ≥ 0.10",
    plain=Plain(
        fx.NBCC_WALL_FORCE(height_factor * V, notional, theta, torsion),
        "(0.5 + e) k_h V + 0.5 N; × (1 + θ) if θ ≥ 0.10",
    ),
    clause="T&R §2.2",
)

IN_A_BRACE = Section("", sheet=CALCULATION, applies=braced)
brace_governed_by = Step(
    Words("Load that governs the braces"),
    which_governs(V_wall, V_wall_wind),
    equation=Words("V_w against V_{w,W} of the Loads sheet"),
    since=2,
)
# The apex is the middle support of a beam of two spans, and takes 5/8 of its load.
chevron_gravity = Step(
    Words("Gravity in a chevron's brace"),
    when(is_chevron, worst(eave_load, COMBINATION) * bay_width * (5 / 16) * (diagonal / hn), 0),
    shown_in=u.FORCE,
    symbol="P_g",
    equation=Words("5/16 w_e b_w / sin β, in the heaviest combination"),
    since=3,
    only="general",
    plain=Plain(0.0),
)
brace_force = Step(
    Words("Force in a brace"),
    fx.BRACE_FORCE(worse_of(V_wall, V_wall_wind), brace_run, hn, brace_pairs, ACTION) + chevron_gravity,
    symbol="P_f",
    equation="max(V_w, V_{w,W}) / (m cos β) + P_g",
    plain=Plain(equation="max(V_w, V_{w,W}) / (m cos β)"),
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
    when(line_tension_only, Tr, Cr),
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

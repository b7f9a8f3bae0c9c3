"""From the members to the stiffness, the period and the base shear."""

from xl_diaphragm.base import units as u
from xl_diaphragm.base.language import Words
from xl_diaphragm.codes.nbcc import seismic as nbcc
from xl_diaphragm.design.declare.expressions import fx, plain, root, selected, when
from xl_diaphragm.design.declare.rows import Caution, Step
from xl_diaphragm.design.declare.sections import Section, declared
from xl_diaphragm.design.nbcc.fields import building as b
from xl_diaphragm.design.nbcc.fields.bracing import K_B, K_B_factor, bay_width, bays, brace, brace_A, brace_grade
from xl_diaphragm.design.nbcc.fields.chords import I_D, chord, chord_A
from xl_diaphragm.design.nbcc.fields.framing import column_A
from xl_diaphragm.design.nbcc.fields.options import eccentricity, wall_share_A500
from xl_diaphragm.design.nbcc.layout import CALCULATION, across
from xl_diaphragm.design.nbcc.steps.deck import G_roof
from xl_diaphragm.design.nbcc.steps.members import chord_area, column_section
from xl_diaphragm.design.nbcc.steps.site import I_E, R_d, R_o, W, W_roof, depth, span, spectrum, tension_only
from xl_diaphragm.design.shared.inputs import ENTERED_OR_SELECTED, or_entered
from xl_diaphragm.design.shared.lines import END_WALLS

ACTION = when(tension_only, "T/O", "T/C")
_PERIOD, _SHEAR = "NBCC 4.1.8.11.(4)", "NBCC 4.1.8.11.(2)"
_CODE = {"edition": b.EDITION, "interpolation": b.interpolation}

STIFFNESS = Section(Words("Stiffness and period"), sheet=CALCULATION, numbered=True)
section = Step(
    Words("Brace section"),
    when(~brace_A.given, selected(brace)),
    equation=ENTERED_OR_SELECTED,
    member=brace,
    brief=True,
)
area = Step(Words("Area of a brace"), brace_A.otherwise(fx.HSS_A(section)), symbol="A")
wall_share = Step(
    Words("Design wall over the nominal one"),
    when(brace_grade.is_("A500"), wall_share_A500, 1),
    symbol="k_t",
    decimals=2,
    since=2,
)
area_design = Step(
    Words("Area at the design wall"),
    brace_A.otherwise(fx.HSS_A(section, wall_share=wall_share)),
    symbol="A_d",
    since=2,
)
diagonal = Step(
    Words("Length of a diagonal"),
    root(bay_width**2 + b.hn**2),
    shown_in=u.LENGTH,
    symbol="L_d",
    equation="√(b_w^2 + h_n^2)",
)
cosine = Step(
    Words("Cosine of its slope"),
    bay_width / diagonal,
    symbol="cos β",
    equation="b_w / L_d",
)
acting = Step(
    Words("Acting diagonals in a wall"),
    bays * when(tension_only, 1, 2),
    symbol="m",
    equation="T/C: 2 n_b; T/O: n_b",
    decimals=0,
)
BRACES_ALONE = fx.BRACE_STIFFNESS(area_design, bay_width, b.hn, END_WALLS * bays, ACTION)
_COLUMN_AREA = column_A.otherwise(fx.WSHAPE_A(column_section))
frame_factor = Step(
    K_B_factor.title,
    K_B_factor.otherwise(fx.BRACE_FRAME_FACTOR(area_design, across(chord_area), _COLUMN_AREA, bay_width, b.hn, ACTION)),
    symbol="k",
    equation=or_entered(Words("a truss with its beam and columns")),
    since=3,
)
stiffness = Step(
    Words("Stiffness of both walls"),
    K_B.otherwise(frame_factor * BRACES_ALONE),
    symbol="K_B",
    equation=or_entered("2 k m E A_d (cos β)^2 / L_d"),
    decimals=1,
)
inertia = Step(
    Words("Moment of inertia of the roof"),
    I_D.otherwise(fx.CHORD_I(depth, chord_area)),
    symbol="I_D",
    equation=or_entered("A_c B_s^2 / 2"),
)
roof_ratio = Step(
    Words("Flexibility of the roof over that of the walls"),
    fx.DIAPH_DEFLECTION(W, span, depth, inertia, G_roof) / (W / stiffness),
    shown_in=u.NONE,
    symbol="f_r",
    equation="K_B [5 L_s^3/(384 E I_D) + L_s/(8 G' B_s)]",
    since=3,
)
ratio = Step(
    Words("Roof deflection over bracing drift"),
    roof_ratio * (W_roof / W),
    symbol="Δ_D/Δ_B",
    equation="f_r W_r / W",
)
period = Step(
    Words("Fundamental period"),
    fx.DIAPH_T1(W, stiffness, ratio),
    symbol="T_1",
    equation="2π √[W (1 + 0.76 Δ_D/Δ_B) / (g K_B)]",
    clause="T&R Eq. 3",
    brief=True,
)
T_empirical = Step(
    Words("Empirical period"),
    fx.NBCC_Ta(b.hn, span),
    symbol="T_e",
    equation=Words("0.035 h_n + 0.004 L_s, in m"),
    terms={"h_n": plain(b.hn), "L_s": plain(span)},
    clause=_PERIOD,
)
Ta = Step(
    Words("Design period"),
    fx.NBCC_Ta(b.hn, span, T1=period),
    symbol="T_a",
    equation="min(T_1, 1.5 T_e)",
    clause=_PERIOD,
)
torsion = Step(
    eccentricity.title,
    eccentricity.otherwise(when(ratio > nbcc.FLEXIBLE_RATIO, nbcc.ECCENTRICITY, nbcc.RIGID_ECCENTRICITY)),
    symbol="e",
    equation=or_entered(Words("0.05 if Δ_D/Δ_B > 0.5, else 0.10")),
    clause="NBC 4.1.8.11; T&R §2.1",
    decimals=2,
    since=3,
)
entered_stiffness = Caution(
    K_B.given & ~brace.given & ~brace_A.given,
    Words("K_B{suffix} is entered, so it does not follow the braces that are selected"),
)
entered_inertia = Caution(
    I_D.given & ~chord.given & ~chord_A.given,
    Words("I_D{suffix} is entered, so it does not follow the chords that are selected"),
)

BASE_SHEAR = Section(Words("Base shear"), sheet=CALCULATION, numbered=True)
S_design = Step(
    Words("Spectral acceleration"),
    fx.NBCC_S(spectrum, Ta, b.interpolation),
    symbol="S(T_a)",
    clause="NBCC 4.1.8.4",
)
M_v = Step(
    Words("Higher-mode factor"),
    fx.NBCC_Mv(spectrum, Ta, **_CODE),
    symbol="M_v",
    clause="NBCC Table 4.1.8.11",
)
V_floor = Step(
    Words("Floor"),
    fx.NBCC_V_FLOOR(spectrum, W, R_d, R_o, I_E, **_CODE),
    symbol="V_{min}",
    equation="S(2.0) M_v I_E W / (R_d R_o), with M_v at 2.0 s",
    terms={"S(2.0)": fx.NBCC_S(spectrum, 2.0), "M_v": fx.NBCC_Mv(spectrum, 2.0, **_CODE)},
    clause=_SHEAR,
)
V_cap = Step(
    Words("Cap"),
    fx.NBCC_V_CAP(spectrum, W, R_d, R_o, I_E),
    symbol="V_{max}",
    equation="max[2/3 S(0.2), S(0.5)] I_E W / (R_d R_o)",
    terms={"S(0.5)": fx.NBCC_S(spectrum, 0.5)},
    clause=_SHEAR,
)
V = Step(
    Words("Base shear"),
    fx.NBCC_V(spectrum, Ta, W, R_d, R_o, I_E, **_CODE),
    symbol="V",
    equation="V_{min} ≤ S(T_a) M_v I_E W / (R_d R_o) ≤ V_{max}",
    clause=_SHEAR,
    brief=True,
)
V_delta = Step(
    Words("Force for deflections"),
    fx.NBCC_V_DELTA(spectrum, period, W, R_d, R_o, I_E, **_CODE),
    symbol="V_Δ",
    equation=Words("V at min(T_1, 2.0 s)"),
    clause="T&R §2.1",
)

SECTIONS = declared(globals())

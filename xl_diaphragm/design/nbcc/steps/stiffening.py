"""From the members to the stiffness of each line and of the roof."""

from collections.abc import Callable

from xl_diaphragm.base import units as u
from xl_diaphragm.base.constants import E_STEEL
from xl_diaphragm.base.language import Words
from xl_diaphragm.design.declare.expressions import Expression, fx, quantity, root, selected, total, when
from xl_diaphragm.design.declare.rows import Plain, Step
from xl_diaphragm.design.declare.sections import Section, declared
from xl_diaphragm.design.nbcc.fields import building as b
from xl_diaphragm.design.nbcc.fields.bracing import K_B, K_B_factor, bay_width, bays, brace, brace_A, brace_grade
from xl_diaphragm.design.nbcc.fields.chords import I_D
from xl_diaphragm.design.nbcc.fields.framing import column_A
from xl_diaphragm.design.nbcc.fields.lines import K, lines
from xl_diaphragm.design.nbcc.fields.options import wall_share_A500
from xl_diaphragm.design.nbcc.layout import CALCULATION, LINE, across
from xl_diaphragm.design.nbcc.steps.deck import G_roof
from xl_diaphragm.design.nbcc.steps.kinds import braced, is_chevron, is_diagonal
from xl_diaphragm.design.nbcc.steps.members import EAVE_AREA, chevron_section, chord_area, column_section
from xl_diaphragm.design.nbcc.steps.piers import piers_K
from xl_diaphragm.design.nbcc.steps.plan import IN_TWO_WINGS, IS_OVERHANG, line_position, span_depth, span_length
from xl_diaphragm.design.nbcc.steps.site import depth, line_tension_only
from xl_diaphragm.design.nbcc.steps.tributary import hogging, span_bending
from xl_diaphragm.design.nbcc.stretches import IS_FIRST, IS_SPAN, at_end, at_start, following, over_lines, previous
from xl_diaphragm.design.shared.inputs import ENTERED_OR_SELECTED, or_entered
from xl_diaphragm.design.shared.lines import END_WALLS, in_each_wall

ACTION = when(line_tension_only, "T/O", "T/C")

BRACES = Section(Words("Stiffness"), sheet=CALCULATION, numbered=True, applies=braced)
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
brace_run = Step(
    Words("Width that a brace crosses"),
    when(is_chevron, bay_width / 2, bay_width),
    symbol="b_r",
    equation=Words("b_w; chevron: b_w / 2"),
    since=3,
    only="general",
    plain=Plain(bay_width),
)
brace_pairs = Step(
    Words("Opposed pairs of braces"),
    when(is_diagonal, bays / 2, bays),
    symbol="n_x",
    equation=Words("n_b; single diagonals: n_b / 2"),
    decimals=0,
    since=3,
    only="general",
    plain=Plain(bays),
)
diagonal = Step(
    Words("Length of a diagonal"),
    root(brace_run**2 + b.hn**2),
    shown_in=u.LENGTH,
    symbol="L_d",
    equation="√(b_r^2 + h_n^2)",
    plain=Plain(equation="√(b_w^2 + h_n^2)"),
)
cosine = Step(
    Words("Cosine of its slope"),
    brace_run / diagonal,
    symbol="cos β",
    equation="b_r / L_d",
    plain=Plain(equation="b_w / L_d"),
)
acting = Step(
    Words("Acting diagonals in a wall"),
    brace_pairs * when(line_tension_only, 1, 2),
    symbol="m",
    equation="T/C: 2 n_x; T/O: n_x",
    plain=Plain(equation="T/C: 2 n_b; T/O: n_b"),
    decimals=0,
)
BRACES_ALONE = fx.BRACE_STIFFNESS(area_design, brace_run, b.hn, END_WALLS * brace_pairs, ACTION)
"""Of two such lines."""
_COLUMN_AREA = column_A.otherwise(fx.WSHAPE_A(column_section))
# A single diagonal loads its beam and column as a tension-only X does. A chevron's columns take none of the force.
_TRUSS = when(
    is_chevron,
    1 / (1 + cosine**3 * (area_design / fx.WSHAPE_A(chevron_section))),
    fx.BRACE_FRAME_FACTOR(area_design, EAVE_AREA, _COLUMN_AREA, bay_width, b.hn, when(is_diagonal, "T/O", ACTION)),
)
frame_factor = Step(
    K_B_factor.title,
    K_B_factor.otherwise(_TRUSS),
    symbol="k",
    equation=or_entered(Words("a truss with its beam and columns")),
    since=3,
)

EACH_LINE = Section("", sheet=CALCULATION, since=3, only="general")
line_K = Step(
    Words("Stiffness of the line"),
    K.otherwise(when(braced, in_each_wall(K_B.otherwise(frame_factor * BRACES_ALONE)), piers_K)),
    symbol="K_i",
    equation=or_entered(Words("k m E A_d (cos β)^2 / L_d; piers: ΣK_p")),
    decimals=1,
)

TOGETHER = Section("", sheet=CALCULATION)
stiffness = Step(
    Words("Stiffness of all the lines"),
    total(line_K, LINE),
    symbol="K_B",
    equation=Words("the sum of each line's K_i"),
    decimals=1,
    plain=Plain(
        K_B.otherwise(frame_factor * BRACES_ALONE),
        or_entered("2 k m E A_d (cos β)^2 / L_d"),
        Words("Stiffness of both walls"),
    ),
)
stiffness_centre = Step(
    Words("Centre of stiffness"),
    over_lines(line_K * line_position) / stiffness,
    shown_in=u.LENGTH,
    symbol="x_K",
    since=3,
    only="general",
)
twist_K = Step(
    Words("Their stiffness against a twist"),
    over_lines(line_K * (line_position - stiffness_centre) ** 2),
    shown_in=u.MOMENT,
    symbol="J",
    equation=Words("the sum of K_i (x − x_K)^2"),
    scientific=True,
    since=3,
    only="general",
)
inertia = Step(
    Words("Moment of inertia of the roof"),
    I_D.otherwise(fx.CHORD_I(depth, chord_area)),
    symbol="I_D",
    equation=or_entered("A_c B_s^2 / 2"),
)

SPANS = Section(
    Words("Deflection under a lateral load equal to the weight"),
    sheet=CALCULATION,
    numbered=True,
    since=3,
    only="general",
)
span_inertia = Step(
    Words("Moment of inertia"),
    inertia * (span_depth / depth) ** 2 / when(IN_TWO_WINGS, 2, 1),
    shown_in=u.INERTIA,
    symbol="I_j",
    equation=Words("I_D (B_c / B_s)^2; half that in two wings"),
)
_EI, _GA = quantity(E_STEEL, u.STRESS) * span_inertia, G_roof * span_depth


def _turn(back: Callable[[Expression], Expression], far_K: Expression) -> Expression:
    """Of an overhang's root under a unit moment, from the span behind it and the line at that span's far end."""
    length = back(span_length)
    return length / (3 * back(_EI)) + 1 / (back(_GA) * length) + 1 / (back(far_K) * length**2)


_TURN = when(
    lines > 1,
    when(IS_FIRST, _turn(following, at_end(line_K)), _turn(previous, at_start(line_K))),
    1 / across(twist_K),
)
span_sag = Step(
    Words("Deflection of the roof from its lines"),
    when(
        IS_SPAN,
        fx.DIAPH_DEFLECTION(span_bending, span_length, span_depth, span_inertia, G_roof),
        when(IS_OVERHANG, hogging * (span_length**2 / (3 * _EI) + 1 / _GA + span_length * _TURN), 0),
    ),
    shown_in=u.DEFLECTION,
    symbol="δ_j",
    equation=Words("W_b [5 l^3/(384 E I_j) + l/(8 G' B_c)]; overhang: at its tip"),
)
SECTIONS = declared(globals())

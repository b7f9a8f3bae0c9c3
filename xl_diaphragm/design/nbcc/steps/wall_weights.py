"""Where the walls' weight goes: to the line that a wall stands on, and to the roof when the load is across it."""

from xl_diaphragm.base import units as u
from xl_diaphragm.base.language import Words
from xl_diaphragm.design.declare.expressions import largest, least, quantity, total, when
from xl_diaphragm.design.declare.rows import Plain, Step
from xl_diaphragm.design.declare.sections import Section, declared
from xl_diaphragm.design.nbcc.fields import building as b
from xl_diaphragm.design.nbcc.fields import plan as f
from xl_diaphragm.design.nbcc.fields import walls as w
from xl_diaphragm.design.nbcc.fields.loads import parapet
from xl_diaphragm.design.nbcc.layout import CALCULATION, DIRECTION, LINE, WEIGHT, across
from xl_diaphragm.design.nbcc.steps import plan
from xl_diaphragm.design.nbcc.steps.kinds import has_piers, piers_length

HELD_HEIGHT = (b.hn + parapet) ** 2 / (2 * b.hn)
"""Of a wall that is pinned at the ground and the roof."""
WEIGHT_AT = DIRECTION.span(f.weight_x, f.weight_y)
ON_THE_FRAME = ~b.walls_in_plane.is_(b.THEMSELVES)
# Reinforced concrete, kN/m³, which no masonry exceeds.
_SOLID = quantity(24.0, u.PRESSURE) / quantity(1.0, u.LENGTH)
_WEIGHT = "NBC 4.1.8.2"

OUTSIDE = Section(Words("Outside walls"), sheet=CALCULATION, numbered=True, since=3, only="general")
all_faces = Step(
    Words("Length of those along the load"),
    2 * (plan.DEPTH + plan.cut_where(plan.AT_A_SIDE & ~plan.OPEN_AT_START & ~plan.OPEN_AT_END)),
    symbol="ΣL_f",
)
cladding = Step(
    Words("Their weight at the roof"),
    across(b.W_walls) / all_faces,
    shown_in=u.UNIT_SHEAR,
    symbol="w_c",
    equation=Words("the other direction's W_w over ΣL_f"),
)

ON_LINES = Section(Words("Weight on each line"), sheet=CALCULATION, numbered=True, since=3, only="general")
pier_pressure = Step(
    w.pier_weight.title,
    when(has_piers, w.pier_weight.otherwise(_SOLID * w.wall_t), 0),
    shown_in=u.PRESSURE,
    symbol="w_p",
    equation=Words("24 kN/m³ × t_w, or as entered"),
)
W_piers = Step(
    Words("The part that moves with the roof"),
    pier_pressure * piers_length * HELD_HEIGHT,
    shown_in=u.FORCE,
    symbol="W_p",
    equation="w_p Σl_w (h_n + h_p)^2 / (2 h_n)",
)
W_replaced = Step(
    Words("The share of W_w that it replaces"),
    cladding * least(piers_length, plan.line_face),
    shown_in=u.FORCE,
    symbol="W_x",
    equation="w_c min(Σl_w, L_f)",
)
W_clad = Step(
    Words("Other wall that the line carries"),
    when(ON_THE_FRAME, cladding * plan.line_face - W_replaced, 0),
    shown_in=u.FORCE,
    symbol="W_c",
    equation="w_c L_f − W_x",
)
_ON_THE_LINE = WEIGHT.in_use & (abs(WEIGHT_AT - plan.line_position) <= f.SAME_PLACE)
W_standing = Step(Words("Added weights on the line"), total(when(_ON_THE_LINE, f.weight, 0), WEIGHT), symbol="W_a")
W_line = Step(
    Words("Weight that bypasses the deck"),
    W_piers + W_clad + W_standing,
    symbol="W_i",
    equation="W_p + W_c + W_a",
    clause=_WEIGHT,
)

ON_THE_ROOF = Section("", sheet=CALCULATION, since=3, only="general")
W_across = Step(
    Words("Walls across the load, with their piers"),
    b.W_walls + across(total(W_piers, LINE) - total(W_replaced, LINE)),
    symbol="W_{w,p}",
    clause=_WEIGHT,
    plain=Plain(b.W_walls),
)
W_loose = Step(
    Words("Walls along the load that are on no line"),
    when(ON_THE_FRAME, cladding * largest(all_faces - total(plan.line_face, LINE), 0), 0),
    shown_in=u.FORCE,
    symbol="W_f",
    clause=_WEIGHT,
)
W_added = Step(Words("Added weights"), total(f.weight, WEIGHT), symbol="ΣW_a", plain=Plain(0.0))
SECTIONS = declared(globals())

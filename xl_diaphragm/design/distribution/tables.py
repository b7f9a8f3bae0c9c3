"""The tables of walls and of openings. A column is a field, and each row is a case of it: wall_x_3."""

from xl_diaphragm.base import units as u
from xl_diaphragm.base.scalars import Choice, Text
from xl_diaphragm.design.declare.axes import Axis
from xl_diaphragm.design.declare.expressions import Expression, any_of, when
from xl_diaphragm.design.declare.rows import Field, Rule, TableAxis
from xl_diaphragm.design.declare.sections import Section, declared
from xl_diaphragm.design.distribution import fields as f
from xl_diaphragm.design.shared.inputs import amount, size

PLAN, WALLS_SHEET, MEMBRANE, SKETCH = "Plan", "Walls", "Membrane", "Sketch"
# Coordinates that were rounded when they were typed may pass an edge by this share of the plan.
_ROUNDING = 1e-4
_GIVEN = "given; or clear the whole row"


def _rows(noun: str, count: int) -> TableAxis:
    numbers = range(1, count + 1)
    return TableAxis(suffixes=tuple(f"_{n}" for n in numbers), names=tuple(f"{noun} {n}" for n in numbers), rank=1)


WALL, OPENING = _rows("wall", 12), _rows("opening", 6)


def _position(title: str, row: Axis) -> Field:
    return Field(title, amount(u.LENGTH), default=None, per=row, usual=(0.05, 150), usual_us=(0.15, 500))


WALLS = Section("Walls and braced bays", sheet=PLAN)
wall_name = Field("Name", Text(""), default=None, per=WALL)
wall_along = Field("Along", Choice("", ("x", "y")), default=None, per=WALL)
wall_x, wall_y = _position("Centre x", WALL), _position("Centre y", WALL)
wall_length = Field("Length", size(u.LENGTH), default=None, per=WALL, usual=(0.6, 150), usual_us=(2, 500))
wall_t = Field("Thickness", size(u.SECTION), default=None, per=WALL, usual=(90, 800), usual_us=(3.5, 32))
wall_K = Field("Stiffness", size(u.STIFFNESS), default=None, per=WALL, usual=(0.3, 50_000))
wall_Vr = Field("Resistance", size(u.FORCE), default=None, per=WALL, usual=(10, 50_000))
WALL_COLUMNS = (wall_name, wall_along, wall_x, wall_y, wall_length, wall_t, wall_K, wall_Vr)
has_wall = any_of(*(column.given for column in WALL_COLUMNS))
WALL.used = wall_along.given


def reach(axis: str) -> Expression:
    """How far a wall extends along an axis, from its centre."""
    return when(wall_along.is_(axis) & wall_length.given, wall_length / 2, 0)


def _inside(centre: Field, axis: str, plan: Field) -> Rule:
    fits = abs(centre - plan / 2) + reach(axis) <= plan * (0.5 + _ROUNDING)
    return Rule(centre, ~has_wall | (centre.given & fits), "given, with the whole wall inside the plan")


wall_rules = [
    Rule(wall_along, ~has_wall | wall_along.given, "x or y; or clear the whole row"),
    Rule(wall_length, ~has_wall | wall_length.given, _GIVEN),
    _inside(wall_x, "x", f.plan_L),
    _inside(wall_y, "y", f.plan_B),
    Rule(wall_t, ~has_wall | wall_t.given | wall_K.given, "given, unless the stiffness is"),
    Rule(
        f.E_wall,
        f.E_wall.given | ~any_of(*(wall_t.given & ~wall_K.given).each(WALL)),
        "given, unless every wall has its stiffness",
    ),
    Rule(
        f.design_method,
        ~f.design_method.is_("inertia") | ~any_of(*(wall_K.given & ~wall_t.given).each(WALL)),
        "another method, since inertia needs every wall's thickness",
    ),
]

OPENINGS = Section("Openings", sheet=PLAN)
opening_from_x, opening_to_x = _position("From x", OPENING), _position("To x", OPENING)
opening_from_y, opening_to_y = _position("From y", OPENING), _position("To y", OPENING)
OPENING_COLUMNS = (opening_from_x, opening_to_x, opening_from_y, opening_to_y)
has_opening = any_of(*(column.given for column in OPENING_COLUMNS))
OPENING.used = has_opening


def _edges(start: Field, end: Field, plan: Field) -> list[Rule]:
    fits = (end > start.otherwise(0)) & (end <= plan * (1 + _ROUNDING))
    cuts = start.given & end.given & (start <= 0) & (end >= plan)
    return [
        Rule(start, ~has_opening | start.given, _GIVEN),
        Rule(end, ~has_opening | (end.given & fits), f"beyond {start.title}, and inside the plan"),
        Rule(end, ~cuts, "short of the far edge, or the opening cuts the floor"),
    ]


opening_rules = [*_edges(opening_from_x, opening_to_x, f.plan_L), *_edges(opening_from_y, opening_to_y, f.plan_B)]

SECTIONS = declared(globals())

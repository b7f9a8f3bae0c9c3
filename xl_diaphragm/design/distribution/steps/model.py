"""The walls and the openings, as the functions take them."""

from xl_diaphragm.base import units as u
from xl_diaphragm.design.declare.expressions import (
    BLANK,
    columns,
    fx,
    per,
    total,
    when,
)
from xl_diaphragm.design.declare.rows import Step
from xl_diaphragm.design.declare.sections import Section, declared
from xl_diaphragm.design.distribution import fields as f
from xl_diaphragm.design.distribution import tables as t
from xl_diaphragm.design.distribution.tables import OPENING, WALL

WALLS = Section("Walls as modelled", sheet=t.WALLS_SHEET, since=3)
model_x = Step("x", t.wall_x, decimals=2)
model_K = Step("K", t.wall_K.otherwise(fx.WALL_K(f.h_s, t.wall_length, t.wall_t, f.E_wall, f.fixity)), decimals=1)
model_y = Step("y", t.wall_y, decimals=2)
model_along = Step("Along", t.wall_along)
model_length = Step("Length", t.wall_length, decimals=2)
model_I = Step("I", when(t.wall_t.given, t.wall_t * t.wall_length**3 / 12, BLANK), shown_in=u.INERTIA, scientific=True)
model_name = Step("Wall", t.wall_name.otherwise(per(WALL, *(place.code for place in WALL.places))))
WALL_COLUMNS = (model_x, model_K, model_y, model_along, model_length, model_I, model_name)
wall_model = Step("Walls as modelled", columns(WALL, *WALL_COLUMNS))

OPENINGS = Section("Openings", sheet=t.SKETCH)
opening_model = Step("Openings", columns(OPENING, *t.OPENING_COLUMNS))
cut_x = Step("Openings along x", total(when(t.has_opening, t.opening_to_x - t.opening_from_x, 0.0), OPENING))
cut_y = Step("Openings along y", total(when(t.has_opening, t.opening_to_y - t.opening_from_y, 0.0), OPENING))

SECTIONS = declared(globals())

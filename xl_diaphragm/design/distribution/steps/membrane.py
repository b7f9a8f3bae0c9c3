"""The floor as a membrane with its openings, and the wall forces by every method."""

from xl_diaphragm.base import units as u
from xl_diaphragm.design.declare.expressions import (
    BLANK,
    body,
    cell,
    column,
    fx,
    largest,
    when,
)
from xl_diaphragm.design.declare.rows import Note, Step
from xl_diaphragm.design.declare.sections import Section, declared
from xl_diaphragm.design.distribution import fields as f
from xl_diaphragm.design.distribution.steps.model import opening_model, wall_model
from xl_diaphragm.design.distribution.steps.torsion import Ax, direction
from xl_diaphragm.design.distribution.tables import WALL
from xl_diaphragm.mechanics.comparison import METHODS

FORCE_COLUMNS = ("wall", *METHODS, "accidental", "envelope", "governing")
"""Those of DIST_COMPARE."""
TILES_X, TILES_Y = 20, 10
_UNUSED, _PLANE_STRESS = "Blank if it does not apply", "Plane stress"

MEMBRANE = Section("Membrane: the floor with its openings")
t_model = Step("Slab thickness in the model", when(f.is_slab, f.t_slab, BLANK), symbol="t", equation=_UNUSED)
E_model = Step("Slab modulus in the model", when(f.is_slab, f.E_slab, BLANK), symbol="E_c", equation=_UNUSED)
G_model = Step("Deck stiffness in the model", when(f.is_slab, BLANK, f.G_prime), symbol="G'", equation=_UNUSED)
_MODEL = (f.F, f.plan_L, f.plan_B, wall_model, G_model, f.A_chord, t_model, E_model, opening_model, direction)
_MATERIALS = {"E": f.E_chord, "nu": f.nu}
_PEAKS = fx.MEMBRANE_PEAKS(*_MODEL, **_MATERIALS)


def _peak(row: int, title: str, symbol: str, equation: str, unit: u.Dimension) -> Step:
    return Step(title, cell(_PEAKS, row, 2, unit), symbol=symbol, equation=equation, clause=_PLANE_STRESS)


deflection = _peak(1, "Largest displacement", "Δ", "From the ground", u.DEFLECTION)
unit_shear = _peak(2, "Largest unit shear in a section", "v_s", "Slab: across a strip, or along a wall", u.UNIT_SHEAR)
unit_shear_at = _peak(3, "Its position across the load", "", "", u.LENGTH)
chord_force = _peak(4, "Largest chord force", "N", "Chords and trimmers", u.FORCE)
span = _peak(5, "Most flexible bay or overhang", "", "Largest Δ_D/Δ_B", u.LENGTH)
delta_B = _peak(6, "Mean drift of its walls", "Δ_B", "V / K", u.DEFLECTION)
delta_D = _peak(7, "Its own deflection", "Δ_D", "From the line of its walls", u.DEFLECTION)
opening_ratio = _peak(8, "Openings over the plan's area", "", "", u.NONE)
longest_span = _peak(9, "Longest span", "L_d", "An overhang counts twice", u.LENGTH)

# The Membrane and Walls sheets hold these tables.
shear_map = Step("Unit shear in the floor", fx.MEMBRANE_SHEAR(*_MODEL, **_MATERIALS, tiles_x=TILES_X, tiles_y=TILES_Y))
shear_tiles = Step("Its tiles", body(shear_map, u.UNIT_SHEAR))
forces = Step(
    "Wall forces by every method",
    fx.DIST_COMPARE(*_MODEL, **_MATERIALS, accidental=f.accidental, Ax=Ax, header=False, rows=len(WALL.places)),
)


def _forces_by(method: str) -> Step:
    return Step(f"Wall forces, {method}", column(forces, FORCE_COLUMNS.index(method) + 1, u.FORCE))


V_tributary, V_rigid, V_membrane = _forces_by("tributary"), _forces_by("rigid"), _forces_by("membrane")

tile_shear = Step(
    "Largest unit shear in a tile", largest(shear_tiles), symbol="v_t", equation="Membrane sheet", clause=_PLANE_STRESS
)


def _against(method: str, by_hand: Step) -> Step:
    difference, equation = fx.DIST_DIFFERENCE(by_hand, V_membrane), "Σ |V − V_{FE}| / Σ |V|"
    return Step(f"Wall forces against {method}", difference, equation=equation, clause="Bahar Eq. 1", decimals=1)


rigid_error, tributary_error = _against("rigid", V_rigid), _against("tributary", V_tributary)
limits = Note("The membrane has no accidental torsion. Collectors and the corners of openings need their own design.")

SECTIONS = declared(globals())

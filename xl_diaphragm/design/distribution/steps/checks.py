"""Each wall against its resistance, and the checks of the floor."""

from itertools import accumulate

from xl_diaphragm.base import units as u
from xl_diaphragm.design.declare.expressions import (
    BLANK,
    NOT_CHECKED,
    Expression,
    cell,
    largest,
    nothing,
    per,
    total,
    when,
    worst,
)
from xl_diaphragm.design.declare.rows import Check, Step
from xl_diaphragm.design.declare.sections import Section, declared
from xl_diaphragm.design.distribution import fields as f
from xl_diaphragm.design.distribution import tables as t
from xl_diaphragm.design.distribution.fields import LOAD
from xl_diaphragm.design.distribution.steps import membrane
from xl_diaphragm.design.distribution.steps.membrane import FORCE_COLUMNS, forces
from xl_diaphragm.design.distribution.steps.model import model_name
from xl_diaphragm.design.distribution.tables import WALL
from xl_diaphragm.mechanics.comparison import METHODS, TWISTING

EACH_WALL = Section("Wall check", sheet=t.WALLS_SHEET, since=3)
checked_name = Step("Wall", model_name)
# The tables of forces leave out the unused rows.
checked_number = Step("Number", per(WALL, *accumulate(when(t.wall_along.given, 1, 0).each(WALL))), decimals=0)


def _force(method: str) -> Expression:
    return cell(forces, checked_number, FORCE_COLUMNS.index(method) + 1, u.FORCE)


def _chosen() -> Expression:
    found = _force("envelope")
    for method in METHODS:
        found = when(f.design_method.is_(method), _force(method), found)
    return abs(found) + when(f.design_method.is_(*TWISTING), _force("accidental"), 0)


def _combined(force: Expression) -> Expression:
    one, other = force.each(LOAD)
    return largest(one + f.orthogonal * other, other + f.orthogonal * one)


checked_V = Step("V", _chosen(), decimals=1)
checked_Vf = Step("Vf", _combined(checked_V), decimals=1)
checked_Vr = Step("Vr", t.wall_Vr.otherwise(nothing("none")), decimals=1)
checked_use = Check("Vf / Vr", when(t.wall_Vr.given, checked_Vf / t.wall_Vr, NOT_CHECKED), in_verdict=False)
checked_Vm = Step("Vm", _combined(abs(_force("membrane"))), decimals=1)
checked_shortfall = Step("Vm / Vf", when(checked_Vf > 0, checked_Vm / checked_Vf, BLANK), decimals=2)
checked_overload = Step("Vm / Vr", when(t.wall_Vr.given, checked_Vm / t.wall_Vr, BLANK), decimals=2)
_ANY_CHECKED = total(checked_use, WALL) > 0


def _most_used() -> Expression:
    found: Expression | str = "none"
    for name, use in zip(model_name.each(WALL)[::-1], checked_use.each(WALL)[::-1], strict=True):
        found = when(use.given & (use >= largest(0, *checked_use.each(WALL))), name, found)
    return when(_ANY_CHECKED, found, "none")


CHECKS = Section("Checks")
governing_wall = Step("Most heavily used wall", _most_used(), equation="Walls sheet")
wall_utilisation = Check(
    "Wall shear", when(_ANY_CHECKED, worst(checked_use, WALL), nothing("no resistance")), equation="V_f / V_r"
)
shear_check = Check(
    "Diaphragm shear",
    f.floor_factor * largest(membrane.unit_shear, membrane.tile_shear) / f.v_r,
    equation="Ω max(v_s, v_t) / v_r",
)
chord_check = Check(
    "Chord force",
    when(f.A_chord.given & f.N_r.given, f.floor_factor * membrane.chord_force / f.N_r, NOT_CHECKED),
    equation="Ω N / N_r",
)
drift = Step("Design displacement", f.drift_factor * membrane.deflection, symbol="Δ_T", equation="C Δ")
drift_allowed = Step(
    "Allowed displacement", f.drift_limit * f.h_s, shown_in=u.DEFLECTION, symbol="Δ_a", equation="θ_{max} h_s"
)
drift_check = Check("Drift", drift / drift_allowed, equation="Δ_T / Δ_a")

SECTIONS = declared(globals())

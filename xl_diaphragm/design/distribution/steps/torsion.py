"""The floor as a rigid body."""

from xl_diaphragm.base import units as u
from xl_diaphragm.design.declare.expressions import (
    cell,
    fx,
    once_read,
    per,
    when,
)
from xl_diaphragm.design.declare.rows import Step
from xl_diaphragm.design.declare.sections import Section, declared
from xl_diaphragm.design.distribution import fields as f
from xl_diaphragm.design.distribution.fields import LOAD
from xl_diaphragm.design.distribution.steps.model import opening_model, wall_model

_MANUAL, _AMPLIFIED = "Manual Fig. 7-50", "ASCE 7 12.8.4.3"

TORSION = Section("Rigid floor: torsion")
# Every result follows from this one, so none stands while an input is bad.
direction = Step("Axis of the load", once_read(per(LOAD, "y", "x")))
width = Step("Size across the load", per(LOAD, f.plan_L, f.plan_B), symbol="D", equation="L or B")
_RIGID = fx.DIST_TORSION(f.F, f.plan_L, f.plan_B, wall_model, opening_model, direction, f.accidental)


def _result(
    row: int,
    title: str,
    symbol: str,
    equation: str,
    unit: u.Dimension,
    clause: str = _MANUAL,
    decimals: int | None = None,
) -> Step:
    return Step(title, cell(_RIGID, row, 2, unit), symbol=symbol, equation=equation, clause=clause, decimals=decimals)


mass_centre = _result(1, "Centre of mass, across the load", "c_m", "Centroid of the net area", u.LENGTH)
rigidity_centre = _result(2, "Centre of rigidity", "c_r", "Σ K c / Σ K", u.LENGTH)
eccentricity = _result(3, "Calculated eccentricity", "e", "c_m − c_r", u.LENGTH, decimals=3)
J = Step(
    "Torsional stiffness, per radian",
    cell(_RIGID, 4, 2, u.MOMENT),
    symbol="J",
    equation="Σ K d^2, all walls",
    clause=_MANUAL,
    scientific=True,
)
M_T = _result(5, "Calculated torsion", "M_T", "F e", u.MOMENT, decimals=1)
M_A = _result(6, "Accidental torsion", "M_A", "F e_a", u.MOMENT, decimals=1)
delta_max = _result(7, "Larger end displacement", "δ_{max}", "Under F and M_T ± M_A", u.DEFLECTION, _AMPLIFIED)
delta_avg = _result(8, "Mean end displacement", "δ_{avg}", "Under the same load", u.DEFLECTION, _AMPLIFIED)
Ax = Step(
    "Torsional amplification",
    when(f.amplify, cell(_RIGID, 9, 2, u.NONE), 1),
    symbol="A_x",
    equation="1 ≤ (δ_{max} / 1.2 δ_{avg})^2 ≤ 3",
    clause=_AMPLIFIED,
)

SECTIONS = declared(globals())

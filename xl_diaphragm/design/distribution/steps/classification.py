"""Rigid or flexible under each code, and the limits on the span."""

from xl_diaphragm.design.declare.expressions import (
    Expression,
    fx,
    least,
    per,
)
from xl_diaphragm.design.declare.rows import Check, Note, Step
from xl_diaphragm.design.declare.sections import Section, declared
from xl_diaphragm.design.distribution import fields as f
from xl_diaphragm.design.distribution.fields import LOAD
from xl_diaphragm.design.distribution.steps.membrane import delta_B, delta_D, longest_span, opening_ratio
from xl_diaphragm.design.distribution.steps.model import cut_x, cut_y
from xl_diaphragm.design.distribution.steps.torsion import width

CLASSIFICATION = Section("Classification")
depth = Step("Depth along the load", per(LOAD, f.plan_B, f.plan_L), symbol="B_d", equation="B or L")
ratio = Step("Deflection over drift", delta_D / delta_B, equation="Δ_D / Δ_B")
cut_length = Step(
    "Openings along the span",
    least(longest_span, width, per(LOAD, cut_x, cut_y)),
    symbol="X",
    equation="Sum of all, at most L_d",
    clause="NZS 1170.5",
)
cut_width = Step(
    "Openings across the depth",
    least(depth, per(LOAD, cut_y, cut_x)),
    symbol="Y",
    equation="Sum of all, at most B_d",
    clause="NZS 1170.5",
)


def described_for(code: str) -> tuple[Expression, ...]:
    """The arguments of DIAPH_CLASSIFY. Two codes limit the proportions of the whole plan, not of one span."""
    span = width if code in ("Eurocode 8", "RPA") else longest_span
    floor = f.floor_type, f.wall_system, f.irregular
    return delta_B, delta_D, span, depth, opening_ratio, *floor, cut_length, cut_width


def _class(code: str, clause: str = "Bahar Table 2") -> Step:
    return Step(code, fx.DIAPH_CLASS(code, *described_for(code)), equation="Reasons: Membrane sheet", clause=clause)


class_ASCE = _class("ASCE 7", "ASCE 7 12.3.1")
class_FEMA = _class("FEMA 356")
class_Eurocode = _class("Eurocode 8")
class_NZS = _class("NZS 1170.5")
class_RPA = _class("RPA")
span_ratio = Check(
    "Span and proportions over limits",
    fx.DIAPH_SPAN_CHECK(longest_span, depth, class_FEMA, f.wall_material),
    equation="For the FEMA 356 class",
    clause="Manual Table 7-24",
)
proportions = Note("Proportions are those of the longest span; for Eurocode 8 and RPA, those of the whole plan.")

SECTIONS = declared(globals())

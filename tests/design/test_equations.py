"""The equation printed beside a step is a second statement of its formula, so the two must agree on any building."""

import math
from contextlib import suppress

import pytest

from tests.design.varied import varied_buildings
from xl_diaphragm.books.templates.declared.equations import readings as read_equation
from xl_diaphragm.design.api import METHODS, design_building
from xl_diaphragm.design.declare.axes import cases_of
from xl_diaphragm.design.declare.evaluation import compiled
from xl_diaphragm.design.declare.rows import Step

# Each has a branch that its equation gives in words, such as "or as entered".
PARTLY_IN_WORDS = {
    "nbcc": """
        snow Sr acting stiffness inertia V multiplier V_wall u_zone_wind brace_compression eave_Cr collector_use
        beam_use chord_axial chord_use net_credit net_Tr u_net_section wind_Sf_design u_height
    """,
    "us": "Fpx_traditional F_tie F_p chord_resistance theta_allowed Cs_by_two_periods u_height",
}


def agrees(readings, values, wanted):
    for reading in readings:
        with suppress(TypeError, ArithmeticError):  # a term of this branch is blank
            if math.isclose(reading(values), wanted, rel_tol=1e-7, abs_tol=1e-12):
                return True
    return False


@pytest.mark.parametrize("name, fewest", [("nbcc", 240), ("us", 125)])
def test_each_step_equals_its_printed_equation_on_varied_buildings(name, fewest):
    method = METHODS[name]
    designs = [design_building(method.read(cells)).values for cells in varied_buildings(method, 24)]
    found = {}
    for step in method.rows(Step):
        for case in cases_of(step.axes):
            readings, label = (
                [compiled(x.value.resolved(case)) for x in read_equation(method, step, case)],
                step.label(case),
            )
            if seen := [agrees(readings, each, each[label]) for each in designs if readings and each[label]]:
                found[label] = (any if step.name in PARTLY_IN_WORDS[name].split() else all)(seen)
    assert [label for label, holds in found.items() if not holds] == []
    assert len(found) >= fewest

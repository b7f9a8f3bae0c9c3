"""Round and rectangular tubes as a building's braces."""

import math

import pytest
from pytest import approx

from tests.buildings import NO_MEMBERS, as_range, cells
from tests.support import report
from xl_diaphragm import design_building, read_building, udfs
from xl_diaphragm.design.nbcc.history.laws import brace_model
from xl_diaphragm.design.nbcc.history.model import model_of


def design(**changes):
    return design_building(read_building(cells(**changes)))


@pytest.mark.parametrize(("name", "A", "r"), [("HSS114x6.4", 2154, 38.2), ("HSS152x102x9.5", 4240, 39.2)])
def test_a_named_tube_is_designed_as_one_given_by_its_properties(name, A, r):
    named = design(brace_NS=name).direction("NS")
    given = design(brace_NS=None, brace_A_NS=A, brace_r_NS=r, brace_hollow=True).direction("NS")
    for step in ("KLr", "V", "Tu", "Cu", "u_brace_strength", "u_drift"):
        assert getattr(named, step) == approx(getattr(given, step), rel=0.003), step


@pytest.mark.parametrize(
    ("changes", "ratio", "limit"),
    [
        ({"brace_NS": "HSS168x6.4"}, 26.5, 10_000 / 345),
        ({"brace_NS": "HSS168x6.4", "brace_grade": "A500", "dt_stocky": 9000}, 26.5 / 0.9, 9000 / 345),
        ({"brace_NS": "HSS168x6.4", "system": "CC CBF T/C"}, 26.5, 23_000 / 345),
        ({"brace_NS": "HSS114x6.4"}, 18, (10_000 + 30 * (4970 / 38.23 - 100)) / 345),
        ({"brace_NS": "HSS203x152x6.4"}, 28, 330 / math.sqrt(345)),
    ],
)
def test_each_shape_has_its_own_limit_on_the_wall(changes, ratio, limit):
    assert design(**changes).direction("NS").u_brace_wall == approx(ratio / limit, rel=1e-4)


def test_selection_takes_any_shape_from_a_list():
    names = "HSS114x6.4; HSS141x6.4; HSS152x102x9.5; HSS203x203x13"
    chosen = report(udfs.BUILDING_SELECT(as_range(cells(**NO_MEMBERS, brace_list=names))))
    assert chosen["brace_NS"] == "HSS141x6.4"


# CISC's Zy, A and ry of the rectangular tube; the round one's are those of an annulus.
@pytest.mark.parametrize(
    ("name", "Z", "A", "r"),
    [("HSS203x102x4.8", 111_000, 2760, 42.7), ("HSS114x6.4", (114.3**3 - 101.6**3) / 6, 2154, 38.23)],
)
def test_the_time_history_hinges_a_brace_at_its_own_plastic_moment(name, Z, A, r):
    found = design(brace_NS=name)
    model = model_of(found, "NS")
    law = brace_model(found.building, model)[1][0].constants(1e4)
    slenderness = model.response.KLr * model.response.radius * 1000 / r / math.pi * math.sqrt(460 / 200_000)
    assert math.sqrt(law.hinge) * math.pi * slenderness == approx(Z / (A * r), rel=0.005)

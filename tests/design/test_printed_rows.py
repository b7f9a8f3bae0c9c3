"""Rows that the report prints and no later row uses, against the equation printed beside each."""

import math

import pytest
from pytest import approx

from tests.buildings import cells
from tests.design.test_chain import BUILDING, R
from xl_diaphragm import design_building, read_building


def designed(description):
    return design_building(read_building(description)).values


@pytest.mark.parametrize(
    ("changes", "category"),
    [({}, 3), ({"importance": "high"}, 4), ({"Sa_1p0": 0.305}, 5), ({"importance": "high", "edition": 2020}, 4)],
)
def test_the_least_slenderness_holds_from_the_fourth_category(changes, category):
    """IE S(0.2) is 0.595, or 0.77 at high importance; the fourth category begins above 0.75."""
    values, KLr = designed(BUILDING | changes | {"KLr_min": 110}), math.hypot(8000, 7000) / 2 / R
    assert values["category"] == category
    assert values["u_brace_slenderness_NS"] == approx(KLr / 200 if category == 3 else 110 / KLr, rel=1e-3)


@pytest.mark.parametrize("route", ["modal", "factors", "envelope"])
def test_the_forces_at_the_quarter_point_and_at_midspan(route):
    """At mu = 3 and alpha = 0, Mortazavi and Humar's parabolas give Mf = 1.28 and Vf = 1.46.

    The modal figures are those of a separate calculation for Vancouver T/C.
    """
    values = designed(cells(force_method=route))
    wall = values["Vu_wall_NS"]
    assert wall == approx(1933, rel=0.001)
    for at, design, static, factors, modal in (
        ("quarter", "quarter_shear", wall / 2, 1.46 * 11 * 2 * wall / 32, 1227),
        ("midspan", "midspan_moment", wall * 74.4 / 4, 1.28 * 5 * 2 * wall * 74.4 / 32, 41290),
    ):
        printed = {each: values[f"{at}_{each}_NS"] for each in ("static", "factors", "modal")}
        assert (printed["static"], printed["factors"]) == approx((static, factors))
        assert printed["modal"] == approx(modal, rel=0.01)
        assert values[f"{design}_NS"] == approx(printed.get(route, max(printed.values())))


@pytest.mark.parametrize(("system", "acting"), [("MD CBF T/C", 6), ("MD CBF T/O", 3)])
def test_the_geometry_of_three_bays_of_8_by_7_m(system, acting):
    values = designed(BUILDING | {"system": system})
    printed = [values[f"{name}_NS"] for name in ("acting", "diagonal", "cosine", "T_empirical")]
    assert printed == approx([acting, 113**0.5, 8 / 113**0.5, 0.035 * 7 + 0.004 * 90])

"""Chevrons, piers and mixed lines, each against a derivation from the description alone."""

import math
import re

import pytest
from pytest import approx

from tests.design.ordinary import HAZARD, SITES
from xl_diaphragm import design_building, read_building

PLAN = dict(zip(HAZARD, SITES["Vancouver"], strict=True)) | {
    "name": "By hand",
    "edition": 2015,
    "site_class": "C",
    "sizing": "code",
    "system": "MD CBF T/C",
    "plan_L": 80,
    "plan_B": 40,
    "hn": 6,
    "dead_load": 1.0,
    "snow_load": 2.0,
    "q_wind": 0.3,
    "wind_openings": "uneven",
    "joist_spacing": 1.8,
    "W_walls_NS": 240,
    "W_walls_EW": 120,
    "bays_NS": 2,
    "bay_width_NS": 8,
    "bays_EW": 2,
    "bay_width_EW": 8,
}
THREE = PLAN | {"lines_NS": 3, "position_NS_line2": 30}
BY_K = {"system": "EBF", "K": 100, "Vr": 5000}
WALLS = PLAN | {"system_NS": "CC concrete wall", "bays_NS": None, "bay_width_NS": None}
WALLS |= {"wall_t_NS": 200, "wall_strength_NS": 30, "pier_length_NS_1": 6, "piers_NS_1": 2, "pier_length_NS_2": 3}
ROOF = (1.0 + 0.25 * 2.0) * 80 * 40
# Of a wall's 15 m of piers, the upper half at 24 kN/m³. They replace 15 m of 80 m of cladding.
PIERS, REPLACED = 24 * 0.2 * 15 * 3, 120 * 15 / 80


def designed(description):
    return design_building(read_building(description))


def on_line_2(**fields):
    return {re.sub(r"(_\d)?$", r"_NS_line2\1", label, count=1): cell for label, cell in fields.items()}


@pytest.mark.parametrize(("gap", "halves"), [(0, 2), (8, 1)])
def test_a_chevrons_beam_and_columns_take_its_unbalanced_force(gap, halves):
    """The brace is light enough to yield before the limit on RdRo. Its compression falls to 0.2 Tu."""
    chevron = on_line_2(bracing="chevron", brace_A=1500, brace_r=60, bay_gap=gap)
    values = designed(THREE | chevron | {"brace_hollow": True}).values
    Tu, sine = 1500 * 460 / 1000, 6 / math.hypot(4, 6)
    apex = (Tu - 0.2 * Tu) * sine
    roof = (1.0 + 0.25 * 2.0) * 12  # 6 m on each side
    assert values["unbalanced_NS_line2"] == approx(apex)
    assert values["chevron_moment_NS_line2_E"] == approx(apex * 8 / 4 + roof * 8**2 / 8)
    assert not values["line_shared_NS_line2"]
    assert values["column_axial_NS_line2_E"] == approx(roof * 8 + halves * apex / 2)


def test_piers_replace_their_share_of_the_wall_weight():
    building = read_building(WALLS)
    assert building.W_NS == building.W_EW == approx(ROOF + 240 + 120 + 2 * (PIERS - REPLACED))
    assert building.W_roof_NS == approx(ROOF + 240)
    assert building.W_roof_EW == approx(ROOF + 120 + 2 * (PIERS - REPLACED))


def test_piers_share_their_walls_shear_as_cantilevers():
    values = designed(WALLS | {"Vr_NS": 3000}).values
    # With G = 0.4 E, a pier's flexibility is (4 r³ + 3 r) / (E t), where r is its height over its length.
    long, short = (1 / (4 * r**3 + 3 * r) for r in (1, 2))
    coefficient = values["V_NS"] / values["W_NS"]
    assert 0.425 / 1.95 < coefficient <= 0.754 / 1.95 + 1e-9
    at_the_top = 0.55 * coefficient * (ROOF + 360 + 2 * (PIERS - REPLACED)) + 0.5 * 0.005 * ROOF
    for group, length, stiffness in ((1, 6, long), (2, 3, short)):
        force = at_the_top * stiffness / (2 * long + short)
        assert values[f"pier_shear_NS_{group}"] == approx(force + coefficient * PIERS * length / 15)
        assert values[f"pier_overturning_NS_{group}"] == approx(force * 6)
    assert values["u_wall_NS"] == approx((at_the_top + coefficient * PIERS) / 3000)


@pytest.mark.parametrize(("system", "Rd", "Ro"), [("EBF", 3.0, 1.3), ("CC masonry wall", 1.5, 1.5)])
def test_the_lowest_RdRo_governs_its_own_direction(system, Rd, Ro):
    """Both periods are short enough for the cap on V, which is at S(0.5)."""
    values = designed(THREE | on_line_2(**BY_K | {"system": system})).values
    assert (values["Rd_used_NS"], values["Ro_used_NS"]) == approx((Rd, Ro))
    assert values["V_NS"] == approx(0.754 * (ROOF + 360) / (Rd * Ro))
    assert values["V_EW"] == approx(0.754 * (ROOF + 360) / 3.9)


@pytest.mark.parametrize(
    ("changes", "period"),
    [
        ({}, 0.035 * 6 + 0.004 * 30),
        ({"position_NS_line2": 60}, 0.035 * 6 + 0.004 * 20),
        ({"position_NS_line3": 75}, 0.035 * 6 + 0.004 * 30),
        (on_line_2(**BY_K | {"system": "CC masonry wall"}), 0.05 * 6**0.75 + 0.004 * 30),
    ],
)
def test_the_period_follows_the_shortest_span_and_no_overhang(changes, period):
    """NBC 4.1.8.11.(4). The deck is so soft that the computed period is past its cap."""
    values = designed(THREE | changes | {"deck_Sr_1": 40, "deck_G_prime_1": 0.8}).values
    assert (values["T_empirical_NS"], values["Ta_NS"]) == approx((period, 1.5 * period))

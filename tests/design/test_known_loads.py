"""A selected member carries every load that it is known to carry. The expected values are worked by hand."""

import math

import pytest

from tests.design.ordinary import HAZARD, SITES
from tests.design.test_verdict import design
from xl_diaphragm import udfs
from xl_diaphragm.design.nbcc.select.decks import decks_of

VICTORIA = dict(zip(HAZARD, SITES["Victoria"], strict=True))
# So squat that the limit on RdRo, and not the braces, sets the forces.
SQUAT = {"brace_NS": "HSS152x152x9.5", "brace_EW": "HSS152x152x9.5", "K_B_factor_NS": 1, "K_B_factor_EW": 1}
DECK = {"deck_t_1": 1.21, "deck_pattern_1": 9, "deck_spacing_1": 150, "chord_NS": "W360x64", "chord_EW": "W360x64"}


def test_the_frame_carries_the_walls_along_the_load_and_the_roof_does_not():
    heavy = SQUAT | DECK | {"W_walls_NS": 1100, "W_walls_EW": 800, "eccentricity": 0.05}
    hung, free = (design(**heavy, walls_in_plane=each).direction("EW") for each in (None, "themselves"))
    roof = (1.0 + 0.25 * 1.8) * 42 * 30
    assert (hung.W, free.W) == pytest.approx((roof + 1900, roof + 800))
    # Both periods are short, so the base shear follows the weight.
    assert hung.V / free.V == pytest.approx((roof + 1900) / (roof + 800))
    assert hung.Sf_max == pytest.approx(free.Sf_max) and hung.collector_force > 1.3 * free.collector_force
    assert hung.design.warnings == []


def test_a_column_carries_the_wall_that_hangs_on_it():
    hung, free = (design(W_walls_NS=1100, walls_in_plane=each).values for each in (None, "themselves"))
    assert hung["column_gravity_EW_G"] - free["column_gravity_EW_G"] == pytest.approx(1.25 * 1100 / 42 * 6)


def test_a_column_carries_the_wind_from_its_girts():
    girts = dict(zip(HAZARD, SITES["Winnipeg"], strict=True)) | {"hn": 7, "column_Lu_NS": 1.75, "system": "CC CBF T/O"}
    p, inside = 0.45 * 0.7**0.2, 0.45 * 0.6**0.2
    inward = 1.8 - 0.5 * math.log(42) / math.log(50)
    moment = 1.4 * (inward * p + 2 * 0.45 * inside) * 6 * 7**2 / 8
    selected = design(**girts).direction("NS")
    assert selected.column_wind_moment == pytest.approx(moment)
    assert udfs.WSHAPE_Mr(selected.column.designation(), 345, 1.75) > moment
    light = design(**girts, column_NS="W150x13")
    assert light.verdict == "FAILS" and light.values["u_column_NS"] > moment / udfs.WSHAPE_Mr("W150x13", 345, 1.75)


def test_the_deck_carries_its_snow():
    deep = dict(zip(HAZARD, SITES["Winnipeg"], strict=True)) | {"snow_load": 3.0, "joist_spacing": 2.4, "q_wind": None}
    thin = design(**deep, deck_t_1=0.76)
    assert thin.values["deck_load_1"] == pytest.approx(1.25 * 1.0 + 1.5 * 3.0)
    assert (thin.verdict, thin.governing_check) == ("FAILS", "Deck in bending")
    assert min(deck.t for deck in decks_of(design(**deep).values)) > 0.001 and design(**deep).max_utilisation <= 1
    assert design(**deep, deck_t_1=0.76, checked_elsewhere="wind; deck bending").verdict == "OK"


def test_a_deck_from_a_makers_table_carries_its_snow_too():
    table = {"deck_table": "0.76|7|150|40|14; 1.52|9|150|60|25", "joist_spacing": 2.4}
    assert decks_of(design(**table, snow_load=3.0).values)[0].t == pytest.approx(0.00152)
    assert "joist_spacing" in design(**table | {"joist_spacing": None}).needs


def test_snow_drifts_against_a_parapet():
    found = design(snow_load=None, snow_Ss=2.0, snow_Sr=0.4, parapet=1.5).values
    peak = 0.67 * (0.43 * 2 + 2.2) * 1.5 + 0.4
    assert (found["zone_snow_1"], found["zone_snow_2"]) == pytest.approx((peak, 2.0))
    assert found["eave_load_NS_G"] == pytest.approx(4.25 * 6 + 1.5 * (peak - 2) * 3.35 * 1.5 / 2)
    assert design(snow_load=2.0, parapet=1.5).values["zone_snow_1"] == pytest.approx(0.67 * 4 * 1.5 + 1)
    assert udfs.NBCC_SNOW_PARAPET(2.3, 1.5, "high", 2, 0.4) == pytest.approx(1.15 * peak)


@pytest.mark.parametrize(("changes", "Cw"), [({}, 0.75), ({"terrain": "rough"}, 1), ({"parapet": 0.9}, 1)])
def test_only_an_exposed_roof_sheds_snow(changes, Cw):
    found = design(snow_load=None, snow_Ss=2.6, snow_Sr=0.4, snow_Cw=0.75, **changes)
    assert found.values["snow"] == pytest.approx(2.6 * 0.8 * Cw + 0.4)
    assert len(found.warnings) == (Cw == 1)


def test_an_eave_member_is_checked_in_shear_deflection_and_uplift():
    found = design(chord_EW="W310x39", eave_Lu_NS=1.5, eave_span_NS=9, dead_load=0.3, snow_load=1.0, q_wind=0.9).values
    sag = 5 * 1.0 * 6 * 9000**4 / (384 * 200_000 * 84.9e6)  # CISC's Ix
    assert udfs.WSHAPE_DEFLECTION("W310x39", 6, 9) == pytest.approx(sag, rel=0.01)
    assert found["u_eave_beam_NS"] == pytest.approx(sag / (9000 / 240), rel=0.01)
    assert found["eave_moment_NS_W"] == pytest.approx(found["uplift_edge"] * 6 * 9**2 / 8)
    assert udfs.WSHAPE_Vr("W310x39", 345) == pytest.approx(0.9 * 291 * 5.84 * 345 / 3**0.5 / 1000, rel=0.005)


@pytest.mark.parametrize("system", ["LD CBF T/C", "CC CBF T/O"])
@pytest.mark.parametrize("fasteners", [("weld", "button punch"), ("weld", "screw"), ("screw", "seam weld")])
def test_a_brittle_deck_takes_the_elastic_force(system, fasteners):
    plain = SQUAT | DECK | {"system": system, "walls_in_plane": "themselves", "eccentricity": 0.05}
    named = dict(zip(("frame_fastener", "lap_fastener"), fasteners, strict=True))
    for found, RdRo in ((design(**plain, **named).direction("NS"), 1), (design(**plain).direction("NS"), 1.3)):
        assert found.Sf_max * 30 == pytest.approx(0.55 * found.V * found.R_d * found.R_o / RdRo + found.N / 2)


def test_a_net_section_and_a_footings_weight_take_the_elastic_force():
    found = design(**SQUAT, **DECK, system="CC CBF T/O", eccentricity=0.05, brace_Ane_NS=3000).direction("NS")
    elastic = 0.55 * found.V * 1.5 * 1.3 + found.N / 2
    assert found.foundation_uplift == pytest.approx(elastic / 2 * 6.5 / 6)
    assert found.u_net_section == pytest.approx(elastic / 2 * math.hypot(6, 6.5) / 6 / (0.75 * 3000 * 1.2 * 0.345))


def test_the_fasteners_along_the_walls_and_a_joist_seat_are_reported():
    found = design(**VICTORIA)
    assert found.values["edge_spacing"] == decks_of(found.values)[0].spacing
    assert found.values["joist_seat_force_NS"] == pytest.approx(found.values["Vu_deck_NS"] / 30 * 1.8)


def test_a_roof_that_is_not_flexible_takes_the_codes_own_eccentricity():
    found = design(system="MD CBF T/O", plan_L=80, plan_B=18, W_walls_NS=520, W_walls_EW=120)
    flexible, stiff = found.directions
    assert flexible.ratio > 0.5 > stiff.ratio
    for each, share in ((flexible, 0.55), (stiff, 0.6)):
        assert each.V_wall == pytest.approx(share * each.V + each.N / 2)


def test_blank_materials_are_the_weaker_supplies():
    angle = design(system="CC CBF T/O", brace_A_NS=1500, brace_r_NS=20, chord_A_NS=4000, chord_KLr_NS=1e-3)
    assert angle.values["Tr_NS"] == pytest.approx(0.9 * 1500 * 0.3)
    assert angle.values["chord_resistance_NS"] == pytest.approx(0.9 * 4000 * 0.3)
    tube = design(brace_NS="HSS114x114x6.4").direction("NS")
    assert tube.area_design < 0.92 * tube.area and tube.Tu == pytest.approx(2638 * 0.46, rel=0.001)
    assert design(brace_NS="HSS114x114x6.4", brace_n=2.24).values["Cr_NS"] == tube.Cr


def test_the_bracing_deforms_no_more_than_rd_times_its_yield_drift():
    found = design(system="MD CBF T/O", plan_L=80, brace_NS="HSS76x76x4.8", K_B_factor_NS=1).direction("NS")
    assert found.flexible_rules
    # A tension-only bay yields when its diagonal has stretched by RyFy/E.
    at_yield = 460 / 200_000 * (6**2 + 6.5**2) / 6
    assert found.u_deformation == pytest.approx(found.delta_Ba / (3 * at_yield))

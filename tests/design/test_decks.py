"""A building's deck: its fasteners, its profile, a maker's table, and shear with uplift."""

import pytest

from tests.buildings import NO_DECK, NO_MEMBERS, cells, in_us
from xl_diaphragm import design_building, read_building, udfs
from xl_diaphragm.base.errors import InputError
from xl_diaphragm.design.nbcc.layout import ZONE
from xl_diaphragm.design.nbcc.select.decks import candidates, decks_of, fit_for_loads, largest_sway
from xl_diaphragm.design.nbcc.steps.deck_checks import u_zone_wind

EAST = cells("Montréal T/C", **NO_MEMBERS, q_wind=0.42, joist_spacing=1.8)
WELDED = {"frame_fastener": "weld", "lap_fastener": "button punch"}
SCREWED = {"frame_fastener": "screw", "lap_fastener": "screw"}
# Made up. The last row is for a longer span.
ROWS = [
    (0.76, 4, 600, 6.0, 3.0, 1.8),
    (0.76, 7, 300, 11.0, 9.0, 1.8),
    (0.91, 7, 300, 15.0, 13.0, 1.8),
    (0.91, 9, 150, 24.0, 15.0, 1.8),
    (0.76, 4, 900, 40.0, 9.0, 2.4),
]
TABLE = "; ".join("|".join(map(str, row)) for row in ROWS)
DECKS = {
    "welded": EAST | WELDED | {"edition": 2020, "frame_diameter": 16},
    "deep, US": in_us(
        EAST | SCREWED | {"deck_profile": "76x610", "fastener_head": 16, "screw_Pnvs": 8, "screw_Pnts": 12}
    ),
    "own profile": EAST
    | {"deck_profile": "other", "deck_depth": 51, "deck_cover": 914, "deck_pitch": 305, "deck_top_flat": 127}
    | {"deck_bottom_flat": 127, "lap_fastener": "seam weld", "fastener_phi": 0.6, "joist_t": 3.2},
    "table": EAST | {"deck_table": TABLE.replace("; ", "\n")},
    "table with fasteners": EAST
    | WELDED
    | {"deck_table": TABLE, "deck_table_phi": 0.65, "deck_pattern_1": 9, "deck_zones": 3},
    "lifted off": cells("Montréal T/C", q_wind=1.2, deck_Sr_2=9, deck_G_prime_2=4),
}


def designed(description):
    return design_building(read_building(description))


def omits(design, words):
    return any(words in text for text in design.not_checked)


def test_phi_follows_the_edition():
    """Hilti gives 0.55 under AISI S310-13 and -16, where CSA S136-07 has 0.60."""
    found = [designed(cells("Montréal T/C", edition=year)) for year in (2015, 2020)]
    assert [each.values["u_deck_NS"] for each in found] == pytest.approx([0.958, 1.045], abs=0.001)
    assert [each.values["phi_deck_wind"] for each in found] == [0.65, 0.75]


@pytest.mark.parametrize(
    ("changes", "high"),
    [
        ({"fastener_phi": 0.6}, False),
        ({"fastener_phi": 0.6, "edition": 2020}, True),
        ({"fastener_phi": 0.6, **WELDED}, True),
        ({"fastener_phi": 0.4, **WELDED}, False),
        ({"fastener_phi_wind": 0.75}, True),
    ],
)
def test_a_typed_phi_is_used_and_a_high_one_is_not_ok(changes, high):
    design = designed(cells(**changes))
    assert design.values["phi_deck"] == changes.get("fastener_phi", 0.6)
    assert any("phi" in label for label in design.needs) == high


@pytest.mark.parametrize(("joist_t", "known"), [(4.6, False), (4.8, True), (9.5, True), (9.8, False)])
def test_hiltis_figures_hold_for_a_range_of_supporting_steel(joist_t, known):
    assert ("deck_table" not in designed(cells(joist_t=joist_t)).needs) == known


def test_a_weld_to_thin_steel_is_not_ok():
    assert "deck_table" in designed(cells(**WELDED, joist_t=1.3)).needs


def test_a_welded_deck_by_hand():
    """1.21 mm, 36/7, 19.05 mm welds, and punches at 300 mm over three spans of 2 m."""
    values = designed(cells(**WELDED, deck_pattern_1=7, deck_spacing_1=300, joist_spacing=2)).values
    Pnf = 2.2 * 1.21 * (19.05 - 1.21) * 0.310
    beta = 20 * 0.4448 / Pnf + 8 * 1008 / 1296
    corner = 1 - 1.5 * (2 / 0.3048) / (240 * 0.0474**0.5)
    assert values["Sr_1"] == pytest.approx(0.50 * (beta - 2 * (1 - corner)) * Pnf / 6, rel=1e-4)


def test_Hilti_figures_are_not_mixed_with_others():
    values = designed(cells(lap_fastener="screw")).values
    assert values["correlation_1"] == 1 == designed(cells(deck_depth=38)).values["correlation_1"]
    assert values["frame_Pnf_1"] == pytest.approx(udfs.DECK_Pnf("pin", 1.21))


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        *(({"deck_t_1": t}, t != 0.91) for t in (0.76, 0.91, 1.21, 1.52)),
        ({"deck_t_1": 0.91, **SCREWED}, True),
        ({"deck_t_1": 0.91, "deck_t_2": 0.76}, True),
        ({"deck_Sr_1": 45}, False),
        (NO_DECK | {"deck_Sr_1": 45, "deck_G_prime_1": 30}, False),
    ],
)
def test_unconfirmed_fastener_figures_stand_beside_the_verdict(changes, said):
    design = designed(cells(**changes))
    assert omits(design, "fasteners' figures (unconfirmed)") == said
    assert not any("unconfirmed" in text for text in design.warnings)


def test_shear_with_uplift_by_hand():
    values = designed(cells("Montréal T/C", q_wind=0.42, deck_pattern_1=7)).values
    Tf, Tr = 1.1 * values["uplift_1"] * 2.48 * 0.1524, 0.40 * 1.5 * 0.76 * 12 * 0.310
    assert 0.3 < Tf / Tr < 1
    assert values["u_deck_uplift"] == pytest.approx(Tf / Tr)
    left = {"Pnf": (1 - Tf / Tr) * 1.590 * 4.44822, "Pns": 0.844 * 4.44822, "correlation": 1.121}
    Sr = udfs.DECK_Sr(0.76, 7, 119, 2.48, 0.65, 0.75, **left)
    assert values["u_zone_wind_NS_1"] == pytest.approx(max(values["wind_Sf_design_NS_1"] / Sr, Tf / Tr), rel=1e-5)


@pytest.mark.parametrize("fasteners", [{}, WELDED, SCREWED])
def test_more_wind_never_helps_and_in_the_end_fails(fasteners):
    buildings = (read_building(cells("Montréal T/C", **fasteners, q_wind=q / 20)) for q in range(1, 40))
    found = [building.u_zone_wind_NS_1 for building in buildings]
    assert found == sorted(found) and found[0] < 1 < found[-1]


@pytest.mark.parametrize("name", ["welded", "deep, US", "own profile", "table with fasteners"])
def test_the_quick_sieve_keeps_the_decks_that_carry_the_wind(name):
    values = read_building(DECKS[name]).values
    sway = largest_sway(values)
    for zone in ZONE.places[: values["zones_used"] : 2]:
        worst = {
            deck: max(values.changed(deck.steps(zone) | sway)[key] for key in u_zone_wind.all_keys(zone))
            for deck in candidates(values, zone)
        }
        kept = list(fit_for_loads(values, zone))
        assert kept == [deck for deck in worst if worst[deck] <= 1] or worst[kept[0]] == min(worst.values()) > 1


@pytest.mark.parametrize("fasteners", [{}, SCREWED, WELDED | {"lap_fastener": "screw"}])
@pytest.mark.parametrize(("profile", "width"), [("38x914", "36/"), ("76x610", "24/"), ("76x610 N", "24/")])
def test_a_selected_deck_passes_when_it_is_typed_back(fasteners, profile, width):
    description = EAST | fasteners | {"deck_profile": profile, "fastener_head": 16}
    design = designed(description)
    assert all(deck.pattern.startswith(width) for deck in decks_of(design.values))
    members = {line.label: line.value for line in design.members("SI")}
    typed = {f"brace{each}": members[f"brace{each}"] for each in ("_NS", "_EW")}
    for zone, deck in enumerate(decks_of(design.values), 1):
        typed |= {f"deck_t_{zone}": 1000 * deck.t, f"deck_pattern_{zone}": deck.pattern}
        typed[f"deck_spacing_{zone}"] = 1000 * deck.spacing
    again = designed(description | typed)
    assert again.utilisations == pytest.approx(design.utilisations)
    assert max(again.values["u_deck_NS"], again.values["u_deck_EW"]) <= 1
    assert omits(design, "profile") == (profile != "38x914")


def test_a_deck_is_the_lightest_row_of_the_table_that_works():
    design = designed(DECKS["table"] | {"deck_zones": 1})
    assert design.values["deck_names"] == "0.91-36/7-300" and design.values["u_deck_NS"] <= 1
    assert (design.values["Sr_1"], design.values["G_zone_1"]) == pytest.approx((15, 13_000))
    assert designed(DECKS["table"] | {"deck_t_1": 0.76}).values["u_deck_NS"] > 1
    assert "frame_fastener" in design.needs and design.values["u_deck_uplift"] is None
    assert not omits(design, "unconfirmed")


def test_a_table_printed_for_wind_is_brought_to_the_earthquake_factor():
    design = designed(DECKS["table with fasteners"])
    values = design.values
    assert (values["Sr_1"], values["Sr_wind_1"]) == pytest.approx((24 * 0.50 / 0.65, 24 * values["shear_left_1"]))
    assert not omits(design, "uplift") and values["u_deck_uplift"] > 0


@pytest.mark.parametrize(
    ("changes", "label", "words"),
    [
        ({"frame_fastener": "weld"}, "lap_fastener", "unless the frame fasteners are Hilti"),
        (WELDED | {"frame_diameter": 0.75}, "frame_diameter", "from 9.5 to 32 mm"),
        (SCREWED | {"lap_size": 10}, "lap_size", "from 2.1 to 6.4 mm"),
        ({"deck_Fy": 345}, "deck_Fy", "tensile strength"),
        ({"joist_t": 2}, "joist_t", "under pins"),
        ({"screw_Pnvs": 8}, "screw_Pnts", "given with"),
        ({"deck_profile": "other", "deck_depth": 51}, "deck_cover", "deck_profile is other"),
        ({"deck_profile": "76x610"}, "deck_pattern_1", "fits the panel"),
        ({"deck_profile": "76x610", "deck_pattern_1": "36/7"}, "deck_pattern_1", "fits the panel"),
        ({"deck_pitch": 200}, "deck_pitch", "whole number of flutes"),
        ({"deck_depth": 3}, "deck_depth", "from 12 to 120 mm"),
        ({"deck_top_flat": 140}, "deck_top_flat", "less the bottom flat"),
        ({"deck_table": TABLE, "joist_spacing": 1.8}, "deck_table", "matches deck_t_1"),
        (NO_DECK | {"deck_table": TABLE, "joist_spacing": 3}, "deck_table", "joist_spacing"),
        (NO_DECK | {"deck_table": "0.76|4|600|850|3"}, "deck_table", "row 1, Sr"),
        (NO_DECK | {"deck_table": "0.76|4|600|8|3", "deck_table_phi": 0.65}, "frame_fastener", "sets φ"),
    ],
)
def test_a_fault_names_its_field(changes, label, words):
    with pytest.raises(InputError, match=words) as raised:
        read_building(cells(**changes))
    assert raised.value.label == label


def test_a_high_Fu_beside_the_default_Fy_is_refused_where_a_weld_would_gain_by_it():
    with pytest.raises(InputError, match="two thirds") as refused:
        read_building(cells(**WELDED, deck_Fu=550))
    assert refused.value.label == "deck_Fy"
    with pytest.raises(InputError, match="two thirds"):
        udfs.DECK_Tr("weld", 0.76, Fu=550)
    assert read_building(cells(**SCREWED, deck_Fu=550)) and read_building(cells(**WELDED, deck_Fu=550, deck_Fy=540))

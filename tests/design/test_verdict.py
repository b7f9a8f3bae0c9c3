"""OK, FAILS and INCOMPLETE, in Python, in the functions and in the template."""

import pytest

from tests.buildings import as_range
from tests.design.ordinary import HAZARD, SITES
from tests.support import report
from tests.templates import template_book
from xl_diaphragm import udfs
from xl_diaphragm.calc import calculate
from xl_diaphragm.design.api import design_building, read_building
from xl_diaphragm.design.nbcc.method import NBCC

STORE = dict(zip(HAZARD, SITES["Vancouver"], strict=True)) | {
    "edition": 2015,
    "site_class": "C",
    "sizing": "code",
    "system": "MD CBF T/C",
    "plan_L": 42,
    "plan_B": 30,
    "hn": 6.5,
    "dead_load": 1.0,
    "snow_load": 1.8,
    "W_walls_NS": 300,
    "W_walls_EW": 220,
    "q_wind": 0.45,
    "wind_openings": "uneven",
    "bays_NS": 2,
    "bays_EW": 2,
    "bay_width_NS": 6,
    "bay_width_EW": 6,
    "joist_spacing": 1.8,
}
LESSER = [f"Sa_elastic_{T}" for T in ("0p2", "0p5", "1p0", "2p0", "5p0")]
WELDED = {"frame_fastener": "weld", "lap_fastener": "weld", "dead_load": 0.6, "snow_load": 1}
TABLE = "0.91|7|150|30|14; 1.21|9|150|45|25"
OPEN = {
    "wind": ({"q_wind": None}, ["q_wind"]),
    "internal pressure": ({"wind_openings": None}, ["wind_openings"]),
    "edition": ({"edition": None}, ["edition"]),
    "site class": ({"site_class": None}, ["site_class"]),
    "lesser hazard": ({"edition": 2020, "importance": "high"}, LESSER),
    "irregularity": ({"importance": "high", "irregularity": "minor"}, []),
    "deck fasteners": ({"fastener_phi": 0.65}, ["fastener_phi"]),
    "uplift": ({"deck_table": TABLE}, ["frame_fastener"]),
    "higher modes": ({"force_method": "factors"}, ["sizing"]),
}


def design(**changes):
    return design_building(read_building(STORE | changes))


def test_a_complete_building_is_ok_with_no_warning():
    found = design()
    assert (found.verdict, found.needs, found.warnings, found.basis) == ("OK", [], [], "by the code alone")
    assert (design(sizing=None).verdict, design(sizing=None).basis) == ("OK", "with synthetic motions")


@pytest.mark.parametrize("item", OPEN)
def test_what_is_open_holds_back_the_verdict_until_the_engineer_takes_it_on(item):
    changes, needs = OPEN[item]
    found = design(**changes)
    assert (found.verdict, found.needs, found.status, found.warnings) == (
        "INCOMPLETE",
        needs,
        f"Incomplete: {item}",
        [],
    )
    assert f"“{item}”" in found.advice[-1]
    assert design(**changes, checked_elsewhere=item).verdict == "OK"


@pytest.mark.parametrize(
    "changes",
    [
        {"plan_L": 24, "plan_B": 10, "hn": 12, "bays_NS": 1, "bay_width_NS": 8, "bay_width_EW": 8},
        {"K_B_NS": 6, "brace_NS": "HSS127x127x6.4", "wind_drift_ratio": 150, "Sa_1p0": 0.2, "Sa_2p0": 0.08},
    ],
)
def test_a_building_beyond_the_static_wind_method_is_not_ok(changes):
    found = design(**changes)
    assert found.verdict != "OK" and [need.label for need in found.unmet] == ["wind"]


def test_selection_stiffens_a_building_for_the_static_wind_method():
    east = dict(zip(HAZARD, SITES["Montréal"], strict=True))
    large = east | {"plan_L": 110, "plan_B": 60, "hn": 9, "W_walls_NS": 900, "W_walls_EW": 500, "system": "CC CBF T/C"}
    assert design(**large, checked_elsewhere="wind").values["period_NS"] > 1
    assert design(**large).verdict == "OK" and design(**large).values["period_NS"] <= 1


def test_a_failure_outranks_what_is_missing_and_no_word_lifts_it():
    failing = {"brace_NS": "HSS64x64x4.8"}
    assert (design(**failing, q_wind=None).verdict, design(**failing, q_wind=None).needs) == ("FAILS", ["q_wind"])
    assert design(**failing, checked_elsewhere="wind; braces").verdict == "FAILS"


def test_a_welded_deck_under_2020_must_state_its_factor():
    assert design(**WELDED, edition=2020).needs == ["fastener_phi"]
    assert design(**WELDED, edition=2020, fastener_phi=0.4).needs == design(**WELDED).needs == []


def test_a_blank_edition_never_takes_the_reduction_for_rock():
    blank, older, newer = (design(site_class="B", edition=edition) for edition in (None, 2015, 2020))
    assert blank.values["S_short"] == newer.values["S_short"] == pytest.approx(0.846)
    assert older.values["S_short"] == pytest.approx(0.77 * 0.846)  # Table 4.1.8.4.-B
    assert blank.verdict == "INCOMPLETE"


def test_a_blank_edition_that_changes_nothing_holds_nothing_back():
    makers = {"deck_Sr_1": 40, "deck_G_prime_1": 20}
    assert design(**makers, edition=None).verdict == "OK"
    assert design(**makers, edition=2020).utilisations == design(**makers, edition=2015).utilisations


TYPED = {"wind": True, " Wind ": True, "snow, VENT": True, "neige et vent": True, "snow and wind": True}
TYPED |= {"windows": False, "not wind": False, "wind uplift": False, "": False}


@pytest.mark.parametrize("typed", TYPED)
def test_only_a_whole_item_counts(typed):
    assert (design(q_wind=None, checked_elsewhere=typed).verdict == "OK") == TYPED[typed]


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"q_wind": None, "edition": None},
        {"q_wind": None, "checked_elsewhere": "Neige et VENT"},
        {"q_wind": None, "checked_elsewhere": "windows"},
        {"edition": 2020, "importance": "high", "checked_elsewhere": "Alea moindre"},
        {"brace_NS": "HSS64x64x4.8", "wind_openings": None},
    ],
)
def test_the_functions_and_the_template_give_the_same_verdict(changes):
    found, cells = design(**changes), STORE | changes
    wanted = (found.verdict, "; ".join(found.needs), found.basis)
    for rows in (udfs.BUILDING_DESIGN(as_range(cells), "EW"), udfs.BUILDING_SELECT(as_range(cells))):
        assert tuple(report(rows)[label] for label in ("verdict", "needs", "basis")) == wanted
    sheet = calculate(template_book("nbcc-blank"), cells)
    assert tuple(sheet.value(name) for name in ("verdict", "needs", "basis")) == wanted
    assert sheet.value("advice") == "".join(f"{line}.\n" for line in found.advice)
    taken = cells.get("checked_elsewhere")
    assert not taken or any(taken in str(value) for (name, _), value in sheet.cells.items() if name == "Summary")


def test_a_new_job_states_what_no_default_can_know():
    blank = calculate(template_book("nbcc-blank"))
    assert not any(blank.value(name) for name in ("edition", "site_class", "wind_openings", "checked_elsewhere"))
    assert blank.value("sizing") == NBCC.example["sizing"] == "time history"


def test_a_description_with_an_earlier_releases_labels_keeps_its_weight_and_is_not_ok():
    earlier = {label: None for label, field in NBCC.fields.items() if field.since <= 2} | STORE
    old, new = (report(udfs.BUILDING_DESIGN(as_range(earlier | more))) for more in ({}, {"checked_elsewhere": None}))
    assert (old["verdict"], new["verdict"], new["W"] - old["W"]) == ("INCOMPLETE", "OK", pytest.approx(220))

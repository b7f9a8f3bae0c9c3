"""The template's chain of step functions against the whole-building function."""

import io
from functools import cache

import openpyxl
import pytest

from tests.buildings import NO_MEMBERS, as_range, cells, in_us
from tests.support import report
from tests.templates import template_book
from xl_diaphragm import udfs
from xl_diaphragm.books.templates import template_bytes
from xl_diaphragm.calc import calculate
from xl_diaphragm.design.api import read_building
from xl_diaphragm.design.nbcc.examples import EXAMPLES
from xl_diaphragm.design.nbcc.method import NBCC

CELLS = {
    "W": "W",
    "T1": "period",
    "Ta": "Ta",
    "V": "V",
    "theta": "theta",
    "KLr": "KLr",
    "Vu_B": "Vu_B",
    "Vu_cap": "Vu_cap",
    "Vu_wall": "Vu_wall",
    "K_B": "stiffness",
    "Sf_max": "Sf_max",
    "I_D": "inertia",
    "V_delta": "V_delta",
    "delta_B": "delta_B",
    "delta_D": "delta_D",
    "delta_T": "delta_T",
    "ratio": "ratio",
    "overstrength": "overstrength",
    "delta_Ba": "delta_Ba",
    "chord_force": "chord_force",
} | {
    f"u_{check}": f"u_{check}"
    for check in (
        "brace_strength",
        "brace_slenderness",
        "brace_wall",
        "drift",
        "stability",
        "ductility",
        "deck",
        "chord",
    )
}
# A spectrum so steep that the third mode alone overloads the walls.
NO_EQ_8 = cells("Montréal T/C", Sa_0p2=3, Sa_0p5=0.3, Sa_1p0=0.05, Sa_2p0=0.03)
CASES = EXAMPLES | {
    "blank members": cells(**NO_MEMBERS),
    "US, blank members": in_us(cells("Montréal T/C", **NO_MEMBERS, brace_Fy=None)),
    "soft soil": cells(
        "Montréal T/O", **NO_MEMBERS, site_class="E", importance="high", deck_zones=2, zone_start_2=0.27
    ),
    "2020": cells(
        "Montréal T/C",
        edition=2020,
        interpolation="log",
        site_class="D",
        PGA=None,
        Sa_5p0=0.009,
        force_method="envelope",
        post_yield_ratio=0.05,
        system="LD CBF T/O",
        importance="post-disaster",
    ),
    "overrides": cells(
        K_B_NS=122.8,
        I_D_EW=2e13,
        deck_G_prime_1=35.3,
        deck_Sr_2=30,
        deck_G_prime_2=12,
        chord_Cr_NS=900,
        chord_KLr_NS=None,
        eccentricity=0.1,
        RdRo_cap=1,
        KLr_min=120,
        bt_stocky=300,
        brace_n=2.24,
        brace_K=0.45,
        fastener_phi=0.5,
        theta_max=0.3,
        chord_Fy=300,
        brace_Fy=450,
    ),
    "P-delta at a quiet site": cells("Montréal T/O", site_class="A", Sa_0p2=0.25, Sa_0p5=0.15, snow_load=5),
    "no Eq. 8": NO_EQ_8,
}


@cache
def book(name):
    return template_book(name)


def filled(description, name="nbcc"):
    """Every other input is cleared, so the template's defaults are tried too."""
    return calculate(book(name), dict.fromkeys(NBCC.fields) | description)


@pytest.mark.parametrize("case", CASES)
def test_it_agrees_with_the_whole_building_function(case):
    description = CASES[case]
    sheet = filled(description)
    assert not sheet.failures
    for direction in ("NS", "EW"):
        design = report(udfs.BUILDING_DESIGN(as_range(description), direction, None, description["units"]))
        steps = {row: sheet.value(f"{name}_{direction}") for row, name in CELLS.items()}
        steps |= {name: sheet.value(name) for name in ("u_height", "max_utilisation", "governing_check")}
        assert steps == pytest.approx({row: design[row] for row in steps})


def test_the_cases_reach_P_delta_and_no_height_limit():
    sheet = filled(CASES["P-delta at a quiet site"])
    assert sheet.value("theta_NS") > 0.1 and sheet.value("height_limit") == "NL"


@pytest.mark.parametrize("name", ["nbcc", "nbcc-fr"])
def test_as_delivered_it_is_Vancouver_TC_and_passes(name):
    sheet = calculate(book(name))
    assert not sheet.failures and not sheet.value("warnings")
    assert read_building({label: sheet.value(label) for label in NBCC.fields}) == read_building(NBCC.example)
    assert sheet.value("V_NS") == pytest.approx(1221, rel=0.01) and sheet.value("max_utilisation") < 1


def test_French_gives_the_same_numbers():
    description = cells(
        "Vancouver T/O", **NO_MEMBERS, system="CCC DM T/S", importance="élevée", force_method="facteurs"
    )
    english, french = filled(description), filled(description, "nbcc-fr")
    numbers = [[x for x in sheet.cells.values() if type(x) is float] for sheet in (english, french)]
    assert numbers[0] == numbers[1] and not french.failures
    assert french.value("governing_check") != english.value("governing_check")


def test_every_choice_in_a_list_is_one_that_its_field_reads():
    workbook = openpyxl.load_workbook(io.BytesIO(template_bytes("nbcc-fr")))
    tried = 0
    for label, field in NBCC.fields.items():
        title, address = next(workbook.defined_names[label].destinations)
        for rule in workbook[title].data_validations.dataValidation:
            if address.replace("$", "") in rule.sqref and rule.type == "list" and rule.formula1.startswith('"'):
                options = rule.formula1.strip('"').split(",")
                assert len({field.read(label, option, "SI") for option in options}) == len(options)
                tried += 1
    assert tried >= 15


@pytest.mark.parametrize(
    ("description", "words"),
    [
        (CASES["2020"], "4.1.8.23"),
        (cells(force_method="factors"), "Mf and Vf alone"),
        (cells(**NO_MEMBERS, importance="post-disaster"), "fails with the members selected"),
    ],
)
def test_advice_in_words(description, words):
    assert words in filled(description).value("advice")


@pytest.mark.parametrize(
    ("typed", "reason"),
    [({"plan_L": 96000}, "plan_L is 96000"), ({"hn": 9500}, "hn is 9500"), ({"chord_A_NS": 9.3}, "the wrong unit")],
)
def test_a_size_in_the_wrong_unit_is_said_to_be_the_cause(typed, reason):
    assert reason in calculate(book("nbcc"), typed).value("max_utilisation").reason


def test_a_bad_input_leaves_no_verdict_and_gives_its_reason():
    sheet = filled(cells(bays_NS=20))
    assert sheet.value("max_utilisation").code == "#NUM!"
    assert any("bay_width_NS is 6.2" in failure.reason for failure in sheet.failures)
    assert all("fit the wall" in failure.reason for failure in sheet.failures)

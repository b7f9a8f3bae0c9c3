"""A template gives no verdict once that verdict would not be the one for the inputs shown."""

import random
import re
import shutil
from collections import defaultdict

import pytest

from tests.books.editing import typed_over, verdict_cell, with_formula
from tests.calc.portable.support import bare_office
from tests.hosts.libreoffice import running_office
from tests.support import ROOT, THOROUGH, thorough
from tests.templates import template_book
from xl_diaphragm.calc import Book, calculate
from xl_diaphragm.calc.calculation import find_area
from xl_diaphragm.udfs import CellError

WINDLESS = {"sizing": "code", "q_wind": None}
FAILING = {"nbcc": {"W_walls_NS": 2600, "sizing": "code"}, "us": {"S_DS": 1.5}, "distribution": {"v_r": 0.001}}


def verdict(book, inputs=None):
    result = calculate(book, inputs)
    return [result.value(cell) for cell in (*verdict_cell(book), "max_utilisation")]


def watched(book):
    tests = (formula.text for formula in book.formulas.values() if formula.text.startswith("IFERROR(AND(_xlfn"))
    return {find_area(book, cell).corner for text in tests for cell in re.findall(r"ISFORMULA\((.*?)\)", text)}


def sources(book, keys):
    """Every formula that these cells rest on, in a workbook that has been calculated."""
    owners = {key: formula for formula in book.formulas.values() for key in formula.area.cells()}
    found, waiting, seen = set(), list(keys), set()
    while waiting:
        if (formula := owners.get(waiting.pop())) and formula.area.corner not in found:
            found.add(formula.area.corner)
            areas = set(book.programs[formula].needs) - seen
            seen |= areas
            waiting += [key for area in areas for key in area.cells()]
    return found


def test_a_failing_building_gives_no_verdict_once_its_check_is_cleared():
    status, _, largest = verdict(template_book("nbcc"), FAILING["nbcc"])
    assert status == "FAILS" and largest > 1
    status, alert, largest = verdict(typed_over(template_book("nbcc"), {"u_brace_strength_NS": None}), FAILING["nbcc"])
    assert status == "ERROR" and alert.endswith("on the sheet Calculation.") and alert in largest.reason


def test_a_number_typed_over_the_largest_utilisation_is_no_pass():
    status, alert, _ = verdict(typed_over(template_book("us"), {"max_utilisation": 0.5}), FAILING["us"])
    assert status == "ERROR" and alert.endswith("on the sheet Summary.")


def test_an_edited_formula_cannot_hide_a_failure():
    assert verdict(template_book("us"), FAILING["us"])[0] == "FAILS"
    status, alert, _ = verdict(with_formula(template_book("us"), "S_DS_", "0.5"), FAILING["us"])
    assert status == "ERROR" and "an edited formula hides it" in alert


def test_no_cleared_or_edited_formula_hides_what_is_missing():
    book = template_book("nbcc")
    assert verdict(book, WINDLESS)[0] == "INCOMPLETE"
    status, alert, _ = verdict(with_formula(book, "xld_unmet", '""'), WINDLESS)
    assert status == "ERROR" and "an edited formula hides it" in alert
    assert verdict(typed_over(book, {"xld_unmet": None}), WINDLESS)[0] == "ERROR"


def test_a_frozen_copy_that_is_incomplete_cannot_be_completed():
    frozen = Book(calculate(template_book("distribution"), {"A_chord": 2500}).to_bytes(freeze=True))
    assert verdict(frozen)[0] == "INCOMPLETE"
    assert [verdict(frozen, typed)[0] for typed in ({"N_r": 900}, {"checked_elsewhere": "chords"})] == ["ERROR"] * 2
    assert verdict(typed_over(frozen, {"xld_unmet": None}))[0] == "ERROR"


def test_a_frozen_copy_keeps_its_verdict_only_while_it_is_unchanged():
    taken = {"checked_elsewhere": "wind"}
    frozen = Book(calculate(template_book("us"), taken).to_bytes(freeze=True))
    assert verdict(frozen) == verdict(template_book("us"), taken) and verdict(frozen, {"project": "Depot"})[0] == "OK"
    status, alert, largest = verdict(frozen, FAILING["us"])
    assert status == "ERROR" and "fixed values" in alert and isinstance(largest, CellError)


@pytest.mark.parametrize("name", FAILING)
def test_every_formula_under_a_check_is_watched_and_none_that_follows_from_the_guard(name):
    book = template_book(name)
    assert calculate(book).value("xld_altered") == ""
    assert sources(book, find_area(book, "xld_utilisations").cells()) <= watched(book)
    assert sources(book, find_area(book, "xld_unmet").cells()) <= watched(book)
    assert find_area(book, "xld_altered").corner not in sources(book, watched(book))


def sample(book, count):
    """Every check, and then formulas at random, as many from each sheet as from any other."""
    draw, by_sheet = random.Random(21), defaultdict(list)
    listed = list(find_area(book, "xld_utilisations").cells())
    checks = [find_area(book, book.formulas[key].text).corner for key in listed]
    for key in sorted(watched(book)):
        by_sheet[key[0]].append(key)
    others = [draw.choice(keys) for _ in range(count) for keys in by_sheet.values()]
    keys = dict.fromkeys([*checks, find_area(book, "max_utilisation").corner, *draw.sample(listed, 3), *others])
    return list(keys)[: max(count, len(checks) + 15)]


@pytest.mark.slow
@pytest.mark.parametrize(
    "file, count", [("nbcc", 60), ("nbcc-portable", 40), thorough("us", 40), thorough("distribution", 20)]
)
def test_no_cleared_or_overtyped_formula_passes_a_failing_building_in_libreoffice(file, count, tmp_path):
    path, wrong = shutil.copy(ROOT / "workbooks" / f"{file}.xlsx", tmp_path), []
    book = Book(path)
    cells = verdict_cell(book)
    with (bare_office if "portable" in file else running_office)(tmp_path) as office:
        office.open(path)
        office.set_all(FAILING[file.partition("-")[0]])
        assert office.value(cells.status) == "FAILS"
        for at, key in enumerate(sample(book, 400 if THOROUGH else count)):
            sheet = book.sheets[key[0]].name
            where = f"{sheet}!{book.formulas[key].area.a1}"
            status, alert = office.while_replaced(where, (None, 0.0)[at % 2], cells)
            if status != "ERROR" or not str(alert).endswith(f"on the sheet {sheet}."):
                wrong.append((where, status, alert))
            assert office.value(cells.status) == "FAILS", (where, office.value(cells.alert))
        assert wrong == []


@pytest.mark.slow
def test_a_copied_sheet_of_inputs_shows_no_verdict_once_it_differs(tmp_path):
    with bare_office(tmp_path) as office:
        office.open(shutil.copy(ROOT / "workbooks" / "us-portable.xlsx", tmp_path))
        office.set("checked_elsewhere", "wind")
        office.copy_sheet("Design", "Option")
        design, option = (verdict_cell(template_book("us"), sheet) for sheet in ("Design", "Option"))
        assert office.value(option.status) == "OK"
        office.set("Option!" + find_area(template_book("us"), "S_DS").a1, 1.5)
        assert office.value(option.status) == "ERROR" and "this sheet is a copy" in office.value(option.alert)
        assert office.value(design.status) == "OK"

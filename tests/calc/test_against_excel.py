"""The results that Excel stored in the calculation tests of IronCalc."""

import math
import re
from collections import Counter, defaultdict

import pytest

from tests.support import ROOT, shared
from xl_diaphragm.calc import Book, calculate
from xl_diaphragm.calc.formula.areas import CellSet
from xl_diaphragm.udfs import CellError

pytestmark = pytest.mark.slow


def agree(ours, excels):
    if isinstance(ours, CellError) and isinstance(excels, CellError):
        return excels.code == ("#VALUE!" if ours.code in ("#SPILL!", "#CALC!") else ours.code)  # as a file stores them
    if type(ours) is type(excels) is float:
        return math.isclose(ours, excels, rel_tol=1e-9, abs_tol=1e-12)
    return type(ours) is type(excels) and ours == excels


def saved_by_excel(book):
    return b'appName="xl"' in book.package.xml(book.part) and b"Excel" in book.package.xml("docProps/app.xml")


def compare(book):
    """Each formula cell, as (outcome, description)."""
    calculation = calculate(book)
    run, failing = calculation._run, {(f.sheet, f.address) for f in calculation.failures}
    cells = {formula: {*area.cells(), *formula.area.cells()} for formula, area in run.areas.items()}
    stored = {(at, *place): cell.value for at, sheet in enumerate(book.sheets) for place, cell in sheet.cells.items()}
    differing = {key for keys in cells.values() for key in keys if not agree(run.values.get(key), stored.get(key))}
    named = {note.partition(" may ")[0] for note in calculation.notes}
    noted = {formula for what in named for formula in book.unchecked[what]}
    outcomes, readers, searchable = {}, defaultdict(list), CellSet(differing)
    for formula in (formula for formula, keys in cells.items() if keys & differing):
        if formula.area.corner in run.uncalculated:
            assert calculation._label(formula.area.corner) in failing
            outcomes[formula] = "refused"
        elif formula in noted:
            outcomes[formula] = "noted"
        else:
            run.result(formula)
            for key in (key for area in run.needs for key in searchable.within(area)):
                readers[key].append(formula)
    explained = list(outcomes)
    for formula in explained:
        for reader in (reader for key in cells[formula] for reader in readers[key] if reader not in outcomes):
            outcomes[reader] = "follows"
            explained.append(reader)
    for formula, keys in cells.items():
        for key in keys:
            outcome = outcomes.get(formula, "silent") if key in differing else "agrees"
            yield outcome, (book.package.label, key, formula.text, run.values.get(key), stored.get(key))


@pytest.fixture(scope="module")
def found():
    books = filter(saved_by_excel, map(Book, sorted(shared("excel-saved").rglob("*.xlsx"))))
    return [cell for book in books for cell in compare(book)]


def test_a_cell_that_differs_is_refused_or_noted_or_reads_a_noted_cell_that_differs(found):
    assert [cell for outcome, cell in found if outcome == "silent"] == []


def test_the_manual_gives_the_counts(found):
    counts = Counter(outcome for outcome, _ in found)
    page = (ROOT / "docs" / "calc.md").read_text(encoding="utf-8")
    stated = [int(count.replace(",", "")) for count in re.findall(r"^\| [^|]+ \| ([\d,]+) \|$", page, re.MULTILINE)]
    assert stated[-6:] == [*(counts[each] for each in ("agrees", "refused", "noted", "follows", "silent")), len(found)]
    assert f"{len({cell[0] for _, cell in found})} workbooks" in page

"""Values that are calculated only when they are asked for."""

import pytest

from tests.calc.support import with_rows, xlsx
from tests.calc.test_formulas import SPILL
from tests.support import ROOT
from xl_diaphragm.calc import calculate
from xl_diaphragm.calc.calculation import values_of
from xl_diaphragm.calc.formula.engine import Engine


def test_only_what_is_needed_is_calculated(monkeypatch):
    evaluate, seen = Engine.evaluate, set()
    monkeypatch.setattr(Engine, "evaluate", lambda self, text, key: seen.add(key) or evaluate(self, text, key))
    values = values_of(xlsx({"A1": "=A2*2", "A2": "=A3+1", "A3": 3, "B1": "=A1*10"}, {"span": "S!$A$1"}))
    assert values.value("span") == 8 and seen == {(0, 1, 1), (0, 2, 1)}
    assert values.value("S!A1:B1") == [[8, 80]]


@pytest.mark.parametrize(("asked", "expected"), [("sum", 6), ("S!A1", 3), ("S!B1", "#DIV/0!"), ("S!C1", "#REF!")])
def test_a_name_for_a_formula_a_computed_address_and_errors(asked, expected):
    cells = {"A1": "=OFFSET(A2,1,0)+1", "A2": "=1", "A3": "=A2*2", "B1": "=B2", "B2": "=1/0", "C1": "=C2", "C2": "=C1"}
    found = values_of(xlsx(cells, {"sum": "SUM(S!$A$1:$A$3)"})).value(asked)
    assert getattr(found, "code", found) == expected


def test_a_spill_reaches_a_cell_that_was_saved_blank():
    assert values_of(with_rows(f'<row r="1"><c r="A1"><f>2+3</f></c>{SPILL}</row>')).value("S!B5") == 50


def test_every_name_of_a_template_from_the_last_to_the_first():
    path = ROOT / "workbooks" / "us.xlsx"
    lazy, whole = values_of(path), calculate(path)
    names = [name for name in reversed(whole.names) if "Print_" not in name]
    assert len(names) > 100 and [lazy.value(name) for name in names] == [whole.value(name) for name in names]

"""A French workbook's reasons reach its user in French, by every route."""

import pickle
from pathlib import Path

import openpyxl
import pytest

from tests.books.test_nlth import design_book
from tests.calc.support import xlsx
from tests.hosts.test_explain import traced
from tests.templates import template_book
from xl_diaphragm import udfs
from xl_diaphragm.base.errors import InputError
from xl_diaphragm.base.language import translate
from xl_diaphragm.calc import calculate
from xl_diaphragm.cli import main
from xl_diaphragm.hosts.explain import Explainer

NEGATIVE = "RDR : ratio vaut -1,5 ; valeur attendue : au moins 0"


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)

    def run(command):
        with pytest.raises(SystemExit):
            main(command.split())
        return "".join(capsys.readouterr())

    return run


def failing(path):
    return design_book(path, [["=2*B1", "=RDR(3,-1.5)"]], xld_language="fr")


def test_calc(run):
    said = run(f"calc {failing('a.xlsx')} -o b.xlsx")
    assert f"Data!B1 : #NUM! {NEGATIVE}" in said and f"provient de Data!B1 : {NEGATIVE}" in said
    assert "2 des 2 cellules de formule échouent" in said


def test_an_error_carries_its_origin_and_stays_english_for_programs(tmp_path):
    calculation = calculate(failing(tmp_path / "a.xlsx"))
    assert calculation.value("Data!A1").origin == ("Data!B1", "RDR: ratio is -1.5; it must be at least 0")
    assert calculation.value("Data!B1").origin is None


@pytest.mark.parametrize(
    ("cells", "said"),
    [
        ({"hn": "8 m"}, 'hn vaut "8 m" ; valeur attendue : un nombre'),
        ({"records": "bare.txt"}, "pas d'unité ; précisez record_dt en s et record_units"),
    ],
)
def test_nlth(run, cells, said):
    Path("bare.txt").write_text("0.1\n-0.2\n0.15\n-0.1\n")
    assert said in run(f"nlth {design_book('a.xlsx', xld_language='fr', **cells)} -o b.xlsx")


def test_batch_also_when_it_resumes(run):
    names = {"name": "S!$A$2", "hn": "S!$A$3", "ratio": "S!$A$4", "xld_language": "S!$A$5"}
    Path("a.xlsx").write_bytes(xlsx({"A1": "=RDR(3,ratio)", "A2": "A", "A3": 8, "A4": 1, "A5": "fr"}, names))
    Path("t.csv").write_text("name,hn,ratio\nA,8,1,9\nB,8,-1.5\n")
    for _ in range(2):
        said = run("batch t.csv --template a.xlsx -o out")
        assert 'ligne 2, colonne D : "9" n\'est sous aucun titre' in said and NEGATIVE in said
        cells = [cell for row in openpyxl.load_workbook("out/summary.xlsx").active.values for cell in row]
        assert f"S!A1 : #NUM! {NEGATIVE}" in cells and "ERREUR" in cells


def test_explain_error_in_the_cell_itself():
    explainer = Explainer()
    explainer.begin()
    explainer.evaluate("RDR", [3, -1.5])
    assert explainer.finish() == ""
    failing(explainer.place_for_copy())
    assert explainer.trace("Data", 1, 2) == NEGATIVE


def test_explain_error_on_the_template():
    design = calculate(template_book("nbcc-fr"), {"plan_L": "96 m"})
    failure = design.failures[-1]
    row, column = openpyxl.utils.coordinate_to_tuple(failure.address)
    text = traced(design.save, failure.sheet, row, column)
    assert text.startswith("Corrigez la donnée en ") and "L'erreur commence en " in text and "must" not in text


def test_a_reason_keeps_its_french_between_processes():
    with pytest.raises(InputError) as caught:
        udfs.GM_FROM_RANGE([[0, 0.1], [0.01, 0.2]])
    assert "précisez accel_unit" in translate(pickle.loads(pickle.dumps(caught.value)).reason, "fr")

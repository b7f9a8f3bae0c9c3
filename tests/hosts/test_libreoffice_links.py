"""A workbook that Excel saved, with its link to the add-in, in a real LibreOffice."""

import shutil

import openpyxl
import pytest
from openpyxl.workbook.defined_name import DefinedName

from tests.calc.test_linking import ADDIN
from tests.hosts.libreoffice import running_office
from tests.hosts.test_libreoffice import assert_agrees
from tests.support import cli, shared
from xl_diaphragm.calc import calculate
from xl_diaphragm.calc.xlsx.linking import linked
from xl_diaphragm.udfs import CellError


@pytest.fixture(scope="module")
def office(tmp_path_factory):
    with running_office(tmp_path_factory.mktemp("settings")) as running:
        yield running


@pytest.mark.parametrize("route", ["button", "command"])
def test_it_calculates_after_either_repair(office, tmp_path, route):
    source, path = shared("cases/linked.xlsx"), tmp_path / "book.xlsx"
    if route == "button":
        office.open(shutil.copyfile(source, path))
        assert isinstance(office.value("max_utilisation"), CellError)
        office.macro("REPAIR_WORKBOOK")
    else:
        assert cli("calc", source, "-o", path, "--unlink").returncode == 0
        office.open(path)
    office.set("hn", 7.0)
    expected = calculate(source, {"hn": 7.0})
    assert not expected.failures
    assert_agrees(office, expected)
    office.save(tmp_path / "saved.xlsx")
    assert calculate(tmp_path / "saved.xlsx").value("V_NS") == pytest.approx(expected.value("V_NS"))


def test_the_button_mends_names_leaves_text_and_says_what_is_protected(office, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["=RDR(3,1)", "=named", '="[1]!RDR("&RDR(3,1)', "see [1]!RDR(3,1)"])
    book.defined_names["named"] = DefinedName("named", attr_text="RDR(5,1)")
    book.create_sheet("Locked").append(["=RDR(3,1)"])
    book["Locked"].protection.sheet = True
    book.save(path := tmp_path / "book.xlsx")
    path.write_bytes(linked(path.read_bytes(), ADDIN))
    office.open(path)
    said = office.macro("REPAIR_WORKBOOK")
    assert office.values("A1:D1") == [[2, 3, "[1]!RDR(2", "see [1]!RDR(3,1)"]]
    assert ": 3." in said and "Sheet Locked is protected" in said
    assert ": 0." in office.macro("REPAIR_WORKBOOK")

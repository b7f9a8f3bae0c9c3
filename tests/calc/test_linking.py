"""Excel's link form, `[1]!NAME(...)`, put on and taken off."""

import io
import zipfile
from xml.etree.ElementTree import canonicalize

import openpyxl
import pytest
from openpyxl.formatting.rule import FormulaRule
from openpyxl.packaging.relationship import Relationship
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.workbook.external_link.external import ExternalBook, ExternalLink
from openpyxl.worksheet.datavalidation import DataValidation

from tests.support import THOROUGH, cli, shared
from xl_diaphragm.books.templates import template_bytes
from xl_diaphragm.calc import calculate
from xl_diaphragm.calc.xlsx.linking import bare_calls, linked, unlinked

ADDIN = r"C:\Users\Zoé & fils #2\AppData\Roaming\Microsoft\AddIns\xl_diaphragm.xlam"
LOADS, OTHER = r"C:\loads.xlsx", r"C:\office.xlam"


def parts(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def workbook(entry, targets=()):
    """The formula in a cell, a name, a conditional format and a validation."""
    book, out = openpyxl.Workbook(), io.BytesIO()
    book.active["A1"] = f"={entry}"
    book.defined_names["named"] = DefinedName("named", attr_text=entry)
    book.active.conditional_formatting.add("A1", FormulaRule(formula=[entry]))
    book.active.add_data_validation(DataValidation("custom", formula1=entry, sqref="B1"))
    for target in targets:
        book._external_links.append(link := ExternalLink(externalBook=ExternalBook(id="rId1")))
        link.file_link = Relationship(type="externalLinkPath", Target=target, TargetMode="External")
    book.save(out)
    return out.getvalue()


def read(data):
    book = openpyxl.load_workbook(io.BytesIO(data))
    (rules,), (validation,) = book.active.conditional_formatting, book.active.data_validations.dataValidation
    entries = {book.active["A1"].value[1:], book.defined_names["named"].attr_text, *rules.rules[0].formula}
    (entry,) = entries | {validation.formula1}
    return entry, [link.file_link.Target for link in book._external_links]


def test_only_our_calls_are_linked():
    entry = """IF(A2<1,rdr(3,1),MY_RDR(2)+'RDR(x)'!A1)&"RDR(3,1)"&NBCC_IE("high")"""
    assert read(linked(workbook(entry), ADDIN)) == (
        """IF(A2<1,[1]!RDR(3,1),MY_RDR(2)+'RDR(x)'!A1)&"RDR(3,1)"&[1]!NBCC_IE("high")""",
        [r"file:///C:\Users\Zoé%20&%20fils%20%232\AppData\Roaming\Microsoft\AddIns\xl_diaphragm.xlam"],
    )
    assert linked(plain := workbook("SUM(1,2)"), ADDIN) == plain


@pytest.mark.slow
def test_a_template_goes_both_ways_and_keeps_its_values():
    template = template_bytes("nbcc-fr" if THOROUGH else "us")
    there = linked(template, ADDIN)
    assert calculate(there).cells == calculate(template).cells
    back, original = parts(unlinked(there)), parts(template)
    assert {name: canonicalize(xml) for name, xml in back.items()} == {
        name: canonicalize(xml) for name, xml in original.items()
    }


def test_other_links_are_kept_and_numbered_anew():
    entry = (
        """[2]!RDR([1]S!A1,[3]S!A1)+'[3]Roof loads'!B2+[4]!RDR(1)+SUM(T[3],T[[#This Row],[3]])&"[2]!RDR([3]S!A1)" """
    )
    assert read(unlinked(workbook(entry, [LOADS, ADDIN, LOADS + "x", OTHER]))) == (
        """RDR([1]S!A1,[2]S!A1)+'[2]Roof loads'!B2+[3]!RDR(1)+SUM(T[3],T[[#This Row],[3]])&"[2]!RDR([3]S!A1)" """,
        [LOADS, LOADS + "x", OTHER],
    )


def test_an_unused_link_goes_only_if_it_is_to_an_add_in():
    assert read(unlinked(workbook("[2]S!A1", [OTHER, LOADS, LOADS + "x"]))) == ("[1]S!A1", [LOADS, LOADS + "x"])


def test_a_link_stays_while_a_cell_of_the_add_in_is_used():
    assert read(unlinked(workbook("[1]!RDR([1]Functions!A1,1)", [ADDIN]))) == ("RDR([1]Functions!A1,1)", [ADDIN])


@pytest.mark.parametrize(
    ("formula", "targets", "expected"),
    [
        ("[1]!RDR(3,1)", [], "RDR(3,1)"),  # as LibreOffice saves it, without the link
        ("[1]!RDR(3,1)+[1]!RDR", [LOADS], "RDR(3,1)+[1]!RDR"),
        ("[1]!THEIRS(3)", [], "[1]!THEIRS(3)"),
        ("[1]!RDR(3,1)", [OTHER], "[1]!RDR(3,1)"),
        ("[1]!OF_A_LATER_RELEASE(3)", ["XL_Diaphragm (1).xlam"], "OF_A_LATER_RELEASE(3)"),
    ],
)
def test_whose_call_it_is(formula, targets, expected):
    assert bare_calls(formula, targets) == expected


def test_the_flag_is_not_passed_over_beside_portable(tmp_path):
    (book := tmp_path / "a.xlsx").write_bytes(workbook("RDR(3,1)"))
    assert "not both" in cli("calc", book, "-o", tmp_path / "b.xlsx", "--unlink", "--portable").stderr


@pytest.mark.slow
@pytest.mark.parametrize("flags", [["--unlink"], ["--unlink", "--freeze"]])
def test_the_command_leaves_no_trace_of_the_link(tmp_path, flags):
    source, out = shared("cases/linked.xlsx"), tmp_path / "out.xlsx"
    assert cli("calc", source, "-o", out, *flags).returncode == 0
    assert not [name for name, xml in parts(out.read_bytes()).items() if b"[1]" in xml or b"external" in xml]
    stored = openpyxl.load_workbook(out, data_only=True)
    assert stored["Design"]["E7"].value == pytest.approx(calculate(source).value("max_utilisation"))

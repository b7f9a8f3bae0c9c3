"""The spreadsheet's own functions, as office templates use them, against real LibreOffice."""

import datetime as dt
import re
from pathlib import Path

import pytest

from tests.calc.support import through_libreoffice, xlsx
from xl_diaphragm.calc import Book, calculate
from xl_diaphragm.calc.formula.signatures import CHECKED
from xl_diaphragm.udfs import CellError

pytestmark = pytest.mark.slow

FORMULAS = (
    Path(__file__).with_name("formulas.txt").read_text(encoding="utf-8").strip().replace("\n", " | ").split(" | ")
)
COLUMNS = {
    "A": [1, 2, 3, 4, 5, "steel", True, "12", None, dt.date(2026, 3, 9)],
    "B": [10, 20, 35, 40, 55],
    "C": ["a", "b", "c", "b", "beam"],
    "E": [1, "=1/0", 3, '=""'],
    "F": [0.1, "=0.1+0.2", 0.5],
    "G": ["É", "é"],
}
NAMES = {"loads": "S!$B$1:$B$5", "twice": "S!$A$2*2", "growing": "OFFSET(S!$B$1,0,0,COUNT(S!$B:$B),1)"}


def build(formulas):
    cells = {f"{column}{row}": x for column, values in COLUMNS.items() for row, x in enumerate(values, 1)}
    for row, text in enumerate(formulas, 20):
        cells |= {f"H{row}:H{row}": f"={text[1:-1]}"} if text.startswith("{") else {f"H{row}": f"={text}"}
    return xlsx(cells | {"Other!A1": 7}, NAMES)


# Where LibreOffice gives something else, the value that Excel's documentation gives.
AS_EXCEL = {
    "(-8)^(1/3)": "#NUM!",
    "SQRT(-1)": "#NUM!",
    "LN(0)": "#NUM!",
    "FLOOR(2,-1)": "#NUM!",
    "SMALL(A1:A5,9)": "#NUM!",
    "ATAN2(0,0)": "#DIV/0!",
    "VLOOKUP(3,A1:C5,4,FALSE)": "#REF!",
    "INDEX(A1:A5,9)": "#REF!",
    "MATCH(3,A1:B5,0)": "#N/A",
    'VLOOKUP("3",A1:C5,2,FALSE)': "#N/A",
    '1E+21&""': "1E+21",
    "CHAR(176)": "°",
    'MAX(1,"12")': 12,
    "MIN(5,LEFT(A8,1))": 1,
    "0^-1": "#DIV/0!",
    'TEXT(1/3,"General")': "0.333333333",
    "INDEX(A1:A5,-1)": "#VALUE!",
    # LibreOffice drops a part of a second, and Excel rounds it.
    'TEXT(0.7601,"hh:mm:ss")': "18:14:33",
    'TEXT(0.7601,"mm:ss")': "14:33",
    # To LibreOffice, TRUE in a range is the number 1.
    "SUM(A:A)": 15 + 46090,
    "VLOOKUP(9,A1:B9,2)": 55,
}
# The differences that docs/calc.md lists. A change in either program shows up here.
LISTED = {
    "0.3-0.1-0.2=0": False,
    "INT(-0.1-0.2+0.3)": -1,
    "MOD(0.3,0.1)<0.05": False,
    '"é"<"f"': False,
}
NOT_CALCULATED = {
    "_xlfn.AGGREGATE(14,6,E1:E3,2)",
    'CONVERT(1,"lbf","N")',
    'TEXT(1.5,"# ?/?")',
    'TEXT(12.5,"0.0 kN")',
    "{SUM(N(A1:A3>1))}",
}
# LibreOffice 7.4 lacks these.
NEWER = {
    '_xlfn.XLOOKUP("c",C1:C5,B1:B5)': 35,
    '_xlfn.XLOOKUP("z",C1:C5,B1:B5,"none")': "none",
    "_xlfn.XLOOKUP(36,B1:B5,A1:A5,,1)": 4,
    "_xlfn.XLOOKUP(36,B1:B5,A1:A5,,-1)": 3,
    "_xlfn.XLOOKUP(36,B1:B5,A1:A5)": "#N/A",
    '_xlfn.XLOOKUP("b",C1:C5,B1:B5,,0,-1)': 40,
    "_xlfn.XMATCH(36,B1:B5,1)": 4,
    "SUM(_xlfn.XLOOKUP(2,A1:A5,A1:B5))": 22,
    'SUM(_xlfn._xlws.FILTER(B1:B5,C1:C5="b"))': 60,
    "INDEX(_xlfn._xlws.SORT(B1:B5,1,-1),2)": 40,
    "ROWS(_xlfn.UNIQUE(C1:C5))": 4,
    "SUM(_xlfn.SEQUENCE(3,2,0,5))": 75,
    "_xlfn.LET(_xlpm.x,A1:A3,_xlpm.y,SUM(ABS(_xlpm.x-2)),SQRT(_xlpm.y*8))": 4,
    "SUM(_xlfn.TAKE(B1:B5,-2))": 95,
    "SUM(_xlfn.DROP(A1:B5,3,1))": 95,
    "SUM(_xlfn.CHOOSECOLS(A1:B5,-1))": 160,
    "SUM(_xlfn.CHOOSEROWS(A1:B5,1,3))": 49,
    "INDEX(_xlfn.SORTBY(B1:B5,C1:C5,-1),2)": 55,
    "INDEX(_xlfn.VSTACK(A1:A2,B1:B2),3)": 10,
    "INDEX(_xlfn.HSTACK(A1:A3,B1:B2),3,2)": "#N/A",
}


def plain(value):
    return value.code if isinstance(value, CellError) else value


@pytest.fixture(scope="module")
def ours():
    calculation = calculate(build(FORMULAS))
    return {text: calculation.value(f"S!H{row}") for row, text in enumerate(FORMULAS, 20)}


def test_ordinary_formulas_agree_with_libreoffice(ours, tmp_path):
    sheet = Book(through_libreoffice(build(FORMULAS), tmp_path)).sheets[0]
    theirs = {text: plain(sheet.cells[row, 8].value) for row, text in enumerate(FORMULAS, 20)}
    compared = [text for text in FORMULAS if text not in {*AS_EXCEL, *LISTED, *NOT_CALCULATED}]
    expected = {text: pytest.approx(x, 1e-12, 0) if type(x := theirs[text]) is float else x for text in compared}
    found = {text: float(x) if type(x := plain(ours[text])) is bool else x for text in compared}
    assert {text: (x, theirs[text]) for text, x in found.items() if x != expected[text]} == {}


def test_the_other_formulas_give_the_stated_values(ours):
    assert {text: plain(ours[text]) for text in AS_EXCEL | LISTED} == AS_EXCEL | LISTED


def test_what_the_engine_gets_wrong_is_not_calculated(ours):
    for text in NOT_CALCULATED:
        assert "engine" in ours[text].reason or "spreadsheet program" in ours[text].reason


def test_newer_functions():
    calculation = calculate(build(NEWER))
    assert {text: plain(calculation.value(f"S!H{row}")) for row, text in enumerate(NEWER, 20)} == NEWER


def test_every_function_called_checked_is_tried_here():
    assert set(re.findall(r"(?:_xl\w+\.)*([A-Z][A-Z0-9.]*)\(", " ".join([*FORMULAS, *NEWER]))) >= CHECKED

"""Every kind of workbook that we write, against rules that Excel enforces and LibreOffice does not."""

import re
from collections import Counter
from xml.etree import ElementTree

import pytest
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.cell_range import CellRange

from tests.calc.support import parts, reopened
from tests.templates import template_book
from xl_diaphragm.books.batch import run_batch
from xl_diaphragm.books.demo import run_demo
from xl_diaphragm.books.sheet import BookWriter, TablePage
from xl_diaphragm.books.sheet.book import is_valid_name
from xl_diaphragm.books.sheet.charts import MOST_COPIED
from xl_diaphragm.books.sheet.printing import page_width
from xl_diaphragm.books.templates import TEMPLATES
from xl_diaphragm.calc import Book, calculate
from xl_diaphragm.calc.formula import signatures
from xl_diaphragm.calc.formula.engine import FUNCTIONS
from xl_diaphragm.calc.formula.syntax import parse
from xl_diaphragm.cli import main

# In Excel 2007, but for ISFORMULA, which came in 2013. TEXT is left out: its formats follow the user's language.
BUILT_IN = {
    *"""
ABS AND AVERAGE CHAR CHOOSE COUNT COUNTA COUNTIF ERROR.TYPE EXACT FIND IF IFERROR INDEX INT ISBLANK ISERROR ISFORMULA
ISNUMBER ISTEXT LEFT LEN LOG10 LOWER MATCH MAX MID MIN NA NOT OR RIGHT ROUND SQRT SUBSTITUTE SUM SUMPRODUCT TRIM UPPER
VALUE VLOOKUP
""".split()  # noqa: SIM905
}
SHEET_ORDER = """
    sheetPr dimension sheetViews sheetFormatPr cols sheetData sheetProtection autoFilter mergeCells
    conditionalFormatting dataValidations hyperlinks printOptions pageMargins pageSetup headerFooter rowBreaks drawing
""".split()  # noqa: SIM905
STORED = {"e": r"#(NULL!|DIV/0!|VALUE!|REF!|NAME\?|NUM!|N/A)", "b": "[01]", "n": r"(-?[\d.]+([eE][-+]?\d+)?)?"}
PRESERVE = "{http://www.w3.org/XML/1998/namespace}space"


def check_node(node, is_array, depth=0, one_value=False):
    name, value = node.get("name"), node.get("value")
    assert depth <= 64 and (name is None or name in BUILT_IN or name in FUNCTIONS)
    assert not isinstance(value, str) or len(value) <= 255
    if name in FUNCTIONS and one_value and not is_array:
        assert FUNCTIONS[name].returns.scalar, "Excel would take only the table's first cell"
    if name == "COUNTIF":
        assert node["args"][0]["node_type"] == "Reference"
        assert not re.search(r"\d\.\d", str(node["args"][1].get("value"))), "no number where the decimal mark is ,"
    for at, argument in enumerate(node.get("args", ())):
        check_node(argument, is_array, depth + 1, signatures.takes_one(name, at))
    for side in node.keys() & {"operand", "left", "right"}:
        check_node(node[side], is_array, depth, one_value=True)


def check_sheet_xml(root):
    order = [SHEET_ORDER.index(child.tag.rpartition("}")[2]) for child in root]
    assert order == sorted(order)
    for cell in root.iterfind(".//{*}c"):
        assert re.fullmatch(STORED.get(cell.get("t", "n"), "(?s).{0,32767}"), cell.findtext("{*}v") or ""), cell.attrib
    for run in root.iterfind(".//{*}r/{*}t"):
        assert run.text.strip() and (run.text == run.text.strip() or run.get(PRESERVE) == "preserve")


def check_sheet(sheet, arrays):
    assert len(sheet.title) <= 31 and len(sheet.row_breaks.brk) <= 1026
    assert all((row.height or 0) <= 409 for row in sheet.row_dimensions.values())
    if sheet.sheet_properties.pageSetUpPr and sheet.sheet_properties.pageSetUpPr.fitToPage:
        # test_printing measures that 9 pt, on a sheet this wide, prints at 8 pt.
        printed = CellRange(sheet.print_area.rpartition("!")[2].replace("$", "")).max_col
        width = sum(sheet.column_dimensions[get_column_letter(at)].width for at in range(1, printed + 1))
        assert width <= page_width(sheet.page_setup.orientation == "landscape") + 0.2
        assert min(cell.font.sz for row in sheet.iter_rows() for cell in row if cell.value is not None) >= 9
    taken = Counter(cell for area in (*sheet.merged_cells.ranges, *map(CellRange, arrays)) for cell in area.cells)
    assert max(taken.values(), default=1) == 1, "merged cells overlap each other or an array formula"
    for start, end in ((chart.anchor._from, chart.anchor.to) for chart in sheet._charts if hasattr(chart.anchor, "to")):
        under = sheet.iter_rows(start.row + 1, end.row, start.col + 2, end.col + 1)  # the first column has a caption
        assert not [cell for row in under for cell in row if cell.value is not None], "a chart hides a cell"
    rules = sheet.data_validations.dataValidation
    ruled = Counter(cell for rule in rules for area in rule.sqref.ranges for cell in area.cells)
    assert max(ruled.values(), default=1) == 1
    for rule in rules:
        assert len(rule.formula1) <= 255 and len(rule.error or "") <= 225
        if rule.formula1.startswith('"'):
            assert not re.search(r'[",]\d*\.\d+[",]', rule.formula1), "text where the decimal mark is a comma"
        if re.search(r'[",]\d+[-/]\d+[",]', rule.formula1):
            assert {sheet.cell(*cell).number_format for area in rule.sqref.ranges for cell in area.cells} == {"@"}
    for rule in (rule for block in sheet.conditional_formatting for rule in block.rules):
        assert all(len(formula) <= 255 and "!" not in formula for formula in rule.formula)


def check_chart(root, calculation):
    assert root.find(".//{*}txPr//{*}r") is None
    assert min(int(each.get("sz", 900)) for each in root.iter()) >= 900
    for source in (source for series in root.iterfind(".//{*}ser") for source in series.iterfind("*/*[{*}f]")):
        value = calculation.value(source.findtext("{*}f"))
        cells = [cell for row in value for cell in row] if isinstance(value, list) else [value]
        if source in root.findall(".//{*}xVal/*"):
            assert str not in map(type, cells), "with one text among them, Excel plots against 1, 2, 3"
        if len(cells) > MOST_COPIED:
            continue
        assert int(source.find(".//{*}ptCount").get("val")) == len(cells)
        if source.tag.endswith("numRef"):
            copy = {int(point.get("idx")): float(point[0].text) for point in source.iterfind(".//{*}pt")}
            assert copy == pytest.approx({at: x for at, x in enumerate(cells) if type(x) is float})


def check(data):
    book = Book(data)
    calculation = calculate(book)
    for part, content in parts(data).items():
        root = ElementTree.fromstring(content)
        if re.fullmatch(r"xl/worksheets/\w+\.xml", part):
            check_sheet_xml(root)
        elif re.fullmatch(r"xl/charts/\w+\.xml", part):
            check_chart(root, calculation)
        assert all(len(each.get("formatCode").split(";")) <= 4 for each in root.iterfind(".//{*}numFmt"))
    assert all(name.startswith("_xlnm.") or is_valid_name(name) for name, _ in book.names.values())
    for formula in book.formulas.values():
        assert len(formula.text) < 8192
        check_node(parse(formula.text), formula.kind == "array")
    for at, sheet in enumerate(reopened(data)):
        check_sheet(sheet, [f.area.a1 for key, f in book.formulas.items() if key[0] == at and f.kind == "array"])


@pytest.mark.parametrize("name", TEMPLATES)
def test_templates(name):
    check(calculate(template_book(name)).to_bytes())


@pytest.mark.slow
def test_frozen_copies_and_results(tmp_path):
    run_demo(tmp_path)
    table = tmp_path / "buildings.csv"
    table.write_bytes(b"".join(table.read_bytes().splitlines(keepends=True)[:2]))
    run_batch(table, tmp_path / "batch", workers=1)
    (tmp_path / "roofs.csv").write_text("name,W,L,B,K_B,I_D,G_prime\nGym,3000,40,30,60,5e12,10\n")
    options = ["--buildings", tmp_path / "roofs.csv", "--motions", 1, "--workers", 1, "-o", tmp_path / "study.xlsx"]
    with pytest.raises(SystemExit, match="^(0|None)?$"):
        main(["study", *map(str, options)])
    for name in ("design-values.xlsx", "time-history.xlsx", "batch/summary.xlsx", "study.xlsx"):
        check((tmp_path / name).read_bytes())


def test_characters_that_xml_forbids_do_not_spoil_the_file():
    book = BookWriter("")
    TablePage(book, "S", [10]).note("a\x01b\ufffec\udce9d")
    assert reopened(book.to_bytes())["S"]["A1"].value == "a b c d"

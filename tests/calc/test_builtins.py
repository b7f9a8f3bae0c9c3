"""The spreadsheet's own functions where the engine departs from Excel, their notes, and the work that they take."""

import pytest

from tests.calc.support import xlsx
from tests.support import ROOT, cli, thorough
from xl_diaphragm.books.batch import run_batch
from xl_diaphragm.calc import calculate, evaluate_with_notes
from xl_diaphragm.calc.builtins import blocks
from xl_diaphragm.calc.formula import engine
from xl_diaphragm.calc.formula.areas import CellSet
from xl_diaphragm.udfs import CellError

LINE = "{7;10;13;16},{1;2;3;4}"  # y = 3x + 4
NBSP = "\u00a0"
RIGHT = {
    # Omitted arguments
    f"INDEX(LINEST({LINE},,TRUE),1,0)": [[3, 4]],
    "LINEST({7,10,13,16},,,)": [[3, 4]],
    "LOGEST({6;18;54},,,FALSE)": [[3, 2]],
    f"TREND({LINE},5,)": 19,
    f"TREND({LINE},,)": [[7], [10], [13], [16]],
    "GROWTH({6;18;54},,4,)": 162,
    "SEQUENCE(,3,,5)": [[1, 6, 11]],
    "SORT({2;3;1},,-1)": [[3], [2], [1]],
    "SORTBY({1;2},{9;8},)": [[2], [1]],
    "UNIQUE({1;1;2},,TRUE)": 2,
    "FILTER({1;2},{0;0},)": "#CALC!",
    "XLOOKUP(9,{1,2},{3,4},,,)": "#N/A",
    "XMATCH(2,{2,1,2},,-1)": 3,
    "FLOOR.MATH(-2.5,,1)": -2,
    "MROUND(7,)": "#N/A",
    # Arrays
    "FILTER({1,2,3;4,5,6},{1,0,1})": [[1, 3], [4, 6]],
    'FILTER({1;2},{"yes";1})': "#VALUE!",
    'FILTER({1;2},{0;0},"none")': "none",
    "FILTER({1;2;3},{1;0})": "#VALUE!",
    "SORT({3,1,2;7,8,9},1,1,TRUE)": [[1, 2, 3], [8, 9, 7]],
    'SORT({TRUE;"b";10;"A";9})': [[9], [10], ["A"], ["b"], [True]],
    "SORT({1,5;2,6;1,7},{1,2},{1,-1})": [[1, 7], [1, 5], [2, 6]],
    "SORTBY({1,2,3},{5,9,7},-1)": [[2, 3, 1]],
    "UNIQUE({1,1,2},TRUE)": [[1, 2]],
    "DROP({1,2,3},0,1)": [[2, 3]],
    "CHOOSECOLS({1,2,3},3,1)": [[3, 1]],
    "CHOOSEROWS({1,2;3,4},-1)": [[3, 4]],
    "TAKE({1,2,3},1,-2)": [[2, 3]],
    "HSTACK({1;2},3)": [[1, 3], [2, "#N/A"]],
    "VSTACK({1,2},3)": [[1, 2], [3, "#N/A"]],
    "FREQUENCY({1,4,6,7,12},{10,3,10})": [[3], [1], [0], [1]],
    "MMULT({1E200,1},{1E200;1})": "#NUM!",
    # Lookups
    'XLOOKUP(6,{4,1,4,9},{"a","b","c","d"},,-1,-1)': "c",
    'XLOOKUP(6,{4,9,7},{"a","b","c"},,1)': "c",
    'XLOOKUP(6,{9,7,4},{"a","b","c"},,-1,-2)': "c",
    'XLOOKUP("W*",{"HSS";"W310"},{1,2;3,4},,2)': [[3, 4]],
    'XLOOKUP("W*",{"HSS";"W310"},{1;2})': "#N/A",
    "XLOOKUP(1,{1},{5},1/0)": 5,
    "XLOOKUP({2,1},{1,2},{5,6})": [[6, 5]],
    "INDEX({1,2;3,4},2)": [[3, 4]],
    "INDEX({1,2},1,1,2)": "#REF!",
    "ADDRESS(4,2,3,FALSE)": "R[4]C2",
    # Arithmetic, logic and text
    "POWER(0,0)": "#NUM!",
    "0^0": "#NUM!",
    "LOG(5,1)": "#DIV/0!",
    "QUOTIENT(TRUE,1)": "#VALUE!",
    "DATE(1900,-3,1)": "#NUM!",
    "TIME(0,-1,0)": "#NUM!",
    "COUNT(1,#N/A,1/0)": 1,
    'AND("true","",1)': True,
    "IFERROR(1,{2,3})": 1,
    'REPT(TRUE,2)&SUBSTITUTE(FALSE,"A","")&REPLACE(TRUE,1,1,FALSE)&TEXT(TRUE,"0")': "TRUETRUEFLSEFALSERUETRUE",
    'TEXT(-1500,"#,##0_);(#,##0)")': "(1,500)",
    'TEXT(1E12/3,"General")': "3.33333E+11",
    f'TRIM("  a  b{NBSP} ")': f"a b{NBSP}",
    f'TRIM("a"&CHAR(9)&"{NBSP}b")': f"a\t{NBSP}b",
    f'"12{NBSP}"+1': "#VALUE!",
    f'VALUE("{NBSP}12")': "#VALUE!",
    f'ROUND("12{NBSP}",0)': "#VALUE!",
    'IFERROR(ABS("36/7"),"a pattern")': "a pattern",
    'INT("1_0")': "#VALUE!",
    '" 12 "*"50%"': 6,
}


def plain(value):
    if isinstance(value, list):
        return list(map(plain, value))
    return value.code if isinstance(value, CellError) else round(value, 9) if type(value) is float else value


@pytest.mark.parametrize("formula", RIGHT)
def test_a_formula_gives_excels_value_and_no_note(formula):
    result, notes = evaluate_with_notes(formula)
    assert (plain(result), notes) == (RIGHT[formula], [])


MIXED = {"A1": 8, "A2": "8", "A3": "W8", "A4": '=""', "A6": "=1/0", "A7": True, "A8": f"8{NBSP}", "A9": 0}


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("COUNTIF(A1:A9,8)", 2),
        ('COUNTIF(A1:A9,"<>8")', 8),
        ('COUNTIF(A1:A9,">"&Z1)', 0),
        ("COUNTIF(A1:A9,Z1)", 1),
        ('COUNTIF(A1:A9,"")', 2),
        ('COUNTIF(A1:A9,"=")', 1),
        ('COUNTIF(A1:A9,"#DIV/0!")', 1),
        ('COUNTIF(A1:A9,"true")', 1),
        ('COUNTIFS(A:A,"<>w*",B:B,"")', 1_048_575),
        ('COUNTIF(1:1,"<>8")', 16_383),
        ("COUNTBLANK(A:B)", 2 * 1_048_576 - 7),
        ('SUMIF(A:A,"<>0")', "#DIV/0!"),
        ("SUMPRODUCT(A8:A9*1)", "#VALUE!"),
        ("SUMPRODUCT(A1:A2*1)", 16),
        ("_xlfn.FLOOR.MATH(7.5,Z1)", 0),
        ("VALUE(Z1)", 0),
    ],
)
def test_cells_of_every_kind(formula, expected):
    assert plain(calculate(xlsx(MIXED | {"D20": f"={formula}"})).value("D20")) == expected


def test_a_search_sees_cells_that_were_calculated_after_an_earlier_search():
    cells = {"A1": 1, "B1": '=COUNTIF(A1:A1,">0")', "A2": "=B1+1", "A40": "=A2+1", "C50": '=SUMIF(A:A,">0")'}
    assert calculate(xlsx(cells)).value("C50") == 6


@pytest.mark.parametrize(
    "formula",
    [
        'VALUE("2/3/2026")',
        '"1,234"+0',
        'ABS("$5")',
        'COUNTIF({1,2},">2/3/2026")',
        'TEXT(5,"00-00")',
        'TEXT(5,"0.0;@")',
        'XMATCH("a",{"a"},3)',
    ],
)
def test_what_only_a_spreadsheet_can_say_is_refused_even_inside_iferror(formula):
    assert "spreadsheet program" in evaluate_with_notes(f"IFERROR({formula},0)")[0].reason


def test_a_note_names_the_function_or_its_form_and_the_cells():
    cells = {f"A{row}": "=BESSELJ(1,0)+SUM(1)" for row in range(1, 8)} | {"B1": "=FIXED(1.5,,TRUE)", "B2": "=FIXED(1)"}
    calculation = calculate(xlsx(cells))
    assert calculation.value("A1") == pytest.approx(1.7651976866)
    first, second = calculation.notes
    assert first.startswith("BESSELJ may") and first.endswith("(S!A1, S!A2, S!A3, S!A4, S!A5 and 2 more)")
    assert second.startswith("FIXED with an omitted argument may") and second.endswith("(S!B1)")


@pytest.mark.slow
@pytest.mark.parametrize("name", [thorough("nbcc"), "nbcc-fr", "us", "distribution", "selftest"])
def test_our_own_workbooks_draw_no_note(name):
    calculation = calculate(ROOT / "workbooks" / f"{name}.xlsx")
    assert (calculation.notes, calculation._run.uncalculated) == ([], set())


def test_calc_eval_and_batch_pass_a_note_on(tmp_path):
    evaluated = cli("eval", "=ROMAN(4)")
    assert (evaluated.returncode, evaluated.stdout) == (0, "IV\n") and evaluated.stderr.startswith("ROMAN may")
    names = {"span": "S!$A$1", "max_utilisation": "S!$A$2"}
    (book := tmp_path / "own.xlsx").write_bytes(xlsx({"A1": 1, "A2": "=IF(span>5,BESSELJ(span,0),0)"}, names))
    (note,) = calculate(book).notes
    assert note in cli("calc", book, "-o", tmp_path / "out.xlsx").stdout
    (table := tmp_path / "table.csv").write_text("name,span\nOne,6\n")
    assert note in run_batch(table, tmp_path / "made", template=str(book), workers=1).notes


@pytest.mark.parametrize(
    "formula",
    [
        "VLOOKUP(A{row},A$1:B${end},2)",
        "SUMIF(A:A,A{row},A:A)",
        "COUNTIF(A$1:A{row},A{row})",
        "_xlfn.XLOOKUP(A{row},A:A,A:A)",
        "MATCH(A{row},INDEX(A:B,0,1))",
        "MAX(A{row},C{below}:C${end})",
        "SUBTOTAL(9,A{row})",
        "IFERROR(MyMacro(),1)+SUM(D$1:D${end})",
        "C{below}+C$1",
    ],
)
def test_the_cells_visited_are_in_proportion_to_the_rows(formula, monkeypatch):
    visits = []

    def counting(function):
        return lambda *args: visits.append(1) or function(*args)

    within = CellSet.within
    monkeypatch.setattr(CellSet, "within", lambda *args: map(counting(lambda key: key), within(*args)))
    monkeypatch.setattr(engine, "_from_engine", counting(engine._from_engine))
    monkeypatch.setattr(blocks.CellGrid, "code", counting(blocks.CellGrid.code))

    def work(rows):
        visits.clear()
        cells = {f"A{row}": row for row in range(1, rows)} | {f"D{row}": "=1/0" for row in range(1, rows)}
        cells |= {f"C{row}": "=" + formula.format(row=row, below=row + 1, end=rows) for row in range(1, rows)}
        calculate(xlsx(cells))
        return len(visits)

    assert 0 < work(400) < 4.2 * work(100)


@pytest.mark.parametrize(
    ("formula", "wanted"),
    [
        ("DEGREES(ATAN2(120-300,-2*0))/2", 90),
        ("DEGREES(ATAN2(-1,ROUND(-0.1,0)))", 180),
        ("MOD(ATAN2(120,-2E-14),2*PI())", 0),
        ("MOD(1E-17,-3)", 0),
        ("MOD(-1,3)", 2),
    ],
)
def test_there_is_no_negative_zero_and_no_remainder_as_large_as_its_divisor(formula, wanted):
    assert evaluate_with_notes(formula) == (wanted, [])


@pytest.mark.parametrize(
    ("formula", "noted"),
    [
        ("MATCH(2.5,A1:A4,-1)", True),
        ("SUM(A1:INDEX(A1:A4,MATCH(2.5,A1:A4,-1)))", True),
        ("MATCH(2.5,B1:B9,-1)", False),
        ("MATCH(2.5,A1:A4,1)", False),
        ("LINEST(A1:A4,B1:C4)", True),
        ("LINEST({1,5,2},{4,4,4})", True),
        ("TREND(A1:A4,B1:B4*{1,2})", True),
        ("GROWTH(A1:A4,C1:C4)", True),
        ("LINEST(A1:A4,(1000*B1:B4)^{1,2})", False),
        ("LINEST({1,5,2,7},{1,2,3,4;1,4,9,16})", False),
    ],
)
def test_values_on_which_excel_may_differ_draw_a_note(formula, noted):
    rows = enumerate([(3, 4, 1), (1, 3, 1), (4, 3, 1), (2, 1, 1)], 1)
    cells = {f"{column}{at}": value for at, row in rows for column, value in zip("ABC", row, strict=True)}
    notes = calculate(xlsx(cells | {"E1": f"={formula}"})).notes
    assert [note.endswith("confirm it there (S!E1)") for note in notes] == ([True] if noted else [])

"""The toolkit that every generated workbook is laid out with, top to bottom.

    book = BookWriter("Brace check", units=LIVE)
    page = CalculationPage(book, "Design")
    page.title_block()
    page.summary([("Brace in tension", "=T_f/T_r")])
    page.heading("Inputs")
    page.input("units", "Unit system", "SI", Choice("", ("SI", "US")))
    page.input("T_f", "Factored tension", 250, Number("", FORCE, above=0), symbol="T_f")
    page.step("T_r", "Resistance", "T_r", "φ A F_y", "=BRACE_Tr(...)", FORCE, "CSA S16 13.2")
    tables = TablePage(book, "Span", [12] * 8)
    block = tables.array(["x", "Shear"], "=RSA_SHEAR(...)", rows=21, units=[LENGTH, FORCE])
    tables.chart(line_chart("Shear", "x (m)", "V (kN)", [Curve("Eq. 8", block.column(0), block.column(1))]))
    data = book.to_bytes()  # formulas only: calc stores their values

A plain `str` given as a value is always text. Wrap it in `CellFormula` to have it calculated.
"""

from xl_diaphragm.books.sheet.book import LIVE, BookWriter
from xl_diaphragm.books.sheet.calculation import CalculationPage
from xl_diaphragm.books.sheet.charts import Curve, bar_chart, line_chart
from xl_diaphragm.books.sheet.page import Page
from xl_diaphragm.books.sheet.tables import TableBlock, TablePage
from xl_diaphragm.books.sheet.values import CellFormula, quoted

__all__ = [
    "LIVE",
    "BookWriter",
    "CalculationPage",
    "CellFormula",
    "Curve",
    "Page",
    "TableBlock",
    "TablePage",
    "bar_chart",
    "line_chart",
    "quoted",
]

"""What a user does to a template's cells, and where its verdict stands."""

from collections import defaultdict
from typing import NamedTuple

from xl_diaphragm.calc import Book
from xl_diaphragm.calc.calculation import find_area
from xl_diaphragm.calc.xlsx.sheet_writer import Edit, splice, write_cells
from xl_diaphragm.calc.xlsx.values import as_cell, to_xml


class VerdictCells(NamedTuple):
    status: str
    alert: str


def verdict_cell(book, sheet=None):
    """On the sheet that has the name `verdict`, or in the same place on another."""
    area = find_area(book, "verdict")
    sheet = sheet or book.sheets[area.sheet].name
    return VerdictCells(f"{sheet}!{area.a1}", f"{sheet}!A{area.top + 1}")


def typed_over(book, cells):
    """The workbook, not yet calculated, with a constant or with nothing in each of these named cells."""
    edits = defaultdict(dict)
    for name, value in cells.items():
        sheet, *place = find_area(book, name).corner
        edits[sheet][tuple(place)] = Edit(as_cell(name, value, False), constant=True)
    return Book(book.package.to_bytes({book.sheets[at].part: write_cells(book.sheets[at], edits[at]) for at in edits}))


def with_formula(book, name, text):
    area = find_area(book, name)
    sheet = book.sheets[area.sheet]
    old = sheet.cells[area.corner[1:]].formula
    new = splice(sheet.data, [(old.start, old.span(sheet.data)[2], f"<f>{to_xml(text)}</f>".encode())])
    return Book(book.package.to_bytes({sheet.part: new}))

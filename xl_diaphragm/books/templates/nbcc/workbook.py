"""The sheets of the NBCC template.

Each input is named by its field's label. Every step is a live function of the steps above it; BUILDING_SELECT serves
only to fill in the members that are left blank.
"""

from xl_diaphragm.books.sheet import LIVE, BookWriter, TablePage
from xl_diaphragm.books.sheet.page import SUMMARY
from xl_diaphragm.books.templates.declared.pages import DESIGN, add_pages
from xl_diaphragm.books.templates.declared.reading import add_reading
from xl_diaphragm.books.templates.library import TEMPLATES
from xl_diaphragm.books.templates.nbcc import charts, collectors, examples, summary
from xl_diaphragm.books.templates.nbcc import deck_table as maker
from xl_diaphragm.design.nbcc.layout import CALCULATION, DECK, DIAGRAMS, DIRECTION, FRAMING, LOADS, ZONE
from xl_diaphragm.design.nbcc.method import NBCC

METHOD = NBCC
_SHEETS = (
    (DESIGN, DIRECTION, 15),
    (CALCULATION, DIRECTION, 14.5),
    (LOADS, DIRECTION, 12),
    (DECK, ZONE, 11.5),
    (FRAMING, DIRECTION, 14.5),
)


def build(language: str = "en") -> BookWriter:
    book = BookWriter(
        TEMPLATES["nbcc-fr" if language == "fr" else "nbcc"].title, language=language, units=LIVE, gated=True
    )
    pages = add_pages(book, NBCC, _SHEETS)
    maker.add(book)
    diagrams = TablePage(book, DIAGRAMS, [*[10.2] * 5, 2, *[10.2] * 5])
    examples.add(book)
    add_reading(book, NBCC)
    charts.add(diagrams)
    collectors.add(pages[FRAMING].page)
    summary.add(pages[SUMMARY])
    return book

"""The calculation sheets of a declared design, in order."""

from collections.abc import Sequence

from xl_diaphragm.base.language import Words
from xl_diaphragm.books.sheet import BookWriter
from xl_diaphragm.books.sheet.page import SUMMARY
from xl_diaphragm.books.templates.declared.numbers import NumberLines
from xl_diaphragm.books.templates.declared.rows import DeclaredPage
from xl_diaphragm.design.declare.axes import Axis
from xl_diaphragm.design.declare.method import DesignMethod

DESIGN = Words("Design", "designed, not analysed")


def add_pages(
    book: BookWriter, method: DesignMethod, sheets: Sequence[tuple[str, Axis, float]], project: str = ""
) -> dict[str, DeclaredPage]:
    """Summary, as far as its verdict; then `sheets`, from DESIGN, each with its cases and its value columns' width."""
    summary, numbers = DeclaredPage(book, method, SUMMARY, method.directions, 17.5), NumberLines(book, method)
    pages: dict[str, DeclaredPage] = {SUMMARY: summary}
    for sheet, axis, width in sheets:
        page = pages[sheet] = DeclaredPage(book, method, sheet, axis, width, numbers)
        page.page.title_block(project=project)
        page.page.repeat_cases()
        if sheet == DESIGN:
            summary.page.title_block()
            summary.verdict()
            page.start()
        page.sections([section for section in method.sections if (section.sheet or DESIGN) == sheet])
    numbers.add_sheet()
    return pages

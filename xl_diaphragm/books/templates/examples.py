"""Each function's declared example, laid out in cells: what the gallery and the self-test share."""

from collections import defaultdict
from typing import Any

from xl_diaphragm.base.cells import Rows, to_rows
from xl_diaphragm.books.sheet import BookWriter, TableBlock, TablePage, style
from xl_diaphragm.catalogue.core.function import Function
from xl_diaphragm.udfs import REGISTRY

CATEGORIES = (
    "Building",
    "NBCC",
    "Snow and wind",
    "Braces",
    "Framing",
    "Walls",
    "Steel deck",
    "Wood diaphragms",
    "Diaphragm forces",
    "Deflection and period",
    "Chords and anchorage",
    "Classification",
    "Distribution",
    "Dynamics",
    "Ground motions",
    "Add-in",
)


def by_category() -> dict[str, list[Function]]:
    groups = defaultdict(list)
    for function in sorted(REGISTRY.values(), key=lambda f: (CATEGORIES.index(f.category), f.name.upper())):
        groups[function.category].append(function)
    return dict(groups)


def example_result(function: Function, most_rows: int, most_columns: int) -> Rows:
    """The top left of the example's result."""
    return [row[:most_columns] for row in to_rows("", function.evaluate(function.example))[:most_rows]]


class ExampleRanges:
    """A sheet that holds each distinct range of the examples once."""

    def __init__(self, book: BookWriter, printed: bool = True) -> None:
        self.book, self.printed = book, printed
        self._blocks: dict[str, TableBlock] = {}
        self._page: TablePage | None = None

    def place(self, name: str, value: Any) -> TableBlock:
        rows = to_rows(name, value)
        if self._page is None:
            self._page = TablePage(self.book, "Ranges", [24, *[13] * 8], printed=self.printed)
            self._page.title("Ranges that the examples use")
        if repr(rows) not in self._blocks:
            self._page.heading(f"{name}, from A{self._page.row + 2}")
            self._blocks[repr(rows)] = self._page.table([], rows, formats=[style.GENERAL])
        return self._blocks[repr(rows)]

    def move_last(self) -> None:
        if self._page:
            workbook = self.book.workbook
            workbook.move_sheet(self._page.sheet, len(workbook.worksheets))

"""Explain error: a cell holds only an error value, so the host evaluates it again while the reasons are collected.

The host then saves a copy of the workbook. It tells the language, and `calc` follows an error back to its first cell.
"""

import shutil
import tempfile
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any

from xl_diaphragm.base.errors import InputError
from xl_diaphragm.base.language import Words, capitalised, joined, translate
from xl_diaphragm.udfs import REGISTRY, CellError

if TYPE_CHECKING:
    from xl_diaphragm.calc import Book

MOST_REASONS = 5
NO_REASON = Words(
    "No xl_diaphragm function in this cell failed, so the error comes from another part of its formula or from a cell "
    "that it refers to. #NAME? means a misspelt name, a decimal point where your settings use a comma, or a workbook "
    "that needs repair. #N/A at the edge of an array formula means that the range is larger than the result."
)
UPSTREAM = Words("The error comes in through that argument. Select the cell that it refers to, and ask again.")


class Explainer:
    """A host makes every call through `evaluate`, and puts `begin` and `finish` around the cell to explain.

    It then saves a copy of the workbook at `place_for_copy` and calls `trace`.
    """

    def __init__(self) -> None:
        self._results: list[Any] | None = None
        self._collected: str = NO_REASON
        self._begins_here = False
        self._copy = Path()

    def evaluate(self, name: str, values: Sequence[Any]) -> Any:
        """The call as a sheet makes it. Never raises."""
        function = REGISTRY.get(name)
        if function is None:
            result = CellError(
                "#NAME?",
                Words("{} is not in this version of xl_diaphragm; run the installer again").format(name),
            )
        else:
            result = function.evaluate(values)
        return self.note(result)

    def note(self, result: Any) -> Any:
        """Pass a result through; a host calls this itself for an error of its own making."""
        if self._results is not None:
            self._results.append(result)
        return result

    def begin(self) -> None:
        self._results = []

    def finish(self, row: int = 0, column: int = 0) -> str:
        """Gives "", which asks the host for a copy. `row` and `column` place the cell in its array formula, from 0."""
        results, self._results = self._results or [], None
        errors = list(dict.fromkeys(error for result in results for error in _errors(result, row, column)))
        self._begins_here = bool(errors) and not errors[0].passed
        reasons = [error.reason for error in errors]
        if not self._begins_here:
            reasons = [reasons[0], UPSTREAM] if reasons else [NO_REASON]
        elif len(reasons) > MOST_REASONS:
            reasons[MOST_REASONS:] = [Words("There are {} more.").format(len(reasons) - MOST_REASONS)]
        self._collected = joined("\n\n", reasons)
        return ""

    def place_for_copy(self, suffix: str = ".xlsx") -> str:
        self._copy = Path(tempfile.mkdtemp(prefix="xl_diaphragm_explain_"), f"copy{suffix}")
        return str(self._copy)

    def trace(self, sheet: str, row: int, column: int, language: str = "en") -> str:
        """The text to show for a cell of the copy, which is then deleted. `row` and `column` count from 1.

        It is in `language`, unless the workbook is French.
        """
        from xl_diaphragm.calc import Book
        from xl_diaphragm.calc.calculation import language_of

        copy, self._copy = self._copy, Path()
        text = self._collected
        if copy.name:
            try:
                with suppress(InputError, OSError):  # a workbook that the host could not save, or that calc refuses
                    book = Book(copy)
                    language = "fr" if language_of(book) == "fr" else language
                    if not self._begins_here:
                        text = _traced(copy, book, sheet, row, column) or text
            finally:
                shutil.rmtree(copy.parent, ignore_errors=True)
        return translate(text, language)


def _traced(copy: Path, book: "Book", sheet: str, row: int, column: int) -> str:
    from xl_diaphragm.books.nlth.source import BadCell, Source
    from xl_diaphragm.calc import calculate
    from xl_diaphragm.calc.calculation import find_area
    from xl_diaphragm.calc.formula.areas import address, qualified

    calculation = calculate(book)
    error = calculation.value(qualified(sheet, address(row, column)))
    if not isinstance(error, CellError):
        return ""
    if not error.origin:
        return capitalised(error.reason)
    where, reason = error.origin
    origin = find_area(book, where)
    stored = origin and book.sheets[origin.sheet].cells.get((origin.top, origin.left))
    if stored and stored.value is not None and not isinstance(stored.value, CellError):
        return ""  # only calc fails there, as on a macro's function
    text = Words("The error begins in {}.\n{}").format(where, reason)
    try:
        Source(copy, calculation)
    except BadCell as bad:
        return Words("Correct the input in {}\n\n{}").format(bad.fault, text)
    except InputError:  # it describes no building
        pass
    return text


def _errors(result: Any, row: int, column: int) -> list[CellError]:
    """The selected cell's own error if it has one; otherwise all, since SUM or INDEX may have picked any."""
    rows = result if isinstance(result, list) else [[result]]
    if row < len(rows) and column < len(rows[row]) and isinstance(rows[row][column], CellError):
        return [rows[row][column]]
    return [cell for line in rows for cell in line if isinstance(cell, CellError)]

"""Lays terms out on the working sheets: each call with its steps below it, the modes, and the tables."""

import re
import textwrap
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from xl_diaphragm.base.cells import Cell
from xl_diaphragm.base.language import Words, translate
from xl_diaphragm.calc.formula.areas import Place, column_letters, qualified
from xl_diaphragm.calc.formula.engine_text import quoted
from xl_diaphragm.calc.portable.stand_ins.modal import Panel
from xl_diaphragm.calc.portable.trace.terms import Holds, Term
from xl_diaphragm.calc.xlsx.values import number_text

# Far inside Excel's 8,192 characters and 64 levels, and short enough to read.
LONGEST_STEP, DEEPEST_STEP = 700, 20
_WORTH_SHARING, _WORTH_NAMING = 44, 60
_LONGEST_LITERAL = 250
_NOTE_LENGTH, _NOTE_COLUMNS = 100, 6
"""A line of a note, and the columns that hold it and print at full size."""
_WHERE, _LABEL, _VALUE = 1, 2, 3
_RANKS = {"=": 1, "<": 1, "&": 2, "+": 3, "-": 3, "*": 4, "/": 4, "^": 5}
_OPPOSITES = {"=": "<>", "<": ">="}
_ATOM = 6
_OWN_CELLS = ("step", "array", "grid", "table", "panel")
_HERE = "\uf8f1"
"""Stands for the working sheet's name in a reference, which a formula on that sheet leaves out."""

_PART = Words("part of a step")
_UNNAMED = {
    Holds.LOGICAL: Words("test"),
    Holds.TEXT: Words("part of a check or text"),
}
TITLES = (Words("Working"), Words("Modes"), Words("Tables"))
_NOTES = (
    Words("How each function is calculated in this copy, which needs no add-in"),
    Words(
        "Type nothing here. Each call is followed by its steps, in kN, m and s, then by its result in your units. A "
        "step that several calls share stands under the first."
    ),
    Words(
        "The row named fault says why a result is an error. A step of a case that does not apply may show an error, "
        "and is then not used."
    ),
)


class NewCell(NamedTuple):
    value: Cell = None
    formula: str = ""
    fills: tuple[int, int] | None = None
    """The height and width of an array formula."""
    bold: bool = False


@dataclass
class NewSheet:
    name: str
    widths: tuple[float, ...]
    cells: dict[Place, NewCell] = field(default_factory=dict)
    next_free: int = 1
    """A row; on the sheet of tables, a column."""
    note_rows: int = 0

    @property
    def print_area(self) -> str:
        """Its notes, or else an empty cell: printing the whole workbook must not print hundreds of pages of steps."""
        if self.note_rows:
            return _cells(1, 1, self.note_rows, _NOTE_COLUMNS)
        return _cells(1 + max(row + (cell.fills or (1, 1))[0] for (row, _), cell in self.cells.items()), 1)

    def say(self, row: int, column: int, text: str, bold: bool = False) -> None:
        self.cells[row, column] = NewCell(value=text, bold=bold)


class _Text(NamedTuple):
    text: str
    rank: int = _ATOM
    depth: int = 0

    def within(self, rank: int) -> str:
        return f"({self.text})" if self.rank < rank else self.text


def literal(value: Cell) -> str:
    if isinstance(value, str):
        return quoted(value)
    return number_text(value).upper() if type(value) is float else str(value).upper()


def always_calculated(array: str) -> str:
    """LibreOffice opens an array formula uncalculated, and it then passes no change on, unless it is volatile."""
    return f"IF(TRUE,{array},NOW())"


def _cells(row: int, column: int, height: int = 1, width: int = 1) -> str:
    first, last = (f"${column_letters(c)}${r}" for r, c in ((row, column), (row + height - 1, column + width - 1)))
    return first if first == last else f"{first}:{last}"


def _local(text: str) -> str:
    return re.sub(rf"{_HERE}([$A-Z\d:]+)", lambda match: match[1].replace("$", ""), text)


def _uses(roots: Iterable[Term]) -> Counter[Term]:
    uses: Counter[Term] = Counter()
    waiting = list(roots)
    while waiting:
        term = waiting.pop()
        uses[term] += 1
        if uses[term] == 1:
            for at, operand in enumerate(term.operands):
                waiting += [operand] * (term.detail.count(f"{{{at}}}") if term.operation == "formula" else 1)
    return uses


class WorkingSheets:
    def __init__(self, roots: Iterable[Term], labels: dict[Term, str], taken: Iterable[str], language: str) -> None:
        self.uses, self.labels, self.language = _uses(roots), labels, language
        names, used = [], {name.lower() for name in taken}
        for title in (translate(each, language) for each in TITLES):
            names.append(next(x for x in (title, *(f"{title} {n}" for n in range(2, 999))) if x.lower() not in used))
        self.steps, self.modes, self.tables = map(NewSheet, names, ((20, 30, *[14] * 6), (19,) * 40, (24,) * 200))
        self._texts: dict[Term, _Text] = {}
        self._corners: dict[Term, tuple[NewSheet, int, int]] = {}
        for at, text in enumerate(_NOTES):
            self.note(text, bold=not at)

    @property
    def sheets(self) -> list[NewSheet]:
        return [sheet for sheet in (self.steps, self.modes, self.tables) if sheet.cells]

    def note(self, text: str, bold: bool = False) -> None:
        for line in textwrap.wrap(translate(text, self.language), _NOTE_LENGTH, subsequent_indent="    "):
            self.steps.say(self.steps.next_free, _WHERE, line, bold)
            self.steps.note_rows = self.steps.next_free
            self.steps.next_free += 1

    def add_call(self, where: str, call: str, result: Term) -> None:
        if result not in self._corners:
            row = self.steps.next_free + 1
            self.steps.say(row, _WHERE, where, bold=True)
            self.steps.say(row, _LABEL, call[:_LONGEST_LITERAL], bold=True)
            self.steps.next_free = row + 1
            self._text(result)

    def add_heading(self, text: str) -> None:
        self.steps.say(self.steps.next_free + 1, _WHERE, translate(text, self.language), bold=True)
        self.steps.next_free += 2

    def add_rows(self, label: str, formulas: list[str]) -> str:
        """Formulas that are already written, one below another. It returns their cells, for another sheet."""
        cells = self._row(label, [[NewCell(formula=text)] for text in formulas])
        return cells.text.replace(_HERE, qualified(self.steps.name, ""))

    def formula(self, term: Term, sheet: NewSheet | None = None) -> str:
        """As it stands on that sheet, or on one of the user's."""
        text = self._text(term).text
        return _local(text) if sheet is self.steps else text.replace(_HERE, qualified(self.steps.name, ""))

    def _reference(self, sheet: NewSheet, *place: int) -> _Text:
        return _Text(_HERE + _cells(*place) if sheet is self.steps else qualified(sheet.name, _cells(*place)))

    def _text(self, term: Term) -> _Text:
        if term not in self._texts:
            found = self._placed(term) if term.operation in _OWN_CELLS else self._written(term)
            shared = self.uses[term] > 1 and len(found.text) > _WORTH_SHARING
            named = term in self.labels and len(found.text) > _WORTH_NAMING
            if (shared or named or len(found.text) > LONGEST_STEP or found.depth > DEEPEST_STEP) and self._can_move(
                term
            ):
                found = self._row(
                    self.labels.get(term) or _UNNAMED.get(term.holds, _PART), [[NewCell(formula=_local(found.text))]]
                )
            self._texts[term] = found
        return self._texts[term]

    def _can_move(self, term: Term) -> bool:
        stays = term.varies or term.anchored
        return not stays and term.operation not in (*_OWN_CELLS, "constant", "cell", "part", "alias", "as typed")

    def _written(self, term: Term) -> _Text:
        operation = term.operation
        if operation == "constant" and isinstance(term.detail, str) and len(term.detail) > _LONGEST_LITERAL:
            return self._row("", [[NewCell(value=term.detail)]])
        if operation == "constant":
            return _Text(text := literal(term.detail), 0 if text.startswith("-") else _ATOM)
        if operation == "cell":
            return _Text(term.detail)
        if operation == "not" and term.operands[0].operation in _OPPOSITES:
            return self._binary(term.operands[0], _OPPOSITES[term.operands[0].operation])
        if operation in _RANKS:
            return self._binary(term, operation)
        operands = list(map(self._text, term.operands))
        if operation in ("alias", "counter", "here"):
            return operands[0]
        if operation == "part":
            sheet, top, left = self._corners[term.operands[0]]
            return self._reference(sheet, top + term.detail[0], left + term.detail[1], *term.detail[2:])
        pattern = {"not": "NOT({0})", "if": "IF({0},{1},{2})"}.get(operation, term.detail)
        depth = max((each.depth for each in operands), default=0) + min(pattern.count("("), 4)
        return _Text(_filled(pattern, operands), _ATOM, depth)

    def _binary(self, term: Term, sign: str) -> _Text:
        rank, (left, right) = _RANKS[term.operation], map(self._text, term.operands)
        first = left.within(rank + (sign in ("^", "=", "<>", "<", ">=")))
        return _Text(f"{first}{sign}{right.within(rank + 1)}", rank, max(left.depth, right.depth) + (rank > left.rank))

    def _row(self, label: str, rows: list[list[NewCell]], term: Term | None = None) -> _Text:
        sheet, top = self.steps, self.steps.next_free
        height, width = rows[0][0].fills or (len(rows), len(rows[0]))
        if label:
            sheet.say(top, _LABEL, translate(label, self.language))
        for r, row in enumerate(rows, top):
            sheet.cells |= {(r, c): cell for c, cell in enumerate(row, _VALUE)}
        sheet.next_free += height
        if term is not None:
            self._corners[term] = sheet, top, _VALUE
        return self._reference(sheet, top, _VALUE, height, width)

    def _cell(self, term: Term, sheet: NewSheet) -> NewCell:
        if term.operation == "constant" and term.holds in (Holds.NUMBER, Holds.TEXT) and term.detail != "":
            return NewCell(value=term.detail)
        return NewCell(formula=self.formula(term, sheet))

    def _placed(self, term: Term) -> _Text:
        if term.operation == "table":
            column, self.tables.next_free = self.tables.next_free, self.tables.next_free + 1
            self.tables.say(1, column, f"{self.steps.name}, {self.steps.next_free}", bold=True)
            self.tables.cells |= {(row, column): NewCell(value=x) for row, x in enumerate(term.detail, 2)}
            return self._reference(self.tables, 2, column, len(term.detail), 1)
        if term.operation == "panel":
            return self._panel(term, term.detail)
        if term.operation == "step":
            return self._row(term.detail, [[self._cell(term.operands[0], self.steps)]], term)
        label, height, width = term.detail
        if term.operation == "array":
            text = always_calculated(self.formula(term.operands[0], self.steps))
            return self._row(label, [[NewCell(formula=text, fills=(height, width))]], term)
        cells = [self._cell(each, self.steps) for each in term.operands]
        return self._row(label, [cells[at : at + width] for at in range(0, len(cells), width)], term)

    def _panel(self, term: Term, panel: Panel) -> _Text:
        sheet = self.modes
        inputs = [self._cell(operand, sheet) for operand in term.operands]
        title = f"{translate(panel.title, self.language)} ({self.steps.name}, {self.steps.next_free})"
        sheet.say(sheet.next_free, 1, title, bold=True)
        top = sheet.next_free + 1
        places = {x.name: _cells(top + x.row, 1 + x.column, x.height, x.width) for x in panel.patches}
        for at, patch in enumerate(panel.patches):
            row, column = top + patch.row, 1 + patch.column
            if patch.heading:
                sheet.say(row - 1, column, translate(patch.heading, self.language), bold=True)
            if at < len(inputs):
                sheet.cells[row, column] = inputs[at]
            elif isinstance(patch.content, tuple):
                sheet.cells |= {(r, column): NewCell(value=x) for r, x in enumerate(patch.content, row)}
            elif patch.content:
                text = patch.content.format(**places).replace("$", "")
                text = always_calculated(text) if patch.is_result else text
                sheet.cells[row, column] = NewCell(formula=text, fills=(patch.height, patch.width))
            sheet.next_free = max(sheet.next_free, row + patch.height + 2)
        self._corners[term] = sheet, top, 1
        return _Text("")


def _filled(pattern: str, operands: list[_Text]) -> str:
    """An operand takes brackets unless it is a whole argument."""

    def one(match: re.Match[str]) -> str:
        if match[1] is None:
            return match[0][0]
        whole = pattern[match.start() - 1 : match.start()] in ("(", ",") and pattern[match.end() :][:1] in (")", ",")
        return operands[int(match[1])].within(0 if whole else _ATOM)

    return re.sub(r"\{\{|\}\}|\{(\d+)\}", one, pattern)

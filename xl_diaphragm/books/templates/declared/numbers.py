"""The line of numbers below a step: its equation with each symbol replaced by its value and unit.

The equation as printed is read back into an expression. The line shows only while that expression equals the step's
value, so it is empty where an entered value, a limit or another branch of the rule governs.
"""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import groupby
from typing import NamedTuple

from xl_diaphragm.base import units as u
from xl_diaphragm.base.constants import E_STEEL, GRAVITY
from xl_diaphragm.base.language import Words
from xl_diaphragm.books.sheet import BookWriter, CellFormula, TablePage, quoted
from xl_diaphragm.books.templates.declared.formulas import FormulaWriter
from xl_diaphragm.design.declare.evaluation import compiled
from xl_diaphragm.design.declare.expressions import (
    Case,
    Expression,
    Sort,
    combine,
    expression,
    largest,
    least,
    plain,
    root,
)
from xl_diaphragm.design.declare.method import DesignMethod
from xl_diaphragm.design.declare.rows import Named, Step

_CLOSING = {"(": ")", "[": "]"}
_OPERATIONS = {"+": "+", "−": "-", "/": "/", "×": "*"}
_CONSTANTS = {"π": math.pi, "⅔": 2 / 3}
_RAISED = {"2": "²", "3": "³"}
_BRANCHES = re.compile(r"; |: |at most |, else |, or ")
Piece = str | float | Expression


class _Constant(Expression):
    def __init__(self, value: float, shown_in: u.Dimension) -> None:
        super().__init__("constant", detail=value)
        self.shown_in = shown_in


_NATURAL = {
    "E": _Constant(E_STEEL, u.STRESS),
    "g": _Constant(GRAVITY, u.Dimension(u.Unit("m/s²", 1.0), u.Unit("ft/s²", u.LENGTH.us.factor))),
}


def _unit(piece: Piece) -> u.Dimension:
    if isinstance(piece, _Constant):
        return piece.shown_in
    return piece.unit if isinstance(piece, Expression) and piece.unit.si.label else u.NONE


class _Reading(NamedTuple):
    value: Expression
    pieces: list[Piece]
    agrees: bool
    """With the step's value, in the template's example, or the step has none there."""


class _Unreadable(Exception):
    """The equation is words, or has a symbol that no row has."""


class _Parser:
    """Reads arithmetic up to the first word or remark. `pieces` is what it read, as it is to be shown."""

    def __init__(self, equation: str, symbols: Mapping[str, Expression]) -> None:
        known = "|".join(map(re.escape, sorted(symbols, key=len, reverse=True)))
        pattern = rf"(?:{known})(?![a-z_'])|max|min|\d+(?:\.\d+)?|[^\W\d]\w+|\S"
        raised = equation.replace("²", "^2 ").replace("³", "^3 ")
        self.tokens, self.symbols = re.findall(pattern, raised), symbols
        self.pieces: list[Piece] = []

    @property
    def next(self) -> str:
        return self.tokens[0] if self.tokens else ""

    def take(self, expected: str | None = None) -> str:
        if not self.tokens or expected not in (None, self.next):
            raise _Unreadable
        return self.tokens.pop(0)

    def whole(self) -> Expression:
        """With its limits, as in a ≤ x ≤ b, x ≤ b or x ≥ a."""
        terms, sign = [self.sum()], self.next
        while self.next in ("≤", "≥"):
            self.pieces.append(f" {self.take(sign)} ")
            terms.append(self.sum())
        if self.next not in ("", ",", "if") or len(terms) > 3:
            raise _Unreadable
        if len(terms) == 3:
            return least(largest(*terms[:2]), terms[2])
        return terms[0] if len(terms) == 1 else (least if sign == "≤" else largest)(*terms)

    def sum(self) -> Expression:
        value = self.product()
        while self.next in ("+", "−"):
            self.pieces.append(f" {(sign := self.take())} ")
            value = combine(_OPERATIONS[sign], value, self.product())
        return value

    def product(self) -> Expression:
        value = self.power()
        while self.next in ("/", "×") or self.starts_a_factor():
            sign = self.take() if self.next in ("/", "×") else "×"
            self.pieces.append(f" {sign} ")
            value = combine(_OPERATIONS[sign], value, self.power())
        return value

    def starts_a_factor(self) -> bool:
        return self.next in (*self.symbols, *_CLOSING, *_CONSTANTS, "√", "max", "min") or self.next[:1].isdigit()

    def power(self) -> Expression:
        start, value = len(self.pieces), self.factor()
        if self.next != "^":
            return value
        self.take()
        if _unit(self.pieces[-1]).si.label:
            self.pieces[start:] = ["(", *self.pieces[start:], ")"]
        if self.next in _RAISED:
            self.pieces.append(_RAISED[self.next])
            return value ** int(self.take())
        self.take("{")
        self.pieces.append("^(")
        if negative := self.next == "−":
            self.pieces.append(self.take())
        exponent = self.sum()
        self.take("}")
        self.pieces.append(")")
        return Expression("^", plain(value), 0 - exponent if negative else exponent)

    def factor(self) -> Expression:
        token = self.take()
        if token in self.symbols:
            self.pieces.append(self.symbols[token])
            return self.symbols[token]
        self.pieces.append(float(token) if re.fullmatch(r"\d+\.\d+", token) else token)
        if token in _CONSTANTS or re.fullmatch(r"[\d.]+", token):
            return expression(_CONSTANTS.get(token) or float(token))
        if token == "√":
            return root(self.factor())
        if token in _CLOSING:
            return self.bracketed(token)[0]
        if token in ("max", "min") and self.next in _CLOSING:
            self.pieces.append(self.next)
            return (largest if token == "max" else least)(*self.bracketed(self.take()))
        raise _Unreadable

    def bracketed(self, opening: str) -> list[Expression]:
        values = [self.sum()]
        while self.next == ",":
            self.take()
            self.pieces.append("; ")  # a comma would be lost among decimal commas
            values.append(self.sum())
        self.pieces.append(self.take(_CLOSING[opening]))
        return values


class NumberLines:
    """Makes the lines of one workbook. A hidden sheet holds each value once, as text with its unit."""

    def __init__(self, book: BookWriter, method: DesignMethod) -> None:
        self.book, self.method, self.formulas = book, method, FormulaWriter(book.language)
        self.example = method.design(method.read(method.example)).values
        self._rows = list(method.rows(Named))
        self._texts: dict[str, str] = {}

    def readings(self, step: Step, cases: Sequence[Case]) -> list[_Reading]:
        """Of each branch of the equation that is arithmetic, provided that one of them gives the example's value."""
        branches = _BRANCHES.split(step.equation_in(cases[0]))
        found = [reading for each in branches if (reading := self._read(each, step, cases))]
        return found if any(reading.agrees for reading in found) else []

    def lines(self, step: Step, cases: Sequence[Case], names: Sequence[str]) -> Iterator[tuple[CellFormula, int]]:
        """For each case, the formula and about how many characters it gives. None unless the equation is arithmetic."""
        if not (readings := self.readings(step, cases)):
            return
        for case, name in zip(cases, names, strict=True):
            lead, label = self.book.say(Words("{}:  = ").format(name)) if name else "= ", step.label(case)
            text, length = '""', 0
            for value, middle, _ in reversed(readings):
                pieces = [lead, *middle, "  →  " if any(p in (" ≤ ", " ≥ ") for p in middle) else " = ", step]
                same = f"ABS({self.formulas.text(value.resolved(case), step.unit)}-{label})<=ABS({label})/10^6"
                text = f"IF(IFERROR({same},FALSE),{self._joined(pieces, case)},{text})"
                length = max(length, sum(len(p) if isinstance(p, str) else 5 + len(_unit(p).us.label) for p in pieces))
            yield CellFormula(f'=IF(ISNUMBER({label}),{text},"")'), length

    def _read(self, equation: str, step: Step, cases: Sequence[Case]) -> _Reading | None:
        found, valued = [], [case for case in cases if self.example[step.label(case)] is not None]
        for nearest in (True, False):
            parser = _Parser(equation, self._symbols(step, cases[0], nearest))
            with suppress(_Unreadable):
                value = parser.whole()
                agrees = not valued or any(self._agrees(value, step, case) for case in valued)
                found += [_Reading(value=value, pieces=parser.pieces, agrees=agrees)] * (len(parser.pieces) > 1)
        return max(found, key=lambda reading: reading.agrees, default=None)

    def _symbols(self, step: Step, case: Case, nearest: bool) -> dict[str, Expression]:
        """Where rows share a symbol, it means the `nearest` above the step, or else the first."""
        rows = [row for row in self._rows if row is step or (row.symbol and row.symbol in step.equation_in(case))]
        above, below = rows[: rows.index(step)], rows[rows.index(step) + 1 :]
        usable = (
            row
            for row in (*below, *(above if nearest else reversed(above)))
            if row.sort is Sort.NUMBER and row.axes <= set(case)
        )
        return {**_NATURAL, **{str(row.symbol): row for row in usable}, **step.terms}

    def _agrees(self, value: Expression, step: Step, case: Case) -> bool:
        try:
            found = compiled(value.resolved(case))(self.example)
            return math.isclose(found, self.example[step.label(case)], rel_tol=1e-7)
        except TypeError:  # the example leaves a term blank, so only a step that names its terms is trusted
            return bool(step.terms)
        except ArithmeticError:
            return False

    def _joined(self, pieces: list[Piece], case: Case) -> str:
        """A number is left to the spreadsheet to write, so that it takes the user's decimal mark."""
        terms = []
        for is_text, run in groupby(pieces, lambda piece: isinstance(piece, str)):
            if is_text:
                terms.append(quoted("".join(map(str, run))))
            else:
                terms += [self._shown(each, case) if isinstance(each, Expression) else f"{each}" for each in run]
        return "&".join(terms)

    def _shown(self, value: Expression, case: Case) -> str:
        x = self.formulas.text(value.resolved(case), _unit(value))
        x = x if x.isidentifier() else f"({x})"
        digits = f"INT(LOG10(ABS({x})))"
        large = f'ROUND({x}/10^{digits},3)&"E"&{digits}'
        text = f'IF({x}=0,"0",IF(ABS({x})<10^6,ROUND({x},MAX(0,3-{digits}))&"",{large}))'
        if unit := self.book.unit(_unit(value)):
            text += '&" "&' + (unit[1:] if isinstance(unit, CellFormula) else quoted(unit))
        return self._texts.setdefault(f'=IF(ISNUMBER({x}),{text},"–")', f"'_numbers'!$A${len(self._texts) + 1}")

    def add_sheet(self) -> None:
        """After the last line."""
        TablePage(self.book, "_numbers", [20], hidden=True).table([], [[CellFormula(text)] for text in self._texts])

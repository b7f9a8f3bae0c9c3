"""A formula as its tokens and calls, which can be written back exactly as they were typed."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

import formualizer
from openpyxl.formula.translate import Translator

from xl_diaphragm.calc.formula.areas import Place
from xl_diaphragm.calc.formula.engine import FUNCTIONS
from xl_diaphragm.calc.formula.syntax import bare_name
from xl_diaphragm.calc.xlsx.book import Formula


class Piece(NamedTuple):
    """A token, or a function's opening with its arguments."""

    text: str
    kind: str
    arguments: tuple[tuple["Piece", ...], ...] = ()

    @property
    def name(self) -> str:
        return bare_name(self.text[:-1]) if self.kind == "call" else ""

    def __str__(self) -> str:
        inner = ",".join(map(source, self.arguments))
        return f"{self.text}{inner})" if self.kind == "call" else self.text


def source(pieces: tuple[Piece, ...]) -> str:
    return "".join(map(str, pieces))


def _arguments(tokens: Iterator[Any], shift: Place) -> tuple[tuple[Piece, ...], ...]:
    found: list[list[Piece]] = [[]]
    depth = 0
    for token in tokens:
        kind, subtype = str(token.token_type), str(token.subtype)
        if (kind, subtype) == ("Func", "Open"):
            found[-1].append(Piece(token.value, "call", _arguments(tokens, shift)))
        elif (kind, subtype) == ("Func", "Close"):
            break
        elif (kind, subtype) == ("Sep", "Arg") and not depth:
            found.append([])
        else:
            depth += {"Open": 1, "Close": -1}.get(subtype, 0)
            shifted = subtype == "Range" and shift != (0, 0)
            text = Translator.translate_range(token.value, *shift) if shifted else token.value
            found[-1].append(Piece(text, subtype if kind == "Operand" else kind))
    return tuple(map(tuple, found))


def pieces_of(formula: Formula) -> tuple[Piece, ...]:
    """As its own cell shows it, although it may share the text of another."""
    return _arguments(iter(formualizer.tokenize("=" + formula.text.strip().removeprefix("="))), formula.shift)[0]


def every_piece(pieces: tuple[Piece, ...]) -> Iterator[Piece]:
    for piece in pieces:
        yield piece
        yield from within(piece)


def within(piece: Piece) -> Iterator[Piece]:
    for argument in piece.arguments:
        yield from every_piece(argument)


def calls_ours(text: str) -> bool:
    words = re.findall(r"([\w.]+)\(", re.sub(r'"[^"]*"', "", text))
    return any(bare_name(word) in FUNCTIONS for word in words)

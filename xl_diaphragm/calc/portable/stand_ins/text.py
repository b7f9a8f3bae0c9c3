"""Python's methods of text, and its formats of numbers, as formulas."""

import re
from typing import Any

from xl_diaphragm.calc.portable.trace import terms as t
from xl_diaphragm.calc.portable.trace.paths import Unwritten
from xl_diaphragm.calc.portable.trace.terms import Holds, Term

_WHOLE = ("INT(", "TRUNC(", "(0-INT(", "IF(ABS(({0})-TRUNC(")
"""How the formulas begin that stand for a Python int."""
_NO_DIGITS = "SUBSTITUTE(" * 10 + "{0}" + "".join(f',"{digit}","")' for digit in range(10))
_TESTS = {
    "isdecimal": f'AND({{0}}<>"",{_NO_DIGITS}="")',
    "startswith": "EXACT(LEFT({0},LEN({1})),{1})",
    "endswith": "EXACT(RIGHT({0},LEN({1})),{1})",
}
# TRIM also closes up inner spaces.
_TEXTS = {
    ("strip", 0): "TRIM({0})",
    ("lower", 0): "LOWER({0})",
    ("upper", 0): "UPPER({0})",
    ("replace", 2): "SUBSTITUTE({0},{1},{2})",
}


def _text(pattern: str, *operands: Any) -> Term:
    return t.formula(pattern, *operands, holds=Holds.TEXT)


def _parted(text: Term, mark: str, last: bool) -> tuple[Any, Any, Any]:
    count = f'(LEN({{0}})-LEN(SUBSTITUTE({{0}},{{1}},"")))/{len(mark)}' if last else "1"
    at = t.formula(f"IFERROR(FIND(CHAR(9),SUBSTITUTE({{0}},{{1}},CHAR(9),MAX(1,{count}))),0)", text, mark)
    found = (_text("LEFT({0},{1}-1)", text, at), mark, _text(f"MID({{0}},{{1}}+{len(mark)},LEN({{0}}))", text, at))
    missing = ("", "", text) if last else (text, "", "")
    before, between, after = (t.conditional(t.compared("<", 0, at), *pair) for pair in zip(found, missing, strict=True))
    return before, between, after


def method(text: Term, name: str, *values: Any) -> Any:
    if name in _TESTS:
        return t.test(_TESTS[name], text, *values)
    if (name, len(values)) in _TEXTS:
        return _text(_TEXTS[name, len(values)], text, *values)
    if name in ("partition", "rpartition") and isinstance(values[0], str):
        return _parted(text, values[0], last=name == "rpartition")
    if name == "split" and not values:  # good only for joining again
        return t.term("words", _text("TRIM({0})", text), holds=Holds.ANYTHING)
    return Unwritten()


def formatted(value: Term, specification: str) -> Any:
    whole = value.operation == "formula" and value.detail.startswith(_WHOLE)
    if not specification and (whole or value.holds is Holds.ANYTHING):
        return t.term("&", value, "", holds=Holds.TEXT)
    if value.holds is Holds.NUMBER:
        return _number_text(value, specification)
    return value if value.holds is Holds.TEXT and not specification else Unwritten()


def to_even(x: Any) -> Term:
    return t.formula("IF(ABS(({0})-TRUNC({0}))=0.5,2*ROUND(({0})/2,0),ROUND({0},0))", x)


def _number_text(x: Term, specification: str) -> Any:
    """With a decimal point whatever the spreadsheet's language, as in Python."""
    if not (match := re.fullmatch(r"(?:\.(\d+))?([gf])", specification)):
        return Unwritten()
    digits, pointed = int(match[1] or 6), 'SUBSTITUTE(({0})&"",",",".")'
    if match[2] == "f":
        rounded = t.arithmetic("/", to_even(t.arithmetic("*", x, 10**digits)), 10**digits)
        return t.formula(f'SUBSTITUTE(FIXED({{0}},{digits},TRUE),",",".")', rounded, holds=Holds.TEXT)
    exponent = "INT(LOG10(ABS({0})+1E-300)+1E-13)"
    scale = t.formula(f"(10^({digits - 1}-{exponent}))", x)
    rounded = t.arithmetic("/", to_even(t.arithmetic("*", x, scale)), scale)
    power = t.formula(exponent, rounded)
    plain, mantissa = (
        t.formula(pointed, each, holds=Holds.TEXT) for each in (rounded, t.formula("(({0})/10^({1}))", rounded, power))
    )
    scientific = '{3}&IF({1}<0,"e-","e+")&IF(ABS({1})<10,"0","")&ABS({1})'
    text = f'IF(({{0}})=0,"0",IF(AND({{1}}>=-4,{{1}}<{digits}),{{2}},{scientific}))'
    return t.formula(text, x, power, plain, mantissa, holds=Holds.TEXT)

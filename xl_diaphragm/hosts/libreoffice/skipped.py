"""LibreOffice hands a skipped argument, as in F(1;;3), to Basic as 0. The formulas tell which zeros are real."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from xl_diaphragm.base.language import Words
from xl_diaphragm.catalogue.core.function import Function
from xl_diaphragm.udfs import CellError

_DOUBT = Words(
    '{}: {} is 0 or skipped, and LibreOffice does not say which; write "" for a skipped argument, or "0" in quotes '
    "for zero"
)
_TOKEN = re.compile(r""""[^"]*"|'[^']*'|[\w.]*\(|[{}\[\]);]|[^"'(){}\[\];\w.]+|[\w.]+""")


def doubtful(function: Function, values: Sequence[Any]) -> list[int]:
    """The places of the zeros that would mean something else as blanks."""
    pairs = enumerate(zip(function.arguments, values, strict=False))
    return [i for i, (argument, value) in pairs if value == 0 and argument.default != 0]


def calls_in(formula: str, name: str) -> Iterator[list[str]]:
    """The arguments, as written, of each call of `name` in a formula as LibreOffice's API spells it."""
    open_calls: list[tuple[str, list[str]]] = []
    for token in _TOKEN.findall(formula):
        if token in (")", "}", "]") and open_calls:
            opener, arguments = open_calls.pop()
            if opener.upper() == f"{name.upper()}(":
                yield [argument.strip() for argument in arguments]
        elif token == ";" and open_calls:
            open_calls[-1][1].append("")
        else:
            if open_calls:
                open_calls[-1][1][-1] += token
            if token[-1] in "({[":
                open_calls.append((token, [""]))


def _could_give(written: str, value: Any) -> bool:
    if re.fullmatch(r'"[^"]*"', written):
        return bool(written[1:-1] == value)
    try:
        return bool(float(written or 0) == value)
    except ValueError:
        return True


def restore_blanks(function: Function, values: Sequence[Any], formulas: Iterable[str]) -> list[Any] | CellError:
    """`values` with None for each skipped argument, given every open formula that names the function."""
    callers = [
        call
        for formula in formulas
        for call in calls_in(formula, function.name)
        if len(call) == len(values) and all(map(_could_give, call, values))
    ]
    restored = list(values)
    for i in doubtful(function, values):
        skips = {call[i] == "" for call in callers}
        if skips == {True}:
            restored[i] = None
        elif skips != {False}:
            return CellError("#VALUE!", _DOUBT.format(function.name, function.arguments[i].name))
    return restored

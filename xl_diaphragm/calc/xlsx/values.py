"""Cell values as a workbook file spells them."""

import datetime as dt
import re
import sys
from numbers import Real
from xml.sax.saxutils import escape

import numpy as np

from xl_diaphragm.base.cells import Cell, CellError
from xl_diaphragm.base.errors import BadArgument, OutOfRange, WrongKind, show
from xl_diaphragm.base.language import Words

MOST_CHARACTERS = 32_767
_ESCAPED = re.compile(r"_x([0-9A-Fa-f]{4})_")
_NEEDS_ESCAPE = re.compile("_(?=x[0-9A-Fa-f]{4}_)|[\x00-\x08\x0b-\x1f\ufffe\uffff]")


def _whole_characters(text: str) -> str:
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def from_xml(text: str) -> str:
    return _whole_characters(_ESCAPED.sub(lambda match: chr(int(match[1], 16)), text)) if "_x" in text else text


def to_node_text(text: str) -> str:
    """With the characters that XML cannot hold spelt as Excel does."""
    return _NEEDS_ESCAPE.sub(lambda match: f"_x{ord(match[0]):04X}_", text)


def to_xml(text: str) -> str:
    return escape(to_node_text(text))


def number_text(number: float) -> str:
    return repr(number + 0.0).removesuffix(".0")


def general(value: Cell) -> str:
    """A value as `&` joins it: numbers have at most 15 digits."""
    if isinstance(value, bool):
        return str(value).upper()
    if not isinstance(value, int | float):
        return "" if value is None else str(value)
    text = f"{value + 0.0:.15G}"
    return np.format_float_positional(float(text), trim="-") if 1e-9 <= abs(value) < 1e20 else text


def serial(moment: dt.date | dt.time, from_1904: bool) -> float:
    """A date or time as a count of days."""
    start = dt.datetime(1904, 1, 1) if from_1904 else dt.datetime(1899, 12, 30)
    if isinstance(moment, dt.time):
        moment = dt.datetime.combine(start, moment)
    elif not isinstance(moment, dt.datetime):
        moment = dt.datetime.combine(moment, dt.time())
    return (moment.replace(tzinfo=None) - start) / dt.timedelta(days=1)


def as_cell(name: str, value: object, from_1904: bool) -> Cell:
    """A Python value as a cell holds it. Text stays text, whatever it looks like."""
    if value is None or isinstance(value, CellError):
        return value
    if isinstance(value, bool | np.bool_):
        return bool(value)
    if isinstance(value, str):
        if len(value) > MOST_CHARACTERS:
            raise OutOfRange(Words("{} has {} characters; a cell holds {}").format(name, len(value), MOST_CHARACTERS))
        return _whole_characters(value) or None
    if isinstance(value, dt.date | dt.time):
        return serial(value, from_1904)
    if not isinstance(value, Real):
        raise WrongKind(Words("{} is {}; it must be a number, text, a date, TRUE or FALSE").format(name, show(value)))
    if not abs(value) <= sys.float_info.max:  # type: ignore[operator]
        raise BadArgument(name, value, Words("a finite number"))
    return float(value)


def same(a: object, b: object) -> bool:
    """Equal as cells are: TRUE is not 1, and errors differ only by their code."""
    if isinstance(a, CellError) and isinstance(b, CellError):
        return a.code == b.code
    return isinstance(a, bool) == isinstance(b, bool) and a == b

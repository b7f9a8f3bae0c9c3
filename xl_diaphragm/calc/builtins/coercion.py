"""How a spreadsheet takes one kind of value for another, and how it compares them."""

import datetime as dt
import math
import re
from contextlib import suppress
from functools import lru_cache
from typing import Any

from xl_diaphragm.base.cells import CellError
from xl_diaphragm.base.errors import show
from xl_diaphragm.calc.formula.syntax import Faulty, Unsupported
from xl_diaphragm.calc.xlsx.values import serial

MOST_ARRAY_CELLS = 1_000_000
ERROR_CODES = ("#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A")
_PLAIN = re.compile(r" *+([+-]?(?:\d++\.?\d*+|\.\d++)(?:[eE][+-]?\d++)?) *+(%?) *+", re.ASCII)
_ISO_DATE = re.compile(r"\d{4}-\d\d-\d\d(?: \d\d:\d\d(?::\d\d)?)?", re.ASCII)
_TIME = re.compile(r"(\d{1,4}):([0-5]?\d)(?::([0-5]?\d))?", re.ASCII)
_MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}"
_REGIONAL = re.compile(
    r"[-+(]?[$€£¥] ?-?\d[\d,. ]*\)?|-?\d[\d,. ]*[$€£¥]|\(\d[\d,.]*\)"  # money
    r"|[+-]?\d{1,3}(?:,\d{3})+(?:\.\d*)?%?|-?\d+ \d+/\d+"  # thousands, and mixed fractions
    r"|(?:[0-2]?\d|3[01]|\d{4})[/-]\d{1,4}(?:[/-]\d{1,4})?(?: \d+:[\d:. apm]+)?"  # a date, unlike the pattern 36/7
    r"|\d+:[\d:.]+(?: ?[ap]m)?|\d+ [ap]m"
    rf"|\d{{1,2}}[ /-]{_MONTH}(?:[ /-]\d{{2,4}})?|{_MONTH}[ /-]\d{{1,4}}(?:, ?\d{{2,4}})?",
    re.IGNORECASE | re.ASCII,
)


def digits(x: float) -> float:
    """Spreadsheets compare and round at 15 digits, so that 0.1 + 0.2 is 0.3."""
    return float(f"{x:.15g}")


def comparable(x: Any) -> Any:
    return digits(x) if type(x) is float else x.lower() if type(x) is str else x


def rank(x: Any) -> tuple[int, Any]:
    """The order of sorting: numbers, text, FALSE and TRUE, errors, and blanks last."""
    if isinstance(x, CellError):
        return 3, ERROR_CODES.index(x.code) if x.code in ERROR_CODES else len(ERROR_CODES)
    return (4, 0) if x is None else ({str: 1, bool: 2}.get(type(x), 0), comparable(x))


def pass_errors(*values: Any) -> None:
    for value in values:
        if isinstance(value, CellError):
            raise Faulty(value.reason, value.code)


def spelt_number(text: str, from_1904: bool = False) -> float | None:
    """The number, date or time that text spells in every region. A no-break space is no space to a spreadsheet."""
    if plain := _PLAIN.fullmatch(text):
        return x / (100 if plain[2] else 1) if math.isfinite(x := float(plain[1])) else None
    if time := _TIME.fullmatch(text.strip(" ")):
        return (int(time[1]) * 3600 + int(time[2]) * 60 + int(time[3] or 0)) / 86400
    if _ISO_DATE.fullmatch(text) and text >= ("1904" if from_1904 else "1900-03"):
        with suppress(ValueError):
            return serial(dt.datetime.fromisoformat(text), from_1904)
    return None


def refuse_regional(text: str) -> None:
    bare = text.strip(" ")
    if len(bare) < 50 and _REGIONAL.fullmatch(bare) and (bare == text or not _ISO_DATE.fullmatch(bare)):
        raise Unsupported(
            f"the number that the text {show(text)} stands for depends on the regional settings of the spreadsheet "
            "program; enter it as a number"
        )


def number(value: Any, from_1904: bool = False) -> float:
    pass_errors(value)
    if not isinstance(value, str):
        return float(value or 0)
    if (spelt := spelt_number(value, from_1904)) is None:
        refuse_regional(value)
        raise Faulty("", "#VALUE!")
    return spelt


def logical(value: Any) -> bool:
    if not isinstance(value, str):
        return bool(number(value))
    if value.upper() not in ("TRUE", "FALSE"):
        raise Faulty("", "#VALUE!")
    return value.upper() == "TRUE"


def has_wildcard(wanted: Any) -> bool:
    return isinstance(wanted, str) and any(mark in wanted for mark in "*?~")


@lru_cache(maxsize=256)
def wildcards(text: str, whole: bool = True) -> re.Pattern[str]:
    """* is any text, ? is any character, and ~ makes the next one plain. `whole`: it must reach the text's end."""
    pieces = [""]
    for mark in re.findall(r"~.?|.", text, re.DOTALL):
        if mark == "*":
            pieces.append("")
        else:
            pieces[-1] += "." if mark == "?" else re.escape(mark.removeprefix("~"))
    pieces[-1] += r"\Z" if whole else ""
    # Atomic groups keep many stars from taking exponential time.
    return re.compile(pieces[0] + "".join(f"(?>.*?{piece})" for piece in pieces[1:]), re.DOTALL | re.IGNORECASE)

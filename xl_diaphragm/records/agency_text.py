"""Finding a header's lines and reading the values below it, as every agency's format needs."""

import re
from collections.abc import Callable, Iterator
from itertools import pairwise

import numpy as np

from xl_diaphragm.base.constants import Array
from xl_diaphragm.base.errors import OutOfRange, WrongKind, show
from xl_diaphragm.base.language import Words
from xl_diaphragm.records.grid import RUN_TOGETHER
from xl_diaphragm.records.labels import IN_G, is_vertical, units_in
from xl_diaphragm.records.record import MISCOUNTED, MOST_VALUES, NotARecord, Record, check_points
from xl_diaphragm.records.stated import checked_peak, stated_peak

HEADER_LINES = 100
MOST_CHANNELS = 200
UNCORRECTED = Words(
    "The record is uncorrected (no baseline correction or filter), so long-period response may be wrong."
)
CUT_OFF = Words("{} has lost its column alignment or is cut off; get the file again")
COUNT = r"(\d{1,12})"
STEP = r"(\d{0,9}[.,]?\d{1,20}(?:E[-+]?\d{1,2})?)"
_PEAK = r"([-+]?\d{0,9}\.?\d{1,20}(?:E[-+]?\d{1,2})?)"
_WORDS = re.compile(r"\s*[^\s\d.,+-]")


def find_line(pattern: str, lines: list[str]) -> tuple[int, re.Match[str]] | None:
    """The first header line that matches, and its match."""
    search = re.compile(pattern, re.IGNORECASE).search
    return next(((i, found) for i, line in enumerate(lines[:HEADER_LINES]) if (found := search(line[:300]))), None)


def needed_line(pattern: str, lines: list[str], name: str, what: str) -> tuple[int, re.Match[str]]:
    found = find_line(pattern, lines)
    if not found:
        raise WrongKind(Words("{} has a damaged header: {} is missing").format(name, what))
    return found


def found_text(pattern: str, lines: list[str]) -> str:
    found = find_line(pattern, lines)
    return " ".join(found[1][1].split()) if found else ""


def decimal(text: str) -> float:
    return float(text.replace(",", "."))


def _numbers(fields: list[str], name: str) -> Array:
    try:
        return np.array(fields, dtype=float)
    except ValueError:
        for i, field in enumerate(fields, 1):
            try:
                float(field)
            except ValueError:
                raise WrongKind(
                    Words("{} has {} as value {}; it must be a number").format(name, show(field.strip()), i)
                ) from None
        raise WrongKind(Words("{} has a value that is not a number").format(name)) from None


def counted(fields: list[str], npts: int, name: str) -> Array:
    """Exactly the values that the header promises. Zeros that fill the last line are allowed."""
    values = _numbers(fields, name)
    if len(values) < npts or values[npts:].any():
        raise WrongKind(MISCOUNTED.format(name, len(values), npts))
    if (
        npts > 2
        and ["e" in field.lower() for field in fields[npts - 3 : npts]] == [True, True, False]
        and (abs(values[npts - 1]) > 100 * np.abs(values[npts - 3 : npts - 1]).max())
    ):
        raise WrongKind(
            Words("{} is cut off within its last value, {}; get the file again").format(name, fields[npts - 1].strip())
        )
    return values[:npts]


def free_values(lines: list[str], npts: int, name: str) -> Array:
    """Values apart or run together, to the end of the file or a closing remark."""
    check_points(name, npts)
    end = len(lines)
    while end and (not lines[end - 1].strip() or _WORDS.match(lines[end - 1])):
        end -= 1
    body = " ".join(lines[:end])
    body = body.replace(",", " " if "." in body else ".").replace("D", "E")
    fields = RUN_TOGETHER.sub(" -", body, count=npts).split(None, 2 * npts + 100)
    if len(fields) > 2 * npts + 100:
        raise WrongKind(
            Words("{} has over {} values where its header says {}; get the file again").format(
                name, 2 * npts + 100, npts
            )
        )
    return counted(fields, npts, name)


def fixed_fields(lines: list[str], count: int, width: int) -> list[str]:
    """Fixed-width fields, from as many lines as hold `count` of them or up to a line of words."""
    fields: list[str] = []
    for line in lines:
        if len(fields) >= count or _WORDS.match(line):
            break
        line = line[:1000].rstrip()
        fields += [line[i : i + width] for i in range(0, len(line), width)]
    return fields


def fixed_values(lines: list[str], npts: int, width: int, name: str) -> Array:
    check_points(name, npts)
    fields = fixed_fields(lines, npts, width)
    if len(fields) >= npts and len(fields[npts - 1]) < width:
        raise WrongKind(CUT_OFF.format(name))
    return counted(fields, npts, name)


def channel_blocks(lines: list[str], starts: Callable[[str], object], name: str) -> Iterator[list[str]]:
    """The file in blocks, one for each channel."""
    at = [i for i, line in enumerate(lines) if starts(line)]
    if len(at) > MOST_CHANNELS or sum(map(len, lines)) > 8 * MOST_VALUES:
        raise OutOfRange(
            Words("{} has more than {} channels or {:,} values, the limit").format(name, MOST_CHANNELS, MOST_VALUES)
        )
    return (lines[start:end] for start, end in pairwise([*at, len(lines)]))


def record_of(name: str, values: Array, dt: float, unit: str, format: str, component: str, title: str) -> Record:
    title = " ".join(title[:200].split())
    return Record(name, values * IN_G[unit], dt, component, is_vertical(component), format, title, unit)


def peaked(record: Record, pattern: str, lines: list[str]) -> Record:
    """The record, checked against the peak that follows `pattern` in its header, in its own unit if none is named."""
    found = find_line(rf"{pattern} *{_PEAK}(?![\d.,]\d) *(\S*)", lines)
    if not found or float(found[1][1]) in (0, -999):  # both stand for "unknown"
        return record
    unit = next(iter(units_in(found[1][2])), record.unit)
    return checked_peak([record], [stated_peak(found[1][1], unit)])[0]


def not_acceleration(name: str, stated: str) -> NotARecord:
    return NotARecord(
        Words("{} is not an accelerogram: its header says {}").format(name, show(" ".join(stated[:300].split())))
    )

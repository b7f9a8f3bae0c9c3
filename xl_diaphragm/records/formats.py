"""One file's content, or one worksheet range, as records. The format is told from the content, never the name."""

import re
from collections.abc import Iterable
from dataclasses import replace
from pathlib import PurePath

import numpy as np

from xl_diaphragm.base.errors import OutOfRange, WrongKind
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.tables import NotText, decode
from xl_diaphragm.records.agencies import READERS
from xl_diaphragm.records.columns import read_columns
from xl_diaphragm.records.record import MOST_POINTS, MOST_VALUES, NO_HINTS, Hints, NotARecord, Record

MOST_LINES = 2 * MOST_POINTS + 1000
"""Room for a blank line after each point."""
MOST_G = 10.0
STEPS = (1e-5, 0.25)
_VERTICAL_NAME = re.compile(
    r"([-_. ](up|ud[12]?|u-d|v|z|vert|verticale?)|dwn|(?<=\d)(up|ud))$|[-_. ][beh][hln]z([-_. ]|$)", re.IGNORECASE
)
_OTHER_SUFFIXES = {".vt2", ".dt2", ".vel", ".dis", ".disp"}


def _checked(record: Record, name: str) -> Record:
    finite = np.isfinite(record.accel)
    if not finite.all():
        raise WrongKind(Words("{} has no finite number as value {}").format(name, int(finite.argmin()) + 1))
    if not STEPS[0] <= record.dt <= STEPS[1]:
        raise OutOfRange(
            Words("{} has a time step of {:g} s; it must be from {:g} to {:g} s").format(
                name, record.dt, STEPS[0], STEPS[1]
            )
        )
    if record.pga >= MOST_G:
        raise OutOfRange(
            Words("{} peaks at {:.4g} g when read in {}; check its unit").format(name, record.pga, record.unit)
        )
    return record


def _against_hints(record: Record, hints: Hints) -> Record:
    if not hints.contradicts(record.dt) and hints.unit in (None, record.unit):
        return record
    notice = Words("The step or unit given differs from what the file states; the file's was used ({:g} s, {}).")
    return record.warned(notice.format(record.dt, record.unit))


def _named(record: Record, name: str, stem: str) -> Record:
    """A file's only channel. Where the content leaves its direction or quantity unsaid, the name may tell."""
    suffix = PurePath(name).suffix.lower()
    if record.format in ("K-NET", "KiK-net"):  # a station's files differ only in their extension
        return replace(record, name=f"{stem} {record.component}")
    if not record.states_unit and suffix in _OTHER_SUFFIXES:
        raise NotARecord(
            Words("{} is not an accelerogram: it has no unit and is named as velocity or displacement").format(name)
        )
    by_name = bool(_VERTICAL_NAME.search(stem)) or suffix in (".ud", ".ud1", ".ud2", ".up")
    return replace(
        record,
        name=stem,
        vertical=record.vertical or (not record.component and by_name),
        borehole=record.borehole or bool(re.search(r"\.(ns|ew|ud)1(\.|$)", name.lower())),
    )


def _from_lines(lines: list[str], name: str, stem: str, hints: Hints) -> list[Record]:
    first = next((i for i, line in enumerate(lines) if line.strip()), None)
    if first is None:
        raise WrongKind(Words("{} is empty").format(name))
    body = lines[first:] if first else lines
    with np.errstate(all="ignore"):  # each record is checked for being finite instead
        records = next(filter(None, (read(body, name) for read in READERS)), None) or read_columns(lines, name, hints)
    records = [_against_hints(_checked(record, name), hints) for record in records]
    if len(records) > 1:
        return [replace(record, name=f"{stem} {record.component or i}") for i, record in enumerate(records, 1)]
    return [_named(records[0], name, stem)]


def from_bytes(data: bytes, name: str, hints: Hints = NO_HINTS) -> list[Record]:
    """Every channel in a text file's content."""
    try:
        text = decode(data, name)
    except NotText as error:
        raise NotARecord(Words("{}, so it is not an accelerogram that can be read").format(error.reason)) from error
    if text.count("\n") > MOST_LINES:
        raise OutOfRange(
            Words("{} has over {:,} lines; the limit is {:,} points").format(name, MOST_LINES, MOST_POINTS)
        )
    lines = text.replace("\u00a0", " ").split("\n")
    del text
    return _from_lines(lines, name, PurePath(name).stem, hints)


def _cell(value: object) -> str:
    return "" if value is None else " ".join(str(value).replace(";", ",").split())


def from_rows(rows: Iterable[Iterable[object]], name: str, hints: Hints = NO_HINTS) -> list[Record]:
    """Every channel in a range of cells. A file pasted into one column is read as that file."""
    lines, count, size = [], 0, 0
    for row in rows:
        cells = list(row)
        pasted = cells and isinstance(cells[0], str) and all(cell is None or cell == "" for cell in cells[1:])
        lines.append(
            str(cells[0]).replace("\n", " ").replace("\u00a0", " ")
            if pasted
            else ";".join(map(_cell, cells)).rstrip(";")
        )
        count, size = count + len(cells), size + len(lines[-1])
        if count > MOST_VALUES or size > 25 * MOST_VALUES:
            raise OutOfRange(
                Words("{} has more than {:,} cells, or their worth of text, which is the limit").format(
                    name, MOST_VALUES
                )
            )
        if len(lines) > MOST_LINES:
            raise OutOfRange(
                Words("{} has over {:,} rows; the limit is {:,} points").format(name, MOST_LINES, MOST_POINTS)
            )
    return _from_lines(lines, name, name, hints)

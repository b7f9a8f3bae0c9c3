"""Text tables as people save them: bytes to text, and text to rows of cells."""

import csv
import io
import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from statistics import mode
from typing import NamedTuple

from xl_diaphragm.base.errors import OutOfRange, WrongKind
from xl_diaphragm.base.language import Words

MEGABYTE = 1_000_000
MOST_BYTES = 20 * MEGABYTE
MOST_ROWS = 100_000
MOST_CELLS = 2_000_000
# In order of trust. Latin-1 takes the five bytes that Windows-1252 leaves undefined, so one of them always fits.
_ENCODINGS = ["utf_32", "utf_16", "utf_8", "cp1252", "latin_1"]
TITLE_ROWS = 50
_CELL_AND_SEPARATOR = re.compile(r"([^\t;|,]+)[\t;|,]")
_SEPARATOR_LINE = re.compile(r'"?sep=([^\n". ])"?[ ,;\t]*(?=\n)', re.IGNORECASE)
_SURELY_COMMA = re.compile(r"[+-]?((0|\d{4,})?,\d+|\d+,(\d{1,2}|\d{4,}))([eE][+-]?\d+)? ?%?")
_SURELY_POINT = re.compile(r"[+-]?(\d*|\d{1,3}(,\d{3})+)\.\d+([eE][+-]?\d+)? ?%?")


class NotText(WrongKind):
    """A binary file, such as a PDF or a picture."""


class Row(NamedTuple):
    line: int
    """Its number as a spreadsheet shows it, from 1."""
    cells: list[str]
    """Without outer spaces, and without the blank cells at the end."""


@dataclass(frozen=True)
class TextTable:
    rows: list[Row]
    """Every row that is not empty, titles included."""
    decimal: str | None
    """The decimal mark, where the file's numbers leave no doubt: `parse_number` takes it."""


def read_bytes(path: Path, most: int = MOST_BYTES) -> bytes:
    """A file's content. One that is missing, unreadable or too large is refused before it is read."""
    try:
        if not path.is_file():
            raise WrongKind(
                Words("{} is not a file").format(path) if path.exists() else Words("{} does not exist").format(path)
            )
        check_size(str(path), path.stat().st_size, most)
        return path.read_bytes()
    except OSError as error:
        raise WrongKind(Words("{} cannot be read: {}").format(path, error.strerror)) from error


def check_size(name: str, size: int, most: int) -> None:
    if size > most:
        raise OutOfRange(Words("{} is {:,.1f} MB; the limit is {:g} MB").format(name, size / MEGABYTE, most / MEGABYTE))


def decode(data: bytes, name: str) -> str:
    """Text with "\\n" line ends."""
    from charset_normalizer import from_bytes

    # Its scores are made for prose: by them it refuses many a record, and reads the "m/s²" of others wrongly.
    fitting = from_bytes(data, cp_isolation=_ENCODINGS, threshold=math.inf, preemptive_behaviour=False)
    text = str(min(fitting, key=lambda match: _ENCODINGS.index(match.encoding)))
    text = text.lstrip("\ufeff").rstrip("\x00\x1a").replace("\x1a", "")  # DOS ends a file with Ctrl-Z
    # The mark of damaged UTF-8 would turn a record's first value into a title.
    if "\x00" in text or text.startswith("ï»¿"):
        raise NotText(
            Words("{} is not a text file in UTF-8, Windows-1252, or UTF-16 with a byte-order mark").format(name)
        )
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def _delimiter(text: str, is_heading: Callable[[str], bool]) -> str:
    """The commonest between the headings. Titles, remarks and decimal commas would mislead a general sniffer."""
    cells = (_CELL_AND_SEPARATOR.finditer(line) for line in islice(filter(None, text.split("\n")), TITLE_ROWS))
    headings = ([cell[0] for cell in line if is_heading(cell[1].strip(' "'))] for line in cells)
    most: list[str] = max(headings, key=len, default=[])
    return mode(cell[-1] for cell in most) if most else ","


def _decimal_mark(rows: list[Row]) -> str | None:
    cells = [cell for row in rows for cell in row.cells if len(cell) < 40]
    comma, point = any(map(_SURELY_COMMA.fullmatch, cells)), any(map(_SURELY_POINT.fullmatch, cells))
    return None if comma == point else "," if comma else "."


def split_table(text: str, name: str, is_heading: Callable[[str], bool], most_rows: int = MOST_ROWS) -> TextTable:
    declared = _SEPARATOR_LINE.match(text)  # Excel's own way to name the delimiter; it does not show that line
    text = text[declared.end() + 1 :] if declared else text
    delimiter = declared[1] if declared else _delimiter(text, is_heading)
    if text.count(delimiter) + text.count("\n") > MOST_CELLS:
        raise OutOfRange(Words("{} has more than {:,} cells, which is the limit").format(name, MOST_CELLS))
    # The last line is ours: a quotation mark that is never closed swallows it, along with the user's rows.
    reader = csv.reader(io.StringIO(text + "\n\n."), delimiter=delimiter, skipinitialspace=True)
    rows: list[Row] = []
    line = 0
    try:
        for line, raw in enumerate(reader, 1):
            cells = [cell.strip() for cell in raw]
            while cells and not cells[-1]:
                cells.pop()
            if cells:
                rows.append(Row(line, cells))
            if len(rows) > most_rows + 1:
                raise OutOfRange(Words("{} has more than {:,} rows, which is the limit").format(name, most_rows))
    except csv.Error as error:
        raise WrongKind(
            Words("{}, row {}, has a very long cell or an unclosed quotation mark").format(name, line + 1)
        ) from error
    if rows.pop().cells != ["."]:
        raise WrongKind(Words("{}, row {}, has a quotation mark that is never closed").format(name, line))
    if not rows:
        raise WrongKind(Words("{} is empty").format(name))
    return TextTable(rows, _decimal_mark(rows))

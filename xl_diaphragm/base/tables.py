"""Text tables as people save them: bytes to text, and text to rows of cells."""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice, pairwise
from pathlib import Path
from typing import NamedTuple

from xl_diaphragm.base.errors import OutOfRange, WrongKind
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.text import is_number

MEGABYTE = 1_000_000
MOST_BYTES = 20 * MEGABYTE
MOST_ROWS = 100_000
MOST_CELLS = 2_000_000
# UTF-32 first: its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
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


def _unmarked_utf16(data: bytes) -> str | None:
    head = data[:2000]
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 3 and min(even, odd) <= len(head) / 50:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def decode(data: bytes, name: str) -> str:
    """Text with "\\n" line ends, from UTF-8, UTF-16 or UTF-32, or failing those Windows-1252."""
    marked = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None) or _unmarked_utf16(data)
    try:
        text = data.decode(marked or "utf-8")
    except UnicodeDecodeError as error:
        if marked:
            raise NotText(
                Words("{} is not valid {} text; save it again as CSV UTF-8").format(name, marked.upper())
            ) from error
        text = data.decode("cp1252", errors="replace")
    text = text.lstrip("\ufeff").rstrip("\x00\x1a").replace("\x1a", "")  # DOS ends a file with Ctrl-Z
    if "\x00" in text:
        raise NotText(Words("{} is not a text file").format(name))
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def _rows(text: str, delimiter: str) -> Iterator[list[str]]:
    return csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)


def _under_a_header(rows: list[list[str]]) -> bool:
    """Whether a long row of words, with no other delimiter in them, has a row of its own length below it."""
    return any(
        len(row) == len(below) >= 8 and not any(is_number(cell) or re.search(r"[\t;|,]", cell) for cell in row)
        for row, below in pairwise(rows[:50])
    )


def find_delimiter(text: str) -> str:
    """Tab, semicolon, bar or comma. The comma comes last, since it is also a decimal mark and common in titles."""
    sample = text[:50_000]
    split = {mark: [row for row in islice(_rows(sample, mark), 200) if len(row) > 1] for mark in "\t;|,"}
    # A cell may itself hold a table, as a building's deck_table does, and so outvote the file's own delimiter.
    if headed := [mark for mark, rows in split.items() if _under_a_header(rows)]:
        return headed[0]
    steady_commas = max(Counter(map(len, split.pop(","))).values(), default=0)
    mark, rows = max(split.items(), key=lambda item: len(item[1]))
    numeric = sum(any(is_number(cell) for cell in row if len(cell) < 40) for row in rows)
    return mark if rows and (len(rows) >= steady_commas or 2 * numeric >= len(rows)) else ","


def _decimal_mark(rows: list[Row]) -> str | None:
    cells = [cell for row in rows for cell in row.cells if len(cell) < 40]
    comma, point = any(map(_SURELY_COMMA.fullmatch, cells)), any(map(_SURELY_POINT.fullmatch, cells))
    return None if comma == point else "," if comma else "."


def split_table(text: str, name: str, most_rows: int = MOST_ROWS) -> TextTable:
    declared = _SEPARATOR_LINE.match(text)  # Excel's own way to name the delimiter; it does not show that line
    text = text[declared.end() + 1 :] if declared else text
    delimiter = declared[1] if declared else find_delimiter(text)
    if text.count(delimiter) + text.count("\n") > MOST_CELLS:
        raise OutOfRange(Words("{} has more than {:,} cells, which is the limit").format(name, MOST_CELLS))
    rows: list[Row] = []
    line = 0
    try:
        # The last line is ours: a quotation mark that is never closed swallows it, along with the user's rows.
        for line, raw in enumerate(_rows(text + "\n\n.", delimiter), 1):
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

"""Lines of plain text as a header and a block of numbers, whatever separates them."""

import csv
import math
import re
from array import array
from dataclasses import dataclass
from itertools import islice

import numpy as np

from xl_diaphragm.base.constants import Array
from xl_diaphragm.base.errors import OutOfRange, WrongKind, show
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.text import is_number, parse_number
from xl_diaphragm.records.headings import FAILED_CELL, FILLER, MOST_HEADER_LINES, find_headings, without_text_columns
from xl_diaphragm.records.record import MOST_POINTS, MOST_VALUES, NotARecord, check_points
from xl_diaphragm.records.stated import size_line

MOST_COLUMNS = 1000
_FIGURES = re.compile(r"(?=\D*\d)[\d\s.,;|\"'+\-−eEdD]+")
_STARTS_WITH_FIGURE = re.compile(r"[\s,;|\"']*[-+−]?[.,]?\d")
_COMMA_NUMBER = re.compile(r"[-+−]?\d*,?\d+([eE][-+]?\d+)?")
RUN_TOGETHER = re.compile(r"-(?<=[\d.]-)")


@dataclass(frozen=True)
class NumberGrid:
    header: list[str]
    """The lines above the numbers."""
    headings: list[str]
    """One for each column; blank where the file has none."""
    values: Array
    """NaN where a cell is blank."""
    lines: "array[int]"
    """Each row's line number."""


def _delimiter(sample: list[str]) -> str | None:
    """None stands for spaces. A comma separates columns only where it cannot be a decimal mark."""
    text = "\n".join(sample)
    for mark in ";|":
        if mark in text:
            return mark
    if "\t" in text:
        return None if re.search(r"\d +[-+\d.]", text) and not re.search(r"\d \d{3}\b", text) else "\t"
    if "," not in text or all(map(_COMMA_NUMBER.fullmatch, text.split())):
        return None
    return ","


def _split(line: str, delimiter: str | None, most: int = MOST_COLUMNS) -> list[str]:
    if delimiter == "," and '"' in line and len(line) < 100_000:
        cells = next(csv.reader([line], skipinitialspace=True))
        return cells[: max((i for i, cell in enumerate(cells, 1) if cell.strip()), default=0)]
    line = line.replace('"', "")
    if delimiter is None:
        return RUN_TOGETHER.sub(" -", line, count=most).split(None, most)
    return line.rstrip(FILLER).split(delimiter, most)


def _decimal_mark(cells: list[str]) -> str | None:
    """None where points and commas both occur and neither is plainly a thousands mark: "1,234" is then refused."""
    text = "\n".join(cells)
    if "." not in text or re.search(r"\.\d{3},", text):
        return ","
    return "." if re.search(r",\d{3}\.", text) else None


def _value(cell: str, where: str, decimal: str | None) -> float:
    cell = cell.strip().lstrip("'")
    return parse_number(re.sub(r"(?<=\d)[Dd](?=[-+]?\d)", "E", cell), where, decimal)  # Fortran's 1.5D-02


def _row(cells: list[str], name: str, line: int, decimal: str | None) -> list[float]:
    try:
        row = [float(cell.replace(",", ".")) for cell in cells] if decimal == "," else list(map(float, cells))
        if math.isfinite(sum(row)):
            return row
    except ValueError:
        pass
    return [
        _value(cell, Words("{}, line {},").format(name, line), decimal) if cell.strip() else math.nan for cell in cells
    ]


def _is_spoilt_row(line: str, delimiter: str | None, width: int) -> bool:
    """Whether the line above the numbers is their first row with one bad cell, which must not pass for a header."""
    cells = [cell.strip() for cell in _split(line[:20_000], delimiter)]
    others = [cell for cell in cells if not is_number(cell)]
    if len(cells) != width or len(others) != 1 or size_line(line):
        return False
    return bool(FAILED_CELL.fullmatch(others[0]) or (width > 1 and re.search(r"\d", cells[0])))


def _opens_with_size(lines: list[str], numeric: list[int], delimiter: str | None) -> bool:
    """Whether the first line of figures is a count and a step, over two columns that start from time zero."""
    size = size_line(lines[numeric[0]])
    if not size or len(numeric) < 3 or size[0] < 3:
        return False
    first, second = (_split(lines[i][:2000], delimiter)[0].strip() for i in numeric[1:3])
    if not (is_number(first) and is_number(second)):
        return False
    return 0 <= parse_number(first, "", ",") < parse_number(second, "", ",") < 1


def _find_block(lines: list[str], name: str) -> tuple[int, int, str | None, str | None]:
    """Where the numbers start and end, their delimiter and their decimal mark."""
    filled = list(islice((i for i, line in enumerate(lines) if line.strip(FILLER)), MOST_HEADER_LINES + 100))
    numeric = [i for i in filled if _FIGURES.fullmatch(lines[i][:2000])]
    if not numeric or 2 * len(numeric) < len(filled) - filled.index(numeric[0]) - 3 and len(numeric) < 50:
        mixed = [i for i in filled if _STARTS_WITH_FIGURE.match(lines[i]) and i not in numeric]
        mixed = [i for i in mixed if i + 1 in mixed] or mixed  # a title may start with a figure too
        example = Words("; line {}, {}, has text").format(mixed[0] + 1, show(lines[mixed[0]][:200])) if mixed else ""
        raise NotARecord(
            Words("{} is not an accelerogram in a known format, nor columns of numbers alone{}").format(name, example)
        )
    body = numeric[1:] if len(numeric) > 3 and size_line(lines[numeric[0]]) else numeric
    sample = [lines[i][:2000] for i in body[-50:]]
    delimiter = _delimiter(sample[len(sample) // 2 :] if len(sample) > 10 else sample)
    decimal = _decimal_mark([cell for line in sample for cell in _split(line, delimiter)])
    if _opens_with_size(lines, numeric, delimiter):
        del numeric[0]
    widths = [len(_split(lines[i][:20_000], delimiter)) for i in numeric[:20]]
    usual = max(widths, key=widths.count)
    start = numeric[widths.index(usual)]  # a line of figures with another width, such as a count, is still header
    end = len(lines)
    while not _STARTS_WITH_FIGURE.match(lines[end - 1]) and end > numeric[-1] + 1:
        end -= 1
    return start, end, delimiter, decimal


def read_grid(lines: list[str], name: str) -> NumberGrid:
    lines = without_text_columns(lines)
    start, end, delimiter, decimal = _find_block(lines, name)
    if end - start > MOST_POINTS:
        check_points(name, sum(1 for line in islice(lines, start, end) if line.strip(FILLER)))
    most = MOST_POINTS if end - start == 1 else MOST_COLUMNS
    width = len(_split(lines[start], delimiter, most))
    if width > most or width * sum(map(bool, islice(lines, start, end))) > MOST_VALUES:
        raise OutOfRange(
            Words("{} has more than {:,} values on a line or {:,} in all, the limit").format(name, most, MOST_VALUES)
        )
    above = [i for i in range(start) if lines[i].strip(FILLER)]
    if above and _is_spoilt_row(lines[above[-1]], delimiter, width):
        raise WrongKind(
            Words("{}, line {}, is {}; it must hold numbers alone").format(name, above[-1] + 1, show(lines[above[-1]]))
        )
    values, numbers = array("d"), array("l")
    for number, line in enumerate(islice(lines, start, end), start + 1):
        if not line.strip(FILLER) or (line[0] == "#" and line[1:2] in " #-="):
            continue
        cells = _split(line, delimiter, width)
        if len(cells) > width:
            raise WrongKind(
                Words("{}, line {}, is {}; the lines above it have {} value(s)").format(name, number, show(line), width)
            )
        values.extend(_row(cells, name, number, decimal))
        if len(cells) < width:
            values.extend([math.nan] * (width - len(cells)))
        numbers.append(number)
    table = np.array(values).reshape(-1, width)
    header = [lines[i] for i in above]
    used = ~np.isnan(table).all(axis=0)
    headings = find_headings(header, delimiter, width, int(used.argmax())) if width <= MOST_COLUMNS else [""] * width
    return NumberGrid(
        header, [heading for heading, kept in zip(headings, used, strict=True) if kept], table[:, used], numbers
    )

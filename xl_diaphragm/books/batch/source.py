"""The rows of a CSV or xlsx table, from its header on."""

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from xl_diaphragm.base.cells import Cell, is_blank
from xl_diaphragm.base.errors import OutOfRange, WrongKind
from xl_diaphragm.base.language import AND, Words, joined
from xl_diaphragm.base.tables import TITLE_ROWS, decode, read_bytes, split_table
from xl_diaphragm.calc.formula.areas import Key, parse_area
from xl_diaphragm.calc.scheduler import Run
from xl_diaphragm.calc.xlsx.book import Book

MOST_BUILDINGS = 10_000


class SourceLine(NamedTuple):
    row: int
    cells: dict[int, Cell]
    """Those that are not blank, by column, from 1."""


class SourceTable(NamedTuple):
    lines: list[SourceLine]
    decimal: str | None = None
    """The decimal mark of numbers written as text, if the file leaves no doubt."""
    from_1904: bool = False


def _header(lines: list[SourceLine], is_heading: Callable[[Cell], bool]) -> tuple[int, int]:
    """How many known headings the header has, and where it is."""
    counts = [sum(map(is_heading, line.cells.values())) for line in lines[:TITLE_ROWS]] or [0]
    return max(counts), counts.index(max(counts))


def _sheets(book: Book) -> list[list[SourceLine]]:
    values: dict[Key, Cell] = Run(book, {}).values  # calculated afresh: stored values may be stale or missing
    for at, sheet in enumerate(book.sheets):
        for area in filter(None, (parse_area(text, at) for text in sheet.merged)):
            if area.width == 1 and area.height <= MOST_BUILDINGS:  # one value that is shown for several rows
                values |= {key: values.get(area.corner) for key in area.cells() if key[1] in sheet.rows}
    sheets: list[dict[int, dict[int, Cell]]] = [{} for _ in book.sheets]
    for (at, row, column), value in sorted(values.items()):
        if not is_blank(value):
            sheets[at].setdefault(row, {})[column] = value.strip() if isinstance(value, str) else value
    return [[SourceLine(*item) for item in rows.items()] for rows in sheets]


def read_grid(path: Path, is_heading: Callable[[Cell], bool]) -> SourceTable:
    """In a workbook, the table is on the sheet with the most known headings. With none, there are no lines."""
    data = read_bytes(path)
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        book = Book(path)
        sheets, grid = _sheets(book), SourceTable([], from_1904=book.from_1904)
    else:
        table = split_table(decode(data, path.name), path.name, is_heading, MOST_BUILDINGS + TITLE_ROWS)
        sheets = [[SourceLine(row.line, {at: x for at, x in enumerate(row.cells, 1) if x}) for row in table.rows]]
        grid = SourceTable([], table.decimal)
    headers = [_header(lines, is_heading) for lines in sheets]
    most = max(count for count, _ in headers)
    if not most:
        return grid
    tables = [at for at, (count, _) in enumerate(headers) if 2 * count > most]
    if len(tables) > 1:
        names = joined(AND, (book.sheets[at].name for at in tables[:2]))
        raise WrongKind(
            Words("{} has a table of buildings on both {}; save one of them as a file of its own").format(
                path.name, names
            )
        )
    lines = sheets[tables[0]][headers[tables[0]][1] :]
    if len(lines) - 1 > MOST_BUILDINGS:
        raise OutOfRange(Words("{} has more than {:,} buildings, which is the limit").format(path.name, MOST_BUILDINGS))
    return grid._replace(lines=lines)

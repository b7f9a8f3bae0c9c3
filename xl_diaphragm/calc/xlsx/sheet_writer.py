"""Changes cells inside a worksheet's bytes, and nothing else."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Mapping
from typing import NamedTuple
from xml.sax.saxutils import quoteattr

from xl_diaphragm.base.cells import Cell, CellError
from xl_diaphragm.calc.formula.areas import Area, Place, address, one_cell, parse_area
from xl_diaphragm.calc.xlsx.sheet_reader import Element, Sheet, StoredCell
from xl_diaphragm.calc.xlsx.values import number_text, to_xml

# The newer error values are stored through further parts. Without those, a file holds them as #VALUE!.
_STORED_ERRORS = frozenset({"#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"})
Splice = tuple[int, int, bytes]


class Edit(NamedTuple):
    value: Cell
    constant: bool = False
    """The cell is no formula's result: it loses its formula, if it has one."""
    extent: str | None = None
    """The cells that its formula now spills into."""


def splice(data: bytes, splices: list[Splice]) -> bytes:
    pieces, done = [], 0
    for start, stop, new in sorted(splices, key=lambda each: each[:2]):
        pieces += [data[done:start], new]
        done = stop
    return b"".join([*pieces, data[done:]])


def _tag(name: str, attributes: Mapping[str, str], content: bytes) -> bytes:
    head = "".join([name, *(f" {key}={quoteattr(value)}" for key, value in attributes.items())])
    return b"<%s>%s</%s>" % (head.encode(), content, name.encode()) if content else f"<{head}/>".encode()


def _stored(edit: Edit, p: str) -> tuple[str | None, str]:
    """A value's type and its XML."""
    value = edit.value
    if value is None:
        return None, ""
    if value == "" and edit.constant:
        # LibreOffice opens an empty text as a blank cell, which the formulas that remain would take for 0.
        return "str", f'<{p}f>""</{p}f><{p}v></{p}v>'
    if isinstance(value, str) and edit.constant:
        return "inlineStr", f'<{p}is><{p}t xml:space="preserve">{to_xml(value)}</{p}t></{p}is>'
    if isinstance(value, str):
        space = ' xml:space="preserve"' if value != value.strip() else ""
        return "str", f"<{p}v{space}>{to_xml(value)}</{p}v>"
    if isinstance(value, CellError):
        return "e", f"<{p}v>{value.code if value.code in _STORED_ERRORS else '#VALUE!'}</{p}v>"
    return ("b", f"<{p}v>{value:d}</{p}v>") if isinstance(value, bool) else (None, f"<{p}v>{number_text(value)}</{p}v>")


def _cell(sheet: Sheet, place: Place, old: StoredCell | None, edit: Edit) -> bytes:
    kind, value = _stored(edit, sheet.prefix)
    dropped = ("t", "vm", "cm") if edit.constant else ("t", "vm")
    had = old.attributes if old else _inherited_style(sheet, place)
    attributes = {"r": address(*place)} | {key: text for key, text in had.items() if key not in dropped}
    formula = b""
    if old and old.formula and not edit.constant:
        opened, closed, end = old.formula.span(sheet.data)
        formula = sheet.data[old.formula.start : end]
        if edit.extent:
            formula = _tag(f"{sheet.prefix}f", old.formula.attributes | {"ref": edit.extent}, sheet.data[opened:closed])
    return _tag(f"{sheet.prefix}c", attributes | ({"t": kind} if kind else {}), formula + value.encode())


def _inherited_style(sheet: Sheet, place: Place) -> dict[str, str]:
    """A cell that the file leaves out looks as its row or column does."""
    row = sheet.rows[place[0]].attributes if place[0] in sheet.rows else {}
    if "s" in row and row.get("customFormat") in ("1", "true"):
        return {"s": row["s"]}
    for columns in sheet.columns:
        area = parse_area(f"{columns.get('min')}:{columns.get('max')}")
        if area and area.top <= place[1] <= area.bottom:
            return {"s": columns["style"]}
    return {}


def _insert(sheet: Sheet, name: str, parent: Element, starts: dict[int, int], new: dict[int, bytes]) -> list[Splice]:
    """Put numbered children among those that a row, or the sheet's body, already has."""
    opened, closed, end = parent.span(sheet.data)
    if opened == end:
        whole = b">%s</%s>" % (b"".join(new[number] for number in sorted(new)), (sheet.prefix + name).encode())
        return [(end - 2, end, whole)]
    numbers = sorted(starts)
    places = [*(starts[number] for number in numbers), closed]
    return [(at := places[bisect_right(numbers, number)], at, new[number]) for number in sorted(new)]


def _additions(sheet: Sheet, new: dict[int, dict[int, bytes]]) -> list[Splice]:
    starts: dict[int, dict[int, int]] = defaultdict(dict)
    for (row, column), cell in sheet.cells.items():
        if row in new:
            starts[row][column] = cell.start
    splices, rows = [], {}
    for row, cells in new.items():
        if row in sheet.rows:
            splices += _insert(sheet, "row", sheet.rows[row], starts[row], cells)
        else:
            rows[row] = _tag(f"{sheet.prefix}row", {"r": str(row)}, b"".join(cells[c] for c in sorted(cells)))
    if rows and sheet.body:
        splices += _insert(sheet, "sheetData", sheet.body, {r: row.start for r, row in sheet.rows.items()}, rows)
    return splices


def _grown_dimension(sheet: Sheet, new: dict[int, dict[int, bytes]]) -> list[Splice]:
    """Readers that stream a sheet stop at its stated size."""
    stated = parse_area(sheet.dimension.attributes.get("ref", "")) if sheet.dimension else None
    if not sheet.dimension or not stated:
        return []
    area: Area = stated
    for row, cells in new.items():
        area = area.spanning(one_cell((0, row, min(cells)))).spanning(one_cell((0, row, max(cells))))
    start = sheet.dimension.start
    at = sheet.data.index(old := sheet.dimension.attributes["ref"].encode(), sheet.data.index(b"ref", start))
    return [] if area == stated else [(at, at + len(old), area.a1.encode())]


def write_cells(sheet: Sheet, edits: Mapping[Place, Edit]) -> bytes:
    splices: list[Splice] = []
    new: dict[int, dict[int, bytes]] = defaultdict(dict)
    for place, edit in edits.items():
        if old := sheet.cells.get(place):
            splices.append((old.start, old.span(sheet.data)[2], _cell(sheet, place, old, edit)))
        elif edit.value is not None:
            new[place[0]][place[1]] = _cell(sheet, place, None, edit)
    if new:
        splices += _additions(sheet, new) + _grown_dimension(sheet, new)
    return splice(sheet.data, splices)

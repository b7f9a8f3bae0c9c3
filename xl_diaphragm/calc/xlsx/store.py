"""Puts a calculation's values into its file. Parts that need no change stay byte for byte."""

import posixpath
import re
from collections import defaultdict
from html import unescape

from xl_diaphragm.base.cells import Cell
from xl_diaphragm.base.errors import InputError
from xl_diaphragm.base.language import Words
from xl_diaphragm.calc.formula.areas import Key, Place
from xl_diaphragm.calc.formula.engine import FUNCTIONS
from xl_diaphragm.calc.scheduler import Run
from xl_diaphragm.calc.xlsx.book import Book
from xl_diaphragm.calc.xlsx.charts import refresh_charts
from xl_diaphragm.calc.xlsx.package import links_part
from xl_diaphragm.calc.xlsx.sheet_writer import Edit, write_cells
from xl_diaphragm.calc.xlsx.values import number_text, same, to_xml

Changes = dict[str, bytes | None]
_WORD = re.compile(r""""(?:[^"]|"")*+"|'(?:[^']|'')*+'|(?:_xl(?:udf|l)\.)?([\w.\\]+)(\(?)""")
_COLUMN_FORMULA = re.compile(r"<((?:\w+:)?(?:calculatedColumn|totalsRow)Formula)\b[^>]*>([^<]*)</\1>")
_AFTER_CALC_PR = (
    "oleSize|customWorkbookViews|pivotCaches|smartTagPr|smartTagTypes|webPublishing|fileRecoveryPr|webPublishObjects"
)


def stored_file(run: Run, freeze: bool) -> bytes:
    book = run.book
    names = _names_that_need_us(book) if freeze else set()
    frozen = _frozen_cells(run, names) if freeze else set()
    changes = refresh_charts(run)
    for at, edits in _edits(run, frozen).items():
        changes[book.sheets[at].part] = write_cells(book.sheets[at], edits)
    if run.uncalculated:
        calculate_on_load(book, changes)
    if frozen:
        drop_calculation_chain(book, changes)
    if freeze:
        _freeze_names(run, changes, names)
        drop_column_formulas(book, changes, names)
        unlink_add_in(book, changes)
    return book.package.to_bytes(changes)


def _edits(run: Run, frozen: set[Key]) -> dict[int, dict[Place, Edit]]:
    wanted = {key: Edit(None, True) for formula in run.areas if formula.kind == "spill" for key in formula.area.cells()}
    wanted |= {key: Edit(value, constant=True) for key, value in run.inputs.items()}
    for formula, area in run.areas.items():
        for key in area.cells():
            moved = key == area.corner and area != formula.area
            wanted[key] = Edit(run.values[key], key in frozen, area.a1 if moved else None)
    edits: dict[int, dict[Place, Edit]] = defaultdict(dict)
    for key, edit in wanted.items():
        old = run.book.sheets[key[0]].cells.get(key[1:])
        if edit.extent or key in frozen or not same(old.value if old else None, edit.value):
            edits[key[0]][key[1:]] = edit
    return edits


def _needs_us(text: str, names: set[str]) -> bool:
    return any(word.upper() in FUNCTIONS if call else word.lower() in names for word, call in _WORD.findall(text))


def _names_that_need_us(book: Book) -> set[str]:
    names: set[str] = set()
    while more := {key[1] for key, (_, text) in book.names.items() if _needs_us(text, names)} - names:
        names |= more
    return names


def _frozen_cells(run: Run, names: set[str]) -> set[Key]:
    # Freezing would change what ISFORMULA answers.
    frozen = (each for each in run.areas if _needs_us(each.text, names) or "ISFORMULA(" in each.text.upper())
    keys = {key for formula in frozen for key in run.areas[formula].cells()}
    for key in sorted(keys & run.uncalculated):
        cause = run.causes[key]
        raise InputError(
            Words("{} cannot be frozen, because {} has no value: {}").format(
                run.book.where(key), run.book.where(cause.key), cause.reason
            )
        )
    for formula in run.areas:
        if formula.area.corner not in keys and "ANCHORARRAY" in formula.text.upper():
            run.result(formula)
            if any(area.corner in keys for area in run.needs):  # A1# means nothing once A1 is a value
                keys.update(run.areas[formula].cells())
    return keys


def _current(book: Book, changes: Changes, part: str) -> bytes:
    return changes.get(part) or book.package.xml(part)


def _drop_element(book: Book, changes: Changes, part: str, tag: str, holding: str) -> None:
    pattern = rf"""<((?:\w+:)?{tag})\s[^>]*["']{re.escape(holding)}["'][^>]*>(?:\s*</\1>)?"""
    changes[part] = re.sub(pattern.encode(), b"", _current(book, changes, part), flags=re.IGNORECASE)


def _remove_part(book: Book, changes: Changes, link_id: str, part: str) -> None:
    changes[part] = changes[links_part(part)] = None
    _drop_element(book, changes, links_part(book.part), "Relationship", link_id)
    _drop_element(book, changes, "[Content_Types].xml", "Override", f"/{part}")


def drop_calculation_chain(book: Book, changes: Changes) -> None:
    """Excel calls a file damaged if its calculation chain lists a cell with no formula. It rebuilds a missing one."""
    for link in book.links:
        if link.kind == "calcChain":
            _remove_part(book, changes, link.id, link.target)


def drop_column_formulas(book: Book, changes: Changes, names: set[str]) -> None:
    """A table keeps a column's formula apart from its cells, and would enter our call again in each new row."""

    def kept(match: re.Match[str]) -> str:
        return "" if _needs_us(unescape(match[2]), names) else match[0]

    links = (link for sheet in book.sheets if sheet.data for link in book.package.links(sheet.part))
    for part in (link.target for link in links if link.kind == "table"):
        changes[part] = _COLUMN_FORMULA.sub(kept, book.package.xml(part).decode()).encode()


def calculate_on_load(book: Book, changes: Changes) -> None:
    """Ask the spreadsheet program to calculate everything when it opens the file."""
    changes[book.part] = _with_full_calculation(_current(book, changes, book.part))


def _with_full_calculation(xml: bytes) -> bytes:
    if re.search(rb"<(\w+:)?calcPr\b", xml):
        xml = re.sub(rb"""\sfullCalcOnLoad=["']\w*["']""", b"", xml)
        return re.sub(rb"<(\w+:)?calcPr\b", rb'\g<0> fullCalcOnLoad="1"', xml, count=1)
    following = rf"<(\w+:|)(?:{_AFTER_CALC_PR}|extLst)\b|</(\w+:|)workbook>".encode()
    return re.sub(following, lambda m: b'<%scalcPr fullCalcOnLoad="1"/>%s' % (m[1] or m[2] or b"", m[0]), xml, count=1)


def _constant(value: Cell) -> str:
    if isinstance(value, str):
        return '"{}"'.format(value.replace('"', '""'))
    return number_text(value) if type(value) is float else "0" if value is None else str(value).upper()


def _freeze_names(run: Run, changes: Changes, names: set[str]) -> None:
    def frozen(match: re.Match[str]) -> str:
        if not _needs_us(text := unescape(match[3]), names):
            return match[0]
        scope = re.search(r"""localSheetId=["'](\d+)""", match[1])
        rows = run.aside(text, min(int(scope[1]), len(run.book.sheets) - 1) if scope else 0)
        constant = ";".join(",".join(map(_constant, row)) for row in rows)
        return match[1] + to_xml(constant if len(rows) == len(rows[0]) == 1 else f"{{{constant}}}")

    if names:
        xml = _current(run.book, changes, run.book.part).decode()
        changes[run.book.part] = re.sub(r"(<(\w+:)?definedName\s[^>]*>)([^<]*)", frozen, xml).encode()


def unlink_add_in(book: Book, changes: Changes) -> None:
    """Without its link to the add-in, a frozen copy opens with no question. Links are numbered: only the last goes."""
    links = {link.id: link.target for link in book.links}
    listed = book.package.tree(book.part).findall("{*}externalReferences/{*}externalReference")
    while listed:
        mark, link_id = b"[%d]" % len(listed), next(iter(listed.pop().attrib.values()), "")
        files = [
            posixpath.basename(link.target.replace("\\", "/")) for link in book.package.links(links.get(link_id, "?"))
        ]
        users = [book.part, *(sheet.part for sheet in book.sheets if sheet.data)]
        if not any(file.lower().endswith(".xlam") for file in files) or any(
            mark in _current(book, changes, part) for part in users
        ):
            return
        _remove_part(book, changes, link_id, links[link_id])
        _drop_element(book, changes, book.part, "externalReference", link_id)
        emptied = rb"<((?:\w+:)?externalReferences)>\s*</\1>"
        changes[book.part] = re.sub(emptied, b"", _current(book, changes, book.part))

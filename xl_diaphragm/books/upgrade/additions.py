"""What a user added to a template, found by comparing the workbook with the template as it was delivered."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator
from typing import NamedTuple, cast

from openpyxl.formula.translate import Translator

from xl_diaphragm.base.cells import is_blank
from xl_diaphragm.base.language import Words, translate
from xl_diaphragm.books.upgrade.origin import has_name, named_area, stored
from xl_diaphragm.calc.calculation import defined_names
from xl_diaphragm.calc.formula.areas import Key, Place, qualified
from xl_diaphragm.calc.xlsx.book import Book
from xl_diaphragm.calc.xlsx.values import from_xml, general

_SHEET = Words("Your sheet is not carried")
_FORMULA = Words("Your formula is not carried")
_CELL = Words("Your entry is not carried")
_OVERRIDE = Words("Your entry in place of the template's formula is not carried")
_NAME = Words("Your name is not carried")
_COMMENT = Words("Your comment is not carried")
_DRAWINGS = Words("Your pictures, shapes or charts are not carried")
_MACROS = Words("Your macros are not carried")

_TEXT = re.compile(r'("(?:[^"]|"")*")')
# Each program that saves a formula spells these its own way: a sheet or an add-in, prefixes, spaces and TRUE().
_SPELLING = re.compile(r"(?:'(?:[^']|'')*'|[\w.\[\]]+)!|_XL(?:FN|UDF|WS|L)\.|[\s$]|(?<=TRUE)\(\)|(?<=FALSE)\(\)")
_NUMBER = re.compile(r"(?<![\w.])(?:\d+\.?\d*|\.\d+)(?:E[+-]?\d+)?")
_ADDRESS = re.compile(r"(?<![\w.])[A-Z]{1,3}\d+(?![\w(])")


class LeftBehind(NamedTuple):
    where: str
    """In the old workbook."""
    what: str
    content: str = ""

    def line(self, language: str = "en") -> str:
        return ": ".join(filter(None, (self.where, translate(self.what, language), " ".join(self.content.split()))))


def formula_text(book: Book, key: Key) -> str:
    """With its "=". It is empty for the other cells of an array formula."""
    formula = book.formulas.get(key)
    if formula is None or formula.shift == (0, 0):
        return f"={formula.text}" if formula else ""
    return cast(str, Translator(f"={formula.text}", "A1").translate_formula(None, *formula.shift))


def _content(book: Book, key: Key, addresses: bool) -> str:
    """A cell's formula or constant, the same whichever program saved it."""
    if key not in book.formulas:
        value = stored(book, key)
        return (
            f"={value:.12g}" if type(value) is float else f"={general(value)}" if type(value) is bool else f"'{value}"
        )
    parts = _TEXT.split(formula_text(book, key))
    for at in range(0, len(parts), 2):
        part = _NUMBER.sub(lambda number: f"{float(number[0]):.12g}", _SPELLING.sub("", parts[at].upper()))
        parts[at] = part if addresses else _ADDRESS.sub("#", part)
    return "".join(parts)


def _entries(book: Book, sheet: int, inputs: Collection[Key]) -> list[Place]:
    """The cells that hold a formula or a constant, apart from the inputs."""
    keys = ((sheet, *place) for place in sorted(book.sheets[sheet].cells))
    return [
        key[1:]
        for key in keys
        if key not in inputs and (key in book.formulas or not (key in book.filled or is_blank(stored(book, key))))
    ]


def _paired_sheets(old: Book, delivered: Book) -> dict[int, int]:
    """The delivered sheet that each old one is. Its named cells tell, if it was renamed."""
    pairs = {old.positions[title]: at for title, at in delivered.positions.items() if title in old.positions}
    for name in defined_names(delivered):
        then, now = named_area(delivered, name), named_area(old, name)
        if then and now and then.sheet not in pairs.values():
            pairs.setdefault(now.sheet, then.sheet)
    return dict(sorted(pairs.items()))


def _changed_cells(
    old: Book, delivered: Book, pairs: dict[int, int], carried: Collection[Key], inputs: Collection[Key]
) -> Iterator[LeftBehind]:
    """An inserted row moves cells and rewrites addresses, so once anything has moved, addresses are not compared."""
    strangers: list[Key] = []
    readdressed: list[Key] = []
    moved = False
    for sheet, original in pairs.items():
        spare = defaultdict(set)
        for place in _entries(delivered, original, inputs):
            spare[_content(delivered, (original, *place), addresses=False)].add(place)
        displaced = []
        for place in _entries(old, sheet, carried):
            key, places = (sheet, *place), spare[_content(old, (sheet, *place), addresses=False)]
            if place not in places:
                displaced.append((key, places))
                continue
            places.remove(place)
            if _content(old, key, addresses=True) != _content(delivered, (original, *place), addresses=True):
                readdressed.append(key)
        for key, places in displaced:
            if places:
                places.pop()
                moved = True
            else:
                strangers.append(key)
    for key in sorted(strangers if moved else strangers + readdressed):
        if key in old.formulas:
            yield LeftBehind(where=old.where(key), what=_FORMULA, content=formula_text(old, key))
        else:
            overrides = not moved and (pairs[key[0]], *key[1:]) in delivered.filled
            what = _OVERRIDE if overrides else _CELL
            yield LeftBehind(where=old.where(key), what=what, content=general(stored(old, key)))


def _parts(book: Book, sheet: int, kind: str) -> list[str]:
    return [link.target for link in book.package.links(book.sheets[sheet].part) if link.kind == kind]


def _drawings(book: Book, sheet: int) -> int:
    return sum(len(book.package.tree(part)) for part in _parts(book, sheet, "drawing"))


def _comments(book: Book, sheet: int) -> Iterator[LeftBehind]:
    for part in _parts(book, sheet, "comments"):
        for comment in book.package.tree(part).iterfind(".//{*}comment"):
            text = from_xml("".join(each.text or "" for each in comment.iterfind(".//{*}t")))
            yield LeftBehind(
                where=qualified(book.sheets[sheet].name, comment.get("ref", "")), what=_COMMENT, content=text
            )


def additions(old: Book, delivered: Book, carried: Collection[Key], inputs: Collection[Key]) -> Iterator[LeftBehind]:
    """`carried` are the old workbook's input cells, and `inputs` those of the delivered template."""
    pairs = _paired_sheets(old, delivered)
    yield from _changed_cells(old, delivered, pairs, carried, inputs)
    for sheet, original in pairs.items():
        yield from _comments(old, sheet)
        if _drawings(old, sheet) > _drawings(delivered, original):
            yield LeftBehind(where=old.sheets[sheet].name, what=_DRAWINGS)
    yield from (LeftBehind(where=sheet.name, what=_SHEET) for at, sheet in enumerate(old.sheets) if at not in pairs)
    for (scope, _), (name, definition) in old.names.items():
        # A copied sheet has a local twin of each name, and is listed already.
        if not name.startswith("_xl") and (scope in pairs or not has_name(delivered, name)):
            yield LeftBehind(where=name, what=_NAME, content=f"={definition}")
    if any(link.kind == "vbaProject" for link in old.links):
        yield LeftBehind(where="VBA", what=_MACROS)

"""A workbook being laid out."""

import io
import re
import zipfile
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from lxml.etree import SerialisationError
from openpyxl import Workbook
from openpyxl.utils import column_index_from_string, get_column_letter
from openpyxl.utils.indexed_list import IndexedList
from openpyxl.workbook.defined_name import DefinedName

from xl_diaphragm.base.files import CannotWrite, scratch_trouble
from xl_diaphragm.base.language import translate
from xl_diaphragm.base.markup import local_name, parse_xml, remove_all, xml_bytes
from xl_diaphragm.base.units import Dimension
from xl_diaphragm.books.sheet import style
from xl_diaphragm.books.sheet.looks import Looks
from xl_diaphragm.books.sheet.values import CellFormula, quoted
from xl_diaphragm.books.version import FORMAT_VERSION
from xl_diaphragm.udfs import REGISTRY

if TYPE_CHECKING:
    from xl_diaphragm.books.sheet.page import Page

LIVE = "live"
_EPOCH = (2000, 1, 1, 0, 0, 0)
_FONT_ORDER = "b i strike condense extend outline shadow u vertAlign sz color name family charset scheme"
_RESERVED = re.compile(r"([RLF]\d*)?(C\d*)?|(Z\d*)?(S\d*)?|TRUE|FALSE|VRAI|FAUX", re.IGNORECASE)
_FUNCTIONS = {name.upper() for name in REGISTRY}


def is_valid_name(name: str) -> bool:
    """Excel refuses to open a file in which a name could be read as an A1 or R1C1 address.

    R1C1 follows the language: L1C1 in French, Z1S1 in German, F1C1 in Spanish.
    """
    address = re.fullmatch(r"([A-Za-z]{1,3})\d+", name)
    if address and column_index_from_string(address[1]) <= 16384:
        return False
    return bool(re.fullmatch(r"[A-Za-z_]\w*", name)) and not _RESERVED.fullmatch(name)


def _in_schema_order(styles: bytes) -> bytes:
    """openpyxl writes a font's properties in an order that the Open XML validator refuses."""
    root, order = parse_xml(styles), _FONT_ORDER.split()
    for font in root.findall(".//{*}font"):
        font[:] = sorted(font, key=lambda each: order.index(local_name(each)))
    return xml_bytes(root)


def _undated(properties: bytes) -> bytes:
    root = parse_xml(properties)
    remove_all(root.iterchildren("{*}created", "{*}modified"))
    return xml_bytes(root)


class BookWriter:
    """`units` is "SI", "US", or LIVE when the user chooses, and a cell named `units_` holds the choice as read.

    A `gated` book has the names that templates.declared.reading and .guard define. It shows no pass while an input is
    bad or a formula is gone.
    """

    def __init__(self, title: str, *, language: str = "en", units: str = "SI", gated: bool = False) -> None:
        self.title, self.language, self.units, self.gated = title, language, units, gated
        self.workbook = Workbook()
        self.workbook.remove(self.workbook.worksheets[0])
        self.workbook.properties.creator = "xl_diaphragm"
        # Widths are counted in this font. Calibri, the usual one, has a different stand-in on each system.
        self.workbook._fonts = IndexedList([style.WORKBOOK_FONT])
        self.workbook._named_styles["Normal"].font = style.WORKBOOK_FONT
        self.last_touches: list[Callable[[], None]] = []
        """What each page leaves until it is complete."""
        self.pages: list[Page] = []
        self.looks = Looks()
        self._names: set[str] = set()
        self._lists: list[Sequence[object]] = []

    def say(self, text: str) -> str:
        """In the book's language. A page does this itself for whatever it is given."""
        return text if isinstance(text, CellFormula) else translate(text, self.language)

    def literal(self, text: str) -> str:
        """Text for a formula, in the book's language and in quotes."""
        return quoted(self.say(text))

    def unit(self, unit: Dimension | str) -> str:
        """A unit for a cell: a CellFormula when it follows the user's choice."""
        if isinstance(unit, str):
            return unit
        if self.units == LIVE and unit.converts:
            return CellFormula(f'=IF(units_="US","{unit.us.label}","{unit.si.label}")')
        return unit.unit(self.units).label

    def axis(self, text: str, unit: Dimension) -> str:
        """An axis title: a CellFormula when its unit follows the user's choice."""
        text = self.say(text)
        if self.units == LIVE and unit.converts:
            return CellFormula(f'={quoted(f"{text} (")}&{self.unit(unit)[1:]}&")"')
        return f"{text} ({self.unit(unit)})"

    def has_name(self, name: str) -> bool:
        return name.casefold() in self._names

    def define(self, name: str, reference: str) -> None:
        if not is_valid_name(name) or self.has_name(name):
            raise ValueError(f"{name} looks like a cell address or is already defined; names ignore case")
        if name.upper() in _FUNCTIONS:
            raise ValueError(f"{name} is also a worksheet function, which LibreOffice could then not call")
        self._names.add(name.casefold())
        self.workbook.defined_names[name] = DefinedName(name, attr_text=reference)

    def list_source(self, options: Sequence[object]) -> str:
        """A drop-down list's source. A list typed into the rule may have no commas and at most 255 characters."""
        typed = ",".join(map(str, options))
        if len(typed) <= 250 and typed.count(",") < len(options) and '"' not in typed:
            return f'"{typed}"'
        if options not in self._lists:
            self._lists.append(options)
        row = self._lists.index(options) + 3
        return f"'_xld'!$A${row}:${get_column_letter(len(options))}${row}"

    def to_bytes(self) -> bytes:
        """The .xlsx, the same each time, with no values stored for its formulas."""
        if not self.has_name("xld_format"):
            about = self.workbook.create_sheet("_xld")
            about.sheet_state = "hidden"
            for row, (name, value) in enumerate((("xld_format", FORMAT_VERSION), ("xld_language", self.language)), 1):
                about.append([name, value])
                self.define(name, f"'_xld'!$B${row}")
            for options in self._lists:
                about.append(list(options))
            for touch in self.last_touches:
                touch()
        saved, result = io.BytesIO(), io.BytesIO()
        try:
            self.workbook.save(saved)
        except SerialisationError as error:  # openpyxl has lxml write each sheet to a temporary file
            raise CannotWrite(scratch_trouble()) from error
        with zipfile.ZipFile(saved) as source, zipfile.ZipFile(result, "w") as target:
            for part in source.namelist():
                data = source.read(part)
                if part == "docProps/core.xml":
                    data = _undated(data)
                elif part == "xl/styles.xml":
                    data = _in_schema_order(data)
                target.writestr(zipfile.ZipInfo(part, _EPOCH), data, zipfile.ZIP_DEFLATED)
        return result.getvalue()

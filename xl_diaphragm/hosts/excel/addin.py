"""Builds the .xlam, on any system, inside the empty add-in that the installed xlwings ships."""

import io
import re
import struct
import tempfile
import zipfile
from importlib.metadata import distribution
from importlib.resources import files
from pathlib import Path
from xml.sax.saxutils import escape

from openpyxl.utils import get_column_letter
from pyopenvba import ExcelFile, VBAModuleKind
from pyopenvba.cfb import CFB
from pyopenvba.vba import compress, decompress

from xl_diaphragm.base.errors import WrongKind
from xl_diaphragm.base.files import check_target, write_bytes
from xl_diaphragm.base.markup import parse_xml, remove_all, xml_bytes
from xl_diaphragm.books.templates import OFFERED
from xl_diaphragm.catalogue.core.function import Function
from xl_diaphragm.hosts.excel.messages import expression, messages
from xl_diaphragm.hosts.excel.places import Interpreter
from xl_diaphragm.hosts.excel.ribbon import ribbon_xml
from xl_diaphragm.hosts.excel.wrappers import functions_module, literal, settings
from xl_diaphragm.udfs import REGISTRY
from xl_diaphragm.udfs.com import argument_help, clip

# xlwings' own VBA goes: it lets a workbook choose the interpreter, and a formula could call its RunPython.
STOCK_MODULES = ("xlwings", "Dictionary", "RibbonMyAddin")
PROJECT_NAME = b"xl_diaphragm"
RIBBON_LINK = "http://schemas.microsoft.com/office/2006/relationships/ui/extensibility"  # [MS-CUSTOMUI]'s
SHEET = """<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetPr codeName="Sheet2"/>\
<sheetData>{}</sheetData></worksheet>"""


def sources(python: Interpreter, language: str = "en") -> dict[str, str]:
    """The VBA of each module, by file name."""
    values, said = settings(python) | {"LANGUAGE": literal(language)}, messages(language)

    def filled(mark: re.Match[str]) -> str:
        name, *parts = mark[1].split()
        return values[name] if name in values else expression(said[name], parts)

    found = {"xldFunctions.bas": functions_module(_functions())}
    for file in sorted((files(__package__) / "vba").iterdir(), key=lambda file: file.name):
        if file.name.endswith((".bas", ".cls")):
            found[file.name] = re.sub(r"{{(.+?)}}", filled, file.read_text(encoding="ascii"))
    return {name: source.replace("\n", "\r\n") for name, source in found.items()}


def _functions() -> list[Function]:
    """By name, since the registry's own order depends on what was imported first."""
    return [REGISTRY[name] for name in sorted(REGISTRY)]


def _catalogue_sheet() -> bytes:
    """The Function Wizard's help. A sheet holds any character, and has no limit on size as a VBA procedure does."""
    rows = []
    for r, function in enumerate(_functions(), 1):
        texts = [function.name, function.category, clip(function.summary), *map(argument_help, function.arguments)]
        cells = (
            f'<c r="{get_column_letter(c)}{r}" t="inlineStr"><is><t>{escape(text)}</t></is></c>'
            for c, text in enumerate(texts, 1)
        )
        rows.append(f'<row r="{r}">{"".join(cells)}</row>')
    return SHEET.format("".join(rows)).encode()


def _with_vba(python: Interpreter, language: str, out: Path) -> None:
    with ExcelFile(str(distribution("xlwings").locate_file("xlwings/quickstart_addin_ribbon.xlam"))) as book:
        project = book.vba_project()
        for name in STOCK_MODULES:
            project.delete_module(name)
        book.remove_reference("MSForms")  # unused, and one reference that is missing stops all compiling
        for file_name, source in sources(python, language).items():
            name, _, suffix = file_name.partition(".")
            if name in book.module_names():
                book.set_module(name, source)
            else:
                project.add_module(
                    name, source, kind=VBAModuleKind.standard if suffix == "bas" else VBAModuleKind.other
                )
        book.save(out)


def _renamed(vba: bytes) -> bytes:
    """Every add-in made from xlwings' is called MyAddin. The name stands in two streams ([MS-OVBA] 2.3.1, 2.3.4.2)."""

    def record(name: bytes) -> bytes:
        return struct.pack("<HI", 4, len(name)) + name

    storage = CFB.from_bytes(vba)
    directory = decompress(storage.get_stream_in_storage("VBA", "dir"))
    storage.write_stream_in_storage("VBA", "dir", compress(directory.replace(record(b"MyAddin"), record(PROJECT_NAME))))
    # The editor's window positions are optional, and adding modules leaves a blank line among them.
    properties = storage.get_stream("PROJECT").partition(b"\r\n[Workspace]")[0]
    storage.write_stream("PROJECT", properties.replace(b'Name="MyAddin"', b'Name="%s"' % PROJECT_NAME))
    return bytes(storage.to_bytes())


def _made_ours(parts: dict[str, bytes]) -> dict[str, bytes]:
    """The other parts of xlwings' empty add-in that must change."""
    roots = {name: parse_xml(parts[name]) for name in ("_rels/.rels", "xl/workbook.xml", "docProps/core.xml")}
    links, workbook, properties = roots.values()
    (ribbon,) = links.findall("*[@Target='customUI/customUI.xml']")
    ribbon.set("Type", RIBBON_LINK)  # that of our ribbon's namespace
    (sheet,) = workbook.findall("{*}sheets/{*}sheet")
    sheet.set("name", "Functions")
    (window,) = workbook.findall("{*}bookViews/{*}workbookView")
    del window.attrib["visibility"]  # MacroOptions needs a window that can be shown
    remove_all(workbook.iterfind("{*}AlternateContent"))  # its author's folder
    for author in properties.iterchildren("{*}creator", "{*}lastModifiedBy"):
        author.text = "xl_diaphragm"
    return {name: xml_bytes(root) for name, root in roots.items()}


def build(python: Interpreter, language: str = "en") -> bytes:
    """The same installation always gives the same bytes. `language` is the ribbon's."""
    if "$(" in python.program:
        raise WrongKind(f'xlwings cannot start a Python whose path holds "$(": {python.program}')
    with tempfile.TemporaryDirectory() as folder:
        draft = Path(folder) / "draft.xlam"
        _with_vba(python, language, draft)
        with zipfile.ZipFile(draft) as package:
            parts = {name: package.read(name) for name in package.namelist()}
    labels = {name: template.title for name, template in OFFERED.items() if name != "selftest"}
    parts["customUI/customUI.xml"] = ribbon_xml(labels, language)
    parts["xl/worksheets/sheet1.xml"] = _catalogue_sheet()
    parts["xl/vbaProject.bin"] = _renamed(parts["xl/vbaProject.bin"])
    parts |= _made_ours(parts)
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as package:
        for name, content in parts.items():
            package.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def write_addin(path: Path, python: Interpreter, force: bool = False, language: str = "en") -> None:
    if path.suffix.lower() != ".xlam":
        raise WrongKind(f"{path} must end in .xlam")
    check_target(path, force)
    write_bytes(path, build(python, language), force)

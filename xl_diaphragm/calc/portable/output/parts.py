"""Changes a workbook's parts: new sheets at the end, and new text for formulas and names."""

import posixpath
import re
from collections import defaultdict
from collections.abc import Mapping
from html import unescape
from itertools import count
from xml.sax.saxutils import quoteattr

from xl_diaphragm.calc.calculation import WORKING_NAME
from xl_diaphragm.calc.formula.areas import Area, Key, address, qualified
from xl_diaphragm.calc.portable.output.working import NewCell, NewSheet
from xl_diaphragm.calc.xlsx.book import Book
from xl_diaphragm.calc.xlsx.package import links_part
from xl_diaphragm.calc.xlsx.sheet_writer import Splice, splice
from xl_diaphragm.calc.xlsx.store import (
    Changes,
    calculate_on_load,
    drop_calculation_chain,
    drop_column_formulas,
    unlink_add_in,
)
from xl_diaphragm.calc.xlsx.values import number_text, to_xml

_MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
_LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_FITTED, _ANY_HEIGHT = '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>', '<pageSetup fitToHeight="0"/>'
_SHEET_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"


def _cell_xml(row: int, column: int, cell: NewCell, bold: str) -> str:
    head = f'<c r="{address(row, column)}"{bold if cell.bold else ""}'
    if cell.fills:
        area = Area(0, row, column, row, column).sized(*cell.fills)
        return f'{head}><f t="array" ref="{area.a1}">{to_xml(cell.formula)}</f></c>'
    if cell.formula:
        return f"{head}><f>{to_xml(cell.formula)}</f></c>"
    if isinstance(cell.value, str):
        return f'{head} t="inlineStr"><is><t xml:space="preserve">{to_xml(cell.value)}</t></is></c>'
    return f"{head}><v>{number_text(float(cell.value or 0))}</v></c>"  # type: ignore[arg-type]


def _sheet_xml(sheet: NewSheet, bold: str) -> bytes:
    rows: list[list[str]] = [[] for _ in range(max(row for row, _ in sheet.cells))]
    for (row, column), cell in sorted(sheet.cells.items()):
        rows[row - 1].append(_cell_xml(row, column, cell, bold))
    widths = (f'<col min="{at}" max="{at}" width="{x}" customWidth="1"/>' for at, x in enumerate(sheet.widths, 1))
    head = f"{_FITTED}<cols>{''.join(widths)}</cols>"
    body = "".join(f'<row r="{row}">{"".join(cells)}</row>' for row, cells in enumerate(rows, 1) if cells)
    return f'<worksheet xmlns="{_MAIN}">{head}<sheetData>{body}</sheetData>{_ANY_HEIGHT}</worksheet>'.encode()


def _appended(xml: str, parent: str, child: str) -> str:
    """`child` has {p} for the namespace prefix that the part uses."""
    return re.sub(rf"</(\w+:|){parent}>", lambda end: child.replace("{p}", end[1]) + end[0], xml, count=1)


def _add_bold_style(book: Book, changes: Changes) -> str:
    """The attribute that gives a cell the new style, or nothing if the workbook has no styles to add to."""
    part = next((link.target for link in book.links if link.kind == "styles"), None)
    if part is None:
        return ""
    fonts, formats = (len(book.package.tree(part).findall(f"{{*}}{name}/*")) for name in ("fonts", "cellXfs"))
    if not fonts or not formats:
        return ""
    xml = book.package.xml(part).decode()
    xml = _appended(xml, "fonts", '<{p}font><{p}b/><{p}sz val="10"/><{p}name val="Arial"/></{p}font>')
    xml = _appended(xml, "cellXfs", f'<{{p}}xf numFmtId="0" fontId="{fonts}" fillId="0" borderId="0" applyFont="1"/>')
    for name, total in (("fonts", fonts + 1), ("cellXfs", formats + 1)):
        xml = re.sub(
            rf"""(<(?:\w+:)?{name}\s[^>]*?\b(?:count)=|<(?:\w+:)?{name}\scount=)["']\d+["']""",
            rf'\1"{total}"',
            xml,
            count=1,
        )
    changes[part] = xml.encode()
    return f' s="{formats}"'


def _add_sheets(book: Book, changes: Changes, sheets: list[NewSheet]) -> None:
    package, bold = book.package, _add_bold_style(book, changes)
    parts = (book.part, links_part(book.part), "[Content_Types].xml")
    workbook, links, types = ((changes.get(part) or package.xml(part)).decode() for part in parts)
    folder = posixpath.dirname(book.part)
    free = (n for n in count(1) if posixpath.join(folder, f"worksheets/working{n}.xml") not in package.parts)
    last = max(int(entry.get("sheetId", 0)) for entry in package.tree(book.part).iterfind("{*}sheets/{*}sheet"))
    names = ""
    for number, (sheet, n) in enumerate(zip(sheets, free, strict=False), last + 1):
        target, link = f"worksheets/working{n}.xml", f"rIdWorking{n}"
        changes[part := posixpath.join(folder, target)] = _sheet_xml(sheet, bold)
        entry = f'<{{p}}sheet xmlns:r="{_LINKS}" name={quoteattr(sheet.name)} sheetId="{number}" r:id="{link}"/>'
        workbook = _appended(workbook, "sheets", entry)
        links = _appended(
            links, "Relationships", f'<{{p}}Relationship Id="{link}" Type="{_LINKS}/worksheet" Target="{target}"/>'
        )
        types = _appended(types, "Types", f'<{{p}}Override PartName="/{part}" ContentType="{_SHEET_TYPE}"/>')
        scope = len(book.sheets) + number - last - 1
        printed = to_xml(qualified(sheet.name, sheet.print_area))
        names += f'<{{p}}definedName name="_xlnm.Print_Area" localSheetId="{scope}">{printed}</{{p}}definedName>'
        mark = f'name="{WORKING_NAME}" localSheetId="{scope}" hidden="1"'
        names += f"<{{p}}definedName {mark}>{to_xml(qualified(sheet.name, '$A$1'))}</{{p}}definedName>"
    workbook = re.sub(r"<(\w+:|)definedNames\s*/>", r"<\1definedNames></\1definedNames>", workbook)
    if not re.search(r"</(\w+:|)definedNames>", workbook):
        before = list(re.finditer(r"</(\w+:|)(?:sheets|functionGroups|externalReferences)>", workbook))[-1]
        workbook = (
            f"{workbook[: before.end()]}<{before[1]}definedNames></{before[1]}definedNames>{workbook[before.end() :]}"
        )
    texts = (_appended(workbook, "definedNames", names), links, types)
    changes.update({part: text.encode() for part, text in zip(parts, texts, strict=True)})


def _rewrite_formulas(book: Book, changes: Changes, formulas: Mapping[Key, str]) -> None:
    splices: dict[int, list[Splice]] = defaultdict(list)
    for key, text in formulas.items():
        sheet = book.sheets[key[0]]
        old, tag = sheet.cells[key[1:]].formula, f"{sheet.prefix}f"
        assert old
        kept = f' t="array" ref="{book.formulas[key].area.a1}"' if old.attributes.get("t") == "array" else ""
        splices[key[0]].append((old.start, old.span(sheet.data)[2], f"<{tag}{kept}>{to_xml(text)}</{tag}>".encode()))
    for at, each in splices.items():
        changes[book.sheets[at].part] = splice(book.sheets[at].data, each)


def _rewrite_names(book: Book, changes: Changes, names: Mapping[tuple[int | None, str], str]) -> None:
    def rewritten(match: re.Match[str]) -> str:
        scope, name = (re.search(rf"""\s{key}=["']([^"']*)""", match[1]) for key in ("localSheetId", "name"))
        key = (int(scope[1]) if scope else None, unescape(name[1]).lower() if name else "")
        return match[1] + to_xml(names[key]) if key in names else match[0]

    xml = book.package.xml(book.part).decode()
    changes[book.part] = re.sub(r"(<(?:\w+:)?definedName\s[^>]*>)[^<]*", rewritten, xml).encode()


def rewritten_file(
    book: Book, formulas: Mapping[Key, str], names: Mapping[tuple[int | None, str], str], sheets: list[NewSheet]
) -> bytes:
    """Its stored values are yet to be brought up to date."""
    changes: Changes = {}
    _rewrite_formulas(book, changes, formulas)
    _rewrite_names(book, changes, names)
    drop_calculation_chain(book, changes)
    drop_column_formulas(book, changes, set())
    unlink_add_in(book, changes)
    calculate_on_load(book, changes)
    _add_sheets(book, changes, sheets)
    return book.package.to_bytes(changes)

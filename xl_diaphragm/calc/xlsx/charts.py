"""A chart keeps its own copy of the values that it plots. Previews and pasted charts show that copy."""

import re
from html import unescape
from typing import Any

from xl_diaphragm.base.cells import CellError
from xl_diaphragm.calc.scheduler import Run
from xl_diaphragm.calc.xlsx.values import from_xml, general, to_xml

_CACHE = re.compile(r"(<(\w+:|)f>([^<]*)</\2f>\s*<\2(num|str)Cache>)(.*?)(</\2\4Cache>)", re.DOTALL)
_POINTS = re.compile(r"<(\w+:|)ptCount\b[^>]*>(?:\s*</\1ptCount>)?|<(\w+:|)pt\b.*?</\2pt>", re.DOTALL)
_POINT = re.compile(r"""idx=["'](\d+)["'][^>]*>\s*<[\w:]*v(?:\s[^>]*)?>([^<]*)""")


def refresh_charts(run: Run) -> dict[str, bytes | None]:
    """The chart parts whose copy is out of date, brought up to date. A chart that keeps no copy is left alone."""
    changes: dict[str, bytes | None] = {}
    for part in run.book.package.parts:
        if re.fullmatch(r".*/charts/chart[^/]*\.xml", part):
            old = run.book.package.xml(part).decode(errors="surrogateescape")
            new = _CACHE.sub(lambda match: _refreshed(run, match), old)
            if new != old:
                changes[part] = new.encode(errors="surrogateescape")
    return changes


def _agrees(stored: str, value: Any) -> bool:
    if type(value) is not float:
        return stored == general(value)
    try:
        return general(float(stored)) == general(value)
    except ValueError:
        return False


def _refreshed(run: Run, match: re.Match[str]) -> str:
    head, p, source, kind, body, tail = match.groups()
    if "[" in source.replace("[0]", ""):
        return match[0]  # the copy is all that there is of another workbook
    areas = unescape(source).removeprefix("(").removesuffix(")") if source.startswith("(") else None
    texts = re.findall(r"(?:'(?:[^']|'')*'|[^,'])+", areas) if areas else [unescape(source)]
    cells = [cell for text in texts for row in run.aside(text) for cell in row]
    points = {at: cell for at, cell in enumerate(cells) if cell is not None and (kind == "str" or type(cell) is float)}
    stored = {int(at): from_xml(unescape(text)) for at, text in _POINT.findall(body)}
    for at, cell in enumerate(cells):
        if isinstance(cell, CellError) and stored.get(at) == cell.code:
            points[at] = cell
    if stored.keys() == points.keys() and all(_agrees(stored[at], cell) for at, cell in points.items()):
        return match[0]
    rest = _POINTS.sub("", body)
    cut = rest.find(f"<{p}extLst") if f"<{p}extLst" in rest else len(rest)
    xml = "".join(f'<{p}pt idx="{at}"><{p}v>{to_xml(general(x))}</{p}v></{p}pt>' for at, x in points.items())
    return f'{head}{rest[:cut]}<{p}ptCount val="{len(cells)}"/>{xml}{rest[cut:]}{tail}'

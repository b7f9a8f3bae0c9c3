"""A chart keeps its own copy of the values that it plots. Previews and pasted charts show that copy."""

import re
from typing import Any

from xl_diaphragm.base.cells import CellError
from xl_diaphragm.base.markup import Element, add_child, local_name, remove_all
from xl_diaphragm.calc.scheduler import Run
from xl_diaphragm.calc.xlsx.package import Changes
from xl_diaphragm.calc.xlsx.values import from_xml, general, to_node_text


def refresh_charts(run: Run) -> Changes:
    """The chart parts whose copy is out of date, brought up to date. A chart that keeps no copy is left alone."""
    changes: Changes = {}
    for part in run.book.package.parts:
        if re.fullmatch(r".*/charts/chart[^/]*\.xml", part):
            with run.book.package.editing(part, changes) as chart:
                for cache in list(chart.iter("{*}numCache", "{*}strCache")):
                    _refresh(run, cache)
    return changes


def _agrees(stored: str, value: Any) -> bool:
    if type(value) is not float:
        return stored == general(value)
    try:
        return general(float(stored)) == general(value)
    except ValueError:
        return False


def _refresh(run: Run, cache: Element) -> None:
    source = cache.findtext("../{*}f")
    if not source or "[" in source.replace("[0]", ""):
        return  # the copy is all that there is of another workbook
    areas = source.removeprefix("(").removesuffix(")") if source.startswith("(") else None
    texts = re.findall(r"(?:'(?:[^']|'')*'|[^,'])+", areas) if areas else [source]
    cells = [cell for text in texts for row in run.aside(text) for cell in row]
    takes_text = local_name(cache) == "strCache"
    points = {at: cell for at, cell in enumerate(cells) if cell is not None and (takes_text or type(cell) is float)}
    stored = {point.get("idx"): from_xml(point.findtext("{*}v", "")) for point in cache.iterfind("{*}pt")}
    for at, cell in enumerate(cells):
        if isinstance(cell, CellError) and stored.get(str(at)) == cell.code:
            points[at] = cell
    if stored.keys() == set(map(str, points)) and all(_agrees(stored[str(at)], cell) for at, cell in points.items()):
        return
    remove_all(cache.iterchildren("{*}ptCount", "{*}pt"))
    add_child(cache, "ptCount", val=str(len(cells)))
    for at, cell in points.items():
        add_child(add_child(cache, "pt", idx=str(at)), "v").text = to_node_text(general(cell))
    cache.extend(cache.findall("{*}extLst"))  # which must come last

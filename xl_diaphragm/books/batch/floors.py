"""Where the plan of each floor comes from, in a table for the distribution template."""

from collections.abc import Collection, Mapping

from xl_diaphragm.base.cells import Cell, is_blank
from xl_diaphragm.base.errors import InputError, WrongKind
from xl_diaphragm.base.language import Words
from xl_diaphragm.calc.calculation import find_area
from xl_diaphragm.calc.formula.areas import Key
from xl_diaphragm.calc.xlsx.book import Book
from xl_diaphragm.design.distribution import tables
from xl_diaphragm.design.distribution.method import DISTRIBUTION, WALLS

_PLAN = {label: each for label, each in DISTRIBUTION.fields.items() if each.per in (tables.WALL, tables.OPENING)}
_FORMAT_1 = {label for label, each in DISTRIBUTION.fields.items() if each.since == 1 and label not in _PLAN}
"""The columns of a table for that format, whose walls and openings had no names."""


def has_example_walls(book: Book, values: Mapping[Key, Cell]) -> bool:
    try:
        area = find_area(book, "walls")
    except InputError:
        return False
    found = [values.get(key) for key in area.cells()] if area else []
    return [cell for cell in found if not is_blank(cell)] == [cell for row in WALLS for cell in row if cell is not None]


def gives_plan(labels: Collection[str]) -> bool:
    """False for exactly the layout of format 1. Any other table with no plan is refused."""
    if not _PLAN.keys().isdisjoint(labels):
        return True
    if DISTRIBUTION.fields.keys() & set(labels) == _FORMAT_1:
        return False
    raise WrongKind(
        Words(
            "the table has no walls: add the columns {} and so on, or use as the template a workbook with your walls"
        ).format(", ".join(label for label in _PLAN if label.endswith("_1") and label.startswith("wall_")))
    )

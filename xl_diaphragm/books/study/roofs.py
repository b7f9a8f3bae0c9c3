"""A study's buildings from a table: each row gives either a roof's stiffnesses or a building's whole description."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from xl_diaphragm.base import units as u
from xl_diaphragm.base.constants import E_STEEL
from xl_diaphragm.base.errors import InputError, WrongKind
from xl_diaphragm.base.ranges import REQUIRED
from xl_diaphragm.base.scalars import Number
from xl_diaphragm.base.text import fold, split_heading
from xl_diaphragm.books.batch.columns import BatchColumn
from xl_diaphragm.books.batch.source import read_grid
from xl_diaphragm.books.batch.table import BuildingRow, read_building_table
from xl_diaphragm.design.declare.rows import Field
from xl_diaphragm.design.nbcc.history.input import history_input
from xl_diaphragm.design.nbcc.method import NBCC
from xl_diaphragm.design.nbcc.steps import deck, site, stiffening
from xl_diaphragm.dynamics.study.definition import Roof
from xl_diaphragm.mechanics.beam import ELEMENTS, Beam

ROOF_DIMENSIONS = {
    "W": u.FORCE,
    "L": u.LENGTH,
    "B": u.LENGTH,
    "K_B": u.STIFFNESS,
    "I_D": u.INERTIA,
    "G_prime": u.STIFFNESS,
    "E": u.STRESS,
}
_NUMBERS = {
    label: Field("a number above 0", Number("", dimension, above=0), default=E_STEEL if label == "E" else REQUIRED)
    for label, dimension in ROOF_DIMENSIONS.items()
}
_FIELDS = _NUMBERS | {label: NBCC.fields[label] for label in ("name", "units")}
_COLUMNS = [BatchColumn(label, field.kind, field=field) for label, field in _FIELDS.items()]


def _describes_buildings(path: Path) -> bool:
    roof, building = {fold(column.label) for column in _COLUMNS}, set(map(fold, NBCC.fields))

    def spelling(cell: object) -> str:
        return fold(split_heading(str(cell)[:300])[0])

    lines = read_grid(path, lambda cell: spelling(cell) in roof or spelling(cell) in building).lines
    header = set(map(spelling, lines[0].cells.values())) if lines else set()
    return len(header & building) > len(header & roof) + 2


def _from_stiffnesses(row: BuildingRow) -> Iterator[Roof]:
    units = row.cells.get("units") or "SI"
    yield Roof(
        name=row.name, **{label: field.read(label, row.cells.get(label), units) for label, field in _NUMBERS.items()}
    )


def _even_decks(beam: Beam, depth: float) -> tuple[float, ...]:
    """G' of equal elements. One that straddles two zones keeps the shear flexibility of its parts."""
    flexibility = np.append(0, np.cumsum(np.diff(beam.x) * depth / beam.GA))
    x = np.linspace(0, beam.x[-1], ELEMENTS + 1)
    each = np.diff(np.interp(x, beam.x, flexibility))
    return tuple((2 * x[1] / (each + each[::-1])).tolist())


def _from_description(row: BuildingRow) -> Iterator[Roof]:
    building = row.building()
    for direction in ("NS", "EW"):
        found = history_input(building, direction)
        if not found.is_regular:
            raise WrongKind("a study takes only a plain rectangle on two equal walls; run nlth on any other building")
        r, decks = found.response, _even_decks(found.beam, found.response[site.depth])
        yield Roof(
            name=f"{row.name} {direction}",
            W=r[site.W],
            L=r[site.span],
            B=found.response[site.depth],
            K_B=r[stiffening.stiffness],
            I_D=r[stiffening.inertia],
            G_prime=r[deck.G_roof],
            decks=decks,
        )


def read_roofs(path: Path) -> list[Roof]:
    """A described building gives a roof for each direction. Any bad row stops the reading: it would bias the means."""
    described = _describes_buildings(path)
    roofs, problems = [], []
    for row in read_building_table(path, None if described else _COLUMNS):
        if row.problem:
            problems.append(str(row.problem))
            continue
        try:
            for roof in _from_description(row) if described else _from_stiffnesses(row):
                roof.check()
                roofs.append(roof)
        except InputError as error:
            problems.append(f"row {row.row}: {error}")
    if problems:
        more = f" (and {len(problems) - 1} more rows have a problem)" if problems[1:] else ""
        raise WrongKind(f"{path.name}, {problems[0]}{more}")
    return roofs

"""Arguments that describe a floor plan, shared by the DIST_ and MEMBRANE_ functions."""

from collections.abc import Sequence
from typing import Annotated, Any

import numpy as np

from xl_diaphragm.base import units as u
from xl_diaphragm.base.constants import Array
from xl_diaphragm.base.errors import BadArgument
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.ranges import Column, TableRange
from xl_diaphragm.base.scalars import Choice, Number, Text, Whole
from xl_diaphragm.mechanics.beam import DeckZone
from xl_diaphragm.mechanics.floor import Bar, Floor
from xl_diaphragm.mechanics.layout import Rectangle
from xl_diaphragm.mechanics.plan import Plan, Wall, make_plan

Records = Sequence[dict[str, Any]]
_NAME = Column("name", Text("Name"), default="", aliases=("nom", "wall", "mur", "label", "id"))
_EXTENT = tuple(
    Column(f"{axis}_{end}", Number(f"{word} in {axis}", u.LENGTH), aliases=(f"{axis}{i}", f"{axis}_{french}"))
    for axis in "xy"
    for i, end, word, french in ((1, "start", "Start", "début"), (2, "end", "End", "fin"))
)

Force = Annotated[float, Number("Lateral force on the whole floor", u.FORCE, above=0)]
PlanLength = Annotated[float, Number("Size of the plan along x", u.LENGTH, above=0)]
PlanDepth = Annotated[float, Number("Size of the plan along y", u.LENGTH, above=0)]
Direction = Annotated[str, Choice("Axis along which the load acts", ("y", "x"))]
Walls = Annotated[
    Records,
    TableRange(
        "Walls or braced bays, placed by their centres, along y unless direction is x",
        (
            Column("x", Number("x of the wall's centre", u.LENGTH)),
            Column("K", Number("Stiffness", u.STIFFNESS, above=0), aliases=("stiffness", "rigidité", "raideur")),
            Column("y", Number("y of the wall's centre", u.LENGTH), None),
            Column(
                "direction",
                Choice("Axis along which it runs", ("y", "x")),
                default="y",
                aliases=("sens", "axis", "axe"),
            ),
            Column(
                "length", Number("Length fastened to the floor", u.LENGTH, above=0), default=None, aliases=("longueur",)
            ),
            Column("I", Number("Moment of inertia", u.INERTIA, above=0), default=None, aliases=("inertia", "inertie")),
            _NAME,
        ),
        most=60,
    ),
]
Openings = Annotated[Records, TableRange("Rectangular openings", _EXTENT, most=20)]
Bars = Annotated[
    Records,
    TableRange(
        "Ties, collectors and further chords, each along x or y",
        (
            *_EXTENT,
            Column("A", Number("Area", u.AREA, above=0), aliases=("area", "aire")),
            Column("E", Number("Modulus of elasticity", u.STRESS, above=0), None),
            _NAME,
        ),
        most=120,
    ),
]
DeckStiffness = Annotated[float, Number("Shear stiffness G' of a deck; blank for a plain slab", u.STIFFNESS, above=0)]
ChordArea = Annotated[float, Number("Area of each chord at right angles to the load; a deck needs it", u.AREA, above=0)]
Thickness = Annotated[float, Number("Thickness of a slab; blank for a deck", u.SECTION, above=0)]
SlabModulus = Annotated[float, Number("Modulus of elasticity of the slab", u.STRESS, above=0)]
Poisson = Annotated[float, Number("Poisson's ratio of the slab", at_least=0, below=0.5)]
Accidental = Annotated[
    float, Number("Accidental eccentricity over the plan's size across the load, 0.05 for 5%", at_least=0, at_most=0.5)
]
Amplifier = Annotated[float, Number("Amplification of accidental torsion", at_least=1, at_most=3)]
RowCount = Annotated[
    int, Whole("Fill the result with blank rows up to this many, to suit a fixed range", at_least=1, at_most=1000)
]

EXAMPLE_WALLS = [[0, 300], [12, 150], [30, 200]]
EXAMPLE_PLAN = (600, 30, 12, EXAMPLE_WALLS)
EXAMPLE_OPENINGS = [[18, 24, 4, 8]]


def read_plan(L: float, B: float, walls: Records, openings: Records | None, direction: str) -> Plan:
    return make_plan(L, B, [Wall(**row) for row in walls], [Rectangle(**row) for row in openings or ()], direction)


def read_zones(zones: Records | None) -> tuple[DeckZone, ...]:
    return tuple(DeckZone(**row) for row in zones or ())


def read_floor(
    G_prime: float | None,
    A_chord: float | None,
    t: float | None,
    E_slab: float | None,
    zones: Records | None,
    bars: Records | None,
    E: float,
    nu: float,
) -> Floor:
    return Floor(
        G_prime=G_prime,
        A_chord=A_chord,
        t=t,
        E_slab=E_slab,
        zones=read_zones(zones),
        bars=tuple(Bar(**row) for row in bars or ()),
        E=E,
        nu=nu,
    )


def tidy(values: Array, scale: float) -> Array:
    """With rounding noise shown as 0, so that an unloaded wall reads as one."""
    return np.where(np.abs(values) < 1e-7 * scale, 0.0, values)


def by_wall(plan: Plan, F: float, *columns: Array) -> list[list[Any]]:
    """One row for each wall: its name, then its value in each column."""
    return [[wall.name, *values] for wall, values in zip(plan.lines, tidy(np.column_stack(columns), F), strict=True)]


def padded(table: list[list[Any]], rows: int | None, width: int) -> list[list[Any]]:
    if rows is not None and rows < len(table):
        raise BadArgument("rows", rows, Words("at least {}, or some of the result would be lost").format(len(table)))
    return table + [[None] * width] * ((rows or 0) - len(table))

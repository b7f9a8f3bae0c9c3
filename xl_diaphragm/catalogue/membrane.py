"""The floor as a plane-stress membrane with openings. The functions share their first 15 arguments."""

from typing import Annotated, Any

import numpy as np

from xl_diaphragm.base import units as u
from xl_diaphragm.base.constants import E_STEEL
from xl_diaphragm.base.errors import OutOfRange
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.scalars import Whole
from xl_diaphragm.catalogue import plans as p
from xl_diaphragm.catalogue import symbols as s
from xl_diaphragm.catalogue.core.function import Grade
from xl_diaphragm.catalogue.core.registry import udf
from xl_diaphragm.catalogue.core.results import Grid, Line, Quantity, Report
from xl_diaphragm.mechanics import membrane_results as results
from xl_diaphragm.mechanics.membrane import DIVISIONS, solve_membrane

CATEGORY = "Distribution"
MODEL = "Plane-stress finite elements"
EXAMPLE = (*p.EXAMPLE_PLAN, 20, 3000, None, None, p.EXAMPLE_OPENINGS)
Divisions = Annotated[
    int, Whole("Elements along the longer side; double it to check the mesh", at_least=4, at_most=240)
]


@udf(
    CATEGORY,
    Grid("One row for each wall: its name, force and drift", (u.NONE, u.FORCE, u.DEFLECTION)),
    source=MODEL,
    grade=Grade.MECHANICS,
    example=EXAMPLE,
)
def MEMBRANE_WALLS(
    F: p.Force,
    L: p.PlanLength,
    B: p.PlanDepth,
    walls: p.Walls,
    G_prime: p.DeckStiffness | None = None,
    A_chord: p.ChordArea | None = None,
    t: p.Thickness | None = None,
    E_slab: p.SlabModulus | None = None,
    openings: p.Openings | None = None,
    direction: p.Direction = "y",
    zones: s.DeckZones | None = None,
    bars: p.Bars | None = None,
    E: s.Modulus = E_STEEL,
    nu: p.Poisson = 0.2,
    divisions: Divisions = DIVISIONS,
    rows: p.RowCount | None = None,
    units: s.Units = "SI",
) -> list[list[Any]]:
    """Wall forces and drifts from a finite element model of the floor, with its openings.

    Give G_prime and A_chord for a deck, or t and E_slab for a slab. A deck carries shear alone: its framing along the
    load is taken as rigid, and each opening as trimmed by bars of area A_chord that run past both ends by the opening's
    own length; those that overlap are one bar. The load is spread evenly over the net area, with no accidental torsion.
    """
    plan = p.read_plan(L, B, walls, openings, direction)
    membrane = solve_membrane(plan, p.read_floor(G_prime, A_chord, t, E_slab, zones, bars, E, nu), F, divisions)
    return p.padded(
        [[*row, row[1] / K] for row, K in zip(p.by_wall(plan, F, membrane.forces), plan.K, strict=True)], rows, 3
    )


@udf(
    CATEGORY,
    Report(
        "deflection, unit_shear, unit_shear_at, bar_force, span, delta_B, delta_D, "
        "opening_ratio, longest_span, elements"
    ),
    source=MODEL,
    grade=Grade.MECHANICS,
    example=EXAMPLE,
)
def MEMBRANE_PEAKS(
    F: p.Force,
    L: p.PlanLength,
    B: p.PlanDepth,
    walls: p.Walls,
    G_prime: p.DeckStiffness | None = None,
    A_chord: p.ChordArea | None = None,
    t: p.Thickness | None = None,
    E_slab: p.SlabModulus | None = None,
    openings: p.Openings | None = None,
    direction: p.Direction = "y",
    zones: s.DeckZones | None = None,
    bars: p.Bars | None = None,
    E: s.Modulus = E_STEEL,
    nu: p.Poisson = 0.2,
    divisions: Divisions = DIVISIONS,
    units: s.Units = "SI",
) -> list[Line]:
    """Largest deflection, unit shear and bar force in the membrane, and the deflections that classify the floor.

    deflection is from the ground. unit_shear is the peak in a deck and, in a slab, the largest mean across an unbroken
    strip or along one side of a wall; unit_shear_at is its position across the load. span, delta_B and delta_D belong
    to the bay or overhang whose own deflection, delta_D, is the largest multiple of its walls' mean drift, delta_B. An
    overhang's delta_D leaves out the turning of the floor as a whole. longest_span, for limits on proportions, counts
    an overhang twice.
    """
    plan = p.read_plan(L, B, walls, openings, direction)
    membrane = solve_membrane(plan, p.read_floor(G_prime, A_chord, t, E_slab, zones, bars, E, nu), F, divisions)
    (unit_shear, at), bay = results.design_shear(membrane), results.most_flexible_bay(membrane)
    return [
        Line("deflection", np.nanmax(np.abs(membrane.v)), u.DEFLECTION),
        Line("unit_shear", unit_shear, u.UNIT_SHEAR),
        Line("unit_shear_at", at, u.LENGTH),
        Line("bar_force", max((np.abs(N).max() for _, N in membrane.bar_forces if len(N)), default=0.0), u.FORCE),
        Line("span", bay.length, u.LENGTH),
        Line("delta_B", bay.delta_B, u.DEFLECTION),
        Line("delta_D", bay.delta_D, u.DEFLECTION),
        Line("opening_ratio", round(abs(1 - plan.area / (L * B)), 12)),
        Line("longest_span", plan.longest_span, u.LENGTH),
        Line("elements", membrane.grid.solid.sum()),
    ]


@udf(
    CATEGORY,
    Grid("A map of unit shear, with x in its first row and y, falling, in its first column", (u.LENGTH, u.UNIT_SHEAR)),
    source=MODEL,
    grade=Grade.MECHANICS,
    example=EXAMPLE,
)
def MEMBRANE_SHEAR(
    F: p.Force,
    L: p.PlanLength,
    B: p.PlanDepth,
    walls: p.Walls,
    G_prime: p.DeckStiffness | None = None,
    A_chord: p.ChordArea | None = None,
    t: p.Thickness | None = None,
    E_slab: p.SlabModulus | None = None,
    openings: p.Openings | None = None,
    direction: p.Direction = "y",
    zones: s.DeckZones | None = None,
    bars: p.Bars | None = None,
    E: s.Modulus = E_STEEL,
    nu: p.Poisson = 0.2,
    divisions: Divisions = DIVISIONS,
    tiles_x: Annotated[int, Whole("Number of tiles along x", at_least=1, at_most=200)] = 20,
    tiles_y: Annotated[int, Whole("Number of tiles along y", at_least=1, at_most=200)] = 10,
    units: s.Units = "SI",
) -> list[list[Any]]:
    """The membrane's unit shear as a map of the plan, ready for a colour scale.

    Each tile holds the mean size of the shear over its floor, and is blank where most of it is open. A mean is below
    the peak: design for the unit_shear of MEMBRANE_PEAKS, and reinforce the corners of openings.
    """
    plan = p.read_plan(L, B, walls, openings, direction)
    membrane = solve_membrane(plan, p.read_floor(G_prime, A_chord, t, E_slab, zones, bars, E, nu), F, divisions)
    field = results.shear_map(membrane, *((tiles_y, tiles_x) if plan.turned else (tiles_x, tiles_y)))
    field = p.tidy(field if plan.turned else field.T, F / plan.B)
    heading = [None, *(Quantity((i + 0.5) * L / tiles_x, u.LENGTH) for i in range(tiles_x))]
    body = [[(j + 0.5) * B / tiles_y, *(None if np.isnan(q) else q for q in row)] for j, row in enumerate(field)]
    return [heading, *reversed(body)]


@udf(
    CATEGORY,
    Grid("One row for each bar: its name, largest tension and largest compression", (u.NONE, u.FORCE)),
    source=MODEL,
    grade=Grade.MECHANICS,
    example=EXAMPLE,
)
def MEMBRANE_BARS(
    F: p.Force,
    L: p.PlanLength,
    B: p.PlanDepth,
    walls: p.Walls,
    G_prime: p.DeckStiffness | None = None,
    A_chord: p.ChordArea | None = None,
    t: p.Thickness | None = None,
    E_slab: p.SlabModulus | None = None,
    openings: p.Openings | None = None,
    direction: p.Direction = "y",
    zones: s.DeckZones | None = None,
    bars: p.Bars | None = None,
    E: s.Modulus = E_STEEL,
    nu: p.Poisson = 0.2,
    divisions: Divisions = DIVISIONS,
    rows: p.RowCount | None = None,
    units: s.Units = "SI",
) -> list[list[Any]]:
    """Axial forces in the membrane's chords, then its bars, then the trimmers of a deck's openings.

    An earthquake reverses, so design each for the larger of the two. In a deck, a bar along the load shares its force
    with framing that is taken as rigid, so the model has no collector force for it and its cells are blank.
    """
    plan = p.read_plan(L, B, walls, openings, direction)
    membrane = solve_membrane(plan, p.read_floor(G_prime, A_chord, t, E_slab, zones, bars, E, nu), F, divisions)
    if not membrane.bar_forces:
        raise OutOfRange(Words("the floor has no chords or bars; give A_chord or bars"))
    table = [
        [name, *(p.tidy(np.maximum([N.max(), -N.min()], 0), F) if len(N) else (None, None))]
        for name, N in membrane.bar_forces
    ]
    return p.padded(table, rows, 3)

"""The share of a storey force that each wall takes, from a table of walls."""

from typing import Annotated, Any

import numpy as np

from xl_diaphragm.base import units as u
from xl_diaphragm.base.constants import E_STEEL, Array
from xl_diaphragm.base.errors import BadArgument
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.ranges import Numbers
from xl_diaphragm.base.scalars import Choice, Flag, Number
from xl_diaphragm.catalogue import plans as p
from xl_diaphragm.catalogue import symbols as s
from xl_diaphragm.catalogue.core.function import Grade
from xl_diaphragm.catalogue.core.registry import udf
from xl_diaphragm.catalogue.core.results import Grid, Line, Report, Value
from xl_diaphragm.mechanics import distribution as hand
from xl_diaphragm.mechanics.comparison import METHODS, compare_methods
from xl_diaphragm.mechanics.plan import Plan
from xl_diaphragm.mechanics.semi_rigid import solve_semi_rigid

CATEGORY = "Distribution"
TORSION = "US design manual, Figure 7-50"
BEAM = "Timoshenko beam on elastic supports"
PERCENT = u.fixed("%", 0.01)
WALL_FORCES = Grid("One row for each wall: its name and its force", (u.NONE, u.FORCE))
FOUR_WALLS = [[0, 200, 6, "y"], [22, 200, 6, "y"], [11, 300, 0, "x"], [11, 300, 12, "x"]]
Table = list[list[Any]]
Header = Annotated[bool, Flag("Whether to start with a row of headings")]
MassCentre = Annotated[float, Number("Centre of mass across the load; blank for that of the net area", u.LENGTH)]
FRENCH_FIXITY = {"console": "cantilever", "porte-à-faux": "cantilever", "encastré": "fixed"}
Fixity = Annotated[str, Choice("Restraint at the top", ("cantilever", "fixed"), FRENCH_FIXITY)]
Backspan = Annotated[
    str,
    Choice(
        "Stiffness of the backspan beside that of the walls",
        ("flexible", "rigid"),
        {"souple": "flexible", "rigide": "rigid"},
    ),
]
WallInertia = Annotated[float, Number("Moment of inertia of the wall", u.INERTIA, above=0)]


@udf(
    CATEGORY,
    Value("In-plane stiffness", u.STIFFNESS),
    source="Bahar et al. Eq. 6 and 7",
    grade=Grade.CONFIRMED,
    example=(3.06, 10.5, 200, 32164),
)
def WALL_K(
    h: Annotated[float, Number("Height of the wall", u.LENGTH, above=0)],
    length: Annotated[float, Number("Length of the wall", u.LENGTH, above=0)],
    t: Annotated[float, Number("Thickness of the wall", u.SECTION, above=0)],
    E: Annotated[float, Number("Modulus of elasticity of the wall", u.STRESS, above=0)],
    fixity: Fixity = "cantilever",
    units: s.Units = "SI",
) -> float:
    """In-plane stiffness of a solid concrete or masonry wall, in flexure and shear.

    It takes G = 0.4 E, the gross section and a fixed base. Reduce E to allow for cracking.
    """
    return hand.wall_stiffness(h, length, t, E, fixity)


@udf(CATEGORY, WALL_FORCES, source="Bahar et al. Eq. 8", grade=Grade.CONFIRMED, example=p.EXAMPLE_PLAN)
def DIST_TRIBUTARY(
    F: p.Force,
    L: p.PlanLength,
    B: p.PlanDepth,
    walls: p.Walls,
    openings: p.Openings | None = None,
    direction: p.Direction = "y",
    units: s.Units = "SI",
) -> Table:
    """Wall forces by tributary area, net of openings.

    Walls on one line share its force by stiffness. The moment of an overhang is ignored: DIST_FLEXIBLE keeps it.
    """
    plan = p.read_plan(L, B, walls, openings, direction)
    return p.by_wall(plan, F, hand.tributary_forces(plan, F))


@udf(
    CATEGORY,
    WALL_FORCES,
    source="US design manual, Figures 7-48 and 7-49",
    grade=Grade.MECHANICS,
    example=p.EXAMPLE_PLAN,
)
def DIST_FLEXIBLE(
    F: p.Force,
    L: p.PlanLength,
    B: p.PlanDepth,
    walls: p.Walls,
    openings: p.Openings | None = None,
    direction: p.Direction = "y",
    units: s.Units = "SI",
) -> Table:
    """Wall forces under a flexible floor: simple spans between the lines of walls, and cantilevers beyond them.

    A cantilever's moment goes to the walls at right angles to the load, which need collectors to reach it. Without two
    lines of those, it goes to the two lines of the backspan.
    """
    plan = p.read_plan(L, B, walls, openings, direction)
    return p.by_wall(plan, F, hand.flexible_forces(plan, F))


@udf(CATEGORY, WALL_FORCES, source="Bahar et al. Eq. 4", grade=Grade.CONFIRMED, example=p.EXAMPLE_PLAN)
def DIST_STIFFNESS(
    F: p.Force,
    L: p.PlanLength,
    B: p.PlanDepth,
    walls: p.Walls,
    openings: p.Openings | None = None,
    direction: p.Direction = "y",
    units: s.Units = "SI",
) -> Table:
    """Wall forces in proportion to stiffness, with no torsion. For an unsymmetric plan use DIST_RIGID."""
    plan = p.read_plan(L, B, walls, openings, direction)
    return p.by_wall(plan, F, hand.stiffness_forces(plan, F))


@udf(
    CATEGORY,
    WALL_FORCES,
    source="Bahar et al. Eq. 2, corrected",
    grade=Grade.CONFIRMED,
    example=(600, 30, 12, [["x", "K", "I"], [0, 300, 4e12], [12, 150, 1e12], [30, 200, 2e12]]),
)
def DIST_INERTIA(
    F: p.Force,
    L: p.PlanLength,
    B: p.PlanDepth,
    walls: p.Walls,
    openings: p.Openings | None = None,
    direction: p.Direction = "y",
    units: s.Units = "SI",
) -> Table:
    """Wall forces in proportion to moment of inertia, with the calculated torsion. Every wall needs its I.

    The method ignores shear deformation, so it overrates long, low walls.
    """
    plan = p.read_plan(L, B, walls, openings, direction)
    return p.by_wall(plan, F, hand.inertia_forces(plan, F))


def _rigid(plan: Plan, F: float, accidental: float, centre_of_mass: float | None) -> hand.Torsion:
    if centre_of_mass is not None and not 0 <= centre_of_mass <= plan.L:
        raise BadArgument(
            "centre_of_mass", centre_of_mass, Words("inside the plan, from 0 to {}").format("B" if plan.turned else "L")
        )
    return hand.rigid_floor(plan, F, accidental, centre_of_mass)


@udf(
    CATEGORY,
    Grid("For each wall: name; direct, torsional, accidental and design force", (u.NONE, u.FORCE)),
    source=TORSION,
    grade=Grade.CONFIRMED,
    example=p.EXAMPLE_PLAN,
)
def DIST_RIGID(
    F: p.Force,
    L: p.PlanLength,
    B: p.PlanDepth,
    walls: p.Walls,
    openings: p.Openings | None = None,
    direction: p.Direction = "y",
    accidental: p.Accidental = 0.05,
    Ax: p.Amplifier = 1.0,
    centre_of_mass: MassCentre | None = None,
    header: Header = True,
    rows: p.RowCount | None = None,
    units: s.Units = "SI",
) -> Table:
    """Wall forces under a rigid floor, with calculated and accidental torsion.

    The design force is |direct + torsional| + accidental, the worse of the two accidental eccentricities. ASCE 7 takes
    accidental = 0.05 and NBCC 0.10. DIST_TORSION gives the centre of rigidity and Ax.
    """
    plan = p.read_plan(L, B, walls, openings, direction)
    rigid = _rigid(plan, F, accidental, centre_of_mass)
    extra = Ax * rigid.accidental
    table = p.by_wall(plan, F, rigid.direct, rigid.torsional, extra, np.abs(rigid.calculated) + extra)
    return p.padded([["wall", "direct", "torsional", "accidental", "design"]] * header + table, rows, 5)


@udf(
    CATEGORY,
    Report("centre_of_mass, centre_of_rigidity, eccentricity, J, M_T, M_A, delta_max, delta_avg, Ax"),
    source=f"{TORSION}; ASCE 7 12.8.4.3",
    grade=Grade.SECONDARY,
    example=p.EXAMPLE_PLAN,
)
def DIST_TORSION(
    F: p.Force,
    L: p.PlanLength,
    B: p.PlanDepth,
    walls: p.Walls,
    openings: p.Openings | None = None,
    direction: p.Direction = "y",
    accidental: p.Accidental = 0.05,
    centre_of_mass: MassCentre | None = None,
    units: s.Units = "SI",
) -> list[Line]:
    """Centre of rigidity, torsional moments, end displacements and Ax of a rigid floor.

    Positions are measured across the load: x for a load along y, and y for a load along x. J is the sum of K d² over
    all walls, as moment per radian. M_A and the displacements are before Ax, for the worse accidental eccentricity.
    """
    rigid = _rigid(p.read_plan(L, B, walls, openings, direction), F, accidental, centre_of_mass)
    eccentricity = float(p.tidy(np.array(rigid.M_T / F), max(L, B)))
    return [
        Line("centre_of_mass", rigid.centre_of_mass, u.LENGTH),
        Line("centre_of_rigidity", rigid.centre_of_rigidity, u.LENGTH),
        Line("eccentricity", eccentricity, u.LENGTH),
        Line("J", rigid.J, u.MOMENT),
        Line("M_T", F * eccentricity, u.MOMENT),
        Line("M_A", rigid.M_A, u.MOMENT),
        Line("delta_max", rigid.delta_max, u.DEFLECTION),
        Line("delta_avg", rigid.delta_avg, u.DEFLECTION),
        Line("Ax", rigid.Ax),
    ]


@udf(CATEGORY, Value("Ax, from 1 to 3"), source="ASCE 7 12.8.4.3", grade=Grade.SECONDARY, example=(15, 10))
def DIST_Ax(
    delta_max: Annotated[float, Number("Larger displacement of the floor's two ends, in any unit", above=0)],
    delta_avg: Annotated[float, Number("Mean displacement of the two ends, in the same unit", above=0)],
) -> float:
    """Amplification of accidental torsion, (δmax / 1.2 δavg)², from 1 to 3.

    It applies in Seismic Design Categories C to F with a torsional irregularity, and not to a flexible diaphragm.
    """
    if delta_max < delta_avg:
        raise BadArgument("delta_max", delta_max, Words("at least delta_avg"))
    return hand.torsion_amplifier(delta_max, delta_avg)


@udf(
    CATEGORY,
    Report("back_wall, moment, side_wall, back_unit_shear, side_unit_shear"),
    source="US design manual, Figure 7-49",
    grade=Grade.CONFIRMED,
    example=(200, 8, 20),
)
def DIST_THREE_SIDED(
    F: p.Force,
    L: Annotated[float, Number("Distance from the back wall to the open side", u.LENGTH, above=0)],
    B: Annotated[float, Number("Distance between the two side walls", u.LENGTH, above=0)],
    units: s.Units = "SI",
) -> list[Line]:
    """Forces in a building with walls on three sides, under a load parallel to the open side.

    The side walls take equal and opposite forces. The unit shears are the diaphragm's, along each wall. For the
    deflection of the open side, give the three walls to DIST_BEAM_DIAGRAM.
    """
    moment = F * L / 2
    return [
        Line("back_wall", F, u.FORCE),
        Line("moment", moment, u.MOMENT),
        Line("side_wall", moment / B, u.FORCE),
        Line("back_unit_shear", F / B, u.UNIT_SHEAR),
        Line("side_unit_shear", moment / B / L, u.UNIT_SHEAR),
    ]


@udf(
    CATEGORY,
    WALL_FORCES,
    source="US design manual, Figure 7-48",
    grade=Grade.MECHANICS,
    example=(600, 30, 12, FOUR_WALLS, "flexible"),
)
def DIST_CANTILEVER(
    F: p.Force,
    L: p.PlanLength,
    B: p.PlanDepth,
    walls: p.Walls,
    backspan: Backspan,
    openings: p.Openings | None = None,
    direction: p.Direction = "y",
    units: s.Units = "SI",
) -> Table:
    """Wall forces where the floor cantilevers past its last wall, with a flexible or a rigid backspan.

    With a flexible backspan the cantilever loads the wall beside it and the side walls, as in DIST_FLEXIBLE. With a
    rigid one it loads every wall, as in DIST_RIGID without accidental torsion.
    """
    plan = p.read_plan(L, B, walls, openings, direction)
    forces = hand.flexible_forces(plan, F) if backspan == "flexible" else hand.rigid_floor(plan, F).calculated
    return p.by_wall(plan, F, forces)


@udf(CATEGORY, WALL_FORCES, source=BEAM, grade=Grade.MECHANICS, example=(*p.EXAMPLE_PLAN, 2e11, 20))
def DIST_BEAM(
    F: p.Force,
    L: p.PlanLength,
    B: p.PlanDepth,
    walls: p.Walls,
    I_D: s.Inertia,
    G_prime: s.ShearStiffness,
    openings: p.Openings | None = None,
    direction: p.Direction = "y",
    zones: s.DeckZones | None = None,
    E: s.Modulus = E_STEEL,
    units: s.Units = "SI",
) -> Table:
    """Wall forces under a semi-rigid floor: a continuous beam on elastic supports, with deck zones and overhangs.

    I_D is for bending under the load in `direction`. Zones lie along x whichever way the load acts. Openings take away
    their load but not their stiffness: MEMBRANE_WALLS allows for both.
    """
    plan = p.read_plan(L, B, walls, openings, direction)
    return p.by_wall(plan, F, solve_semi_rigid(plan, F, E * I_D, G_prime, p.read_zones(zones)).forces)


@udf(
    CATEGORY,
    Grid("Position, shear, moment and deflection", (u.LENGTH, u.FORCE, u.MOMENT, u.DEFLECTION)),
    source=BEAM,
    grade=Grade.MECHANICS,
    example=(*p.EXAMPLE_PLAN, 2e11, 20),
)
def DIST_BEAM_DIAGRAM(
    F: p.Force,
    L: p.PlanLength,
    B: p.PlanDepth,
    walls: p.Walls,
    I_D: s.Inertia,
    G_prime: s.ShearStiffness,
    openings: p.Openings | None = None,
    direction: p.Direction = "y",
    zones: s.DeckZones | None = None,
    stations: s.Stations = 21,
    E: s.Modulus = E_STEEL,
    units: s.Units = "SI",
) -> Array:
    """Shear, moment and deflection from the ground along the semi-rigid beam of DIST_BEAM.

    A station on a line of walls gets the larger of the shears on its two sides. Peaks are at the walls, so choose
    `stations` to land on them.
    """
    plan = p.read_plan(L, B, walls, openings, direction)
    beam, x = solve_semi_rigid(plan, F, E * I_D, G_prime, p.read_zones(zones)), np.linspace(0, plan.L, stations)
    return np.column_stack([x, p.tidy(beam.shear(x), F), p.tidy(beam.moment(x), F * plan.L), beam.deflection(x)])


@udf(
    CATEGORY,
    Grid(f"For each wall: name, {', '.join(METHODS)}, accidental, envelope, governing", (u.NONE, u.FORCE)),
    source="Bahar et al. §6; US design manual",
    grade=Grade.MECHANICS,
    example=(*p.EXAMPLE_PLAN, 20, 3000),
)
def DIST_COMPARE(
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
    accidental: p.Accidental = 0.05,
    Ax: p.Amplifier = 1.0,
    header: Header = True,
    rows: p.RowCount | None = None,
    units: s.Units = "SI",
) -> Table:
    """Wall forces by every method side by side, with their envelope and the method that governs it.

    The seven methods are without accidental torsion, which has its own column, from the rigid floor. The envelope adds
    it to the inertia, rigid, beam and membrane methods. The inertia column is blank unless every wall has an I. The
    beam and membrane columns are blank unless a deck (G_prime, A_chord) or a slab (t, E_slab) is given.
    """
    plan = p.read_plan(L, B, walls, openings, direction)
    described = any((G_prime, A_chord, t, E_slab, zones, bars))
    floor = p.read_floor(G_prime, A_chord, t, E_slab, zones, bars, E, nu) if described else None
    found = compare_methods(plan, F, floor, accidental, Ax)
    columns: list[Any] = [p.tidy(found.forces[m], F) if m in found.forces else [None] * len(walls) for m in METHODS]
    columns += p.tidy(found.accidental, F), p.tidy(found.envelope, F), found.governing
    table = [list(row) for row in zip((wall.name for wall in plan.lines), *columns, strict=True)]
    headings = ["wall", *METHODS, "accidental", "envelope", "governing"]
    return p.padded([headings] * header + table, rows, len(headings))


@udf(
    CATEGORY,
    Value("Difference", PERCENT),
    source="Bahar et al. Eq. 1",
    grade=Grade.CONFIRMED,
    example=([[200], [200], [200]], [[150], [300], [150]]),
)
def DIST_DIFFERENCE(
    V_rigid: Annotated[Array, Numbers("Wall forces under a rigid floor, in any unit", Number(""))],
    V_flexible: Annotated[Array, Numbers("The same walls' forces under the deformable floor", Number(""))],
) -> float:
    """How far a deformable floor's wall forces are from a rigid floor's, over all walls, in percent."""
    return hand.assumption_error(V_rigid, V_flexible)


@udf(CATEGORY, Value("Error", PERCENT), source="Bahar et al. Eq. 9", grade=Grade.CONFIRMED, example=(250, 200))
def DIST_ERROR(
    V_reference: Annotated[float, Number("A wall's force from finite elements, in any unit")],
    V_method: Annotated[float, Number("Its force by a hand method, in the same unit")],
) -> float:
    """Error of a hand method in one wall, in percent. It is positive where the hand method gives too little."""
    return hand.method_error(V_reference, V_method)


@udf(
    CATEGORY,
    Value("Area of the opening", u.PLAN_AREA),
    source="Bahar et al. Eq. 10",
    grade=Grade.CONFIRMED,
    example=(220.5, 350, 1000, 1.93e13, 7.72e13),
)
def DIST_OPENING_AREA(
    S_floor: Annotated[float, Number("Area of the floor without the opening", u.PLAN_AREA, above=0)],
    V_wall: Annotated[float, Number("The wall's force under the flexible floor", u.FORCE, above=0)],
    F: p.Force,
    I_wall: WallInertia,
    I_total: Annotated[float, Number("Moment of inertia of all walls together", u.INERTIA, above=0)],
    units: s.Units = "SI",
) -> float:
    """Opening, in an interior wall's tributary area, at which a flexible floor loads that wall as a rigid one does.

    This is the paper's estimate. It neglects the weight that the opening removes from the total.
    """
    return hand.balancing_opening(S_floor, V_wall, F, I_wall, I_total)

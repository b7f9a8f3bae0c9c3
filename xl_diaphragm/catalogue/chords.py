"""Traditional and collective chords."""

from typing import Annotated

import numpy as np

from xl_diaphragm.base import units as u
from xl_diaphragm.base.constants import E_STEEL, MPA, Array
from xl_diaphragm.base.errors import BadArgument
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.ranges import Column, TableRange
from xl_diaphragm.base.scalars import Number, Whole
from xl_diaphragm.catalogue import symbols as sym
from xl_diaphragm.catalogue.core.function import Grade
from xl_diaphragm.catalogue.core.registry import udf
from xl_diaphragm.catalogue.core.results import Grid, Line, Report, Value
from xl_diaphragm.mechanics import chords, deflection

CATEGORY = "Chords and anchorage"
SHEAR_LAG = "Shear lag between ties, derived"
Moment = Annotated[float, Number("In-plane moment in the diaphragm", u.MOMENT)]
Spacing = Annotated[float, Number("Spacing of equal continuous ties across the depth", u.LENGTH, above=0)]
AREA = Number("Area of one chord or tie", u.AREA, above=0)
Area = Annotated[float, AREA]
EdgeArea = Annotated[float, Number("Area of each perimeter chord, if it differs from A", u.AREA, above=0)]
TieNumber = Annotated[int, Whole("Number of the tie, 0 at the tension edge", at_least=0)]
EndShear = Annotated[float, Number("Unit shear at the supports", u.UNIT_SHEAR, at_least=0)]
Ties = Annotated[
    list[dict[str, float]],
    TableRange(
        "One row for each chord or tie",
        (
            Column("y", Number("Position across the depth", u.LENGTH), aliases=("position",)),
            Column("A", AREA, aliases=("area", "aire")),
            Column(
                "n",
                Number("Its modulus over the reference modulus", above=0, at_most=1000),
                default=1.0,
                aliases=("modular ratio", "rapport modulaire"),
            ),
        ),
        most=chords.MOST_TIES,
    ),
]
EXAMPLE_TIES = [[0, 6000], [12.4, 2500], [24.8, 2500], [40, 2500], [49.6, 6000]]
FORCES = Grid("Two columns: position and force, tension positive", (u.LENGTH, u.FORCE))


def check_modulus(E: float) -> None:
    """The printed equations take psi, which typed here would make the chords a thousand times too stiff."""
    if E > 250_000 * MPA:
        raise BadArgument(
            "E",
            E,
            Words("at most 250000 MPa (36000 ksi); in US units give ksi, not psi"),
        )


def _positions_and_areas(ties: Ties) -> tuple[Array, Array]:
    return np.array([tie["y"] for tie in ties]), np.array([tie["A"] * tie["n"] for tie in ties])


@udf(
    CATEGORY,
    Value("Force in the outermost chord", u.FORCE),
    source="Lawson and Yarber Eq. 4",
    grade=Grade.CONFIRMED,
    example=(41290, 49.6, 6.2),
)
def CHORD_F0(M: Moment, B: sym.Depth, s: Spacing | None = None, units: sym.Units = "SI") -> float:
    """Extreme chord force: 6sM/((B + s)(B + 2s)) with cross-ties at spacing s, and M/B without.

    The ties are equal, continuous and elastic, with one at each edge. B/s need not be whole, as in the paper; for the
    exact answer with uneven spaces use CHORD_UNEQUAL_FORCES. Plane sections are assumed: a web that is soft in shear
    sends more force to the outer ties, at worst several times more. CHORD_LAG_Fx says how much.
    """
    return chords.extreme_force(M, B, s)


@udf(
    CATEGORY,
    Value("Force in the tie, tension positive", u.FORCE),
    source="Lawson and Yarber Eq. 1",
    grade=Grade.CONFIRMED,
    example=(41290, 49.6, 6.2, 1),
)
def CHORD_Fx(M: Moment, B: sym.Depth, s: Spacing, tie: TieNumber, units: sym.Units = "SI") -> float:
    """Force in one of a set of equal ties: F0(1 - 2s·tie/B), where the tie at the tension edge is number 0."""
    return chords.force_at(M, B, s, tie)


@udf(CATEGORY, FORCES, source="Lawson and Yarber Eq. 1 to 4", grade=Grade.CONFIRMED, example=(41290, 49.6, 6.2))
def CHORD_FORCES(M: Moment, B: sym.Depth, s: Spacing, units: sym.Units = "SI") -> Array:
    """Force in every one of a set of equal ties, from the tension edge. B/s must be whole; there are B/s + 1 rows."""
    y = chords.even_positions(B, s)
    n = len(y) - 1
    return np.column_stack([y, chords.extreme_force(M, B, B / n) * (1 - 2 * np.arange(n + 1) / n)])


@udf(
    CATEGORY,
    Value("Moment of inertia", u.INERTIA),
    source="Lawson and Yarber Eq. 7 and 8",
    grade=Grade.CONFIRMED,
    example=(49.6, 2500, 6.2),
)
def CHORD_I(B: sym.Depth, A: Area, s: Spacing | None = None, units: sym.Units = "SI") -> float:
    """The diaphragm's moment of inertia: AB(B + s)(B + 2s)/12s with cross-ties at spacing s, and AB²/2 without."""
    return chords.inertia(A, B, s)


@udf(
    CATEGORY,
    Value("Midspan deflection from bending", u.DEFLECTION),
    source="Lawson and Yarber Eq. 5, 6 and 9",
    grade=Grade.CONFIRMED,
    example=(12.3, 74.4, 49.6, 2500, 6.2),
)
def CHORD_DEFLECTION(
    v: EndShear,
    L: sym.Span,
    B: sym.Depth,
    A: Area,
    s: Spacing | None = None,
    E: sym.Modulus = E_STEEL,
    units: sym.Units = "SI",
) -> float:
    """Bending deflection under a uniform load, with cross-ties at spacing s or, without s, with the traditional chord.

    In US units v is in kip/ft and E in ksi, where the paper has plf and psi.
    """
    check_modulus(E)
    return deflection.flexural_deflection(2 * v * B, L, chords.inertia(A, B, s), E)


@udf(
    CATEGORY,
    Value("Reduction, as a fraction"),
    source="Lawson and Yarber Eq. 4 and 9",
    grade=Grade.CONFIRMED,
    example=(49.6, 6.2),
)
def CHORD_REDUCTION(B: sym.Depth, s: Spacing, units: sym.Units = "SI") -> float:
    """The share of the traditional chord force that equal ties remove. Bending deflection falls by the same share."""
    return 1 - chords.force_ratio(B, s)


@udf(
    CATEGORY,
    FORCES,
    source="Lawson and Yarber, strain compatibility",
    grade=Grade.MECHANICS,
    example=(41290, EXAMPLE_TIES),
)
def CHORD_UNEQUAL_FORCES(M: Moment, ties: Ties, units: sym.Units = "SI") -> Array:
    """Force in each tie when areas, materials or spaces differ. A positive M puts the side of smaller y in tension."""
    y, A = _positions_and_areas(ties)
    return np.column_stack([y, chords.tie_forces(M, y, A)])


@udf(
    CATEGORY,
    Report("I_D, neutral_axis"),
    source="Lawson and Yarber, parallel axis theorem",
    grade=Grade.MECHANICS,
    example=(EXAMPLE_TIES,),
)
def CHORD_UNEQUAL_SECTION(ties: Ties, units: sym.Units = "SI") -> list[Line]:
    """Moment of inertia and neutral axis of ties whose areas, materials or spaces differ."""
    centre, I_D = chords.section(*_positions_and_areas(ties))
    return [Line("I_D", I_D, u.INERTIA), Line("neutral_axis", centre, u.LENGTH)]


@udf(
    CATEGORY,
    Value("Force in the tie, tension positive", u.FORCE),
    source=SHEAR_LAG,
    grade=Grade.MECHANICS,
    example=(41290, 74.4, 49.6, 2500, 6.2, 35.3),
)
def CHORD_LAG_Fx(
    M: Moment,
    L: sym.Span,
    B: sym.Depth,
    A: Area,
    s: Spacing,
    G_prime: sym.ShearStiffness,
    A_edge: EdgeArea | None = None,
    E: sym.Modulus = E_STEEL,
    tie: TieNumber = 0,
    units: sym.Units = "SI",
) -> float:
    """Midspan force in the perimeter chord, or in an inner tie, allowing for the web's shear flexibility (shear lag).

    It tends to CHORD_Fx as G' grows and to the traditional chord as G' falls. B/s must be whole. The moment is taken
    as a half sine over a simple span, and the ties' ends are free.
    """
    check_modulus(E)
    return M * chords.lagged_ties(L, B, s, A, A_edge or A, G_prime, E, tie)[0]


@udf(
    CATEGORY,
    Value("Effective moment of inertia", u.INERTIA),
    source=SHEAR_LAG,
    grade=Grade.MECHANICS,
    example=(74.4, 49.6, 2500, 6.2, 35.3),
)
def CHORD_LAG_I(
    L: sym.Span,
    B: sym.Depth,
    A: Area,
    s: Spacing,
    G_prime: sym.ShearStiffness,
    A_edge: EdgeArea | None = None,
    E: sym.Modulus = E_STEEL,
    units: sym.Units = "SI",
) -> float:
    """Moment of inertia of a collective chord for DIAPH_DEFLECTION, allowing for shear lag as CHORD_LAG_Fx does."""
    check_modulus(E)
    return chords.lagged_ties(L, B, s, A, A_edge or A, G_prime, E)[1]


@udf(CATEGORY, Value("Factor"), source="Shear flow, VQ/I", grade=Grade.MECHANICS, example=(49.6, 2500, 6.2))
def CHORD_SHEAR_FACTOR(
    B: sym.Depth, A: Area, s: Spacing, A_edge: EdgeArea | None = None, units: sym.Units = "SI"
) -> float:
    """The unit shear at mid-depth over V/B, where ties share the bending and sections stay plane.

    It is 1 for the traditional chord, and tends to 1.5 with many equal ties. B/s must be whole.
    """
    return chords.shear_factor(B, s, A, A_edge or A)


@udf(CATEGORY, Value("Factor"), source=SHEAR_LAG, grade=Grade.MECHANICS, example=(74.4, 49.6, 2500, 6.2, 35.3))
def CHORD_LAG_SHEAR_FACTOR(
    L: sym.Span,
    B: sym.Depth,
    A: Area,
    s: Spacing,
    G_prime: sym.ShearStiffness,
    A_edge: EdgeArea | None = None,
    E: sym.Modulus = E_STEEL,
    units: sym.Units = "SI",
) -> float:
    """The unit shear at mid-depth over V/B, allowing for shear lag as CHORD_LAG_Fx does."""
    check_modulus(E)
    return chords.lagged_shear_factor(L, B, s, A, A_edge or A, G_prime, E)

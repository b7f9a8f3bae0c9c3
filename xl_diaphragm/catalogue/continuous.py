"""A roof that runs on over several lines."""

from itertools import pairwise
from typing import Annotated, Any

from xl_diaphragm.base import units as u
from xl_diaphragm.base.constants import E_STEEL
from xl_diaphragm.base.errors import OutOfRange
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.ranges import Column, TableRange
from xl_diaphragm.base.scalars import Number
from xl_diaphragm.catalogue import symbols as s
from xl_diaphragm.catalogue.core.function import Grade
from xl_diaphragm.catalogue.core.registry import udf
from xl_diaphragm.catalogue.core.results import Grid
from xl_diaphragm.mechanics.continuous import Continuity, Support, continuous_roof

_COLUMNS = {
    "x": Number("Position", u.LENGTH, at_least=0),
    "K": Number("Stiffness", u.STIFFNESS, at_least=0),
    "load": Number("Tributary load", u.FORCE, at_least=0),
    "hogging": Number("Moment of an overhang", u.MOMENT, at_least=0),
    "W": Number("Load on the next span", u.FORCE, at_least=0),
    "I_D": Number("Moment of inertia", u.INERTIA, at_least=0),
    "G_prime": Number("Shear stiffness", u.STIFFNESS, at_least=0),
    "B": Number("Depth", u.LENGTH, at_least=0),
}
Lines = Annotated[
    list[dict[str, Any]],
    TableRange(
        "A row for each line and its next span", [Column(name, kind) for name, kind in _COLUMNS.items()], most=12
    ),
]
Twist = Annotated[float, Number("Sum of K d² for the lines across the load, about their centre", u.MOMENT, at_least=0)]
_EXAMPLE = [[0, 60, 300, 0, 600, 5e12, 12, 40], [30, 40, 800, 0, 1000, 5e12, 12, 40], [80, 60, 500, 0, 0, 0, 0, 0]]


@udf(
    "Distribution",
    Grid("For each line: its force, the moment over it, and the next span's added shear", (u.FORCE, u.MOMENT, u.FORCE)),
    source="Least work",
    grade=Grade.MECHANICS,
    example=(_EXAMPLE,),
)
def DIAPH_CONTINUOUS(
    lines: Lines, K_twist: Twist = 0.0, E: s.Modulus = E_STEEL, units: s.Units = "SI"
) -> list[Continuity]:
    """The elastic forces of a roof that is continuous over its lines, from the loads that they take as simple spans.

    A line's load has that of its overhang, and hogging is the overhang's moment. The last four columns are for the
    span after the line. The added shear is gained at that span's start and lost at its end. Rows with a K of 0 may
    follow the lines, and are spare.
    """
    if lines[0]["K"] <= 0 or any(b["K"] > 0 and (a["K"] <= 0 or b["x"] <= a["x"]) for a, b in pairwise(lines)):
        raise OutOfRange(Words("lines must rise in x, and any row with a K of 0 must come after them"))
    supports = [
        Support(
            **{name: row[name] for name in ("x", "K", "load", "hogging", "W")},
            EI=E * row["I_D"],
            GA=row["G_prime"] * row["B"],
        )
        for row in lines
    ]
    return continuous_roof(supports, K_twist)

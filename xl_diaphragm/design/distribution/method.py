"""The declarations as a whole, and the floor that the template is delivered with."""

from collections.abc import Sequence
from typing import Any

from xl_diaphragm.design.declare.expressions import expression
from xl_diaphragm.design.declare.method import DesignMethod, Leftover
from xl_diaphragm.design.declare.results import Design
from xl_diaphragm.design.declare.rows import Field
from xl_diaphragm.design.declare.sections import sections_of
from xl_diaphragm.design.distribution import cautions, fields, tables
from xl_diaphragm.design.distribution.steps import checks, classification, membrane, model, torsion

WALLS: list[list[Any]] = [
    ["A", "y", 0, 7.5, 9, 200, None, 900],
    ["B", "y", 12, 7.5, 6, 200, None, 750],
    ["C", "y", 30, 4.5, 6, 200, None, 750],
    ["D", "x", 6, 0, 6, 200, None, 750],
    ["E", "x", 24, 0, 4.5, 200, None, 500],
    ["F", "x", 12, 15, 7.5, 200, None, 950],
]
OPENINGS = [[24, 30, 10.5, 15], [15, 19.5, 4.5, 9]]


def _by_label(columns: Sequence[Field], rows: Sequence[Sequence[Any]]) -> dict[str, Any]:
    return {
        f"{column.name}_{number}": value
        for number, row in enumerate(rows, 1)
        for column, value in zip(columns, row, strict=True)
    }


# fmt: off
EXAMPLE = {
    "units": "SI", "plan_L": 30, "plan_B": 15, "h_s": 4.2, "F_y": 1200, "F_x": 1200,
    "accidental": 0.05, "amplify": "yes", "orthogonal": 0.3, "design_method": "envelope",
    "floor_type": "concrete", "t_slab": 100, "E_slab": 12_500, "nu": 0.2, "E_chord": 200_000,
    "E_wall": 12_500, "fixity": "cantilever",
    "wall_system": "shear walls", "wall_material": "concrete", "irregular": "yes",
    "floor_factor": 1.5, "v_r": 140, "drift_factor": 4, "drift_limit": 0.02,
} | _by_label(tables.WALL_COLUMNS, WALLS) | _by_label(tables.OPENING_COLUMNS, OPENINGS)
# fmt: on
_SIZES = ("plan_L", "plan_B", "h_s")

DISTRIBUTION = DesignMethod(
    name="distribution",
    sections=sections_of(__package__, [fields, tables, model, torsion, membrane, classification, checks, cautions]),
    directions=fields.LOAD,
    example=EXAMPLE,
    report=(
        ("Wall shear", checks.wall_utilisation),
        ("Diaphragm shear", checks.shear_check),
        ("Chord force", checks.chord_check),
        ("Drift", checks.drift_check),
        ("Span and proportions", classification.span_ratio),
    ),
    basis=expression("for the forces given"),
    design=lambda floor: Design(floor, floor.values),
    leftovers=[
        Leftover(changed=_SIZES, kept=("F_y", "F_x"), together=True),
        Leftover(changed=_SIZES, kept=("wall_Vr_1", "wall_Vr_2", "wall_Vr_3"), together=True),
        Leftover(changed=_SIZES, kept=("opening_from_x_2", "opening_to_x_2", "opening_to_y_2"), together=True),
    ],
)

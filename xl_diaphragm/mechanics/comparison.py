"""Every method of distribution on one plan, and their envelope."""

from typing import NamedTuple

import numpy as np

from xl_diaphragm.base.constants import Array
from xl_diaphragm.mechanics import distribution as hand
from xl_diaphragm.mechanics.floor import Floor
from xl_diaphragm.mechanics.membrane import DIVISIONS, solve_membrane
from xl_diaphragm.mechanics.plan import Plan
from xl_diaphragm.mechanics.semi_rigid import solve_semi_rigid

METHODS = ("tributary", "flexible", "stiffness", "inertia", "rigid", "beam", "membrane")
# The methods in which the floor carries torsion, so that accidental torsion adds to them.
TWISTING = ("inertia", "rigid", "beam", "membrane")


class Comparison(NamedTuple):
    forces: dict[str, Array]
    """kN, for each method that the input allows."""
    accidental: Array
    envelope: Array
    governing: list[str]


def compare_methods(plan: Plan, F: float, floor: Floor | None, accidental: float, Ax: float) -> Comparison:
    """The inertia method needs an I for every wall of the plan, and the beam and the membrane need a floor.

    F, kN; the accidental eccentricity over L, and its amplifier Ax, no unit.
    """
    rigid = hand.rigid_floor(plan, F, accidental)
    forces = {
        "tributary": hand.tributary_forces(plan, F),
        "flexible": hand.flexible_forces(plan, F),
        "stiffness": hand.stiffness_forces(plan, F),
        "rigid": rigid.calculated,
    }
    if all(wall.I is not None for wall in plan.lines):
        forces["inertia"] = hand.inertia_forces(plan, F)
    if floor:
        EI = floor.bending_stiffness(plan)
        forces["beam"] = solve_semi_rigid(plan, F, EI, floor.shear_stiffness, floor.zones, floor.form_factor).forces
        forces["membrane"] = solve_membrane(plan, floor, F, DIVISIONS).forces
    extra, names = Ax * rigid.accidental, list(forces)
    design = np.array([np.abs(forces[name]) + extra * (name in TWISTING) for name in names])
    envelope = design.max(axis=0)
    # Methods that agree to within rounding are a tie, which the simplest wins on every machine.
    governing = np.argmax(design >= envelope - 1e-7 * F, axis=0)
    return Comparison(forces=forces, accidental=extra, envelope=envelope, governing=[names[i] for i in governing])

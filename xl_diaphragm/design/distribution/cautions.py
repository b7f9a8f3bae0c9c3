"""What is missing, what is left to others, and fields that look like slips. The bounds of those are our own."""

from xl_diaphragm.base.constants import MM, MPA
from xl_diaphragm.design.declare.expressions import Expression, any_of, largest, when
from xl_diaphragm.design.declare.rows import Advice, Caution, Field, Need, Omission
from xl_diaphragm.design.declare.sections import Section, declared
from xl_diaphragm.design.distribution import fields as f
from xl_diaphragm.design.distribution import tables as t
from xl_diaphragm.design.distribution.steps.checks import checked_overload, checked_shortfall
from xl_diaphragm.design.shared.inputs import outside

_SHORTFALL, _OVERLOAD = (largest(0, *step.each(t.WALL)) for step in (checked_shortfall, checked_overload))


def _has_wall_along(axis: str) -> Expression:
    return any_of(*t.wall_along.is_(axis).each(t.WALL))


def _crowded(centre: Field, axis: str, plan: Field) -> Caution:
    farthest = largest(*when(centre.given, centre + t.reach(axis), 0).each(t.WALL))
    return Caution(
        farthest < 0.4 * plan,
        f"No wall stands beyond 0.4 of {plan.name}: it may be in ft and the walls' positions in m",
    )


CAUTIONS = Section("")
left_out = Omission(True, "collectors and connections, for the forces on the Walls sheet; the corners of openings")
slab_steel = Omission(f.is_slab, "the slab's tension steel")
no_wall_check = Omission(t.has_wall & ~t.wall_Vr.given, "each wall that has no resistance, for its Vf on that sheet")
# Such a floor is a mechanism, so it has no results at all, whatever the engineer takes on.
one_way = Advice(
    ~(_has_wall_along("x") & _has_wall_along("y")),
    "The plan needs walls along both x and y: add them on the Plan sheet",
)
shortfall = Need(
    ~f.design_method.is_("envelope", "membrane") & ((_SHORTFALL > 1.1) | (_OVERLOAD > 1)),
    "wall forces",
    "A wall is checked for less than the membrane gives it (see Vm on the Walls sheet): set Method for the wall "
    "check to envelope",
    [f.design_method],
)
no_chord_check = Need(
    f.A_chord.given & ~f.N_r.given, "chords", "The chords are not checked: give Resistance of a chord", [f.N_r]
)
no_chord = Need(
    f.N_r.given & ~f.A_chord.given, "chords", "The chords are not checked: give Area of each chord", [f.A_chord]
)

force = Caution(
    outside(f.F / (f.plan_L * f.plan_B), 0.03, 20),
    "F{suffix} is outside 0.03 to 20 kPa (0.6 to 420 psf) of the plan's area: it, plan_L or plan_B may be in another "
    "unit",
)
directions = Caution(
    outside(f.F.at(f.LOAD, 0) / f.F.at(f.LOAD, 1), 0.25, 4),
    "F_y and F_x differ by a factor of more than 4: one may be in kN and the other in kip",
)
crowded = [_crowded(t.wall_x, "x", f.plan_L), _crowded(t.wall_y, "y", f.plan_B)]
slab_stress = Caution(
    f.is_slab & outside(f.v_r / f.t_slab, 0.2 * MPA, 5 * MPA),
    "v_r over t_slab is outside 0.2 to 5 MPa (30 to 730 psi): one may be in kN/m or mm and the other in kip/ft or in",
)
deck_shear = Caution(
    ~f.is_slab & (f.v_r > 100),
    "v_r is over 100 kN/m (6.9 kip/ft), too much for a deck or a wood floor: it may be a slab's, or in plf",
)
chord_strain = Caution(
    f.A_chord.given & f.N_r.given & outside(f.N_r / (f.A_chord * f.E_chord), 2e-5, 2.5e-3),
    "N_r, A_chord and E_chord do not fit together: one may be in kN, mm² or MPa and another in kip, in² or ksi",
)
soft_concrete = Caution(
    f.wall_material.is_("concrete") & f.E_wall.given & (f.E_wall < 5000 * MPA),
    "E_wall is under 5,000 MPa (730 ksi), too soft for concrete: it may be in ksi for MPa",
)
slender = Caution(
    any_of(*(t.wall_t.given & (f.h_s > 55 * t.wall_t)).each(t.WALL)),
    "h_s is over 55 times a wall's thickness: it may be in ft for m, or the thickness in inches for mm",
)
wall_stress = Caution(
    t.wall_t.given & t.wall_Vr.given & outside(t.wall_Vr / (t.wall_t * t.wall_length), 0.05 * MPA, 6 * MPA),
    "wall_Vr{suffix} over the wall's section is outside 0.05 to 6 MPa (7 to 870 psi): check the units of {case}",
)
wall_yield = Caution(
    t.wall_K.given & t.wall_Vr.given & outside(t.wall_Vr / t.wall_K, 0.02 * MM, 150 * MM),
    "wall_Vr{suffix} over wall_K{suffix} is outside 0.02 to 150 mm (0.001 to 6 in): the stiffness may be in kN/m or "
    "lb/in",
)

SECTIONS = declared(globals())

"""Hand methods that share a storey force F (kN) among the walls.

Each gives the force that the floor puts on each wall, in kN, positive along +x or +y.
"""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from xl_diaphragm.base import guards
from xl_diaphragm.base.constants import Array
from xl_diaphragm.base.errors import OutOfRange, WrongKind, show
from xl_diaphragm.base.language import Words
from xl_diaphragm.mechanics.layout import middles
from xl_diaphragm.mechanics.plan import Plan

FLEXURE_FACTORS = {"cantilever": 4, "fixed": 1}
LARGEST_AX = 3.0


def wall_stiffness(h: float, length: float, t: float, E: float, fixity: str = "cantilever") -> float:
    """Bahar et al. Eq. 6 and 7, kN/m, with G = 0.4 E and a shear form factor of 1.2.

    h, length and t, m; E, kPa. fixity is "cantilever" or "fixed".
    """
    guards.one_of("fixity", fixity, FLEXURE_FACTORS)
    slenderness = h / length
    return E * t / (slenderness * (FLEXURE_FACTORS[fixity] * slenderness**2 + 3))


def _share_lines(plan: Plan, line_forces: Array) -> Array:
    """Walls on one line move together, so they share its force by stiffness."""
    on_line = (plan.positions == plan.supported_at[:, None]) * plan.parallel * plan.K
    return np.asarray(line_forces @ (on_line / on_line.sum(axis=1, keepdims=True)))


def tributary_forces(plan: Plan, F: float) -> Array:
    """Bahar et al. Eq. 8: each line of the plan takes the floor that is nearer to it than to any other. F, kN."""
    limits = [0.0, *middles(plan.supported_at), plan.L]
    return _share_lines(plan, F * np.array([plan.share(a, b)[0] for a, b in pairwise(limits)]))


def flexible_forces(plan: Plan, F: float) -> Array:
    """F, kN, on simple spans between the plan's lines (the manual's Figures 7-48 b and 7-49).

    An overhang loads the line beside it. Its moment goes to the cross walls as a couple or, without two lines of those,
    to the backspan's own two lines.
    """
    lines, shares = plan.supported_at, np.zeros(len(plan.supported_at))
    for i, (a, b) in enumerate(pairwise(lines)):
        share, moment = plan.share(a, b)
        far = (moment - share * a) / (b - a)
        shares[i : i + 2] += share - far, far
    cross_K = plan.K * ~plan.parallel
    has_couple = len(np.unique(plan.positions[~plan.parallel])) > 1
    couple = 0.0
    for end, inner, stretch in ((0, 1, (0.0, lines[0])), (-1, -2, (lines[-1], plan.L))):
        share, moment = plan.share(*stretch)
        shares[end] += share
        moment -= share * lines[end]
        if has_couple:
            couple += moment
        else:
            lever = moment / (lines[end] - lines[inner])
            shares[end] += lever
            shares[inner] -= lever
    forces = _share_lines(plan, F * shares)
    if has_couple:
        arms = _arms(plan, plan.K)
        forces += F * couple * cross_K * arms / (cross_K @ arms**2)
    return forces


def stiffness_forces(plan: Plan, F: float) -> Array:
    """Bahar et al. Eq. 4: every wall of the plan parallel to F, kN, moves by the same amount, with no torsion."""
    return np.asarray(F * plan.K * plan.parallel / (plan.K @ plan.parallel))


def _centre(plan: Plan, K: Array, parallel: bool) -> float:
    chosen = plan.parallel == parallel
    return float(np.average(plan.positions[chosen], weights=K[chosen])) if chosen.any() else 0.0


def _arms(plan: Plan, K: Array) -> Array:
    """How far each wall moves along its line when the floor turns by 1 rad about the centre of rigidity."""
    return np.where(plan.parallel, plan.positions - _centre(plan, K, True), _centre(plan, K, False) - plan.positions)


@dataclass(frozen=True, eq=False)
class Torsion:
    """A rigid floor. Positions are along the plan's x, in m."""

    centre_of_mass: float
    centre_of_rigidity: float
    J: float
    """The sum of K d^2, kN m."""
    M_T: float
    M_A: float
    """Accidental moment before Ax, kN m."""
    delta_max: float
    delta_avg: float
    """The larger and the mean displacement of the two ends, m, under the accidental moment that gives the worse
    ratio, with Ax = 1."""
    direct: Array
    torsional: Array
    accidental: Array
    """Never negative, and before Ax."""

    @property
    def calculated(self) -> Array:
        return self.direct + self.torsional

    @property
    def Ax(self) -> float:
        return torsion_amplifier(self.delta_max, self.delta_avg) if self.delta_avg > 0 else LARGEST_AX


def rigid_floor(
    plan: Plan, F: float, accidental: float = 0.0, centre_of_mass: float | None = None, K: Array | None = None
) -> Torsion:
    """The manual's Figure 7-50: F K/sum(K) + M K d/sum(K d^2).

    F, kN; the accidental eccentricity over L, no unit. centre_of_mass, m, and each wall's K, kN/m, replace the plan's
    own.
    """
    K = plan.K if K is None else K
    mass = plan.centre_of_mass if centre_of_mass is None else centre_of_mass
    rigidity, arms = _centre(plan, K, True), _arms(plan, K)
    J, sway = float(K @ arms**2), F / float(K @ plan.parallel)
    M_T, M_A = F * (mass - rigidity), F * accidental * plan.L
    ends = [sway + M / J * (np.array([0, plan.L]) - rigidity) for M in (M_T + M_A, M_T - M_A)]
    worse = min(ends, key=lambda pair: pair.mean() / np.abs(pair).max())
    return Torsion(
        centre_of_mass=mass,
        centre_of_rigidity=rigidity,
        J=J,
        M_T=M_T,
        M_A=M_A,
        delta_max=float(np.abs(worse).max()),
        delta_avg=float(worse.mean()),
        direct=sway * K * plan.parallel,
        torsional=M_T * K * arms / J,
        accidental=np.abs(M_A * K * arms / J),
    )


def inertia_forces(plan: Plan, F: float) -> Array:
    """Bahar et al. Eq. 2, with the I_i that its torsion term lacks.

    The plan is a rigid floor under F, kN, with I in place of K.
    """
    for wall in plan.lines:
        if wall.I is None:
            raise WrongKind(
                Words("wall {} has no I; the inertia method needs one for every wall").format(show(wall.name))
            )
    return rigid_floor(plan, F, K=np.array([wall.I for wall in plan.lines])).calculated


def torsion_amplifier(delta_max: float, delta_avg: float) -> float:
    """ASCE 7 12.8.4.3: Ax, from 1 to 3. delta_max and delta_avg, of the floor's two ends, m."""
    guards.positive(delta_avg=delta_avg)
    return min(max(delta_max / (1.2 * delta_avg), 1.0) ** 2, LARGEST_AX)


def assumption_error(V_rigid: Array, V_flexible: Array) -> float:
    """Bahar et al. Eq. 1, as a fraction. V_rigid and V_flexible, for each wall, kN."""
    if len(V_rigid) != len(V_flexible):
        raise WrongKind(
            Words("V_rigid has {} values and V_flexible has {}; they must pair up").format(
                len(V_rigid), len(V_flexible)
            )
        )
    if not V_rigid.any():
        raise OutOfRange(Words("V_rigid is all zeros, so there is nothing to compare with"))
    return float(np.abs(V_rigid - V_flexible).sum() / np.abs(V_rigid).sum())


def method_error(V_reference: float, V_method: float) -> float:
    """Bahar et al. Eq. 9, as a fraction: positive where the hand method gives too little.

    V_reference and V_method, kN.
    """
    if V_reference == 0:
        raise OutOfRange(Words("V_reference is 0, so the error has no size relative to it"))
    return (V_reference - V_method) / V_reference


def balancing_opening(S_floor: float, V_wall: float, F: float, I_wall: float, I_total: float) -> float:
    """Bahar et al. Eq. 10: the opening, m^2, that brings a wall's flexible share down to its share of inertia.

    The floor's area S_floor, m^2; that share V_wall of the storey force F, kN; I_wall and I_total, m^4.
    """
    if V_wall > F or I_wall > I_total:
        raise OutOfRange(
            Words("one wall cannot have more than the whole: V_wall must be at most F, and I_wall at most I_total")
        )
    excess = V_wall / F - I_wall / I_total
    if excess < -1e-12:
        raise OutOfRange(Words("the wall already takes less than its share of the inertia, so Eq. 10 gives no opening"))
    return S_floor * max(excess, 0.0)

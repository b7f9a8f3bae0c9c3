"""The beam of `beam.py` under a static load, on any number of walls.

The wall forces are the unknowns, and they minimise the complementary energy. That is exact for a distributed load,
stays accurate however stiff the deck is, and lets cross walls resist the twist as they do under a rigid floor.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from xl_diaphragm.base.constants import Array
from xl_diaphragm.base.errors import OutOfRange
from xl_diaphragm.base.language import Words
from xl_diaphragm.mechanics.beam import DeckZone, check_zones, zone_stiffness
from xl_diaphragm.mechanics.layout import key_points, middles
from xl_diaphragm.mechanics.plan import Plan

# Three Gauss points integrate the product of two parabolas exactly.
_POINTS, _WEIGHTS = np.polynomial.legendre.leggauss(3)


@dataclass(frozen=True, eq=False)
class SemiRigid:
    plan: Plan
    x: Array
    """Between these points the load, the stiffness and the walls do not change."""
    w: Array
    """Load in each stretch, kN/m."""
    EI: float
    GA: Array
    forces: Array
    """On each wall, kN."""
    rigid_motion: Array
    """Displacement and rotation of the section at x = 0."""

    def shear(self, x: Array) -> Array:
        """At each x, m, in kN. On a line of walls, the larger of its two sides."""
        step = 1e-9 * self.plan.L
        left, right = (self._actions(x + side)[0] for side in (-step, step))
        return np.where(np.abs(left) > np.abs(right) * (1 + 1e-6), left, right)

    def moment(self, x: Array) -> Array:
        """At each x, m, in kN m, positive where the floor bows with the load."""
        return self._actions(x)[1]

    def deflection(self, x: Array) -> Array:
        """From the ground, m, at each x, m."""
        grid = np.union1d(self.x, x)
        points, weights = _quadrature(grid)
        V, M = self._actions(points)
        GA = self.GA[np.clip(np.searchsorted(self.x, points) - 1, 0, len(self.GA) - 1)]
        slip, turn, lever = (
            np.append(0, np.cumsum((weights * f).reshape(-1, 3).sum(axis=1)))
            for f in (V / GA, M / self.EI, points * M / self.EI)
        )
        return np.asarray(
            np.interp(x, grid, self.rigid_motion[0] + (self.rigid_motion[1] - turn) * grid + lever + slip)
        )

    def _actions(self, x: Array) -> tuple[Array, Array]:
        (V, M), (V_load, M_load) = _unit_actions(self.plan, x), _load_actions(self.x, self.w, x)
        return V @ self.forces + V_load, M @ self.forces + M_load


def _quadrature(x: Array) -> tuple[Array, Array]:
    half = np.diff(x)[:, None] / 2
    return (middles(x)[:, None] + half * _POINTS).ravel(), (half * _WEIGHTS).ravel()


def _unit_actions(plan: Plan, x: Array) -> tuple[Array, Array]:
    """Shear and moment at each x (rows) for a unit force in each wall (columns), from the free body to the left."""
    start, end = np.array([(wall.start, wall.end) for wall in plan.lines]).T
    beyond = x[:, None] - plan.positions
    couple = (plan.positions - plan.B / 2) * np.clip((x[:, None] - start) / (end - start), 0, 1)
    return (plan.parallel & (beyond > 0)).astype(float), np.where(plan.parallel, np.maximum(beyond, 0), couple)


def _load_actions(grid: Array, w: Array, x: Array) -> tuple[Array, Array]:
    loaded = np.clip(x[:, None] - grid[:-1], 0, np.diff(grid))
    return -loaded @ w, -(loaded * (x[:, None] - grid[:-1] - loaded / 2)) @ w


def solve_semi_rigid(
    plan: Plan, F: float, EI: float, G_prime: float, zones: Sequence[DeckZone] = (), form_factor: float = 1.0
) -> SemiRigid:
    """The plan under F, kN, spread over its net area.

    Openings take away their load but not their stiffness. A cross wall takes an even shear flow along its length.

    EI, kN m^2; G_prime, kN/m, outside the zones, which lie along the user's x; form_factor, no unit.
    """
    check_zones(plan.B if plan.turned else plan.L, zones)
    edges = [edge for zone in zones for edge in zone[:2]]
    ends = [end for wall in plan.lines if not wall.parallel for end in (wall.start, wall.end)]
    x = np.union1d(plan.x, np.clip([*plan.supported_at, *ends, *(() if plan.turned else edges)], 0, plan.L))
    if plan.turned:
        y = key_points(plan.B, edges)
        GA = np.full(len(x) - 1, zone_stiffness(y, G_prime, zones) @ np.diff(y) / form_factor)
    else:
        GA = zone_stiffness(x, G_prime, zones) * plan.B / form_factor
    w = F / plan.area * plan.net_depth(plan.x)[np.searchsorted(plan.x, x[:-1], side="right") - 1]

    points, weights = _quadrature(x)
    (V, M), (V_load, M_load) = _unit_actions(plan, points), _load_actions(x, w, points)
    sheared, bent = V.T * weights / np.repeat(GA, 3), M.T * weights / EI
    flexibility = np.diag(1 / plan.K) + sheared @ V + bent @ M
    gap = sheared @ V_load + bent @ M_load
    balance = [plan.parallel * 1.0, np.where(plan.parallel, plan.positions, plan.B / 2 - plan.positions) / plan.L]
    statics = np.array(balance if plan.parallel.all() else [*balance, ~plan.parallel * 1.0])
    totals = np.array([F, F * plan.centre_of_mass / plan.L, 0.0])[: len(statics)]
    scale = flexibility.diagonal().max()
    system = np.block([[flexibility / scale, -statics.T], [statics, np.zeros((len(statics), len(statics)))]])
    if not np.isfinite(system).all() or np.linalg.cond(system) > 1e13:
        raise OutOfRange(Words("the floor and its walls differ too much in stiffness to solve; check their units"))
    forces, motion = np.split(np.linalg.solve(system, np.append(-gap / scale, totals)), [len(plan.lines)])
    # The multipliers are the motion of the right-hand end, where the free bodies close; carry it back to x = 0.
    shear, moment = V @ forces + V_load, M @ forces + M_load
    slip, turn = weights * shear / np.repeat(GA, 3), weights * moment / EI
    start = np.array([motion[0] * scale - slip.sum() - turn @ points, motion[1] * scale / plan.L + turn.sum()])
    return SemiRigid(plan=plan, x=x, w=w, EI=EI, GA=GA, forces=forces, rigid_motion=start)

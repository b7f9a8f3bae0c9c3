"""A plane-stress model of the floor on scikit-fem: bilinear rectangles, bars, and one spring for each wall.

Shear is integrated at each element's centre, so a web that is stiff in shear does not lock in bending. A wall's spring
acts on the mean displacement along its length: the wall takes an even shear flow, and does not double as a chord.
"""

from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

from xl_diaphragm.base.constants import Array
from xl_diaphragm.base.errors import OutOfRange
from xl_diaphragm.base.language import Words
from xl_diaphragm.mechanics.beam import zone_stiffness
from xl_diaphragm.mechanics.floor import Floor, Member
from xl_diaphragm.mechanics.layout import Mask, ResistingLine, key_points, middles
from xl_diaphragm.mechanics.plan import Plan, floor_beside, nearest

DIVISIONS = 48
MOST_ELEMENTS = 60_000
# A deck's web has just enough stiffness across the load to be solved: this share of a chord's.
DECK_STRETCH = 1e-8
Indices = NDArray[np.intp]


@dataclass(frozen=True, eq=False)
class Mesh:
    x: Array
    y: Array
    solid: Mask
    node: Indices
    """The number of each grid point, or -1 inside an opening. Node n has u at 2n and v at 2n + 1."""

    @property
    def size(self) -> int:
        return 2 * (int(self.node.max()) + 1)

    @property
    def corners(self) -> Indices:
        """Four rows: each element's nodes, anticlockwise."""
        n = self.node
        return np.array([corner[self.solid] for corner in (n[:-1, :-1], n[1:, :-1], n[1:, 1:], n[:-1, 1:])])

    def segments(self, line: ResistingLine | Member) -> tuple[Indices, Array]:
        """The element edges along a line (a wall or bar) that have floor beside them: two rows of unknowns, and
        lengths.
        """
        points = self.y if line.parallel else self.x
        nodes = (
            self.node[nearest(self.x, line.position)] if line.parallel else self.node[:, nearest(self.y, line.position)]
        )
        steps = np.arange(nearest(points, line.start), nearest(points, line.end))
        steps = steps[floor_beside(self.solid, self.x, self.y, line.parallel, line.position)[steps]]
        if not len(steps):
            raise OutOfRange(Words("{} lies in an opening and touches no floor").format(line.name))
        return 2 * np.array([nodes[steps], nodes[steps + 1]]) + line.parallel, np.diff(points)[steps]


@dataclass(frozen=True, eq=False)
class Membrane:
    plan: Plan
    floor: Floor
    grid: Mesh
    load: float
    """kPa."""
    forces: Array
    """On each wall, kN."""
    v: Array
    """Displacement along the load at each grid point, m; NaN inside an opening."""
    shear: Array
    """Unit shear in each cell, kN/m; 0 inside an opening."""
    bar_forces: list[tuple[str, Array]]
    """Each bar's name and the tension in each of its elements, kN; none for a bar along the load in a deck."""


def _divide(size: float, points: list[float], step: float, fewest: int) -> Array:
    """Grid lines through every point, closer together near them, where the stress changes fastest."""
    lines, keys = [np.zeros(1)], key_points(size, points)
    fewest = min(fewest, int(np.ceil(12 * fewest / len(keys))))  # a crowded plan is finely divided already
    for a, b in pairwise(keys):
        count = int(np.ceil(max((b - a) / step, fewest * min(1, np.sqrt((b - a) / step))) - 1e-6))
        even = np.linspace(0, 1, count + 1)[1:]
        lines.append(a + (b - a) * (0.05 * even + 0.95 * (1 - np.cos(np.pi * even)) / 2))
    return np.concatenate(lines)


def make_grid(plan: Plan, floor: Floor, members: list[Member], divisions: int) -> Mesh:
    """A grid on the plan with a line at each wall, each of the members and each edge of the floor's zones.

    It has `divisions` elements along the longer side and half as many at least along the shorter, plus local ones.
    """
    points: dict[bool, list[float]] = {True: list(plan.x), False: list(plan.y)}
    lines: list[ResistingLine | Member] = [*plan.lines, *members]
    for line in lines:
        points[line.parallel].append(line.position)
        points[not line.parallel] += line.start, line.end
    points[not plan.turned] += (edge for zone in floor.zones for edge in zone[:2])
    longer, fewest = max(plan.L, plan.B), max(divisions // 6, 1)
    x, y = (
        _divide(size, points[axis], min(longer, 2 * size) / divisions, fewest)
        for axis, size in ((True, plan.L), (False, plan.B))
    )
    if (count := (len(x) - 1) * (len(y) - 1)) > MOST_ELEMENTS:
        raise OutOfRange(
            Words("the mesh would have {} elements and the most is {}; lower divisions").format(count, MOST_ELEMENTS)
        )
    solid = plan.solid(x, y)
    padded = np.pad(solid, 1)
    used = padded[:-1, :-1] | padded[1:, :-1] | padded[1:, 1:] | padded[:-1, 1:]
    return Mesh(x=x, y=y, solid=solid, node=np.where(used, np.cumsum(used).reshape(used.shape) - 1, -1))


def web_shear_stiffness(plan: Plan, floor: Floor, grid: Mesh) -> Array:
    """The floor's G' in each cell of the plan's grid, kN/m."""
    G = zone_stiffness(grid.y if plan.turned else grid.x, floor.shear_stiffness, floor.zones)
    return np.broadcast_to(G if plan.turned else G[:, None], grid.solid.shape)


def web_normal_stiffness(plan: Plan, floor: Floor) -> tuple[float, float, float]:
    """The floor's, on this plan, kN/m: across the load, along it, and their Poisson coupling."""
    if not floor.Et:
        return max(DECK_STRETCH * floor.E * (floor.A_chord or 0) / plan.B, 1e-13 * floor.shear_stiffness), 0.0, 0.0
    nu = 0.0 if floor.G_prime else floor.nu
    stiffness = floor.Et / (1 - nu**2)
    return stiffness, stiffness, nu * stiffness


def _web(grid: Mesh, G: Array, Dx: float, Dy: float, Dxy: float) -> list[tuple[Indices, Indices, Array]]:
    """Rows, columns and values of the web's stiffness matrix."""
    from skfem import Basis, BilinearForm, ElementQuad1, MeshQuad

    used = grid.node >= 0
    points = np.array([axis[used] for axis in np.meshgrid(grid.x, grid.y, indexing="ij")])
    mesh = MeshQuad(points, grid.corners)
    full = Basis(mesh, ElementQuad1(), intorder=2)
    centre = Basis(mesh, ElementQuad1(), quadrature=(np.array([[0.5], [0.5]]), np.ones(1)))
    G = G[grid.solid][:, None]

    def block(basis: Any, form: Any) -> Any:
        return BilinearForm(lambda trial, test, _: form(trial.grad, test.grad)).elemental(basis)

    coupling = block(centre, lambda v, u: Dxy * u[0] * v[1] + G * u[1] * v[0])
    uu = block(full, lambda a, b: Dx * a[0] * b[0]).data + block(centre, lambda a, b: G * a[1] * b[1]).data
    vv = block(full, lambda a, b: Dy * a[1] * b[1]).data + block(centre, lambda a, b: G * a[0] * b[0]).data
    i, j = 2 * coupling.indices
    return [(i, j, uu), (i + 1, j + 1, vv), (i, j + 1, coupling.data), (j + 1, i, coupling.data)]


def _mean_along(grid: Mesh, wall: ResistingLine) -> tuple[Indices, Array]:
    """The unknowns along a wall, and the weights that average them."""
    ends, lengths = grid.segments(wall._replace(name=Words("wall {}").format(wall.name)))
    unknowns, where = np.unique(ends.ravel(), return_inverse=True)
    return unknowns, np.bincount(where, np.tile(lengths, 2)) / (2 * lengths.sum())


def _springs(plan: Plan, walls: list[tuple[Indices, Array]], size: int) -> list[tuple[Indices, Indices, Array]]:
    """A spring on a mean couples all of its nodes, and many such would fill the matrix.

    Only the outermost walls, which hold the floor still, are added so. The rest get their force as an extra unknown.
    """
    groups = [np.flatnonzero(plan.parallel == side) for side in (True, False)]
    outermost = {
        group[pick(plan.positions[group])] for group in groups if len(group) for pick in (np.argmin, np.argmax)
    }
    parts = []
    for i, (K, (at, weights)) in enumerate(zip(plan.K, walls, strict=True)):
        own = np.full(len(at), size + i)
        parts.append((own[:1], own[:1], np.array([-1 / K])))
        if i in outermost:
            parts.append((np.repeat(at, len(at)), np.tile(at, len(at)), K * np.outer(weights, weights).ravel()))
        else:
            parts += [(at, own, weights), (own, at, weights)]
    return parts


def _unknowns(grid: Mesh, floor: Floor) -> Indices:
    """The equation of each displacement. A deck is rigid along the load, so each run of nodes shares one v."""
    equation = np.arange(grid.size)
    if floor.Et:
        return equation
    beside = np.pad(grid.solid, ((1, 1), (1, 0)))
    first = (grid.node >= 0) & ~(beside[:-1] | beside[1:])
    equation[1::2] = 2 * np.maximum.accumulate(np.where(first, grid.node, 0)[grid.node >= 0]) + 1
    return np.unique(equation, return_inverse=True)[1]


def _solve(parts: list[tuple[Indices, Indices, Array]], loads: Array, equation: Indices) -> Array:
    from scipy.sparse import csc_matrix
    from scipy.sparse.linalg import splu

    rows, columns, values = (np.concatenate(part) for part in zip(*parts, strict=True))
    if not np.isfinite(values).all():
        raise OverflowError
    size = len(loads)
    equation = np.append(equation, equation.max() + 1 + np.arange(rows.max() + 1 - size))
    totals = np.bincount(equation[:size], loads, equation.max() + 1)
    K = csc_matrix((values, (equation[rows], equation[columns])), shape=(len(totals), len(totals)))
    try:
        factors = splu(K, "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
    except RuntimeError:  # singular, which the check of equilibrium reports
        return np.full_like(loads, np.nan)
    return np.asarray(factors.solve(totals)[equation[:size]])


# A sheet asks for several results of one model, each in a call of its own.
@lru_cache(maxsize=4)
def solve_membrane(plan: Plan, floor: Floor, F: float, divisions: int = DIVISIONS) -> Membrane:
    """The floor under F, kN, spread evenly over the plan's net area, with `divisions` elements on its longer side."""
    members = floor.members(plan)
    grid = make_grid(plan, floor, members, divisions)
    G, (Dx, Dy, Dxy) = web_shear_stiffness(plan, floor, grid), web_normal_stiffness(plan, floor)
    parts = _web(grid, G, Dx, Dy, Dxy)
    bars = [grid.segments(member) for member in members]
    for member, ((a, b), lengths) in zip(members, bars, strict=True):
        k = member.EA / lengths
        parts += [(a, a, k), (b, b, k), (a, b, -k), (b, a, -k)]
    walls = [_mean_along(grid, wall) for wall in plan.lines]
    parts += _springs(plan, walls, grid.size)
    if plan.parallel.all():
        # Nothing pushes the floor sideways, so this spring only stops it floating and takes no force.
        parts.append((np.zeros(1, np.intp), np.zeros(1, np.intp), G[0, :1]))
    dx, dy = np.diff(grid.x)[:, None], np.diff(grid.y)
    areas = (dx * dy)[grid.solid]
    loads = np.bincount(2 * grid.corners.ravel() + 1, np.tile(F * areas / areas.sum() / 4, 4), grid.size).astype(float)

    solution = _solve(parts, loads, _unknowns(grid, floor))
    forces = plan.K * np.array([solution[at] @ weights for at, weights in walls])
    unbalanced = (forces @ plan.parallel - F, forces @ ~plan.parallel)
    if not np.abs(unbalanced).max() <= 1e-4 * F:
        raise OutOfRange(Words("the floor and its walls differ too much in stiffness to solve; check their units"))
    u, v = (np.where(grid.node >= 0, solution[2 * grid.node + axis], np.nan) for axis in (0, 1))
    du_dx, du_dy, dv_dx = np.diff(u, axis=0) / dx, np.diff(u, axis=1) / dy, np.diff(v, axis=0) / dx
    stretching = Dx * areas @ middles(du_dx.T).T[grid.solid] ** 2
    if not floor.Et and stretching > 0.02 * solution @ loads:
        raise OutOfRange(
            Words("part of the deck has no chord to hold it; check A_chord, and the bars beside the openings")
        )
    shear = np.where(grid.solid, G * (middles(du_dy) + middles(dv_dx.T).T), 0.0)
    axial = [
        (m.name, m.EA * (solution[b] - solution[a]) / lengths if floor.Et or not m.parallel else np.zeros(0))
        for m, ((a, b), lengths) in zip(members, bars, strict=True)
    ]
    return Membrane(
        plan=plan, floor=floor, grid=grid, load=F / areas.sum(), forces=forces, v=v, shear=shear, bar_forces=axial
    )

"""The roof as a Timoshenko beam on one spring at each bracing line (Mortazavi and Humar, section 2).

Loads and masses act at the nodes, so the rotations condense out exactly and each node keeps one translation.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from xl_diaphragm.base import guards
from xl_diaphragm.base.constants import E_STEEL, GRAVITY, Array
from xl_diaphragm.base.errors import OutOfRange
from xl_diaphragm.base.language import Words
from xl_diaphragm.mechanics.layout import SAME_POINT, Layout, ResistingLine, key_points, rectangle

# The paper's mesh, for time histories; elastic analyses can afford a converged one.
ELEMENTS = 20
FINE_ELEMENTS = 100
# Two points mirror each other within this share of the length, which allows for rounding as they are typed.
_CENTRED = 2e-3


class BracingLine(NamedTuple):
    x: float
    """From the left end, m."""
    K: float
    """kN/m."""


class DeckZone(NamedTuple):
    x_start: float
    x_end: float
    G_prime: float


@dataclass(frozen=True, eq=False)
class Beam:
    x: Array
    """Nodes, m."""
    EI: Array
    """For each element, kN m^2."""
    GA: Array
    """For each element, kN."""
    mass: Array
    """At each node, t."""
    spring_nodes: tuple[int, ...]
    """In the order in which the lines were given."""
    spring_K: Array
    wall_mass: float = 0.0
    """The part of `mass`, t, at each end that is a wall's own, and so loads its bracing line but not the roof."""

    @property
    def roof_mass(self) -> Array:
        """At each node, t."""
        mass = self.mass.copy()
        mass[[0, -1]] -= self.wall_mass
        return mass

    @cached_property
    def _kinks(self) -> Array:
        """Maps displacements to the sagging kink at each interior node."""
        slopes = np.diff(np.eye(len(self.x)), axis=0) / np.diff(self.x)[:, None]
        return -np.diff(slopes, axis=0)

    @cached_property
    def moment_matrix(self) -> Array:
        """Maps displacements to the moment at each node: the three-moment equation, with shear."""
        length = np.diff(self.x)
        near = length / (3 * self.EI) + 1 / (self.GA * length)
        far = (length / (6 * self.EI) - 1 / (self.GA * length))[1:-1]
        flexibility = np.diag(near[:-1] + near[1:]) + np.diag(far, 1) + np.diag(far, -1)
        moments = np.zeros((len(self.x), len(self.x)))
        moments[1:-1] = np.linalg.solve(flexibility, self._kinks)
        return moments

    @cached_property
    def K_diaphragm(self) -> Array:
        """Stiffness of the free beam, without its springs."""
        K = self._kinks.T @ self.moment_matrix[1:-1]
        return (K + K.T) / 2

    @cached_property
    def nodal_springs(self) -> Array:
        """Spring stiffness at each node, 0 where there is no line."""
        return np.bincount(self.spring_nodes, self.spring_K, len(self.x)).astype(float)

    @cached_property
    def K(self) -> Array:
        return self.K_diaphragm + np.diag(self.nodal_springs)


def zone_stiffness(x: Array, G_prime: float, zones: Sequence[DeckZone]) -> Array:
    """G', kN/m, in each step of a grid x, m, that includes the boundaries of the zones.

    G_prime, kN/m, holds outside them.
    """
    middle = (x[:-1] + x[1:]) / 2
    G = np.full_like(middle, G_prime)
    for zone in zones:
        G[(middle > zone.x_start) & (middle < zone.x_end)] = zone.G_prime
    return G


def _stretch(start: float, end: float, L: float, elements: int) -> Array:
    """Nodes from one key point to the next."""
    count = int(np.ceil((end - start) / L * elements - 1e-6))
    # The shear reverses at the middle of a symmetric roof. An envelope has no sign, so only a node can show its zero.
    if count % 2 and abs(start + end - L) < _CENTRED * L and end - start > 2 * SAME_POINT * L:
        count += 1
    return np.linspace(start, end, count + 1)


def along(x: Array, values: Array, points: Array) -> Array:
    """The values at the nodes, in any unit, interpolated at the points.

    The nodes x and the points, m. A point that misses a node only by rounding takes the node's own value.
    """
    nearest = x[np.abs(points[:, None] - x).argmin(axis=1)]
    return np.interp(np.where(np.abs(points - nearest) < 1e-12 * x[-1], nearest, points), x, values)


def beam_on(
    layout: Layout,
    W: float,
    I_D: float,
    G_prime: float,
    E: float = E_STEEL,
    zones: Sequence[DeckZone] = (),
    elements: int = ELEMENTS,
) -> Beam:
    """The layout under a load along y, with its weight spread over its net area.

    There is a node at every line, edge and zone boundary, and at the middle of a symmetric roof. No element is longer
    than L/elements. Where the roof is shallower, the same chords stand closer and less deck takes the shear.

    W, kN; I_D at the full depth, m^4; G_prime outside the zones, kN/m; E, kPa.
    """
    L, B, lines = layout.L, layout.B, layout.supports
    guards.positive(W=W, L=L, B=B, I_D=I_D, G_prime=G_prime, E=E)
    _check_lines(L, lines)
    check_zones(L, zones)
    edges = [end for each in (*layout.voids, *zones) for end in each[:2]]
    points = key_points(L, [line.position for line in lines] + edges)
    stretches = (_stretch(a, b, L, elements) for a, b in pairwise(points))
    x = np.concatenate([[0.0], *(stretch[1:] for stretch in stretches)])
    nodes = tuple(int(np.abs(x - line.position).argmin()) for line in lines)
    if len(set(nodes)) < 2:
        raise OutOfRange(Words("the roof rests on one bracing line only and would spin about it; it needs two, apart"))
    length, depth = np.diff(x), layout.net_depth(x)
    if depth.min() < SAME_POINT * B:
        raise OutOfRange(Words("the openings sever the floor; analyse each part as a floor of its own"))
    loaded = length * (depth / (B - (B - depth) @ length / L))
    return Beam(
        x=x,
        EI=E * I_D * (layout.gross_depth(x) / B) ** 2,
        GA=zone_stiffness(x, G_prime, zones) * depth,
        mass=W / GRAVITY / L * (np.append(loaded, 0) + np.append(0, loaded)) / 2,
        spring_nodes=nodes,
        spring_K=np.array([line.K for line in lines], float),
    )


def build_beam(
    W: float,
    L: float,
    B: float,
    lines: Sequence[BracingLine],
    I_D: float,
    G_prime: float,
    E: float = E_STEEL,
    zones: Sequence[DeckZone] = (),
    elements: int = ELEMENTS,
) -> Beam:
    """A rectangular roof on any number of bracing lines, with no element longer than L/elements.

    W, kN; the length L and depth B, m; I_D, m^4; G_prime outside the zones, kN/m; E, kPa.
    """
    whole = (ResistingLine(direction="y", position=line.x, start=0.0, end=B, K=line.K) for line in lines)
    return beam_on(rectangle(L, B, whole), W, I_D, G_prime, E, zones, elements)


def simple_beam(
    W: float,
    L: float,
    B: float,
    K_B: float,
    I_D: float,
    G_prime: float,
    E: float = E_STEEL,
    zones: Sequence[DeckZone] = (),
    elements: int = ELEMENTS,
) -> Beam:
    """One span, with half of K_B, kN/m, in each end wall.

    W, kN; the span L and depth B, m; I_D, m^4; G_prime outside the zones, kN/m; E, kPa. No element is longer than
    L/elements.
    """
    walls = (BracingLine(0.0, K_B / 2), BracingLine(L, K_B / 2))
    return build_beam(W, L, B, walls, I_D, G_prime, E, zones, elements)


def with_end_walls(beam: Beam, W_in_plane: float) -> Beam:
    """The beam of one span, with two end walls of W_in_plane together, kN, that move with their bracing lines."""
    guards.at_least(0, W_in_plane=W_in_plane)
    mass, each = beam.roof_mass, W_in_plane / GRAVITY / 2
    mass[[0, -1]] += each
    return replace(beam, mass=mass, wall_mass=each)


def _check_lines(L: float, lines: Sequence[ResistingLine]) -> None:
    slack = SAME_POINT * L
    for i, line in enumerate(lines, 1):
        guards.positive(**{Words("the stiffness of bracing line {}").format(i): line.K})
        if not -slack <= line.position <= L + slack:
            outside = Words("bracing line {} is outside the plan, at {:.3g} L; x must be from 0 to L")
            raise OutOfRange(outside.format(i, line.position / L))


def check_zones(L: float, zones: Sequence[DeckZone]) -> None:
    """Refuse zones that overlap or lie outside the length L, m."""
    slack = SAME_POINT * L
    for i, zone in enumerate(zones, 1):
        if not -slack <= zone.x_start < zone.x_end <= L + slack:
            raise OutOfRange(Words("deck zone {} must end after it starts, and lie between 0 and L").format(i))
    for left, right in pairwise(sorted(zones)):
        if right.x_start < left.x_end - slack:
            raise OutOfRange(
                Words("deck zones {} and {} overlap").format(zones.index(left) + 1, zones.index(right) + 1)
            )

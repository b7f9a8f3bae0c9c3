"""What a designer reads from a solved membrane. A slab's figures are means, since a corner's stress has no limit."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from xl_diaphragm.base.constants import Array
from xl_diaphragm.mechanics.distribution import rigid_floor
from xl_diaphragm.mechanics.layout import SAME_POINT, ResistingLine
from xl_diaphragm.mechanics.membrane import Membrane
from xl_diaphragm.mechanics.plan import nearest


class Bay(NamedTuple):
    """A span between two lines of walls, or an overhang. All in m."""

    length: float
    delta_D: float
    delta_B: float


def shear_map(membrane: Membrane, across: int, along: int) -> Array:
    """Mean size of the membrane's unit shear, kN/m, in equal tiles; NaN where most of one is open.

    There are `across` rows, one for each step in x, and `along` columns.
    """
    grid = membrane.grid
    x, y = _overlaps(grid.x, across), _overlaps(grid.y, along)
    floor = x @ grid.solid @ y.T
    return np.where(floor > 0.5 - 1e-9, x @ np.abs(membrane.shear) @ y.T / np.maximum(floor, 0.25), np.nan)


def _overlaps(points: Array, tiles: int) -> Array:
    """The share of each tile (rows) that each step of the grid (columns) covers."""
    return np.asarray(np.diff(np.clip(points / points[-1] * tiles - np.arange(tiles)[:, None], 0, 1), axis=1))


def design_shear(membrane: Membrane) -> tuple[float, float]:
    """The membrane's unit shear, kN/m, and its x, m.

    It is a deck's peak, or a slab's largest mean across a strip or along a wall.
    """
    found = [_section_shear(membrane)]
    if membrane.floor.Et:
        found += (shear for wall in membrane.plan.lines for shear in _shears_beside(membrane, wall))
    largest = max(shear for shear, _ in found)
    return next(pair for pair in found if pair[0] >= largest * (1 - 1e-6))


def _shears_beside(membrane: Membrane, wall: ResistingLine) -> Iterator[tuple[float, float]]:
    """The mean on each side of a wall, and its x. A short wall draws its whole force through its own length."""
    grid = membrane.grid
    across, along = (grid.x, grid.y) if wall.parallel else (grid.y, grid.x)
    shear, solid = (membrane.shear, grid.solid) if wall.parallel else (membrane.shear.T, grid.solid.T)
    line, lengths = nearest(across, wall.position), np.diff(np.clip(along, wall.start, wall.end))
    sides = {sign: i for sign, i in ((-1, line - 1), (1, line)) if 0 <= i < len(solid)}
    force = sum(
        V * max(min(other.end, wall.end) - max(other.start, wall.start), 0) / (other.end - other.start)
        for other, V in zip(membrane.plan.lines, membrane.forces, strict=True)
        if (other.parallel, other.position) == (wall.parallel, wall.position)
    )
    # Some force spreads past the wall's ends within the first elements; statics puts it back at their faces.
    missing = force - sum(sign * shear[i] @ lengths for sign, i in sides.items())
    faces = sum(solid[i] @ lengths for i in sides.values())
    for sign, i in sides.items():
        if (fastened := solid[i] @ lengths) > SAME_POINT * along[-1]:
            mean = sign * shear[i] @ lengths / fastened + missing / faces
            yield float(abs(mean)), wall.position if wall.parallel else (wall.start + wall.end) / 2


def _section_shear(membrane: Membrane) -> tuple[float, float]:
    grid, depth = membrane.grid, np.diff(membrane.grid.y)
    # A deck's shear is even from one bar to the next, so its elements need no averaging.
    starts = grid.solid & ~np.pad(grid.solid, ((0, 0), (1, 0)))[:, :-1] if membrane.floor.Et else grid.solid
    strip = np.cumsum(starts).reshape(starts.shape)[grid.solid] - 1
    mean = np.bincount(strip, (membrane.shear * depth)[grid.solid]) / np.bincount(
        strip, (grid.solid * depth)[grid.solid]
    )
    step = np.nonzero(starts)[0]
    # An element holds the shear at its middle; at one of its faces half of its own load adds to that.
    at_face = np.abs(mean) + membrane.load * np.diff(grid.x)[step] / 2
    peak = int(np.argmax(at_face >= at_face.max() * (1 - 1e-6)))
    return float(at_face[peak]), float(grid.x[step[peak] + int(mean[peak] < 0)])


def most_flexible_bay(membrane: Membrane) -> Bay:
    """The membrane's bay with the largest ratio of its own deflection to the mean drift of the lines that hold it."""
    plan, x = membrane.plan, membrane.grid.x
    on_line = (plan.positions == plan.supported_at[:, None]) * plan.parallel
    drifts = on_line @ membrane.forces / (on_line @ plan.K)
    # An overhang swings as the walls let the whole floor turn, which is no deformation of its own.
    rigid = rigid_floor(plan, membrane.load * plan.area)
    base = np.interp(x, plan.supported_at, drifts)
    swing = rigid.M_T / rigid.J * (x - np.clip(x, plan.supported_at[0], plan.supported_at[-1]))
    own = np.nanmax(np.abs(membrane.v - (base + swing)[:, None]), axis=1, initial=0.0)
    stops = sorted({0, len(x) - 1, *(nearest(x, line) for line in plan.supported_at)})
    bays = [
        Bay(float(x[b] - x[a]), float(own[a : b + 1].max()), float(np.abs(base[[a, b]]).mean()))
        for a, b in pairwise(stops)
    ]
    return max(bays, key=lambda bay: round(bay.delta_D / max(bay.delta_B, 1e-300), 6))

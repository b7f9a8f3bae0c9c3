"""A layout under a static load, which has been checked for stability and turned so that the load acts along y."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from xl_diaphragm.base import guards
from xl_diaphragm.base.constants import Array
from xl_diaphragm.base.errors import OutOfRange, WrongKind, show
from xl_diaphragm.base.language import Words
from xl_diaphragm.mechanics.layout import (
    SAME_POINT,
    Layout,
    Mask,
    Rectangle,
    ResistingLine,
    key_points,
    middles,
    rectangle,
)


class Wall(NamedTuple):
    """A wall or braced bay as a table gives it, by its centre."""

    x: float
    """Of its centre, m."""
    K: float
    """kN/m."""
    y: float | None = None
    """Of its centre, m. A wall along y may leave it out, and is then at mid-depth."""
    direction: str = "y"
    length: float | None = None
    """Over which it is fastened to the floor, m. Without one, a collector spreads its force along the whole line."""
    I: float | None = None
    """m^4, for the inertia method."""
    name: str = ""


@dataclass(frozen=True, kw_only=True)
class Plan(Layout):
    turned: bool
    """The load is along the user's x, so x and y have changed places."""

    @cached_property
    def K(self) -> Array:
        return np.array([wall.K for wall in self.lines])

    @cached_property
    def parallel(self) -> Mask:
        return np.array([wall.parallel for wall in self.lines])

    @cached_property
    def positions(self) -> Array:
        return np.array([wall.position for wall in self.lines])

    @cached_property
    def supported_at(self) -> Array:
        """The x of each line of walls parallel to the load, rising."""
        return np.unique(self.positions[self.parallel])

    @property
    def longest_span(self) -> float:
        """An overhang counts twice: it has the shear and moment of a simple span of twice its length."""
        return float(max(2 * self.supported_at[0], *np.diff(self.supported_at), 2 * (self.L - self.supported_at[-1])))

    def touches(self, parallel: bool, position: float, start: float, end: float) -> bool:
        """Whether there is floor beside any part of a line. parallel, and position, start and end, m, are a
        ResistingLine's."""
        x = key_points(self.L, [*self.x, position]) if parallel else self.x
        y = self.y if parallel else key_points(self.B, [*self.y, position])
        steps = np.diff(np.clip(y if parallel else x, start, end))
        return bool(steps @ floor_beside(self.solid(x, y), x, y, parallel, position) > SAME_POINT * steps.sum())

    @cached_property
    def area(self) -> float:
        """Net of openings, m^2."""
        return float(self.net_depth(self.x) @ np.diff(self.x))

    def share(self, start: float, end: float) -> tuple[float, float]:
        """The share of the floor's area from x = start to end, m, and that share times its centroid's x."""
        x = np.clip(self.x, start, end)
        shares = self.net_depth(self.x) * np.diff(x) / self.area
        return float(shares.sum()), float(shares @ middles(x))

    @cached_property
    def centre_of_mass(self) -> float:
        """Its x, for a weight spread evenly over the net area."""
        return self.share(0, self.L)[1]


def nearest(points: Array, value: float) -> int:
    """The index of the one of the points that is nearest to a value, in any unit."""
    return int(np.abs(points - value).argmin())


def floor_beside(solid: Mask, x: Array, y: Array, parallel: bool, position: float) -> Mask:
    """For each step along a grid line, whether there is floor on either side of it.

    `solid` marks the floor's cells in the grid x by y, m. The line is `parallel` to the load or not, at a position, m.
    """
    cells, i = (solid, nearest(x, position)) if parallel else (solid.T, nearest(y, position))
    return np.asarray(cells[max(i - 1, 0) : i + 1].any(axis=0))


def plan_of(layout: Layout, load: str = "y") -> Plan:
    """The layout under a load along "x" or "y". One that cannot stand is refused."""
    facing = layout.facing(load)
    # Walls that differ by a rounding error stand on one line.
    places = {
        side: key_points(size, [line.position for line in facing.lines if line.parallel == side])
        for side, size in ((True, facing.L), (False, facing.B))
    }
    lines = (
        line._replace(position=float(places[line.parallel][nearest(places[line.parallel], line.position)]))
        for line in facing.lines
    )
    plan = Plan(parts=facing.parts, lines=tuple(lines), openings=facing.openings, turned=load == "x")
    _check_stable(plan, load)
    _check_whole(plan)
    return plan


def make_plan(L: float, B: float, walls: Sequence[Wall], openings: Sequence[Rectangle] = (), load: str = "y") -> Plan:
    """A rectangle with its walls and openings, under a load along "x" or "y". L along x and B along y, m."""
    guards.one_of("load", load, ("x", "y"))
    guards.positive(L=L, B=B)
    for i, hole in enumerate(openings, 1):
        for axis, start, end, size, side in (("x", *hole[:2], L, "L"), ("y", *hole[2:], B, "B")):
            if not end - start > 2 * SAME_POINT * size:
                raise OutOfRange(
                    Words("opening {} has no size; its {}_end must be greater than its {}_start").format(i, axis, axis)
                )
            check_inside(Words("opening {}").format(i), axis, (start, end), size, side)
    lines = (_line(wall, wall.name or str(i), L, B) for i, wall in enumerate(walls, 1))
    return plan_of(rectangle(L, B, lines, openings), load)


def check_inside(what: str, axis: str, points: Iterable[float], size: float, side: str) -> None:
    """Refuse points, m, that lie beyond 0 to size, m. The message names `what` they are, their axis and the side."""
    for point in points:
        if not -SAME_POINT <= point / size <= 1 + SAME_POINT:
            raise OutOfRange(
                Words("{} is outside the plan: it reaches {} = {:.4g} {}, and {} must be from 0 to {}").format(
                    what, axis, point / size, side, axis, side
                )
            )


def _line(wall: Wall, name: str, L: float, B: float) -> ResistingLine:
    what = Words("wall {}").format(show(name))
    guards.positive(**{Words("the stiffness of {}").format(what): wall.K})
    guards.one_of(Words("the direction of {}").format(what), wall.direction, ("x", "y"))
    if wall.y is None and wall.direction == "x":
        raise WrongKind(Words("{} runs along x and has no y; give the y of its line").format(what))
    y = B / 2 if wall.y is None else wall.y
    check_inside(what, "x", [wall.x], L, "L")
    check_inside(what, "y", [y], B, "B")
    position, centre, size, side = (wall.x, y, B, "B") if wall.direction == "y" else (y, wall.x, L, "L")
    start, end = (0.0, size) if wall.length is None else (centre - wall.length / 2, centre + wall.length / 2)
    check_inside(Words("{}, placed by its centre,").format(what), wall.direction, (start, end), size, side)
    if not end - start > 2 * SAME_POINT * size:
        raise OutOfRange(Words("{} has next to no length; check its unit").format(what))
    return ResistingLine(
        name=name,
        direction=wall.direction,
        position=position,
        start=max(start, 0.0),
        end=min(end, size),
        K=wall.K,
        I=wall.I,
    )


def _check_stable(plan: Plan, load: str) -> None:
    if not len(plan.supported_at):
        raise OutOfRange(Words("no wall runs along {}, so nothing resists a load along {}").format(load, load))
    if len(plan.supported_at) < 2 and len(np.unique(plan.positions[~plan.parallel])) < 2:
        raise OutOfRange(
            Words(
                "the floor has one line of walls along {} and would spin about it; it needs a second line, or two "
                "lines at right angles to it"
            ).format(load)
        )


def _check_whole(plan: Plan) -> None:
    solid = plan.solid(plan.x, plan.y)
    left = {(int(i), int(j)) for i, j in np.argwhere(solid)}
    if not left:
        raise OutOfRange(Words("the openings leave no floor"))
    reached = [left.pop()]
    while reached and plan.voids:
        i, j = reached.pop()
        beside = left & {(i - 1, j), (i + 1, j), (i, j - 1), (i, j + 1)}
        left -= beside
        reached += beside
    if left and plan.voids:
        raise OutOfRange(Words("the openings sever the floor; analyse each part as a floor of its own"))
    for wall in plan.lines:
        if not plan.touches(wall.parallel, wall.position, wall.start, wall.end):
            raise OutOfRange(Words("wall {} stands in an opening and touches no floor").format(show(wall.name)))

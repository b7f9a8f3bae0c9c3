"""What a floor is made of: a slab or a deck, with chords and ties."""

from dataclasses import dataclass
from typing import NamedTuple

from xl_diaphragm.base.constants import E_STEEL
from xl_diaphragm.base.errors import OutOfRange, WrongKind
from xl_diaphragm.base.language import Words
from xl_diaphragm.mechanics.beam import DeckZone, check_zones
from xl_diaphragm.mechanics.layout import SAME_POINT, key_points
from xl_diaphragm.mechanics.plan import Plan, check_inside, nearest

RECTANGLE_FORM_FACTOR = 1.2


class Bar(NamedTuple):
    """A chord, tie or collector along x or y. Its ends are in m, A in m^2 and E in kPa."""

    x_start: float
    x_end: float
    y_start: float
    y_end: float
    A: float
    E: float | None = None
    name: str = ""


class Member(NamedTuple):
    """A bar as the load sees it; the fields mean what they do for a wall."""

    name: str
    parallel: bool
    position: float
    start: float
    end: float
    EA: float


def _trimmers(plan: Plan, EA: float, axis: str) -> list[Member]:
    """A deck passes no shear beside an opening unless the opening's edge is a chord, anchored past both ends.

    Trimmers that overlap on one line are one member: as two, each would show only its share of the force.
    """
    lines = key_points(plan.B, [y for hole in plan.voids for y in hole[2:]])
    pieces = []
    for i, hole in enumerate(plan.voids, 1):
        reach = hole.x_end - hole.x_start
        start, end = max(hole.x_start - reach, 0.0), min(hole.x_end + reach, plan.L)
        for side, y in (("start", hole.y_start), ("end", hole.y_end)):
            if SAME_POINT < y / plan.B < 1 - SAME_POINT:
                pieces.append(
                    Member(
                        name=Words("opening {}, {}_{}").format(i, axis, side),
                        parallel=False,
                        position=lines[nearest(lines, y)],
                        start=start,
                        end=end,
                        EA=EA,
                    )
                )
    joined: list[Member] = []
    for piece in sorted(pieces, key=lambda piece: (piece.position, piece.start)):
        last = joined[-1] if joined else None
        if last and last.position == piece.position and piece.start < last.end + SAME_POINT * plan.L:
            joined[-1] = last._replace(name=f"{last.name} and {piece.name}", end=max(last.end, piece.end))
        else:
            joined.append(piece)
    return joined


@dataclass(frozen=True)
class Floor:
    """A slab of thickness t (m) and modulus E_slab (kPa); or, without t, a deck that carries shear alone."""

    G_prime: float | None = None
    """kN/m. With t, it replaces the slab's own shear stiffness."""
    A_chord: float | None = None
    """Of each of the two chords at right angles to the load, m^2."""
    t: float | None = None
    E_slab: float | None = None
    zones: tuple[DeckZone, ...] = ()
    bars: tuple[Bar, ...] = ()
    E: float = E_STEEL
    """Of the chords and bars."""
    nu: float = 0.2

    def __post_init__(self) -> None:
        if (self.t is None) != (self.E_slab is None):
            raise WrongKind(Words("t and E_slab go together: give both for a slab, or neither for a deck"))
        if self.t is None and self.G_prime is None:
            raise WrongKind(
                Words("the floor has no stiffness: give G_prime and A_chord for a deck, or t and E_slab for a slab")
            )
        if self.t is None and self.A_chord is None:
            raise WrongKind(Words("A_chord is blank; a deck carries shear alone, so it needs chords"))

    @property
    def Et(self) -> float:
        """kN/m; 0 for a deck."""
        return (self.t or 0.0) * (self.E_slab or 0.0)

    @property
    def shear_stiffness(self) -> float:
        return self.G_prime or self.Et / (2 * (1 + self.nu))

    @property
    def form_factor(self) -> float:
        """A slab's shear stress is parabolic across its depth; a deck's is even."""
        return RECTANGLE_FORM_FACTOR if self.Et else 1.0

    def members(self, plan: Plan, trimmers: bool = True) -> list[Member]:
        """The two chords on this plan, the user's bars and, in a deck, the trimmers of its openings."""
        L, B = (plan.B, plan.L) if plan.turned else (plan.L, plan.B)
        check_zones(L, self.zones)
        bars = [
            self._member(bar, bar.name or Words("bar {}").format(i), L, B, plan.turned)
            for i, bar in enumerate(self.bars, 1)
        ]
        for bar in bars:
            if not plan.touches(bar.parallel, bar.position, bar.start, bar.end):
                raise OutOfRange(Words("{} lies in an opening and touches no floor").format(bar.name))
        if self.A_chord is None:
            return bars
        EA, axis = self.E * self.A_chord, "x" if plan.turned else "y"
        edges = {f"chord at {axis} = 0": 0.0, f"chord at {axis} = {'L' if plan.turned else 'B'}": plan.B}
        members = [
            Member(name=name, parallel=False, position=y, start=0.0, end=plan.L, EA=EA) for name, y in edges.items()
        ] + bars
        if trimmers and not self.Et:
            members += _trimmers(plan, EA, axis)
        # Where openings adjoin, one of them may swallow the other's edge.
        return [m for m in members if plan.touches(m.parallel, m.position, m.start, m.end)]

    def bending_stiffness(self, plan: Plan) -> float:
        """EI of the whole section, kN m^2: the slab, and the members that run from end to end of the plan."""
        slack = SAME_POINT * plan.L
        members = self.members(plan, trimmers=False)
        parts = [(m.EA, m.position) for m in members if not m.parallel and m.start < slack and m.end > plan.L - slack]
        if not self.Et and len({y for _, y in parts}) < 2:
            raise OutOfRange(
                Words("an opening takes the whole of one edge, and its chord; make the plan smaller instead")
            )
        parts.append((self.Et * plan.B, plan.B / 2))
        axis = sum(EA * y for EA, y in parts) / sum(EA for EA, _ in parts)
        return self.Et * plan.B**3 / 12 + sum(EA * (y - axis) ** 2 for EA, y in parts)

    def _member(self, bar: Bar, name: str, L: float, B: float, turned: bool) -> Member:
        x, y = sorted(bar[:2]), sorted(bar[2:4])
        check_inside(name, "x", x, L, "L")
        check_inside(name, "y", y, B, "B")
        along_x, along_y = x[1] - x[0] > 2 * SAME_POINT * L, y[1] - y[0] > 2 * SAME_POINT * B
        if along_x == along_y:
            raise OutOfRange(
                Words("{} must run along x or along y: one pair of its ends equal, and the other apart").format(name)
            )
        line, ends = (y, x) if along_x else (x, y)
        return Member(
            name=name,
            parallel=along_x == turned,
            position=line[0],
            start=ends[0],
            end=ends[1],
            EA=(bar.E or self.E) * bar.A,
        )

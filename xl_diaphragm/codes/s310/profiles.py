"""The shape of a trapezoidal deck, and where its frame fasteners stand across a panel. Lengths are in m."""

import math
from typing import NamedTuple

from xl_diaphragm.base.constants import INCH, MM
from xl_diaphragm.base.errors import BadArgument, WrongKind, must_be
from xl_diaphragm.base.language import Words

FEWEST_FLUTES, MOST_FLUTES = 2, 8
SHALLOWEST, DEEPEST = 12 * MM, 120 * MM
NARROWEST, WIDEST_COVER = 300 * MM, 1250 * MM
# Makers round the cover and the pitch separately.
FLUTE_TOLERANCE = 0.06
DEPTHS = Words("from 12 to 120 mm (0.5 to 4.7 in.)")
COVERS = Words("from 300 to 1250 mm (12 to 49 in.)")
PITCHES = Words("the cover width over a whole number of flutes, from 2 to 8")
FLATS = Words("at most the pitch less the bottom flat")
FITS = Words("a symmetrical pattern that fits the panel's width and flutes, such as 36/7 at 914 mm or 24/5 at 610 mm")


class DeckProfile(NamedTuple):
    depth: float
    cover: float
    """The width that one panel covers."""
    pitch: float
    top_flat: float
    bottom_flat: float

    @property
    def web(self) -> float:
        """The sloping length of one web."""
        return math.hypot(self.depth, (self.pitch - self.top_flat - self.bottom_flat) / 2)

    @property
    def developed(self) -> float:
        """The width of sheet in one flute, s."""
        return self.top_flat + self.bottom_flat + 2 * self.web

    @property
    def is_wide_rib(self) -> bool:
        """Whether it is the profile whose constants are tabulated."""
        return self is WIDE_RIB or all(abs(own - usual) < 1e-9 for own, usual in zip(self, WIDE_RIB, strict=True))


def _in_inches(**inches: float) -> DeckProfile:
    return DeckProfile(**{name: size * INCH for name, size in inches.items()})


WIDE_RIB = _in_inches(depth=1.47, cover=36, pitch=6, top_flat=3.56, bottom_flat=1.56)
# The depth and cover of "76x610" are those of Canam's P-2436. The rest of both deep profiles is recalled, unconfirmed.
PROFILES = {
    "38x914": WIDE_RIB,
    "76x610": _in_inches(depth=3, cover=24, pitch=6, top_flat=3.5, bottom_flat=1.5),
    "76x610 N": _in_inches(depth=3, cover=24, pitch=8, top_flat=5.24, bottom_flat=1.49),
}


def flutes(cover: float, pitch: float) -> int:
    """Across a panel, from its cover width and its pitch, m."""
    count = math.floor(cover / pitch + 0.5)
    if not FEWEST_FLUTES <= count <= MOST_FLUTES or abs(cover / pitch - count) > FLUTE_TOLERANCE:
        raise BadArgument("pitch", pitch, PITCHES)
    return count


def checked(profile: DeckProfile) -> DeckProfile:
    """The profile, unless no deck could have that shape."""
    if not SHALLOWEST <= profile.depth <= DEEPEST:
        raise BadArgument("depth", profile.depth, DEPTHS)
    if not NARROWEST <= profile.cover <= WIDEST_COVER:
        raise BadArgument("cover", profile.cover, COVERS)
    flutes(profile.cover, profile.pitch)
    if profile.top_flat + profile.bottom_flat > profile.pitch * (1 + 1e-9):
        raise BadArgument("top_flat", profile.top_flat, FLATS)
    return profile


def inertia(profile: DeckProfile, t: float) -> float:
    """Ixg, m⁴ for each m of width, of a sheet t thick, m. The corners are taken as sharp."""
    top, webs, depth = profile.top_flat, 2 * profile.web, profile.depth
    centroid = depth * (top + webs / 2) / profile.developed
    return t * (depth**2 * (top + webs / 3) - profile.developed * centroid**2) / profile.pitch


class FastenerLayout(NamedTuple):
    """The frame fasteners across a panel, the same at end and interior supports. w is the cover width."""

    fasteners: int
    alpha: float
    """Σx/w."""
    sum_x2: float
    """Σx²/w²."""
    A: int
    """Fasteners at each edge, which the next panel shares."""
    shares: tuple[float, ...]
    """Of the flutes, those between fasteners 1, 2, 3 and 4 valleys apart."""
    tributary: float
    """The most width that one fastener holds down, over w."""


def _layout(flutes: int, count: int) -> FastenerLayout | None:
    """Evenly spread, with the shorter gaps at the edges. Once every valley has one, they double from the edges in."""
    gaps = min(count - 1, flutes)
    short, longer = divmod(flutes, gaps)
    doubled, odd = divmod(count - 1 - gaps, 2)
    if odd or (gaps - longer) % 2 and longer or short + bool(longer) > 4 or doubled > min(2, (flutes + 1) // 2):
        return None
    outer = [short] * ((gaps - longer) // 2)
    steps = [*outer, *[short + 1] * longer, *outer] if longer else [short] * gaps
    valleys = [sum(steps[:i]) for i in range(gaps + 1)]
    held = [2 if min(valley, flutes - valley) < doubled else 1 for valley in valleys]
    offsets = [abs(valley / flutes - 0.5) for valley, times in zip(valleys, held, strict=True) for _ in range(times)]
    return FastenerLayout(
        fasteners=count,
        alpha=sum(offsets),
        sum_x2=sum(x**2 for x in offsets),
        A=held[0],
        shares=tuple(gap * steps.count(gap) / flutes for gap in (1, 2, 3, 4)),
        tributary=max((steps[i - 1] + steps[i]) / 2 / held[i] for i in range(gaps)) / flutes,
    )


LAYOUTS = {
    (across, count): layout
    for across in range(FEWEST_FLUTES, MOST_FLUTES + 1)
    for count in range(2, across + 6)
    if (layout := _layout(across, count))
}
"""By the numbers of flutes and of fasteners."""


def pattern_name(pattern: str, cover: float) -> str:
    """A count alone, such as "5", as "24/5" for a cover width, m, of 24 in. A full name stays as it is."""
    return pattern if "/" in pattern else f"{math.floor(cover / INCH + 0.5)}/{pattern}"


def find_layout(pattern: str, cover: float, pitch: float) -> FastenerLayout | None:
    """None if the pattern, "24/5" or "5", does not fit a panel of that cover width and pitch, m."""
    width, _, count = pattern.rpartition("/")
    if not (width + count).isdecimal() or not count or (width and abs(int(width) - cover / INCH) > 0.5):
        return None
    return LAYOUTS.get((flutes(cover, pitch), int(count)))


def layout_of(pattern: str, cover: float, pitch: float) -> FastenerLayout:
    """As `find_layout`, but a pattern that does not fit is refused."""
    layout = find_layout(pattern, cover, pitch)
    if layout is None:
        raise WrongKind(must_be("pattern", pattern, FITS))
    return layout


def warping_constant(profile: DeckProfile, layout: FastenerLayout, t: float, web: float | None = None) -> float:
    """D, m, of a sheet t thick, m (AISI S310 Appendix 1). `web`, m, replaces the length that the other sizes give.

    The equations are recalled. They give Hilti's table for wide-rib deck, which has no gap of four valleys.
    """
    Dd, d, f, e, w = profile.depth, profile.pitch, profile.top_flat, profile.bottom_flat / 2, web or profile.web
    s, r = 2 * e + 2 * w + f, 2 * e / f
    a = Dd**2 * (2 * w + 3 * f) / 3
    b = a / 2
    c = (Dd / d) ** 2 * (s * (4 * e**2 - 2 * e * f + f**2) + d**2 * (3 * f + 2 * w)) / 12

    def top(x: float) -> float:
        return float(24 * f * x**0.75 / (4 * f**2 * (f + w)) ** 0.25)

    def bottom(x: float) -> float:
        return float(48 * e * (x / r) ** 0.75 / (16 * e**2 * (2 * e + w)) ** 0.25)

    g1 = top(c - b / 2)
    g2 = 2 * top(c + r * b / 2) + r * bottom(b + r * a / 2)
    g3 = 2 * top(c + (0.5 + r) * b) + top(c + b / 2 + (0.5 + r) * a) + 2 * r * bottom(b + (0.5 + r) * a)
    g4 = 2 * top(c + (1 + 1.5 * r) * b) + 2 * top(c + (1 + r / 2) * b + (1 + 1.5 * r) * a)
    g4 += r * (2 * bottom(b + (1 + 1.5 * r) * a) + bottom(2 * b + (1 + 2 * r) * a))
    every, second, third, fourth = layout.shares
    return float((every * g1 + second * g2 / 2 + third * g3 / 3 + fourth * g4 / 4) * f / (d * t**1.5))

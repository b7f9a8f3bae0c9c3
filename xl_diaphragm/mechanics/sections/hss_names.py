"""The names of hollow structural sections. Two sizes name a round tube, and three a square or rectangular one."""

import math
import re
from contextlib import suppress
from fractions import Fraction

from xl_diaphragm.base.constants import INCH, MM
from xl_diaphragm.base.errors import BadArgument, InputError, WrongKind, must_be
from xl_diaphragm.base.language import Words

Sizes = tuple[float, ...]
"""The diameter or the two sides, the longer first, and then the wall."""

# The sizes that mills roll, in inches. A name in either system stands for these.
SIDES = (1.25, 2.25, *(half / 2 for half in range(2, 25)), *range(14, 25, 2))
FLAT_WALLS = (0.125, 0.188, 0.25, 0.313, 0.375, 0.5, 0.625, 0.75, 0.875, 1)
DIAMETERS = (
    *(1.05, 1.315, 1.66, 1.9, 2.375, 2.5, 2.875, 3, 3.5, 4, 4.5, 5, 5.5, 5.563, 6, 6.625, 6.875, 7, 7.5, 7.625),
    *(8.625, 9.625, 10, 10.75, 12.75, *range(14, 29, 2)),
)
ROUND_WALLS = (
    *FLAT_WALLS,
    *(0.1, 0.12, 0.134, 0.14, 0.145, 0.15, 0.152, 0.154, 0.203, 0.216, 0.218, 0.22, 0.226, 0.237, 0.258, 0.28, 0.3),
    *(0.312, 0.322, 0.328, 0.337, 0.365, 0.432, 0.438),
)

_SIGNS = str.maketrans(
    {"×": "x", "*": "x", ",": ".", "–": "-", "⁄": "/", "½": " 1/2", "¼": " 1/4", "¾": " 3/4"}
    | {"⅛": " 1/8", "⅜": " 3/8", "⅝": " 5/8", "⅞": " 7/8"}
)
_SAYS_ROUND = re.compile(r"[ø⌀]|\bchs|rou?nd|diam?\.?|o\.?d\.?")
_SAYS_MM, _SAYS_INCHES = re.compile("mm"), re.compile(r'in\.?|po|["″”]')
_SIZE = r"((?:\d{1,2}(?: |- ?))?\d{1,2}/[1-9]\d?|\d{0,4}\.\d{1,6}|\d{1,4})"
_NAME = re.compile(rf"(hss?|[rs]hs|ts)?[- ]?{_SIZE} ?x ?(?:{_SIZE} ?x ?)?{_SIZE}", re.ASCII)

_A_TUBE = Words("a square, rectangular or round HSS, such as HSS114x114x6.4, HSS6x4x1/4 or HSS168x6.4")
_BY_SHAPE = Words("HSS and two sizes for a round tube, as in HSS168x6.4, or three for any other, as in HSS152x152x6.4")
_ONE_UNIT = Words("all in mm, from 25 wide, or all in inches, with a wall of at most 1")
_THIN = Words("a section whose wall is less than a quarter of its width")


def _number(text: str) -> float:
    """NaN for 41/2, which is 4 1/2 that has lost its space."""
    parts = text.replace("-", " ").split()
    if "/" in text and Fraction(parts[-1]) >= 1:
        return math.nan
    return float(sum(map(Fraction, parts)))


def _rolled(size: float, among: Sizes, metric: bool) -> float | None:
    """In inches, the nearest that rounds to this size. The tables give whole millimetres only above 10."""
    scale, tolerance = 1.0, 0.0011
    if metric:
        scale, tolerance = INCH / MM, 0.53 if size > 10 and size.is_integer() else 0.051
    nearest = min(among, key=lambda inches: abs(inches * scale - size))
    return nearest if abs(nearest * scale - size) < tolerance else None


def _in_one_unit(typed: Sizes, text: str, metric: bool) -> bool:
    *outside, _ = typed
    if metric:
        return min(outside) >= 25 and not _SAYS_INCHES.search(text)
    large_round = len(outside) == 1 and outside[0] in DIAMETERS
    return (large_round or (min(outside) < 25 and max(outside) <= 36)) and not _SAYS_MM.search(text)


def parse_sizes(text: str, name: str = "section") -> Sizes:
    """In m, from a text such as "HSS114x114x6.4" or "HSS6.625x0.280", which messages call `name`.

    A wall of at most 1 is in inches. A metric name is rounded, so it stands for the inch size that rounds to it, 114.3
    by 6.35 mm in the first example, unless one of its sizes is not rolled in inches.
    """
    plain = " ".join(text.lower().translate(_SIGNS).split())
    bare = _SAYS_INCHES.sub(" ", _SAYS_MM.sub(" ", _SAYS_ROUND.sub(" ", plain)))
    match = _NAME.fullmatch(" ".join(bare.split()))
    numbers = [_number(each) for each in match.groups()[1:] if each] if match else []
    if not match or any(map(math.isnan, numbers)):
        raise WrongKind(must_be(name, text, _A_TUBE))
    typed = (*sorted(numbers[:-1], reverse=True), numbers[-1])
    is_round, metric = len(typed) == 2, typed[-1] > 1
    series = (DIAMETERS, ROUND_WALLS) if is_round else (SIDES, SIDES, FLAT_WALLS)
    rolled = [_rolled(size, among, metric) for size, among in zip(typed, series, strict=True)]
    if metric and not all(rolled):
        sizes = tuple(size * MM for size in typed)
    else:
        sizes = tuple((inches or size) * INCH for inches, size in zip(rolled, typed, strict=True))
    if not 0 < 4 * sizes[-1] < sizes[-2]:
        raise BadArgument(name, text, _THIN)
    if not _in_one_unit(typed, plain, metric):
        raise WrongKind(must_be(name, text, _ONE_UNIT))
    says_round = bool(_SAYS_ROUND.search(plain))
    if is_round:
        # Two sizes may also be a flat bar's, a W shape's, a European square tube's, or two sides with no wall.
        named = match[1] in ("hss", "hs") or (not match[1] and (says_round or all(rolled)))
        agrees = named and sizes[-1] <= INCH
    else:
        agrees = not says_round
    if not agrees:
        raise WrongKind(must_be(name, text, _BY_SHAPE))
    return sizes


def _rounded(mm: float, decimals: int) -> str:
    """A half goes up, as in the tables."""
    return f"{mm + 1e-6:.{decimals}f}"


def _fraction(inches: float, between: str = "-") -> str:
    whole, sixteenths = divmod(round(16 * inches), 16)
    return between.join(str(part) for part in (whole, Fraction(sixteenths, 16)) if part)


def name_of(sizes: Sizes, metric: bool) -> str:
    """Of a tube of these sizes, in m: as the `metric` or the US tables have it, if that reads back as the same tube."""
    mm, inches = [size / MM for size in sizes], [size / INCH for size in sizes]
    in_mm, in_inches = [f"{size:.6g}" for size in mm], [f"{size:.6g}" for size in inches]
    if metric:
        names = [[_rounded(size, 0 if size > 10 else 1) for size in mm], in_mm, in_inches]
    elif len(sizes) == 2:
        names = [[f"{size:.3f}" for size in inches], in_inches, in_mm]
    else:
        names = [[*in_inches[:2], _fraction(inches[2])], in_inches, in_mm]
    for name in ("HSS" + "x".join(parts) for parts in names):
        with suppress(InputError):
            if all(map(math.isclose, parse_sizes(name), sizes)):
                return name
    return "HSS" + "x".join(in_mm)


def spellings(among: Sizes, metric: bool) -> dict[str, float]:
    """The usual ways to write the sizes `among`, in a `metric` name or a US one, and each size in m."""
    texts = []
    for inches in among:
        if metric:
            mm = inches * INCH / MM
            texts += [_rounded(mm, 1), f"{math.floor(mm)}", f"{math.ceil(mm)}"]
            texts += [f"{float(_rounded(mm, 2)):g}", f"{math.floor(10 * mm) / 10:.1f}"]
        else:
            texts += [f"{inches:g}", f"{inches:.3f}", _fraction(inches), _fraction(inches, " ")]
    return {text: found * INCH for text in texts if (found := _rolled(_number(text), among, metric))}

"""The forces round an opening or a notch in the roof."""

from collections.abc import Iterator
from typing import Annotated

from xl_diaphragm.base import units as u
from xl_diaphragm.base.errors import BadArgument
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.scalars import Number, Whole
from xl_diaphragm.catalogue import symbols as s
from xl_diaphragm.catalogue.core.function import Grade
from xl_diaphragm.catalogue.core.registry import udf
from xl_diaphragm.catalogue.core.results import Line, Report, Value
from xl_diaphragm.mechanics import openings

CATEGORY, SOURCE = "Diaphragm forces", "Malone and Rice"
OpeningLength = Annotated[float, Number("Length of the opening, along the span", u.LENGTH, above=0)]
CutDepth = Annotated[float, Number("Depth of the cut, parallel to the load", u.LENGTH, above=0)]
StripWidth = Annotated[float, Number("Width of the transfer strip, along the span", u.LENGTH, above=0)]
Band = Annotated[int, Whole("1 beside chord 1, 2 level with the cut, or 3 beside chord 2", at_least=1, at_most=3)]
StripLoad = Annotated[float, Number("The part of w that acts on strip 1, beside the opening", u.UNIT_SHEAR, at_least=0)]


@udf(CATEGORY, Value("Force at the corner", u.FORCE), source=SOURCE, grade=Grade.BY_NUMBERS, example=(9, 7, 7.2))
def OPENING_CORNER_FORCE(
    v_corner: Annotated[float, Number("The strip's unit shear at the corner", u.UNIT_SHEAR)],
    v_middle: Annotated[float, Number("The strip's unit shear at the middle of the opening", u.UNIT_SHEAR)],
    a: OpeningLength,
    units: s.Units = "SI",
) -> float:
    """The force in the member along an opening, at a corner: (v_corner + v_middle) a/4.

    It is the area of the unit shear diagram from the middle of the opening, where the strip of roof that passes the
    opening is taken to have no moment of its own.
    """
    return openings.corner_force(v_corner, v_middle, a)


@udf(
    CATEGORY,
    Value("Net unit shear", u.UNIT_SHEAR),
    source=SOURCE,
    grade=Grade.BY_NUMBERS,
    example=(58, 15, 7, 4.5, 29, 21, 3),
)
def TRANSFER_SHEAR(
    V: Annotated[float, Number("Shear of the plain beam, positive at the start of the span", u.FORCE)],
    D: s.Depth,
    b: CutDepth,
    width: StripWidth,
    F1: Annotated[float, Number("Force at the corner nearer chord 1", u.FORCE)],
    F2: Annotated[float, Number("Force at the corner nearer chord 2", u.FORCE)],
    d1: Annotated[float, Number("Depth of roof between the cut and chord 1; 0 for a notch there", u.LENGTH)],
    band: Band | None = None,
    units: s.Units = "SI",
) -> float:
    """Net unit shear in the transfer strip beside an opening or a notch. With a band it is signed. Without one it is
    the size of V/D plus the largest size of the local part, for loads that reverse.

    At either end of an opening, F1 and F2 are those of OPENING_CORNER_FORCE, with their signs. For a notch in chord 1,
    d1 and F1 are 0. F2 is then M/(D − b) if the strip lies after the notch along the span, and the negative of that if
    it lies before. A band that has no depth gives the value of band 2. V changes across the strip, so try both sides.
    """
    return openings.transfer_shear(V, D, b, width, F1, F2, d1, band)


@udf(
    CATEGORY,
    Report("v1, v2, F1, F2, R1, R2, band1, band2 and band3, each with _start and then each with _end"),
    source=SOURCE,
    grade=Grade.BY_NUMBERS,
    example=(3, 48, 15, 4.5, 7.2, 7.2, 3, 4.5),
)
def OPENING_FORCES(
    w: Annotated[float, Number("Uniform load along the span", u.UNIT_SHEAR, at_least=0)],
    L: s.Span,
    D: s.Depth,
    x: Annotated[float, Number("From the start of the span to the opening", u.LENGTH, above=0)],
    a: OpeningLength,
    b: CutDepth,
    d1: Annotated[float, Number("Depth of strip 1, between the opening and chord 1", u.LENGTH, above=0)],
    width: StripWidth,
    w1: StripLoad | None = None,
    units: s.Units = "SI",
) -> Iterator[Line]:
    """The forces at both ends of an interior opening in a simple span under a uniform load.

    v1 and v2 are the unit shears of the strips that pass the opening, and F1 and F2 the forces at its corners. R1 and
    R2 are the transfer strip's reactions on the chords, and the bands are its net unit shears at the opening's edge.
    The two strips share the shear by their depths at x + a. If w1 is blank, they share the load in the same way.
    """
    d2, slack = D - b - d1, openings.ROUNDING * L
    if d2 <= openings.ROUNDING * D:
        raise BadArgument("b", b, Words("less than D − d1"))
    if not width - slack <= x <= L - a - width + slack:
        raise BadArgument("x", x, Words("such that both transfer strips fit in the span"))
    if w1 is not None and w1 > w:
        raise BadArgument("w1", w1, Words("at most w"))
    ends = openings.opening_ends(w, L, x, a, d1, d2, w * d1 / (d1 + d2) if w1 is None else w1)
    for name, end in zip(("start", "end"), ends, strict=True):
        R1, R2 = openings.transfer_reactions(D, b, end.F1, end.F2, d1)
        for label, v in (("v1", end.v1), ("v2", end.v2)):
            yield Line(f"{label}_{name}", v, u.UNIT_SHEAR)
        for label, force in (("F1", end.F1), ("F2", end.F2), ("R1", R1), ("R2", R2)):
            yield Line(f"{label}_{name}", force, u.FORCE)
        for band in (1, 2, 3):
            v = openings.transfer_shear(end.V, D, b, width, end.F1, end.F2, d1, band)
            yield Line(f"band{band}_{name}", v, u.UNIT_SHEAR)

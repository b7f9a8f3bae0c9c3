"""W shapes: their properties, and their resistance as beam-columns to CSA S16."""

from dataclasses import dataclass
from typing import Annotated, Any

from xl_diaphragm.base import units as u
from xl_diaphragm.base.constants import E_STEEL, INCH, MM
from xl_diaphragm.base.errors import OutOfRange
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.scalars import Choice, Kind, Number, Text
from xl_diaphragm.catalogue import symbols as s
from xl_diaphragm.catalogue.core.function import Grade
from xl_diaphragm.catalogue.core.registry import udf
from xl_diaphragm.catalogue.core.results import Grid, Line, Report, Value
from xl_diaphragm.codes.s16 import beam_columns as s16
from xl_diaphragm.mechanics.sections.w_shapes import W_SHAPES, WShape, parse_w_shape, parse_w_shapes

CATEGORY = "Framing"
GEOMETRY, BEAM_COLUMN = "Geometry of the rolled dimensions, with fillets", "CSA S16 13.8.2, after Holtz"
_MODULUS = u.Dimension(u.Unit("mm³", MM**3), u.Unit("in³", INCH**3), u.Powers(length=3))
_WARPING = u.Dimension(u.Unit("mm⁶", MM**6), u.Unit("in⁶", INCH**6), u.Powers(length=6))
_PROPERTIES = {
    **dict.fromkeys(("d", "b", "t", "w"), u.SECTION),
    "A": u.AREA,
    **dict.fromkeys(("Ix", "Iy"), u.INERTIA),
    **dict.fromkeys(("Sx", "Sy", "Zx", "Zy"), _MODULUS),
    **dict.fromkeys(("rx", "ry"), u.SECTION),
    "J": u.INERTIA,
    "Cw": _WARPING,
}


@dataclass(frozen=True, eq=False)
class WShapeName(Kind):
    """A designation. Gives a WShape."""

    def read(self, name: str, value: Any, system: str) -> WShape:
        return parse_w_shape(Text(self.help).read(name, value, system), name)


@dataclass(frozen=True, eq=False)
class WShapeNames(Kind):
    """Designations in one cell. Gives each WShape, lightest first."""

    def read(self, name: str, value: Any, system: str) -> tuple[WShape, ...]:
        return parse_w_shapes(Text(self.help).read(name, value, system), name)


W_SHAPE = WShapeName("W shape, such as W310x39 or W12x26")
WORST_CLASS = Choice("The most slender class of section that is allowed", (1, 2, 3))
MOMENT_SHARE = Number("Added moment in the plane of the bay, over Z Fy; unconfirmed", at_least=0, at_most=0.8)
Shape = Annotated[WShape, W_SHAPE]
Yield = Annotated[float, Number("Specified yield stress", u.STRESS, above=0)]
Compression = Annotated[float, Number("Factored compression", u.FORCE, at_least=0)]
StrongMoment = Annotated[float, Number("Factored moment about the strong axis", u.MOMENT, at_least=0)]
WeakMoment = Annotated[float, Number("Factored moment about the weak axis", u.MOMENT, at_least=0)]
Length = Annotated[float, Number("Length between supports, for the strong axis", u.LENGTH, above=0)]
Unsupported = Annotated[float, Number("Length between supports against sway and twist", u.LENGTH, above=0)]
Omega1 = Annotated[float, Number("Equivalent moment factor ω1; 1 is safe", at_least=0.4, at_most=1)]
Omega2 = Annotated[float, Number("Moment gradient factor ω2; 1 is for a uniform moment", at_least=1, at_most=2.5)]
WorstClass = Annotated[int, WORST_CLASS]
MomentShare = Annotated[float, MOMENT_SHARE]
_LOADED = ("W250x101", 345, 1000, 240, 5.5)


@udf(
    CATEGORY,
    Grid("Metric name, US name, A, rx and ry", (u.NONE, u.NONE, u.AREA, u.SECTION)),
    source=GEOMETRY,
    grade=Grade.BY_NUMBERS,
    example=(),
)
def WSHAPE_SECTIONS(units: s.Units = "SI") -> list[tuple[Any, ...]]:
    """The W shapes that can be named, and that selection chooses from, lightest first."""
    return [(each.designation(), each.designation("US"), each.A, each.rx, each.ry) for each in W_SHAPES]


@udf(CATEGORY, Report(", ".join(_PROPERTIES)), source=GEOMETRY, grade=Grade.BY_NUMBERS, example=("W310x39",))
def WSHAPE_PROPERTIES(section: Shape, units: s.Units = "SI") -> list[Line]:
    """Dimensions and properties of a W shape. The flange is b by t, and the web is w thick."""
    return [Line(name, getattr(section, name), unit) for name, unit in _PROPERTIES.items()]


@udf(CATEGORY, Value("Area", u.AREA), source=GEOMETRY, grade=Grade.BY_NUMBERS, example=("W310x39",))
def WSHAPE_A(section: Shape, units: s.Units = "SI") -> float:
    """Area of a W shape."""
    return section.A


@udf(CATEGORY, Value("KL/r"), source=GEOMETRY, grade=Grade.BY_NUMBERS, example=("W250x101", 5.5))
def WSHAPE_KLr(section: Shape, L: Length, Lu: Unsupported | None = None, units: s.Units = "SI") -> float:
    """Slenderness of a pin-ended W shape: the larger of L/rx and Lu/ry. A blank Lu is L."""
    return s16.slenderness(section, L, Lu or L)


@udf(CATEGORY, Value("1, 2, 3 or 4"), source="CSA S16 Table 2, after Holtz", grade=Grade.SECONDARY, example=_LOADED[:3])
def WSHAPE_CLASS(section: Shape, Fy: Yield, Cf: Compression = 0.0, units: s.Units = "SI") -> int:
    """Class of a W shape in strong-axis bending with compression."""
    return s16.classify(section, Fy, Cf)


@udf(CATEGORY, Value("Cr", u.FORCE), source="CSA S16 13.3.1", grade=Grade.SECONDARY, example=("W250x101", 345, 5.5))
def WSHAPE_Cr(section: Shape, Fy: Yield, L: Length, Lu: Unsupported | None = None, units: s.Units = "SI") -> float:
    """Factored compressive resistance of a pin-ended W shape in flexural buckling. A blank Lu is L.

    Any depth of web past 665 w/√Fy, the Class 3 limit under full axial load, is left out of the area.
    """
    return s16.axial_resistance(section, Fy, L, Lu or L)


@udf(
    CATEGORY,
    Value("Mr", u.MOMENT),
    source="CSA S16 13.6, after Holtz",
    grade=Grade.SECONDARY,
    example=("W250x101", 345, 5.5),
)
def WSHAPE_Mr(section: Shape, Fy: Yield, Lu: Unsupported, omega2: Omega2 = 1.0, units: s.Units = "SI") -> float:
    """Factored strong-axis moment resistance of a W shape with no axial load, allowing for lateral-torsional buckling.

    Past Class 2 it takes the yield moment in place of the plastic one. WSHAPE_CHECK fails a Class 4 section.
    """
    return s16.moment_resistance(section, Fy, Lu, omega2, plastic=s16.classify(section, Fy) <= 2)


@udf(CATEGORY, Value("Vr", u.FORCE), source="Von Mises' criterion", grade=Grade.MECHANICS, example=("W310x39", 345))
def WSHAPE_Vr(section: Shape, Fy: Yield, units: s.Units = "SI") -> float:
    """A cautious factored shear resistance of a W shape: 0.9 h w Fy/√3, on the clear depth of its web."""
    return s16.shear_resistance(section, Fy)


@udf(
    CATEGORY,
    Value("Deflection", u.DEFLECTION),
    source="Statics of a simple span",
    grade=Grade.MECHANICS,
    example=("W310x39", 10, 6),
)
def WSHAPE_DEFLECTION(
    section: Shape,
    w: Annotated[float, Number("Uniform load", u.UNIT_SHEAR, at_least=0)],
    L: Length,
    units: s.Units = "SI",
) -> float:
    """Midspan deflection of a simply supported W shape about its strong axis."""
    return 5 * w * L**4 / (384 * E_STEEL * section.Ix)


@udf(CATEGORY, Value("U1"), source="CSA S16 13.8.4, after Holtz", grade=Grade.SECONDARY, example=("W310x39", 300, 6))
def WSHAPE_U1(section: Shape, Cf: Compression, L: Length, omega1: Omega1 = 1.0, units: s.Units = "SI") -> float:
    """The factor by which compression amplifies a W shape's strong-axis moment: ω1 / (1 - Cf/Ce).

    Past 0.9 Ce the member has failed in compression alone, and the factor is held at its value there.
    """
    return s16.amplification(Cf, section.A, L / section.rx, omega1)


@udf(CATEGORY, Value("Utilisation"), source=BEAM_COLUMN, grade=Grade.SECONDARY, example=_LOADED)
def WSHAPE_CHECK(
    section: Shape,
    Fy: Yield,
    Cf: Compression,
    Mfx: StrongMoment,
    L: Length,
    Lu: Unsupported | None = None,
    Mfy: WeakMoment = 0.0,
    omega1: Omega1 = 1.0,
    omega2: Omega2 = 1.0,
    units: s.Units = "SI",
) -> float:
    """A W shape in compression and bending in a braced frame: the largest utilisation of WSHAPE_INTERACTION. It passes
    at 1 or less. A blank Lu is L.

    A Class 4 section, or KL/r over 200, gives at least its ratio to that limit, and so fails.
    """
    return s16.utilisation(section, Fy, L, Lu or L, Cf, Mfx, Mfy, omega1, omega2)


@udf(CATEGORY, Report(", ".join(s16.Interaction._fields)), source=BEAM_COLUMN, grade=Grade.SECONDARY, example=_LOADED)
def WSHAPE_INTERACTION(
    section: Shape,
    Fy: Yield,
    Cf: Compression,
    Mfx: StrongMoment,
    L: Length,
    Lu: Unsupported | None = None,
    Mfy: WeakMoment = 0.0,
    omega1: Omega1 = 1.0,
    omega2: Omega2 = 1.0,
    units: s.Units = "SI",
) -> list[Line]:
    """The four utilisations of a W shape as a beam-column in a braced frame. A blank Lu is L.

    Class 3 takes the elastic moduli, and 1 in place of 0.85 and β. Class 4 is refused.
    """
    if s16.classify(section, Fy, Cf) == 4:
        raise OutOfRange(Words("section is Class 4 under this load"))
    found = s16.interaction(section, Fy, L, Lu or L, Cf, Mfx, Mfy, omega1, omega2)
    return [Line(label, value) for label, value in found._asdict().items()]


@udf(CATEGORY, Value("Utilisation"), source=BEAM_COLUMN, grade=Grade.UNCONFIRMED, example=("W250x73", 345, 900, 8.4))
def BAY_COLUMN_CHECK(
    section: Shape,
    Fy: Yield,
    Cf: Compression,
    L: Length,
    Lu: Unsupported | None = None,
    share: MomentShare = s16.COLUMN_MOMENT_SHARE,
    worst_class: WorstClass = s16.COLUMN_CLASS,
    units: s.Units = "SI",
) -> float:
    """A W column of a ductile braced bay, with an added moment about whichever axis is the worse. The defaults of
    share and worst_class are unconfirmed: check them against your copy of CSA S16."""
    return s16.bay_column_utilisation(section, Fy, L, Lu or L, Cf, share, worst_class)

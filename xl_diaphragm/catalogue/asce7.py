"""ASCE 7's diaphragm and wall anchorage forces, and a tie checked against both."""

import math
from typing import Annotated

from xl_diaphragm.base import units as u
from xl_diaphragm.base.scalars import Flag, Number
from xl_diaphragm.catalogue import symbols as s
from xl_diaphragm.catalogue.chords import CATEGORY
from xl_diaphragm.catalogue.core.function import Grade
from xl_diaphragm.catalogue.core.registry import udf
from xl_diaphragm.catalogue.core.results import Line, Report, Value
from xl_diaphragm.codes.asce7 import forces as asce7

FORCES = "Diaphragm forces"
ShortPeriod = Annotated[
    float, Number("Design spectral acceleration at short periods", u.ACCELERATION, above=0, below=10)
]
OneSecond = Annotated[float, Number("Design spectral acceleration at 1 s", u.ACCELERATION, above=0, below=10)]
Period = Annotated[float, Number("Period", u.TIME, at_least=0)]
LongPeriod = Annotated[float, Number("Long-period transition; blank if T is below it", u.TIME, at_least=1)]
Importance = Annotated[float, Number("Seismic importance factor", at_least=1, at_most=1.5)]
Mapped = Annotated[float, Number("Mapped spectral acceleration at 1 s", u.ACCELERATION, at_least=0, below=10)]
Response = Annotated[float, Number("Response modification coefficient", at_least=1, at_most=8)]
Overstrength = Annotated[float, Number("Overstrength factor Ω0", at_least=1, at_most=3)]
Coefficient = Annotated[float, Number("ΣFi/Σwi at and above the level: Cs for one storey", at_least=0, below=10)]
RoofWeight = Annotated[float, Number("Weight tributary to the diaphragm", u.FORCE, at_least=0)]
FlexibleSpan = Annotated[
    float, Number("Span of the flexible diaphragm that supports the wall; 0 if it is rigid", u.LENGTH, at_least=0)
]
WallArea = Annotated[float, Number("Tributary wall area, for ASCE 7-22's 5 psf minimum", u.PLAN_AREA, at_least=0)]
WallWeight = Annotated[float, Number("Weight of wall tributary to the anchor", u.FORCE, at_least=0)]


@udf(
    FORCES,
    Value("Spectral acceleration", u.ACCELERATION),
    source="ASCE 7-16 11.4.6",
    grade=Grade.SECONDARY,
    example=(1.0, 0.6, 0.8),
)
def ASCE7_Sa(SDS: ShortPeriod, SD1: OneSecond, T: Period, TL: LongPeriod | None = None) -> float:
    """The two-period design spectrum at a period T."""
    return asce7.Sa(T, SDS, SD1, TL or math.inf)


@udf(FORCES, Value("Cs"), source="ASCE 7-16 12.8.1.1", grade=Grade.SECONDARY, example=(1.0, 0.6, 0.6, 4))
def ASCE7_Cs(
    SDS: ShortPeriod,
    SD1: OneSecond,
    S_1: Mapped,
    R: Response,
    Ie: Importance = 1.0,
    T: Period = 0.0,
    TL: LongPeriod | None = None,
) -> float:
    """Seismic response coefficient, with its cap and floors. Without T it is the short-period value.

    T is used as given: the limit CuTa of 12.8.2 and the exceptions of 11.4.8 for soft sites are the caller's.
    """
    return asce7.Cs(SDS, SD1, S_1, T, R, Ie, TL or math.inf)


@udf(
    FORCES,
    Value("Diaphragm design force", u.FORCE),
    source="ASCE 7-16 12.10.1.1",
    grade=Grade.SECONDARY,
    example=(0.25, 1.0, 7000),
)
def ASCE7_Fpx(
    Cs: Coefficient,
    SDS: ShortPeriod,
    wpx: RoofWeight,
    Ie: Importance = 1.0,
    units: s.Units = "SI",
) -> float:
    """Diaphragm design force Fpx = Cs·wpx, between 0.2 and 0.4 times SDS·Ie·wpx.

    Transfer forces and the increase for irregular buildings are not included.
    """
    return asce7.Fpx(Cs, SDS, Ie, wpx)


@udf(
    FORCES,
    Value("Diaphragm force for the collectors", u.FORCE),
    source="ASCE 7-22 12.10.2.1",
    grade=Grade.SECONDARY,
    example=(0.25, 1.0, 7000, 2),
)
def ASCE7_COLLECTOR_Fpx(
    Cs: Coefficient,
    SDS: ShortPeriod,
    wpx: RoofWeight,
    Omega_0: Overstrength,
    Ie: Importance = 1.0,
    units: s.Units = "SI",
) -> float:
    """The force on a one-storey building's roof for which its collectors are designed: Ω0·Cs·wpx, and at least
    0.2·SDS·Ie·wpx.

    Give 1 for Omega_0 in Seismic Design Category B, or where all the bracing is wood light-frame walls.
    """
    return asce7.collector_Fpx(Cs, SDS, Ie, wpx, Omega_0)


@udf(
    CATEGORY,
    Value("Least depth", u.LENGTH),
    source="ASCE 7-22 12.11.2.2.1",
    grade=Grade.SECONDARY,
    example=(15, 24, 17),
)
def ASCE7_SUBDIAPHRAGM(
    span: Annotated[float, Number("Distance between continuous ties", u.LENGTH, above=0)],
    Fp: Annotated[float, Number("Anchorage force on a unit length of wall", u.UNIT_SHEAR, at_least=0)] = 0.0,
    strength: Annotated[float, Number("The web's design shear strength", u.UNIT_SHEAR, above=0)] | None = None,
    units: s.Units = "SI",
) -> float:
    """The least depth of a subdiaphragm: its span over 2.5 and, given a strength, enough to carry Fp·span/2."""
    return max(span / asce7.SUBDIAPHRAGM_ASPECT, Fp * span / 2 / strength if strength else 0.0)


@udf(
    CATEGORY,
    Value("Weight carried at the roof", u.FORCE),
    source="Statics of a wall pinned at its base",
    grade=Grade.MECHANICS,
    example=(4.8, 9, 2.4, 1),
)
def ASCE7_Wp(
    wall_weight: Annotated[float, Number("Weight of the wall per unit area", u.PRESSURE, at_least=0)],
    h: s.Height,
    width: Annotated[float, Number("Length of wall, such as the anchor spacing", u.LENGTH, above=0)],
    parapet: Annotated[float, Number("Height of the wall above the roof", u.LENGTH, at_least=0)] = 0.0,
    units: s.Units = "SI",
) -> float:
    """Weight of a length of wall that is tributary to the roof, parapet included: w·width·(h + parapet)²/2h."""
    return wall_weight * width * asce7.tributary_height(h, parapet)


@udf(CATEGORY, Value("ka"), source="ASCE 7-16 12.11.2.1", grade=Grade.SECONDARY, example=(24,))
def ASCE7_ka(Lf: FlexibleSpan, units: s.Units = "SI") -> float:
    """Amplification of the anchorage force for diaphragm flexibility: 1 + Lf/(100 ft), at most 2."""
    return asce7.ka(Lf)


@udf(
    CATEGORY,
    Value("Anchorage force", u.FORCE),
    source="ASCE 7-16 12.11.2.1",
    grade=Grade.SECONDARY,
    example=(1.0, 64, 60),
)
def ASCE7_Fp(
    SDS: ShortPeriod,
    Wp: WallWeight,
    Lf: FlexibleSpan,
    Ie: Importance = 1.0,
    wall_area: WallArea = 0.0,
    units: s.Units = "SI",
) -> float:
    """Wall anchorage force Fp = 0.4·SDS·ka·Ie·Wp, at least 0.2·ka·Ie·Wp. The 1.4 on steel parts is not included."""
    return asce7.anchorage_force(SDS, Ie, Wp, Lf, wall_area)


@udf(CATEGORY, Value("Factor"), source="ASCE 7-16 12.11.2.2.2", grade=Grade.SECONDARY, example=(True,))
def ASCE7_STEEL_FACTOR(steel: Annotated[bool, Flag("TRUE for steel parts in categories C to F")] = True) -> float:
    """The factor on the anchorage force for steel parts other than anchor bolts and reinforcing bars: 1.4, or else
    1."""
    return asce7.STEEL_FACTOR if steel else 1.0


@udf(
    CATEGORY,
    Value("Out-of-plane force", u.FORCE),
    source="ASCE 7-16 12.11.1",
    grade=Grade.SECONDARY,
    example=(1.0, 115),
)
def ASCE7_WALL_FORCE(
    SDS: ShortPeriod,
    W: Annotated[float, Number("Weight of the wall", u.FORCE, at_least=0)],
    Ie: Importance = 1.0,
    units: s.Units = "SI",
) -> float:
    """Out-of-plane force on a structural wall itself: 0.4·SDS·Ie·W, at least 0.1W."""
    return asce7.wall_force(SDS, Ie, W)


@udf(
    CATEGORY,
    Report("as_chord, as_anchorage, demand, governing, utilisation"),
    source="Lawson and Yarber; ASCE 7-16 12.11.2.2",
    grade=Grade.SECONDARY,
    example=(120, 51, 180),
)
def ASCE7_TIE_CHECK(
    F_chord: Annotated[float, Number("The tie's chord force under Fpx", u.FORCE)],
    Fp: Annotated[float, Number("The tie's wall anchorage force, without the 1.4", u.FORCE, at_least=0)],
    resistance: Annotated[float, Number("Design strength of the tie and its splices", u.FORCE, above=0)],
    steel: Annotated[bool, Flag("TRUE to multiply Fp by 1.4, for steel parts in categories C to F")] = True,
    orthogonal: Annotated[
        float, Number("Share of the other direction's force to add, such as 0.3", at_least=0, at_most=1)
    ] = 0.0,
    units: s.Units = "SI",
) -> list[Line]:
    """A continuous tie checked both as a collective chord and as wall anchorage.

    The two forces come from shaking in different directions, so by default the larger governs alone.
    """
    chord, anchorage = asce7.tie_demands(F_chord, Fp, steel, orthogonal)
    demand = max(chord, anchorage)
    return [
        Line("as_chord", chord, u.FORCE),
        Line("as_anchorage", anchorage, u.FORCE),
        Line("demand", demand, u.FORCE),
        Line("governing", "chord" if chord > anchorage else "anchorage"),
        Line("utilisation", demand / resistance),
    ]

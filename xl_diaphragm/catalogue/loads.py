"""The National Building Code of Canada: load factors, snow, and wind on a low building."""

from typing import Annotated

from xl_diaphragm.base import units as u
from xl_diaphragm.base.errors import BadArgument
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.scalars import Choice, Flag, Number
from xl_diaphragm.catalogue import nbcc_symbols as n
from xl_diaphragm.catalogue import symbols as s
from xl_diaphragm.catalogue.core.function import Grade
from xl_diaphragm.catalogue.core.registry import udf
from xl_diaphragm.catalogue.core.results import Value
from xl_diaphragm.codes.nbcc import loads as nbcc_loads
from xl_diaphragm.codes.nbcc import wind as nbcc_wind

CATEGORY = "Snow and wind"
PRESSURES, LOW_BUILDINGS, STATICS = "NBC 4.1.7.3", "NBC 4.1.7.6", "Statics of a simple span"
TERRAIN = Choice("Terrain upwind", (Words("open"), Words("rough")), {"découvert": "open"})
OPENINGS = Choice(
    "The building's openings: small and uniform, uneven, or large and left open",
    (Words("uniform"), Words("uneven"), Words("large")),
)
EXPOSURE = Number("Wind exposure factor for snow", at_least=0.5, at_most=1)
TOPOGRAPHY = Number("Topographic factor; 1 on level ground", at_least=1, at_most=5)
Terrain = Annotated[str, TERRAIN]
Topography = Annotated[float, TOPOGRAPHY]
GroundSnow = Annotated[float, Number("Ground snow load, 1 in 50 years", u.PRESSURE, at_least=0)]
VelocityPressure = Annotated[float, Number("Reference velocity pressure, 1 in 50 years", u.PRESSURE, above=0)]
Parapet = Annotated[float, Number("Height of the parapet above the roof", u.LENGTH, at_least=0)]
LineLoad = Annotated[float, Number("Wind load on the roof outside the end zone", u.UNIT_SHEAR, above=0)]
EndLoad = Annotated[float, Number("Wind load on the roof in the end zone", u.UNIT_SHEAR, above=0)]
EndZone = Annotated[float, Number("Length of the end zone", u.LENGTH, above=0)]
SPAN = (2.373, 3.559, 6.72, 74.4)


@udf(CATEGORY, Value("Load factor"), source="NBC Table 4.1.3.2.-A", grade=Grade.CONFIRMED, example=(4, "W"))
def NBCC_LOAD_FACTOR(
    combination: Annotated[int, Choice("Case of the table", (1, 2, 3, 4, 5))],
    load: Annotated[str, Choice("Load", nbcc_loads.LOADS, {"D favorable": "D resisting"})],
) -> float:
    """The factor on a load in one of the five combinations for strength. "D resisting" is dead load that resists
    uplift, sliding or overturning.

    Cases 2 to 4 take one companion load at a time, or none. Cranes and storage areas are not covered.
    """
    return nbcc_loads.load_factor(combination, load)


@udf(CATEGORY, Value("Is"), source="NBC 4.1.6.2", grade=Grade.CONFIRMED, example=("high",))
def NBCC_SNOW_Is(importance: n.Importance = "normal") -> float:
    """The importance factor on snow, for strength."""
    return nbcc_loads.importance_factor(importance)


@udf(CATEGORY, Value("Cb"), source="NBC 4.1.6.2", grade=Grade.CONFIRMED, example=(1.8, 150, 90, 8.4))
def NBCC_SNOW_Cb(
    Ss: GroundSnow, L: s.Span, B: s.Depth, hn: s.Height, Cw: Annotated[float, EXPOSURE] = 1.0, units: s.Units = "SI"
) -> float:
    """The basic roof snow load factor: 0.8, rising for a roof that is very large or very low."""
    return nbcc_loads.basic_roof_factor(Ss, L, B, hn, Cw)


@udf(
    CATEGORY,
    Value("Snow load", u.PRESSURE),
    source="NBC 4.1.6.2",
    grade=Grade.CONFIRMED,
    example=(1.8, 0.2, 74.4, 49.6, 8.4),
)
def NBCC_SNOW(
    Ss: GroundSnow,
    Sr: Annotated[float, Number("Associated rain load", u.PRESSURE, at_least=0)],
    L: s.Span,
    B: s.Depth,
    hn: s.Height,
    importance: n.Importance = "normal",
    Cw: Annotated[float, EXPOSURE] = 1.0,
    units: s.Units = "SI",
) -> float:
    """Uniform snow load on a flat roof, for strength: Is (Ss Cb Cw + Sr). Drifts and partial loading are not covered.

    Do not give it the values of NBC 2025, which are for 1 in 1,000 years.
    """
    return nbcc_loads.snow_load(Ss, Sr, L, B, hn, importance, Cw)


@udf(CATEGORY, Value("Snow load", u.PRESSURE), source="NBC 4.1.6.5.(3)", grade=Grade.SECONDARY, example=(1.64, 1.2))
def NBCC_SNOW_PARAPET(
    S: Annotated[float, Number("Uniform snow load on the roof", u.PRESSURE, at_least=0)],
    parapet: Parapet,
    importance: n.Importance = "normal",
    Ss: GroundSnow | None = None,
    Sr: Annotated[float, Number("Associated rain load", u.PRESSURE, at_least=0)] | None = None,
    units: s.Units = "SI",
) -> float:
    """An upper bound on the snow load against a parapet: Is (0.67 γ h + Sr), and at least S.

    A blank Ss takes the heaviest snow, and a blank Sr the most rain, that the code allows for.
    """
    return nbcc_loads.drift_peak(S, parapet, importance, Ss, Sr)


@udf(CATEGORY, Value("Ce"), source=PRESSURES, grade=Grade.CONFIRMED, example=(8.4,))
def NBCC_WIND_Ce(hn: s.Height, terrain: Terrain = "open", units: s.Units = "SI") -> float:
    """The exposure factor at the roof of a low building, whose height is taken as at least 6 m."""
    return nbcc_wind.exposure_factor(hn, terrain)


@udf(CATEGORY, Value("Pressure", u.PRESSURE), source=PRESSURES, grade=Grade.CONFIRMED, example=(0.45, 8.4))
def NBCC_WIND_PRESSURE(
    q: VelocityPressure,
    hn: s.Height,
    terrain: Terrain = "open",
    importance: n.Importance = "normal",
    Ct: Topography = 1.0,
    service: Annotated[bool, Flag("TRUE for deflections, where Iw is 0.75 at any importance")] = False,
    units: s.Units = "SI",
) -> float:
    """Iw q Ce Ct, unfactored. Multiply it by CgCp for the pressure on a surface.

    Do not give it the q of NBC 2025, which is for 1 in 500 years.
    """
    if service:
        return nbcc_wind.SERVICE_IMPORTANCE * nbcc_wind.reference_pressure(q, hn, terrain, "normal", Ct)
    return nbcc_wind.reference_pressure(q, hn, terrain, importance, Ct)


@udf(CATEGORY, Value("Pressure", u.PRESSURE), source=PRESSURES, grade=Grade.CONFIRMED, example=(0.45, 8.4))
def NBCC_WIND_INTERNAL(
    q: VelocityPressure,
    hn: s.Height,
    openings: Annotated[str, OPENINGS] = "uneven",
    terrain: Terrain = "open",
    importance: n.Importance = "normal",
    Ct: Topography = 1.0,
    units: s.Units = "SI",
    suction: Annotated[bool, Flag("TRUE for the largest suction, as a positive number")] = False,
) -> float:
    """The largest outward internal pressure, unfactored, with Cgi = 2 and Cpi = 0, 0.3 or 0.7. It adds to uplift.

    The suction has Cpi = 0.15, 0.45 or 0.7.
    """
    return nbcc_wind.internal_pressure(q, hn, openings, terrain, importance, Ct, suction)


@udf(CATEGORY, Value("z", u.LENGTH), source=LOW_BUILDINGS, grade=Grade.CONFIRMED, example=(74.4, 49.6, 8.4))
def NBCC_WIND_z(L: s.Span, B: s.Depth, hn: s.Height, units: s.Units = "SI") -> float:
    """The width of the roof's edge and corner zones."""
    return nbcc_wind.edge_width(L, B, hn)


@udf(CATEGORY, Value("y", u.LENGTH), source=LOW_BUILDINGS, grade=Grade.CONFIRMED, example=(3.36,))
def NBCC_WIND_y(
    z: Annotated[float, Number("Width of the edge zone", u.LENGTH, above=0)], units: s.Units = "SI"
) -> float:
    """The length of the end zone: the larger of 6 m and 2z."""
    return nbcc_wind.end_zone_width(z)


@udf(CATEGORY, Value("CgCp"), source="NBC Table 4.1.7.6", grade=Grade.CONFIRMED, example=("2E",))
def NBCC_WIND_CgCp(
    surface: Annotated[str, Choice("Surface of the table", nbcc_wind.SURFACES)],
    load_case: Annotated[str, Choice("Across the ridge, or along it", ("A", "B"))] = "A",
    slope: Annotated[float, Number("Slope of the roof, in degrees", at_least=0, at_most=45)] = 0.0,
) -> float:
    """The external coefficient for the main system of a low building, positive toward the surface."""
    return nbcc_wind.main_coefficient(surface, load_case, slope)


@udf(CATEGORY, Value("CgCp"), source="NBC Figures 4.1.7.6.-B and -C", grade=Grade.CONFIRMED, example=("corner", 3))
def NBCC_WIND_CLADDING(
    zone: Annotated[
        str,
        Choice(
            "Zone of the roof or wall",
            nbcc_wind.CLADDING_ZONES,
            {"toit": "roof", "rive": "edge", "coin": "corner", "mur": "wall", "extrémité de mur": "wall end"},
        ),
    ],
    area: Annotated[float, Number("Tributary area; blank for 1 m² or less", u.PLAN_AREA, above=0)] = 1.0,
    parapet: Parapet = 0.0,
    units: s.Units = "SI",
) -> float:
    """The coefficient for deck, cladding and their fasteners, on a roof of up to 7° with no overhang. It is outward,
    and so negative, unless the zone says inward. The values were read from the code's graphs."""
    return nbcc_wind.cladding_coefficient(zone, area, parapet)


@udf(
    CATEGORY,
    Value("Load on the roof", u.UNIT_SHEAR),
    source="NBC 4.1.7.5 and 4.1.7.6",
    grade=Grade.CONFIRMED,
    example=(0.4346, 8.4),
)
def NBCC_WIND_LINE(
    p: Annotated[float, Number("Iw q Ce Ct, from NBCC_WIND_PRESSURE", u.PRESSURE, above=0)],
    hn: s.Height,
    parapet: Parapet = 0.0,
    end_zone: Annotated[bool, Flag("TRUE in the end zone")] = False,
    units: s.Units = "SI",
) -> float:
    """The load that the windward and leeward walls and their parapets put on a flat roof, for each unit of its span.

    The walls are pinned at the base and the roof. Internal pressure cancels.
    """
    return nbcc_wind.roof_line_load(p, hn, parapet, end_zone)


@udf(CATEGORY, Value("Shear", u.FORCE), source=STATICS, grade=Grade.MECHANICS, example=SPAN)
def NBCC_WIND_SHEAR(
    w: LineLoad,
    w_end: EndLoad,
    y: EndZone,
    L: s.Span,
    x: Annotated[float, Number("Distance from a wall", u.LENGTH, at_least=0)] = 0.0,
    units: s.Units = "SI",
) -> float:
    """The roof's shear at x, with the end zone at whichever end is the worse. At x = 0 it is the force on the more
    loaded wall."""
    if x > L * (1 + 1e-9):
        raise BadArgument("x", x, Words("at most L"))
    return nbcc_wind.span_shear(w, w_end, y, L, x)


@udf(CATEGORY, Value("Moment", u.MOMENT), source=STATICS, grade=Grade.MECHANICS, example=SPAN)
def NBCC_WIND_MOMENT(w: LineLoad, w_end: EndLoad, y: EndZone, L: s.Span, units: s.Units = "SI") -> float:
    """The roof's largest moment, with the end zone at one end."""
    return nbcc_wind.span_moment(w, w_end, y, L)


@udf(CATEGORY, Value("Utilisation"), source="NBC 4.1.7.6", grade=Grade.CONFIRMED, example=(74.4, 49.6, 8.4))
def NBCC_WIND_LOW_CHECK(L: s.Span, B: s.Depth, hn: s.Height, units: s.Units = "SI") -> float:
    """The height divided by the lesser of 20 m and the smaller plan dimension. Above 1, the
    coefficients for low buildings do not apply."""
    return hn / min(20.0, L, B)

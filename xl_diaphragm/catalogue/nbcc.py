"""The National Building Code of Canada: period, weight and base shear."""

from functools import lru_cache
from typing import Annotated

from xl_diaphragm.base import units as u
from xl_diaphragm.base.errors import BadArgument, OutOfRange
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.scalars import Flag, Number
from xl_diaphragm.catalogue import nbcc_symbols as n
from xl_diaphragm.catalogue import symbols as s
from xl_diaphragm.catalogue.core.function import Grade
from xl_diaphragm.catalogue.core.registry import udf
from xl_diaphragm.catalogue.core.results import Value
from xl_diaphragm.catalogue.hazard.kinds import BLANK_EDITION, typed
from xl_diaphragm.codes.hazard import SiteHazard
from xl_diaphragm.codes.nbcc import seismic as nbcc
from xl_diaphragm.codes.nbcc.site import canadian_hazard
from xl_diaphragm.codes.s16 import members as s16

CATEGORY = "NBCC"
SHEAR = "NBCC 4.1.8.11.(2)"
EXAMPLE = (s.EXAMPLE_SPECTRUM, 0.61, 6997, 3, 1.3)
DesignPeriod = Annotated[float, Number("Design period", u.TIME, above=0)]
DeadLoad = Annotated[float, Number("Roof dead load", u.PRESSURE, above=0)]
SnowLoad = Annotated[float, Number("Roof snow load, in full", u.PRESSURE, at_least=0)]
WallWeight = Annotated[float, Number("Wall weight that moves with the roof", u.FORCE, at_least=0)]
Stability = Annotated[float, Number("Stability coefficient", at_least=0)]
ClassF = Annotated[bool, Flag("TRUE on site class F, where the cap does not apply")]
RdRoCap = Annotated[float, n.RDRO_CAP]
ShortestSpan = Annotated[float, Number("Shortest length of roof between adjacent bracing lines", u.LENGTH, above=0)]


@lru_cache(maxsize=16, typed=True)  # selection asks for one site's base shear thousands of times
def _procedure(
    spectrum: tuple[SiteHazard, ...], sfrs: str, edition: int, interpolation: str
) -> tuple[nbcc.StaticProcedure, bool]:
    """The static procedure in the table's own edition, and whether the table says that its site is of class F."""
    hazard, edition = canadian_hazard("spectrum", spectrum, typed(edition))
    return nbcc.StaticProcedure(
        spectrum=hazard.spectrum, sfrs=sfrs, edition=edition, interpolation=interpolation
    ), hazard.site_class == "F"


@udf(CATEGORY, Value("Period", u.TIME), source="NBCC 4.1.8.11.(4)", grade=Grade.CONFIRMED, example=(8.4, 74.4))
def NBCC_Ta(
    hn: s.Height,
    L: ShortestSpan,
    sfrs: n.PeriodSystem = "steel",
    T1: n.ComputedPeriod | None = None,
    units: s.Units = "SI",
) -> float:
    """Empirical period of a one-storey building with a steel deck or wood roof; given T1, the design period, which is
    T1 but at most 1.5 times the empirical period.

    Steel frames: 0.035 hn + 0.004 L. Shear walls: 0.05 hn^0.75 + 0.004 L. Both take metres, so feet are converted.
    """
    return nbcc.empirical_period(hn, L, sfrs) if T1 is None else nbcc.design_period(hn, L, T1, sfrs)


@udf(
    CATEGORY,
    Value("Seismic weight", u.FORCE),
    source="Tremblay and Rogers §2.1",
    grade=Grade.CONFIRMED,
    example=(1.0, 1.64, 74.4, 49.6, 1794),
)
def NBCC_W(
    dead_load: DeadLoad, snow_load: SnowLoad, L: s.Span, B: s.Depth, W_walls: WallWeight = 0.0, units: s.Units = "SI"
) -> float:
    """The roof's dead load and a quarter of its snow, plus the walls' share. Without walls it is ΣCf."""
    return nbcc.seismic_weight(dead_load, snow_load, L, B, W_walls)


@udf(
    CATEGORY, Value("Mv"), source="NBCC Table 4.1.8.11", grade=Grade.CONFIRMED, example=(s.EXAMPLE_SPECTRUM, 3, "wall")
)
def NBCC_Mv(
    spectrum: n.CodeSpectrum,
    Ta: DesignPeriod,
    sfrs: n.ShearSystem = "steel",
    edition: n.Edition = BLANK_EDITION,
    interpolation: n.Interpolation = "linear",
) -> float:
    """The higher-mode factor: what multiplies S(Ta) in the base shear.

    Between the table's periods the product S Mv is interpolated; with the log-log option, Mv itself. Past 2 s, or 4 s
    for walls, it keeps its value there.
    """
    procedure, _ = _procedure(spectrum, sfrs, edition, interpolation)
    return procedure.Mv(Ta)


@udf(CATEGORY, Value("Base shear", u.FORCE), source=SHEAR, grade=Grade.CONFIRMED, example=EXAMPLE)
def NBCC_V(
    spectrum: n.CodeSpectrum,
    Ta: DesignPeriod,
    W: s.Weight,
    Rd: s.DuctilityFactor,
    Ro: n.OverstrengthFactor,
    IE: n.ImportanceFactor = 1.0,
    sfrs: n.ShearSystem = "steel",
    edition: n.Edition = BLANK_EDITION,
    units: s.Units = "SI",
    interpolation: n.Interpolation = "linear",
    class_F: ClassF = False,
) -> float:
    """Base shear S(Ta) Mv IE W/(Rd Ro), with its floor and, where Rd is 1.5 or more, its cap.

    The spectrum must already hold the site's effect, as that of NBCC_SPECTRUM does. A spectrum that stops short of 5 s
    serves wherever the answer does not depend on S(5.0). A table that states its edition supplies a blank edition.
    """
    procedure, stated_F = _procedure(spectrum, sfrs, edition, interpolation)
    return procedure.base_shear(Ta, W, Rd, Ro, IE, class_F or stated_F)


@udf(
    CATEGORY,
    Value("Least base shear", u.FORCE),
    source=SHEAR,
    grade=Grade.CONFIRMED,
    example=(s.EXAMPLE_SPECTRUM, 6997, 3, 1.3),
)
def NBCC_V_FLOOR(
    spectrum: n.CodeSpectrum,
    W: s.Weight,
    Rd: s.DuctilityFactor,
    Ro: n.OverstrengthFactor,
    IE: n.ImportanceFactor = 1.0,
    sfrs: n.ShearSystem = "steel",
    edition: n.Edition = BLANK_EDITION,
    units: s.Units = "SI",
    interpolation: n.Interpolation = "linear",
) -> float:
    """The floor on the base shear: its value at 2 s, or at 4 s for walls."""
    procedure, _ = _procedure(spectrum, sfrs, edition, interpolation)
    return procedure.floor * IE * W / (Rd * Ro)


@udf(
    CATEGORY,
    Value("Most that the base shear need be", u.FORCE),
    source=SHEAR,
    grade=Grade.CONFIRMED,
    example=(s.EXAMPLE_SPECTRUM, 6997, 3, 1.3),
)
def NBCC_V_CAP(
    spectrum: n.CodeSpectrum,
    W: s.Weight,
    Rd: s.DuctilityFactor,
    Ro: n.OverstrengthFactor,
    IE: n.ImportanceFactor = 1.0,
    units: s.Units = "SI",
) -> float:
    """The cap on the base shear, from the larger of 2/3 S(0.2) and S(0.5). It is not for site class F."""
    if not nbcc.cap_applies(Rd):
        raise BadArgument("Rd", Rd, Words("at least 1.5 for the cap to apply"))
    hazard, _ = canadian_hazard("spectrum", spectrum, None)
    if hazard.site_class == "F":
        raise OutOfRange(Words("spectrum is for {}, where the cap does not apply").format(hazard.site))
    return nbcc.StaticProcedure(hazard.spectrum).cap * IE * W / (Rd * Ro)


@udf(
    CATEGORY,
    Value("Force for deflections", u.FORCE),
    source="Tremblay and Rogers §2.1",
    grade=Grade.CONFIRMED,
    example=(s.EXAMPLE_SPECTRUM, 1.02, 6997, 3, 1.3),
)
def NBCC_V_DELTA(
    spectrum: n.CodeSpectrum,
    T1: n.ComputedPeriod,
    W: s.Weight,
    Rd: s.DuctilityFactor,
    Ro: n.OverstrengthFactor,
    IE: n.ImportanceFactor = 1.0,
    sfrs: n.ShearSystem = "steel",
    edition: n.Edition = BLANK_EDITION,
    units: s.Units = "SI",
    interpolation: n.Interpolation = "linear",
    class_F: ClassF = False,
) -> float:
    """VΔ, the force for deflections: the base shear at the computed period, taken as at most 2 s, or 4 s for walls.

    NBCC 4.1.8.11.(3)(d)(v) lifts the period's cap for deflections. That it also lifts the cap of Sentence (4) is
    Tremblay and Rogers' reading.
    """
    procedure, stated_F = _procedure(spectrum, sfrs, edition, interpolation)
    return procedure.drift_force(T1, W, Rd, Ro, IE, class_F or stated_F)


@udf(
    CATEGORY, Value("Notional load", u.FORCE), source="Tremblay and Rogers §2.2", grade=Grade.CONFIRMED, example=(5203,)
)
def NBCC_NOTIONAL(Cf: n.GravityLoad, units: s.Units = "SI") -> float:
    """CSA S16's notional lateral load, 0.5% of the gravity load."""
    return s16.notional_load(Cf)


@udf(
    CATEGORY,
    Value("Force on one end wall", u.FORCE),
    source="Tremblay and Rogers §2.1 and §2.2",
    grade=Grade.CONFIRMED,
    example=(1221, 26, 0.022),
)
def NBCC_WALL_FORCE(
    V: n.BaseShear,
    N: n.NotionalLoad = 0.0,
    theta: Stability = 0.0,
    eccentricity: n.Eccentricity = nbcc.ECCENTRICITY,
    units: s.Units = "SI",
) -> float:
    """Force on one of two equal end walls with accidental torsion: 0.55 V + 0.5 N, times 1 + θ once θ reaches 0.10.

    The eccentricity of 0.05 is Tremblay and Rogers' for a flexible roof. Article 4.1.8.11 itself has 0.10.
    """
    return nbcc.wall_force(V, N, theta, eccentricity)


@udf(
    CATEGORY,
    Value("Limit on the capacity-design base shear", u.FORCE),
    source="NBCC 4.1.8.15.(8)",
    grade=Grade.CONFIRMED,
    example=(1221, 3, 1.3),
)
def NBCC_Vu_CAP(
    V: n.BaseShear,
    Rd: s.DuctilityFactor,
    Ro: n.OverstrengthFactor,
    RdRo_cap: RdRoCap = s16.CAPACITY_RDRO,
    units: s.Units = "SI",
) -> float:
    """Vu,1.3: the base shear for RdRo = 1.3, which the forces of capacity design need not exceed."""
    return s16.capacity_limit(V, Rd, Ro, RdRo_cap)

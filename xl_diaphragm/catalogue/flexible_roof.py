"""What a flexible roof does to a Canadian design: period, drift, demand on the bracing and stability."""

from typing import Annotated

from xl_diaphragm.base import units as u
from xl_diaphragm.base.errors import WrongKind
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.scalars import Number
from xl_diaphragm.catalogue import nbcc_symbols as n
from xl_diaphragm.catalogue import symbols as s
from xl_diaphragm.catalogue.core.function import Grade
from xl_diaphragm.catalogue.core.registry import udf
from xl_diaphragm.catalogue.core.results import Value
from xl_diaphragm.codes.nbcc import seismic as nbcc
from xl_diaphragm.codes.papers import tremblay_rogers as tr

CATEGORY = "NBCC"
FLEXIBLE, DRIFT = "NBCC 4.1.8.15.(4)", "NBCC 4.1.8.13"
BracingDrift = Annotated[float, Number("Elastic drift of the bracing under VΔ", u.DEFLECTION, above=0)]
RoofDeflection = Annotated[float, Number("Elastic deflection of the diaphragm under VΔ", u.DEFLECTION, at_least=0)]
BracingDemand = Annotated[float, Number("Drift of the bracing with inelastic response", u.DEFLECTION, at_least=0)]
TotalDrift = Annotated[float, Number("Total drift with inelastic response", u.DEFLECTION, at_least=0)]


@udf(
    "Deflection and period",
    Value("Period", u.TIME),
    source="Tremblay and Rogers Eq. 3",
    grade=Grade.CONFIRMED,
    example=(6997, 122.8, 0.76),
)
def DIAPH_T1(W: s.Weight, K_B: s.BracingStiffness, ratio: s.Ratio, units: s.Units = "SI") -> float:
    """Fundamental period of a one-storey building whose flexible roof spans between two equal end walls.

    The ratio is that under a uniform load.
    """
    return tr.fundamental_period(W, K_B, ratio)


@udf(
    CATEGORY,
    Value("Reduced ductility-related factor"),
    source="Tremblay and Rogers Eq. 5",
    grade=Grade.CONFIRMED,
    example=(3, 0.76),
)
def RDR(
    Rd: s.DuctilityFactor,
    ratio: s.Ratio,
    overstrength: n.Overstrength | None = None,
    Ro: n.OverstrengthFactor | None = None,
) -> float:
    """Reduced Rd that keeps the ductility demand on the bracing at Rd under a flexible roof. Given the actual
    overstrength and Ro, it is scaled by their quotient, up to Rd."""
    if overstrength is None:
        return tr.reduced_Rd(Rd, ratio)
    if Ro is None:
        raise WrongKind(Words("Ro is blank; it is required when overstrength is given"))
    return tr.reduced_Rd(Rd, ratio, overstrength / Ro)


@udf(CATEGORY, Value("Total drift", u.DEFLECTION), source=DRIFT, grade=Grade.CONFIRMED, example=(10.0, 7.6, 3, 1.3))
def NBCC_DRIFT(
    delta_B: BracingDrift,
    delta_D: RoofDeflection,
    Rd: s.DuctilityFactor,
    Ro: n.OverstrengthFactor,
    IE: n.ImportanceFactor = 1.0,
    eccentricity: n.Eccentricity = 0.0,
    units: s.Units = "SI",
) -> float:
    """Δ_T, the drift with inelastic response: (Δ_B + Δ_D) Rd Ro/IE. Given an eccentricity, the largest drift along the
    span with accidental torsion."""
    return nbcc.total_drift(delta_B, delta_D, Rd, Ro, IE, eccentricity)


@udf(CATEGORY, Value("Drift limit", u.DEFLECTION), source=DRIFT, grade=Grade.CONFIRMED, example=(8.4,))
def NBCC_DRIFT_LIMIT(hn: s.Height, importance: n.Importance = "normal", units: s.Units = "SI") -> float:
    """The limit on drift: 1% of the height for post-disaster buildings, 2% for high importance and otherwise 2.5%."""
    return nbcc.DRIFT_LIMITS[importance] * hn


@udf(CATEGORY, Value("TRUE or FALSE"), source=FLEXIBLE, grade=Grade.CONFIRMED, example=(3, 0.76))
def NBCC_FLEXIBLE(Rd: s.DuctilityFactor, ratio: s.Ratio) -> bool:
    """Whether the rules for flexible diaphragms apply: Rd above 1.5 and Δ_D/Δ_B above 0.5."""
    return nbcc.flexible_rules_apply(Rd, ratio)


@udf(CATEGORY, Value("Multiplier"), source=FLEXIBLE, grade=Grade.CONFIRMED, example=(3, 0.76))
def NBCC_MULTIPLIER(Rd: s.DuctilityFactor, ratio: s.Ratio) -> float:
    """The multiplier on the bracing's forces, Rd (1 + ratio)/(Rd + ratio); 1 where the rules for flexible diaphragms
    do not apply."""
    return nbcc.force_multiplier(Rd, ratio)


@udf(
    CATEGORY,
    Value("Drift of the bracing", u.DEFLECTION),
    source="Tremblay and Rogers Eq. 4",
    grade=Grade.CONFIRMED,
    example=(10.0, 7.6, 3, 1.3, 3.17),
)
def NBCC_DELTA_BA(
    delta_B: BracingDrift,
    delta_D: RoofDeflection,
    Rd: s.DuctilityFactor,
    Ro: n.OverstrengthFactor,
    overstrength: n.Overstrength | None = None,
    units: s.Units = "SI",
) -> float:
    """Δ_B,a, the drift that the bracing must take: Rd Ro (Δ_B + Δ_D) − Ro Δ_D. The actual overstrength, if given,
    replaces the last Ro.

    It is Rd Ro Δ_B where the overstrength exceeds Rd Ro, and where the rules for flexible diaphragms do not apply. As
    in NBCC 4.1.8.15.(4), it is not divided by IE.
    """
    return tr.bracing_demand(delta_B, delta_D, Rd, Ro, overstrength)


@udf(
    CATEGORY,
    Value("Stability coefficient"),
    source="Tremblay and Rogers Eq. 6",
    grade=Grade.CONFIRMED,
    example=(5203, 44, 68, 1221, 26, 8.4, 1.3),
)
def NBCC_THETA(
    Cf: n.GravityLoad,
    delta_Ba: BracingDemand,
    delta_T: TotalDrift,
    V: n.BaseShear,
    N: n.NotionalLoad,
    hn: s.Height,
    Ro: n.OverstrengthFactor,
    units: s.Units = "SI",
) -> float:
    """The stability coefficient θ. Below 0.10, P-delta may be ignored."""
    return tr.stability_coefficient(Cf, delta_Ba, delta_T, V, N, hn, Ro)

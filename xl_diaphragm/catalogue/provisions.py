"""The National Building Code of Canada: where the static method may be used, wall anchorage, and elastic
performance."""

from typing import Annotated

from xl_diaphragm.base import units as u
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.scalars import Choice, Number, Whole
from xl_diaphragm.catalogue import nbcc_symbols as n
from xl_diaphragm.catalogue import symbols as s
from xl_diaphragm.catalogue.core.function import Grade
from xl_diaphragm.catalogue.core.registry import udf
from xl_diaphragm.catalogue.core.results import Value
from xl_diaphragm.codes.nbcc import provisions as code

CATEGORY = "NBCC"
PARTS, ELASTIC = "NBC 4.1.8.18", "NBC 4.1.8.23"
IRREGULARITY = Choice(
    "Structural irregularity: minor is type 2, 3, 4, 5, 6 or 8",
    (Words("none"), Words("minor"), Words("other")),
)
PART = Choice(
    "The part, or the kind of its connection",
    (
        Words("wall"),
        Words("parapet"),
        Words("veneer tie"),
        Words("shallow anchor"),
        Words("non-ductile"),
        Words("hung panel"),
    ),
)
Category = Annotated[int, Whole("Seismic category, from NBCC_CATEGORY", at_least=1, at_most=5)]


@udf(CATEGORY, Value("Utilisation"), source="NBC 4.1.8.7", grade=Grade.CONFIRMED, example=(4, 8.4, 0.61))
def NBCC_STATIC_CHECK(
    category: Category,
    hn: s.Height,
    Ta: Annotated[float, Number("Design period", u.TIME, above=0)],
    irregularity: Annotated[str, IRREGULARITY] = "none",
    units: s.Units = "SI",
) -> float | str:
    """The height or the period over its limit for the equivalent static force procedure, which is permitted at 1 or
    less. Categories 1 and 2 have no limit, and give "n/a".

    The limits are 60 m and 2 s for a regular building, and 20 m and 0.5 s with a minor irregularity. Any other
    irregularity gives 99. Check the period of each direction.
    """
    return "n/a" if category <= 2 else code.static_method_utilisation(hn, Ta, irregularity)


@udf(CATEGORY, Value("Sp"), source=PARTS, grade=Grade.CONFIRMED, example=("shallow anchor",))
def NBCC_Sp(
    part: Annotated[str, PART],
    height_ratio: Annotated[float, Number("hx/hn: 1 at the roof", at_least=0, at_most=1)] = 1.0,
) -> float:
    """The horizontal force factor of a part, Cp Ar Ax/Rp, from 0.7 to 4.

    A shallow anchor is embedded less than 8 diameters. Adhesive and power-actuated connections are non-ductile. A hung
    panel is one on the building's side above the first level, on a connection whose body is not ductile.
    """
    return code.part_factor(part, height_ratio)


@udf(CATEGORY, Value("Vp", u.UNIT_SHEAR), source=PARTS, grade=Grade.CONFIRMED, example=(0.846, 17.07, 2))
def NBCC_Vp(
    S_short: Annotated[
        float, Number("S(0.2), which stands for 2015's Fa Sa(0.2)", u.ACCELERATION, above=0, at_most=10)
    ],
    Wp: Annotated[
        float, Number("Weight of wall that the roof holds, for each unit of length", u.UNIT_SHEAR, at_least=0)
    ],
    Sp: Annotated[float, Number("From NBCC_Sp", at_least=0.7, at_most=4)],
    IE: n.ImportanceFactor = 1.0,
    units: s.Units = "SI",
) -> float:
    """The seismic force on a wall's anchorage, for each unit of its length: 0.3 S(0.2) IE Sp Wp."""
    return code.part_force(S_short, IE, Sp, Wp)


@udf(CATEGORY, Value("% in 50 years, or 0"), source=ELASTIC, grade=Grade.CONFIRMED, example=("high", 3, 2020))
def NBCC_ELASTIC_HAZARD(importance: n.Importance, category: Category, edition: n.Edition = 2015) -> float:
    """The hazard under which NBC 2020 keeps a post-disaster or high importance building elastic: 5 or 10% in 50 years.
    It is 0 where the Article does not ask for that."""
    return code.elastic_probability(importance, category, edition)


@udf(CATEGORY, Value("Base shear", u.FORCE), source=ELASTIC, grade=Grade.CONFIRMED, example=(700, 3, 1.3))
def NBCC_ELASTIC_V(V: n.BaseShear, Rd: s.DuctilityFactor, Ro: n.OverstrengthFactor, units: s.Units = "SI") -> float:
    """The base shear under which the building must stay elastic, that for RdRo = 1.3. Give V for the lesser hazard,
    with IE = 1."""
    return V * Rd * Ro / code.ELASTIC_RDRO


@udf(CATEGORY, Value("Drift limit", u.DEFLECTION), source=ELASTIC, grade=Grade.CONFIRMED, example=(8.4,))
def NBCC_ELASTIC_DRIFT_LIMIT(hn: s.Height, units: s.Units = "SI") -> float:
    """The limit on drift under the lesser hazard, with IE = 1 and RdRo = 1: 0.5% of the height."""
    return code.ELASTIC_DRIFT * hn

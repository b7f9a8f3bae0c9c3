"""NBC 2020: load combinations (4.1.3.2) and uniform snow on a flat roof (4.1.6.2). NBCC 2015 has the same equations."""

import math

from xl_diaphragm.base.errors import BadArgument
from xl_diaphragm.base.language import Words

IMPORTANCE = {"low": 0.8, "normal": 1.0, "high": 1.15, "post-disaster": 1.25}
"""Is and Iw, for strength."""
HEAVIEST_SNOW = 4.0
DRIFT_DEPTH, DRIFT_SLOPE = 0.67, 5
"""4.1.6.5: the most of a step's height that snow from the lower roof fills, and a drift's length over its rise."""
LOADS = ("D", "D resisting", "L", "S", "W", "E")
# Table 4.1.3.2.-A, with no crane. A companion that the table offers as an alternative is listed all the same.
# fmt: off
_FACTORS = {
    1: (1.4,  1.4, 0.0, 0.0,  0.0, 0.0),
    2: (1.25, 0.9, 1.5, 1.0,  0.4, 0.0),
    3: (1.25, 0.9, 1.0, 1.5,  0.4, 0.0),
    4: (1.25, 0.9, 0.5, 0.5,  1.4, 0.0),
    5: (1.0,  1.0, 0.5, 0.25, 0.0, 1.0),
}
# fmt: on


def load_factor(combination: int, load: str) -> float:
    """Table 4.1.3.2.-A. `combination` is its case, 1 to 5, and `load` one of LOADS."""
    if combination not in _FACTORS:
        raise BadArgument("combination", combination, Words("from 1 to 5"))
    if load not in LOADS:
        raise BadArgument("load", load, ", ".join(LOADS))
    return _FACTORS[combination][LOADS.index(load)]


def importance_factor(importance: str) -> float:
    """Is or Iw for strength, from the `importance` category."""
    if importance not in IMPORTANCE:
        raise BadArgument("importance", importance, ", ".join(IMPORTANCE))
    return IMPORTANCE[importance]


def snow_weight(Ss: float) -> float:
    """γ, kN/m³, from the ground snow load Ss, kPa."""
    return min(HEAVIEST_SNOW, 0.43 * Ss + 2.2)


def basic_roof_factor(Ss: float, L: float, B: float, hn: float, Cw: float = 1.0) -> float:
    """Cb. Ss, the ground snow load, kPa; the plan L by B and the height hn, m; the exposure factor Cw, no unit."""
    if hn < 1 + Ss / snow_weight(Ss):
        return 1.0
    width = min(L, B)
    exposed = (2 * width - width**2 / max(L, B)) * Cw**2
    return 0.8 if exposed <= 70 else (1 - (1 - 0.8 * Cw) * math.exp(-(exposed - 70) / 100)) / Cw


def snow_load(
    Ss: float, Sr: float, L: float, B: float, hn: float, importance: str = "normal", Cw: float = 1.0
) -> float:
    """S for strength, kPa. Ss and Sr, the ground snow and rain loads, kPa; L, B and hn, m.

    `importance` is the category, and Cw the wind exposure factor, no unit.
    """
    if Cw < 1 < importance_factor(importance):
        raise BadArgument("Cw", Cw, Words("1 above normal importance"))
    snow = Ss * basic_roof_factor(Ss, L, B, hn, Cw) * Cw
    return importance_factor(importance) * (snow + min(Sr, snow))


def drift_peak(S: float, parapet: float, importance: str, Ss: float | None, Sr: float | None) -> float:
    """The most snow and rain, kPa, against a parapet of that height, m, on a roof whose uniform load is S, kPa.

    `importance` is the category. Ss and Sr, kPa, may be None: rain is never more than half of S.
    """
    Is, weight = importance_factor(importance), HEAVIEST_SNOW if Ss is None else snow_weight(Ss)
    return max(S, Is * DRIFT_DEPTH * weight * parapet + (S / 2 if Sr is None else min(Is * Sr, S / 2)))

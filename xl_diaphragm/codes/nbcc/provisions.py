"""NBC 2020's other seismic provisions: the static method's limits, the forces on parts, and elastic performance."""

from xl_diaphragm.base import guards
from xl_diaphragm.base.errors import BadArgument

NOT_PERMITTED = 99.0
"""The utilisation of what the code forbids outright."""
IRREGULARITIES = ("none", "minor", "other")
ELASTIC_DRIFT, ELASTIC_RDRO = 0.005, 1.3
"""4.1.8.23."""
# Table 4.1.8.18: Cp, Ar and Rp.
PARTS = {
    "wall": (1.0, 1.0, 2.5),
    "parapet": (1.0, 2.5, 2.5),
    "veneer tie": (1.0, 1.0, 1.5),
    "shallow anchor": (1.0, 1.0, 1.5),
    "non-ductile": (1.0, 1.0, 1.0),
    "hung panel": (2.0, 1.0, 1.0),
}


def static_method_utilisation(hn: float, Ta: float, irregularity: str = "none") -> float:
    """4.1.8.7 in seismic categories 3 and up: the height hn, m, and the period Ta, s, against their limits.

    `irregularity` is "none"; "minor", for types 2, 3, 4, 5, 6 and 8; or "other".
    """
    if irregularity not in IRREGULARITIES:
        raise BadArgument("irregularity", irregularity, ", ".join(IRREGULARITIES))
    if irregularity == "other":
        return NOT_PERMITTED
    return max(hn / 60, Ta / 2) if irregularity == "none" else max(hn / 20, Ta / 0.5)


def part_factor(part: str, height_ratio: float = 1.0) -> float:
    """Sp of 4.1.8.18, for a `part` of PARTS at the `height_ratio` hx/hn, no unit."""
    if part not in PARTS:
        raise BadArgument("part", part, ", ".join(PARTS))
    Cp, Ar, Rp = PARTS[part]
    return min(max(Cp * Ar * (1 + 2 * height_ratio) / Rp, 0.7), 4.0)


def part_force(S_short: float, IE: float, Sp: float, Wp: float) -> float:
    """Vp of 4.1.8.18, in the unit of the part's weight Wp, in any unit. S_short is S(0.2), g; IE and Sp, no unit."""
    return 0.3 * S_short * IE * Sp * Wp


def elastic_probability(importance: str, category: int, edition: int) -> float:
    """The hazard, % in 50 years, under which 4.1.8.23 keeps a building elastic; 0 where it does not apply.

    From the `importance` category, the seismic `category` and the `edition`.
    """
    rules = {"low": (5, 0.0), "normal": (5, 0.0), "high": (3, 10.0), "post-disaster": (2, 5.0)}
    if importance not in rules:
        raise BadArgument("importance", importance, ", ".join(rules))
    guards.one_of("edition", edition, (2015, 2020))
    first, probability = rules[importance]
    return probability if edition == 2020 and category >= first else 0.0

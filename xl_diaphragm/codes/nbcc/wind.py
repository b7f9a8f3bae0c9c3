"""NBC 2020, Subsection 4.1.7: the static method for wind on a low building. Pressures are positive toward a surface."""

import math

from xl_diaphragm.base.errors import BadArgument
from xl_diaphragm.base.interpolation import interpolate
from xl_diaphragm.codes.nbcc.loads import importance_factor

TERRAINS = ("open", "rough")
SERVICE_IMPORTANCE = 0.75
DRIFT_RATIO = 500.0
"""4.1.3.5: the height over the service drift."""
LONGEST_STATIC = 1.0
"""4.1.7.2: the longest period, s, for which the static method is enough."""
INTERNAL_GUST = 2.0
# The least and the largest Cpi, by the building's openings.
OPENINGS = {"uniform": (-0.15, 0.0), "uneven": (-0.45, 0.30), "large": (-0.70, 0.70)}

# Table 4.1.7.6: CgCp of the main system in case A at each slope, then in case B.
_SLOPES = (5.0, 20.0, 30.0)
# fmt: off
_CASE_A = {
    "1": (0.75, 1.0, 1.05),   "1E": (1.15, 1.5, 1.3),   "2": (-1.3, -1.3, 0.4),    "2E": (-2.0, -2.0, 0.5),
    "3": (-0.7, -0.9, -0.8),  "3E": (-1.0, -1.3, -1.0), "4": (-0.55, -0.8, -0.7),  "4E": (-0.8, -1.2, -0.9),
}
_CASE_B = {
    "1": -0.85, "1E": -0.9, "2": -1.3, "2E": -2.0, "3": -0.7, "3E": -1.0, "4": -0.85, "4E": -0.9,
    "5": 0.75, "5E": 1.15, "6": -0.55, "6E": -0.8,
}
# Figures 4.1.7.6.-B and -C: CgCp up to a first area, m², and from a second.
_CLADDING = {
    "roof": (1.0, -1.8, 10.0, -1.5), "edge": (7.1, -2.5, 10.0, -2.0), "corner": (1.0, -5.4, 10.0, -2.0),
    "wall": (1.0, -1.8, 50.0, -1.5), "wall end": (1.0, -2.1, 50.0, -1.5),
    "roof inward": (1.0, 0.5, 10.0, 0.3), "wall inward": (1.0, 1.8, 50.0, 1.3),
}
# fmt: on
SURFACES, CLADDING_ZONES = tuple(_CASE_B), tuple(_CLADDING)


def _known(name: str, option: str, options: tuple[str, ...]) -> str:
    if option not in options:
        raise BadArgument(name, option, ", ".join(options))
    return option


def exposure_factor(h: float, terrain: str = "open") -> float:
    """Ce at the reference height h, m, which is taken as at least 6 m. `terrain` is "open" or "rough"."""
    h = max(h, 6.0)
    if _known("terrain", terrain, TERRAINS) == "open":
        return max(math.pow(h / 10, 0.2), 0.9)
    return max(0.7 * math.pow(h / 12, 0.3), 0.7)


def reference_pressure(q: float, h: float, terrain: str = "open", importance: str = "normal", Ct: float = 1.0) -> float:
    """Iw q Ce Ct for strength, kPa, which CgCp multiplies.

    q, the 1-in-50 pressure, kPa; h, m; the `terrain`, the `importance` category and the topographic factor Ct, no unit.
    """
    return importance_factor(importance) * q * exposure_factor(h, terrain) * Ct


def internal_pressure(
    q: float,
    hn: float,
    openings: str,
    terrain: str = "open",
    importance: str = "normal",
    Ct: float = 1.0,
    suction: bool = False,
) -> float:
    """The largest internal pressure, or else `suction`, kPa, at half the height hn, m.

    `openings` is a key of OPENINGS. q, kPa; `terrain`, `importance` and Ct, no unit, are as for the
    reference pressure.
    """
    inward, outward = OPENINGS[_known("openings", openings, tuple(OPENINGS))]
    Cpi = -inward if suction else outward
    return reference_pressure(q, hn / 2, terrain, importance, Ct) * INTERNAL_GUST * Cpi


def edge_width(L: float, B: float, hn: float) -> float:
    """z, m, for a plan L by B and a height hn, m."""
    least = min(L, B)
    return max(min(0.1 * least, 0.4 * hn), 0.04 * least, 1.0)


def end_zone_width(z: float) -> float:
    """y, m, from the edge width z, m."""
    return max(6.0, 2 * z)


def main_coefficient(surface: str, case: str = "A", slope: float = 0.0) -> float:
    """CgCp of a `surface` of Table 4.1.7.6, in `case` "A" or "B". The roof's `slope` is in degrees, at most 45."""
    if _known("case", case, ("A", "B")) == "B":
        return _CASE_B[_known("surface", surface, SURFACES)]
    return interpolate(slope, _SLOPES, _CASE_A[_known("surface", surface, tuple(_CASE_A))])


def cladding_coefficient(zone: str, area: float, parapet: float = 0.0) -> float:
    """CgCp in a `zone` of CLADDING_ZONES, for a tributary `area`, m², on a roof of up to 7°. `parapet`, m."""
    small, peak, large, least = _CLADDING[_known("zone", zone, CLADDING_ZONES)]
    peak = -4.4 if zone == "corner" and parapet >= 1 else peak
    return interpolate(math.log(area), (math.log(small), math.log(large)), (peak, least))


def roof_line_load(p: float, hn: float, parapet: float = 0.0, end_zone: bool = False) -> float:
    """What both walls of a flat-roofed building put on the roof, kN/m, in the `end_zone` or outside it.

    p, the reference pressure, kPa; the height hn and the `parapet`, m. The walls are pinned at the base and the roof.
    By 4.1.7.5.(7), the windward parapet's inner face also takes the suction of the roof beside it.
    """
    windward, roof, leeward = (main_coefficient(surface + "E" * end_zone) for surface in "124")
    return p * ((windward - leeward) * (hn + parapet) ** 2 / 2 - roof * parapet * (hn + parapet / 2)) / hn


def span_shear(w: float, w_end: float, y: float, L: float, x: float = 0.0) -> float:
    """The largest shear, kN, at x from either wall, m, with the end zone at one end or the other.

    The span L, m, carries w, kN/m, and w_end over the length y, m.
    """
    y, x, extra = min(y, L), min(x, L - x), w_end - w
    near = extra * (y - y**2 / (2 * L) - min(x, y))
    far = extra * (y**2 / (2 * L) - max(x + y - L, 0.0))
    return max(abs(w * (L / 2 - x) + near), abs(w * (L / 2 - x) + far))


def span_moment(w: float, w_end: float, y: float, L: float) -> float:
    """The largest moment, kN m, in a span L, m, that carries w, kN/m, and w_end over the length y, m, at one end."""
    y = min(y, L)
    far = w * L / 2 + (w_end - w) * y**2 / (2 * L)
    if far <= w * (L - y):
        return far**2 / (2 * w)
    return (w * (L - y) + w_end * y - far) ** 2 / (2 * w_end)

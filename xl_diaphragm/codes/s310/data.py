"""The 38 mm (1.5 in.) wide-rib roof deck: its gauges, fastener patterns, Hilti's fasteners and resistance factors.

The tables are written in the US units of their sources. Everything that leaves this module is in kN and m.
"""

import math
from typing import NamedTuple

from xl_diaphragm.base import guards
from xl_diaphragm.base.constants import FOOT, INCH, KIP, KSI
from xl_diaphragm.base.errors import BadArgument
from xl_diaphragm.base.language import Words
from xl_diaphragm.codes.s310.profiles import LAYOUTS

E_DECK = 29_500 * KSI
WIDTH = 36 * INCH
RIB_DEPTH = 1.5 * INCH
EDITIONS = ("S310", "DDM03")


class Fasteners(NamedTuple):
    """Strengths, kN, and flexibilities, m/kN, of a frame (f) and a side-lap (s) fastener; and a maker's test factor."""

    Pnf: float
    Pns: float
    Sf: float
    Ss: float
    correlation: float = 1.0


class Gauge(NamedTuple):
    number: int
    nominal_mm: float
    t: float
    """Design thickness, m."""
    Ixg: float
    """m^4 for each m of width."""
    hilti: Fasteners
    """X-HSN 24 pins with Hilti side-lap connectors."""


def flexibility(coefficient: float, t: float) -> float:
    """m/kN, in a sheet t thick, m. The method's flexibilities all have the form coefficient/(1000 √t) in./kip."""
    return coefficient / 1000 / math.sqrt(t / INCH) * INCH / KIP


def _gauge(number: int, nominal_mm: float, t: float, Ixg: float, Pnf: float, Pns: float, correlation: float) -> Gauge:
    Sf, Ss = flexibility(1.25, t * INCH), flexibility(3.0, t * INCH)
    hilti = Fasteners(Pnf=Pnf * KIP, Pns=Pns * KIP, Sf=Sf, Ss=Ss, correlation=correlation)
    return Gauge(number=number, nominal_mm=nominal_mm, t=t * INCH, Ixg=Ixg * INCH**4 / FOOT, hilti=hilti)


# For supporting steel 3/16 to 3/8 in. thick. Hilti's worked example states Pnf, Pns and the correlation factor at 20
# gauge. At the others Pnf and Pns are recalled and the factor is fitted to its load table, which bears out only the
# factor times each strength.
GAUGES = (
    _gauge(22, nominal_mm=0.76, t=0.0295, Ixg=0.173, Pnf=1.590, Pns=0.844, correlation=1.121),
    _gauge(20, nominal_mm=0.91, t=0.0358, Ixg=0.210, Pnf=2.107, Pns=1.260, correlation=1.102),
    _gauge(18, nominal_mm=1.21, t=0.0474, Ixg=0.279, Pnf=2.663, Pns=1.701, correlation=1.066),
    _gauge(16, nominal_mm=1.52, t=0.0598, Ixg=0.353, Pnf=3.035, Pns=2.024, correlation=1.028),
)


def gauge_of(t: float) -> Gauge:
    """The gauge whose design thickness is within 1.5% of t, m."""
    for gauge in GAUGES:
        if abs(t / gauge.t - 1) <= 0.015:
            return gauge
    raise BadArgument(
        "t",
        t,
        Words("0.76, 0.91, 1.21 or 1.52 mm (0.0295, 0.0358, 0.0474 or 0.0598 in.)"),
    )


class Pattern(NamedTuple):
    alpha: float
    """Σx/w, the same at end and interior supports."""
    sum_x2: float
    """Σx²/w²."""
    A: int
    """Fasteners at the panel's edge at an end support."""
    N: float
    """End fasteners for each m of width."""
    D: dict[tuple[str, int], float]
    """Warping constant, m, by edition and gauge."""


def _pattern(count: int, s310: tuple[int, ...], ddm03: tuple[int, ...]) -> Pattern:
    """From its number of fasteners, and each edition's warping constants, in., by gauge."""
    layout = LAYOUTS[6, count]
    warping = {
        (edition, gauge.number): D * INCH
        for edition, row in zip(EDITIONS, (s310, ddm03), strict=True)
        for gauge, D in zip(GAUGES, row, strict=True)
    }
    return Pattern(alpha=layout.alpha, sum_x2=layout.sum_x2, A=layout.A, N=(count - layout.A) / WIDTH, D=warping)


_EVERY_FLUTE = ((1235, 924, 606, 428), (1548, 1164, 756, 540))
PATTERNS = {
    "36/3": _pattern(3, (21217, 15871, 10417, 7315), (26508, 19824, 13008, 9180)),
    "36/4": _pattern(4, (10315, 7715, 5064, 3574), (12864, 9624, 6312, 4452)),
    "36/5": _pattern(5, (7288, 5452, 3578, 2525), (9096, 6804, 4464, 3144)),
    "36/7": _pattern(7, *_EVERY_FLUTE),
    "36/9": _pattern(9, *_EVERY_FLUTE),
    "36/11": _pattern(11, *_EVERY_FLUTE),
}
# The count alone is safe to type in a cell, where 9/7 would turn into a date. n/7 is Tremblay and Rogers' notation.
PATTERN_ALIASES = {form.format(name[3:]): name for name in PATTERNS for form in ("{}", "914/{}", "{}/7")}

METHODS = ("ASD", "LRFD", "LSD")
LOADS = ("earthquake", "wind", "other")
# Ω, φ for LRFD and φ for LSD, under each of LOADS. Welds, screws and buckling: CSA S136-07 Table D5.
_FACTORS = {
    "screws": ((2.50, 0.65, 0.60), (2.35, 0.70, 0.65), (2.50, 0.65, 0.60)),
    "welds": ((3.00, 0.55, 0.50), (2.35, 0.70, 0.65), (2.65, 0.60, 0.55)),
    "Hilti S310": ((2.30, 0.70, 0.55), (2.00, 0.80, 0.75), (2.30, 0.70, 0.55)),
    "buckling": ((2.00, 0.80, 0.75),) * 3,
}
FACTOR_ROWS = tuple(_FACTORS)


def resistance_factor(method: str, limit: str, load: str = "earthquake") -> float:
    """φ, or 1/Ω for ASD. The arguments are each one of METHODS, FACTOR_ROWS and LOADS."""
    guards.one_of("limit", limit, FACTOR_ROWS)
    guards.one_of("load", load, LOADS)
    guards.one_of("method", method, METHODS)
    factor = _FACTORS[limit][LOADS.index(load)][METHODS.index(method)]
    return 1 / factor if method == "ASD" else factor

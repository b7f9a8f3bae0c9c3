"""The diaphragm's design forces along the span, its deck zones and its chords."""

from collections.abc import Iterable
from functools import lru_cache
from itertools import pairwise
from typing import Annotated, Any

import numpy as np

from xl_diaphragm.base import units as u
from xl_diaphragm.base.constants import E_STEEL, Array
from xl_diaphragm.base.errors import BadArgument, OutOfRange, WrongKind
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.ranges import Numbers
from xl_diaphragm.base.scalars import Number
from xl_diaphragm.catalogue import nbcc_symbols as n
from xl_diaphragm.catalogue import symbols as s
from xl_diaphragm.catalogue.core.function import Grade
from xl_diaphragm.catalogue.core.registry import udf
from xl_diaphragm.catalogue.core.results import Grid, Value
from xl_diaphragm.codes.papers import mortazavi_humar as mh
from xl_diaphragm.dynamics.rsa import rsa_envelope
from xl_diaphragm.dynamics.span_forces import STATIONS, Routes, span_forces, zone_shear
from xl_diaphragm.mechanics.zones import equivalent_stiffness, zoned_beam

CATEGORY = "Diaphragm forces"
STEPS, BOTH = "Mortazavi and Humar §8", "Mortazavi and Humar §8; Tremblay and Rogers Eq. 8"
COLUMNS = "Five columns: x, static, by Mf and Vf, by Eq. 8, and design"
EXAMPLE = (*s.EXAMPLE_BUILDING, s.EXAMPLE_SPECTRUM, 1933, 3)
NO_MEANING = "n/a"
Mu = Annotated[float, Number("Target ductility of the bracing, usually Rd", at_least=1)]
Alpha = Annotated[float, Number("Post-yield stiffness ratio of the bracing", at_least=0, below=1)]
YieldForce = Annotated[float, Number("Lateral force on the building when its bracing yields", u.FORCE, at_least=0)]
TotalLoad = Annotated[float, Number("Total ultimate lateral load", u.FORCE, at_least=0)]
Position = Annotated[float, Number("Distance from an end wall", u.LENGTH, at_least=0)]
Factor = Annotated[float, Number("Magnification factor", above=0)]
WallForce = Annotated[float, Number("Capacity-design force at one end wall", u.FORCE, above=0)]
Method = Annotated[str, n.FORCE_METHOD]
Positions = Annotated[Array, Numbers("Positions along the whole span, rising", Number("", u.LENGTH), fewest=2)]
Shears = Annotated[Array, Numbers("Shear at each position", Number("", u.FORCE), fewest=2)]
Start = Annotated[float, Number("The zone's distance from the walls, as a share of the plan", at_least=0, below=0.5)]
InnerStart = Annotated[float, Number("An inner zone's distance from the walls, as a share", above=0, below=0.5)]
ZoneG = Annotated[float, Number("G' of an inner deck zone; G_prime is then the outer zone's", u.STIFFNESS, above=0)]
Moment = Annotated[float, Number("In-plane moment in the diaphragm", u.MOMENT)]
ChordResistance = Annotated[float, Number("Factored axial resistance of the chord", u.FORCE, above=0)]
# A design asks for the shears and the moments of one roof, and they share its modes.
_beam, _forces = lru_cache(maxsize=4)(zoned_beam), lru_cache(maxsize=4)(span_forces)


def _within_span(x: float, L: float) -> float:
    if x > L * (1 + 1e-9):
        raise BadArgument("x", x, Words("at most L"))
    return min(x, L)


@udf(
    CATEGORY,
    Value("Ultimate force", u.FORCE),
    source="Mortazavi and Humar Eq. 17",
    grade=Grade.CONFIRMED,
    example=(3866, 3, 0.02),
)
def DIAPH_Vu(Vd: YieldForce, mu: Mu, alpha: Alpha = 0.0, units: s.Units = "SI") -> float:
    """The force that hardening bracing reaches, Vd (1 + α (μ − 1)): the total load that Mf and Vf apply to."""
    return mh.ultimate_force(Vd, mu, alpha)


@udf(CATEGORY, Value("Moment", u.MOMENT), source=STEPS, grade=Grade.CONFIRMED, example=(3866, 74.4, 37.2, 1.28))
def MF_MOMENT(F: TotalLoad, L: s.Span, x: Position, Mf: Factor = 1.0, units: s.Units = "SI") -> float:
    """Mf times the moment at x under a parabolic load of total F. At midspan that is 5 F L Mf/32."""
    return mh.magnified_moment(F, L, _within_span(x, L), Mf)


@udf(
    CATEGORY, Value("Size of the shear", u.FORCE), source=STEPS, grade=Grade.CONFIRMED, example=(3866, 74.4, 18.6, 1.46)
)
def VF_SHEAR(F: TotalLoad, L: s.Span, x: Position, Vf: Factor = 1.0, units: s.Units = "SI") -> float:
    """The magnified shear at x under a parabolic load of total F: F/2 at the ends and 11 F Vf/32 at quarter span.

    The paper gives only those points. Between the quarter points Vf multiplies the parabolic shear. Outside them the
    factor fades linearly to 1 at the walls, and the shear is held to the larger of its end and quarter-span values.
    """
    return mh.magnified_shear(F, L, _within_span(x, L), Vf)


def _zones(
    G_prime: float, G_prime_2: float | None, start_2: float | None, G_prime_3: float | None, start_3: float | None
) -> tuple[tuple[float, ...], tuple[float, ...]]:
    G_primes, starts = [G_prime], [0.0]
    for zone, G, start in ((2, G_prime_2, start_2), (3, G_prime_3, start_3)):
        if G is not None:
            if start is None:
                raise WrongKind(Words("start_{} is blank; it is required with G_prime_{}").format(zone, zone))
            G_primes, starts = [*G_primes, G], [*starts, start]
    if any(inner <= outer for outer, inner in pairwise(starts)):
        raise BadArgument("start_3", start_3, Words("greater than start_2"))
    return tuple(G_primes), tuple(starts)


def _table(x: Array, routes: Routes) -> Iterable[Iterable[Any]]:
    return zip(x, *([NO_MEANING] * len(x) if route is None else route for route in routes), strict=True)


@udf(CATEGORY, Grid(COLUMNS, (u.LENGTH, u.FORCE)), source=BOTH, grade=Grade.CONFIRMED, example=EXAMPLE)
def DIAPH_SHEARS(
    W: s.Weight,
    L: s.Span,
    B: s.Depth,
    K_B: s.BracingStiffness,
    I_D: s.Inertia,
    G_prime: s.ShearStiffness,
    spectrum: s.DesignSpectrum,
    Vu_wall: WallForce,
    mu: Mu,
    alpha: Alpha = 0.0,
    method: Method = "modal",
    IE: n.ImportanceFactor = 1.0,
    G_prime_2: ZoneG | None = None,
    start_2: InnerStart | None = None,
    G_prime_3: ZoneG | None = None,
    start_3: InnerStart | None = None,
    stations: s.Stations = STATIONS,
    E: s.Modulus = E_STEEL,
    units: s.Units = "SI",
) -> Iterable[Iterable[Any]]:
    """Diaphragm shear along the span: static, by Mortazavi and Humar's factors, by Tremblay and Rogers' Eq. 8, and
    for design. Design follows method, which by default is Eq. 8.

    Static is a uniform load of total 2 Vu_wall. The factors are the quadratic fits, on that total raised by Eq. 17.
    Design is the chosen route, and never less than static. Where higher modes alone exceed Vu_wall, Eq. 8 has no
    meaning: its column reads "n/a", and design takes the larger of the factors and the higher modes alone.
    IE multiplies the spectrum, and so the higher modes. Inner zones are those of DIAPH_ZONED_G_PRIME.
    """
    beam = _beam(W, L, B, K_B, I_D, *_zones(G_prime, G_prime_2, start_2, G_prime_3, start_3), E)
    forces = _forces(beam, spectrum.scaled(IE), Vu_wall, mu, alpha, method, stations)
    return _table(forces.x, forces.shear)


@udf(CATEGORY, Grid(COLUMNS, (u.LENGTH, u.MOMENT)), source=BOTH, grade=Grade.CONFIRMED, example=EXAMPLE)
def DIAPH_MOMENTS(
    W: s.Weight,
    L: s.Span,
    B: s.Depth,
    K_B: s.BracingStiffness,
    I_D: s.Inertia,
    G_prime: s.ShearStiffness,
    spectrum: s.DesignSpectrum,
    Vu_wall: WallForce,
    mu: Mu,
    alpha: Alpha = 0.0,
    method: Method = "modal",
    IE: n.ImportanceFactor = 1.0,
    G_prime_2: ZoneG | None = None,
    start_2: InnerStart | None = None,
    G_prime_3: ZoneG | None = None,
    start_3: InnerStart | None = None,
    stations: s.Stations = STATIONS,
    E: s.Modulus = E_STEEL,
    units: s.Units = "SI",
) -> Iterable[Iterable[Any]]:
    """Diaphragm moment along the span: static, by Mortazavi and Humar's factors, by Tremblay and Rogers' Eq. 8, and
    for design. Design follows method, which by default is Eq. 8.

    The columns are those of DIAPH_SHEARS.
    """
    beam = _beam(W, L, B, K_B, I_D, *_zones(G_prime, G_prime_2, start_2, G_prime_3, start_3), E)
    forces = _forces(beam, spectrum.scaled(IE), Vu_wall, mu, alpha, method, stations)
    return _table(forces.x, forces.moment)


@udf(
    CATEGORY,
    Value("Factor on the first mode"),
    source="Tremblay and Rogers Eq. 8",
    grade=Grade.CONFIRMED,
    example=(*EXAMPLE[:-1], 1, 19.5, 0.2),
)
def DIAPH_ZONED_ALPHA(
    W: s.Weight,
    L: s.Span,
    B: s.Depth,
    K_B: s.BracingStiffness,
    I_D: s.Inertia,
    G_prime: s.ShearStiffness,
    spectrum: s.DesignSpectrum,
    Vu_wall: WallForce,
    IE: n.ImportanceFactor = 1.0,
    G_prime_2: ZoneG | None = None,
    start_2: InnerStart | None = None,
    G_prime_3: ZoneG | None = None,
    start_3: InnerStart | None = None,
    E: s.Modulus = E_STEEL,
    units: s.Units = "SI",
) -> float:
    """RSA_ALPHA for a roof with nested deck zones: the factor α behind DIAPH_SHEARS and DIAPH_MOMENTS."""
    beam = _beam(W, L, B, K_B, I_D, *_zones(G_prime, G_prime_2, start_2, G_prime_3, start_3), E)
    return rsa_envelope(beam, spectrum.scaled(IE), Vu_wall).alpha


@udf(
    CATEGORY,
    Value("Design unit shear", u.UNIT_SHEAR),
    source="Tremblay and Rogers §3.1",
    grade=Grade.CONFIRMED,
    example=(1933, 49.6),
)
def DIAPH_Sf(Vu_wall: WallForce, B: s.Depth, units: s.Units = "SI") -> float:
    """The deck's design unit shear at an end wall, Vu,wall/B."""
    return Vu_wall / B


@udf(
    CATEGORY,
    Value("Design unit shear", u.UNIT_SHEAR),
    source="Statics",
    grade=Grade.MECHANICS,
    example=([[0], [18.6], [37.2], [55.8], [74.4]], [[1933], [1230], [0], [1230], [1933]], 49.6, 0.2),
)
def DIAPH_ZONE_Sf(x: Positions, shear: Shears, B: s.Depth, start: Start = 0.0, units: s.Units = "SI") -> float:
    """The largest unit shear in a deck zone that begins at a share of the span from each wall."""
    if len(x) != len(shear):
        raise WrongKind(Words("x has {} values and shear has {}; they must have as many").format(len(x), len(shear)))
    if not np.all(np.diff(x) > 0):
        raise OutOfRange(Words("x must rise from one end of the span to the other"))
    return zone_shear(x, shear, start) / B


@udf(
    CATEGORY,
    Value("Equivalent G'", u.STIFFNESS),
    source="Virtual work",
    grade=Grade.MECHANICS,
    example=(33.9, 19.5, 0.2, 15.1, 0.35),
)
def DIAPH_ZONED_G_PRIME(
    G_prime: s.ShearStiffness,
    G_prime_2: ZoneG | None = None,
    start_2: InnerStart | None = None,
    G_prime_3: ZoneG | None = None,
    start_3: InnerStart | None = None,
    units: s.Units = "SI",
) -> float:
    """The one G' that gives the shear deflection of a roof with up to three nested deck zones, in either direction.

    Each inner zone is a rectangle set in from all four walls by its share of the plan. A zone with no G' is left out.
    """
    return equivalent_stiffness(*_zones(G_prime, G_prime_2, start_2, G_prime_3, start_3))


@udf(
    "Chords and anchorage",
    Value("Utilisation"),
    source="Tremblay and Rogers §3.1",
    grade=Grade.MECHANICS,
    example=(41290, 49.6, 4000),
)
def CHORD_CHECK(M: Moment, B: s.Depth, Cr: ChordResistance, units: s.Units = "SI") -> float:
    """The force M/B in a perimeter chord over its factored axial resistance. It passes at 1 or less.

    Cr must allow for any bending that the chord carries at the same time.
    """
    return abs(M) / B / Cr

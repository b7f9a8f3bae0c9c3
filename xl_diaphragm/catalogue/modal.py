"""Modes and response spectrum analysis of the roof: on two equal end walls, or on a table of bracing lines."""

from typing import Annotated

import numpy as np

from xl_diaphragm.base import units as u
from xl_diaphragm.base.constants import E_STEEL, Array
from xl_diaphragm.base.errors import WrongKind
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.ranges import Column, Numbers, TableRange
from xl_diaphragm.base.scalars import Number, Whole
from xl_diaphragm.catalogue import symbols as s
from xl_diaphragm.catalogue.core.function import Grade
from xl_diaphragm.catalogue.core.registry import udf
from xl_diaphragm.catalogue.core.results import Grid, Value
from xl_diaphragm.catalogue.plans import Records, read_zones
from xl_diaphragm.codes.spectrum import Spectrum
from xl_diaphragm.dynamics.modes import natural_modes
from xl_diaphragm.dynamics.rsa import Envelope, rsa_envelope
from xl_diaphragm.mechanics.beam import FINE_ELEMENTS, Beam, BracingLine, along, build_beam, simple_beam

CATEGORY = "Dynamics"
MODEL = "Mortazavi and Humar §2"
EQ_8 = "Tremblay and Rogers Eq. 8"
EXAMPLE = (*s.EXAMPLE_BUILDING, s.EXAMPLE_SPECTRUM, 1933)
ModeCount = Annotated[int, Whole("Number of modes", at_least=1, at_most=21)]
WallResistance = Annotated[float, Number("Probable resistance of one end wall", u.FORCE, above=0)]
Lines = Annotated[
    Records,
    TableRange(
        "Bracing lines",
        (
            Column("x", Number("Distance from the left end", u.LENGTH)),
            Column("K", Number("Stiffness", u.STIFFNESS, above=0), aliases=("stiffness", "rigidité", "raideur")),
        ),
        most=20,
    ),
]
Resistances = Annotated[
    Array,
    Numbers(
        "For Eq. 8, the probable resistance of each line, or one value for both", Number("", u.FORCE, above=0), most=20
    ),
]
RoofLength = Annotated[float, Number("Length of the whole roof, at right angles to the load", u.LENGTH, above=0)]
ModalDamping = Annotated[float, Number("Damping ratio of the spectrum, for the CQC", at_least=0.001, below=1)]
LINES_EXAMPLE = (6997, 74.4, 49.6, [[0, 60], [31, 45], [74.4, 80]], 29.9e12, 35.3)
LINES_SOURCE = f"{MODEL}; {EQ_8}, extended"


def at_stations(x: Array, stations: int, *curves: Array) -> Array:
    """Rows of x and each curve. The model keeps its own nodes, so the answer does not depend on `stations`."""
    points = np.linspace(0, x[-1], stations)
    return np.column_stack([points, *(along(x, curve, points) for curve in curves)])


def _periods(beam: Beam, modes: int) -> Array:
    found = natural_modes(beam)
    shares = np.round(found.participation**2 / beam.mass.sum(), 12)
    return np.column_stack([np.arange(1, modes + 1), found.periods[:modes], shares[:modes]])


def _shapes(beam: Beam, modes: int, stations: int) -> Array:
    shapes = natural_modes(beam).shapes[:, :modes]
    shapes = np.round(shapes / np.copysign(np.abs(shapes).max(axis=0), shapes[0]), 12)
    return at_stations(beam.x, stations, *shapes.T)


def _beam(
    W: float, L: float, B: float, lines: Records, I_D: float, G_prime: float, zones: Records | None, E: float
) -> Beam:
    supports = [BracingLine(line["x"], line["K"]) for line in lines]
    return build_beam(W, L, B, supports, I_D, G_prime, E, read_zones(zones), FINE_ELEMENTS)


def _envelope(beam: Beam, spectrum: Spectrum, Vu_wall: Array | None, damping: float) -> Envelope:
    if Vu_wall is not None and len(Vu_wall) not in (1, len(beam.spring_K)):
        raise WrongKind(
            Words("Vu_wall has {} values; give one, or one for each of the {} lines").format(
                len(Vu_wall), len(beam.spring_K)
            )
        )
    return rsa_envelope(beam, spectrum, Vu_wall, damping)


@udf(
    CATEGORY,
    Grid("One row for each mode: its number, period (s) and share of the mass"),
    source=MODEL,
    grade=Grade.MECHANICS,
    example=s.EXAMPLE_BUILDING,
)
def MODE_PERIODS(
    W: s.Weight,
    L: s.Span,
    B: s.Depth,
    K_B: s.BracingStiffness,
    I_D: s.Inertia,
    G_prime: s.ShearStiffness,
    modes: ModeCount = 5,
    E: s.Modulus = E_STEEL,
    units: s.Units = "SI",
) -> Array:
    """Natural periods of the roof as a beam on two equal end walls."""
    return _periods(simple_beam(W, L, B, K_B, I_D, G_prime, E, elements=FINE_ELEMENTS), modes)


@udf(
    CATEGORY,
    Grid("x, then one column for each mode, scaled to a peak of 1", (u.LENGTH, u.NONE)),
    source=MODEL,
    grade=Grade.MECHANICS,
    example=s.EXAMPLE_BUILDING,
)
def MODE_SHAPES(
    W: s.Weight,
    L: s.Span,
    B: s.Depth,
    K_B: s.BracingStiffness,
    I_D: s.Inertia,
    G_prime: s.ShearStiffness,
    modes: ModeCount = 5,
    stations: s.Stations = 21,
    E: s.Modulus = E_STEEL,
    units: s.Units = "SI",
) -> Array:
    """Mode shapes of the roof as a beam on two equal end walls."""
    return _shapes(simple_beam(W, L, B, K_B, I_D, G_prime, E, elements=FINE_ELEMENTS), modes, stations)


@udf(
    CATEGORY,
    Grid("Two columns: x and the shear envelope", (u.LENGTH, u.FORCE)),
    source=EQ_8,
    grade=Grade.CONFIRMED,
    example=EXAMPLE,
)
def RSA_SHEAR(
    W: s.Weight,
    L: s.Span,
    B: s.Depth,
    K_B: s.BracingStiffness,
    I_D: s.Inertia,
    G_prime: s.ShearStiffness,
    spectrum: s.DesignSpectrum,
    Vu_wall: WallResistance | None = None,
    stations: s.Stations = 21,
    E: s.Modulus = E_STEEL,
    units: s.Units = "SI",
) -> Array:
    """Diaphragm shear along the span, by response spectrum analysis. Given Vu_wall, the first mode is scaled
    until the end shear equals it, as in Tremblay and Rogers' Eq. 8."""
    envelope = rsa_envelope(simple_beam(W, L, B, K_B, I_D, G_prime, E, elements=FINE_ELEMENTS), spectrum, Vu_wall)
    return at_stations(envelope.x, stations, envelope.shear)


@udf(
    CATEGORY,
    Grid("Two columns: x and the moment envelope", (u.LENGTH, u.MOMENT)),
    source=EQ_8,
    grade=Grade.CONFIRMED,
    example=EXAMPLE,
)
def RSA_MOMENT(
    W: s.Weight,
    L: s.Span,
    B: s.Depth,
    K_B: s.BracingStiffness,
    I_D: s.Inertia,
    G_prime: s.ShearStiffness,
    spectrum: s.DesignSpectrum,
    Vu_wall: WallResistance | None = None,
    stations: s.Stations = 21,
    E: s.Modulus = E_STEEL,
    units: s.Units = "SI",
) -> Array:
    """Diaphragm moment along the span, by response spectrum analysis. Given Vu_wall, the first mode is scaled
    until the end shear equals it, as in Tremblay and Rogers' Eq. 8."""
    envelope = rsa_envelope(simple_beam(W, L, B, K_B, I_D, G_prime, E, elements=FINE_ELEMENTS), spectrum, Vu_wall)
    return at_stations(envelope.x, stations, envelope.moment)


@udf(CATEGORY, Value("Factor on the first mode"), source=EQ_8, grade=Grade.CONFIRMED, example=EXAMPLE)
def RSA_ALPHA(
    W: s.Weight,
    L: s.Span,
    B: s.Depth,
    K_B: s.BracingStiffness,
    I_D: s.Inertia,
    G_prime: s.ShearStiffness,
    spectrum: s.DesignSpectrum,
    Vu_wall: WallResistance,
    E: s.Modulus = E_STEEL,
    units: s.Units = "SI",
) -> float:
    """Eq. 8's factor α, which scales the first mode so that the end shear equals Vu_wall."""
    return rsa_envelope(simple_beam(W, L, B, K_B, I_D, G_prime, E, elements=FINE_ELEMENTS), spectrum, Vu_wall).alpha


@udf(
    CATEGORY,
    Grid("One row for each mode: its number, period (s) and share of the mass"),
    source=MODEL,
    grade=Grade.MECHANICS,
    example=LINES_EXAMPLE,
)
def MODE_LINES_PERIODS(
    W: s.Weight,
    L: RoofLength,
    B: s.Depth,
    lines: Lines,
    I_D: s.Inertia,
    G_prime: s.ShearStiffness,
    zones: s.DeckZones | None = None,
    modes: ModeCount = 5,
    E: s.Modulus = E_STEEL,
    units: s.Units = "SI",
) -> Array:
    """Natural periods of a roof with interior bracing lines, unequal walls, overhangs or deck zones."""
    return _periods(_beam(W, L, B, lines, I_D, G_prime, zones, E), modes)


@udf(
    CATEGORY,
    Grid("x, then one column for each mode, scaled to a peak of 1", (u.LENGTH, u.NONE)),
    source=MODEL,
    grade=Grade.MECHANICS,
    example=LINES_EXAMPLE,
)
def MODE_LINES_SHAPES(
    W: s.Weight,
    L: RoofLength,
    B: s.Depth,
    lines: Lines,
    I_D: s.Inertia,
    G_prime: s.ShearStiffness,
    zones: s.DeckZones | None = None,
    modes: ModeCount = 5,
    stations: s.Stations = 21,
    E: s.Modulus = E_STEEL,
    units: s.Units = "SI",
) -> Array:
    """Mode shapes of a roof with interior bracing lines, unequal walls, overhangs or deck zones."""
    return _shapes(_beam(W, L, B, lines, I_D, G_prime, zones, E), modes, stations)


@udf(
    CATEGORY,
    Grid("Two columns: x and the shear envelope", (u.LENGTH, u.FORCE)),
    source=LINES_SOURCE,
    grade=Grade.MECHANICS,
    example=(*LINES_EXAMPLE, s.EXAMPLE_SPECTRUM),
)
def RSA_LINES_SHEAR(
    W: s.Weight,
    L: RoofLength,
    B: s.Depth,
    lines: Lines,
    I_D: s.Inertia,
    G_prime: s.ShearStiffness,
    spectrum: s.DesignSpectrum,
    Vu_wall: Resistances | None = None,
    damping: ModalDamping = 0.05,
    zones: s.DeckZones | None = None,
    stations: s.Stations = 21,
    E: s.Modulus = E_STEEL,
    units: s.Units = "SI",
) -> Array:
    """Diaphragm shear along a roof on any bracing lines: elastic, or by Eq. 8 given Vu_wall.

    Modes are combined by CQC, or by SRSS for two equal end walls. Eq. 8 is refused with an interior line or an
    overhang. The shear jumps at a line, and a station may miss the peak there: RSA_LINES_FORCES gives both sides.
    """
    envelope = _envelope(_beam(W, L, B, lines, I_D, G_prime, zones, E), spectrum, Vu_wall, damping)
    points = np.linspace(0, L, stations)
    return np.column_stack([points, envelope.shear_at(points)])


@udf(
    CATEGORY,
    Grid("Two columns: x and the moment envelope", (u.LENGTH, u.MOMENT)),
    source=LINES_SOURCE,
    grade=Grade.MECHANICS,
    example=(*LINES_EXAMPLE, s.EXAMPLE_SPECTRUM),
)
def RSA_LINES_MOMENT(
    W: s.Weight,
    L: RoofLength,
    B: s.Depth,
    lines: Lines,
    I_D: s.Inertia,
    G_prime: s.ShearStiffness,
    spectrum: s.DesignSpectrum,
    Vu_wall: Resistances | None = None,
    damping: ModalDamping = 0.05,
    zones: s.DeckZones | None = None,
    stations: s.Stations = 21,
    E: s.Modulus = E_STEEL,
    units: s.Units = "SI",
) -> Array:
    """Diaphragm moment along a roof on any bracing lines: elastic, or by Eq. 8 given Vu_wall.

    The method is that of RSA_LINES_SHEAR. RSA_LINES_FORCES gives the moment at each line.
    """
    envelope = _envelope(_beam(W, L, B, lines, I_D, G_prime, zones, E), spectrum, Vu_wall, damping)
    return at_stations(envelope.x, stations, envelope.moment)


@udf(
    CATEGORY,
    Grid(
        "For each line: x, its force, the shear on its left and on its right, the moment, and α",
        (u.LENGTH, u.FORCE, u.FORCE, u.FORCE, u.MOMENT, u.NONE),
    ),
    source=LINES_SOURCE,
    grade=Grade.MECHANICS,
    example=(*LINES_EXAMPLE, s.EXAMPLE_SPECTRUM),
)
def RSA_LINES_FORCES(
    W: s.Weight,
    L: RoofLength,
    B: s.Depth,
    lines: Lines,
    I_D: s.Inertia,
    G_prime: s.ShearStiffness,
    spectrum: s.DesignSpectrum,
    Vu_wall: Resistances | None = None,
    damping: ModalDamping = 0.05,
    zones: s.DeckZones | None = None,
    E: s.Modulus = E_STEEL,
    units: s.Units = "SI",
) -> Array:
    """Force in each bracing line, and the diaphragm's shear and moment beside it, by response spectrum analysis.

    The peaks do not come at one instant, so the two shears need not add up to the line's force. α is Eq. 8's factor
    on the first mode, and 1 in an elastic analysis. With unequal walls it is the least that brings both to their
    Vu_wall, so one wall's force may be above its own.
    """
    beam = _beam(W, L, B, lines, I_D, G_prime, zones, E)
    envelope, nodes = _envelope(beam, spectrum, Vu_wall, damping), list(beam.spring_nodes)
    beside = (curve[nodes] for curve in (envelope.shear_left, envelope.shear_right, envelope.moment))
    return np.column_stack([beam.x[nodes], envelope.line_forces, *beside, np.full(len(nodes), envelope.alpha)])

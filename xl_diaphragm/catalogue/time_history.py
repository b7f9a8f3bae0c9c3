"""Nonlinear time history of the roof on its bracing lines."""

import math
from typing import Annotated, Any

import numpy as np

from xl_diaphragm.base import units as u
from xl_diaphragm.base.constants import E_STEEL, Array
from xl_diaphragm.base.errors import BadArgument, OutOfRange, WrongKind
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.scalars import Number
from xl_diaphragm.catalogue import symbols as s
from xl_diaphragm.catalogue.bracing_lines import Hardening, LineNumber, Lines, line_law
from xl_diaphragm.catalogue.core.function import Grade
from xl_diaphragm.catalogue.core.registry import udf
from xl_diaphragm.catalogue.core.results import Grid, Line, Report, Value
from xl_diaphragm.dynamics.history import Stability, time_history
from xl_diaphragm.dynamics.laws import Bilinear, Law
from xl_diaphragm.dynamics.model import DAMPING
from xl_diaphragm.dynamics.response import FailedAnalysis, Response
from xl_diaphragm.mechanics.beam import Beam, BracingLine, DeckZone, build_beam, simple_beam
from xl_diaphragm.records.record import Record

CATEGORY = "Dynamics"
MODEL = "Mortazavi and Humar §2"
BRACES = "Mortazavi and Humar §2; Tremblay and Rogers §3.2"
MOST_HISTORY_ROWS = 100_000
# The rows of a report, which are also the fields of dynamics.response.Peaks.
PEAK_DIMENSIONS = {
    "bracing_drift": u.DEFLECTION,
    "midspan_displacement": u.DEFLECTION,
    "ductility": u.NONE,
    "wall_force": u.FORCE,
    "quarter_shear": u.FORCE,
    "midspan_moment": u.MOMENT,
    "Mf": u.NONE,
    "Vf": u.NONE,
    "diaphragm_deflection": u.DEFLECTION,
    "roof_acceleration": u.ACCELERATION,
    "residual_drift": u.DEFLECTION,
    "max_shear": u.FORCE,
    "max_moment": u.MOMENT,
}
PEAKS = Report("the peak response")

WallStrength = Annotated[float, Number("Yield strength of one end wall", u.FORCE, above=0)]
RoofLength = Annotated[float, Number("Length of the roof, at right angles to the load", u.LENGTH, above=0)]
RoofHeight = Annotated[float, Number("Height of the roof, for P-delta and collapse", u.LENGTH, above=0)]
GravityLoad = Annotated[float, Number("Gravity load on all the columns, for P-delta", u.FORCE, at_least=0)]
CollapseDrift = Annotated[float, Number("Drift over hn that counts as collapse; 0.1 if blank", above=0, at_most=0.5)]

_PULSE = [[round(0.5 * math.sin(math.pi * i / 6), 3) if i < 24 else 0.0] for i in range(40)]
_TWO_WALLS = [[0, 61.4, 1000], [74.4, 45, 800]]
EXAMPLE = (*s.EXAMPLE_BUILDING[:3], _TWO_WALLS, *s.EXAMPLE_BUILDING[4:], _PULSE, 0.05)


def assemble(
    W: float,
    L: float,
    B: float,
    lines: list[dict[str, Any]],
    I_D: float,
    G_prime: float,
    zones: list[dict[str, float]] | None,
    hn: float | None,
    P: float | None,
    collapse_drift: float | None,
    E: float,
) -> tuple[Beam, list[Law], Stability | None]:
    if hn is None and (P or collapse_drift):
        raise WrongKind(Words("hn is blank; it is required with P or collapse_drift"))
    stability = None if hn is None else Stability(hn, P or 0.0, collapse_drift or Stability.collapse_drift)
    springs = [BracingLine(line["x"], line["K"]) for line in lines]
    beam = build_beam(W, L, B, springs, I_D, G_prime, E, [DeckZone(**zone) for zone in zones or ()])
    return beam, [line_law(row, line) for row, line in enumerate(lines, 1)], stability


def _analyse(
    W: float,
    L: float,
    B: float,
    lines: list[dict[str, Any]],
    I_D: float,
    G_prime: float,
    accel: Array,
    dt: float,
    damping: float,
    zones: list[dict[str, float]] | None,
    hn: float | None,
    P: float | None,
    collapse_drift: float | None,
    E: float,
    histories: bool = False,
) -> Response | FailedAnalysis:
    beam, laws, stability = assemble(W, L, B, lines, I_D, G_prime, zones, hn, P, collapse_drift, E)
    return time_history(beam, laws, Record("accel", accel, dt), damping, stability, histories=histories)


def _standing(outcome: Response | FailedAnalysis) -> Response:
    if isinstance(outcome, FailedAnalysis):
        raise OutOfRange(outcome.reason)
    return outcome


def _report(outcome: Response | FailedAnalysis) -> list[Line]:
    response = _standing(outcome)
    rows = [Line(label, getattr(response.peaks, label), dimension) for label, dimension in PEAK_DIMENSIONS.items()]
    return [*rows, Line("T1", response.T1, u.TIME), Line("substeps", response.substeps)]


@udf(CATEGORY, PEAKS, source=MODEL, grade=Grade.MECHANICS, example=(*s.EXAMPLE_BUILDING, 1000, 0.02, _PULSE, 0.05))
def NLTH_PEAKS(
    W: s.Weight,
    L: s.Span,
    B: s.Depth,
    K_B: s.BracingStiffness,
    I_D: s.Inertia,
    G_prime: s.ShearStiffness,
    Vy_wall: WallStrength,
    alpha: Hardening,
    accel: s.Accelerogram,
    dt: s.TimeStep,
    damping: s.Damping = DAMPING,
    E: s.Modulus = E_STEEL,
    units: s.Units = "SI",
) -> list[Line]:
    """Peak response to one accelerogram of an elastic roof on two equal bilinear end walls, without P-delta.

    The 15 rows are bracing_drift, midspan_displacement (from the ground), ductility, wall_force, quarter_shear,
    midspan_moment, Mf, Vf, diaphragm_deflection (from the walls), roof_acceleration (absolute, at midspan),
    residual_drift, max_shear, max_moment, T1 and substeps (the parts into which dt was split).

    Mf and Vf divide by the moment and shear of a parabolic load equal to the sum of the peak wall forces. The step is
    halved until the peaks settle; if they do not, the result is #NUM!.
    """
    beam = simple_beam(W, L, B, K_B, I_D, G_prime, E)
    return _report(time_history(beam, Bilinear(Vy_wall, alpha), Record("accel", accel, dt), damping))


@udf(CATEGORY, PEAKS, source=BRACES, grade=Grade.MECHANICS, example=EXAMPLE)
def NLTH_LINES_PEAKS(
    W: s.Weight,
    L: RoofLength,
    B: s.Depth,
    lines: Lines,
    I_D: s.Inertia,
    G_prime: s.ShearStiffness,
    accel: s.Accelerogram,
    dt: s.TimeStep,
    damping: s.Damping = DAMPING,
    zones: s.DeckZones | None = None,
    hn: RoofHeight | None = None,
    P: GravityLoad | None = None,
    collapse_drift: CollapseDrift | None = None,
    E: s.Modulus = E_STEEL,
    units: s.Units = "SI",
) -> list[Line]:
    """NLTH_PEAKS for any bracing lines, bilinear, tension-only or tension-compression, with deck zones and P-delta.

    The rows are those of NLTH_PEAKS, each the largest over all lines or all spans between adjacent lines. Mf and Vf
    are empty unless the roof is one span with a line at each end.

    K and Vy are the whole line's lateral stiffness and strength. law is "bilinear" (the default), "tension-only" or
    "tension-compression". For tension-only, K and Vy count the diagonals in tension alone. For tension-compression
    they count all the diagonals, so Vy is the sum of (Tu + Cu) cos θ, and Tu, Cu and Cu_prime are those of one brace.
    Give its RyFy too, and its buckling length KL, which is about half of the X's diagonal. Without them it has no mass
    and cannot whip, and the shear far from the walls can then be much too low.

    Collapse is checked only when hn is given. Collapse or non-convergence gives #NUM!, and NLTH_LINES_STATUS says
    which. Braces do not fracture.
    """
    return _report(_analyse(W, L, B, lines, I_D, G_prime, accel, dt, damping, zones, hn, P, collapse_drift, E))


@udf(CATEGORY, Value('"ok", "collapse" or "not converged"'), source=BRACES, grade=Grade.MECHANICS, example=EXAMPLE)
def NLTH_LINES_STATUS(
    W: s.Weight,
    L: RoofLength,
    B: s.Depth,
    lines: Lines,
    I_D: s.Inertia,
    G_prime: s.ShearStiffness,
    accel: s.Accelerogram,
    dt: s.TimeStep,
    damping: s.Damping = DAMPING,
    zones: s.DeckZones | None = None,
    hn: RoofHeight | None = None,
    P: GravityLoad | None = None,
    collapse_drift: CollapseDrift | None = None,
    E: s.Modulus = E_STEEL,
    units: s.Units = "SI",
) -> str:
    """Whether the analysis of NLTH_LINES_PEAKS has an answer. Collapse is checked only when hn is given.

    "ok" is not a design check: it says that the building stood and the analysis has an answer. Braces with mass get a
    step that is set beforehand, so for them it does not say that a finer step would give the same peaks.
    """
    return _analyse(W, L, B, lines, I_D, G_prime, accel, dt, damping, zones, hn, P, collapse_drift, E).status


@udf(
    CATEGORY,
    Grid(
        "One row for each line: x, peak drift, peak force, ductility and residual drift",
        (u.LENGTH, u.DEFLECTION, u.FORCE, u.NONE, u.DEFLECTION),
    ),
    source=BRACES,
    grade=Grade.MECHANICS,
    example=EXAMPLE,
)
def NLTH_LINES_FORCES(
    W: s.Weight,
    L: RoofLength,
    B: s.Depth,
    lines: Lines,
    I_D: s.Inertia,
    G_prime: s.ShearStiffness,
    accel: s.Accelerogram,
    dt: s.TimeStep,
    damping: s.Damping = DAMPING,
    zones: s.DeckZones | None = None,
    hn: RoofHeight | None = None,
    P: GravityLoad | None = None,
    collapse_drift: CollapseDrift | None = None,
    E: s.Modulus = E_STEEL,
    units: s.Units = "SI",
) -> Array:
    """Each bracing line's peaks in the analysis of NLTH_LINES_PEAKS, in the order of lines.

    Ductility is the peak drift over the drift at first yield in tension. The residual drift has a sign.
    """
    outcome = _analyse(W, L, B, lines, I_D, G_prime, accel, dt, damping, zones, hn, P, collapse_drift, E)
    return np.column_stack([[line["x"] for line in lines], *_standing(outcome).lines])


@udf(
    CATEGORY,
    Grid(
        "Four columns: x and the envelopes of displacement, shear and moment",
        (u.LENGTH, u.DEFLECTION, u.FORCE, u.MOMENT),
    ),
    source=BRACES,
    grade=Grade.MECHANICS,
    example=EXAMPLE,
)
def NLTH_LINES_ENVELOPE(
    W: s.Weight,
    L: RoofLength,
    B: s.Depth,
    lines: Lines,
    I_D: s.Inertia,
    G_prime: s.ShearStiffness,
    accel: s.Accelerogram,
    dt: s.TimeStep,
    damping: s.Damping = DAMPING,
    zones: s.DeckZones | None = None,
    hn: RoofHeight | None = None,
    P: GravityLoad | None = None,
    collapse_drift: CollapseDrift | None = None,
    stations: s.Stations = 21,
    E: s.Modulus = E_STEEL,
    units: s.Units = "SI",
) -> Array:
    """Peak displacement, shear and moment along the roof in the analysis of NLTH_LINES_PEAKS.

    A station on an interior line takes the larger of the shears on its two sides. A line that falls between stations
    can have more shear and moment than any of them: see max_shear and max_moment in NLTH_LINES_PEAKS.
    """
    outcome = _analyse(W, L, B, lines, I_D, G_prime, accel, dt, damping, zones, hn, P, collapse_drift, E)
    x, *curves = _standing(outcome).envelopes
    points, near = np.linspace(0, L, stations), 1e-12 * L
    sides = (np.maximum(np.interp(points - near, x, y), np.interp(points + near, x, y)) for y in curves)
    return np.column_stack([points, *(y.round(9 - math.ceil(math.log10(y.max() or 1))) for y in sides)])


@udf(
    CATEGORY,
    Grid(
        "One row for each value of accel: time, the line's drift and force, midspan displacement, "
        "diaphragm deflection, quarter shear, midspan moment and roof acceleration",
        (u.TIME, u.DEFLECTION, u.FORCE, u.DEFLECTION, u.DEFLECTION, u.FORCE, u.MOMENT, u.ACCELERATION),
    ),
    source=BRACES,
    grade=Grade.MECHANICS,
    example=EXAMPLE,
)
def NLTH_LINES_HISTORY(
    W: s.Weight,
    L: RoofLength,
    B: s.Depth,
    lines: Lines,
    I_D: s.Inertia,
    G_prime: s.ShearStiffness,
    accel: s.Accelerogram,
    dt: s.TimeStep,
    damping: s.Damping = DAMPING,
    zones: s.DeckZones | None = None,
    hn: RoofHeight | None = None,
    P: GravityLoad | None = None,
    collapse_drift: CollapseDrift | None = None,
    line: LineNumber = 1,
    E: s.Modulus = E_STEEL,
    units: s.Units = "SI",
) -> Array:
    """The response against time in the analysis of NLTH_LINES_PEAKS. Column 3 against column 2 is a line's hysteresis.

    The roof's columns are taken in the span, or at the quarter point, where each is largest. Peaks can fall between
    the record's samples, so a column's largest value can be slightly below NLTH_LINES_PEAKS's.
    """
    if line > len(lines):
        raise BadArgument(
            "line",
            line,
            Words("from 1 to {}, the number of rows in lines").format(len(lines)),
        )
    if len(accel) > MOST_HISTORY_ROWS:
        raise OutOfRange(Words("accel has {} values; a history lists at most {}").format(len(accel), MOST_HISTORY_ROWS))
    outcome = _analyse(W, L, B, lines, I_D, G_prime, accel, dt, damping, zones, hn, P, collapse_drift, E, True)
    h = _standing(outcome).histories
    assert h is not None
    roof = (h.midspan_displacement, h.diaphragm_deflection, h.quarter_shear, h.midspan_moment, h.roof_acceleration)
    return np.column_stack([h.time, h.drift[line - 1], h.force[line - 1], *roof])[: len(accel)]

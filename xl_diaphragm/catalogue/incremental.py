"""Series of time histories: the strength for a target ductility, and incremental dynamic analysis."""

import math
from typing import Annotated, Any

import numpy as np

from xl_diaphragm.base import units as u
from xl_diaphragm.base.cells import CellError
from xl_diaphragm.base.constants import E_STEEL, Array
from xl_diaphragm.base.errors import OutOfRange
from xl_diaphragm.base.language import Words, about
from xl_diaphragm.base.ranges import Numbers
from xl_diaphragm.base.scalars import Number
from xl_diaphragm.catalogue import symbols as s
from xl_diaphragm.catalogue import time_history as t
from xl_diaphragm.catalogue.bracing_lines import Hardening, Lines
from xl_diaphragm.catalogue.core.function import Grade
from xl_diaphragm.catalogue.core.registry import udf
from xl_diaphragm.catalogue.core.results import Grid, Value
from xl_diaphragm.dynamics.incremental import incremental_analysis, strength_factor
from xl_diaphragm.dynamics.model import DAMPING
from xl_diaphragm.dynamics.modes import natural_modes
from xl_diaphragm.dynamics.response import FailedAnalysis
from xl_diaphragm.dynamics.strength import MOST_DUCTILITY, wall_strengths
from xl_diaphragm.mechanics.beam import simple_beam
from xl_diaphragm.records.record import Record
from xl_diaphragm.records.spectra import response_spectrum

TargetDuctility = Annotated[float, Number("Target ductility of the bracing", at_least=1, at_most=MOST_DUCTILITY)]
Scales = Annotated[
    Array, Numbers("Factors on accel, one column or row", Number("", at_least=0, at_most=1000), most=100)
]
IDA_PEAKS = (
    "bracing_drift",
    "midspan_displacement",
    "ductility",
    "wall_force",
    "quarter_shear",
    "midspan_moment",
    "residual_drift",
)
_PULSE = t.EXAMPLE[-2:]


@udf(
    t.CATEGORY,
    Value("Yield strength of one end wall", u.FORCE),
    source=t.MODEL,
    grade=Grade.MECHANICS,
    example=(*s.EXAMPLE_BUILDING, 3, 0.02, *_PULSE),
)
def NLTH_STRENGTH(
    W: s.Weight,
    L: s.Span,
    B: s.Depth,
    K_B: s.BracingStiffness,
    I_D: s.Inertia,
    G_prime: s.ShearStiffness,
    mu: TargetDuctility,
    alpha: Hardening,
    accel: s.Accelerogram,
    dt: s.TimeStep,
    damping: s.Damping = DAMPING,
    E: s.Modulus = E_STEEL,
    units: s.Units = "SI",
) -> float:
    """The Vy_wall at which NLTH_PEAKS gives the ductility mu; the highest, where several strengths do.

    The strength is lowered from the elastic wall force in steps of 1%, with the stiffness unchanged. mu = 1 gives the
    elastic wall force. There is no P-delta: see NLTH_LINES_STRENGTH_FACTOR.
    """
    beam = simple_beam(W, L, B, K_B, I_D, G_prime, E)
    Vy = wall_strengths(beam, Record("accel", accel, dt), mu, alpha, damping).Vy_wall.item()
    if math.isnan(Vy):
        raise OutOfRange(
            Words("the search for this ductility has not converged; check dt, the damping and the stiffnesses")
        )
    return Vy


@udf(t.CATEGORY, Value("Factor on Vy of every line"), source=t.BRACES, grade=Grade.MECHANICS, example=(*t.EXAMPLE, 1.2))
def NLTH_LINES_STRENGTH_FACTOR(
    W: s.Weight,
    L: t.RoofLength,
    B: s.Depth,
    lines: Lines,
    I_D: s.Inertia,
    G_prime: s.ShearStiffness,
    accel: s.Accelerogram,
    dt: s.TimeStep,
    mu: TargetDuctility,
    damping: s.Damping = DAMPING,
    zones: s.DeckZones | None = None,
    hn: t.RoofHeight | None = None,
    P: t.GravityLoad | None = None,
    collapse_drift: t.CollapseDrift | None = None,
    E: s.Modulus = E_STEEL,
    units: s.Units = "SI",
) -> float:
    """The factor on every line's Vy at which NLTH_LINES_PEAKS gives the ductility mu; the highest, where several do.

    Above 1, the lines must be stronger to keep their ductility within mu. The strengths are lowered from the elastic
    limit in steps of 2%, with the stiffnesses and the ratios of Tu, Cu and Cu_prime unchanged. If collapse comes
    before mu does, or an analysis does not converge, the result is #NUM!.
    """
    beam, laws, stability = t.assemble(W, L, B, lines, I_D, G_prime, zones, hn, P, collapse_drift, E)
    found = strength_factor(beam, laws, Record("accel", accel, dt), mu, damping, stability)
    if isinstance(found, FailedAnalysis):
        raise OutOfRange(found.reason)
    return found.factor


@udf(
    t.CATEGORY,
    Grid(
        f"One row for each scale: scale, Sa(T1), status, {', '.join(IDA_PEAKS)}",
        (u.NONE, u.ACCELERATION, u.NONE, *(t.PEAK_DIMENSIONS[name] for name in IDA_PEAKS)),
    ),
    source=t.BRACES,
    grade=Grade.MECHANICS,
    example=(*t.EXAMPLE, [[0.5], [1], [2]]),
)
def NLTH_LINES_IDA(
    W: s.Weight,
    L: t.RoofLength,
    B: s.Depth,
    lines: Lines,
    I_D: s.Inertia,
    G_prime: s.ShearStiffness,
    accel: s.Accelerogram,
    dt: s.TimeStep,
    scales: Scales,
    damping: s.Damping = DAMPING,
    zones: s.DeckZones | None = None,
    hn: t.RoofHeight | None = None,
    P: t.GravityLoad | None = None,
    collapse_drift: t.CollapseDrift | None = None,
    E: s.Modulus = E_STEEL,
    units: s.Units = "SI",
) -> list[list[Any]]:
    """Incremental dynamic analysis: NLTH_LINES_PEAKS with the record multiplied by each of up to 100 factors.

    Sa(T1) is the scaled record's pseudo-acceleration at 5% damping and the elastic period without P-delta. status is
    "ok", "collapse" or "not converged"; unless it is "ok", that row's peaks are #NUM!.

    Collapse is checked only when hn is given. Each row stands alone, so a building may survive a factor above one at
    which it collapses: its capacity is the lowest such factor.
    """
    beam, laws, stability = t.assemble(W, L, B, lines, I_D, G_prime, zones, hn, P, collapse_drift, E)
    outcomes = incremental_analysis(beam, laws, Record("accel", accel, dt), scales.tolist(), damping, stability)
    Sa = response_spectrum(accel, dt, np.array(natural_modes(beam).periods[:1])).item()
    rows = []
    for scale, outcome in zip(scales, outcomes, strict=True):
        if isinstance(outcome, FailedAnalysis):
            reason = Words("at scale {:g}, {}").format(scale, outcome.reason)
            peaks = [CellError(OutOfRange.code, about("NLTH_LINES_IDA", reason))] * len(IDA_PEAKS)
        else:
            peaks = [getattr(outcome.peaks, name) for name in IDA_PEAKS]
        rows.append([scale, scale * Sa, outcome.status, *peaks])
    return rows

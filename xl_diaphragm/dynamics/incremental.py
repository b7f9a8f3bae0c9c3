"""Series of time histories of any building: the record scaled up, or the bracing weakened to a target ductility."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, cast

import numpy as np

from xl_diaphragm.base import guards
from xl_diaphragm.base.constants import Array
from xl_diaphragm.base.errors import OutOfRange
from xl_diaphragm.base.language import Words
from xl_diaphragm.dynamics.history import QUIET_TIME, SETTLED, Stability, time_history
from xl_diaphragm.dynamics.laws import Bilinear, Buckling, Law
from xl_diaphragm.dynamics.model import DAMPING, first_substeps, prepare
from xl_diaphragm.dynamics.response import FailedAnalysis, Response
from xl_diaphragm.dynamics.strength import MOST_DUCTILITY
from xl_diaphragm.dynamics.strength_search import WEAKEST, highest_strengths
from xl_diaphragm.mechanics.beam import Beam
from xl_diaphragm.records.record import Record

STEP = 0.02
# Time steps x nodes x (lines + 3) in one series: about half a minute.
MOST_WORK = 5e9


@dataclass
class _Series:
    """Runs time histories until their work, which is counted and not timed, passes a limit."""

    beam: Beam
    record: Record
    damping: float
    stability: Stability | None
    most_work: float
    work: float = 0.0

    def run(self, laws: Sequence[Law], scale: float = 1.0) -> Response | FailedAnalysis:
        if self.work > self.most_work:
            raise OutOfRange(Words("these analyses are too long for one call; shorten the record or ask for fewer"))
        outcome = time_history(self.beam, laws, self.record.scaled(scale), self.damping, self.stability)
        if outcome.status == "not converged":
            self.work += MOST_WORK / 8
            return outcome
        if isinstance(outcome, Response):
            substeps = outcome.substeps
        else:
            substeps = 2 * first_substeps(prepare(self.beam), self.record.dt)
        quiet = QUIET_TIME / self.record.dt if self.stability and self.stability.P else 0
        self.work += 2 * substeps * (self.record.npts + quiet) * len(self.beam.x) * (len(laws) + 3)
        return outcome


def _each_line(beam: Beam, laws: Law | Sequence[Law]) -> Sequence[Law]:
    return laws if isinstance(laws, Sequence) else [laws] * len(beam.spring_nodes)


def incremental_analysis(
    beam: Beam,
    laws: Law | Sequence[Law],
    record: Record,
    scales: Sequence[float],
    damping: float = DAMPING,
    stability: Stability | None = None,
    most_work: float = MOST_WORK,
) -> list[Response | FailedAnalysis]:
    """The outcome at each factor on the record. Each stands alone: a building may survive above a collapse."""
    for scale in scales:
        guards.at_least(0, scale=scale)
    series = _Series(beam=beam, record=record, damping=damping, stability=stability, most_work=most_work)
    return [series.run(_each_line(beam, laws), scale) for scale in scales]


class Strength(NamedTuple):
    factor: float
    """On the strength of every line."""
    response: Response


class _Stop(Exception):
    """Carries a FailedAnalysis out of the search."""


def strength_factor(
    beam: Beam,
    laws: Law | Sequence[Law],
    record: Record,
    mu: float,
    damping: float = DAMPING,
    stability: Stability | None = None,
    most_work: float = MOST_WORK,
) -> Strength | FailedAnalysis:
    """The highest factor on all the lines' strengths, their stiffness unchanged, at which the largest ductility is mu.

    If weakening brings collapse before it brings mu, the answer is that collapse.
    """
    guards.between(1, MOST_DUCTILITY, mu=mu)
    lines = _each_line(beam, laws)
    series = _Series(beam=beam, record=record, damping=damping, stability=stability, most_work=most_work)
    elastic = series.run([Bilinear(math.inf)] * len(lines))
    if isinstance(elastic, FailedAnalysis):
        return replace(
            elastic,
            reason=Words("with elastic bracing, {}").format(elastic.reason),
        )
    limit = max(force / _elastic_limit(law) for force, law in zip(elastic.lines.force.tolist(), lines, strict=True))
    if not 1e-100 < limit < math.inf:
        raise OutOfRange(Words("the record does not move the building, or no line can yield; check the values"))

    def outcome_at(share: float) -> Response | FailedAnalysis:
        return series.run([replace(law, Vy=law.Vy * limit * share) for law in lines])

    def ductility(shares: Array, _: Array) -> Array:
        outcome = outcome_at(shares.item())
        if outcome.status == "not converged":
            raise _Stop(outcome)
        return np.array([outcome.peaks.ductility if isinstance(outcome, Response) else math.inf])

    try:
        share = highest_strengths(ductility, np.array([mu]), np.zeros(1), STEP, 1).item()
    except _Stop as stop:
        return cast(Strength | FailedAnalysis, stop.args[0])
    if math.isnan(share):
        raise OutOfRange(
            Words("the ductility stays below {:g} down to {:g} of the elastic strength").format(mu, WEAKEST)
        )
    outcome = outcome_at(share)
    where = Words("at {:.4g} times the strengths").format(limit * share)
    if isinstance(outcome, FailedAnalysis):
        early = Words("before the ductility reaches {:g}, {}, {}")
        return replace(outcome, reason=early.format(mu, where, outcome.reason))
    # Neighbouring strengths may settle at different time steps, which leaves small jumps.
    if abs(outcome.peaks.ductility / mu - 1) > 2.5 * SETTLED:
        return FailedAnalysis(
            "not converged",
            Words("the search has not converged: the ductility jumps past {:g} {}").format(mu, where),
        )
    return Strength(limit * share, outcome)


def _elastic_limit(law: Law) -> float:
    """The line's force at its first yielding or buckling."""
    return 2 * law.Cu / (law.Tu + law.Cu) * law.Vy if isinstance(law, Buckling) else law.Vy

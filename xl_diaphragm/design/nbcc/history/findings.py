"""What a time history hands to the design's steps, and the verdict of the two together."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from xl_diaphragm.design.declare.axes import Key
from xl_diaphragm.design.declare.results import Design
from xl_diaphragm.design.declare.verdicts import WORST_FIRST
from xl_diaphragm.design.nbcc.fields.history import BY_HISTORY, sizing
from xl_diaphragm.design.nbcc.history.demands import DirectionVerdict
from xl_diaphragm.design.nbcc.steps import time_history as steps

_UNJUDGED = dict.fromkeys(steps.u_history.all_keys(), 0.0)


def findings(design: Design, verdicts: Sequence[DirectionVerdict]) -> dict[Key, Any]:
    """By the key of each step that is a `finding`. A record that is given twice counts once."""
    found: dict[Key, Any] = {steps.u_history[each.place]: each.max_utilisation for each in verdicts}
    found |= {steps.history_governed_by[each.place]: each.governing for each in verdicts}
    motions = [[{record.accel.tobytes() for record in suite.records} for suite in each.suites] for each in verdicts]
    fits = [suite.scaling for each in verdicts for suite in each.suites]
    return found | {
        steps.code_utilisation.key: Design(design.building, design.values.changed(_UNJUDGED)).max_utilisation,
        steps.records_in_all.key: float(min(len(set().union(*suites)) for suites in motions)),
        steps.records_in_suite.key: float(min(len(suite) for suites in motions for suite in suites)),
        steps.records_level.key: min(float((fit.mean / fit.target).min()) for fit in fits),
    }


class WholeVerdict(NamedTuple):
    """As a Design has them."""

    verdict: str
    status: str
    needs: list[str]
    advice: list[str]


def outcome(design: Design, verdicts: Sequence[DirectionVerdict]) -> WholeVerdict:
    """This time history, judged as that of sizing is. It is never better than the design's own verdict."""
    found = {sizing.key: BY_HISTORY, **_UNJUDGED, **findings(design, verdicts)}
    judged = Design(design.building, design.values.changed(found))
    worse = min(judged, design, key=lambda each: WORST_FIRST.index(each.verdict))
    return WholeVerdict(
        verdict=worse.verdict,
        status=worse.status,
        needs=list(dict.fromkeys(judged.needs + design.needs)),
        advice=list(dict.fromkeys(judged.advice + [need.text for need in design.unmet])),
    )

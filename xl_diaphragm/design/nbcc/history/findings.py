"""What a time history hands to the design's steps, and the verdict of the two together."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from xl_diaphragm.design.declare.results import Design
from xl_diaphragm.design.declare.verdicts import WORST_FIRST
from xl_diaphragm.design.nbcc.fields.history import BY_HISTORY
from xl_diaphragm.design.nbcc.history.demands import DIRECTIONS, DirectionVerdict

_UNJUDGED = {f"u_history_{each}": 0.0 for each in DIRECTIONS}


def findings(design: Design, verdicts: Sequence[DirectionVerdict]) -> dict[str, Any]:
    """By the full name of each step that is a `finding`. A record that is given twice counts once."""
    found: dict[str, Any] = {f"u_history_{each.direction}": each.max_utilisation for each in verdicts}
    found |= {f"history_governed_by_{each.direction}": each.governing for each in verdicts}
    motions = [[{record.accel.tobytes() for record in suite.records} for suite in each.suites] for each in verdicts]
    fits = [suite.scaling for each in verdicts for suite in each.suites]
    return found | {
        "code_utilisation": Design(design.building, design.values.changed(_UNJUDGED)).max_utilisation,
        "records_in_all": float(min(len(set().union(*suites)) for suites in motions)),
        "records_in_suite": float(min(len(suite) for suites in motions for suite in suites)),
        "records_level": min(float((fit.mean / fit.target).min()) for fit in fits),
    }


class WholeVerdict(NamedTuple):
    """As a Design has them."""

    verdict: str
    status: str
    needs: list[str]
    advice: list[str]


def outcome(design: Design, verdicts: Sequence[DirectionVerdict]) -> WholeVerdict:
    """This time history, judged as that of sizing is. It is never better than the design's own verdict."""
    found = {"sizing": BY_HISTORY, **_UNJUDGED, **findings(design, verdicts)}
    judged = Design(design.building, design.values.changed(found))
    worse = min(judged, design, key=lambda each: WORST_FIRST.index(each.verdict))
    return WholeVerdict(
        verdict=worse.verdict,
        status=worse.status,
        needs=list(dict.fromkeys(judged.needs + design.needs)),
        advice=list(dict.fromkeys(judged.advice + [need.text for need in design.unmet])),
    )

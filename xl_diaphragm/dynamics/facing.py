"""A roof and its mirror image must give mirrored peaks, though a chaotic response follows the order of every sum."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from xl_diaphragm.base.constants import Array
from xl_diaphragm.dynamics.laws import Law
from xl_diaphragm.dynamics.model import rounded
from xl_diaphragm.dynamics.response import Envelopes, LinePeaks, Response
from xl_diaphragm.mechanics.beam import Beam


def mirrored(beam: Beam) -> Beam:
    """With its lines in the reverse order."""
    return Beam(
        x=beam.x[-1] - beam.x[::-1],
        EI=beam.EI[::-1],
        GA=beam.GA[::-1],
        mass=beam.mass[::-1],
        spring_nodes=tuple(len(beam.x) - 1 - node for node in reversed(beam.spring_nodes)),
        spring_K=beam.spring_K[::-1],
        line_mass=beam.line_mass[::-1],
        point_mass=beam.point_mass[::-1],
        left_share=1 - beam.left_share[::-1],
    )


def faces_backward(beam: Beam, laws: Sequence[Law]) -> bool:
    """True of just one of a roof and its mirror image, and false of a roof that is its own."""
    strengths = np.array([min(law.Vy, 1e30) for law in laws])
    nodes = np.bincount(beam.spring_nodes, minlength=len(beam.x)).astype(float)
    parts: list[Array] = [nodes, np.diff(beam.x), beam.spring_K, strengths, beam.mass, beam.GA, beam.EI]
    for part in map(rounded, parts):
        if len(unlike := np.flatnonzero(abs(part - part[::-1]) > 1e-5 * part)):
            return bool(part[unlike[0]] > part[::-1][unlike[0]])
    return False


def mirrored_response(response: Response) -> Response:
    along, histories = response.envelopes, response.histories
    return replace(
        response,
        lines=LinePeaks(*(each[::-1] for each in response.lines)),
        envelopes=Envelopes(along.x[-1] - along.x[::-1], *(each[::-1] for each in along[1:])),
        histories=histories and histories._replace(drift=histories.drift[::-1], force=histories.force[::-1]),
    )

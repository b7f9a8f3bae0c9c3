"""Many time histories at once: one building on two equal bilinear walls, one record, and many strengths."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from xl_diaphragm.base import guards
from xl_diaphragm.base.constants import GRAVITY, Array
from xl_diaphragm.base.errors import OutOfRange
from xl_diaphragm.base.language import Words
from xl_diaphragm.dynamics.force_recovery import recovery
from xl_diaphragm.dynamics.model import DAMPING, first_substeps, newmark_gain, prepare
from xl_diaphragm.dynamics.response import Envelopes
from xl_diaphragm.mechanics.beam import ELEMENTS, Beam
from xl_diaphragm.records.record import Record

MOST_STEPS = 4_000_000
_VECTOR = 4
_QUARTER, _MIDSPAN = ELEMENTS // 4, ELEMENTS // 2


class BatchPeaks(NamedTuple):
    """In kN and m, one value for each analysis."""

    bracing_drift: Array
    wall_force: Array
    midspan_displacement: Array
    quarter_shear: Array
    midspan_moment: Array
    outer_shear: Array
    """In the element on the wall's side of the quarter point."""


class Batch:
    """Vy (kN, of one wall; inf stays elastic) and alpha are each one value, or one for each analysis."""

    def __init__(self, beam: Beam, record: Record, damping: float = DAMPING) -> None:
        guards.positive(dt=record.dt)
        if record.npts < 2 or not np.isfinite(record.accel).all():
            raise OutOfRange(Words("the record must have at least two values, all finite"))
        if 2 * record.npts > MOST_STEPS:
            raise OutOfRange(
                Words("the record has {:,} values; the limit is {:,}").format(record.npts, MOST_STEPS // 2)
            )
        self.record, self.model = record, prepare(beam, damping)
        even = len(beam.x) == ELEMENTS + 1 and np.allclose(np.diff(beam.x), beam.x[-1] / ELEMENTS)
        if not (even and self.model.half and sorted(beam.spring_nodes) == [0, ELEMENTS]):
            raise OutOfRange(
                Words("a batch takes one symmetric span of {} equal elements on two end walls").format(ELEMENTS)
            )
        self.K = float(self.model.spring_K[0])
        found = recovery(self.model)
        outer = (found.moment[_QUARTER] - found.moment[_QUARTER - 1]) / beam.x[1]
        points = [found.displacement[_MIDSPAN], found.shear[_QUARTER], found.moment[_MIDSPAN], outer]
        # By symmetry midspan has no shear; a wall's displacement and shear are its spring's, and it has no moment.
        along = [found.displacement[1 : _MIDSPAN + 1], found.shear[1:_MIDSPAN], found.moment[1 : _MIDSPAN + 1]]
        self._points, self._along = (np.vstack(rows)[:, :-1] / self.model.drift_shapes for rows in (points, along))

    def refinements(self) -> list[int]:
        """The numbers of parts into which the record's step may be split, each twice the one before; at least two."""
        most = MOST_STEPS // self.record.npts
        first = min(first_substeps(self.model, self.record.dt), most // 2)
        return [first << i for i in range((most // first).bit_length())]

    def drift(self, Vy: ArrayLike, alpha: ArrayLike, substeps: int) -> Array:
        """A wall's peak drift alone, m: the fastest."""
        return self._shake(Vy, alpha, substeps, self._points[:0])[:, 0]

    def peaks(self, Vy: ArrayLike, alpha: ArrayLike, substeps: int) -> BatchPeaks:
        return BatchPeaks(*self._shake(Vy, alpha, substeps, self._points).T)

    def envelopes(self, Vy: ArrayLike, alpha: ArrayLike, substeps: int) -> Envelopes:
        """At every node, with a row for each analysis. The shear at each end is the wall's force."""
        peaks = self._shake(Vy, alpha, substeps, self._along)
        drift, force, displacement, shear, moment = np.hsplit(peaks, np.cumsum([1, 1, _MIDSPAN, _MIDSPAN - 1]))
        zero = np.zeros_like(drift)
        halves = map(np.hstack, ([drift, displacement], [force, shear, zero], [zero, moment]))
        displacement, shear, moment = (np.hstack([half, half[:, -2::-1]]) for half in halves)
        return Envelopes(x=self.model.beam.x, displacement=displacement, shear=shear, moment=moment)

    def _shake(self, Vy: ArrayLike, alpha: ArrayLike, substeps: int, rows: Array) -> Array:
        from xl_diaphragm.dynamics.kernels.batch import LANES, shake_lanes

        guards.between(1, MOST_STEPS // self.record.npts, substeps=substeps)
        Vy, alpha = (np.array(each, float).ravel() for each in np.broadcast_arrays(Vy, alpha))
        if not (len(Vy) and Vy.min() > 0 and 0 <= alpha.min() <= alpha.max() < 1):
            raise OutOfRange(Words("a batch needs strengths greater than 0, and alpha at least 0 and below 1"))
        model, h = self.model, self.record.dt / substeps
        gain, drift = newmark_gain(model, h), model.drift_shapes[0]
        recurrence = np.array(
            [(8 / h**2 - 2 * model.k) * gain, 4 / h * model.c * gain - 1, drift * gain * model.load_shapes[0]]
        )
        ground = self.record.accel * (-GRAVITY * model.participation * gain[0] * drift[0])
        # Whole vectors only: a lane left over is computed alone, which is slower and rounds differently.
        count, padded = len(Vy), np.arange(-(-len(Vy) // _VECTOR) * _VECTOR) % len(Vy)
        parts = (padded[start : start + LANES] for start in range(0, count, LANES))
        peaks = [shake_lanes(recurrence, ground, substeps, self.K, Vy[at], alpha[at], rows) for at in parts]
        return np.hstack(peaks).T[:count]

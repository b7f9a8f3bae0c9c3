"""The strength of two equal bilinear walls that gives a target ductility, and the response at that strength."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from xl_diaphragm.base import guards
from xl_diaphragm.base.constants import Array
from xl_diaphragm.base.errors import OutOfRange
from xl_diaphragm.base.language import Words
from xl_diaphragm.dynamics.batch import Batch, BatchPeaks
from xl_diaphragm.dynamics.history import SETTLED
from xl_diaphragm.dynamics.model import DAMPING
from xl_diaphragm.dynamics.strength_search import highest_strengths
from xl_diaphragm.mechanics.beam import Beam
from xl_diaphragm.records.record import Record

MOST_DUCTILITY = 100
STEP = 0.01
_BLOCK = 16


class AtDuctility(NamedTuple):
    """One value for each target, in kN and m. All are NaN for a target whose analysis has not converged."""

    Vy_wall: Array
    Ry: Array
    """The elastic wall force over Vy_wall."""
    ductility: Array
    bracing_drift: Array
    midspan_displacement: Array
    wall_force: Array
    quarter_shear: Array
    midspan_moment: Array
    Mf: Array
    Vf: Array
    Vf_outer: Array
    """Vf from the element on the wall's side of the quarter point, instead of the mean of the two beside it."""


def wall_strengths(
    beam: Beam, record: Record, mu: ArrayLike, alpha: ArrayLike, damping: float = DAMPING
) -> AtDuctility:
    """For each pair of mu and alpha, the highest strength that gives that ductility.

    The strength is sought at one time step and the response taken at half of it. Until the peaks of the two agree
    within SETTLED, the search is repeated at the finer step. So no target depends on the others.
    """
    mu, alpha = (np.array(each, float).ravel() for each in np.broadcast_arrays(mu, alpha))
    for value in (mu.min(), mu.max()):
        guards.between(1, MOST_DUCTILITY, mu=float(value))
    batch = Batch(beam, record, damping)
    results = np.full((len(AtDuctility._fields), len(mu)), np.nan)
    todo = np.arange(len(mu))
    for substeps in batch.refinements()[:-1]:
        Vy = _search(batch, mu[todo], alpha[todo], substeps)
        todo, Vy = todo[~np.isnan(Vy)], Vy[~np.isnan(Vy)]
        if len(todo):
            # The elastic building rides along in the last lane.
            lanes = np.append(Vy, np.inf), np.append(alpha[todo], 0)
            coarse, fine = (batch.peaks(*lanes, parts) for parts in (substeps, 2 * substeps))
            done = abs(np.array(coarse) / np.array(fine) - 1).max(axis=0)[:-1] <= SETTLED
            results[:, todo[done]] = _describe(batch, lanes[0], fine)[:, :-1][:, done]
            todo = todo[~done]
        if not len(todo):
            break
    return AtDuctility(*results)


def _search(batch: Batch, mu: Array, alpha: Array, substeps: int) -> Array:
    """Strengths at one step: inf for a ductility of 1, and NaN for one that is never reached."""
    elastic = batch.K * batch.drift(np.inf, 0, substeps)[0]
    if not 1e-100 < elastic < np.inf:
        raise OutOfRange(Words("the record does not move the building, or gives no finite answer; check its values"))

    def ductility(share: Array, hardening: Array) -> Array:
        return np.asarray(batch.drift(share * elastic, hardening, substeps) * batch.K / (share * elastic))

    Vy, yields = np.full(len(mu), np.inf), mu > 1
    if yields.any():
        Vy[yields] = elastic * highest_strengths(ductility, mu[yields], alpha[yields], STEP, _BLOCK)
    return Vy


def _describe(batch: Batch, Vy: Array, peaks: BatchPeaks) -> Array:
    drift, force, displacement, shear, moment, outer_shear = peaks
    Vy = np.where(np.isinf(Vy), force, Vy)
    parabolic_moment, parabolic_shear = 5 * 2 * force * batch.model.beam.x[-1] / 32, 11 * 2 * force / 32
    factors = moment / parabolic_moment, shear / parabolic_shear, outer_shear / parabolic_shear
    return np.array([Vy, force[-1] / Vy, drift * batch.K / Vy, drift, displacement, force, shear, moment, *factors])

"""A finished study, and its statistics."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from xl_diaphragm.base.constants import Array
from xl_diaphragm.dynamics.strength import AtDuctility
from xl_diaphragm.dynamics.study.definition import Study
from xl_diaphragm.dynamics.study.fits import Expressions, refit

QUANTITIES = AtDuctility._fields
_MOST_BINS = 20


class Statistics(NamedTuple):
    """Each has a row for each ductility, 1 first, and a column for each alpha. NaN where there are too few cases."""

    converged: Array
    mean: Array
    deviation: Array
    """The sample's standard deviation."""
    least: Array
    percentile_16: Array
    median: Array
    percentile_84: Array
    greatest: Array


def _describe(values: Array) -> list[float]:
    known = values[np.isfinite(values)]
    if not len(known):
        return [0, *[np.nan] * 7]
    deviation = known.std(ddof=1) if len(known) > 1 else np.nan
    return [len(known), known.mean(), deviation, *np.percentile(known, [0, 16, 50, 84, 100])]


@dataclass(frozen=True, eq=False)
class StudyResults:
    study: Study
    values: Array
    """By roof, record, each of study.targets and each of QUANTITIES. NaN for a case that has not converged."""

    @property
    def mus(self) -> tuple[float, ...]:
        return (1.0, *self.study.mus)

    @property
    def not_converged(self) -> int:
        return int(np.isnan(self.values[..., 0]).sum())

    def of(self, quantity: str) -> Array:
        """By roof, record, ductility and alpha. The one elastic analysis serves every alpha."""
        values, alphas = self.values[..., QUANTITIES.index(quantity)], len(self.study.alphas)
        return np.concatenate([values[..., [0] * alphas], values[..., 1:]], axis=2).reshape(
            *values.shape[:2], -1, alphas
        )

    def statistics(self, quantity: str) -> Statistics:
        """Over all roofs and records."""
        values = self.of(quantity)
        return Statistics._make(np.apply_along_axis(_describe, 0, values.reshape(-1, *values.shape[2:])))

    def means(self, quantity: str, *, by: str) -> Array:
        """`by` is "roof" or "record": a table of means, by ductility and alpha, for each."""
        values, other = self.of(quantity), ("record", "roof").index(by)
        with np.errstate(invalid="ignore"):
            return np.asarray(np.nansum(values, axis=other) / np.isfinite(values).sum(axis=other))

    def expressions(self, quantity: str) -> Expressions:
        return refit(self.mus, self.study.alphas, self.statistics(quantity).mean)

    def histograms(self, quantity: str) -> tuple[Array, Array]:
        """The edges of bins that every ductility and alpha share, and the counts by bin, ductility and alpha."""
        values = self.of(quantity)
        known = values[np.isfinite(values)]
        low, high = (known.min(), known.max()) if len(known) else (1.0, 1.0)
        width = 0.05
        while (high - low) / width > _MOST_BINS:
            width *= 2
        edges = width * np.arange(np.floor(low / width - 1e-9), np.floor(high / width + 1e-9) + 2)
        cases = values.reshape(-1, *values.shape[2:])
        return edges, np.apply_along_axis(lambda each: np.histogram(each[np.isfinite(each)], edges)[0], 0, cases)

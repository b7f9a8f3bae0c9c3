"""Scaling to a design spectrum over a range of periods: a factor for each record, then one for the suite."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from xl_diaphragm.base.constants import Array
from xl_diaphragm.base.errors import BadArgument, OutOfRange
from xl_diaphragm.base.guards import between, positive
from xl_diaphragm.base.language import Words
from xl_diaphragm.codes.spectrum import Spectrum
from xl_diaphragm.records.record import Record
from xl_diaphragm.records.spectra import response_spectrum

PERIODS = 100
FLOOR = 0.9
"""The least that the suite's mean spectrum may be, as a share of the target. After NBCC Commentary J, unconfirmed."""


@dataclass(frozen=True, eq=False)
class Scaling:
    periods: Array
    target: Array
    spectra: Array
    """Unscaled, at 5% damping, in g: one row a record."""
    record_factors: Array
    suite_factor: float

    @property
    def factors(self) -> Array:
        return self.record_factors * self.suite_factor

    @property
    def scaled_spectra(self) -> Array:
        return self.spectra * self.factors[:, None]

    @property
    def mean(self) -> Array:
        return np.asarray(self.scaled_spectra.mean(axis=0))

    def times(self, factor: float) -> "Scaling":
        """With the target and every record multiplied alike."""
        return replace(self, target=self.target * factor, suite_factor=self.suite_factor * factor)

    @property
    def misfits(self) -> Array:
        """The standard deviation of ln(target / record) over the range: 0 for a record of the target's shape."""
        return np.asarray(np.log(self.target / self.spectra).std(axis=1))


def period_range(T1: float) -> tuple[float, float]:
    """0.15·T1 to the greater of 2·T1 and 1.5 s. After NBCC Commentary J, unconfirmed."""
    positive(T1=T1)
    return 0.15 * T1, max(2 * T1, 1.5)


def target_over(spectrum: Spectrum, T_min: float, T_max: float) -> tuple[Array, Array]:
    """Periods evenly spaced in log T from T_min to T_max, s, and the spectrum at each, g."""
    between(0.01, 20, T_min=T_min, T_max=T_max)
    if T_max < T_min:
        raise BadArgument("T_max", T_max, Words("at least T_min, {:g} s").format(T_min))
    periods = np.geomspace(T_min, T_max, PERIODS)
    target = np.array([spectrum.at(T) for T in periods])
    if not target.min() > 0:
        raise OutOfRange(
            Words("spectrum is zero at {:.3g} s; no record can be scaled to it").format(periods[target.argmin()])
        )
    return periods, target


def scale_suite(
    records: Sequence[Record], spectrum: Spectrum, T_min: float, T_max: float, floor: float = FLOOR
) -> Scaling:
    """Each record's factor is the geometric mean of target over record, at periods evenly spaced in log T.

    The suite's factor, at least 1, then lifts the mean spectrum to `floor` times the target at every one of them.
    """
    between(0, 2, floor=floor)
    periods, target = target_over(spectrum, T_min, T_max)
    spectra = np.array([response_spectrum(record.accel, record.dt, periods) for record in records])
    for record, own in zip(records, spectra, strict=True):
        if not own.min() > 0:
            raise OutOfRange(Words("{} has no motion, so it cannot be scaled").format(record.name))
    factors = np.exp(np.log(target / spectra).mean(axis=1))
    shortfall = floor * target / (spectra * factors[:, None]).mean(axis=0)
    return Scaling(periods, target, spectra, factors, max(1.0, float(shortfall.max())))

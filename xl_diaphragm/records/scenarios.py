"""Scenario suites: the records of one kind of earthquake, with the range of periods that it governs."""

from collections.abc import Sequence
from dataclasses import dataclass
from weakref import WeakKeyDictionary

import numpy as np

from xl_diaphragm.base.constants import Array
from xl_diaphragm.base.errors import OutOfRange
from xl_diaphragm.base.language import Words
from xl_diaphragm.codes.spectrum import Spectrum
from xl_diaphragm.records.record import Record
from xl_diaphragm.records.scaling import target_over
from xl_diaphragm.records.spectra import response_spectrum

USUAL_FACTORS = (0.25, 4.0)
"""Our own prompt to look twice, not a code's limit."""
# Sizing chooses again whenever the period moves, so each record's spectrum is found once, over every range.
_GRID = np.geomspace(0.01, 20, 240)
_LOG_SPECTRA: WeakKeyDictionary[Record, Array] = WeakKeyDictionary()


@dataclass(frozen=True, eq=False, kw_only=True)
class Scenario:
    records: Sequence[Record]
    """All that were read, unscaled."""
    T_min: float | None = None
    T_max: float | None = None
    """In s. None leaves it to the building's period."""
    number: int = 1
    origin: str | None = None
    """Where the records were read, as it was typed; None for synthetic motions."""
    left_out: Sequence[str] = ()


def _log_spectrum(record: Record) -> Array:
    if record not in _LOG_SPECTRA:
        _LOG_SPECTRA[record] = np.log(np.maximum(response_spectrum(record.accel, record.dt, _GRID), 1e-90))
    return _LOG_SPECTRA[record]


def best_fitting(records: Sequence[Record], spectrum: Spectrum, T_min: float, T_max: float, count: int) -> list[Record]:
    """The `count` records whose shape is nearest the spectrum's from T_min to T_max, s, in the order given.

    The measure is the standard deviation of ln(target / record). A record whose factor is outside USUAL_FACTORS comes
    after all those within, however well it fits.
    """
    if count > len(records):
        raise OutOfRange(Words("{} records are to be chosen, but the suite has only {}").format(count, len(records)))
    periods, target = target_over(spectrum, T_min, T_max)
    at, grid = np.log(periods), np.log(_GRID)
    ratios = np.log(target) - np.array([np.interp(at, grid, _log_spectrum(record)) for record in records])
    factors = np.exp(ratios.mean(axis=1))
    unusual = (factors < USUAL_FACTORS[0]) | (factors > USUAL_FACTORS[1])
    # Over one period every shape fits, and the factor nearest 1 decides.
    ranked = np.lexsort((abs(np.log(factors)), ratios.std(axis=1).round(9), unusual))
    return [records[index] for index in sorted(ranked[:count].tolist())]

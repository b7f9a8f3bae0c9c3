"""Seeded artificial motions that match a design spectrum: filtered noise under an envelope."""

import random
from functools import lru_cache

import numpy as np

from xl_diaphragm.base.constants import Array
from xl_diaphragm.base.errors import OutOfRange
from xl_diaphragm.base.guards import between
from xl_diaphragm.base.language import Words
from xl_diaphragm.codes.spectrum import CODE_PERIODS, Spectrum
from xl_diaphragm.records.record import Record
from xl_diaphragm.records.spectra import response_spectrum

DT = 0.01
DURATION = 25.0
MATCHED = (0.05, 5.0)
MOST_MOTIONS = 1000
_PASSES = 12


def _envelope(t: Array) -> Array:
    """Rises for a tenth of the duration, holds to the middle, decays to a tenth, and closes to zero."""
    x = t / t[-1]
    return np.asarray(np.minimum(x / 0.1, 1) ** 2 * np.minimum(0.1 ** (2 * x - 1), 1) * np.minimum((1 - x) / 0.05, 1))


def _at_rest(accel: Array, t: Array, envelope: Array) -> Array:
    """Less the two slow terms that leave the ground with no final velocity or displacement."""
    slow, moments = np.array([envelope, envelope * t]), np.array([np.ones_like(t), t[-1] - t])
    return np.asarray(accel - np.linalg.solve(moments @ slow.T, moments @ accel) @ slow)


def matched_range(spectrum: Spectrum) -> tuple[float, float]:
    """The shortest and longest periods, s, at which a motion follows this spectrum."""
    first = MATCHED[0] if spectrum.periods[0] <= CODE_PERIODS[0] else spectrum.periods[0]
    last = min(spectrum.periods[-1], MATCHED[1])
    return first, last


def _target(spectrum: Spectrum) -> tuple[Array, Array]:
    first, last = matched_range(spectrum)
    if last < 2 * first:
        raise OutOfRange(
            Words("spectrum must cover a range of periods between {:g} and {:g} s").format(MATCHED[0], MATCHED[1])
        )
    periods = np.geomspace(first, last, 80)
    values = np.interp(periods, spectrum.periods, spectrum.values)
    if not values.min() > 1e-6:
        raise OutOfRange(Words("spectrum is zero at {:.3g} s; no motion can match it").format(periods[values.argmin()]))
    return periods, values


@lru_cache(maxsize=128)
def synthetic_motion(spectrum: Spectrum, seed: int = 1, number: int = 1, duration: float = DURATION) -> Record:
    """Motion `number` of the suite that `seed` names, matched at 5% damping over the MATCHED periods.

    It is kept for the next call, so its values cannot be changed in place.
    """
    between(10, 120, duration=duration)
    periods, target = _target(spectrum)
    t: Array = DT * np.arange(round(duration / DT) + 1, dtype=float)
    size = 1 << (2 * len(t) - 1).bit_length()
    T = 1 / np.maximum(np.fft.rfftfreq(size, DT), 1e-6)
    # Python promises this generator's sequence on every version and system; numpy does not.
    draw = random.Random(f"{seed}/{number}").random
    angles = 2 * np.pi * np.array([draw() for _ in T])
    phases = np.cos(angles) + 1j * np.sin(angles)  # Wine 8 has no complex exp
    band = 1 / (1 + (T / (1.5 * periods[-1])) ** 4) / (1 + (0.8 * MATCHED[0] / T) ** 8)
    envelope = _envelope(t)
    accel = envelope * np.fft.irfft(np.interp(T, periods, target) * np.sqrt(T) * band * phases)[: len(t)]
    best, least = accel, np.inf
    for _ in range(_PASSES):
        accel = _at_rest(accel, t, envelope)
        ratio = target / response_spectrum(accel, DT, periods)
        if (misfit := np.mean(np.log(ratio) ** 2)) < least:
            best, least = accel, misfit
        gain = np.interp(np.log(T), np.log(periods), ratio) / (1 + (T / (2 * periods[-1])) ** 8)  # and no slow drift
        accel = np.fft.irfft(np.fft.rfft(accel, size) * gain)[: len(t)]
        accel *= np.minimum(envelope / 0.05, 1)  # filtering spreads the motion into the quiet ends
    best.setflags(write=False)
    name = Words("Synthetic {}").format(number)
    return Record(name, best, DT, format="synthetic", title=f"Seed {seed}")


def synthetic_motions(spectrum: Spectrum, count: int, seed: int = 1, duration: float = DURATION) -> list[Record]:
    """A suite. A longer one with the same seed begins with the same motions."""
    between(1, MOST_MOTIONS, count=count)
    return [synthetic_motion(spectrum, seed, number, duration) for number in range(1, count + 1)]

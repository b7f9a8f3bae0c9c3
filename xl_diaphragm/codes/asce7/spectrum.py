"""ASCE 7-22's multi-period design spectrum, and the values that are read from it."""

import math

from xl_diaphragm.base.interpolation import interpolate
from xl_diaphragm.codes.spectrum import Spectrum

DESIGN_OVER_MCER = 2 / 3


def Sa(spectrum: Spectrum, T: float, TL: float = math.inf) -> float:
    """The spectrum (11.4.5.1), g, at T, s. Past its last period it falls as 1/T, and as 1/T² past TL, s."""
    last = spectrum.periods[-1]
    if T <= last:
        return interpolate(T, spectrum.periods, spectrum.values)
    return spectrum.values[-1] * last / T * min(1.0, max(TL, last) / T)


def Sa_for_Cs(spectrum: Spectrum, T: float, TL: float = math.inf) -> float:
    """Method 1 of 12.8.1.1, g: the spectrum at T, or its peak if T is shorter than the peak's period. T and TL, s."""
    peak, period = max(zip(spectrum.values, spectrum.periods, strict=True))
    return peak if T < period else Sa(spectrum, T, TL)


def _between(spectrum: Spectrum, first: float, last: float) -> list[tuple[float, float]]:
    return [(T, Sa(spectrum, T)) for T in (first, *(T for T in spectrum.periods if first < T < last), last)]


def SDS(spectrum: Spectrum) -> float:
    """0.9 of the largest value of the spectrum from 0.2 to 5 s (21.4), g."""
    return 0.9 * max(S for _, S in _between(spectrum, 0.2, 5.0))


def SD1(spectrum: Spectrum, stiff_site: bool) -> float:
    """0.9 of the largest T·Sa of the spectrum, and at least Sa(1) (21.4), g.

    The periods run from 1 s to 2 s on a stiff_site, where Vs30 is above 442 m/s, and otherwise to 5 s.
    """
    longest = 2.0 if stiff_site else 5.0
    return max(Sa(spectrum, 1.0), 0.9 * max(T * S for T, S in _between(spectrum, 1.0, longest)))

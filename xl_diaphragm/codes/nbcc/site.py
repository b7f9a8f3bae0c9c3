"""NBCC 2015 and NBC 2020, Article 4.1.8.4: from the site's hazard to its design spectrum. Accelerations are in g."""

import math
from bisect import bisect
from collections.abc import Mapping, Sequence

from xl_diaphragm.base import guards
from xl_diaphragm.base.errors import BadArgument, OutOfRange, WrongKind
from xl_diaphragm.base.interpolation import interpolate
from xl_diaphragm.base.language import Words
from xl_diaphragm.codes.hazard import SiteHazard, choose_hazard
from xl_diaphragm.codes.spectrum import CODE_PERIODS, Spectrum, design_shape

EDITIONS = (2015, 2020)
_INTERPOLATIONS = ("linear", "log")
_SITE_CLASSES = tuple("ABCDE")
# ASCE 7-22's multi-period spectrum, which is known by these even with no heading.
_USGS_PERIODS = (
    0, 0.01, 0.02, 0.03, 0.05, 0.075, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.75, 1, 1.5, 2, 3, 4, 5, 7.5, 10,
)  # fmt: skip
_PGA_REF = (0.1, 0.2, 0.3, 0.4, 0.5)
# Tables 4.1.8.4.-B to -G: for each period, classes A and B, then D and E at each PGAref.
_F = {
    0.2: (0.69, 0.77, (1.24, 1.09, 1.00, 0.94, 0.90), (1.64, 1.24, 1.05, 0.93, 0.85)),
    0.5: (0.57, 0.65, (1.47, 1.30, 1.20, 1.14, 1.10), (2.47, 1.80, 1.48, 1.30, 1.17)),
    1.0: (0.57, 0.63, (1.55, 1.39, 1.31, 1.25, 1.21), (2.81, 2.08, 1.74, 1.53, 1.39)),
    2.0: (0.58, 0.63, (1.57, 1.44, 1.36, 1.31, 1.27), (2.90, 2.24, 1.92, 1.72, 1.58)),
    5.0: (0.61, 0.64, (1.58, 1.48, 1.41, 1.37, 1.34), (2.93, 2.40, 2.14, 1.96, 1.84)),
    10.0: (0.67, 0.69, (1.49, 1.41, 1.37, 1.34, 1.31), (2.52, 2.18, 2.00, 1.88, 1.79)),
}


def reference_PGA(PGA: float, Sa_0p2: float) -> float:
    """NBCC 2015 4.1.8.4.(4), g. PGA and Sa_0p2, g, are for class C."""
    return 0.8 * PGA if Sa_0p2 < 2 * PGA else PGA


def _check_class(site_class: str) -> None:
    if site_class == "F":
        raise BadArgument(
            "site_class",
            "F",
            Words("A to E; class F needs a site-specific spectrum"),
        )
    guards.one_of("site_class", site_class, _SITE_CLASSES)


def site_coefficient(T: float, site_class: str, PGAref: float | None) -> float:
    """F(T) of NBCC 2015.

    T, s, is one of the code's periods; site_class is "A" to "E"; PGAref, g, is needed for D and E.
    """
    _check_class(site_class)
    if T not in _F:
        raise BadArgument("T", T, Words("0.2, 0.5, 1, 2, 5 or 10"))
    A, B, D, E = _F[T]
    if site_class in "ABC":
        return {"A": A, "B": B, "C": 1.0}[site_class]
    if PGAref is None:
        raise WrongKind(Words("PGA is blank; site class {} needs it").format(site_class))
    return interpolate(PGAref, _PGA_REF, D if site_class == "D" else E)


def design_spectrum(Sa: Mapping[float, float], site_class: str, PGA: float | None, edition: int) -> Spectrum:
    """S(T), from Sa, g, at periods in s.

    In the 2015 edition, Sa and PGA, g, are for class C and site_class modifies them. In 2020 they are for the site's
    own designation, so no coefficient applies.
    """
    _check_class(site_class)
    guards.one_of("edition", edition, EDITIONS)
    unmodified = design_shape(Sa)
    if edition == 2020:
        return unmodified
    PGAref = None if PGA is None else reference_PGA(PGA, Sa[0.2])
    return design_shape({T: site_coefficient(T, site_class, PGAref) * Sa[T] for T in CODE_PERIODS if T in Sa})


def canadian_hazard(
    name: str, hazards: Sequence[SiteHazard], edition: int | None, site_class: str | None = None
) -> tuple[SiteHazard, int]:
    """A table's design hazard, and the edition to apply: the one asked for, else the table's own, else 2015.

    site_class chooses among the table's `hazards`, and messages call the table `name`.
    """
    if edition is not None:
        guards.one_of("edition", edition, EDITIONS)
    if site_class is not None:
        guards.one_of("site_class", site_class, (*_SITE_CLASSES, "F"))
    hazard = choose_hazard(name, hazards, edition=edition, site_class=site_class)
    if hazard.country == "US":
        raise WrongKind(
            Words("{} is a USGS spectrum for ASCE 7, to which the NBCC does not apply; use NRCan's values").format(name)
        )
    if hazard.edition not in (None, 2015, 2020):
        raise WrongKind(
            Words("{} holds values for the {} edition; they must be for 2015 or 2020").format(name, hazard.edition)
        )
    if edition and hazard.edition and edition != hazard.edition:
        raise BadArgument(
            "edition",
            edition,
            Words("{} or blank, since {} holds that edition's values").format(hazard.edition, name),
        )
    return hazard, edition or hazard.edition or 2015


def site_spectrum(
    hazards: Sequence[SiteHazard], site_class: str | None, PGA: float | None, edition: int | None
) -> Spectrum:
    """S(T) from the `hazards` of a pasted table.

    Of site_class, edition and PGA, g, what is None comes from the table, and what is given must agree with it.
    """
    hazard, edition = canadian_hazard("hazard", hazards, edition, site_class)
    if tuple(hazard.Sa) == _USGS_PERIODS and hazard.country is None:
        raise WrongKind(
            Words(
                "hazard has the 22 periods of a USGS spectrum, which already holds the site's effect; the NBCC's site "
                "factors do not apply, so give it straight to the function that needs a spectrum"
            )
        )
    _check_class(site_class or "C")
    reference = edition == 2015 and hazard.site_class == "C"
    if site_class and hazard.site_class and not reference:
        if site_class != hazard.site_class:
            raise BadArgument(
                "site_class",
                site_class,
                Words("blank or agree with hazard, which is for {}").format(hazard.site),
            )
        if edition == 2015:
            raise WrongKind(
                Words(
                    "hazard is for {}, and the site factors of 2015 apply to the values of class C; give those, or "
                    "set edition to 2020 if these are NBC 2020's"
                ).format(hazard.site)
            )
    return design_spectrum(hazard.Sa, site_class or "C", PGA or hazard.PGA or None, edition)


def check_interpolation(interpolation: str, edition: int) -> None:
    """The interpolation is "linear" or, in the 2020 edition only, "log"."""
    guards.one_of("interpolation", interpolation, _INTERPOLATIONS)
    guards.one_of("edition", edition, EDITIONS)
    if interpolation == "log" and edition == 2015:
        raise BadArgument("interpolation", "log", Words('"linear" in the 2015 edition'))


def spectral_acceleration(spectrum: Spectrum, T: float, interpolation: str = "linear") -> float:
    """S(T), g, at T, s.

    The interpolation between the spectrum's periods is "linear" or, as NBC 2020 4.1.8.4.(6) allows, "log".
    """
    guards.one_of("interpolation", interpolation, _INTERPOLATIONS)
    linear, i = spectrum.at(T), bisect(spectrum.periods, T)
    if interpolation == "linear" or i in (0, len(spectrum.periods)) or spectrum.periods[i - 1] in (0, T):
        return linear
    (T0, T1), (S0, S1) = spectrum.periods[i - 1 : i + 1], spectrum.values[i - 1 : i + 1]
    if min(S0, S1) == 0:
        raise OutOfRange(Words("spectrum is 0 next to {:.3g} s, so it cannot be interpolated log-log").format(T))
    return S0 * math.pow(S1 / S0, math.log(T / T0) / math.log(T1 / T0))


def seismic_category(spectrum: Spectrum, IE: float, edition: int) -> int:
    """NBC 2020's SC1 to SC4; for the 2015 edition, the column of Table 4.1.8.9 that applies, 1 to 5.

    The spectrum is the design one, before IE, no unit.
    """
    guards.one_of("edition", edition, EDITIONS)
    # Rounded, so that a product that is exactly on a boundary stays there.
    short, long = round(IE * spectrum.at(0.2), 9), round(IE * spectrum.at(1.0), 9)
    by_short = 1 + (short >= 0.2) + (short >= 0.35) + (short > 0.75)
    if edition == 2015:
        return 5 if long > 0.3 else by_short
    return max(by_short, 1 + (long >= 0.1) + (long >= 0.2) + (long > 0.3))

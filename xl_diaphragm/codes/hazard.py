"""A site's hazard as its table states it, and the choice among the several that one table may hold."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from xl_diaphragm.base.errors import OutOfRange, WrongKind
from xl_diaphragm.base.language import AND, Words, joined
from xl_diaphragm.codes.spectrum import Spectrum, design_shape

DESIGN_PROBABILITY = 2.0
"""% in 50 years, NBCC 4.1.8.4."""
US_STANDARDS = {"ASCE 7-16": 2016, "ASCE 7-22": 2022}
RISK_IMPORTANCE = {"I": 1.0, "II": 1.0, "III": 1.25, "IV": 1.5}
"""Ie of each Risk Category, ASCE 7 Table 1.5-2."""
CATEGORY_IN_RISK_IV = {"A": "A", "B": "C", "C": "D", "D": "D", "E": "F", "F": "F"}
"""ASCE 7 11.6: the Seismic Design Category in Risk Category IV, by that of the same site in I to III."""
# USGS gives several spectra for one site. The first of these that a table holds is the one to use.
_VARIANTS = ("design", "two-period", "MCER")
_LEAST_VS30 = {"A": 1500, "B": 760, "C": 360, "D": 180, "E": 140}


@dataclass(frozen=True, kw_only=True)
class SiteHazard:
    """One site at one probability, before any code rule. What the table does not state is None."""

    Sa: Mapping[float, float]
    """g, at rising periods in s."""
    PGA: float | None = None
    """g."""
    uniform_hazard: bool = False
    """The values are NRCan's, which become a design spectrum only through NBCC 4.1.8.4."""
    country: str | None = None
    """The country whose code the values are for: "CA" or "US"."""
    edition: int | None = None
    """Of the NBCC."""
    standard: str | None = None
    """The US document that the values are for, such as "ASCE 7-22"."""
    risk_category: str | None = None
    """ASCE 7's, "I" to "IV"."""
    site_class: str | None = None
    Vs30: float | None = None
    """m/s."""
    probability: float | None = None
    """Of exceedance, % in 50 years."""
    variant: str = "design"
    """Or "two-period", "MCER" or "vertical"."""
    usgs: Mapping[str, float] = field(default_factory=dict)
    """Those of sds, sd1, sms, sm1, ss and s1 (g) and tl (s) that are stated."""
    sdc: str | None = None
    """ASCE 7's Seismic Design Category."""

    def __hash__(self) -> int:
        return hash(tuple(self.Sa.values()))

    @property
    def spectrum(self) -> Spectrum:
        """NRCan's values in the code's design shape, and any others as they are."""
        return design_shape(self.Sa) if self.uniform_hazard else Spectrum(tuple(self.Sa), tuple(self.Sa.values()))

    @property
    def site(self) -> str:
        """For a message."""
        speed = f" (Vs30 = {self.Vs30:g} m/s)" if self.Vs30 else ""
        return Words("site class {}{}").format(self.site_class, speed)


def class_of_Vs30(Vs30: float) -> str:
    """NBC 2020 4.1.8.4. Vs30, m/s."""
    return next((site_class for site_class, least in _LEAST_VS30.items() if Vs30 > least), "F")


def _prefer(hazards: Sequence[SiteHazard], wanted: Callable[[SiteHazard], bool]) -> Sequence[SiteHazard]:
    return [hazard for hazard in hazards if wanted(hazard)] or hazards


def choose_hazard(
    name: str,
    hazards: Sequence[SiteHazard],
    *,
    probability: float = DESIGN_PROBABILITY,
    edition: int | None = None,
    site_class: str | None = None,
    needs_spectrum: bool = True,
) -> SiteHazard:
    """The one of `hazards` at a probability, % in 50 years, by its labels and never by its position.

    `edition` and `site_class` only choose among several: the caller checks the result against them. A lone hazard that
    states no probability is taken to be the design one. Unless it `needs_spectrum`, it may hold only
    USGS's values. Messages call the table `name`.
    """
    found: Sequence[SiteHazard] = [hazard for hazard in hazards if hazard.edition != 2025]
    if not found:
        raise WrongKind(
            Words("{} holds NBC 2025 values, which are not supported; use those of NBC 2020 or NBCC 2015").format(name)
        )
    found = [hazard for hazard in found if hazard.variant in _VARIANTS]
    if not found:
        raise WrongKind(Words("{} is a vertical spectrum; it must be the horizontal one").format(name))
    best = min((hazard.variant for hazard in found), key=_VARIANTS.index)
    found = _prefer(found, lambda hazard: hazard.variant == best)
    if edition:
        found = _prefer(found, lambda hazard: hazard.edition in (edition, None))
    if site_class:
        found = _prefer(found, lambda hazard: hazard.site_class in (site_class, None))
    found = _at_probability(name, found, probability)
    if any(hazard != found[0] for hazard in found):
        raise WrongKind(
            Words(
                "{} has {} sets of values; it must have exactly one value for each period, so select one site, or "
                "include the labels that give each set's probability (poe50)"
            ).format(name, len(found))
        )
    if needs_spectrum and len(found[0].Sa) < 2:
        advice = Words(". From SDS and SD1, ASCE7_Sa gives the spectrum") if found[0].usgs else ""
        raise WrongKind(Words("{} has {} period(s); it must have at least 2{}").format(name, len(found[0].Sa), advice))
    return found[0]


def _at_probability(name: str, hazards: Sequence[SiteHazard], probability: float) -> Sequence[SiteHazard]:
    stated = sorted({hazard.probability for hazard in hazards if hazard.probability})
    if probability in stated:
        return [hazard for hazard in hazards if hazard.probability == probability]
    if stated:
        raise OutOfRange(
            Words(
                "{} is for {} in 50 years; it must have the values for {:g}%. To use another probability on purpose, "
                "select its values without that label"
            ).format(name, joined(AND, (Words("{:g}%").format(p) for p in stated)), probability)
        )
    if probability != DESIGN_PROBABILITY:
        raise WrongKind(
            Words("{} states no probability; it must have values labelled {:g}% in 50 years").format(name, probability)
        )
    return hazards

"""A US site as USGS gives it, held as one text so that it fits in a cell of a building's description."""

import json
import math
import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Annotated, Any

from xl_diaphragm.base import units as u
from xl_diaphragm.base.cells import Rows, pass_error
from xl_diaphragm.base.errors import BadArgument, OutOfRange, WrongKind
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.scalars import Choice, Flag, Kind, Number
from xl_diaphragm.base.text import is_number, parse_number
from xl_diaphragm.catalogue import asce7 as a
from xl_diaphragm.catalogue.core.function import Grade
from xl_diaphragm.catalogue.core.registry import udf
from xl_diaphragm.catalogue.core.results import Value
from xl_diaphragm.catalogue.hazard.kinds import HazardTable
from xl_diaphragm.catalogue.hazard.labels import check_standard
from xl_diaphragm.catalogue.hazard.table import read_hazards
from xl_diaphragm.catalogue.hazard.web_services import is_json
from xl_diaphragm.codes.asce7 import forces as asce7
from xl_diaphragm.codes.asce7 import spectrum as asce7_spectrum
from xl_diaphragm.codes.hazard import CATEGORY_IN_RISK_IV, RISK_IMPORTANCE, US_STANDARDS, SiteHazard, choose_hazard
from xl_diaphragm.codes.spectrum import Spectrum

SOURCE = "ASCE 7-22 11.4.5.1 and 21.4"
EXAMPLE = "0|0.5; 0.1|0.85; 0.2|1.05; 0.3|1.11; 0.5|1.02; 1|0.6; 2|0.28; 3|0.17; 5|0.09; 10|0.03"
_STATED = ("sds", "sd1", "s1", "tl")
_SOFT_CLASSES = ("CD", "D", "DE", "E", "F", "DEFAULT")


@dataclass(frozen=True, kw_only=True)
class SiteValues:
    """In g and s. What the text does not state is None."""

    spectrum: Spectrum | None
    """The multi-period design spectrum."""
    sds: float | None
    sd1: float | None
    s1: float | None
    tl: float | None
    sdc: str | None
    standard: str | None
    risk_category: str | None
    site_class: str | None

    @property
    def text(self) -> str:
        """It reads back as the same site."""
        stated = {key: value for key in (*_STATED, "sdc") if (value := getattr(self, key)) is not None}
        asked = {"riskCategory": self.risk_category, "siteClass": self.site_class}
        if self.spectrum is None:  # which no table may lack
            request = {"referenceDocument": self.standard, "parameters": asked}
            return json.dumps({"request": request, "response": {"data": stated}})
        asked["referenceDocument"] = self.standard
        rows = [*stated.items(), *((key, value) for key, value in asked.items() if value), *self.spectrum]
        return "; ".join("|".join(x if isinstance(x, str) else f"{x:.15g}" for x in row) for row in rows)


def _design_spectrum(name: str, hazard: SiteHazard) -> Spectrum:
    periods = tuple(hazard.Sa)
    if periods[0] > 0.2 or periods[-1] < 5:
        short = Words("{} runs from {:g} to {:g} s; it must cover 0.2 to 5 s at least")
        raise OutOfRange(short.format(name, periods[0], periods[-1]))
    spectrum = Spectrum(periods, tuple(hazard.Sa.values()))
    return spectrum.scaled(asce7_spectrum.DESIGN_OVER_MCER) if hazard.variant == "MCER" else spectrum


def _site(name: str, hazards: tuple[SiteHazard, ...]) -> SiteValues:
    if any(hazard.country == "CA" for hazard in hazards):
        raise WrongKind(Words("{} is Canadian; it must be USGS's").format(name))
    multi = [hazard for hazard in hazards if hazard.Sa and hazard.variant != "two-period"]
    hazard = choose_hazard(name, multi or hazards, needs_spectrum=bool(multi))
    check_standard(name, hazard.standard)
    if not multi and not hazard.usgs.keys() & {"sds", "sd1", "s1"}:
        lacking = Words("{} must hold the multi-period spectrum, or else SDS, SD1 or S1")
        raise WrongKind(lacking.format(name))
    return SiteValues(
        spectrum=_design_spectrum(name, hazard) if multi else None,
        sdc=hazard.sdc,
        standard=hazard.standard,
        risk_category=hazard.risk_category,
        site_class=hazard.site_class,
        **{key: hazard.usgs.get(key) for key in _STATED},
    )


def _rows(name: str, text: str) -> Rows:
    """The cells that the text was joined from. A French computer joins 0.125 as "0,125"."""

    def cell(part: str) -> float | str | None:
        part = part.strip()
        is_figure = is_number(part) and not part.endswith(",")  # that comma is JSON's
        return parse_number(part, name, decimal=",") if is_figure else part or None

    line_end, cell_end = (r"[\r\n]", r"\t") if is_json(text) else (r"[;\r\n]", r"[|\t]")
    rows = [list(map(cell, re.split(cell_end, line))) for line in re.split(line_end, text)]
    width = max(map(len, rows))
    return [[*row, *[None] * (width - len(row))] for row in rows]


@lru_cache(maxsize=16)
def _read_text(name: str, text: str) -> SiteValues:
    return _site(name, read_hazards(name, _rows(name, text)))


@dataclass(frozen=True, eq=False)
class SiteText(Kind):
    """USGS's JSON; or a table whose rows end at a semicolon or a line's end, and whose cells at | or a tab."""

    def read(self, name: str, value: Any, system: str) -> SiteValues:
        pass_error(name, value)
        return _read_text(name, str(value))

    def spelt(self, value: Any, language: str) -> str:
        return self.read("", value, "SI").text


SITE_TEXT = SiteText("USGS's JSON, or rows of period | Sa each ended by ; as ASCE7_SITE gives them")
Site = Annotated[SiteValues, SITE_TEXT]


@udf(
    a.FORCES,
    Value("Text"),
    source=SOURCE,
    grade=Grade.SECONDARY,
    example=([[float(cell) for cell in row.split("|")] for row in EXAMPLE.split(";")],),
)
def ASCE7_SITE(pasted: Annotated[tuple[SiteHazard, ...], HazardTable("USGS's answer or table, as pasted")]) -> str:
    """A site's multi-period design spectrum and stated values as one short text, for a building's description and for
    the other ASCE7_SITE functions.

    A spectrum that is labelled MCER is multiplied by 2/3. One with no label is taken as the design spectrum. Values
    that are for any document but ASCE 7-16 or 7-22 are refused.
    """
    return _site("pasted", pasted).text


@udf(a.FORCES, Value("g, or s for TL"), source=SOURCE, grade=Grade.SECONDARY, example=(EXAMPLE, "SD1"))
def ASCE7_SITE_VALUE(
    site: Site,
    which: Annotated[str, Choice("Which value", ("SDS", "SD1", "S1", "TL", "peak", "edition", "Ie"))],
    stiff_site: Annotated[bool, Flag("TRUE if Vs30 is above 442 m/s (1,450 ft/s)")] = False,
) -> float | None:
    """A value that the site states, or else SDS or SD1 from its multi-period spectrum; or that spectrum's peak. It is
    empty text if there is none.

    "edition" gives 2016 or 2022, and "Ie" the importance factor of the Risk Category that the site was asked for.
    """
    spectrum = site.spectrum
    if which == "SDS":
        return site.sds or (asce7_spectrum.SDS(spectrum) if spectrum else None)
    if which == "edition":
        return US_STANDARDS.get(site.standard or "")
    if which == "Ie":
        return RISK_IMPORTANCE.get(site.risk_category or "")
    if which == "SD1":
        if stiff_site and not site.sd1 and site.site_class in _SOFT_CLASSES:
            soft = Words("FALSE for site class {}")
            raise BadArgument("stiff_site", stiff_site, soft.format(site.site_class))
        return site.sd1 or (asce7_spectrum.SD1(spectrum, stiff_site) if spectrum else None)
    if which == "peak":
        return max(spectrum.values) if spectrum else None
    return site.s1 if which == "S1" else site.tl


@udf(a.FORCES, Value("A to F"), source="USGS", grade=Grade.SECONDARY, example=(f"sdc|D; {EXAMPLE}",))
def ASCE7_SITE_CATEGORY(
    site: Site,
    otherwise: Annotated[str, Choice("If it states none", tuple("ABCDEF"))] = "D",
    Ie: a.Importance = 1.0,
) -> str:
    """The Seismic Design Category that the site states.

    An Ie above 1.25 means Risk Category IV. Unless the site was asked for in that category, B then becomes C, C
    becomes D, and E becomes F (11.6).
    """
    if site.sdc and Ie > RISK_IMPORTANCE["III"] and site.risk_category != "IV":
        return CATEGORY_IN_RISK_IV[site.sdc]
    return site.sdc or otherwise


@udf(
    a.FORCES,
    Value("Spectral acceleration", u.ACCELERATION),
    source=SOURCE,
    grade=Grade.SECONDARY,
    example=(EXAMPLE, 0.8),
)
def ASCE7_SITE_Sa(
    site: Site,
    T: a.Period,
    TL: a.LongPeriod | None = None,
    for_Cs: Annotated[bool, Flag("TRUE to take the peak at any shorter period, as Method 1 does")] = False,
) -> float:
    """The multi-period design spectrum at a period T, linear between its periods."""
    if site.spectrum is None:
        none = Words("site has no multi-period spectrum; from SDS and SD1, ASCE7_Sa gives the two-period one")
        raise WrongKind(none)
    long_period = TL or site.tl or math.inf
    if for_Cs:
        return asce7_spectrum.Sa_for_Cs(site.spectrum, T, long_period)
    return asce7_spectrum.Sa(site.spectrum, T, long_period)


@udf(a.FORCES, Value("Cs"), source="ASCE 7-22 12.8.1.1, Method 1", grade=Grade.SECONDARY, example=(1.11, 1.0, 0.6, 4))
def ASCE7_Cs_METHOD_1(
    Sa: Annotated[float, Number("From ASCE7_SITE_Sa, with for_Cs", u.ACCELERATION, at_least=0, below=10)],
    SDS: a.ShortPeriod,
    S_1: a.Mapped,
    R: a.Response,
    Ie: a.Importance = 1.0,
) -> float:
    """The seismic response coefficient from the multi-period spectrum, Sa·Ie/R, with its floors. ASCE7_Cs is Method
    2."""
    return asce7.Cs_at(Sa, SDS, S_1, R, Ie)

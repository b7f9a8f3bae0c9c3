"""What the titles, headings and fields of a hazard table say, in English or French."""

import math
import re
from collections.abc import Mapping
from typing import Any

from xl_diaphragm.base.cells import is_blank, is_word, to_number
from xl_diaphragm.base.constants import FOOT
from xl_diaphragm.base.errors import WrongKind, must_be, show
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.scalars import Number
from xl_diaphragm.base.text import fold
from xl_diaphragm.base.units import ACCELERATION, TIME, is_unit
from xl_diaphragm.codes.hazard import RISK_IMPORTANCE, US_STANDARDS, SiteHazard, class_of_Vs30
from xl_diaphragm.codes.spectrum import CODE_PERIODS

Facts = dict[str, Any]
"""SiteHazard's fields and USGS's values, by name. "designated" is set by an X, and "nrcan" by any mark of NRCan's."""

PERIOD = Number("Period", TIME, at_least=0)
# No hazard comes near 10 g: a larger figure is in another unit.
ORDINATE = Number("Spectral acceleration", ACCELERATION, at_least=0, at_most=10)
USGS_VALUES = ("sds", "sd1", "sms", "sm1", "ss", "s1", "tl")
_NRCAN_PERIODS = (0.05, 0.1, 0.2, 0.3, 0.5, 1.0, 2.0, 5.0, 10.0)
_USUAL_PROBABILITIES = (2.0, 5.0, 10.0, 40.0)

_FIGURE = r"\d+(?:[.,]\d+)?"
_SA_HEADING = re.compile(
    rf"(?:s ?a?|psa) ?\( ?(?:t ?= ?)?({_FIGURE})[^)]*\).*|sa ?(\d+p\d+|\d+[.,]\d+)(?: ?s)?(?: .*)?"
)
_SITE_LABEL = (
    r"(?:(?:site|soil) ?(?:class|category|designation)"
    r"|(?:categorie|classe|designation) d.{1,5}(?:emplacement|site|sol))"
)
_FIELDS = {
    "PGA": r"(?:pga|ahm|ams)(?: ?[(\[].*| g)?|peak ground acc.*|acceleration (?:horizontale )?maximale.*",
    "PGV": r"(?:pgv|vhm|vms)(?: ?[(\[].*| m/s)?|peak ground vel.*|vitesse (?:horizontale )?maximale.*",
    "return_period": r"(?:return period|periode de (?:retour|recurrence)).*",
    "annual": r"(?:foe|afe|annual (?:prob|freq|rate|exceed)).*|(?:prob|freq|taux).*(?:annu|per year|par an).*",
    "probability": r"(?:poe|prob\b|probabilit|exceedance|hazard level).*",
    "Vs30": r"v ?s,? ?30.*",
    "site": rf"{_SITE_LABEL}.*",
    "edition": r"(?:code )?edition.*|code|nbcc?|cnb",
    "standard": r".*reference ?document\W*",
    "risk": r"risk ?category.*",
    "damping": r"(?:damping|amortissement).*",
    "sdc": r"(?:sdc|seismic design category)(?: ?[(\[].*| ?:)?",
} | {key: rf"{key[0]}(?: sub | )?{key[1:]}(?: ?[(\[].*| ?:)?" for key in USGS_VALUES}
OF_THE_SITE = ("site", "Vs30", "edition", "standard", "risk", "sdc", *USGS_VALUES)
"""The fields that do not depend on the probability."""
_EDITION = re.compile(
    r"\b(?:nbcc?|cnbc?|national building code(?: of canada)?|code national du batiment(?:\W+(?:du )?canada)?)"
    r"\W*(20\d\d)|\b(20\d\d) (?:nbc|national building code)"
)
_BARE_EDITION = re.compile(r"\bedition\W*(20\d\d)\b|\b(20\d\d) edition")
_ASCE = re.compile(r"\basce(?: ?/ ?sei)? ?(?:(7)\W?(?:20)?(\d\d)|(41)(?:\W?(\d\d))?)\b")
_RISK = re.compile(r"\brisk ?category\W*(iv|i{1,3}|[1-4])\b")
# NBC 2020's hazard model, and its service's names for the values of a designated site.
_DESIGNATED = re.compile(r"shm ?6|\bsite ?designation|\bdesignation d.{1,5}emplacement")
_US = re.compile(r"\b(?:usgs|asce|nehrp|mce ?r\b|(?:multi|two) ?period ?(?:design|mce))")
_DESIGNATION = re.compile(r"\bx([a-f]|\d{3,4})\b")
_SITE_CLASS = re.compile(rf"\b{_SITE_LABEL}\W+([a-f])\b(?!['’])")
_US_CLASS = re.compile(r"\bsite ?class\W+(bc|cd|de|default)\b")
_VS30 = re.compile(r"\b(?:v ?s,? ?30|xv)(?: ?\(m/s\))?\W+(\d{3,4})\b")
_IN_YEARS = re.compile(rf"({_FIGURE}) ?%(?: ?/ ?| (?:[a-z]+ ){{0,4}}?(?:in|en|sur|dans) )([1-9]\d+)")
_RETURN_PERIOD = re.compile(r"(?<![\d.,])([1-9][ ,]?\d{3}|[1-9]\d\d) ?(?:years?|yrs?|ans)\b|\b1 ?/ ?(2475|975|475)\b")
_NAMED_PERIOD = re.compile(r"(?:return period|periode de (?:retour|recurrence))\W+([1-9][ ,]?\d{3}|[1-9]\d\d)\b")
_YEARLY = re.compile(r"\b(0[.,]0*[1-9]\d*) ?(?:per annum|per year|par an)")
_NAMED_PERCENT = re.compile(rf"\bpoe ?50\W+({_FIGURE})|\bprobabilit(?![^:=]*an(?:nu|\b))[^:=,;]*[:=] ?({_FIGURE}) ?%")
_VARIANTS = {
    "vertical": r"\bvertical",
    "MCER": r"^(?!.*(?:\bdesign\b|2/3)).*\bmce ?r?\b",
    "two-period": r"\b(?:two|2) ?period",
    "design": r"\bdesign\b(?! (?:category|code))",
}


def _plain(text: str) -> str:
    # A subscript is pasted as X_D, or in a heading's brackets as X D.
    return fold(re.sub(r"(?i)\bx_|(?<=[,;(] )x |(?<=[,;(])x ", "x", text)).replace("_", " ")


def _figure(text: str) -> float:
    return float(re.sub("[,p]", ".", text))


def heading_period(cell: object) -> float | None:
    """The period, s, in a heading such as Sa(0.2), Sa(0,2; XD) [g] or sa0p2."""
    match = _SA_HEADING.fullmatch(_plain(cell)) if isinstance(cell, str) else None
    return _figure(match[1] or match[2]) if match else None


def field_of(cell: object) -> str | None:
    """Which field a label names, if any."""
    text = _plain(cell) if isinstance(cell, str) else ""
    return next((key for key, pattern in _FIELDS.items() if re.fullmatch(pattern, text)), None)


def read_ordinate(name: str, cell: object) -> float:
    """An acceleration in g, which its cell may say, as in "1.05 g"."""
    number = re.sub(r"(?<=\d)\s*g\s*$", "", cell) if isinstance(cell, str) else cell
    return ORDINATE.read(name, number, "SI")


def check_in_g(name: str, heading: str) -> None:
    words = re.split(r"[\s,;:()\[\]]+", re.sub(r"%\s+g\b", "%g", heading.lower()))
    if any(is_unit(word) and re.search("[/%]|mg|gal", word) for word in words):
        raise WrongKind(Words("{} is headed {}; its values must be in g").format(name, show(heading)))
    if re.search(r"(?i)\d\s*(?:hz|ms)\b", heading):
        raise WrongKind(Words("{} is headed {}; its periods must be in s").format(name, show(heading)))


def check_standard(name: str, standard: str | None) -> None:
    """Each US document has its own maps and site coefficients."""
    if standard and standard not in US_STANDARDS:
        raise WrongKind(
            Words("{} holds the values of {}; ask USGS for those of ASCE 7-16 or ASCE 7-22").format(name, standard)
        )


def _check_note_unit(name: str, note: str) -> None:
    """A note may give Vs30 or PGV in m/s, or say what g is worth, so only an acceleration's unit counts here."""
    text = _plain(note)
    if re.search(r"% ?g\b|\bgal\b|\b(?:[cm]?m|ft|in)/s(?:ec)?(?:\^?2|/s)", text) and not re.search(
        r"9[.,]8|98[01]", text
    ):
        raise WrongKind(Words("{} is headed {}; its values must be in g").format(name, show(note)))


def _in_50_years(annual_rate: float) -> float:
    """%, for a Poisson process. Published rates are rounded: 0.001 a year stands for 5%."""
    exact = 100 * (1 - math.exp(-50 * annual_rate))
    return next((usual for usual in _USUAL_PROBABILITIES if abs(exact / usual - 1) < 0.03), float(f"{exact:.3g}"))


def _probabilities(text: str) -> list[float]:
    if bare := re.fullmatch(rf"({_FIGURE}) ?%", text):
        return [_figure(bare[1])]
    shares = [(_figure(percent) / 100, int(years)) for percent, years in _IN_YEARS.findall(text)]
    rates = [-math.log(1 - share) / years for share, years in shares if 0 < share < 1]
    rates += [1 / int(re.sub(r"\D", "", "".join(years))) for years in _RETURN_PERIOD.findall(text)]
    rates += [1 / int(re.sub(r"\D", "", years)) for years in _NAMED_PERIOD.findall(text)]
    rates += map(_figure, _YEARLY.findall(text))
    return [_in_50_years(rate) for rate in rates] or [_figure("".join(each)) for each in _NAMED_PERCENT.findall(text)]


def as_probability(cell: object) -> float | None:
    """% in 50 years, from a label with no heading. A spreadsheet stores a pasted 2% as 0.02."""
    if isinstance(cell, str):
        return max(_probabilities(_plain(cell)), default=None)
    return next((usual for usual in _USUAL_PROBABILITIES if cell == usual / 100), None)


def _site(designation: str) -> Facts:
    if designation[0].isdigit():
        return {"Vs30": float(designation), "site_class": class_of_Vs30(float(designation))}
    return {"site_class": designation.upper()}


def _risk(category: str) -> Facts:
    roman = list(RISK_IMPORTANCE)[int(category) - 1] if category.isdigit() else category.upper()
    return {"risk_category": roman, "country": "US"}


def agree(name: str, *statements: Facts) -> Facts:
    """All that is stated about one set of values, which must not contradict itself."""
    facts: Facts = {}
    for statement in statements:
        for key, value in statement.items():
            if facts.setdefault(key, value) != value and key != "variant":
                raise WrongKind(
                    Words("{} gives its {} as both {} and {}; select the values of one site and hazard").format(
                        name, key.replace("_", " "), show(facts[key]), show(value)
                    )
                )
    return facts


def read_note(name: str, cell: object) -> Facts:
    """What free text states. A cell that is not text states nothing."""
    if not isinstance(cell, str):
        return {}
    _check_note_unit(name, cell)
    text = _plain(cell)
    found: list[Facts] = [{"country": "CA", "edition": int("".join(year))} for year in _EDITION.findall(text)]
    found += [_site(designation) | {"designated": True} for designation in _DESIGNATION.findall(text)]
    found += [_site(each) for pattern in (_SITE_CLASS, _US_CLASS, _VS30) for each in pattern.findall(text)]
    found += map(_risk, _RISK.findall(text))
    if _US.search(text) and not _EDITION.search(text):
        found.append({"country": "US"})
        found += [{"standard": "ASCE " + "-".join(filter(None, parts))} for parts in _ASCE.findall(text)]
    else:
        found += [{"edition": int("".join(year))} for year in _BARE_EDITION.findall(text)]
    if _DESIGNATED.search(text):
        found.append({"designated": True})
    if re.search(r"\b(?:nrcan|rncan)\b|^sa ?\d+p\d", text):
        found.append({"nrcan": True})
    # Of several in one title the largest counts, so that values with no label of their own are not taken for 2%.
    if probability := as_probability(cell):
        found.append({"probability": probability})
    found += [{"variant": variant} for variant, pattern in _VARIANTS.items() if re.search(pattern, text)]
    return agree(name, *found)


def holds_its_value(name: str, label: object) -> bool:
    """Whether a text that begins as a field's label goes on to state something, as "Site class C" does."""
    return bool(read_note(name, label).keys() - {"designated"})


def read_field(name: str, label: object, cell: object) -> Facts:
    """What a cell states under or beside its label, be that a known field or not."""
    key, where = field_of(label), f"{name}, {label},"
    if is_blank(cell) or key == "damping":
        return {}
    if is_word(cell) and key in ("probability", "site", "Vs30", "risk") and holds_its_value(name, label):
        key = None
    if key == "PGA":
        check_in_g(name, str(label))
        return {"PGA": read_ordinate(where, cell), "nrcan": True}
    if key == "PGV":
        return {"nrcan": True}
    if key in ("sdc", "standard", "risk", *USGS_VALUES):
        return _read_us_field(where, str(key), str(label), cell)
    if key in ("probability", "annual", "return_period"):
        return {"probability": _read_probability(where, key, str(label), cell)}
    if key in ("site", "Vs30"):
        return read_note(name, label) | (read_note(name, cell) or _read_site(where, str(label), cell))
    if key == "edition" and (year := re.fullmatch(r"\W*(20\d\d)\W*", show(cell))):
        return {"edition": int(year[1]), "country": "CA"}
    if is_blank(label) and (probability := as_probability(cell)):
        return read_note(name, cell) | {"probability": probability}
    return read_note(name, cell)


def _read_us_field(where: str, key: str, label: str, cell: object) -> Facts:
    """Where USGS has no value it gives words, such as "See Section 11.4.8"."""
    text = _plain(cell if isinstance(cell, str) else show(cell))
    if key == "standard":
        stated = read_note(where, cell)
        return stated if stated.keys() & {"standard", "edition"} else {"standard": str(cell).strip(), "country": "US"}
    if key == "risk":
        if not (risk := _RISK.match(f"risk category {text}")):
            raise WrongKind(must_be(where, cell, Words("I, II, III or IV")))
        return _risk(risk[1])
    if key == "sdc":
        return {"sdc": letter[1].upper(), "country": "US"} if (letter := re.fullmatch(r"([a-f])\W*", text)) else {}
    if is_word(cell) and not re.search(r"^\d|(?<![\d.])\d+[.,]\d+(?![\d.])", text):
        return {}
    check_in_g(where, label)
    return {key: to_number(where, cell), "country": "US"}


def _read_probability(where: str, key: str, label: str, cell: object) -> float:
    if is_word(cell) and (stated := as_probability(cell)):
        return stated
    value = Number("", above=0).read(where, cell, "SI")
    if key == "return_period":
        return _in_50_years(1 / value)
    if key == "annual" or (value < 0.015 and "50" not in label):
        return _in_50_years(value)
    return round(100 * value, 9) if value < 1 else value


def _read_site(where: str, label: str, cell: object) -> Facts:
    if not is_word(cell):
        factor = FOOT if re.search(r"ft/s|fps|pi/s", _plain(label)) else 1.0
        return _site(f"{factor * Number('', above=0).read(where, cell, 'SI'):f}")
    match = re.fullmatch(r"([a-f]|bc|cd|de|default)(?: \W?.*|\.)?|(\d{3,4}) ?m/s", _plain(str(cell)))
    if not match:
        raise WrongKind(
            Words("{} is {}; it must be a site class such as D or XD, or Vs30 in m/s").format(where, show(cell))
        )
    return _site(match[1] or match[2])


def overlay(general: Facts, own: Facts) -> Facts:
    """A row's own labels take the place of what a title says of every row."""
    replaced = ("Vs30",) if own.get("site_class", general.get("site_class")) != general.get("site_class") else ()
    return {key: value for key, value in general.items() if key not in replaced} | own


def to_hazard(Sa: Mapping[float, float], facts: Facts, *, by_heading: bool) -> SiteHazard:
    """`by_heading` says that each value stood under a heading such as Sa(0.2), and not beside a bare period."""
    if facts.get("designated") and facts.get("country") != "US":  # NBC 2020 brought in the site designation
        facts = {"edition": 2020, "country": "CA"} | facts
    marked = facts.get("nrcan") or facts.get("designated")
    if by_heading:
        marked = marked or facts.get("edition") or set(Sa) <= set(CODE_PERIODS) or set(Sa) >= set(_NRCAN_PERIODS[:-1])
    else:
        marked = marked and set(Sa) >= set(CODE_PERIODS[:4])
    return SiteHazard(
        Sa=dict(sorted(Sa.items())),
        uniform_hazard=bool(marked) and set(Sa) <= set(_NRCAN_PERIODS) and facts.get("country") != "US",
        usgs={key: facts[key] for key in USGS_VALUES if key in facts},
        **{key: value for key, value in facts.items() if key not in (*USGS_VALUES, "nrcan", "designated")},
    )

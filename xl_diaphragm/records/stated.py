"""What a header in free text says of its record: step, length, unit, peak, scale factor and direction."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from xl_diaphragm.base.constants import Array
from xl_diaphragm.records.labels import IN_G, is_vertical, units_in
from xl_diaphragm.records.record import Contradiction, Record

PEAK_TOLERANCE = 0.02
"""Beyond a stated peak's last figure. Agencies take it before rounding or resampling, and differ on g."""

_NUMBER = r"(?P<number>[-+]?(?:\d{0,9}[.,])?\d{1,20}(?:[ed][-+]?\d{1,2})?)(?!\d)"
_IS = r"\.? *(?:[(\[](?P<before>[^()\[\]]{1,20})[)\]])?(?:[\s=:,;]|\b(?:of|is|de)\b)*"
_COUNT = r"(?P<number>[1-9]\d{0,2}(?:,\d{3})+(?![\d.])|\d{1,12})(?!\.?\d)"
_POINTS = r"(?:data |acc\w* )?(?:points|pts|samples|values|data|steps|valeurs|echantillons)"
_SECONDS = r" *(?P<after>ms|millis|s\b|sec)"
_STEPS = (
    r"\b(?:dt|δ ?t|delta[ -]?t|(?:time|sampl\w+)[ -]?(?:step|incr\w*|interval|period|spacing)(?: size)?"
    rf"|(?:pas|intervalle) d(?:e temps|.echantillonnage))\b(?: s\b)?{_IS}{_NUMBER}(?:{_SECONDS})?",
    rf"\b(?:step|pas|delta|spacing|spaced at|intervals?|increments?|every|(?:points|samples|values) (?:at|a|@))"
    rf"{_IS}{_NUMBER}{_SECONDS}",
    rf"(?<![\w.,]){_NUMBER}{_SECONDS}\w*\.? (?:intervals?|steps?|spacing)",
    rf"^\W*(?:step|pas|delta|interval)\b{_IS}(?=0?[.,]){_NUMBER}",
)
_RATES = (
    rf"\b(?:sampl\w+[ -]?(?:rate|freq\w*)(?: hz)?|sampled at|samples per sec\w*|frequence d.echantillonnage)"
    rf"{_IS}{_NUMBER}(?: *(?P<after>khz|ms|s\b|sec))?",
    rf"(?<![\w.,]){_NUMBER} *(?:sps|(?:samples|points|pts) ?(?:/|per ) ?s(?:ec\w*)?)\b",
)
_COUNTS = (
    rf"\b(?:npts|npoints|ndata|nsamples|(?:number|no|num|nombre|nb)\.? (?:of |de |d.)?{_POINTS}){_IS}{_COUNT}",
    rf"^\W*(?:total )?{_POINTS} *[=:] *{_COUNT}$",
    rf"^num\. total de muestras[^:\n]*:[ /]*{_COUNT}",
    rf"(?<![\w.,=:/-])(?<![\d=:] )(?=[2-9]\d|[1-9]\d\d|\d+,\d{{3}}){_COUNT} {_POINTS}\b"
    r"(?! ?/| (?:per|par|a line|across|in a row|in each|on each|added|of zero|removed)\b)",
)
_PEAK = (
    r"\b(?:pga|a ?max|(?:peak|max\w*)\.? (?:ground |abs\w*\.? )?acc\w*|acc\w*\.? (?:max\w*|de pointe)"
    rf"|peak(?: value)?(?= *[=:(]))(?: values?)?{_IS}(?P<channel>\(?(?:n-?s|e-?w|u-?d)\)?[ =:]*)?"
    rf"{_NUMBER}(?P<after> *[^\s,;]*)"
)
_STEP_OF_EACH = re.compile(r"^intervalo de muestreo[^:\n]*:(.*)", re.MULTILINE)
"""Mexico's ASA files list a value for each channel, as /0.005/0.005."""
_FACTORS = (rf"\b(?:scal\w+ factor|facteur d.echelle|multiplier|multiply(?: \w+){{0,2}} by){_IS}{_NUMBER}",)
# These words make a figure that of something else, such as the record before it was matched.
_ANOTHER = re.compile(r"\b(?:orig\w*|analysis|integration) $")
_ANOTHER_PEAK = re.compile(r"\b(?:target|orig\w*|unscaled|uncor\w*|raw|seed|design|time (?:of|at|to))\.? (?:\w+ )?$")
_SIZE = re.compile(r"\W*?([1-9]\d{0,11})[\s,;]+(0?[.,]\d{1,20}|\d[.,]\d*[ed]-\d\d?)(?:[\s,;]+\d+)?[\s,;]*(npts\b.*)?")
_SIZE_REVERSED = re.compile(r"\W*?(0?[.,]\d{1,20})[\s,;]+([1-9]\d{1,11})[\s,;]*(dt\b.*)?")
_UNIT_LINE = re.compile(
    r"^\W*(?:(?:(?:acc\w*|data|amplitude) ?)?unit[es]{0,2}|unidades(?: de los datos)?)\b"
    r"(?:[\s=:,;]|\b(?:are|is|of|in)\b)+(.+)"
)
_ABOUT_UNIT = re.compile(r"unit[es]{0,2}\b|\bacc|\b(?:in|en) \(?(?:[%m]?g\b|gal|\w+/s)|^\W*\S+\W*$")
_DIRECTION = re.compile(
    r"\b(?:comp(?:onent|osante)?|dir(?:ection)?|orientation|channel|chan|axis|axe|stream)\b\.?"
    r"(?: ?\d+ ?:)?[\s=:,;]*([\w-]{1,12})",
    re.IGNORECASE,
)


class StatedPeak(NamedTuple):
    value: float
    rounding: float
    """Half of the last figure written."""
    unit: str | None

    def fits(self, values: Array) -> bool:
        """`values` is in this peak's unit. A "maximum" may be the greatest value on one side only."""
        slack = self.rounding + PEAK_TOLERANCE * self.value
        return any(abs(abs(float(peak)) - self.value) <= slack for peak in (values.max(), values.min()))

    def fits_in(self, values: Array, unit: str) -> bool:
        """`values` is in `unit`. A peak with no unit of its own is in that one, or in g."""
        return any(self.fits(values * (IN_G[unit] / IN_G[own])) for own in ([self.unit] if self.unit else [unit, "g"]))


@dataclass(frozen=True)
class Statements:
    steps: list[float]
    """In s."""
    counts: list[int]
    units: set[str]
    unit_line: str
    """What follows "Units:", which may be no unit of acceleration."""
    peaks: list[StatedPeak]
    other_peaks: list[StatedPeak]
    """Such as a raw one, or one channel's. The values need not reach it, but if they do it gives their unit."""
    factor: float | None
    """A scale factor other than 1 that is not said to be in the values already."""
    component: str
    vertical: bool
    borehole: bool


def _plain(line: str) -> str:
    """Lower case with no accents or quotes. Unlike `labels.words`, it keeps minus signs."""
    bare = "".join(c for c in unicodedata.normalize("NFKD", line[:300]) if not unicodedata.combining(c))
    return " ".join(re.sub(r'["_]', " ", bare.casefold().replace("−", "-")).split())


def _decimal(text: str) -> Decimal:
    return Decimal(text.lower().replace(",", ".").replace("d", "e"))  # Fortran writes d for e


def _lead(found: re.Match[str]) -> str:
    """The words before it on its line."""
    return found.string[max(0, found.start() - 40) : found.start()].rpartition("\n")[2]


def _matches(patterns: Iterable[str], text: str) -> Iterator[dict[str, str]]:
    for pattern in patterns:
        for found in re.finditer(pattern, text, re.MULTILINE):
            if not _ANOTHER.search(_lead(found)):
                yield {"before": "", "after": ""} | found.groupdict("")


def size_line(line: str) -> tuple[int, float] | None:
    """The count and step (s) on a line such as "4096 0.01". RspMatch adds the number of zeros that it put in."""
    text = _plain(line)
    if found := _SIZE.fullmatch(text):
        return int(found[1]), float(_decimal(found[2]))
    if found := _SIZE_REVERSED.fullmatch(text):
        return int(found[2]), float(_decimal(found[1]))
    return None


def stated_peak(number: str, unit: str | None) -> StatedPeak:
    written = _decimal(number)
    rounding = 0.5 * 10.0 ** int(written.as_tuple().exponent)
    return StatedPeak(value=abs(float(written)), rounding=rounding, unit=unit)


def _steps(text: str) -> Iterator[float]:
    for found in _matches(_STEPS, text):
        in_ms = re.match("ms|millis", found["before"] or found["after"])
        yield float(_decimal(found["number"])) / (1000 if in_ms else 1)
    for listed in _STEP_OF_EACH.findall(text):
        yield from (step for number in re.findall(_NUMBER, listed) if (step := float(_decimal(number))))
    for found in _matches(_RATES, text):
        value, unit = float(_decimal(found["number"])), found["before"] or found["after"]
        if unit == "ms":
            yield value / 1000
        elif unit == "khz" and value:
            yield 0.001 / value
        else:  # a "sampling rate" of 0.01 is the step
            yield 1 / value if value > 1 else value


def _peaks(text: str) -> tuple[list[StatedPeak], list[StatedPeak]]:
    """The record's own, and the others."""
    own, others = list[StatedPeak](), list[StatedPeak]()
    for found in re.finditer(_PEAK, text):
        units = units_in(found["before"] or "") or units_in(found["after"])
        peak = stated_peak(found["number"], units.pop() if len(units) == 1 else None)
        (others if found["channel"] or _ANOTHER_PEAK.search(_lead(found)) else own).append(peak)
    return own, others


def read_statements(header: list[str]) -> Statements:
    lines = [_plain(line) for line in header]
    # With its values before it, "NPTS, DT" must not claim a number from the next line.
    text = "\n".join(line for line in lines if not size_line(line))
    sizes = [size for line in lines[-3:] if (size := size_line(line))][-1:]
    if sizes:
        text = re.sub(r"(?m)^\W*(npts\W+dt|dt\W+npts)\W*$", "", text)
    unit_line = next((found[1] for line in lines if (found := _UNIT_LINE.match(line))), "")
    about_unit = (re.split(r"pga|peak|max", line)[0] for line in lines if _ABOUT_UNIT.search(line))
    factors = [float(_decimal(found["number"])) for found in _matches(_FACTORS, text)]
    applied = re.search(r"(?<!not )(?<!be )(?<!non )\b(applied|applique|scaled)\b", text)
    named = [found[1] for line in header for found in _DIRECTION.finditer(line[:300].replace('"', " "))]
    named += [found[1] for line in header if (found := re.search(r"[, ]\s*(UP|DWN|U-?D|VERT?)\W*$", line[:300]))]
    component = next(filter(is_vertical, named), "")
    peaks, other_peaks = _peaks(text)
    return Statements(
        steps=[step for _, step in sizes] + list(_steps(text)),
        counts=[count for count, _ in sizes] + [int(m["number"].replace(",", "")) for m in _matches(_COUNTS, text)],
        units=units_in(unit_line) or {unit for line in about_unit for unit in units_in(line)},
        unit_line=unit_line,
        peaks=peaks,
        other_peaks=other_peaks,
        factor=None if applied else next((factor for factor in factors if factor != 1), None),
        component=component,
        vertical=bool(component or re.search(r"\bvertical(?!e? array)", text)),
        borehole=bool(re.search(r"\b(borehole|down-?hole)\b", text) and "surface" not in text),
    )


def checked_peak(records: list[Record], peaks: list[StatedPeak]) -> list[Record]:
    """The channels under one header, each with a doubt if none of them has a peak that the header gives."""
    if not peaks or any(peak.fits_in(r.accel / IN_G[r.unit], r.unit) for peak in peaks for r in records):
        return records
    unit = peaks[0].unit or records[0].unit
    doubt = Contradiction(
        "The header gives a peak of {0:g} {2}, but the values peak at {1:.4g} {2}. Get the file again, or correct its "
        "header if you scaled it."
    ).format(peaks[0].value, max(record.pga for record in records) / IN_G[unit], unit)
    return [record.warned(doubt) for record in records]

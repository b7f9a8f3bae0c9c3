"""What the titles, headings and units of a maker's table of decks say, in English or French."""

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from xl_diaphragm.base import units as u
from xl_diaphragm.base.constants import FOOT, INCH, KIP, MM
from xl_diaphragm.base.errors import WrongKind, show
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.ranges import is_remarks
from xl_diaphragm.base.text import fold


def _units(factor: float, *labels: str) -> list[u.Unit]:
    return [u.Unit(label, factor) for label in labels]


_LENGTHS = {
    "SI": [*_units(MM, "mm"), *_units(10 * MM, "cm"), *_units(1.0, "m")],
    "US": [*_units(INCH, "in", '"'), *_units(FOOT, "ft")],
}
_PER_LENGTH = {
    "SI": [*_units(1.0, "kN/m", "N/mm"), *_units(1 / MM, "kN/mm", "10^3 N/mm", "x10^3 N/mm", "×10^3 N/mm")],
    "US": [
        *_units(KIP / FOOT, "kip/ft", "k/ft", "klf", "kip/pi"),
        *_units(KIP / FOOT / 1000, "plf", "lb/ft", "lbs/ft", "lbf/ft", "lb/pi"),
        *_units(KIP / INCH, "kip/in", "k/in", "kip/po", "10^3 lb/in", "10^3 lb/po"),
        *_units(KIP / INCH / 1000, "lb/in", "lbs/in", "lbf/in", "lb/po"),
    ],
}


class _Meaning(NamedTuple):
    """A heading has no word but these. It has one of the names, or else a unit that suits."""

    title: Words
    names: str
    qualifiers: str
    units: dict[str, list[u.Unit]]


_FACTORED = "sr qr vr factored ponderee pondere"
_SPACING = "s ss spacing espacement entraxe"
_MEANINGS = {
    "t": _Meaning(
        Words("thickness"),
        names="t thickness thick thk epaisseur ep",
        qualifiers="deck steel sheet base metal design nominal nominale tablier acier tole gauge gage ga calibre",
        units=_LENGTHS,
    ),
    "gauge": _Meaning(
        Words("gauge"),
        names="gauge gage ga calibre jauge",
        qualifiers="deck steel tablier acier no",
        units={},
    ),
    "pattern": _Meaning(
        Words("pattern"),
        names="n pattern layout patron motif",
        qualifiers="frame support fastener fasteners fastening attachment weld attache attaches fixation appui appuis",
        units={},
    ),
    "spacing": _Meaning(
        Words("side-lap spacing"),
        names=f"{_SPACING} lap laps sidelap sidelaps couture coutures",
        qualifiers="side seam stitch fastener fasteners connector screw attaches vis",
        units=_LENGTHS,
    ),
    "Sr": _Meaning(
        Words("Sr"),
        names=f"{_FACTORED} s q resistance strength capacity shear cisaillement",
        qualifiers="diaphragm diaphragme design lsd lrfd seismic sismique",
        units=_PER_LENGTH,
    ),
    "G_prime": _Meaning(
        Words("G'"),
        names="g gprime stiffness rigidity rigidite raideur",
        qualifiers="prime shear cisaillement diaphragm diaphragme",
        units=_PER_LENGTH,
    ),
    "Lv": _Meaning(
        Words("joist spacing"),
        names="lv span portee joist joists purlin support poutrelle poutrelles solives",
        qualifiers="spacing espacement entraxe deck tablier optional facultatif",
        units=_LENGTHS,
    ),
}
_LINKS = {"of", "in", "at", "the", "or", "d", "de", "des", "du", "en", "au", "aux", "l", "la", "ou"}
_UNFACTORED = re.compile(r"\b(?:nominal\w*|allowable|admissibles?|asd|unfactored|non pondere\w*|ultimate|[sq][na])\b")
_FLEXIBILITY = re.compile(r"\b(?:f|flexibilit\w*|souplesse)\b")
_NOMINAL_SIZE = re.compile(r"nominal (?:\w+ )?(?:thickness|depth)|(?:epaisseur|profondeur)s? nominale")
_ONE_SPAN = re.compile(r"\b(?:span|joist spacing|portee|poutrelles|lv) (?:of |de )?\d|\d (?:mm|m|ft) span\b")


class Heading(NamedTuple):
    column: str
    """A key of `_MEANINGS`, "remarks", or "" under a blank."""
    factor: float | None = None
    """To kN and m, from the unit that it states."""


def _plain(text: str) -> str:
    words = " ".join(re.findall(r"[^\W_]+", fold(text)))
    return re.sub(r"(?:φ|phi) ?[sq] ?n\b", "sr", words)


def _unit_in(units: dict[str, list[u.Unit]], written: str) -> tuple[str, u.Unit] | None:
    """With its system."""
    return next(((system, unit) for system in units for unit in units[system] if unit.is_written(written)), None)


def is_deck_unit(written: str) -> bool:
    return bool(_unit_in(_LENGTHS, written) or _unit_in(_PER_LENGTH, written))


def _tokens(text: str) -> list[str]:
    return re.findall(r"[^\s()\[\],:_]+", re.sub(r"\s*/\s*", "/", unicodedata.normalize("NFKC", text)))


def _words_and_unit(heading: str) -> tuple[set[str], str]:
    """The unit is the last one, since "in" may stand before it."""
    tokens, written = _tokens(heading), ""
    runs = ((start, end) for end in range(len(tokens), 0, -1) for start in range(max(end - 3, 0), end))
    for start, end in runs:
        if is_deck_unit(" ".join(tokens[start:end])):
            written = " ".join(tokens[start:end])
            tokens = [token for token in tokens if token not in tokens[start:end]]  # a row of units may repeat it
            break
    return set(_plain(" ".join(tokens)).split()) - _LINKS, written


def _meanings(heading: str) -> list[str]:
    words, written = _words_and_unit(heading)
    fitting = [key for key, m in _MEANINGS.items() if words and words <= {*m.names.split(), *m.qualifiers.split()}]
    named = [key for key in fitting if words.intersection(_MEANINGS[key].names.split())]
    return [key for key in named or fitting if _unit_in(_MEANINGS[key].units, written)] or named


def understood(cells: Sequence[str]) -> int:
    """How many of a line's cells are headings that we know."""
    return sum(bool(_meanings(cell)) for cell in cells)


def factor_of(name: str, text: str, column: str, written: str, system: str) -> float:
    """The other system's units are refused, since the table's columns that state none would be in them too."""
    units = _MEANINGS[column].units
    found = _unit_in(units, written)
    if found and found[0] == system:
        return found[1].factor
    usual = {"Sr": u.UNIT_SHEAR, "G_prime": u.STIFFNESS, "Lv": u.LENGTH}.get(column, u.SECTION).unit(system).label
    wanted = Words("must be in {}").format(usual) if units else Words("has no unit")
    raise WrongKind(Words("{} has {}, but {} {}").format(name, show(text), _MEANINGS[column].title, wanted))


def _unfactored(name: str, text: str) -> WrongKind:
    return WrongKind(
        Words("{} says {}; its resistances must be factored ones, headed Sr, and not nominal or allowable ones").format(
            name, show(text)
        )
    )


def _unknown(name: str, heading: str) -> WrongKind:
    if _UNFACTORED.search(_NOMINAL_SIZE.sub("", _plain(heading))):
        return _unfactored(name, heading)
    if _FLEXIBILITY.search(_plain(heading)):
        reason = Words("{} is headed {}, which is a flexibility; it must give the stiffness G', which is the inverse")
    else:
        reason = Words(
            "{} has the unknown heading {}; it takes Thickness or Gauge, Pattern, Side-lap spacing, Sr, G' and Joist "
            "spacing. To leave a column out, head it Remarks"
        )
    return WrongKind(reason.format(name, show(heading)))


def _heading(name: str, heading: str, others: set[str], system: str) -> Heading:
    """`others` are the columns that the line's headings name beyond doubt."""
    if not heading or is_remarks(heading):
        return Heading("remarks" if heading else "")
    found, (words, written) = _meanings(heading), _words_and_unit(heading)
    if len(found) > 1:
        found = [key for key in found if key not in others] or found
    if len(found) > 1 and words == {"s"}:
        found = ["Sr" if "S" in heading else "spacing"]
    # US tables may count a span's side-lap fasteners, and a count would pass for inches.
    is_count = system == "US" and found == ["spacing"] and not written and words.isdisjoint(_SPACING.split())
    if len(found) != 1 or is_count:
        raise _unknown(name, heading)
    return Heading(found[0], factor_of(name, heading, found[0], written, system) if written else None)


def read_headings(name: str, texts: Sequence[str], system: str) -> list[Heading]:
    """What each column holds, by its heading and never by its place."""
    certain = {found[0] for found in map(_meanings, texts) if len(found) == 1}
    headings = [_heading(name, text, certain, system) for text in texts]
    columns = [heading.column for heading in headings]
    for key, meaning in _MEANINGS.items():
        if columns.count(key) > 1:
            twice = Words("{} has two columns for {}")
            raise WrongKind(twice.format(name, meaning.title))
    for key in ("gauge" if "gauge" in columns else "t", "pattern", "spacing", "Sr", "G_prime"):
        if key not in columns:
            lacking = Words("{} has no column headed {}")
            raise WrongKind(lacking.format(name, _MEANINGS[key].title))
    return headings


def check_notes(name: str, notes: Sequence[str], texts: dict[str, str], has_spans: bool, system: str) -> None:
    """A title or a footnote must not say what would change the figures. `texts` are the headings, by column."""
    factored = _words_and_unit(texts.get("Sr", ""))[0].intersection(_FACTORED.split())
    bare = [key for key in ("Sr", "G_prime") if not _words_and_unit(texts.get(key, ""))[1]]
    for note in notes:
        if not factored and _UNFACTORED.search(_NOMINAL_SIZE.sub("", _plain(note))):
            raise _unfactored(name, note)
        for written in _tokens(note):
            if bare and _unit_in(_PER_LENGTH, written):
                factor_of(name, note, bare[0], written, system)
        if not has_spans and _ONE_SPAN.search(_plain(note)):
            raise WrongKind(
                Words(
                    "{} says {}; give that in a column headed Joist spacing, so that it is checked against the roof's"
                ).format(name, show(note))
            )

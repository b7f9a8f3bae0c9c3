"""What headers say: the unit, the quantity and the direction."""

import re

from xl_diaphragm.base.constants import FOOT, GRAVITY, INCH
from xl_diaphragm.base.errors import WrongKind, must_be
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.text import fold

IN_G = {
    "g": 1.0,
    "m/s2": 1 / GRAVITY,
    "cm/s2": 0.01 / GRAVITY,
    "mm/s2": 0.001 / GRAVITY,
    "in/s2": INCH / GRAVITY,
    "ft/s2": FOOT / GRAVITY,
    "%g": 0.01,
    "mg": 0.001,
}
UNIT_OF = Words("The unit of {}")
UNIT_ALIASES = {"gal": "cm/s2"} | {
    unit.replace("s2", spelling): unit for unit in IN_G if "/" in unit for spelling in ("s^2", "s/s", "sec2", "sec/sec")
}
_UNIT = re.compile(
    r"(?<![a-z/])(?:(?P<length>cm|mm|m|in|ft)"
    r"(?: ?/ ?s(?:ec)?(?: ?(?:\^|\*\*)?2| ?/ ?s(?:ec)?)|[ .·*]?s\^?[ −]2)|(?P<gal>gals?)|(?P<g>% ?g|mg|g)(?:'?s)?)"
    r"(?![a-z0-9]| ?[/*] ?\d)"
)
_MULTIPLE = re.compile(r"(\d|milli|micro|[μx*]) ?$")
_VERTICAL = re.compile(
    r"\b(up|dwn|down|dn|ud|u d|u/d|v|z|ver|vrt|vert|vertical[e]?|updown|haut|[behs][hlng]z|az|acc(el)?(z|v|ud|up))"
    r"\d{0,2}\b"
)
_HORIZONTAL = re.compile(
    r"\b(n ?s|e ?[wo]|[nexyh]|north|east|south|west|nord|est|long\w*|trans\w*|horiz\w*|[behs][hlng][ne]|[ns]\d\d[ew])"
    r"\d?\b"
)
_TIME = re.compile(r"(t|time|temps|tiempo|zeit|sec|seconds?|secondes?|relative ?time)\b(?! (series|histor))")
_OTHER_QUANTITY = re.compile(
    r"\b(vel(oc\w*)?|vitesses?|dis|displ?|displacements?|depl\w*|arias|husid|energ\w+|force|temperature)\b"
)
_OTHER_UNIT = re.compile(r"[(\[] ?((cm|mm|m|in|ft)( ?/ ?s(ec)?)?|kine|kn|kips?|[km]pa|hz|rad) ?[)\]]")
_SCALED_UNIT = re.compile(
    r"count|volt|\d ?[x*]? ?(g|gal|[cm]?m/s)|(g|gal|2|/s(ec)?) ?[/*x×] ?\d|(milli|micro|μ) ?g|10\^"
)


def words(text: str) -> str:
    """Text for matching: lower case, no accents, and spaces for hyphens and underscores."""
    return fold(text).replace("_", " ")


def units_in(text: str) -> set[str]:
    """Each unit of acceleration that the text names. "0.3 g" is a value and "g/10" another unit: neither counts."""
    text = words(text)
    return {
        f"{found['length']}/s2" if found["length"] else "cm/s2" if found["gal"] else found["g"].replace(" ", "")
        for found in _UNIT.finditer(text)
        if not _MULTIPLE.search(text[: found.start()][-6:]) or text[: found.start()].endswith(" x ")
    }


def named_unit(text: str, name: str) -> str:
    """The one unit that a header's field, or the user, names."""
    found = units_in(text[:300])
    if len(found) != 1:
        raise WrongKind(must_be(name, text.strip(), Words("one of {} or gal").format(", ".join(IN_G))))
    return found.pop()


def is_vertical(component: str) -> bool:
    return bool(_VERTICAL.search(words(component)))


def is_direction(heading: str) -> bool:
    return is_vertical(heading) or bool(_HORIZONTAL.search(words(heading)))


def is_time(heading: str) -> bool:
    """ "T (g)" is a transverse component."""
    return bool(_TIME.match(words(heading))) and not units_in(heading)


def is_scaled_unit(text: str) -> bool:
    """Whether the text names counts, or a multiple of a unit such as g/10, for which no hint can stand."""
    return bool(_SCALED_UNIT.search(words(text)))


def other_quantity(heading: str) -> bool:
    """Whether a heading speaks of velocity, displacement or anything else that is not acceleration."""
    text = words(heading)
    return bool(_OTHER_QUANTITY.search(text) or _OTHER_UNIT.search(text))

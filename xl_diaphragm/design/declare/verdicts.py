"""The three verdicts, what they rest on, and the field in which an engineer takes an item on."""

from xl_diaphragm.base.language import Words
from xl_diaphragm.base.scalars import Text
from xl_diaphragm.design.declare.rows import Field

OK = Words("OK")
FAILS = Words("FAILS")
INCOMPLETE = Words("INCOMPLETE")
WORST_FIRST = (FAILS, INCOMPLETE, OK)
CODE_ALONE = Words("by the code alone")

PLAIN_LIST = ((" and ", ";"), (" et ", ";"), (",", ";"), (" ", ""), ("é", "e"), ("è", "e"))
"""The replacements, in order, that bring a list in lower case to its bare items."""
_UNLESS = Words(" (or type “{}” in Checked elsewhere)")


def plain_list(text: str) -> str:
    """With a semicolon on each side of every item, so that only a whole item is found in it."""
    text = text.lower()
    for old, new in PLAIN_LIST:
        text = text.replace(old, new)
    return f";{text};"


def spellings(item: str) -> list[str]:
    """As `plain_list` holds it, in each language."""
    return list(dict.fromkeys(map(plain_list, (item, getattr(item, "french", item)))))


def or_elsewhere(text: str, item: str) -> Words:
    return Words("{}{}").format(text, _UNLESS.format(item))


def elsewhere_field(example: str) -> Field:
    """A design declares it as `checked_elsewhere`. `example` is one of its items."""
    return Field(
        Words("Checked elsewhere, by you"),
        Text(""),
        default=None,
        hint=Words("such as: {}").format(example),
        since=3,
    )

"""Numbers and words as people type them, in English or French."""

import difflib
import math
import re
import unicodedata
from collections.abc import Collection
from functools import lru_cache

from xl_diaphragm.base.errors import WrongKind, must_be, show
from xl_diaphragm.base.language import Words

A_NUMBER = Words("a number")
_PLAIN = re.compile(r"[+-]?(\d+([.,]\d*)?|[.,]\d+)([eE][+-]?\d+)?", re.ASCII)
_EITHER_WAY = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}", re.ASCII)
_GROUPED = re.compile(r"([+-]?[1-9]\d{0,2}([ ',.])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?", re.ASCII)
_LOOK_ALIKES = str.maketrans({"\u00a0": " ", "\u202f": " ", "\u2009": " ", "\u2212": "-", "\u2019": "'"})


def _read(text: str, decimal: str | None) -> float | tuple[str, str]:
    """The number, NaN if the text spells none, or else its two readings."""
    body = text.translate(_LOOK_ALIKES).strip()
    divisor = 100 if body.endswith("%") else 1
    body = body.removesuffix("%").rstrip()
    if decimal != "," and _EITHER_WAY.fullmatch(body):
        if decimal is None:
            return body.replace(",", ""), body.replace(",", ".")
        body = body.replace(",", "")
    if _PLAIN.fullmatch(body):
        return float(body.replace(",", ".")) / divisor
    if grouped := _GROUPED.fullmatch(body):
        return float(f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}") / divisor
    return math.nan


def parse_number(text: str, name: str, decimal: str | None = None) -> float:
    """Read "8,4", "1 234,5" or "5 %". "1,234" is refused unless `decimal` says which mark its file uses."""
    value = _read(text, decimal)
    if isinstance(value, tuple):
        raise WrongKind(
            Words("{} is {}, which could mean {} or {}; type one of those").format(name, show(text), value[0], value[1])
        )
    if not math.isfinite(value):
        raise WrongKind(must_be(name, text, A_NUMBER))
    return value


def is_number(text: str) -> bool:
    """Whether the text spells a number, even an ambiguous one."""
    return isinstance(value := _read(text, ","), float) and math.isfinite(value)


@lru_cache(maxsize=4096)
def fold(word: str) -> str:
    """A word for comparison: no case, accents or outer spaces, and one underscore for spaces and hyphens."""
    bare = "".join(c for c in unicodedata.normalize("NFKD", word) if not unicodedata.combining(c))
    return re.sub(r"[\s_-]+", "_", bare.strip().casefold())


def nearest_label(word: str, known: Collection[str]) -> str:
    """The one that an unknown label most likely stands for, or "". All are folded."""
    word = word[:60]
    near = [each for each in known if f"_{word}_" in f"_{each}_" or each == word.replace("_line1", "")]
    return (near or difflib.get_close_matches(word, known, 1, 0.5) or [""])[0]


def split_heading(heading: str) -> tuple[str, str]:
    """ "L (m)" or "L [m]" as its label and its unit; the unit is "" when there is none."""
    text = heading.strip()
    match = re.search(r"[(\[]([^()\[\]]*)[)\]]$", text)
    return (text[: match.start()].strip(), match[1].strip()) if match and match.start() else (text, "")

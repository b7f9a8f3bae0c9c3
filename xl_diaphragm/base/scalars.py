"""Kinds of argument that take one cell. Given a range, they broadcast."""

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property
from typing import Any, ClassVar

from xl_diaphragm.base.cells import is_blank, pass_error, to_number
from xl_diaphragm.base.errors import BadArgument, WrongKind, must_be, show
from xl_diaphragm.base.guards import ABOVE, AT_LEAST
from xl_diaphragm.base.language import AND, LANGUAGES, OR, Words, joined, translate
from xl_diaphragm.base.text import fold
from xl_diaphragm.base.units import NONE, Dimension

_AT_MOST, _BELOW = Words("at most {:g}"), Words("below {:g}")
YES, NO = Words("yes"), Words("no")


@dataclass(frozen=True, eq=False)
class Kind:
    """How one argument is described, checked and converted."""

    help: str
    scalar: ClassVar[bool] = True

    def read(self, name: str, value: Any, system: str) -> Any:
        """The cell (or, for a range kind, the trimmed rows) in internal units. Raises InputError."""
        raise NotImplementedError

    def read_plain(self, name: str, value: Any, system: str) -> Any:
        """For a range kind, what `read` would give, if the range as it came allows a short cut. Otherwise None."""
        return None

    def spelt(self, value: Any, language: str) -> Any:
        """A value as a template's input cell holds it."""
        return value

    def describe(self) -> str:
        return self.help


@dataclass(frozen=True, eq=False)
class Number(Kind):
    """A number. The bounds apply to the value as typed, so on a dimension that converts use only 0."""

    dimension: Dimension = NONE
    _: KW_ONLY
    above: float | None = None
    at_least: float | None = None
    at_most: float | None = None
    below: float | None = None

    def read(self, name: str, value: Any, system: str) -> float:
        x = to_number(name, value)
        if (
            (self.above is not None and x <= self.above)
            or (self.at_least is not None and x < self.at_least)
            or (self.at_most is not None and x > self.at_most)
            or (self.below is not None and x >= self.below)
        ):
            raise BadArgument(name, x, self.allowed)
        return x * self.dimension.unit(system).factor

    @property
    def allowed(self) -> str:
        bounds = {ABOVE: self.above, AT_LEAST: self.at_least, _AT_MOST: self.at_most, _BELOW: self.below}
        return joined(AND, (words.format(bound) for words, bound in bounds.items() if bound is not None))

    def describe(self) -> str:
        return f"{self.help} ({self.dimension})" if str(self.dimension) else self.help


@dataclass(frozen=True, eq=False)
class Whole(Number):
    """A whole number."""

    def read(self, name: str, value: Any, system: str) -> int:
        x = super().read(name, value, system)
        if x != int(x):
            raise BadArgument(name, x, Words("a whole number"))
        return int(x)


@dataclass(frozen=True, eq=False)
class Flag(Kind):
    """TRUE or FALSE. LibreOffice sends them as 1 and 0."""

    def read(self, name: str, value: Any, system: str) -> bool:
        pass_error(name, value)
        word = fold(str(value)).removesuffix(".0")
        if word in ("true", "vrai", "yes", "oui", "1"):
            return True
        if word in ("false", "faux", "no", "non", "0"):
            return False
        raise WrongKind(must_be(name, value, Words("TRUE or FALSE")))

    def spelt(self, value: Any, language: str) -> str:
        return translate(YES if self.read("", value, "SI") else NO, language)


@dataclass(frozen=True, eq=False)
class AnyCell(Kind):
    """Whatever the cell holds, except an error value."""

    def read(self, name: str, value: Any, system: str) -> Any:
        pass_error(name, value)
        return value


@dataclass(frozen=True, eq=False)
class Text(Kind):
    """Free text, such as a name or a path."""

    def read(self, name: str, value: Any, system: str) -> str:
        pass_error(name, value)
        if is_blank(value) or not isinstance(value, str | int | float):
            raise WrongKind(must_be(name, value, Words("text")))
        return value.strip() if isinstance(value, str) else show(value)


@dataclass(frozen=True, eq=False)
class Choice(Kind):
    """One of a list of words or whole numbers. An option that is Words is read in French too."""

    options: Sequence[str | int]
    aliases: Mapping[str, str | int] = field(default_factory=dict)
    """Other spellings of an option."""
    typed: Mapping[str, object] = field(default_factory=dict)
    """What a cell should hold for an option that a spreadsheet would spoil, as it makes a date of 36/7."""

    @cached_property
    def _by_spelling(self) -> dict[str, str | int]:
        own = {
            fold(translate(o, each) if isinstance(o, str) else str(o)): o for o in self.options for each in LANGUAGES
        }
        return {fold(word): own[fold(str(option))] for word, option in self.aliases.items()} | own

    def spelt(self, value: Any, language: str) -> Any:
        option = self.read("", value, "SI")
        return self.typed.get(option, translate(option, language)) if isinstance(option, str) else option

    def read(self, name: str, value: Any, system: str) -> str | int:
        pass_error(name, value)
        option = self._by_spelling.get(fold(value if isinstance(value, str) else show(value)))
        if option is None:
            raise WrongKind(must_be(name, value, self.allowed))
        return option

    @property
    def allowed(self) -> str:
        *others, last = (joined("", ('"', o, '"')) if isinstance(o, str) else str(o) for o in self.options)
        return joined(OR, (joined(", ", others), last)) if others else last

    def describe(self) -> str:
        return f"{self.help}: {self.allowed}"

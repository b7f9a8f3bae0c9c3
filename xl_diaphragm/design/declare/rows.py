"""The rows of a design: fields, steps, checks, rules, needs, advice, warnings, omissions and notes.

A module declares them as variables, in the order of the sheet, and ends with `SECTIONS = declared(globals())`. Each
takes its variable's name, which becomes the name of its cell.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from itertools import product
from typing import Any

from xl_diaphragm.base import units as u
from xl_diaphragm.base.cells import is_blank
from xl_diaphragm.base.errors import WrongKind
from xl_diaphragm.base.language import Words, joined
from xl_diaphragm.base.ranges import REQUIRED
from xl_diaphragm.base.scalars import Choice, Flag, Kind, Number
from xl_diaphragm.design.declare.expressions import Axis, Case, Expression, Sort


def cases_of(axes: frozenset[Axis]) -> Iterator[Case]:
    ordered = sorted(axes, key=lambda axis: axis.rank)
    for indices in product(*(range(len(axis.suffixes)) for axis in ordered)):
        yield dict(zip(ordered, indices, strict=True))


def suffix_of(case: Case) -> str:
    return "".join(axis.suffixes[case[axis]] for axis in sorted(case, key=lambda axis: axis.rank))


def titled(title: str, case: Case) -> str:
    """ "Drift" as "Drift, N-S"."""
    return joined(", ", [title, *(axis.names[index] for axis, index in case.items())])


@dataclass(eq=False)
class Named(Expression):
    """A row with a value, which later formulas can use."""

    title: str
    _: KW_ONLY
    symbol: str = ""
    """Typeset: V_u, Δ_{B,a}, λ^{2n}."""
    clause: str = ""
    decimals: int | None = None
    lines: int = 1
    """Of text that its cell has room for."""
    row: int | None = None
    """Its place in the design's report, from 1. A new row takes the next free number."""
    reported_as: str = ""
    """Its label there, if that is not its name."""
    since: int = 1
    """The format version that brought it. Functions list the later ones last."""
    name: str = ""

    def label(self, case: Case) -> str:
        return self.name + suffix_of({axis: case[axis] for axis in self.axes})

    def resolved(self, case: Case) -> Expression:
        return Expression("reference", detail=(self.label(case), self), unit=self.unit, sort=self.sort)


@dataclass(eq=False)
class Field(Named):
    """An input. Its name is the label in a description, the heading in a table and the name of a template's cell."""

    kind: Kind
    _: KW_ONLY
    default: Any = REQUIRED
    """In kN, m and s. None if a blank leaves it to select or compute."""
    per: Axis | None = None
    hint: str = ""
    """A few words beside its cell."""
    offered: tuple[object, ...] = ()
    """A list that its cell offers but does not impose."""
    usual: tuple[float, float] | None = None
    """The range outside which it draws a warning, as typed in SI."""
    usual_us: tuple[float, float] | None = None
    """The same in US units. Give both where one converted would miss the other system's slips."""
    mistaken_for: str = ""
    """What a value outside the range may be, if no other unit explains it."""

    def __post_init__(self) -> None:
        numeric = isinstance(self.kind, Number) or (isinstance(self.kind, Choice) and type(self.kind.options[0]) is int)
        sort = Sort.NUMBER if numeric else Sort.FLAG if isinstance(self.kind, Flag) else Sort.TEXT
        Expression.__init__(self, "field", unit=getattr(self.kind, "dimension", u.NONE), sort=sort)
        self.axes = frozenset([self.per] if self.per else [])

    @property
    def has_usual_range(self) -> bool:
        return bool(self.usual or self.usual_us)

    @property
    def required(self) -> bool:
        return self.default is REQUIRED

    def is_(self, *options: Any) -> Expression:
        if isinstance(self.kind, Choice) and not set(options) <= set(self.kind.options):
            raise TypeError(f"{options} are not all options of {self.title}")
        return super().is_(*(str(option) if isinstance(option, str) else option for option in options))

    def shown_default(self, units: str = "SI") -> Any:
        """The default as a user would type it, or None."""
        if isinstance(self.default, float):
            return float(f"{self.default / self.unit.unit(units).factor:.15g}")
        return None if self.required else self.default

    def read(self, label: str, cell: Any, units: str) -> Any:
        """The cell in kN, m and s. This is the only place where an input is interpreted."""
        if not is_blank(cell):
            return self.kind.read(label, cell, units)
        if self.required:
            blank = Words("{} is blank; it is required: {}")
            raise WrongKind(blank.format(label, self.title))
        return self.default


@dataclass(eq=False)
class Step(Named):
    formula: Expression
    _: KW_ONLY
    equation: str | tuple[str, ...] = ""
    """Or one for each case of its last axis, such as each load combination."""
    terms: Mapping[str, Expression] = field(default_factory=dict)
    """What the symbols of its equation stand for, where no row has them. The sheet shows their values."""
    shown_in: u.Dimension | None = None
    """Needed where the formula is arithmetic that changes the unit."""
    brief: bool = False
    """Whether the first page repeats it."""
    member: Field | None = None
    """The field under which the list of members gives it."""
    finding: bool = False
    """Whether selection sets it. The list of members then gives it under its own name."""

    def __post_init__(self) -> None:
        unit = self.shown_in or self.formula.unit
        if not (self.shown_in or unit.si.label or unit is u.NONE):
            raise TypeError(f"{self.title} needs shown_in")
        Expression.__init__(self, "step", unit=unit, sort=self.formula.sort)
        self.axes = self.formula.axes

    def equation_in(self, case: Case) -> str:
        if isinstance(self.equation, str):
            return self.equation
        return self.equation[case[max(self.axes, key=lambda axis: axis.rank)]]


@dataclass(eq=False)
class Check(Step):
    """A utilisation, which passes at 1 or less."""

    _: KW_ONLY
    shown_in: u.Dimension | None = u.NONE
    decimals: int | None = 3
    in_verdict: bool = True
    """False for a part of another check, such as one zone of the deck."""
    case_names: tuple[str, ...] = ()
    """In place of those of its axis."""
    cause: Expression | None = None
    """A word for the load that governs it, which the sheet shows beside the utilisation."""


@dataclass(eq=False)
class Rule:
    """What a field must be, given the others. A building that breaks it is refused."""

    field: Field
    holds: Expression
    allowed: str
    """Follows "it must be". {suffix} is that of the case."""


@dataclass(eq=False)
class Caution:
    """A warning that an input looks like a slip. In the text, {case} is the case and {suffix} its suffix."""

    applies: Expression
    text: str


@dataclass(eq=False)
class Need:
    """A required check that lacks an input, or a building outside a method. If it applies in any case, the verdict
    is INCOMPLETE, unless `checked_elsewhere` lists its item."""

    applies: Expression
    item: str
    """A word or two, such as "wind"."""
    text: str
    """What is missing and what to do, in the words of the sheet."""
    fields: Sequence[Field] = ()
    """Those that would complete it."""


@dataclass(eq=False)
class Advice:
    """What stands below the verdict to explain it, such as the cure of a failure. Its text is as a warning's."""

    applies: Expression
    text: str


@dataclass(eq=False)
class Omission:
    """What another designer supplies, in a few words. It is listed if it applies in any case."""

    applies: Expression | bool
    text: str


@dataclass(eq=False)
class Note:
    text: str


@dataclass(eq=False)
class Section:
    title: str
    _: KW_ONLY
    sheet: str = ""
    """The template's sheet, if it is not the first."""
    numbered: bool = False
    since: int = 1
    """For all its rows."""
    rows: list[Any] = field(default_factory=list)


_LISTED = Rule | Need | Advice | Caution | Omission


def in_case(text: str, case: Case) -> str:
    """The text of a rule or warning."""
    return text.format(case=joined(", ", (axis.names[index] for axis, index in case.items())), suffix=suffix_of(case))


def declared(variables: Mapping[str, Any]) -> list[Section]:
    """A module's sections, each with the rows that follow it. A row that the module imported already has its name."""
    sections: list[Section] = []
    for name, value in variables.items():
        if isinstance(value, Section) and not value.rows:
            sections.append(value)
        elif isinstance(value, Named) and not value.name:
            value.name, value.since = name, max(value.since, sections[-1].since)
            sections[-1].rows.append(value)
        elif isinstance(value, _LISTED | Note):
            sections[-1].rows.append(value)
        elif isinstance(value, list) and all(isinstance(each, _LISTED) for each in value):
            sections[-1].rows += value
    return sections

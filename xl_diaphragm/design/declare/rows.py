"""The rows of a design: fields, steps, checks, rules, needs, advice, warnings, omissions and notes."""

import inspect
from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property
from typing import Any

from xl_diaphragm.base import units as u
from xl_diaphragm.base.cells import is_blank
from xl_diaphragm.base.errors import WrongKind
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.ranges import REQUIRED
from xl_diaphragm.base.scalars import Choice, Flag, Kind, Number
from xl_diaphragm.design.declare.axes import Axis, Case, Key, Place, case_at, cases_of, suffix_of
from xl_diaphragm.design.declare.dimensions import alike
from xl_diaphragm.design.declare.expressions import BLANK, Expression, Sort, when

MADE = "_rows_made"
"""The variable in which a module keeps each row that it has made and not yet placed, with the row's line."""


class DesignRow:
    """Notes its own making in the module that is being imported, so that it cannot be left out unnoticed."""

    def __post_init__(self) -> None:
        frame = inspect.currentframe()
        while frame and frame.f_code.co_name != "<module>":
            frame = frame.f_back
        if frame:
            made = frame.f_globals.setdefault(MADE, {})
            if made is None:
                raise TypeError("a row must stand above its module's declared(globals())")
            made[self] = frame.f_lineno


@dataclass(eq=False)
class TableAxis(Axis):
    """The rows of a table, of which a building uses only some. A step on it is blank in the others."""

    used: Expression | None = None
    """Set it once the table's fields are declared, and before its steps are."""
    fewest: int = 0
    """The number of rows that every building uses."""

    def where_used(self, formula: Expression) -> Expression:
        if self.used is None:
            raise TypeError("a step runs over a table that does not yet say which of its rows are used")
        return when(self.used, formula, BLANK)


@dataclass(eq=False)
class Named(Expression, DesignRow):
    """A row with a value, which later formulas can use."""

    title: str
    _: KW_ONLY
    symbol: str = ""
    """Typeset: V_u, Δ_{B,a}, λ^{2n}."""
    clause: str = ""
    decimals: int | None = None
    scientific: bool = False
    """For a value that may be too long for its cell."""
    lines: int = 1
    """Of text that its cell has room for."""
    since: int = 1
    """The format version that brought it. Functions list the later ones last."""
    name: str = ""

    def label(self, case: Case) -> Key:
        return Key(self.name + suffix_of({axis: case[axis] for axis in self.axes}))

    def __getitem__(self, places: Place | tuple[Place, ...]) -> Key:
        """Its key, as in `Sf[north_south, zone]`. A place on an axis that it lacks makes no difference."""
        if places not in self._keys:
            self._keys[places] = self.label(case_at(places if isinstance(places, tuple) else [places]))
        return self._keys[places]

    @cached_property
    def _keys(self) -> dict[Place | tuple[Place, ...], Key]:
        return {}

    @property
    def key(self) -> Key:
        """That of a row which has only one case."""
        return self[()]

    def all_keys(self, *places: Place) -> list[Key]:
        """At these places, in every case of its other axes."""
        fixed = case_at(places)
        return [self.label({**case, **fixed}) for case in cases_of(self.axes - fixed.keys())]

    def resolved(self, case: Case) -> Expression:
        return Expression("reference", detail=(self.label(case), self), unit=self.unit, sort=self.sort)


@dataclass(eq=False)
class Field(Named):
    """An input. Its name is the label in a description, the heading in a table and the name of a template's cell."""

    kind: Kind
    _: KW_ONLY
    default: Any = REQUIRED
    """In kN, m and s. None if a blank leaves it to select or compute."""
    per: Axis | tuple[Axis, ...] = ()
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
        DesignRow.__post_init__(self)
        self.axes = frozenset(self.per if isinstance(self.per, tuple) else [self.per])

    def may_be_blank(self, case: Case) -> bool:
        return self.default is None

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
    """What the symbols of its equation stand for, where no row or several have them. The sheet shows their values."""
    shows_numbers: bool = True
    """False to leave out the line of numbers, as where its equation reads as arithmetic but is only a summary."""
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
        alike(self.title, (unit.powers, self.formula.powers))
        Expression.__init__(self, "step", unit=unit, sort=self.formula.sort)
        DesignRow.__post_init__(self)
        self._bare = self.formula
        tables = (axis for axis in self._bare.axes if isinstance(axis, TableAxis) and self.sort is not Sort.FLAG)
        self._tables = sorted(tables, key=lambda axis: -axis.rank)
        for axis in self._tables:
            self.formula = axis.where_used(self.formula)
        self.axes = self.formula.axes

    def may_be_blank(self, case: Case) -> bool:
        return any(case[axis] >= axis.fewest for axis in self._tables) or self._bare.may_be_blank(case)

    def formula_in(self, case: Case) -> Expression:
        formula = self.formula.resolved(case)
        for node in formula.walk():
            if node.operation == "finding":
                node.detail = self.label(case)
        return formula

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

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.sort is not Sort.NUMBER:
            raise TypeError(f"{self.title} must be a number: true or false is never over 1")


@dataclass(eq=False)
class Rule(DesignRow):
    """What a field must be, given the others. A building that breaks it is refused."""

    field: Field
    holds: Expression
    allowed: str
    """Follows "it must be". {suffix} is that of the case."""


@dataclass(eq=False)
class Caution(DesignRow):
    """A warning that an input looks like a slip. In the text, {case} is the case and {suffix} its suffix."""

    applies: Expression
    text: str


@dataclass(eq=False)
class Need(DesignRow):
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
class Advice(DesignRow):
    """What stands below the verdict to explain it, such as the cure of a failure. Its text is as a warning's."""

    applies: Expression
    text: str


@dataclass(eq=False)
class Omission(DesignRow):
    """What another designer supplies, in a few words. It is listed if it applies in any case."""

    applies: Expression | bool
    text: str


@dataclass(eq=False)
class Note(DesignRow):
    text: str

"""A declared design as a whole, and the reader of its descriptions."""

import difflib
from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from xl_diaphragm.base.errors import InputError, WrongKind, refusal, show
from xl_diaphragm.base.language import Words, joined
from xl_diaphragm.base.text import fold
from xl_diaphragm.design.declare.axes import Axis, Case, Key, cases_of, in_case, titled
from xl_diaphragm.design.declare.evaluation import Compiled, Evaluation, Graph, compiled
from xl_diaphragm.design.declare.expressions import Expression, any_of, expression, lists
from xl_diaphragm.design.declare.report import Entry, labelled
from xl_diaphragm.design.declare.rows import Advice, Caution, Check, Field, Named, Need, Omission, Rule, Step
from xl_diaphragm.design.declare.sections import Section
from xl_diaphragm.design.declare.usual import doubt
from xl_diaphragm.design.declare.verdicts import CODE_ALONE, or_elsewhere

if TYPE_CHECKING:
    from xl_diaphragm.design.declare.results import Design

Declared = TypeVar("Declared")


class Condition(NamedTuple):
    """A rule, a need, advice, a warning or an omission in one case."""

    formula: Expression
    holds: Compiled
    text: str
    label: str = ""
    """The field that a rule refuses, or the item of a need."""
    needs: tuple[str, ...] = ()
    """The labels of the fields that would meet a need."""


def _in_any_case(applies: Expression) -> Expression:
    return any_of(*(applies.resolved(case) for case in cases_of(applies.axes)))


def _used_by(steps: Iterable[Step]) -> set[Step]:
    """Those steps, and all that they depend on."""
    found, waiting = set(), list(steps)
    while waiting:
        if (step := waiting.pop()) not in found:
            found.add(step)
            waiting += (node for node in step.formula.walk() if isinstance(node, Step))
    return found


class Leftover(NamedTuple):
    """A template's warning of the example's values that remain, once it has become another building."""

    changed: Sequence[str]
    """Labels, of which any one is enough."""
    kept: Sequence[str]
    together: bool = False
    """Name them only if all remain, since any one may well be right."""


@dataclass(frozen=True, eq=False, kw_only=True)
class DesignMethod:
    name: str
    """That of its template."""
    sections: Sequence[Section]
    directions: Axis
    example: Mapping[str, Any]
    """The cells that its template is delivered with."""
    report: Sequence[Entry]
    basis: Expression = field(default_factory=lambda: expression(CODE_ALONE))
    """The words that stand beside its verdict."""
    design: Callable[["Building"], "Design"]
    """Selects the members that a description leaves blank, and gives the Design."""
    stamp: Callable[["Building"], Hashable] = lambda building: None
    """What changes when the files that a building's design reads do."""
    leftovers: Sequence[Leftover] = ()
    asked_first: Sequence[Field] | None = None
    """The fields that its template starts with, beside the required ones. None leaves each in its own section."""

    def __post_init__(self) -> None:
        """Raises TypeError for a row that stands twice or is missing, and for a check that the report lacks."""
        keys = Counter(key for row in self.rows(Named) for key in row.all_keys())
        labels = Counter(label for label, _ in labelled(self.report))
        for twice in (key for key, count in (*keys.items(), *labels.items()) if count > 1):
            raise TypeError(f"{twice} stands twice in the design {self.name}")
        own = set(self.rows(Named))
        for row in {*self.reported.values(), *(self.asked_first or ())} - own:
            raise TypeError(f"{row.name} is no row of the design {self.name}")
        for check in {check for check in self.rows(Check) if check.in_verdict} - set(self.reported.values()):
            raise TypeError(f"{check.name} is not in the report of the design {self.name}")
        counted = _used_by(check for check in self.rows(Check) if check.in_verdict)
        for check in set(self.rows(Check)) - counted:
            raise TypeError(f"{check.name} is in no check of the verdict, so it could fail unnoticed")
        for label in {label for each in self.leftovers for label in (*each.changed, *each.kept)} - self.example.keys():
            raise TypeError(f"{label} is not in the example of the design {self.name}")
        for step in self.rows(Step):
            for row in {node for node in step.formula.walk() if isinstance(node, Named)} - own:
                raise TypeError(f"{step.name} uses {row.name}, which is no row of the design {self.name}")

    def rows(self, kind: type[Declared]) -> Iterator[Declared]:
        return (row for section in self.sections for row in section.rows if isinstance(row, kind))

    def comes_first(self, each: Field) -> bool:
        return self.asked_first is not None and (each.required or each in self.asked_first)

    @cached_property
    def fields(self) -> dict[str, Field]:
        """By label, in the order that functions list them."""
        ordered = sorted(self.rows(Field), key=lambda each: each.since)
        return {each.label(case): each for each in ordered for case in cases_of(each.axes)}

    @cached_property
    def graph(self) -> Graph:
        steps = ((step, case) for step in self.rows(Step) for case in cases_of(step.axes))
        return Graph(map(Key, self.fields), {step.label(case): step.formula_in(case) for step, case in steps})

    @cached_property
    def checks(self) -> dict[Key, str]:
        """The name of each check of the verdict, by its key. Later releases' checks come last."""
        found = [(check, case) for check in self.rows(Check) if check.in_verdict for case in cases_of(check.axes)]
        found.sort(key=lambda pair: (pair[0].since, pair[1].get(self.directions, 2), self.place_in_report(pair[0])))
        return {check.label(case): self._check_name(check, case) for check, case in found}

    def _check_name(self, check: Check, case: Case) -> str:
        own = check.case_names and joined(", ", [check.title, check.case_names[case[self.directions]]])
        return own or titled(check.title, case)

    @cached_property
    def reported(self) -> dict[str, Named]:
        """The fields and steps of the report, by label, in order."""
        return {label: row for label, row in labelled(self.report) if row is not None}

    def place_in_report(self, row: Named) -> int:
        """After all the others, if it is not in it."""
        return [*self.reported.values(), row].index(row)

    @cached_property
    def members(self) -> dict[Key, tuple[Step, Case]]:
        """By a field's label, the step that holds it as entered or selected: each direction's first, then each
        zone's."""
        found = [
            (step.member, step, case)
            for step in self.rows(Step)
            if step.member is not None
            for case in cases_of(step.axes)
        ]
        found.sort(key=lambda each: (each[1].since, self.directions not in each[2], *each[2].values()))
        return {member.label(case): (step, case) for member, step, case in found}

    @cached_property
    def rules(self) -> list[Condition]:
        return [
            self._condition(rule.holds, rule.allowed, case)._replace(label=rule.field.label(case))
            for rule in self.rows(Rule)
            for case in cases_of(rule.holds.axes | rule.field.axes)
        ]

    @cached_property
    def cautions(self) -> list[Condition]:
        return self._in_each_case(self.rows(Caution))

    @cached_property
    def advice(self) -> list[Condition]:
        return self._in_each_case(self.rows(Advice))

    def _in_each_case(self, rows: Iterable[Caution | Advice]) -> list[Condition]:
        return [self._condition(row.applies, row.text, case) for row in rows for case in cases_of(row.applies.axes)]

    @cached_property
    def needs(self) -> list[Condition]:
        return [
            Condition(
                formula=(formula := _in_any_case(need.applies & ~lists(self.fields["checked_elsewhere"], need.item))),
                holds=compiled(formula),
                text=or_elsewhere(need.text, need.item),
                label=need.item,
                needs=tuple(each.label(case) for each in need.fields for case in cases_of(each.axes)),
            )
            for need in self.rows(Need)
        ]

    @cached_property
    def omissions(self) -> list[Condition]:
        """Those of this building first, then those of every building."""
        found = []
        for each in sorted(self.rows(Omission), key=lambda each: each.applies is True):
            formula = _in_any_case(expression(each.applies))
            found.append(Condition(formula=formula, holds=compiled(formula), text=each.text))
        return found

    def _condition(self, declared: Expression, text: str, case: Case) -> Condition:
        formula = declared.resolved(case)
        return Condition(formula=formula, holds=compiled(formula), text=in_case(text, case))

    @cached_property
    def _by_spelling(self) -> dict[str, str]:
        return {fold(label): label for label in self.fields}

    def is_label(self, text: object) -> bool:
        return isinstance(text, str) and fold(text) in self._by_spelling

    def is_described_by(self, labels: Iterable[str]) -> bool:
        """Whether they include every required field."""
        given = {self.find_label(label) for label in labels if self.is_label(label)}
        return {label for label, each in self.fields.items() if each.required} <= given

    def find_label(self, typed: object) -> str:
        """The label, whatever its case. An unknown one is named, with the nearest that is known."""
        spelling, known = fold(str(typed)), self._by_spelling
        if spelling in known:
            return known[spelling]
        nearest = [each for each in known if f"_{spelling}_" in f"_{each}_"]
        nearest = nearest or difflib.get_close_matches(spelling[:60], known, 1, 0.5)
        advice = Words("; did you mean {}?").format(known[nearest[0]]) if nearest else ""
        unknown = Words("{} is not a field of a building{}")
        raise WrongKind(unknown.format(show(typed), advice))

    def read(self, cells: Mapping[str, Any]) -> "Building":
        """From each label's cell, in the description's own units. A label that is left out is a blank.

        Raises InputError, whose `label` is the field at fault, or the unknown label as it was given.
        """
        given: dict[str, Any] = {}
        inputs: dict[Key, Any] = {}
        label = ""
        try:
            for label, cell in cells.items():
                if (known := self.find_label(label)) in given:
                    raise WrongKind(Words("{} is given twice").format(known))
                given[known] = cell
            units = self.fields[label := "units"].read(label, given.get(label), "SI")
            for label, each in self.fields.items():
                inputs[Key(label)] = each.read(label, given.get(label), units)
            building = Building(self, tuple(inputs.items()))
            for rule in self.rules:
                label = rule.label
                if not rule.holds(building.values):
                    raise refusal(label, given.get(label), rule.text)
        except InputError as error:
            error.label = label
            raise
        return building


@dataclass(frozen=True)
class Building:
    """A description that has been read. Each field is an attribute, in kN, m and s: `building.plan_L`.

    So is each step that needs no selected member, such as `building.spectrum`.
    """

    method: DesignMethod = field(repr=False)
    inputs: tuple[tuple[Key, Any], ...]
    unmet: tuple[Condition, ...] = ()
    """Needs that come from the form of its description."""

    @cached_property
    def values(self) -> Evaluation:
        return Evaluation(self.method.graph, dict(self.inputs))

    def __getitem__(self, key: Key | Named) -> Any:
        return self.values[key]

    @property
    def name(self) -> str:
        return str(self[self.method.fields["name"]])

    @property
    def units(self) -> str:
        """Those that it was described in."""
        return str(self[self.method.fields["units"]])

    @property
    def doubts(self) -> list[str]:
        """A warning for each field outside its usual range."""
        fields, units = self.method.fields, self.units
        found = (
            doubt(fields[label], label, value / fields[label].unit.unit(units).factor, units)
            for label, value in self.inputs
            if fields[label].has_usual_range and value is not None
        )
        return list(filter(None, found))

    if not TYPE_CHECKING:  # for users' scripts; the package itself asks by row, which mypy can check

        def __getattr__(self, name: str) -> Any:
            if not name.startswith("_") and name != "method" and name in self.method.graph.keys:
                return self.values[name]
            raise AttributeError(name)

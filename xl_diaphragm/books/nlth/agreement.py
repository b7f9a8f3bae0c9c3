"""A time history analyses the design of a workbook's inputs, so the workbook's own figures must be that design's."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from xl_diaphragm.base.cells import CellError, is_blank
from xl_diaphragm.base.errors import InputError, WrongKind, show
from xl_diaphragm.base.language import LANGUAGES, Words, joined, translate
from xl_diaphragm.base.scalars import NO, YES
from xl_diaphragm.books.templates.declared.formulas import as_read
from xl_diaphragm.books.version import FORMAT_VERSION
from xl_diaphragm.calc.calculation import MODAL_TOLERANCE, TOLERANCE, WORKING_NAME, LazyValues
from xl_diaphragm.design.declare.axes import Key
from xl_diaphragm.design.declare.expressions import NOT_APPLICABLE, NOT_CHECKED, Expression, Sort
from xl_diaphragm.design.declare.results import Design
from xl_diaphragm.design.declare.rows import Field, Named, Step
from xl_diaphragm.design.nbcc.layout import FRAMING

_MOST_NAMED = 3
_NO_VALUE = {translate(word.detail, each) for word in (NOT_APPLICABLE, NOT_CHECKED) for each in LANGUAGES}
_DIFFERS = Words("{} ({}) is {}, but the inputs give {}")
_REFUSAL = Words("{} differs from the design that a time history would analyse: {}. {}")
_RESTORE = Words(
    "A time history follows the inputs alone, so restore the formula and change an input instead. Upgrade workbook "
    "(xl-diaphragm upgrade) carries the inputs into a new template"
)
_UPGRADE = Words(
    "The workbook is from an earlier release, or was edited: choose Upgrade workbook (xl-diaphragm upgrade), and run "
    "the new one"
)


class Outdated(WrongKind):
    """A workbook of an earlier format, whose figures are not today's design."""


class _Difference(NamedTuple):
    name: str
    """Of the cell."""
    found: Any
    wanted: Any


def _is_eq_8(node: Expression) -> bool:
    return node.operation == "call" and {"spectrum", "Vu_wall"} <= {each.name for each in node.detail.arguments}


def _is_portable(sheet: LazyValues) -> bool:
    return any(name.endswith(f"!{WORKING_NAME}") for name in sheet.names)


def _address(definition: str) -> str:
    return definition.replace("$", "").replace("'", "")


def _quoted(value: Any) -> str:
    return (
        str(value) if isinstance(value, CellError) else show(float(f"{value:.7g}") if type(value) is float else value)
    )


class _Comparison:
    def __init__(self, sheet: LazyValues, design: Design, version: float) -> None:
        self.sheet, self.design, self.version = sheet, design, version
        self.method, self.units = design.building.method, design.building.units
        self.places = {name.lower(): place for name, place in sheet.names.items()}
        self.approximate: frozenset[str] = frozenset()
        self.portable = _is_portable(sheet)
        if self.portable:
            graph = self.method.graph
            modal = tuple(name for name, formula in graph.formulas.items() if any(map(_is_eq_8, formula.walk())))
            self.approximate = graph.affected(modal).union(modal)

    def _has(self, name: str, row: Named) -> bool:
        """In an earlier format, a later row's name is the user's own."""
        return row.since <= self.version and name.lower() in self.places

    def _found(self, name: str) -> Any:
        try:
            return self.sheet.value(name)
        except InputError:  # its row was deleted
            return CellError("#REF!")

    def _shown(self, value: Any, row: Named) -> Any:
        if hasattr(value, "designation"):
            return value.designation(self.units)
        if value is None or isinstance(value, str):
            return value
        if row.sort is Sort.FLAG:
            return YES if value else NO
        return float(value / row.unit.unit(self.units).factor) if row.sort is Sort.NUMBER else value

    def _inputs(self) -> Iterator[tuple[str, _Difference]]:
        for label, field in self.method.fields.items():
            if self._has(name := as_read(label), field):
                found, wanted = self._found(name), self.design.building[Key(label)]
                if not self._reads_as(field, label, found, wanted):
                    yield label, _Difference(name, found, self._shown(wanted, field))

    def _reads_as(self, field: Field, label: str, cell: Any, wanted: Any) -> bool:
        if is_blank(cell):  # a formula takes it for 0, and not for the default
            return is_blank(wanted) or (field.default == wanted and is_blank(field.shown_default()))
        try:
            value = field.read(label, cell, self.units)
        except InputError:
            return False
        return _close(value, wanted, TOLERANCE) if type(value) is type(wanted) is float else value == wanted

    def _agrees(self, label: Key, step: Step, found: Any, wanted: Any) -> bool:
        if step.finding and self.portable:  # it keeps a time history that another computer need not repeat exactly
            return not isinstance(found, CellError)
        if isinstance(wanted, float):
            return type(found) is float and _close(found, wanted, self._tolerance(label))
        if not isinstance(found, str):
            return found is None and is_blank(self.design.values.shown(label))
        if wanted is None:
            return not found or found in _NO_VALUE or _says(found, self.design.values.shown(label))
        if self.version < FORMAT_VERSION or label in self.approximate:
            return True  # its words may differ where its numbers do not
        return _says(found, wanted) or self._names_member(found, self.design.values[label])

    def _names_member(self, text: str, member: object) -> bool:
        """A member's name stays as it was typed, perhaps in the other system of units."""
        entered = (label for label, value in self.design.building.inputs if value == member)
        return any(self._reads_as(self.method.fields[label], label, text, member) for label in entered)

    def _tolerance(self, label: str) -> float:
        return MODAL_TOLERANCE if label in self.approximate else TOLERANCE

    def _steps(self) -> Iterator[tuple[str, _Difference]]:
        # An earlier format's framing has fewer loads, and is no part of the model.
        sections = (each for each in self.method.sections if self.version == FORMAT_VERSION or each.sheet != FRAMING)
        rows = (row for section in sections for row in section.rows)
        for step in (
            each
            for each in rows
            if isinstance(each, Step) and each.is_in(self.method.room) and each.sort is not Sort.TABLE
        ):
            for label in filter(lambda label: self._has(label, step), map(step.label, self.method.cases(step))):
                found, wanted = self._found(label), self._shown(self.design.values[label], step)
                if not self._agrees(label, step, found, wanted):
                    yield label, _Difference(label, found, NOT_APPLICABLE.detail if wanted is None else wanted)

    def _verdict(self) -> Iterator[_Difference]:
        """An office may have added checks, which can only raise it."""
        checks = (self._found(label) for label in self.method.checks if label.lower() in self.places)
        largest = max((each for each in checks if type(each) is float), default=0.0)
        found = self._found("max_utilisation") if "max_utilisation" in self.places else largest
        if not (type(found) is float and found >= largest - TOLERANCE):
            yield _Difference("max_utilisation", found, largest)

    def differences(self) -> list[_Difference]:
        """Only where each begins, and not the cells that follow from those."""
        found, sources = dict((*self._inputs(), *self._steps())), self.method.graph.sources
        return [each for label, each in found.items() if sources(label).isdisjoint(found)] or list(self._verdict())


def _close(found: float, wanted: float, tolerance: float) -> bool:
    return abs(found - wanted) <= tolerance * abs(wanted) + 1e-12


def _says(text: str, wanted: Any) -> bool:
    return any(text == translate(wanted, each) for each in LANGUAGES)


def check_agreement(book: str, sheet: LazyValues, design: Design, version: float | None) -> None:
    """Refuse the workbook if a step, a check or an input as read is not the design's.

    `version` is its format. An office's own workbook has none, and its other names mean what they like.
    """
    if version is None:
        return
    if _is_portable(sheet) and not _Comparison(sheet.with_stored_working(), design, version).differences():
        return
    comparison = _Comparison(sheet, design, version)
    if differences := comparison.differences():
        named = (
            _DIFFERS.format(_address(comparison.places[name.lower()]), name, _quoted(found), _quoted(wanted))
            for name, found, wanted in differences[:_MOST_NAMED]
        )
        error, advice = (Outdated, _UPGRADE) if version < FORMAT_VERSION else (WrongKind, _RESTORE)
        raise error(_REFUSAL.format(book, joined(Words("; "), named), advice))

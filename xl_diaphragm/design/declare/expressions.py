"""The formula of a step, as a tree. `evaluation` runs it in kN, m and s, and a template writes it in a cell.

Build one from fields and earlier steps with Python's operators, the functions below and `fx`. Use &, | and ~ for and,
or and not. A plain number is in kN, m and s.
"""

import inspect
import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from enum import Enum
from typing import Any

from xl_diaphragm.base import units as u
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.scalars import Choice
from xl_diaphragm.catalogue.core.families import load_catalogue


@dataclass(frozen=True, eq=False)
class Axis:
    """Cases that are worked side by side, such as the two directions. A name takes the suffix of its case."""

    suffixes: tuple[str, ...]
    names: tuple[str, ...]
    rank: int = 0
    """Where its suffix stands in a name that has several."""


Case = Mapping[Axis, int]
Sort = Enum("Sort", "NUMBER FLAG TEXT TABLE")


def _operator(symbol: str, reflected: bool = False) -> Callable[["Expression", Any], "Expression"]:
    return lambda self, other: combine(symbol, *((other, self) if reflected else (self, other)))


class Expression:
    def __init__(
        self, operation: str, *operands: Any, detail: Any = None, unit: u.Dimension = u.NONE, sort: Sort = Sort.NUMBER
    ) -> None:
        """`unit` is the one that a cell would hold the value in."""
        self.operation, self.detail, self.unit, self.sort = operation, detail, unit, sort
        self.operands = tuple(map(expression, operands))
        self.axes: frozenset[Axis] = frozenset(axis for operand in self.operands for axis in operand.axes)

    __add__, __radd__, __sub__, __rsub__ = _operator("+"), _operator("+", True), _operator("-"), _operator("-", True)
    __mul__, __rmul__, __pow__ = _operator("*"), _operator("*", True), _operator("^")
    __truediv__, __rtruediv__ = _operator("/"), _operator("/", True)
    __lt__, __le__, __gt__, __ge__ = _operator("<"), _operator("<="), _operator(">"), _operator(">=")
    __and__, __or__ = _operator("AND"), _operator("OR")

    def __invert__(self) -> "Expression":
        return self.operands[0] if self.operation == "NOT" else combine("NOT", self)

    def __abs__(self) -> "Expression":
        return combine("ABS", self)

    def __bool__(self) -> bool:
        raise TypeError("an expression has no value yet; use when(), &, | and ~")

    def is_(self, *options: Any) -> "Expression":
        """Whether it equals one of the options."""
        return any_of(*(combine("=", self, option) for option in options))

    @property
    def given(self) -> "Expression":
        """Whether it has a value: a field that is not blank, or a step that applies."""
        return combine("given", self)

    def otherwise(self, other: Any) -> "Expression":
        return when(self.given, self, other)

    def at(self, axis: Axis, index: int | Callable[[int], int]) -> "Expression":
        """Its value in one case, counted from 0; or in the case that a function picks for each."""
        if callable(index):
            return per(axis, *(self.at(axis, index(i)) for i in range(len(axis.suffixes))))
        fixed = Expression("at", self, detail={axis: index}, unit=self.unit, sort=self.sort)
        fixed.axes -= {axis}
        return fixed

    def each(self, axis: Axis) -> list["Expression"]:
        return [self.at(axis, index) for index in range(len(axis.suffixes))]

    def resolved(self, case: Case) -> "Expression":
        """The tree for one case, in which each field and step is a reference by its full name."""
        if self.operation == "at":
            return self.operands[0].resolved({**case, **self.detail})
        if self.operation == "per":
            return self.operands[case[self.detail]].resolved(case)
        operands = (operand.resolved(case) for operand in self.operands)
        return Expression(self.operation, *operands, detail=self.detail, unit=self.unit, sort=self.sort)

    def walk(self) -> Iterator["Expression"]:
        yield self
        for operand in self.operands:
            yield from operand.walk()


def expression(value: Any) -> Expression:
    if isinstance(value, Expression):
        return value
    sort = Sort.FLAG if isinstance(value, bool) else Sort.TEXT if isinstance(value, str) else Sort.NUMBER
    return Expression("constant", detail=value, sort=sort)


BLANK = Expression("nothing", detail="")
NOT_APPLICABLE = Expression("nothing", detail=Words("n/a"))
NOT_CHECKED = Expression("nothing", detail=Words("not checked"))
"""For a check that applies to the building, but lacks an input."""
_GIVE_FLAGS = ("<", "<=", ">", ">=", "=", "AND", "OR", "NOT", "given")


def leading(*operands: Expression) -> Expression:
    """The operand whose unit the others are brought to."""
    valued = [operand for operand in operands if operand.operation != "nothing"] or operands
    return max(valued, key=lambda operand: (operand.operation != "constant", bool(operand.unit.si.label)))


def _product(first: u.Dimension, second: u.Dimension, power: float) -> u.Dimension:
    if second is u.NONE or (first is u.NONE and power == 1):
        return first if second is u.NONE else second
    si, us = (first.unit(system).factor * second.unit(system).factor ** power for system in ("SI", "US"))
    return u.NONE if math.isclose(si, 1) and math.isclose(us, 1) else u.Dimension(u.Unit("", si), u.Unit("", us))


def combine(operation: str, *values: Any) -> Expression:
    operands = list(map(expression, values))
    first, last = operands[0], operands[-1]
    if operation in _GIVE_FLAGS:
        return Expression(operation, *operands, sort=Sort.FLAG)
    if operation in ("*", "/"):
        unit = _product(first.unit, last.unit, 1 if operation == "*" else -1)
    elif operation in ("^", "SQRT"):
        unit = _product(u.NONE, first.unit, last.detail if operation == "^" else 0.5)
    else:
        unit = u.NONE if operation == "ROUND" else leading(*operands).unit
    return Expression(operation, *operands, unit=unit)


def when(condition: Expression, then: Any, otherwise: Any = NOT_APPLICABLE) -> Expression:
    """Only the branch that is taken is evaluated."""
    lead = leading(expression(then), expression(otherwise))
    return Expression("IF", condition, then, otherwise, unit=lead.unit, sort=lead.sort)


def per(axis: Axis, *values: Any) -> Expression:
    """A formula of its own for each case."""
    lead = leading(*map(expression, values))
    cases = Expression("per", *values, detail=axis, unit=lead.unit, sort=lead.sort)
    cases.axes |= {axis}
    return cases


def any_of(*conditions: Expression) -> Expression:
    return combine("OR", *conditions) if len(conditions) > 1 else conditions[0]


def largest(*values: Any) -> Expression:
    """A field or step that has no value is passed over."""
    return combine("MAX", *values)


def least(*values: Any) -> Expression:
    return combine("MIN", *values)


def plain(value: Expression) -> Expression:
    """The number of kN, m and s, whatever units the sheet is in."""
    return Expression("MAX", value)


def root(value: Any) -> Expression:
    return combine("SQRT", value)


def nearest_whole(value: Any) -> Expression:
    return combine("ROUND", value, 0)


def listed(*texts: Any) -> Expression:
    """The texts that are not blank, with semicolons between them. The first is never blank."""
    return Expression("listed", *texts, sort=Sort.TEXT)


def lists(text: Expression, item: str) -> Expression:
    """Whether a field of text has this item, in either language, among those that it lists."""
    return Expression("lists", text, detail=item, sort=Sort.FLAG)


def worded(text: Expression, *options: Words) -> Expression:
    """A word that a function gives in English, in the sheet's language."""
    shown = text
    for option in options:
        shown = when(text.is_(str(option)), option, shown)
    return shown


def selected(field: Expression) -> Expression:
    """The field or, where it is blank, what selection gives. Selection sets the step that holds this."""
    return Expression("selected", field, unit=field.unit, sort=field.sort)


def from_selection(label: str, sort: Sort = Sort.NUMBER) -> Expression:
    """What selection finds beside the members. It sets the step of this full name, which must be a `finding`."""
    return Expression("finding", detail=label, sort=sort)


def table(*rows: tuple[Any, ...]) -> Expression:
    """Rows for a function that takes a range. They must be in units that do not convert."""
    return Expression("table", *(cell for row in rows for cell in row), detail=len(rows[0]), sort=Sort.TABLE)


def cell(grid: Expression, row: int, column: int, unit: u.Dimension) -> Expression:
    """Of a step that is a table, counted from 1."""
    return Expression("INDEX", grid, row, column, unit=unit)


def column(grid: Expression, number: int, unit: u.Dimension) -> Expression:
    return Expression("column", grid, number, unit=unit, sort=Sort.TABLE)


def line(report: Expression, label: str, unit: u.Dimension = u.NONE, sort: Sort = Sort.NUMBER) -> Expression:
    """A row of a function that returns labels, values and units."""
    return Expression("line", report, label, unit=unit, sort=sort)


class _Functions:
    """`fx.NBCC_Ta(hn, span, T1=period)` is a call of that worksheet function. A template adds `units` to it."""

    def __getattr__(self, name: str) -> Callable[..., Expression]:
        function = load_catalogue()[name]
        signature = inspect.signature(function.body)
        sorts: dict[Any, Sort] = {bool: Sort.FLAG, str: Sort.TEXT}
        sort = sorts.get(signature.return_annotation, Sort.NUMBER) if function.returns.scalar else Sort.TABLE

        def call(*values: Any, **named: Any) -> Expression:
            given = signature.bind(*values, **named).arguments
            for argument in function.arguments:
                if isinstance(argument.kind, Choice) and isinstance(word := given.get(argument.name), str):
                    given[argument.name] = argument.kind.read(argument.name, word, "SI")
            operands = (given.get(argument.name, BLANK) for argument in function.arguments)
            unit = getattr(function.returns, "dimension", u.NONE)
            return Expression("call", *operands, detail=function, unit=unit, sort=sort)

        return call


fx = _Functions()

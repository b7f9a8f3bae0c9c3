"""Runs declared steps in Python, in kN, m and s. A step is evaluated when it is first asked for, and then kept."""

import math
import operator
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache, lru_cache
from typing import TYPE_CHECKING, Any

import numpy as np

from xl_diaphragm.base.language import joined
from xl_diaphragm.base.ranges import Numbers, TableRange
from xl_diaphragm.catalogue.core.function import Argument
from xl_diaphragm.catalogue.hazard.kinds import HazardTable, SpectrumTable
from xl_diaphragm.design.declare.axes import WHOLE, Key, Place, Room, case_at
from xl_diaphragm.design.declare.expressions import NOT_APPLICABLE, Expression, Operation, Sort
from xl_diaphragm.design.declare.rows import Named
from xl_diaphragm.design.declare.verdicts import plain_list, spellings

Compiled = Callable[["Evaluation"], Any]


def _numbers(values: Iterable[Any]) -> list[float]:
    """As a spreadsheet's MAX, MIN and SUM see them."""
    cells = (cell for value in values for cell in (value.tolist() if isinstance(value, np.ndarray) else [value]))
    return [cell for cell in cells if cell is not None and not isinstance(cell, str)]


_OPERATIONS: dict[Operation, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "NOT": operator.not_,
    "ABS": abs,
    "SQRT": math.sqrt,
    "ROUND": lambda value, _: math.floor(value + 0.5),
    "MAX": lambda *values: max(_numbers(values)),
    "MIN": lambda *values: min(_numbers(values)),
    "SUM": lambda *values: sum(_numbers(values)),
    "once read": lambda value: value,
    "body": lambda rows: np.array([cell for row in rows[1:] for cell in row[1:]]),
    "INDEX": lambda rows, row, column: rows[row - 1][column - 1],
    "column": lambda rows, column: np.array([row[column - 1] for row in rows]),
    "line": lambda lines, label: next(line.value for line in lines if line.label == label),
    "listed": lambda *texts: joined("; ", filter(None, texts)),
    "selected": lambda entered: entered,
}


@lru_cache(maxsize=64)
def _read_table(argument: Argument, rows: Iterable[Iterable[Any]]) -> Any:
    return argument.read([list(row) for row in rows], "SI")


def _argument(argument: Argument, node: Expression) -> Compiled:
    """A blank takes the argument's default, and a table is read, as in a cell."""
    value, default = compiled(node), argument.default
    if isinstance(argument.kind, HazardTable | SpectrumTable | TableRange) and node.operation != "nothing":
        return lambda values: _read_table(argument, value(values))
    if isinstance(argument.kind, Numbers):
        return lambda values: np.array(_numbers([value(values)]))
    if node.operation == "nothing":
        return lambda values: default
    if not argument.optional or default is None or node.operation == "constant":
        return value
    return lambda values: default if (found := value(values)) is None else found


def _call(node: Expression) -> Compiled:
    body, arguments = node.detail.body, list(map(_argument, node.detail.arguments, node.operands))
    plain = [
        each.operation == "reference" and argument.kind.scalar and not argument.optional
        for argument, each in zip(node.detail.arguments, node.operands, strict=True)
    ]
    if node.sort is not Sort.TABLE and (count := [*plain, False].index(False)) > 1:
        # Most arguments are plain references, and one look-up for them all is what keeps selection quick.
        first, rest = operator.itemgetter(*(each.detail[0] for each in node.operands[:count])), arguments[count:]
        return lambda values: body(*first(values), *[argument(values) for argument in rest])
    if node.sort is not Sort.TABLE:
        return lambda values: body(*[argument(values) for argument in arguments])

    def rows(values: "Evaluation") -> Any:
        result = body(*[argument(values) for argument in arguments])
        return list(result) if isinstance(result, Iterator) else result

    return rows


def _as_in_a_cell(node: Expression) -> Compiled:
    """A range is read as one typed in SI is."""
    value, factor = compiled(node), node.unit.si.factor
    return lambda values: found / factor if isinstance(found := value(values), float) else found


def typed_key(label: str) -> Key:
    """Under which a description's reader notes whether a field's own cell is filled in."""
    return Key(f"{label}?")


def compiled(node: Expression) -> Compiled:
    """A resolved expression as a function of the values, by name. None stands for a blank and for "n/a"."""
    if node.operation == "call":
        return _call(node)
    parts = list(map(compiled, node.operands))
    match node.operation, parts:
        case "constant" | "nothing" | "finding", _:
            constant = node.detail if node.operation == "constant" else None
            return lambda values: constant
        case "reference", _:
            return operator.itemgetter(node.detail[0])
        case "typed", _:
            return operator.itemgetter(typed_key(node.operands[0].detail[0]))
        case "plain", [part]:
            return part
        case "IF", [condition, then, otherwise]:
            return lambda values: then(values) if condition(values) else otherwise(values)
        case "AND" | "OR", _:
            test = all if node.operation == "AND" else any
            return lambda values: test(part(values) for part in parts)
        case "given", [part]:
            words = str if node.operands[0].sort is Sort.NUMBER else ()  # such as NL, for no height limit
            return lambda values: (found := part(values)) is not None and not isinstance(found, words)
        case "lists", [text]:
            items = spellings(node.detail)
            return lambda values: any(item in plain_list(text(values) or "") for item in items)
        case "table" | "columns", _:
            if node.operation == "columns":
                parts = list(map(_as_in_a_cell, node.operands))
            rows = [parts[at : at + node.detail] for at in range(0, len(parts), node.detail)]
            return lambda values: tuple(tuple(part(values) for part in row) for row in rows)
    operation = _OPERATIONS[node.operation]
    if len(parts) == 2:
        left, right = parts
        return lambda values: operation(left(values), right(values))
    return lambda values: operation(*[part(values) for part in parts])


@lru_cache(maxsize=1024)
def _in_one_case(formula: Expression, places: tuple[Place, ...], room: Room) -> Compiled:
    return compiled(formula.resolved(case_at(places), room))


def _reached(starts: Iterable[Key], links: Mapping[Key, Iterable[Key]]) -> frozenset[Key]:
    found: set[Key] = set()
    waiting = list(starts)
    while waiting:
        new = set(links.get(waiting.pop(), ())) - found
        found |= new
        waiting += new
    return frozenset(found)


class Graph:
    """Every step of a design, by its key, and what each depends on."""

    def __init__(self, fields: Iterable[Key], formulas: Mapping[Key, Expression], room: Room = WHOLE) -> None:
        self.formulas, self.keys, self.room = formulas, frozenset([*fields, *formulas]), room
        self._uses = {
            key: {node.detail[0] for node in formula.walk() if node.operation == "reference"}
            for key, formula in formulas.items()
        }
        self._users = defaultdict[Key, list[Key]](list)
        for key, used in self._uses.items():
            for each in used:
                self._users[each].append(key)
        self.functions = {key: compiled(formula) for key, formula in formulas.items()}
        self.sources, self.affected = cache(self._sources), cache(self._affected)

    def _sources(self, key: Key) -> frozenset[Key]:
        """The fields and steps that it depends on, directly or not."""
        return _reached([key], self._uses)

    def _affected(self, changed: tuple[Key, ...]) -> frozenset[Key]:
        for key in set(changed) - self.keys:
            raise KeyError(key)
        return _reached(changed, self._users)


class Evaluation(dict[Key, Any]):
    """The value of each field and step: `values[Sf[direction, zone]]`, or `values[spectrum]` if it has one case."""

    def __init__(self, graph: Graph, given: Mapping[Key, Any], parent: "Evaluation | None" = None) -> None:
        super().__init__(given)
        self.graph, self._parent = graph, parent
        self._own = graph.functions if parent is None else graph.affected(tuple(given))

    if TYPE_CHECKING:

        def __getitem__(self, key: Key | Named) -> Any: ...

    def __missing__(self, key: Key | Named) -> Any:
        if key in self._own:
            value = self.graph.functions[key](self)  # type: ignore[index]
        elif isinstance(key, Named):
            return self[key.key]
        elif self._parent is None:
            raise KeyError(key)
        else:
            value = self._parent[key]
        self[key] = value  # type: ignore[index]
        return value

    def changed(self, changes: Mapping[Key, Any]) -> "Evaluation":
        """The same with some fields or steps set. Whatever they do not affect is shared, which makes a search quick.

        Raises KeyError for a key that the design does not have.
        """
        return Evaluation(self.graph, changes, self)

    def of(self, formula: Expression, *places: Place) -> Any:
        """The value of a formula that is no step, or of a step that the room may lack."""
        return _in_one_case(formula, places, self.graph.room)(self)

    def keys_of(self, row: Named, *places: Place) -> list[Key]:
        """At these places, in every case of its other axes that this design has room for."""
        return row.all_keys(*places, room=self.graph.room)

    def passes(self, check: Key) -> bool:
        """One that does not apply passes."""
        return (self[check] or 0.0) <= 1

    def shown(self, key: Key) -> Any:
        """Its value or, where it has none, the word that its cell holds: "n/a" unless its formula gives another."""
        if key in self.graph.keys and self[key] is not None:
            return self[key]
        node = self.graph.formulas.get(key, NOT_APPLICABLE)
        while node.operation == "IF":
            condition, then, otherwise = node.operands
            node = then if compiled(condition)(self) else otherwise
        return (node.operation == "nothing" and node.detail) or NOT_APPLICABLE.detail

"""Runs declared steps in Python, in kN, m and s. A step is evaluated when it is first asked for, and then kept."""

import math
import operator
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache, lru_cache
from typing import Any

import numpy as np

from xl_diaphragm.base.language import joined
from xl_diaphragm.catalogue.core.function import Argument
from xl_diaphragm.catalogue.hazard.kinds import HazardTable, SpectrumTable
from xl_diaphragm.design.declare.expressions import NOT_APPLICABLE, Expression, Sort
from xl_diaphragm.design.declare.verdicts import plain_list, spellings

Compiled = Callable[[Mapping[str, Any]], Any]


def _numbers(values: Iterable[Any]) -> list[float]:
    """As a spreadsheet's MAX and MIN see them."""
    cells = (cell for value in values for cell in (value.tolist() if isinstance(value, np.ndarray) else [value]))
    return [cell for cell in cells if cell is not None] or [0.0]


_OPERATIONS: dict[str, Callable[..., Any]] = {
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
    if isinstance(argument.kind, HazardTable | SpectrumTable):
        return lambda values: _read_table(argument, value(values))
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

    def rows(values: Mapping[str, Any]) -> Any:
        result = body(*[argument(values) for argument in arguments])
        return list(result) if isinstance(result, Iterator) else result

    return rows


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
        case "table", _:
            rows = [parts[at : at + node.detail] for at in range(0, len(parts), node.detail)]
            return lambda values: tuple(tuple(part(values) for part in row) for row in rows)
    operation = _OPERATIONS[node.operation]
    if len(parts) == 2:
        left, right = parts
        return lambda values: operation(left(values), right(values))
    return lambda values: operation(*[part(values) for part in parts])


class Graph:
    """Every step of a design, by its full name, and what each depends on."""

    def __init__(self, formulas: Mapping[str, Expression]) -> None:
        self.formulas = formulas
        self.functions = {name: compiled(formula) for name, formula in formulas.items()}
        self.sources, self.affected = cache(self._sources), cache(self._affected)

    def _sources(self, name: str) -> frozenset[str]:
        """The fields and steps that it depends on, directly or not."""
        nodes = self.formulas[name].walk() if name in self.formulas else ()
        direct = frozenset(node.detail[0] for node in nodes if node.operation == "reference")
        return direct.union(*map(self.sources, direct))

    def _affected(self, changed: tuple[str, ...]) -> frozenset[str]:
        return frozenset(name for name in self.formulas if not self.sources(name).isdisjoint(changed))


class Evaluation(dict[str, Any]):
    """The value of each field and step, by its full name."""

    def __init__(self, graph: Graph, given: Mapping[str, Any], parent: "Evaluation | None" = None) -> None:
        super().__init__(given)
        self.graph, self._parent = graph, parent
        self._own = graph.functions if parent is None else graph.affected(tuple(given))

    def __missing__(self, name: str) -> Any:
        if name in self._own:
            value = self.graph.functions[name](self)
        elif self._parent is None:
            raise KeyError(name)
        else:
            value = self._parent[name]
        self[name] = value
        return value

    def changed(self, changes: Mapping[str, Any]) -> "Evaluation":
        """The same with some fields or steps set. Whatever they do not affect is shared, which makes a search quick."""
        return Evaluation(self.graph, changes, self)

    def shown(self, name: str) -> Any:
        """Its value or, where it has none, the word that its cell holds: "n/a" unless its formula gives another."""
        if self[name] is not None:
            return self[name]
        node = self.graph.formulas.get(name, NOT_APPLICABLE)
        while node.operation == "IF":
            condition, then, otherwise = node.operands
            node = then if compiled(condition)(self) else otherwise
        return (node.operation == "nothing" and node.detail) or NOT_APPLICABLE.detail

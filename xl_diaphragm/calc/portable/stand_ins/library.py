"""Stand-ins for Python's own functions, and for the few of numpy's that take arrays of a known size."""

import ast
import bisect
import dataclasses
import itertools
import math
import operator
from collections.abc import Callable
from functools import partial, reduce
from typing import Any

import numpy as np

from xl_diaphragm.base.errors import must_be, show
from xl_diaphragm.base.language import Words
from xl_diaphragm.calc.portable.stand_ins import text
from xl_diaphragm.calc.portable.trace import terms as t
from xl_diaphragm.calc.portable.trace.interpreter import Comprehension
from xl_diaphragm.calc.portable.trace.operations import Vector, is_numeric, is_text
from xl_diaphragm.calc.portable.trace.paths import Deferred, Unwritten, is_symbolic, merged
from xl_diaphragm.calc.portable.trace.terms import Holds, Term, Untraceable
from xl_diaphragm.calc.portable.trace.tracer import STAND_INS, Tracer, stands_for

MOST_TURNS = 1001
_MISSING: Any = object()
_FORMULAS: dict[Any, str] = {
    **{getattr(math, name): f"{name.upper()}({{0}})" for name in ("sqrt", "exp", "log10", "degrees", "radians")},
    **{getattr(math, name): f"{name.upper()}({{0}})" for name in ("sin", "cos", "tan", "asin", "acos", "atan")},
    **{getattr(math, name): f"{name.upper()}({{0}})" for name in ("sinh", "cosh", "tanh", "asinh")},
    **dict.fromkeys((abs, math.fabs, np.abs), "ABS({0})"),
    **dict.fromkeys((int, math.trunc), "TRUNC({0})"),
    np.sqrt: "SQRT({0})",
    math.floor: "INT({0})",
    math.ceil: "(0-INT(0-({0})))",
    math.atan2: "ATAN2({1},{0})",
    math.copysign: "(ABS({0})*IF(({1})<0,-1,1))",
    math.expm1: "IF(({0})<1,2/(1/TANH(({0})/2+1E-300)-1),EXP({0})-1)",
}


def _numeric(pattern: str, original: Callable[..., Any], run: Tracer, *values: Any) -> Any:
    def of(*scalars: Any) -> Any:
        if original is int and is_text(digits := scalars[0]):
            return run.over(
                digits,
                lambda x: t.function("TRUNC", t.function("VALUE", x)) if isinstance(x, Term) else run.native(int, x),
            )
        numbers = list(map(run.number, scalars))
        return t.formula(pattern, *numbers) if is_symbolic(numbers) else run.native(original, *numbers)

    return run.elementwise(of, *values)


STAND_INS.update({original: partial(_numeric, pattern, original) for original, pattern in _FORMULAS.items()})
STAND_INS.update(dict.fromkeys((show, must_be, repr), lambda run, *values: Unwritten()))
STAND_INS.update(dict.fromkeys((pow, math.pow), lambda run, x, y: run.binary(operator.pow, x, y)))
STAND_INS[bool] = Tracer.truth
STAND_INS[getattr] = lambda run, owner, name: run.attribute(owner, run.plain(name))
STAND_INS[str] = STAND_INS[format] = lambda run, value, specification="": run.formatted(value, specification)
STAND_INS[math.prod] = lambda run, values: reduce(partial(run.binary, operator.mul), run.items(values), 1)


@stands_for(float)
def _float(run: Tracer, value: Any) -> Any:
    return run.number(value) if is_numeric(value) else NotImplemented


@stands_for(math.log)
def _log(run: Tracer, x: Any, base: Any = None) -> Any:
    return t.function("LN", run.number(x)) if base is None else t.function("LOG", run.number(x), run.number(base))


@stands_for(math.hypot)
def _hypot(run: Tracer, *sides: Any) -> Any:
    return t.function("SQRT", run.total(run.binary(operator.pow, side, 2) for side in sides))


def _finiteness(original: Callable[[float], bool], run: Tracer, x: Any) -> Any:
    return run.native(original, 0.0 if isinstance(x := run.plain(x), Term) else x)


STAND_INS.update({original: partial(_finiteness, original) for original in (math.isfinite, math.isinf, math.isnan)})


@stands_for(math.isclose)
def _isclose(run: Tracer, a: Any, b: Any, rel_tol: float = 1e-9, abs_tol: float = 0.0) -> Any:
    pattern = "(ABS(({0})-({1}))<=MAX({2}*MAX(ABS({0}),ABS({1})),{3}))"
    return t.test(pattern, *map(run.number, (a, b, rel_tol, abs_tol)))


@stands_for(round)
def _round(run: Tracer, x: Any, digits: Any = None) -> Any:
    return text.to_even(run.number(x)) if digits is None else t.function("ROUND", run.number(x), run.number(digits))


def _extreme(name: str, run: Tracer, *values: Any, key: Any = None, default: Any = _MISSING) -> Any:
    items = [run.settled(each) for each in (run.items(values[0]) if len(values) == 1 else values)]
    if not items:
        return run.native(max, items) if default is _MISSING else default
    if key is None and all(map(is_numeric, items)):
        numbers = list(dict.fromkeys(map(run.number, items)))
        if not is_symbolic(numbers) or len(numbers) == 1:
            return (min if name == "MIN" else max)(numbers)
        if not any(isinstance(each, Term) and each.varies for each in numbers):
            return t.function(name, *numbers)

    def better(best: tuple[Any, Any], other: tuple[Any, Any]) -> tuple[Any, Any]:
        wins = run.less(other[0], best[0]) if name == "MIN" else run.less(best[0], other[0])
        rank, item = (run.branch(wins, lambda at=at: other[at], lambda at=at: best[at]) for at in (0, 1))  # type: ignore[misc]
        return rank, item

    return reduce(better, [(item if key is None else run.call(key, item), item) for item in items])[1]


STAND_INS[min], STAND_INS[max] = partial(_extreme, "MIN"), partial(_extreme, "MAX")


@dataclasses.dataclass(frozen=True, eq=False)
class _OpenRange(Deferred):
    """A range whose length is unknown. Only `sum` can take it."""

    start: Any
    stop: Any


@stands_for(range)
def _range(run: Tracer, *ends: Any) -> Any:
    ends = tuple(map(run.plain, ends))
    if not is_symbolic(ends):
        return range(*ends)
    return _OpenRange(*(0, *ends)[-2:]) if len(ends) < 3 else NotImplemented


@stands_for(sum, math.fsum)
def _sum(run: Tracer, values: Any, start: Any = 0) -> Any:
    if isinstance(values, Comprehension) and len(values.loops) == 1 and not values.loops[0].ifs:
        turns = run.plain(run.value(values.loops[0].iter, values.scope))
        if isinstance(turns, _OpenRange) and isinstance(target := values.loops[0].target, ast.Name):
            count = run.binary(operator.sub, turns.stop, turns.start)
            run.require(
                t.negated(run.less(MOST_TURNS, count)),
                "#NUM!",
                Words("more than {} terms").format(MOST_TURNS),
            )
            counter = t.term("counter", t.term("table", detail=tuple(map(float, range(MOST_TURNS)))))
            body = run.number(run.value(values.element, values.scope | {target.id: run.total([counter], turns.start)}))
            series = t.function("SUM", t.conditional(t.compared("<", counter, count), body, 0))
            return run.total([t.term("array", series, detail=("sum", 1, 1))], start)
    return run.total(run.items(values), start)


def _quantifier(wanted: bool, run: Tracer, values: Any) -> Any:
    found = [run.truth(value) for value in run.items(values)]
    return t.bare(t.some(found) if wanted else t.every(found))


for _key in (any, np.any, "ndarray.any"):
    STAND_INS[_key] = partial(_quantifier, True)
for _key in (all, np.all, "ndarray.all"):
    STAND_INS[_key] = partial(_quantifier, False)


@stands_for(next)
def _next(run: Tracer, values: Any, default: Any = _MISSING) -> Any:
    for value in values if isinstance(values, Comprehension) else run.items(values):
        return value
    return run.native(next, iter(())) if default is _MISSING else default


def _structural(original: Callable[..., Any], run: Tracer, *sequences: Any, **named: Any) -> Any:
    """One that moves the items of sequences about, and does not look at them."""
    return run.native(original, *(x if isinstance(x, int) else run.items(x) for x in sequences), **named)


for _original in (len, list, tuple, zip, enumerate, reversed, iter, itertools.pairwise, itertools.product):
    STAND_INS[_original] = partial(_structural, _original)


@stands_for(dict)
def _dict(run: Tracer, pairs: Any = (), **named: Any) -> Any:
    if isinstance(pairs := run.plain(pairs), dict):
        return pairs | named
    found = {run.plain(key): value for key, value in map(run.items, run.items(pairs))}
    if is_symbolic(list(found)):
        raise Untraceable("it makes a table whose keys are unknown")
    return found | named


@stands_for(map)
def _map(run: Tracer, work: Any, *sequences: Any) -> Any:
    return [run.call(work, *row) for row in zip(*map(run.items, sequences), strict=False)]


@stands_for(filter)
def _filter(run: Tracer, keeps: Any, values: Any) -> Any:
    return [x for x in run.items(values) if run.decide(run.truth(x if keeps is None else run.call(keeps, x)))]


@stands_for(sorted)
def _sorted(run: Tracer, values: Any, key: Any = None, reverse: bool = False) -> Any:
    found: list[tuple[Any, Any]] = []
    for item in run.items(values):
        rank, at = item if key is None else run.call(key, item), len(found)
        while at and run.decide(run.less(*(rank, found[at - 1][0])[:: -1 if reverse else 1])):
            at -= 1
        found.insert(at, (rank, item))
    return [item for _, item in found]


def _bisect(right: bool, run: Tracer, values: Any, x: Any) -> int:
    """What follows is traced once for each interval, which gives the formula that a person would write."""
    items = run.items(values)
    for at, item in enumerate(items):
        if run.decide(run.less(x, item) if right else t.negated(run.less(item, x)), widely=True):
            return at
    return len(items)


STAND_INS[bisect.bisect], STAND_INS[bisect.bisect_left] = partial(_bisect, True), partial(_bisect, False)


@stands_for(isinstance)
def _isinstance(run: Tracer, value: Any, kinds: Any) -> Any:
    def of(leaf: Any) -> bool:
        if isinstance(leaf, Deferred) or (isinstance(leaf, Term) and leaf.holds is Holds.ANYTHING):
            raise Untraceable("it asks what type a cell's value has")
        if isinstance(leaf, Term):
            leaf = {Holds.NUMBER: 0.0, Holds.LOGICAL: True, Holds.TEXT: ""}[leaf.holds]
        return isinstance(np.empty(0) if isinstance(leaf, Vector) else leaf, kinds)

    return t.bare(merged(run.over(value, of)))


@stands_for(dataclasses.replace)
def _replace(run: Tracer, record: Any, **changes: Any) -> Any:
    record = run.plain(record)
    return run.call(
        type(record), **{each.name: getattr(record, each.name) for each in dataclasses.fields(record)} | changes
    )


@stands_for(np.array, np.asarray)
def _array(run: Tracer, values: Any) -> Vector:
    return Vector(_array(run, item) if isinstance(item, list | tuple) else item for item in run.items(values))


@stands_for(np.linspace)
def _linspace(run: Tracer, start: Any, stop: Any, count: Any) -> Vector:
    if isinstance(count := run.plain(count), Term):
        raise Untraceable("the size of its result depends on a cell")
    width = run.binary(operator.sub, stop, start)
    return Vector(run.total([run.binary(operator.mul, width, at / (count - 1))], start) for at in range(count))


@stands_for(np.column_stack)
def _column_stack(run: Tracer, columns: Any) -> Vector:
    rows = zip(*map(run.items, run.items(columns)), strict=True)
    return Vector(Vector(x for cell in row for x in (cell if isinstance(cell, Vector) else [cell])) for row in rows)


@stands_for(np.diff)
def _diff(run: Tracer, values: Any) -> Vector:
    return Vector(run.binary(operator.sub, b, a) for a, b in itertools.pairwise(run.items(values)))


def _reduced(work: Any, run: Tracer, values: Any, axis: int | None = None) -> Any:
    rows = run.items(values)
    if axis is None and not any(isinstance(row, list) for row in rows):
        return run.call(work, rows)
    lines = [run.items(row) for row in rows]
    if axis is None:
        return run.call(work, [x for line in lines for x in line])
    return Vector(run.call(work, list(line)) for line in (lines if axis else zip(*lines, strict=True)))


def _pairwise(work: Any, run: Tracer, a: Any, b: Any) -> Any:
    return run.elementwise(partial(run.call, work), run.plain(a), run.plain(b))


for _work in (min, max, sum):
    STAND_INS[getattr(np, _work.__name__)] = STAND_INS[f"ndarray.{_work.__name__}"] = partial(_reduced, _work)
STAND_INS["ndarray.tolist"] = Tracer.items
STAND_INS[np.minimum], STAND_INS[np.maximum] = partial(_pairwise, min), partial(_pairwise, max)

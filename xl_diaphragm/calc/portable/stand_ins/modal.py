"""Eq. 8 in cells: the one calculation that is written a second time, since no formula solves an eigenproblem.

Only symmetric modes respond, so half the span is enough. Its flexibility is exact at the nodes, and each mode comes
from power iteration on the matrix less the modes already found. tests/calc/portable/test_modal.py holds it to
dynamics/rsa.py.
"""

import math
import operator
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, partial
from typing import Any, NamedTuple

from xl_diaphragm.base.constants import E_STEEL, GRAVITY
from xl_diaphragm.base.language import Words
from xl_diaphragm.calc.portable.trace import terms as t
from xl_diaphragm.calc.portable.trace.operations import Vector
from xl_diaphragm.calc.portable.trace.paths import is_symbolic, leaves
from xl_diaphragm.calc.portable.trace.terms import Term, Untraceable
from xl_diaphragm.calc.portable.trace.tracer import Tracer, stands_for
from xl_diaphragm.dynamics import rsa, span_forces
from xl_diaphragm.mechanics import beam as beams

ELEMENTS, MODES, ITERATIONS, ZONES = 50, 12, 16, 3
"""Elements in half the span; and iterations in each of two passes."""
LONGEST_PERIOD = 4.0
"""s. On a softer roof, the modes that are left out can change a shear by far more than 1%."""
NODES = ELEMENTS + 1
_ZONE_INPUTS = [f"{name}_{zone}" for zone in range(1, ZONES + 1) for name in ("from", "to", "G")]
_INPUTS = ("W", "L", "B", "K_B", "EI", "G", *_ZONE_INPUTS)
_UNITS = ("kN", "m", "m", "kN/m", "kN·m²", "kN/m", *("m", "m", "kN/m") * ZONES)


class Patch(NamedTuple):
    """Cells of a panel. `content` is an array formula, with {name} for another patch, or a column of numbers."""

    name: str
    row: int
    column: int
    height: int
    width: int
    content: str | tuple[float, ...] = ""
    heading: str = ""
    is_result: bool = False
    """Whether cells outside the panel read it."""


class Panel(NamedTuple):
    """The first patches take the term's operands."""

    title: str
    patches: tuple[Patch, ...]


def _powered(matrix: str, start: str) -> str:
    return f"MMULT({matrix}," * ITERATIONS + start + ")" * ITERATIONS


def _patches() -> Iterator[Patch]:
    for at, (name, unit) in enumerate(zip(_INPUTS, _UNITS, strict=True)):
        yield Patch(name, 1, at, 1, 1, heading=f"{name} ({unit})")
    zones = "".join(
        f"+IF({{x}}<{{from_{z}}},0,IF({{x}}>{{to_{z}}},{{to_{z}}},{{x}})-{{from_{z}}})*(1/{{G_{z}}}-1/{{G}})"
        for z in range(1, ZONES + 1)
    )
    inner = ELEMENTS - 1
    columns: list[tuple[str, Any, str]] = [
        ("share", tuple(at / (2 * ELEMENTS) for at in range(NODES)), "x/L"),
        ("weight", (0.5, *[1.0] * inner, 0.5), Words("Elements")),
        ("beyond", (1.0, *[0.5] * inner, 0.0), Words("Mass past the cut")),
        ("x", "{L}*{share}", "x (m)"),
        ("r", f"SQRT({{W}}/{GRAVITY}/{2 * ELEMENTS}*{{weight}})", "√m"),
        ("c", f"2/{{K_B}}+({{x}}/{{G}}{zones})/{{B}}", "2/K_B + ∫dx/(G'B)"),
    ]
    for at, (name, content, heading) in enumerate(columns):
        yield Patch(name, 4, at, NODES, 1, content, heading)
    side = "{c}+{a}*(3*{b}*({{L}}-{b})-{a}^2)/(6*{{EI}})"
    near = side.format(c="{c}", a="{x}", b="TRANSPOSE({x})")
    far = side.format(c="TRANSPOSE({c})", a="TRANSPOSE({x})", b="{x}")
    flexibility = f"MMULT({{r}},TRANSPOSE({{r}}))*IF({{x}}<=TRANSPOSE({{x}}),{near},{far})"
    heading = Words("A: flexibility, scaled by √m on both sides")
    yield Patch("A", 4, len(columns) + 1, NODES, NODES, flexibility, heading)
    yield from _mode_patches(top=NODES + 6)


def _mode_patches(top: int) -> Iterator[Patch]:
    step, low = MODES + 1, top + NODES + 2
    headings = (
        Words("Each mode after {} products with A less the lower modes"),
        Words("After {} more"),
        Words("u: each mode, scaled so that |u|² = 1/ω²"),
    )
    for j in range(MODES):
        matrix = f"{{A}}-MMULT({{lower{j}}},TRANSPOSE({{lower{j}}}))" if j else "{A}"
        start = f"{{r}}*(SIN({2 * j + 1}*PI()*{{share}}){'-' if j else '+'}COS({2 * j}*PI()*{{share}}))"
        y, z = (f"({{{name}{j}}}/MAX(ABS({{{name}{j}}})))" for name in "yz")
        contents = (
            _powered(matrix, start),
            _powered(matrix, y),
            f"{z}*SQRT(ABS(SUM({z}*MMULT({matrix},{z}))))/SUMSQ({z})",
        )
        for at, (name, content) in enumerate(zip("yzu", contents, strict=True)):
            yield Patch(
                f"{name}{j}", top, at * step + j, NODES, 1, content, "" if j else headings[at].format(ITERATIONS)
            )
        yield Patch(f"lower{j + 1}", top, 2 * step, NODES, j + 1)
        heading = "" if j else Words("Periods (s)")
        yield Patch(f"T{j}", low, j, 1, 1, f"2*PI()*SQRT(SUMSQ({{u{j}}}))", heading, is_result=True)
        force = f"{GRAVITY}*{{r}}*{{u{j}}}*SUM({{r}}*{{u{j}}})/SUMSQ({{u{j}}})"
        heading = Words("Inertia forces of each mode under 1 g (kN)")
        yield Patch(f"f{j}", low + 3, j, NODES, 1, force, "" if j else heading)
    yield Patch("forces", low + 3, 0, NODES, MODES)
    shear = "MMULT((TRANSPOSE({share})>{share})+(TRANSPOSE({share})={share})*{beyond},{forces})"
    yield Patch("shear", low + 3, step, NODES, MODES, shear, Words("Shears (kN)"), is_result=True)
    moment = "MMULT(({x}+TRANSPOSE({x})-ABS({x}-TRANSPOSE({x})))/2,{forces})"
    yield Patch("moment", low + 3, 2 * step, NODES, MODES, moment, "Moments (kN·m)", is_result=True)


@cache
def _panel() -> Panel:
    return Panel(Words("Symmetric modes of half the span"), tuple(_patches()))


@dataclass(frozen=True, eq=False)
class HalfSpan:
    x: Vector
    inputs: tuple[Any, ...]


class _Forces(NamedTuple):
    x: Vector
    shear: Vector
    moment: Vector
    alpha: Any


@stands_for(beams.simple_beam)
def _simple_beam(
    run: Tracer,
    W: Any,
    L: Any,
    B: Any,
    K_B: Any,
    I_D: Any,
    G_prime: Any,
    E: Any = E_STEEL,
    zones: Any = (),
    elements: int = 0,
) -> Any:
    """Zones must mirror each other about midspan, as those of zoned_beam do."""
    strips = [cell for zone in run.items(zones) for cell in run.items(zone)]
    if len(strips) > 3 * ZONES or elements != beams.FINE_ELEMENTS:
        raise Untraceable("the working sheet has no such beam")
    strips += [0.0, 0.0, 1.0] * (ZONES - len(strips) // 3)
    x = Vector(run.binary(operator.mul, L, at / (2 * ELEMENTS)) for at in range(2 * ELEMENTS + 1))
    return run.call(HalfSpan, x, (W, L, B, K_B, run.binary(operator.mul, E, I_D), G_prime, *strips))


class _Response:
    """The first mode's forces and the SRSS of the others', at each node of the whole span."""

    def __init__(self, run: Tracer, beam: Any, spectrum: Any) -> None:
        if not all(isinstance(leaf, HalfSpan) for leaf in leaves(beam)):
            raise Untraceable("the working sheet has no such beam")
        self.run, self.x = run, run.attribute(beam, "x")
        panel = t.term("panel", *map(run.number, run.items(run.attribute(beam, "inputs"))), detail=_panel())
        at = {patch.name: patch for patch in _panel().patches}
        periods = [t.part(panel, at[f"T{j}"].row, at[f"T{j}"].column) for j in range(MODES)]
        run.require(
            run.less(periods[0], LONGEST_PERIOD),
            "#NUM!",
            Words("the period is over 4 s, and a portable workbook has too few modes for so soft a roof"),
        )
        S = [run.number(run.call(run.attribute(spectrum, "at"), T)) for T in periods]
        others = t.term("grid", *S[1:], detail=("S(T), modes 3, 5, 7…", 1, MODES - 1))
        self.first: list[Vector] = []
        self.higher: list[Vector] = []
        for patch in (at["shear"], at["moment"]):
            rows = [patch.row + min(node, 2 * ELEMENTS - node) for node in range(2 * ELEMENTS + 1)]
            self.first.append(Vector(t.formula("ABS(({0})*{1})", S[0], t.part(panel, r, patch.column)) for r in rows))
            lines = (t.part(panel, r, patch.column + 1, 1, MODES - 1) for r in rows)
            self.higher.append(Vector(t.formula("SQRT(SUMPRODUCT(({0}*{1})^2))", line, others) for line in lines))

    def has_meaning(self, Vu_wall: Any) -> Any:
        return self.run.less(self.higher[0][0], Vu_wall)

    def alpha(self, Vu_wall: Any) -> Any:
        self.run.require(
            self.run.less(0, self.first[0][0]),
            "#NUM!",
            Words("spectrum is 0 at the first period"),
        )
        return t.arithmetic("/", t.arithmetic("-", self.run.number(Vu_wall), self.higher[0][0]), self.first[0][0])

    def scaled(self, alpha: Any) -> list[Any]:
        alpha = t.term("step", self.run.number(alpha), detail="α")
        first = (self.run.binary(operator.mul, alpha, each) for each in self.first)
        return list(map(partial(self.run.binary, operator.add), first, self.higher))


@stands_for(rsa.rsa_envelope)
def _rsa_envelope(run: Tracer, beam: Any, spectrum: Any, Vu_wall: Any = None, damping: float = 0.05) -> _Forces:
    Vu_wall, response = run.plain(Vu_wall), _Response(run, beam, spectrum)
    if Vu_wall is None:
        combined = partial(run.elementwise, partial(t.formula, "SQRT({0}^2+{1}^2)"))
        shear, moment = map(combined, response.first, response.higher)
        return _Forces(x=response.x, shear=shear, moment=moment, alpha=1.0)
    run.require(
        response.has_meaning(Vu_wall),
        "#NUM!",
        Words("Vu_wall must exceed the wall force from higher modes alone"),
    )
    shear, moment = response.scaled(alpha := response.alpha(Vu_wall))
    return _Forces(x=response.x, shear=shear, moment=moment, alpha=alpha)


@stands_for(span_forces._modal)
def _modal(run: Tracer, beam: Any, spectrum: Any, Vu_wall: Any) -> tuple[list[Any], Any]:
    response = _Response(run, beam, spectrum)
    meaningful = response.has_meaning(Vu_wall)
    return response.scaled(t.conditional(meaningful, response.alpha(Vu_wall), 0.0)), meaningful


@stands_for(beams.along)
def _along(run: Tracer, x: Any, values: Any, points: Any) -> Vector:
    """For points that are equally spaced over the whole span."""
    nodes, values, points = run.items(x), run.items(values), run.items(points)
    spaces = len(points) - 1
    for at, point in enumerate(points):
        even = run.binary(operator.mul, nodes[-1], at / spaces)
        if point is not even and (is_symbolic((point, even)) or not math.isclose(point, even)):
            raise Untraceable("the working sheet gives forces at equally spaced points only")

    def at_point(point: int) -> Term:
        node, rest = divmod(point * (len(nodes) - 1), spaces)
        shares = [(values[node], 1 - rest / spaces), *([(values[node + 1], rest / spaces)] if rest else [])]
        return run.total(run.binary(operator.mul, *pair) for pair in shares)  # type: ignore[no-any-return]

    return Vector(map(at_point, range(len(points))))

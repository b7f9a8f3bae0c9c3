"""A roof that runs on over its lines, by least work. In kN and m.

The unknowns are the moment over each interior line, and one shear that is the same in every span and that the lines
across the load balance as a couple. All is plain arithmetic on a table of fixed size, so a spreadsheet can follow it.
"""

from collections.abc import Sequence
from typing import NamedTuple

_Form = dict[int, float]
"""A linear form in the unknowns, by their number."""
_KNOWN = -1


class Support(NamedTuple):
    """A line, with the span that follows it. One with no stiffness is a spare row, and comes after the others."""

    x: float
    """m."""
    K: float
    """kN/m."""
    load: float
    """kN, if each span were simple and an overhang had no moment."""
    hogging: float
    """kN m, of the overhang that an outer line carries."""
    W: float
    """The span's load, kN, as if it were uniform."""
    EI: float
    GA: float
    """Of the span, kN m^2 and kN."""


class Continuity(NamedTuple):
    force: float
    """On the line, kN."""
    moment: float
    """Over the line, kN m, positive where the roof bows with the load."""
    shear: float
    """What continuity adds to the shear at the start of the next span and takes from its end, kN."""


def _sum(*parts: tuple[float, _Form]) -> _Form:
    found: _Form = {}
    for factor, form in parts:
        for key, value in form.items():
            found[key] = found.get(key, 0.0) + factor * value
    return found


def _least_work(terms: Sequence[tuple[float, _Form]], count: int) -> list[float]:
    """The unknowns that minimise the sum of each flexibility times its form squared. One that no term has is 0."""
    rows = [_sum(*[(flexibility * form[i], form) for flexibility, form in terms if i in form]) for i in range(count)]
    reduced: list[_Form] = []
    for i, given in enumerate(rows):
        row = given
        for j, earlier in enumerate(reduced):
            if j in row:
                row = _sum((1.0, {key: value for key, value in row.items() if key != j}), (-row[j], earlier))
        pivot = row.get(i, 0.0)
        reduced.append(_sum((1 / pivot if pivot > 0 else 0.0, {key: x for key, x in row.items() if key != i})))
    found = {_KNOWN: 1.0}
    for i in reversed(range(count)):
        found[i] = -sum([value * found[key] for key, value in reduced[i].items()])
    return [found[i] for i in range(count)]


def continuous_roof(lines: Sequence[Support], K_twist: float = 0.0) -> list[Continuity]:
    """For each line, in rising order of x. K_twist, kN m, is that of the lines across the load: the sum of K d^2."""
    last = len(lines) - 1
    spanned = [1.0 if line.K > 0 else 0.0 for line in lines[1:]]
    moments: list[_Form] = [
        {_KNOWN: -line.hogging} | ({i - 1: spanned[i]} if 0 < i < last else {}) for i, line in enumerate(lines)
    ]
    couple = {max(last - 1, 0): 1.0 if K_twist > 0 else 0.0}
    terms: list[tuple[float, _Form]] = []
    shears: list[_Form] = [{}]
    reach = 0.0
    for i, line in enumerate(lines[:-1]):
        length = (lines[i + 1].x - line.x) * spanned[i]
        rise = _sum((1.0, moments[i + 1]), (-1.0, moments[i]))
        shears.append(_sum((1 / length if length > 0 else 0.0, rise), (spanned[i], couple)))
        mean = _sum((0.5, moments[i]), (0.5, moments[i + 1]), (line.W * length / 12, {_KNOWN: 1.0}))
        bending = length / line.EI if length > 0 else 0.0
        terms.append((bending, mean))
        terms.append((bending / 12, rise))
        terms.append((length / line.GA if length > 0 else 0.0, shears[i + 1]))
        reach = reach + length
    shears.append({})
    forces = [_sum((line.load, {_KNOWN: 1.0}), (1.0, shears[i + 1]), (-1.0, shears[i])) for i, line in enumerate(lines)]
    springs = [(1 / line.K if line.K > 0 else 0.0, force) for line, force in zip(lines, forces, strict=True)]
    twist = (reach**2 / K_twist if K_twist > 0 else 0.0, couple)
    unknowns = [*_least_work([*terms, *springs, twist], max(last, 1)), 1.0]

    def value(form: _Form) -> float:
        return sum([factor * unknowns[key] for key, factor in form.items()], 0.0)

    return [Continuity(value(forces[i]), value(moments[i]), value(shears[i + 1])) for i in range(len(lines))]

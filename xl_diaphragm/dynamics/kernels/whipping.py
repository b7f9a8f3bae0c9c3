"""The law of a buckling brace that has its own mass. docs/methods/time-history.md derives it.

Its response can be chaotic, so it is compiled `exactly`: a last digit that differed between two computers would grow.
"""

import math
from typing import NamedTuple

from xl_diaphragm.base.constants import Array
from xl_diaphragm.base.jit import exactly_inlined
from xl_diaphragm.dynamics.kernels.buckling import MOST_ITERATIONS
from xl_diaphragm.dynamics.kernels.constants import LawConstants
from xl_diaphragm.dynamics.kernels.simd import rarely

_TOLERANCE = 1e-12


class Whip(NamedTuple):
    """A diagonal's memory, in units of its yield force and yield drift: p = length - stretch + offset^2."""

    stretch: float
    """Plastic, and what the initial bow takes up."""
    kink: float
    """The offset under no load."""
    offset: float
    """Sideways, at the middle of the part that buckles. Its square is the shortening that it gives."""
    move: float
    """Of the offset, in the last step."""
    p: float


@exactly_inlined
def recalled_whip(state: Array, s: int, at: int) -> Whip:
    return Whip(
        stretch=state[s, at], kink=state[s, at + 1], offset=state[s, at + 2], move=state[s, at + 3], p=state[s, at + 4]
    )


def unloaded(law: LawConstants) -> Whip:
    return Whip(stretch=law.bow * law.bow, kink=law.bow, offset=law.bow, move=0.0, p=0.0)


@exactly_inlined
def swung(law: LawConstants, old: Whip, h: float) -> Whip:
    """The diagonal h seconds later, moved sideways by its last forces (central differences). Its p is not yet new."""
    kink, bent = old.kink, old.offset - old.kink
    most = law.slender * math.sqrt(law.hinge) * (1 - old.p * old.p)
    if rarely(abs(bent) > most):
        kink = old.offset - math.copysign(most, bent)
        kink = math.copysign(max(abs(kink), law.bow), kink)
        bent = old.offset - kink
    drag, gain, stiffness = law.drag * h / 2, (law.string * h) * (law.string * h), 1 / law.slender
    # A brace that is folded far is too stiff for the step, and would blow up. It alone gets more mass.
    stiffest = old.offset * old.offset + (1 + stiffness) / 2
    if rarely(gain * stiffest > 1):
        gain = 1 / stiffest
    kept, gain = (1 - drag) / (1 + drag), gain * (1 / (1 + drag))
    move = (kept * old.move - gain * stiffness * bent) - gain * old.offset * old.p
    return Whip(old.stretch, kink, old.offset + move, move, old.p)


@exactly_inlined
def loaded(brace: Whip, length: float) -> Whip:
    """The diagonal at this length, with its offset held."""
    elastic = length + (brace.offset * brace.offset - brace.stretch)
    p = min(max(elastic, -1.0), 1.0)
    return Whip(brace.stretch + (elastic - p), brace.kink, brace.offset, brace.move, p)


@exactly_inlined
def whipping_step(
    law: LawConstants, one: Whip, other: Whip, h: float, free: float, f: float, F: float
) -> tuple[float, Whip, Whip]:
    """The change in the force f at the drift `free` - F x that change, or NaN; and the diagonals."""
    one, other = swung(law, one, h), swung(law, other, h)
    per_drift = 1 / law.yield_drift
    give = F * law.tension * per_drift
    relax, unresisted = 1 / (1 + 2 * give), (free + F * f) * per_drift
    pull = (unresisted - one.stretch) + one.offset * one.offset
    push = (-unresisted - other.stretch) + other.offset * other.offset
    net = (pull - push) * relax
    pull, push = pull - give * net, push + give * net
    if rarely(max(abs(pull), abs(push)) > 1):
        for _ in range(MOST_ITERATIONS):
            pulled, pushed = loaded(one, unresisted - give * net), loaded(other, give * net - unresisted)
            miss = pulled.p - pushed.p - net
            if abs(miss) < _TOLERANCE:
                return law.tension * net - f, pulled, pushed
            net += relax * miss
        return math.nan, one, other
    pulled = Whip(one.stretch, one.kink, one.offset, one.move, pull)
    return law.tension * net - f, pulled, Whip(other.stretch, other.kink, other.offset, other.move, push)

"""Newmark's average acceleration in the beam's free-free modes, where only the springs couple the equations.

A kernel takes `steps` steps from step `start`, and fills one row of `z` for each, after the first row. A row holds the
modal coordinates, the spring forces and each span's acceleration. `ground` is the load on the first mode at each sample
of the record. `motion` carries the modal coordinates and velocities from call to call, and `state` each spring's
memory; they start at zero and as `first_state`. `work` accumulates the input, damping and bracing energies.

The kernels are apart so that a cell compiles only the one that it needs.
"""

import math

import numpy as np

from xl_diaphragm.base.constants import Array
from xl_diaphragm.base.jit import exactly, in_order, inlined, jit
from xl_diaphragm.dynamics.kernels.buckling import (
    EXACT,
    MOST_ITERATIONS,
    buckling_step,
    changed,
    elastic_step,
    holds,
    recalled,
    remember,
    strained,
)
from xl_diaphragm.dynamics.kernels.constants import BILINEAR, TENSION_ONLY, WHIPPING, LawConstants
from xl_diaphragm.dynamics.kernels.simd import rarely, read, total, write, zeros
from xl_diaphragm.dynamics.kernels.whipping import loaded, recalled_whip, swung, unloaded, whipping_step

# The rows of `modal`. In a step, a mode moves ON_V v - ON_Q q + ON_GROUND p - (row LOAD + s) f for each spring s,
# where p and f are the sums of the old and new loads. DRIFT is the first spring's drift.
ON_V, ON_Q, ON_GROUND, DAMPING, DRIFT, LOAD = range(6)
# The columns of `laws`.
KIND, STIFFNESS, HARDENING, REACH, YIELD_DRIFT, TENSION, BUCKLING, POST_BUCKLING, HINGE, SLENDER = range(10)
BOW, STRING, DRAG = range(10, 13)
# The columns of `state`: the line's drift and force, the drifts between which it is known to stay elastic, and then a
# Diagonal or a Whip for each sense of drift.
LINE_DRIFT, LINE_FORCE, LEAST, MOST, FORWARD, BACKWARD, STATE_SIZE = 0, 1, 2, 3, 4, 11, 18
_TOLERANCE = 1e-11


def first_state(laws: Array) -> Array:
    state = np.zeros((len(laws), STATE_SIZE))
    for s in np.flatnonzero(laws[:, KIND] == WHIPPING):
        whip = unloaded(LawConstants(*laws[s]))
        state[s, FORWARD : FORWARD + len(whip)] = state[s, BACKWARD : BACKWARD + len(whip)] = whip
    return state


def _one_spring(
    h: float,
    modal: Array,
    inertia: Array,
    modes: int,
    laws: Array,
    braces: bool | None,
    whips: bool | None,
    z: Array,
    start: int,
    steps: int,
    ground: Array,
    substeps: int,
    motion: Array,
    state: Array,
    work: Array,
) -> int:
    """A symmetric single span whose row of z fits in the lanes. Returns the number of steps taken.

    `braces` is True if the law buckles with no mass, and `whips` if it does so with mass. Otherwise each is None, which
    spares the other laws its compilation. They have a closed-form step. Buckling braces iterate only while one of them
    yields, or with no mass folds or straightens.

    `coasting` is the next step's drift with no load. It is summed before this step's spring force is known, and then
    corrected, so that the processor can work on the modes and on the spring at once.
    """
    on_v, on_q, on_ground = read(modal, ON_V, 0), read(modal, ON_Q, 0), read(modal, ON_GROUND, 0)
    shape, load, rate, law = read(modal, DRIFT, 0), read(modal, LOAD, 0), 2 / h, _law(laws, 0)
    F, drift_v, drift_q = total(shape * load), shape * on_v, shape * on_q
    drift_dq = rate * drift_v - drift_q
    ahead_ground, ahead_q, ahead_v = drift_dq * on_ground, -1.0 * (drift_dq * on_q + drift_q), drift_dq * on_v - drift_v
    direct, echo = total(shape * on_ground), total(drift_dq * load)
    elastic, plastic = law.K / (1 + F * law.K), 1 / (1 + F * law.hardening)
    yielding, reach = law.hardening * plastic, law.reach * plastic
    u, f, q, v = state[0, LINE_DRIFT], state[0, LINE_FORCE], read(motion, 0, 0), read(motion, 1, 0)
    forward, backward = state[0, FORWARD], state[0, BACKWARD]
    if braces is not None:
        one, other, about = recalled(state, 0, FORWARD), recalled(state, 0, BACKWARD), u
        least, most = state[0, LEAST], state[0, MOST]
        # Until a brace first buckles, the line is a plain spring and its diagonals are left alone.
        straight = one.length == one.kink == other.kink == one.stretch == other.stretch == 0
    if whips is not None:
        first, second = recalled_whip(state, 0, FORWARD), recalled_whip(state, 0, BACKWARD)
    coasting, travel, supplied, braced = total(drift_v * v - drift_q * q), zeros(), zeros(), 0.0
    sample, part = start // substeps, start % substeps
    for t in range(steps):
        p = 2 * ground[sample] + (ground[sample + 1] - ground[sample]) * ((2 * part + 1) / substeps)
        sample, part = (sample, part + 1) if part + 1 < substeps else (sample + 1, 0)
        dq = p * on_ground - on_q * q + on_v * v
        ahead = total(p * ahead_ground + ahead_q * q + ahead_v * v)
        # The drift grows by `free` if the spring's force stays as it is, less F times any change in that force.
        free = coasting + (direct * p - 2 * F * f)
        if braces is not None:
            if straight and abs(u + free - F * elastic * free) < law.buckling * law.yield_drift:
                change = elastic * free
            else:
                near, change, pulled, pushed = elastic_step(law, one, other, about, u + free, f, F)
                reached = u + free - F * change
                if rarely(not (near & (least <= reached) & (reached <= most))):
                    if near & holds(law, pulled, reached) & holds(law, pushed, -reached):
                        least, most = min(least, reached), max(most, reached)
                    else:
                        guess = elastic * free * (1 - (one.softening + other.softening) / 2)
                        change, pulled, pushed = buckling_step(law, one, other, u + free, f, F, guess)
                        if math.isnan(change):
                            return t
                        if changed(one, pulled) | changed(other, pushed):
                            least, most = math.inf, -math.inf
                one, other, about, straight = pulled, pushed, u + 2 * free, False
        elif whips is not None:
            change, first, second = whipping_step(law, first, second, h, u + free, f, F)
            if rarely(math.isnan(change)):
                return t
        elif law.kind == BILINEAR:
            backbone = (law.hardening * u - f) * plastic
            change = min(
                max(elastic * free, yielding * free + (backbone - reach)), yielding * free + (backbone + reach)
            )
        else:
            unresisted = free + (u + F * f)
            pull = max(min(elastic * (unresisted - forward), yielding * unresisted + reach), 0.0)
            push = min(max(elastic * (unresisted + backward), yielding * unresisted - reach), 0.0)
            change = pull + push - f
            forward, backward = _stretches(law, forward, backward, u + free - F * change)
        both, du = 2 * f + change, free - F * change
        u, f, coasting = u + du, f + change, ahead - echo * both
        dq = dq - both * load
        q, v, travel, supplied = q + dq, rate * dq - v, travel + dq * dq, supplied + p * dq
        write(z, t + 1, 0, q)
        z[t + 1, modes] = f
        z[t + 1, modes + 1] = total(read(inertia, 0, 0) * q + read(inertia, 1, 0) * v) + inertia[2, 0] * f
        braced += both * du
    state[0, LINE_DRIFT], state[0, LINE_FORCE], state[0, FORWARD], state[0, BACKWARD] = u, f, forward, backward
    if braces is not None:
        remember(state, 0, FORWARD, one)
        remember(state, 0, BACKWARD, other)
        state[0, LEAST], state[0, MOST] = least, most
    if whips is not None:
        remember(state, 0, FORWARD, first)
        remember(state, 0, BACKWARD, second)
    write(motion, 0, 0, q)
    write(motion, 1, 0, v)
    work[0] += total(on_ground * supplied) / modal[ON_GROUND, 0] / 2
    work[1] += total(read(modal, DAMPING, 0) * travel) / h
    work[2] += braced
    return steps


one_spring, one_spring_exactly = in_order(_one_spring), exactly(_one_spring)


@jit
def any_springs(
    h: float,
    modal: Array,
    inertia: Array,
    drift: Array,
    flexibility: Array,
    relax: Array,
    laws: Array,
    z: Array,
    start: int,
    steps: int,
    ground: Array,
    substeps: int,
    motion: Array,
    state: Array,
    work: Array,
) -> int:
    """Any number of springs of any law. Returns the number of steps taken: fewer than asked if an iteration fails.

    The iteration keeps the elastic stiffness, since a tangent can cycle for ever across the slack of a brace.
    `inertia` has three rows for each span: its acceleration's terms in the coordinates, velocities and spring forces.
    """
    (springs, modes), rate = drift.shape, 2 / h
    f, q, v, dq = z[:, modes:], motion[0], motion[1], np.empty(modes)
    trial, free, residual = state.copy(), np.empty(springs), np.empty(springs)
    for t in range(steps):
        sample, part = divmod(start + t, substeps)
        p = 2 * ground[sample] + (ground[sample + 1] - ground[sample]) * ((2 * part + 1) / substeps)
        for m in range(modes):
            dq[m] = modal[ON_V, m] * v[m] - modal[ON_Q, m] * q[m]
        dq[0] += modal[ON_GROUND, 0] * p
        for s in range(springs):
            moved = state[s, LINE_DRIFT]
            for m in range(modes):
                moved += drift[s, m] * dq[m]
            free[s], f[t + 1, s] = moved, f[t, s]
            if laws[s, KIND] == WHIPPING:
                for at in (FORWARD, BACKWARD):
                    remember(state, s, at, swung(_law(laws, s), recalled_whip(state, s, at), h))
        for iteration in range(MOST_ITERATIONS + 1):
            error = size = 0.0
            for s in range(springs):
                moved = free[s] - trial[s, LINE_DRIFT]
                for j in range(springs):
                    moved -= flexibility[s, j] * (f[t, j] + f[t + 1, j])
                residual[s] = moved
                error += abs(moved)
                size += abs(free[s]) + abs(state[s, LINE_DRIFT])
            if iteration and error <= _TOLERANCE * size:
                break
            if iteration == MOST_ITERATIONS:
                return t
            for s in range(springs):
                for j in range(springs):
                    trial[s, LINE_DRIFT] += relax[s, j] * residual[j]
                f[t + 1, s] = line_force(laws, state, trial, s)
        for s in range(springs):
            both = f[t, s] + f[t + 1, s]
            lines = modal[LOAD + s, 0] / (modal[ON_GROUND, 0] * drift[s, 0])
            work[2] += lines * both * (trial[s, LINE_DRIFT] - state[s, LINE_DRIFT]) / 2
            for m in range(modes):
                dq[m] -= modal[LOAD + s, m] * both
            for j in range(STATE_SIZE):
                state[s, j] = trial[s, j]
        damped = 0.0
        for m in range(modes):
            damped += modal[DAMPING, m] * dq[m] * dq[m]
            q[m], v[m] = q[m] + dq[m], rate * dq[m] - v[m]
            z[t + 1, m] = q[m]
        for span in range(len(inertia) // 3):
            acceleration = 0.0
            for m in range(modes):
                acceleration += inertia[3 * span, m] * q[m] + inertia[3 * span + 1, m] * v[m]
            for s in range(springs):
                acceleration += inertia[3 * span + 2, s] * f[t + 1, s]
            f[t + 1, springs + span] = acceleration
        work[0] += p * dq[0] / 2
        work[1] += damped / h
    return steps


@inlined
def line_force(laws: Array, state: Array, trial: Array, s: int) -> float:
    """Spring s's force at the drift trial[s, LINE_DRIFT], reached from `state`. Fills the rest of trial[s]."""
    law, u = _law(laws, s), trial[s, LINE_DRIFT]
    if law.kind == BILINEAR:
        unyielded = state[s, LINE_FORCE] + law.K * (u - state[s, LINE_DRIFT])
        force: float = min(max(unyielded, law.hardening * u - law.reach), law.hardening * u + law.reach)
    elif law.kind == TENSION_ONLY:
        forward, backward = _stretches(law, state[s, FORWARD], state[s, BACKWARD], u)
        trial[s, FORWARD], trial[s, BACKWARD] = forward, backward
        force = law.K * (max(u - forward, 0.0) - max(-u - backward, 0.0))
    elif law.kind == WHIPPING:
        first = loaded(recalled_whip(state, s, FORWARD), u / law.yield_drift)
        second = loaded(recalled_whip(state, s, BACKWARD), -u / law.yield_drift)
        remember(trial, s, FORWARD, first)
        remember(trial, s, BACKWARD, second)
        force = law.tension * (first.p - second.p)
    else:
        one = strained(law, recalled(state, s, FORWARD), u / law.yield_drift, EXACT)
        other = strained(law, recalled(state, s, BACKWARD), -u / law.yield_drift, EXACT)
        remember(trial, s, FORWARD, one)
        remember(trial, s, BACKWARD, other)
        force = law.tension * (one.p - other.p)
    trial[s, LINE_FORCE] = force
    return force


@inlined
def _law(laws: Array, s: int) -> LawConstants:
    return LawConstants(
        kind=laws[s, KIND],
        K=laws[s, STIFFNESS],
        hardening=laws[s, HARDENING],
        reach=laws[s, REACH],
        yield_drift=laws[s, YIELD_DRIFT],
        tension=laws[s, TENSION],
        buckling=laws[s, BUCKLING],
        post_buckling=laws[s, POST_BUCKLING],
        hinge=laws[s, HINGE],
        slender=laws[s, SLENDER],
        bow=laws[s, BOW],
        string=laws[s, STRING],
        drag=laws[s, DRAG],
    )


@inlined
def _stretches(law: LawConstants, forward: float, backward: float, u: float) -> tuple[float, float]:
    """Of two tension-only diagonals, once the line has reached the drift u."""
    yielded, reach = u * (1 - law.hardening / law.K), law.reach / law.K
    return max(forward, yielded - reach), max(backward, -yielded - reach)


@jit
def unload(laws: Array, state: Array, bowed: Array, influence: Array, permanent: Array) -> None:
    """Move the `permanent` drift of each `bowed` spring until the building rests at influence @ permanent.

    Bowed braces unload far more softly than K, and along a curve. Aitken's factor makes up for the softness, and may
    only double at a time, so as not to leap past the nearest place of rest.
    """
    trial, miss, before, factor = state.copy(), np.zeros(len(state)), np.zeros(len(state)), 1.0
    for turn in range(20_000):
        along = size = largest = 0.0
        for s in bowed:
            trial[s, LINE_DRIFT] = 0.0
            for j in range(len(state)):
                trial[s, LINE_DRIFT] += influence[s, j] * permanent[j]
            before[s] = miss[s]
            miss[s] = trial[s, LINE_DRIFT] - line_force(laws, state, trial, s) / laws[s, STIFFNESS] - permanent[s]
            along, size = along + before[s] * (before[s] - miss[s]), size + (before[s] - miss[s]) ** 2
            largest = max(largest, abs(miss[s]))
        if largest < 1e-12:
            return
        factor = max(min(factor * along / size, 2 * factor), 1.0) if 0 < turn < 200 and along > 0 else 1.0
        for s in bowed:
            permanent[s] += factor * miss[s]

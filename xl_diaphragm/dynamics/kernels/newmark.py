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
from xl_diaphragm.base.jit import exactly, exactly_inlined, in_order, inlined, jit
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
from xl_diaphragm.dynamics.kernels.simd import LANES, rarely, read, total, write, zeros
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
# Rounds of corrections that use a line's tangent. It can cycle for ever across the slack of a brace, as K cannot.
_TANGENT_ROUNDS = 8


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


@exactly
def any_springs(
    h: float,
    modal: Array,
    inertia: Array,
    modes: int,
    drift: Array,
    flexibility: Array,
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

    `drift` and `flexibility` are those of the building on elastic springs, so they give an elastic step at once. Each
    line that then misses its law is corrected in turn, by a force on that building. Lines barely feel each other within
    a step, so a round or two is enough, however stiff they are.

    `inertia` has three rows for each span: its acceleration's terms in the coordinates, velocities and spring forces.
    """
    springs, width, rate = len(laws), modal.shape[1], 2 / h
    trial, dq, travel = state.copy(), np.empty((1, width)), np.zeros((1, width))
    u, f, both, braced = np.empty(springs), np.empty(springs), np.empty(springs), np.zeros(springs)
    sample, part, supplied = start // substeps, start % substeps, 0.0
    for t in range(steps):
        p = 2 * ground[sample] + (ground[sample + 1] - ground[sample]) * ((2 * part + 1) / substeps)
        sample, part = (sample, part + 1) if part + 1 < substeps else (sample + 1, 0)
        for s in range(springs):
            f[s] = state[s, LINE_FORCE]
            if laws[s, KIND] == WHIPPING:
                f[s] += _swing(laws, state, s, FORWARD, h) - _swing(laws, state, s, BACKWARD, h)
            both[s] = state[s, LINE_FORCE] + f[s]
        for m in range(0, modes, LANES):
            coasting = read(modal, ON_V, m) * read(motion, 1, m) - read(modal, ON_Q, m) * read(motion, 0, m)
            write(dq, 0, m, coasting + p * read(modal, ON_GROUND, m))
        size = 0.0
        for s in range(springs):
            lanes, resisted = zeros(), 0.0
            for m in range(0, modes, LANES):
                lanes = lanes + read(drift, s, m) * read(dq, 0, m)
            for j in range(springs):
                resisted += flexibility[s, j] * both[j]
            du = total(lanes) - resisted
            u[s], f[s] = state[s, LINE_DRIFT] + du, f[s] + laws[s, STIFFNESS] * du
            size += abs(u[s]) + abs(du)
        s = agreed = tries = 0
        while agreed < springs:
            trial[s, LINE_DRIFT] = u[s]
            force, tangent = line_force(laws, state, trial, s)
            miss, K, own = force - f[s], laws[s, STIFFNESS], flexibility[s, s]
            if abs(miss) * own > _TOLERANCE * size * (1 - K * own):
                if rarely(tries > MOST_ITERATIONS * springs):
                    return t
                added = miss / (1 - (K - tangent) * own) if tries < _TANGENT_ROUNDS * springs else miss
                f[s], agreed, tries = f[s] + added, 0, tries + 1
                for j in range(springs):
                    du = flexibility[j, s] * added
                    u[j], f[j] = u[j] - du, f[j] - laws[j, STIFFNESS] * du
            else:
                agreed += 1
            s = s + 1 if s + 1 < springs else 0
        for s in range(springs):
            both[s] = state[s, LINE_FORCE] + f[s]
            braced[s] += both[s] * (u[s] - state[s, LINE_DRIFT])
            for j in range(STATE_SIZE):
                state[s, j] = trial[s, j]
        for m in range(0, modes, LANES):
            moved = read(dq, 0, m)
            for s in range(springs):
                moved = moved - both[s] * read(modal, LOAD + s, m)
            write(dq, 0, m, moved)
            write(travel, 0, m, read(travel, 0, m) + moved * moved)
            write(motion, 0, m, read(motion, 0, m) + moved)
            write(motion, 1, m, rate * moved - read(motion, 1, m))
            write(z, t + 1, m, read(motion, 0, m))
        supplied += p * dq[0, 0]
        for s in range(springs):
            z[t + 1, modes + s] = state[s, LINE_FORCE]
        for row in range(0, len(inertia), 3):
            lanes, pushed = zeros(), 0.0
            for m in range(0, modes, LANES):
                lanes = lanes + (
                    read(inertia, row, m) * read(motion, 0, m) + read(inertia, row + 1, m) * read(motion, 1, m)
                )
            for s in range(springs):
                pushed += inertia[row + 2, s] * f[s]
            z[t + 1, modes + springs + row // 3] = total(lanes) + pushed
    work[0] += supplied / 2
    for m in range(modes):
        work[1] += modal[DAMPING, m] * travel[0, m] / h
    for s in range(springs):
        lines = modal[LOAD + s, 0] / (modal[ON_GROUND, 0] * modal[DRIFT, 0])
        work[2] += lines * braced[s] / 2
    return steps


@exactly_inlined
def _swing(laws: Array, state: Array, s: int, at: int, h: float) -> float:
    """Moves a diagonal sideways. Returns what that adds to its lateral force, if its length is held."""
    old = recalled_whip(state, s, at)
    new = swung(_law(laws, s), old, h)
    remember(state, s, at, new)
    return float(laws[s, TENSION] * (new.offset * new.offset - old.offset * old.offset))


@exactly_inlined
def line_force(laws: Array, state: Array, trial: Array, s: int) -> tuple[float, float]:
    """Spring s's force and tangent at the drift trial[s, LINE_DRIFT], reached from `state`. Fills trial[s]."""
    law, u = _law(laws, s), trial[s, LINE_DRIFT]
    if law.kind == BILINEAR:
        unyielded = state[s, LINE_FORCE] + law.K * (u - state[s, LINE_DRIFT])
        force: float = min(max(unyielded, law.hardening * u - law.reach), law.hardening * u + law.reach)
        tangent = law.K if force == unyielded else law.hardening
    elif law.kind == TENSION_ONLY:
        # Not `_stretches`, whose last digit depends on the processor.
        yielded, reach = u * (1 - law.hardening / law.K), law.reach / law.K
        forward, backward = max(state[s, FORWARD], yielded - reach), max(state[s, BACKWARD], -yielded - reach)
        trial[s, FORWARD], trial[s, BACKWARD] = forward, backward
        force = law.K * (max(u - forward, 0.0) - max(-u - backward, 0.0))
        stretching = forward > state[s, FORWARD] or backward > state[s, BACKWARD]
        tangent = law.hardening if stretching else law.K if force else 0.0
    elif law.kind == WHIPPING:
        first = loaded(recalled_whip(state, s, FORWARD), u / law.yield_drift)
        second = loaded(recalled_whip(state, s, BACKWARD), -u / law.yield_drift)
        remember(trial, s, FORWARD, first)
        remember(trial, s, BACKWARD, second)
        force = law.tension * (first.p - second.p)
        tangent = law.K / 2 * (int(abs(first.p) < 1) + int(abs(second.p) < 1))
    else:
        one = strained(law, recalled(state, s, FORWARD), u / law.yield_drift, EXACT)
        other = strained(law, recalled(state, s, BACKWARD), -u / law.yield_drift, EXACT)
        remember(trial, s, FORWARD, one)
        remember(trial, s, BACKWARD, other)
        force = law.tension * (one.p - other.p)
        tangent = law.K * max(1 - (one.softening + other.softening) / 2, 0.0)
    trial[s, LINE_FORCE] = force
    return force, tangent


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
            miss[s] = trial[s, LINE_DRIFT] - line_force(laws, state, trial, s)[0] / laws[s, STIFFNESS] - permanent[s]
            along, size = along + before[s] * (before[s] - miss[s]), size + (before[s] - miss[s]) ** 2
            largest = max(largest, abs(miss[s]))
        if largest < 1e-12:
            return
        factor = max(min(factor * along / size, 2 * factor), 1.0) if 0 < turn < 200 and along > 0 else 1.0
        for s in bowed:
            permanent[s] += factor * miss[s]

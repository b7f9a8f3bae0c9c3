"""The highest strength at which the ductility reaches a target.

Ductility does not rise steadily as strength falls, so several strengths can give one ductility and a plain root
finder lands on any of them. Strength is lowered from the elastic limit in small steps, and the first step that
passes the target is then narrowed. Many searches advance together, to fill a batch.
"""

from collections.abc import Callable

import numpy as np

from xl_diaphragm.base.constants import Array

WEAKEST = 1e-3
"""The share of the elastic limit at which a search gives up."""
_TOLERANCE = 1e-4
_NARROWEST = 1e-5

Ductility = Callable[[Array, Array], Array]
"""Takes strengths, as shares of the elastic limit, and the curve that each is on. Gives inf for a collapse."""


def highest_strengths(ductility: Ductility, targets: Array, curves: Array, step: float, block: int) -> Array:
    """For each target on its curve, the share of the elastic limit; NaN where it is never reached.

    Strength falls by `step` of itself at a time, `block` steps to a call. Where the ductility jumps past a target,
    the answer is the weak side of the jump.
    """
    strength, miss = _bracket(ductility, targets, curves, step, block)
    strong, weak = strength
    for turn in range(60):
        (todo,) = np.nonzero((abs(miss).min(axis=0) > _TOLERANCE) & (strong - weak > _NARROWEST * strong))
        if not len(todo):
            break
        under, over = miss[:, todo]
        # Interpolation alone crawls at a kink, and knows nothing at a collapse.
        share = np.where(np.isfinite(over) & (turn % 3 < 2), under / (under - over), 0.5)
        trial = strong[todo] + share * (weak[todo] - strong[todo])
        found = ductility(trial, curves[todo]) / targets[todo] - 1
        side = (found >= 0).astype(int)
        strength[side, todo], miss[side, todo] = trial, found
    return np.asarray(np.where(abs(miss[0]) <= _TOLERANCE, strong, weak))


def _bracket(ductility: Ductility, targets: Array, curves: Array, step: float, block: int) -> tuple[Array, Array]:
    """The strengths on either side of each first crossing (two rows), and by what share each misses its target."""
    grid = np.exp(np.arange(0, np.log(WEAKEST), np.log1p(-step)))
    names, curve = np.unique(curves, return_inverse=True)
    scanned = np.full((len(names), len(grid)), -np.inf)
    waiting = np.ones(len(targets), bool)
    for start in range(0, len(grid), block):
        live, part = np.unique(curve[waiting]), grid[start : start + block]
        found = ductility(np.tile(part, len(live)), np.repeat(names[live], len(part)))
        scanned[live, start : start + block] = found.reshape(len(live), -1)
        waiting &= ~(scanned[curve, start : start + block] >= targets[:, None]).any(axis=1)
        if not waiting.any():
            break
    first = (scanned[curve] >= targets[:, None]).argmax(axis=1)
    sides = np.array([np.maximum(first - 1, 0), first])
    return np.where(waiting, np.nan, grid[sides]), scanned[curve, sides] / targets - 1

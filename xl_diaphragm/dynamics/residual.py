"""Where the building comes to rest. A record often ends while it still sways, so its last drift will not do."""

import numpy as np

from xl_diaphragm.base.constants import Array
from xl_diaphragm.dynamics.kernels.constants import BUCKLING, TENSION_ONLY, WHIPPING
from xl_diaphragm.dynamics.model import Model


def rest_influence(model: Model) -> Array:
    """Each spring's drift at rest (rows) for a unit of permanent drift in each spring (columns)."""
    springs = model.load_shapes.T * model.spring_K
    return model.drift_shapes @ np.linalg.solve(np.diag(model.k) + springs @ model.drift_shapes, springs)


def _stilled(laws: Array, state: Array) -> tuple[Array, Array]:
    """Mass plays no part at rest, so a brace that has it becomes one without, with the same stretch and kink."""
    from xl_diaphragm.dynamics.kernels import newmark as kernel
    from xl_diaphragm.dynamics.kernels.buckling import Diagonal
    from xl_diaphragm.dynamics.kernels.whipping import Whip

    laws, state = laws.copy(), state.copy()
    for s in np.flatnonzero(laws[:, kernel.KIND] == WHIPPING):
        laws[s, kernel.KIND] = BUCKLING
        for at in (kernel.FORWARD, kernel.BACKWARD):
            whip = Whip(*state[s, at : at + len(Whip._fields)])
            kink, length = whip.kink**2, whip.stretch - whip.kink**2
            still = Diagonal(stretch=whip.stretch, kink=kink, worst=0, lost=0, length=length, p=0, softening=0)
            state[s, at : at + len(still)] = still
    return laws, state


def residual_drift(influence: Array, laws: Array, state: Array) -> Array:
    """Each spring's drift, m, in static equilibrium once it has unloaded from the kernel's last `state`.

    Where a slack line stops is a matter of chance, so it is put at the far end of its slack.
    """
    from xl_diaphragm.dynamics.kernels import newmark as kernel

    laws, state = _stilled(laws, state)
    kinds = laws[:, kernel.KIND].tolist()
    permanent = state[:, kernel.LINE_DRIFT] - state[:, kernel.LINE_FORCE] / laws[:, kernel.STIFFNESS]
    slack = [s for s, kind in enumerate(kinds) if kind == TENSION_ONLY]
    for s in slack:
        forward, backward = state[s, kernel.FORWARD], state[s, kernel.BACKWARD]
        permanent[s] = forward if forward >= backward else -backward
    if bowed := [s for s, kind in enumerate(kinds) if kind == BUCKLING]:
        kernel.unload(laws, state, np.array(bowed), influence, permanent)
    rest = influence @ permanent
    for s in slack:
        rest[s] = max(rest[s], permanent[s], key=abs)
    return rest.round(9) + 0.0  # an elastic building is left at 0, not at its rounding error

"""A 30 m by 12 m slab on three walls, with an opening: one MEMBRANE_WALLS call against OpenSeesPy on the same mesh.

Each time runs from the plan to the wall forces. OpenSeesPy gets the fastest of its solvers for each mesh.
"""

from functools import partial

import numpy as np

from benchmarks.measure import Figure, best_time
from tests.opensees_floor import static_membrane
from xl_diaphragm import udfs
from xl_diaphragm.mechanics.floor import Floor
from xl_diaphragm.mechanics.layout import Rectangle
from xl_diaphragm.mechanics.membrane import DIVISIONS, make_grid, solve_membrane
from xl_diaphragm.mechanics.plan import Wall, make_plan

WALLS = [[0, 4000, 6, "y", 12], [12, 2000, 6, "y", 12], [30, 3000, 6, "y", 12]]
OPENINGS = [[18, 24, 3, 9]]
SOLVERS = (("SparseSYM", "Plain"), ("BandSPD", "RCM"), ("ProfileSPD", "RCM"), ("UmfPack", "Plain"))


def afresh(divisions: int) -> list[list[float]]:
    solve_membrane.cache_clear()
    return udfs.MEMBRANE_WALLS(1000, 30, 12, WALLS, None, None, 150, 30_000, OPENINGS, divisions=divisions)


def run() -> list[Figure]:
    import openseespy.opensees as ops

    walls = [[x, K * 1e3, *rest] for x, K, *rest in WALLS]
    plan = make_plan(30, 12, [Wall(*wall) for wall in walls], [Rectangle(*hole) for hole in OPENINGS])
    figures = []
    for label, divisions in (("default mesh", DIVISIONS), ("fine mesh", 2 * DIVISIONS)):
        grid = make_grid(plan, Floor(t=0.15, E_slab=30e6), [], divisions)
        ours = partial(afresh, divisions)
        peer = partial(static_membrane, ops, 1000, grid.x, grid.y, walls, OPENINGS, slab=(30e6 * 0.15, 0.2))
        np.testing.assert_allclose([row[1] for row in ours()], peer()[0], rtol=0.01)
        fastest = min(best_time(partial(peer, solver=solver), 3) for solver in SOLVERS)
        method = f"{grid.solid.sum():,} four-node elements; OpenSeesPy's time over ours"
        figures.append(Figure(f"Speed against OpenSeesPy, {label}", fastest / best_time(ours), method, at_least=1))
    return figures

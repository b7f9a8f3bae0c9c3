"""The same building in OpenSeesPy, sharing no code with the product. Tests and benchmarks both use it.

Units are kN, m and s. The roof lies along Y and moves along X.
"""

import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np

GRAVITY = 9.80665
GROUND, LEANING = 1000, 2000


class Wall(NamedTuple):
    node: int
    K: float
    Vy: float
    alpha: float = 0.0
    tension_only: bool = False


@dataclass(frozen=True)
class Building:
    W: float
    L: float
    B: float
    I_D: float
    G_prime: float | tuple
    """One value, or one for each element."""
    walls: tuple
    damping: float = 0.05
    P_over_h: float = 0.0
    E: float = 200e6
    elements: int = 20
    W_in_plane: float = 0.0
    """Of the two end walls, whose mass is at the end nodes."""

    @property
    def shares(self):
        """The weight at each node, over the roof's."""
        end = 0.5 + self.elements * self.W_in_plane / self.W / 2
        return np.array([end, *[1] * (self.elements - 1), end]) / self.elements


def simple(W, L, B, K_B, I_D, G_prime, Vy_wall, alpha=0.0, tension_only=False, **more):
    """One span on two equal end walls."""
    walls = tuple(Wall(node, K_B / 2, Vy_wall, alpha, tension_only) for node in (0, 20))
    return Building(W, L, B, I_D, G_prime, walls, **more)


def build_roof(ops, b, elements):
    """Nodes 0 to `elements` and the beam elements 1 to `elements`."""
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf("Linear", 1)
    for i in range(elements + 1):
        ops.node(i, 0.0, b.L * i / b.elements)
        ops.fix(i, 0, 1, 0)
        ops.mass(i, b.W / GRAVITY * b.shares[i], 0.0, 0.0)
    for i, G in enumerate(np.broadcast_to(b.G_prime, b.elements)[:elements]):
        ops.element("ElasticTimoshenkoBeam", i + 1, i, i + 1, b.E, float(G), 1.0, b.I_D, b.B, 1)


def ground_spring(ops, tag, node):
    """Material `tag` between a roof node and the ground. zeroLength elements take no Rayleigh damping."""
    ops.node(tag, *ops.nodeCoord(node))
    ops.fix(tag, 1, 1, 1)
    ops.element("zeroLength", tag, tag, node, "-mat", tag, "-dir", 1)


def yielding_material(ops, tag, wall):
    if wall.tension_only:
        for part, sign in ((tag + 100, 1), (tag + 200, -1)):
            ops.uniaxialMaterial("ElasticPPGap", part, wall.K, sign * wall.Vy, sign * 1e-14, wall.alpha, "damage")
        ops.uniaxialMaterial("Parallel", tag, tag + 100, tag + 200)
    else:
        ops.uniaxialMaterial("Steel01", tag, wall.Vy, wall.K, wall.alpha)


def _build(ops, b, elastic):
    build_roof(ops, b, b.elements)
    for i, wall in enumerate(b.walls):
        tag = GROUND + i
        if elastic:
            ops.uniaxialMaterial("Elastic", tag, wall.K)
        else:
            yielding_material(ops, tag, wall)
        ground_spring(ops, tag, wall.node)
    for node, share in enumerate(b.shares if b.P_over_h else ()):
        ops.uniaxialMaterial("Elastic", LEANING + node, -b.P_over_h * share)
        ground_spring(ops, LEANING + node, node)


def damping_coefficients(ops, b):
    """a0 and a1 from OpenSees' own modes 1 and 3. The roof's strain energy is the total less the springs'."""
    _build(ops, b, elastic=True)
    squares = ops.eigen(3)
    rows, targets = [], []
    for mode in (1, 3):
        shape = np.array([ops.nodeEigenvector(node, mode, 1) for node in range(b.elements + 1)])
        springs = sum(w.K * shape[w.node] ** 2 for w in b.walls) - b.P_over_h * b.shares @ shape**2
        rows.append([1, squares[mode - 1] - springs / (b.W / GRAVITY * b.shares @ shape**2)])
        targets.append(2 * b.damping * squares[mode - 1] ** 0.5)
    return np.linalg.solve(rows, targets).tolist()


def shake(
    ops, accel, dt, coefficients, algorithm, tolerance=1e-8, iterations=200, constraints="Plain", system="ProfileSPD"
):
    """Set up Newmark's average acceleration under a ground acceleration in g."""
    ops.rayleigh(coefficients[0], 0.0, coefficients[1], 0.0)
    ops.timeSeries("Path", 1, "-dt", dt, "-values", *np.asarray(accel).tolist(), "-factor", GRAVITY, "-useLast")
    ops.pattern("UniformExcitation", 1, 1, "-accel", 1)
    ops.wipeAnalysis()
    ops.constraints(constraints)
    ops.numberer("RCM")
    ops.system(system)
    ops.test("NormDispIncr", tolerance, iterations)
    ops.algorithm(*algorithm)
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")


def analyse(ops, b, accel, dt, substeps=1, histories=False):
    """Peaks as a dict of arrays: displacement and moment at nodes, element_shear, and wall_force.

    Without `histories` this is the fastest set-up found: envelope recorders, one `analyze` call and one factorisation.
    With them, `shear` (the mean of the two elements beside each interior node) and `history` are added.
    """
    coefficients = damping_coefficients(ops, b)
    _build(ops, b, elastic=False)
    shake(ops, accel, dt, coefficients, ("ModifiedNewton", "-factoronce"), 1e-11 if histories else 1e-8)
    kind = "" if histories else "Envelope"
    walls = range(GROUND, GROUND + len(b.walls))
    with tempfile.TemporaryDirectory() as folder:
        u, beam, wall = ([str(Path(folder) / name), "-precision", 12] for name in ("u", "beam", "wall"))
        ops.recorder(f"{kind}Node", "-file", *u, "-node", *range(b.elements + 1), "-dof", 1, "disp")
        ops.recorder(f"{kind}Element", "-file", *beam, "-ele", *range(1, b.elements + 1), "-dof", 1, 3, "globalForce")
        ops.recorder(f"{kind}Element", "-file", *wall, "-ele", *walls, "basicForce")
        failed = ops.analyze((len(accel) - 1) * substeps, dt / substeps)
        ops.wipe()
        if failed:
            raise RuntimeError("OpenSees did not converge")
        u, beam, wall = (np.loadtxt(options[0], ndmin=2) for options in (u, beam, wall))
    shear, moment = beam[:, 0::2], np.pad(beam[:, 1::2], ((0, 0), (0, 1)))
    series = {"displacement": u, "moment": moment, "element_shear": shear, "wall_force": wall}
    if histories:
        series["shear"] = (shear[:, :-1] + shear[:, 1:]) / 2
    peaks = {name: abs(values).max(axis=0) for name, values in series.items()}
    return peaks | ({"history": series} if histories else {})

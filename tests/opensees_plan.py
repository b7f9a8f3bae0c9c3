"""A stepped roof on several lines in OpenSeesPy, from its plain dimensions and weights. Units are kN, m and s."""

import math
from typing import NamedTuple

import numpy as np

from tests import opensees_model as peer
from tests.opensees_model import GRAVITY, GROUND, LEANING


class Line(NamedTuple):
    x: float
    K: float
    Vy: float
    alpha: float = 0.0
    W: float = 0.0
    tension_only: bool = False


class Roof(NamedTuple):
    L: float
    depths: tuple
    """Where each stretch ends, and its depth."""
    lines: tuple
    W_along: float = 0.0
    points: tuple = ()
    load: float = 1.6
    """kPa."""
    chord: float = 0.005
    G_prime: float = 12e3
    damping: float = 0.03
    P_over_h: float = 500.0


def _build(ops, roof, size, elastic):
    """Returns the mass of each element and of each node, and P-delta's stiffness for a unit of mass."""
    count = round(roof.L / size)
    depths = np.array([next(depth for end, depth in roof.depths if (i + 0.5) * size < end) for i in range(count)])
    elements = (roof.load * depths + roof.W_along / roof.L) * size / GRAVITY
    mass = np.convolve(elements, [0.5, 0.5])
    for x, W in roof.points:
        mass[round(x / size)] += W / GRAVITY
    leaning = roof.P_over_h / mass.sum()
    for line in roof.lines:
        mass[round(line.x / size)] += line.W / GRAVITY
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf("Linear", 1)
    for i, each in enumerate(mass.tolist()):
        ops.node(i, 0.0, float(i * size))
        ops.fix(i, 0, 1, 0)
        ops.mass(i, each, 0.0, 0.0)
        ops.uniaxialMaterial("Elastic", LEANING + i, -leaning * each)
        peer.ground_spring(ops, LEANING + i, i)
    for i, d in enumerate(map(float, depths)):
        ops.element("ElasticTimoshenkoBeam", i + 1, i, i + 1, 200e6, roof.G_prime, 1.0, roof.chord * d**2 / 2, d, 1)
    for tag, line in enumerate(roof.lines, GROUND):
        if elastic or line.Vy == math.inf:
            ops.uniaxialMaterial("Elastic", tag, line.K)
        else:
            peer.yielding_material(ops, tag, line)
        peer.ground_spring(ops, tag, round(line.x / size))
    return elements, mass, leaning


def _damping(ops, roof, size):
    """a0 and a1 from OpenSees' own modes, by the rule of the manual: mode 1, and the first from mode 3 on that leaves
    neither coefficient negative and no heavy mode with more than the ratio. The roof's strain energy is the total
    less the springs'."""
    _, mass, leaning = _build(ops, roof, size, elastic=True)
    squares = np.array(ops.eigen("-fullGenLapack", len(mass)))
    shapes = np.array([[ops.nodeEigenvector(n, mode + 1, 1) for n in range(len(mass))] for mode in range(len(mass))])
    shapes /= np.sqrt(shapes**2 @ mass)[:, None]
    springs = sum(line.K * shapes[:, round(line.x / size)] ** 2 for line in roof.lines)
    rows = np.column_stack([np.ones(len(mass)), squares + leaning - springs])
    wanted = 2 * roof.damping * np.sqrt(squares)
    for line in roof.lines:
        mass[round(line.x / size)] -= line.W / GRAVITY
    heavy = (shapes @ mass) ** 2 > 0.03 * mass.sum()
    tried = (np.linalg.solve(rows[[0, mode]], wanted[[0, mode]]) for mode in range(2, len(mass)))
    return next(a for a in tried if min(a) >= 0 and all((rows @ a <= 1.000001 * wanted)[heavy])).tolist()


def analyse(ops, roof, size, accel, dt, substeps):
    """In elements of that size, the peaks of each line's drift and force, of the shear to the left and the right of
    each node that has a line or a weight, and of the moment anywhere."""
    a0, a1 = _damping(ops, roof, size)
    elements, _, leaning = _build(ops, roof, size, elastic=False)
    peer.shake(ops, accel, dt, (a0, a1), ("ModifiedNewton", "-factoronce"), 1e-11)
    lines = [round(line.x / size) for line in roof.lines]
    nodes = lines + [round(x / size) for x, _ in roof.points]
    drift, force, moment = np.zeros(len(lines)), np.zeros(len(lines)), 0.0
    left, right = dict.fromkeys(nodes, 0.0), dict.fromkeys(nodes, 0.0)
    for step in range(1, (len(accel) - 1) * substeps + 1):
        if ops.analyze(1, dt / substeps):
            raise RuntimeError("OpenSees did not converge")
        ground = GRAVITY * np.interp(step / substeps, np.arange(len(accel)), accel)
        ends = [ops.eleResponse(i + 1, "globalForce") for i in range(len(elements))]
        drift = np.maximum(drift, [abs(ops.nodeDisp(node, 1)) for node in lines])
        force = np.maximum(force, [abs(ops.basicForce(GROUND + i)[0]) for i in range(len(lines))])
        moment = max(moment, *(abs(each[2]) for each in ends))
        for n in nodes:
            motion = ops.nodeAccel(n, 1) + ground + a0 * ops.nodeVel(n, 1) - leaning * ops.nodeDisp(n, 1)
            if n > 0:
                left[n] = max(left[n], abs(ends[n - 1][3] + elements[n - 1] / 2 * motion))
            if n < len(elements):
                right[n] = max(right[n], abs(ends[n][0] + elements[n] / 2 * motion))
    ops.wipe()
    return {"drift": drift, "force": force, "left": left, "right": right, "moment": moment}

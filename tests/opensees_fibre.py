"""A building with fibre-section braces in OpenSeesPy, after Tremblay and Rogers' section 3.2.

Half of the roof stands on one wall. The wall's like bays are one X with multiplied sections. Units are kN, m and s.
"""

import math
import tempfile
from pathlib import Path
from typing import NamedTuple

import numpy as np

from tests import opensees_model as peer


class Braces(NamedTuple):
    """Square tubes, in `bays` like bays of one wall. KL is half of an X's diagonal, or a whole brace of a chevron."""

    area: float
    inertia: float
    RyFy: float
    KL: float
    angle: float
    bays: int
    chevron: bool = False


# HSS 114 x 114 x 6.4.
VANCOUVER = Braces(area=2638e-6, inertia=5.019e-6, RyFy=460e3, KL=4.97, angle=math.atan2(8.4, 6.2), bays=2)
E, DENSITY, CROOKEDNESS, ELEMENTS = 200e6, 7.85, 1 / 500, 4
BASE_LEFT, BASE_RIGHT, TOP_LEFT, TOP_RIGHT, CROSSING = range(100, 105)


def _mass(x):
    """Of one element."""
    return x.bays * DENSITY * x.area * x.KL / ELEMENTS


def _section(ops, x):
    """A square tube with the section's A and I: a fibre in each flange and six down the webs."""
    ops.uniaxialMaterial("Steel02", 1, x.RyFy, E, 0.004, 20, 0.925, 0.15)
    layers = [(-1, 1 / 4), (1, 1 / 4), *(((2 * i - 5) / 6, 1 / 12) for i in range(6))]
    half_depth = math.sqrt(x.inertia / x.area / sum(share * y**2 for y, share in layers))
    ops.section("Fiber", 1)
    for y, share in layers:
        ops.fiber(y * half_depth, 0.0, x.bays * x.area * share, 1)
    ops.beamIntegration("Lobatto", 1, 1, 3)
    ops.geomTransf("Corotational", 2)


def _half_brace(ops, x, first, corner, crookedness):
    """From a corner to the crossing, pinned at both ends, with a half sine of initial bow."""
    start, end = np.array(ops.nodeCoord(corner)), np.array(ops.nodeCoord(CROSSING))
    across = np.array([start[1] - end[1], end[0] - start[0]])
    for i in range(ELEMENTS + 1):
        share = i / ELEMENTS
        ops.node(first + i, *(start + share * (end - start) + crookedness * math.sin(math.pi * share) * across))
        # Rotary inertia lets a shorter step rescue the iteration when a hinge reverses.
        own = _mass(x) if 0 < i < ELEMENTS else 0.0
        ops.mass(first + i, own, own, _mass(x) * (x.KL / ELEMENTS) ** 2 / 78)
        if i:
            ops.element("forceBeamColumn", first + i, first + i - 1, first + i, 2, 1)
    if x.chevron:
        ops.fix(first + ELEMENTS, 0, 1, 0)
    ops.equalDOF(CROSSING, first + ELEMENTS, *((1,) if x.chevron else (1, 2)))
    if corner in (BASE_LEFT, BASE_RIGHT):
        ops.fix(first, 1, 1, 0)
    else:
        ops.fix(first, 0, 1, 0)
        ops.equalDOF(TOP_LEFT, first, 1)


def _x(ops, x):
    """Returns the node at the roof, and the braces' lateral stiffness."""
    width, height = 2 * x.KL * math.cos(x.angle), 2 * x.KL * math.sin(x.angle)
    corners = {BASE_LEFT: (0, -height), BASE_RIGHT: (width, -height), TOP_LEFT: (0, 0), TOP_RIGHT: (width, 0)}
    for node, point in corners.items():
        ops.node(node, *map(float, point))
        ops.fix(node, int(node != TOP_LEFT), 1, 1)
    ops.node(CROSSING, width / 2, -height / 2)
    ops.fix(CROSSING, 0, 0, 1)
    ops.mass(CROSSING, 2 * _mass(x), 2 * _mass(x), 0.0)
    ops.mass(TOP_LEFT, _mass(x), 0.0, 0.0)
    for i, corner in enumerate(corners):
        # No two halves are quite alike, so that one half of a diagonal buckles first, as real ones do.
        _half_brace(ops, x, 200 + 10 * i, corner, CROOKEDNESS * (1 if i < 2 else 0.9))
    return TOP_LEFT, 2 * x.bays * E * x.area * math.cos(x.angle) ** 2 / (2 * x.KL)


def _chevron(ops, x):
    """The same for two braces that meet under a rigid beam."""
    ops.node(CROSSING, 0.0, 0.0)
    ops.fix(CROSSING, 0, 1, 1)
    ops.mass(CROSSING, _mass(x), 0.0, 0.0)
    for i, (corner, side) in enumerate(((BASE_LEFT, -1), (BASE_RIGHT, 1))):
        ops.node(corner, side * x.KL * math.cos(x.angle), -x.KL * math.sin(x.angle))
        ops.fix(corner, 1, 1, 1)
        _half_brace(ops, x, 200 + 10 * i, corner, CROOKEDNESS)
    return CROSSING, 2 * x.bays * E * x.area * math.cos(x.angle) ** 2 / x.KL


def build_wall(ops, x, K):
    """The braces, and a spring for their beams and columns that brings the stiffness at roof node 0 down to K."""
    _section(ops, x)
    top, braces = (_chevron if x.chevron else _x)(ops, x)
    ops.uniaxialMaterial("Elastic", 2, 1 / max(1 / K - 1 / braces, 1e-3 / K))
    ops.element("zeroLength", 100, top, 0, "-mat", 2, "-dir", 1)


def _advance(ops, dt, depth=0):
    if ops.analyze(1, dt):
        if depth == 4:
            raise RuntimeError("the fibre model did not converge")
        for _ in range(4):
            _advance(ops, dt / 4, depth + 1)


def analyse(ops, b, accel, dt, step=0.01, x=VANCOUVER):
    """Peak bracing drift, midspan displacement, wall force and midspan moment; then the shear at each node between."""
    a0, a1 = peer.damping_coefficients(ops, b)
    middle = b.elements // 2
    with tempfile.TemporaryDirectory() as folder:
        ops.logFile(str(Path(folder) / "log"), "-noEcho")
        peer.build_roof(ops, b, middle)
        ops.fix(middle, 0, 0, 1)
        ops.mass(middle, b.W / peer.GRAVITY * b.shares[middle] / 2, 0.0, 0.0)
        build_wall(ops, x, b.walls[0].K)
        peer.shake(ops, accel, dt, (a0, 0.0), ("KrylovNewton",), 1e-7, 50, "Transformation", "BandGeneral")
        # The braces have no damping, and under the trapezoidal rule their highest modes grow once they snap.
        ops.integrator("HHT", 0.7)
        ops.region(1, "-eleOnly", *range(1, middle + 1), "-rayleigh", 0.0, 0.0, a1, 0.0)
        peaks = np.zeros(3 + middle)
        for _ in range(int((len(accel) - 1) * dt / step)):
            _advance(ops, step)
            now = ops.nodeDisp(0, 1), ops.nodeDisp(middle, 1), ops.basicForce(100)[0], ops.eleForce(middle, 6)
            shears = np.array([ops.eleForce(element, 1) for element in range(1, middle + 1)])
            peaks = np.maximum(peaks, np.abs([*now, *(shears[:-1] + shears[1:]) / 2]))
        ops.wipe()
    return peaks

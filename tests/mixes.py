"""Seeded roofs on two to eight unlike lines, in kN, m and s."""

import math

import numpy as np

from xl_diaphragm.codes.spectrum import Spectrum
from xl_diaphragm.dynamics.history import ShakeTable, Stability
from xl_diaphragm.dynamics.laws import Bilinear, Buckling, TensionOnly
from xl_diaphragm.mechanics.beam import DeckZone, beam_on, with_line_weights
from xl_diaphragm.mechanics.layout import Rectangle, ResistingLine, rectangle

VANCOUVER = Spectrum((0.2, 0.5, 1, 2, 5), (0.846, 0.754, 0.425, 0.256, 0.081))
HEIGHT = 8.0
KINDS = ("X", "chevron", "slack", "bilinear", "elastic wall", "yielding wall")
FAMILIES = (KINDS, KINDS[:2], KINDS[4:], KINDS[2:3], KINDS)


def _line(rng, kind, W, depth):
    """The stiffness, law and own weight of a line that carries the weight W of roof."""
    if kind.endswith("wall"):
        own = depth * HEIGHT / 2 * rng.uniform(2.5, 6)
        Vy = math.inf if kind == "elastic wall" else (W + own) * rng.uniform(0.4, 0.9)
        return 10 ** rng.uniform(5.7, 7.7), Bilinear(Vy, 0.02), own
    Vy = W * rng.uniform(0.3, 0.6)
    K, own = max(Vy / rng.uniform(0.012, 0.03), 2e4), depth * rng.uniform(0, 3)
    if kind in ("X", "chevron"):
        Cu, KL = rng.uniform(0.15, 0.6), rng.uniform(3, 7)
        return K, Buckling(Vy, 1, Cu, 0.15, KL, 460e3, whole=kind == "chevron"), own
    return K, (TensionOnly if kind == "slack" else Bilinear)(Vy, 0.02), own


def mix(seed):
    """With overhangs, a step, an added weight and a zone that ends 0.2 m from a line, each now and then."""
    rng, count = np.random.default_rng(seed), 2 + seed % 7
    gaps = [rng.choice([0, 0, 0.3, 6]), *rng.uniform(8, 45, count - 1), rng.choice([0, 0, 4, 10])]
    *x, L = np.cumsum(gaps).tolist()
    B, load = rng.uniform(20, 60), rng.uniform(1.2, 2.2)
    carried = load * B * np.diff([0, *np.convolve(x, [0.5, 0.5], "valid"), L])
    K, laws, own = zip(*(_line(rng, rng.choice(FAMILIES[seed % 5]), W, B) for W in carried), strict=True)
    lines = [ResistingLine("y", at, 0, B, stiffness) for at, stiffness in zip(x, K, strict=True)]
    layout = rectangle(L, B, lines, [Rectangle(rng.uniform(0.4, 0.8) * L, L, 0.6 * B, B)] if seed % 2 else [])
    W, G = load * layout.net_depth(layout.x) @ np.diff(layout.x), rng.uniform(4e3, 3e4)
    zones = [DeckZone(x[0] + 0.2, x[1] - 3, G / 2)] if seed % 3 == 0 else []
    points = [(rng.uniform(0, L), rng.uniform(20, 200)) for _ in range(seed % 4)]
    I_D = rng.uniform(0.002, 0.008) * B**2 / 2
    beam = beam_on(layout, W, I_D, G, zones=zones, W_along=L * rng.uniform(2, 20), points=points)
    return ShakeTable(with_line_weights(beam, own), laws, 0.03, Stability(HEIGHT, W))

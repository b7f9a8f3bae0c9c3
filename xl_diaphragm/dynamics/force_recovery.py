"""Displacements and forces along the roof, as rows that multiply [modal coordinates, spring forces]."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from xl_diaphragm.base.constants import Array
from xl_diaphragm.dynamics.model import Model


@dataclass(frozen=True, eq=False)
class Recovery:
    x: Array
    """Stations: the nodes, with an interior bracing line twice, for the shear on its left and then on its right."""
    displacement: Array
    shear: Array
    moment: Array
    """One row for each station."""
    midspan_displacement: Array
    diaphragm_deflection: Array
    """At midspan, from the straight line between the span's two bracing lines."""
    midspan_moment: Array
    """One row for each span between adjacent lines."""
    quarter_shear: Array
    """Two rows for each span."""


def recovery(model: Model) -> Recovery:
    beam = model.beam
    nodes, modes = model.shapes.shape
    displacement = np.zeros((nodes, modes + len(model.spring_K)))
    displacement[:, :modes] = model.shapes
    strained = displacement.copy()
    strained[:, : model.rigid_modes] = 0
    moment = beam.moment_matrix @ strained
    reaction = np.zeros_like(displacement)
    for support, spring in zip(beam.spring_nodes, model.spring_of_line, strict=True):
        reaction[support, modes + spring] += 1
    left = _shear_left_of_nodes(beam.x, moment, reaction)

    supports = sorted(set(beam.spring_nodes))
    node = np.array(sorted([*range(nodes), *(n for n in supports if 0 < n < nodes - 1)]))
    on_right = np.concatenate([[True], node[1:] == node[:-1]])
    x, shear = beam.x[node], left[node] + on_right[:, None] * reaction[node]
    if beam.wall_mass:
        # The forces on an end node differ by its inertia, of which only the roof's share passes through the deck.
        ends = [0, -1]
        element = (moment[[1, -1]] - moment[[0, -2]]) / np.diff(beam.x)[ends, None]
        shear[ends] -= (beam.wall_mass / beam.mass[ends, None]) * (shear[ends] - element)

    spans = list(pairwise(beam.x[supports].tolist()))
    middles = interpolation(beam.x, [(a + b) / 2 for a, b in spans])
    quarters = interpolation(x, [a + share * (b - a) for a, b in spans for share in (0.25, 0.75)])
    chord = (strained[supports[:-1]] + strained[supports[1:]]) / 2
    return Recovery(
        x=x,
        displacement=displacement[node],
        shear=shear,
        moment=moment[node],
        midspan_displacement=middles @ displacement,
        diaphragm_deflection=middles @ strained - chord,
        midspan_moment=middles @ moment,
        quarter_shear=quarters @ shear,
    )


def _shear_left_of_nodes(x: Array, moment: Array, reaction: Array) -> Array:
    """A node's inertia force is spread over the half elements beside it.

    That gives the mean of two equal elements at an interior node, and the spring's force at an end wall.
    """
    length = (x[1:] - x[:-1])[:, None]
    element = (moment[1:] - moment[:-1]) / length
    share = length[:-1] / (length[:-1] + length[1:])
    left = -reaction
    left[0] = 0
    left[1:-1] = (1 - share) * element[:-1] + share * (element[1:] - reaction[1:-1])
    return left


def interpolation(x: Array, points: list[float]) -> Array:
    """Weights that interpolate values at the stations x to each point."""
    weights = np.zeros((len(points), len(x)))
    for row, point in enumerate(points):
        i = min(int(x.searchsorted(point, "right")), len(x) - 1)
        share = (point - x[i - 1]) / (x[i] - x[i - 1])
        weights[row, i - 1 : i + 1] = 1 - share, share
    return weights

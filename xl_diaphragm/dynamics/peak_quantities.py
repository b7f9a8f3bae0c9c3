"""Everything whose peak a time history keeps, as weights on a row of the kernel's z."""

import math
from dataclasses import dataclass
from itertools import accumulate, pairwise

import numpy as np

from xl_diaphragm.base.constants import GRAVITY, Array
from xl_diaphragm.dynamics.force_recovery import recovery
from xl_diaphragm.dynamics.model import Model

AT_POINTS = ("midspan_displacement", "diaphragm_deflection", "midspan_moment", "quarter_shear")
ALONG = ("displacement", "shear", "moment")


@dataclass(frozen=True, eq=False, kw_only=True)
class Watch:
    x: Array
    """The stations of the envelopes."""
    weights: Array
    """A row for each column of z that is in use, and a column for each quantity. Mirror images are left out."""
    at: dict[str, slice]
    """Each quantity's columns."""
    inertia: Array
    """For each span, three rows: its acceleration in g from the modal coordinates, velocities and spring forces."""
    width: int
    """Of z."""


def watch(model: Model, lanes: int) -> Watch:
    """Widths are made up with zeros to multiples of `lanes`."""

    def kept(rows: Array) -> Array:
        return rows[: (len(rows) + 1) // 2] if model.half else rows

    found, modes, springs = recovery(model), len(model.k), len(model.spring_K)
    middle = kept(found.midspan_displacement)[:, :modes] / -GRAVITY
    used = modes + springs + len(middle)
    width = math.ceil(used / lanes) * lanes
    inertia = np.zeros((3 * len(middle), width))
    inertia[0::3, :modes], inertia[1::3, :modes] = middle * model.k, middle * model.c
    inertia[2::3, :springs] = middle @ model.load_shapes.T

    blocks = {"drift": model.drift_shapes, "force": np.eye(springs, used, modes)}
    blocks |= {name: kept(getattr(found, name)) for name in AT_POINTS}
    blocks["roof_acceleration"] = np.eye(len(middle), used, modes + springs)
    blocks |= {name: kept(getattr(found, name)) for name in ALONG}
    ends = pairwise(accumulate(map(len, blocks.values()), initial=0))
    at = {name: slice(*pair) for name, pair in zip(blocks, ends, strict=True)}
    weights = np.zeros((used, math.ceil(at[ALONG[-1]].stop / lanes) * lanes))
    for name, block in blocks.items():
        weights[: block.shape[1], at[name]] = block.T
    return Watch(x=found.x, weights=weights, at=at, inertia=inertia, width=width)

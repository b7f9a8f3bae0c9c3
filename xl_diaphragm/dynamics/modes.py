"""Natural modes of the beam on its springs."""

from dataclasses import dataclass

import numpy as np

from xl_diaphragm.base.constants import Array
from xl_diaphragm.base.errors import OutOfRange
from xl_diaphragm.base.language import Words
from xl_diaphragm.mechanics.beam import Beam

# Past this spread of eigenvalues, rounding reaches a thousandth of the lowest.
_WIDEST_SPREAD = 1e13


@dataclass(frozen=True, eq=False)
class Modes:
    omega: Array
    """Rising, rad/s."""
    shapes: Array
    """One mass-normalised column for each mode."""
    participation: Array
    """Its square is the effective mass, t."""

    @property
    def periods(self) -> Array:
        return 2 * np.pi / self.omega


def solve_eigenproblem(K: Array, mass: Array) -> tuple[Array, Array]:
    """Rising squared frequencies and mass-normalised shapes, for lumped masses."""
    scale = 1 / np.sqrt(mass)
    squares, vectors = np.linalg.eigh(K * np.outer(scale, scale))
    return squares, vectors * scale[:, None]


def natural_modes(beam: Beam) -> Modes:
    squares, shapes = solve_eigenproblem(beam.K, beam.mass)
    if not squares[0] > squares[-1] / _WIDEST_SPREAD:
        raise OutOfRange(Words("the roof and its bracing differ too much in stiffness to solve; check their units"))
    return Modes(omega=np.sqrt(squares), shapes=shapes, participation=shapes.T @ beam.mass)

"""CSA S16-14: W shapes in compression and bending, in a braced frame. Lengths in m, stresses in kPa, kN.

The rules for Classes 1 and 2 are those of Holtz's worked examples. Class 3 takes the elastic moduli and a straight-line
interaction, and Class 4 does not pass.
"""

import math
from typing import NamedTuple

from xl_diaphragm.base.constants import E_STEEL, MPA
from xl_diaphragm.codes.s16.members import COLD_FORMED_N, KLR_MAX, PHI, compressive_resistance
from xl_diaphragm.mechanics.sections.w_shapes import WShape

G_STEEL = 77_000 * MPA
# By class, each times √Fy in MPa: the flange's b/2t, the web's h/w, and how fast the latter falls with axial load.
_LIMITS = {1: (145, 1100, 0.39), 2: (170, 1700, 0.61), 3: (200, 1900, 0.65)}
# Unconfirmed, so every caller takes these as inputs.
COLUMN_MOMENT_SHARE, COLUMN_CLASS = 0.2, 2


def _web_limit(Fy: float, load: float, section_class: int) -> float:
    _, web, fall = _LIMITS[section_class]
    return web * (1 - fall * min(1.0, load)) / math.sqrt(Fy / MPA)


def class_utilisation(shape: WShape, Fy: float, Cf: float, section_class: int) -> float:
    """The slenderness of the shape's flange or web over its limit for that section_class, whichever is more.

    Fy, kPa; the compression Cf, kN.
    """
    flange = shape.b / (2 * shape.t) * math.sqrt(Fy / MPA) / _LIMITS[section_class][0]
    return max(flange, shape.h / shape.w / _web_limit(Fy, Cf / (PHI * shape.A * Fy), section_class))


def classify(shape: WShape, Fy: float, Cf: float = 0.0) -> int:
    """The shape's class, from 1 to 4, in bending with the compression Cf, kN. Fy, kPa."""
    for section_class in (1, 2, 3):
        if class_utilisation(shape, Fy, Cf, section_class) <= 1:
            return section_class
    return 4


def effective_area(shape: WShape, Fy: float) -> float:
    """The shape's area, m^2, less whatever depth of web is past the Class 3 limit under full axial load. Fy, kPa."""
    return shape.A - shape.w * max(0.0, shape.h - shape.w * _web_limit(Fy, 1.0, 3))


def slenderness(shape: WShape, Lx: float, Ly: float) -> float:
    """The shape's larger KL/r. The unsupported lengths Lx and Ly, m."""
    return max(Lx / shape.rx, Ly / shape.ry)


def axial_resistance(shape: WShape, Fy: float, Lx: float, Ly: float) -> float:
    """13.3.1: Cr, kN, about the shape's weaker axis, with K = 1. The unsupported lengths Lx and Ly, m; Fy, kPa."""
    return compressive_resistance(effective_area(shape, Fy), slenderness(shape, Lx, Ly), Fy)


def buckling_moment(shape: WShape, Lu: float, omega2: float = 1.0) -> float:
    """13.6: the shape's Mu, kN m, for the laterally unsupported length Lu, m. omega2, no unit."""
    warping = (math.pi * E_STEEL / Lu) ** 2 * shape.Iy * shape.Cw
    return omega2 * math.pi / Lu * math.sqrt(E_STEEL * shape.Iy * G_STEEL * shape.J + warping)


def moment_resistance(shape: WShape, Fy: float, Lu: float, omega2: float = 1.0, plastic: bool = True) -> float:
    """13.6: Mr, kN m, about the shape's strong axis. `plastic` is for Classes 1 and 2.

    Fy, kPa; the laterally unsupported length Lu, m; omega2, no unit.
    """
    Mp, Mu = (shape.Zx if plastic else shape.Sx) * Fy, buckling_moment(shape, Lu, omega2)
    return PHI * (min(Mp, 1.15 * Mp * (1 - 0.28 * Mp / Mu)) if Mu > 0.67 * Mp else Mu)


def shear_resistance(shape: WShape, Fy: float) -> float:
    """A lower bound on the shape's Vr, kN: its clear web at the shear yield stress of von Mises. Fy, kPa."""
    return PHI * shape.h * shape.w * Fy / math.sqrt(3)


def amplification(Cf: float, A: float, KLr: float, omega1: float = 1.0) -> float:
    """13.8.4: U1. Past 0.9 Ce the member has failed on Cf alone, and U1 is held there to keep it finite.

    Cf, kN; A, m^2; KLr and omega1, no unit.
    """
    return omega1 / (1 - min(PHI, Cf * KLr**2 / (math.pi**2 * E_STEEL * A)))


class Interaction(NamedTuple):
    """The utilisations of 13.8.2."""

    cross_section: float
    member: float
    lateral_torsional: float
    moments: float


def interaction(
    shape: WShape, Fy: float, Lx: float, Ly: float, Cf: float, Mfx: float, Mfy: float, omega1: float, omega2: float
) -> Interaction:
    """13.8.2 for a shape. Ly is the unsupported length for both weak-axis and lateral-torsional buckling.

    Fy, kPa; Lx and Ly, m; Cf, kN; Mfx and Mfy, kN m; omega1 and omega2, no unit.
    """
    plastic, Ae = class_utilisation(shape, Fy, Cf, 2) <= 1, effective_area(shape, Fy)
    x = Mfx / (PHI * (shape.Zx if plastic else shape.Sx) * Fy)
    y = Mfy / (PHI * (shape.Zy if plastic else shape.Sy) * Fy)
    x_unsupported = Mfx / moment_resistance(shape, Fy, Ly, omega2, plastic)
    U1x, U1y = amplification(Cf, shape.A, Lx / shape.rx, omega1), amplification(Cf, shape.A, Ly / shape.ry, omega1)
    lambda_y = Ly / shape.ry / math.pi * math.sqrt(Fy / E_STEEL)
    on_x, on_y, beta = (0.85, 0.6, min(0.85, 0.6 + 0.4 * lambda_y)) if plastic else (1.0, 1.0, 1.0)
    weakest = Cf / axial_resistance(shape, Fy, Lx, Ly)
    in_plane = weakest if Mfy else Cf / compressive_resistance(Ae, Lx / shape.rx, Fy)
    return Interaction(
        cross_section=Cf / (PHI * Ae * Fy) + on_x * max(1.0, U1x) * x + on_y * max(1.0, U1y) * y,
        member=in_plane + on_x * U1x * x + beta * U1y * y,
        lateral_torsional=weakest + on_x * max(1.0, U1x) * x_unsupported + beta * U1y * y,
        moments=x_unsupported + y,
    )


def utilisation(
    shape: WShape,
    Fy: float,
    Lx: float,
    Ly: float,
    Cf: float,
    Mfx: float = 0.0,
    Mfy: float = 0.0,
    omega1: float = 1.0,
    omega2: float = 1.0,
    worst_class: int = 3,
) -> float:
    """The shape's largest of 13.8.2. A class past worst_class or a KL/r past its limit counts too, as its ratio to it.

    Fy, kPa; Lx and Ly, m; Cf, kN; Mfx and Mfy, kN m; omega1 and omega2, no unit.
    """
    limits = max(class_utilisation(shape, Fy, Cf, worst_class), slenderness(shape, Lx, Ly) / KLR_MAX if Cf else 0.0)
    found = interaction(shape, Fy, Lx, Ly, Cf, Mfx, Mfy, omega1, omega2)
    return max(found.cross_section, found.member, found.lateral_torsional, found.moments, limits if limits > 1 else 0.0)


def bay_column_utilisation(
    shape: WShape, Fy: float, Lx: float, Ly: float, Cf: float, share: float, worst_class: int
) -> float:
    """With a moment of `share` times Z Fy in the plane of the bay, whichever way the shape is turned.

    Fy, kPa; Lx and Ly, m; Cf, kN; share, no unit. A class past worst_class fails.
    """
    return max(
        utilisation(shape, Fy, Lx, Ly, Cf, Mfx=share * shape.Zx * Fy, worst_class=worst_class),
        utilisation(shape, Fy, Lx, Ly, Cf, Mfy=share * shape.Zy * Fy, worst_class=worst_class),
    )


def any_column_utilisation(A: float, KLr: float, Fy: float, Cf: float, share: float) -> float:
    """The same for a column of any shape, by a straight-line interaction with Mr = φ Z Fy.

    A, m^2; Fy, kPa; Cf, kN; KLr and share, no unit.
    """
    return Cf / compressive_resistance(A, KLr, Fy, COLD_FORMED_N) + amplification(Cf, A, KLr) * share / PHI

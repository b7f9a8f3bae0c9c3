"""Mortazavi and Humar (2015): magnification of a flexible diaphragm's forces when its bracing yields.

mu is the bracing's ductility and alpha its post-yield stiffness ratio. The factors apply to the parabolic load.
"""

from xl_diaphragm.base.errors import BadArgument
from xl_diaphragm.base.language import Words

STUDY_PERIODS, STUDY_RATIOS = (0.25, 1.38), (1.04, 10.3)


def check_fitted_range(mu: float, alpha: float) -> None:
    """The fits cover Tables 1 and 2 only; past mu = 4 the parabolas turn down, which is unsafe.

    mu, the ductility, and alpha, the post-yield stiffness ratio, no unit.
    """
    if not 1 <= mu <= 4:
        raise BadArgument("mu", mu, Words("from 1 to 4, the range of the fit"))
    if not 0 <= alpha <= 0.10:
        raise BadArgument("alpha", alpha, Words("from 0 to 0.1, the range of the fit"))


def Mf_linear(mu: float, alpha: float) -> float:
    """Eq. 2 to 4. mu, the ductility, and alpha, the post-yield stiffness ratio, no unit."""
    if mu <= 2:
        return 0.83 + 0.17 * mu - 0.68 * alpha * (mu - 1)
    return (0.10 - 0.80 * alpha) * mu + 0.92 * alpha + 0.97


def Vf_linear(mu: float, alpha: float) -> float:
    """Eq. 5 to 7, with the published step at mu = 2.

    mu, the ductility, and alpha, the post-yield stiffness ratio, no unit.
    """
    if mu <= 2:
        return 0.72 + 0.28 * mu - 0.70 * alpha * (mu - 1)
    return (0.14 - 0.94 * alpha) * mu + 1.14 * alpha + 1.02


def Mf_quadratic(mu: float, alpha: float) -> float:
    """Eq. 8 to 11. mu, the ductility, and alpha, the post-yield stiffness ratio, no unit."""
    return (-0.025 * alpha - 0.02) * mu**2 + (0.22 - 0.64 * alpha) * mu + 0.68 * alpha + 0.80


def Vf_quadratic(mu: float, alpha: float) -> float:
    """Eq. 12 to 15. mu, the ductility, and alpha, the post-yield stiffness ratio, no unit."""
    return (-0.04 * alpha - 0.04) * mu**2 + (0.39 - 0.68 * alpha) * mu + 0.74 * alpha + 0.65


def ultimate_force(Vd: float, mu: float, alpha: float) -> float:
    """Eq. 17: the bracing's force at ductility mu, kN.

    Vd, its force at yield, kN; mu, the ductility, and alpha, the post-yield stiffness ratio, no unit.
    """
    return Vd * (1 + alpha * (mu - 1))


def magnified_moment(F: float, L: float, x: float, Mf: float) -> float:
    """§8, step 4: the magnified moment under a parabolic load, kN m.

    F, the whole load, kN; L, the span, and x from a wall, m; Mf, no unit.
    """
    share = x / L
    return Mf * F * L * share * (1 - 2 * share**2 + share**3) / 2


def magnified_shear(F: float, L: float, x: float, Vf: float) -> float:
    """§8, step 5: the size of the shear at x, kN, which the paper gives at the ends and the quarter points.

    Between the quarter points Vf multiplies the parabolic load's shear. Outside them it fades to 1 at the walls, but
    the shear goes no higher than at those two places.

    F, the whole load, kN; L, the span, and x from a wall, m; Vf, no unit.
    """
    share = min(x, L - x) / L
    parabolic = F * (1 - 6 * share**2 + 4 * share**3) / 2
    if share >= 0.25:
        return Vf * parabolic
    return min((1 + 4 * share * (Vf - 1)) * parabolic, F * max(1 / 2, Vf * 11 / 32))

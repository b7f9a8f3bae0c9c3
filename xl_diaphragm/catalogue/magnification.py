"""Mortazavi and Humar's magnification factors."""

from collections.abc import Callable
from typing import Annotated

from xl_diaphragm.base.errors import OutOfRange
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.scalars import Flag, Number
from xl_diaphragm.catalogue.core.function import Grade
from xl_diaphragm.catalogue.core.registry import udf
from xl_diaphragm.catalogue.core.results import Value
from xl_diaphragm.codes.papers import mortazavi_humar as mh

CATEGORY = "Diaphragm forces"
Mu = Annotated[float, Number("Ductility of the bracing, 1 to 4", above=0)]
Alpha = Annotated[float, Number("Post-yield stiffness ratio of the bracing, 0 to 0.1")]
Extrapolate = Annotated[bool, Flag("TRUE to allow values outside the range of the fit")]
MF = Value("Midspan moment over that of the parabolic load")
VF = Value("Quarter-span shear over that of the parabolic load")


def _factor(fit: Callable[[float, float], float], mu: float, alpha: float, extrapolate: bool) -> float:
    if not extrapolate:
        mh.check_fitted_range(mu, alpha)
    factor = fit(mu, alpha)
    if factor <= 0:
        raise OutOfRange(
            Words("mu is {:g} and alpha is {:g}; so far outside the fit, the factor is not positive").format(mu, alpha)
        )
    return factor


@udf(CATEGORY, MF, source="Mortazavi and Humar Eq. 2 to 4", grade=Grade.CONFIRMED, example=(3, 0.02))
def MF_LINEAR(mu: Mu, alpha: Alpha = 0.0, extrapolate: Extrapolate = False) -> float:
    """Magnification of the midspan moment, linear fit."""
    return _factor(mh.Mf_linear, mu, alpha, extrapolate)


@udf(CATEGORY, MF, source="Mortazavi and Humar Eq. 8 to 11", grade=Grade.CONFIRMED, example=(3, 0.02))
def MF_QUAD(mu: Mu, alpha: Alpha = 0.0, extrapolate: Extrapolate = False) -> float:
    """Magnification of the midspan moment, quadratic fit."""
    return _factor(mh.Mf_quadratic, mu, alpha, extrapolate)


@udf(CATEGORY, VF, source="Mortazavi and Humar Eq. 5 to 7", grade=Grade.CONFIRMED, example=(3, 0.02))
def VF_LINEAR(mu: Mu, alpha: Alpha = 0.0, extrapolate: Extrapolate = False) -> float:
    """Magnification of the quarter-span shear, linear fit."""
    return _factor(mh.Vf_linear, mu, alpha, extrapolate)


@udf(CATEGORY, VF, source="Mortazavi and Humar Eq. 12 to 15", grade=Grade.CONFIRMED, example=(3, 0.02))
def VF_QUAD(mu: Mu, alpha: Alpha = 0.0, extrapolate: Extrapolate = False) -> float:
    """Magnification of the quarter-span shear, quadratic fit."""
    return _factor(mh.Vf_quadratic, mu, alpha, extrapolate)

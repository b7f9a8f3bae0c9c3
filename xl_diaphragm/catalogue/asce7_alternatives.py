"""ASCE 7's alternative diaphragm forces. Their coefficients could not be sourced, so each is an argument."""

from typing import Annotated

from xl_diaphragm.base import units as u
from xl_diaphragm.base.errors import BadArgument
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.scalars import Number
from xl_diaphragm.catalogue import asce7 as a
from xl_diaphragm.catalogue import symbols as s
from xl_diaphragm.catalogue.core.function import Grade
from xl_diaphragm.catalogue.core.registry import udf
from xl_diaphragm.catalogue.core.results import Value
from xl_diaphragm.codes.asce7 import alternatives

RIGID_WALLS = "ASCE 7-22 12.10.4"
RoofResponse = Annotated[float, Number("The diaphragm's response modification coefficient", at_least=1, at_most=8)]


@udf(a.FORCES, Value("Fpx/wpx"), source="ASCE 7-22 12.10.3", grade=Grade.UNCONFIRMED, example=(0.25, 1.0, 2.5, 3, 0.4))
def ASCE7_Cp_REDUCED(
    Cs: a.Coefficient,
    SDS: a.ShortPeriod,
    Omega_0: a.Overstrength,
    Rs: Annotated[float, Number("Diaphragm design force reduction factor", at_least=0.5, at_most=8)],
    floor: Annotated[float, Number("The least Cpx, over SDS·Ie; 0.4 is the safe reading", at_least=0, at_most=1)],
    Ie: a.Importance = 1.0,
) -> float:
    """Fpx/wpx of a one-storey building's roof by 12.10.3: Cpx/Rs, and at least 0.2·SDS·Ie. Cpx is Ω0·Cs, with its
    floor.

    The floor has no effect when Rs is 2 or more.
    """
    return alternatives.reduced_coefficient(Cs, Omega_0, Rs, SDS, Ie, floor)


@udf(a.FORCES, Value("Fpx/wpx"), source=RIGID_WALLS, grade=Grade.UNCONFIRMED, example=(1.0, 0.6, 0.8, 4.5))
def ASCE7_Cs_DIAPH(
    SDS: a.ShortPeriod,
    SD1: a.OneSecond,
    T_diaph: Annotated[float, Number("The diaphragm's period", u.TIME, above=0)],
    R_diaph: RoofResponse,
    Ie: a.Importance = 1.0,
) -> float:
    """The coefficient of 12.10.4 for a flexible roof on rigid walls: the lesser of SDS and SD1/T_diaph, times
    Ie/R_diaph."""
    return alternatives.Cs_diaph(SDS, SD1, T_diaph, R_diaph, Ie)


@udf(a.FORCES, Value("Factor"), source=RIGID_WALLS, grade=Grade.UNCONFIRMED, example=(6, 120, 1.5, 0.1, 30.48))
def ASCE7_END_FACTOR(
    x: Annotated[float, Number("Distance from a support", u.LENGTH, at_least=0)],
    L: s.Span,
    factor: Annotated[float, Number("Amplification of the shear in the end zones", at_least=1, at_most=5)],
    share: Annotated[float, Number("Length of each end zone, over the span", above=0, at_most=0.5)],
    shortest: Annotated[float, Number("A span under this is amplified throughout", u.LENGTH, at_least=0)],
    units: s.Units = "SI",
) -> float:
    """The amplification of the diaphragm's shear at x under 12.10.4. At an end zone's inner edge it is 1."""
    if x > L:
        raise BadArgument("x", x, Words("at most L"))
    return alternatives.shear_factor(x, L, factor, share, shortest)


@udf(a.FORCES, Value("Factor"), source="ASCE 7-22 12.2.3.4", grade=Grade.UNCONFIRMED, example=(4.5, 4))
def ASCE7_TWO_STAGE(
    R_diaph: RoofResponse,
    R: a.Response,
    rho: Annotated[float, Number("The walls' redundancy factor", at_least=1, at_most=1.3)] = 1.0,
) -> float:
    """The factor on the roof's reaction where it loads the walls in a two-stage analysis: R_diaph/(R/ρ), at least 1."""
    return alternatives.two_stage_factor(R_diaph, R, rho)

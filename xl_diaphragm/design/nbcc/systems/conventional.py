"""Concentrically braced frames of conventional construction, whose braces are not detailed to yield.

The diaphragm takes the force for RdRo = 1.3 whatever the braces' strength. NBC 4.1.8.15.(1) makes no exception for it.
"""

from xl_diaphragm.codes.s16 import members as s16
from xl_diaphragm.design.declare.expressions import Expression, expression, fx, when
from xl_diaphragm.design.nbcc.fields import options
from xl_diaphragm.design.nbcc.fields.bracing import BRACE_FY
from xl_diaphragm.design.nbcc.fields.building import hn
from xl_diaphragm.design.nbcc.steps.shear import torsion


def slenderness(KLr: Expression, category: Expression, tension_only: Expression) -> Expression:
    return when(tension_only, KLr / options.KLr_tension, fx.BRACE_KLr_CHECK(KLr))


def wall_limit(KLr: Expression, tension_only: Expression, is_round: Expression) -> Expression:
    limit = when(
        is_round,
        fx.BRACE_DT_LIMIT(KLr, BRACE_FY, options.dt_conventional, options.dt_conventional),
        fx.BRACE_BT_LIMIT(KLr, BRACE_FY, options.bt_conventional, options.bt_conventional),
    )
    return when(~tension_only, limit)


def height_factor(category: Expression, tension_only: Expression) -> Expression:
    return when(category >= 3, fx.BRACE_HEIGHT_FACTOR(hn, s16.TALL_CONVENTIONAL, options.tall_conventional), 1)


def yields() -> Expression:
    return expression(False)


def wall_force(probable: Expression, limit: Expression, notional: Expression) -> Expression:
    return fx.NBCC_WALL_FORCE(limit, notional, 0.0, torsion)

"""Concentrically braced frames of Types MD and LD, which are designed by capacity (Tremblay and Rogers §2.2)."""

from xl_diaphragm.codes.s16 import members as s16
from xl_diaphragm.design.declare.expressions import Expression, expression, fx, when
from xl_diaphragm.design.nbcc.fields import options
from xl_diaphragm.design.nbcc.fields.bracing import BRACE_FY
from xl_diaphragm.design.nbcc.fields.building import hn
from xl_diaphragm.design.nbcc.steps.shear import torsion


def slenderness(KLr: Expression, category: Expression, tension_only: Expression) -> Expression:
    return fx.BRACE_KLr_CHECK(KLr, when(category >= 4, options.KLr_min, 0))


def wall_limit(KLr: Expression, tension_only: Expression, is_round: Expression) -> Expression:
    return when(
        is_round,
        fx.BRACE_DT_LIMIT(KLr, BRACE_FY, options.dt_stocky, options.dt_slender),
        fx.BRACE_BT_LIMIT(KLr, BRACE_FY, options.bt_stocky, options.bt_slender),
    )


def height_factor(category: Expression, tension_only: Expression) -> Expression:
    return when(tension_only, fx.BRACE_HEIGHT_FACTOR(hn, s16.TALL_TENSION_ONLY, options.tall_tension_only), 1)


def yields() -> Expression:
    return expression(True)


def wall_force(probable: Expression, limit: Expression, notional: Expression) -> Expression:
    return fx.BRACE_Vu_WALL(probable, limit, notional, torsion)

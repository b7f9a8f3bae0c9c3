"""The load combinations for the framing, and the forces in the braces of a bay under each."""

from xl_diaphragm.base import units as u
from xl_diaphragm.base.language import Words
from xl_diaphragm.design.declare.expressions import Expression, fx, largest, least, per, when
from xl_diaphragm.design.declare.rows import Step
from xl_diaphragm.design.declare.sections import Section, declared
from xl_diaphragm.design.nbcc.fields.bracing import bay_width, bays
from xl_diaphragm.design.nbcc.fields.building import dead_load
from xl_diaphragm.design.nbcc.fields.framing import ROOF_LIVE, eave_span, eave_tributary
from xl_diaphragm.design.nbcc.layout import COMBINATION, EARTHQUAKE, FRAMING, WIND
from xl_diaphragm.design.nbcc.steps.braces import Cu, Cu_prime, Tu
from xl_diaphragm.design.nbcc.steps.diaphragm import Vu_brittle, Vu_wall
from xl_diaphragm.design.nbcc.steps.shear import cosine
from xl_diaphragm.design.nbcc.steps.site import drift_length, snow, snow_peak, span, tension_only
from xl_diaphragm.design.nbcc.steps.wind import HAS_WIND, in_wind, wall_with_snow, wall_with_wind
from xl_diaphragm.design.nbcc.systems.protocol import by_system
from xl_diaphragm.design.shared.inputs import or_entered

# Our own cautious figure for a blank, m.
_TRIBUTARY = 6.0
_CAPACITY = "T&R §2.2"


def by_combination(earthquake: Expression, wind: Expression, gravity: Expression) -> Expression:
    return per(COMBINATION, earthquake, in_wind(wind), gravity)


def in_each(formula: Expression) -> Expression:
    """In each combination that the building has."""
    return by_combination(formula, formula, formula)


def worst_combination(step: Step) -> Expression:
    earthquake, wind, gravity = step.each(COMBINATION)
    other = when(HAS_WIND & (wind >= gravity), WIND, COMBINATION.names[2])
    return when(earthquake >= largest(wind, gravity), EARTHQUAKE, other)


def _factored(combination: int, variable: Expression) -> Expression:
    return fx.NBCC_LOAD_FACTOR(combination, "D") * dead_load + fx.NBCC_LOAD_FACTOR(combination, "S") * variable


COMBINED = Section(Words("Load combinations"), sheet=FRAMING, numbered=True, since=2)
roof_load = Step(
    Words("Load on the roof"),
    by_combination(
        _factored(5, snow),
        _factored(4, snow),
        largest(fx.NBCC_LOAD_FACTOR(1, "D") * dead_load, _factored(3, largest(snow, ROOF_LIVE))),
    ),
    symbol="w_f",
    equation=("w_d + 0.25 w_s", "1.25 w_d + 0.5 w_s", "1.25 w_d + 1.5 max(w_s, w_l) ≥ 1.4 w_d"),
    terms={"w_l": ROOF_LIVE},
    clause="NBC Table 4.1.3.2.-A",
)
wall_load = Step(
    Words("Force on a wall"),
    by_combination(Vu_wall, wall_with_wind, when(HAS_WIND, wall_with_snow, 0)),
    symbol="F",
    equation=("V_{u,wall}", "V_{W,4}", "V_{W,3}"),
)
eave_length = Step(
    Words("Span of the eave member"),
    largest(eave_span.otherwise(bay_width), bay_width),
    symbol="L_e",
    equation=Words("as entered, and at least b_w"),
)
eave_width = Step(
    Words("Width of roof that it carries"),
    eave_tributary.otherwise(least(span / 2, _TRIBUTARY)),
    symbol="b_t",
    equation=or_entered("min(6 m, L_s/2)"),
    shows_numbers=False,
)
DRIFT_LINE_LOAD = (snow_peak - snow) * drift_length / 2
_SNOW_FACTOR = per(COMBINATION, *(fx.NBCC_LOAD_FACTOR(case, "S") for case in (5, 4, 3)))
eave_load = Step(
    Words("Load along it"),
    in_each(roof_load * eave_width + _SNOW_FACTOR * DRIFT_LINE_LOAD),
    shown_in=u.UNIT_SHEAR,
    symbol="w_e",
    equation="w_f b_t + α_S (w_{s,p} − w_s) x_d / 2",
    terms={"α_S": _SNOW_FACTOR},
    since=3,
)

IN_A_BAY = Section(Words("Forces in the braces"), sheet=FRAMING, numbered=True, since=2)
braces_yield = Step(
    Words("Designed by capacity"),
    by_system(lambda system: system.yields()),
    equation=Words("Types MD and LD"),
    clause=_CAPACITY,
)
pair_force = Step(
    Words("Both braces of a bay"),
    in_each(wall_load / (bays * cosine)),
    shown_in=u.FORCE,
    symbol="P",
    equation="F / (n_b cos β)",
)
_ELASTIC = when(tension_only, 0, pair_force / 2)
_HALF = Words("P/2, or 0 in T/O")
brace_compression = Step(
    Words("Compression"),
    by_combination(when(braces_yield, least(Cu, pair_force / 2), _ELASTIC), _ELASTIC, _ELASTIC),
    symbol="C",
    equation=(
        Words("by capacity: min(C_u, P/2); CC: {}").format(_HALF),
        _HALF,
        _HALF,
    ),
    clause=_CAPACITY,
)
brace_tension = Step(Words("Tension"), in_each(pair_force - brace_compression), symbol="T", equation="P − C")
_SEISMIC_PAIR = pair_force.at(COMBINATION, 0)
buckled_compression = Step(
    Words("Compression after buckling"),
    when(braces_yield, least(Cu_prime, _SEISMIC_PAIR / 2)),
    symbol="C'",
    equation="min(C'_u, P/2)",
    clause=_CAPACITY,
)
buckled_tension = Step(
    Words("Tension after buckling"),
    when(braces_yield, least(Tu, _SEISMIC_PAIR - buckled_compression)),
    symbol="T'",
    equation="min(T_u, P − C')",
    clause=_CAPACITY,
)
brittle_pair = Step(
    Words("Both braces, for a brittle link or a weight"),
    Vu_brittle / (bays * cosine),
    shown_in=u.FORCE,
    symbol="P_1",
    equation="V_{u,1} / (n_b cos β)",
    since=3,
)
brittle_tension = Step(
    Words("Tension for a brittle link"),
    when(
        braces_yield,
        least(Tu, brittle_pair - least(Cu_prime, brittle_pair / 2)),
        when(tension_only, brittle_pair, brittle_pair / 2),
    ),
    symbol="T_1'",
    equation=Words("as max(T, T'), from P_1"),
    since=3,
)
LARGEST_TENSION = per(COMBINATION, largest(brace_tension, buckled_tension), brace_tension, brace_tension)

SECTIONS = declared(globals())

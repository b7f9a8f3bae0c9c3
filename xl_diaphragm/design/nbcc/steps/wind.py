"""Wind on a low building with a flat roof: the forces on the diaphragm and the bracing, uplift and service drift."""

from xl_diaphragm.base import units as u
from xl_diaphragm.base.language import Words
from xl_diaphragm.codes.nbcc.wind import LONGEST_STATIC
from xl_diaphragm.design.declare.expressions import NOT_CHECKED, Expression, fx, largest, least, lists, quantity, when
from xl_diaphragm.design.declare.rows import Check, Need, Plain, Step
from xl_diaphragm.design.declare.sections import Section, declared
from xl_diaphragm.design.nbcc.fields import building as b
from xl_diaphragm.design.nbcc.fields import loads as f
from xl_diaphragm.design.nbcc.fields.plan import SAME_PLACE
from xl_diaphragm.design.nbcc.layout import DECK, DIRECTION, EARTHQUAKE, LOADS, OPENING, WIND, ZONE, across
from xl_diaphragm.design.nbcc.steps import strips
from xl_diaphragm.design.nbcc.steps.deck import start
from xl_diaphragm.design.nbcc.steps.plan import roof_area, span_depth, span_end, span_length, span_start, zone_reach
from xl_diaphragm.design.nbcc.steps.sharing import (
    cross_share,
    elastic_force,
    elastic_moment,
    elastic_shear,
    rigid_share,
)
from xl_diaphragm.design.nbcc.steps.shear import longest_period, roof_ratio
from xl_diaphragm.design.nbcc.steps.site import W, W_roof, depth, snow, span
from xl_diaphragm.design.nbcc.steps.stiffening import line_K, span_sag, stiffness
from xl_diaphragm.design.nbcc.steps.tributary import (
    Overhangs,
    balanced_share,
    span_bending,
    span_weight,
    tributary_share,
)
from xl_diaphragm.design.nbcc.steps.wall_weights import W_added
from xl_diaphragm.design.nbcc.stretches import (
    IS_FIRST,
    IS_LAST,
    IS_SPAN,
    after,
    at_end,
    at_start,
    before,
    overlap,
    worst_stretch,
)

HAS_WIND = f.q_wind.given
_LOW, _COMBINED = "NBC 4.1.7.6", "NBC Table 4.1.3.2.-A"
_SITE = (b.hn, f.terrain, b.importance, f.wind_Ct)


def in_wind(formula: Expression) -> Expression:
    return when(HAS_WIND, formula)


def worse_of(earthquake: Expression, wind: Expression) -> Expression:
    """`wind` is evaluated only where wind is given."""
    return when(HAS_WIND, largest(earthquake, wind), earthquake)


def which_governs(earthquake: Expression, wind: Expression) -> Expression:
    return when(HAS_WIND & (wind > earthquake), WIND, EARTHQUAKE)


ON_THE_ROOF = Section(Words("Wind on the roof"), sheet=LOADS, numbered=True, since=2)
wind_Ce = Step(
    Words("Exposure factor"),
    in_wind(fx.NBCC_WIND_Ce(b.hn, f.terrain)),
    symbol="C_e",
    equation=Words("open: (h/10)^{0.2}; rough: 0.7 (h/12)^{0.3}"),
    clause="NBC 4.1.7.3",
)
_I_W = fx.NBCC_WIND_PRESSURE(f.q_wind, *_SITE) / (f.q_wind * wind_Ce * f.wind_Ct)
wind_p = Step(
    Words("Pressure for CgCp = 1"),
    in_wind(fx.NBCC_WIND_PRESSURE(f.q_wind, *_SITE)),
    symbol="p",
    equation="I_w q C_e C_t",
    terms={"I_w": _I_W},
    clause="NBC 4.1.7.3",
)
wind_edge = Step(
    Words("Width of the edge zone"),
    in_wind(fx.NBCC_WIND_z(b.plan_L, b.plan_B, b.hn)),
    symbol="z",
    equation="min(0.1 D, 0.4 h_n) ≥ max(0.04 D, 1 m), D = min(L, B)",
    clause=_LOW,
)
wind_end = Step(
    Words("Length of the end zone"),
    in_wind(fx.NBCC_WIND_y(wind_edge)),
    symbol="y",
    equation="max(6 m, 2z)",
    clause=_LOW,
)
wind_line = Step(
    Words("Load from both walls and parapets"),
    in_wind(fx.NBCC_WIND_LINE(wind_p, b.hn, f.parapet)),
    symbol="w",
    equation="p [1.30 (h_n + h_p)^2/2 + 1.3 h_p (h_n + h_p/2)] / h_n",
    clause=_LOW,
)
wind_line_end = Step(
    Words("The same in the end zone"),
    in_wind(fx.NBCC_WIND_LINE(wind_p, b.hn, f.parapet, True)),
    symbol="w_E",
    equation="p [1.95 (h_n + h_p)^2/2 + 2.0 h_p (h_n + h_p/2)] / h_n",
    clause=_LOW,
)
wind_factor = Step(
    Words("Load factor on wind"),
    in_wind(fx.NBCC_LOAD_FACTOR(4, "W")),
    symbol="α_W",
    clause=_COMBINED,
    decimals=1,
)
_SPAN = (wind_line, wind_line_end, wind_end, span)
_ZONE, _EXTRA = least(wind_end, span), wind_line_end - wind_line
_WHOLE = wind_line * span + _EXTRA * _ZONE
wind_total = Step(
    Words("Whole factored load"),
    in_wind(wind_factor * _WHOLE),
    shown_in=u.FORCE,
    symbol="F_W",
    equation="α_W [w L_s + (w_E − w) y]",
    since=3,
    only="general",
)
wind_offset = Step(
    Words("Its distance from the middle"),
    in_wind(_EXTRA * _ZONE * (span - _ZONE) / (2 * _WHOLE)),
    shown_in=u.LENGTH,
    symbol="e_W",
    equation=Words("with the end zone at either end"),
    since=3,
    only="general",
)

STRETCHES = Section(Words("Wind on each span"), sheet=LOADS, numbered=True, since=3, only="general", applies=HAS_WIND)
_END_ZONES = [overlap(*ends, span_start, span_end) for ends in ((0 * span, _ZONE), (span - _ZONE, span))]
wind_zone = Step(
    Words("Length in an end zone"), largest(*(length for length, _ in _END_ZONES)), symbol="y_j", clause=_LOW
)
_ALL = wind_line * span_length + _EXTRA * wind_zone


def _reaction(title: str, symbol: str, at_the_end: bool) -> Step:
    arms = ((length, arm if at_the_end else span_length - arm) for length, arm in _END_ZONES)
    simple = wind_line * span_length / 2 + _EXTRA * largest(*(length * arm for length, arm in arms)) / span_length
    formula = wind_factor * when(IS_SPAN, simple, when(IS_FIRST if at_the_end else IS_LAST, _ALL, 0))
    return Step(title, formula, shown_in=u.FORCE, symbol=symbol)


wind_to_start = _reaction(Words("To the line at its start"), "R_{W,1}", at_the_end=False)
wind_to_end = _reaction(Words("To the line at its end"), "R_{W,2}", at_the_end=True)
wind_hogging = Step(
    Words("Moment of an overhang at its line"),
    when(
        IS_SPAN, 0, wind_factor * (wind_line * span_length**2 + _EXTRA * wind_zone * (2 * span_length - wind_zone)) / 2
    ),
    shown_in=u.MOMENT,
    symbol="M_{W,o}",
)
_OVERHANGS = Overhangs(wind_hogging)
wind_carried_first, wind_carried_last = _OVERHANGS.first, _OVERHANGS.last
# The wind is spread much as the weight is, so the continuous roof's forces under that serve for it.
_LIKE_WEIGHT = wind_total / W_roof
wind_continuity = Step(
    Words("Shear from continuity"),
    when(IS_SPAN, largest(abs(at_start(elastic_shear)) * _LIKE_WEIGHT, wind_carried_first, wind_carried_last), 0),
    shown_in=u.FORCE,
    symbol="V_{W,c}",
    equation=Words("|V_c| F_W / W_r, or an overhang's"),
)
_ONE_SPAN = (wind_line, wind_line_end, largest(wind_zone, SAME_PLACE), span_length)
_OVER_LINES = at_start(elastic_moment), at_end(elastic_moment)
span_wind_moment = Step(
    Words("Largest moment"),
    when(
        IS_SPAN,
        largest(
            wind_factor * fx.NBCC_WIND_MOMENT(*_ONE_SPAN) + largest(*_OVER_LINES, 0) * _LIKE_WEIGHT,
            largest(*map(abs, _OVER_LINES)) * _LIKE_WEIGHT,
        ),
        wind_hogging,
    ),
    shown_in=u.MOMENT,
    symbol="M_{W,j}",
    equation=Words("as a simple span with M_c F_W / W_r, or over a line"),
)
WIND_AT_START, WIND_AT_END = (each + wind_continuity for each in (wind_to_start, wind_to_end))

CUTS = Section(Words("Wind beside the cuts"), sheet=LOADS, numbered=True, since=3, only="general", applies=HAS_WIND)
cut_wind_V = Step(Words("Largest shear"), worst_stretch(when(strips.REACHES, largest(WIND_AT_START, WIND_AT_END), 0)))
cut_wind_corner = Step(
    Words("Force at a corner"),
    strips.corner_force(cut_wind_V, worst_stretch(when(strips.REACHES, span_wind_moment, 0))),
    shown_in=u.FORCE,
    clause=strips.MALONE,
)
cut_wind_Sf = Step(
    Words("Largest unit shear"),
    strips.unit_shear(cut_wind_V, cut_wind_corner),
    shown_in=u.UNIT_SHEAR,
    clause=strips.MALONE,
)

TO_THE_LINES = Section("", sheet=LOADS, since=2)
_BY_STATICS = _OVERHANGS.worst(before(wind_to_end) + after(wind_to_start))
wind_wall_force = Step(
    Words("Factored wind on the line"),
    in_wind(
        largest(
            _BY_STATICS,
            rigid_share(span / 2, wind_offset) * wind_total,
            cross_share(span / 2, wind_offset) * across(wind_total),
        )
    ),
    shown_in=u.FORCE,
    symbol="V_W",
    equation=Words("from the spans beside it, or by stiffness"),
    brief=True,
    plain=Plain(
        in_wind(wind_factor * fx.NBCC_WIND_SHEAR(*_SPAN)),
        "α_W [w L_s/2 + (w_E − w) y (1 − y/(2 L_s))]",
        Words("Factored wind on the more loaded wall"),
    ),
)
# Nothing yields in wind, so a stiff line keeps what it draws from a soft one.
wind_line_force = Step(
    Words("With what the continuous roof adds"),
    in_wind(largest(wind_wall_force, _BY_STATICS + (elastic_force - balanced_share * W) * _LIKE_WEIGHT)),
    symbol="V_{W,i}",
    equation=Words("V_W, or its tributary part plus the gain in F_c times F_W / W_r"),
    since=3,
    only="general",
    plain=Plain(wind_wall_force),
)
wind_moment = Step(
    Words("Factored moment in the roof"),
    in_wind(worst_stretch(span_wind_moment * (depth / span_depth))),
    symbol="M_W",
    equation=Words("the largest M_{W,j} B_s / B_c"),
    plain=Plain(in_wind(wind_factor * fx.NBCC_WIND_MOMENT(*_SPAN)), "α_W [w L_s/2 + (w_E − w) y^2/(2 L_s)]^2 / (2 w)"),
)
not_given = Need(
    ~HAS_WIND,
    WIND,
    Words("Wind is not checked: give its pressure"),
    [f.q_wind],
)
period_share = Step(
    Words("Period over the longest for this method"),
    when(HAS_WIND & ~lists(b.checked_elsewhere, WIND), longest_period / quantity(LONGEST_STATIC, u.TIME)),
    shown_in=u.NONE,
    equation=Words("T_1 / 1 s, which selection keeps within 1"),
    clause="NBC 4.1.7.2",
    decimals=2,
    since=3,
)
no_doors = Need(
    HAS_WIND & ~f.wind_openings.given,
    Words("internal pressure"),
    Words("Give the doors and openings, for internal pressure"),
    [f.wind_openings],
)
not_low = Need(
    fx.NBCC_WIND_LOW_CHECK(b.plan_L, b.plan_B, b.hn) > 1,
    WIND,
    Words("The roof is higher than 20 m or the plan's width, so the wind method for low buildings does not apply"),
)
sensitive = Need(
    longest_period > LONGEST_STATIC,
    WIND,
    Words("A period is over 1 s, so NBC 4.1.7.2 asks for a dynamic analysis of wind: stiffen the building"),
)

wind_service = Step(
    Words("Whole load in service"),
    in_wind(_WHOLE * (fx.NBCC_WIND_PRESSURE(f.q_wind, *_SITE, True) / wind_p)),
    shown_in=u.FORCE,
    symbol="F_{W,s}",
    equation="[w L_s + (w_E − w) y] 0.75 / I_w",
    terms={"I_w": _I_W},
    clause="NBC 4.1.7.3",
)

SWAYS = Section(Words("Service drift in wind"), sheet=LOADS, numbered=True, since=3, only="general", applies=HAS_WIND)
_BY_LENGTH = when(IS_SPAN, 0.5, 1) * span_length / span
_LINE_SWAY = wind_service * (before(_BY_LENGTH) + after(_BY_LENGTH)) / line_K
lines_sway = Step(
    Words("Mean drift of its lines"),
    (at_start(_LINE_SWAY) + at_end(_LINE_SWAY)) / 2,
    shown_in=u.DEFLECTION,
    symbol="Δ_{W,B}",
)
roof_sway = Step(
    Words("Deflection of the roof from its lines"),
    when(
        span_length > SAME_PLACE,
        span_sag * (wind_service / when(IS_SPAN, span_bending, span_weight)) * (span_length / span),
        0,
    ),
    symbol="Δ_{W,D}",
)

ON_THE_BRACING = Section(Words("Wind on the bracing"), sheet=LOADS, numbered=True, since=2)


def _gravity(combination: int, equation: str) -> Step:
    dead, companion = (fx.NBCC_LOAD_FACTOR(combination, load) for load in "DS")
    pressure = dead * b.dead_load + companion * snow
    return Step(
        Words("Gravity load, case {}").format(combination),
        in_wind(pressure * roof_area + dead * W_added),
        shown_in=u.FORCE,
        symbol=f"ΣC_{combination}",
        equation=f"{equation} A_r + 1.25 ΣW_a",
        plain=Plain(in_wind(pressure * b.plan_L * b.plan_B), f"{equation} L B"),
        clause=_COMBINED,
    )


def _stability(combination: int, gravity: Step) -> Step:
    """The roof's mean displacement is that of the walls and about two thirds of its own."""
    return Step(
        Words("Stability coefficient, case {}").format(combination),
        in_wind(gravity / wind_service * worst_stretch(lines_sway + 2 * roof_sway / 3) / b.hn),
        shown_in=u.NONE,
        symbol=f"θ_{combination}",
        equation=Words("of the softest span, by its lines' drift and ⅔ of its own"),
        plain=Plain(
            in_wind(gravity * (1 + 2 * roof_ratio / 3) / (stiffness * b.hn)),
            f"ΣC_{combination} (1 + ⅔ f_r) / (K_B h_n)",
        ),
    )


def with_sway(combination: int, effect: Expression, share: Expression | float) -> Expression:
    """An `effect` of 1.4 W in case 3 or 4, with P-delta and the notional load, whose own effect is `share` times it.

    The gravity columns lean on the roof, so both pass through the deck and the chords on their way to the walls.
    """
    gravity, theta = SWAY[combination]
    lateral = fx.NBCC_LOAD_FACTOR(combination, "W") / wind_factor * effect + fx.NBCC_NOTIONAL(gravity) * share
    return lateral / (1 - least(theta, 0.99))


def _on_a_wall(combination: int, wind: str) -> Step:
    return Step(
        Words("On a wall, with notional load and P-delta, case {}").format(combination),
        in_wind(with_sway(combination, wind_line_force, tributary_share)),
        symbol=f"V_{{W,{combination}}}",
        equation=f"({wind} + 0.005 s_T ΣC_{combination}) / (1 − θ_{combination})",
        clause="T&R §2.2",
    )


gravity_with_wind, gravity_with_snow = _gravity(4, "(1.25 w_d + 0.5 w_s)"), _gravity(3, "(1.25 w_d + 1.5 w_s)")
theta_with_wind, theta_with_snow = _stability(4, gravity_with_wind), _stability(3, gravity_with_snow)
SWAY = {4: (gravity_with_wind, theta_with_wind), 3: (gravity_with_snow, theta_with_snow)}
wall_with_wind = _on_a_wall(4, "V_{W,i}")
wall_with_snow = _on_a_wall(3, "0.4/1.4 V_{W,i}")
V_wall_wind = Step(
    Words("Force on one wall in wind"),
    in_wind(largest(wall_with_wind, wall_with_snow)),
    symbol="V_{w,W}",
    equation="max(V_{W,4}, V_{W,3})",
)
wind_drift = Step(
    Words("Service drift at midspan"),
    in_wind(worst_stretch(lines_sway + roof_sway)),
    shown_in=u.DEFLECTION,
    symbol="Δ_W",
    equation=Words("of the softest span or overhang"),
    plain=Plain(in_wind(wind_service * (1 + roof_ratio) / stiffness), "F_{W,s} (1 + f_r) / K_B"),
)
u_wind_drift = Check(
    Words("Service drift in wind"),
    when(HAS_WIND, wind_drift * f.wind_drift_ratio / b.hn, NOT_CHECKED),
    equation="Δ_W n_w / h_n",
    clause="NBC 4.1.3.5",
)

UPLIFT = Section(
    Words("Uplift on the deck's fasteners"),
    sheet=LOADS,
    numbered=True,
    since=2,
)
wind_internal = Step(
    Words("Internal pressure"),
    in_wind(fx.NBCC_WIND_INTERNAL(f.q_wind, b.hn, f.wind_openings, *_SITE[1:])),
    symbol="p_i",
    equation="I_w q C_{ei} C_t C_{gi} C_{pi}",
    clause="NBC 4.1.7.3",
)
wind_suction = Step(
    Words("Internal suction"),
    in_wind(fx.NBCC_WIND_INTERNAL(f.q_wind, b.hn, f.wind_openings, *_SITE[1:], suction=True)),
    symbol="p'_i",
    equation=Words("the same with the least C_{pi}"),
    clause="NBC 4.1.7.3",
    since=3,
)
wind_down = Step(
    Words("Downward pressure on the deck"),
    in_wind(fx.NBCC_WIND_CLADDING("roof inward") * wind_p + wind_suction),
    symbol="p_d",
    equation="0.5 p + p'_i",
    clause=_LOW,
    since=3,
)


def _uplift(zone: str, title: str) -> Step:
    CgCp = fx.NBCC_WIND_CLADDING(zone, parapet=f.parapet)
    suction = wind_internal - CgCp * wind_p
    return Step(
        title,
        in_wind(largest(wind_factor * suction - fx.NBCC_LOAD_FACTOR(4, "D resisting") * f.wind_dead_load, 0)),
        equation="α_W (|C_{g}C_p| p + p_i) − 0.9 w_u",
        terms={"|C_{g}C_p|": abs(CgCp)},
        clause="NBC 4.1.7.6",
    )


uplift_field = _uplift("roof", Words("Net factored uplift, field"))
uplift_edge = _uplift("edge", Words("Net factored uplift, edges"))
uplift_corner = _uplift("corner", Words("Net factored uplift, corners"))

BY_ZONE = Section(Words("Wind in each zone"), sheet=DECK, since=2)
uplift = Step(
    Words("Largest uplift that reaches the zone"),
    in_wind(
        when(
            start * largest(*zone_reach.each(DIRECTION)) < wind_edge,
            uplift_corner,
            when(start * least(*zone_reach.each(DIRECTION)) < wind_edge, uplift_edge, uplift_field),
        )
    ),
    symbol="p_u",
    equation=Words("corner, edge or field, from the Loads sheet"),
)
_IN_THE_ZONE = when(
    IS_SPAN,
    wind_factor * fx.NBCC_WIND_SHEAR(*_ONE_SPAN, start * span_length) + wind_continuity,
    when(ZONE.number.is_(1), wind_to_start + wind_to_end, 0),
)
wind_Sf = Step(
    Words("Factored unit shear in wind"),
    in_wind(largest(worst_stretch(_IN_THE_ZONE / span_depth), *cut_wind_Sf.each(OPENING))),
    shown_in=u.UNIT_SHEAR,
    symbol="S_{f,W}",
    equation=Words("of the worst span or cut"),
    plain=Plain(in_wind(wind_factor * fx.NBCC_WIND_SHEAR(*_SPAN, start * span) / depth), "α_W V(s_i L_s) / B_s"),
    shows_numbers=False,
)
_NOTIONAL = worst_stretch(when(IS_SPAN, 0.5 - start, 1) * (span_length / span) / span_depth)
wind_Sf_design = Step(
    Words("The same with notional load and P-delta"),
    in_wind(largest(*(with_sway(case, wind_Sf, _NOTIONAL) for case in (4, 3)))),
    shown_in=u.UNIT_SHEAR,
    symbol="S'_{f,W}",
    equation=Words("in case 4 or case 3"),
    plain=Plain(
        in_wind(largest(*(with_sway(case, wind_Sf, (0.5 - start) / depth) for case in (4, 3)))),
        Words("[S_{f,W} + 0.005 ΣC_4 (0.5 − s_i)/B_s] / (1 − θ_4), or case 3"),
    ),
)

SECTIONS = declared(globals())

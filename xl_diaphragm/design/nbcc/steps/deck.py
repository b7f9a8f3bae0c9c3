"""Each zone's strength and stiffness, and the stiffness of the whole roof."""

from xl_diaphragm.base.constants import MM
from xl_diaphragm.base.language import Words, notation
from xl_diaphragm.codes.s310 import diaphragm as s310
from xl_diaphragm.codes.s310 import fasteners
from xl_diaphragm.codes.s310.data import GAUGES
from xl_diaphragm.design.declare.expressions import BLANK, Expression, fx, least, listed, per, selected, when, worded
from xl_diaphragm.design.declare.rows import Caution, Omission, Section, Step, declared
from xl_diaphragm.design.declare.shared import ENTERED_OR_SELECTED, outside
from xl_diaphragm.design.nbcc.fields import building as b
from xl_diaphragm.design.nbcc.fields import deck as d
from xl_diaphragm.design.nbcc.fields import deck_product as p
from xl_diaphragm.design.nbcc.layout import DECK, ZONE
from xl_diaphragm.design.nbcc.steps.deck_product import PROFILE, panel_cover, phi_deck

MAKERS = Words("maker's value")
_OR_MAKERS = Words("{}, or the maker's")

PROPERTIES = Section(Words("Strength and stiffness"), sheet=DECK)
zones_used = Step(Words("Number of zones"), d.count, decimals=0, member=d.deck_zones)


def in_zone(formula: Expression) -> Expression:
    """Blank in a zone that the roof does not have."""
    return when(zones_used >= d.number, formula, BLANK)


def _described(field: Expression) -> Expression:
    """A maker's two values leave nothing to select."""
    return when(d.makers, field, selected(field))


thickness = Step(
    Words("Thickness"),
    in_zone(_described(d.deck_t)),
    symbol="t",
    equation=ENTERED_OR_SELECTED,
    decimals=4,
    member=d.deck_t,
)
_PATTERN = _described(d.deck_pattern)
pattern = Step(
    Words("Frame fastener pattern"),
    in_zone(when(_PATTERN.given, fx.DECK_PATTERN_NAME(_PATTERN, panel_cover), BLANK)),
    member=d.deck_pattern,
    equation=ENTERED_OR_SELECTED,
)
spacing = Step(
    Words("Side-lap spacing"),
    in_zone(_described(d.deck_spacing)),
    symbol="s_{lap}",
    member=d.deck_spacing,
    equation=ENTERED_OR_SELECTED,
)
LAYOUT = (thickness, pattern, spacing, d.joist_spacing)
deck_name = Step(
    Words("In short"),
    in_zone(when(d.makers, MAKERS, fx.DECK_NAME(thickness, pattern, spacing, b.units))),
    lines=2,
)
_HILTI_SYSTEM = p.HILTI_PINS & p.HILTI_LAPS & p.IS_WIDE_RIB
# Hilti's strength for its pin comes from tests with its own side-lap screws.
_FRAME = when(p.HILTI_PINS & ~p.HILTI_LAPS, str(fasteners.PIN), p.FRAME)
_IN_THE_SHEET = fx.DECK_Pnf(_FRAME, thickness, p.frame_diameter, p.deck_Fu, p.weld_Fxx, p.joist_t, p.joist_Fu)
_SOURCES = "AISI S100 J; Hilti"
frame_Pnf = Step(
    Words("Strength of a frame fastener"),
    in_zone(when(d.strength_computed, when(p.SCREWED, least(_IN_THE_SHEET, p.screw_Pnvs), _IN_THE_SHEET))),
    symbol="P_{nf}",
    clause=_SOURCES,
    since=2,
)
lap_Pns = Step(
    Words("Strength of a side-lap fastener"),
    in_zone(when(d.strength_computed, fx.DECK_Pns(p.LAP, thickness, p.lap_size, p.deck_Fy, p.deck_Fu, p.weld_Fxx))),
    symbol="P_{ns}",
    clause=_SOURCES,
    since=2,
)
correlation = Step(
    Words("Correlation factor"),
    in_zone(when(d.strength_computed, when(_HILTI_SYSTEM, fx.DECK_CORRELATION(thickness), 1))),
    symbol="c",
    equation=Words("1, except for Hilti's own system"),
    since=2,
)
_STRENGTHS = {"Pnf": frame_Pnf, "Pns": lap_Pns, "correlation": correlation, **PROFILE}
_FACTORED = (*LAYOUT, phi_deck, s310.PHI_BUCKLING)
S_fasteners = Step(
    Words("Strength of the fasteners"),
    in_zone(when(d.strength_computed, fx.DECK_Snf(*LAYOUT, **_STRENGTHS))),
    symbol="S_{nf}",
    equation="c min(S_{ni}, S_{nc}, S_{ne})",
    clause="AISI S310 D1",
)
S_buckling = Step(
    Words("Buckling strength"),
    in_zone(when(d.strength_computed, fx.DECK_Snb(thickness, d.joist_spacing, **PROFILE))),
    symbol="S_{nb}",
    clause="AISI S310",
)
table_factor = Step(
    Words("Factor on the maker's table"),
    when(d.deck_table.given, when(d.deck_table_phi.given, least(phi_deck / d.deck_table_phi, 1), 1)),
    equation="min(φ / φ_t, 1)",
    since=2,
)
Sr = Step(
    Words("Factored resistance"),
    in_zone(when(d.strength_computed, fx.DECK_Sr(*_FACTORED, **_STRENGTHS), selected(d.deck_Sr))),
    symbol="S_r",
    member=d.deck_Sr,
    equation=_OR_MAKERS.format(notation("min(φ S_{nf}, 0.75 S_{nb})")),
    clause="T&R §2.3",
)
limit_state = Step(
    Words("Governing limit state"),
    in_zone(
        when(d.strength_computed, worded(fx.DECK_LIMIT_STATE(*_FACTORED, **_STRENGTHS), *s310.LIMIT_STATES), MAKERS)
    ),
    lines=2,
)
_STIFFNESS_COMPUTED = d.computed & ~d.deck_G_prime.given
frame_slip = Step(
    Words("Flexibility of a frame fastener"),
    in_zone(when(_STIFFNESS_COMPUTED, fx.DECK_FRAME_SLIP(p.FRAME, thickness))),
    symbol="s_f",
    clause="SDI",
    decimals=4,
    since=2,
)
lap_slip = Step(
    Words("Flexibility of a side-lap fastener"),
    in_zone(when(_STIFFNESS_COMPUTED, fx.DECK_LAP_SLIP(p.LAP, thickness, p.lap_size))),
    symbol="s_s",
    clause="SDI",
    decimals=4,
    since=2,
)
G_zone = Step(
    Words("Shear stiffness"),
    in_zone(
        when(
            _STIFFNESS_COMPUTED,
            fx.DECK_G_PRIME(*LAYOUT, Sf=frame_slip, Ss=lap_slip, **PROFILE),
            selected(d.deck_G_prime),
        )
    ),
    symbol="G'_i",
    member=d.deck_G_prime,
    equation=_OR_MAKERS.format(notation("E t / (2.6 s/d + 0.9 D_n + C)")),
    clause="AISI S310",
)
_PUBLISHED = next(gauge.t for gauge in GAUGES if gauge.number == 20)
unconfirmed = Omission(
    (d.computed & ~(p.HILTI_PINS & p.HILTI_LAPS))
    | (d.strength_computed & (~_HILTI_SYSTEM | outside(thickness, 0.98 * _PUBLISHED, 1.02 * _PUBLISHED))),
    Words("the deck fasteners' figures (unconfirmed)"),
)
table_slip = Caution(
    d.from_table & outside(Sr / G_zone, 0.4 * MM, 20 * MM),
    Words("{case}: Sr and G' of the row chosen from deck_table do not fit together: check their columns and units"),
)

ZONES = Section(Words("Zones"), sheet=DECK)
start = Step(
    Words("Start, as a share of the plan"),
    in_zone(per(ZONE, 0.0, d.zone_start_2, d.zone_start_3)),
    symbol="s_i",
)
inset_x = Step(Words("From the east and west walls"), in_zone(start * b.plan_L), equation="s_i L")
inset_y = Step(Words("From the north and south walls"), in_zone(start * b.plan_B), equation="s_i B")
INNER_ZONES = {
    "G_prime_2": G_zone.at(ZONE, 1),
    "start_2": start.at(ZONE, 1),
    "G_prime_3": G_zone.at(ZONE, 2),
    "start_3": start.at(ZONE, 2),
}
G_roof = Step(
    Words("Shear stiffness of the roof"),
    fx.DIAPH_ZONED_G_PRIME(G_zone.at(ZONE, 0), **INNER_ZONES),
    symbol="G'",
    equation="1/G' = Σ [(1 − 2s_i)^3 − (1 − 2s_{i+1})^3] / G'_i",
    row=17,
    reported_as="G_prime",
)
deck_names = Step(
    Words("Deck, from the walls inward"),
    listed(*deck_name.each(ZONE)),
    equation=Words("thickness, pattern, side-lap spacing"),
    lines=2,
    row=16,
    reported_as="deck",
    brief=True,
)

SECTIONS = declared(globals())

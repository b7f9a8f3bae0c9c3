"""Each zone's strength and stiffness, and the stiffness of the whole roof."""

from dataclasses import replace

from xl_diaphragm.base.constants import MM
from xl_diaphragm.base.language import Words, notation
from xl_diaphragm.codes.s310 import diaphragm as s310
from xl_diaphragm.codes.s310 import fasteners
from xl_diaphragm.codes.s310.data import GAUGES
from xl_diaphragm.design.declare.expressions import BLANK, Expression, fx, least, listed, selected, when, worded
from xl_diaphragm.design.declare.rows import Caution, Omission, Step
from xl_diaphragm.design.declare.sections import Section, declared
from xl_diaphragm.design.nbcc.fields import building as b
from xl_diaphragm.design.nbcc.fields import deck as d
from xl_diaphragm.design.nbcc.fields import deck_product as p
from xl_diaphragm.design.nbcc.layout import DECK, ZONE
from xl_diaphragm.design.nbcc.steps.deck_product import PROFILE, panel_cover, phi_deck
from xl_diaphragm.design.shared.deck import SteelDeck
from xl_diaphragm.design.shared.inputs import ENTERED_OR_SELECTED, outside
from xl_diaphragm.design.shared.zones import Zones

MAKERS = Words("maker's value")
_OR_MAKERS = Words("{}, or the maker's")

PROPERTIES = Section(Words("Strength and stiffness"), sheet=DECK)
ROOF_ZONES = Zones(ZONE, d.count, d.deck_zones, (d.zone_start_2, d.zone_start_3))
zones_used = ROOF_ZONES.count


def _described(field: Expression) -> Expression:
    """A maker's two values leave nothing to select."""
    return when(d.makers, field, selected(field))


thickness = Step(
    Words("Thickness"),
    _described(d.deck_t),
    symbol="t",
    equation=ENTERED_OR_SELECTED,
    decimals=4,
    member=d.deck_t,
)
_PATTERN = _described(d.deck_pattern)
pattern = Step(
    Words("Frame fastener pattern"),
    when(_PATTERN.given, fx.DECK_PATTERN_NAME(_PATTERN, panel_cover), BLANK),
    member=d.deck_pattern,
    equation=ENTERED_OR_SELECTED,
)
spacing = Step(
    Words("Side-lap spacing"),
    _described(d.deck_spacing),
    symbol="s_{lap}",
    member=d.deck_spacing,
    equation=ENTERED_OR_SELECTED,
)
_UNFASTENED = SteelDeck(
    t=thickness,
    pattern=pattern,
    lap_spacing=spacing,
    joist_spacing=d.joist_spacing,
    phi_fasteners=phi_deck,
    phi_buckling=s310.PHI_BUCKLING,
    profile=PROFILE,
)
deck_name = Step(
    Words("In short"),
    when(d.makers, MAKERS, _UNFASTENED.name(b.units)),
    lines=2,
)
_HILTI_SYSTEM = p.HILTI_PINS & p.HILTI_LAPS & p.IS_WIDE_RIB
# Hilti's strength for its pin comes from tests with its own side-lap screws.
_FRAME = when(p.HILTI_PINS & ~p.HILTI_LAPS, str(fasteners.PIN), p.FRAME)
_IN_THE_SHEET = fx.DECK_Pnf(_FRAME, thickness, p.frame_diameter, p.deck_Fu, p.weld_Fxx, p.joist_t, p.joist_Fu)
_SOURCES = "AISI S100 J; Hilti"
frame_Pnf = Step(
    Words("Strength of a frame fastener"),
    when(d.strength_computed, when(p.SCREWED, least(_IN_THE_SHEET, p.screw_Pnvs), _IN_THE_SHEET)),
    symbol="P_{nf}",
    clause=_SOURCES,
    since=2,
)
lap_Pns = Step(
    Words("Strength of a side-lap fastener"),
    when(d.strength_computed, fx.DECK_Pns(p.LAP, thickness, p.lap_size, p.deck_Fy, p.deck_Fu, p.weld_Fxx)),
    symbol="P_{ns}",
    clause=_SOURCES,
    since=2,
)
correlation = Step(
    Words("Correlation factor"),
    when(d.strength_computed, when(_HILTI_SYSTEM, fx.DECK_CORRELATION(thickness), 1)),
    symbol="c",
    equation=Words("1, except for Hilti's own system"),
    since=2,
)
STEEL_DECK = replace(_UNFASTENED, fasteners={"Pnf": frame_Pnf, "Pns": lap_Pns, "correlation": correlation})
S_fasteners = Step(
    Words("Strength of the fasteners"),
    when(d.strength_computed, STEEL_DECK.fastener_strength()),
    symbol="S_{nf}",
    equation="c min(S_{ni}, S_{nc}, S_{ne})",
    clause="AISI S310 D1",
)
S_buckling = Step(
    Words("Buckling strength"),
    when(d.strength_computed, STEEL_DECK.buckling_strength()),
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
    when(d.strength_computed, STEEL_DECK.resistance(), selected(d.deck_Sr)),
    symbol="S_r",
    member=d.deck_Sr,
    equation=_OR_MAKERS.format(notation("min(φ S_{nf}, 0.75 S_{nb})")),
    clause="T&R §2.3",
)
limit_state = Step(
    Words("Governing limit state"),
    when(d.strength_computed, worded(STEEL_DECK.limit_state(), *s310.LIMIT_STATES), MAKERS),
    lines=2,
)
_STIFFNESS_COMPUTED = d.computed & ~d.deck_G_prime.given
frame_slip = Step(
    Words("Flexibility of a frame fastener"),
    when(_STIFFNESS_COMPUTED, fx.DECK_FRAME_SLIP(p.FRAME, thickness)),
    symbol="s_f",
    clause="SDI",
    decimals=4,
    since=2,
)
lap_slip = Step(
    Words("Flexibility of a side-lap fastener"),
    when(_STIFFNESS_COMPUTED, fx.DECK_LAP_SLIP(p.LAP, thickness, p.lap_size)),
    symbol="s_s",
    clause="SDI",
    decimals=4,
    since=2,
)
G_zone = Step(
    Words("Shear stiffness"),
    when(
        _STIFFNESS_COMPUTED,
        STEEL_DECK.stiffness(Sf=frame_slip, Ss=lap_slip),
        selected(d.deck_G_prime),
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
start = ROOF_ZONES.start
inset_x, inset_y = ROOF_ZONES.insets(b.plan_L, b.plan_B, symbols=("L", "B"))
inset_x.only = inset_y.only = "plain"
INNER_ZONES = ROOF_ZONES.inner(G_zone)
G_roof = ROOF_ZONES.roof_stiffness(G_zone)
deck_names = Step(
    Words("Deck, from the walls inward"),
    listed(*deck_name.each(ZONE)),
    equation=Words("thickness, pattern, side-lap spacing"),
    lines=2,
    brief=True,
)

SECTIONS = declared(globals())

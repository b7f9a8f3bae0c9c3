"""The profile and the resistance factors that every zone of the deck shares."""

from xl_diaphragm.base.language import Words
from xl_diaphragm.catalogue.deck_symbols import SHEETS
from xl_diaphragm.codes.s310 import fasteners, profiles
from xl_diaphragm.design.declare.expressions import Expression, any_of, fx, nearest_whole, when, worded
from xl_diaphragm.design.declare.rows import Need, Omission, Rule, Step
from xl_diaphragm.design.declare.sections import Section, declared
from xl_diaphragm.design.nbcc.fields import building as b
from xl_diaphragm.design.nbcc.fields import deck as d
from xl_diaphragm.design.nbcc.fields import deck_product as p
from xl_diaphragm.design.nbcc.layout import DECK, ZONE
from xl_diaphragm.design.shared.inputs import or_entered, outside

_COMPUTED = any_of(*d.computed.each(ZONE))
_FACTORED = any_of(*d.strength_computed.each(ZONE), d.deck_table_phi.given)


def _size(name: str) -> Step:
    field = p.SIZES[name]
    named = field.otherwise(fx.DECK_PROFILE_SIZE(p.deck_profile, name))
    return Step(
        field.title,
        named,
        symbol=field.symbol,
        equation=Words("the profile's, or as entered"),
    )


def _named(title: str, fastener: Expression, options: tuple[Words, ...]) -> Step:
    return Step(title, when(_COMPUTED | p.frame_fastener.given, worded(fastener, *options)))


IN_USE = Section(Words("Profile and fasteners in use"), sheet=DECK, since=2)
flute_depth, panel_cover, flute_pitch, flute_top, flute_bottom = map(_size, p.SIZES)
PROFILE = dict(zip(p.SIZES, (flute_depth, panel_cover, flute_pitch, flute_top, flute_bottom), strict=True))
frame_fastener_used = _named(p.frame_fastener.title, p.FRAME, fasteners.FRAME_FASTENERS)
lap_fastener_used = _named(p.lap_fastener.title, p.LAP, fasteners.SIDE_LAP_FASTENERS)
_PHI, _PHI_WIND = (fx.DECK_PHI_NBCC(p.FRAME, p.LAP, b.EDITION, load) for load in ("earthquake", "wind"))
_BY_FASTENER = or_entered(Words("by fastener and edition"))
phi_deck = Step(
    Words("Resistance factor, earthquake"),
    when(_FACTORED, d.fastener_phi.otherwise(_PHI)),
    symbol="φ",
    equation=_BY_FASTENER,
    clause="CSA S136; Hilti",
    decimals=2,
)
phi_deck_wind = Step(
    Words("Resistance factor, wind"),
    when(_FACTORED | p.frame_fastener.given, p.fastener_phi_wind.otherwise(_PHI_WIND)),
    symbol="φ_W",
    equation=_BY_FASTENER,
    clause="CSA S136; Hilti",
    decimals=2,
)

_FLUTES = panel_cover / flute_pitch
shape = [
    Rule(p.deck_depth, ~outside(flute_depth, profiles.SHALLOWEST, profiles.DEEPEST), profiles.DEPTHS),
    Rule(p.deck_cover, ~outside(panel_cover, profiles.NARROWEST, profiles.WIDEST_COVER), profiles.COVERS),
    Rule(
        p.deck_pitch,
        ~outside(nearest_whole(_FLUTES), profiles.FEWEST_FLUTES, profiles.MOST_FLUTES)
        & (abs(_FLUTES - nearest_whole(_FLUTES)) <= profiles.FLUTE_TOLERANCE),
        profiles.PITCHES,
    ),
    Rule(p.deck_top_flat, flute_top + flute_bottom <= flute_pitch * (1 + 1e-9), profiles.FLATS),
    Rule(
        d.deck_pattern,
        ~d.computed | ~d.deck_pattern.given | fx.DECK_PATTERN_FITS(d.deck_pattern, panel_cover, flute_pitch),
        profiles.FITS,
    ),
    Rule(
        p.frame_fastener,
        p.frame_fastener.given | d.fastener_phi.given | ~d.deck_table_phi.given,
        Words("given with deck_table_phi, since it sets φ"),
    ),
    p.within(d.deck_t, SHEETS, p.frame_fastener.given),
]

FASTENERS = Words("deck fasteners")
_TOO_HIGH = Words("{}: it is above the code's for these fasteners, so clear it")
phi_too_high = [
    Need(_FACTORED & field.given & (field > own + 1e-9), FASTENERS, _TOO_HIGH.format(field.title), [field])
    for field, own in ((d.fastener_phi, _PHI), (p.fastener_phi_wind, _PHI_WIND))
]
beyond_Hilti = Need(
    _COMPUTED & p.HILTI_PINS & p.joist_t.given & outside(p.joist_t, 0.0047, 0.0096),
    FASTENERS,
    Words(
        "The figures for Hilti pins need 4.8 to 9.5 mm (3/16 to 3/8 in.) of steel under the deck: use the maker's table"
    ),
    [d.deck_table],
)
# Our own bound, not a code's limit.
thin_support = Need(
    _COMPUTED & p.WELDED & p.joist_t.given & (p.joist_t < 0.003),
    FASTENERS,
    Words("A weld's strength here needs 3 mm (1/8 in.) of steel under the deck: use the maker's table"),
    [d.deck_table],
)
other_profile = Omission(
    _COMPUTED & ~p.IS_WIDE_RIB,
    Words("the deck profile's figures (unconfirmed)"),
)
later_phi = Need(
    _FACTORED & b.EDITION.is_(2020) & ~d.fastener_phi.given & p.BRITTLE,
    FASTENERS,
    Words("Give the resistance factor of a welded or punched deck: under NBC 2020 it may be 0.40, and not 0.50"),
    [d.fastener_phi],
)
screw_itself = Omission(
    _COMPUTED & p.SCREWED & ~p.screw_Pnvs.given,
    Words("the deck screws' own strength"),
)

SECTIONS = declared(globals())

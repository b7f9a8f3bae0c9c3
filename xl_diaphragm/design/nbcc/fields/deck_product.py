"""The deck's profile, its fasteners and its steel, which are the same in every zone."""

from xl_diaphragm.base import units as u
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.scalars import Choice
from xl_diaphragm.catalogue import deck_symbols as symbols
from xl_diaphragm.catalogue.deck_shapes import PROFILE_ALIASES
from xl_diaphragm.catalogue.deck_uplift import EXPONENT
from xl_diaphragm.codes.s310 import fasteners
from xl_diaphragm.codes.s310.profiles import PROFILES
from xl_diaphragm.design.declare.expressions import Expression, any_of
from xl_diaphragm.design.declare.rows import Field, Note, Rule, Section, declared
from xl_diaphragm.design.declare.shared import given_with, size
from xl_diaphragm.design.nbcc.layout import DECK

OTHER = Words("other", "autre")


def _optional(title: str, dimension: u.Dimension, symbol: str, hint: str, usual: tuple[float, float]) -> Field:
    """Its cell is delivered blank, so that a change of units leaves no figure behind in the wrong one."""
    return Field(title, size(dimension), default=None, symbol=symbol, hint=hint, usual=usual)


def _blank(english: str, french: str) -> Words:
    return Words(f"blank: {english}", f"vide : {french}")


def _size(title: str, symbol: str, usual: tuple[float, float]) -> Field:
    return _optional(title, u.SECTION, symbol, _blank("the profile's", "selon le profil"), usual)


PROFILE = Section(Words("Profile", "Profil"), sheet=DECK, since=2)
deck_profile = Field(
    Words("Profile: depth by cover width, mm", "Profil : hauteur sur largeur utile, mm"),
    Choice("", (*PROFILES, OTHER), PROFILE_ALIASES),
    default="38x914",
    hint=Words("76x610 has 4 flutes; N has 3", "76x610 : 4 cannelures ; N : 3"),
)
deck_depth = _size(Words("Depth of the profile", "Hauteur du profil"), "D_d", (14, 115))
deck_cover = _size(Words("Cover width of a panel", "Largeur utile d'une feuille"), "w", (400, 1100))
deck_pitch = _size(Words("Pitch of the flutes", "Pas des cannelures"), "d", (60, 410))
deck_top_flat = _size(Words("Top flat", "Semelle supérieure"), "f", (15, 250))
deck_bottom_flat = _size(Words("Bottom flat", "Semelle inférieure"), "2e", (12, 160))
SIZES = {
    "depth": deck_depth,
    "cover": deck_cover,
    "pitch": deck_pitch,
    "top_flat": deck_top_flat,
    "bottom_flat": deck_bottom_flat,
}
IS_WIDE_RIB = deck_profile.is_("38x914") & ~any_of(*(each.given for each in SIZES.values()))
every_size = [
    Rule(
        each,
        each.given | ~deck_profile.is_(OTHER),
        Words("given when deck_profile is other", "à donner quand deck_profile vaut autre"),
    )
    for each in SIZES.values()
]

FASTENERS = Section(Words("Fasteners", "Attaches"), sheet=DECK, since=2)
frame_fastener = Field(
    Words("Frame fastener", "Attache à la charpente"),
    symbols.FRAME_FASTENER,
    default=None,
    hint=_blank("Hilti X-HSN 24 pin", "clou Hilti X-HSN 24"),
)
lap_fastener = Field(
    Words("Side-lap fastener", "Attache de couture"),
    symbols.SIDE_LAP_FASTENER,
    default=None,
    hint=_blank("Hilti's, with Hilti pins", "celle de Hilti, avec ses clous"),
)
frame_diameter = _optional(
    Words("Diameter of a frame screw or weld", "Diamètre de la vis ou de la soudure à la charpente"),
    u.SECTION,
    "d_f",
    _blank("No. 12 screw; 19 mm (¾ in.) weld", "vis nº 12 ; soudure de 19 mm (¾ po)"),
    (4, 26),
)
lap_size = _optional(
    Words(
        "Diameter of a side-lap screw or weld, or length of a seam weld",
        "Diamètre de l'attache de couture, ou longueur de la soudure de joint",
    ),
    u.SECTION,
    "d_s",
    _blank(
        "No. 10 screw; 19 mm (¾ in.) weld; 38 mm (1½ in.) seam",
        "vis nº 10 ; soudure de 19 mm (¾ po) ; joint de 38 mm (1½ po)",
    ),
    (4, 64),
)
_WELD_SIZE = Words("19 mm (¾ in.)", "19 mm (¾ po)")
USUAL_FRAME_SIZES = {fasteners.SCREW: Words("No. 12", "nº 12"), fasteners.WELD: _WELD_SIZE}
USUAL_LAP_SIZES = {
    fasteners.SCREW: Words("No. 10", "nº 10"),
    fasteners.WELD: _WELD_SIZE,
    fasteners.SEAM_WELD: Words("38 mm (1½ in.)", "38 mm (1½ po)"),
}
fastener_head = _optional(
    Words("Head or washer of a frame fastener (unconfirmed)", "Tête ou rondelle de l'attache (non confirmée)"),
    u.SECTION,
    "d_w",
    _blank(
        "7.9 mm (5/16 in.) on a screw; 12 mm (0.47 in.) on a pin",
        "7,9 mm (5/16 po) pour une vis ; 12 mm (0,47 po) pour un clou",
    ),
    (7.9, 25),
)
deck_Fy = _optional(
    Words("Yield strength of the deck", "Limite élastique du tablier"),
    u.STRESS,
    "F_y",
    _blank("230 MPa (33 ksi)", "230 MPa (33 ksi)"),
    (220, 560),
)
deck_Fu = _optional(
    Words("Tensile strength of the deck", "Résistance à la traction du tablier"),
    u.STRESS,
    "F_u",
    _blank("310 MPa (45 ksi)", "310 MPa (45 ksi)"),
    (300, 570),
)
weld_Fxx = _optional(
    Words("Strength of the electrode", "Résistance de l'électrode"),
    u.STRESS,
    "F_{xx}",
    _blank("410 MPa (60 ksi)", "410 MPa (60 ksi)"),
    (400, 560),
)
joist_t = _optional(
    Words("Thickness of the steel under the deck", "Épaisseur de l'acier sous le tablier"),
    u.SECTION,
    "t_2",
    _blank("4.8 mm (3/16 in.)", "4,8 mm (3/16 po)"),
    (1.2, 25),
)
joist_Fu = _optional(
    Words("Tensile strength of the steel under the deck", "Résistance à la traction de l'acier sous le tablier"),
    u.STRESS,
    "F_{u2}",
    _blank("400 MPa (58 ksi)", "400 MPa (58 ksi)"),
    (300, 620),
)
_MAKERS = Words("nominal, from its maker", "nominale, du fabricant")
screw_Pnvs = _optional(
    Words("Shear strength of a frame screw itself", "Résistance propre de la vis en cisaillement"),
    u.FORCE,
    "P_{nvs}",
    _MAKERS,
    (4, 16),
)
screw_Pnts = _optional(
    Words("Tensile strength of a frame screw itself", "Résistance propre de la vis en traction"),
    u.FORCE,
    "P_{nts}",
    _MAKERS,
    (5, 22),
)
pin_exponent = Field(
    Words("Exponent on a pin's shear and uplift (unconfirmed)", "Exposant de l'interaction des clous (non confirmé)"),
    EXPONENT,
    default=1.0,
    symbol="n",
    hint=Words("1 is cautious; ask the maker", "1 est prudent ; voir le fabricant"),
    usual=(1, 1.67),
)
fastener_phi_wind = Field(
    Words("Resistance factor of the fasteners in wind", "Coefficient de tenue des attaches au vent"),
    size(at_most=1),
    default=None,
    symbol="φ_W",
    hint=_blank("by fastener and edition", "selon l'attache et l'édition"),
    usual=(0.4, 0.8),
)
sourced = Note(
    Words(
        "Hilti's figures are for its pins in steel 4.8 to 9.5 mm thick, with its side-lap screws. At 0.91 mm they are "
        "published; at the other thicknesses they are unconfirmed, and c is fitted to Hilti's Canadian table for 36/7 "
        "and 36/9. Screws and spot welds follow AISI S100. Their flexibilities, other pins, seam welds, button punches "
        "and the flutes of 76 mm deck are unconfirmed. Confirm Sr and G' with the maker.",
        "Les valeurs de Hilti valent pour ses clous dans un acier de 4,8 à 9,5 mm, avec ses vis de couture. À 0,91 mm, "
        "elles sont publiées ; aux autres épaisseurs, elles sont non confirmées et c est calé sur la table canadienne "
        "de Hilti pour 36/7 et 36/9. Vis et soudures par points suivent AISI S100. Leur flexibilité, les autres clous, "
        "les soudures de joint, le sertissage et les cannelures du tablier de 76 mm sont non confirmés. Confirmez Sr "
        "et G' auprès du fabricant.",
    )
)

# Plain text, since a French sheet would translate Words, and its formulas compare the English.
FRAME = frame_fastener.otherwise(str(fasteners.HILTI_PIN))
LAP = lap_fastener.otherwise(str(fasteners.HILTI_SCREW))
HILTI_PINS = ~frame_fastener.given | frame_fastener.is_(fasteners.HILTI_PIN)
HILTI_LAPS = ~lap_fastener.given | lap_fastener.is_(fasteners.HILTI_SCREW)
SCREWED, WELDED = frame_fastener.is_(fasteners.SCREW), frame_fastener.is_(fasteners.WELD)
BRITTLE = WELDED | lap_fastener.is_(fasteners.WELD, fasteners.SEAM_WELD, fasteners.BUTTON_PUNCH)
PINNED = ~frame_fastener.is_(fasteners.SCREW, fasteners.WELD)


def within(field: Field, bounds: symbols.Bounds, applies: Expression | None = None) -> Rule:
    holds = ~field.given | ((field >= bounds.low) & (field <= bounds.high))
    return Rule(field, holds if applies is None else ~applies | holds, bounds.allowed)


rules = [
    Rule(
        lap_fastener,
        lap_fastener.given | HILTI_PINS,
        Words("given unless the frame fasteners are Hilti pins", "à donner, sauf avec des clous Hilti"),
    ),
    within(frame_diameter, symbols.SCREWS, SCREWED),
    within(frame_diameter, symbols.WELDS, WELDED),
    within(lap_size, symbols.SCREWS, lap_fastener.is_(fasteners.SCREW)),
    within(lap_size, symbols.WELDS, lap_fastener.is_(fasteners.WELD)),
    within(lap_size, symbols.SEAMS, lap_fastener.is_(fasteners.SEAM_WELD)),
    within(fastener_head, symbols.HEADS),
    within(joist_t, symbols.SUPPORTS),
    *(within(stress, symbols.STRESSES) for stress in (deck_Fy, deck_Fu, weld_Fxx, joist_Fu)),
    Rule(deck_Fy, ~deck_Fy.given | (deck_Fy <= deck_Fu.otherwise(fasteners.DECK_FU)), symbols.BELOW_FU),
    Rule(
        deck_Fy,
        ~(WELDED | lap_fastener.is_(fasteners.SEAM_WELD))
        | (deck_Fu.otherwise(fasteners.DECK_FU) <= symbols.MOST_HARDENING * deck_Fy.otherwise(fasteners.DECK_FY)),
        symbols.NEAR_FU,
    ),
    Rule(joist_t, ~PINNED | ~joist_t.given | (joist_t >= fasteners.THINNEST_PINNED), fasteners.PINNABLE),
    Rule(screw_Pnts, screw_Pnts.given | ~screw_Pnvs.given, given_with("screw_Pnvs")),
    Rule(screw_Pnvs, screw_Pnvs.given | ~screw_Pnts.given, given_with("screw_Pnts")),
]

SECTIONS = declared(globals())

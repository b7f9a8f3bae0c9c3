"""Rigid or flexible under five codes, and the limits on span and proportions."""

from typing import Annotated

from xl_diaphragm.base import units as u
from xl_diaphragm.base.errors import BadArgument
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.scalars import Choice, Flag, Number
from xl_diaphragm.catalogue import symbols as s
from xl_diaphragm.catalogue.core.function import Grade
from xl_diaphragm.catalogue.core.registry import udf
from xl_diaphragm.catalogue.core.results import Grid, Value
from xl_diaphragm.codes import classification as rules

CATEGORY = "Classification"
CODES = "Bahar et al. Table 2; ASCE 7-16 12.3.1"
TABLE = "Design manual Table 7-24"
EXAMPLE = (10, 7.6, 74.4, 49.6, 0.05)

Code = Annotated[
    str,
    Choice(
        "Code",
        tuple(rules.CODES),
        {
            "ASCE": "ASCE 7",
            "ASCE7": "ASCE 7",
            "FEMA": "FEMA 356",
            "EC8": "Eurocode 8",
            "Eurocode": "Eurocode 8",
            "NZS": "NZS 1170.5",
        },
    ),
]
Deflection = Annotated[
    float, Number("Largest diaphragm deflection under the same load, relative to the walls", u.DEFLECTION, at_least=0)
]
Drift = Annotated[float, Number("Average drift of the walls that hold the span", u.DEFLECTION, above=0)]
OpeningRatio = Annotated[float, Number("Openings' share of the floor area, 0.15 for 15%", at_least=0, below=1)]
Deck = Annotated[
    str,
    Choice(
        "Diaphragm, for ASCE 7; filled deck is concrete",
        rules.DECKS,
        {
            "autre": "other",
            "bois": "wood",
            "steel": "steel deck",
            "deck": "steel deck",
            "acier": "steel deck",
            "tablier métallique": "steel deck",
            "béton": "concrete",
            "slab": "concrete",
        },
    ),
]
System = Annotated[
    str,
    Choice(
        "Vertical system, for ASCE 7",
        rules.SYSTEMS,
        {
            "autre": "other",
            "wall": "shear walls",
            "walls": "shear walls",
            "murs": "shear walls",
            "braced": "braced frames",
            "contreventements": "braced frames",
            "cadres rigides": "moment frames",
        },
    ),
]
Irregular = Annotated[bool, Flag("TRUE if the building has a horizontal irregularity, for ASCE 7")]
Along = Annotated[float, Number("Summed length of openings along the span, for NZS", u.LENGTH, at_least=0)]
Across = Annotated[float, Number("Summed width of openings across the depth, for NZS", u.LENGTH, at_least=0)]
Category = Annotated[
    str,
    Choice(
        "Flexibility category",
        tuple(rules.TABLE_7_24),
        {"souple": "flexible", "semirigid": "stiff", "semi-rigid": "stiff", "semi-rigide": "stiff", "rigide": "rigid"},
    ),
]
WallType = Annotated[
    str,
    Choice(
        "Walls that the diaphragm supports",
        ("concrete", "masonry", "other"),
        {"béton": "concrete", "maçonnerie": "masonry", "autre": "other"},
    ),
]


def _floor(
    delta_w: float,
    delta_d: float,
    L: float,
    B: float,
    opening_ratio: float,
    deck: str,
    system: str,
    irregular: bool,
    opening_length: float,
    opening_width: float,
) -> rules.FloorTraits:
    if opening_length > L:
        raise BadArgument("opening_length", opening_length, Words("at most the span L"))
    if opening_width > B:
        raise BadArgument("opening_width", opening_width, Words("at most the depth B"))
    return rules.FloorTraits(
        ratio=delta_d / delta_w,
        aspect=L / B,
        openings=opening_ratio,
        along=opening_length / L,
        across=opening_width / B,
        deck=deck,
        system=system,
        irregular=irregular,
    )


@udf(CATEGORY, Grid("Five rows of code, class and reason"), source=CODES, grade=Grade.SECONDARY, example=EXAMPLE)
def DIAPH_CLASSIFY(
    delta_w: Drift,
    delta_d: Deflection,
    L: s.Span,
    B: s.Depth,
    opening_ratio: OpeningRatio = 0.0,
    deck: Deck = "other",
    system: System = "other",
    irregular: Irregular = False,
    opening_length: Along = 0.0,
    opening_width: Across = 0.0,
    units: s.Units = "SI",
) -> list[tuple[str, str, str]]:
    """The diaphragm's class under ASCE 7, FEMA 356, Eurocode 8, NZS 1170.5 and RPA, each with its reason.

    The classes are flexible, semirigid (ASCE 7), stiff (FEMA 356), not rigid and rigid. Eurocode 8, NZS 1170.5 and RPA
    are as Bahar et al. summarise them. Their ASCE 7 row, rigid up to twice the drift, is corrected.
    """
    floor = _floor(delta_w, delta_d, L, B, opening_ratio, deck, system, irregular, opening_length, opening_width)
    return [(code, *classify(floor)) for code, classify in rules.CODES.items()]


@udf(
    CATEGORY,
    Value("flexible, semirigid, stiff, not rigid or rigid"),
    source=CODES,
    grade=Grade.SECONDARY,
    example=("FEMA 356", *EXAMPLE),
)
def DIAPH_CLASS(
    code: Code,
    delta_w: Drift,
    delta_d: Deflection,
    L: s.Span,
    B: s.Depth,
    opening_ratio: OpeningRatio = 0.0,
    deck: Deck = "other",
    system: System = "other",
    irregular: Irregular = False,
    opening_length: Along = 0.0,
    opening_width: Across = 0.0,
    units: s.Units = "SI",
) -> str:
    """The diaphragm's class under one code. DIAPH_CLASSIFY gives the reason."""
    floor = _floor(delta_w, delta_d, L, B, opening_ratio, deck, system, irregular, opening_length, opening_width)
    return rules.CODES[code](floor).category


@udf(CATEGORY, Value("Allowable span", u.LENGTH), source=TABLE, grade=Grade.CONFIRMED, example=("stiff",))
def DIAPH_MAX_SPAN(category: Category, units: s.Units = "SI") -> float:
    """The longest span that needs no deflection calculation: 100, 200 or 350 ft."""
    return rules.span_limit(category)


@udf(CATEGORY, Value("Allowable span over depth"), source=TABLE, grade=Grade.CONFIRMED, example=("stiff", "masonry"))
def DIAPH_MAX_ASPECT(category: Category, wall_type: WallType) -> float:
    """The largest span-to-depth ratio that needs no deflection calculation."""
    return rules.aspect_limit(category, wall_type != "other")


@udf(
    CATEGORY,
    Value("Utilisation; above 1, a limit is exceeded"),
    source=TABLE,
    grade=Grade.CONFIRMED,
    example=(48, 24, "stiff", "masonry"),
)
def DIAPH_SPAN_CHECK(L: s.Span, B: s.Depth, category: Category, wall_type: WallType, units: s.Units = "SI") -> float:
    """The worse of span and span-to-depth ratio, each over its empirical limit.

    The manual allows the limits to be exceeded where the diaphragm's strength and stiffness are calculated.
    """
    return max(L / rules.span_limit(category), L / B / rules.aspect_limit(category, wall_type != "other"))

"""The arguments that the deck functions share, and the deck that they describe."""

import re
from typing import Annotated, Any, NamedTuple

from xl_diaphragm.base import units as u
from xl_diaphragm.base.cells import pass_error
from xl_diaphragm.base.constants import KSI, MM
from xl_diaphragm.base.errors import BadArgument, WrongKind, must_be, show
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.scalars import Choice, Number, Whole
from xl_diaphragm.catalogue.core.results import Value
from xl_diaphragm.codes.s310 import data, fasteners
from xl_diaphragm.codes.s310 import diaphragm as s310
from xl_diaphragm.codes.s310.profiles import WIDE_RIB, DeckProfile, checked

CATEGORY = "Steel deck"
EXAMPLE = (0.91, "36/7", 300, 1.8)
FACTORED = (*EXAMPLE, 0.6, 0.75)
FASTENER_FLEXIBILITY = u.Dimension(
    u.Unit("mm/kN", MM), u.Unit("in/kip", 1 / u.STIFFNESS.us.factor), u.Powers(force=-1, length=1)
)

Thickness = Annotated[float, Number("Steel thickness of the 22, 20, 18 or 16 gauge deck", u.SECTION, above=0)]


class PatternChoice(Choice):
    """Gives "36/7" where the panel's width is stated, in in. or mm, and otherwise the count alone, "7"."""

    def read(self, name: str, value: Any, system: str) -> str:
        pass_error(name, value)
        typed = re.fullmatch(r"(?:(\d{1,4}) ?/ ?)?(\d{1,2})", value.strip() if isinstance(value, str) else show(value))
        if typed:
            width, count = int(typed[1] or 0), int(typed[2])
            if typed[1] and f"{width}/{count}" in data.PATTERN_ALIASES:
                return data.PATTERN_ALIASES[f"{width}/{count}"]
            inches = round(width / 25.4) if width >= 300 else width
            if 2 <= count <= 13 and (not typed[1] or 12 <= inches <= 49):
                return f"{inches}/{count}" if typed[1] else str(count)
        raise WrongKind(must_be(name, value, self.allowed))

    def spelt(self, value: Any, language: str) -> Any:
        """A spreadsheet would make a date of 36/7."""
        option = self.read("", value, "SI")
        count = option.removeprefix("36/")
        return int(count) if count.isdigit() else option

    @property
    def allowed(self) -> str:
        return Words("the number of fasteners across a panel, such as 7, or a name such as 36/7 or 24/5")


PATTERN = PatternChoice("Frame fastener pattern", tuple(data.PATTERNS))
Pattern = Annotated[str, PATTERN]
Spacing = Annotated[float, Number("Spacing of the side-lap fasteners", u.SECTION, above=0)]
JoistSpacing = Annotated[float, Number("Joist spacing", u.LENGTH, above=0)]
Spans = Annotated[int, Whole("Joist spaces covered by one panel", at_least=1, at_most=12)]
_RECALLED = "unconfirmed except at 20 gauge"
FrameStrength = Annotated[
    float, Number(f"Strength of a frame fastener; blank for Hilti X-HSN 24, {_RECALLED}", u.FORCE, above=0)
]
LapStrength = Annotated[
    float, Number(f"Strength of a side-lap fastener; blank for Hilti's, {_RECALLED}", u.FORCE, above=0)
]
FrameSlip = Annotated[
    float, Number("Flexibility of a frame fastener; blank for Hilti's", FASTENER_FLEXIBILITY, above=0)
]
LapSlip = Annotated[
    float, Number("Flexibility of a side-lap fastener; blank for Hilti's", FASTENER_FLEXIBILITY, above=0)
]
Correlation = Annotated[
    float,
    Number(
        "Maker's test factor; blank for Hilti's (fitted except at 20 gauge), or 1 once Pnf or a profile is given",
        above=0,
        at_most=1.5,
    ),
]
EdgeSpacing = Annotated[
    float,
    Number("Spacing of frame fasteners along the roof's edge; blank for that of the side laps", u.SECTION, above=0),
]
Phi = Annotated[float, Number("Resistance factor for the fasteners, or 1/Ω; see DECK_PHI", above=0, at_most=1)]
PhiBuckling = Annotated[float, Number("Resistance factor for buckling, or 1/Ω; see DECK_PHI", above=0, at_most=1)]
Edition = Annotated[str, Choice("Source of the warping constant", data.EDITIONS)]
SupportFactor = Annotated[
    float, Number("Support factor on warping; blank for 0.9 with three spans", above=0, at_most=1)
]
_OR_WIDE_RIB = Words("; give all five sizes, or none for wide-rib deck")
Depth = Annotated[float, Number(f"Depth of the profile{_OR_WIDE_RIB}", u.SECTION, above=0)]
Cover = Annotated[float, Number("Width that a panel covers", u.SECTION, above=0)]
Pitch = Annotated[float, Number("Pitch of the flutes", u.SECTION, above=0)]
TopFlat = Annotated[float, Number("Width of a flute's top flat", u.SECTION, above=0)]
BottomFlat = Annotated[float, Number("Width of a flute's bottom flat", u.SECTION, above=0)]


def profile_from(*sizes: float | None) -> DeckProfile:
    """From its five sizes, m, in the order of DeckProfile. With none it is wide-rib deck."""
    given = {name: size for name, size in zip(DeckProfile._fields, sizes, strict=True) if size is not None}
    if not given:
        return WIDE_RIB
    if missing := [name for name in DeckProfile._fields if name not in given]:
        raise WrongKind(Words("{} is blank{}").format(missing[0], _OR_WIDE_RIB))
    profile = DeckProfile(**given)
    return WIDE_RIB if profile.is_wide_rib else checked(profile)


def deck_from(
    t: float,
    pattern: str,
    spacing: float,
    Lv: float,
    spans: int,
    edge_spacing: float | None = None,
    edition: str = "S310",
    gamma_c: float | None = None,
    correlation: float | None = None,
    profile: DeckProfile = WIDE_RIB,
    **own: float | None,
) -> s310.Deck:
    """`own` holds the fastener figures that the calling function takes. Hilti's figures must not mix with others."""
    fasteners = data.gauge_of(t).hilti
    given = {name: value for name, value in own.items() if value is not None}
    if given:
        if missing := [name for name in own if name not in given]:
            raise WrongKind(
                Words("{} is blank; give all of {}, or none for the Hilti fasteners").format(missing[0], ", ".join(own))
            )
        fasteners = fasteners._replace(correlation=1.0, **given)
    if profile is not WIDE_RIB:  # Hilti's factor comes from tests on wide-rib deck
        fasteners = fasteners._replace(correlation=1.0)
    if correlation is not None:
        fasteners = fasteners._replace(correlation=correlation)
    return s310.Deck(
        t=t,
        pattern=pattern,
        spacing=spacing,
        Lv=Lv,
        spans=spans,
        fasteners=fasteners,
        edge_spacing=edge_spacing,
        edition=edition,
        gamma_c=gamma_c,
        profile=profile,
    )


def strength(help: str) -> Value:
    return Value(help, u.UNIT_SHEAR)


FRAME_FASTENER = Choice("Frame fastener", fasteners.FRAME_FASTENERS, {"X-HSN 24": "Hilti pin", "arc spot weld": "weld"})
SIDE_LAP_FASTENER = Choice(
    "Side-lap fastener", fasteners.SIDE_LAP_FASTENERS, {"punch": "button punch", "poinçonnage": "button punch"}
)
LOAD = Choice("Load", data.LOADS, {"seismic": "earthquake", "séisme": "earthquake", "vent": "wind", "autre": "other"})
FrameFastener = Annotated[str, FRAME_FASTENER]
LapFastener = Annotated[str, SIDE_LAP_FASTENER]
SheetThickness = Annotated[float, Number("Steel thickness of the deck", u.SECTION, above=0)]
Diameter = Annotated[
    float, Number("Diameter of a screw or a weld; blank for a No. 12 screw or a 19 mm weld", u.SECTION, above=0)
]
Head = Annotated[
    float, Number("Diameter of the head or washer; blank for 7.9 mm on a screw, 12 mm on a pin", u.SECTION, above=0)
]
DeckYield = Annotated[float, Number("Yield strength of the deck", u.STRESS, above=0)]
DeckTensile = Annotated[float, Number("Tensile strength of the deck", u.STRESS, above=0)]
Electrode = Annotated[float, Number("Strength of the electrode", u.STRESS, above=0)]
SupportThickness = Annotated[float, Number("Thickness of the supporting steel", u.SECTION, above=0)]
SupportTensile = Annotated[float, Number("Tensile strength of the supporting steel", u.STRESS, above=0)]
ScrewShear = Annotated[float, Number("Maker's nominal shear strength of the screw itself", u.FORCE, above=0)]
ScrewTension = Annotated[float, Number("Maker's nominal tensile strength of the screw itself", u.FORCE, above=0)]


class Bounds(NamedTuple):
    """Outside these a figure is in another unit, or beyond the equations. kN and m."""

    low: float
    high: float
    allowed: Words

    def check(self, **values: float | None) -> None:
        for name, value in values.items():
            if value is not None and not self.low <= value <= self.high:
                raise BadArgument(name, value, self.allowed)


def _sizes(low: float, high: float) -> Bounds:
    text = Words("from {:g} to {:g} mm ({:.3g} to {:.3g} in.)")
    allowed = text.format(low, high, low / 25.4, high / 25.4)
    return Bounds(low=low * MM * 0.995, high=high * MM * 1.005, allowed=allowed)


SHEETS, SUPPORTS, HEADS = _sizes(0.35, 3.8), _sizes(0.7, 50.0), _sizes(7.9, 40.0)
SCREWS, WELDS, SEAMS = _sizes(2.1, 6.4), _sizes(9.5, 32.0), _sizes(25.0, 64.0)
STRESSES = Bounds(
    low=20 * KSI,
    high=120 * KSI,
    allowed=Words("from 140 to 825 MPa (20 to 120 ksi)"),
)


def check_size(fastener: str, **size: float | None) -> None:
    """Of a screw or a weld, m."""
    if bounds := {"screw": SCREWS, "weld": WELDS, "seam weld": SEAMS}.get(fastener):
        bounds.check(**size)


def sheets(
    t: float, Fu: float, t_support: float, Fu_support: float
) -> tuple[fasteners.SteelSheet, fasteners.SteelSheet]:
    """The deck and its support, from thicknesses, m, and tensile strengths, kPa."""
    SHEETS.check(t=t)
    SUPPORTS.check(t_support=t_support)
    STRESSES.check(Fu=Fu, Fu_support=Fu_support)
    return fasteners.SteelSheet(t=t, Fu=Fu), fasteners.SteelSheet(t=t_support, Fu=Fu_support)


BELOW_FU = Words("at most the deck's tensile strength")
# Our own bound. A weld's strength grows with Fu/Fy, so a high Fu beside the default Fy would overstate it.
MOST_HARDENING = 1.5
NEAR_FU = Words("that of the same steel as Fu, and so at least two thirds of it, in a welded deck")


def check_yield(Fy: float, Fu: float, uses_ratio: bool) -> None:
    """`uses_ratio` is whether the fastener's strength depends on Fu/Fy."""
    if Fy > Fu:
        raise BadArgument("Fy", Fy, BELOW_FU)
    if uses_ratio and Fu > MOST_HARDENING * Fy:
        raise BadArgument("Fy", Fy, NEAR_FU)

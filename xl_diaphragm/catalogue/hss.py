"""Properties of square, rectangular and round hollow structural sections."""

from dataclasses import dataclass, replace
from typing import Annotated, Any

from xl_diaphragm.base import units as u
from xl_diaphragm.base.cells import is_word
from xl_diaphragm.base.errors import WrongKind
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.scalars import Kind, Number
from xl_diaphragm.catalogue import nbcc_symbols as n
from xl_diaphragm.catalogue import symbols as s
from xl_diaphragm.catalogue.core.function import Grade
from xl_diaphragm.catalogue.core.registry import udf
from xl_diaphragm.catalogue.core.results import Grid, Value
from xl_diaphragm.mechanics.sections.hss import STANDARD_SECTIONS, HollowSection

CATEGORY = "Braces"
SOURCE = "Geometry at the nominal wall, with corner radii 2t and t"
EXAMPLE = ("HSS114x114x6.4",)
_WIDTH = Number("Outside width", u.SECTION, above=0)


@dataclass(frozen=True, eq=False)
class _NameOrWidth(Kind):
    def read(self, name: str, value: Any, system: str) -> HollowSection | float:
        return (n.HSS if is_word(value) else _WIDTH).read(name, value, system)


Section = Annotated[HollowSection | float, _NameOrWidth(f"{n.HSS.help}; or a square tube's outside width (mm or in)")]
Wall = Annotated[float, Number("Wall thickness, when section is a width", u.SECTION, above=0)]
WallShare = Annotated[float, Number("Design wall over the nominal one, for ASTM A500", at_least=0.8, at_most=1)]


def _section(section: HollowSection | float, t: float | None, share: float) -> HollowSection:
    if isinstance(section, HollowSection):
        if t is not None:
            raise WrongKind(Words("t is given, but section already names its wall; leave t blank, or give a width"))
        return section if share == 1 else replace(section, t=share * section.t)
    if t is None:
        raise WrongKind(Words("t is blank; it is required when section is a width"))
    return HollowSection(h=section, b=section, t=share * t)


@udf(CATEGORY, Value("Area", u.AREA), source=SOURCE, grade=Grade.BY_NUMBERS, example=EXAMPLE)
def HSS_A(section: Section, t: Wall | None = None, units: s.Units = "SI", wall_share: WallShare = 1.0) -> float:
    """Area of an HSS, from its designation or from a square tube's width and wall.

    Two sizes name a round tube, and three a square or rectangular one. A designation whose wall is at most 1 is in
    inches, and a metric one stands for the inch size that rounds to it. The wall is the nominal one, as for ASTM A1085
    and CSA G40.20. For ASTM A500 give wall_share.
    """
    return _section(section, t, wall_share).A


@udf(CATEGORY, Value("Moment of inertia", u.INERTIA), source=SOURCE, grade=Grade.BY_NUMBERS, example=EXAMPLE)
def HSS_I(section: Section, t: Wall | None = None, units: s.Units = "SI", wall_share: WallShare = 1.0) -> float:
    """Moment of inertia of an HSS, about its weak axis if it is rectangular."""
    return _section(section, t, wall_share).I


@udf(CATEGORY, Value("Radius of gyration", u.SECTION), source=SOURCE, grade=Grade.BY_NUMBERS, example=EXAMPLE)
def HSS_r(section: Section, t: Wall | None = None, units: s.Units = "SI", wall_share: WallShare = 1.0) -> float:
    """Least radius of gyration of an HSS."""
    return _section(section, t, wall_share).r


@udf(CATEGORY, Value("b/t, or D/t"), source=SOURCE, grade=Grade.BY_NUMBERS, example=EXAMPLE)
def HSS_BT(section: Section, t: Wall | None = None, units: s.Units = "SI", wall_share: WallShare = 1.0) -> float:
    """Slenderness of an HSS's wall: (b − 4t)/t on its longer side, or D/t if it is round."""
    return _section(section, t, wall_share).wall_ratio


@udf(CATEGORY, Value("TRUE or FALSE"), source="Geometry", grade=Grade.BY_NUMBERS, example=("HSS168x6.4",))
def HSS_IS_ROUND(section: Annotated[HollowSection, n.HSS]) -> bool:
    """Whether a designation names a round tube. Its wall is then limited by BRACE_DT_LIMIT, and not BRACE_BT_LIMIT."""
    return section.is_round


@udf(
    CATEGORY,
    Grid("Metric name, US name, A, r and b/t", (u.NONE, u.NONE, u.AREA, u.SECTION, u.NONE)),
    source=SOURCE,
    grade=Grade.BY_NUMBERS,
    example=(),
)
def HSS_SECTIONS(units: s.Units = "SI") -> list[tuple[Any, ...]]:
    """The square HSS that selection chooses from by default, lightest first. Ask a supplier which are rolled."""
    return [(each.designation(), each.designation("US"), each.A, each.r, each.wall_ratio) for each in STANDARD_SECTIONS]

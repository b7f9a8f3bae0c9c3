"""Arguments that the Canadian families and the building's fields share."""

import re
from dataclasses import dataclass
from typing import Annotated, Any

from xl_diaphragm.base import units as u
from xl_diaphragm.base.errors import WrongKind, show
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.scalars import Choice, Kind, Number, Text, Whole
from xl_diaphragm.catalogue.hazard.kinds import HazardTable
from xl_diaphragm.codes.hazard import SiteHazard
from xl_diaphragm.codes.nbcc.systems import BRACED_FRAMES, SYSTEMS, WORDED
from xl_diaphragm.mechanics.sections.hss import HollowSection, parse_hss


@dataclass(frozen=True, eq=False)
class HssName(Kind):
    """A designation. Gives a HollowSection."""

    def read(self, name: str, value: Any, system: str) -> HollowSection:
        return parse_hss(Text(self.help).read(name, value, system), name)


@dataclass(frozen=True, eq=False)
class HssList(Kind):
    """Designations with semicolons or line ends between them. Gives the sections, lightest first."""

    def read(self, name: str, value: Any, system: str) -> tuple[HollowSection, ...]:
        names = re.split(r"(?i)[;\n]|,(?!\d)|\s(?=[crs]?hs|ts)", Text(self.help).read(name, value, system))
        sections = {parse_hss(each, name) for each in [each for each in names if each.strip()] or [value]}
        # A square tube and a rectangular one may weigh the same.
        return tuple(sorted(sections, key=lambda section: (round(section.A, 12), -section.r)))


@dataclass(frozen=True, eq=False)
class SystemName(Choice):
    """Too many options to list in a line of help."""

    @property
    def allowed(self) -> str:
        return 'a name that NBCC_SYSTEMS lists, such as "MD CBF T/C"'


@dataclass(frozen=True, eq=False)
class EditionYear(Choice):
    def read(self, name: str, value: Any, system: str) -> str | int:
        if show(value).strip('"') == "2025":
            raise WrongKind(Words("{} is 2025, which is not supported; it must be {}").format(name, self.allowed))
        return super().read(name, value, system)


_SFRS_WORDS = {
    "acier": "steel",
    "braced": "steel",
    "contreventement": "steel",
    "walls": "wall",
    "mur": "wall",
    "murs": "wall",
}
SYSTEM_WORDS = {word: name for name in BRACED_FRAMES for word in (name.french, name.replace(" CBF", ""))}
BRACED_FRAME = Choice("Type of X-bracing", tuple(BRACED_FRAMES), SYSTEM_WORDS)

SYSTEM = SystemName("Seismic force resisting system", tuple(dict.fromkeys([*WORDED, *SYSTEMS[2020]])), SYSTEM_WORDS)
EDITION = EditionYear("Edition of the code", (2015, 2020))
SITE_CLASS = Choice("Site class", tuple("ABCDEF"))
INTERPOLATION = Choice("Between periods; log-log is for 2020 only", (Words("linear"), "log"), {"log-log": "log"})
IMPORTANCE_CATEGORY = Choice(
    "Importance category",
    (
        Words("low"),
        Words("normal"),
        Words("high"),
        Words("post-disaster"),
    ),
    {"élevé": "high"},
)
DIRECTION = Choice("Direction of the earthquake", ("NS", Words("EW")), {"N-S": "NS", "E-W": "EW", "E-O": "EW"})
FORCE_METHOD = Choice(
    "Route to the diaphragm's forces: Eq. 8, Mf and Vf, or the larger",
    (Words("modal"), Words("factors"), Words("envelope")),
)
HSS = HssName("Tube, such as HSS114x114x6.4, HSS6x4x1/4 or the round HSS168x6.4")
ECCENTRICITY = Number("Accidental eccentricity, as a share of the span", at_least=0, at_most=0.5)
RDRO_CAP = Number("RdRo that limits capacity-design forces", at_least=1, at_most=1.3)
COLUMN_CURVE = Number("Column curve: 1.34, or 2.24 for Class H", at_least=1.34, at_most=2.24)
BAYS = Whole("X-braced bays in one wall", at_least=1, at_most=100)

PeriodSystem = Annotated[str, Choice("Steel braced or moment frames, or shear walls", ("steel", "wall"), _SFRS_WORDS)]
ShearSystem = Annotated[
    str,
    Choice(
        "Steel braced frames, shear walls, moment frames or other",
        ("steel", "wall", "moment", "other"),
        _SFRS_WORDS | {"cadre rigide": "moment", "autre": "other"},
    ),
]
System = Annotated[str, SYSTEM]
Edition = Annotated[int, EDITION]
CodeSpectrum = Annotated[tuple[SiteHazard, ...], HazardTable("Design spectrum: period (s) against S (g)")]
SiteClass = Annotated[str, SITE_CLASS]
Interpolation = Annotated[str, INTERPOLATION]
Importance = Annotated[str, IMPORTANCE_CATEGORY]
ImportanceFactor = Annotated[float, Number("Importance factor", at_least=0.8, at_most=1.5)]
ComputedPeriod = Annotated[float, Number("Fundamental period from analysis", u.TIME, above=0)]
OverstrengthFactor = Annotated[float, Number("Overstrength-related force modification factor", at_least=1)]
Overstrength = Annotated[float, Number("Actual overstrength: probable resistance over the drift force, Vu/VΔ", above=0)]
Eccentricity = Annotated[float, ECCENTRICITY]
BaseShear = Annotated[float, Number("Design base shear", u.FORCE, at_least=0)]
NotionalLoad = Annotated[float, Number("Notional load", u.FORCE, at_least=0)]
GravityLoad = Annotated[float, Number("Gravity load on the whole roof, ΣCf", u.FORCE, at_least=0)]

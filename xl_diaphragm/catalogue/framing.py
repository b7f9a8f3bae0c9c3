"""Collectors, the beam and columns of a braced bay, and the net section of a brace."""

from dataclasses import replace
from typing import Annotated

from xl_diaphragm.base import units as u
from xl_diaphragm.base.constants import MM
from xl_diaphragm.base.errors import BadArgument
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.scalars import Number
from xl_diaphragm.catalogue import nbcc_symbols as n
from xl_diaphragm.catalogue import symbols as s
from xl_diaphragm.catalogue.core.function import Grade
from xl_diaphragm.catalogue.core.registry import udf
from xl_diaphragm.catalogue.core.results import Value
from xl_diaphragm.catalogue.w_shapes import BEAM_COLUMN, CATEGORY, Compression, MomentShare, Yield
from xl_diaphragm.codes.s16 import beam_columns as s16
from xl_diaphragm.codes.s16.net_section import SlottedEnd
from xl_diaphragm.mechanics.collectors import BracedWall
from xl_diaphragm.mechanics.sections.hss import HollowSection

STATICS, SLOTTED = "Statics of a wall under uniform shear", "CSA S16 12.3.3.4, after Holtz"
WallForce = Annotated[float, Number("Lateral force on the wall", u.FORCE, at_least=0)]
WallLength = Annotated[float, Number("Length of the wall", u.LENGTH, above=0)]
Bays = Annotated[int, n.BAYS]
BayWidth = Annotated[float, Number("Width of one braced bay", u.LENGTH, above=0)]
Start = Annotated[float, Number("From the wall's end to the first bay; blank centres the bays", u.LENGTH, at_least=0)]
Gap = Annotated[float, Number("Clear distance between two bays", u.LENGTH, at_least=0)]
Position = Annotated[float, Number("Distance from the wall's end", u.LENGTH, at_least=0)]
Share = Annotated[
    float,
    Number("The compression brace's share of a bay's force, C/(T + C); 0 in tension only", at_least=0, at_most=0.5),
]
Area = Annotated[float, Number("Gross area of the column", u.AREA, above=0)]
Slenderness = Annotated[float, Number("Slenderness ratio KL/r", above=0, at_most=200)]
Tube = Annotated[HollowSection, n.HSS]
Slot = Annotated[float, Number("Width of the slot", u.SECTION, above=0)]
WeldLength = Annotated[float, Number("Length of each of the four welds", u.SECTION, above=0)]
CoverArea = Annotated[float, Number("Area of both cover plates together", u.AREA, at_least=0)]
CoverThickness = Annotated[float, Number("Thickness of a cover plate", u.SECTION, above=0)]
Credit = Annotated[float, Number("Factor on the tube's own net area, such as Ry/φ", at_least=1, at_most=1.5)]
WallShare = Annotated[float, Number("Design wall over the nominal one", at_least=0.5, at_most=1)]
NeededArea = Annotated[float, Number("Effective net area that is needed", u.AREA, at_least=0)]
_WALL = (1933, 49.6, 2, 6.2)
_ROUNDING = 1 + 1e-5


def _wall(length: float, bays: int, bay_width: float, start: float | None, gap: float) -> BracedWall:
    extent = bays * bay_width + (bays - 1) * gap
    if extent + (start or 0.0) > length * _ROUNDING:
        allowed = Words("small enough for the bays, as placed, to fit the wall")
        raise BadArgument("bay_width", bay_width, allowed)
    start = max(0.0, (length - extent) / 2) if start is None else start
    return BracedWall(length=length, bays=bays, width=bay_width, start=start, gap=gap)


@udf(CATEGORY, Value("Collector force", u.FORCE), source=STATICS, grade=Grade.MECHANICS, example=_WALL)
def COLLECTOR_FORCE(
    F: WallForce,
    length: WallLength,
    bays: Bays,
    bay_width: BayWidth,
    start: Start | None = None,
    gap: Gap = 0.0,
    units: s.Units = "SI",
) -> float:
    """The largest axial force in the collector of a wall with equal braced bays. It acts in tension and in compression.

    BAY_BEAM_FORCE gives the force within the bays, which may be more.
    """
    return _wall(length, bays, bay_width, start, gap).collector_force(F)


@udf(CATEGORY, Value("Axial force", u.FORCE), source=STATICS, grade=Grade.MECHANICS, example=(10, *_WALL))
def COLLECTOR_FORCE_AT(
    x: Position,
    F: WallForce,
    length: WallLength,
    bays: Bays,
    bay_width: BayWidth,
    start: Start | None = None,
    gap: Gap = 0.0,
    units: s.Units = "SI",
) -> float:
    """The collector's force diagram: compression is positive, with F toward greater x. It is straight across a bay."""
    wall = _wall(length, bays, bay_width, start, gap)
    if x > length * _ROUNDING:
        raise BadArgument("x", x, Words("at most the length of the wall"))
    return wall.force_at(F, x)


@udf(CATEGORY, Value("Compression", u.FORCE), source=STATICS, grade=Grade.MECHANICS, example=(*_WALL, 0.25))
def BAY_BEAM_FORCE(
    F: WallForce,
    length: WallLength,
    bays: Bays,
    bay_width: BayWidth,
    share: Share,
    start: Start | None = None,
    gap: Gap = 0.0,
    units: s.Units = "SI",
) -> float:
    """The largest compression in the beam of an X-braced bay, with the wall's force either way."""
    return _wall(length, bays, bay_width, start, gap).beam_force(F, share)


@udf(CATEGORY, Value("Utilisation"), source=BEAM_COLUMN, grade=Grade.UNCONFIRMED, example=(7000, 110, 345, 600))
def BAY_COLUMN_BY_AREA(
    A: Area,
    KLr: Slenderness,
    Fy: Yield,
    Cf: Compression,
    share: MomentShare = s16.COLUMN_MOMENT_SHARE,
    units: s.Units = "SI",
) -> float:
    """A braced bay's column of any shape, such as an HSS: Cf/Cr + U1 share/0.9, where share is the added
    moment over Z Fy. The column must be of Class 1 or 2, and not liable to lateral-torsional buckling. The default
    of share is unconfirmed."""
    return s16.any_column_utilisation(A, KLr, Fy, Cf, share)


@udf("Braces", Value("Outside width", u.SECTION), source="Geometry", grade=Grade.BY_NUMBERS, example=("HSS4x4x1/4",))
def HSS_WIDTH(section: Tube, units: s.Units = "SI") -> float:
    """Outside width of an HSS: its longer side, or its diameter."""
    return section.h


def _end(
    section: HollowSection, slot: float, weld_length: float, cover_t: float, credit: float, wall: float
) -> SlottedEnd:
    if slot >= section.h - 2 * section.t:
        raise BadArgument("slot", slot, Words("less than the tube's inside width"))
    tube = replace(section, t=wall * section.t)
    return SlottedEnd(tube=tube, slot=slot, weld_length=weld_length, cover_t=cover_t, credit=credit)


@udf(
    "Braces", Value("Ane", u.AREA), source=SLOTTED, grade=Grade.SECONDARY, example=("HSS127x127x13", 20, 100, 1200, 10)
)
def BRACE_Ane(
    section: Tube,
    slot: Slot,
    weld_length: WeldLength,
    cover_area: CoverArea = 0.0,
    cover_t: CoverThickness = 10 * MM,
    credit: Credit = 1.0,
    wall: WallShare = 1.0,
    units: s.Units = "SI",
) -> float:
    """Effective net area of an HSS slotted over a gusset, with shear lag. Two cover plates of the same Fu may stand on
    the faces that are not slotted.

    A rectangular tube is taken to be slotted through its two wider walls, which gives the greater shear lag.
    """
    return _end(section, slot, weld_length, cover_t, credit, wall).effective_area(cover_area)


@udf(
    "Braces",
    Value("Area of both plates", u.AREA),
    source=SLOTTED,
    grade=Grade.SECONDARY,
    example=("HSS127x127x13", 20, 100, 4214, 10),
)
def BRACE_COVER_AREA(
    section: Tube,
    slot: Slot,
    weld_length: WeldLength,
    Ane: NeededArea,
    cover_t: CoverThickness = 10 * MM,
    credit: Credit = 1.0,
    wall: WallShare = 1.0,
    units: s.Units = "SI",
) -> float:
    """The cover plates that bring a slotted HSS to an effective net area: the inverse of BRACE_Ane."""
    return _end(section, slot, weld_length, cover_t, credit, wall).cover_area(Ane)

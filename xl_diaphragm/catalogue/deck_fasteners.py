"""A deck's fasteners in shear: their strengths, flexibilities and resistance factors."""

from typing import Annotated

from xl_diaphragm.base import units as u
from xl_diaphragm.base.constants import INCH, KSI, MPA
from xl_diaphragm.base.errors import BadArgument
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.scalars import Choice, Number
from xl_diaphragm.catalogue import deck_symbols as d
from xl_diaphragm.catalogue import nbcc_symbols as n
from xl_diaphragm.catalogue import symbols as s
from xl_diaphragm.catalogue.core.function import Grade
from xl_diaphragm.catalogue.core.registry import udf
from xl_diaphragm.catalogue.core.results import Line, Report, Value
from xl_diaphragm.catalogue.deck_symbols import CATEGORY, FASTENER_FLEXIBILITY
from xl_diaphragm.codes.s310 import data, fasteners


@udf(
    CATEGORY,
    Value("φ, or 1/Ω for ASD"),
    source="CSA S136-07 Table D5; Hilti's S310 factors",
    grade=Grade.SECONDARY,
    example=("LSD", "screws"),
)
def DECK_PHI(
    method: Annotated[str, Choice("Design method", data.METHODS, {"CEL": "LSD"})],
    limit: Annotated[
        str,
        Choice(
            "What fails",
            data.FACTOR_ROWS,
            {"pins": "screws", "vis": "screws", "clous": "screws", "soudures": "welds", "voilement": "buckling"},
        ),
    ],
    load: Annotated[
        str,
        Choice("Load", data.LOADS, {"seismic": "earthquake", "séisme": "earthquake", "vent": "wind", "autre": "other"}),
    ] = "earthquake",
) -> float:
    """The factor that multiplies a nominal deck strength: φ, or 1/Ω for ASD.

    "screws" (which covers pins), "welds" and "buckling" follow CSA S136-07 Table D5, as Tremblay and Rogers do.
    "Hilti S310" gives the factors that Hilti bases on S310-13 and -16. The factors change between editions: check
    them against the one in force. Where welds and screws are mixed, use the factor for welds.
    """
    return data.resistance_factor(method, limit, load)


@udf(
    CATEGORY,
    Report("strength, flexibility, status"),
    source="SDI and AISI S100 fastener equations",
    grade=Grade.UNCONFIRMED,
    example=("frame weld", 1.21, 19),
)
def DECK_FASTENER(
    fastener: Annotated[
        str,
        Choice(
            "Kind of fastener",
            fasteners.GENERIC_FASTENERS,
            {
                "vis de structure": "frame screw",
                "soudure de structure": "frame weld",
                "vis de couture": "side-lap screw",
                "soudure de couture": "side-lap weld",
                "sertissage": "button punch",
                "sidelap screw": "side-lap screw",
                "sidelap weld": "side-lap weld",
            },
        ),
    ],
    t: d.Thickness,
    d: Annotated[float, Number("Diameter of a weld or a side-lap screw", u.SECTION, above=0)] | None = None,
    Fy: Annotated[float, Number("Yield strength of the deck", u.STRESS, above=0)] = 230 * MPA,
    Fu: Annotated[float, Number("Tensile strength of the deck", u.STRESS, above=0)] = 310 * MPA,
    Fxx: Annotated[float, Number("Strength of the electrode", u.STRESS, above=0)] = 410 * MPA,
    units: s.Units = "SI",
) -> list[Line]:
    """UNCONFIRMED strength and flexibility of a generic screw, weld or button punch. Check them against AISI S310 or
    a maker's catalogue, then pass them to the other DECK functions.

    These equations were not checked against the standard's text. The frame screw and the button punch follow the
    SDI's third manual; DECK_Pnf and DECK_Pns, which a building uses, give lower figures for them.
    """
    if d is not None and not 0.08 * INCH <= d <= 1.25 * INCH:
        raise BadArgument("d", d, Words("from 2.1 to 31 mm (0.08 to 1.25 in.)"))
    for name, stress in (("Fy", Fy), ("Fu", Fu), ("Fxx", Fxx)):
        if not 20 * KSI <= stress <= 120 * KSI:
            raise BadArgument(name, stress, Words("from 140 to 825 MPa (20 to 120 ksi)"))
    Pn, flexibility = fasteners.generic_fastener(fastener, data.gauge_of(t).t, d, Fy, Fu, Fxx)
    return [
        Line("strength", Pn, u.FORCE),
        Line("flexibility", flexibility, FASTENER_FLEXIBILITY),
        Line("status", "unconfirmed: check against AISI S310"),
    ]


S100 = "AISI S100-16 Chapter J; Hilti technical guides"


@udf(
    CATEGORY,
    Value("φ"),
    source="CSA S136-07 Table D5; Hilti's S310 factors",
    grade=Grade.UNCONFIRMED,
    example=("weld", "button punch", 2015),
)
def DECK_PHI_NBCC(
    frame: d.FrameFastener,
    side_lap: d.LapFastener,
    edition: Annotated[int, n.EDITION],
    load: Annotated[str, d.LOAD] = "earthquake",
) -> float:
    """The resistance factor of a deck's fasteners in Canada, by their kind, the code's edition and the load.

    Any weld or button punch takes the factor for welds, which is that of CSA S136-07 under both editions. AISI S310-16
    is recalled to give welds only 0.40, and 0.60 in wind: confirm it for 2020.
    """
    return fasteners.diaphragm_phi(frame, side_lap, edition, load)


@udf(CATEGORY, Value("Pnf", u.FORCE), source=S100, grade=Grade.UNCONFIRMED, example=("weld", 0.91))
def DECK_Pnf(
    fastener: d.FrameFastener,
    t: d.SheetThickness,
    diameter: d.Diameter | None = None,
    Fu: d.DeckTensile = fasteners.DECK_FU,
    Fxx: d.Electrode = fasteners.ELECTRODE,
    t_support: d.SupportThickness = fasteners.SUPPORT_T,
    Fu_support: d.SupportTensile = fasteners.SUPPORT_FU,
    units: s.Units = "SI",
) -> float:
    """Nominal shear strength of one frame fastener: a Hilti X-HSN 24 pin, any other pin, a screw or an arc spot weld.

    Hilti's figure belongs with its own side-lap screws; beside any other, take "pin", which is the SDI's equation as
    recalled. The strength of a screw itself is the maker's to give, and is not included.
    """
    d.check_size(fastener, diameter=diameter)
    d.STRESSES.check(Fxx=Fxx)
    return fasteners.frame_strength(fastener, *d.sheets(t, Fu, t_support, Fu_support), diameter, Fxx)


@udf(CATEGORY, Value("Pns", u.FORCE), source=S100, grade=Grade.UNCONFIRMED, example=("screw", 0.91))
def DECK_Pns(
    fastener: d.LapFastener,
    t: d.SheetThickness,
    size: Annotated[
        float,
        Number("Diameter, or a seam's length; blank for a No. 10 screw, 19 mm weld or 38 mm seam", u.SECTION, above=0),
    ]
    | None = None,
    Fy: d.DeckYield = fasteners.DECK_FY,
    Fu: d.DeckTensile = fasteners.DECK_FU,
    Fxx: d.Electrode = fasteners.ELECTRODE,
    units: s.Units = "SI",
) -> float:
    """Nominal shear strength of one side-lap fastener: Hilti's screw, any other, an arc spot weld, a top-seam weld or a
    button punch.

    The seam weld's equation and the button punch's 0.44 kN (0.10 kip) are recalled.
    """
    d.check_size(fastener, size=size)
    d.SHEETS.check(t=t)
    d.STRESSES.check(Fy=Fy, Fu=Fu, Fxx=Fxx)
    d.check_yield(Fy, Fu, fastener == fasteners.SEAM_WELD)
    return fasteners.side_lap_strength(fastener, fasteners.SteelSheet(t=t, Fu=Fu), size, Fy, Fxx)


@udf(CATEGORY, Value("Sf", FASTENER_FLEXIBILITY), source="SDI", grade=Grade.UNCONFIRMED, example=("weld", 0.91))
def DECK_FRAME_SLIP(fastener: d.FrameFastener, t: d.Thickness, units: s.Units = "SI") -> float:
    """Flexibility Sf of one frame fastener. The value is unconfirmed, except for Hilti's pin."""
    return fasteners.frame_flexibility(fastener, data.gauge_of(t).t)


@udf(CATEGORY, Value("Ss", FASTENER_FLEXIBILITY), source="SDI", grade=Grade.UNCONFIRMED, example=("screw", 0.91))
def DECK_LAP_SLIP(
    fastener: d.LapFastener,
    t: d.Thickness,
    length: Annotated[float, Number("Length of a seam weld", u.SECTION, above=0)] = fasteners.SEAM_LENGTH,
    units: s.Units = "SI",
) -> float:
    """Flexibility Ss of one side-lap fastener. The value is unconfirmed, except for Hilti's screw."""
    if fastener == fasteners.SEAM_WELD:
        d.SEAMS.check(length=length)
    return fasteners.side_lap_flexibility(fastener, data.gauge_of(t).t, length)


@udf(CATEGORY, Value("c"), source="Hilti's Canadian guide", grade=Grade.BY_NUMBERS, example=(0.91,))
def DECK_CORRELATION(t: d.Thickness, units: s.Units = "SI") -> float:
    """Hilti's correlation factor for its own pins and side-lap screws in wide-rib deck. It is fitted to Hilti's load
    table, except at 20 gauge."""
    return data.gauge_of(t).hilti.correlation

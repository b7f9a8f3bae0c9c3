"""CSA S16 braces, and walls of X-braced bays."""

from typing import Annotated

from xl_diaphragm.base import units as u
from xl_diaphragm.base.constants import E_STEEL
from xl_diaphragm.base.errors import WrongKind
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.scalars import Choice, Number, Whole
from xl_diaphragm.catalogue import nbcc_symbols as sym
from xl_diaphragm.catalogue import symbols as s
from xl_diaphragm.catalogue.core.function import Grade
from xl_diaphragm.catalogue.core.registry import udf
from xl_diaphragm.catalogue.core.results import Value
from xl_diaphragm.codes.nbcc import seismic as nbcc
from xl_diaphragm.codes.nbcc.systems import BRACED_FRAMES
from xl_diaphragm.codes.papers import tremblay_rogers as tr
from xl_diaphragm.codes.s16 import members as s16
from xl_diaphragm.mechanics.bracing import XBracing

CATEGORY = "Braces"
EQ_7, DESIGN = "Tremblay and Rogers Eq. 7", "Tremblay and Rogers §3.1"
_ACTION_WORDS = {
    "tension-compression": "T/C",
    "traction-compression": "T/C",
    "tension-only": "T/O",
    "T/S": "T/O",
    "traction seulement": "T/O",
}
_SYSTEM_ACTIONS = {
    word: "T/O" if BRACED_FRAMES[name].tension_only else "T/C"
    for word, name in (sym.SYSTEM_WORDS | {name: name for name in BRACED_FRAMES}).items()
}
Action = Annotated[
    str, Choice("Tension-compression or tension-only, or the system", ("T/C", "T/O"), _ACTION_WORDS | _SYSTEM_ACTIONS)
]
Area = Annotated[float, Number("Gross area of one member", u.AREA, above=0)]
NetArea = Annotated[float, Number("Effective net area", u.AREA, above=0)]
Radius = Annotated[float, Number("Radius of gyration", u.SECTION, above=0)]
Slenderness = Annotated[float, Number("Slenderness ratio KL/r", above=0)]
LeastSlenderness = Annotated[float, Number("Lower limit on KL/r, where one applies", at_least=0, at_most=200)]
Yield = Annotated[float, Number("Specified yield stress", u.STRESS, above=0)]
Tensile = Annotated[float, Number("Specified tensile strength", u.STRESS, above=0)]
ProbableYield = Annotated[float, Number("Probable yield stress", u.STRESS, above=0)]
Modulus = Annotated[float, Number("Modulus of elasticity of the braces", u.STRESS, above=0)]
Curve = Annotated[float, sym.COLUMN_CURVE]
Shape = Annotated[str, Choice("Kind of section", ("HSS", "other"), {"tube": "HSS", "autre": "other"})]
BayWidth = Annotated[float, Number("Width of one braced bay", u.LENGTH, above=0)]
Bays = Annotated[int, Whole("Number of X-braced bays that act together", at_least=1, at_most=200)]
LengthFactor = Annotated[float, Number("Effective length factor", above=0, at_most=1)]
Connections = Annotated[float, Number("Length of both end connections together", u.LENGTH, at_least=0)]
StockyLimit = Annotated[float, Number("Limit on (b/t)√Fy up to KL/r = 100, with Fy in MPa; unconfirmed", above=0)]
SlenderLimit = Annotated[float, Number("Limit on (b/t)√Fy at KL/r = 200, with Fy in MPa; unconfirmed", above=0)]
RoundStockyLimit = Annotated[float, Number("Limit on (D/t) Fy up to KL/r = 100, with Fy in MPa; unconfirmed", above=0)]
RoundSlenderLimit = Annotated[float, Number("Limit on (D/t) Fy at KL/r = 200, with Fy in MPa; unconfirmed", above=0)]
Tension = Annotated[float, Number("Probable tensile resistance of one brace", u.FORCE, above=0)]
Compression = Annotated[float, Number("Probable compressive resistance of one brace, Cu or C'u", u.FORCE, at_least=0)]
WallForce = Annotated[float, Number("Lateral force on the bays", u.FORCE, at_least=0)]
Resistance = Annotated[float, Number("Probable resistance of both end walls together", u.FORCE, above=0)]
ResistanceCap = Annotated[float, Number("Base shear for RdRo = 1.3", u.FORCE, above=0)]


@udf(CATEGORY, Value("KL/r"), source=DESIGN, grade=Grade.CONFIRMED, example=(6.2, 8.4, 43.6, 0.5, 0.5))
def BRACE_KLr(
    bay_width: BayWidth,
    hn: s.Height,
    r: Radius,
    K: LengthFactor = 0.5,
    connections: Connections = 0.0,
    units: s.Units = "SI",
) -> float:
    """Slenderness of an X-brace: K times the diagonal, less its end connections, over r."""
    return XBracing(bay_width, hn).effective_length(K, connections) / r


@udf(CATEGORY, Value("Utilisation"), source="Tremblay and Rogers §2.2", grade=Grade.CONFIRMED, example=(114, 70))
def BRACE_KLr_CHECK(KLr: Slenderness, KLr_min: LeastSlenderness = 0.0) -> float:
    """Slenderness against its limits: the larger of (KL/r)/200 and KLr_min/(KL/r). It passes at 1 or less."""
    return s16.slenderness_utilisation(KLr, KLr_min)


@udf(CATEGORY, Value("Largest b/t"), source="CSA S16 27.5.3.2", grade=Grade.UNCONFIRMED, example=(114, 345))
def BRACE_BT_LIMIT(
    KLr: Slenderness,
    Fy: Yield,
    stocky: StockyLimit = s16.BT_STOCKY,
    slender: SlenderLimit = s16.BT_SLENDER,
    units: s.Units = "SI",
) -> float:
    """Limit on the wall slenderness of a square or rectangular HSS brace, linear from KL/r = 100 to 200. The two
    constants are unconfirmed: check them against your copy of CSA S16."""
    return s16.width_thickness_limit(KLr, Fy, stocky, slender)


@udf(CATEGORY, Value("Largest D/t"), source="CSA S16 27.5.3.2", grade=Grade.UNCONFIRMED, example=(114, 345))
def BRACE_DT_LIMIT(
    KLr: Slenderness,
    Fy: Yield,
    stocky: RoundStockyLimit = s16.DT_STOCKY,
    slender: RoundSlenderLimit = s16.DT_SLENDER,
    units: s.Units = "SI",
) -> float:
    """Limit on the wall slenderness of a round HSS brace, linear from KL/r = 100 to 200. The two constants are
    unconfirmed: check them against your copy of CSA S16."""
    return s16.diameter_thickness_limit(KLr, Fy, stocky, slender)


@udf(CATEGORY, Value("Tr", u.FORCE), source="CSA S16 13.2", grade=Grade.SECONDARY, example=(2638, 345))
def BRACE_Tr(A: Area, Fy: Yield, Ane: NetArea | None = None, Fu: Tensile | None = None, units: s.Units = "SI") -> float:
    """Factored tensile resistance 0.9 A Fy, or 0.75 Ane Fu if those are given and it is less."""
    if (Ane is None) != (Fu is None):
        raise WrongKind(Words("{} is blank; rupture needs both Ane and Fu").format("Fu" if Ane else "Ane"))
    return s16.tensile_resistance(A, Fy, Ane, Fu)


@udf(CATEGORY, Value("Cr", u.FORCE), source="CSA S16 13.3.1", grade=Grade.SECONDARY, example=(2638, 114, 345))
def BRACE_Cr(A: Area, KLr: Slenderness, Fy: Yield, n: Curve = s16.COLD_FORMED_N, units: s.Units = "SI") -> float:
    """Factored compressive resistance of a brace or chord in flexural buckling. The section must not be Class 4."""
    return s16.compressive_resistance(A, KLr, Fy, n)


@udf(CATEGORY, Value("RyFy", u.STRESS), source="CSA S16 27.1.7", grade=Grade.SECONDARY, example=(345,))
def BRACE_RyFy(Fy: Yield, shape: Shape = "HSS", units: s.Units = "SI") -> float:
    """Probable yield stress: 1.1 Fy, but at least 460 MPa for HSS and 385 MPa for other sections."""
    return s16.probable_yield_stress(Fy, shape == "HSS")


@udf(CATEGORY, Value("Tu", u.FORCE), source=EQ_7, grade=Grade.CONFIRMED, example=(2638, 460))
def BRACE_Tu(A: Area, RyFy: ProbableYield, units: s.Units = "SI") -> float:
    """Probable tensile resistance of a brace."""
    return s16.probable_tension(A, RyFy)


@udf(CATEGORY, Value("Cu", u.FORCE), source=EQ_7, grade=Grade.BY_NUMBERS, example=(2638, 114, 460))
def BRACE_Cu(
    A: Area, KLr: Slenderness, RyFy: ProbableYield, n: Curve = s16.COLD_FORMED_N, units: s.Units = "SI"
) -> float:
    """Probable compressive resistance of a brace.

    The paper prints the exponent of λ as n. It is 2n, as in Cr and as the paper's own table bears out.
    """
    return s16.probable_compression(A, KLr, RyFy, n)


@udf(
    CATEGORY, Value("C'u", u.FORCE), source="Tremblay and Rogers §2.2", grade=Grade.CONFIRMED, example=(2638, 114, 460)
)
def BRACE_Cu_PRIME(
    A: Area, KLr: Slenderness, RyFy: ProbableYield, n: Curve = s16.COLD_FORMED_N, units: s.Units = "SI"
) -> float:
    """Probable post-buckling resistance of a brace: 0.2 A RyFy, but no more than Cu."""
    return s16.post_buckling_resistance(A, KLr, RyFy, n)


@udf(
    CATEGORY,
    Value("Lateral stiffness", u.STIFFNESS),
    source="Statics of a pin-jointed bay",
    grade=Grade.MECHANICS,
    example=(2638, 6.2, 8.4, 4),
)
def BRACE_STIFFNESS(
    A: Area,
    bay_width: BayWidth,
    hn: s.Height,
    bays: Bays,
    action: Action = "T/C",
    E: Modulus = E_STEEL,
    units: s.Units = "SI",
) -> float:
    """Lateral stiffness of X-braced bays from their braces alone. For K_B, count the bays of both end walls.

    BRACE_FRAME_FACTOR allows for the beams and columns.
    """
    return XBracing(width=bay_width, height=hn, bays=bays, tension_only=action == "T/O").stiffness(A, E)


@udf(
    CATEGORY,
    Value("Factor, under 1"),
    source="Statics of a pin-jointed bay",
    grade=Grade.MECHANICS,
    example=(2638, 8000, 9000, 6.2, 8.4),
)
def BRACE_FRAME_FACTOR(
    A: Area,
    A_beam: Area,
    A_column: Area,
    bay_width: BayWidth,
    hn: s.Height,
    action: Action = "T/C",
    units: s.Units = "SI",
) -> float:
    """An X-braced bay's stiffness with its beam and columns, over that of its braces alone. Half the force enters at
    each end of the beam."""
    return XBracing(width=bay_width, height=hn, tension_only=action == "T/O").frame_share(A, A_beam, A_column)


@udf(
    CATEGORY,
    Value("Force in a brace", u.FORCE),
    source="Statics of a pin-jointed bay",
    grade=Grade.MECHANICS,
    example=(685, 6.2, 8.4, 2),
)
def BRACE_FORCE(
    V_wall: WallForce, bay_width: BayWidth, hn: s.Height, bays: Bays, action: Action = "T/C", units: s.Units = "SI"
) -> float:
    """Axial force in each brace of a wall: shared by both diagonals of a bay, or in tension-only taken by one."""
    return XBracing(width=bay_width, height=hn, bays=bays, tension_only=action == "T/O").brace_force(V_wall)


@udf(
    CATEGORY,
    Value("Probable resistance", u.FORCE),
    source=DESIGN,
    grade=Grade.BY_NUMBERS,
    example=(1214, 413, 6.2, 8.4, 4),
)
def BRACE_Vu(
    Tu: Tension, Cu: Compression, bay_width: BayWidth, hn: s.Height, bays: Bays, units: s.Units = "SI"
) -> float:
    """Probable lateral resistance of X-braced bays. For Vu,B count the bays of both end walls. Cu counts in
    tension-only bracing too."""
    return XBracing(width=bay_width, height=hn, bays=bays).resistance(Tu, Cu)


@udf(CATEGORY, Value("Vu,wall", u.FORCE), source=DESIGN, grade=Grade.CONFIRMED, example=(2070, 1104, 30))
def BRACE_Vu_WALL(
    Vu_B: Resistance,
    Vu_cap: ResistanceCap,
    N: sym.NotionalLoad = 0.0,
    eccentricity: sym.Eccentricity = nbcc.ECCENTRICITY,
    units: s.Units = "SI",
) -> float:
    """The capacity-design force at one end wall: the lesser of Vu,B/2 and 0.55 Vu,1.3 + 0.5 N."""
    return tr.design_wall_force(Vu_B, Vu_cap, N, eccentricity)


@udf(CATEGORY, Value("Factor"), source="CSA S16 27.5.2.5 and 27.11", grade=Grade.UNCONFIRMED, example=(18, 16, 0.03))
def BRACE_HEIGHT_FACTOR(
    hn: s.Height,
    above: Annotated[float, Number("Height at which the increase begins", u.LENGTH, above=0)],
    rate: Annotated[float, Number("Increase for each metre, in either unit system", at_least=0, at_most=0.1)],
    units: s.Units = "SI",
) -> float:
    """The increase in the seismic force on a tall frame. The figures are unconfirmed: 3% for each metre above 16 m in
    tension-only bracing, and 2% above 15 m in conventional construction."""
    return 1 + rate * max(hn - above, 0.0)

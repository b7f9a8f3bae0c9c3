"""In-plane deflection of a diaphragm, and the period that follows from it."""

from typing import Annotated

import numpy as np

from xl_diaphragm.base import units as u
from xl_diaphragm.base.constants import E_STEEL, FOOT, INCH, KIP, MPA, Array
from xl_diaphragm.base.errors import BadArgument
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.ranges import Column, TableRange
from xl_diaphragm.base.scalars import Choice, Number
from xl_diaphragm.catalogue import symbols as s
from xl_diaphragm.catalogue.core.function import Grade
from xl_diaphragm.catalogue.core.registry import udf
from xl_diaphragm.catalogue.core.results import Grid, Line, Report, Value
from xl_diaphragm.mechanics import deflection

CATEGORY = "Deflection and period"
Load = Annotated[float, Number("Total lateral load on the span", u.FORCE, at_least=0)]
LoadShape = Annotated[
    str, Choice("Shape of the load", ("uniform", "parabolic"), {"uniforme": "uniform", "parabolique": "parabolic"})
]
CantileverLoad = Annotated[
    str,
    Choice("Load spread along it, or at its tip", ("uniform", "point"), {"uniforme": "uniform", "ponctuelle": "point"}),
]
MeanShear = Annotated[
    float, Number("Mean unit shear over L_1; V/4B at midspan of a uniform load", u.UNIT_SHEAR, at_least=0)
]
FromWall = Annotated[float, Number("Distance from the wall to the point", u.LENGTH, at_least=0)]
WebThickness = Annotated[float, Number("Thickness of the slab or plate", u.SECTION, above=0)]
ShearModulus = Annotated[float, Number("Shear modulus", u.STRESS, above=0)]
FormFactor = Annotated[float, Number("Shear form factor", at_least=1)]
WALL_DRIFT = Number("Wall deflection under a lateral load equal to the weight", u.DEFLECTION, at_least=0)
ROOF_DEFLECTION = Number("Diaphragm deflection under the same load, relative to the walls", u.DEFLECTION, at_least=0)
# With these units F = 1000/G' in both systems.
FLEXIBILITY = u.Dimension(u.Unit("µm/kN", 1e-6), u.Unit("µin/lb", 1e-3 * INCH / KIP), u.Powers(force=-1, length=1))
UNIT_WEIGHT = u.Dimension(u.Unit("kN/m³", 1.0), u.Unit("pcf", KIP / 1000 / FOOT**3), u.Powers(force=1, length=-3))
Flexibility = Annotated[float, Number("Flexibility factor", FLEXIBILITY, above=0)]
EXAMPLE = (1221, 74.4, 49.6, 29.9e12, 35.3)
WEB = Value("Shear deflection", u.DEFLECTION)
MIDSPAN = Value("Midspan deflection", u.DEFLECTION)


@udf(CATEGORY, MIDSPAN, source="Design manual, flexural component and Eq. 7-10", grade=Grade.MECHANICS, example=EXAMPLE)
def DIAPH_DEFLECTION(
    V: Load,
    L: s.Span,
    B: s.Depth,
    I_D: s.Inertia,
    G_prime: s.ShearStiffness,
    E: s.Modulus = E_STEEL,
    load_shape: LoadShape = "uniform",
    units: s.Units = "SI",
) -> float:
    """Midspan deflection of a simple span relative to its walls, flexure plus shear, under a total load V."""
    return deflection.midspan_deflection(V, L, B, I_D, G_prime, E, load_shape)


@udf(
    CATEGORY, MIDSPAN, source="Design manual, flexural component", grade=Grade.MECHANICS, example=(1221, 74.4, 29.9e12)
)
def DIAPH_FLEXURE(
    V: Load, L: s.Span, I_D: s.Inertia, E: s.Modulus = E_STEEL, load_shape: LoadShape = "uniform", units: s.Units = "SI"
) -> float:
    """Flexural part of the midspan deflection: 5VL³/384EI under a uniform load. CHORD_I gives I_D from the chords."""
    return deflection.flexural_deflection(V, L, I_D, E, load_shape)


@udf(CATEGORY, WEB, source="Design manual Eq. 7-10", grade=Grade.CONFIRMED, example=(1221, 74.4, 49.6, 35.3))
def DIAPH_WEB(
    V: Load, L: s.Span, B: s.Depth, G_prime: s.ShearStiffness, load_shape: LoadShape = "uniform", units: s.Units = "SI"
) -> float:
    """Shear part of the midspan deflection: VL/8BG' under a uniform load."""
    return deflection.shear_deflection(V, L, B, G_prime, load_shape)


@udf(CATEGORY, WEB, source="Design manual Eq. 7-6", grade=Grade.CONFIRMED, example=(6.15, 37.2, 28.3))
def DIAPH_WEB_F(q_ave: MeanShear, L_1: FromWall, F: Flexibility, units: s.Units = "SI") -> float:
    """Shear deflection at a distance L_1 from a wall, from the flexibility factor F."""
    return deflection.web_deflection(q_ave, L_1, 1 / F)


@udf(CATEGORY, WEB, source="Design manual Eq. 7-7", grade=Grade.CONFIRMED, example=(1200, 33, 10.5, 150, 12800))
def DIAPH_WEB_BEAM(
    V: Load,
    L: s.Span,
    B: s.Depth,
    t: WebThickness,
    G: ShearModulus,
    form_factor: FormFactor = deflection.SLAB_FORM_FACTOR,
    units: s.Units = "SI",
) -> float:
    """Midspan shear deflection of a solid slab or plate under a uniform load: aVL/8BtG.

    The manual prints the form factor a as L/D. It is a constant: Eq. 7-9 uses 1.5, and beam theory gives 1.2.
    """
    return deflection.shear_deflection(V, L, B, deflection.solid_stiffness(t, G, form_factor))


@udf(CATEGORY, WEB, source="Design manual Eq. 7-8", grade=Grade.CONFIRMED, example=(28.6, 16.5, 150, 12800))
def DIAPH_WEB_SOLID(
    q_ave: MeanShear,
    L_1: FromWall,
    t: WebThickness,
    G: ShearModulus,
    form_factor: FormFactor = deflection.SLAB_FORM_FACTOR,
    units: s.Units = "SI",
) -> float:
    """Shear deflection of a solid slab or plate at a distance L_1 from a wall."""
    return deflection.web_deflection(q_ave, L_1, deflection.solid_stiffness(t, G, form_factor))


@udf(CATEGORY, WEB, source="Design manual Eq. 7-9", grade=Grade.CONFIRMED, example=(28.6, 16.5, 150, 23.5, 25))
def DIAPH_WEB_CONCRETE(
    q_ave: MeanShear,
    L_1: FromWall,
    t: WebThickness,
    unit_weight: Annotated[float, Number("Unit weight of the concrete", UNIT_WEIGHT, above=0)],
    fc: Annotated[float, Number("Compressive strength of the concrete", u.STRESS, above=0)],
    units: s.Units = "SI",
) -> float:
    """Shear deflection of an uncracked concrete slab at a distance L_1 from a wall. In US units fc is in ksi."""
    # A density in kg/m³ or a strength in psi would pass for a very stiff slab.
    if not 10 <= unit_weight <= 30:
        raise BadArgument(
            "unit_weight",
            unit_weight,
            Words("from 10 to 30 kN/m³ (64 to 190 pcf)"),
        )
    if fc > 150 * MPA:
        raise BadArgument("fc", fc, Words("at most 150 MPa (21.7 ksi)"))
    return deflection.web_deflection(q_ave, L_1, deflection.concrete_stiffness(t, unit_weight, fc))


@udf(
    CATEGORY,
    Value("Flexibility factor F", FLEXIBILITY),
    source="Design manual Eq. 7-11",
    grade=Grade.CONFIRMED,
    example=(35.3,),
)
def DIAPH_F(G_prime: s.ShearStiffness, units: s.Units = "SI") -> float:
    """Flexibility factor F = 1000/G'."""
    return 1 / G_prime


@udf(CATEGORY, Value("G'", u.STIFFNESS), source="Design manual Eq. 7-11", grade=Grade.CONFIRMED, example=(28.3,))
def DIAPH_G_PRIME(F: Flexibility, units: s.Units = "SI") -> float:
    """Shear stiffness G' = 1000/F, from a maker's flexibility factor."""
    return 1 / F


@udf(
    CATEGORY,
    Value("Moment of inertia", u.INERTIA),
    source="Design manual, flexural component",
    grade=Grade.CONFIRMED,
    example=(10.5, 150),
)
def DIAPH_I_SOLID(B: s.Depth, t: WebThickness, units: s.Units = "SI") -> float:
    """In-plane moment of inertia of a solid slab or plate, tB³/12."""
    return t * B**3 / 12


@udf(
    CATEGORY,
    Grid("Four columns: x, flexural, shear and total deflection", (u.LENGTH, u.DEFLECTION)),
    source="Timoshenko beam",
    grade=Grade.MECHANICS,
    example=EXAMPLE,
)
def DIAPH_SHAPE(
    V: Load,
    L: s.Span,
    B: s.Depth,
    I_D: s.Inertia,
    G_prime: s.ShearStiffness,
    stations: s.Stations = 21,
    E: s.Modulus = E_STEEL,
    load_shape: LoadShape = "uniform",
    units: s.Units = "SI",
) -> Array:
    """Deflected shape of a simple span relative to its walls."""
    x = np.linspace(0, L, stations)
    parts = deflection.deflected_shape(V, L, B, I_D, G_prime, E, load_shape, x)
    return np.column_stack([x, parts, parts.sum(axis=1)])


@udf(
    CATEGORY,
    Value("Tip deflection", u.DEFLECTION),
    source="Timoshenko beam",
    grade=Grade.MECHANICS,
    example=(150, 9, 20, 1e12, 12),
)
def DIAPH_CANTILEVER(
    V: Load,
    L: Annotated[float, Number("Length of the cantilever", u.LENGTH, above=0)],
    B: s.Depth,
    I_D: s.Inertia,
    G_prime: s.ShearStiffness,
    E: s.Modulus = E_STEEL,
    load_shape: CantileverLoad = "uniform",
    rotation: Annotated[
        float, Number("Rotation of the root, from the backspan or the walls", u.fixed("rad"), above=-0.1, below=0.1)
    ] = 0.0,
    units: s.Units = "SI",
) -> float:
    """Tip deflection of a cantilever diaphragm from flexure, shear and the rotation of its root."""
    return deflection.cantilever_deflection(V, L, B, I_D, G_prime, E, load_shape) + rotation * L


@udf(CATEGORY, Value("Period", u.TIME), source="Design manual Eq. 7-5", grade=Grade.CONFIRMED, example=(57, 43))
def FEMA_PERIOD(
    delta_w: Annotated[float, WALL_DRIFT], delta_d: Annotated[float, ROOF_DEFLECTION], units: s.Units = "SI"
) -> float:
    """Period of a one-storey building with a flexible roof: √(0.1Δw + 0.078Δd), with Δ turned into inches.

    For millimetres the manual says to multiply the result by 5. It must be divided by √25.4, as it is here.
    """
    return deflection.fema_period(delta_w, delta_d)


@udf(
    CATEGORY,
    Report("period, bay, S"),
    source="Design manual Eq. 7-5",
    grade=Grade.CONFIRMED,
    example=([[20, 150], [25, 60]], s.EXAMPLE_SPECTRUM),
)
def FEMA_PERIOD_BAYS(
    bays: Annotated[
        list[dict[str, float]],
        TableRange(
            "One row for each bay, loaded by its own tributary weight",
            (
                Column("delta_w", WALL_DRIFT, aliases=("Δw", "wall", "mur")),
                Column("delta_d", ROOF_DEFLECTION, aliases=("Δd", "diaphragm", "diaphragme")),
            ),
        ),
    ],
    spectrum: s.DesignSpectrum,
    units: s.Units = "SI",
) -> list[Line]:
    """Design period of a roof with several bays: of the bays' own periods, the one that gives the largest base shear.

    Where the spectrum is level, the shortest of the periods that tie is returned.
    """
    periods = [deflection.fema_period(**bay) for bay in bays]
    period = max(sorted(periods), key=spectrum.at)
    return [
        Line("period", period, u.TIME),
        Line("bay", periods.index(period) + 1),
        Line("S", spectrum.at(period), u.ACCELERATION),
    ]

"""The eave members: as collectors, as the beams of the braced bays, and as chords.

The member on the N-S walls is the chord of the E-W direction, and `across` fetches a row from the other direction.
"""

from collections.abc import Callable

from xl_diaphragm.base import units as u
from xl_diaphragm.base.language import Words
from xl_diaphragm.design.declare.expressions import Expression, fx, largest, per, when, worst
from xl_diaphragm.design.declare.rows import Check, Note, Omission, Step
from xl_diaphragm.design.declare.sections import Section, declared
from xl_diaphragm.design.nbcc.fields.bracing import bay_width, bays
from xl_diaphragm.design.nbcc.fields.chords import chord_A, chord_Cr, chord_KLr
from xl_diaphragm.design.nbcc.fields.framing import (
    ROOF_LIVE,
    bay_gap,
    bay_start,
    eave_deflection_ratio,
    eave_Lu,
    eave_span,
)
from xl_diaphragm.design.nbcc.layout import COMBINATION, FRAMING, across
from xl_diaphragm.design.nbcc.steps import bay_forces as bay
from xl_diaphragm.design.nbcc.steps.bay_forces import by_combination, eave_length, in_each, worst_combination
from xl_diaphragm.design.nbcc.steps.braces import reduced_slenderness
from xl_diaphragm.design.nbcc.steps.diaphragm import M_design, Vu_wall
from xl_diaphragm.design.nbcc.steps.members import chord_area, chord_section, chord_yield
from xl_diaphragm.design.nbcc.steps.shear import cosine
from xl_diaphragm.design.nbcc.steps.site import depth, snow, span, tension_only
from xl_diaphragm.design.nbcc.steps.wind import HAS_WIND, uplift_edge, wind_moment, wind_wall_force, with_sway, worse_of
from xl_diaphragm.design.shared.collectors import BaysInALine
from xl_diaphragm.design.shared.inputs import or_entered

BEAM_COLUMN = "CSA S16 13.8.2"
GOVERNED_BY = Words("Load that governs")
WORST = Words("the worst combination")


_BY_AREA, _FY = across(chord_A).given, across(chord_yield)

MEMBER = Section(Words("Eave members, by wall"), sheet=FRAMING, numbered=True, since=2)
eave_section = Step(
    Words("Section"),
    across(chord_section),
    equation=Words("the other direction's chord"),
)
eave_area = Step(Words("Area"), across(chord_area), symbol="A")
eave_unsupported = Step(
    Words("Length between lateral supports"),
    eave_Lu.otherwise(eave_length),
    symbol="L_u",
    equation=or_entered("L_e"),
)
eave_slenderness = Step(
    Words("Slenderness"),
    when(
        _BY_AREA,
        when(across(chord_KLr).given, across(chord_KLr)),
        fx.WSHAPE_KLr(eave_section, eave_length, eave_unsupported),
    ),
    symbol="KL/r",
    equation=or_entered("max(L_e/r_x, L_u/r_y)"),
    decimals=1,
)
eave_Cr = Step(
    Words("Compressive resistance"),
    when(
        _BY_AREA,
        across(chord_Cr.otherwise(fx.BRACE_Cr(chord_A, chord_KLr, chord_yield))),
        fx.WSHAPE_Cr(eave_section, _FY, eave_length, eave_unsupported),
    ),
    symbol="C_r",
    equation=or_entered("0.9 A F_y (1 + λ^{2.68})^{−1/1.34}"),
    terms={"A": eave_area, "F_y": _FY, "λ": reduced_slenderness(eave_slenderness, _FY)},
    clause="CSA S16 13.3.1",
)
eave_Mr = Step(
    Words("Moment resistance"),
    when(~_BY_AREA, fx.WSHAPE_Mr(eave_section, _FY, eave_unsupported)),
    symbol="M_r",
    equation=Words("over L_u, with ω_2 = 1"),
    clause="CSA S16 13.6",
)
_DOWN = bay.eave_load * eave_length**2 / 8
eave_moment = Step(
    Words("Moment from the roof"),
    by_combination(_DOWN, largest(_DOWN, uplift_edge * bay.eave_width * eave_length**2 / 8), _DOWN),
    shown_in=u.MOMENT,
    symbol="M_f",
    equation=("w_e L_e^2 / 8", "max(w_e, p_u b_t) L_e^2 / 8", "w_e L_e^2 / 8"),
    terms={"p_u": uplift_edge},
)
_SERVICE = bay.eave_width * largest(snow, ROOF_LIVE) + bay.DRIFT_LINE_LOAD
eave_deflection = Step(
    Words("Deflection under the full snow or live load"),
    when(~_BY_AREA, fx.WSHAPE_DEFLECTION(eave_section, _SERVICE, eave_length)),
    symbol="δ_e",
    equation=Words("simple span"),
    since=3,
)
eave_shear = Step(
    Words("Shear at its ends"),
    worst(bay.eave_load, COMBINATION) * eave_length / 2,
    shown_in=u.FORCE,
    symbol="V_f",
    equation=Words("half its largest load"),
    since=3,
)
_VR = when(~_BY_AREA, fx.WSHAPE_Vr(eave_section, _FY))
u_eave_beam = Check(
    Words("Eave member in shear or deflection"),
    when(~_BY_AREA, largest(eave_shear / _VR, eave_deflection * eave_deflection_ratio / eave_length)),
    equation="max(V_f / V_r, δ_e n_s / L_e)",
    terms={"V_r": _VR, "V_f": eave_shear},
    since=3,
)
limits = Note(
    Words(
        "A W shape also fails if it is Class 4 under its load, or if KL/r is over 200. WSHAPE_INTERACTION gives each "
        "term of its check."
    )
)
longer_spans = Omission(
    ~_BY_AREA & ~eave_span.given,
    Words("eave spans longer than a braced bay"),
)


def _use(Cf: Expression, seen: Callable[[Expression], Expression] = lambda row: row) -> Check:
    """Of the member on a direction's own walls. `seen` is `across` for a check that the other direction lists."""
    shape = fx.WSHAPE_CHECK(eave_section, _FY, Cf, eave_moment, eave_length, eave_unsupported)
    U1 = when(~_BY_AREA, fx.WSHAPE_U1(eave_section, Cf, eave_length))
    terms = {"C_f": Cf, "C_r": eave_Cr, "U_1": U1, "M_f": eave_moment, "M_r": eave_Mr}
    return Check(
        Words("Utilisation", "short"),
        seen(in_each(when(_BY_AREA, Cf / eave_Cr, shape))),
        equation=Words("C_f/C_r + 0.85 U_1 M_f/M_r ≥ M_f/M_r; by area: C_f/C_r"),
        terms={symbol: seen(term) for symbol, term in terms.items()},
        clause=BEAM_COLUMN,
        in_verdict=False,
        since=2,
    )


_BAYS = BaysInALine(length=depth, count=bays, width=bay_width, start=bay_start, gap=bay_gap)

AS_COLLECTORS = Section(Words("As collectors"), sheet=FRAMING, numbered=True, since=2)
first_bay = Step(
    Words("Corner to the first braced bay"),
    _BAYS.first_bay(),
    equation=Words("as entered, or with the bays at mid-wall"),
)
collector_force = Step(
    Words("Collector force"),
    _BAYS.collector_force(worse_of(Vu_wall, wind_wall_force)),
    equation=Words("peak of the diagram, for max(V_{u,wall}, V_W)"),
    brief=True,
)
collector_axial = Step(
    Words("Axial force"),
    in_each(_BAYS.collector_force(bay.wall_load)),
    symbol="C_f",
    equation=Words("the same for F, which in wind has P-delta"),
)
collector_use = _use(collector_axial)
collector_governed_by = Step(GOVERNED_BY, worst_combination(collector_use))
u_collector = Check(Words("Collector"), worst(collector_use, COMBINATION), cause=collector_governed_by, equation=WORST)
not_placed = Omission(
    ~bay_start.given,
    Words("collectors for braced bays off the middle of a wall"),
)

AS_BEAMS = Section(
    Words("As beams of the braced bays"),
    sheet=FRAMING,
    numbered=True,
    since=2,
)
_T, _C = bay.buckled_tension, bay.buckled_compression
beam_buckled = Step(
    Words("Axial force with C'u"),
    when(bay.braces_yield, _BAYS.beam_force(bays * (_T + _C) * cosine, _C / (_T + _C))),
    equation=Words("statics, with T' and C'"),
    clause="T&R §2.2",
)
_SEISMIC, _ELASTIC = (
    _BAYS.beam_force(bay.wall_load, share)
    for share in (bay.brace_compression / bay.pair_force, when(tension_only, 0, 0.5))
)
beam_axial = Step(
    Words("Axial force"),
    by_combination(_SEISMIC, _ELASTIC, _ELASTIC),
    symbol="C_f",
    equation=Words("statics, with T and C"),
)
bay_beam_force = Step(Words("Largest axial force"), largest(*beam_axial.each(COMBINATION), beam_buckled))
beam_use = _use(per(COMBINATION, largest(beam_axial, beam_buckled), beam_axial, beam_axial))
bay_beam_governed_by = Step(GOVERNED_BY, worst_combination(beam_use))
u_bay_beam = Check(
    Words("Beam of a braced bay"),
    worst(beam_use, COMBINATION),
    cause=bay_beam_governed_by,
    equation=WORST,
)

AS_CHORDS = Section(
    Words("As chords, by direction of the load"),
    sheet=FRAMING,
    numbered=True,
)
_IN_WIND, _IN_SNOW = (with_sway(case, fx.CHORD_F0(wind_moment, depth), span / (8 * depth)) for case in (4, 3))
chord_axial = Step(
    Words("Axial force"),
    by_combination(fx.CHORD_F0(M_design, depth), _IN_WIND, when(HAS_WIND, _IN_SNOW, 0)),
    symbol="C_f",
    equation=(
        "M_D / B_s",
        "(M_W + 0.005 ΣC_4 L_s/8) / [B_s (1 − θ_4)]",
        "(0.4/1.4 M_W + 0.005 ΣC_3 L_s/8) / [B_s (1 − θ_3)]",
    ),
    clause="T&R §3.1",
    since=2,
)
chord_force = Step(
    Words("Chord force"),
    worst(chord_axial, COMBINATION),
    symbol="C_{f,c}",
    equation=WORST,
    brief=True,
)
chord_resistance = Step(
    Words("Chord resistance"),
    across(eave_Cr),
    symbol="C_{r,c}",
    equation=Words("C_r of the walls across the load"),
)
chord_use = _use(across(chord_axial), seen=across)
chord_governed_by = Step(GOVERNED_BY, worst_combination(chord_use), since=2)
u_chord = Check(
    Words("Chord compression"),
    worst(chord_use, COMBINATION),
    cause=chord_governed_by,
    equation=WORST,
)

SECTIONS = declared(globals())

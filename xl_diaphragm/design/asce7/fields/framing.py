"""The chords, ties, anchors, collectors and subdiaphragms."""

from xl_diaphragm.base import units as u
from xl_diaphragm.base.constants import KSI
from xl_diaphragm.base.scalars import Choice, Flag
from xl_diaphragm.design.asce7.fields.roof import not_in_pounds
from xl_diaphragm.design.asce7.layout import LOAD
from xl_diaphragm.design.declare.rows import Field, Note, Rule
from xl_diaphragm.design.declare.sections import Section, declared
from xl_diaphragm.design.shared.inputs import SELECTED, amount, size

FRAMING = Section("Inputs: chords, ties and anchors")
which = Note(
    "Under N-S load, enter the chords and ties that run E-W and the anchors of the north and south walls. Strengths "
    "are factored, and the least of member, splice and connection."
)
chord_model = Field(
    "Chord model for design",
    Choice("", ("traditional", "collective", "shear lag")),
    hint="the calculation compares them",
)
A_chord = Field(
    "Area of a perimeter chord", size(u.AREA), default=None, per=LOAD, symbol="A_c", hint=SELECTED, usual_us=(0.3, 250)
)
E_chord = Field("Modulus of the perimeter chord", size(u.STRESS), per=LOAD, symbol="E", usual_us=(900, 30_500))
chord_strength = Field(
    "Strength of that chord",
    size(u.FORCE),
    default=None,
    per=LOAD,
    symbol="φP_c",
    hint="blank: f_c A_c",
    usual_us=(8, 2500),
)
chord_stress = Field(
    "Design stress of that chord",
    size(u.STRESS),
    default=None,
    per=LOAD,
    symbol="f_c",
    hint="φF_y, less for buckling and splices",
    usual_us=(0.4, 75),
    since=2,
)
splice_spacing = Field("Spacing of chord splices", size(u.LENGTH), per=LOAD, usual=(2, 19), usual_us=(12, 80))
splice_slip = Field(
    "Slip of a splice",
    amount(u.DEFLECTION),
    per=LOAD,
    symbol="Δ_c",
    hint="under F_px; 0 if welded",
    usual=(0.3, 10),
    usual_us=(0.005, 0.4),
)
tie_spacing = Field(
    "Spacing of continuous ties", size(u.LENGTH), per=LOAD, symbol="s_t", usual=(0.6, 20), usual_us=(3.5, 65)
)
A_tie = Field(
    "Area of a tie", size(u.AREA), per=LOAD, symbol="A_t", hint="less, for splice stretch", usual_us=(0.2, 350)
)
E_tie = Field("Modulus of a tie", size(u.STRESS), per=LOAD, symbol="E_t", usual_us=(900, 30_500))
tie_strength = Field("Strength of a tie", size(u.FORCE), per=LOAD, symbol="φP_t", usual_us=(3, 1200))
anchor_spacing = Field(
    "Spacing of wall anchors", size(u.LENGTH), per=LOAD, symbol="s_a", usual=(0.4, 3.7), usual_us=(1.9, 12)
)
anchor_strength = Field("Strength of an anchor", size(u.FORCE), per=LOAD, symbol="φP_a", usual_us=(0.8, 60))
steel_parts = Field("Increase for steel parts", Flag(""), hint="1.4; always in categories C to F")
orthogonal = Field(
    "Share of the other direction", amount(at_most=1), symbol="k", hint="0.3 to combine 100% + 30%", usual=(0.3, 1)
)
not_in_psi = [not_in_pounds(each, 36_000 * KSI, "36,000 ksi (248,000 MPa)") for each in (E_chord, E_tie)]
stress_in_ksi = not_in_pounds(chord_stress, 150 * KSI, "150 ksi (1,030 MPa)")
strength_of_area = Rule(
    chord_strength, A_chord.given | ~chord_strength.given, "cleared while A_chord{suffix} is blank; or give that area"
)
within_stress = Rule(
    chord_strength,
    ~(chord_strength.given & chord_stress.given & A_chord.given) | (chord_strength <= 1.005 * chord_stress * A_chord),
    "at most chord_stress{suffix} times A_chord{suffix}: clear the strength or the stress",
)
has_strength = Rule(chord_stress, chord_strength.given | chord_stress.given, "given unless chord_strength{suffix} is")

LOAD_PATH = Section("Inputs: collectors and subdiaphragms", since=2)
where = Note(
    "Under N-S load, the collectors run along the east and west walls, and the subdiaphragms lie against the north and "
    "south walls, between the ties that run N-S."
)
collector_length = Field(
    "Longest roof edge that a collector gathers",
    amount(u.LENGTH),
    default=None,
    per=LOAD,
    symbol="l_c",
    hint="0 if the walls are unbroken",
    usual=(1, 150),
    usual_us=(4, 500),
)
collector_strength = Field(
    "Strength of a collector",
    size(u.FORCE),
    default=None,
    per=LOAD,
    symbol="φP_{col}",
    hint="blank: the chord on that wall",
    usual_us=(8, 2500),
)
sub_depth = Field(
    "Depth of a subdiaphragm",
    size(u.LENGTH),
    default=None,
    per=LOAD,
    symbol="b_s",
    hint="if anchors stand between ties",
    usual=(1, 30),
    usual_us=(3.5, 100),
)
sub_chord_strength = Field(
    "Strength of its chord", size(u.FORCE), default=None, per=LOAD, symbol="φP_s", usual_us=(3, 1200)
)

SECTIONS = declared(globals())

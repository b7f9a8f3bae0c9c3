"""A line of masonry, concrete or tilt-up wall, by its piers."""

from xl_diaphragm.base import units as u
from xl_diaphragm.base.constants import MPA
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.scalars import Whole
from xl_diaphragm.design.declare.rows import Field, Note
from xl_diaphragm.design.declare.sections import Section, declared
from xl_diaphragm.design.nbcc.fields.lines import BY_LINE, repeating, repeats_line_1
from xl_diaphragm.design.nbcc.layout import PIER
from xl_diaphragm.design.shared.inputs import amount, size

WALLS = Section(Words("Masonry, concrete and tilt-up walls"), since=3, only="general")
what_counts = Note(
    Words(
        "A pier is a length of wall, or a tilt-up panel, with no opening from the ground to the roof. Piers of one "
        "length are given together. Their weight replaces that length's share of the wall weight on the Design sheet."
    )
)
pier_length = Field(
    Words("Length of one"),
    size(u.LENGTH),
    default=None,
    per=(*BY_LINE, PIER),
    symbol="l_w",
    usual=(0.8, 120),
    usual_us=(2.5, 400),
)
piers = Field(
    Words("Number"),
    Whole("", at_least=1, at_most=200),
    default=None,
    per=(*BY_LINE, PIER),
    symbol="n_p",
    hint=Words("blank: 1"),
    usual=(1, 60),
)
PIER.used = pier_length.given
wall_t = Field(
    Words("Thickness of the wall"),
    size(u.SECTION),
    default=None,
    per=BY_LINE,
    symbol="t_w",
    usual=(90, 500),
    usual_us=(3.5, 20),
)
wall_strength = Field(
    Words("Compressive strength, f'm or f'c"),
    size(u.STRESS),
    default=None,
    per=BY_LINE,
    symbol="f'",
    usual=(4, 60),
    usual_us=(0.6, 8),
)
wall_grouted = Field(
    Words("Effective over gross area of masonry"),
    size(at_most=1),
    default=None,
    per=BY_LINE,
    symbol="A_e/A_g",
    hint=Words("1 if fully grouted"),
    usual=(0.3, 1),
)
pier_weight = Field(
    Words("Weight of the piers"),
    size(u.PRESSURE),
    default=None,
    per=BY_LINE,
    hint=Words("blank: solid, at 24 kN/m³"),
    usual=(1.2, 12),
    usual_us=(25, 250),
)
wall_Av = Field(
    Words("Horizontal steel in one layer"),
    amount(u.AREA),
    default=None,
    per=BY_LINE,
    symbol="A_v",
    hint=Words("blank: shear is not checked"),
    usual=(15, 1500),
    usual_us=(0.025, 2.3),
)
wall_Av_spacing = Field(
    Words("Spacing of the layers"),
    size(u.SECTION),
    default=None,
    per=BY_LINE,
    symbol="s_v",
    usual=(100, 2400),
    usual_us=(4, 96),
)
wall_fy = Field(
    Words("Yield stress of that steel"),
    size(u.STRESS),
    default=None,
    per=BY_LINE,
    symbol="f_y",
    hint=Words("blank: 400 MPa (58 ksi)"),
    usual=(275, 550),
)
REBAR_FY = wall_fy.otherwise(400 * MPA)
repeating(pier_length, piers)
repeats_line_1(wall_t, wall_strength, wall_grouted, pier_weight, wall_Av, wall_Av_spacing, wall_fy)
SECTIONS = declared(globals())

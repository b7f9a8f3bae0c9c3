"""An input that another one, or a default, would leave unused is refused, so that nothing typed goes unheeded."""

from xl_diaphragm.base.language import Words
from xl_diaphragm.design.declare.rows import Field, Rule
from xl_diaphragm.design.declare.sections import Section, declared
from xl_diaphragm.design.nbcc.fields import deck_product as p
from xl_diaphragm.design.nbcc.fields import framing as f
from xl_diaphragm.design.nbcc.fields.building import snow_load
from xl_diaphragm.design.nbcc.fields.chords import chord_A, chord_Cr
from xl_diaphragm.design.nbcc.fields.deck import deck_table, deck_table_phi
from xl_diaphragm.design.nbcc.fields.loads import snow_Cw
from xl_diaphragm.design.nbcc.layout import DIRECTION
from xl_diaphragm.design.nbcc.steps.plan import on_an_edge

_HILTI = Words("chosen, since a blank means Hilti's and {} would not be used; or clear {}")
_FOR_W_SHAPES = Words("cleared, since it is for a W shape; or clear {} and name the shape")


def _named_with(fastener: Field, size: Field) -> Rule:
    return Rule(fastener, fastener.given | ~size.given, _HILTI.format(size.name, size.name))


CONFLICTS = Section("")
exposure = Rule(
    snow_Cw,
    ~snow_load.given | (snow_Cw >= 1),
    Words("1, since snow_load is the whole load; or clear snow_load and give snow_Ss and snow_Sr"),
)
table_factor = Rule(
    deck_table_phi,
    deck_table.given | ~deck_table_phi.given,
    Words("cleared, since it applies to deck_table alone; a typed deck_Sr must already be factored for earthquakes"),
)
fasteners = [
    _named_with(p.frame_fastener, p.frame_diameter),
    _named_with(p.frame_fastener, p.screw_Pnvs),
    _named_with(p.lap_fastener, p.lap_size),
    _named_with(p.lap_fastener, p.weld_Fxx),
]
chord_resistance = Rule(
    chord_Cr,
    chord_A.given | ~chord_Cr.given,
    Words("cleared, since a W shape has its own resistance; or give chord_A{suffix} in place of the shape"),
)
# The eave member on one direction's walls is the other direction's chord.
eave_supports = Rule(
    f.eave_Lu,
    ~f.eave_Lu.given | ~on_an_edge | ~chord_A.given.at(DIRECTION, lambda index: 1 - index),
    _FOR_W_SHAPES.format(Words("the other direction's chord_A")),
)
column_supports = Rule(f.column_Lu, ~f.column_Lu.given | ~f.column_A.given, _FOR_W_SHAPES.format("column_A{suffix}"))
cover_plates = Rule(
    f.brace_cover_A,
    ~f.brace_Ane.given | (f.brace_cover_A <= 0),
    Words("0, since brace_Ane{suffix} replaces the slotted end and its plates; or clear brace_Ane{suffix}"),
)

SECTIONS = declared(globals())

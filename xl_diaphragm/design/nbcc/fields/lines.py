"""The lines that resist each direction: how many there are, where each stands and what it is."""

from xl_diaphragm.base import units as u
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.scalars import Choice, Whole
from xl_diaphragm.catalogue import nbcc_symbols as n
from xl_diaphragm.design.declare.expressions import BLANK, Expression, any_of, per, room_for, typed, when
from xl_diaphragm.design.declare.rows import Field, Note, Rule
from xl_diaphragm.design.declare.sections import Section, declared
from xl_diaphragm.design.nbcc.fields import building as b
from xl_diaphragm.design.nbcc.layout import DIRECTION, LINE, MOST_LINES, STRETCH
from xl_diaphragm.design.shared.inputs import amount, size

BY_LINE = (DIRECTION, LINE)
CHEVRON, DIAGONAL = Words("chevron"), Words("diagonal")

COUNT = Section(Words("Lines"), since=3)
lines = Field(
    Words("Lines of bracing or wall"),
    Whole("", at_least=1, at_most=MOST_LINES),
    default=2,
    per=DIRECTION,
    symbol="n_L",
    hint=Words("along the earthquake"),
    usual=(1, MOST_LINES),
)
LINE.used, STRETCH.used = lines >= LINE.number, lines + 1 >= STRETCH.number
two_walls = Rule(
    lines,
    lines.is_(2),
    Words("2 in this workbook: choose Upgrade workbook, which makes room for the lines that you typed"),
    only="plain",
)
enough_room = Rule(
    lines,
    lines <= room_for(LINE),
    Words("no more than the Lines sheet has: choose Upgrade workbook, which makes room for the lines that you typed"),
    only="general",
)
any_plan = Note(
    Words(
        "This workbook is for equal X-bracing in opposite walls. For unequal walls, shear walls, chevrons, openings or "
        "an L, start from the template for any plan, or type 3 lines and choose Upgrade workbook."
    ),
    only="plain",
)

EACH = Section(Words("Place and system"), since=3, only="general")
repeats = Note(
    Words(
        "N-S lines run north to south and are numbered from the west. E-W lines are numbered from the south. A blank "
        "repeats line 1 if the two have the same system. A braced line needs its bays, and a wall its piers. Any other "
        "line needs only K and Vr, and then repeats none of line 1's bays, braces or piers. A line with bays, braces "
        "or piers of its own does not repeat K or Vr."
    )
)
position = Field(
    Words("From the west or south edge"),
    amount(u.LENGTH),
    default=None,
    per=BY_LINE,
    symbol="x",
    hint=Words("blank: first and last at the edges"),
    usual=(0.05, 250),
    usual_us=(0.15, 820),
)
system = Field(
    Words("System"), n.SYSTEM, default=None, per=BY_LINE, hint=Words("blank: line 1's, or the building's"), lines=2
)
_FIRST = system.at(LINE, 0)
system.like = per(LINE, b.system, *[when(LINE.in_use, _FIRST, BLANK)] * (MOST_LINES - 1))
_REPEATS = (LINE.number > 1) & LINE.in_use & system.is_same_as(_FIRST)


bracing = Field(
    Words("Pattern of the bracing"),
    Choice("", ("X", CHEVRON, DIAGONAL), {"inverted V": "chevron", "croix": "X"}),
    default=None,
    per=BY_LINE,
    hint=Words("blank: X; diagonal: opposed pairs"),
)
K = Field(
    Words("Stiffness of the line, if known"),
    size(u.STIFFNESS),
    default=None,
    per=BY_LINE,
    symbol="K",
    hint=Words("blank: from its braces or piers"),
    usual=(1.5, 50_000),
)
Vr = Field(
    Words("Its factored shear resistance, if known"),
    size(u.FORCE),
    default=None,
    per=BY_LINE,
    symbol="V_r",
    hint=Words("with K, in place of braces"),
    usual=(20, 50_000),
)
_NOT_BY_ITSELF = ~(typed(K) & typed(Vr))


def repeating(*group: Field, where: Expression | bool = _NOT_BY_ITSELF) -> None:
    """A blank repeats line 1. Fields that are given together describe one thing, so a line repeats all or none."""
    for field in group:
        own = [typed(each) for each in group if each is not field or each.axes > set(BY_LINE)]
        for axis in field.axes - set(BY_LINE):
            own = [case for each in own for case in each.each(axis)]
        applies = _REPEATS & where
        field.like = when(applies & ~any_of(*own) if own else applies, field.at(LINE, 0), BLANK)


def repeats_line_1(*fields: Field, where: Expression | bool = _NOT_BY_ITSELF) -> None:
    for field in fields:
        repeating(field, where=where)


repeats_line_1(bracing)
SECTIONS = declared(globals())

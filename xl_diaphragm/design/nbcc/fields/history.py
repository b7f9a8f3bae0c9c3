"""How the building's time history is run."""

from xl_diaphragm.base.language import Words
from xl_diaphragm.base.scalars import Choice, Flag, Number
from xl_diaphragm.catalogue import nbcc_symbols as n
from xl_diaphragm.design.declare.rows import Field
from xl_diaphragm.design.declare.sections import Included, Section, declared
from xl_diaphragm.design.history import fields as suites
from xl_diaphragm.dynamics.model import DAMPING

TENSION_ONLY, BUCKLING = Words("tension-only"), Words("buckling")
BY_HISTORY = Words("time history")

HISTORY = Section(Words("Time history"))
sizing = Field(
    Words("Size the blank members by"),
    Choice(
        "",
        (Words("code"), BY_HISTORY),
        {"time-history": str(BY_HISTORY), "nlth": str(BY_HISTORY), "temporelle": str(BY_HISTORY)},
    ),
    default=BY_HISTORY,
    hint=Words("time history: never below the code"),
    since=2,
)
history_direction = Field(
    Words("Direction whose histories are drawn"),
    n.DIRECTION,
    default="NS",
    hint=Words("both are analysed"),
)
brace_law = Field(
    Words("Hysteresis of the bracing"),
    Choice(
        "",
        (Words("automatic"), Words("bilinear"), TENSION_ONLY, BUCKLING),
        {"auto": "automatic"},
    ),
    default="automatic",
    hint=Words("automatic: from the system"),
)
damping = Field(
    Words("Damping ratio"),
    Number("", at_least=0, below=1),
    default=DAMPING,
    hint=Words("as T&R used"),
    usual=(0.01, 0.1),
)
P_delta = Field(Words("Include P-delta"), Flag(""), default=True)
first_suite, further_suites = Included(suites.FIRST_SUITE), Included(suites.FURTHER_SUITES)

SECTIONS = declared(globals())

"""How the roof's elastic time history is run."""

from xl_diaphragm.base.scalars import Number
from xl_diaphragm.design.declare.rows import Field, Note
from xl_diaphragm.design.declare.sections import Included, Section, declared
from xl_diaphragm.design.history import fields as suites
from xl_diaphragm.dynamics.model import DAMPING

HISTORY = Section("Inputs: elastic time history", since=2)
elastic = Note(
    "Run time history gives the roof's demand if it stayed elastic. A real roof of this kind yields, so those forces "
    "are no design forces, and they do not enter the verdict."
)
damping = Field(
    "Damping ratio", Number("", at_least=0, below=1), default=DAMPING, hint="0.03 for 3%", usual=(0.01, 0.1)
)
first_suite = Included(suites.FIRST_SUITE)

SECTIONS = declared(globals())

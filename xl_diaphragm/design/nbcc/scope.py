"""What the Canadian design covers, and what it leaves out."""

from xl_diaphragm.base.language import Words
from xl_diaphragm.design.declare.rows import Note, Omission
from xl_diaphragm.design.declare.sections import Section, declared
from xl_diaphragm.design.nbcc.steps.regular import regular

SCOPE = Section(Words("Scope"))
covered = Note(
    Words(
        "A rectangular one-storey building with a bare steel deck roof and equal X-bracing in opposite walls, by the "
        "equivalent static force procedure. N-S is the earthquake along the north-south axis."
    ),
    only="plain",
)
covered_in_general = Note(
    Words(
        "A one-storey building with a bare steel deck roof at one level, on lines of bracing or wall that run north to "
        "south and east to west, by the equivalent static force procedure. Each line has a collector across the whole "
        "roof. N-S is the earthquake along the north-south axis."
    ),
    only="general",
)
left_out = [
    Omission(True, Words("connections and foundations")),
    Omission(True, Words("joists, and the deck's bearing and deflection")),
    Omission(regular, Words("roof openings and units, and their snow drifts")),
    Omission(~regular, Words("the framing under openings and units, and snow drifts beside them")),
]
sources = Note(
    Words("T&R: Tremblay {0} Rogers, {1}. M&H: Mortazavi {0} Humar (2015), {2}.").format(
        Words("and"),
        "Canadian provisions for the seismic design of single-storey steel buildings with flexible roof diaphragms",
        "Magnification of internal forces in the flexible diaphragms of single-story buildings",
    )
)

SECTIONS = declared(globals())

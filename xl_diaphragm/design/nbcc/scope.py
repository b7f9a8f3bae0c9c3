"""What the Canadian design covers, and what it leaves out."""

from xl_diaphragm.base.language import Words
from xl_diaphragm.design.declare.rows import Note, Omission
from xl_diaphragm.design.declare.sections import Section, declared

SCOPE = Section(Words("Scope"))
covered = Note(
    Words(
        "A rectangular one-storey building with a bare steel deck roof and equal X-bracing in opposite walls, by the "
        "equivalent static force procedure. N-S is the earthquake along the north-south axis."
    )
)
left_out = [
    Omission(True, Words("connections and foundations")),
    Omission(True, Words("joists, and the deck's bearing and deflection")),
    Omission(True, Words("roof openings and units, and their snow drifts")),
]
sources = Note(
    Words("T&R: Tremblay {0} Rogers, {1}. M&H: Mortazavi {0} Humar (2015), {2}.").format(
        Words("and"),
        "Canadian provisions for the seismic design of single-storey steel buildings with flexible roof diaphragms",
        "Magnification of internal forces in the flexible diaphragms of single-story buildings",
    )
)

SECTIONS = declared(globals())

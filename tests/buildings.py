"""Descriptions of buildings for tests."""

from xl_diaphragm.design.nbcc.examples import EXAMPLES
from xl_diaphragm.design.nbcc.method import NBCC

NO_DECK = dict.fromkeys(("deck_t_1", "deck_pattern_1", "deck_spacing_1"))
NO_CHORDS = dict.fromkeys(("chord_A_NS", "chord_A_EW", "chord_KLr_NS", "chord_KLr_EW"))
NO_MEMBERS = NO_DECK | {"brace_NS": None}


def cells(example="Vancouver T/C", **changes):
    return EXAMPLES[example] | changes


def as_range(description):
    return [[label, cell] for label, cell in description.items()]


def in_us(description):
    def converted(label, cell):
        dimension = NBCC.whole.fields[label].unit
        return cell * dimension.si.factor / dimension.us.factor if dimension.converts and cell else cell

    return {label: converted(label, cell) for label, cell in description.items()} | {"units": "US"}

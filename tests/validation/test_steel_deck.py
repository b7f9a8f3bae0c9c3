"""Steel deck: Hilti's worked example and load table, and Tremblay and Rogers' decks.

The references are Hilti's Steel Deck Fastening Systems guide (Canada, DDM03 basis) and its Direct Fastening guide
(US, edition 22, AISI S310 basis), all for X-HSN 24 pins with Hilti side-lap connectors.
"""

import math

import pytest

from tests.support import report
from xl_diaphragm import udfs
from xl_diaphragm.base.constants import FOOT
from xl_diaphragm.codes.s310.data import PATTERNS

THICKNESS = {22: 0.76, 20: 0.91, 18: 1.21, 16: 1.52}
SPACINGS = (900, 600, 450, 300, 150, 75)
# By joist spacing, pattern and gauge: S in kN/m, then G' in kN/mm, at each of SPACINGS.
TABLE = {
    (1.2, "36/9", 22): ((16.1, 17.3, 18.3, 20.3, 25.3, 31.2), (9.0, 9.2, 9.4, 9.6, 10.0, 10.5)),
    (1.2, "36/7", 22): ((11.3, 12.5, 13.7, 15.9, 21.2, 27.1), (8.5, 8.7, 9.0, 9.3, 9.9, 10.4)),
    (1.2, "36/9", 20): ((21.4, 23.0, 24.6, 27.4, 34.2, 41.9), (12.5, 12.8, 13.1, 13.5, 14.4, 15.1)),
    (1.2, "36/7", 20): ((15.1, 16.9, 18.6, 21.7, 28.9, 36.5), (11.5, 12.0, 12.4, 13.0, 14.1, 15.0)),
    (1.2, "36/9", 18): ((26.4, 28.5, 30.5, 34.2, 42.7, 52.1), (19.3, 19.9, 20.5, 21.4, 23.2, 25.0)),
    (1.2, "36/7", 18): ((18.8, 21.1, 23.3, 27.3, 36.3, 45.4), (17.3, 18.2, 19.0, 20.3, 22.6, 24.7)),
    (1.2, "36/9", 16): ((29.3, 31.7, 33.9, 38.1, 47.6, 57.8), (26.1, 27.1, 28.1, 29.6, 32.8, 36.0)),
    (1.2, "36/7", 16): ((20.8, 23.5, 26.0, 30.5, 40.6, 50.4), (22.9, 24.4, 25.6, 27.7, 31.7, 35.6)),
    (1.5, "36/9", 22): ((13.8, 15.0, 16.2, 18.4, 23.9, 30.5), (9.8, 10.1, 10.4, 10.7, 11.4, 12.0)),
    (1.5, "36/9", 20): ((18.4, 20.2, 21.9, 25.0, 32.5, 41.2), (13.3, 13.7, 14.2, 14.8, 16.0, 17.1)),
    (1.5, "36/9", 18): ((22.8, 25.1, 27.3, 31.3, 40.8, 51.2), (19.6, 20.5, 21.3, 22.6, 25.1, 27.5)),
    (1.5, "36/9", 16): ((25.3, 27.9, 30.4, 35.0, 45.5, 56.9), (25.7, 27.1, 28.4, 30.4, 34.6, 38.8)),
}


def test_worked_example(compare):
    """The worked example.

    20 gauge, 36/7, three 6 ft spans, side laps at 12 in., on a 1/4 in. joist chord. Strengths are in plf. The US guide
    has a correlation factor of 1.127 where the Canadian guide, which is our default, has 1.102.
    """
    deck = (0.0358, "36/7", 12, 6)
    found = report(udfs.DECK_REPORT(*deck, 1 / 2.3, 1 / 2.0, units="US"))
    for label, printed in {"lambda": 0.802, "beta": 16.99, "Dn": 4.28, "G_prime": 93.61, "F": 10.68}.items():
        compare(label, found[label], printed, rel=0.01)
    for label, printed in {"Sf": 0.0066, "Ss": 0.0159}.items():
        compare(f"{label}, in./kip", found[label], printed, abs=0.00005)
    implied = 29_500 * 0.0358 / 93.61 - 3.78 - 0.9 * 4.28
    compare("C", found["C"], implied, rel=0.01, note="From the guide's G'. It prints 5.65, which contradicts that G'")
    for label, printed in (("Sni", 1942), ("Snc", 1798), ("Sne", 3043), ("Snf", 1981)):
        compare(label, 1000 * found[label], printed, rel=0.01)
    assert found["limit_state"] == "corner fasteners"
    factors = udfs.DECK_PHI("ASD", "Hilti S310"), udfs.DECK_PHI("ASD", "buckling")
    compare("Allowable, US guide", 1000 * udfs.DECK_Sr(*deck, *factors, correlation=1.127, units="US"), 881, rel=0.01)


def test_buckling(compare):
    """Allowable buckling strength at 6 ft, plf.

    One value of s/d, 1.36, is fitted to these four figures, so they are not an independent check.
    """
    for gauge, printed in {22: 1938, 20: 2591, 18: 3957, 16: 5620}.items():
        Snb = udfs.DECK_Snb(udfs.DECK_t(gauge, "US"), 6, "US")
        compare(f"{gauge} gauge", 1000 * Snb / 2, printed, rel=0.01, note="Fitted")


def test_patterns(compare):
    """Pattern constants, derived from the fasteners' positions."""
    printed = {
        "36/11": (3.667, 1944, 2, 3),
        "36/9": (3, 1656, 2, 2.333),
        "36/7": (2, 1008, 1, 2),
        "36/5": (1.667, 936, 1, 1.333),
        "36/4": (1.333, 720, 1, 1),
        "36/3": (1, 648, 1, 0.667),
    }
    for name, row in printed.items():
        p = PATTERNS[name]
        derived = {"α": p.alpha, "Σx², in²": p.sum_x2 * 36**2, "A": p.A, "N, 1/ft": p.N * FOOT}
        for (label, value), reference in zip(derived.items(), row, strict=True):
            compare(f"{name} {label}", value, reference, abs=0.0005)


def _load_table(compare, joists):
    for (Lv, pattern, gauge), (strengths, stiffnesses) in TABLE.items():
        for spacing, S, G in zip(SPACINGS, strengths, stiffnesses, strict=True) if Lv == joists else ():
            deck, name = (THICKNESS[gauge], pattern, spacing, Lv), f"{gauge} gauge, {pattern}, {spacing} mm"
            Sr = udfs.DECK_Sr(*deck, udfs.DECK_PHI("LSD", "screws", "wind"), 0.75)
            compare(f"S, {name}", Sr, S, rel=0.01, note="Fitted" if Lv == 1.2 and gauge != 20 else "")
            compare(f"G', {name}", udfs.DECK_G_PRIME(*deck, edition="DDM03"), G, rel=0.01)


def test_load_table(compare):
    """The load table with joists at 1200 mm.

    S in kN/m with the wind factor, 0.65; G' in kN/mm with the DDM03 warping constants. The column is headed 4'-0" but
    fits 1200 mm. At 20 gauge the fastener strengths and correlation factor come from the worked example. At the other
    gauges the fastener strengths are recalled and the correlation factor is fitted to this column, one number for
    twelve strengths: those rows show the fit, and are not an independent check.
    """
    _load_table(compare, 1.2)


def test_load_table_at_another_span(compare):
    """The load table with joists at 1500 mm.

    No built-in figure was taken from this column. It tests how the equations follow the span; the level of the fitted
    gauges is still that of the same table.
    """
    _load_table(compare, 1.5)


@pytest.mark.parametrize(
    ("t", "pattern", "spacing", "Sf", "G"),
    [
        (1.21, "11/7", 91, 39.0, 35.3),
        (0.76, "9/7", 111, 20.9, 17.3),
        (0.76, "4/7", 119, 12.5, 4.05),
        (0.76, "4/7", 141, 11.7, 4.01),
    ],
)
def test_tremblay_and_rogers(compare, t, pattern, spacing, Sf, G):
    """Tremblay and Rogers, Table 1: listed, not matched.

    The paper gives neither its joist spacing nor its fastener strengths. These rows assume 2480 mm and our default
    fasteners; the paper has #12 side-lap screws, and welds in the 1.21 mm deck. Its decks were sized to just meet
    Sf,max, which is set beside our resistance. The only assertion is that G' is within 10%.
    """
    deck, name = (t, pattern, spacing, 2.48), f"{t}-{pattern}-{spacing}"
    compare(f"G', {name}", udfs.DECK_G_PRIME(*deck), G, rel=0.10)
    compare(f"Sr, {name}", udfs.DECK_Sr(*deck, 0.6, 0.75), Sf)


def test_frame_screw(compare):
    """Frame screws at Fy = 33 ksi against the SDI Diaphragm Design Manual, third edition, lb."""
    for t, printed in {0.0295: 1016, 0.0358: 1233, 0.0474: 1633, 0.0598: 2060}.items():
        found = report(udfs.DECK_FASTENER("frame screw", t, Fy=33, units="US"))
        compare(f"{t} in.", 1000 * found["strength"], printed, rel=0.001)


def test_bending_between_the_joists(compare):
    """The factored load on three spans of 2 m, against a separate calculation.

    That calculation cuts the effective section of one flute into thin strips, in sagging and in hogging.
    """
    depth, pitch, top, bottom = (25.4 * inches for inches in (1.47, 6, 3.56, 1.56))
    web = math.hypot(depth, (pitch - top - bottom) / 2)

    def modulus(t, compressed, stretched):
        critical = 4 * math.pi**2 * 203_395 / (12 * (1 - 0.3**2)) * (t / compressed) ** 2
        root = min(math.sqrt(critical / 230), 1 / 0.673)
        strips = [(compressed * root * (1 - 0.22 * root), depth), (stretched, 0)]
        strips += [(2 * web / 500, depth * (i + 0.5) / 500) for i in range(500)]
        centre = sum(width * y for width, y in strips) / sum(width for width, _ in strips)
        return t * sum(width * (y - centre) ** 2 for width, y in strips) / max(centre, depth - centre) / pitch

    for t in (0.76, 1.52):
        least = min(modulus(t, top, bottom), modulus(t, bottom, top))
        compare(f"{t} mm, kPa", udfs.DECK_SPAN_LOAD(t, 2), 0.9 * 230 * least / 1000 / (0.1 * 2**2), rel=0.001)

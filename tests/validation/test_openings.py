"""Malone and Rice: openings and notches.

The examples were read in an online copy of the book's text, without its figures, so some inputs are inferred from the
printed working. The page numbers are that copy's. Forces are in lb and unit shears in lb/ft. A row marked as
arithmetic continues an example by the same method, and is not in the pages that were read.
"""

import numpy as np
import pytest

from tests.support import report
from xl_diaphragm import udfs
from xl_diaphragm.base.errors import InputError
from xl_diaphragm.calc.portable.output.calls import obstacle

# The statics are linear, so lb may stand for kip.
OPENING = {"w": 200, "L": 160, "D": 50, "x": 15, "a": 24, "b": 24, "d1": 10, "width": 15, "w1": 123, "units": "US"}
STRIP = {"V": 8200, "D": 50, "b": 24, "width": 15, "F1": 4670, "F2": 4131, "d1": 10, "units": "US"}
TABLE = {
    "start": (610.6, 430.9, 6441, 4824, 3609, 1992, 19.4, 448.8, 127.2),
    "end": (315.4, 315.4, 4670, 4131, 2414, 1875, 3.1, 314.4, 39.0),
}


def forces(**changes):
    return report(udfs.OPENING_FORCES(**OPENING | changes))


def strip(**changes):
    return udfs.TRANSFER_SHEAR(**STRIP | changes)


def test_an_interior_opening(compare):
    """An interior opening, pp. 229 and 230.

    The roof spans 160 ft and is 50 ft deep. The opening is 24 ft square, 15 ft from the support and 10 ft from chord 1.
    Each limit is one unit of the last printed figure, since the book rounds as it goes.
    """
    ours = forces()
    for end, values in TABLE.items():
        for label, value in zip(("v1", "v2", "F1", "F2", "R1", "R2", "band1", "band2", "band3"), values, strict=True):
            row = f"{label}_{end}"
            note = "arithmetic" if row in ("F2_start", "R1_start", "R2_start") else "published"
            compare(row, ours[row], value, abs=1 if label[0] in "FR" else 0.1, note=note)


def test_the_single_steps(compare):
    """The same opening by OPENING_CORNER_FORCE and TRANSFER_SHEAR, from the book's rounded figures."""
    middle = (610.6 + 315.4) / 2
    for end, v, F in (("start", 610.6, 6441), ("end", 315.4, 4670)):
        compare(f"F1_{end}", udfs.OPENING_CORNER_FORCE(v, middle, 24, "US"), F, abs=1, note="published")
    for band, v in enumerate(TABLE["end"][6:], 1):
        compare(f"band{band}_end", strip(band=band), v, abs=0.1, note="published")


def test_a_notch_at_the_end(compare):
    """A notch at the end of the span, p. 123.

    The roof spans 125 ft and is 50 ft deep, under 200 lb/ft. The notch is 25 ft long and 15 ft deep, and the transfer
    strip is 20 ft wide. The published reaction of 12,500 lb and shear of 7500 lb at the corner are inputs here.
    """
    F = (12_500 + 7500) / 2 * 25 / 35
    area = udfs.OPENING_CORNER_FORCE(7500 / 35, 357.1, 2 * 25, "US")  # the moment is zero at the support
    compare("Force at the corner, from the published 357.1 lb/ft", area, 7143, abs=1, note="arithmetic")
    for side, V, expected in (("corner", 7500, (400, 42.9)), ("far side", 3500, (320, -37.1))):
        for band, v in enumerate(expected, 2):
            ours = strip(V=V, b=15, width=20, F1=0, F2=F, d1=0, band=band)
            compare(f"Band {band}, at the {side}", ours, v, abs=0.05, note="arithmetic")


def test_a_notch_within_the_span(compare):
    """A notch within the span, p. 188.

    The roof is 50 ft deep and the notch 10 ft. The transfer strip before it is 15 ft wide, and takes a chord force of
    5062.5 lb. These are the local shears, without V/D.
    """
    for band, v in ((2, -270), (3, 67.5)):
        ours = strip(V=0, b=10, F1=0, F2=-5062.5, d1=0, band=band)
        compare(f"Band {band}", ours, v, abs=0.05, note="published")


def test_the_strip_against_its_equilibrium(compare):
    """The transfer strip as three shear panels.

    The panels' shears are solved from three conditions: together they carry V, and each collector sheds its force
    across the strip's width. The corner forces are 5000 and -2000 lb.
    """
    panels = np.linalg.solve([[10, 24, 16], [-15, 15, 0], [0, 15, -15]], [8200, 5000, -2000])
    for band, v in enumerate(panels, 1):
        compare(f"Band {band}", strip(F1=5000, F2=-2000, band=band), v, rel=1e-9, note="separate derivation")


@pytest.mark.parametrize(("x", "w1"), [(15, 123), (70, 0), (121, None)])
def test_the_chords_regain_the_force_of_the_plain_beam_beyond_the_strips(x, w1):
    def chord(at):
        return 200 * at * (160 - at) / 2 / 50

    ours = forces(x=x, w1=w1)
    for end, sign, edge in (("start", -1, x), ("end", 1, x + 24)):
        for F, band in (("F1", "band1"), ("F2", "band3")):
            mean_shear = ours[f"{band}_{end}"] - sign * 200 * 7.5 / 50
            gained = ours[f"{F}_{end}"] + 15 * mean_shear
            assert chord(x + 12) + sign * gained == pytest.approx(chord(edge + sign * 15), abs=1e-6)


def test_with_no_w1_a_mirrored_opening_has_the_opposite_forces():
    near, far = forces(w1=None), forces(x=121, w1=None)
    starts = [label for label in near if label.endswith("start")]
    assert [near[label] for label in starts] == pytest.approx([-far[label[:-5] + "end"] for label in starts])


@pytest.mark.parametrize(("F1", "F2"), [(4670, 4131), (5000, -2000), (-2000, 9000), (9000, 9000)])
def test_a_blank_band_is_the_worst_of_the_bands_and_the_signs(F1, F2):
    every = [abs(strip(V=V, F1=F1, F2=F2, band=band)) for V in (8200, -8200) for band in (1, 2, 3)]
    assert strip(F1=F1, F2=F2) == strip(V=-8200, F1=-F1, F2=-F2) == pytest.approx(max(every))


@pytest.mark.parametrize("rounding", [-1e-9, 0, 1e-9])
def test_a_notch_in_either_chord_ignores_the_force_at_its_open_side(rounding):
    notch = {"V": 7500, "b": 15, "width": 20}
    for band in (None, 1, 2):
        assert strip(**notch, F1=1e5, F2=250_000 / 35, d1=rounding, band=band) == pytest.approx(400)
    for band in (None, 2, 3):
        assert strip(**notch, F1=250_000 / 35, F2=1e5, d1=35 + rounding, band=band) == pytest.approx(400)


@pytest.mark.parametrize(
    ("call", "name", "value"),
    [
        (strip, "d1", -0.01),
        (strip, "d1", 26.01),
        (strip, "b", 50),
        (strip, "width", 0),
        (strip, "band", 4),
        (strip, "band", 1.5),
        (forces, "d1", 0),
        (forces, "b", 40),
        (forces, "x", 14.9),
        (forces, "x", 121.1),
        (forces, "w1", 201),
    ],
)
def test_bad_input_is_refused_by_name(call, name, value):
    with pytest.raises(InputError, match=f"^{name} is "):
        call(**{name: value})


@pytest.mark.parametrize("name", ["OPENING_CORNER_FORCE", "TRANSFER_SHEAR"])
def test_the_single_steps_convert_to_portable_formulas(name):
    assert obstacle(udfs.REGISTRY[name]) == ""

"""One layout of parts, openings and lines, under each solver."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from xl_diaphragm.base.constants import E_STEEL, GRAVITY
from xl_diaphragm.base.errors import OutOfRange
from xl_diaphragm.mechanics.beam import beam_on
from xl_diaphragm.mechanics.comparison import METHODS, compare_methods
from xl_diaphragm.mechanics.floor import Floor
from xl_diaphragm.mechanics.layout import Layout, Rectangle, ResistingLine, rectangle
from xl_diaphragm.mechanics.plan import plan_of

K = 2e5
LINES = (
    ResistingLine("y", 0, 0, 40, K, I=1.0),
    ResistingLine("y", 60, 0, 20, K, I=1.0),
    ResistingLine("x", 0, 0, 60, K, I=1.0),
    ResistingLine("x", 40, 0, 30, K, I=1.0),
)
# 60 by 40 m, less its north-east quarter.
ELL = Layout(parts=(Rectangle(0, 30, 0, 40), Rectangle(10, 60, 0, 20)), lines=LINES)


def test_what_the_parts_leave_out_is_a_void():
    assert ELL.voids == ((30, 60, 20, 40),)
    tee = Layout(parts=(Rectangle(0, 60, 20, 40), Rectangle(20, 40, 0, 30), Rectangle(5, 9, 22, 28)), lines=())
    assert tee.voids == ((0, 20, 0, 20), (40, 60, 0, 20))
    assert ELL.facing("x").voids == ((20, 40, 30, 60),)


def test_an_opening_narrows_the_deck_but_not_the_chords():
    holed = replace(ELL, openings=(Rectangle(10, 20, 5, 15),))
    assert holed.x.tolist() == [0, 10, 20, 30, 60]
    assert holed.net_depth(holed.x).tolist() == [40, 30, 40, 20]
    assert holed.gross_depth(holed.x).tolist() == [40, 40, 40, 20]


@pytest.mark.parametrize("load", ["x", "y"])
def test_parts_and_a_notched_rectangle_load_the_lines_alike_by_every_method(load):
    notched = rectangle(60, 40, LINES, [Rectangle(30, 60, 20, 40)])
    floor = Floor(G_prime=2e4, A_chord=0.005)
    one, other = (compare_methods(plan_of(each, load), 900, floor, 0.0, 1.0).forces for each in (ELL, notched))
    assert all(one[method] == approx(other[method], abs=1e-6) for method in METHODS)


def test_the_stepped_beam_against_statics_and_virtual_work():
    """The load is 20 kN/m on the deep half and 10 on the other, so the reactions are 525 and 375 kN."""
    I_D, G = 4.0, 2e4
    beam = beam_on(ELL, 900, I_D, G, elements=240)
    moved = np.linalg.solve(beam.K, beam.mass * GRAVITY)
    assert K * moved[[0, -1]] == approx([525, 375])
    x = np.linspace(0, 60, 60_001)[:-1] + 0.0005
    deep = x < 30
    V = np.where(deep, 525 - 20 * x, 10 * (60 - x) - 375)
    M = np.where(deep, 525 * x - 10 * x**2, 375 * (60 - x) - 5 * (60 - x) ** 2)
    bending = M * np.minimum(x, 60 - x) / 2 / (E_STEEL * np.where(deep, I_D, I_D / 4))
    shear = V * np.where(deep, 0.5, -0.5) / (G * np.where(deep, 40, 20))
    assert moved[120] == approx((bending + shear).sum() * 0.001 + 450 / K, rel=1e-4)


def test_parts_that_do_not_touch_are_refused():
    apart = replace(ELL, parts=(Rectangle(0, 30, 0, 40), Rectangle(35, 60, 0, 20)))
    for solve in (plan_of, lambda layout: beam_on(layout, 900, 4.0, 2e4)):
        with pytest.raises(OutOfRange, match="sever"):
            solve(apart)

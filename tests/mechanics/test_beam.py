"""The beam's weights, wings and mesh, against statics and virtual work."""

import numpy as np
import pytest
from pytest import approx

from xl_diaphragm.base.constants import E_STEEL, GRAVITY
from xl_diaphragm.base.errors import BadArgument, OutOfRange
from xl_diaphragm.mechanics.beam import DeckZone, beam_on, with_line_weights
from xl_diaphragm.mechanics.layout import Rectangle, ResistingLine, rectangle

K, I_D, G = 2e5, 4.0, 2e4


def roof(*positions, L=60, voids=()):
    return rectangle(L, 40, [ResistingLine("y", x, 0, 40, K) for x in positions], [Rectangle(*each) for each in voids])


def under_its_weight(beam):
    return np.linalg.solve(beam.K, beam.mass * GRAVITY)


@pytest.mark.parametrize("at", [0, 0.2, 17.3, 30, 59.9])
def test_each_weight_reaches_the_lines_by_the_lever_rule(at):
    """The roof's 900 kN gives 525 and 375, as two thirds of it lie on the deep half."""
    beam = beam_on(roof(0, 60, voids=[(30, 60, 20, 40)]), 900, I_D, G, W_along=300, points=[(at, 120)])
    moved = under_its_weight(with_line_weights(beam, [70, 10]))
    assert K * moved[[0, -1]] == approx([525 + 150 + 2 * (60 - at) + 70, 375 + 150 + 2 * at + 10])
    assert np.diff(beam.x).min() > 1 and (at in beam.x) == (at not in (0.2, 59.9))


def test_line_weights_follow_the_order_of_the_lines_and_replace_earlier_ones():
    beam = with_line_weights(with_line_weights(beam_on(roof(50, 0, 20), 900, I_D, G), [9, 9, 9]), [5, 0, 7])
    assert dict(zip(beam.x[beam.line_mass > 0], GRAVITY * beam.line_mass[beam.line_mass > 0], strict=True)) == approx(
        {20: 7, 50: 5}
    )
    assert GRAVITY * np.array([beam.roof_mass.sum(), beam.mass.sum()]) == approx([900, 912])


@pytest.mark.parametrize(
    ("voids", "depths"),
    [
        ([(30, 60, 10, 25)], [10, 15]),
        ([(0, 50, 10, 25)], [10, 15]),
        ([(30, 50, 10, 25), (50, 60, 12, 14)], [10, 15]),
        ([(30, 60, 5, 10), (30, 60, 20, 32)], [5, 10, 8]),
        ([(30, 50, 10, 25)], [40]),
        ([(30, 60, 25, 40), (35, 50, 10, 15)], [25]),
    ],
    ids=["U", "U reversed", "narrowed mouth", "E", "opening", "opening in a wing"],
)
def test_wings_bend_separately_and_the_sides_of_an_opening_as_one(voids, depths):
    """Two chords of area A at a distance d have I = A d^2 / 2."""
    area = 0.005
    beam = beam_on(roof(0, 60, voids=voids), 900, area * 40**2 / 2, G)
    assert beam.EI[beam.x.searchsorted(41) - 1] == approx(E_STEEL * sum(area * d**2 / 2 for d in depths))


def test_every_span_has_six_elements_and_eight_lines_stay_under_sixty():
    lines = (4, 12, 50, 59, 100, 130, 141, 160)
    zones = [DeckZone(12.2, 45, G / 2), DeckZone(70, 99.9, G / 2)]
    beam = beam_on(roof(*lines, L=160, voids=[(129.8, 160, 25, 40)]), 9000, I_D, G, zones=zones, points=[(50.1, 80)])
    assert beam.x[list(beam.spring_nodes)] == approx(lines)
    assert np.diff(beam.spring_nodes).min() >= 5 and np.median(np.diff(beam.spring_nodes)) >= 6
    assert len(beam.x) < 60 and np.diff(beam.x).min() > 1


def test_an_edge_too_close_for_a_node_still_softens_its_element():
    """A load P on the tip of an overhang adds P a / GA to its deflection for each length a of deck."""
    layout, zone = roof(0, 40), DeckZone(40.2, 60, G / 4)
    plain, zoned = (beam_on(layout, 900, I_D, G, zones=zones) for zones in ([], [zone]))
    tip = [np.linalg.inv(beam.K)[-1, -1] for beam in (plain, zoned)]
    assert zoned.x.tolist() == plain.x.tolist()
    assert tip[1] - tip[0] == approx(19.8 * (4 - 1) / (G * 40))


def test_one_symmetric_span_has_a_node_at_every_edge():
    assert {0.2, 59.8} <= set(beam_on(roof(0, 60), 900, I_D, G, zones=[DeckZone(0.2, 59.8, G / 2)]).x)


@pytest.mark.parametrize(
    ("more", "weights", "reason"),
    [
        ({"W_along": -1}, [0, 0], "W_along"),
        ({"points": [(5, 1), (61, 1)]}, [0, 0], "added weight 2 is outside the plan"),
        ({"points": [(5, -1)]}, [0, 0], "added weight 1"),
        ({}, [0], "2 bracing lines and 1 weights"),
        ({}, [0, -1], "weight of bracing line 2"),
    ],
)
def test_refusals(more, weights, reason):
    with pytest.raises((BadArgument, OutOfRange), match=reason):
        with_line_weights(beam_on(roof(0, 60), 900, I_D, G, **more), weights)

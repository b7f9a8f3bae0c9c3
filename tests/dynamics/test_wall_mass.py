"""End walls whose own inertia loads their bracing lines, and not the roof."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from tests import histories as h
from tests import opensees_model as peer
from tests.support import opensees
from xl_diaphragm.base.constants import GRAVITY
from xl_diaphragm.codes.spectrum import Spectrum
from xl_diaphragm.dynamics.history import Stability, time_history
from xl_diaphragm.dynamics.laws import Bilinear, Buckling, TensionOnly
from xl_diaphragm.dynamics.rsa import rsa_envelope
from xl_diaphragm.mechanics.beam import simple_beam, with_line_weights

RECORD = h.noise(points=300)
WALLS = 4000.0
EACH = [WALLS / 2] * 2
W, L, B, K_B, I_D, G_PRIME = h.VANCOUVER_TC
LAWS = {
    "bilinear": Bilinear(1000, 0.02),
    "slack": TensionOnly(1500),
    "buckling": Buckling(1900, 1214, 413, 243),
    "whipping": Buckling(1900, 1214, 413, 243, KL=4.97, RyFy=460e3),
}


def stiff_roof(weight):
    return simple_beam(weight, L, B, K_B, 1e5 * I_D, 1e5 * G_PRIME)


@pytest.mark.slow
@pytest.mark.parametrize("case", ["symmetric", "unequal", "slack", "P-delta"])
def test_against_opensees(case):
    """The deck's shear at a wall is the line's force less the forces on the wall's own mass, from OpenSees' motion."""
    b = peer.simple(*h.VANCOUVER_TC, 1000, 0.02, case == "slack", damping=0.03, W_in_plane=WALLS)
    if case == "unequal":
        b = replace(b, walls=(b.walls[0], b.walls[1]._replace(K=90e3, Vy=1400)))
    b, parts = replace(b, P_over_h=900.0 if case == "P-delta" else 0.0), 10
    theirs = peer.analyse(opensees(), b, RECORD.accel, RECORD.dt, parts, histories=True)
    beam, laws = h.twin(b)
    stability = Stability(1.0, b.P_over_h, 10) if b.P_over_h else None
    ours = time_history(with_line_weights(beam, EACH), laws, RECORD, b.damping, stability, substeps=parts)
    assert ours.peaks.ductility > 1.5 and ours.energy.error < 1e-7
    assert ours.lines.force == approx(theirs["wall_force"], rel=1e-3)
    assert ours.envelopes.displacement == approx(theirs["displacement"], rel=1e-3)
    assert ours.envelopes.moment[1:-1] == approx(theirs["moment"][1:-1], rel=1e-3)
    assert ours.envelopes.shear[1:10] == approx(theirs["shear"][:9], rel=1e-3)

    step, a0 = RECORD.dt / parts, peer.damping_coefficients(opensees(), b)[0]
    for end in (0, -1):
        u, force = theirs["history"]["displacement"][:, end], theirs["history"]["wall_force"][1:-1, end]
        ground = np.interp(np.arange(2, len(u)) / parts, np.arange(len(RECORD.accel)), RECORD.accel) * GRAVITY
        motion = np.diff(u, 2) / step**2 + ground + a0 * (u[2:] - u[:-2]) / (2 * step)
        deck = force + WALLS / 2 * (motion / GRAVITY - b.P_over_h / W * u[1:-1])
        # Our shears leave out the deck's own damping force, which this difference includes.
        assert ours.envelopes.shear[end] == approx(abs(deck).max(), rel=0.02)


@pytest.mark.parametrize("law", LAWS)
def test_under_a_stiff_roof_the_deck_carries_only_the_roofs_share(law):
    """It is then one oscillator of the whole weight, and every part has the same acceleration."""
    walled = with_line_weights(stiff_roof(W), EACH)
    found = time_history(walled, LAWS[law], RECORD, 0.03, Stability(8.4, 0.7 * W), substeps=40)
    whole = time_history(stiff_roof(W + WALLS), LAWS[law], RECORD, 0.03, Stability(8.4, 0.7 * (W + WALLS)), substeps=40)
    share = W / (W + WALLS)
    assert found.peaks.wall_force == approx(whole.peaks.wall_force, rel=0.01)
    assert found.peaks.bracing_drift == approx(whole.peaks.bracing_drift, rel=0.01)
    assert found.envelopes.shear[[0, -1]] == approx(share * whole.peaks.wall_force, rel=0.01)
    assert found.peaks.midspan_moment == approx(share * whole.peaks.wall_force * L / 4, rel=0.01)
    assert found.peaks.Mf == approx(0.8, rel=0.01)  # a uniform load's FL/8, over 5FL/32


def test_a_response_spectrum_parts_the_two_forces_too():
    found = rsa_envelope(with_line_weights(stiff_roof(W), EACH), Spectrum((0.2, 5.0), (0.5, 0.5)))
    assert found.line_forces == approx(0.5 * (W + WALLS) / 2, rel=1e-3)
    assert found.shear[[0, -1]] == approx(0.5 * W / 2, rel=1e-3)


@pytest.mark.parametrize("law", LAWS)
def test_walls_with_no_weight_change_nothing(law):
    beam = simple_beam(*h.VANCOUVER_TC)
    beams = beam, with_line_weights(beam, [0, 0])
    plain, walled = (time_history(each, LAWS[law], RECORD, substeps=8) for each in beams)
    assert plain.peaks == walled.peaks

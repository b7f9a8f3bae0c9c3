"""Time history: against OpenSeesPy, published oscillators and a finer step.

The buildings are Tremblay and Rogers' unless a table says otherwise. The OpenSeesPy model shares no code with the
product: it has `ElasticTimoshenkoBeam` elements with their rotations, `zeroLength` springs, and damping from its own
modes. The records are PEER's, unscaled, from the FEMA P695 far-field set.
"""

import math
from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import brentq
from scipy.signal import lsim

from tests import histories as h
from tests import opensees_model as peer
from tests import opensees_plan as plan_peer
from tests.support import opensees, report
from xl_diaphragm import udfs
from xl_diaphragm.base.constants import GRAVITY, INCH
from xl_diaphragm.dynamics.history import Stability, time_history
from xl_diaphragm.dynamics.laws import Bilinear, Buckling, TensionOnly
from xl_diaphragm.mechanics.beam import ELEMENTS, beam_on, simple_beam, with_line_weights
from xl_diaphragm.mechanics.layout import Layout, Rectangle, ResistingLine

ELASTIC = 1e9
RECORDS = ("MUL279", "NIS000", "CAP000")


def worst_against_opensees(b, record, substeps=1):
    """The name, our value and OpenSeesPy's for the peak that differs most; and our response."""
    theirs = peer.analyse(opensees(), b, record.accel, record.dt, substeps, histories=True)
    stability = Stability(1.0, b.P_over_h, 10) if b.P_over_h else None
    ours = time_history(*h.twin(b), record, b.damping, stability, substeps=substeps)
    forces = zip(ours.lines.force, theirs["wall_force"], strict=True)
    pairs = [(f"force in line {i}, kN", *pair) for i, pair in enumerate(forces, 1)]
    for x, displacement, shear, moment in zip(*ours.envelopes, strict=True):
        node = round(x / b.L * b.elements)
        pairs.append((f"displacement at node {node}, mm", 1e3 * displacement, 1e3 * theirs["displacement"][node]))
        if 0 < node < b.elements:
            pairs.append((f"moment at node {node}, kN·m", moment, theirs["moment"][node]))
            # At midspan a symmetric building has no shear to compare.
            if node not in [wall.node for wall in b.walls] and theirs["shear"][node - 1] > 1e-3:
                pairs.append((f"shear at node {node}, kN", shear, theirs["shear"][node - 1]))
    assert ours.energy.error < 1e-7
    return *max(pairs, key=lambda pair: abs(pair[1] / pair[2] - 1)), ours


@pytest.mark.slow
@pytest.mark.parametrize("word", RECORDS)
@pytest.mark.parametrize("yielding", [False, True])
@pytest.mark.parametrize(
    ("name", "building", "Vy", "alpha"),
    [
        ("Vancouver T/C", h.VANCOUVER_TC, 1000, 0.02),
        ("Vancouver T/O", h.VANCOUVER_TO, 500, 0.0),
        ("Montréal T/C", h.MONTREAL_TC, 400, 0.1),
    ],
)
def test_bilinear_against_opensees(compare, name, building, Vy, alpha, yielding, word):
    """Elastic and bilinear walls, against OpenSeesPy at the same step.

    Each analysis compares both wall forces and the displacement, shear and moment envelopes at all 21 nodes. The table
    lists the value that differs most. The records are cut to their strong part, from 0.1% to 97% of Arias intensity.
    """
    b = peer.simple(*building, Vy if yielding else ELASTIC, alpha)
    what, ours, theirs, response = worst_against_opensees(b, h.strong_part(h.far_field(word)[0]))
    assert (response.peaks.ductility > 2) == yielding
    note = f"μ = {response.peaks.ductility:.1f}" if yielding else "elastic"
    compare(f"{name}, {word}, {what}", ours, theirs, rel=0.001, note=note)


@pytest.mark.slow
@pytest.mark.parametrize("word", RECORDS)
@pytest.mark.parametrize(
    ("name", "building", "Vy", "alpha"),
    [("Vancouver T/O", h.VANCOUVER_TO, 847, 0.0), ("Montréal T/O", h.MONTREAL_TO, 493, 0.02)],
)
def test_tension_only_against_opensees(compare, name, building, Vy, alpha, word):
    """Tension-only bracing, against two opposed `ElasticPPGap` materials with damage.

    Vy is the lateral component of Tu in two diagonals. The same values are compared as above.
    """
    b = peer.simple(*building, Vy, alpha, tension_only=True, damping=0.03)
    what, ours, theirs, response = worst_against_opensees(b, h.strong_part(h.far_field(word)[0]))
    assert response.peaks.ductility > 1.5
    compare(f"{name}, {word}, {what}", ours, theirs, rel=0.01, note=f"μ = {response.peaks.ductility:.1f}")


W = peer.Wall
LAYOUTS = {
    "Unequal walls": {"walls": (W(0, 61e3, 1000, 0.02), W(20, 30e3, 700))},
    "Interior line": {"walls": (W(0, 40e3, 600), W(20, 40e3, 600), W(10, 80e3, 900, 0.05))},
    "Mixed laws and an overhang": {"walls": (W(0, 40e3, 600), W(8, 30e3, 700, 0.02, True), W(16, 50e3, 800, 0.05))},
    "Deck zones": {"G_prime": (35e3,) * 4 + (9e3,) * 12 + (35e3,) * 4},
    "Lopsided deck zones": {"G_prime": (35e3,) * 4 + (9e3,) * 16},
    "P-delta": {"P_over_h": 5203 / 8.4},
    "P-delta, unequal walls": {"P_over_h": 5203 / 8.4, "walls": (W(0, 61e3, 1000, 0.02), W(20, 30e3, 700))},
}


@pytest.mark.slow
@pytest.mark.parametrize("name", LAYOUTS)
def test_layouts_against_opensees(compare, name):
    """Other layouts and P-delta, against OpenSeesPy.

    Each is a change to the Vancouver T/C building, under MUL279 with two sub-steps. In OpenSeesPy, P-delta is a spring
    of negative stiffness at every node.
    """
    b = replace(peer.simple(*h.VANCOUVER_TC, 1000), **LAYOUTS[name])
    record = h.strong_part(h.far_field("MUL279")[0])
    record = replace(record, accel=np.append(record.accel, np.zeros(300)))
    what, ours, theirs, response = worst_against_opensees(b, record, 2)
    compare(f"{name}, {what}", ours, theirs, rel=0.001, note=f"μ = {response.peaks.ductility:.1f}")


R = plan_peer.Line
PLANS = {
    "Three unequal lines": plan_peer.Roof(
        L=72,
        depths=((72, 40),),
        lines=(R(0, 45e3, 500, 0.02, 60), R(27, 70e3, 1100, 0.02, 150, tension_only=True), R(72, 55e3, 700, 0.05)),
    ),
    "Four lines, an overhang and an elastic wall": plan_peer.Roof(
        L=96,
        depths=((96, 40),),
        lines=(
            R(9, 50e3, 700, 0.02, 120),
            R(36, 5e6, math.inf, W=900),
            R(54, 40e3, 600, 0.02, tension_only=True),
            R(96, 60e3, 600, 0.02, 80),
        ),
        W_along=900,
    ),
    "Stepped roof with a point weight": plan_peer.Roof(
        L=72,
        depths=((42, 40), (72, 24)),
        lines=(R(0, 50e3, 650, 0.02), R(42, 60e3, 800, 0.02, 200), R(72, 25e3, 450, 0.02, tension_only=True)),
        W_along=700,
        points=((57, 250),),
    ),
}


def on_a_plan(roof, record, elements, size):
    """Each quantity's name, ours in `elements` and OpenSeesPy's in elements of `size`, m; and the largest ductility."""
    B, starts = roof.depths[0][1], (0, *(end for end, _ in roof.depths))
    parts = tuple(Rectangle(start, end, 0, depth) for start, (end, depth) in zip(starts, roof.depths, strict=False))
    layout = Layout(parts=parts, lines=tuple(ResistingLine("y", line.x, 0, B, line.K) for line in roof.lines))
    W, I_D = roof.load * sum((part.x_end - part.x_start) * part.y_end for part in parts), roof.chord * B**2 / 2
    beam = beam_on(layout, W, I_D, roof.G_prime, elements=elements, W_along=roof.W_along, points=roof.points)
    laws = [(TensionOnly if line.tension_only else Bilinear)(line.Vy, line.alpha) for line in roof.lines]
    beam = with_line_weights(beam, [line.W for line in roof.lines])
    ours = time_history(beam, laws, record, roof.damping, Stability(1.0, roof.P_over_h, 10), substeps=4)
    theirs = plan_peer.analyse(opensees(), roof, size, record.accel, record.dt, 4)
    rows = [("largest moment, kN·m", ours.peaks.max_moment, theirs["moment"])]
    for i, line in enumerate(roof.lines):
        rows.append((f"drift at {line.x} m, mm", 1e3 * ours.lines.drift[i], 1e3 * theirs["drift"][i]))
        rows.append((f"force at {line.x} m, kN", ours.lines.force[i], theirs["force"][i]))
    for x in sorted([line.x for line in roof.lines] + [x for x, _ in roof.points]):
        sides = ["left"] * (x > 0) + ["right"] * (x < roof.L)
        for side, shear in zip(sides, ours.envelopes.shear[np.isclose(ours.envelopes.x, x)], strict=True):
            rows.append((f"shear {side} of {x} m, kN", shear, theirs[side][round(x / size)]))
    return rows, ours.peaks.ductility


@pytest.mark.slow
@pytest.mark.parametrize("name", PLANS)
def test_plans_against_opensees(compare, name):
    """Several lines with weights of their own, steps and added weights, against OpenSeesPy.

    The roofs weigh 1.6 kPa, and have G' = 12 kN/mm, chords of 5000 mm², 3% damping and P-delta. Each has a tension-only
    line among bilinear ones, and the elastic wall has 5000 kN/mm and weighs 900 kN. The motion is six seconds of noise
    that reaches 0.6 g. Both programs have 1.5 m elements and a step of 0.005 s. OpenSeesPy's shear beside a line is the
    element's, plus the inertia of the half element from the node's own acceleration. Ours shares out the node's net
    force, which includes a little of the deck's damping, so shears have a wider limit.
    """
    roof = PLANS[name]
    rows, ductility = on_a_plan(roof, h.noise(peak=0.6, points=300), 2 * roof.L // 3, 1.5)
    assert ductility > 2
    for what, ours, theirs in rows:
        compare(f"{name}, {what}", ours, theirs, rel=0.02 if "shear" in what else 0.001)


@pytest.mark.slow
@pytest.mark.parametrize("name", PLANS)
def test_the_mesh_against_opensees(compare, name):
    """The usual mesh of those roofs, against OpenSeesPy with 1 m elements.

    The table lists the value that differs most, of the same ones as above.
    """
    rows, _ = on_a_plan(PLANS[name], h.noise(peak=0.6, points=300), ELEMENTS, 1)
    what, ours, theirs = max(rows, key=lambda row: abs(row[1] / row[2] - 1))
    compare(f"{name}, {what}", ours, theirs, rel=0.05)


def oscillator(T, record, damping=0.05, Vy_wall=ELASTIC):
    """NLTH_PEAKS with a roof that deflects a ten-thousandth as much as its walls."""
    W, L, B, K_B, I_D, G_prime = h.building(T, 1e-4)
    cells = (W, L, B, K_B / 1e3, I_D * 1e12, G_prime / 1e3, Vy_wall, 0, record.accel.tolist(), record.dt, damping)
    return report(udfs.NLTH_PEAKS(*cells))


@pytest.mark.parametrize(("T", "inches"), [(0.5, 2.67), (1, 5.97), (2, 7.47)])
def test_el_centro(compare, T, inches):
    """A near-rigid roof against Chopra's El Centro answers, at 2% damping."""
    peaks = oscillator(T, h.real("two_column/elcentro_chopra.csv")[0], 0.02)
    compare(f"Peak displacement at T = {T:g} s, in", peaks["midspan_displacement"] / 1e3 / INCH, inches, rel=0.01)


@pytest.mark.parametrize(
    ("T", "mu", "cm"),
    [(0.5, 2, 12.32), (0.5, 4, 15.80), (0.5, 6, 18.37), (1, 2, 37.11), (1, 4, 29.41), (1, 6, 28.61)],
)
def test_seismosignal(compare, T, mu, cm):
    """A near-rigid roof on elastoplastic walls against SeismoSignal's constant-ductility spectrum of RSN1044.

    The strength is the largest that gives the ductility, found without reference to the published displacement.
    """
    record = h.real("peer_ngawest2/RSN1044_DirRot2.AT2")[0]

    def excess(Vy):
        return oscillator(T, record, Vy_wall=Vy)["ductility"] - mu

    Vy = oscillator(T, record)["wall_force"]
    while excess(0.93 * Vy) < 0:
        Vy *= 0.93
    Vy = brentq(excess, 0.93 * Vy, Vy, rtol=1e-4)
    compare(f"T = {T:g} s, μ = {mu}, cm", oscillator(T, record, Vy_wall=Vy)["bracing_drift"] / 10, cm, rel=0.01)


def test_known_traps(compare):
    """Accelerations that other programs have got wrong.

    The roof's acceleration is absolute: the relative one in the first row would be 0.367 g. A very stiff building
    follows the ground. A record whose step is not a round number keeps its time scale under any sub-step.
    """
    el_centro = h.real("two_column/elcentro_chopra.csv")[0]
    compare("El Centro, T = 2 s, roof acceleration, g", oscillator(2, el_centro)["roof_acceleration"], 0.138, rel=0.01)
    stiff = oscillator(0.01, el_centro)["wall_force"] / (7000 / 2)
    compare("El Centro, PSA(0.01 s), g", stiff, 0.3195, rel=0.01, note="published as 0.319 to 0.320")
    omega, t = 2 * math.pi / 0.01, np.linspace(0, 2.4, 24_001)
    ground = np.interp(t, el_centro.dt * np.arange(len(el_centro.accel)), el_centro.accel)
    exact = abs(lsim(([omega**2], [1, 0.1 * omega, omega**2]), ground, t)[1]).max()
    compare("The same, against scipy's exact solution", stiff, exact, rel=0.0002, note="100 points in each period")
    landers, beam = h.far_field("CLW-TR")[0], simple_beam(*h.building(0.5, 1e-4))
    for substeps in (1, 3, 7):
        drift = time_history(beam, Bilinear(math.inf), landers, 0.05, substeps=substeps).peaks.bracing_drift
        pseudo = drift * (2 * math.pi / 0.5) ** 2 / GRAVITY
        compare(f"Landers CLW-TR, dt = 0.0039 s in {substeps}, PSA(0.5 s), g", pseudo, 1.113, rel=0.002)


@pytest.mark.parametrize(
    ("name", "law"),
    [("Bilinear", Bilinear), ("Tension-only", TensionOnly), ("Buckling", lambda Vy, _: Buckling(Vy, 1, 0.34, 0.2))],
)
def test_convergence(compare, name, law):
    """The automatic step against one five times finer.

    Each law has 30 seeded buildings over the ten records: T_B from 0.15 to 1.2 s, Δ_D/Δ_B from 0.1 to 10 with every
    fourth roof near-rigid, 2 to 5% damping, and strength from the elastic demand to a quarter of it. All the peaks of
    NLTH_PEAKS are compared, the residual drift as a share of the peak drift. The table gives the worst ratio.
    """
    rng, ratios = np.random.default_rng(2015), []
    for i, record in enumerate(map(h.strong_part, h.far_field() * 3)):
        T_B, ratio = np.exp(rng.uniform(np.log([0.15, 0.1]), np.log([1.2, 10])))
        beam = simple_beam(*h.building(T_B, ratio if i % 4 else 1e-4, rng.uniform(0.3, 0.9)))
        damping = rng.uniform(0.02, 0.05)
        demand = time_history(beam, Bilinear(math.inf), record, damping, substeps=1).peaks.wall_force
        walls = law(demand / rng.uniform(1, 4), rng.choice([0, 0.02, 0.1]))
        found = time_history(beam, walls, record, damping)
        fine = time_history(beam, walls, record, damping, substeps=5 * found.substeps).peaks
        for label, a, b in zip(fine._fields, found.peaks, fine, strict=True):
            ratios.append((1 + (a - b) / (fine.bracing_drift if label == "residual_drift" else b), label))
        assert found.energy.error < 1e-6
    worst, label = max(ratios, key=lambda pair: abs(pair[0] - 1))
    compare(f"{name}, {label}", worst, 1, rel=0.005)

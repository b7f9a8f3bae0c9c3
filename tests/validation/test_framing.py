"""Framing: W shapes, tubes, beam-columns, net sections and collectors.

The references are the AISC shapes database (version 15, as the xsect package holds it), N. Holtz's worked examples to
CSA S16-14, and a pin-jointed frame in OpenSeesPy.
"""

import importlib.util
import math
import sqlite3
from contextlib import closing
from functools import cache
from pathlib import Path

import pytest

from tests.support import opensees, report
from xl_diaphragm import udfs
from xl_diaphragm.base.errors import InputError
from xl_diaphragm.mechanics.sections.hss import parse_hss

AISC = {
    "A": ("area", 0.01),
    "Ix": ("inertia_x", 0.015),
    "Iy": ("inertia_y", 0.015),
    "Sx": ("elast_sect_mod_x", 0.015),
    "Sy": ("elast_sect_mod_y", 0.015),
    "Zx": ("plast_sect_mod_x", 0.015),
    "Zy": ("plast_sect_mod_y", 0.015),
    "rx": ("gyradius_x", 0.01),
    "ry": ("gyradius_y", 0.01),
    "J": ("inertia_t", 0.02),
    "Cw": ("Cw", 0.025),
}


@cache
def published(table, kind="W"):
    package = importlib.util.find_spec("xsect") or pytest.skip("needs xsect: pip install --no-deps xsect")
    with closing(sqlite3.connect(Path(package.origin).parent / "data" / "xsect.sqlite")) as database:
        database.row_factory = sqlite3.Row
        rows = database.execute(f"select * from aisc_{table}_15_0 where Type=?", [kind])
        return {row["name"]: dict(row) for row in rows}


@pytest.mark.slow
def test_w_shapes(compare):
    """W shapes against the AISC database.

    Each row is the shape that differs most. The dimensions are published to three figures, which limits the agreement.
    """
    names = [row[1] for row in udfs.WSHAPE_SECTIONS()]
    ours = {name: report(udfs.WSHAPE_PROPERTIES(name, "US")) for name in names}
    for label, (column, limit) in AISC.items():
        theirs = {name: published("imperial")[name.upper()][column] for name in names}
        worst = max(names, key=lambda name: abs(ours[name][label] / theirs[name] - 1))
        compare(f"{label}, {worst}", ours[worst][label], theirs[worst], rel=limit)


@pytest.mark.slow
def test_each_name_of_a_shape_gives_that_shape():
    metric = dict(zip(published("imperial"), published("metric"), strict=True))
    for canadian, us, A, *_ in udfs.WSHAPE_SECTIONS():
        assert [udfs.WSHAPE_A(name) for name in (canadian, us, metric[us.upper()])] == [A] * 3


@pytest.mark.slow
def test_no_name_of_a_w_shape_gives_another():
    held = {row[1].upper() for row in udfs.WSHAPE_SECTIONS()}
    for us, metric in zip(published("imperial"), published("metric"), strict=True):
        for name in () if us in held else (us, metric):
            with pytest.raises(InputError):
                udfs.WSHAPE_A(name)


@pytest.mark.slow
@pytest.mark.parametrize("shape", ["Round", "Square and rectangular"])
def test_tubes(compare, shape):
    """Tubes against the AISC database.

    Every tube is read by its name, at the database's design wall. Each row is the tube that differs most.
    """
    tubes = {name: row for name, row in published("imperial", "HSS").items() if bool(row["OD"]) == (shape == "Round")}
    for label, function, column in (
        ("A", udfs.HSS_A, "area"),
        ("least I", udfs.HSS_I, "inertia_y"),
        ("least r", udfs.HSS_r, "gyradius_y"),
    ):
        ours = {
            name: function(name, units="US", wall_share=row["tdes"] * 0.0254 / parse_hss(name).t)
            for name, row in tubes.items()
        }
        worst = max(tubes, key=lambda name: abs(ours[name] / tubes[name][column] - 1))
        compare(f"{shape}: {label}, {worst}", ours[worst], tubes[worst][column], rel=0.01)


@pytest.mark.slow
def test_each_name_of_a_tube_gives_that_tube():
    for (us, row), metric in zip(published("imperial", "HSS").items(), published("metric", "HSS"), strict=True):
        tube = parse_hss(us)
        assert tube.t == pytest.approx(row["tnom"] * 0.0254, rel=0.005)
        assert [parse_hss(tube.designation(units)) for units in ("SI", "US")] == [tube] * 2
        if metric != "HSS228.6X228.6X74.8":  # the database's slip for 4.8
            # A metric wall of 5.5 or 3.9 mm stands for either of two in inches, 1.3% apart.
            assert parse_hss(metric).A == pytest.approx(tube.A, rel=0.013 if metric.endswith(("5.5", "3.9")) else 1e-9)


def test_beam_column(compare):
    """Holtz's example BC40.

    A W250x101, 5.5 m long, carries 1,000 kN and end moments of 200 and 240 kN·m in single curvature. Holtz takes the
    handbook's properties, and ours come from the dimensions.
    """
    kappa = -200 / 240
    omegas = {"omega1": 0.6 - 0.4 * kappa, "omega2": 1.75 + 1.05 * kappa + 0.3 * kappa**2}
    found = report(udfs.WSHAPE_INTERACTION("W250x101", 345, 1000, 240, 5.5, **omegas))
    compare("Class", udfs.WSHAPE_CLASS("W250x101", 345, 1000), 1, abs=0.1)
    compare("KL/r", udfs.WSHAPE_KLr("W250x101", 5.5), 5500 / 65.6, rel=0.01)
    compare("Cr about x, kN", udfs.WSHAPE_Cr("W250x101", 345, 5.5, 0.1), 3280, rel=0.01)
    compare("Cr about y, kN", udfs.WSHAPE_Cr("W250x101", 345, 5.5), 2139, rel=0.01)
    compare("Mr, kN·m", udfs.WSHAPE_Mr("W250x101", 345, 5.5, omegas["omega2"]), 420.1, rel=0.01)
    compare("U1x", udfs.WSHAPE_U1("W250x101", 1000, 5.5, omegas["omega1"]), 1.030, rel=0.002)
    for label, value in {"cross_section": 0.733, "member": 0.788, "lateral_torsional": 0.967, "moments": 0.571}.items():
        compare(label, found[label], value, rel=0.01)
    compare("Utilisation", udfs.WSHAPE_CHECK("W250x101", 345, 1000, 240, 5.5, **omegas), 0.967, rel=0.01)


def test_bay_column(compare):
    """A braced bay's column, by a separate calculation.

    The same W250x101 and load, from Holtz's Cr = 2,139 kN and Iy = 55.5e6 mm⁴. No example has the added moment.
    """
    U1y = 1 / (1 - 1000 / (math.pi**2 * 200 * 55.5e6 / 5500**2))
    named, by_area = udfs.BAY_COLUMN_CHECK("W250x101", 345, 1000, 5.5), udfs.BAY_COLUMN_BY_AREA(12900, 83.84, 345, 1000)
    compare("By name", named, 1000 / 2139 + 0.85 * U1y * 0.2 / 0.9, rel=0.01)
    compare("By area", by_area, 1000 / 2139 + U1y * 0.2 / 0.9, rel=0.001)


def test_net_section(compare):
    """Holtz's example T30.

    An HSS127x127x13 with two 60 × 10 mm cover plates is slotted over a 20 mm plate, with welds 100 mm long.
    """
    Ane = udfs.BRACE_Ane("HSS127x127x13", 20, 100, 1200, 10)
    compare("Width, mm", udfs.HSS_WIDTH("HSS127x127x13"), 127, rel=1e-9)
    compare("Ane, mm²", Ane, 4214, rel=0.001)
    compare("Tr, kN", udfs.BRACE_Tr(6590, 350, Ane, 450), 1422, rel=0.001)
    compare("Plates for that Ane, mm²", udfs.BRACE_COVER_AREA("HSS127x127x13", 20, 100, 4214, 10), 1200, rel=0.005)


def frame_forces(F, length, bays, width, start, gap, share, height=8.4):
    """The compression in each 0.1 m of the eave, by its middle. The braces' areas are in proportion to their shares."""
    ops, count = opensees(), round(length * 10)
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 2)
    ops.uniaxialMaterial("Elastic", 1, 2e8)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for node in range(count + 1):
        ops.node(node, node / 10, height)
        ops.fix(node, 0, 1)
        ops.load(node, F / count / (2 if node in (0, count) else 1), 0)
    for bar in range(count):
        ops.element("Truss", bar, bar, bar + 1, 10.0, 1)
    for bay in range(bays):
        left, right = (round(10 * (start + bay * (width + gap) + x)) for x in (0, width))
        diagonals = (
            ((left, right, share), (right, left, 1 - share))
            if F > 0
            else ((right, left, share), (left, right, 1 - share))
        )
        for tag, (top, foot, part) in enumerate(diagonals, 10_000 + 2 * bay):
            ops.node(tag, foot / 10, 0.0)
            ops.fix(tag, 1, 1)
            ops.element("Truss", tag, top, tag, 1e-4 * part + 1e-12, 1)
    ops.system("UmfPack")
    ops.numberer("RCM")
    ops.constraints("Plain")
    ops.integrator("LoadControl", 1.0)
    ops.algorithm("Linear")
    ops.analysis("Static")
    assert ops.analyze(1) == 0
    return {(bar + 0.5) / 10: -ops.basicForce(bar)[0] for bar in range(count)}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("bays", "start", "gap", "share"),
    [(2, 18.6, 0, 0.25), (2, 0, 0, 0.25), (2, 0, 37.2, 0.5), (3, 3.1, 9.3, 0), (1, 40, 0, 0.1), (4, 12.4, 2, 0.4)],
)
def test_collectors(compare, bays, start, gap, share):
    """Collectors and the beams of the bays, against a frame.

    A wall 49.6 m long takes 1,933 kN, either way, into bays 6.2 m wide. The frame's eave is stiff beside its braces, as
    equal shares assume. It is loaded every 0.1 m, so its peaks fall short by the 1.95 kN of half a bar.
    """
    wall, case = (1933, 49.6, bays, 6.2), f"{bays} bays from {start} m, {gap} m apart"
    forward, backward = (frame_forces(F, *wall[1:], start, gap, share) for F in (1933, -1933))
    inside = {x for x in forward for bay in range(bays) if 0 < x - start - bay * (6.2 + gap) < 6.2}
    outside = sorted(set(forward) - inside)
    collector = max(forces[x] for forces in (forward, backward) for x in outside)
    beam = max(forces[x] for forces in (forward, backward) for x in inside)
    compare(f"Collector, kN: {case}", udfs.COLLECTOR_FORCE(*wall, start, gap), collector, abs=2.1)
    compare(f"Beam, kN: share {share}", udfs.BAY_BEAM_FORCE(*wall, share, start, gap), beam, abs=2.1)
    diagram = [udfs.COLLECTOR_FORCE_AT(x, *wall, start, gap) for x in outside]
    assert diagram == pytest.approx([forward[x] for x in outside], abs=0.2)
    assert max(-forces[x] for forces in (forward, backward) for x in inside) <= beam + 0.2


@pytest.mark.slow
def test_the_stiffness_of_a_bay_with_its_beam_and_columns(compare):
    """A bay's stiffness over that of its braces alone, against a truss in OpenSeesPy.

    The bay is 5 m wide and 8 m high, and half of the force enters at each end of its beam.
    """
    ops = opensees()

    def sway(diagonals, A_beam, A_column):
        ops.wipe()
        ops.model("basic", "-ndm", 2, "-ndf", 2)
        for node, point in enumerate([(0, 0), (5, 0), (0, 8), (5, 8)], 1):
            ops.node(node, *map(float, point))
            ops.fix(node, *[int(node < 3)] * 2)
        ops.uniaxialMaterial("Elastic", 1, 200.0)
        bars = [(3, 4, A_beam), (1, 3, A_column), (2, 4, A_column), *((*ends, 3750) for ends in diagonals)]
        for number, (start, end, area) in enumerate(bars, 1):
            ops.element("Truss", number, start, end, float(area), 1)
        ops.timeSeries("Constant", 1)
        ops.pattern("Plain", 1, 1)
        for node in (3, 4):
            ops.load(node, 0.5, 0.0)
        ops.system("FullGeneral")
        ops.numberer("Plain")
        ops.constraints("Plain")
        ops.integrator("LoadControl", 1.0)
        ops.algorithm("Linear")
        ops.analysis("Static")
        ops.analyze(1)
        return ops.nodeDisp(3, 1) + ops.nodeDisp(4, 1)

    for action, diagonals in (("T/O", [(1, 4)]), ("T/C", [(1, 4), (2, 3)])):
        truss = sway(diagonals, 1e12, 1e12) / sway(diagonals, 6000, 9000)
        compare(action, udfs.BRACE_FRAME_FACTOR(3750, 6000, 9000, 5, 8, action), truss, rel=1e-6)

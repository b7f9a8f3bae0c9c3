"""The batch kernel against the single one, and the searches built on both."""

from dataclasses import replace

import numpy as np
import pytest

from tests.support import report
from xl_diaphragm import udfs
from xl_diaphragm.base.cells import CellError
from xl_diaphragm.base.constants import KIP
from xl_diaphragm.base.errors import InputError, OutOfRange
from xl_diaphragm.catalogue.symbols import EXAMPLE_BUILDING
from xl_diaphragm.dynamics import batch as batch_module
from xl_diaphragm.dynamics.batch import Batch
from xl_diaphragm.dynamics.history import Stability, time_history
from xl_diaphragm.dynamics.incremental import incremental_analysis, strength_factor
from xl_diaphragm.dynamics.laws import Bilinear, Buckling, TensionOnly
from xl_diaphragm.dynamics.strength import wall_strengths
from xl_diaphragm.dynamics.strength_search import highest_strengths
from xl_diaphragm.dynamics.study.definition import HAZARDS
from xl_diaphragm.mechanics.beam import BracingLine, DeckZone, build_beam, simple_beam
from xl_diaphragm.records.record import Record
from xl_diaphragm.records.synthetic import synthetic_motion

BUILDING = (6997, 74.4, 49.6, 122.8e3, 29.9, 35.3e3)
BEAM = simple_beam(*BUILDING)


@pytest.fixture(scope="module")
def motion():
    """Cut so that it starts and ends in full motion."""
    whole = synthetic_motion(HAZARDS["Vancouver"], duration=10)
    return Record("cut", whole.accel[100:600], whole.dt)


def described(motion, *line):
    lines = [[x, 61.4, *line] for x in (0, 74.4)]
    return (*EXAMPLE_BUILDING[:3], lines, *EXAMPLE_BUILDING[4:], motion.accel.tolist(), motion.dt)


@pytest.mark.parametrize(
    ("beam", "damping", "substeps"),
    [
        (BEAM, 0.05, 1),
        (BEAM, 0, 3),
        (BEAM, 0.02, 64),
        (simple_beam(*BUILDING[:4], 3e5, 4e8), 0.05, 2),
        (simple_beam(*BUILDING, zones=[DeckZone(14.88, 59.52, 9e3)]), 0.05, 2),
    ],
)
def test_every_lane_is_the_single_analysis(motion, beam, damping, substeps):
    Vy, alpha = np.append(np.geomspace(100, 3000, 69), np.inf), np.resize([0, 0.02, 0.5], 70)
    found = Batch(beam, motion, damping).envelopes(Vy, alpha, substeps)
    for i in (0, 1, 35, 63, 64, 68, 69):
        single = time_history(beam, Bilinear(Vy[i], alpha[i]), motion, damping, substeps=substeps).envelopes
        for ours, theirs in zip(found[1:], single[1:], strict=True):
            assert ours[i] == pytest.approx(theirs, abs=1e-7 * theirs.max())


def test_a_batch_refuses_what_it_cannot_model(motion):
    for lines in ([(0, 6e4), (74.4, 5e4)], [(0, 6e4), (37.2, 6e4), (74.4, 6e4)], [(7.44, 6e4), (66.96, 6e4)]):
        with pytest.raises(OutOfRange, match="one symmetric span"):
            Batch(build_beam(*BUILDING[:3], [BracingLine(*line) for line in lines], *BUILDING[4:]), motion)
    for Vy, alpha in ((0, 0), (np.nan, 0), (100, 1), (100, -0.1), ([], 0)):
        with pytest.raises(OutOfRange, match="strengths greater than 0"):
            Batch(BEAM, motion).drift(Vy, alpha, 1)


def test_the_search_takes_the_first_of_three_crossings_and_each_curve_alone():
    def ductility(share, curve):
        hump = np.interp(-share, [-1, -0.8, -0.7, -0.2], [1, 2.5, 1.5, 4])
        return np.where(curve == 0, hump, np.where(share > 0.4, 1 / share, np.inf))

    found = highest_strengths(ductility, np.array([2, 3, 5, 1, 2, 3.0]), np.array([0, 0, 0, 0, 1, 1]), 0.01, 16)
    assert found == pytest.approx([1 - 0.2 / 1.5, 0.4, np.nan, 1, 0.5, 0.4], rel=3e-4, nan_ok=True)
    assert found[-1] <= 0.4


def test_no_higher_strength_reaches_the_target(motion):
    mus = np.linspace(1.2, 6, 25)
    found = wall_strengths(BEAM, motion, mus, 0)
    Vy = np.geomspace(found.Vy_wall[0] * found.Ry[0], 0.9 * found.Vy_wall[-1], 2000)
    curve = Batch(BEAM, motion).drift(Vy, 0, 8) * 61.4e3 / Vy
    assert (np.diff(curve) < 0).any(), "this record should give several strengths for some ductility"
    assert found.ductility == pytest.approx(mus, rel=0.005)
    for mu, strength in zip(mus, found.Vy_wall, strict=True):
        assert curve[Vy > strength].max() < 1.005 * mu


def test_a_case_depends_on_neither_its_neighbours_nor_the_records_scale(motion):
    together = np.array(wall_strengths(BEAM, motion, [1, 2, 4, 3], [0, 0.1, 0, 0.02]))
    assert np.array(wall_strengths(BEAM, motion, 3, 0.02))[:, 0] == pytest.approx(together[:, 3], rel=1e-12)
    assert wall_strengths(BEAM, motion.scaled(-7), 3, 0.02).Mf == pytest.approx(together[-3, 3], rel=1e-6)


def test_a_search_that_does_not_settle_gives_no_number(motion, monkeypatch):
    coarse = Record("coarse", motion.accel[::10], 0.1)
    monkeypatch.setattr(batch_module, "MOST_STEPS", 2 * coarse.npts)
    assert np.isnan(wall_strengths(BEAM, coarse, [1, 3], 0)).all()
    with pytest.raises(OutOfRange, match="has not converged"):
        udfs.NLTH_STRENGTH(*EXAMPLE_BUILDING, 3, 0, coarse.accel, 0.1)


def test_NLTH_STRENGTH_inverts_NLTH_PEAKS(motion):
    record = motion.accel.tolist(), motion.dt
    for mu, (Vy,) in zip((1, 2, 4), udfs.NLTH_STRENGTH(*EXAMPLE_BUILDING, [1, 2, 4], 0.05, *record), strict=True):
        assert report(udfs.NLTH_PEAKS(*EXAMPLE_BUILDING, Vy, 0.05, *record))["ductility"] == pytest.approx(
            mu, rel=0.005
        )
    assert udfs.NLTH_LINES_STRENGTH_FACTOR(*described(motion, 1000, 0.05), 4) == pytest.approx(Vy / 1000, rel=0.005)
    US = (6997 / KIP, 74.4 / 0.3048, 49.6 / 0.3048, 122.8 * 25.4 / KIP, 29.9e12 / 25.4**4, 35.3 * 25.4 / KIP)
    assert udfs.NLTH_STRENGTH(*US, 4, 0.05, *record, units="US") == pytest.approx(Vy / KIP, rel=1e-6)


@pytest.mark.parametrize(
    "laws", [[TensionOnly(900), TensionOnly(900)], [Buckling(900, 500, 150, 90)] * 2, [Bilinear(500), Bilinear(900)]]
)
@pytest.mark.parametrize("mu", [1, 2.5])
def test_the_factor_gives_the_ductility_for_every_law(motion, laws, mu):
    def ductility(factor):
        return time_history(BEAM, [replace(law, Vy=law.Vy * factor) for law in laws], motion).peaks.ductility

    factor, _ = strength_factor(BEAM, laws, motion, mu)
    assert ductility(factor) == pytest.approx(mu, rel=0.005)
    assert all(ductility(factor * more) < mu for more in (1.05, 1.2, 1.5, 3))


def test_collapse_before_the_target_is_reported_as_collapse(motion):
    found = strength_factor(BEAM, TensionOnly(900), motion, 50, stability=Stability(8.4, 7000, 0.01))
    assert found.status == "collapse" and "before the ductility reaches 50" in found.reason
    with pytest.raises(OutOfRange, match="with elastic bracing, collapse"):
        udfs.NLTH_LINES_STRENGTH_FACTOR(*described(motion, 900), 2, hn=8.4, collapse_drift=0.0001)
    with pytest.raises(OutOfRange, match="unstable under its gravity load"):
        udfs.NLTH_LINES_STRENGTH_FACTOR(*described(motion, 900), 2, hn=8.4, P=1e7)


def test_NLTH_IDA_is_NLTH_BUILDING_at_each_scale_until_collapse(motion):
    building = described(motion, 900, 0, "T/C", 500, 150, 90)
    still, elastic, yielded, fallen = udfs.NLTH_LINES_IDA(*building, [0, 0.05, 1, 30], hn=8.4, P=7000)
    assert still == [0, 0, "ok", *[0] * 7] and elastic[5] < 1 < yielded[5]
    alone = report(udfs.NLTH_LINES_PEAKS(*building, hn=8.4, P=7000))
    names = "bracing_drift midspan_displacement ductility wall_force quarter_shear midspan_moment residual_drift"
    assert yielded[3:] == [alone[name] for name in names.split()]
    T1 = report(udfs.NLTH_LINES_PEAKS(*building))["T1"]
    assert fallen[:3] == [30, pytest.approx(30 * udfs.GM_SPECTRUM(*building[-2:], [T1])[0][1]), "collapse"]
    assert all(isinstance(cell, CellError) and "collapse" in cell.reason for cell in fallen[3:])


def test_a_series_is_limited_by_its_work(motion):
    with pytest.raises(OutOfRange, match="too long for one call"):
        incremental_analysis(BEAM, Bilinear(900), motion, [1] * 100, most_work=1e6)


def test_a_still_record_has_no_strength(motion):
    with pytest.raises(InputError, match="does not move the building"):
        udfs.NLTH_STRENGTH(*EXAMPLE_BUILDING, 2, 0, [0, 0, 0], 0.01)
    with pytest.raises(InputError, match="does not move the building"):
        udfs.NLTH_LINES_STRENGTH_FACTOR(*described(motion.scaled(0), 900), 2)

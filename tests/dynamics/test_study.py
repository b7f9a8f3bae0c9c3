"""The study's definition, statistics, resumption and cluster."""

import statistics
import sys
import time
from dataclasses import replace

import numpy as np
import pytest

from xl_diaphragm.base import pool
from xl_diaphragm.base.errors import InputError
from xl_diaphragm.dynamics.study.definition import Study, default_motions, default_roofs
from xl_diaphragm.dynamics.study.fits import refit
from xl_diaphragm.dynamics.study.results import QUANTITIES, StudyResults
from xl_diaphragm.dynamics.study.run import run_study


@pytest.fixture(scope="module")
def study():
    records = [replace(motion, accel=motion.accel[:500]) for motion in default_motions(2)]
    return Study(default_roofs()[::13], records, (2.0, 3.0), (0.0, 0.05))


@pytest.fixture(scope="module")
def results(study):
    return run_study(study, workers=1)


def test_the_default_buildings_span_the_papers_ranges():
    roofs = default_roofs()
    periods, ratios = ([getattr(roof, name) for roof in roofs] for name in ("T1", "ratio"))
    assert len(roofs) == 66
    assert (min(periods), max(periods), min(ratios), max(ratios)) == pytest.approx((0.254, 1.38, 1.04, 10.3), rel=1e-4)


@pytest.mark.slow
def test_processes_give_the_same_numbers(study, results):
    assert np.array_equal(run_study(study, workers=2).values, results.values)


def test_statistics_leave_out_what_has_not_converged(study, results):
    values = results.values.copy()
    values[0, 1, 3] = values[:, :, 4] = np.nan
    spoilt, at = StudyResults(study, values), QUANTITIES.index("Vf")
    assert study.targets[3] == (3, 0) and spoilt.not_converged == 1 + study.pairs
    kept = [x for x in values[:, :, 3, at].ravel() if x == x]
    found = spoilt.statistics("Vf")
    expected = (11, statistics.mean(kept), statistics.stdev(kept), min(kept), statistics.median(kept), max(kept))
    assert [each[2, 0] for each in (*found[:4], found.median, found.greatest)] == pytest.approx(expected)
    assert found.converged[2, 1] == 0 and np.isnan(found.mean[2, 1])
    assert spoilt.means("Vf", by="roof")[0, 2, 0] == values[0, 0, 3, at]
    assert spoilt.means("Vf", by="record")[1, 2, 0] == pytest.approx(values[1:, 1, 3, at].mean())
    assert np.array_equal(spoilt.histograms("Vf")[1].sum(axis=0), found.converged)


def test_a_form_is_fitted_only_where_the_ductilities_fix_it():
    one_alpha = refit([1, 3], [0.05], np.array([[1.0], [1.4]]))
    assert one_alpha.linear_low is one_alpha.linear_high is one_alpha.quadratic is None
    fits = refit([1, 2, 4], [0.05], np.array([[1.0], [1.3], [1.5]]))
    assert fits.linear_high.at(3, 0.05) == pytest.approx(1.4) and fits.quadratic.at(2, 0.05) == pytest.approx(1.3)
    assert not fits.quadratic.per_alpha.any()


def test_a_damaged_journal_loses_only_its_damaged_lines(study, results, tmp_path):
    journal, counts = tmp_path / "journal", []
    run_study(study, journal=journal)
    _, first, second, third, *_ = journal.read_bytes().split(b"\n")
    journal.write_bytes(b"\n".join([first, b"\0\xff junk", second[:50] + b"!" + second[51:], first, third[:-9]]))
    assert np.array_equal(run_study(study, journal=journal, progress=counts.append).values, results.values)
    run_study(study, journal=journal, progress=counts.append)
    assert counts == [*range(1, study.pairs + 1), study.pairs]


def test_another_studys_journal_is_never_used(study, tmp_path):
    base, journal = replace(study, roofs=study.roofs[:2]), tmp_path / "journal"
    (roof, other), (record, second) = base.roofs, base.records
    run_study(base, journal=journal)
    for change in (
        {"damping": 0.05},
        {"mus": (2.0, 3.5)},
        {"alphas": (0.0, 0.06)},
        {"roofs": [other, roof]},
        {"roofs": [replace(roof, E=2.1e8), other]},
        {"roofs": [replace(roof, decks=(5e3,) * 20), other]},
        {"records": [record.scaled(2), second]},
        {"records": [replace(record, dt=0.02), second]},
    ):
        counts = []
        run_study(replace(base, **change), journal=journal, progress=counts.append)
        assert counts[0] == 0, change
    counts = []
    run_study(base, journal=journal, progress=counts.append)
    assert counts == [base.pairs]


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"mus": (0.5,)}, "mu is 0.5"),
        ({"alphas": (2.0,)}, "alpha is 2"),
        ({"damping": 5.0}, "damping is 5"),
        ({"mus": (3.0, 2.0)}, "rising"),
        ({"records": []}, "at least one record"),
    ],
)
def test_bad_studies_are_refused(study, change, reason):
    with pytest.raises(InputError, match=reason):
        replace(study, **change)


def test_a_study_too_large_for_a_sheet_is_refused(study):
    with pytest.raises(InputError, match="the limit is 1,000,000"):
        replace(study, records=study.records * 20_000)


def test_a_pair_that_ends_its_worker_stops_the_study(study, monkeypatch):
    monkeypatch.setattr(pool.Pool, "run", lambda self, work, pairs: ((pair, None) for pair in pairs))
    with pytest.raises(InputError, match=f"stopped on building {study.roofs[0].name} under .*to resume"):
        run_study(study)


def test_without_dask_the_reason_says_how_to_install_it(study, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(InputError, match=r"xl-diaphragm\[cluster\]"):
        run_study(study, scheduler="nonsense://")


@pytest.mark.slow
def test_a_cluster_gives_the_same_numbers_when_a_worker_is_killed(study, results):
    distributed = pytest.importorskip("distributed")
    psutil = pytest.importorskip("psutil")
    copies = 20
    long = replace(study, roofs=study.roofs * copies)
    options = {"n_workers": 2, "threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": None}
    with distributed.LocalCluster(**options, silence_logs=50) as cluster:
        victim = psutil.Process(cluster.workers[0].pid)

        def progress(done):
            if done == 40:
                victim.kill()

        found = run_study(long, scheduler=cluster.scheduler_address, progress=progress)
        assert not victim.is_running()
    assert np.array_equal(found.values, np.tile(results.values, (copies, 1, 1, 1)))


@pytest.mark.slow
def test_a_cluster_with_no_worker_says_so_and_the_study_resumes(study, results, tmp_path, monkeypatch):
    distributed = pytest.importorskip("distributed")
    monkeypatch.setattr(pool, "WORKER_SECONDS", 1)
    copies, said = 20, []
    long = replace(study, roofs=study.roofs * copies)
    options = {"n_workers": 0, "threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": None}
    with distributed.LocalCluster(**options, processes=False, protocol="tcp://", silence_logs=50) as cluster:

        def notify(text):
            said.append(text)
            if "no worker yet" in text:
                cluster.scale(1)

        def progress(done):
            if done and len(said) < 2:
                time.sleep(0.1)  # so that work is left when the worker has been counted
            elif done:
                cluster.scale(0)

        with pytest.raises(InputError, match=r"no worker left; start one, and run the same command"):
            run_study(
                long, journal=tmp_path / "j", scheduler=cluster.scheduler_address, progress=progress, notify=notify
            )
    assert [text.partition(" has ")[2][:14] for text in said] == ["no worker yet.", "a worker now.", "no worker left"]
    counts = []
    found = run_study(long, journal=tmp_path / "j", progress=counts.append)
    assert 0 < counts[0] < long.pairs
    assert np.array_equal(found.values, np.tile(results.values, (copies, 1, 1, 1)))

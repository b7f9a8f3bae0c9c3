"""Batches on a Dask cluster, whose worker has a home and a working folder of its own."""

import os
from types import SimpleNamespace

import pytest

from tests.books.batch.test_batch import CELLS, NAMES, TABLE, batch, files  # noqa: F401
from tests.calc.support import xlsx
from tests.support import ROOT
from xl_diaphragm.base.errors import InputError
from xl_diaphragm.books.batch import workers
from xl_diaphragm.cli import main

# ruff: noqa: F811


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    distributed = pytest.importorskip("distributed")
    home = tmp_path_factory.mktemp("worker")
    options = {"n_workers": 1, "threads_per_worker": 2, "host": "127.0.0.1", "dashboard_address": None}
    with (
        distributed.LocalCluster(**options, silence_logs=50) as started,
        distributed.Client(started, set_as_default=False) as client,
    ):
        # With no PATH it finds no LibreOffice.
        own = {"HOME": str(home), "USERPROFILE": str(home), "PATH": "", "PYTHONPATH": str(ROOT)}
        client.run(lambda: (os.environ.update(own), os.chdir(home)))
        yield SimpleNamespace(address=started.scheduler_address, home=home)


@pytest.mark.slow
def test_a_cluster_writes_the_same_files(batch, cluster, tmp_path, monkeypatch, capsys):
    batch([*TABLE, *([f"B{i}", 2, i] for i in range(20)), ["Beyond", 9, 5]], workers=1)
    monkeypatch.chdir(tmp_path)
    with pytest.raises(SystemExit):
        main(["batch", "table.csv", "-o", "far", "--template", "office.xlsx", "--scheduler", cluster.address])
    assert "1 of 24 rows have a problem" in capsys.readouterr().err
    here, far = (
        {name: (tmp_path / out / name).read_bytes() for name in files(tmp_path / out)} for out in ("out", "far")
    )
    assert len(here) == 25 and far == here


@pytest.mark.slow
def test_a_row_is_refused_unless_the_worker_has_the_same_records(batch, cluster, tmp_path, monkeypatch):
    for name in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(name, str(tmp_path))
    for home, folders in ((tmp_path, {"same": 1, "other": 1, "absent": 1}), (cluster.home, {"same": 1, "other": 2})):
        for folder, value in folders.items():
            (home / folder).mkdir()
            (home / folder / "a.txt").write_text(f"0 {value}")
    rows = [["name", "records"], *([name, f"~/{name}"] for name in ("same", "other", "absent"))]
    template = xlsx(CELLS | {"A7": "none"}, NAMES | {"records": "S!$A$7"})
    result = batch(rows, template, scheduler=cluster.address)
    assert files(tmp_path / "out") == ["same.xlsx", "summary.xlsx"]
    for problem, path in zip(result.problems, ("~/other", "~/absent"), strict=True):
        assert f"does not have the same records as this computer at {path};" in problem.reason
    assert [outcome.reused for outcome in batch(rows, template).outcomes] == [True, False, False]


@pytest.mark.slow
def test_a_worker_that_cannot_print_says_so(batch, cluster, monkeypatch):
    monkeypatch.setattr("xl_diaphragm.books.batch.runner.require_soffice", lambda: None)
    with pytest.raises(InputError, match="LibreOffice on every worker"):
        batch(pdf=True, scheduler=cluster.address)


@pytest.mark.parametrize("own", [{"A7": '=GM_INFO("a.at2")'}, {"A7": "Records", "B7": "C:\\Records"}])
def test_a_template_that_names_its_own_records_is_kept_off_a_cluster(batch, tmp_path, own):
    with pytest.raises(InputError, match="^office.xlsx can read record files.*leave out --scheduler"):
        batch(template=xlsx(CELLS | own, NAMES), scheduler="nonsense://")
    assert not (tmp_path / "out").exists()


@pytest.mark.slow
def test_a_row_that_ends_its_worker_spares_those_printed_with_it():
    def make(jobs):
        if "3" in [job.file for job in jobs]:
            os._exit(1)
        return [SimpleNamespace(file=job.file, verdict=None) for job in jobs]

    jobs = (SimpleNamespace(file=str(row)) for row in range(6))
    made = list(workers.make_all(SimpleNamespace(make=make), jobs, 6, True, 2, None, print))
    assert sorted(one.file for one in made) == list("012345")
    assert [(one.file, one.verdict.fault[:26]) for one in made if one.verdict] == [("3", "its worker process stopped")]

"""No command replaces a file that is open or read-only, and each explains a full disk or a locked folder."""

import errno
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

from tests.calc.support import xlsx
from tests.disks import contents, refuse
from tests.support import ROOT
from xl_diaphragm.base.errors import InputError
from xl_diaphragm.base.files import check_target, whole_file, write_bytes
from xl_diaphragm.cli import main

BATCH = "batch table.csv --template book.xlsx -o out"
STUDY = "study --buildings roofs.csv --motions 1 --mu 2 --alpha 0 -o out/é.xlsx"
# Each command, a file that it writes, and where its long work begins.
COMMANDS = [
    ("new nbcc out/é.xlsx", "é.xlsx", "books.templates.template_bytes"),
    ("calc book.xlsx -o out/é.xlsx", "é.xlsx", "calc.calculate"),
    ("nlth book.xlsx -o out/é.xlsx", "é.xlsx", "books.nlth.run.Source"),
    ("demo -o out", "time-history.xlsx", "books.demo.calculate"),
    ("addin out/é.xlam", "é.xlam", "hosts.excel.addin.build"),
    (STUDY, "é.xlsx", "dynamics.study.run.run_study"),
    (BATCH, "B.xlsx", "books.batch.runner.make_all"),
    (BATCH, "summary.xlsx", "books.batch.runner.make_all"),
]


@pytest.fixture
def out(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {"name": "S!$A$1", "mu": "S!$A$2", "max_utilisation": "S!$A$3"}
    Path("book.xlsx").write_bytes(xlsx({"A1": "Example", "A2": 2, "A3": "=MF_LINEAR(mu)/2"}, names))
    Path("table.csv").write_text("name,mu\nA,1\nB,2\nC,3\n")
    Path("roofs.csv").write_text("name,W,L,B,K_B,I_D,G_prime\nGym,6997,74.4,49.6,122.8,29.9e12,35.3\n")
    (tmp_path / "out").mkdir()
    return tmp_path / "out"


@pytest.fixture
def run(capsys):
    def run(command):
        with pytest.raises(SystemExit) as stopped:
            main(command.split())
        return stopped.value.code, "".join(capsys.readouterr())

    return run


def forbid(monkeypatch, work):
    monkeypatch.setattr(f"xl_diaphragm.{work}", lambda *args, **options: pytest.fail("the long work began"))


@pytest.mark.parametrize(("command", "name", "work"), COMMANDS)
@pytest.mark.parametrize(
    ("lock", "reason"), [("~${}", "open in Excel"), (".~lock.{}#", "open in LibreOffice"), ("", "read-only")]
)
def test_force_leaves_an_open_or_read_only_file(out, run, monkeypatch, command, name, work, lock, reason):
    (out / name).write_text("a day's work")
    if lock:
        (out / lock.format(name)).write_text("its owner")
    else:
        (out / name).chmod(0o444)
    before = contents(out)
    forbid(monkeypatch, work)
    status, said = run(f"{command} --force")
    assert status == 1 and f"{Path('out', name)} is {reason}" in said and lock.format(name) in said
    assert contents(out) == before


@pytest.mark.parametrize(("command", "name", "work"), COMMANDS)
@pytest.mark.parametrize(
    ("number", "cure"), [(errno.ENOSPC, "free some space"), (errno.EACCES, "locked"), (errno.EROFS, "locked")]
)
def test_a_full_disk_or_locked_folder_is_named_before_the_work(
    out, run, monkeypatch, command, name, work, number, cure
):
    forbid(monkeypatch, work)
    refuse(monkeypatch, out, number)
    status, said = run(command)
    assert status == 1 and said.startswith("xl-diaphragm: out") and cure in said and ".partial" not in said


def test_a_lock_binds_only_its_own_file_and_only_while_both_exist(out):
    (out / "~$a.xlsx").touch()
    for name in ("a.xlsx", "b.xlsx", "b.xlsx"):
        write_bytes(out / name, b"old", force=True)
    (out / "link.xlsx").symlink_to(out / "a.xlsx")
    with pytest.raises(InputError, match="open in Excel"):
        check_target(out / "link.xlsx", force=True)
    (out / "~$a.xlsx").unlink()
    write_bytes(out / "a.xlsx", b"new", force=True)
    assert (out / "a.xlsx").read_bytes() == b"new"


def test_a_file_opened_while_its_successor_is_written_stays(out):
    (out / "a.xlsx").write_bytes(b"old")
    with pytest.raises(InputError, match="open in Excel"), whole_file(out / "a.xlsx", force=True) as partial:
        partial.write_bytes(b"new")
        (out / "~$a.xlsx").touch()
    assert contents(out) == {"a.xlsx": b"old", "~$a.xlsx": b""}


def test_a_check_makes_no_folder_and_names_a_file_in_the_way(out):
    check_target(out / "new" / "deeper" / "a.xlsx", force=False)
    assert contents(out) == {}
    with pytest.raises(InputError, match=r"table\.csv is a file"):
        check_target(Path("table.csv/a.xlsx"), force=False)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("command", "reason"),
    [("calc book.xlsx -o out/é.xlsx", "out/é.xlsx cannot be written"), ("new us out/é.xlsx", "for temporary files")],
)
def test_a_write_that_the_system_cuts_short_keeps_the_old_file(out, command, reason):
    pytest.importorskip("resource")
    (out / "é.xlsx").write_bytes(b"old")
    limited = "import resource as r, xl_diaphragm.cli as c; r.setrlimit(r.RLIMIT_FSIZE, (500, 500)); c.main()"
    arguments = [sys.executable, "-B", "-c", limited, *command.split(), "--force"]
    done = subprocess.run(arguments, capture_output=True, encoding="utf-8", env={"PYTHONPATH": str(ROOT)})
    assert done.returncode == 1 and reason in done.stderr and "free some space" in done.stderr
    assert "Traceback" not in done.stderr and contents(out) == {"é.xlsx": b"old"}


def test_a_batch_stops_when_the_disk_fills_and_continues_later(out, run, monkeypatch):
    with monkeypatch.context() as patch:
        refuse(patch, out, errno.ENOSPC, when=(out / "A.xlsx").exists)
        status, said = run(BATCH)
    assert status == 1 and f"{Path('out/B.xlsx')} cannot be written: the disk is full" in said
    assert "Workbooks: 3 (1 kept" in run(BATCH)[1]
    (out / "~$A.xlsx").touch()  # it is kept, not replaced, so it may stay open
    assert run(f"{BATCH} --force")[0] == 0


def test_a_full_disk_under_a_working_file_names_the_folder_for_temporary_files(out, run, monkeypatch, tmp_path):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "temp"))
    refuse(monkeypatch, tmp_path / "temp", errno.ENOSPC)
    status, said = run(BATCH)
    assert status == 1 and "a disk is full" in said and f"temporary files, {tmp_path / 'temp'}" in said


def test_a_locked_folder_for_temporary_files_is_named(out, run, monkeypatch, tmp_path):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "temp"))
    refuse(monkeypatch, tmp_path / "temp", errno.EACCES)
    assert f"temporary files, {tmp_path / 'temp'}, is full or locked" in run(BATCH)[1]


def test_a_study_that_cannot_be_written_is_not_lost(out, run, monkeypatch):
    with monkeypatch.context() as patch:
        refuse(patch, out, errno.ENOSPC, when=(out / "é.xlsx.resume").exists)
        status, said = run(STUDY)
    assert status == 1 and f"{Path('out/é.xlsx')} cannot be written" in said and "same command resumes" in said
    status, said = run(STUDY)
    assert status == 0 and "already finished" in said

"""install, uninstall and doctor serve whichever spreadsheet programs there are."""

from types import SimpleNamespace

import pytest

from xl_diaphragm.base.errors import InputError
from xl_diaphragm.base.kernel_cache import kernel_cache
from xl_diaphragm.cli import _hosts, main
from xl_diaphragm.hosts import native
from xl_diaphragm.hosts.findings import Finding


def run(capsys, monkeypatch, command, calculation=(), **hosts):
    monkeypatch.setattr(_hosts, "adapters", lambda: hosts)
    monkeypatch.setattr(native, "diagnose", lambda: list(calculation))
    with pytest.raises(SystemExit) as stopped:
        main([command])
    return stopped.value.code, *capsys.readouterr()


def host(present=True, **members):
    return SimpleNamespace(is_present=lambda: present, **members)


@pytest.mark.parametrize("command", ["install", "doctor"])
def test_with_no_program_the_reason_is_one_line(capsys, monkeypatch, command):
    status, out, error = run(capsys, monkeypatch, command, Excel=host(False))
    assert (status, out, error.count("\n")) == (1, "", 1) and "neither Excel" in error


def test_with_no_program_uninstall_succeeds_so_that_the_environment_can_go(capsys, monkeypatch, tmp_path):
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path))
    for folder in (kernel_cache() / "digest", tmp_path / "another program's"):
        folder.mkdir(parents=True)
    status, out, _ = run(capsys, monkeypatch, "uninstall", Excel=host(False))
    assert status == 0 and "Nothing to remove" in out
    assert list(tmp_path.iterdir()) == [tmp_path / "another program's"]


def test_one_programs_failure_does_not_stop_the_other(capsys, monkeypatch):
    def refuse(language):
        raise InputError("it is running")

    hosts = {"Excel": host(install=refuse), "LibreOffice": host(install=lambda language: ["done"])}
    assert run(capsys, monkeypatch, "install", **hosts) == (1, "done\n", "xl-diaphragm: Excel: it is running\n")


def test_install_fails_if_a_kernel_does(capsys, monkeypatch):
    findings = [Finding(True, "Load numpy"), Finding(False, "Load numba", "Do this.")]
    status, out, _ = run(capsys, monkeypatch, "install", findings, Excel=host(install=lambda language: ["done"]))
    assert status == 1 and "PROBLEM  Load numba" in out and "numpy" not in out


@pytest.mark.parametrize("failing", [None, "calculation", "diagnose", "rehearse"])
def test_doctor_fails_if_any_check_does(capsys, monkeypatch, tmp_path, failing):
    def findings(part):
        return [Finding(part != failing, part, "Do this."), Finding(True, "second")]

    monkeypatch.setattr("xl_diaphragm.hosts.excel.places.home", lambda: tmp_path)
    excel = host(diagnose=lambda: findings("diagnose"), rehearse=lambda seconds: findings("rehearse"))
    status, out, _ = run(capsys, monkeypatch, "doctor", findings("calculation"), Excel=excel)
    assert (status, out.count("PROBLEM")) == (bool(failing), bool(failing)) and "Do this." in out

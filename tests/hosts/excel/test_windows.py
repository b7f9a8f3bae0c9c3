"""Under Wine: install.bat, then the installed add-in's VBA on xlwings' real DLL and a real Windows Python.

The tests share one machine and follow its life in order, from before Python to after uninstalling.
"""

import shutil

import openpyxl
import pytest

from tests.books.test_nlth import design_book, table
from tests.hosts.excel.cases import calls, differences, write_record
from tests.hosts.excel.stand_in import NO_MACROS
from tests.hosts.excel.wine import Windows
from tests.support import THOROUGH, program
from xl_diaphragm import udfs
from xl_diaphragm.books.nlth import run_time_history
from xl_diaphragm.udfs import REGISTRY

pytestmark = pytest.mark.xdist_group("wine")

OFFICE = r"HKCU\Software\Microsoft\Office\16.0\Excel"
SOLVER, OTHER = "/R SOLVER.XLAM", "not_xl_diaphragm.xlam"
# Another compiler, BLAS and numpy round differently, and some results are iterated.
TOLERANCE = 1e-5


@pytest.fixture(scope="module")
def windows(tmp_path_factory):
    program("wine")
    machine = Windows(tmp_path_factory.mktemp("wine"))
    machine.unpack_release()
    yield machine
    machine.close()


@pytest.fixture(scope="module")
def installed(windows):
    for name, entry in (("OPEN", SOLVER), ("OPEN1", r"D:\old\xl_diaphragm.xlam"), ("OPEN2", OTHER)):
        windows.registry(rf"{OFFICE}\Options", name, entry)
    return windows.install()


@pytest.fixture(scope="module")
def folder(windows):
    path = windows.user / "Documents été"
    path.mkdir()
    write_record(path / "a.AT2")
    design_book(path / "Entrepôt.xlsx", records="a.AT2")
    for name in ("xlwings", "numpy", "json"):
        (path / f"{name}.py").write_text("raise SystemExit('imported from the folder of a workbook')")
    return path


@pytest.fixture(scope="module")
def seen(windows, installed, folder):
    return windows.client("session", list(calls(windows.path(folder / "a.AT2"))), windows.path(folder))


def fails_with(done, text):
    assert done.returncode == 1 and text in done.stdout and "Traceback" not in done.stdout, done.stdout


def test_each_failure_of_install_bat_says_what_to_do(windows):
    shutil.copy(windows.release / "install.bat", windows.release.parent)
    fails_with(windows.batch("../install.bat"), "Extract All")
    fails_with(windows.batch("install.bat"), "python.org/downloads")
    fails_with(windows.batch("doctor.bat"), "Run install.bat")
    windows.add_python()
    setting = "import os; open('C:/asked.txt', 'a').write(os.environ['PYTHON_MANAGER_AUTOMATIC_INSTALL'] + ' ')"
    (windows.base_python / "sitecustomize.py").write_text(setting)
    fails_with(windows.batch("install.bat"), "cannot make an environment")
    (windows.base_python / "sitecustomize.py").unlink()
    assert set((windows.prefix / "drive_c/asked.txt").read_text().split()) == {"false"}  # py may download nothing
    fails_with(windows.batch("install.bat", windows.user / "no such folder"), "is not a folder of wheels")
    windows.add_venv()
    (windows.user / "few").mkdir()
    shutil.copy(windows.add_wheels(), windows.user / "few")
    fails_with(windows.batch("install.bat", windows.user / "few"), "may lack a package")
    assert not windows.addin.exists()
    (windows.home / "env").mkdir(exist_ok=True)
    (windows.home / "env" / "from an unsuitable Python").touch()


def test_install_bat_installs_with_no_network_and_keeps_other_add_ins(windows, installed):
    assert installed.returncode == 0, installed.stdout
    assert not (windows.home / "env" / "from an unsuitable Python").exists()
    assert "Python starts as Excel would start it" in installed.stdout and "PROBLEM" not in installed.stdout
    assert windows.open_entries() == {"OPEN": SOLVER, "OPEN1": OTHER, "OPEN2": f'"{windows.path(windows.addin)}"'}


def test_install_bat_ends_with_the_kernels_and_excel_tried_and_a_report(windows, installed):
    report = (windows.home / "doctor report.txt").read_text(encoding="utf-8-sig")
    for step in (
        "Load numba",
        "Time history with yielding walls",
        "Click Self-test",
        "Open a template's file",
        "Close",
    ):
        assert f"  ok       {step}" in report and step in installed.stdout
    assert windows.path(windows.addin) in report and "doctor report.txt" in installed.stdout


def test_an_excel_that_hangs_across_com_is_ended_at_the_limit(windows, installed):
    windows.break_excel("hang")
    findings, left = windows.client("rehearse", 15)
    windows.break_excel("")
    assert [what for ok, what, _ in findings if not ok] == ["Load the add-in: no answer within the limit of 15 s"]
    assert not left


def test_an_excel_with_no_window_is_not_taken_for_another_process(windows, installed):
    windows.break_excel("no window")
    findings, _ = windows.client("rehearse", 60)
    windows.break_excel("")
    ((ok, what, _),) = findings
    assert not ok and "Excel started with no window" in what


def test_documents_are_found_where_onedrive_moved_them(windows, installed):
    (moved := windows.user / "OneDrive - Génie" / "Documents").mkdir(parents=True)
    key = r"HKCU\Software\Microsoft\Windows\CurrentVersion\Explorer\User Shell Folders"
    windows.registry(key, "Personal", windows.path(moved), "REG_EXPAND_SZ")
    assert windows.client("documents") == windows.path(moved)


def test_every_function_answers_across_com(seen, folder):
    wrong = {}
    for (name, values), result in zip(calls(folder / "a.AT2"), seen["results"], strict=True):
        if found := differences(result, REGISTRY[name].evaluate(values), TOLERANCE):
            wrong[name] = found[:3]
    assert wrong == {}


def test_one_server_starts_with_the_vbas_command_and_again_after_a_crash(windows, seen):
    command = f'"{windows.path(windows.python.with_name("pythonw.exe"))}" -E -P -m xl_diaphragm.hosts.excel.server'
    assert seen["commands"] == [(f"{command} $(CLSID) {n}", mode) for n, mode in ((0, 1), (0, -1), (1, 1), (2, 1))]
    assert seen["servers"] == 1
    assert seen["after a crash"] == udfs.RDR(3, 0.76)


def test_the_server_finds_the_users_folders_despite_a_garbled_environment(windows, seen):
    assert seen["help"] == [windows.path(windows.home / "help.html")]


def test_the_stock_route_answers_across_com(seen):
    assert seen["stock"] == [[udfs.RDR(3, 0.76)], ["#NUM!"]]


def test_a_time_history_outlives_its_server_while_functions_answer(seen, folder, tmp_path):
    assert (seen["messages"], seen["opened"]) == ([], "Entrepôt time history.xlsx")
    assert seen["during the run"] == udfs.RDR(3, 0.76)
    run_time_history(folder / "Entrepôt.xlsx", tmp_path / "here.xlsx")
    there, here = (openpyxl.load_workbook(p, data_only=True) for p in (folder / seen["opened"], tmp_path / "here.xlsx"))
    assert differences(table(there, "record_peaks"), table(here, "record_peaks"), TOLERANCE) == []


def test_a_file_that_another_program_holds_is_refused_before_the_work(windows, installed, folder):
    code = (
        "import sys, xl_diaphragm.cli as cli; held = open(sys.argv[1], 'w'); "
        "cli.main(['nlth', sys.argv[2], '-o', sys.argv[1], '--force'])"
    )
    done = windows.run(windows.python, "-I", "-c", code, folder / "tenu é.xlsx", folder / "a.AT2")
    fails_with(done, "is open in another program")


def test_nothing_is_installed_while_excel_runs(windows, installed):
    status, said = windows.client("install_while_excel_runs")
    assert status == 1 and "Excel: it is running" in said


def test_doctor_names_each_fault(windows, installed):
    environment = windows.home / "env"
    defender = r"HKLM\Software\Policies\Microsoft\Windows Defender\Windows Defender Exploit Guard\ASR\Rules"
    store = r"HKLM\Software\Microsoft\Windows\CurrentVersion\App Paths\excel.exe"
    disabled = ("\1\0" + windows.path(windows.addin)).encode("utf-16-le").hex()
    settings = [
        (defender, "D4F940AB-401B-4EFC-AADC-AD5F3C50688A", "1"),
        (store, "", r"C:\Program Files\WindowsApps\Microsoft.Office.Desktop.Excel\excel.exe"),
        (rf"{OFFICE}\Security", "RequireAddinSig", "1", "REG_DWORD"),
        (rf"{OFFICE}\Resiliency\DisabledItems", "1A", disabled, "REG_BINARY"),
    ]
    for setting in settings:
        windows.registry(*setting)
    windows.run("reg", "delete", rf"{OFFICE}\Options", "/v", "OPEN2", "/f")
    windows.addin.write_bytes(b"built for another xlwings")
    next(environment.glob("xlwings32*.dll")).unlink()
    (environment / "Lib/site-packages/xl_diaphragm/hosts/excel/actions.py").write_text("import a_lost_package")
    windows.break_excel("no macros")
    done = windows.batch("doctor.bat", "--time-limit", "200")
    windows.break_excel("")
    for key, *_ in settings:
        windows.run("reg", "delete", key, "/f")
    for text in (
        "another version",
        "xlwings32",
        "not ticked",
        "Microsoft Store,",
        "after a crash",
        "only signed",
        "child processes",
        "a_lost_package",
        NO_MACROS,
    ):
        fails_with(done, text)
    assert done.stdout.count("PROBLEM") == 9, done.stdout


def test_doctor_names_smart_app_control_and_a_missing_cpp_library(windows, installed, monkeypatch):
    key, blocked = r"HKLM\SYSTEM\CurrentControlSet\Control\CI\Policy", windows.home / "env/Lib/site-packages/psutil.py"
    windows.registry(key, "VerifiedAndReputablePolicyState", "1", "REG_DWORD")
    blocked.write_text("import ctypes; raise ctypes.WinError(4551)")
    monkeypatch.setitem(windows.environment, "WINEDLLOVERRIDES", windows.environment["WINEDLLOVERRIDES"] + ";msvcp140=")
    done = windows.batch("doctor.bat")
    blocked.unlink()
    for text in ("PROBLEM  Load psutil", "Smart App Control refused", "PROBLEM  Load numba", "C++ Redistributable"):
        fails_with(done, text)


def test_install_bat_run_again_replaces_the_package_and_restores_a_dll(windows, installed):
    """In CI, Excel then refuses macros, which spares doctor the templates that the first installation tried."""
    windows.break_excel("" if THOROUGH else "no macros")
    done = windows.batch("install.bat")
    windows.break_excel("")
    problems = [line for line in done.stdout.splitlines() if line.strip().startswith("PROBLEM")]
    assert [NO_MACROS in line for line in problems] == ([] if THOROUGH else [True]), done.stdout
    assert done.returncode == len(problems) and "xl_diaphragm is installed" in done.stdout
    assert "Making a private" not in done.stdout
    assert len(windows.open_entries()) == 3


def test_uninstall_undoes_it_and_leaves_no_gap_in_excels_list(windows, installed):
    windows.registry(rf"{OFFICE}\Options", "OPEN3", "later.xlam")
    done = windows.batch("uninstall.bat")
    assert done.returncode == 0, done.stdout
    assert windows.open_entries() == {"OPEN": SOLVER, "OPEN1": OTHER, "OPEN2": "later.xlam"}
    assert not windows.addin.exists() and not windows.home.exists()
    assert "not installed" in windows.batch("uninstall.bat").stdout

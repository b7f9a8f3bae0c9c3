"""Whatever fails under a real LibreOffice, cells hold error values, and the buttons and doctor give the cause."""

import os
import re
import sys
import venv

import pytest

from tests.hosts.libreoffice import isolated, running_office
from tests.hosts.test_libreoffice import open_formulas
from tests.support import cli
from xl_diaphragm.hosts.libreoffice.basic import MACROS, SCRIPT
from xl_diaphragm.udfs import CellError

NA = CellError("#N/A")
FORMULAS = {
    "A1": "=RDR(3,1)",
    "B1": '=IF(A1>=5,"OK","FAILS")',
    "C1": "=SUM(A1,1)",
    "D1": "=MAX(A2:D2)",
    "A2:D2": "=RDR({2,3,4,5},1)",
}
ANSWERING = """import json, sys, zlib
for line in sys.stdin:
    print(json.dumps({"to": zlib.crc32(line.strip().encode()), "result": %s}), flush=True)"""
# What stands in for the server, and the cause that the user is given.
SERVERS = {
    "broken": ("import a_lost_package", "No module named 'a_lost_package'"),
    "silent": ("import sys; sys.stdin.read()", "did not start within 2 s"),
    "dies in a call": (ANSWERING % "'greet' in line or sys.exit('out of memory')", "stopped (out of memory)"),
    "not JSON": ("print('Welcome!')", "makes no sense (Welcome!)"),
    "another's answer": ("""for _ in open(0): print('{"to": 1, "result": 7}', flush=True)""", "makes no sense"),
    **{result: (ANSWERING % result, "makes no sense") for result in ("None", "[]", "[[1, None]]", "[[1, 2], [3]]")},
}


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    return tmp_path_factory.mktemp("settings")


def bridge_in(home):
    return home / "libreoffice/4/user/Scripts/python" / SCRIPT


def assert_fails_aloud(office, path, cause):
    open_formulas(office, path, FORMULAS)
    assert office.values("A1:D2") == [[NA] * 4] * 2
    office.select("A1")
    assert cause in office.macro("EXPLAIN_ERROR")


def test_each_failure_of_the_server_and_its_recovery(home, tmp_path):
    program, script = tmp_path / "python", tmp_path / "server.py"

    def redirect():
        text = re.sub(r"(?m)^COMMAND = .*", f"COMMAND = {[str(program), str(script)]}", bridge_in(home).read_text())
        bridge_in(home).write_text(text.replace("SECONDS_TO_START = 60", "SECONDS_TO_START = 2"))

    program.write_text(f'#!/bin/sh\nexec "{sys.executable}" "$@"\n')
    with running_office(home, prepare=redirect) as office:
        assert_fails_aloud(office, tmp_path / "a.xlsx", "cannot be started (Permission denied)")
        program.rename(tmp_path / "away")
        assert_fails_aloud(office, tmp_path / "a.xlsx", f"{program}, is missing")
        assert "is missing" in office.macro("RUN_NLTH")
        (tmp_path / "away").rename(program).chmod(0o755)
        for source, cause in [*SERVERS.values(), ("from xl_diaphragm.hosts.libreoffice.server import *; main()", "")]:
            script.write_text(source)
            for server in (process for process in office.family() if str(script) in process.cmdline()):
                server.kill()
            if cause:
                office.macro("CANCEL_NLTH")  # any button ends the pause after a failed start
                assert_fails_aloud(office, tmp_path / "a.xlsx", cause)
        assert "calculates now" in office.macro("EXPLAIN_ERROR")
        office.calculate()
        assert office.values("A1:D1") == [[2, "FAILS", 3, 3]]
    program.unlink()


@pytest.fixture(scope="module")
def foreign_python(tmp_path_factory):
    """An environment that LibreOffice's Python mistakes for its own, and so misses the system's packages."""
    folder = tmp_path_factory.mktemp("environment")
    venv.create(folder, symlinks=True)
    return folder / "bin"


@pytest.mark.parametrize("fault", ["another Python on the PATH", "no script", "a broken script"])
def test_when_libreoffice_cannot_run_the_script(home, tmp_path, foreign_python, fault):
    options = {
        "another Python on the PATH": {"first_on_path": foreign_python},
        "no script": {"prepare": bridge_in(home).unlink},
        "a broken script": {"prepare": lambda: bridge_in(home).write_text("import a_lost_package")},
    }
    with running_office(home, **options[fault]) as office:
        assert_fails_aloud(office, tmp_path / "a.xlsx", "LibreOffice cannot run")
        assert all("from the menu" in office.macro(macro) for macro in MACROS)
        assert office.titles() == ["a.xlsx"]  # and no Basic editor


@pytest.mark.thorough
def test_doctor_tries_a_call_and_gives_the_cause_and_the_cure(home, foreign_python):
    def doctor(first="/usr/bin"):
        done = cli("doctor", env=isolated(home) | {"PATH": f"{first}{os.pathsep}{os.environ['PATH']}"})
        assert done.returncode == 1
        return done.stdout

    with running_office(home):  # it may be open
        said = doctor(foreign_python)
    assert f"takes the one in {foreign_python}" in said and "Start LibreOffice from the menu" in said
    own = home / "libreoffice/4/user/basic/Standard/Module1.xba"
    own.write_text(own.read_text().replace("Sub Main", "Sub Main("))
    assert "does not run xl_diaphragm's Basic module" in doctor()

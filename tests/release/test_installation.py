"""A stranger's installation: a clean environment outside the checkout, which may be read-only."""

import os
import subprocess
import sys

import pytest

from tests.support import ROOT, program

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(
        not os.environ.get("XLD_REQUIRE_ALL"),
        reason="downloads every dependency twice; set XLD_REQUIRE_ALL=1 to run it",
    ),
]


def run(*command, **options):
    done = subprocess.run([str(part) for part in command], capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def from_wheel(folder):
    run(program("git"), "clone", "-q", ROOT, folder / "source")
    run(sys.executable, "-m", "pip", "wheel", "-q", "--no-deps", "-w", folder, folder / "source")
    return [*folder.glob("*.whl")]


def from_git(folder):
    return [f"git+{ROOT.as_uri()}", *(["numpy<2"] if sys.version_info < (3, 13) else [])]


@pytest.mark.parametrize("source", [from_wheel, pytest.param(from_git, marks=pytest.mark.thorough)])
def test_demo_and_batch_run_from_a_read_only_installation(tmp_path, source):
    environment, work = tmp_path / "environment", tmp_path / "work"
    run(sys.executable, "-m", "venv", environment)
    run(environment / "bin/pip", "install", "-q", "--no-compile", *source(tmp_path), cwd=tmp_path)
    work.mkdir()
    run("chmod", "-R", "a-w", environment)
    # Root writes whatever the permissions say, unless it gives up that right.
    limited = [program("setpriv"), "--bounding-set=-dac_override"] if os.geteuid() == 0 else []
    options = {"cwd": work, "env": {"PATH": os.defpath, "HOME": str(tmp_path)}}
    options["env"]["PYTHONPYCACHEPREFIX"] = str(tmp_path / "bytecode")  # or each command would compile scipy again
    try:
        assert subprocess.run([*limited, "touch", environment / "x"], capture_output=True).returncode != 0
        command = [*limited, environment / "bin/xl-diaphragm"]
        assert "Vancouver T/C : OK (avec" in run(*command, "demo", "--language", "fr", **options)
        table = work / "demo/buildings.csv"
        table.write_bytes(b"".join(table.read_bytes().splitlines(keepends=True)[:3]))
        assert "Workbooks: 2" in run(*command, "batch", "demo/buildings.csv", "-o", "batch", **options)
        run(*command, "addin", "xl_diaphragm.xlam", **options)
        run(*command, "new", "selftest", "selftest.xlsx", **options)
    finally:
        run("chmod", "-R", "u+w", environment)
    assert len(list((work / "batch").glob("*.xlsx"))) == 3

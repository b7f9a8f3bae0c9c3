"""What install.bat runs: make a private environment, install into it, and set the spreadsheet programs up.

Nothing is installed yet, so this uses the standard library alone. `--check` only says whether this Python will do.
`--bundle` says that this Python is a bundle's, whose folder is a whole environment and need only be copied.
"""

import os
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from pathlib import Path

SOURCE = Path(__file__).absolute().parents[3]
CONSTRAINTS = Path(__file__).absolute().with_name("constraints.txt")
NEWEST_PYTHON = (3, 15)  # for which every version in CONSTRAINTS has a wheel
COMPILED = "numpy,scipy,numba,llvmlite,formualizer,psutil,lxml,charset-normalizer"
IN_USE = "xl_diaphragm is in use. Close Excel and LibreOffice, and run install.bat again."


class Stop(Exception):
    """The reason why the installation cannot go on."""


def is_suitable() -> bool:
    """numba has no 32-bit build, and the Microsoft Store's Python hides the files it writes from Excel."""
    from_store = "\\windowsapps\\" in sys.base_prefix.lower()
    return sys.version_info[:2] >= (3, 11) and sysconfig.get_platform() == "win-amd64" and not from_store


def succeeds(*command: object, quiet: bool = False) -> bool:
    try:
        return subprocess.run([str(part) for part in command], capture_output=quiet).returncode == 0
    except OSError as error:
        if getattr(error, "winerror", None) in (577, 1260, 4551):  # as in application_control.py
            raise Stop(
                f"Windows' application control does not let {command[0]} run. See docs\\troubleshooting.md, or ask "
                "your IT department to allow its folder."
            ) from None
        return False


def require_unused(environment: Path) -> None:
    """Windows cannot replace a file that is loaded, and pip would stop half way."""
    for file in (*environment.glob("xlwings*.dll"), *environment.glob("Scripts/python*.exe")):
        try:
            file.open("r+b").close()
        except PermissionError:
            raise Stop(IN_USE) from None


def holds_package(environment: Path) -> bool:
    return (environment / "Lib" / "site-packages" / "xl_diaphragm").is_dir()


@contextmanager
def replacing(environment: Path) -> Iterator[None]:
    """The block makes the environment anew. If it fails, an installation that was there comes back."""
    aside = environment.with_name("previous")
    if holds_package(environment):
        shutil.rmtree(aside, ignore_errors=True)
        try:
            environment.rename(aside)
        except PermissionError:
            raise Stop(IN_USE) from None
    shutil.rmtree(environment, ignore_errors=True)  # what a failed first attempt left: its Python may be the reason
    try:
        yield
    except BaseException:
        shutil.rmtree(environment, ignore_errors=True)
        if aside.is_dir():
            aside.rename(environment)
        raise
    shutil.rmtree(aside, ignore_errors=True)


def install_with_pip(python: Path, wheels: Path | None) -> None:
    environment = python.parents[1]
    kept = holds_package(environment) and succeeds(python, "-I", "-m", "pip", "--version", quiet=True)
    with nullcontext() if kept else replacing(environment):
        if not kept:
            print(f"Making a private Python environment in {environment}", flush=True)
            if not succeeds(sys.executable, "-I", "-m", "venv", "--clear", environment):
                raise Stop(
                    f"{sys.executable} cannot make an environment. Install Python from python.org, and try again."
                )
        print("Installing xl_diaphragm. This takes a few minutes the first time.", flush=True)
        install_package(python, wheels)


def install_bundle(python: Path) -> None:
    environment, source = python.parents[1], Path(sys.executable).parents[1]
    listed = (source / "files.txt").read_text(encoding="utf-8").splitlines()
    if lost := [name for name in listed if not (source / name).is_file()]:
        raise Stop(
            f"{source / lost[0]} is missing. Extract the whole zip file again, into a folder with a short path. If "
            "it goes missing again, antivirus software removes it."
        )
    print(f"Copying xl_diaphragm and its Python to {environment}", flush=True)
    with replacing(environment):
        for name in listed:
            (environment / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(source / name, environment / name)  # the bytes alone, without the mark of a download
        if not succeeds(python, "-I", "-m", "xl_diaphragm", "--version", quiet=True):
            raise Stop(f"{python} does not start. See docs\\troubleshooting.md.")


def install_package(python: Path, wheels: Path | None) -> None:
    environment = python.parents[1]
    pip = [python, "-I", "-m", "pip", "install", "--disable-pip-version-check", "--no-warn-script-location"]
    pip += ["--only-binary", COMPILED]  # an office has no compiler
    if wheels:
        pip += ["--no-index", "--find-links", wheels]  # the folder is itself a known set of versions
    else:
        pip += ["--constraint", CONSTRAINTS]
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        if wheels and any(wheels.glob("xl_diaphragm-*.whl")):
            steps = [["--upgrade", "xl-diaphragm"]]
            if holds_package(environment):  # pip would skip an equal version number
                steps.append(["--force-reinstall", "--no-deps", "xl-diaphragm"])
        else:
            # From a copy, since pip builds inside the folder, which may be read-only.
            shutil.copytree(SOURCE / "xl_diaphragm", Path(scratch) / "xl_diaphragm", copy_function=shutil.copyfile)
            for name in ("pyproject.toml", "README.md"):
                shutil.copyfile(SOURCE / name, Path(scratch) / name)
            steps = [[scratch]]
        done = all(succeeds(*pip, *step) for step in steps)
    if done and len(list(environment.glob("xlwings*.dll"))) < 2:  # antivirus software took one
        installed = [info.stem.replace("-", "==") for info in environment.glob("Lib/site-packages/xlwings-*.dist-info")]
        done = succeeds(*pip, "--force-reinstall", "--no-deps", *installed)
    if not done:
        lacking = f"{wheels} may lack a package for this Python" if wheels else "the network may be blocked"
        if sys.version_info[:2] > NEWEST_PYTHON:
            lacking += ", or this Python is too new (install Python 3.13 beside it, and run install.bat again)"
        raise Stop(f"The packages could not be installed: {lacking}. See docs\\troubleshooting.md.")


def main(arguments: list[str]) -> int:
    if arguments == ["--check"]:
        return 0 if is_suitable() else 1
    try:
        environment = Path(os.environ["LOCALAPPDATA"]) / "xl_diaphragm" / "env"
        python = environment / "Scripts" / "python.exe"
        require_unused(environment)
        if arguments == ["--bundle"]:
            install_bundle(python)
        else:
            wheels = Path(arguments[0]).absolute() if arguments else SOURCE / "wheels"
            if arguments and not wheels.is_dir():
                raise Stop(f"{wheels} is not a folder of wheels.")
            install_with_pip(python, wheels if wheels.is_dir() else None)
        if not succeeds(python, "-I", "-m", "xl_diaphragm", "install"):
            raise Stop("Do what the lines above say, then run install.bat again.")
    except (Stop, OSError) as reason:
        print(f"\nThe installation is not complete. {reason}")
        return 1
    if not succeeds(python, "-I", "-m", "xl_diaphragm", "doctor"):
        print("\nxl_diaphragm is installed, but each PROBLEM above may keep it from working.")
        return 1
    print("\nxl_diaphragm is installed.")
    return 0


if __name__ == "__main__":
    sys.stdout.reconfigure(errors="replace")  # type: ignore[union-attr]
    sys.exit(main(sys.argv[1:]))

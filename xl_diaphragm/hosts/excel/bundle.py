"""One zip that installs on Windows with no Python and no network, built on any system.

Its `files` folder is laid out as the environment that install.bat makes with pip, so all else finds either alike.
"""

import re
import struct
import subprocess
import sys
import tempfile
import zipfile
import zlib
from collections.abc import Callable, Iterator
from email import message_from_bytes
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from xl_diaphragm import __version__
from xl_diaphragm.base.errors import InputError, WrongKind
from xl_diaphragm.base.files import check_target, is_among, whole_file
from xl_diaphragm.hosts.excel.bootstrap import CONSTRAINTS, NEWEST_PYTHON
from xl_diaphragm.hosts.stages import one_line

PACKAGE = Path(__file__).parents[2]
SITE = "Lib/site-packages"
WANTED = 'the "Windows embeddable package (64-bit)" from python.org, as it was downloaded'
_AMD64 = 0x8664
# Tests and editors, which would double the number of files; and xlwings' PRO part, which is not free for offices.
_LEFT_OUT = re.compile(
    r"(numba|numpy|scipy|llvmlite)/(.*/)?tests/|pythonwin/|adodbapi/|isapi/|PyWin32\.chm|xlwings/(pro/|xlwingslib\.)"
)
_LICENCE = re.compile(r"(^|/)(licen[cs]es/.+|[^/]*(licen[cs]e|copying|notice)[^/]*)(?<!\.py)$", re.IGNORECASE)

Member = tuple[str, bytes]


class Embeddable(NamedTuple):
    version: tuple[int, int]
    members: dict[str, bytes]


def read_embeddable(path: Path) -> Embeddable:
    try:
        with zipfile.ZipFile(path) as archive:
            marks = [re.fullmatch(r"(.*/)?python3(\d+)\._pth", name) for name in archive.namelist()]
            mark = next(filter(None, marks), None)
            if not mark:
                raise WrongKind(f"{path} holds no embeddable Python; give {WANTED}")
            folder = mark[1] or ""  # it may have been unpacked, and zipped again with its folder
            names = [name for name in archive.namelist() if re.fullmatch(rf"{re.escape(folder)}[\w.-]+", name)]
            members = {name.removeprefix(folder): archive.read(name) for name in names}
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
        raise WrongKind(f"{path} is not a whole zip file; give {WANTED}") from error
    version = (3, int(mark[2]))
    for name in ("python.exe", "pythonw.exe", f"python3{mark[2]}.dll", f"python3{mark[2]}.zip", "LICENSE.txt"):
        if name not in members:
            raise WrongKind(f"{path} lacks {name}; give {WANTED}")
    if _processor(members["python.exe"]) != _AMD64:
        raise WrongKind(f"{path} is for 32-bit or ARM Windows; give {WANTED}, whichever Excel you have")
    if not (3, 11) <= version <= NEWEST_PYTHON:
        raise WrongKind(f"{path} holds Python 3.{version[1]}; it must be from 3.11 to 3.{NEWEST_PYTHON[1]}")
    return Embeddable(version=version, members=members)


def _processor(program: bytes) -> int:
    """The Machine field of Microsoft's PE Format."""
    try:
        return int(struct.unpack_from("<H", program, struct.unpack_from("<I", program, 60)[0] + 4)[0])
    except struct.error:
        return 0


def _applies(requirement: Requirement, version: tuple[int, int]) -> bool:
    """pip would judge a marker by the system that it runs on."""
    python = {"python_version": f"3.{version[1]}", "python_full_version": f"3.{version[1]}.0"}
    windows = {"sys_platform": "win32", "platform_system": "Windows", "os_name": "nt", "platform_machine": "AMD64"}
    return not requirement.marker or requirement.marker.evaluate(python | windows | {"extra": ""})


def pins(version: tuple[int, int]) -> list[str]:
    """Each package of the constraints file at its version, for that Python."""
    lines = (line.partition("#")[0].strip() for line in CONSTRAINTS.read_text(encoding="ascii").splitlines())
    return [f"{each.name}{each.specifier}" for each in map(Requirement, filter(None, lines)) if _applies(each, version)]


def fetch_wheels(version: tuple[int, int], folder: Path) -> list[Path]:
    """With pip as it is set up here, so its proxy, index and cache apply."""
    command = [sys.executable, "-m", "pip", "download", "--quiet", "--disable-pip-version-check", "--no-deps"]
    command += ["--platform", "win_amd64", "--python-version", f"3.{version[1]}", "--only-binary", ":all:"]
    done = subprocess.run([*command, "--dest", str(folder), *pins(version)], capture_output=True, check=False)
    if done.returncode:
        last = done.stderr.decode(errors="replace").strip().splitlines()[-1:]
        raise InputError(f"pip could not fetch the packages; check the network. {one_line(''.join(last))}")
    return sorted(folder.glob("*.whl"))


class Distribution(NamedTuple):
    name: str
    version: str
    needs: list[Requirement]
    licences: list[str]


def _describe(wheel: Path) -> Distribution:
    with zipfile.ZipFile(wheel) as archive:
        names = archive.namelist()
        facts = message_from_bytes(archive.read(next(n for n in names if re.fullmatch(r"[^/]+-info/METADATA", n))))
    return Distribution(
        name=facts["Name"],
        version=facts["Version"],
        needs=[Requirement(line) for line in facts.get_all("Requires-Dist", [])],
        licences=[name for name in names if _LICENCE.search(name) and not name.endswith("/")],
    )


def _check_whole(distributions: list[Distribution], version: tuple[int, int]) -> None:
    held = {canonicalize_name(each.name): each.version for each in distributions}
    for each in distributions:
        for need in (need for need in each.needs if _applies(need, version)):
            found = held.get(canonicalize_name(need.name))
            if not found or found not in need.specifier:
                raise InputError(f"{each.name} needs {need.name}{need.specifier}, which {CONSTRAINTS} does not give")


def _unpacked(wheel: Path) -> Iterator[Member]:
    """As pip would lay it out, without its commands and headers."""
    with zipfile.ZipFile(wheel) as archive:
        for name in archive.namelist():
            if name.endswith("/") or (_LEFT_OUT.match(name) and not _LICENCE.search(name)):
                continue
            if special := re.fullmatch(r"[^/]+\.data/(\w+)/(.+)", name):
                if special[1] in ("data", "purelib", "platlib"):
                    yield special[2] if special[1] == "data" else f"{SITE}/{special[2]}", archive.read(name)
                continue
            yield f"{SITE}/{name}", archive.read(name)
            if re.fullmatch(r"pywin32_system32/\w+\.dll", name):  # found there with no help from pywin32.pth
                yield f"Scripts/{PurePosixPath(name).name}", archive.read(name)


def _environment(python: Embeddable, wheels: list[Path]) -> Iterator[Member]:
    stem = f"python3{python.version[1]}"
    # No `import site`: it would add the packages of the user's own Python to these.
    folders = [f"{stem}.zip", ".", *(f"../{SITE}{part}".replace("/", "\\") for part in ("", "/win32", "/win32/lib"))]
    for name, content in (python.members | {f"{stem}._pth": "\r\n".join([*folders, ""]).encode()}).items():
        yield f"Scripts/{name}", content
    for wheel in wheels:
        yield from _unpacked(wheel)
    for file in sorted(PACKAGE.rglob("*")):
        if file.is_file() and "__pycache__" not in file.parts:
            yield f"{SITE}/{file.relative_to(PACKAGE.parent).as_posix()}", file.read_bytes()


def _licences(python: Embeddable, distributions: list[Distribution]) -> str:
    lines = [f"xl_diaphragm {__version__} comes with the software below, each under the terms in the files named.", ""]
    lines += [f"Python 3.{python.version[1]}", "    files/Scripts/LICENSE.txt"]
    for each in distributions:
        lines += [f"{each.name} {each.version}", *(f"    files/{SITE}/{name}" for name in each.licences)]
    return "\n".join([*lines, ""])


def write_bundle(
    embeddable: Path,
    out: Path,
    force: bool = False,
    fetch: Callable[[tuple[int, int], Path], list[Path]] = fetch_wheels,
) -> None:
    if out.suffix.lower() != ".zip":
        raise WrongKind(f"{out} must end in .zip")
    if is_among(out, [embeddable]):
        raise WrongKind(f"{out} is the embeddable Python itself; give the bundle another name")
    check_target(out, force)
    python = read_embeddable(embeddable)
    with tempfile.TemporaryDirectory() as folder:
        wheels = fetch(python.version, Path(folder))
        distributions = [_describe(wheel) for wheel in wheels]
        _check_whole(distributions, python.version)
        texts = {file.name: file.read_text(encoding="ascii") for file in Path(__file__).with_name("scripts").iterdir()}
        texts["LICENCES.txt"] = _licences(python, distributions)
        with whole_file(out, force) as partial, zipfile.ZipFile(partial, "w") as archive:
            names = []
            for name, content in _environment(python, wheels):
                archive.writestr(zipfile.ZipInfo(f"files/{name}"), content, zipfile.ZIP_DEFLATED)
                names.append(name)
            texts["files/files.txt"] = "\n".join(names)  # by which the installer knows that all were extracted
            for name, text in sorted(texts.items()):
                archive.writestr(zipfile.ZipInfo(name), text.replace("\n", "\r\n"), zipfile.ZIP_DEFLATED)

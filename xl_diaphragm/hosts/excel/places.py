"""Where the parts of an installation are."""

import os
import site
import sys
import sysconfig
from importlib.metadata import distribution
from pathlib import Path
from typing import NamedTuple

ADDIN_NAME = "xl_diaphragm.xlam"


class Interpreter(NamedTuple):
    """The Python that an add-in starts. A path may begin with %LOCALAPPDATA%, which the add-in expands."""

    program: str
    dll_folder: str


PRIVATE = Interpreter(r"%LOCALAPPDATA%\xl_diaphragm\env\Scripts\pythonw.exe", r"%LOCALAPPDATA%\xl_diaphragm\env")
"""The environment that install.bat makes."""


def home() -> Path:
    """On Windows, the folder in which install.bat makes its environment."""
    from platformdirs import user_cache_path

    return user_cache_path("xl_diaphragm", appauthor=False, opinion=False)


def server_log() -> Path:
    return home() / "server.log"


def report_path() -> Path:
    return home() / "doctor report.txt"


def addin_path() -> Path:
    """In the user's own add-ins folder, which needs no administrator."""
    return Path(os.environ["APPDATA"]) / "Microsoft" / "AddIns" / ADDIN_NAME


def dll_name(bits: int) -> str:
    """For an Excel of that many bits, whatever Python's are."""
    return f"xlwings{bits}-{distribution('xlwings').version}.dll"


def interpreter() -> Interpreter:
    """This Python on Windows; elsewhere, the one that install.bat will make."""
    if sys.platform != "win32":
        return PRIVATE
    windowless = Path(sys.executable).with_name("pythonw.exe")
    folders = [sysconfig.get_path("data"), site.getuserbase(), str(distribution("xlwings").locate_file(""))]
    folders.append(str(windowless.parent.parent))  # a bundle's Python takes Scripts for its own folder
    folder = next((f for f in folders if any((Path(f) / dll_name(bits)).is_file() for bits in (32, 64))), folders[0])
    return Interpreter(_narrow(windowless if windowless.is_file() else Path(sys.executable)), str(Path(folder)))


def fits_code_page(text: str) -> bool:
    """xlwings' DLL takes its command in the Windows code page, not in Unicode."""
    return text.encode("mbcs", "replace").decode("mbcs") == text


def _narrow(path: Path) -> str:
    if fits_code_page(str(path)):
        return str(path)
    import ctypes

    short = ctypes.create_unicode_buffer(1024)
    ctypes.windll.kernel32.GetShortPathNameW(str(path), short, len(short))  # type: ignore[attr-defined]
    return short.value or str(path)

"""Setting the add-in up for the current user, and removing it."""

import ctypes
import shutil
import sys
from contextlib import suppress

from xl_diaphragm.base.errors import InputError
from xl_diaphragm.base.language import Words, translate
from xl_diaphragm.hosts.excel import places, registration
from xl_diaphragm.hosts.excel.addin import write_addin
from xl_diaphragm.hosts.excel.doctor import diagnose
from xl_diaphragm.hosts.excel.rehearsal import rehearse
from xl_diaphragm.hosts.excel.ribbon import SELFTEST_LABEL, TAB

__all__ = ["diagnose", "install", "is_present", "rehearse", "uninstall"]


def is_present() -> bool:
    return sys.platform == "win32" and bool(registration.excel_versions())


def _require_closed() -> None:
    """Excel holds the add-in's file open, and writes its own list of add-ins back when it closes."""
    if ctypes.windll.user32.FindWindowW("XLMAIN", None):  # type: ignore[attr-defined]
        raise InputError("it is running; close it (Task Manager shows a hidden one) and try again")


def install(language: str | None = None) -> list[str]:
    """The ribbon is in `language`, or else in that of Office."""
    language = language or registration.display_language()
    _require_closed()
    addin = places.addin_path()
    addin.with_name(f"~${addin.name}").unlink(missing_ok=True)  # Excel is closed, so a crash left it
    write_addin(addin, places.interpreter(), force=True, language=language)
    for version in registration.excel_versions():
        registration.register(version, addin)
    step = Words("Open Excel and click {} on the {} tab.")
    return [f"Excel: installed {addin}", translate(step.format(SELFTEST_LABEL, TAB), language)]


def uninstall() -> list[str]:
    _require_closed()
    addin = places.addin_path()
    versions = registration.excel_versions()
    found = addin.exists() or any(map(registration.is_registered, versions))
    for version in versions:
        registration.register(version, None)
    addin.unlink(missing_ok=True)
    shutil.rmtree(places.home() / "templates", ignore_errors=True)
    for leftover in (places.home() / "help.html", places.server_log(), places.report_path()):
        with suppress(OSError):
            leftover.unlink()
    return [f"Excel: removed {addin}" if found else "Excel: the add-in was not installed"]

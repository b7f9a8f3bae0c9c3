"""Puts the Basic module, the bridge and a toolbar in the current user's LibreOffice profile."""

import os
import re
import subprocess
import sys
from importlib.resources import files
from pathlib import Path
from xml.sax.saxutils import escape, quoteattr

from xl_diaphragm.base import french
from xl_diaphragm.base.errors import InputError
from xl_diaphragm.base.files import write_bytes, writing
from xl_diaphragm.base.language import LANGUAGES, translate
from xl_diaphragm.base.markup import add_child, remove_all, xml_bytes
from xl_diaphragm.books.soffice import find_soffice
from xl_diaphragm.hosts.display_language import of_tag, system_language
from xl_diaphragm.hosts.findings import Finding
from xl_diaphragm.hosts.libreoffice.basic import MACROS, SCRIPT, module_source
from xl_diaphragm.hosts.libreoffice.opening import OOR, SETTINGS, bind, is_bound, read_xml
from xl_diaphragm.hosts.libreoffice.trial import try_a_call
from xl_diaphragm.udfs import REGISTRY

MODULE = "XlDiaphragm"
_LIBRARY = "basic/Standard/script.xlb"
_NAME = "{http://openoffice.org/2000/library}name"
_OUR_IMPORT = re.compile(r"^from (xl_diaphragm[\w.]+) import (?:\([^)]*\)|.*)", re.MULTILINE)
_XML = '<?xml version="1.0" encoding="UTF-8"?>\n'


def is_present() -> bool:
    return find_soffice() is not None


def profile() -> Path:
    if sys.platform == "win32":
        return Path(os.environ["APPDATA"], "LibreOffice/4/user")
    if sys.platform == "darwin":
        return Path.home() / "Library/Application Support/LibreOffice/4/user"
    return Path(os.environ.get("XDG_CONFIG_HOME") or Path.home() / ".config", "libreoffice/4/user")


def _toolbar(language: str) -> str:
    link = "vnd.sun.star.script:Standard.{}.{}?language=Basic&location=application"
    buttons = "".join(
        f" <toolbar:toolbaritem xlink:href={quoteattr(link.format(MODULE, macro))} "
        f"toolbar:text={quoteattr(translate(label, language))}/>\n"
        for macro, (_, label) in MACROS.items()
    )
    spaces = 'xmlns:toolbar="http://openoffice.org/2001/toolbar" xmlns:xlink="http://www.w3.org/1999/xlink"'
    return f'{_XML}<toolbar:toolbar {spaces} toolbar:uiname="xl_diaphragm">\n{buttons}</toolbar:toolbar>\n'


def _display_language() -> str:
    """LibreOffice notes the language of its menus in its profile."""
    settings = profile() / SETTINGS
    if settings.is_file() and (noted := read_xml(settings).findtext(f"item/prop[@{OOR}name='ooLocale']/value")):
        return of_tag(noted)
    return system_language()


def _standing_alone(module: str, taken: set[str]) -> str:
    """A module's source, with that of each module of ours in place of its first import."""
    if module in taken:
        return ""
    taken.add(module)
    if module == french.__name__:  # the profile holds no file of ours for it to read
        return f"import gettext, io\nFRENCH = gettext.GNUTranslations(io.BytesIO({french.COMPILED.read_bytes()!r}))"
    package, _, name = module.rpartition(".")
    source = (files(package) / f"{name}.py").read_text(encoding="utf-8")
    return _OUR_IMPORT.sub(lambda found: _standing_alone(found[1], taken), source)


def _files(language: str = "en") -> dict[Path, bytes]:
    command = [sys.executable, "-I", "-m", f"{__package__}.server"]
    bridge = _standing_alone(f"{__package__}.bridge", set())
    bridge = bridge.replace('\nLANGUAGE = "en"', f'\nLANGUAGE = "{language}"')
    basic = escape(module_source(language))
    module = f'xmlns:script="http://openoffice.org/2000/script" script:name="{MODULE}" script:language="StarBasic"'
    texts = {
        f"basic/Standard/{MODULE}.xba": f"{_XML}<script:module {module}>{basic}</script:module>\n",
        f"Scripts/python/{SCRIPT}": bridge.replace("COMMAND: list[str] = []", f"COMMAND = {command!a}"),
        "config/soffice.cfg/modules/scalc/toolbar/custom_toolbar_xl_diaphragm.xml": _toolbar(language),
    }
    return {profile() / name: text.encode() for name, text in texts.items()}


def _list_module(listed: bool) -> None:
    """Edit the list of the user's own Standard library, leaving their modules in it."""
    path = profile() / _LIBRARY
    library = read_xml(path)
    remove_all(entry for entry in library if entry.get(_NAME) == MODULE)
    if listed:
        add_child(library, "element").set(_NAME, MODULE)
    write_bytes(path, xml_bytes(library), force=True)


def install(language: str | None = None) -> list[str]:
    """The toolbar is in `language`, or else in that of LibreOffice's menus."""
    soffice = find_soffice()
    if soffice and not (profile() / _LIBRARY).is_file():
        # LibreOffice makes its profile on its first start, and elsewhere if the settings folder is missing.
        with writing(profile()):
            profile().parents[2].mkdir(parents=True, exist_ok=True)
        subprocess.run([soffice, "--headless", "--terminate_after_init"], capture_output=True, timeout=120, check=False)
    if not (profile() / _LIBRARY).is_file():
        raise InputError(f"LibreOffice has no profile in {profile()}; start it once, close it, and install again")
    for path, content in _files(language or _display_language()).items():
        write_bytes(path, content, force=True)
    _list_module(True)
    bind(profile(), True)
    lines = [f"LibreOffice: installed in {profile()}. If it is open, close it and install again."]
    return lines + [f"{finding.what}. {finding.advice}" for finding in (_scripting(), _watching()) if not finding.ok]


def uninstall() -> list[str]:
    present = [path for path in _files() if path.exists()]
    if (profile() / _LIBRARY).is_file():
        _list_module(False)
    bind(profile(), False)
    for path in present:
        path.unlink()
    return [f"LibreOffice: removed from {profile()}." if present else "LibreOffice: nothing to remove."]


def _scripting() -> Finding:
    folder = Path(find_soffice() or "soffice").resolve().parent
    # The wrapper of a snap or a flatpak hides the program's folder, and those bundle the provider.
    if not any(folder.glob("soffice.bin")) or any(folder.glob("pythonscript.py")):
        return Finding(True, "LibreOffice can run Python scripts")
    advice = "Install its Python script provider (on Debian and Ubuntu, libreoffice-script-provider-python)."
    return Finding(False, "LibreOffice cannot run Python scripts", advice)


def _watching() -> Finding:
    if is_bound(profile()):
        return Finding(True, "LibreOffice recalculates a workbook that calls xl_diaphragm as it opens")
    return Finding(
        False,
        "LibreOffice does not recalculate a workbook as it opens, so its results may be out of date",
        'In Tools > Customize > Events, remove any macro from "Start Application". Then close LibreOffice and run: '
        "xl-diaphragm install",
    )


def diagnose() -> list[Finding]:
    library = profile() / _LIBRARY
    listed = library.is_file() and f'"{MODULE}"' in library.read_text(encoding="utf-8")
    installations = [_files(language) for language in LANGUAGES]
    scripts = [(path, content) for each in installations for path, content in each.items() if path.suffix == ".py"]
    if not listed or not all(path.is_file() for path in installations[0]):
        state = Finding(False, "xl_diaphragm is not installed in LibreOffice", "Run: xl-diaphragm install")
    elif all(path.read_bytes() != content for path, content in scripts) or not all(
        f"Function {name}(" in (library.parent / f"{MODULE}.xba").read_text(encoding="utf-8") for name in REGISTRY
    ):
        what = "LibreOffice is set up for another version of xl_diaphragm, or another Python"
        state = Finding(False, what, "Close LibreOffice and run: xl-diaphragm install")
    else:
        state = Finding(True, "xl_diaphragm is installed in LibreOffice")
    findings, soffice = [_scripting(), state], find_soffice()
    if soffice and all(finding.ok for finding in findings):
        findings += [_watching(), try_a_call(soffice, profile())]
    return findings

"""The output folder: safe file names, and a journal of what was written from what, so that a run can be continued."""

import hashlib
import re
import unicodedata
from collections.abc import Iterable
from pathlib import Path

from xl_diaphragm.base.errors import InputError
from xl_diaphragm.base.files import write_bytes, writing
from xl_diaphragm.base.journal import Journal, JournalEntry
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.program import program_digest

JOURNAL = ".batch-journal"
SUMMARY = "summary"
_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(?= *(\.|$))", re.IGNORECASE)
_LONGEST_STEM = 50


def file_stems(names: Iterable[str]) -> list[str]:
    """A file name for each building that any system accepts, and that differs from the others in more than case."""
    taken, counts, stems = {SUMMARY}, dict[str, int](), []
    for name in names:
        safe = re.sub(r"[^\w .,+()-]+", "-", unicodedata.normalize("NFKC", name))
        safe = re.sub(r"\.\.+", ".", safe).lstrip(" .,+-")[:_LONGEST_STEM].rstrip(" .-") or "building"
        stem = safe = _DEVICE.sub(r"\1_", safe, count=1) if _DEVICE.match(safe) else safe
        while stem.upper().casefold() in taken:
            counts[safe] = counts.get(safe, 1) + 1
            stem = f"{safe} ({counts[safe]})"
        taken.add(stem.upper().casefold())
        stems.append(stem)
    return stems


def recipe(*ingredients: object) -> str:
    """A digest of everything that a file is made from. Results of any other code than this are not reused."""
    return hashlib.sha256(ascii((program_digest(), ingredients)).encode()).hexdigest()


class Folder:
    def __init__(self, path: Path) -> None:
        if path.exists() and not path.is_dir():
            raise InputError(Words("{} is a file; give a folder for the workbooks").format(path))
        self.path = path
        self._journal = Journal(path / JOURNAL)
        self._entries = {(entry["file"], entry["sha256"]): entry for entry in self._journal.read()}

    def holds(self, name: str) -> bool:
        return (self.path / name).exists() or (self.path / name).is_symlink()

    def entry(self, name: str) -> JournalEntry | None:
        """What was noted when the file was written, if it is still exactly that file."""
        if not (self.path / name).is_file():
            return None
        with (self.path / name).open("rb") as file:
            return self._entries.get((name, hashlib.file_digest(file, "sha256").hexdigest()))

    def leftovers(self, current: set[str]) -> list[str]:
        """Files of earlier runs that this one has no part in."""
        return sorted(name for name in {name for name, _ in self._entries} - current if self.holds(name))

    def prepare(self) -> None:
        with writing(self.path):
            self.path.mkdir(parents=True, exist_ok=True)
            for partial in self.path.glob(f".{'[0-9a-f]' * 12}.partial"):  # what a killed run was writing
                partial.unlink(missing_ok=True)

    def write(self, name: str, data: bytes, force: bool, **notes: object) -> None:
        """The journal comes first, so that no interruption leaves a file of ours that it does not know."""
        with self._journal.appending(named=self.path / name) as append:
            append({"file": name, "sha256": hashlib.sha256(data).hexdigest(), **notes})
        write_bytes(self.path / name, data, force)

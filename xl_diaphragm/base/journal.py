"""Finished work, appended to a file as it arrives, so that a killed run can continue.

Each line is sealed with a digest of its content and of the journal's key. A line that was cut short, damaged or
written under another key fails that one check and is passed over.
"""

import hashlib
import json
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from xl_diaphragm.base.files import writing

JournalEntry = dict[str, Any]


@dataclass(frozen=True)
class Journal:
    path: Path
    key: bytes = b""
    """Whatever every entry depends on."""

    def _seal(self, entry: JournalEntry) -> str:
        return hashlib.sha256(self.key + json.dumps(entry, sort_keys=True).encode()).hexdigest()[:16]

    def read(self) -> Iterator[JournalEntry]:
        if not self.path.is_file():
            return
        with self.path.open("rb") as lines:
            for line in lines:
                try:
                    entry = json.loads(line)
                except ValueError:
                    continue
                if isinstance(entry, dict) and entry.pop("check", None) == self._seal(entry):
                    yield entry

    @contextmanager
    def appending(self, named: Path | None = None) -> Iterator[Callable[[JournalEntry], None]]:
        """A failure to write names the journal, or else `named`, the user's file for which it is kept."""
        named = named or self.path
        with writing(named):
            self.path.parent.mkdir(parents=True, exist_ok=True)
            file = self.path.open("ab", buffering=0)  # a buffer would fail again on closing, and hide the reason
        with file:

            def append(entry: JournalEntry) -> None:
                # The break comes first, to close a line that a killed run left open.
                with writing(named):
                    file.write(b"\n" + json.dumps(entry | {"check": self._seal(entry)}).encode())

            yield append

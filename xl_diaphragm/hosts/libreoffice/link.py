"""The bridge's line to the server. It runs in LibreOffice's own Python, as a part of the bridge."""

import json
import os
import subprocess
import threading
import time
import zlib
from collections import deque
from contextlib import suppress
from typing import Any, cast

from xl_diaphragm.base.language import Words

COMMAND: list[str] = []  # the installer writes the server's command here
SECONDS_TO_START = 60
SECONDS_BETWEEN_STARTS = 10  # without a pause, every cell of a sheet would wait for a start that fails
CURE = Words("Close LibreOffice and run xl-diaphragm install, or install.bat, again.")


class Fault(Exception):
    """A reason to show the user."""

    @property
    def reason(self) -> str:
        return cast(str, self.args[0])


class _Process:
    """One run of the server."""

    def __init__(self) -> None:
        # LibreOffice points these at its own Python and libraries.
        environment = {k: v for k, v in os.environ.items() if not k.startswith(("PYTHON", "LD_LIBRARY_PATH"))}
        self.process: Any = subprocess.Popen(
            COMMAND,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            env=environment,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        self.last_words: deque[bytes] = deque(maxlen=1)
        lines = (line for line in self.process.stderr or () if line.strip())
        self.listener = threading.Thread(target=self.last_words.extend, args=(lines,), daemon=True)
        self.listener.start()

    def greet(self) -> None:
        """Only the start has a time limit, since a call may rightly take minutes."""
        started, limit = time.monotonic(), threading.Timer(SECONDS_TO_START, self.process.kill)
        limit.start()
        try:
            self.exchange(b'["greet"]')
        except Fault:
            if time.monotonic() - started >= SECONDS_TO_START:
                raise Fault(Words("did not start within {} s").format(SECONDS_TO_START)) from None
            raise
        finally:
            limit.cancel()

    def exchange(self, request: bytes) -> dict[str, Any]:
        """A reply quotes its request's checksum, so that one cell can never be given another's answer."""
        with suppress(OSError):  # it has ended, which the reading finds too
            self.process.stdin.write(request + b"\n")
            self.process.stdin.flush()
        line = self.process.stdout.readline()
        with suppress(ValueError, LookupError, TypeError):
            reply = json.loads(line)
            if reply["to"] == zlib.crc32(request) and ("result" in reply or "fault" in reply):
                return cast("dict[str, Any]", reply)
        self.process.kill()
        self.process.wait()
        if line:
            raise Fault(Words("gave an answer that makes no sense ({})").format(_quoted(line)))
        self.listener.join(1)
        why = _quoted(b"".join(self.last_words)) or Words("it gave no reason")
        raise Fault(Words("stopped ({})").format(why))


def _quoted(line: bytes) -> str:
    return line.decode(errors="replace").strip()[:200]


class ServerLink:
    """The server, which is started when it is needed, and again if it has died."""

    def __init__(self) -> None:
        self.lock = threading.Lock()
        self.server: _Process | None = None
        self.start_failure, self.next_start = "", 0.0

    def ask(self, *request: Any) -> Any:
        line = json.dumps(request).encode()
        with self.lock:
            try:
                reply = self._exchange(line, again=self.server is not None)
            except Fault as fault:
                raise Fault(Words("xl_diaphragm's Python, {}, {}. {}").format(COMMAND[0], fault.reason, CURE)) from None
        if "fault" in reply:
            raise Fault(reply["fault"])
        return reply["result"]

    def _exchange(self, line: bytes, again: bool) -> dict[str, Any]:
        self.server = self.server or self._start()
        try:
            return self.server.exchange(line)
        except Fault:
            self.server = None
            if again:
                return self._exchange(line, again=False)
            raise

    def _start(self) -> _Process:
        if time.monotonic() >= self.next_start:
            try:
                server = _Process()
                server.greet()
                return server
            except FileNotFoundError:
                self.start_failure = Words("is missing")
            except OSError as error:
                self.start_failure = Words("cannot be started ({})").format(error.strerror)
            except Fault as fault:
                self.start_failure = fault.reason
            self.next_start = time.monotonic() + SECONDS_BETWEEN_STARTS
        raise Fault(self.start_failure)

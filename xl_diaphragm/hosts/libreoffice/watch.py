"""Recalculates when a file that a function read changes. It runs in LibreOffice's Python, as a part of the bridge."""

from collections.abc import Callable
from typing import Any

import unohelper
from com.sun.star.awt import XKeyHandler
from com.sun.star.awt.Key import F9
from com.sun.star.document import XDocumentEventListener
from com.sun.star.util import XModifyListener

EVENTS = "com.sun.star.frame.GlobalEventBroadcaster"
SCRIPTS = "com.sun.star.script.provider.MasterScriptProviderFactory"
RECALCULATE = "vnd.sun.star.script:Standard.XlDiaphragm.XldRecalculate?language=Basic&location=application"
# And every edit, and F9. Not a timer: a recalculation would enter whatever the user had half typed.
MOMENTS = ("OnViewCreated", "OnFocus", "OnSave", "OnSaveAs", "OnCopyTo", "OnPrint")


class DocumentWatch(unohelper.Base, XDocumentEventListener, XModifyListener, XKeyHandler):  # type: ignore[misc]
    def __init__(self, service: "Callable[[str], Any]", ask: "Callable[..., Any]") -> None:
        self.service, self.ask = service, ask
        self.started = self.following = False
        self.known: set[str] = set()
        # Whether a function has answered since the server was last asked about files, and how many it then watched
        self.called, self.watched = False, 0

    def note_call(self) -> None:
        self.called = True
        if not self.started:
            self.started = True
            self.service(EVENTS).addDocumentEventListener(self)
            self._listen()

    def spreadsheets(self) -> "list[Any]":
        """A document is not among them while it loads."""
        documents = self.service(EVENTS).createEnumeration()
        return [each for each in documents if each.supportsService("com.sun.star.sheet.SpreadsheetDocument")]

    def documentEventOccured(self, event: Any) -> None:
        if event.EventName in MOMENTS:
            self._listen()
            self.modified(event)

    def modified(self, event: Any) -> None:
        if (self.called or self.watched) and not self.following:  # a recalculation raises events of its own
            self.following = True
            try:
                self._follow_files()
            finally:
                self.following = False

    def keyPressed(self, event: Any) -> bool:
        if event.KeyCode == F9:
            self.modified(event)
        return False

    def keyReleased(self, event: Any) -> bool:
        return False

    def disposing(self, event: Any) -> None:
        pass

    def _listen(self) -> None:
        for document in self.spreadsheets():
            if document.CurrentController and document.RuntimeUID not in self.known:
                self.known.add(document.RuntimeUID)
                document.addModifyListener(self)
                document.CurrentController.addKeyHandler(self)

    def _follow_files(self) -> None:
        self.called = False
        try:
            changed, self.watched = map(int, self.ask("poll_files", self.watched))
        except Exception:  # one that escaped would spoil the edit that raised the event
            changed, self.watched = self.watched > 0, 0
        if changed:
            recalculate = self.service(SCRIPTS).createScriptProvider("").getScript(RECALCULATE)
            for document in self.spreadsheets():
                recalculate.invoke((document,), (), ())

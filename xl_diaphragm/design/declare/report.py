"""The order of a design's report. Stored cells index its rows, so a new one goes at the end."""

from collections.abc import Iterator, Sequence

from xl_diaphragm.design.declare.rows import Named

FINDINGS = ("max_utilisation", "governing_check", "status", "warnings", "not_checked")
VERDICT = ("verdict", "needs", "basis", "advice")
Entry = Named | tuple[str, Named] | str
"""A row; a row with a label that is not its name; or one of FINDINGS and VERDICT."""


def labelled(report: Sequence[Entry]) -> Iterator[tuple[str, Named | None]]:
    for entry in report:
        if isinstance(entry, Named):
            yield entry.name, entry
        else:
            yield (entry, None) if isinstance(entry, str) else entry

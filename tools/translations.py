"""`python -m tools.translations` lists the source's texts in locale/fr.po, keeping their French, and compiles it."""

import ast
import sys
from collections.abc import Iterator
from datetime import UTC, datetime
from io import BytesIO

from babel.messages.catalog import Catalog
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po, write_po

from xl_diaphragm.base.french import COMPILED

PO, PACKAGE = COMPILED.with_suffix(".po"), COMPILED.parents[1]
MARKERS = ("Words", "Contradiction")
HEADER = """# The French of xl_diaphragm, as a Québec engineer writes it. Each text follows the files that use it.
# Keep every {} of the English, or number them from {0} to change their order.
# Stored workbooks hold the French of their options. To reword one, keep its old French as an alias of the choice."""


def texts_in(source: str) -> Iterator[tuple[str, str | None]]:
    """Each English text with its context. One that is put together before it is looked up would stay in English, so
    that is an error. Babel's own extractor passes over those, and over any text inside an f-string."""
    calls = (node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Call))
    for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
        if getattr(call.func, "id", "") in MARKERS:
            if call.keywords or not all(isinstance(each, ast.Constant) for each in call.args):
                raise ValueError(f"{ast.unparse(call)} must take literals; put its parts in with format")
            english, *context = (each.value for each in call.args)
            yield english, context[0] if context else None


def current() -> Catalog:
    """Each text of the source, in the source's order, with the French that the catalogue has for it."""
    known = read_po(BytesIO(PO.read_bytes()))
    # A fixed date keeps the files the same until a text changes.
    dates = dict.fromkeys(("creation_date", "revision_date"), datetime(2026, 1, 1, tzinfo=UTC))
    unnamed = dict.fromkeys(("version", "msgid_bugs_address", "last_translator", "language_team"), "-")
    catalogue = Catalog(locale="fr", project="xl_diaphragm", header_comment=HEADER, fuzzy=False, **dates, **unnamed)
    for path in sorted(PACKAGE.rglob("*.py"), key=lambda path: path.as_posix()):
        for english, context in texts_in(path.read_text(encoding="utf-8")):
            entry = known.get(english, context)
            french = entry.string if entry and not entry.fuzzy else ""
            place = (path.relative_to(PACKAGE).as_posix(), None)
            catalogue.add(english, french, [place], context=context)
    for message in catalogue:
        message.flags.clear()  # Babel guesses at formats, and takes "5% d" for one
    return catalogue


def compiled(catalogue: Catalog) -> bytes:
    write_mo(data := BytesIO(), catalogue)
    return data.getvalue()


def main() -> None:
    catalogue = current()
    with PO.open("wb") as file:
        write_po(file, catalogue, width=120, include_lineno=False)
    COMPILED.write_bytes(compiled(catalogue))
    if lacking := [message.id for message in catalogue if not message.string]:
        sys.exit("\n".join([f"Write the French of these in {PO.name}, and run this again:", *lacking]))


if __name__ == "__main__":
    main()

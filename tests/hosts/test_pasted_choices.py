"""Pasting gets round a cell's list, and brings spaces that a spreadsheet's TRIM leaves. In a real LibreOffice."""

from itertools import cycle

import pytest

from tests.hosts.libreoffice import running_office
from tests.support import thorough
from xl_diaphragm.base.scalars import Choice, Flag
from xl_diaphragm.books.templates import template_bytes
from xl_diaphragm.udfs import CellError
from xl_diaphragm.udfs.inputs import DECLARED

TEMPLATES = ["nbcc", *map(thorough, ("nbcc-fr", "us", "distribution"))]
PASTES = [
    lambda word: f"{word.upper()}\u00a0",
    lambda word: f"\u202f{word.lower()}".replace(" ", "\u00a0"),
    lambda word: f"\t{word.swapcase()}\t ".replace(" ", " \u202f"),
]


@pytest.fixture(scope="module")
def office(tmp_path_factory):
    with running_office(tmp_path_factory.mktemp("settings")) as running:
        yield running


def open_template(office, folder, name):
    (folder / "book.xlsx").write_bytes(template_bytes(name))
    office.open(folder / "book.xlsx")
    if name.startswith("nbcc"):
        office.set("sizing", "code")


def choices(name):
    """By label, each option as the cell's list spells it."""
    method, _, language = name.partition("-")
    found = {}
    for label, field in DECLARED[method].fields.items():
        if isinstance(field.kind, Choice | Flag):
            options = field.kind.options if isinstance(field.kind, Choice) else (True, False)
            found[label] = [field.kind.spelt(option, language or "en") for option in options]
        elif field.offered:
            found[label] = [field.offered[0], field.offered[-1]]
    return found


def results(office):
    """Every cell, where a word that is only repeated may differ in its case and spaces."""
    sheets = [office.sheet(name) for name in office.sheet_names() if name not in ("Reading", "Lecture", "_guard")]
    # The first row holds the title, and the inputs as typed for the guard.
    return [plain(cell) for rows in sheets for row in rows[1:] for cell in row]


def plain(cell):
    return " ".join(f"{cell:.10g}".split() if isinstance(cell, float) else str(cell).casefold().split())


@pytest.mark.parametrize("name", TEMPLATES)
def test_each_choice_pasted_with_odd_spaces_and_case_gives_the_clean_result(office, tmp_path, name):
    open_template(office, tmp_path, name)
    options = choices(name)
    assert len(options) > 5
    clean = results(office)
    assert isinstance(office.value("max_utilisation"), float)

    office.set_all({label: paste(office.shown(label)) for label, paste in zip(options, cycle(PASTES))})
    assert results(office) == clean

    # The formulas see only the value as read, so for every other option and paste that one cell tells.
    entries = {
        label: [entry for word in words for entry in (word, *(paste(str(word)) for paste in PASTES))]
        for label, words in options.items()
    }
    for label, read in office.as_read(entries).items():
        assert not any(isinstance(value, CellError) for value in read), label
        typed = list(map(plain, read[:: len(PASTES) + 1]))
        assert len(set(typed)) == len(options[label]), label
        assert list(map(plain, read)) == [value for value in typed for _ in range(len(PASTES) + 1)], label


def test_a_no_break_space_after_the_system_does_not_hide_a_failing_brace(office, tmp_path):
    open_template(office, tmp_path, "nbcc")
    system = office.value("system")
    office.set_all({"brace_NS": "HSS102x102x6.4", "system": f"{system}\u00a0"})
    assert office.value("u_brace_strength_NS") == pytest.approx(1.348, abs=5e-4)  # the first release gave 0.393
    office.set("system", f"{system}\u200b")  # of no width, and no space to Python either
    assert isinstance(office.value("max_utilisation"), CellError)

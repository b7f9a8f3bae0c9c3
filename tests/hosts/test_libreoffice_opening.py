"""A workbook is live as it opens in a real LibreOffice, and follows the files that it has read.

Reading a stale array makes LibreOffice calculate it, so each test types before it reads anything.
"""

import shutil
from xml.etree.ElementTree import canonicalize

import pytest

from tests.calc.support import xlsx
from tests.design.test_history_sizing import SIZED, VANCOUVER, design, write_suite
from tests.hosts.libreoffice import running_office
from tests.records.samples import at2
from tests.support import ROOT
from xl_diaphragm.base.errors import InputError
from xl_diaphragm.books.templates import OFFERED, template_bytes
from xl_diaphragm.calc import Book, calculate
from xl_diaphragm.calc.formula.areas import address
from xl_diaphragm.hosts.libreoffice.opening import SETTINGS, bind, is_bound
from xl_diaphragm.udfs import CellError
from xl_diaphragm.udfs.inputs import DECLARED

pytestmark = pytest.mark.slow

DECKS = [[0.91, "7", 300, 14.0, 12.0], [1.21, "9", 150, 38.0, 27.0], [1.52, "11", 100, 70.0, 45.0]]
SPECTRUM = [[0.0, 0.5], [0.2, 1.3], [0.5, 1.2], [1.0, 0.8], [2.0, 0.4], [5.0, 0.15], [10.0, 0.05]]
TYPED = {
    "nbcc": {
        "hazard": {"Sa_0p5": 1.0},
        "option": {"site_class": "E"},
        "flag": {"P_delta": "no"},
        "geometry": {"plan_L": 60.0},
        "load": {"dead_load": 1.3},
        "member": {"brace_NS": "HSS152x152x6.4"},
        "units": {"units": "US"},
        "table": {"deck_t_1": None, "deck_pattern_1": None, "deck_spacing_1": None, "maker_rows": DECKS},
    },
    "us": {
        "hazard": {"S_DS": 1.4},
        "option": {"chord_model": "collective"},
        "flag": {"storage_warehouse": "yes"},
        "geometry": {"length_EW": 500.0},
        "load": {"w_roof": 18.0},
        "member": {"A_chord_NS": None, "chord_strength_NS": None},
        "units": {"units": "SI"},
        "table": {"edition": "ASCE 7-22", "S_DS": None, "S_D1": None, "usgs_rows": SPECTRUM},
    },
    "distribution": {
        "option": {"fixity": "fixed"},
        "flag": {"amplify": "no"},
        "geometry": {"plan_L": 33.0},
        "load": {"F_y": 1500.0},
        "member": {"wall_t_1": 300.0},
        "units": {"units": "US"},
        "table": {"openings": [[21.0, 30.0, 9.0, 15.0], [3.0, 6.0, 3.0, 9.0]]},
    },
    "gallery": {  # by label, wherever it stands
        "hazard": {"SDS": 1.4},
        "option": {"site_class": "E"},
        "flag": {"steel": 0.0},
        "geometry": {"L": 60.0},
        "load": {"W": 5000.0},
        "member": {"section": "HSS152x152x9.5"},
        "units": {"units": "SI"},
        "table": {"dead_load": 1.3},
    },
}
ALWAYS = {"nbcc-fr": "table", "us": "member", "us-blank": "hazard", "distribution": "geometry"}
CASES = [
    pytest.param(name, kind, marks=[] if ALWAYS.get(name) == kind else [pytest.mark.thorough])
    for name in OFFERED
    for kind in TYPED.get(name.partition("-")[0], ())
]


@pytest.fixture(scope="module")
def office(tmp_path_factory):
    with running_office(tmp_path_factory.mktemp("settings")) as running:
        yield running


def assert_live(office):
    """Gives every sheet's cells."""
    names = office.sheet_names()
    shown = [office.sheet(name) for name in names]
    office.calculate()
    assert [name for name, cells in zip(names, shown, strict=True) if office.sheet(name) != cells] == []
    return shown


def beside_labels(book, typed):
    return {
        f"{sheet.name}!{address(row, 2)}": typed[cell.value]
        for sheet in book.sheets[1:]
        for (row, column), cell in sheet.cells.items()
        if column == 1 and cell.value in typed
    }


def test_a_workbook_that_does_not_call_us_is_left_alone_and_starts_no_python(office, tmp_path):
    """First, while nothing has called a function."""
    cells = {"A1": "=1+1", "A2": "=MY_RDR(1)", "A3": "see RDR(3, 1)"}
    (tmp_path / "theirs.xlsx").write_bytes(xlsx(cells))
    office.open(tmp_path / "theirs.xlsx")
    assert not office.modified()
    assert not any("pyuno" in library.path for process in office.family() for library in process.memory_maps())


def write_record(path, peak):
    path.write_text(at2([0.0, peak, -0.05, 0.0] * 10))


def open_reader(office, folder, named=False):
    """A workbook that shows a record's peak, stored when that was 0.1 g and opened when it is 0.2 g."""
    write_record(record := folder / "a.AT2", 0.1)
    call = f'INDEX(GM_INFO("{record}"),9,2)'
    data = xlsx({"A1": "=peak"}, {"peak": call}) if named else xlsx({"A1": f"={call}"})
    (folder / "book.xlsx").write_bytes(calculate(data).to_bytes())
    write_record(record, 0.2)
    office.open(folder / "book.xlsx")
    return record


@pytest.mark.parametrize("named", [False, True])
def test_a_file_that_changed_while_the_workbook_was_closed_is_read_again(office, tmp_path, named):
    open_reader(office, tmp_path, named)
    assert office.value("A1") == 0.2 and not office.modified()


def test_a_file_that_changes_while_it_is_open_is_read_at_the_next_entry_f9_or_save(office, tmp_path):
    record = open_reader(office, tmp_path)
    steps = (lambda: office.set("C3", 1), lambda: office.press("F9"), lambda: office.save(tmp_path / "saved.xlsx"))
    office.select("C3")
    for peak, step in zip((0.3, 0.4, 0.5), steps, strict=True):
        write_record(record, peak)
        step()
        assert office.value("A1") == peak
    assert Book(tmp_path / "saved.xlsx").sheets[0].cells[1, 1].value == 0.5
    office.undo()
    assert office.value("C3") == ""
    record.unlink()
    office.set("C3", 2)
    assert isinstance(office.value("A1"), CellError)
    write_record(record, 0.6)
    office.set("C3", 3)
    assert office.value("A1") == 0.6


def test_a_new_server_does_not_vouch_for_what_the_last_one_read(office, tmp_path):
    record = open_reader(office, tmp_path)
    (server,) = [p for p in office.family() if "xl_diaphragm.hosts.libreoffice.server" in p.cmdline()]
    server.kill()
    write_record(record, 0.3)
    office.set("C3", 1)
    assert office.value("A1") == 0.3


def test_a_design_by_time_history_follows_its_records(office, tmp_path):
    cells = SIZED | {"records": write_suite(tmp_path / "suite", VANCOUVER, 1), "scale_records": False}
    stored = calculate(template_bytes("nbcc"), cells)
    (tmp_path / "book.xlsx").write_bytes(stored.to_bytes())
    write_suite(tmp_path / "suite", VANCOUVER, 4)
    office.open(tmp_path / "book.xlsx")
    expected = design(DECLARED["nbcc"].example | cells).max_utilisation
    assert office.value("max_utilisation") == pytest.approx(expected)
    assert expected > 1.2 * stored.value("max_utilisation")


def test_the_users_own_array_call_passes_a_change_on(office, tmp_path):
    cells = {"A1": 1, "Far!A1:A2": "=RDR({3;5},S!A1)", "Far!B1": "=SUM(A1:A2)"}
    (tmp_path / "book.xlsx").write_bytes(calculate(xlsx(cells)).to_bytes())
    office.open(tmp_path / "book.xlsx")
    office.set("A1", 3)
    assert office.value("Far!B1") == 1.5 + 2


@pytest.mark.parametrize(
    "source",
    [
        "workbooks/nbcc.xlsx",
        "New workbook",
        pytest.param("saved by LibreOffice", marks=pytest.mark.thorough),
        *(pytest.param(f"tests/release/format-{n}/building.xlsx", marks=pytest.mark.thorough) for n in (1, 2)),
    ],
)
def test_members_are_selected_again_wherever_the_workbook_came_from(office, tmp_path, source):
    path = shutil.copy(ROOT / (source if source.endswith(".xlsx") else "workbooks/nbcc.xlsx"), tmp_path)
    if source == "New workbook":
        (tmp_path / "any.xlsx").write_bytes(xlsx({}))
        office.open(tmp_path / "any.xlsx")
        office.new_workbook("nbcc")
    else:
        office.open(path)
    if source == "saved by LibreOffice":
        office.save(tmp_path / "saved.xlsx")
        office.open(tmp_path / "saved.xlsx")
    office.rest()
    assert not office.modified()
    office.set("dead_load", 1.3)
    shown = assert_live(office)
    if not source.startswith("tests"):
        assert any("HSS127x127x6.4" in row for row in shown[0])


@pytest.mark.parametrize(("name", "kind"), CASES)
def test_typing_into_a_template_gives_what_a_full_recalculation_gives(office, tmp_path, name, kind):
    path = shutil.copy(ROOT / "workbooks" / f"{name}.xlsx", tmp_path)
    book, family = Book(tmp_path / f"{name}.xlsx"), name.partition("-")[0]
    typed = beside_labels(book, TYPED[family][kind]) if family == "gallery" else TYPED[family][kind]
    office.open(path)
    if OFFERED[name].blank:
        office.paste(DECLARED[family].example)
    office.paste(typed)
    shown = assert_live(office)
    stored = {key: book.sheets[key[0]].cells[key[1:]].value for key in book.formulas}
    assert any(shown[s][r - 1][c - 1] != pytest.approx(value) for (s, r, c), value in stored.items() if value)


def test_damaged_settings_are_named_and_left_alone(tmp_path):
    (tmp_path / SETTINGS).write_text(cut := '<oor:items xmlns:oor="http://openoffice.org/2001/registry"><item')
    with pytest.raises(InputError, match=f"{SETTINGS} is damaged"):
        bind(tmp_path, True)
    assert (tmp_path / SETTINGS).read_text() == cut


def test_the_users_own_macro_on_starting_is_never_replaced(tmp_path):
    empty = '<oor:items xmlns:oor="http://openoffice.org/2001/registry">\n</oor:items>\n'
    (tmp_path / SETTINGS).write_text(empty)
    for _ in range(2):
        bind(tmp_path, True)
    ours = (tmp_path / SETTINGS).read_text()
    assert is_bound(tmp_path) and ours.count("<item ") == 1
    bind(tmp_path, False)
    assert canonicalize(from_file=tmp_path / SETTINGS) == canonicalize(empty)
    (tmp_path / SETTINGS).write_text(theirs := ours.replace("XlDiaphragm.XldWatch", "Module1.Main"))
    for wanted in (True, False):
        bind(tmp_path, wanted)
        assert (tmp_path / SETTINGS).read_text() == theirs and not is_bound(tmp_path)

"""No time history of a workbook whose own figures are not those of its inputs."""

import csv
import re
from functools import cache
from pathlib import Path

import pytest

from tests.books.test_nlth import design_book, write_records
from tests.calc.support import parts, zipped
from tests.support import ROOT
from tests.templates import template_book
from xl_diaphragm.base.errors import InputError
from xl_diaphragm.books.batch import run_batch
from xl_diaphragm.books.nlth import run_time_history
from xl_diaphragm.books.nlth.agreement import check_agreement
from xl_diaphragm.books.nlth.source import Source
from xl_diaphragm.books.templates import template_bytes
from xl_diaphragm.calc import Book, calculate
from xl_diaphragm.calc.calculation import find_area, values_of
from xl_diaphragm.design.nbcc.examples import EXAMPLES
from xl_diaphragm.hosts.job import Job

FORMAT_1 = ROOT / "tests" / "release" / "format-1"
opened = cache(Book)


def edited(data, name, entry):
    """The workbook with its stored values, and the cell's address. {} in a formula is the old one; None clears it."""
    book, contents = opened(data), parts(data)
    key = find_area(book, name).corner
    sheet, cell = book.sheets[key[0]], book.sheets[key[0]].cells[key[1:]]
    start, stop, end = cell.span(sheet.data)
    old = re.search(r"<f[^>]*>(.*)</f>|$", sheet.data[start:stop].decode())[1]
    body = f"<f>{entry.format(old)}</f>" if isinstance(entry, str) else "" if entry is None else f"<v>{entry}</v>"
    new = f'<c r="{cell.attributes["r"]}">{body}</c>'.encode()
    contents[sheet.part] = sheet.data[: cell.start] + new + sheet.data[end:]
    return zipped(contents), book.where(key)


def design_of(data):
    return Source(Path("job.xlsx"), values_of(data)).design()


def refusal(data):
    with pytest.raises(InputError, match="job.xlsx differs from the design") as caught:
        design_of(data)
    return str(caught.value)


@pytest.mark.parametrize(
    ("template", "name", "entry"),
    [
        ("nbcc", "W_NS", "({})*1.001"),
        ("nbcc", "u_brace_strength_EW", None),
        ("nbcc", "Sr_1", 99),
        ("nbcc", "section_NS", '"HSS203x203x13"'),
        ("nbcc", "damping_", None),
        ("nbcc", "hn_", 12),
        ("nbcc", "max_utilisation", 0.5),
        ("us", "w_px_NS", "{}+900"),
        ("us", "S_DS_", None),
    ],
)
def test_the_cell_where_the_difference_begins_is_named(template, name, entry):
    data, address = edited(template_bytes(template), name, entry)
    assert re.findall(r"(\S+) \((\w+)\) is", refusal(data)) == [(address, name)]


def test_the_command_and_the_button_give_no_verdict(tmp_path, monkeypatch):
    data, address = edited(template_bytes("nbcc"), "W_NS", "{}+9000")
    (tmp_path / "job.xlsx").write_bytes(data)
    with pytest.raises(InputError, match=rf"{address} \(W_NS\) is 1599\d\.?\d*, but the inputs give 699\d"):
        run_time_history(tmp_path / "job.xlsx", tmp_path / "out.xlsx", [write_records(tmp_path / "records", 1)])
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    job = Job.create("job.xlsx", tmp_path, [tmp_path / "records"], "fr")
    job.copy.write_bytes(data)
    job.work()
    assert job.poll().state == "failed" and f"{address} (W_NS) vaut 1599" in job.poll().text
    assert [path.name for path in tmp_path.glob("*.xlsx")] == ["job.xlsx"]


@pytest.mark.slow
def test_a_frozen_copy_is_sound_until_an_input_changes():
    frozen = calculate(template_book("us")).to_bytes(freeze=True)
    assert design_of(frozen).max_utilisation == pytest.approx(calculate(frozen).value("max_utilisation"))
    assert "(S_DS_) is" in refusal(edited(frozen, "S_DS", 1.3)[0])


def test_a_member_may_be_named_in_the_other_system_of_units():
    sheet = calculate(template_book("nbcc"), {"chord_A_NS": None, "chord_NS": "W12x53"})
    assert Source(Path("job.xlsx"), sheet).design().values["chord_section_NS"].designation("SI") == "W310x79"


def test_an_old_workbook_that_differs_is_sent_to_upgrade():
    data, address = edited((FORMAT_1 / "building.xlsx").read_bytes(), "W_NS", "{}+9000")
    assert re.search(f"{address} .*earlier release.*upgrade", refusal(data))


def test_the_other_names_of_an_own_workbook_mean_what_they_like(tmp_path):
    assert Source(design_book(tmp_path / "own.xlsx", W_NS=1)).design().values["W_NS"] == pytest.approx(6997, abs=1)


@pytest.mark.slow
def test_a_portable_copy_has_its_latitude_only_in_what_follows_from_eq_8(monkeypatch):
    def from_stored_working(name, sheet, *more):  # calculating the modes again would take ten times as long
        check_agreement(name, sheet.with_stored_working(), *more)

    data = (ROOT / "workbooks" / "nbcc-portable.xlsx").read_bytes()
    assert design_of(data).values["W_NS"] == pytest.approx(6997, abs=1)
    monkeypatch.setattr("xl_diaphragm.books.nlth.source.check_agreement", from_stored_working)
    assert "(W_NS) is" in refusal(edited(data, "W_NS", "{}+20")[0])


@pytest.mark.slow
def test_a_batch_sizes_no_building_by_time_history_on_an_edited_template(tmp_path):
    data, address = edited(template_bytes("nbcc"), "W_NS", "{}+9000")
    (tmp_path / "office.xlsx").write_bytes(data)
    write_records(tmp_path / "recs", 1)
    cells = EXAMPLES["Vancouver T/C"] | {"sizing": "time history", "brace_law": "bilinear"}
    cells["records"] = tmp_path / "recs"
    with (tmp_path / "table.csv").open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([cells, cells.values()])
    (sized,) = run_batch(tmp_path / "table.csv", tmp_path / "out", template=tmp_path / "office.xlsx").outcomes
    assert (sized.status, sized.workbook) == ("ERROR", None)
    assert f"{address} (W_NS)" in sized.problem.reason

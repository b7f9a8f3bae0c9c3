"""doctor's steps in a hidden Excel, against a stand-in. test_windows.py runs them across COM."""

import json
import os
from itertools import cycle, repeat
from pathlib import Path

import psutil
import pytest

from tests.hosts.excel import stand_in
from tests.hosts.excel.stand_in import NO_MACROS, REFUSALS, Book, Busy, StandIn
from tests.support import ROOT, THOROUGH
from xl_diaphragm.hosts.excel import busy, places, rehearsal
from xl_diaphragm.hosts.stages import Logbook


@pytest.fixture(autouse=True)
def installed(addin, tmp_path, monkeypatch):
    monkeypatch.setenv("APPDATA", str(tmp_path / "roaming"))
    places.addin_path().parent.mkdir(parents=True)
    places.addin_path().write_bytes(addin.read_bytes())


@pytest.fixture
def steps(tmp_path, monkeypatch):
    """Gives each step's text, and those of the steps that fail."""
    monkeypatch.setattr(rehearsal, "SECONDS_TO_BIND", 0)
    if not THOROUGH:  # a smaller template; test_windows.py keeps doctor's own
        monkeypatch.setattr(rehearsal, "TEMPLATE", "distribution")
        monkeypatch.setattr(rehearsal, "INPUT", "v_r")

    def run(excel, running=(), without=()):
        monkeypatch.setattr(psutil, "pids", lambda: list(running))
        for name in without:  # they are slow, and the fault is in another
            monkeypatch.setattr(rehearsal.Rehearsal, name, lambda self: "left out")
        rehearsal.Rehearsal(Logbook(tmp_path), lambda: (excel, os.getpid())).run()
        entries = map(json.loads, (tmp_path / "logbook").read_text().splitlines())
        findings = [entry["finding"] for entry in entries if "finding" in entry]
        return [what for _, what, _ in findings], [what for ok, what, _ in findings if not ok]

    return run


def test_every_step_passes_through_the_add_ins_own_vba(steps, excel):
    class WithVba(StandIn):
        def macro(self, name, *arguments):
            count = len(excel.application.workbooks_.books)
            answer = excel.run(name, *arguments)
            if len(excel.application.workbooks_.books) > count:
                Book(self, Path(excel.model.workbook.path, excel.model.workbook.name))
            return answer

    excel.visible = False
    hidden = WithVba()
    said, failed = steps(hidden)
    assert (len(said), failed) == (8, [])
    assert "RDR(3, 0.76) gives 2.136" in said[2]  # (3 + 0.76) / (1 + 0.76)
    assert hidden.ended and not hidden.Workbooks.Count and excel.messages == []


SLOW = {"self_test", "template_from_ribbon", "template_from_file"}


@pytest.mark.parametrize(
    ("fault", "step", "text"),
    [
        ("no macros", "", f"Call a function: {NO_MACROS}"),
        ("no Python", "", "gives #N/A, and should give 2.13636. Python could not be started."),
        ("typed names unknown", "", "Type a formula: =RDR(3,0.76) gives #NAME?"),
        ("a wrong function", "self_test", "The first that do not: RDR"),
        ("a refused formula", "template_from_ribbon", "Click New from template: Design!E7 was refused"),
        ("stored values", "template_from_ribbon", "Click New from template: with "),
        ("files stay unbound", "template_from_file", "max_utilisation gives #NAME?"),
    ],
)
def test_each_failure_is_put_to_its_step_and_excel_is_closed(steps, fault, step, text):
    hidden = StandIn(fault)
    (failure,) = steps(hidden, without=SLOW - {step})[1]
    assert text in failure and hidden.ended and not hidden.Workbooks.Count


def test_every_call_that_a_busy_excel_refuses_is_made_again(steps, monkeypatch):
    monkeypatch.setattr(busy, "PAUSE", 0)
    hidden = StandIn()
    said, failed = steps(Busy(hidden, cycle([*REFUSALS, None])))
    assert (len(said), failed) == (8, []) and hidden.ended and not hidden.Workbooks.Count


def test_an_excel_that_stays_busy_is_given_up_at_the_deadline(steps, monkeypatch):
    monkeypatch.setattr(busy, "SECONDS", 0)
    (failure,) = steps(Busy(StandIn(), repeat(REFUSALS[0])))[1]
    assert failure.startswith("Start a separate Excel: Excel refused a call for 0 s")


def test_a_missing_add_in_ends_the_steps(steps):
    places.addin_path().unlink()
    said, failed = steps(StandIn())
    assert len(said) == 3 and failed[0].startswith("Load the add-in: Sorry, we couldn't find")


@pytest.mark.parametrize("sign", ["it ran before", "it has a workbook"])
def test_an_excel_that_is_in_use_is_not_touched(steps, tmp_path, sign):
    users = StandIn()
    books = [Book(users)] if sign == "it has a workbook" else []
    said, failed = steps(users, running=[] if books else [os.getpid()])
    assert said == failed and "left alone" in failed[0]
    assert (users.Workbooks.books, users.addin, users.ended, users.DisplayAlerts) == (books, None, False, True)
    assert '"excel"' not in (tmp_path / "logbook").read_text()  # so its process is never ended


def test_a_workbook_that_the_user_opens_meanwhile_is_handed_to_them(steps, tmp_path):
    class Interrupted(StandIn):
        def macro(self, name, *arguments):
            if arguments == (f"new:{rehearsal.TEMPLATE}",):
                self.users = Book(self, places.addin_path(), saved=True)
            return super().macro(name, *arguments)

    hidden = Interrupted()
    assert steps(hidden, without=SLOW - {"template_from_ribbon"})[1] == []
    assert (hidden.Workbooks.books, hidden.users.inputs) == ([hidden.users], {})
    assert hidden.Visible and hidden.UserControl and hidden.DisplayAlerts and not hidden.ended
    assert '{"excel": null}' in (tmp_path / "logbook").read_text()


@pytest.mark.parametrize(("held", "ended"), [("settings.txt", True), ("Entrepôt.xlsx", False)])
def test_a_hung_excel_is_ended_at_the_limit_unless_it_holds_a_users_workbook(tmp_path, monkeypatch, held, ended):
    (tmp_path / held).touch()
    monkeypatch.setenv("HELD", str(tmp_path / held))
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    monkeypatch.setattr(rehearsal, "SECONDS_TO_QUIT", 1)
    _, hang, *rest = rehearsal.rehearse(5, stand_in.__name__)
    pid = int((tmp_path / "pid").read_text())
    running = psutil.pid_exists(pid) and psutil.Process(pid).status() != psutil.STATUS_ZOMBIE
    if running:
        psutil.Process(pid).kill()
    assert hang.what == "Load the add-in: no answer within the limit of 5 s" and "dialog" in hang.advice
    assert (running, ["left running" in finding.what for finding in rest]) == (not ended, [] if ended else [True])

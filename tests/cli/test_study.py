"""The study command, from the user's files to the workbook."""

import os
import subprocess
import sys
import time

import numpy as np
import openpyxl
import pytest

from tests.support import ROOT, report
from xl_diaphragm import udfs
from xl_diaphragm.base.constants import KIP
from xl_diaphragm.books.batch import write_example_table
from xl_diaphragm.books.study.roofs import read_roofs
from xl_diaphragm.books.study.workbook import write_study
from xl_diaphragm.catalogue.symbols import EXAMPLE_BUILDING
from xl_diaphragm.cli import main
from xl_diaphragm.design.api import read_building
from xl_diaphragm.design.nbcc.examples import EXAMPLES
from xl_diaphragm.design.nbcc.history.input import history_input
from xl_diaphragm.dynamics.modes import natural_modes
from xl_diaphragm.dynamics.study.definition import Study, default_motions, default_roofs
from xl_diaphragm.dynamics.study.results import QUANTITIES, StudyResults

pytestmark = pytest.mark.slow

HEADER = "name,W,L,B,K_B,I_D,G_prime\n"
ROW = "6997,74.4,49.6,122.8,29.9e12,35.3\n"
HOSTILE = "=1+1 <é&>"


@pytest.fixture(scope="module")
def motions():
    return default_motions(2)


@pytest.fixture
def study(tmp_path, monkeypatch, capsys, motions):
    """Runs the command in a folder that has two buildings and two records. Gives its status and all that it printed."""
    monkeypatch.chdir(tmp_path)
    (tmp_path / "roofs.csv").write_text(f"{HEADER}Gym,{ROW}{HOSTILE},3000,40,30,60,5e12,10\n", encoding="utf-8")
    for name, motion in zip("ab", motions, strict=True):
        np.savetxt(f"{name}.txt", motion.accel[:600])

    def run(*args):
        with pytest.raises(SystemExit) as stop:
            main(["study", *args])
        return stop.value.code, "".join(capsys.readouterr())

    return run


OWN = ("--buildings", "roofs.csv", "--records", "a.txt", "b.txt", "--dt", "0,01", "--accel-unit", "g")


def cases(path, sheet="Cases"):
    book = openpyxl.load_workbook(path, read_only=True)
    rows = list(book[sheet].iter_rows(min_row=4, values_only=True))
    book.close()
    return [dict(zip((heading.split("\n")[0] for heading in rows[0]), row, strict=True)) for row in rows[1:]]


def named(book, name):
    ((sheet, cells),) = book.defined_names[name].destinations
    return [[cell.value for cell in row] for row in book[sheet][cells]]


def test_the_workbook_holds_every_case_and_its_means(study, motions, tmp_path):
    status, printed = study("-o", "out.xlsx", *OWN)
    assert status == 0 and "Cases: 48" in printed and not list(tmp_path.glob("*.resume"))
    rows, book = cases("out.xlsx"), openpyxl.load_workbook("out.xlsx")
    assert len(rows) == 52 and {row["Status"] for row in rows} == {"ok"}
    assert (book["Cases"]["A56"].value, book["Cases"]["A56"].data_type) == (HOSTILE, "s")
    assert not any(cell.data_type == "f" for sheet in book for row in sheet.iter_rows() for cell in row)
    assert [len(sheet._charts) for sheet in book][:4] == [2, 4, 4, 8]
    chosen = [row for row in rows if (row["μ"], row["α"]) == (3, 0.05)]
    for factor in ("Mf", "Vf"):
        assert named(book, f"mean_{factor}")[2][3] == pytest.approx(np.mean([row[factor] for row in chosen]))
        _, a1, a0, b1, b0, c1, c0, misfit = named(book, f"fit_{factor}")[2]
        misses = [
            abs((a1 * alpha + a0) * mu**2 + (b1 * alpha + b0) * mu + c1 * alpha + c0 - mean)
            for mu, *means in named(book, f"mean_{factor}")
            for alpha, mean in zip((0, 0.02, 0.05, 0.1), means, strict=True)
        ]
        assert max(misses) == pytest.approx(misfit)
    case = chosen[1]
    alone = report(udfs.NLTH_PEAKS(*EXAMPLE_BUILDING, case["Vy_wall"], 0.05, motions[1].accel[:600], 0.01))
    for name in alone.keys() & case.keys():
        assert case[name] == pytest.approx(alone[name], rel=0.005), name

    options = ("--language", "fr", "--units", "us", "--mu", "1;3", "--alpha", "0,05")
    assert study("-o", "out.xlsx", "--force", *OWN, *options)[0] == 0
    french = cases("out.xlsx", "Cas")[3]
    assert (french["Vy_wall"], french["Mf"]) == pytest.approx((case["Vy_wall"] / KIP, case["Mf"]))


def test_a_killed_study_resumes_to_the_same_workbook(study, tmp_path):
    options = ("--motions", "1", "--mu", "2", "--alpha", "0 0.1")
    command = [sys.executable, "-m", "xl_diaphragm", "study", "-o", "out.xlsx", "--workers", "1", *options]
    journal = tmp_path / "out.xlsx.resume"
    with subprocess.Popen(command, env=os.environ | {"PYTHONPATH": str(ROOT)}, stdout=subprocess.DEVNULL) as first:
        while first.poll() is None and not (journal.exists() and journal.stat().st_size > 1000):
            time.sleep(0.002)
        first.kill()
    assert not (tmp_path / "out.xlsx").exists()
    status, printed = study("-o", "out.xlsx", *options)
    assert status == 0 and "Resuming" in printed and not journal.exists()
    assert "Resuming" not in study("-o", "whole.xlsx", *options)[1]
    assert (tmp_path / "out.xlsx").read_bytes() == (tmp_path / "whole.xlsx").read_bytes()


@pytest.mark.parametrize(
    ("args", "reason"),
    [
        (("--mu", "2,5"), 'could mean 2.5 or "2 5"'),
        (("--mu", "2", "3"), "quote a list"),
        (("--mu", "1"), "above 1"),
        (("--mu", "two"), "must be a number"),
        (("--alpha", "0,0,02"), "semicolons"),
        (("--alpha", "5"), "alpha is 5"),
        (("--damping", "5"), "damping is 5"),
        (("--motions", "0"), "motions is 0"),
        (("--dt", "1"), "need --records"),
        (("--records", "none.at2"), "none.at2"),
        (("--records", "a.txt"), "give --dt in s and --accel-unit"),
        (("--records", "a.txt", "--motions", "2"), "leave it out"),
        (("-o", "out.csv"), "must end in .xlsx"),
        (("--scheduler", "nonsense://"), "no Dask scheduler answers"),
    ],
)
def test_bad_options_get_one_line_and_leave_no_file(study, tmp_path, args, reason):
    if "--scheduler" in args:
        pytest.importorskip("distributed")
    few = () if {"--records", "--motions"} & set(args) else ("--motions", "1")
    status, printed = study("-o", "out.xlsx", "--buildings", "roofs.csv", *few, *args)
    assert status and reason in printed.splitlines()[-1] and not list(tmp_path.glob("out*"))


def test_nothing_is_replaced_without_force_and_an_input_never(study, tmp_path):
    (tmp_path / "mine.xlsx").write_bytes(b"mine")
    assert "--force" in study("-o", "mine.xlsx")[1]
    assert "one of the study's inputs" in study("-o", "mine.xlsx", "--force", "--buildings", "mine.xlsx")[1]
    assert (tmp_path / "mine.xlsx").read_bytes() == b"mine"


def test_a_table_is_read_in_french_in_us_units_and_from_a_workbook(tmp_path):
    french = "Étude\nname;W (kN);L (m);B;K_B;I_D;G_prime\nÉcole;6 997;74,4;49,6;122,8;2,99E+13;35,3\n"
    (tmp_path / "fr.csv").write_text(french, encoding="cp1252")
    book = openpyxl.Workbook()
    book.active.append(["units", "G_prime", "I_D", "K_B", "B", "L", "W"])
    book.active.append(["US", 201.569, 7.18351e7, 701.206, 162.730, 244.094, 1572.99])
    book.save(tmp_path / "us.xlsx")
    for name in ("fr.csv", "us.xlsx"):
        (roof,) = read_roofs(tmp_path / name)
        found = (roof.W, roof.L, roof.B, roof.K_B, roof.I_D, roof.G_prime, roof.E)
        assert found == pytest.approx((6997, 74.4, 49.6, 122.8e3, 29.9, 35.3e3, 2e8), rel=1e-5)


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        (f"{HEADER}A,{ROW}B,{ROW.replace('6997', '')}", "row 3: W is blank"),
        (f"{HEADER}A,{ROW.replace('6997', '-1')}B,{ROW.replace('35.3', 'x')}", "row 2: W is -1.*1 more"),
        (f"{HEADER}A,{ROW.replace('29.9e12', '29.9')}", "row 2: building A.*units"),
        (f"{HEADER.replace('K_B', 'K_B (kN/m)')}A,{ROW}", "must be in kN/mm"),
        (f"{HEADER.replace('G_prime', 'Gprime')}A,{ROW}", "did you mean G_prime"),
        (HEADER, "no buildings"),
    ],
)
def test_a_bad_row_stops_the_study(tmp_path, text, reason):
    (tmp_path / "roofs.csv").write_text(text, encoding="utf-8")
    with pytest.raises(ValueError, match=reason):
        read_roofs(tmp_path / "roofs.csv")


def test_a_table_for_batch_gives_each_building_in_both_directions(tmp_path):
    write_example_table(tmp_path / "buildings.csv")
    roofs = read_roofs(tmp_path / "buildings.csv")
    assert len(roofs) == 2 * len(EXAMPLES)
    building = read_building(next(iter(EXAMPLES.values())))
    for roof, direction in zip(roofs, ("NS", "EW"), strict=False):
        assert roof.name.endswith(direction)
        assert natural_modes(history_input(building, direction).beam).periods[0] == pytest.approx(roof.T1, rel=0.002)


def test_cases_that_have_not_converged_are_named_and_hold_no_number(tmp_path, motions):
    study = Study(default_roofs()[:2], motions)
    values = np.ones((2, 2, 13, len(QUANTITIES)))
    values[:, :, -1] = np.nan
    for name, found in (("some.xlsx", values), ("all.xlsx", values * np.nan)):
        write_study(tmp_path / name, StudyResults(study, found))
        last = cases(tmp_path / name)[-1]
        assert last["Status"] == "not converged" and all(last[quantity] is None for quantity in QUANTITIES)
        book = openpyxl.load_workbook(tmp_path / name)
        assert named(book, "mean_Mf")[-1][-1] is None
        assert any("may be biased" in str(cell.value) for cell in book["Summary"]["A"])

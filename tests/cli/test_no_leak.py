"""No output holds a folder or a user's name that was not typed into it."""

import csv
import shutil
import zipfile
from pathlib import Path

import pytest

from tests.books.test_nlth import write_records
from tests.calc.support import parts, xlsx, zipped
from tests.calc.test_linking import LOADS, workbook
from tests.support import ROOT
from tests.templates import template_book
from xl_diaphragm.calc import calculate
from xl_diaphragm.calc.xlsx.linking import linked
from xl_diaphragm.cli import main
from xl_diaphragm.design.nbcc.examples import EXAMPLES

SECRET = "Telltale"
ADDIN = rf"C:\Users\{SECRET}\AppData\Roaming\Microsoft\AddIns\xl_diaphragm.xlam"
COMMANDS = [
    "new nbcc {out}/new.xlsx",
    "upgrade {here}/old.xlsx -o {out}/upgraded.xlsx",
    "nlth {here}/job.xlsx -o {out}/nlth.xlsx",
    "nlth {out}/upgraded.xlsx --records {here}/recs -o {out}/elastic.xlsx",
    "study --records {here}/recs --buildings {here}/roofs.csv --mu 2 --alpha 0 --workers 1 -o {out}/study.xlsx",
    "batch {here}/table.csv -o {out}/batch",
    "batch {here}/spans.csv --template {here}/office.xlsx -o {out}/office",
    "calc {here}/linked.xlsx --freeze -o {out}/frozen.xlsx",
    "calc {here}/saved.xlsx --portable -o {out}/portable.xlsx",
]


def as_excel_saves(data):
    contents = parts(data)
    folder = (
        '<mc:AlternateContent xmlns:mc="urn:mc"><mc:Choice Requires="x15">'
        f'<x15ac:absPath url="C:\\Clients\\{SECRET}\\" xmlns:x15ac="urn:ac"/></mc:Choice></mc:AlternateContent>'
    )
    names = f"{SECRET}</dc:creator><cp:lastModifiedBy>{SECRET}</cp:lastModifiedBy>"
    for part, old, new in (
        ("xl/workbook.xml", "<bookViews>", f"{folder}<bookViews>"),
        ("docProps/core.xml", "openpyxl</dc:creator>", names),
    ):
        assert old.encode() in contents[part]
        contents[part] = contents[part].replace(old.encode(), new.encode())
    return zipped(contents)


def write_inputs(here):
    write_records(here / "recs", 1)
    (here / "empty").mkdir()
    shutil.copy(ROOT / "tests" / "release" / "format-1" / "us.xlsx", here / "old.xlsx")
    calculate(template_book("nbcc"), {"records": "recs", "brace_law": "bilinear"}).save(here / "job.xlsx")
    (here / "linked.xlsx").write_bytes(as_excel_saves(workbook("[1]!RDR(3,1)", [ADDIN, LOADS])))
    (here / "office.xlsx").write_bytes(as_excel_saves(xlsx({"A1": 1}, {"span": "S!$A$1"})))
    (here / "saved.xlsx").write_bytes(as_excel_saves(linked(xlsx({"A1": "=RDR(3,1)"}), ADDIN)))
    (here / "spans.csv").write_text("name,span\nOne,6\n")
    (here / "roofs.csv").write_text("name,W,L,B,K_B,I_D,G_prime\nOne,7000,74,50,120,6e12,20\n")
    cells = EXAMPLES["Vancouver T/C"] | {"sizing": "time history", "brace_law": "bilinear"}
    with (here / "table.csv").open("w", newline="", encoding="utf-8") as file:
        rows = ([*cells.values(), path] for path in ("~/Client/recs", "~/Client/empty", "recs"))
        csv.writer(file).writerows([[*cells, "records"], *rows])


@pytest.mark.slow
def test_no_command_writes_its_folder_or_its_user(tmp_path, monkeypatch):
    home = tmp_path / SECRET
    (here := home / "Client").mkdir(parents=True)
    for name in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(name, str(home))
    monkeypatch.setattr("tempfile.tempdir", str(home))
    monkeypatch.chdir(here)
    write_inputs(here)
    for command in COMMANDS:
        with pytest.raises(SystemExit):
            main([word.format(here=here, out=here / "out") for word in command.split()])
    written = {}
    for path in filter(Path.is_file, Path("out").rglob("*")):
        contents = parts(path.read_bytes()) if zipfile.is_zipfile(path) else {"": path.read_bytes()}
        written[path.as_posix()] = b" ".join(contents.values()).decode()
    assert len(written) == 14
    assert [name for name, text in written.items() if SECRET in text] == []
    assert "From recs" in written["out/nlth.xlsx"] and ">~/Client/recs<" in written["out/batch/Vancouver T-C.xlsx"]
    for reason in ("~/Client/empty holds no accelerogram", "records is recs, which the row"):
        assert reason in written["out/batch/summary.xlsx"]

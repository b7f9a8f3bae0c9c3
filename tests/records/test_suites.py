import json
import random
import re
import subprocess
import sys
import zipfile

import openpyxl
import pytest

from tests.records.samples import WAVE, at2, columns, csmip, zipped
from tests.records.test_formats import assert_wave, french, mutate
from tests.support import ROOT, cli
from xl_diaphragm.base.errors import InputError
from xl_diaphragm.records.read import load_suite, read_record, read_suite

DOWNLOAD = {
    "RSN125.AT2": at2(WAVE / 2),
    "RSN68.AT2": at2(),
    "RSN68-UP.AT2": at2(WAVE / 3, "UP"),
    "RSN68.VT2": at2(quantity="VELOCITY TIME SERIES IN UNITS OF CM/S"),
    "_SearchResults.csv": "Period (sec),pSa\n1,2",
    "notes.pdf": "%PDF",
    ".DS_Store": "\0",
}


def folder(path, files):
    path.mkdir(exist_ok=True)
    for name, content in files.items():
        (path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


@pytest.mark.parametrize(
    "files", [DOWNLOAD, {"peer.zip": zipped(DOWNLOAD)}, {"a.zip": zipped({"b": zipped(DOWNLOAD)})}]
)
def test_a_download_is_a_suite_of_its_horizontals_and_says_what_it_left_out(tmp_path, files):
    suite = load_suite([folder(tmp_path, files)])
    assert [record.name for record in suite.records] == ["RSN68", "RSN125"]
    left = sorted(str(notice).split()[0] for notice in suite.left_out)
    assert left == ["RSN68-UP", "RSN68.VT2", "_SearchResults.csv", "notes.pdf"]


def test_a_zip_beside_its_own_content_does_not_count_twice(tmp_path):
    assert len(read_suite([folder(tmp_path, DOWNLOAD | {"peer.zip": zipped(DOWNLOAD)})])) == 2


@pytest.mark.parametrize("components", [("Up", "90 Deg", "0 Deg"), ("90 Deg", "Up", "0 Deg")])
def test_a_vertical_channel_is_never_analysed(tmp_path, components):
    suite = load_suite([folder(tmp_path, {"a.V2": csmip(*components)}) / "a.V2"])
    assert [record.component for record in suite.records] == ["90 Deg", "0 Deg"]
    assert str(*suite.left_out) == "a Up was left out: it is a vertical component."


@pytest.mark.parametrize(
    ("files", "reason"),
    [
        ({"a": at2(), "cut.AT2": at2(npts=50)}, "cut.AT2 has 40 values"),
        ({"a": at2(), "bare": "0.1\n0.2"}, "no time"),
        ({"up": at2(component="UP")}, "No horizontal record.*vertical"),
        ({"read me": "Hello"}, "holds no accelerogram"),
        ({"a.zip": zipped(DOWNLOAD)[:300]}, "damaged zip"),
    ],
)
def test_a_bad_record_stops_the_suite(tmp_path, files, reason):
    with pytest.raises(InputError, match=reason):
        read_suite([folder(tmp_path, files)])


def test_an_accented_path_is_read_and_a_missing_one_stops_the_run(tmp_path):
    path = folder(tmp_path / "Séisme 1", {"el centro.txt": french(columns())}) / "el centro.txt"
    done = cli("record", path, "--json", env={"LC_ALL": "fr_CA.UTF-8", "LANG": "fr_CA.UTF-8"})
    (channel,) = json.loads(done.stdout)
    assert (channel["npts"], channel["dt"], channel["pga_g"]) == (40, 0.01, abs(WAVE).max())
    with pytest.raises(InputError, match="gone.txt does not exist"):
        read_suite([path, tmp_path / "gone.txt"])


def test_the_command_asks_for_step_and_unit(tmp_path):
    path = folder(tmp_path, {"bare.txt": columns("", "{cm}")}) / "bare.txt"
    refused = cli("record", path)
    assert refused.returncode == 1 and refused.stderr.count("\n") == 1 and "no time step and no unit" in refused.stderr
    assert "40 points at 0.01 s" in cli("record", path, "--dt", "0,01", "--accel-unit", "cm/s²").stdout


def test_a_workbook_is_a_record_file(tmp_path):
    book = openpyxl.Workbook()
    for row in [["Trial"], [], ["t (s)", "a (cm/s2)"], *([0.01 * i, g * 980.665] for i, g in enumerate(WAVE))]:
        book.active.append(row)
    book.save(tmp_path / "a.xlsx")
    assert_wave(*read_record(tmp_path / "a.xlsx"))


def test_a_damaged_zip_gives_records_or_a_reason(tmp_path):
    rng, data, refused = random.Random(1), zipped({"a.AT2": at2(), "b.csv": columns()}), 0
    for _ in range(1000):
        (tmp_path / "a.zip").write_bytes(mutate(data, rng))
        try:
            for record in read_record(tmp_path / "a.zip"):
                assert_wave(record)
        except InputError:
            refused += 1
    assert refused > 500


UNDER_A_CAP = """
import resource, sys
from xl_diaphragm.base.errors import InputError
from xl_diaphragm.base.tables import decode, read_bytes, split_table
from xl_diaphragm.records.read import Path, read_record
read_table = lambda path: split_table(decode(read_bytes(path), path.name), path.name, str.isalpha)
resource.setrlimit(resource.RLIMIT_AS, (700_000_000, 700_000_000))
resource.setrlimit(resource.RLIMIT_CPU, (20, 20))
for path in sorted(Path(sys.argv[1]).iterdir()):
    try:
        (read_table if path.suffix == ".csv" else read_record)(path)
    except InputError as error:
        print(error)
"""


@pytest.mark.slow
@pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's limit on memory")
def test_oversized_input_is_refused_under_a_memory_cap(tmp_path):
    files = {
        "a.AT2": at2(npts=2_000_001),
        "b.txt": "0.1\n" * 2_000_001,
        "c.txt": "\n" * 90_000_000,
        "d.txt": "1 " * 20_000_000,
        "e.txt": ("1," * 900 + "1\n") * 10_000,
        "f.zip": zipped(dict.fromkeys(map(str, range(5001)), "")),
        "g.csv": "," * 19_000_000,
        "h.csv": "",
        "i.txt": "",
    }
    folder(tmp_path, files)
    for name in ("h.csv", "i.txt"):
        with (tmp_path / name).open("wb") as sparse:
            sparse.truncate(2_000_000_000 if name == "i.txt" else 21_000_000)
    with zipfile.ZipFile(tmp_path / "j.zip", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("big", bytes(101_000_000))
    done = subprocess.run(
        [sys.executable, "-c", UNDER_A_CAP, tmp_path],
        capture_output=True,
        text=True,
        env={"PYTHONPATH": str(ROOT), "OPENBLAS_NUM_THREADS": "1"},
    )
    reasons = done.stdout.splitlines()
    assert len(reasons) == 10 and all("limit" in reason for reason in reasons), done
    for path in tmp_path.iterdir():
        path.unlink()


def curve(periods, header=""):
    return "\n".join([header, *(f"{T} {0.8 / (1 + T):.4f}" for T in periods)])


EVEN = [n / 100 for n in range(200)]
TARGETS = {
    "even periods": curve(EVEN),
    "the code's periods": curve([0.2, 0.5, 1.0, 2.0, 5.0, 10.0]),
    "long steps": curve([n / 2 for n in range(11)], "T (s) S (g)"),
    "ordinates alone": "0.8\n0.8\n0.6\n0.4\n0.2\n",
    "an agency's layout": at2(abs(WAVE)),
    "negative": at2(-abs(WAVE)),
}


@pytest.mark.parametrize("form", TARGETS)
def test_a_target_spectrum_is_left_out_of_its_suite(tmp_path, form):
    suite = load_suite([folder(tmp_path, {"motion.txt": columns(), "target.txt": TARGETS[form]})])
    assert [record.name for record in suite.records] == ["motion"]
    assert re.match(r"target(\.txt)? was left out: it never changes sign", *suite.left_out)


def test_a_spectrum_alone_is_refused(tmp_path):
    with pytest.raises(InputError, match="target.txt is not an accelerogram: it never changes sign"):
        read_record(folder(tmp_path, {"target.txt": curve(EVEN)}) / "target.txt")


def test_a_zip_with_backslashes_in_its_names(tmp_path):
    data = zipped({"suite\\": "", "suite\\a.AT2": at2(), "suite\\.hidden": ""})
    assert [record.name for record in read_suite([folder(tmp_path, {"a.zip": data})])] == ["a"]

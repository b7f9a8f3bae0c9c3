"""`python -m tools.mutate`: plant random slips in a copy of the project, one at a time, and count those that a test
catches. It forks, so it does not run on Windows."""

import importlib.util
import os
import py_compile
import random
import resource
import shutil
import signal
import sys
import tempfile
from pathlib import Path

import click
import pytest

from tools.slips import Slip, every_slip, named_slip

ROOT = Path(__file__).resolve().parents[1]
_DESIGN = ("equations", "chain", "printed_rows", "bounds", "description", "span_forces", "verification")
_CANADA = (*(f"design/test_{name}.py" for name in _DESIGN), "validation/test_tremblay_rogers.py")
_LOADS = ("validation/test_snow_and_wind.py", "design/test_load_path.py")
_US = ("validation/test_us_warehouse.py", "design/test_us_selection.py", "books/test_template_us.py")
_SHEETS = ("books/test_declared.py", "books/test_template_nbcc.py")
_INPUTS = ("design/test_bounds.py", "design/test_slips.py")
_DECKS, _FRAMING, _HISTORY = "design/test_decks.py", "design/test_framing.py", "design/test_history_sizing.py"
_WHOLE = (*_CANADA, *_LOADS, _DECKS, _FRAMING, "design/test_selection.py", *_INPUTS, *_SHEETS)
# The first entry that a file's path starts with gives its tests, the likeliest first. None of them compares with stored
# output of our own, which any change at all would fail.
TESTS = {
    "codes/asce7": ("codes/test_asce7.py", "codes/test_asce7_22.py", *_US),
    "codes/sdpws": ("codes/test_asce7_22.py", *_US),
    "codes/classification": ("codes/test_classification.py",),
    "codes/s310/": (
        "codes/test_deck_tables.py",
        "codes/test_deck_fasteners.py",
        "validation/test_deck_fasteners.py",
        "validation/test_steel_deck.py",
        "codes/test_s310.py",
    ),
    "codes/hazard": ("udfs/test_hazard.py",),
    "codes/papers/mortazavi": (
        "codes/test_branches.py",
        "validation/test_mortazavi_humar.py",
        "design/test_span_forces.py",
    ),
    "codes/nbcc/loads": _LOADS,
    "codes/nbcc/provisions": _LOADS,
    "codes/nbcc/wind": _LOADS,
    "codes/s16/members": ("codes/test_branches.py", "codes/test_s16.py", *_CANADA),
    "codes/s16/": ("codes/test_s16_members.py", "validation/test_framing.py"),
    "codes/": (
        "codes/test_nbcc_tables.py",
        "codes/test_nbcc.py",
        "codes/test_branches.py",
        *_CANADA,
        "udfs/test_hazard.py",
    ),
    "design/asce7/elastic": ("books/test_nlth_us.py",),
    "design/asce7/": (
        "design/test_bounds.py",
        "design/test_equations.py",
        *_US,
        "design/test_printed_rows.py",
        *_INPUTS,
        *_SHEETS,
    ),
    "design/distribution/": ("books/test_template_distribution.py", *_INPUTS),
    "design/declare/usual": _INPUTS,
    "design/nbcc/steps/cautions": _INPUTS,
    **dict.fromkeys(
        ("design/history/", "design/nbcc/history/", "design/nbcc/steps/time_history"),
        ("design/test_verification.py", _HISTORY, "books/test_nlth.py"),
    ),
    **dict.fromkeys(
        (
            f"design/nbcc/{name}"
            for name in ("steps/wind", "steps/wind_load", "steps/deck_wind", "steps/provisions", "fields/loads")
        ),
        (*_LOADS, *_WHOLE),
    ),
    **dict.fromkeys(
        (
            f"design/nbcc/{name}"
            for name in ("steps/bay", "steps/braced", "steps/eave", "steps/columns", "fields/framing", "select/framing")
        ),
        (_FRAMING, *_WHOLE),
    ),
    **dict.fromkeys(
        (f"design/nbcc/{name}" for name in ("steps/deck", "fields/deck", "select/decks")), (_DECKS, *_WHOLE)
    ),
    "design/": (*_WHOLE, *_US),
    "books/": ("books/test_declared_text.py", "books/test_first_page.py", *_SHEETS, *_US),
}
# Tried on what those miss. They show only that something has changed, so their catches are counted apart.
STORED = ("release/test_generated.py", "release/test_promises.py")
STORED_SECONDS = 120
# Too slow to repeat for each slip.
LEFT_OUT = "not buildings_draw and not single_slip and not completed_to_another_word and not of_each_format_runs"
# Slips that the tests once missed. They are planted in every run, and counted apart from the sample.
KNOWN = (
    ("codes/nbcc/systems.py", "(NL, NL, 40, 40)", "(NL, NL, 60, 40)"),
    ("codes/asce7/forces.py", "0.044 * SDS * Ie", "0.044 * SDS"),
    ("design/nbcc/systems/ductile.py", "category >= 4", "category > 4"),
    ("design/nbcc/history/laws.py", "2.0 if of(_SLACK)", "1.0 if of(_SLACK)"),
    ("design/nbcc/steps/diaphragm.py", "cell(moments, _MIDDLE, _DESIGN", "cell(moments, _MIDDLE - 1, _DESIGN"),
)


def _passes(copy: Path, tests: list[str], seconds: int | None = None) -> bool:
    """Run in a child, which imports the package anew. Running out of CPU time is no catch, so it counts as a pass."""
    sys.stdout.flush()
    if child := os.fork():
        status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
        return status in (0, -signal.SIGXCPU)
    status = 1
    try:
        os.chdir(copy)
        sys.path[:] = [str(copy), *(entry for entry in sys.path if Path(entry) != ROOT)]
        sys.dont_write_bytecode = bool(seconds)  # the first run compiles for the rest; a slip must leave no trace
        if seconds:
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
            resource.setrlimit(resource.RLIMIT_CPU, (seconds, seconds + 5))
            os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
            os.dup2(1, 2)
        options = [
            "-xq",
            "--tb=line",
            "-p",
            "no:cacheprovider",
            "-o",
            "addopts=",
            "-p",
            "tests.validation_page",
            "-k",
            LEFT_OUT,
        ]
        status = int(any(pytest.main([*options, f"tests/{each}"]) for each in dict.fromkeys(tests)))
    finally:
        sys.stdout.flush()
        os._exit(status)


def outcome(copy: Path, slip: Slip, seconds: int) -> str:
    file = copy / "xl_diaphragm" / slip.path
    source = file.read_bytes()
    Path(importlib.util.cache_from_source(file)).unlink(missing_ok=True)
    file.write_bytes(slip.planted_in(source))
    tests = next(tests for start, tests in TESTS.items() if slip.path.startswith(start))
    if not _passes(copy, list(tests), seconds):
        found = "caught"
    else:
        found = "MISSED" if _passes(copy, list(STORED), STORED_SECONDS) else "stored"
    file.write_bytes(source)
    py_compile.compile(str(file))
    click.echo(f"{found} {slip.path}:{slip.line} {slip.change}")
    return found


@click.command()
@click.option("--seed", default=1, show_default=True)
@click.option("--count", default=100, show_default=True, help="Slips in the sample.")
@click.option("--seconds", default=25, show_default=True, help="CPU time after which a slip counts as missed.")
@click.option("--only", multiple=True, type=int, help="Plant only the slip at this place in the sample, from 1.")
def main(seed: int, count: int, seconds: int, only: tuple[int, ...]) -> None:
    os.environ |= {"PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1", "OPENBLAS_NUM_THREADS": "1"}
    for library in ("numpy", "scipy.linalg", "openpyxl", "hypothesis"):
        importlib.import_module(library)  # once, for every child
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder, "project")
        shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns(".*"))
        if (shared := ROOT.with_name("shared")).is_dir():
            copy.with_name("shared").symlink_to(shared)
        if not _passes(copy, [*(each for tests in TESTS.values() for each in tests), *STORED]):
            raise click.ClickException("the tests fail with no slip planted")
        slips = every_slip(copy / "xl_diaphragm")
        sample = random.Random(seed).sample(slips, count)
        known = [outcome(copy, named_slip(copy / "xl_diaphragm", *each), seconds) for each in KNOWN]
        found = [outcome(copy, slip, seconds) for slip in [sample[place - 1] for place in only] or sample]
    click.echo(f"Caught {found.count('caught')} of {len(found)} drawn from {len(slips)} with seed {seed}.")
    click.echo(f"Stored output showed {found.count('stored')} more.")
    click.echo(f"Caught {known.count('caught')} of the {len(known)} known slips.")
    if set(known) != {"caught"} or found.count("MISSED") > 0.1 * len(found):
        sys.exit(1)


if __name__ == "__main__":
    main()

"""The function reference and the clause coverage table, from the declarations."""

import re
from functools import cache
from pathlib import Path
from typing import Any

from tools.steps import fields_page, steps_page
from tools.stubs import stub
from tools.tables import row, table
from xl_diaphragm.base.cells import RANGE_TYPES
from xl_diaphragm.base.errors import show
from xl_diaphragm.base.ranges import TableRange
from xl_diaphragm.base.scalars import Number
from xl_diaphragm.books.templates.examples import by_category
from xl_diaphragm.calc.portable.output.calls import obstacle
from xl_diaphragm.catalogue.core.function import Argument, Function
from xl_diaphragm.design.api import METHODS

ROOT = Path(__file__).resolve().parents[1]
MARK = "<!-- Everything below is written by `python -m tools.generate`. -->\n"


def _argument(argument: Argument) -> str:
    kind, default = argument.kind, argument.shown_default
    meaning = kind.describe() + (f"; {kind.allowed}" if isinstance(kind, Number) and kind.allowed else "")
    if isinstance(kind, TableRange):
        meaning += "".join(f"<br>`{column.name}`: {column.kind.describe()}" for column in kind.columns)
    if_blank = "required" if not argument.optional else show(default) if kind.scalar and default is not None else "none"
    return row(f"`{argument.name}`", meaning, if_blank)


def _example(function: Function) -> str:
    def cell(argument: Argument, value: Any) -> str:
        return argument.name if isinstance(value, RANGE_TYPES) else '""' if value is None else show(value)

    call = f"`={function.name}({', '.join(map(cell, function.arguments, function.example))})`"
    if not function.returns.scalar or function.reads_files:
        return call
    value = function.call(function.example)
    return f"{call} gives {f'{value:.4g}' if isinstance(value, float) else show(value)}"


def _entry(function: Function) -> list[str]:
    lines = [f"## {function.name}", "", f"`{function.signature}`", "", function.summary, ""]
    if function.arguments:
        lines += ["| Argument | Meaning | If blank |", "|---|---|---|", *map(_argument, function.arguments), ""]
    lines += [f"Returns: {function.returns.describe()}.", "", *([function.notes, ""] if function.notes else [])]
    source = f" Source: {function.source} ({function.grade})." if function.source else ""
    portable = (
        "keeps its value while its inputs are unchanged"
        if obstacle(function)
        else "becomes ordinary formulas and stays live"
    )
    return [
        *lines,
        f"Example: {_example(function)}.{source}",
        "",
        f"In a [portable copy](../portable.md) it {portable}.",
        "",
    ]


def functions_page() -> str:
    """The index. Each name in it is an anchor, so that a link to functions.md#rdr still leads to the function."""
    lines = [""]
    for category, functions in by_category().items():
        rows = ((f'<a id="{f.name.lower()}"></a>{_link(f)}', f.summary) for f in functions)
        lines += [f"### [{category}]({family_path(category)})", "", *table(("Function", "What it gives"), rows)]
    return "\n".join(lines)


def family_path(category: str) -> str:
    """The family's page, from docs/."""
    return f"functions/{category.lower().replace(' ', '-')}.md"


def _link(function: Function) -> str:
    return f"[{function.name}]({family_path(function.category)}#{function.name.lower()})"


def family_page(category: str, functions: list[Function]) -> str:
    rules = (
        "The [function reference](../functions.md) lists every family, and gives the rules and units that they share."
    )
    entries = (line for function in functions for line in _entry(function))
    return "\n".join([f"# Functions: {category}", "", MARK, rules, "", *entries])


@cache
def _words_of_tests() -> dict[str, set[str]]:
    return {
        path.relative_to(ROOT).as_posix(): set(re.findall(r"\w+", path.read_text(encoding="utf-8")))
        for path in sorted((ROOT / "tests").rglob("test_*.py"))
        if path.parent.name != "hosts"
    }


def tests_of(name: str) -> list[str]:
    """The test files that name the function: those that compare it with an outside value, if there are any."""
    files = [file for file, words in _words_of_tests().items() if name in words]
    return [file for file in files if "/validation/" in file] or files


def coverage_page() -> str:
    lines = [""]
    for category, functions in by_category().items():
        rows = [
            row(
                f.source,
                _link(f),
                f.grade,
                ", ".join(f"[{Path(file).stem}](../{file})" for file in tests_of(f.name)[:2]),
            )
            for f in functions
            if f.source
        ]
        if rows:
            lines += [f"### {category}", "", "| Clause or equation | Function | Sourcing | Test |", "|---|---|---|---|"]
            lines += [*rows, ""]
    return "\n".join(lines)


def pages() -> dict[Path, str]:
    """Each page's text: what stands above its mark, and the generated part below."""
    generated = {
        "functions.md": functions_page(),
        "coverage.md": coverage_page(),
        "building.md": fields_page(METHODS["nbcc"]),
        "us-building.md": fields_page(METHODS["us"]),
        "methods/canada-steps.md": steps_page(METHODS["nbcc"]),
        "methods/us-steps.md": steps_page(METHODS["us"]),
    }
    paths = {ROOT / "docs" / name: text for name, text in generated.items()}
    found = {path: path.read_text(encoding="utf-8").partition(MARK)[0] + MARK + text for path, text in paths.items()}
    for category, functions in by_category().items():
        found[ROOT / "docs" / family_path(category)] = family_page(category, functions)
    return found | {ROOT / "xl_diaphragm/udfs/__init__.pyi": stub()}

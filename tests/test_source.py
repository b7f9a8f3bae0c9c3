"""Rules that the package's source follows, which no linter checks."""

import ast
import re
from collections import defaultdict
from pathlib import Path

import xl_diaphragm

PACKAGE = Path(xl_diaphragm.__file__).parent
TREES = {path.relative_to(PACKAGE).as_posix(): ast.parse(path.read_bytes()) for path in sorted(PACKAGE.rglob("*.py"))}
CLASSES = [(path, node) for path, tree in TREES.items() for node in ast.walk(tree) if isinstance(node, ast.ClassDef)]
BY_KEYWORD = (
    "base/",
    "books/batch",
    "books/sheet",
    "books/study",
    "catalogue/",
    "cli/",
    "codes/",
    "dynamics/study",
    "mechanics/",
    "udfs/",
)
# Their records are the rows of a published table, in its order.
TABLES = ("codes/s310/data.py", "codes/nbcc/systems.py")


def test_no_two_classes_share_a_name():
    homes = defaultdict(list)
    for path, node in CLASSES:
        homes[node.name].append(path)
    assert {name: paths for name, paths in homes.items() if len(paths) > 1} == {}


def _is_long_record(node):
    marks = " ".join(map(ast.unparse, (*node.bases, *node.decorator_list)))
    return re.search("NamedTuple|dataclass", marks) and sum(isinstance(each, ast.AnnAssign) for each in node.body) > 3


def test_a_long_record_is_built_by_keyword():
    """Three leading arguments, such as a curve's label, x and y, may go by position."""
    records = {node.name for _, node in CLASSES if _is_long_record(node)}
    found = [
        f"{path}:{node.lineno}"
        for path, tree in TREES.items()
        if path.startswith(BY_KEYWORD) and path not in TABLES
        for node in ast.walk(tree)
        if isinstance(node, ast.Call) and ast.unparse(node.func).rpartition(".")[2] in records
        if len(node.args) > 3 or any(isinstance(each, ast.Starred) for each in node.args)
    ]
    assert len(records) > 30 and found == []


def test_the_formatter_is_seldom_off():
    assert sum(len(re.findall(rb"# fmt: (?:off|skip)", (PACKAGE / path).read_bytes())) for path in TREES) <= 20

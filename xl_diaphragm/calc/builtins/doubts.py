"""Calls that are known to agree with Excel except on certain values. Each test gives what a note should name, or ""."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from xl_diaphragm.base.cells import to_rows
from xl_diaphragm.calc.builtins.blocks import BLANK, NUMBER, Block


def _not_descending(wanted: Any = None, line: Any = None, kind: Any = 1.0, *_: Any) -> str:
    if not (isinstance(line, Block) and type(kind) is float and kind < 0):
        return ""
    kinds, keys, _numbers = line.coded(*line.used())
    descends = (kinds[kinds != BLANK] == NUMBER).all() and (np.diff(keys[kinds == NUMBER]) <= 0).all()
    return "" if descends else "MATCH with -1, on a range that is not numbers in descending order,"


def _redundant(name: str, known_y: Any = None, known_x: Any = None, *_: Any) -> str:
    """Excel drops a variable that is constant, or that follows from the others."""
    rows_y, rows_x = to_rows("", known_y), to_rows("", known_x)
    if any(type(cell) is not float for row in rows_x for cell in row):
        return ""
    x: Any = np.array(rows_x)
    x = x.reshape(-1, 1) if x.shape == (len(rows_y), len(rows_y[0])) else x.T if len(rows_y) == 1 else x
    columns = np.column_stack([np.ones(len(x)), x / np.abs(x).max(axis=0).clip(1e-300)])
    independent = np.linalg.matrix_rank(columns) == columns.shape[1]
    return "" if independent else f"{name} with a column that is constant, or that follows from the others,"


DOUBTS: dict[str, Callable[..., str]] = {
    "MATCH": _not_descending,
    **{name: partial(_redundant, name) for name in ("LINEST", "LOGEST", "TREND", "GROWTH")},
}

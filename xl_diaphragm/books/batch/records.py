"""The records of a row that is sized by time history."""

import hashlib
from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache
from pathlib import Path, PureWindowsPath
from typing import Any

from xl_diaphragm.base.errors import InputError
from xl_diaphragm.base.language import Words
from xl_diaphragm.books.batch.table import BuildingRow, Problem
from xl_diaphragm.design.history.motions import PATH_FIELDS, located, paths_from
from xl_diaphragm.design.nbcc.fields.history import BY_HISTORY
from xl_diaphragm.records.stamps import Stamp, stamp_of

_RELATIVE = Words(
    "{} is {}, which the row's workbook could not find when it is recalculated; give the full path, such as "
    "C:\\Records, or set sizing to code"
)
_NOT_ON_WORKER = Words(
    "a worker of the cluster does not have the same records as this computer at {}; put them at that path on every "
    "worker, or leave out --scheduler"
)


def _named(inputs: Mapping[str, Any]) -> dict[str, str]:
    labels = PATH_FIELDS if inputs.get("sizing") in (BY_HISTORY, BY_HISTORY.french) else ()
    return {label: inputs[label] for label in labels if inputs.get(label)}


def stamps(inputs: Mapping[str, Any], folder: Path) -> list[Stamp]:
    """What makes an earlier run's workbook out of date when a record changes. `folder` is the table's."""
    with paths_from(folder):
        return [stamp_of(located(typed)) for typed in _named(inputs).values()]


@lru_cache(maxsize=64)
def _digest(path: Path, stamp: Stamp) -> str:
    """Of the files' names and contents. Their times and their folder differ from one computer to another."""
    files = sorted((Path(name).relative_to(path).as_posix(), name) for name, *_ in stamp)
    try:
        found = [(short, hashlib.sha256(Path(name).read_bytes()).hexdigest()) for short, name in files]
    except OSError:  # the row's own calculation gives the reason
        found = []
    return hashlib.sha256(ascii(found).encode()).hexdigest()


def _contents(typed: str) -> str:
    path = located(typed)
    return _digest(path, stamp_of(path))


def record_digests(inputs: Mapping[str, Any], folder: Path) -> dict[str, str]:
    """By each path that the row names, as it was typed. `folder` is the table's."""
    paths = (cell for name, cell in inputs.items() if name.rpartition("!")[2].lower() in PATH_FIELDS)
    with paths_from(folder):
        return {typed: _contents(typed) for typed in paths if typed and isinstance(typed, str)}


def require_same_records(digests: Mapping[str, str]) -> None:
    """Another computer may have other records at the same path, and would size the building under those."""
    for typed, digest in digests.items():
        if _contents(typed) != digest:
            raise InputError(_NOT_ON_WORKER.format(typed))


def refusing_relative(row: BuildingRow, inputs: Mapping[str, Any]) -> BuildingRow:
    """A formula does not know its workbook's folder, and a workbook holds no folder that the user did not type."""
    for label, typed in _named(inputs).items():
        if not ((path := located(typed)).is_absolute() or PureWindowsPath(path).drive):
            return replace(row, problem=Problem(row.row, label, _RELATIVE.format(label, typed)))
    return row

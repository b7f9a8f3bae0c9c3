"""The records of a row that is sized by time history."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path, PureWindowsPath
from typing import Any

from xl_diaphragm.base.language import Words
from xl_diaphragm.books.batch.table import BuildingRow, Problem
from xl_diaphragm.design.history.motions import PATH_FIELDS, Stamp, located, paths_from, stamp_of
from xl_diaphragm.design.nbcc.fields.history import BY_HISTORY

_RELATIVE = Words(
    "{} is {}, which the row's workbook could not find when it is recalculated; give the full path, such as "
    "C:\\Records, or set sizing to code"
)


def _named(inputs: Mapping[str, Any]) -> dict[str, str]:
    labels = PATH_FIELDS if inputs.get("sizing") in (BY_HISTORY, BY_HISTORY.french) else ()
    return {label: inputs[label] for label in labels if inputs.get(label)}


def stamps(inputs: Mapping[str, Any], folder: Path) -> list[Stamp]:
    """What makes an earlier run's workbook out of date when a record changes. `folder` is the table's."""
    with paths_from(folder):
        return [stamp_of(located(typed)) for typed in _named(inputs).values()]


def refusing_relative(row: BuildingRow, inputs: Mapping[str, Any]) -> BuildingRow:
    """A formula does not know its workbook's folder, and a workbook holds no folder that the user did not type."""
    for label, typed in _named(inputs).items():
        if not ((path := located(typed)).is_absolute() or PureWindowsPath(path).drive):
            return replace(row, problem=Problem(row.row, label, _RELATIVE.format(label, typed)))
    return row

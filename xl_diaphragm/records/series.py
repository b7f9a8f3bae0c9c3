"""How a block of numbers holds its records: in columns, across the lines, or in pairs of time and value."""

import re
from array import array
from typing import NamedTuple

import numpy as np

from xl_diaphragm.base.constants import Array
from xl_diaphragm.base.errors import WrongKind
from xl_diaphragm.base.language import Words
from xl_diaphragm.records.grid import NumberGrid
from xl_diaphragm.records.labels import (
    is_direction,
    is_time,
    other_quantity,
    units_in,
    words,
)
from xl_diaphragm.records.record import Hints, check_points
from xl_diaphragm.records.stated import Statements

STEP_TOLERANCE = 0.02
"""Between two statements of the step in one file: a header may round 1/300 s to 0.0033."""


class Series(NamedTuple):
    heading: str
    values: Array
    step: float | None
    """Of the time column to its left, in s."""


def same_step(step: float | None, other: float) -> bool:
    return step is not None and abs(step - other) <= STEP_TOLERANCE * step


def _column(grid: NumberGrid, i: int, name: str) -> Array:
    """One column without the blanks below it."""
    blank = np.isnan(grid.values[:, i])
    length = len(blank) - int(blank[::-1].argmin())
    if blank[:length].any():
        raise WrongKind(
            Words("{}, line {}, has no value in column {}").format(name, grid.lines[int(blank.argmax())], i + 1)
        )
    return grid.values[:length, i]


def _is_time(heading: str, column: Array, first: bool) -> bool:
    if is_time(heading) and (first or words(heading) != "t"):  # L, T and V are directions
        return True
    if units_in(heading) or len(column) < (2 if first else 10):
        return False
    return bool(column[0] >= 0 and (np.diff(column) > 0).mean() > 0.8)


def _step(times: Array, heading: str, grid: NumberGrid, name: str) -> float | None:
    """The step of a time column, whose values may be rounded; None for a column that only counts the samples."""
    check_points(name, len(times))
    steps = np.diff(times)
    dt = float(times[-1] - times[0]) / len(steps)
    usual = float(np.median(steps))
    uneven = ~(np.abs(steps - usual) < 0.6 * usual)
    if not uneven.any():
        uneven = np.abs(times - times[0] - dt * np.arange(len(times)))[1:] > 0.3 * dt
    if uneven.any():
        at = int(uneven.argmax()) + 1
        raise WrongKind(
            Words(
                "{}, line {}, is at time {:g} after {:g}; time must increase by an even step, with no row missing"
            ).format(name, grid.lines[at], times[at], times[at - 1])
        )
    if re.search(r"\b(ms|msec|millisec\w*)\b", words(heading)):
        return float(f"{dt / 1000:.7g}")
    return None if dt == 1 else float(f"{dt:.7g}")


def pairs_as_columns(grid: NumberGrid) -> NumberGrid:
    """Time and value in two columns, if the lines hold several such pairs with the time running on across them."""
    width = grid.values.shape[1]
    if width < 4 or width % 2:
        return grid
    pairs = grid.values.reshape(-1, 2)
    filled = ~np.isnan(pairs).all(axis=1)
    times = pairs[filled, 0]
    if len(times) < 5 or not times[0] >= 0 or (np.diff(times) > 0).mean() < 0.9:
        return grid
    lines = array("l", np.repeat(grid.lines, width // 2)[filled].tolist())
    headings = grid.headings[:2] if is_time(grid.headings[0]) else ["", ""]
    return NumberGrid(header=grid.header, headings=headings, values=pairs[filled], lines=lines)


def _runs_on(values: Array) -> bool:
    """Whether the values change plainly less from a line's end to the next one's start than down a column."""
    full = values[~np.isnan(values).any(axis=1)]
    if min(full.shape) < 2 or len(full) < 6:
        return False
    return bool(np.abs(full[1:, 0] - full[:-1, -1]).mean() < 0.75 * np.abs(np.diff(full[:, [0, -1]], axis=0)).mean())


def _are_channels(headings: list[str]) -> bool:
    """Whether these are surely headings, and not a title that happens to have a word for each column."""
    return all(is_direction(heading) or units_in(heading) or other_quantity(heading) for heading in headings)


def _ask_layout(name: str, width: int, lacking: str) -> WrongKind:
    return WrongKind(
        Words(
            '{} has {} values on each line, {}; give the layout: "rows" for one record that reads across, '
            'or "columns" for one record in each column'
        ).format(name, width, lacking)
    )


def _reads_across(grid: NumberGrid, name: str, hints: Hints, stated: Statements) -> bool:
    """Whether several values on a line, with no time column, are one record."""
    height, width = grid.values.shape
    blank = np.isnan(grid.values)
    if width > 1 and _are_channels(grid.headings) and height > 1:
        if hints.layout == "rows":
            raise WrongKind(
                Words('{} has a heading for each of its {} columns, so its layout is not "rows"').format(name, width)
            )
        return False
    if width == 1 or hints.layout:
        return hints.layout == "rows"
    if height in stated.counts:
        return False
    if height == 1 or any(0 <= (~blank).sum() - count < width for count in stated.counts):
        return True
    if blank[:-1].any() or (all(grid.headings) and not _runs_on(grid.values)):
        return False
    if blank.any() or (stated.counts and _runs_on(grid.values)):
        return True
    raise _ask_layout(name, width, Words("with no time column or headings"))


def _across(values: Array) -> Array:
    return values[~np.isnan(values)]


def _timed_across(grid: NumberGrid, name: str, hints: Hints, stated: Statements) -> Series | None:
    """One record, if each line holds a time and then the values that follow it."""
    values = grid.values[:, 1:]
    if hints.layout == "columns" or _are_channels(grid.headings[1:]) or not _runs_on(values):
        return None
    step = _step(_column(grid, 0, name), grid.headings[0], grid, name)
    step = step and float(f"{step / values.shape[1]:.7g}")
    if hints.layout or len(_across(values)) in stated.counts or any(same_step(step, dt) for dt in stated.steps):
        return Series("", _across(values), step)
    if all(grid.headings[1:]) and is_time(grid.headings[0]):
        return None
    raise _ask_layout(
        name,
        values.shape[1],
        Words("after the time, which seem to run on from line to line"),
    )


def find_series(grid: NumberGrid, name: str, hints: Hints, stated: Statements) -> list[Series]:
    """Each column that is not time, or the one record that reads across them."""
    width = grid.values.shape[1]
    order = list(range(width))
    first = next((i for i in order if is_time(grid.headings[i])), 0)
    if first and words(grid.headings[first]) == "t" and not _is_time("", _column(grid, first, name), True):
        first = 0
    if first and not _is_time(grid.headings[0], _column(grid, 0, name), True):
        order.insert(0, order.pop(first))
    timed = min(grid.values.shape) > 1 and _is_time(grid.headings[order[0]], _column(grid, order[0], name), True)
    if not timed and _reads_across(grid, name, hints, stated):
        return [Series("", _across(grid.values), None)]
    if timed and not first and (only := _timed_across(grid, name, hints, stated)):
        return [only]
    series, dt, length = [], None, len(grid.values)
    for i in order:
        heading, column = grid.headings[i], _column(grid, i, name)
        if timed and (i == order[0] or (i < width - 1 and _is_time(heading, column, False))):
            dt, length = _step(column, heading, grid, name), len(column)
        elif len(column) > length or (width == 2 and timed and len(column) < length):
            raise WrongKind(
                Words("{}, line {}, lacks its time or its value").format(name, grid.lines[min(length, len(column))])
            )
        else:
            series.append(Series(heading, column, dt))
    return series

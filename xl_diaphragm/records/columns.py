"""Records in plain text, CSV or a worksheet range: one or many columns, with or without time."""

import re

import numpy as np

from xl_diaphragm.base.constants import Array
from xl_diaphragm.base.errors import WrongKind, show
from xl_diaphragm.base.language import AND, Words, joined
from xl_diaphragm.base.text import split_heading
from xl_diaphragm.records.grid import NumberGrid, read_grid
from xl_diaphragm.records.hint_names import HintWanted
from xl_diaphragm.records.labels import (
    IN_G,
    UNIT_OF,
    is_direction,
    is_scaled_unit,
    is_vertical,
    named_unit,
    other_quantity,
    units_in,
    words,
)
from xl_diaphragm.records.record import MISCOUNTED, Contradiction, Hints, NotARecord, OneSigned, Record, check_points
from xl_diaphragm.records.series import Series, find_series, pairs_as_columns, same_step
from xl_diaphragm.records.stated import Statements, checked_peak, read_statements

MOST_PRESUMED_G = 2.0
FEWEST_PERIODS = 5
"""Of a spectrum: NBC 2010 gives five."""
PRESUMED_G = Words("The file states no unit; its values were taken as g. If they are not, give the unit.")
UNKNOWN_DIRECTION = Words(
    "The columns have no headings, so each was taken as a horizontal acceleration. Check that none is vertical."
)
LOST_VERTICAL = Contradiction(
    "The header speaks of a vertical component, but no column is headed as one. Give each column its own heading."
)
_SPECTRUM = re.compile(r"(periode?s?|per|freq\w*|psa|sa|psv|sd)\b")
_SPECTRUM_HEADER = re.compile(r"\b(per(iode?)?|freq\w*) ?[(\[](s|sec|hz)[)\]]")


def _refuse_spectrum(lines: list[str], name: str) -> None:
    for line in lines[:200]:
        cells = re.split(r"[\t;,]", words(line[:300].replace("\t", ";")).lstrip('#"; '))
        if _SPECTRUM_HEADER.match(cells[0]) or (
            len(cells) > 1 and all(_SPECTRUM.match(c.strip(' "')) for c in cells[:2])
        ):
            raise NotARecord(
                Words("{} is not an accelerogram: it tabulates a spectrum, against period or frequency").format(name)
            )


def _refuse_one_sign(grid: NumberGrid, name: str) -> None:
    """Before the step and the unit are sought, since a spectrum has neither, and asking would stop its suite."""
    if len(grid.values) >= FEWEST_PERIODS and not (grid.values < 0).any() and (grid.values[:, -1] > 0).any():
        reason = Words("{} is not an accelerogram: {}")
        raise OneSigned(reason.format(name, OneSigned.why))


def _accelerations(series: list[Series], grid: NumberGrid, name: str, stated: Statements) -> list[Series]:
    header = " ".join(words(line[:300]) for line in grid.header)
    labels = [words(column.heading) for column in series]
    symbols = ("v", "d", "u") if "v" in labels and {"d", "u"} & set(labels) and "a" in labels else ()
    kept = [column for column in series if not other_quantity(column.heading) and words(column.heading) not in symbols]
    about_other = re.search(r"\b(velocity|displacement|vitesse|deplacement)", header) and not re.search(
        r"\bacc", header
    )
    if not kept or (about_other and not stated.units and not any(units_in(column.heading) for column in kept)):
        raise NotARecord(
            Words("{} is not an accelerogram: its header says {}").format(name, show(grid.header[-1].strip()))
        )
    if other_quantity(f"({stated.unit_line})") and not any(map(units_in, [stated.unit_line, *labels])):
        raise NotARecord(
            Words("{} is not an accelerogram: its header gives the unit as {}").format(name, show(stated.unit_line))
        )
    return kept


def _own_step(column: Series, name: str, stated: Statements) -> float | None:
    if column.step and stated.steps and not any(same_step(column.step, step) for step in stated.steps):
        raise WrongKind(
            Words("{} has a step of {:g} s in its time column, but its header says {:g} s; correct one of them").format(
                name, column.step, stated.steps[0]
            )
        )
    if column.step or not stated.steps:
        return column.step
    if other := [step for step in stated.steps if not same_step(stated.steps[0], step)]:
        raise WrongKind(
            Words("{} states two time steps, {:g} s and {:g} s; correct one of them").format(
                name, stated.steps[0], other[0]
            )
        )
    return stated.steps[0]


def _counted(column: Series, grid: NumberGrid, name: str, stated: Statements) -> Array:
    """The values, as many as the header says. Zeros that fill the last line are allowed."""
    values = column.values
    if column.step is None and values[0] == len(values) - 1 > 20:
        values = values[1:]  # a count on the first line
    check_points(name, len(values))
    spare = grid.values.shape[1] if len(values) > len(grid.values) else 1
    for count in stated.counts:
        if count > 1 and 0 <= len(values) - count < spare and not values[count:].any():
            return values[:count]
    if stated.counts:
        raise WrongKind(MISCOUNTED.format(name, len(values), stated.counts[0]))
    return values


def _heading_unit(heading: str, name: str, hints: Hints) -> str | None:
    label, written = split_heading(heading)
    if re.search(r"(\*|×|\bx) ?10(0+\b|\^)", label):
        raise WrongKind(
            Words("{} has the heading {}; take that factor out of the values and the heading").format(
                name, show(heading)
            )
        )
    if re.search(r"/|\bg\b|count|volt", words(written)) and (
        is_scaled_unit(written) or units_in(written) or not (hints.unit or is_direction(written))
    ):
        return _plain_unit(written, name)
    found = units_in(heading)
    return found.pop() if len(found) == 1 else None


def _plain_unit(text: str, name: str) -> str:
    if is_scaled_unit(text):
        raise WrongKind(
            Words("The unit of {} is {}; convert the values to one of {}").format(name, show(text), ", ".join(IN_G))
        )
    return named_unit(text, UNIT_OF.format(name))


def _header_unit(kept: list[Series], name: str, hints: Hints, stated: Statements) -> str | None:
    """The unit of the columns whose headings give none."""
    headed = {_heading_unit(column.heading, name, hints) for column in kept}
    if None not in headed:
        if (said := units_in(stated.unit_line)) and not said & headed:
            raise WrongKind(
                Words("{} gives its unit as {}, but a column is headed {}; correct one of them").format(
                    name, show(stated.unit_line), show(kept[0].heading)
                )
            )
        return None
    if is_scaled_unit(re.split(r", |[;(]", stated.unit_line)[0]):
        return _plain_unit(stated.unit_line, name)
    if len(stated.units) == 1:
        return next(iter(stated.units))
    if stated.units and hints.unit not in stated.units and len(headed) == 1:
        raise HintWanted(
            Words("{} names the units {}; give {unit} as one of them"),
            name,
            joined(AND, sorted(stated.units)),
        )
    if stated.units:
        return None
    # A peak in the header that is the values' own gives their unit away.
    peaks = (*stated.peaks, *stated.other_peaks)
    return next((p.unit for p in peaks if p.unit and any(p.fits(column.values) for column in kept)), None)


def _refuse_against_peak(kept: list[Series], name: str, unit: str, stated: Statements) -> None:
    """Refuse a hinted unit if another one gives the peak that the header states."""
    peaks = [peak for peak in stated.peaks if peak.unit]
    fitting = [u for u in IN_G if any(peak.fits_in(column.values, u) for peak in peaks for column in kept)]
    if fitting and unit not in fitting:
        reason = Words(
            "{0} states a peak of {1:g} {2}, which its values reach in {3} and not in {4}; give {unit} as {3}"
        )
        raise HintWanted(reason, name, peaks[0].value, peaks[0].unit, fitting[0], unit)


def _with_factor(records: list[Record], stated: Statements) -> list[Record]:
    """A scale factor may or may not be in the values already. Only a stated peak can tell."""
    if stated.factor is None:
        return records
    for factor in (1, stated.factor):
        if any(p.fits_in(r.accel * factor / IN_G[r.unit], r.unit) for p in stated.peaks for r in records):
            return [record.scaled(factor) for record in records]
    doubt = Contradiction(
        "The header gives a scale factor of {:g}, which was not applied since the values may hold it already. "
        'Multiply them if they do not, and write "applied" after the factor.'
    ).format(stated.factor)
    return [record.warned(doubt) for record in records]


def _verticals(kept: list[Series], stated: Statements) -> list[bool]:
    if len(kept) == 1:
        return [is_vertical(kept[0].heading) or stated.vertical]
    labels = [words(split_heading(column.heading)[0]) for column in kept]
    up = "u" if {"n", "e"} <= set(labels) else None
    return [is_vertical(column.heading) or label == up for column, label in zip(kept, labels, strict=True)]


def _direction_warnings(kept: list[Series], stated: Statements) -> list[Words]:
    headings = [column.heading for column in kept]
    if len(kept) == 1 or any(_verticals(kept, stated)) or all(map(is_direction, headings)):
        return []
    if stated.vertical:
        return [LOST_VERTICAL]
    return [UNKNOWN_DIRECTION] if len(set(headings)) == 1 or not all(headings) else []


def _missing(name: str, dt: float | None, unit: str | None) -> WrongKind:
    what = [Words("no time step")] * (dt is None) + [Words("no unit")] * (unit is None)
    how = [Words("{dt} in s")] * (dt is None)
    how += [Words("{unit}, such as g, m/s2 or cm/s2")] * (unit is None)
    reason = joined("", [Words("{} states {}; give "), joined(AND, how)])
    return HintWanted(reason, name, joined(AND, what))


def read_columns(lines: list[str], name: str, hints: Hints) -> list[Record]:
    _refuse_spectrum(lines, name)
    grid = pairs_as_columns(read_grid(lines, name))
    _refuse_one_sign(grid, name)
    stated = read_statements(grid.header)
    header = " ".join(words(line[:300]) for line in grid.header)
    atkinson = "sitepar1" in header and "mag" in header
    kept = _accelerations(find_series(grid, name, hints, stated), grid, name, stated)
    common_unit = _header_unit(kept, name, hints, stated) or ("cm/s2" if atkinson else None)
    could_be_g = hints.presume_g and all(np.abs(column.values).max() <= MOST_PRESUMED_G for column in kept)
    direction_warnings = [] if atkinson else _direction_warnings(kept, stated)
    records = []
    for number, (column, vertical) in enumerate(zip(kept, _verticals(kept, stated), strict=True), 1):
        values = _counted(column, grid, name, stated)
        own_dt, own_unit = _own_step(column, name, stated), _heading_unit(column.heading, name, hints) or common_unit
        dt, unit, warnings = own_dt or hints.dt, own_unit or hints.unit, direction_warnings
        if unit is None and column.step and could_be_g:
            unit, warnings = "g", [PRESUMED_G, *warnings]
        if dt is None or unit is None:
            raise _missing(name, dt, unit)
        if own_unit is None and stated.factor is None:
            _refuse_against_peak(kept, name, unit, stated)
        label = split_heading(column.heading)[0]
        at_depth = re.search(r"\b(borehole|down ?hole)\b", words(column.heading))
        records.append(
            Record(
                name=name,
                accel=values * IN_G[unit],
                dt=dt,
                component=stated.component if len(kept) == 1 else str(number) if atkinson or not label else label[:40],
                vertical=vertical and not atkinson,
                format="Atkinson" if atkinson else "text",
                unit=unit,
                warnings=tuple(warnings),
                borehole=bool(at_depth) or (len(kept) == 1 and stated.borehole),
                states_unit=bool(own_unit),
            )
        )
    return checked_peak(_with_factor(records, stated), stated.peaks)

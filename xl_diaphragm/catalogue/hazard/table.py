"""Reads a pasted hazard or spectrum: values under Sa headings, values beside periods, or a service's JSON."""

import re
from itertools import takewhile
from typing import Any
from unicodedata import normalize

from xl_diaphragm.base.cells import Rows, is_blank, pass_error, transpose
from xl_diaphragm.base.errors import OutOfRange, WrongKind, show
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.ranges import check_heading_unit, is_heading, is_remarks
from xl_diaphragm.base.scalars import Number
from xl_diaphragm.base.text import fold, split_heading
from xl_diaphragm.catalogue.hazard import labels
from xl_diaphragm.catalogue.hazard.labels import ORDINATE, PERIOD, Facts
from xl_diaphragm.catalogue.hazard.web_services import is_json, read_json
from xl_diaphragm.codes.hazard import SiteHazard

MOST_POINTS = 2000
_OTHER_QUANTITY = re.compile(r"freq|(f|p?s_?v)(?![a-z0-9])|disp|depl|veloc|vitesse")
_PERIODS = re.compile(
    r"(?:(?:spectral|natural|vibration)_)?(?:t[an]?|periode?s?(?:_(?:propre|spectrale|de_vibration))?(?:,?_t)?)"
    r"(?:,?_(?:in_|en_)?(?:s|sec\w*))?"
)
_IN_SECONDS = re.compile(r"(?<![a-z])(?:t[an]?|periode?s?|time|temps|sec\w*)(?![a-z])|(?:^|[(\[_])s[)\]]?$")


def read_hazards(name: str, value: Rows) -> tuple[SiteHazard, ...]:
    """Every set of values in a range, each with what the range says of it. `name` is for messages."""
    rows = _filled(value)
    cells = [cell for row in rows for cell in row if not is_blank(cell)]
    if not cells:
        raise WrongKind(Words("{} is blank; it must be a spectrum").format(name))
    for cell in cells:
        pass_error(Words("A cell of {}").format(name), cell)
    if is_json(cells[0]):
        return tuple(read_json(name, cells))
    if any(map(is_json, cells)):
        raise WrongKind(Words("{} has {} before its JSON; keep only the answer").format(name, show(cells[0])))
    if len(cells) > 2 * MOST_POINTS + 2:
        raise OutOfRange(Words("{} has {} cells; it may have {} periods").format(name, len(cells), MOST_POINTS))
    for lines in (rows, transpose(rows)):
        if any(map(_is_Sa_headings, lines)):
            return tuple(_by_heading(name, _filled(lines)))
    return tuple(_by_period(name, rows))


def _filled(lines: Rows) -> Rows:
    return [line for line in lines if not all(map(is_blank, line))]


def _is_Sa_headings(line: list[Any]) -> bool:
    return sum(labels.heading_period(cell) is not None for cell in line) > 1


def _is_field_and_value(line: list[Any]) -> bool:
    cells = [cell for cell in line if not is_blank(cell)]
    return len(cells) == 2 and labels.field_of(cells[0]) is not None


def _read_notes(name: str, line: list[Any]) -> Facts:
    """A line outside the table: a title, or a field and its value."""
    cells = [cell for cell in line if not is_blank(cell)]
    if _is_field_and_value(line):
        return labels.read_note(name, cells[0]) | labels.read_field(name, *cells)
    if len(cells) == 1:
        return labels.read_field(name, None, cells[0])
    stated = [labels.read_field(name, None, cell) for cell in cells if is_heading(cell)]
    for label, cell in zip(cells, [*cells[1:], None], strict=True):
        if labels.field_of(label) in (None, "PGA", "PGV", "damping") or labels.holds_its_value(name, label):
            continue
        if cell is None:
            raise WrongKind(Words("{} has the label {} with no value beside it").format(name, show(label)))
        stated.append(labels.read_field(name, label, cell))
    return labels.agree(name, *stated)


def _with_footer(found: list[tuple[dict[float, float], Facts]], footer: Facts, by_heading: bool) -> list[SiteHazard]:
    """A note below the table fills in what is not stated above, but cannot tell several sets of values apart."""
    if len(found) > 1:
        footer = {key: value for key, value in footer.items() if key != "probability"}
    return [labels.to_hazard(Sa, labels.overlay(footer, facts), by_heading=by_heading) for Sa, facts in found]


def _by_heading(name: str, lines: Rows) -> list[SiteHazard]:
    """Lines of values under a line of headings. Several such tables may follow each other, each with its title."""
    found: list[tuple[dict[float, float], Facts]] = []
    headings: list[Any] = []
    titles: Facts = {}
    notes: Facts = {}
    for line in lines:
        under_Sa = [cell for h, cell in zip(headings, line, strict=False) if labels.heading_period(h) is not None]
        if _is_Sa_headings(line):
            headings = line
        elif all(is_blank(cell) or is_heading(cell) for cell in under_Sa) or _is_field_and_value(line):
            for cell in filter(is_heading, under_Sa):
                if len(cell.split()) == 1:  # a line of units
                    labels.check_in_g(name, cell)
            notes = labels.overlay(notes, _read_notes(name, line))
        else:
            titles, notes = labels.overlay(titles, notes), {}
            found.append(_read_line(name, headings, line, titles))
    if not found:
        raise WrongKind(Words("{} has Sa headings and no values; select the values too").format(name))
    return _with_footer(found, notes, by_heading=True)


def _read_line(name: str, headings: list[Any], line: list[Any], titles: Facts) -> tuple[dict[float, float], Facts]:
    periods = [T for T in map(labels.heading_period, headings) if T is not None]
    if len(set(periods)) < len(periods):
        raise WrongKind(
            Words("{} must have exactly one value for each Sa heading; select one site and hazard").format(name)
        )
    Sa, own = {}, []
    for heading, cell in zip(headings, line, strict=True):
        T = labels.heading_period(heading)
        if T is None and labels.field_of(heading) != "PGA":
            # With the headings in a column, the titles are among them.
            titles = labels.overlay(titles, labels.read_note(name, heading))
        else:
            own.append(labels.read_note(name, heading))
        if T is None:
            own.append(labels.read_field(name, heading, cell))
        elif not is_blank(cell):
            labels.check_in_g(name, heading)
            Sa[T] = labels.read_ordinate(f"{name}, {heading},", cell)
    return Sa, labels.overlay(titles, labels.agree(name, *own))


def _is_label(cell: object) -> bool:
    return is_blank(cell) or is_heading(cell) or (isinstance(cell, str) and cell.strip().endswith("%"))


def _is_title(row: list[Any]) -> bool:
    return (is_heading(row[0]) and all(map(is_blank, row[1:]))) or _is_field_and_value(row)


def _runs_across(rows: Rows) -> bool:
    """Whether the periods are in the first row, and not the first column."""
    first = rows[0]
    if len(rows) == 2:
        return len(first) > 2 or (is_heading(first[0]) and not is_heading(first[-1]))
    return sum(not _is_label(cell) for cell in first) > 1 and all(_is_label(row[0]) for row in rows)


def _is_header(row: list[Any]) -> bool:
    """In a table whose periods run down, a row that holds no period and no spectral value."""
    if not (is_blank(row[0]) or is_heading(row[0])):
        return False
    percentages = len(row) > 2 and all(map(labels.as_probability, row[1:]))
    return bool(labels.field_of(row[0])) or percentages or all(map(_is_label, row[1:]))


def _heads_periods(cell: object) -> bool:
    return isinstance(cell, str) and bool(_PERIODS.fullmatch(fold(split_heading(normalize("NFKC", cell))[0])))


def _in_usual_order(rows: Rows) -> tuple[Rows, list[Any]]:
    """A table that runs down, with its periods first wherever their heading stands; and its remarks."""
    top = next((at for at, row in enumerate(rows) if any(map(_heads_periods, row))), None)
    if top is None or not all(_is_label(cell) or labels.as_probability(cell) for cell in rows[top]):
        return rows, []
    header = rows[top]
    aside = [at for at, cell in enumerate(header) if isinstance(cell, str) and is_remarks(cell)]
    order = sorted(set(range(len(header))) - set(aside), key=lambda at: (not _heads_periods(header[at]), at))
    if sum(map(_heads_periods, header)) > 1:
        return rows, []
    ordered, remarks = [], []
    for at, row in enumerate(rows):
        if _is_title(row) and (at < top or not any(row[1:]) or not order[0]):
            cells = [cell for cell in row if not is_blank(cell)] if aside or order[0] else row
            ordered.append([*cells, *[None] * (len(order) - len(cells))])
        else:
            ordered.append([row[column] for column in order])
            remarks += [row[column] for column in aside]
    return _filled(ordered), remarks


def _by_period(name: str, rows: Rows) -> list[SiteHazard]:
    """A line of periods, and a line of values beside it for each probability or kind of spectrum."""
    rows = transpose(_filled(transpose(rows)))
    body = [row for row in rows if not _is_title(row)]
    titles: Facts = {}
    if len(body) > 1 and _runs_across(body := transpose(_filled(transpose(body)))):
        for row in filter(_is_title, rows):
            titles = labels.overlay(titles, _read_notes(name, row))
        rows = transpose(body)
    rows, remarks = _in_usual_order(rows)
    for remark in remarks:
        titles = labels.overlay(labels.read_note(name, remark), titles)
    for row in filter(_is_field_and_value, rows):  # stated once, for every column
        if labels.field_of(row[0]) in labels.OF_THE_SITE:
            titles = labels.overlay(titles, _read_notes(name, row))
    if len(rows[0]) < 2 or (len(rows[0]) > 2 and not any(map(_is_header, rows))):
        raise WrongKind(
            Words(
                "{} has {} row(s) and {} column(s); it must be period (s) against S (g) in two columns or two rows, "
                "or NRCan's or USGS's answer with its headings"
            ).format(name, len(rows), len(rows[0]))
        )
    _check_periods_heading(name, rows)
    columns = [_read_column(name, [[row[0], row[i]] for row in rows], titles) for i in range(1, len(rows[0]))]
    return _with_footer([(Sa, facts) for Sa, facts, _ in columns], columns[0][2], by_heading=False)


def _read_column(name: str, pairs: Rows, titles: Facts) -> tuple[dict[float, float], Facts, Facts]:
    """The values, what is stated of them, and what the notes below them say."""
    Sa: dict[float, float] = {}
    own: list[Facts] = []
    footer: Facts = {}
    for at, (label, cell) in enumerate(pairs):
        if is_heading(label) and labels.field_of(label) and not is_blank(cell):
            own += [labels.read_note(name, label), labels.read_field(name, label, cell)]
        elif Sa and is_heading(label) and all(is_blank(later) for _, later in pairs[at:]):
            footer = labels.overlay(footer, labels.read_note(name, label))
        elif not Sa and (is_blank(label) or is_heading(label)) and (_is_label(cell) or labels.as_probability(cell)):
            if not is_blank(cell) or (at + 1 < len(pairs) and not _is_label(pairs[at + 1][0])):
                _check_heading(name, label, PERIOD)
                _check_heading(name, cell, ORDINATE)
            titles = labels.overlay(titles, labels.read_note(name, label))
            own.append(labels.read_field(name, None, cell))
        else:
            where = Words("{}, period {},").format(name, len(Sa) + 1)
            T, last = PERIOD.read(where, label, "SI"), next(reversed(Sa), -1.0)
            if last >= T:
                raise OutOfRange(
                    Words("{} is {:g} s after {:g} s; periods must come first and increase").format(where, T, last)
                )
            Sa[T] = labels.read_ordinate(Words("{}, S at {:g} s,").format(name, T), cell)
    return Sa, labels.overlay(titles, labels.agree(name, *own)), footer


def _check_periods_heading(name: str, rows: Rows) -> None:
    """The values may be headed by any name, but what heads the first column must say that it holds periods."""
    above = [row for row in takewhile(_is_header, rows) if is_heading(row[0]) and not _is_title(row)]
    headings = [row[0] for row in above if not labels.field_of(row[0]) and not labels.read_note(name, row[0])]
    if headings and not any(_IN_SECONDS.search(fold(heading)) and heading != "S" for heading in headings):
        raise WrongKind(
            Words(
                "{} has the unknown heading {}; it must be period (s) against S (g), with the periods headed T"
            ).format(name, show(headings[-1]))
        )


def _check_heading(name: str, heading: object, kind: Number) -> None:
    if not isinstance(heading, str):
        return
    if _OTHER_QUANTITY.match(fold(heading)):
        raise WrongKind(Words("{} is headed {}; it must be period (s) against S (g)").format(name, show(heading)))
    bracket = split_heading(heading)[1]
    if re.match(r"ta?(?![a-z])", fold(bracket)) or labels.read_note(name, bracket):  # S(T) and Sa(XD) name no unit
        labels.check_in_g(name, heading)
    else:
        check_heading_unit(name, heading, kind, "SI")

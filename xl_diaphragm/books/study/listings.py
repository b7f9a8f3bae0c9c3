"""The sheets that list the buildings, the records and every case."""

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Any

import numpy as np

from xl_diaphragm.base import units as u
from xl_diaphragm.base.language import Words, about
from xl_diaphragm.books.sheet import TableBlock, style
from xl_diaphragm.books.study.layout import FACTOR, FACTORS, StudyLayout, cells
from xl_diaphragm.books.study.roofs import ROOF_DIMENSIONS
from xl_diaphragm.catalogue.time_history import PEAK_DIMENSIONS
from xl_diaphragm.dynamics.study.results import QUANTITIES

_ROOF = ROOF_DIMENSIONS | {"T1": u.TIME, "ratio": u.NONE}
PERIOD_COLUMN, RATIO_COLUMN = (1 + list(_ROOF).index(name) for name in ("T1", "ratio"))
_CASE = [(PEAK_DIMENSIONS | {"Vy_wall": u.FORCE}).get(name, u.NONE) for name in QUANTITIES]
_FIRST_PAGE = 26


def mean_column(out: StudyLayout, factor: str, mu_index: int) -> int:
    """In the table of buildings."""
    return 1 + len(_ROOF) + FACTORS.index(factor) * len(out.results.mus) + mu_index


def _with_means(
    out: StudyLayout,
    title: str,
    by: str,
    headings: list[str],
    rows: list[list[Any]],
    units: Sequence[Any],
    formats: list[str],
) -> TableBlock:
    """A sheet of one table, to which each row's mean Mf and Vf at the first alpha are added."""
    count, alpha = len(out.results.mus), out.alpha_labels[0]
    page = out.page(title, [28 if by == "record" else 20, *[9] * (len(headings) - 1), *[7.5] * (2 * count)], True)
    page.note(Words("Mf and Vf are each row's means at {}.").format(alpha))
    means = np.hstack([out.results.means(factor, by=by)[..., 0] for factor in FACTORS])
    block = page.table(
        [*headings, *(factor for factor in FACTORS for _ in range(count))],
        [row + cells(mean) for row, mean in zip(rows, means, strict=True)],
        units=[*units, *out.mu_labels * 2],
        formats=[*formats, FACTOR],
    )
    page.sheet.freeze_panes = f"B{block.top}"
    page.title_rows = block.top - 1  # so that every printed page has the headings
    return block


def buildings(out: StudyLayout) -> TableBlock:
    rows = [
        [roof.name, *(getattr(roof, name) / out.factor(unit) for name, unit in _ROOF.items())]
        for roof in out.results.study.roofs
    ]
    formats = [style.GENERAL, *(style.SCIENTIFIC if unit is u.INERTIA else style.AUTO for unit in _ROOF.values())]
    headings = [Words("Building"), *list(_ROOF)[:-1], "ΔD/ΔB"]
    return _with_means(out, Words("Buildings"), "roof", headings, rows, ["", *_ROOF.values()], formats)


def records(out: StudyLayout, left_out: Sequence[str]) -> None:
    motions = out.results.study.records
    rows = [[record.name, record.npts, record.dt, record.duration, record.pga] for record in motions]
    headings = [Words("Record"), "Points", "dt", Words("Duration"), "PGA"]
    formats = [*[style.GENERAL] * 3, "0.0", FACTOR]
    page = _with_means(out, Words("Records"), "record", headings, rows, ["", "", "s", "s", "g"], formats).page
    page.gap()
    if any(record.format == "synthetic" for record in motions):
        page.note(
            Words("Synthetic motions are filtered noise matched to the city's NBCC 2015 spectrum for site class C.")
        )
    for record in motions:
        for warning in record.warnings:
            page.note(about(record.name, warning), font=style.WARNING)
    for notice in left_out:
        page.note(notice)


def _case_rows(out: StudyLayout) -> Iterator[list[Any]]:
    study, factors = out.results.study, np.array([out.factor(unit) for unit in _CASE])
    failed, targets = out.book.say(Words("not converged")), study.targets
    for task, pair in enumerate(out.results.values.reshape(study.pairs, len(targets), -1)):
        roof, record = study.pair(task)
        for (mu, alpha), values in zip(targets, (pair / factors).tolist(), strict=True):
            row = cells(values)
            yield [roof.name, record.name, mu, alpha if mu > 1 else None, failed if None in row else "ok", *row]


def cases(out: StudyLayout) -> tuple[TableBlock, Iterator[list[Any]], int]:
    """Lays out the first page. Gives its table, the rows that are still to be written, and their number."""
    study = out.results.study
    page = out.page(Words("Cases"), [20, 28, 5, 10, 13, *(max(11, len(name) + 3) for name in QUANTITIES)], True)
    page.note(
        Words(
            "Ry is the elastic wall force over Vy_wall. Vf takes the mean shear of the two elements beside the "
            "quarter point, and Vf_outer the one nearer the wall. Only the first page of this sheet prints."
        )
    )
    labels = [out.book.unit(unit) for unit in _CASE]
    headings = [Words("Building"), Words("Record"), "μ", "α", Words("Status")]
    headings += [f"{name}\n({label})" if label else name for name, label in zip(QUANTITIES, labels, strict=True)]
    rows, count = _case_rows(out), study.pairs * len(study.targets)
    block = page.table(headings, islice(rows, _FIRST_PAGE), formats=[*[style.GENERAL] * 5, style.AUTO])
    page.sheet.freeze_panes = f"C{block.top}"
    page.sheet.auto_filter.ref = TableBlock(
        page=page, top=block.top - 1, left=1, rows=count + 1, columns=block.columns
    ).address
    return block, rows, count - block.rows

"""The study's workbook. It holds values only, so it opens without the add-in."""

from collections.abc import Sequence
from pathlib import Path

from xl_diaphragm.base.language import Words
from xl_diaphragm.books.sheet import BookWriter
from xl_diaphragm.books.study import listings, spread, summary
from xl_diaphragm.books.study.layout import StudyLayout
from xl_diaphragm.books.study.long_sheet import write_extended
from xl_diaphragm.dynamics.study.results import StudyResults


def write_study(
    path: Path,
    results: StudyResults,
    *,
    left_out: Sequence[str] = (),
    language: str = "en",
    units: str = "SI",
    force: bool = False,
) -> None:
    title = Words("Magnification study")
    out = StudyLayout(BookWriter(title, language=language, units=units), results)
    summary.expressions(out, summary.summary(out))
    scatter = spread.scatter(out)
    spread.histograms(out)
    spread.building_charts(out, scatter, listings.buildings(out))
    listings.records(out, left_out)
    write_extended(path, *listings.cases(out), force=force)

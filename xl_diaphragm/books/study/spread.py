"""The sheets of scatter and of histograms."""

import math
from itertools import pairwise

import numpy as np

from xl_diaphragm.base.language import Words, joined, notation
from xl_diaphragm.books.sheet import Curve, TableBlock, TablePage, bar_chart, line_chart, style
from xl_diaphragm.books.study.layout import FACTOR, FACTORS, StudyLayout, cells
from xl_diaphragm.books.study.listings import PERIOD_COLUMN, RATIO_COLUMN, mean_column


def scatter(out: StudyLayout) -> TablePage:
    results = out.results
    page = out.page(Words("Scatter"), [6, 6, *[11.5] * 9])
    headings = [
        "μ",
        "α",
        Words("Cases"),
        Words("Mean"),
        Words("Standard deviation"),
        Words("Coeff. of variation"),
        "Minimum",
        Words("16th percentile"),
        Words("Median"),
        Words("84th percentile"),
        "Maximum",
    ]
    for factor in FACTORS:
        page.heading(out.meaning(factor))
        count, mean, deviation, *ranks = results.statistics(factor)
        table = np.array([count, mean, deviation, deviation / mean, *ranks])
        rows = [
            [mu, alpha if i else None, *cells(table[:, i, j])]
            for i, mu in enumerate(results.mus)
            for j, alpha in enumerate(results.study.alphas)
            if i or not j
        ]
        formats = [*[style.GENERAL] * 3, FACTOR, FACTOR, "0.0%", FACTOR]
        page.table(headings, rows, formats=formats, name=f"scatter_{factor}")
    return page


def building_charts(out: StudyLayout, page: TablePage, buildings: TableBlock) -> None:
    alpha = out.alpha_labels[0]
    page.page_break()
    page.heading(Words("Each building's mean over the records, {}").format(alpha))
    axes = (
        (RATIO_COLUMN, Words("Drift ratio ΔD/ΔB")),
        (PERIOD_COLUMN, Words("Period T1 (s)")),
    )
    for factor in FACTORS:
        least = np.nanmin(out.results.means(factor, by="roof")[..., 0], initial=1.0)
        charts = []
        for column, title in axes:
            points = [
                Curve(
                    label,
                    buildings.column(column),
                    buildings.column(mean_column(out, factor, i)),
                    width=0,
                    marker="circle",
                )
                for i, label in enumerate(out.mu_labels)
            ]
            charts.append(line_chart(factor, title, factor, points, y_limits=(math.floor(5 * least) / 5, None)))
        page.chart(*charts, height=300)


def histograms(out: StudyLayout) -> None:
    """A page for each alpha."""
    columns = 1 + max(4, len(out.results.mus))
    side = [15, *[11.5] * (columns - 1)]
    page = out.page(Words("Histograms"), [*side, 2, *side])
    counted = {factor: out.results.histograms(factor) for factor in FACTORS}
    for j, alpha in enumerate(out.alpha_labels):
        if j:
            page.page_break()
        page.heading(Words("Number of cases, {}").format(alpha))
        top, charts = page.row + 1, []
        for left, (factor, (edges, counts)) in zip((1, columns + 2), counted.items(), strict=True):
            ranges = [notation(f"{low:.2f}–{high:.2f}") for low, high in pairwise(edges)]
            rows = [[label, *row] for label, row in zip(ranges, counts[..., j].tolist(), strict=True)]
            block = page.table([factor, *out.mu_labels], rows, formats=["0"], left=left, top=top)
            bars = [(label, block.column(i)) for i, label in enumerate(out.mu_labels, 1)]
            charts.append(bar_chart(joined(", ", (factor, alpha)), factor, Words("Cases"), block.column(0), bars))
        for chart in charts:
            page.chart(chart, height=180)

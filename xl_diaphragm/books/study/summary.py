"""The sheets of means and of refitted expressions."""

import math

import numpy as np

from xl_diaphragm.base.errors import BadArgument
from xl_diaphragm.base.language import Words, joined, notation
from xl_diaphragm.books.sheet import Curve, TableBlock, TablePage, line_chart, style
from xl_diaphragm.books.study.layout import FACTOR, FACTORS, StudyLayout, cells, colour
from xl_diaphragm.codes.papers import mortazavi_humar as paper
from xl_diaphragm.dynamics.study.fits import KNEE, Expressions, Polynomial

_LINEAR, _QUADRATIC = Words("Linear"), Words("Quadratic")
_PUBLISHED = {"Mf": (paper.Mf_quadratic, 8), "Vf": (paper.Vf_quadratic, 12)}


def _published(factor: str, mu: float, alpha: float) -> float | None:
    try:
        paper.check_fitted_range(mu, alpha)
    except BadArgument:
        return None
    return _PUBLISHED[factor][0](mu, alpha)


def _scope(out: StudyLayout, page: TablePage) -> None:
    study = out.results.study
    page.heading(Words("Scope", "of a study"))
    periods, ratios = [roof.T1 for roof in study.roofs], [roof.ratio for roof in study.roofs]
    spans = [Words("{:.3g} to {:.3g}").format(min(x), max(x)) for x in (periods, ratios)]
    for label, value in (
        (Words("Buildings"), len(study.roofs)),
        (Words("Records"), len(study.records)),
        (Words("Cases, besides the elastic ones"), study.cases),
        (Words("Not converged, and left out"), out.results.not_converged),
        (Words("Period T1 (s)"), spans[0]),
        (Words("Drift ratio ΔD/ΔB"), spans[1]),
        (Words("Damping in modes 1 and 3"), study.damping),
    ):
        page.put(1, label, span=3, border=style.RULE)
        page.put(4, value, span=2, border=style.RULE, align="right")
        page.row += 1
    if out.results.not_converged:
        warning = Words("Some cases have not converged, so the means may be biased. The sheet Cases lists them.")
        page.note(warning, font=style.WARNING)


def summary(out: StudyLayout) -> dict[str, TableBlock]:
    """Gives each factor's table of means: the ductility, then a column for each alpha."""
    results = out.results
    alphas = results.study.alphas
    half = max(len(alphas), 4) + 1
    page = out.page(Words("Summary"), [*[11.5] * half, 2, *[11.5] * half])
    _scope(out, page)
    headings, formats = ["μ", *out.alpha_labels], [style.GENERAL, FACTOR]
    means = {}
    for factor in FACTORS:
        page.heading(out.meaning(factor))
        equation = _PUBLISHED[factor][1]
        page.put(1, Words("Mean in this study"), span=half, font=style.BOLD)
        source = Words("Mortazavi and Humar, Eq. {}").format(equation)
        page.put(half + 2, source, span=half, font=style.BOLD)
        page.row += 1
        rows = [[mu, *cells(row)] for mu, row in zip(results.mus, results.statistics(factor).mean, strict=True)]
        means[factor] = page.table(headings, rows, formats=formats, name=f"mean_{factor}")
        rows = [[mu, *(_published(factor, mu, alpha) for alpha in alphas)] for mu in results.mus]
        page.table(headings, rows, formats=formats, left=half + 2, top=means[factor].top)
    page.chart(
        *(
            line_chart(
                Words("Mean {}").format(factor),
                out.ductility,
                factor,
                [
                    Curve(label, block.column(0), block.column(i), marker="circle")
                    for i, label in enumerate(out.alpha_labels, 1)
                ],
                x_limits=(1, results.mus[-1]),
                y_limits=(_floor(out, factor), None),
            )
            for factor, block in means.items()
        )
    )
    page.note(
        Words(
            "Mf and Vf divide the peaks by those of a parabolic load whose total F is the sum of the peak wall "
            "forces: 5FL/32 and 11F/32. The roof is elastic, on two equal bilinear walls with post-yield stiffness "
            "ratio α, without P-delta. Each case has the highest strength that gives its ductility μ, so the scale of "
            "a record has no effect."
        )
    )
    page.note(
        Words(
            "These are means, and about half of the cases exceed them: see Scatter. The worksheet functions "
            "MF_LINEAR, MF_QUAD, VF_LINEAR and VF_QUAD keep the published expressions."
        )
    )
    return means


def _floor(out: StudyLayout, factor: str) -> float:
    means = out.results.statistics(factor).mean
    return math.floor(10 * np.nanmin(means, initial=1.0) - 0.1) / 10


def _forms(fits: Expressions) -> list[tuple[str, Polynomial | None]]:
    return [
        (joined(", ", (_LINEAR, f"μ ≤ {KNEE:g}")), fits.linear_low),
        (joined(", ", (_LINEAR, f"μ > {KNEE:g}")), fits.linear_high),
        (_QUADRATIC, fits.quadratic),
    ]


def _coefficients(fit: Polynomial | None) -> list[float | None]:
    if fit is None:
        return [None] * 7
    terms = np.column_stack([fit.per_alpha, fit.plain])[::-1].ravel().tolist()
    return [*[None] * (6 - len(terms)), *terms, fit.worst]


def _curve_rows(out: StudyLayout, fits: Expressions) -> list[list[float | None]]:
    """The ductility, then the linear and the quadratic expression at each alpha. The knee has a row for each side."""
    alphas, last = out.results.study.alphas, out.results.mus[-1]
    points = [(mu, fits.linear_low) for mu in np.linspace(1, min(KNEE, last), 5).tolist()]
    if last > KNEE:
        points += [(mu, fits.linear_high) for mu in np.linspace(KNEE, last, 9).tolist()]
    return [
        [mu, *(fit.at(mu, alpha) if fit else None for fit in (linear, fits.quadratic) for alpha in alphas)]
        for mu, linear in points
    ]


def expressions(out: StudyLayout, means: dict[str, TableBlock]) -> None:
    alphas = out.results.study.alphas
    page = out.page("Expressions", [18, *[12.5] * max(8, 2 * len(alphas))])
    page.note(Words("Least squares on the means, in the forms of Mortazavi and Humar's Eq. 2 to 15:"))
    page.note(notation("Mf or Vf = (a1 α + a0) μ² + (b1 α + b0) μ + (c1 α + c0)"), font=style.BOLD)
    last, low, high = (notation(f"{x:g}") for x in (out.results.mus[-1], alphas[0], alphas[-1]))
    page.note(
        Words(
            "They hold for these buildings and records, for μ from 1 to {} and α from {} to {}. An empty row has too "
            "few ductilities to fit."
        ).format(last, low, high)
    )
    fits = {factor: out.results.expressions(factor) for factor in FACTORS}
    headings = [Words("Form"), "a1", "a0", "b1", "b0", "c1", "c0", Words("Largest misfit")]
    kinds = _LINEAR, _QUADRATIC
    for factor in FACTORS:
        page.heading(out.meaning(factor))
        rows = [[label, *_coefficients(fit)] for label, fit in _forms(fits[factor])]
        page.table(headings, rows, formats=["0.0000"], name=f"fit_{factor}")
        page.heading(Words("{} by the expressions").format(factor))
        for k, kind in enumerate(kinds):
            page.put(2 + k * len(alphas), kind, span=len(alphas), font=style.BOLD, align="center")
        page.row += 1
        curves = page.table(["μ", *out.alpha_labels * 2], _curve_rows(out, fits[factor]), formats=["0.00", FACTOR])
        charts = (_fit_chart(out, factor, kind, k, curves, means[factor]) for k, kind in enumerate(kinds))
        page.chart(*charts, height=270)


def _fit_chart(out: StudyLayout, factor: str, kind: str, k: int, curves: TableBlock, means: TableBlock) -> object:
    series = []
    for i, label in enumerate(out.alpha_labels):
        series += [
            Curve(
                label, curves.column(0), curves.column(1 + k * len(out.alpha_labels) + i), colour=colour(i), width=1.25
            ),
            Curve(
                label, means.column(0), means.column(1 + i), colour=colour(i), width=0, marker="circle", in_legend=False
            ),
        ]
    title = Words("{}, with the means as points").format(kind)
    limits = (1, out.results.mus[-1]), (_floor(out, factor), None)
    return line_chart(title, out.ductility, factor, series, x_limits=limits[0], y_limits=limits[1])

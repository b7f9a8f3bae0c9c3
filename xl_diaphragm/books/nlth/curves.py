"""The results workbook's charts, each on a sheet with the numbers that it plots."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from xl_diaphragm.base import units as u
from xl_diaphragm.base.constants import Array
from xl_diaphragm.base.language import Words, about, joined
from xl_diaphragm.books.nlth.results import Results
from xl_diaphragm.books.sheet import BookWriter, CellFormula, Curve, TableBlock, TablePage, bar_chart, line_chart, style
from xl_diaphragm.books.sheet.charts import PALETTE
from xl_diaphragm.design.history.fields import scale_floor, scale_records
from xl_diaphragm.design.nbcc.history.suites import Verification
from xl_diaphragm.design.nbcc.steps import site
from xl_diaphragm.dynamics.response import Histories, Response

MOST_HISTORY_ROWS = 3000
NAVY, RED, TEAL, AMBER = PALETTE[:4]
PALE = "B8BEC7"
_NUMBER, _FACTOR = Words("No."), Words("Factor")


def _unprinted(page: TablePage, rows_above: int, headings: Sequence[str], columns: Sequence[Array]) -> TableBlock:
    """Long columns below a sheet's printed part. They are written bare, since styling each cell is slow."""
    top = page.row + rows_above
    for i, (heading, column) in enumerate(zip(headings, columns, strict=True), 1):
        page.sheet.cell(top, i, page.book.say(heading)).font = style.BOLD
        for row, value in enumerate(column.tolist(), top + 1):
            page.sheet.cell(row, i, float(f"{value:.6g}"))
    return TableBlock(page, top + 1, 1, len(columns[0]), len(columns))


def _factors_table(page: TablePage, results: Results, suite: Verification) -> TableBlock:
    fit = suite.scaling
    page.heading(about(results.title(suite), Words("records and scale factors")))
    page.note(Words("From {}").format(suite.scenario.origin or Words("synthesis")))
    T_min, T_max, options = float(fit.periods[0]), float(fit.periods[-1]), results.source.building
    if len(suite.records) < len(suite.scenario.records):
        page.note(
            Words(
                "These are the {} of its {} records whose spectra best fit the design spectrum from {:.3g} to {:.3g} s."
            ).format(len(suite.records), len(suite.scenario.records), T_min, T_max)
        )
    if options[scale_records]:
        page.note(
            Words(
                "Each record's own factor fits its 5% spectrum to the design spectrum from {:.3g} to {:.3g} s. The "
                "suite's factor then keeps the mean at or above {:.3g} times the design spectrum over that range. The "
                "default range and share follow NBCC Commentary J and are unconfirmed. Misfit is the standard "
                "deviation of ln(design / record)."
            ).format(T_min, T_max, options[scale_floor])
        )
    if (I_E := suite.model.response[site.I_E]) != 1:
        text = Words("The design spectrum and the suite's factor include IE = {:g}.")
        page.note(text.format(I_E))
    level = fit.mean / fit.target
    page.note(
        Words(
            "As analysed, the mean spectrum is from {:.3g} times the design spectrum, at {:.3g} s, to {:.3g} times, "
            "at {:.3g} s."
        ).format(*(float(values[at]) for at in (level.argmin(), level.argmax()) for values in (level, fit.periods)))
    )
    top = page.row + 2
    rows = [
        [
            i + 1,
            record.name,
            record.npts,
            record.dt,
            record.pga,
            fit.misfits[i],
            fit.record_factors[i],
            fit.suite_factor,
            CellFormula(f"=G{top + i}*H{top + i}"),
        ]
        for i, record in enumerate(suite.records)
    ]
    headings = [
        _NUMBER,
        Words("Record", "short"),
        "Points",
        Words("Step"),
        Words("PGA as read"),
        Words("Misfit"),
        Words("Own factor"),
        Words("Suite factor"),
        _FACTOR,
    ]
    return page.table(
        headings,
        rows,
        units=["", "", "", "s", "g", "", "", "", ""],
        text=(0, 1),
        name=results.range_name("scale_factors", suite),
        formats=["0", style.GENERAL, "#,##0", style.GENERAL, style.AUTO],
    )


def scaling_page(book: BookWriter, results: Results) -> None:
    page, fit = TablePage(book, Words("Scaling"), [5, 43, *[10] * 7]), results.suite.scaling
    page.title()
    table, *_ = [_factors_table(page, results, suite) for suite in results.suites]
    if results.warnings:
        page.heading(Words("Notes about the records"))
        for warning in results.warnings:
            page.note(warning, font=style.BODY)
    target, mean = Words("Design spectrum"), Words("Mean")
    numbers = [f"{book.say(_NUMBER)} {i + 1}" for i in range(table.rows)]
    data = _unprinted(
        page,
        38,
        ["T (s)", f"{book.say(target)} (g)", mean, *numbers],
        [fit.periods, fit.target, fit.mean, *fit.scaled_spectra],
    )
    T, each = data.column(0), Words("Each record")
    spectra = [
        Curve(numbers[i] if i else each, T, data.column(i + 3), PALE, 0.5, in_legend=not i) for i in range(table.rows)
    ]
    main = [Curve(target, T, data.column(1), RED, 2), Curve(mean, T, data.column(2), NAVY, 2)]
    # LibreOffice draws the first curves on top, and Excel the last.
    spectra = [*main, *spectra, *(replace(curve, in_legend=False) for curve in main)]
    title = Words("Spectra as analysed, 5% damping, {}").format(results.title(results.suite))
    page.chart(line_chart(title, Words("Period (s)"), "Sa (g)", spectra, x_limits=(0, None)), height=270)
    bars = [(_FACTOR, table.column(8))]
    factors = bar_chart(
        Words("Scale factors, {}").format(results.title(results.suite)),
        Words("Record number"),
        _FACTOR,
        table.column(0),
        bars,
    )
    factors.y_axis.scaling.min = 0
    page.chart(factors, height=165)


def _envelopes(page: TablePage, results: Results, suite: Verification) -> list[Any]:
    book, model = page.book, suite.model
    envelopes = [response.envelopes for response in suite.responses.values()]
    forces, charts = model.forces, []
    # Each span's ends are read from inside it, since the shear jumps at a line.
    inward = np.sign(np.diff(forces.x, append=forces.x[-1])) - np.sign(np.diff(forces.x, prepend=0))
    x, stations = results.shown(forces.x, u.LENGTH), forces.x + 1e-12 * forces.x[-1] * inward
    mean, largest = Words("Mean of {}").format(len(envelopes)), Words("Largest", "adjective")
    for field, quantity, dimension in (
        ("shear", Words("Diaphragm shear"), u.FORCE),
        ("moment", Words("Diaphragm moment"), u.MOMENT),
    ):
        peaks = np.array([np.interp(stations, each.x, getattr(each, field)) for each in envelopes])
        routes = getattr(forces, field)
        lines: list[tuple[str, Array | None, dict[str, Any] | None]] = [
            (mean, peaks.mean(axis=0), {"colour": NAVY, "width": 2.25}),
            (largest, peaks.max(axis=0), {"colour": PALE, "width": 1.25}),
            (Words("Response spectrum"), routes.modal, {"colour": RED, "dashed": True}),
            (Words("Mf and Vf"), routes.factors, {"colour": AMBER, "width": 1.25}),
            (Words("Static"), routes.static, {"colour": TEAL, "width": 1, "dashed": True}),
            (Words("Design envelope"), routes.design, None if model.is_regular else {"colour": RED, "dashed": True}),
        ]
        columns = [[None] * len(x) if values is None else results.shown(values, dimension) for _, values, _ in lines]
        page.heading(title := joined(", ", [quantity, results.title(suite)]))
        block = page.table(
            ["x", *(line[0] for line in lines)],
            zip(x, *columns, strict=True),
            name=results.range_name(f"{field}_envelope", suite),
            units=[u.LENGTH, *[dimension] * len(lines)],
            formats=["0.0", "#,##0"],
        )
        drawn = [
            Curve(label, block.column(0), block.column(i), **look)
            for i, (label, values, look) in enumerate(lines, 1)
            if look and values is not None
        ]
        axes = book.axis("x", u.LENGTH), book.axis("V" if field == "shear" else "M", dimension)
        charts.append(line_chart(title, *axes, drawn, x_limits=(0, float(x[-1])), y_limits=(0, None), key="r"))
    return charts


def envelopes_page(book: BookWriter, results: Results, suites: Sequence[Verification]) -> list[list[Any]]:
    """Returns each suite's charts of shear and moment, for the summary."""
    page = TablePage(book, Words("Envelopes"), [18.5] * 7)
    page.title()
    return [_envelopes(page, results, suite) for suite in suites]


def _thinned(series: list[Array], samples: int) -> list[Array]:
    """The record's own samples, or fewer, with each series' extremes kept and without the quiet end."""
    size = np.abs(series[1][:samples])
    extremes = [int(pick(values)) for values in series[1:] for pick in (np.argmin, np.argmax)]
    end = min(samples, int(1.2 * np.flatnonzero(size >= 0.05 * size.max())[-1]) + 2)
    end = max(end, max(extremes) + 1)
    kept = np.union1d(np.arange(0, end, math.ceil(end / MOST_HISTORY_ROWS)), extremes)
    return [values[kept] for values in series]


def _history_page(page: TablePage, results: Results, h: Histories, samples: int) -> None:
    book = page.book
    wall = int(np.abs(h.drift).max(axis=1).argmax())
    columns = (
        ("t", h.time, u.TIME),
        ("ag", h.ground_acceleration, u.ACCELERATION),
        ("ΔB", h.drift[wall], u.DEFLECTION),
        ("ΔT", h.midspan_displacement, u.DEFLECTION),
        ("V0", h.force[wall], u.FORCE),
        ("V(L/4)", h.quarter_shear * np.sign(h.quarter_shear @ h.force[wall]), u.FORCE),
        ("MD", h.midspan_moment, u.MOMENT),
    )
    series = _thinned([results.shown(values, dimension) for _, values, dimension in columns], samples)
    data = _unprinted(page, 58, [book.axis(symbol, dimension) for symbol, _, dimension in columns], series)
    time, span = book.axis(Words("Time"), u.TIME), (0, math.ceil(series[0][-1]))
    drift, force = book.axis(Words("Drift", "short"), u.DEFLECTION), book.axis("V", u.FORCE)

    def against_time(title: str, axis: str, height: float, *lines: tuple[str, int, str]) -> None:
        drawn = [Curve(label, data.column(0), data.column(i), colour, 0.75) for label, i, colour in lines]
        page.chart(line_chart(title, time, axis, drawn, x_limits=span, key="r"), height=height)

    ground = Words("Ground acceleration")
    against_time(ground, "a (g)", 135, (ground, 1, NAVY))
    against_time(
        Words("Drift", "heading"),
        drift,
        165,
        (Words("Midspan"), 3, RED),
        (Words("Bracing"), 2, NAVY),
    )
    against_time(
        Words("Diaphragm shear"),
        force,
        165,
        (Words("End wall"), 4, NAVY),
        (Words("Quarter span"), 5, RED),
    )
    loop, moment = (
        Words("Hysteresis of an end wall"),
        Words("Midspan moment"),
    )
    page.chart(
        line_chart(loop, drift, force, [Curve(loop, data.column(2), data.column(4), NAVY, 0.75)]),
        line_chart(
            moment,
            time,
            book.axis("M", u.MOMENT),
            [Curve(moment, data.column(0), data.column(6), NAVY, 0.5)],
            x_limits=span,
        ),
        height=180,
    )


def history_pages(book: BookWriter, results: Results) -> None:
    suite = results.suite
    chosen = {
        suite.severest: (Words("Severest"), Words("largest drift")),
        suite.typical: (
            Words("Typical"),
            Words("drift nearest the mean"),
        ),
    }
    for index, (sheet, why) in reversed(chosen.items()):
        response, record = suite.analyse(index, histories=True), suite.records[index]
        assert isinstance(response, Response) and response.histories  # the same analysis has already ended well
        page = TablePage(book, sheet, [18] * 7)
        page.title()
        page.heading(
            Words("{}, {} × {:.3g}: {}").format(
                results.title(suite), record.name, float(suite.scaling.factors[index]), why
            )
        )
        _history_page(page, results, response.histories, record.npts)

"""The results workbook's echo of what was analysed."""

from typing import Any

from xl_diaphragm.base import units as u
from xl_diaphragm.base.cells import is_blank
from xl_diaphragm.base.language import Words
from xl_diaphragm.books.nlth.results import Results
from xl_diaphragm.books.sheet import BookWriter, TablePage, style
from xl_diaphragm.books.sheet.page import SYMBOL, UNIT, VALUE
from xl_diaphragm.books.verdict_words import NOT_APPLICABLE
from xl_diaphragm.design.nbcc.fields import building as b
from xl_diaphragm.design.nbcc.fields import history as history_fields
from xl_diaphragm.design.nbcc.history.demands import direction_name
from xl_diaphragm.design.nbcc.history.suites import Verification, brace_model
from xl_diaphragm.design.nbcc.steps import braces, shear, site, stiffening
from xl_diaphragm.dynamics.laws import Buckling


def _model_rows(suite: Verification) -> list[tuple[str, str, Any, u.Dimension]]:
    building = suite.building
    model, design = suite.model, suite.model.response
    beam, law = brace_model(building, model, suite.law)
    law_rows = (
        [
            (Words("Brace: probable tension"), "T_u", design[braces.Tu], u.FORCE),
            (Words("Brace: probable compression"), "C_u", design[braces.Cu], u.FORCE),
            (Words("Brace: after buckling"), "C'_u", design[braces.Cu_prime], u.FORCE),
        ]
        if isinstance(law, Buckling)
        else [
            (Words("Post-yield stiffness ratio"), "α", law.alpha, u.NONE),
        ]
    )
    mass = [
        (Words("Brace: buckling length"), "KL", model.KL, u.LENGTH),
        (
            Words("Brace: probable yield stress"),
            "R_y F_y",
            design[braces.brace_RyFy],
            u.STRESS,
        ),
    ]
    section = design[stiffening.section].designation(building.units) if design[stiffening.section] else NOT_APPLICABLE
    periods = [
        (Words("First period of this model"), "T_1", response.T1, u.TIME)
        for response in list(suite.responses.values())[:1]
    ]
    return [
        (Words("Direction of the ground motion"), "", direction_name(model.direction), u.NONE),
        (Words("Span"), "L", design[site.span], u.LENGTH),
        (Words("Depth"), "B", design[site.depth], u.LENGTH),
        (Words("Height"), "h_n", building[b.hn], u.LENGTH),
        (Words("Seismic weight"), "W", design[site.W], u.FORCE),
        (
            Words("Of which in the two end walls, on their bracing"),
            "W_l",
            design[site.W_in_plane],
            u.FORCE,
        ),
        (
            Words("Importance factor, on the motions"),
            "I_E",
            design[site.I_E],
            u.NONE,
        ),
        (Words("Roof's moment of inertia"), "I_D", design[stiffening.inertia], u.INERTIA),
        (
            Words("Deck's shear stiffness at the walls"),
            "G'",
            beam.GA[0] / design[site.depth],
            u.STIFFNESS,
        ),
        (
            Words("Deck's shear stiffness at midspan"),
            "G'",
            beam.GA[len(beam.GA) // 2] / design[site.depth],
            u.STIFFNESS,
        ),
        (Words("Brace section"), "", section, u.NONE),
        (Words("Hysteresis of the bracing"), "", suite.law, u.NONE),
        (
            Words("Stiffness of both walls, for the diagonals that this law counts"),
            "K_B",
            beam.spring_K.sum(),
            u.STIFFNESS,
        ),
        (Words("Strength of one wall"), "V_y", law.Vy, u.FORCE),
        *law_rows,
        (
            Words("Drift at a ductility of 1"),
            "Δ_y",
            law.yield_drift(beam.spring_K[0]),
            u.DEFLECTION,
        ),
        (
            Words("Damping ratio in modes 1 and 3"),
            "ζ",
            building[history_fields.damping],
            u.NONE,
        ),
        (Words("Gravity load for P-delta"), "P", suite.stability.P, u.FORCE),
        (
            Words("Bracing drift taken as collapse"),
            "",
            suite.stability.collapse_drift * building[b.hn],
            u.DEFLECTION,
        ),
        (Words("First period in the design"), "T_1", design[shear.period], u.TIME),
        *periods,
        *(mass if isinstance(law, Buckling) else []),
    ]


def _table(page: TablePage, second: str, rows: list[list[Any]], fmt: str, name: str) -> int:
    headings = ["Description", second, VALUE, UNIT]
    top = page.table(headings, [[*row[:2], None, row[3]] for row in rows], text=(0, 1, 3), name=name).top
    for at, (*_, value, _) in enumerate(rows, top):
        shown = style.SCIENTIFIC if isinstance(value, float) and value >= 1e6 else fmt
        page.put(3, value, row=at, border=style.RULE, align="right", fmt=shown)
    return top


def inputs_page(book: BookWriter, results: Results) -> None:
    source = results.source
    page = TablePage(book, Words("Inputs"), [62, 19, 28, 9])
    page.title()
    again = [verdict.buckled[0] for verdict in results.verdicts if verdict.buckled]  # each suite has the same model
    for suite in (*results.worst_suites, *again):
        page.heading(Words("The model analysed"))
        rows = [
            [title, symbol, x if isinstance(x, str) else results.shown(float(x), unit), book.unit(unit)]
            for title, symbol, x, unit in _model_rows(suite)
        ]
        for at, row in enumerate(rows, _table(page, SYMBOL, rows, style.AUTO, results.range_name("model", suite))):
            page.sheet.cell(at, 2).value = style.typeset(row[1]) or None
    page.heading(Words("Cells read from {}").format(source.name))
    rows = [
        [field.title, label, source.cells[label], book.unit(field.unit)]
        for label, field in source.building.method.fields.items()
        if not is_blank(source.cells[label])
    ]
    _table(page, Words("Name"), rows, style.GENERAL, "cells_read")
    page.note(Words("Blank cells took their defaults, and blank members were selected as in the design."))

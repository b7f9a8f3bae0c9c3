"""The results workbook's echo of what was analysed."""

from typing import Any

from xl_diaphragm.base import units as u
from xl_diaphragm.base.cells import is_blank
from xl_diaphragm.base.language import Words
from xl_diaphragm.books.nlth.results import Results
from xl_diaphragm.books.sheet import BookWriter, TablePage, style
from xl_diaphragm.books.sheet.page import SYMBOL, UNIT, VALUE
from xl_diaphragm.books.verdict_words import NOT_APPLICABLE
from xl_diaphragm.design.history.suites import Verification, brace_model
from xl_diaphragm.design.nbcc.history.demands import direction_name
from xl_diaphragm.dynamics.laws import Buckling


def _model_rows(suite: Verification) -> list[tuple[str, str, Any, u.Dimension]]:
    building = suite.building
    model, design = suite.model, suite.model.response
    beam, law = brace_model(building, model, suite.law)
    braces = (
        [
            (Words("Brace: probable tension", "Diagonale : traction probable"), "T_u", design.Tu, u.FORCE),
            (Words("Brace: probable compression", "Diagonale : compression probable"), "C_u", design.Cu, u.FORCE),
            (Words("Brace: after buckling", "Diagonale : après flambement"), "C'_u", design.Cu_prime, u.FORCE),
        ]
        if isinstance(law, Buckling)
        else [
            (Words("Post-yield stiffness ratio", "Rapport de rigidité post-élastique"), "α", law.alpha, u.NONE),
        ]
    )
    mass = [
        (Words("Brace: buckling length", "Diagonale : longueur de flambement"), "KL", model.KL, u.LENGTH),
        (
            Words("Brace: probable yield stress", "Diagonale : limite élastique probable"),
            "R_y F_y",
            design.brace_RyFy,
            u.STRESS,
        ),
    ]
    section = design.section.designation(building.units) if design.section else NOT_APPLICABLE
    periods = [
        (Words("First period of this model", "Première période de ce modèle"), "T_1", response.T1, u.TIME)
        for response in list(suite.responses.values())[:1]
    ]
    return [
        (Words("Direction of the ground motion", "Direction du séisme"), "", direction_name(model.direction), u.NONE),
        (Words("Span", "Portée"), "L", design.span, u.LENGTH),
        (Words("Depth", "Profondeur"), "B", design.depth, u.LENGTH),
        (Words("Height", "Hauteur"), "h_n", building.hn, u.LENGTH),
        (Words("Seismic weight", "Poids sismique"), "W", design.W, u.FORCE),
        (
            Words(
                "Of which in the two end walls, on their bracing",
                "Dont les deux murs d'extrémité, sur leur contreventement",
            ),
            "W_l",
            design.W_in_plane,
            u.FORCE,
        ),
        (
            Words("Importance factor, on the motions", "Coefficient de risque, appliqué aux séismes"),
            "I_E",
            design.I_E,
            u.NONE,
        ),
        (Words("Roof's moment of inertia", "Moment d'inertie du toit"), "I_D", design.I_D, u.INERTIA),
        (
            Words("Deck's shear stiffness at the walls", "Rigidité du tablier aux murs"),
            "G'",
            beam.GA[0] / design.depth,
            u.STIFFNESS,
        ),
        (
            Words("Deck's shear stiffness at midspan", "Rigidité du tablier à mi-portée"),
            "G'",
            beam.GA[len(beam.GA) // 2] / design.depth,
            u.STIFFNESS,
        ),
        (Words("Brace section", "Profilé des diagonales"), "", section, u.NONE),
        (Words("Hysteresis of the bracing", "Hystérésis du contreventement"), "", suite.law, u.NONE),
        (
            Words(
                "Stiffness of both walls, for the diagonals that this law counts",
                "Rigidité des deux murs, pour les diagonales que compte cette loi",
            ),
            "K_B",
            beam.spring_K.sum(),
            u.STIFFNESS,
        ),
        (Words("Strength of one wall", "Résistance d'un mur"), "V_y", law.Vy, u.FORCE),
        *braces,
        (
            Words("Drift at a ductility of 1", "Déplacement pour une ductilité de 1"),
            "Δ_y",
            law.yield_drift(beam.spring_K[0]),
            u.DEFLECTION,
        ),
        (
            Words("Damping ratio in modes 1 and 3", "Taux d'amortissement des modes 1 et 3"),
            "ζ",
            building.damping,
            u.NONE,
        ),
        (Words("Gravity load for P-delta", "Charge de gravité pour P-delta"), "P", suite.stability.P, u.FORCE),
        (
            Words("Bracing drift taken as collapse", "Déplacement tenu pour un effondrement"),
            "",
            suite.stability.collapse_drift * building.hn,
            u.DEFLECTION,
        ),
        (Words("First period in the design", "Première période du calcul"), "T_1", design.T1, u.TIME),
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
    page = TablePage(book, Words("Inputs", "Données"), [62, 19, 28, 9])
    page.title()
    again = [verdict.buckled[0] for verdict in results.verdicts if verdict.buckled]  # each suite has the same model
    for suite in (*results.worst_suites, *again):
        page.heading(Words("The model analysed", "Modèle analysé"))
        rows = [
            [title, symbol, x if isinstance(x, str) else results.shown(float(x), unit), book.unit(unit)]
            for title, symbol, x, unit in _model_rows(suite)
        ]
        for at, row in enumerate(rows, _table(page, SYMBOL, rows, style.AUTO, results.range_name("model", suite))):
            page.sheet.cell(at, 2).value = style.typeset(row[1]) or None
    page.heading(Words("Cells read from {}", "Cellules lues dans {}").format(source.name))
    rows = [
        [field.title, label, source.cells[label], book.unit(field.unit)]
        for label, field in source.building.method.fields.items()
        if not is_blank(source.cells[label])
    ]
    _table(page, Words("Name", "Nom"), rows, style.GENERAL, "cells_read")
    page.note(
        Words(
            "Blank cells took their defaults, and blank members were selected as in the design.",
            "Cellule vide : valeur par défaut, ou pièce choisie comme dans le calcul.",
        )
    )

"""The distribution template's Walls and Membrane sheets."""

from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Alignment, Font

from xl_diaphragm.base import units as u
from xl_diaphragm.books.sheet import BookWriter, CellFormula, TableBlock, TablePage, bar_chart, style
from xl_diaphragm.books.templates.declared.formulas import FormulaWriter
from xl_diaphragm.books.templates.declared.tables import StepColumn, add_table
from xl_diaphragm.codes.classification import CODES
from xl_diaphragm.design.declare.axes import Place, case_at
from xl_diaphragm.design.declare.expressions import cell, fx
from xl_diaphragm.design.distribution.fields import LOAD
from xl_diaphragm.design.distribution.steps import checks, membrane, model
from xl_diaphragm.design.distribution.steps.classification import described_for
from xl_diaphragm.design.distribution.steps.membrane import FORCE_COLUMNS, TILES_X, TILES_Y
from xl_diaphragm.design.distribution.tables import MEMBRANE, WALL, WALLS_SHEET
from xl_diaphragm.mechanics.comparison import METHODS

FORCE, MAP_FORMAT = "#,##0.0", "[>=100]0;[>=10]0.0;0.00"
_FORMULAS = FormulaWriter("en")


def add_results(book: BookWriter) -> None:
    page = TablePage(book, WALLS_SHEET, [12, *[11] * 9, 12])
    page.title_block()
    _model(page)
    for load in LOAD.places:
        block = _comparison(page, load)
        bars = [(method.capitalize(), block.column(i)) for i, method in enumerate(METHODS, 1)]
        title = f"Wall forces, load along {load.code}, without accidental torsion"
        page.chart(bar_chart(title, "Wall", book.axis("Force", u.FORCE), block.column(0), bars), height=165)
    _check(page)
    _methods(_membrane(book))


def _model(page: TablePage) -> None:
    page.heading(model.WALLS.title)
    block = add_table(page, model.wall_model.key, WALL, [StepColumn(step) for step in model.WALL_COLUMNS])
    page.note(
        "Unless it is typed, K = E t / (c r³ + 3 r), where r is height over length and c is 4 for a "
        "cantilever or 1 for a fixed wall (Bahar Eq. 6 and 7). I = t × length³ / 12."
    )
    page.book.define("wall_names", block.column(6).reference)


def _comparison(page: TablePage, load: Place) -> TableBlock:
    page.heading(f"{membrane.forces.title}, load along {load.code}")
    block = page.array(
        [name.capitalize() for name in FORCE_COLUMNS],
        _FORMULAS.step(membrane.forces, case_at([load])),
        len(WALL.places),
        name=membrane.forces[load],
        text=[0],
        units=["", *[u.FORCE] * 9, ""],
        formats=[style.GENERAL, FORCE],
    )
    for i, method in enumerate(FORCE_COLUMNS[1:-1], 1):
        page.book.define(f"V_{method}_{load.code}", block.column(i).reference)
    return block


def _check(page: TablePage) -> None:
    page.heading(checks.EACH_WALL.title)
    columns = [
        *map(StepColumn, (checks.checked_name, checks.checked_number)),
        *(StepColumn(checks.checked_V, f"V{load.code}", (load,)) for load in LOAD.places),
        *map(StepColumn, (checks.checked_Vf, checks.checked_Vr, checks.checked_use)),
        StepColumn(checks.checked_use, "Status", status=True),
        *map(StepColumn, (checks.checked_Vm, checks.checked_shortfall, checks.checked_overload)),
    ]
    block = add_table(page, "wall_check", WALL, columns, text=[0])
    page.book.define("wall_ratios", block.column(6).reference)
    page.book.define("wall_shortfalls", block.column(9).reference)
    page.book.define("wall_overloads", block.column(10).reference)
    page.note(
        CellFormula(
            '="Vy and Vx are the forces under the load along y and along x, by the "&design_method_&'
            '" method. Vf is the larger of Vy + k Vx and Vx + k Vy, with k = "&orthogonal_&'
            '". Vm is the same from the membrane, with no accidental torsion."'
        ),
        lines=2,
    )


def _shade(page: TablePage, block: TableBlock) -> None:
    """A map with its coordinates in the first row and column."""
    for r, row in enumerate(page.sheet[block.address]):
        page.sheet.row_dimensions[block.top + r].height = 27 if r else 15
        for c, tile in enumerate(row):
            tile.alignment = Alignment(horizontal="center", vertical="center", shrink_to_fit=True)
            tile.font, tile.number_format = Font(name=style.FACE, size=style.SIZE, bold=not (r and c)), MAP_FORMAT
            if not (r and c):
                tile.fill = style.HEADER_FILL
    tiles = block.part(1, 1, TILES_Y, TILES_X)
    page.heat_map(tiles)
    opening = FormulaRule(formula=[f"NOT(ISNUMBER({tiles.part(0, 0).address}))"], fill=style.fill("BFBFBF"))
    page.sheet.conditional_formatting.add(tiles.address, opening)


def _membrane(book: BookWriter) -> TablePage:
    page = TablePage(book, MEMBRANE, [6.5, *[5.3] * TILES_X])
    page.title_block()
    for load in LOAD.places:
        page.heading(f"Unit shear in the floor, load along {load.code}")
        length, shear = (book.unit(unit)[1:] for unit in (u.LENGTH, u.UNIT_SHEAR))
        page.note(
            CellFormula(
                f'="Mean over each tile, in "&{shear}&". Top row: x ("&{length}&"). First column: y ("&'
                f'{length}&"). Openings are grey."'
            )
        )
        formula = _FORMULAS.step(membrane.shear_map, case_at([load]))
        block = page.array([], formula, TILES_Y + 1, TILES_X + 1, name=membrane.shear_map[load])
        _shade(page, block)
        book.define(membrane.shear_tiles[load], block.part(1, 1, TILES_Y, TILES_X).reference)
        page.heading(f"Classification, load along {load.code}")
        for i, code in enumerate(CODES, 1):
            for part, (left, span) in enumerate(((1, 3), (4, 2), (6, TILES_X - 4)), 1):
                reason = cell(fx.DIAPH_CLASSIFY(*described_for(code)), i, part, u.NONE)
                formula = "=" + _FORMULAS.text(reason.resolved(case_at([load])))
                page.put(
                    left,
                    CellFormula(formula),
                    span=span,
                    border=style.RULE,
                    font=style.BOLD if part == 2 else style.BODY,
                    lines=2,
                )
            page.row += 1
        if load is not LOAD.places[-1]:
            page.page_break()
    return page


def _methods(page: TablePage) -> None:
    page.heading("Methods on the Walls sheet")
    for name, text in (
        ("Tributary", "F times the share of the net area nearest to the wall's line (Bahar Eq. 8)."),
        ("Flexible", "Simple spans between the lines; the cross walls take an overhang's moment (Manual Fig. 7-48)."),
        ("Stiffness", "F K / ΣK, with no torsion (Bahar Eq. 4)."),
        ("Inertia", "F I / ΣI + F e I d / ΣI d² (Bahar Eq. 2, corrected). Blank unless every wall has a thickness."),
        ("Rigid", "F K / ΣK + M_T K d / ΣK d² (Manual Fig. 7-50)."),
        ("Beam", "A continuous beam in bending and shear on elastic supports. Openings remove load, not stiffness."),
        ("Membrane", "Plane-stress finite elements, with the openings."),
        ("Accidental", "A_x M_A K d / ΣK d², from the rigid floor. It adds to inertia, rigid, beam and membrane."),
        ("Envelope", "The largest of the seven. A force is positive along +x or +y; the envelope has no sign."),
    ):
        page.put(1, name, span=3, font=style.BOLD, border=style.RULE)
        page.put(4, text, span=len(page.widths) - 3, border=style.RULE, typeset=True)
        page.row += 1
    page.note(
        "Bahar is Bahar, Benanane and Belarbi. Manual is the diaphragm section of a US design manual based on FEMA 302."
    )

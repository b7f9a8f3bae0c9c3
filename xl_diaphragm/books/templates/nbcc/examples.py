"""The sheet of Tremblay and Rogers' four buildings: their inputs, and their Table 1 calculated live."""

from openpyxl.worksheet.formula import ArrayFormula

from xl_diaphragm.base.language import Words
from xl_diaphragm.books.sheet import BookWriter, TablePage, style
from xl_diaphragm.books.sheet.page import UNIT
from xl_diaphragm.design.nbcc.examples import EXAMPLES
from xl_diaphragm.design.nbcc.method import NBCC

_RESULTS = ("W", "T1", "V", "Vu_wall", "ratio", "delta_T", "theta")


def add(book: BookWriter) -> None:
    page = TablePage(book, Words("Examples"), [18, *[16] * len(EXAMPLES), 7, 38], printed=False)
    page.guarded = False  # it feeds no other sheet, and may be deleted
    page.title()
    page.heading(Words("The four buildings of Tremblay and Rogers"))
    page.note(
        Words(
            "To try one, type its values into the cells of the same name. This sheet feeds no other. The paper "
            "designs the N-S direction only. K_B_factor and chord_A_NS are set to give its K_B and I_D; the bay "
            "width, the joist spacing and the other chord values are assumed."
        )
    )
    rows = [
        [
            label,
            *(
                field.kind.spelt(cells[label], book.language) if cells[label] is not None else None
                for cells in EXAMPLES.values()
            ),
            field.unit.si.label,
            field.title,
        ]
        for label, field in NBCC.fields.items()
        if label in EXAMPLES["Vancouver T/C"]
    ]
    numbers = range(1, len(EXAMPLES) + 1)
    headings = [
        Words("Cell name"),
        *map(str, numbers),
        UNIT,
        "Description",
    ]
    inputs = page.table(headings, rows, formats=[style.GENERAL], text=range(len(headings)))
    book.define("examples", inputs.part(0, 0, inputs.rows, len(EXAMPLES) + 1).reference)
    page.heading(Words("Their N-S results, from BUILDING_DESIGN"))
    blanks, steps = [None] * len(EXAMPLES), NBCC.reported
    results = [[label, *blanks, steps[label].unit.si.label, steps[label].title] for label in _RESULTS]
    results.append(["max_utilisation", *blanks, "", Words("Largest utilisation")])
    table = page.table([Words("Row"), *headings[1:]], results, text=range(len(headings)))
    for n in numbers:
        cells = table.column(n)
        look_up = f'=VLOOKUP({table.column(0).address},BUILDING_DESIGN(examples,"NS",{n}),2,FALSE)'
        page.sheet.cell(cells.top, cells.left).value = ArrayFormula(cells.address, look_up)

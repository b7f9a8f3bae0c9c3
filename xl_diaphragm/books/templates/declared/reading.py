"""The sheet on which Python reads each input once, and on which the warnings are gathered.

It defines `building`, the description as typed; `inputs_read`; `bad_inputs`, the labels of those that cannot be used;
`xld_conflict`, the first rule that they break; `warnings`, `needs`, `basis`, `advice` and
`not_checked`; `xld_unmet`, what makes the verdict INCOMPLETE; and `xld_notes`, the lines below the verdict.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from xl_diaphragm.base.language import Words
from xl_diaphragm.books.sheet import BookWriter, CellFormula, TablePage, quoted, style
from xl_diaphragm.books.templates.declared.formulas import FormulaWriter, as_read
from xl_diaphragm.books.templates.declared.guard import add_guard
from xl_diaphragm.books.version import FORMAT_VERSION
from xl_diaphragm.design.declare.axes import Key
from xl_diaphragm.design.declare.method import Condition, DesignMethod, Leftover

_MUST_BE = Words("{}: it must be {}.")
_LABEL, _TYPED, _READ, _WARNING = range(4)


def _field_rows(method: DesignMethod, book: BookWriter) -> Iterator[list[object]]:
    language = book.language
    for label, field in method.fields.items():
        # A field that holds a table as text may also have a sheet to paste that table on.
        typed = f"{label}_pasted&{label}" if book.has_name(f"{label}_pasted") else label
        units, read, own = '""' if label == "units" else "units_", typed, as_read(label)
        if label in method.likes.formulas:
            like = FormulaWriter(language, method.room).text(method.likes.formulas[Key(label)])
            read, own = f'IF(TRIM({label})="",{like},{label})', f'IF(TRIM({label})="","",{own})'
        unusual = f'=IFERROR(XLD_UNUSUAL("{label}",{own},units_,"{method.template}","{language}"),"")'
        yield [
            label,
            CellFormula(f'=IF({typed}="","",{typed})'),
            CellFormula(f'=XLD_INPUT("{label}",{read},{units},"{method.template}",{FORMAT_VERSION})'),
            CellFormula(unusual) if field.has_usual_range else None,
        ]


def _left_behind(method: DesignMethod, leftover: Leftover, formulas: FormulaWriter) -> str:
    def same(label: str, within: float) -> str:
        value, cell = method.example[label], as_read(label)
        if isinstance(value, str):
            return f"{cell}={quoted(value)}"
        return f"IF(ISTEXT({cell}),FALSE,ABS({cell}/{value}-1)<{within:G})"

    # A site nearby may share some values.
    changed = f"NOT(AND({','.join(same(label, 0.05) for label in leftover.changed)}))"
    kept = [same(label, 1e-9) for label in leftover.kept]
    names = "&".join(f'IF({test},", {label}","")' for test, label in zip(kept, leftover.kept, strict=True))
    text = formulas.words(Words("Still the example's values:"))
    applies = f"AND(xld_example,{changed},{'AND' if leftover.together else 'OR'}({','.join(kept)}))"
    return f'=IFERROR(IF({applies},{text}&MID({names},2,200),""),"")'


def _gather(page: TablePage, name: str, terms: Sequence[str], each: int = 60) -> list[str]:
    """Defines `name` as all the terms joined, `each` to a cell, since a formula may have 8,192 characters.

    It returns the addresses of those cells.
    """
    rows = [["&".join(terms[at : at + each])] for at in range(0, len(terms), each)]
    parts = page.table([], [[CellFormula(f"={text}")] for (text,) in rows])
    cells = [parts.part(row, 0).address for row in range(parts.rows)]
    page.table([], [[CellFormula("=" + "&".join(cells))]], name=name)
    for row in range(parts.top, page.row):
        page.sheet.row_dimensions[row].hidden = True
    return cells


def _add_needs(page: TablePage, method: DesignMethod, formulas: FormulaWriter) -> None:
    def line(each: Condition) -> str:
        return f'IF({formulas.text(each.formula)},{formulas.words(each.text)}&"."&CHAR(10),"")'

    cells = _gather(page, "xld_unmet", list(map(line, method.needs)) or ['""'], 1)
    labels = [
        f'IF({"&".join(wanting)}="","","; {label}")'
        for label in method.fields
        if (wanting := [cell for cell, need in zip(cells, method.needs, strict=False) if label in need.needs])
    ]
    _gather(page, "xld_needs", labels or ['""'])
    _gather(page, "needs", ["MID(xld_needs,3,2000)"])
    _gather(page, "basis", [f'IFERROR({formulas.of(method.basis, {})},"")'])
    cures = [f'IFERROR({line(each)},"")' for each in method.advice]
    _gather(page, "advice", [*cures, 'IFERROR(xld_unmet,"")'], 1)
    _gather(page, "xld_notes", ["advice&warnings"])


def add_reading(book: BookWriter, method: DesignMethod, building: bool = True) -> None:
    """`building` is false for inputs that describe no building, which then do not take that name."""
    page, formulas = (
        TablePage(book, Words("Reading"), [24, 20, 20, 90], printed=False),
        FormulaWriter(book.language, method.room),
    )
    page.title(Words("The inputs as they were read"))
    page.note(Words("Type nothing here. Each formula of the calculation uses the value as read, whose name ends in _."))
    rows = list(_field_rows(method, book))
    for rule in method.rules:
        arguments = f'{formulas.text(rule.formula)},"{rule.label}",{as_read(rule.label)},{formulas.words(rule.text)}'
        rows.append(
            [
                rule.label,
                Words("suits the others"),
                CellFormula(f"=XLD_REQUIRE({arguments})"),
                None,
            ]
        )
    inputs = len(rows)
    cautions = (f'=IFERROR(IF({formulas.text(c.formula)},{formulas.words(c.text)},""),"")' for c in method.cautions)
    left = (_left_behind(method, leftover, formulas) for leftover in method.leftovers)
    rows += [[None, None, None, CellFormula(text)] for text in (*cautions, *left)]
    headings = [
        Words("Cell name"),
        Words("As typed"),
        Words("As read"),
        Words("Warning"),
    ]
    table = page.table(headings, rows, formats=[style.GENERAL], text=range(4))
    if building:
        book.define("building", table.part(0, _LABEL, len(method.fields), 2).reference)
    book.define("inputs_read", table.part(0, _READ, inputs).reference)
    for row, label in enumerate(method.fields):
        book.define(as_read(label), table.part(row, _READ).reference)
    # A rule that fails only because its field is in error adds nothing.
    errors = [f"ISERROR({table.part(row, _READ).address})" for row in range(inputs)]
    unread = f"ISERROR(SUM({table.part(0, _READ, len(method.fields)).address}))"
    bad = []
    for row, label in enumerate(method.fields):
        named = f'IF({errors[row]},"{label}; ","")'
        blank = f'IFERROR({table.part(row, _TYPED).address}="",FALSE)'
        # A blank that repeats another field is not to blame for that field's error.
        bad.append(f'IF({blank},"",{named})' if label in method.likes.formulas else named)
    broken = defaultdict(list)
    for rule, error in zip(method.rules, errors[len(method.fields) :], strict=True):
        broken[rule.label].append(error)
    _gather(page, "broken_rules", [f'IF(OR({",".join(tests)}),"{label}; ","")' for label, tests in broken.items()], 30)
    _gather(page, "bad_inputs", [*bad, f'IF({unread},"",broken_rules)'])
    reasons = [
        f'IF({error},{formulas.words(_MUST_BE.format(rule.label, rule.text))}&CHAR(10),"")'
        for rule, error in zip(method.rules, errors[len(method.fields) :], strict=True)
    ]
    _gather(page, "xld_conflicts", reasons, 20)
    first = "MID(xld_conflicts,1,FIND(CHAR(10),xld_conflicts)-1)"
    _gather(page, "xld_conflict", [f'IF(OR({unread},xld_conflicts=""),"",{first})'])
    texts = [table.part(at, _WARNING).address for at, row in enumerate(rows) if row[_WARNING]]
    _gather(page, "warning_list", [f'IF({text}="","",{text}&"."&CHAR(10))' for text in texts])
    _gather(page, "warnings", ["warning_list"])
    _add_needs(page, method, formulas)
    omitted = (f'IFERROR(IF({formulas.text(c.formula)},"; "&{formulas.words(c.text)},""),"")' for c in method.omissions)
    _gather(page, "omission_list", list(omitted), 1)
    for name, value in (("not_checked", CellFormula("=MID(omission_list,3,2000)")), ("xld_example", True)):
        page.table([], [[name, value]])
        book.define(name, page.reference(page.row - 1, 2))
        page.sheet.row_dimensions[page.row - 1].hidden = True
    book.last_touches.append(lambda: add_guard(book, table.part(0, _TYPED, len(method.fields))))

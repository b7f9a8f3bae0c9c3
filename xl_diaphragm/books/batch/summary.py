"""The summary workbook: problems first, then the buildings ranked by verdict and utilisation."""

from openpyxl.styles import Font

from xl_diaphragm.base.language import Words
from xl_diaphragm.books.batch.result import BatchResult, Outcome
from xl_diaphragm.books.sheet import BookWriter, TablePage, style
from xl_diaphragm.books.sheet.page import GOVERNING, SUMMARY, UTILISATION
from xl_diaphragm.books.verdict_words import NOT_APPLICABLE
from xl_diaphragm.design.declare.verdicts import OK

_LINK = Font(name=style.FACE, size=style.SIZE, color="0563C1", underline="single")
_ROW, _BUILDING = Words("Row"), Words("Building")
_WIDTHS = (7, 19, 13, 14, 22, 16, 18, 7, 16, 7)


def _problems(page: TablePage, outcomes: list[Outcome]) -> None:
    page.heading(Words("Problems"))
    header = [_ROW, _BUILDING, Words("Column", "of a table"), Words("Reason")]
    lines = [(o.row, o.name, o.problem.column, page.book.say(o.problem.reason)[:1500]) for o in outcomes if o.problem]
    for line in (header, *lines):
        look = {"font": style.BOLD, "fill": style.HEADER_FILL} if line is header else {"border": style.RULE}
        for column, span, value in zip((1, 2, 3, 5), (1, 1, 2, len(_WIDTHS) - 4), line, strict=True):
            page.put(column, value, span=span, **look)
        page.row += 1


def _ranking(page: TablePage, ranked: list[Outcome]) -> None:
    page.heading(Words("Ranked by verdict and utilisation"))
    headings = (
        Words("Rank"),
        _BUILDING,
        UTILISATION,
        Words("Verdict"),
        GOVERNING,
        Words("Needs"),
        Words("Basis"),
        _ROW,
        Words("Workbook"),
        Words("Link"),
    )
    unranked = sum(outcome.utilisation is None for outcome in ranked)
    files = [outcome.workbook.name if outcome.workbook else "" for outcome in ranked]
    link = Words("Open")
    rows = [
        [
            at if at > 0 else None,
            o.name,
            o.utilisation,
            o.status,
            o.governing_check,
            o.needs or None,
            o.basis or None,
            o.row,
            file,
            link,
        ]
        for at, (o, file) in enumerate(zip(ranked, files, strict=True), 1 - unranked)
    ]
    formats = ("0", "@", "0.000", "@", "@", "@", "@", "0", "@")
    block = page.table(headings, rows, formats=formats, text=(0, 1, *range(3, len(headings))))
    page.colour_status(block.column(3).address)
    page.sheet.auto_filter.ref = block.part(-1, 0, block.rows + 1, block.columns).address
    for row, file in enumerate(files, block.top):
        cell = page.sheet.cell(row, len(headings))
        cell.hyperlink, cell.font = file.replace(" ", "%20"), _LINK


def _texts(page: TablePage, heading: str, texts: list[tuple[Outcome, str]]) -> None:
    page.heading(heading)
    for outcome, text in texts:
        page.put(1, outcome.row, border=style.RULE)
        page.put(2, outcome.name, border=style.RULE)
        page.put(3, text[:1500], span=len(_WIDTHS) - 2, border=style.RULE)
        page.row += 1


def _not_checked(page: TablePage, outcomes: list[Outcome]) -> None:
    """What every building leaves out is said once."""
    lists = [(outcome, outcome.not_checked.split("; ")) for outcome in outcomes if outcome.not_checked]
    if not lists:
        return
    common = [item for item in lists[0][1] if all(item in items for _, items in lists)]
    own = ((outcome, "; ".join(item for item in items if item not in common)) for outcome, items in lists)
    _texts(page, Words("Not checked"), [pair for pair in own if pair[1]])
    page.note(Words("In every building: {}.").format("; ".join(common)), font=style.BODY)


def summary_bytes(batch: BatchResult, table: str, template: str) -> bytes:
    book = BookWriter("", language=batch.language)
    page = TablePage(book, SUMMARY, _WIDTHS, landscape=True)
    page.title(Words("Summary of the buildings"))
    page.note(Words("Table: {}. Template: {}.").format(table, template))
    line = Words("Rows: {}. Calculated: {}. {} With a problem: {}.").format(
        len(batch.outcomes), len(batch.ranked), batch.counts, len(batch.problems)
    )
    is_clear = all(each.status in (OK, NOT_APPLICABLE) for each in batch.outcomes)
    page.note(line, font=style.BOLD if is_clear else style.WARNING)
    if batch.warned:
        page.note(
            Words("With warnings, listed below: {}.").format(len(batch.warned)),
            font=style.WARNING,
        )
    if batch.problems:
        _problems(page, batch.outcomes)
    if batch.ranked:
        _ranking(page, batch.ranked)
    if advised := [(each, each.advice) for each in batch.ranked if each.advice]:
        _texts(page, Words("What to do"), advised)
    if batch.warned:
        _texts(page, Words("Warnings"), [(each, each.warnings) for each in batch.warned])
    _not_checked(page, batch.outcomes)
    if batch.notes:
        page.heading(Words("Notes"))
        for note in batch.notes:
            page.note(book.say(note)[:3000], font=style.BODY)
    return book.to_bytes()

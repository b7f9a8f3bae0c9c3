"""The results workbook's table of each member's mean demand against its resistance."""

from typing import Any

from xl_diaphragm.base.language import Words, about
from xl_diaphragm.books.nlth.results import Results
from xl_diaphragm.books.sheet import TablePage, style
from xl_diaphragm.books.sheet.page import UNIT
from xl_diaphragm.design.declare.verdicts import FAILS, INCOMPLETE, OK
from xl_diaphragm.design.nbcc.fields.building import checked_elsewhere
from xl_diaphragm.design.nbcc.history.demands import FAILURES, direction_name
from xl_diaphragm.design.nbcc.steps import site

_DEMAND, _VERDICT = 4, 7
_FILLS: dict[str, Any] = {OK: style.GOOD_FILL, INCOMPLETE: style.DOUBT_FILL, FAILS: style.BAD_FILL}


def verdict_table(page: TablePage, results: Results) -> None:
    page.heading(Words("Mean demand against resistance"))
    page.put(1, results.verdict, span=len(page.widths), font=style.BOLD, fill=_FILLS[results.word])
    page.book.define("verdict", page.reference(page.row, 1))
    page.row += 1
    for advice in results.advice:
        page.note(advice, font=style.BOLD)
    if taken := results.source.building[checked_elsewhere]:
        page.note(about(Words("Checked elsewhere"), taken))
    judged = [(verdict, each) for verdict in results.verdicts for each in verdict.judgements]
    rows = [
        [
            each.title if not verdict.suites[0].model.is_regular else each.member.title,
            direction_name(verdict.direction),
            page.book.unit(each.member.unit) if each.member.demand is not None else "",
            *(None if x is None else results.shown(x, each.member.unit) for x in (each.demand, each.resistance)),
            None if verdict.failure else each.utilisation,
            None,
        ]
        for verdict, each in judged
    ]
    headings = [
        Words("Member"),
        "Direction",
        UNIT,
        Words("Mean demand"),
        Words("Resistance or limit"),
        Words("Utilisation", "short"),
        "Verdict",
    ]
    block = page.table(headings, rows, formats=[*[style.AUTO] * 5, "0.000"], text=(0, 1, 2), name="member_checks")
    for row, (verdict, each) in enumerate(judged, block.top):
        word = OK if each.utilisation <= 1 else FAILS
        page.put(_VERDICT, word, row=row, font=style.BOLD, fill=_FILLS[word], border=style.RULE, align="right")
        if verdict.failure:
            page.put(_DEMAND, FAILURES[verdict.failure], row=row, font=style.WARNING, border=style.RULE, align="right")
    if results.buckled:
        page.note(
            Words(
                "Tension-only braces still carry some compression, which adds to the force at a wall. The records were "
                "therefore run with slack braces and again with buckling ones, and each member takes the worse. The "
                "sheet Peaks lists both runs. The other tables and the charts are for slack braces."
            ),
            font=style.BOLD,
        )
    if (I_E := results.suite.model.response[site.I_E]) != 1:
        page.note(
            Words(
                "The motions, and the design spectrum that they are compared with, are multiplied by IE = {:g}. The "
                "drift in this table is divided by IE, as the code's is. The other tables give it as analysed."
            ).format(I_E),
            font=style.BOLD,
        )
    page.note(
        Words(
            "Each demand is the mean of the records' peaks, in the suite where that is largest. Resistances are the "
            "design's factored ones. The utilisation of a W shape includes its bending, and a selected column is "
            "listed only if it fails. The roof is elastic, no brace or connection fractures, and there is no "
            "accidental torsion: this verdict adds to the code's checks and does not replace them."
        )
    )

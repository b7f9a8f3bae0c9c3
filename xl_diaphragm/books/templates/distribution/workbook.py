"""Distribution to walls: the calculation sheet. The other sheets are in `plan` and `results`."""

from xl_diaphragm.books.sheet import LIVE, BookWriter, CalculationPage, CellFormula
from xl_diaphragm.books.templates.declared.reading import add_reading
from xl_diaphragm.books.templates.declared.rows import DeclaredPage
from xl_diaphragm.books.templates.distribution import plan, results
from xl_diaphragm.design.declare.expressions import worst
from xl_diaphragm.design.distribution.fields import LOAD
from xl_diaphragm.design.distribution.method import DISTRIBUTION
from xl_diaphragm.design.distribution.steps.checks import governing_wall, wall_utilisation
from xl_diaphragm.design.distribution.steps.classification import CLASSIFICATION, span_ratio


def build(language: str = "en") -> BookWriter:
    book = BookWriter("Distribution of lateral force to walls", language=language, units=LIVE, gated=True)
    declared = DeclaredPage(book, DISTRIBUTION, "Calculation", LOAD, 14)
    page = declared.page
    page.title_block(project="Example: concrete roof with two openings")
    page.repeat_cases()
    _summary(page)
    for section in DISTRIBUTION.sections:
        if not section.sheet:
            declared.sections([section])
        if section is CLASSIFICATION:
            page.flag(
                declared.formulas.text((worst(span_ratio, LOAD) > 1).resolved({})),
                "The longest span is beyond Table 7-24. Add a line of walls, or justify it by a calculation of your "
                "own that includes the walls out of plane.",
            )
    plan.add_plan(book)
    results.add_results(book)
    add_reading(book, DISTRIBUTION, building=False)
    return book


def _summary(page: CalculationPage) -> None:
    checks: list[tuple[str, str]] = []
    for label, check in DISTRIBUTION.reported.items():
        if check is wall_utilisation:
            checks.append((CellFormula(f'="{label}"&IFERROR(", "&{governing_wall.key},"")'), f"={check.key}"))
        else:
            checks += [(f"{label}, load along {load.code}", f"={check[load]}") for load in LOAD.places]
    page.summary(checks, warnings=True)

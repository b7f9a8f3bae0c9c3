"""What a batch gives back."""

from dataclasses import dataclass
from pathlib import Path

from xl_diaphragm.base.language import Words
from xl_diaphragm.books.batch.table import Problem
from xl_diaphragm.books.verdict_words import ERROR, NOT_APPLICABLE, VERDICTS
from xl_diaphragm.design.declare.verdicts import FAILS, INCOMPLETE, OK, WORST_FIRST


@dataclass(frozen=True)
class Outcome:
    """One row of the table."""

    row: int
    name: str
    workbook: Path | None = None
    pdf: Path | None = None
    utilisation: float | None = None
    governing_check: str = ""
    problem: Problem | None = None
    reused: bool = False
    """An earlier run made the very same workbook."""
    warnings: str = ""
    """What the workbook says in its cell named warnings."""
    not_checked: str = ""
    """What another designer supplies, with semicolons between."""
    verdict: str = ""
    """OK, FAILS or INCOMPLETE, or empty if the workbook gives none."""
    needs: str = ""
    """The labels of the inputs that would complete it, with semicolons between."""
    basis: str = ""
    """What its verdict rests on."""
    advice: str = ""
    """What is missing, and what would cure a failure."""

    @property
    def status(self) -> str:
        """The verdict; ERROR if the row has a problem, or n/a if the template gives none."""
        return ERROR if self.problem else VERDICTS.get(self.verdict, NOT_APPLICABLE)


@dataclass(frozen=True)
class BatchResult:
    outcomes: list[Outcome]
    """In the table's order."""
    summary: Path
    notes: list[str]
    """What the user should know, although no row is at fault."""
    language: str = "en"
    """The template's."""

    @property
    def ranked(self) -> list[Outcome]:
        """The rows that have a workbook: those with no utilisation, then FAILS, INCOMPLETE and OK, each from the
        highest utilisation."""
        made, order = [outcome for outcome in self.outcomes if outcome.workbook], ["", *WORST_FIRST]
        return sorted(made, key=lambda o: (o.utilisation is not None, order.index(o.verdict), -(o.utilisation or 0)))

    @property
    def problems(self) -> list[Problem]:
        return [outcome.problem for outcome in self.outcomes if outcome.problem]

    @property
    def counts(self) -> Words:
        """How many rows have each verdict."""
        found = [outcome.status for outcome in self.outcomes]
        line = Words("OK: {}. INCOMPLETE: {}. FAILS: {}.")
        return line.format(*map(found.count, (OK, INCOMPLETE, FAILS)))

    @property
    def warned(self) -> list[Outcome]:
        return [outcome for outcome in self.outcomes if outcome.warnings]

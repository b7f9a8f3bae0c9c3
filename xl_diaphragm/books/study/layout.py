"""What the study's sheets share."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from xl_diaphragm.base.language import Words, about, notation
from xl_diaphragm.base.units import Dimension
from xl_diaphragm.books.sheet import BookWriter, TablePage
from xl_diaphragm.books.sheet.charts import PALETTE
from xl_diaphragm.dynamics.study.results import StudyResults

FACTORS = ("Mf", "Vf")
FACTOR = "0.000"


def cells(values: Any) -> list[Any]:
    """Numbers for a row. What has not converged stays empty."""
    return [None if math.isnan(x) else x for x in map(float, values)]


def colour(index: int) -> str:
    return PALETTE[index % len(PALETTE)]


@dataclass(frozen=True)
class StudyLayout:
    book: BookWriter
    results: StudyResults

    def factor(self, unit: Dimension) -> float:
        """Divide by it to display a value."""
        return unit.unit(self.book.units).factor

    @property
    def mu_labels(self) -> list[str]:
        return [notation(f"μ = {mu:g}") for mu in self.results.mus]

    @property
    def alpha_labels(self) -> list[str]:
        return [notation(f"α = {alpha:g}") for alpha in self.results.study.alphas]

    @property
    def ductility(self) -> str:
        return Words("Ductility μ")

    def meaning(self, factor: str) -> str:
        if factor == "Mf":
            return Words("Mf, moment at midspan")
        return Words("Vf, shear at quarter span")

    def page(self, name: str, widths: Sequence[float], landscape: bool = False) -> TablePage:
        page = TablePage(self.book, name, widths, landscape=landscape)
        page.title(about(self.book.title, self.book.say(name).lower()))
        return page

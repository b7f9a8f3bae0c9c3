"""A workbook's verdict in words. It stands apart from the toolkit, since a batch's workers do without openpyxl."""

from xl_diaphragm.base.language import Words, joined
from xl_diaphragm.calc.calculation import Calculation
from xl_diaphragm.design.declare.verdicts import WORST_FIRST

ERROR = Words("ERROR")
NOT_APPLICABLE = Words("n/a")
VERDICTS = {spelt: word for word in (ERROR, *WORST_FIRST) for spelt in (str(word), word.french)}
"""By either spelling."""


def stated(verdict: str, basis: str, largest: float, governing: str, needs: str) -> Words:
    """Such as "INCOMPLETE (by the code alone), at 0.950 in Drift, N-S; it needs q_wind"."""
    text = Words("{} ({}), at {:.3f} in {}").format(verdict, basis, largest, governing)
    return joined("", [text, Words("; it needs {}").format(needs) if needs else ""])


def verdict_of(calculation: Calculation) -> str:
    """Of one of today's templates. It is empty for any other workbook, and where there is no verdict."""
    if not {"verdict", "xld_unmet"} <= calculation.names.keys():
        return ""
    word, basis, largest, governing, needs = map(
        calculation.value, ("verdict", "basis", "max_utilisation", "governing_check", "needs")
    )
    if word not in VERDICTS or VERDICTS[word] is ERROR:
        return ""
    return stated(VERDICTS[word], basis, largest, governing, needs)

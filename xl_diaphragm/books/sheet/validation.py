"""An input cell's data validation, from the same Kind that checks it in the function."""

from collections.abc import Sequence

from openpyxl.worksheet.datavalidation import DataValidation

from xl_diaphragm.base.language import Words, translate
from xl_diaphragm.base.scalars import Choice, Flag, Kind, Number, Whole


def options_of(kind: Kind | None) -> Sequence[object]:
    return kind.options if isinstance(kind, Choice) else ("TRUE", "FALSE") if isinstance(kind, Flag) else ()


def list_rule(source: str, language: str, strict: bool) -> DataValidation:
    message = translate(Words("Choose a value from the list."), language)
    return DataValidation(type="list", formula1=source, allow_blank=True, showErrorMessage=strict, error=message)


def number_rule(kind: Number, cell: str, language: str) -> DataValidation:
    """`cell` is the top left cell that the rule will cover."""
    bounds = [(">", kind.above), (">=", kind.at_least), ("<=", kind.at_most), ("<", kind.below)]
    limits = [f"{sign}{bound:g}" for sign, bound in bounds if bound is not None]
    tests = [f"ISNUMBER({cell})", *(cell + limit for limit in limits)]
    wanted = Words("Enter a number")
    if isinstance(kind, Whole):
        wanted = Words("Enter a whole number")
        tests.append(f"{cell}=INT({cell})")
    message = f"{translate(wanted, language)} {', '.join(limits)}"
    formula = f"AND({','.join(tests)})"
    return DataValidation(
        type="custom", formula1=formula, allow_blank=True, showErrorMessage=True, error=message.strip() + "."
    )

"""The Repair workbook button. It runs in LibreOffice's own Python, as a part of the bridge."""

from collections.abc import Callable
from typing import Any

from xl_diaphragm.base.language import Words, joined, translate
from xl_diaphragm.hosts.wording import REPAIR_LABEL

_LOCKED = Words("Sheet {} is protected. Unprotect it, and repair again.")
_REPAIRED = Words("Formulas that were linked to Excel's add-in and now calculate here: {}.")


def repair(document: Any, ask: "Callable[..., Any]", language: str) -> str:
    """Take Excel's link to the add-in, `[1]!`, off each call. An array is entered once, from its first cell."""
    found, locked = [], []
    for sheet in document.Sheets:
        search = sheet.createSearchDescriptor()
        search.SearchString, search.SearchType = "]!", 0
        cells = sheet.findAll(search)
        if cells and sheet.isProtected():
            locked.append(_LOCKED.format(sheet.Name))
        elif cells:
            found += [_entry(cell) for cell in cells.getCells() if cell.getType().value == "FORMULA"]
    for names in (document.NamedRanges, *(sheet.NamedRanges for sheet in document.Sheets)):
        found += [(object(), named.Content, named.setContent) for named in names]
    entries = list({place: (formula, enter) for place, formula, enter in found}.values())
    bare = ask("bare_calls", [formula for formula, _ in entries], document.ExternalDocLinks.ElementNames)
    changes = [(enter, new) for (old, enter), new in zip(entries, bare) if new != old]  # noqa: B905  # LibreOffice may have Python 3.8
    automatic = document.isAutomaticCalculationEnabled()
    document.enableAutomaticCalculation(False)
    document.UndoManager.enterUndoContext(translate(REPAIR_LABEL, language))
    try:
        for enter, formula in changes:
            enter(formula)
    finally:
        document.UndoManager.leaveUndoContext()
        document.enableAutomaticCalculation(automatic)
    document.calculateAll()
    return joined("\n", [_REPAIRED.format(len(changes)), *locked])


def _entry(cell: Any) -> "tuple[Any, str, Callable[[str], None]]":
    """Where a cell's formula stands, its text, and how to enter another."""
    if not cell.getArrayFormula():
        return cell.AbsoluteName, cell.getFormula(), cell.setFormula
    whole = cell.Spreadsheet.createCursorByRange(cell)
    whole.collapseToCurrentArray()
    return whole.AbsoluteName, cell.getFormula()[1:-1], whole.setArrayFormula

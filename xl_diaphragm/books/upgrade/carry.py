"""The upgrade from end to end, and the sheet on which the new workbook reports it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from xl_diaphragm.base.cells import Cell
from xl_diaphragm.base.errors import WrongKind, show
from xl_diaphragm.base.files import check_target, is_among, write_bytes
from xl_diaphragm.base.language import Words, joined, translate
from xl_diaphragm.books.sheet import BookWriter, TablePage, style
from xl_diaphragm.books.sheet.page import VALUE
from xl_diaphragm.books.templates.library import TEMPLATES, template_bytes, template_writer
from xl_diaphragm.books.upgrade.additions import LeftBehind, additions
from xl_diaphragm.books.upgrade.defaults import KeptDefault, kept_defaults, verdict_without
from xl_diaphragm.books.upgrade.examples import Cleared, ExampleValues
from xl_diaphragm.books.upgrade.inputs import OldInputs
from xl_diaphragm.books.upgrade.origin import Origin, origin_of, stored_under
from xl_diaphragm.books.verdict_words import verdict_of
from xl_diaphragm.calc.calculation import calculate
from xl_diaphragm.calc.xlsx.book import Book
from xl_diaphragm.design.declare.method import DesignMethod

SHEET = Words("Upgrade")
_ALL_CARRIED = Words("Nothing of yours was left behind.")
_TOGETHER = Words("With today's defaults in their place, the verdict is {}.")


@dataclass(frozen=True, kw_only=True)
class Upgrade:
    path: Path
    template: str
    left_behind: Sequence[LeftBehind]
    new_inputs: Sequence[str]
    """The labels that the old workbook did not have, which are blank."""
    cleared: Sequence[Cleared]
    """The old template's own values that would have overridden the code's, or the user's."""
    from_example: Sequence[str]
    """The labels of those that were carried, but still hold the value of the old template's example."""
    kept_defaults: Sequence[KeptDefault]
    """The old template's defaults that are not today's."""
    with_new_defaults: str
    """The verdict in words once all of those are cleared. It is empty if there are none to clear."""
    verdict: str
    """The new workbook's, in words. It is empty if there is none."""
    utilisation_before: Cell
    """As the old workbook stores it."""
    utilisation: Cell
    bad_inputs: str
    """The labels of those that the new template cannot use."""

    def summary(self, language: str = "en") -> list[str]:
        lines = [Words("Wrote {}").format(str(self.path))]
        if self.bad_inputs:
            bad = Words("There is no verdict until these are corrected: {}.")
            lines.append(bad.format(self.bad_inputs))
        elif not self.verdict:
            lines.append(Words("The verdict is an error: use Explain error."))
        else:
            known = isinstance(self.utilisation_before, float)
            before = Words(" The largest utilisation was {:.3f}.")
            now = Words("The verdict is {}.{}")
            lines.append(now.format(self.verdict, before.format(self.utilisation_before) if known else ""))
        if self.cleared:
            cleared = Words("The old template's own values were cleared from: {}.")
            lines.append(cleared.format(", ".join(each.label for each in self.cleared)))
        if self.kept_defaults:
            pairs = ", ".join(f"{each.label} = {show(each.value)}" for each in self.kept_defaults)
            old = Words("The old template's defaults were kept: {}.")
            lines.append(old.format(pairs))
        if self.with_new_defaults:
            lines.append(_TOGETHER.format(self.with_new_defaults))
        if self.from_example:
            kept = Words("Inputs that still hold the example's values: {}. Confirm them on the {} sheet.")
            lines.append(kept.format(len(self.from_example), SHEET))
        if self.new_inputs:
            new = Words("New inputs, left blank: {}. See the {} sheet.")
            lines.append(new.format(len(self.new_inputs), SHEET))
        left = Words("Not carried: {}. See the {} sheet.")
        lines.append(left.format(len(self.left_behind), SHEET) if self.left_behind else _ALL_CARRIED)
        return [translate(line, language) for line in lines]

    @property
    def language(self) -> str:
        return TEMPLATES[self.template].language


def _list_inputs(page: TablePage, heading: str, last: str, method: DesignMethod, texts: dict[str, str]) -> None:
    if texts:
        page.heading(heading)
        rows = [[label, method.fields[label].title, text] for label, text in texts.items()]
        headings = [Words("Cell name"), "Description", last]
        page.table(headings, rows, formats=[style.GENERAL], text=range(3))


def _try_new_defaults(
    origin: Origin, kept: Sequence[KeptDefault], inputs: Mapping[str, Any]
) -> tuple[dict[str, str], str]:
    """A note on each old default, and the verdict with all of today's. `inputs` are those of the new workbook."""
    method, labels = origin.method, [each.label for each in kept if not each.asked]
    cells = {label: inputs[label] for label in method.fields}
    if labels and any(name.endswith("_rows") for name in inputs):  # the sheet turns a pasted table into text
        cells = dict(calculate(template_bytes(origin.template, method.room), inputs).value("building"))
    notes: dict[str, str] = {}
    for each in kept:
        held = Words("Filled in with {}.") if each.filled else Words("It holds {}.")
        if each.asked:
            result = Words("It now has no default: confirm it.")
        else:
            cleared = Words("If you clear it, the verdict is {}.")
            result = cleared.format(verdict_without(method, cells, [each.label]))
        notes[each.label] = joined(" ", [held.format(show(each.value)), result])
    return notes, verdict_without(method, cells, labels) if labels else ""


def _add_report(
    book: BookWriter,
    source: str,
    method: DesignMethod,
    left: Sequence[LeftBehind],
    inputs: OldInputs,
    example: ExampleValues,
    defaults: dict[str, str],
    together: str,
) -> None:
    page = TablePage(book, SHEET, [24, 48, 48])
    page.title(Words("Upgraded from {}").format(source))
    page.note(Words("No formula uses this sheet. Delete it when you have dealt with it."))
    page.heading(Words("Not carried"))
    if left:
        headings = [
            Words("In the old workbook"),
            Words("What"),
            Words("Content"),
        ]
        page.table(headings, left, formats=[style.GENERAL], text=range(3))
    else:
        page.note(_ALL_CARRIED, font=style.BODY)
    was = Words("It was {}. {}")
    cleared: dict[str, str] = {each.label: was.format(show(each.value), each.why) for each in example.cleared}
    heading = Words("The old template's own values, cleared")
    _list_inputs(page, heading, "Note", method, cleared)
    heading = Words("The old template's defaults, kept")
    _list_inputs(page, heading, "Note", method, defaults)
    if together:
        page.note(_TOGETHER.format(together), font=style.BOLD)
    heading = Words("Still the example's values: confirm each")
    _list_inputs(page, heading, VALUE, method, {label: show(inputs.values[label]) for label in example.kept})
    heading = Words("New inputs, left blank")
    _list_inputs(page, heading, "Note", method, {label: method.fields[label].hint for label in inputs.new})
    if left or cleared or defaults:
        for sheet in book.workbook:  # it opens here, so that the list is seen
            sheet.sheet_view.tabSelected = sheet is page.sheet
        book.workbook.active = page.sheet


def upgrade_workbook(source: Path | str, target: Path | str, force: bool = False, lines: int | None = None) -> Upgrade:
    """Write the current template of the same kind and language, with the inputs of `source`, which is not changed.

    With `lines`, it has room for any plan with that many lines each way.
    """
    source, target = Path(source), Path(target)
    if target.suffix.lower() != ".xlsx":
        raise WrongKind(Words("{} must end in .xlsx").format(target))
    if is_among(target, [source]):
        raise WrongKind(Words("{} is the old workbook itself; give another name for the new one").format(target))
    check_target(target, force)
    old = Book(source)
    origin = origin_of(old, lines)
    writer = template_writer(origin.template, origin.method.room)
    inputs = OldInputs(old, origin, writer)
    left = [*inputs.left, *additions(old, origin.delivered, inputs.cells, inputs.delivered_cells)]
    example = ExampleValues(origin, inputs.values, inputs.delivered)
    values = inputs.values | dict.fromkeys(each.label for each in example.cleared)
    kept = list(kept_defaults(origin, values))
    for each in kept:  # each input is on one list only
        values[each.label] = each.value
        inputs.new.pop(each.label, None)
        example.kept = [label for label in example.kept if label != each.label]
    cells = {**values, **inputs.pasted, "xld_example": inputs.is_example}
    notes, together = _try_new_defaults(origin, kept, cells)
    _add_report(writer, source.name, origin.method, left, inputs, example, notes, together)
    calculation = calculate(writer.to_bytes(), cells)
    write_bytes(target, calculation.to_bytes(), force)
    return Upgrade(
        path=target,
        template=origin.template,
        left_behind=left,
        new_inputs=list(inputs.new),
        cleared=example.cleared,
        from_example=example.kept,
        kept_defaults=kept,
        with_new_defaults=together,
        verdict=verdict_of(calculation),
        utilisation_before=stored_under(old, "max_utilisation"),
        utilisation=calculation.value("max_utilisation"),
        bad_inputs=calculation.value("bad_inputs").removesuffix("; "),
    )

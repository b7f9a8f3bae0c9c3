from pathlib import Path

import openpyxl
import pytest

from tests.templates import template_book
from xl_diaphragm.calc import calculate
from xl_diaphragm.hosts.explain import NO_REASON, UPSTREAM, Explainer
from xl_diaphragm.udfs import CellError


def explained(*calls, at=(0, 0)):
    explainer = Explainer()
    explainer.evaluate("RDR", [0, 0])  # another cell's, before the question
    explainer.begin()
    for name, *values in calls:
        explainer.evaluate(name, values)
    return (explainer.finish(*at) or explainer.trace("No copy", 1, 1)).split("\n\n")


def traced(save, sheet, row, column):
    explainer = Explainer()
    copy = Path(explainer.place_for_copy())
    save(copy)
    text = explainer.trace(sheet, row, column)
    assert not copy.parent.exists()
    return text


def test_a_nested_call_gives_the_root_cause_first():
    reasons = explained(("RDR", 3, -1), ("MF_LINEAR", CellError("#NUM!")))
    assert reasons == ["RDR: ratio is -1; it must be at least 0", "MF_LINEAR: mu is the error #NUM!"]


def test_an_error_from_another_cell_points_there():
    assert explained(("RDR", CellError("#REF!"), 1)) == ["RDR: Rd is the error #REF!", UPSTREAM]


def test_a_table_gives_the_selected_cells_reason_or_else_the_first_few():
    call = ("RDR", 3, [[1], *([-n] for n in range(1, 9))])
    assert explained(call, at=(4, 0)) == ["RDR: ratio is -4; it must be at least 0"]
    assert explained(call)[5:] == ["There are 3 more."]


def test_an_error_that_is_not_ours_is_said_to_be_so():
    assert explained(("RDR", 3, 1)) == [NO_REASON]


def test_an_add_in_newer_than_its_python_is_told_apart():
    assert "run the installer again" in explained(("LATER", 1))[0]


@pytest.mark.parametrize(
    ("formula", "text"),
    [
        ("=2*B1", "The error begins in 'L''aile 2'!C1.\nRDR: ratio is -1; it must be at least 0"),
        ("=1/D1", "The formula divides by zero or by a blank cell"),
        ("=RDRR(3,1)", "RDRR is not a function that is known here; did you mean RDR?"),
        ("=1+1", NO_REASON),
    ],
)
def test_an_error_is_followed_back_to_where_it_begins(formula, text):
    book = openpyxl.Workbook()
    book.active.title = "L'aile 2"
    book.active.append([formula, "=MF_LINEAR(C1)", "=RDR(3,-1)"])
    assert traced(book.save, "L'aile 2", 1, 1) == text


@pytest.mark.parametrize(("label", "typed"), [("plan_L", "96 m"), ("dead_load", None), ("brace_EW", "L102x102x6.4")])
def test_the_templates_summary_names_the_input_to_correct(label, typed):
    design = calculate(template_book("nbcc"), {label: typed})
    cell = design.names[label].replace("$", "")
    assert traced(design.save, "Design", 7, 5).startswith(f"Correct the input in {cell}: {label} is ")


def test_a_copy_that_cannot_be_read_leaves_the_general_advice():
    assert traced(lambda copy: copy.write_text("an .xls"), "Sheet", 1, 1) == NO_REASON
    assert traced(lambda copy: None, "Sheet", 1, 1) == NO_REASON

"""The manual's tables of a design's fields, steps, checks and warnings, from their declarations."""

import re
from collections.abc import Iterator

from tools.tables import table
from xl_diaphragm.base.errors import show
from xl_diaphragm.base.scalars import Choice, Flag
from xl_diaphragm.design.declare.axes import cases_of
from xl_diaphragm.design.declare.method import DesignMethod
from xl_diaphragm.design.declare.report import labelled
from xl_diaphragm.design.declare.rows import Caution, Field, Named, Step
from xl_diaphragm.design.declare.usual import usual_range

_SCRIPT = re.compile(r"([_^])(?:\{([^}]*)\}|([^\W_]+))")


def _typeset(text: str) -> str:
    def script(match: re.Match[str]) -> str:
        tag = "sub" if match[1] == "_" else "sup"
        return f"<{tag}>{match[2] or match[3]}</{tag}>"

    return _SCRIPT.sub(script, text).replace("\n", " ")


def _labels(row: Named) -> str:
    return ", ".join(f"`{row.label(case)}`" for case in cases_of(row.axes))


def _usual(field: Field) -> str:
    def within(units: str) -> str:
        return "{:g} to {:g} {}".format(*usual_range(field, units), field.unit.unit(units).label).strip()

    if isinstance(field.kind, Choice):
        return ", ".join(map(str, field.kind.options))
    if not field.has_usual_range:
        return "yes, no" if isinstance(field.kind, Flag) else ""
    return f"{within('SI')}; {within('US')}" if field.unit.converts else within("SI")


def _field(field: Field) -> tuple[str, ...]:
    default = field.shown_default()
    blank = "required" if field.required else "" if default is None else f"{show(default)} {field.unit.si.label}"
    meaning = field.title + (f". {field.hint[0].upper()}{field.hint[1:]}" if field.hint else "")
    return _labels(field), meaning, str(field.unit), blank.replace('"', "").strip(), _usual(field)


def fields_page(method: DesignMethod) -> str:
    lines = [""]
    for section in method.sections:
        if fields := [row for row in section.rows if isinstance(row, Field)]:
            headings = ("Label", "Meaning", "Unit", "Default", "Options, or usual range")
            lines += [
                f"### {section.title.removeprefix('Inputs: ').capitalize()}",
                "",
                *table(headings, map(_field, fields)),
            ]
    return "\n".join(lines)


def _step(step: Step) -> tuple[str, ...]:
    calls = dict.fromkeys(node.detail.name for node in step.formula.walk() if node.operation == "call")
    each = step.equation if isinstance(step.equation, str) else "; ".join(step.equation)
    equation = " = ".join(filter(None, map(_typeset, (step.symbol, each))))
    return step.title, f"`{step.name}`", equation, str(step.unit), ", ".join(f"`{name}`" for name in calls), step.clause


def _report(method: DesignMethod) -> Iterator[str]:
    labels = [label for label, _ in labelled(method.report)]
    cells = {label: f" (cell `{row.name}`)" for label, row in method.reported.items() if label != row.name}
    yield from (
        "## Rows of the report",
        "",
        "The design function returns these rows, in this order. A cell's name is given where it differs from the "
        "row's.",
        "",
        ", ".join(f"`{label}`{cells.get(label, '')}" for label in labels) + ".",
        "",
    )


def steps_page(method: DesignMethod) -> str:
    lines = [""]
    for section in method.sections:
        if steps := [row for row in section.rows if isinstance(row, Step)]:
            headings = ("Step", "Cell", "Equation", "Unit", "Functions", "Clause")
            lines += [f"## {section.title}", "", *table(headings, map(_step, steps))]
    texts = (each.text.format(case="A direction", suffix="") for each in method.rows(Caution))
    lines += ["## What makes the verdict INCOMPLETE", "", *(f"- {need.text}." for need in method.needs), ""]
    lines += ["## Warnings", "", "An input outside its usual range gives a warning. These are the other warnings.", ""]
    return "\n".join([*lines, *(f"- {text}." for text in texts), "", *_report(method)])

"""The page that the ribbon's Help button opens. It needs no network."""

from html import escape
from itertools import groupby

from xl_diaphragm import __version__
from xl_diaphragm.base.errors import show
from xl_diaphragm.base.language import Words, translate
from xl_diaphragm.catalogue.core.function import Argument, Function
from xl_diaphragm.hosts.excel.ribbon import BUTTONS, NEW, TAB
from xl_diaphragm.udfs import REGISTRY

STYLE = """body{font:15px/1.45 Segoe UI,sans-serif;max-width:58em;margin:2em auto;padding:0 1em}
h2{border-bottom:1px solid #bbb;margin-top:2em}h3{font:600 15px Consolas,monospace;margin:2em 0 .3em}
td{padding:.1em 1em .1em 0;vertical-align:top}td:first-child{font-weight:600;white-space:nowrap}"""
_OPENING = Words(
    "<p>Type <code>=RDR(3,0.76)</code> in a cell, or <code>=RDR(3;0,76)</code> in a French Excel. Arguments in "
    "square brackets may be left out; their defaults are given here in SI. If no function works, close Excel and "
    "double-click doctor.bat, beside install.bat.</p>\n<h2>The {} tab</h2>"
)


def _table(rows: list[tuple[str, str]]) -> str:
    return "<table>" + "".join(f"<tr><td>{escape(a)}</td><td>{escape(b)}</td></tr>" for a, b in rows) + "</table>"


def _argument(argument: Argument) -> tuple[str, str]:
    default = "" if argument.shown_default is None else f". If blank: {show(argument.shown_default)}"
    return argument.name, argument.kind.describe() + default


def _entry(function: Function) -> str:
    rows = [*map(_argument, function.arguments), ("Returns", function.returns.describe())]
    if function.source:
        rows.append(("Source", f"{function.source} ({function.grade})"))
    notes = "".join(f"<p>{escape(paragraph)}</p>" for paragraph in function.notes.split("\n\n") if paragraph)
    heading = f'<h3 id="{function.name}">{escape(function.signature)}</h3>'
    return f"{heading}<p>{escape(function.summary)}</p>{_table(rows)}{notes}"


def help_page(language: str = "en") -> str:
    ordered = sorted(REGISTRY.values(), key=lambda function: (function.category, function.name.upper()))
    families = {category: list(functions) for category, functions in groupby(ordered, lambda f: f.category)}
    parts = [
        f'<!doctype html><html lang="en"><meta charset="utf-8"><title>xl_diaphragm</title><style>{STYLE}</style>',
        f"<h1>xl_diaphragm {__version__}</h1>",
        translate(_OPENING.format(TAB), language),
        _table([(translate(button.label, language), translate(button.tip, language)) for button in (NEW, *BUTTONS)]),
        translate(Words("<h2>Functions</h2>"), language),
    ]
    for category, functions in families.items():
        links = ", ".join(f'<a href="#{function.name}">{function.name}</a>' for function in functions)
        parts.append(f"<p><b>{escape(category)}:</b> {links}</p>")
    for category, functions in families.items():
        parts += [f"<h2>{escape(category)}</h2>", *map(_entry, functions)]
    return "\n".join(parts)

"""Declared formulas as a cell holds them, against what a spreadsheet's precedence and units call for."""

import pytest

from xl_diaphragm.base import units as u
from xl_diaphragm.books.templates.declared.formulas import FormulaWriter
from xl_diaphragm.books.templates.declared.rows import number_format
from xl_diaphragm.design.api import METHODS
from xl_diaphragm.design.declare.expressions import largest, listed
from xl_diaphragm.design.declare.rows import Field, Step
from xl_diaphragm.design.shared.inputs import size

a, b, c = (Field("", size(), default=None, name=name) for name in "abc")
h, t = Field("", size(u.LENGTH), name="h"), Field("", size(u.SECTION), name="t")
name = METHODS["nbcc"].fields["name"]
FORMULAS = {
    "a_-(b_-c_)": a - (b - c),
    "a_-(b_+c_)": a - (b + c),
    "a_-b_+c_": a - b + c,
    "a_+b_-c_": a + b - c,
    "a_/(b_*c_)": a / (b * c),
    "a_*(b_/c_)": a * (b / c),
    "a_/b_*c_": a / b * c,
    "a_*b_/c_": a * b / c,
    "(a_+b_)*c_": (a + b) * c,
    "a_+b_*c_": a + b * c,
    "(a_*b_)^2": (a * b) ** 2,
    "(a_/b_)^2": (a / b) ** 2,
    "a_^(b_^2)": a ** (b**2),
    "a_*(-2)": a * -2,
    "a_+b_<c_-1": a + b < c - 1,
    "a_+b_>=c_-1": a + b >= c - 1,
    'h_+t_/IF(units_="US",12,1000)': h + t,
    'h_-t_/IF(units_="US",12,1000)': h - t,
    'h_>t_/IF(units_="US",12,1000)': h > t,
    'MAX(t_,h_*IF(units_="US",12,1000))': largest(t, h),
    'AND(a_<>"",b_="")': a.given & ~b.given,
    "IF(a_>0,1/a_<2,FALSE)": (a > 0) & (1 / a < 2),
    '(name_&IF(name_="","","; "&name_))<>""': listed(name, name).given,
}


@pytest.mark.parametrize("text", FORMULAS)
def test_brackets_and_conversions(text):
    assert FormulaWriter("en").text(FORMULAS[text].resolved({})) == text


def test_decimals_past_the_third_show_only_if_they_are_not_zero():
    formats = [number_format(Step("", a * 2, decimals=decimals)) for decimals in (None, 0, 1, 3, 4)]
    assert formats == [None, "#,##0", "#,##0.0", "#,##0.000", "#,##0.000#"]

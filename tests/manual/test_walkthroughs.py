"""Every figure in the two walk-throughs of the distribution template comes from the template."""

import re

import pytest

from tests.support import ROOT
from tests.templates import template_book
from xl_diaphragm.calc import calculate
from xl_diaphragm.design.distribution.steps.membrane import FORCE_COLUMNS

# Digits that are no result: the numbers of steps, the names of bays and codes, and the pass mark.
LABELS = r"## \d\.|W\d|ASCE 7|FEMA 356|passes at 1 or less|over 10% more"
CHECKS = {"Diaphragm shear": "shear_check", "Chord force": "chord_check", "Drift": "drift_check"}
CHECKS["Span and proportions"] = "span_ratio"


@pytest.fixture(scope="module")
def book():
    return template_book("distribution")


def run(book, inputs=None):
    result = calculate(book, inputs)
    assert not result.failures
    return result.value


def page(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


def row(*cells):
    return "| " + " | ".join(cells) + " |"


def by_wall(rows):
    return {cells[0]: cells for cells in rows if cells[0]}


def forces(value):
    return {name: dict(zip(FORCE_COLUMNS, cells, strict=True)) for name, cells in by_wall(value("forces_y")).items()}


def force_rows(value, walls, methods):
    return [row(wall, *(f"{forces(value)[wall][method]:.0f}" for method in methods)) for wall in walls]


def check_rows(value, titles):
    return [row(title, *(f"{value(f'{CHECKS[title]}_{axis}'):.2f}" for axis in "yx")) for title in titles]


def verdict(value):
    return f"{value('governing_check').removeprefix('Wall shear, ')} governs at {value('max_utilisation'):.2f}"


def assert_holds(text, phrases):
    """Each phrase is in the text, and the text has no other figure."""
    text = " ".join(text.split())
    assert [phrase for phrase in phrases if phrase not in text] == []
    for phrase in phrases:
        text = text.replace(phrase, "")
    assert re.findall(r".{0,20}\d.{0,20}", re.sub(LABELS, "", text)) == []


def test_the_example(book):
    value = run(book)
    membrane, rigid = (run(book, {"design_method": method}) for method in ("membrane", "rigid"))
    A, B = forces(value)["A"], forces(value)["B"]
    _, _, V_y, V_x, V_f, V_r, *_ = by_wall(value("wall_check"))["B"]
    by_membrane, by_rigid = (by_wall(each("wall_check"))["B"] for each in (membrane, rigid))
    assert not value("warnings") and (value("verdict"), rigid("verdict")) == ("OK", "INCOMPLETE")
    assert (value("class_ASCE_y"), value("class_FEMA_y"), value("chord_check_y")) == (
        "semirigid",
        "stiff",
        "not checked",
    )
    assert A["envelope"] == pytest.approx(A["inertia"] + A["accidental"])
    assert value("unit_shear_x") == pytest.approx(by_wall(value("forces_x"))["F"][7] / value("wall_length_6"))
    walls = [
        row(name, along, f"{x:g}", f"{y:g}", f"{length:g}", f"{K:,.0f}")
        for x, K, y, along, length, _, name in value("wall_model")
        if name
    ]
    phrases = [
        f"{value('plan_L'):g} m along x by {value('plan_B'):g} m along y, with a {value('t_slab'):g} mm slab",
        f"storey {value('h_s'):g} m high",
        f"{value('F_y'):,.0f} kN along y and {value('F_x'):,.0f} kN along x",
        *walls,
        f"{value('opening_ratio_y'):.1%} of the plan",
        verdict(value),
        *check_rows(value, ("Diaphragm shear", "Drift", "Span and proportions")),
        f"{value('span_y'):g} m between walls B and C. It deflects {value('delta_D_y'):.2f} mm",
        f"drift {value('delta_B_y'):.2f} mm on average. The ratio is {value('ratio_y'):.1f},",
        *force_rows(value, "ABC", FORCE_COLUMNS[1:-1]),
        f"rigid method gives wall B {1 - B['rigid'] / B['membrane']:.0%} less",
        f"tributary method gives wall A {1 - A['tributary'] / A['membrane']:.0%} less",
        f"{V_y:.1f} kN under the load along y and {V_x:.1f} kN under",
        f"adds {value('orthogonal'):.0%} of the smaller",
        f"gives {V_f:.1f} kN against a resistance of {V_r:g} kN",
        f"wall B falls to {by_membrane[6]:.2f}",
        f"`rigid`, it falls to {by_rigid[6]:.2f}",
        f"puts {by_rigid[9]:.2f} times",
        f"unit shear is {max(value('unit_shear_y'), value('unit_shear_x')):.1f} kN/m",
        f"factor of {value('floor_factor'):g} on",
        f"resistance of {value('v_r'):g} kN/m",
    ]
    assert_holds(page("distribution-example.md"), phrases)


def typed(line):
    cells = (cell.strip(" `") for cell in line.strip("|").split("|"))
    return [None if cell == "blank" else float(cell) if cell[0].isdigit() else cell for cell in cells]


def test_the_l_shaped_plan(book):
    """The inputs are read from the page's first three tables, as its reader would type them."""
    text = page("l-shaped-plan.md")
    tables = [table.splitlines()[2:] for table in re.findall(r"(?m)(?:^\|.*\n)+", text)[:3]]
    fields, walls, openings = ([typed(line) for line in table] for table in tables)
    inputs = {name: given for _, name, given in fields} | {"walls": walls, "openings": openings}
    value = run(book, inputs)
    outer = run(book, inputs | {"walls": [[None] * 8 if wall[0] in ("W2", "W5") else wall for wall in walls]})
    W1, area = forces(value)["W1"], value("plan_L") * value("plan_B") * (1 - value("opening_ratio_y"))
    assert not value("warnings") and (W1["inertia"], value("class_ASCE_y")) == ("", "flexible")
    assert W1["tributary"] == pytest.approx(value("F_y") / 3)
    phrases = [
        *(line for table in tables for line in table),
        verdict(value),
        *check_rows(value, CHECKS),
        *force_rows(value, ("W1", "W2", "W3"), ("tributary", "rigid", "membrane", "accidental", "envelope")),
        f"area of {area:,.0f} m², of which {area / 3:.0f} m²",
        f"only {value('ratio_y'):.2f} times",
        f"gives W1 {W1['membrane'] / W1['tributary'] - 1:.0%} more",
        f"span is {outer('max_utilisation'):.2f} times its limit",
        f"bay {outer('governing_wall')} is at {outer('wall_utilisation'):.2f}",
        f"shear rises to {outer('shear_check_y'):.2f}",
        f"from {value('chord_force_y'):.0f} kN to {outer('chord_force_y'):.0f} kN",
    ]
    assert_holds(text, phrases)

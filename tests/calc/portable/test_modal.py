"""The working sheet of Eq. 8 against dynamics/rsa.py, which it repeats."""

import random
from itertools import count, islice

import pytest

from tests.calc.support import xlsx
from tests.support import THOROUGH
from xl_diaphragm.calc import Book, calculate
from xl_diaphragm.calc.portable import make_portable
from xl_diaphragm.calc.portable.stand_ins.modal import LONGEST_PERIOD
from xl_diaphragm.catalogue.symbols import EXAMPLE_SPECTRUM
from xl_diaphragm.udfs import DIAPH_MOMENTS, DIAPH_SHEARS, MODE_PERIODS, RSA_SHEAR

pytestmark = pytest.mark.slow

ARGUMENTS = "A1,A2,A3,A4,A5,A6,B1:C6,A7,A8,A9,A10,A11,A12,A13,A14,A15"


def roof(seed):
    """From rigid to very flexible, with one to three zones, and walls from too weak for Eq. 8 to elastic."""
    draw = random.Random(seed)
    L = draw.uniform(15, 150)
    B = L / draw.uniform(0.4, 4)
    W, G = L * B * draw.uniform(1, 4), 10 ** draw.uniform(0.3, 2)
    spectrum = [[T, S * draw.uniform(0.7, 1.3)] for T, S in (*EXAMPLE_SPECTRUM, (10.0, 0.03))]
    beam = [W, L, B, W * 10 ** draw.uniform(-2.3, -0.7), draw.uniform(2e3, 2e4) * B**2 / 2 * 1e6, G]
    zones = [G * draw.uniform(0.2, 1), draw.uniform(0.05, 0.25), G * draw.uniform(0.1, 0.8), draw.uniform(0.26, 0.45)]
    kept = 2 * draw.randint(0, 2)
    rest = [W * 10 ** draw.uniform(-1.7, -0.4), draw.uniform(1, 4), 0.0, draw.choice(["modal", "envelope"]), 1.0]
    return beam, spectrum, rest + zones[:kept] + [None] * (4 - kept)


def first_period(beam, _, rest):
    """At most: the whole roof is given the softest zone's stiffness."""
    return MODE_PERIODS(*beam[:5], min(filter(None, [beam[5], *rest[5::2]])))[0][1]


def test_the_design_forces_are_within_one_percent():
    beam, spectrum, rest = roof(0)
    cells = {f"A{row}": cell for row, cell in enumerate(beam + rest, 1)}
    cells |= {f"{column}{row}": x for row, pair in enumerate(spectrum, 1) for column, x in zip("BC", pair, strict=True)}
    copy = make_portable(
        xlsx(cells | {"E1:I21": f"=DIAPH_SHEARS({ARGUMENTS})", "K1:O21": f"=DIAPH_MOMENTS({ARGUMENTS})"})
    )
    book, worst, meaningless = Book(copy.data), {}, 0
    assert copy.kept == [] and [sheet.name for sheet in book.sheets] == ["S", "Working", "Modes", "Tables"]
    roofs = (each for each in map(roof, count()) if first_period(*each) < LONGEST_PERIOD)
    for beam, spectrum, rest in islice(roofs, 30 if THOROUGH else 2):
        result = calculate(book, {"S!A1": beam + rest, "S!B1": spectrum})
        for area, function in (("S!E1:I21", DIAPH_SHEARS), ("S!K1:O21", DIAPH_MOMENTS)):
            found, expected = result.value(area), function(*beam, spectrum, *rest)
            assert [x for row in found for x in row[:3]] == pytest.approx(
                [x for row in expected for x in row[:3]], abs=1e-6, rel=1e-6
            )
            meaningless += expected[0][3] == "n/a"
            errors = (abs(new[4] - old[4]) / old[4] for new, old in zip(found, expected, strict=True) if old[4] > 1e-6)
            worst[function.__name__] = max(worst.get(function.__name__, 0), *errors)
    print(worst, f"Eq. 8 has no meaning on {meaningless // 2}")
    assert max(worst.values()) < 0.01


def test_the_periods_and_an_elastic_envelope_between_the_nodes():
    beam, spectrum, _ = roof(1)
    typed = ",".join(map(str, beam)) + ",{" + ";".join(f"{T},{S}" for T, S in spectrum) + "}"
    copy = make_portable(xlsx({"A1": beam[0], "B1:C8": f"=RSA_SHEAR(A1,{typed.partition(',')[2]},,8)"}))
    for new, old in zip(copy.calculation.value("S!B1:C8"), RSA_SHEAR(*beam, spectrum, None, 8), strict=True):
        assert abs(new[1] / old[1] - 1) < 0.01
    sheet = Book(copy.data).sheets[2]
    row = next(place[0] for place, cell in sheet.cells.items() if cell.value == "Periods (s)") + 1
    for column, mode in enumerate(MODE_PERIODS(*beam)[::2], 1):
        assert abs(sheet.cells[row, column].value / mode[1] - 1) < 0.005


def test_a_roof_too_soft_for_twelve_modes_is_refused_and_never_approximated():
    beam, spectrum, _ = roof(1)
    typed = ",".join(map(str, beam[1:])) + ",{" + ";".join(f"{T},{S}" for T, S in spectrum) + "}"
    book = Book(make_portable(xlsx({"A1": beam[0], "B1:C3": f"=RSA_SHEAR(A1,{typed},,3)"})).data)
    at_4_s = beam[0] * (4 / MODE_PERIODS(*beam)[0][1]) ** 2
    below, above = (calculate(book, {"S!A1": share * at_4_s}).value("S!C1") for share in (0.98, 1.02))
    assert abs(below / RSA_SHEAR(0.98 * at_4_s, *beam[1:], spectrum)[0][1] - 1) < 0.01 and above.code == "#NUM!"

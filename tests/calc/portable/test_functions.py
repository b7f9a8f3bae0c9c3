"""Each function that converts against its own Python, on cells that change after the export."""

import random
from functools import cache

import pytest
from openpyxl.utils import get_column_letter

from tests.calc.portable.support import agrees, bare_office
from tests.calc.support import xlsx
from tests.support import THOROUGH
from xl_diaphragm.base.cells import to_rows
from xl_diaphragm.base.language import translate
from xl_diaphragm.base.scalars import Choice, Flag, Number, Whole
from xl_diaphragm.calc import Book, calculate
from xl_diaphragm.calc.portable import make_portable
from xl_diaphragm.calc.portable.export import Conversion
from xl_diaphragm.calc.portable.output.calls import TYPED_IN, obstacle
from xl_diaphragm.calc.portable.stand_ins.modal import LONGEST_PERIOD
from xl_diaphragm.mechanics.sections.hss import STANDARD_SECTIONS
from xl_diaphragm.mechanics.sections.w_shapes import W_SHAPES
from xl_diaphragm.udfs import REGISTRY, CellError

ROUNDS = 25 if THOROUGH else 1
SINGLE = [function for function in REGISTRY.values() if function.returns.scalar]
BAD = (None, " ", "abc", "*", -1.0, 0.0, 1e9, CellError("#N/A"), CellError("#DIV/0!"), CellError("#NUM!"))
MODAL = ("RSA_ALPHA", "DIAPH_ZONED_ALPHA")


def examples(function):
    values = [*function.example, *[None] * (len(function.arguments) - len(function.example))]
    return [[[float(x) if type(x) is int else x for x in row] for row in to_rows("", value)] for value in values]


@cache
def exported():
    """Each function's result is in column A of its own row, and its arguments' cells are on a second sheet."""
    cells, places, top = {}, {}, 1
    for row, function in enumerate(SINGLE, 1):
        texts = []
        for argument, rows in zip(function.arguments, examples(function), strict=True):
            if argument.name in TYPED_IN or len(rows) > 50:
                texts.append(f'"{rows[0][0] or ""}"' if len(rows) == 1 else "Inputs!Z1:Z3000")
                continue
            places[function.name, argument.name] = f"Inputs!A{top}"
            for r, line in enumerate(rows, top):
                cells |= {f"Inputs!{get_column_letter(c)}{r}": x for c, x in enumerate(line, 1) if x is not None}
            texts.append(f"Inputs!A{top}:{get_column_letter(len(rows[0]))}{top + len(rows) - 1}")
            top += len(rows)
        cells[f"A{row}"] = f"={function.name}({','.join(texts)})"
    conversion = Conversion(Book(xlsx(cells)))
    return Book(conversion.data), places, {each.function for each in conversion.rewriter.kept}


def another(kind, value, draw):
    if isinstance(kind, Choice):
        option = draw.choice([*kind.options, *kind.aliases])
        if not isinstance(option, str):
            return draw.choice([float(option), f" {option}"])
        return draw.choice([str(option), option.upper(), f" {translate(option, 'fr')}  ", option.replace(" ", "_")])
    if isinstance(kind, Flag):
        return draw.choice([True, False, 1.0, 0.0, "Oui", " no", "FAUX"])
    if isinstance(kind, Whole):
        return float(draw.randint(0, 5))
    if isinstance(value, float):
        return value * draw.choice([draw.uniform(0.99, 1.01), draw.uniform(0.5, 2), 10 ** draw.uniform(-1, 1)])
    if isinstance(value, str) and value.startswith(("HSS", "W")) and "x" in value:
        shape = draw.choice(STANDARD_SECTIONS if value.startswith("HSS") else W_SHAPES)
        return draw.choice(
            [shape.designation(), shape.designation("US").lower(), shape.designation().replace("x", " × ")]
        )
    return value


def drawn(function, seed):
    draw, arguments = random.Random(f"{function.name} {seed}"), examples(function)
    free = [at for at, argument in enumerate(function.arguments) if argument.name not in TYPED_IN]
    for at in draw.sample(free, min(len(free), draw.randint(1, 4))):
        argument, rows = function.arguments[at], arguments[at]
        if not argument.kind.scalar:  # only its values are live, and not its periods or headings
            row = draw.choice(rows)
            if isinstance(row[-1], float):
                row[-1] = draw.choice([row[-1] * draw.uniform(0.5, 2)] * 6 + [-1.0, CellError("#N/A")])
        elif draw.random() < 0.15:
            rows[0][0] = draw.choice(BAD)
        elif rows[0][0] is None and isinstance(argument.kind, Number):
            rows[0][0] = another(argument.kind, float(argument.shown_default or 10 ** draw.uniform(-1, 2.5)), draw)
        else:
            rows[0][0] = another(argument.kind, rows[0][0], draw)
    return arguments


def expected_of(function, arguments):
    """Python's result, except that a portable copy refuses a roof too soft for its modes."""
    result, periods = function.evaluate(arguments), REGISTRY["MODE_PERIODS"]
    if function.name in MODAL and isinstance(result, float):
        given = {argument.name: rows for argument, rows in zip(function.arguments, arguments, strict=True)}
        if periods.evaluate([given.get(argument.name) for argument in periods.arguments])[0][1] > LONGEST_PERIOD:
            return CellError("#NUM!")
    return result


@cache
def trial(seed):
    """The copy's calculation, and by row each call with Python's result."""
    book, places, kept = exported()
    inputs, calls = {}, {}
    for row, function in enumerate(SINGLE, 1):
        if function.name not in kept:
            arguments = drawn(function, seed)
            pairs = zip(function.arguments, arguments, strict=True)
            inputs |= {places[key]: rows for a, rows in pairs if (key := (function.name, a.name)) in places}
            calls[row] = function.name, arguments, expected_of(function, arguments)
    calculation = calculate(book, inputs)
    return [calculation.value(f"S!A{row}") for row in range(1, len(SINGLE) + 1)], calculation.to_bytes(), calls


def wrong(results, calls):
    def tolerance(name):
        return (0.01, 1.0) if name in MODAL else (1e-9, 1e-6)

    return [
        (*call, results[row - 1])
        for row, call in calls.items()
        if not agrees(results[row - 1], call[2], *tolerance(call[0]))
    ]


@pytest.mark.slow
def test_nine_in_ten_single_valued_functions_convert():
    kept = exported()[2]
    print(f"{len(SINGLE) - len(kept)} of {len(SINGLE)} convert; the others are {sorted(kept)}")
    assert len(kept) <= 0.1 * len(SINGLE), kept


@pytest.mark.slow
def test_they_match_python_in_calc():
    trials = [trial(seed) for seed in range(ROUNDS)]
    expected = [call[2] for _, _, calls in trials for call in calls.values()]
    errors = sum(isinstance(each, CellError) for each in expected)
    print(f"{len(expected)} calls, of which {errors} are errors")
    assert [each for results, _, calls in trials for each in wrong(results, calls)] == []
    assert 0.15 < errors / len(expected) < 0.6


@pytest.mark.slow
def test_they_match_python_in_a_libreoffice_without_the_add_in(tmp_path):
    found = []
    with bare_office(tmp_path) as office:
        for seed in range(ROUNDS):
            _, data, calls = trial(seed)
            (tmp_path / f"{seed}.xlsx").write_bytes(data)
            office.open(tmp_path / f"{seed}.xlsx")
            office.calculate()  # or it would show the values that calc stored
            found += wrong([row[0] for row in office.values(f"S!A1:A{len(SINGLE)}")], calls)
        office.enter("S!C1", "=RDR(3;0.76)")
        assert office.value("S!C1") == CellError("#NAME?")
    assert found == []


def test_a_table_that_converts_gives_its_example():
    """Else a gap in the tracer could pass for an error that the function itself raises."""
    cells, top = {}, 1
    for function in REGISTRY.values():
        quick = function.category != "Dynamics" and all(argument.kind.scalar for argument in function.arguments)
        if not function.returns.scalar and (quick or THOROUGH) and not obstacle(function):
            texts = []
            for argument, rows in zip(function.arguments, examples(function), strict=True):
                cells |= {
                    f"{get_column_letter(c)}{r}": x for r, line in enumerate(rows, top) for c, x in enumerate(line, 1)
                }
                area = f"A{top}:{get_column_letter(len(rows[0]))}{top + len(rows) - 1}"
                texts.append(str(rows[0][0] or "") if argument.name in TYPED_IN else area)
                top += len(rows)
            rows = function.call(function.example)
            area = f"A{top}:{get_column_letter(len(rows[0]))}{top + len(rows) - 1}"
            cells[area], top = f"={function.name}({','.join(texts)})", top + len(rows)
    copy = make_portable(xlsx(cells))
    assert copy.converted > 10 and (copy.kept, copy.differences, copy.calculation.failures) == ([], [], [])


@pytest.mark.parametrize("typed", ["8,4", "8.4", "1,234", "5 %", True])
def test_text_for_a_number_is_an_error_and_never_another_number(typed):
    book = Book(Conversion(Book(xlsx({"A1": 3, "B1": "=RDR(A1,0.76)"}))).data)
    assert calculate(book, {"S!A1": typed}).value("S!B1").code == "#VALUE!"

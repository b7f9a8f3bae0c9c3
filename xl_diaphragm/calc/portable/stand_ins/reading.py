"""Stand-ins for the reading of cells. What a formula cannot read exactly as Python does is refused."""

import math
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import replace
from functools import cache, lru_cache, partial
from typing import Any

from xl_diaphragm.base import cells
from xl_diaphragm.base.cells import CellError, Rows
from xl_diaphragm.base.errors import InputError
from xl_diaphragm.base.language import Words, translate
from xl_diaphragm.base.ranges import REQUIRED, Numbers, TableRange, is_heading
from xl_diaphragm.base.scalars import Choice, Flag, Kind, Number, Text
from xl_diaphragm.calc.portable.trace import terms as t
from xl_diaphragm.calc.portable.trace.operations import Vector
from xl_diaphragm.calc.portable.trace.paths import is_symbolic, picked
from xl_diaphragm.calc.portable.trace.terms import Holds, Term, Untraceable
from xl_diaphragm.calc.portable.trace.tracer import Tracer, stands_for
from xl_diaphragm.catalogue.core.function import Argument
from xl_diaphragm.catalogue.deck_symbols import PatternChoice
from xl_diaphragm.catalogue.hazard.kinds import HazardTable, SpectrumTable
from xl_diaphragm.catalogue.hazard.labels import ORDINATE
from xl_diaphragm.catalogue.hazard.table import read_hazards
from xl_diaphragm.codes.hazard import SiteHazard, choose_hazard
from xl_diaphragm.codes.s310.data import PATTERN_ALIASES
from xl_diaphragm.codes.spectrum import CODE_PERIODS
from xl_diaphragm.mechanics.sections import hss_names as names
from xl_diaphragm.mechanics.sections.hss import HollowSection, parse_hss
from xl_diaphragm.mechanics.sections.w_shapes import W_SHAPES, WShape, parse_w_shape

_SPELLING = Words("{}: spelling")
_PLACE = Words("{}: place in its list")
_UNLISTED = Words("{} is not in its list")
_AT_PERIOD = Words("{} at {:g} s")
_MOST_CASES = 300
"""Of a word, beyond which it is handled as text and not case by case."""
_ACCENTS = dict(zip("àâçéèêëîïôùû", "aaceeeeiiouu", strict=True))
_FLAG_WORDS = ("true", "vrai", "yes", "oui", "1", "false", "faux", "no", "non", "0")
_SECTION_MARKS = (
    *(("×", "x"), ("*", "x"), (" x", "x"), ("x ", "x"), (",", "."), ("x.", "x0.")),
    *(("[w ", "[w"), ("[hss", "[hs"), ("[hs", "["), ("[ ", "[")),
)


def blank(cell: Any) -> Any:
    return t.test('(TRIM({0})="")', cell) if isinstance(cell, Term) else cells.is_blank(cell)


def unchanged(cell: Any, value: Any) -> Any:
    if not isinstance(cell, Term):
        return True
    if isinstance(value, float):
        return t.every([t.test("ISNUMBER({0})", cell), t.compared("=", t.term("alias", cell), value)])
    return blank(cell) if cells.is_blank(value) else t.test("EXACT({0},{1})", cell, value)


@stands_for(cells.is_blank)
def _is_blank(run: Tracer, cell: Any) -> Any:
    return run.truth(run.over(cell, blank))


@stands_for(cells.is_word)
def _is_word(run: Tracer, cell: Any) -> Any:
    """Text that spells a number counts as a word here, and is then found in no list."""
    return t.test("ISTEXT({0})", cell) if isinstance(cell := run.plain(cell), Term) else cells.is_word(cell)


@stands_for(cells.pass_error)
def _pass_error(run: Tracer, name: Any, cell: Any) -> None:
    """Errors are passed on before anything is read."""


@stands_for(cells.to_number)
def _to_number(run: Tracer, name: str, cell: Any) -> Any:
    """Text is refused, since what VALUE makes of it depends on the computer's language."""
    if not isinstance(cell := run.plain(cell), Term):
        return run.native(cells.to_number, name, cell)
    run.require(t.test("ISNUMBER({0})", cell), "#VALUE!", Words("{} must be a number").format(name))
    return t.term("alias", cell)


def _substituted(text: str, marks: Iterable[tuple[str, str]]) -> str:
    for old, new in marks:
        text = f'SUBSTITUTE({text},"{old}","{new}")'
    return text


def _place(run: Tracer, name: str, key: Term, keys: tuple[str, ...], places: tuple[float, ...]) -> Term:
    literal = _substituted("{0}", [("~", "!"), ("*", "!"), ("?", "!")])  # MATCH would take them for wildcards
    row = t.formula(f"MATCH({literal},{{1}},0)", key, t.term("table", detail=keys))
    if places != tuple(range(1, len(keys) + 1)):
        row = t.function("INDEX", t.term("table", detail=places), row)
    found = t.term("step", t.function("IFERROR", row, 0), detail=_PLACE.format(name))
    run.require(t.compared("<", 0, found), "#VALUE!", _UNLISTED.format(name))
    return t.function("MAX", 1, found)


def _looked_up(run: Tracer, name: str, key: Term, options: dict[str, Any]) -> Any:
    if len(options) > _MOST_CASES and all(isinstance(option, str) for option in options.values()):
        found = _place(run, name, key, tuple(options), tuple(map(float, range(1, len(options) + 1))))
        return t.function("INDEX", t.term("table", detail=tuple(options.values())), found, holds=Holds.TEXT)
    distinct = list({id(option): option for option in options.values()}.values())
    places = {id(option): at + 1.0 for at, option in enumerate(distinct)}
    return picked(_place(run, name, key, tuple(options), tuple(places[id(x)] for x in options.values())), distinct)


@cache
def _options(kind: Choice | Flag) -> tuple[dict[str, Any], list[tuple[str, str]]]:
    """What each spelling is read as, and the accents that they have."""
    words: Iterable[str] = _FLAG_WORDS
    written = ""
    if isinstance(kind, PatternChoice):
        widths = ["", *(f"{width}/" for width in (*range(12, 50), 600, 610, 762, 900, 914))]
        words = [f"{width}{count}" for width in widths for count in range(2, 14)] + list(PATTERN_ALIASES)
    elif isinstance(kind, Choice):
        words = kind._by_spelling
        written = "".join([*kind.aliases, *(translate(each, "fr") for each in kind.options if isinstance(each, str))])
    found = {f"[{word.replace('_', ' ')}]": kind.read("", word, "SI") for word in words}
    return found, [pair for pair in _ACCENTS.items() if pair[0] in written.lower()]


def _read_option(run: Tracer, kind: Choice | Flag, name: str, cell: Term) -> Any:
    options, accents = _options(kind)
    text = 'IF(ISLOGICAL({0}),IF({0},"true","false"),{0})' if isinstance(kind, Flag) else "{0}"
    # The brackets keep a leading minus from being trimmed away as a hyphen.
    text = '"["&TRIM({})&"]"'.format(_substituted(f"LOWER({text})", [("\u00a0", " "), *accents]))
    key = t.formula(f"TRIM({_substituted(text, [('_', ' '), ('-', ' ')])})", cell, holds=Holds.TEXT)
    return _looked_up(run, name, t.term("step", key, detail=_SPELLING.format(name), holds=Holds.TEXT), options)


def _section_key(text: str) -> str:
    text = f"[{' '.join(text.lower().split())}]"
    for old, new in _SECTION_MARKS:
        text = text.replace(old, new)
    return text


def _section_spelling(name: str, text: Term) -> Term:
    key = t.formula(_substituted('"["&LOWER({0})&"]"', _SECTION_MARKS), text)
    return t.term("step", key, detail=_SPELLING.format(name), holds=Holds.TEXT)


@cache
def _w_shapes() -> dict[str, WShape]:
    return {_section_key(shape.designation(units)): shape for units in ("SI", "US") for shape in W_SHAPES}


@cache
def _tube_sizes(metric: bool) -> dict[str, float]:
    """By each part of a name as `_tube_parts` gives it."""
    series = {"[{}": names.DIAMETERS, "{}]": names.ROUND_WALLS, "x[{}": names.SIDES, "x{}]": names.FLAT_WALLS}
    return {
        form.format(text): size
        for form, among in series.items()
        for text, size in names.spellings(among, metric).items()
    }


def _tube_parts(key: str) -> tuple[bool, str, str, str]:
    """Whether it is round, then two outside sizes and the wall. Those of a flat-sided tube begin with x."""
    first, _, rest = key.partition("x")
    second, mark, wall = rest.rpartition("x")
    return mark == "", mark + first, "x[" + second if mark else first, mark + wall


def _is_listed(text: str) -> bool:
    key = _section_key(text)
    return key in _w_shapes() or any(
        _tube_sizes(metric).keys() >= set(_tube_parts(key)[1:]) for metric in (True, False)
    )


def depends_on_present(kind: Kind, now: Any) -> bool:
    """Whether the formulas that read a cell may differ with what it holds now."""
    if isinstance(kind, Number | Choice | Flag) or (isinstance(kind, Numbers) and isinstance(now, float)):
        return False
    return not (kind.scalar and isinstance(now, str) and _is_listed(now))


def _unlisted(parse: Callable[[str], Any], now: Any) -> dict[str, Any]:
    """The section that a cell names now, by its key, if the lists do not have it."""
    if isinstance(now, str) and not _is_listed(now):
        with suppress(InputError):
            return {_section_key(now): parse(now)}
    return {}


@stands_for(parse_w_shape)
def _parse_w_shape(run: Tracer, text: Any, name: str = "section") -> Any:
    if not isinstance(text := run.plain(text), Term):
        return run.native(parse_w_shape, text, name)
    options = _w_shapes() | _unlisted(parse_w_shape, run.present.get(text))
    return _looked_up(run, name, _section_spelling(name, text), options)


def _listed_tube(run: Tracer, name: str, key: Term) -> Any:
    """Each size is looked up alone, since a list of every tube would be many times as long."""
    sizes = _tube_sizes(metric=True) | _tube_sizes(metric=False)
    is_round, *parts = run.items(run.call(_tube_parts, key))
    every_place = tuple(map(float, range(1, len(sizes) + 1)))
    places = [_place(run, name, run.single(part), tuple(sizes), every_place) for part in parts]
    in_inches = [t.compared("<", len(_tube_sizes(metric=True)), place) for place in places]
    run.require(t.test("AND({0}={2},{1}={2})", *in_inches), "#VALUE!", _UNLISTED.format(name))
    first, second, wall = (t.function("INDEX", t.term("table", detail=tuple(sizes.values())), at) for at in places)
    found = {"h": t.function("MAX", first, second), "b": t.function("MIN", first, second), "t": wall}
    steps = {label: t.term("step", size, detail=label) for label, size in found.items()}
    return run.call(HollowSection, **steps, is_round=is_round)


@stands_for(parse_hss)
def _parse_hss(run: Tracer, text: Any, name: str = "section") -> Any:
    if not isinstance(text := run.plain(text), Term):
        return run.native(parse_hss, text, name)
    key = _section_spelling(name, text)
    listed = partial(_listed_tube, run, name, key)
    if not (unlisted := _unlisted(parse_hss, run.present.get(text))):
        return listed()
    now, section = unlisted.popitem()
    return run.branch(run.equal(key, now), lambda: section, listed)


@stands_for("read")
def _read(run: Tracer, body: Any, kind: Any, *values: Any) -> Any:
    """A kind's `read`."""
    if not isinstance(kind, Kind) or isinstance(kind, Number):
        return NotImplemented
    name, cell, system = values
    if not isinstance(cell := run.plain(cell), Term):
        return run.native(body, kind, name, cell, run.plain(system))
    if isinstance(kind, Choice | Flag):
        return _read_option(run, kind, name, cell)
    if body is Text.read:
        run.require(t.negated(blank(cell)), "#VALUE!", Words("{} must be text").format(name))
        text = t.formula('TRIM(SUBSTITUTE({0},"\u00a0"," "))', cell, holds=Holds.TEXT)
        run.present[text] = run.present.get(cell)
        return text
    before = len(run.faults), dict(run.facts)
    try:
        return run.run(body, (kind, *values), {})
    except Untraceable:
        del run.faults[before[0] :]
        run.facts = before[1]
    now = run.present.get(cell)
    run.fixed.append(name)
    if cells.is_blank(now) or isinstance(now, CellError):
        run.fail("#VALUE!", Words("{} can be read only by the add-in").format(name))
    run.require(
        unchanged(cell, now),
        "#VALUE!",
        Words("{} has changed, and can be read only by the add-in").format(name),
    )
    run.pinned[cell] = now
    return run.native(body, kind, name, now, run.plain(system))


def _sample(rows: Rows) -> Rows:
    """A bare spectrum that is blank or in error now may be filled later, at the code's periods."""
    if len(rows[0]) != 2 or len(rows) > len(CODE_PERIODS) or any(cells.is_word(x) for row in rows for x in row):
        return rows
    height = len(cells.trim(rows))
    filled = [[T if isinstance(T, float) else usual, 0.5] for (T, _), usual in zip(rows, CODE_PERIODS, strict=False)]
    return filled[:height] + rows[height:] if height > 1 else filled


@lru_cache(maxsize=64)
def _ordinates(frozen: tuple[tuple[Any, ...], ...]) -> tuple[tuple[SiteHazard, ...], dict[Any, tuple[int, int]]]:
    """The real reader's hazards, and by hazard and period the cell of each value: the one whose change moves it."""
    rows = [list(row) for row in frozen]
    hazards, found = read_hazards("", rows), {}
    for r, c in ((r, c) for r, row in enumerate(rows) for c, cell in enumerate(row) if isinstance(cell, float)):
        rows[r][c] = nudged = math.nextafter(frozen[r][c], 5)
        try:
            moved = read_hazards("", rows)
        except InputError:
            moved = ()
        rows[r][c] = frozen[r][c]
        for at, hazard in enumerate(hazards):
            for T in hazard.Sa:
                if moved == (*hazards[:at], replace(hazard, Sa={**hazard.Sa, T: nudged}), *hazards[at + 1 :]):
                    found[at, T] = r, c
    return hazards, found


def _read_hazards(run: Tracer, name: str, rows: Rows, now: Rows) -> tuple[Any, ...]:
    sample = _sample(now)
    try:
        hazards, places = _ordinates(tuple(map(tuple, sample)))
    except InputError as error:
        raise Untraceable(f"{name} cannot be read as it stands") from error
    _keep_layout(run, name, rows, sample, set(places.values()))
    found = []
    for at, hazard in enumerate(hazards):
        live = {T: rows[r][c] for (which, T), (r, c) in places.items() if which == at}
        Sa = {
            T: run.call(ORDINATE.read, _AT_PERIOD.format(name, T), live.get(T, S), "SI") for T, S in hazard.Sa.items()
        }
        found.append(run.call(replace, hazard, Sa=Sa))
    return tuple(found)


def _keep_layout(run: Tracer, name: str, rows: Rows, now: Rows, live: set[tuple[int, int]]) -> None:
    for r, row in enumerate(rows):
        for c, cell in enumerate(row):
            if (r, c) not in live:
                if isinstance(now[r][c], CellError):
                    raise Untraceable(f"{name} cannot be read as it stands")
                run.require(
                    unchanged(cell, now[r][c]),
                    "#VALUE!",
                    Words("the layout of {} has changed: export again").format(name),
                )


def _read_numbers(run: Tracer, name: str, kind: Numbers, rows: Rows, now: Rows, system: Any) -> Vector:
    used = cells.trim(now) or now
    places = [(r, c) for r in range(len(used)) for c in range(len(used[0]))]
    sample = [[cell if is_heading(cell) else _ordinary(kind.each) for cell in row] for row in used]
    run.call(kind.read, name, sample, system)
    places = places[len(places) > 1 and is_heading(now[0][0]) :]
    _keep_layout(run, name, rows, now, set(places))
    return Vector(run.call(kind.each.read, name, rows[r][c], system) for r, c in places)


def _ordinary(kind: Number) -> float:
    low, high = kind.at_least or kind.above or 0, kind.at_most or kind.below
    return float(low + 1 if high is None else (low + high) / 2)


def _read_table(run: Tracer, name: str, kind: TableRange, rows: Rows, now: Rows, system: Any) -> list[dict[str, Any]]:
    used = cells.trim(now)
    filled = [r for r, row in enumerate(used) if not all(map(cells.is_blank, row))]
    order: Any = kind.columns
    if filled and all(is_heading(cell) or cells.is_blank(cell) for cell in used[filled[0]]):
        order = run.call(kind._match_header, name, used[filled.pop(0)], system)
    if not 1 <= len(filled) <= kind.most or is_symbolic(order) or len(used[0]) > len(order):
        raise Untraceable(f"{name} cannot be read as it stands")
    _keep_layout(run, name, rows, now, {(r, c) for r in filled for c in range(len(used[0]))})
    return [run.call(kind._read_row, name, order, rows[r][: len(used[0])], system) for r in filled]


def read_range(run: Tracer, argument: Argument, rows: Rows, system: Any) -> Any:
    """Its values stay live. Its headings, periods and number of rows must stay as they are."""
    name, kind = argument.name, argument.kind
    if not is_symbolic(rows):
        return run.call(argument.read, rows, system)
    now = [[run.present.get(cell) if isinstance(cell, Term) else cell for cell in row] for row in rows]
    for cell in (cell for row in rows for cell in row):
        pass_on(run, cell)
    if argument.default is not REQUIRED and not cells.trim(now):
        _keep_layout(run, name, rows, now, set())
        return argument.default
    if isinstance(kind, HazardTable):
        return _read_hazards(run, name, rows, now)
    if isinstance(kind, SpectrumTable):
        return run.attribute(run.call(choose_hazard, name, _read_hazards(run, name, rows, now)), "spectrum")
    if isinstance(kind, Numbers):
        return _read_numbers(run, name, kind, rows, now, system)
    if isinstance(kind, TableRange):
        return _read_table(run, name, kind, rows, now, system)
    raise Untraceable(f"no formula can read {name}")


def pass_on(run: Tracer, cell: Any) -> None:
    if isinstance(cell, CellError):
        run.stop(cell)
    if isinstance(cell, Term):
        run.branch(t.test("ISERROR({0})", cell), lambda: run.stop(cell), lambda: None)

"""Kinds of argument that take a whole range."""

import re
import struct
import unicodedata
from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from operator import countOf
from typing import Any, ClassVar

import numpy as np

from xl_diaphragm.base.cells import Rows, is_blank, is_word
from xl_diaphragm.base.constants import Array
from xl_diaphragm.base.errors import OutOfRange, WrongKind, show
from xl_diaphragm.base.language import Words, joined
from xl_diaphragm.base.scalars import Kind, Number
from xl_diaphragm.base.text import fold, split_heading
from xl_diaphragm.base.units import is_unit

REQUIRED: Any = object()
# Other names for the columns that several tables have.
_ALIASES = {"x": ("position", "distance", "location"), "K": ("stiffness", "rigidité", "raideur")}


def is_heading(cell: object) -> bool:
    """A word, but not a mistyped value such as "0.2 s", "1.O" or "?", whose row would be dropped silently."""
    if not is_word(cell):
        return False
    text = str(cell).strip()
    figure = re.fullmatch(r"[-+−]?[.,]?\d[\d\s.,]*(.*)", text)
    mistyped = re.fullmatch(r"[-+−]?[\dOolI]*[.,][\dOolI]+|(?i:n/?a|nan)", text) or (figure and is_unit(figure[1]))
    return not mistyped and any(c.isalpha() for c in text)


def is_remarks(heading: str) -> bool:
    """Whether it heads a column that is only for the reader."""
    return bool(re.fullmatch(r"#.*|(?:note|comment|remark|commentaire|remarque)s?", fold(heading)))


def _label_and_unit(heading: str) -> tuple[str, str]:
    """The unit is in brackets, or else a word. A lone letter other than a last m is more likely a symbol."""
    label, written = split_heading(unicodedata.normalize("NFKC", heading))
    if written:
        return label, written
    text = label.strip("()[]")
    last = re.split(r"[\s,:]+|_(?=\S*/)", text)[-1]
    if suffix := re.search(r"_(mm|cm|ft|kN|kips?|gal)$|_([cm]?m|in|ft)_?s2$", text):
        return text[: suffix.start()], suffix[1] or f"{suffix[2]}/s2"
    if is_unit(last) and (len(last) > 1 or last == "m"):
        return text.removesuffix(last).rstrip(" ,:_"), last
    for word in re.finditer(r"[(\[]([^()\[\]]+)[)\]]|([^\s,:()\[\]]{2,})", label):
        if is_unit(word[1] or word[2]) and fold(word[0]) != "in":
            return label[: word.start()] + label[word.end() :], word[1] or word[2]
    return label, ""


def check_heading_unit(name: str, heading: str, kind: Kind, system: str) -> None:
    """A heading that states another unit than the one in force would scale every value below it, silently."""
    if isinstance(kind, Number) and kind.dimension.si.label and (written := _label_and_unit(heading)[1]):
        unit = kind.dimension.unit(system)
        if not unit.is_written(written):
            raise WrongKind(Words("{} is headed {}; its values must be in {}").format(name, show(heading), unit.label))


def _check_column_unit(name: str, heading: str, kind: Kind, system: str) -> None:
    """Under a heading in %, a ratio may have been typed as 2 or as 2%."""
    check_heading_unit(name, heading, kind, system)
    if isinstance(kind, Number) and not kind.dimension.si.label and "%" in heading:
        raise WrongKind(
            Words("{} is headed {}; its values must be plain numbers, such as 0.02 for 2%").format(name, show(heading))
        )


def _value_at(name: str, i: int) -> Words:
    return Words("{}, value {},").format(name, i)  # for each cell, so without the slower format


@dataclass(frozen=True, eq=False)
class RangeKind(Kind):
    scalar: ClassVar[bool] = False


@dataclass(frozen=True, eq=False)
class Numbers(RangeKind):
    """One row or one column of numbers, with or without a heading. Gives an array."""

    each: Number
    _: KW_ONLY
    fewest: int = 1
    most: int = 10_000

    def read(self, name: str, value: Rows, system: str) -> Array:
        if len(value) > 1 and len(value[0]) > 1:
            raise WrongKind(
                Words("{} has {} rows and {} columns; it must be one column or row").format(
                    name, len(value), len(value[0])
                )
            )
        cells = value[0] if len(value) == 1 else [row[0] for row in value]
        if len(cells) > 1 and is_heading(cells[0]):
            _check_column_unit(name, cells[0], self.each, system)
            cells = cells[1:]
        if not self.fewest <= len(cells) <= self.most:
            raise OutOfRange(
                Words("{} has {} values; it must have {} to {}").format(name, len(cells), self.fewest, self.most)
            )
        if countOf(map(type, cells), float) == len(cells):
            return self._floats(name, cells, system)
        return np.array([self.each.read(_value_at(name, i), cell, system) for i, cell in enumerate(cells, 1)])

    def read_plain(self, name: str, value: Any, system: str) -> Array | None:
        """A column of nothing but floats, such as a record, whose thousands of rows are then passed over only once."""
        if not (isinstance(value, list | tuple) and self.fewest <= len(value) <= self.most):
            return None
        try:
            cells = [cell for (cell,) in value if type(cell) is float]
        except (TypeError, ValueError):
            return None
        return self._floats(name, cells, system) if len(cells) == len(value) else None

    def _floats(self, name: str, cells: list[float], system: str) -> Array:
        """If the two extremes pass, so do they all."""
        numbers = np.frombuffer(struct.pack(f"{len(cells)}d", *cells))
        for i in (int(numbers.argmin()), int(numbers.argmax())):
            self.each.read(_value_at(name, i + 1), cells[i], system)
        return numbers * self.each.dimension.unit(system).factor

    def describe(self) -> str:
        return f"{self.help} ({self.each.dimension})" if str(self.each.dimension) else self.help


@dataclass(frozen=True)
class Column:
    name: str
    kind: Kind
    default: Any = REQUIRED
    aliases: Sequence[str] = ()

    def is_headed(self, label: str) -> bool:
        """By one of its names, or by several together, as in "Stiffness K"."""
        names = {
            fold(word) for word in (self.name, self.kind.help, *self.aliases, *_ALIASES.get(self.name, ())) if word
        }
        return fold(label) in names or set(fold(label.replace(",", " ")).split("_")) <= names


_REMARKS = Column("", Kind(""))


@dataclass(frozen=True, eq=False)
class TableRange(RangeKind):
    """Rows of columns. A header row is matched by name only; without one, by position. Gives a dict for each row."""

    columns: Sequence[Column]
    _: KW_ONLY
    most: int = 200

    def read(self, name: str, value: Rows, system: str) -> list[dict[str, Any]]:
        rows = [(i, row) for i, row in enumerate(value, 1) if not all(map(is_blank, row))]
        order = self.columns
        if all(is_heading(cell) or is_blank(cell) for cell in rows[0][1]):
            order = self._match_header(name, rows.pop(0)[1], system)
        if len(value[0]) > len(order):
            raise WrongKind(Words("{} has {} columns; it takes {}").format(name, len(value[0]), self._layout))
        if not 1 <= len(rows) <= self.most:
            raise OutOfRange(Words("{} has {} rows of values; it must have 1 to {}").format(name, len(rows), self.most))
        return [self._read_row(Words("{}, row {}").format(name, i), order, row, system) for i, row in rows]

    def _match_header(self, name: str, header: list[Any], system: str) -> Sequence[Column]:
        headings = ["" if is_blank(cell) else cell for cell in header]
        if any(_label_and_unit(heading)[0] for heading in headings):
            order = [self._column(name, heading) for heading in headings]
        else:  # a row of units names no column
            order = list(self.columns)
        named = [column.name for column in order if column is not _REMARKS]
        if len(set(named)) < len(named):
            raise WrongKind(Words("{} has the same heading twice; it takes {}").format(name, self._layout))
        for heading, column in zip(headings, order, strict=False):
            _check_column_unit(name, heading, column.kind, system)
        return order

    def _column(self, name: str, heading: str) -> Column:
        if is_remarks(heading):
            return _REMARKS
        for column in self.columns:
            if column.is_headed(_label_and_unit(heading)[0]):
                return column
        raise WrongKind(
            Words("{} has the unknown heading {}; it takes {}").format(name, show(heading or None), self._layout)
        )

    def _read_row(self, where: str, order: Sequence[Column], row: list[Any], system: str) -> dict[str, Any]:
        given = {column.name: cell for column, cell in zip(order, row, strict=False)}
        return {
            column.name: column.default
            if is_blank(given.get(column.name)) and column.default is not REQUIRED
            else column.kind.read(joined(", ", (where, f"{column.name},")), given.get(column.name), system)
            for column in self.columns
        }

    @property
    def _layout(self) -> str:
        return ", ".join(c.name if c.default is REQUIRED else f"[{c.name}]" for c in self.columns)

    def describe(self) -> str:
        return f"{self.help}. Columns: {self._layout}"

"""Records from files, folders and zips."""

import io
import re
import zipfile
import zlib
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import islice
from pathlib import Path, PurePosixPath

from xl_diaphragm.base.errors import InputError, OutOfRange, WrongKind
from xl_diaphragm.base.language import Words, joined
from xl_diaphragm.base.tables import MEGABYTE, check_size, read_bytes
from xl_diaphragm.records.formats import from_bytes, from_rows
from xl_diaphragm.records.hint_names import HintWanted
from xl_diaphragm.records.record import MOST_POINTS, NO_HINTS, Hints, NotARecord, OneSigned, Record

MOST_BYTES = 100 * MEGABYTE
MOST_UNZIPPED = 500 * MEGABYTE
MOST_FILES = 5000
MOST_SUITE_POINTS = 10 * MOST_POINTS
# What a download or an office folder holds beside its records. These are not opened, whatever their size.
_OTHER_FILES = {".pdf", ".doc", ".docx", ".png", ".jpg", ".jpeg", ".dwg", ".xlsx", ".xlsm", ".xls", ".ods"}


@dataclass
class Suite:
    records: list[Record] = field(default_factory=list)
    left_out: list[str] = field(default_factory=list)
    """Each file or channel that was passed over, with the reason."""

    def leave(self, name: str, why: Words) -> None:
        self.left_out.append(Words("{} was left out: {}.").format(name, why))


def _in_order(name: object) -> list[str]:
    """RSN68 before RSN125, and the same on every system."""
    return [part.zfill(20) if part.isdigit() else part for part in re.split(r"(\d+)", str(name).casefold())]


def _hidden(parts: Iterable[str]) -> bool:
    return any(part.startswith((".", "~$", "__MACOSX")) and part != ".." for part in parts)


def is_opened(name: str, folder: bool = False) -> bool:
    """Whether the search of a folder looks into an entry of this name."""
    return not _hidden([name]) and (folder or PurePosixPath(name).suffix.lower() not in _OTHER_FILES)


class _Reader:
    """Gathers every channel, within limits that hold for all the paths together."""

    def __init__(self, hints: Hints) -> None:
        self.hints, self.suite = hints, Suite()
        self.unzipped = self.files = self.points = 0

    def path(self, path: Path) -> None:
        before = len(self.suite.records)
        if path.is_dir():
            self._count(str(path), len(entries := list(islice(path.rglob("*"), MOST_FILES + 1))))
            for file in sorted(entries, key=lambda entry: _in_order(entry.as_posix())):
                name = file.relative_to(path)
                if not file.is_dir() and not _hidden(name.parts) and self._wanted(name.as_posix()):
                    self._member(read_bytes(file, MOST_BYTES), name.as_posix(), 0)
        else:
            self._content(read_bytes(path, MOST_BYTES), path.name, 0)
        if len(self.suite.records) == before:
            raise WrongKind(Words("{} holds no accelerogram").format(path))

    def _count(self, name: str, files: int) -> None:
        self.files += files
        if self.files > MOST_FILES:
            raise OutOfRange(Words("{} holds more than {:,} files, which is the limit").format(name, MOST_FILES))

    def _wanted(self, name: str) -> bool:
        if other := PurePosixPath(name).suffix.lower() in _OTHER_FILES:
            self.suite.leave(name, Words("documents and workbooks are not searched"))
        return not other

    def _member(self, data: bytes, name: str, depth: int) -> None:
        try:
            self._content(data, name, depth)
        except NotARecord as error:
            self.suite.leave(name, error.why)

    def _content(self, data: bytes, name: str, depth: int) -> None:
        if not data.startswith((b"PK\x03\x04", b"PK\x05\x06")):
            self._add(from_bytes(data, name, self.hints), name)
            return
        if depth > 1:
            raise WrongKind(Words("{} is a zip within a zip within a zip; unzip it first").format(name))
        self._count(name, data.count(b"PK\x01\x02"))  # before the directory of entries is built in memory
        try:
            with zipfile.ZipFile(io.BytesIO(data)) as archive:
                members = self._members(archive, name)
                if "xl/workbook.xml" in archive.namelist():
                    self._add(from_rows(_first_sheet(data, name), PurePosixPath(name).stem, self.hints), name)
                    return
                for member in members:
                    if self._wanted(member.filename):
                        with archive.open(member) as stream:  # a sized read, since a zip may understate its content
                            self._member(stream.read(member.file_size + 1), member.filename, depth + 1)
        except InputError:
            raise
        except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, ValueError, OverflowError) as error:
            raise WrongKind(Words("{} is a damaged zip ({}); get the file again").format(name, str(error))) from error

    def _members(self, archive: zipfile.ZipFile, name: str) -> list[zipfile.ZipInfo]:
        self.unzipped += sum(member.file_size for member in archive.infolist())
        check_size(Words("{}, unzipped,").format(name), self.unzipped, MOST_UNZIPPED)
        for member in archive.infolist():
            member.filename = member.filename.replace("\\", "/")  # as Windows PowerShell writes them
        members = [m for m in archive.infolist() if m.filename[-1:] not in "/" and not _hidden(m.filename.split("/"))]
        for member in members:
            check_size(Words("{} in {}").format(member.filename, name), member.file_size, MOST_BYTES)
            if member.flag_bits & 1 or member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise WrongKind(Words("{} has a password or an unusual compression; unzip it first").format(name))
        return sorted(members, key=lambda member: _in_order(member.filename))

    def _add(self, records: list[Record], name: str) -> None:
        self.points += sum(record.npts for record in records)
        if self.points > MOST_SUITE_POINTS:
            raise OutOfRange(
                Words("With {} the suite has more than {:,} points, which is the limit").format(name, MOST_SUITE_POINTS)
            )
        self.suite.records += records


def _first_sheet(data: bytes, name: str) -> Iterator[tuple[object, ...]]:
    import openpyxl

    try:
        book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
        book.worksheets[0].reset_dimensions()  # some programs misstate them
        yield from book.worksheets[0].iter_rows(values_only=True)
    except Exception as error:  # openpyxl raises whatever its parsers do
        raise WrongKind(Words("{} is a damaged workbook ({}); save it again").format(name, str(error))) from error


def _numbered(records: list[Record]) -> list[Record]:
    seen: Counter[str] = Counter()
    named = []
    for record in records:
        seen[record.name] += 1
        named.append(record if seen[record.name] == 1 else replace(record, name=f"{record.name} ({seen[record.name]})"))
    return named


def read_channels(paths: Iterable[str | Path], hints: Hints = NO_HINTS) -> Suite:
    """Every channel in these files, folders and zips. A missing path or a damaged record stops the reading."""
    reader, given = _Reader(hints), list(map(Path, paths))
    for path in given:
        reader.path(path)
    steps = [record.dt for record in reader.suite.records]
    if hints.firm_dt and len(given) == 1 and given[0].is_file() and all(map(hints.contradicts, steps)):
        reason = Words("{} states a time step of {:g} s, but {dt} is {:g} s; leave out {dt}, or correct the file")
        raise HintWanted(reason, given[0].name, steps[0], hints.dt)
    return Suite(_numbered(reader.suite.records), reader.suite.left_out)


def read_record(path: str | Path, hints: Hints = NO_HINTS) -> list[Record]:
    """Every channel in one file, verticals included, in the file's order."""
    return read_channels([path], hints).records


def horizontals(channels: Suite) -> Suite:
    """The channels to analyse: no vertical, none from a borehole, no flat line or spectrum, and no motion twice."""
    suite = Suite(left_out=list(channels.left_out))
    first: dict[tuple[float, int], str] = {}
    for record in channels.records:
        key = (record.dt, hash(record.accel.tobytes()))
        if record.vertical:
            suite.leave(record.name, Words("it is a vertical component"))
        elif record.borehole:
            suite.leave(record.name, Words("it was recorded down a borehole"))
        elif record.pga == 0:
            suite.leave(record.name, Words("all its values are zero"))
        elif not record.accel.min() < 0 < record.accel.max():
            suite.leave(record.name, OneSigned.why)
        elif key in first:
            suite.leave(record.name, Words("it repeats {}").format(first[key]))
        else:
            first[key] = record.name
            suite.records.append(record)
    if not suite.records:
        raise WrongKind(
            joined(
                " ",
                [
                    Words("No horizontal record was given."),
                    *suite.left_out[-3:],
                ],
            )
        )
    return suite


def load_suite(paths: Iterable[str | Path], hints: Hints = NO_HINTS) -> Suite:
    """The horizontal records in these files, folders and zips, with a note of all that was left out."""
    return horizontals(read_channels(paths, hints))


def read_suite(paths: Iterable[str | Path], hints: Hints = NO_HINTS) -> list[Record]:
    return load_suite(paths, hints).records

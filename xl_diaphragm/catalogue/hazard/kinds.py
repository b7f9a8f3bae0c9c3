"""Kinds of argument that take a hazard or a spectrum, and the defaults that yield to what its table states."""

from dataclasses import dataclass
from typing import TypeVar

from xl_diaphragm.base.cells import Rows
from xl_diaphragm.base.ranges import RangeKind
from xl_diaphragm.catalogue.hazard.table import read_hazards
from xl_diaphragm.codes.hazard import SiteHazard, choose_hazard
from xl_diaphragm.codes.spectrum import Spectrum

_Option = TypeVar("_Option", int, str)


class _BlankYear(int):
    """Equal to the year, but told apart from one that was typed."""


class _BlankLetter(str):
    """Equal to the letter, but told apart from one that was typed."""


BLANK_EDITION, BLANK_CLASS = _BlankYear(2015), _BlankLetter("C")


def typed(option: _Option) -> _Option | None:
    """None for an edition or a site class that was left blank, and so contradicts no table."""
    return None if isinstance(option, _BlankYear | _BlankLetter) else option


@dataclass(frozen=True, eq=False)
class HazardTable(RangeKind):
    """Gives every SiteHazard in the range, for a function whose other arguments must agree with the one it takes."""

    def read(self, name: str, value: Rows, system: str) -> tuple[SiteHazard, ...]:
        return read_hazards(name, value)


@dataclass(frozen=True, eq=False)
class SpectrumTable(RangeKind):
    """Gives the design Spectrum."""

    def read(self, name: str, value: Rows, system: str) -> Spectrum:
        return choose_hazard(name, read_hazards(name, value)).spectrum

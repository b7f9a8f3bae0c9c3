"""One channel of ground acceleration, and what a reader may be told about a file."""

from dataclasses import dataclass, replace

import numpy as np

from xl_diaphragm.base.constants import Array
from xl_diaphragm.base.errors import OutOfRange, WrongKind
from xl_diaphragm.base.language import Words

MOST_POINTS = 2_000_000
MOST_VALUES = 4 * MOST_POINTS
"""In one file: a time column and three channels of the greatest length."""
HINT_TOLERANCE = 0.005
"""A step of 1/128 s may be typed as 0.0078."""
MISCOUNTED = Words("{} has {} values where its header says {}; get the file again")


class Contradiction(Words):
    """A warning that the file contradicts itself. A cell cannot warn, so it refuses the record."""


class NotARecord(WrongKind):
    """A file that holds something else, as opposed to a damaged accelerogram. A folder may contain such files."""

    why = Words("it is not a corrected accelerogram")
    """What a suite says when it leaves the file out."""


class OneSigned(NotARecord):
    """The ground ends at rest, so its acceleration takes both signs."""

    why = Words("it never changes sign, so it is a spectrum or some other curve, and no ground motion")


@dataclass(frozen=True, eq=False)
class Record:
    name: str
    accel: Array
    """In g, linear between samples."""
    dt: float
    component: str = ""
    vertical: bool = False
    format: str = ""
    title: str = ""
    """The earthquake and station, as the file gives them."""
    unit: str = "g"
    """The unit that the file used. `accel` is already converted."""
    warnings: tuple[str, ...] = ()
    borehole: bool = False
    """Recorded at depth, so not a motion of the surface."""
    states_unit: bool = True
    """False if the unit is a hint's, or presumed."""

    @property
    def npts(self) -> int:
        return len(self.accel)

    @property
    def duration(self) -> float:
        return (self.npts - 1) * self.dt

    @property
    def pga(self) -> float:
        return float(np.abs(self.accel).max())

    def scaled(self, factor: float) -> "Record":
        return replace(self, accel=self.accel * factor)

    def warned(self, *notices: str) -> "Record":
        return replace(self, warnings=(*self.warnings, *notices))


@dataclass(frozen=True)
class Hints:
    """What plain text may leave unsaid. What a file does state wins over a hint, with a warning."""

    dt: float | None = None
    unit: str | None = None
    layout: str | None = None
    """For several values on a line and no time column: "rows" is one record read across, "columns" is several."""
    presume_g: bool = True
    """Take time and values with no unit as g, with a warning. Off where nobody would see the warning."""
    firm_dt: bool = False
    """Refuse a lone file that states another step, since `dt` can be meant for no other."""

    def contradicts(self, dt: float) -> bool:
        """Whether a file's step, s, is not the one given."""
        return bool(self.dt and abs(self.dt / dt - 1) > HINT_TOLERANCE)


NO_HINTS = Hints()


def check_points(name: str, npts: int) -> None:
    if npts > MOST_POINTS:
        raise OutOfRange(Words("{} has {:,} points; the limit is {:,}").format(name, npts, MOST_POINTS))
    if npts < 2:
        raise WrongKind(Words("{} has {} point(s); a record needs at least 2").format(name, npts))

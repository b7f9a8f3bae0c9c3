"""The readers ask for a missing step or unit by the worksheet functions' names. Cells and commands have others."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import cast

from xl_diaphragm.base.errors import WrongKind


class HintWanted(WrongKind):
    """Raised with Words and the parts to format them with. The marks {dt} and {unit} take the hints' names."""

    dt, unit = "dt", "accel_unit"

    @property
    def reason(self) -> str:
        return cast(str, self.args[0].format(*self.args[1:], dt=self.dt, unit=self.unit))


@contextmanager
def hints_named(dt: str, unit: str) -> Iterator[None]:
    try:
        yield
    except HintWanted as error:
        error.dt, error.unit = dt, unit
        raise

"""Square, rectangular and round hollow structural sections, at their nominal wall thickness. Sizes in m."""

import math
from dataclasses import dataclass
from functools import cached_property

from xl_diaphragm.base import guards
from xl_diaphragm.base.constants import INCH, MM
from xl_diaphragm.base.errors import BadArgument
from xl_diaphragm.base.language import Words
from xl_diaphragm.mechanics.sections.hss_names import FLAT_WALLS, name_of, parse_sizes


def _solid(h: float, b: float, radius: float) -> tuple[float, float]:
    """Area, and moment of inertia about the axis along h, of a rectangle with rounded corners."""
    corner = (1 - math.pi / 4) * radius**2
    centroid = radius * (10 - 3 * math.pi) / (12 - 3 * math.pi)
    own = (1 - 5 * math.pi / 16) * radius**4 - corner * centroid**2
    return h * b - 4 * corner, h / b * b**4 / 12 - 4 * (own + corner * (b / 2 - centroid) ** 2)


@dataclass(frozen=True, kw_only=True)
class HollowSection:
    """h is the longer side and b the shorter, or both are the diameter. I and r are about the weak axis."""

    h: float
    b: float
    t: float
    is_round: bool = False

    def __post_init__(self) -> None:
        if not 0 < 4 * self.t < self.b:
            raise BadArgument(
                "t",
                self.t / MM,
                Words("greater than 0 and less than a quarter of the width"),
            )

    @cached_property
    def _properties(self) -> tuple[float, float]:
        """The corner radii are 2t outside and t inside. A round tube is all corner."""
        radius = self.b / 2 if self.is_round else 2 * self.t
        outer, inner = _solid(self.h, self.b, radius), _solid(self.h - 2 * self.t, self.b - 2 * self.t, radius - self.t)
        return outer[0] - inner[0], outer[1] - inner[1]

    @cached_property
    def A(self) -> float:
        return self._properties[0]

    @cached_property
    def I(self) -> float:  # noqa: E743
        return self._properties[1]

    @cached_property
    def r(self) -> float:
        return math.sqrt(self.I / self.A)

    @property
    def wall_ratio(self) -> float:
        """The longer flat width, h - 4t, over t; or the diameter over t."""
        return self.h / self.t - (0 if self.is_round else 4)

    @property
    def plastic_arm(self) -> float:
        """Z / (A r) about the weak axis, for a thin wall."""
        if self.is_round:
            return 2 * math.sqrt(2) / math.pi
        aspect = self.h / self.b
        return (2 * aspect + 1) * math.sqrt(3 / ((aspect + 1) * (3 * aspect + 1))) / 2

    def designation(self, units: str = "SI") -> str:
        """As the Canadian or the US tables name it: units is "SI" or "US"."""
        guards.one_of("units", units, ("SI", "US"))
        return name_of((self.h, self.t) if self.is_round else (self.h, self.b, self.t), metric=units == "SI")


# Each usual width of a square tube in inches, with its thinnest and thickest wall in sixteenths.
_WIDTHS = {
    1.5: (2, 3),
    2: (2, 4),
    2.5: (2, 4),
    3: (2, 5),
    3.5: (2, 5),
    4: (2, 6),
    4.5: (2, 8),
    5: (3, 8),
    6: (3, 8),
    7: (3, 10),
    8: (4, 10),
    10: (4, 10),
    12: (4, 10),
}
STANDARD_SECTIONS = tuple(
    sorted(
        (
            HollowSection(h=b * INCH, b=b * INCH, t=t * INCH)
            for b, (low, high) in _WIDTHS.items()
            for t in FLAT_WALLS
            if low <= round(16 * t) <= high
        ),
        key=lambda section: section.A,
    )
)
"""The square tubes that selection chooses from, lightest first."""


def parse_hss(text: str, name: str = "section") -> HollowSection:
    """From a text such as "HSS114x114x6.4", "HSS6x4x1/4" or "HSS168x6.4", which messages call `name`."""
    *outside, t = parse_sizes(text, name)
    return HollowSection(h=outside[0], b=outside[-1], t=t, is_round=len(outside) == 1)

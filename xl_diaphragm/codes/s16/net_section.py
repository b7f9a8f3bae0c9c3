"""CSA S16-14 12.3.3.4: the effective net area of an HSS slotted over a gusset, as in Holtz's examples.

Sizes in m. Two equal cover plates may stand on the faces that are not slotted. A rectangular tube is slotted through
its wider walls, which gives the greater shear lag.
"""

import math
from dataclasses import dataclass

from xl_diaphragm.mechanics.sections.hss import HollowSection

# Unconfirmed, so every caller takes these as inputs.
NET_SECTION_RY, NET_SECTION_RY_OTHER = 1.2, 1.1


@dataclass(frozen=True, kw_only=True)
class SlottedEnd:
    tube: HollowSection
    slot: float
    weld_length: float
    cover_t: float
    credit: float = 1.0
    """A factor on the tube's own net area, which the plates do not get."""

    @property
    def _net(self) -> float:
        return self.credit * (self.tube.A - 2 * self.slot * self.tube.t)

    def _lag(self, x: float) -> float:
        """1.1 - x/Lw. A weld shorter than x is no connection, and is left a tenth so that its check has a value."""
        return 1.1 - min(1.0, x / self.weld_length)

    @property
    def _height(self) -> float:
        """Of the tube, from the gusset's face."""
        return (self.tube.h - self.slot) / 2

    def _half(self) -> tuple[float, float]:
        """The area on one side of the gusset, an arc or a channel with square corners, and its centroid's height."""
        t, height = self.tube.t, self._height
        if self.tube.is_round:
            radius = (self.tube.h - t) / 2
            angle = math.acos(self.slot / 2 / radius)
            return 2 * angle * radius * t, radius * math.sin(angle) / angle - self.slot / 2
        legs, face = 2 * t * (height - t), self.tube.b * t
        return legs + face, (legs * (height - t) / 2 + face * (height - t / 2)) / (legs + face)

    def _parts(self) -> tuple[float, float, float]:
        """The area of both halves, and the shear-lag factors of the tube alone and the plates alone."""
        area, centroid = self._half()
        return 2 * area, self._lag(centroid), self._lag(self._height + self.cover_t / 2)

    def effective_area(self, cover_area: float = 0.0) -> float:
        """Ane, m², with both plates together of that cover_area, m²."""
        area, tube, plates = self._parts()
        return (self._net + cover_area) * min(1.0, (area * tube + cover_area * plates) / (area + cover_area))

    def cover_area(self, Ane: float) -> float:
        """Of both plates together, m², to reach the area Ane, m². They move the centroid, hence the quadratic."""
        if self.effective_area() >= Ane:
            return 0.0
        area, tube, plates = self._parts()
        linear, constant = area * tube + plates * self._net - Ane, area * (tube * self._net - Ane)
        lagging = (math.sqrt(max(0.0, linear**2 - 4 * plates * constant)) - linear) / (2 * plates)
        return max(lagging, Ane - self._net)

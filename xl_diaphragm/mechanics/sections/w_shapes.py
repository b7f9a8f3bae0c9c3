"""Wide-flange shapes: their properties from their dimensions, and their names. Sizes in m."""

import math
import re
from dataclasses import dataclass
from functools import cached_property

from xl_diaphragm.base import guards
from xl_diaphragm.base.constants import INCH
from xl_diaphragm.base.errors import WrongKind, must_be
from xl_diaphragm.base.language import Words
from xl_diaphragm.mechanics.sections.w_dimensions import DIMENSIONS, NOMINAL_DEPTHS, OTHER_MASSES

# One fillet of unit radius: its area, its centroid's distance from each face, and its own moment of inertia.
_FILLET_AREA = 1 - math.pi / 4
_FILLET_CENTROID = (10 - 3 * math.pi) / (12 - 3 * math.pi)
_FILLET_INERTIA = 1 - 5 * math.pi / 16 - _FILLET_AREA * _FILLET_CENTROID**2


@dataclass(frozen=True, kw_only=True)
class WShape:
    """Depth d, flange width b, flange thickness t and web thickness w. The x axis is the strong one."""

    series: int
    """The nominal depth, mm."""
    mass: float
    """Nominal, kg/m."""
    weight: float
    """Nominal, lb/ft."""
    d: float
    b: float
    t: float
    w: float
    fillet: float

    @cached_property
    def h(self) -> float:
        """The clear depth of the web."""
        return self.d - 2 * self.t

    @cached_property
    def _fillets(self) -> float:
        return 4 * _FILLET_AREA * self.fillet**2

    @cached_property
    def A(self) -> float:
        return 2 * self.b * self.t + self.h * self.w + self._fillets

    @cached_property
    def Ix(self) -> float:
        plates = (self.b * self.d**3 - (self.b - self.w) * self.h**3) / 12
        arm = self.h / 2 - _FILLET_CENTROID * self.fillet
        return plates + self._fillets * arm**2 + 4 * _FILLET_INERTIA * self.fillet**4

    @cached_property
    def Iy(self) -> float:
        plates = (2 * self.t * self.b**3 + self.h * self.w**3) / 12
        arm = self.w / 2 + _FILLET_CENTROID * self.fillet
        return plates + self._fillets * arm**2 + 4 * _FILLET_INERTIA * self.fillet**4

    @cached_property
    def Zx(self) -> float:
        plates = self.b * self.t * (self.d - self.t) + self.w * self.h**2 / 4
        return plates + self._fillets * (self.h / 2 - _FILLET_CENTROID * self.fillet)

    @cached_property
    def Zy(self) -> float:
        plates = self.t * self.b**2 / 2 + self.h * self.w**2 / 4
        return plates + self._fillets * (self.w / 2 + _FILLET_CENTROID * self.fillet)

    @cached_property
    def Sx(self) -> float:
        return 2 * self.Ix / self.d

    @cached_property
    def Sy(self) -> float:
        return 2 * self.Iy / self.b

    @cached_property
    def rx(self) -> float:
        return math.sqrt(self.Ix / self.A)

    @cached_property
    def ry(self) -> float:
        return math.sqrt(self.Iy / self.A)

    @cached_property
    def J(self) -> float:
        """St Venant's constant, with El Darwish and Johnston's term for the junctions."""
        t, w, r = self.t, self.w, self.fillet
        circle = ((t + r) ** 2 + w * (r + w / 4)) / (2 * r + t)
        junction = -0.042 + 0.2204 * w / t + 0.1355 * r / t - 0.0865 * w * r / t**2 - 0.0725 * (w / t) ** 2
        return (2 * self.b * t**3 + self.h * w**3) / 3 + 2 * junction * circle**4 - 0.42 * t**4

    @cached_property
    def Cw(self) -> float:
        return self.Iy * (self.d - self.t) ** 2 / 4

    def designation(self, units: str = "SI") -> str:
        """As the Canadian or the US tables name it: units is "SI" or "US"."""
        guards.one_of("units", units, ("SI", "US"))
        return f"W{NOMINAL_DEPTHS[self.series]}x{self.weight:g}" if units == "US" else f"W{self.series}x{self.mass:g}"


def _shape(series: int, mass: float, weight: float, *inches: float) -> WShape:
    d, b, t, w, fillet = (size * INCH for size in inches)
    return WShape(series=series, mass=mass, weight=weight, d=d, b=b, t=t, w=w, fillet=fillet)


W_SHAPES = tuple(sorted((_shape(*row) for row in DIMENSIONS), key=lambda shape: shape.A))
"""Lightest first."""

_METRIC = {(shape.series, shape.mass): shape for shape in W_SHAPES}
_US = {(NOMINAL_DEPTHS[shape.series], shape.weight): shape for shape in W_SHAPES}
_DESIGNATION = re.compile(r"w ?(\d{1,4}) ?[x×*] ?(\d{1,4}(?:[.,]\d)?)", re.ASCII | re.IGNORECASE)
_KNOWN = Words(
    "a W shape that WSHAPE_SECTIONS lists, such as W310x39 or W12x26; give any other member by its properties"
)


def parse_w_shape(text: str, name: str = "section") -> WShape:
    """From a text such as "W310x39", "W310x38.7" or "W12x26", which messages call `name`.

    A shape that is not held is refused, however near it is to one.
    """
    if match := _DESIGNATION.fullmatch(" ".join(text.split())):
        depth, mass = int(match[1]), float(match[2].replace(",", "."))
        # The tables round a half either way.
        masses = (OTHER_MASSES.get((depth, mass), mass), math.floor(mass + 0.5), math.ceil(mass - 0.5))
        for shape in (_US.get((depth, mass)), *(_METRIC.get((depth, each)) for each in masses)):
            if shape:
                return shape
    raise WrongKind(must_be(name, text, _KNOWN))


def parse_w_shapes(text: str, name: str = "sections") -> tuple[WShape, ...]:
    """Lightest first, from a text with commas, semicolons or spaces between its shapes. Messages call it `name`."""
    names = [each for each in re.split(r"(?i)[,;\s]+(?=w)|;", text.strip().strip(",;")) if each.strip()]
    listed = {parse_w_shape(each, name) for each in names or [text]}
    return tuple(shape for shape in W_SHAPES if shape in listed)

"""The Canadian design's results as objects, beside the steps that every Design has."""

import numpy as np

from xl_diaphragm.design.declare.results import Design, DirectionDesign
from xl_diaphragm.design.nbcc.layout import ZONE
from xl_diaphragm.design.nbcc.select.decks import ZoneDeck, deck_in
from xl_diaphragm.dynamics.span_forces import Routes, SpanForces


def _routes(rows: list[tuple[float, ...]]) -> Routes:
    static, factors, modal, design = (np.array(column) for column in list(zip(*rows, strict=True))[1:])
    return Routes(static=static, factors=factors, modal=modal if modal.dtype == float else None, design=design)


class BracedDirection(DirectionDesign):
    @property
    def forces(self) -> SpanForces:
        """Along the span, by each route."""
        return SpanForces(x=self.x, shear=_routes(self.shears), moment=_routes(self.moments))

    @property
    def zone_shears(self) -> tuple[float, ...]:
        """The largest unit shear in each zone, kN/m."""
        return tuple(self.design.values[f"Sf_{self.name}{zone}"] for zone in ZONE.suffixes[: self.zones_used])


class BracedDesign(Design):
    def _view(self, name: str) -> BracedDirection:
        return BracedDirection(self, name)

    @property
    def decks(self) -> tuple[ZoneDeck, ...]:
        """From the walls inward."""
        return tuple(deck_in(self.values, zone) for zone in ZONE.suffixes[: self.values["zones_used"]])

    @property
    def height_utilisation(self) -> float | None:
        return self.values["u_height"]

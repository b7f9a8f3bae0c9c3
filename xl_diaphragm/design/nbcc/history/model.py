"""What a time history needs of a designed building, and the design's predictions to set beside its results."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from xl_diaphragm.codes.spectrum import Spectrum
from xl_diaphragm.design.declare.results import Design, DirectionDesign
from xl_diaphragm.design.history.roof import RoofRows
from xl_diaphragm.design.nbcc.steps import braces, deck, diaphragm, shear, site
from xl_diaphragm.design.shared.lines import END_WALLS, end_walls, in_each_wall
from xl_diaphragm.dynamics.span_forces import Routes, SpanForces, zone_shear
from xl_diaphragm.mechanics.beam import ELEMENTS, Beam, with_line_weights

_ROOF = RoofRows(
    lines=end_walls(site.span, site.depth, shear.stiffness),
    zones=deck.ROOF_ZONES,
    G_zone=deck.G_zone,
    W=site.W_roof,
    I_D=shear.inertia,
)


class Predictions(NamedTuple):
    """The figures that Tremblay and Rogers' Table 2 divides by, under IE times the spectrum; m, kN and kN m."""

    bracing_drift: float
    diaphragm_deflection: float
    total_drift: float
    end_shear: float
    """Vu,wall."""
    quarter_shear: float
    midspan_moment: float


@dataclass(frozen=True, eq=False, kw_only=True)
class HistoryInput:
    direction: str
    response: DirectionDesign
    """Every step of that direction's design."""
    beam: Beam
    """Of 20 elements on the two end walls, with the deck's zones and the walls' own mass."""
    spectrum: Spectrum
    wall_resistance: float
    """One wall's, kN, with its braces at Tu and Cu. The RdRo limit does not lessen it."""
    wall_tension_resistance: float
    """One wall's, kN, from its tension braces alone."""
    predictions: Predictions

    @property
    def KL(self) -> float:
        """A brace's buckling length, m."""
        return float(self.response[braces.KLr] * self.response[braces.radius])

    @property
    def forces(self) -> SpanForces:
        """The design's own, along the span, by each route."""
        r = self.response
        return SpanForces(x=r[diaphragm.x], shear=_routes(r[diaphragm.shears]), moment=_routes(r[diaphragm.moments]))


def _routes(rows: list[tuple[float, ...]]) -> Routes:
    static, factors, modal, design = (np.array(column) for column in list(zip(*rows, strict=True))[1:])
    return Routes(static=static, factors=factors, modal=modal if modal.dtype == float else None, design=design)


def model_of(design: Design, direction: str) -> HistoryInput:
    """For "NS" or "EW"."""
    r = design.direction(direction)
    # The motions have IE, and the code's drift does not.
    elastic, total = r[site.R_d] * r[site.R_o], r[site.I_E] * r[braces.delta_T]
    roof = (min(r[braces.overstrength], elastic) if r[braces.flexible_rules] else elastic) * r[braces.delta_D]
    resistance = design.values.of(in_each_wall(braces.Vu_B), r.place)
    return HistoryInput(
        direction=r.name,
        response=r,
        beam=with_line_weights(_ROOF.beam(r, ELEMENTS), [r[site.W_in_plane] / END_WALLS] * END_WALLS),
        spectrum=r[site.spectrum],
        wall_resistance=resistance,
        wall_tension_resistance=resistance * r[braces.Tu] / (r[braces.Tu] + r[braces.Cu]),
        predictions=Predictions(
            bracing_drift=total - roof,
            diaphragm_deflection=roof,
            total_drift=total,
            end_shear=r[diaphragm.Vu_wall],
            quarter_shear=zone_shear(r[diaphragm.x], r[diaphragm.shear], 0.25),
            midspan_moment=r[diaphragm.M_design],
        ),
    )

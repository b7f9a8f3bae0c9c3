"""What a time history needs of a designed building, and the design's predictions to set beside its results."""

from dataclasses import dataclass
from typing import NamedTuple

from xl_diaphragm.codes.spectrum import Spectrum
from xl_diaphragm.design.declare.results import Design, DirectionDesign
from xl_diaphragm.design.nbcc.layout import ZONE
from xl_diaphragm.dynamics.span_forces import zone_shear
from xl_diaphragm.mechanics.beam import ELEMENTS, Beam, with_end_walls
from xl_diaphragm.mechanics.zones import zoned_beam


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
        return float(self.response.KLr * self.response.radius)


def model_of(design: Design, direction: str) -> HistoryInput:
    """For "NS" or "EW"."""
    r = design.direction(direction)
    G_primes, starts = (
        [design.values[name + zone] for zone in ZONE.suffixes[: r.zones_used]] for name in ("G_zone", "start")
    )
    # The motions have IE, and the code's drift does not.
    elastic, total = r.R_d * r.R_o, r.I_E * r.delta_T
    roof = (min(r.overstrength, elastic) if r.flexible_rules else elastic) * r.delta_D
    beam = zoned_beam(r.W_roof, r.span, r.depth, r.K_B, r.I_D, G_primes, starts, elements=ELEMENTS)
    return HistoryInput(
        direction=r.name,
        response=r,
        beam=with_end_walls(beam, r.W_in_plane),
        spectrum=r.spectrum,
        wall_resistance=r.Vu_B / 2,
        wall_tension_resistance=r.Vu_B / 2 * r.Tu / (r.Tu + r.Cu),
        predictions=Predictions(
            bracing_drift=total - roof,
            diaphragm_deflection=roof,
            total_drift=total,
            end_shear=r.Vu_wall,
            quarter_shear=zone_shear(r.x, r.shear, 0.25),
            midspan_moment=r.M_design,
        ),
    )

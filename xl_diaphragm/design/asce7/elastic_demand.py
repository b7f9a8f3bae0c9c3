"""What the design earthquake would ask of the roof if it stayed elastic: by its modes, and by time history.

In these buildings the walls stay elastic and the roof yields, which this model cannot show. It leaves out P-delta and
the slip of chord splices.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from xl_diaphragm.base.constants import GRAVITY, Array
from xl_diaphragm.base.errors import OutOfRange
from xl_diaphragm.base.language import about
from xl_diaphragm.codes.asce7 import forces as asce7
from xl_diaphragm.codes.spectrum import Spectrum
from xl_diaphragm.design.asce7.layout import ZONE
from xl_diaphragm.design.declare.method import Building
from xl_diaphragm.design.declare.results import Design, DirectionDesign
from xl_diaphragm.dynamics.history import time_history
from xl_diaphragm.dynamics.laws import Bilinear
from xl_diaphragm.dynamics.modes import natural_modes
from xl_diaphragm.dynamics.response import FailedAnalysis
from xl_diaphragm.dynamics.rsa import rsa_envelope
from xl_diaphragm.dynamics.span_forces import zone_shear
from xl_diaphragm.mechanics.beam import ELEMENTS, FINE_ELEMENTS, Beam
from xl_diaphragm.mechanics.zones import zoned_beam
from xl_diaphragm.records.record import Record
from xl_diaphragm.records.scaling import Scaling, period_range, scale_suite

MOST_RECORDS = 200
_LONGEST_PERIOD = 10.0


class RoofDemand(NamedTuple):
    """In kN, m and g."""

    zone_shears: tuple[float, ...]
    """The largest unit shear in each zone."""
    chord_force: float
    displacement: float
    """At midspan, from the ground."""
    acceleration: float
    """At midspan, absolute."""
    x: Array
    unit_shear: Array

    @property
    def peaks(self) -> tuple[float, ...]:
        return (*self.zone_shears, self.chord_force, self.displacement, self.acceleration)


def design_spectrum(building: Building) -> Spectrum:
    """The multi-period one if the building has it, and otherwise the two-period one. Neither R nor Ie is applied."""
    site, SDS, SD1 = building.usgs, building.SDS_used, building.SD1_used
    if site and site.spectrum:
        return site.spectrum
    corner = SD1 / SDS
    periods = (0.0, 0.2 * corner, *np.geomspace(corner, max(_LONGEST_PERIOD, 2 * corner), 80).tolist())
    return Spectrum(periods, tuple(asce7.Sa(T, SDS, SD1, (site and site.tl) or math.inf) for T in periods))


@dataclass(frozen=True, eq=False)
class ElasticRoof:
    """The design's span for one load, with its zones and its chosen chord model, on elastic walls."""

    load: DirectionDesign

    def by_zone(self, step: str) -> list[float]:
        """A step that has a value for each load and zone."""
        zones = ZONE.suffixes[: self.load.zones_used]
        return [self.load.design.values[f"{step}_{self.load.name}{zone}"] for zone in zones]

    @property
    def starts(self) -> list[float]:
        return [self.load.design.values[f"start{zone}"] for zone in ZONE.suffixes[: self.load.zones_used]]

    def beam(self, elements: int) -> Beam:
        d = self.load
        inertia = d.I_traditional * d.d_traditional / d.d_bending
        return zoned_beam(
            d.w_px, d.L, d.B, d.K_walls, inertia, self.by_zone("G_zone"), self.starts, d.E_chord, elements
        )

    @property
    def T1(self) -> float:
        return float(natural_modes(self.beam(FINE_ELEMENTS)).periods[0])

    def _demand(self, x: Array, shear: Array, moment: Array, displacement: float, acceleration: float) -> RoofDemand:
        d = self.load
        return RoofDemand(
            zone_shears=tuple(d.k_depth * zone_shear(x, shear, start) / d.B for start in self.starts),
            chord_force=float(moment.max()) * d.F_chord / d.M_mid,
            displacement=displacement,
            acceleration=acceleration,
            x=x,
            unit_shear=d.k_depth * shear / d.B,
        )

    def modal(self, spectrum: Spectrum) -> RoofDemand:
        """All the modes, by the square root of the sum of their squares."""
        beam = self.beam(FINE_ELEMENTS)
        forces, modes = rsa_envelope(beam, spectrum), natural_modes(beam)
        middle = modes.shapes[len(beam.x) // 2] * modes.participation * [spectrum.at(T) for T in modes.periods]
        displacement, acceleration = (
            float(np.linalg.norm(each)) for each in (middle * GRAVITY / modes.omega**2, middle)
        )
        return self._demand(forces.x, forces.shear, forces.moment, displacement, acceleration)

    def shaken(self, record: Record, damping: float) -> RoofDemand:
        try:
            response = time_history(self.beam(ELEMENTS), Bilinear(math.inf), record, damping)
        except OutOfRange as error:
            raise OutOfRange(about(record.name, error.reason)) from error
        if isinstance(response, FailedAnalysis):
            raise OutOfRange(about(record.name, response.reason))
        along, peaks = response.envelopes, response.peaks
        return self._demand(along.x, along.shear, along.moment, peaks.midspan_displacement, peaks.roof_acceleration)


@dataclass(frozen=True, eq=False, kw_only=True)
class ElasticSuite:
    """One direction under every record."""

    roof: ElasticRoof
    modal: RoofDemand
    scaling: Scaling
    histories: list[RoofDemand]

    @property
    def mean_peaks(self) -> list[float]:
        return np.mean([each.peaks for each in self.histories], axis=0).tolist()


def _scaling(building: Building, spectrum: Spectrum, T1: float, records: Sequence[Record]) -> Scaling:
    shortest, longest = period_range(T1)
    T_min = building.scale_T_min or max(shortest, 0.01)
    T_max = building.scale_T_max or min(longest, spectrum.periods[-1])
    if T_max < T_min:
        raise OutOfRange(f"the scaling range runs from {T_min:.3g} to {T_max:.3g} s; check scale_T_min and scale_T_max")
    fit = scale_suite(records, spectrum, T_min, T_max, building.scale_floor)
    return fit if building.scale_records else replace(fit, record_factors=np.ones(len(records)), suite_factor=1.0)


def elastic_suites(
    design: Design, records: Sequence[Record], starting: Callable[[str, str], None] | None = None
) -> list[ElasticSuite]:
    """For each direction. `starting` is called with the direction and the record's name before each analysis."""
    if not 1 <= len(records) <= MOST_RECORDS:
        raise OutOfRange(f"the suite has {len(records)} records; it must have 1 to {MOST_RECORDS}")
    building, suites = design.building, []
    spectrum = design_spectrum(building)
    for roof in map(ElasticRoof, design.directions):
        scaling = _scaling(building, spectrum, roof.T1, records)
        suite = ElasticSuite(roof=roof, modal=roof.modal(spectrum), scaling=scaling, histories=[])
        for record, factor in zip(records, scaling.factors, strict=True):
            if starting:
                starting(roof.load.name, record.name)
            suite.histories.append(roof.shaken(record.scaled(factor), building.damping))
        suites.append(suite)
    return suites

"""Buckling braces: against a fibre-section model in OpenSeesPy.

Tremblay and Rogers' Vancouver T/C building at their 3% damping, without P-delta. The product is given K = 61.4 kN/mm
and Vy = 1933 kN for each wall, and Tu = 1214, Cu = 413 and C'u = 243 kN. The braces get their mass, as those of a
building do, from KL = 4.97 m and RyFy = 460 MPa. The rows "without mass" are for a table of lines that omits those two.

In OpenSeesPy each half of each diagonal is pinned at both ends, 4.97 m long, and bowed by 1/500 of that (1/556 in the
upper halves). It has four corotational force-based elements, with three sections of eight fibres that match the A and
I of an HSS 114 × 114 × 6.4. The steel is `Steel02`, with 460 MPa and 0.4% hardening. A spring in series stands for the
beams and columns. The method is HHT with α = 0.7, at 0.01 s.

Both programs get the ten FEMA P695 far-field records, cut to the part from 0.1% to 97% of Arias intensity. Only the
means have a limit: once braces are slack, a small difference between models can move one record's peak far more.
"""

from dataclasses import replace

import numpy as np
import pytest

from tests import histories as h
from tests import opensees_fibre, opensees_model
from tests.support import opensees
from xl_diaphragm.codes.spectrum import Spectrum
from xl_diaphragm.dynamics.history import time_history
from xl_diaphragm.dynamics.laws import Buckling
from xl_diaphragm.mechanics.beam import simple_beam
from xl_diaphragm.records.scaling import period_range, scale_suite

pytestmark = pytest.mark.slow

VANCOUVER = Spectrum((0.2, 0.5, 1, 2, 5), (0.846, 0.754, 0.425, 0.256, 0.081))
BRACES = Buckling(Vy=1933, Tu=1214, Cu=413, Cu_prime=243, KL=4.97, RyFy=460e3)
QUANTITIES = ("bracing drift, mm", "midspan displacement, mm", "wall force, kN", "midspan moment, kN·m")


def both(record, factor):
    """Our peaks, the same without mass, and the fibre model's."""
    record = h.strong_part(replace(record, accel=factor * record.accel))
    laws = BRACES, replace(BRACES, KL=None, RyFy=None)
    peaks = (time_history(simple_beam(*h.VANCOUVER_TC), law, record, 0.03).peaks for law in laws)
    building = opensees_model.simple(*h.VANCOUVER_TC, 1933, damping=0.03)
    fibre = opensees_fibre.analyse(opensees(), building, record.accel, record.dt)[:4]
    ours = [(each.bracing_drift, each.midspan_displacement, each.wall_force, each.midspan_moment) for each in peaks]
    return np.array([*ours, fibre]) * [1e3, 1e3, 1, 1]


def compare_suite(compare, factors):
    found = np.array([both(record, factor) for record, factor in zip(h.far_field(), factors, strict=True)])
    for quantity, (ours, massless, fibre) in zip(QUANTITIES, found.mean(axis=0).T, strict=True):
        compare(f"**Mean peak {quantity}**", ours, fibre, rel=0.05)
        compare(f"Mean peak {quantity}, without mass", massless, fibre, rel=0.05)
    for record, factor, (ours, _, fibre) in zip(h.far_field(), factors, found[:, :, 0], strict=True):
        compare(f"{record.name}, {QUANTITIES[0]}", ours, fibre, note=f"× {factor:.2f}")


def test_design_level(compare):
    """Records scaled to the Vancouver design spectrum, from 0.09 to 1.5 s."""
    compare_suite(compare, scale_suite(h.far_field(), VANCOUVER, *period_range(0.6)).factors)


@pytest.mark.thorough
def test_unscaled(compare):
    """Records as they were recorded."""
    compare_suite(compare, [1] * 10)


def test_chevron(compare):
    """Chevron braces, which buckle over their whole length, under the scaled records.

    The same tubes at the same angle are each 4.97 m long, and meet under a rigid beam. K is twice the X's. The law
    overstates the displacements by a little more than the 5% that the X keeps to, so those rows have no limit. The
    notes give what the X's law would have found.
    """
    W, L, B, K_B, I_D, G_prime = h.VANCOUVER_TC
    building, found = (W, L, B, 2 * K_B, I_D, G_prime), []
    peer, chevron = (
        opensees_model.simple(*building, 1933, damping=0.03),
        opensees_fibre.VANCOUVER._replace(chevron=True),
    )
    factors = scale_suite(h.far_field(), VANCOUVER, *period_range(0.6)).factors
    for whole_record, factor in zip(h.far_field(), factors, strict=True):
        record = h.strong_part(whole_record.scaled(factor))
        laws = replace(BRACES, whole=True), BRACES
        peaks = (time_history(simple_beam(*building), law, record, 0.03).peaks for law in laws)
        ours = [
            (p.bracing_drift, p.midspan_displacement, p.wall_force, p.midspan_moment, p.quarter_shear) for p in peaks
        ]
        found.append(
            [*ours, opensees_fibre.analyse(opensees(), peer, record.accel, record.dt, x=chevron)[[0, 1, 2, 3, 8]]]
        )
    means = np.mean(found, axis=0) * [1e3, 1e3, 1, 1, 1]
    for quantity, (ours, as_x, fibre) in zip((*QUANTITIES, "quarter-span shear, kN"), means.T, strict=True):
        limit = None if quantity.endswith("mm") else 0.05
        compare(f"Mean peak {quantity}", ours, fibre, rel=limit, note=f"as an X, {as_x / fibre - 1:+.1%}")


def test_before_buckling(compare):
    """A tenth of the first record, which shows that both models start as the same building.

    The initial bow makes the fibre braces about 2% softer.
    """
    for quantity, (ours, massless, fibre) in zip(QUANTITIES, both(h.far_field()[0], 0.1).T, strict=True):
        compare(f"Peak {quantity}", ours, fibre, rel=0.05)
        compare(f"Peak {quantity}, without mass", massless, fibre, rel=0.05)

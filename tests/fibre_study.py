"""Sized buildings against a model with fibre braces, and against a finer time step."""

import math
from dataclasses import replace
from itertools import count
from typing import NamedTuple

import numpy as np

from tests import opensees_fibre, opensees_model
from tests.sizing_study import JUDGING_MOTIONS, STUDY_SITES, by_code, cells_of, judging_motions
from tests.verifying import verify
from xl_diaphragm.design.api import design_building, read_building
from xl_diaphragm.design.nbcc.history.laws import brace_model
from xl_diaphragm.design.nbcc.history.model import model_of
from xl_diaphragm.design.nbcc.select.decks import decks_of
from xl_diaphragm.dynamics.history import ShakeTable

FIBRE_STEP, FIBRE_TOLERANCE = 0.002, 0.15


def _cells(seed):
    """The fibre model has no mass at its walls."""
    return cells_of(seed) | {"walls_in_plane": "themselves"}


def sized_seeds(first):
    return (seed for seed in count(first) if design_building(read_building(_cells(seed))).max_utilisation <= 1)


class Compared(NamedTuple):
    """Each zone's mean peak shear, kN."""

    seed: int
    site: str
    system: str
    KLr: float
    buckling: list[float]
    massless: list[float]
    automatic: list[float]
    """By the system's own law, which for a T/O system is tension-only."""
    fibre: list[float]
    resistance: list[float]


def _in_zones(shear):
    """From the peaks at the wall and the next nine of 21 nodes. The zones begin at 0, 0.2 and 0.35 of the span."""
    return [max(shear[node:10]) for node in (0, 4, 7)]


def against_fibres(ops, seed, motions=JUDGING_MOTIONS, seconds=None):
    """The N-S direction as sized by time history, without P-delta."""
    cells = _cells(seed)
    design = design_building(read_building(cells))
    model, records = model_of(design, "NS"), judging_motions(design, motions).records
    records = [replace(record, accel=record.accel[: seconds and round(seconds / record.dt)]) for record in records]
    plain = cells | {"P_delta": False, "scale_records": False}
    buildings = [read_building(plain | {"brace_law": law}) for law in ("buckling", "automatic")]
    r, (beam, (law, _)) = model.response, brace_model(buildings[0], model)
    suites = [verify(one, model, records).outcomes for one in buildings]
    suites.append(list(map(ShakeTable(beam, replace(law, KL=None, RyFy=None), 0.03).analyse, records)))
    ours = [[_in_zones(each.envelopes.shear) for each in outcomes] for outcomes in suites]
    roof = opensees_model.simple(
        r.W, r.span, r.depth, beam.spring_K.sum(), r.I_D, tuple(beam.GA / r.depth), law.Vy, damping=0.03
    )
    braces = opensees_fibre.Braces(
        area=r.area,
        inertia=r.area * r.radius**2,
        RyFy=r.brace_RyFy,
        KL=r.KLr * r.radius,
        angle=math.acos(r.cosine),
        bays=r.bays,
    )
    peaks = (opensees_fibre.analyse(ops, roof, record.accel, record.dt, FIBRE_STEP, braces) for record in records)
    theirs = [_in_zones([each[2], *each[4:]]) for each in peaks]
    buckling, automatic, massless, fibre = np.mean([*ours, theirs], axis=1).tolist()
    return Compared(
        seed=seed,
        site=STUDY_SITES[seed % 4],
        system=cells["system"],
        KLr=r.KLr,
        buckling=buckling,
        massless=massless,
        automatic=automatic,
        fibre=fibre,
        resistance=[deck.Sr * r.depth for deck in decks_of(design.values)],
    )


def finer_step(seed, times=4):
    """The largest change in a zone's mean N-S shear, with buckling braces, when the step is so many times finer."""
    design = by_code(seed)
    building = design.building
    table = ShakeTable(*brace_model(building, model_of(design, "NS"), "buckling"), building.damping)
    runs = [(record, table.analyse(record)) for record in judging_motions(design).records]
    usual = [_in_zones(first.envelopes.shear) for _, first in runs]
    fine = [_in_zones(table.analyse(each, substeps=times * first.substeps).envelopes.shear) for each, first in runs]
    return float(abs(np.mean(usual, axis=0) / np.mean(fine, axis=0) - 1).max())

"""Ordinary buildings designed with the defaults, and then judged under motions that sizing did not use."""

import random
from typing import NamedTuple

from tests.buildings import as_range
from tests.design.ordinary import HAZARD, SITES, ordinary
from xl_diaphragm import udfs
from xl_diaphragm.design.api import design_building, read_building
from xl_diaphragm.design.nbcc.history.demands import judge
from xl_diaphragm.design.nbcc.select.decks import decks_of
from xl_diaphragm.records.scenarios import Scenario
from xl_diaphragm.records.synthetic import synthetic_motions

STUDY_SITES = ("Vancouver", "Victoria", "Montréal", "La Malbaie")
JUDGING_SEED, JUDGING_MOTIONS = 2, 22
ZONE_LIMIT, MEMBER_LIMIT = 1.07, 1.15
# fmt: off
_LEFT_OUT = (
    0, 5, 13, 17, 19, 20, 33, 35, 53, 71, 95, 105, 107, 111, 115, 125, 129, 135, 145, 153, 155, 161, 173, 177, 179, 185,
    188, 189, 191, 205, 211, 216, 217, 219, 228,
)
# fmt: on
SEEDS = [seed for seed in range(235) if seed not in _LEFT_OUT]
"""Those for which version 1.1 finds a design by the code alone, with no wind. It must not follow the product."""


class Judged(NamedTuple):
    """Mean demands over resistances."""

    worst_zone: float
    worst_member: float
    """Of any other member, or of the drift."""
    failure: str
    steel: float
    """The deck's mean thickness over the roof, m."""


class Studied(NamedTuple):
    seed: int
    site: str
    system: str
    verdict: str
    cause: str
    strongest_deck: bool
    warnings: list[str]
    verified: str
    """The verdict of BUILDING_VERIFY."""
    unseen: Judged
    by_code: Judged | None
    """Where the code alone gives OK."""


def cells_of(seed):
    """With every member left to select. At normal importance, none needs a lesser hazard."""
    cells = {label: cell for label, cell in ordinary(seed, "SI").items() if not label.startswith(("chord", "sizing"))}
    draw = random.Random(f"wind {seed}")
    wind = {"q_wind": draw.uniform(0.35, 0.6), "wind_openings": draw.choice(["uniform", "uneven", "uneven", "large"])}
    return cells | dict(zip(HAZARD, SITES[STUDY_SITES[seed % 4]], strict=True)) | wind


def by_code(seed, **settings):
    return design_building(read_building(cells_of(seed) | {"sizing": "code"} | settings))


def judging_motions(design, number=JUDGING_MOTIONS):
    return Scenario(records=synthetic_motions(design.building.spectrum, number, JUDGING_SEED))


def judged(design):
    verdicts, values = judge(design, [judging_motions(design)]), design.values
    found = [(each.member.label.startswith("zone"), each.utilisation) for one in verdicts for each in one.judgements]
    inside = [(1 - 2 * values[f"start_{zone}"]) ** 2 for zone in (1, 2, 3)] + [0]
    return Judged(
        worst_zone=max(use for is_zone, use in found if is_zone),
        worst_member=max(use for is_zone, use in found if not is_zone),
        failure=max(verdict.failure for verdict in verdicts),
        steel=sum(deck.t * (inside[i] - inside[i + 1]) for i, deck in enumerate(decks_of(design.values))),
    )


def _cause(design):
    if design.verdict != "FAILS":
        return "; ".join(need.text.partition(",")[0] for need in design.unmet)
    check = design.governing_check.rpartition(",")[0] or design.governing_check
    worse = max(design.directions, key=lambda each: each.u_history)
    return f"{check}: {worse.history_governed_by.lower()}" if check == "Time history" else check


def studied(seed):
    cells = cells_of(seed)
    design, plain = design_building(read_building(cells)), by_code(seed)
    return Studied(
        seed=seed,
        site=STUDY_SITES[seed % 4],
        system=cells["system"],
        verdict=str(design.verdict),
        cause=str(_cause(design)),
        strongest_deck=design.values["deck_name_1"] == "1.52-36/11-75",
        warnings=list(map(str, design.warnings)),
        verified=str({row[0]: row[1] for row in udfs.BUILDING_VERIFY(as_range(cells))}["verdict"]),
        unseen=judged(design),
        by_code=judged(plain) if plain.verdict == "OK" else None,
    )

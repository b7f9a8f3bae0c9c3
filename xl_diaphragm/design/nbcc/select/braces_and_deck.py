"""The lightest braces and deck for whatever a building's description leaves blank.

Iterating from a trial period can cycle between two designs. Here each candidate is judged at its own period instead,
so every answer is already converged, and the search ends because the candidates do.
"""

from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from itertools import groupby
from typing import Any, NamedTuple

from xl_diaphragm.catalogue.nbcc import NBCC_WALL_FORCE
from xl_diaphragm.codes.nbcc import seismic as nbcc
from xl_diaphragm.design.declare.evaluation import Evaluation
from xl_diaphragm.design.declare.method import Building
from xl_diaphragm.design.nbcc.layout import DIRECTION, ZONE
from xl_diaphragm.design.nbcc.results import BracedDesign
from xl_diaphragm.design.nbcc.select.decks import ZoneDeck, fit_for_loads
from xl_diaphragm.dynamics.span_forces import least_peak_shear
from xl_diaphragm.mechanics.sections.hss import STANDARD_SECTIONS

# Modal analyses for one inner zone. Where so many lighter decks each spoil a check, the zone keeps the outer deck.
_MOST_ANALYSES = 6


class Minimums(NamedTuple):
    """The least that selection may choose, beside what the checks ask. It takes the greatest where none is enough."""

    Sr: Mapping[str, float] = {}
    """kN/m, by the zone's suffix."""
    area: Mapping[str, float] = {}
    """Of a brace, m², by the direction's suffix."""
    goals: tuple[str, ...] = ()
    """Steps to keep within 1, as if they were checks that stiffness cures."""


NO_MINIMUMS = Minimums()


class _Rank(NamedTuple):
    """Less is better."""

    deck_excess: float
    """The outer zone's utilisation, or 1 if it passes."""
    failures: int
    drift_excess: float
    t: float
    brace_volume: float

    @property
    def passes(self) -> bool:
        return self.deck_excess <= 1 and not self.failures


class _Trial(NamedTuple):
    rank: _Rank
    """Without the modes. The full analysis can make it worse, but not better."""
    decks: tuple[ZoneDeck, ...]
    frames: tuple[Evaluation, ...]
    """Each direction with its brace, on this roof."""


def _worst(values: Evaluation, checks: Iterable[str]) -> float:
    return max(values[check] or 0.0 for check in checks)


def _no_worse(new: Evaluation, old: Evaluation, checks: Iterable[str]) -> bool:
    return all((new[check] or 0.0) <= max(1.0, old[check] or 0.0) for check in checks)


def _at_least(decks: Sequence[ZoneDeck], Sr: float) -> list[ZoneDeck]:
    least = min(Sr, max(deck.Sr for deck in decks))
    return [deck for deck in decks if deck.Sr >= least]


class _Bracing:
    """The braces of one direction."""

    def __init__(self, building: Building, values: Evaluation, suffix: str, least: Minimums) -> None:
        self.suffix, self.values, sources = suffix, values, building.method.graph.sources
        own = (check for check in building.method.checks if f"section{suffix}" in sources(check))
        self.checks = [check for check in own if sources(check).isdisjoint({f"Vu_cap{suffix}"})]
        """Those that a brace can cure. A stronger one only adds to the capacity-design force."""
        goals = [goal for goal in least.goals if goal.endswith(suffix)]
        self.drifts = [*(check for check in self.checks if "drift" in check), *goals]
        self.checks += goals
        longest = nbcc.PERIOD_CAP * values[f"T_empirical{suffix}"]
        V = min(values.changed({f"Ta{suffix}": min(T, longest)})[f"V{suffix}"] for T in values["spectrum"].periods)
        typed = values["eccentricity"]
        self.torsion = nbcc.ECCENTRICITY if typed is None else typed
        """The least that any roof gives."""
        entered = values[f"brace{suffix}"]
        self.frames = (
            [values.changed({f"section{suffix}": entered})]
            if entered or values[f"brace_A{suffix}"]
            else self._viable(V, least.area.get(suffix, 0.0))
        )
        self.least_shear = min(
            frame.changed({f"V{suffix}": V, f"torsion{suffix}": self.torsion})[f"Sf_max{suffix}"]
            for frame in self.frames
        )
        """At the walls, with any brace and at any period."""

    def _viable(self, V: float, least_area: float) -> list[Evaluation]:
        """Lightest first, without the sections that fail even under the least base shear, V. If all do, the nearest."""
        values, suffix = self.values, self.suffix
        least_force = {
            f"V_wall{suffix}": NBCC_WALL_FORCE(V, eccentricity=self.torsion),
            f"V_wall_wind{suffix}": values[f"wind_wall_force{suffix}"],
        }
        sure = [check for check in self.checks if "G_roof" not in values.graph.sources(check)]

        def at_best(frame: Evaluation) -> float:
            return _worst(frame.changed(least_force), [*sure, f"u_brace_strength{suffix}"])

        frames = [
            values.changed({f"section{suffix}": section}) for section in values["brace_list"] or STANDARD_SECTIONS
        ]
        if least_area:
            areas = [frame[f"area{suffix}"] for frame in frames]
            frames = [frame for frame, A in zip(frames, areas, strict=True) if A >= min(least_area, max(areas))]
        return [frame for frame in frames if at_best(frame) <= 1] or [min(frames, key=at_best)]

    def lightest(self, G_roof: float) -> Evaluation:
        """The first frame that passes, or else the one that comes nearest."""
        failed = []
        for frame in self.frames:
            tried = frame.changed({"G_roof": G_roof})
            if all((tried[check] or 0.0) <= 1 for check in self.checks):
                return tried
            failed.append(tried)
        return min(failed, key=lambda tried: _worst(tried, self.checks))


class _Search:
    def __init__(self, building: Building, values: Evaluation, least: Minimums) -> None:
        self.building, self.values, self.checks = building, values, (*building.method.checks, *least.goals)
        self.zones = ZONE.suffixes[: building.zones_used]
        self.options = [_at_least(fit_for_loads(values, zone), least.Sr.get(zone, 0.0)) for zone in self.zones]
        self.blank = [
            all(self.values[f"deck_{part}{zone}"] is None for part in ZoneDeck._fields) for zone in self.zones
        ]
        self.bracings = [_Bracing(building, values, suffix, least) for suffix in DIRECTION.suffixes]
        self.peak = least_peak_shear(building.R_d, building.post_yield_ratio, building.force_method)

    def _carried_inward(self, decks: Sequence[ZoneDeck]) -> tuple[ZoneDeck, ...]:
        """Until their turn comes, blank inner zones repeat the last deck, and others take their strongest option."""
        found = list(decks)
        for blank, options in zip(self.blank[len(decks) :], self.options[len(decks) :], strict=True):
            found.append(found[-1] if blank else max(options, key=lambda deck: deck.Sr))
        return tuple(found)

    def _roof(self, decks: Sequence[ZoneDeck]) -> dict[str, Any]:
        return {name: x for deck, zone in zip(decks, self.zones, strict=True) for name, x in deck.steps(zone).items()}

    def _trial(self, settled: Sequence[ZoneDeck]) -> _Trial:
        decks = self._carried_inward(settled)
        G_roof = self.values.changed(self._roof(decks))["G_roof"]
        found = [(bracing, bracing.lightest(G_roof)) for bracing in self.bracings]
        rank = _Rank(
            deck_excess=max(1.0, *(self.peak * frame[f"Sf_max{b.suffix}"] / decks[0].Sr for b, frame in found)),
            failures=sum((frame[check] or 0.0) > 1 for b, frame in found for check in b.checks),
            drift_excess=max(1.0, *(_worst(frame, b.drifts) for b, frame in found)),
            t=decks[0].t or 0.0,
            brace_volume=sum(
                frame[f"area{b.suffix}"] * frame[f"diagonal{b.suffix}"] * frame[f"bays{b.suffix}"] for b, frame in found
            ),
        )
        return _Trial(rank=rank, decks=decks, frames=tuple(frame for _, frame in found))

    def _assess(self, trial: _Trial) -> BracedDesign:
        names = (f"section{suffix}" for suffix in DIRECTION.suffixes)
        braces = {name: frame[name] for name, frame in zip(names, trial.frames, strict=True)}
        return BracedDesign(self.building, self.values.changed(braces | self._roof(trial.decks)))

    def _best(self, trials: Iterable[_Trial]) -> tuple[_Rank, BracedDesign] | None:
        best = None
        for trial in sorted(trials, key=lambda trial: trial.rank):
            if best and trial.rank >= best[0]:
                break
            design = self._assess(trial)
            rank = trial.rank._replace(deck_excess=max(1.0, self._zone_utilisation(design, 0)))
            if not best or rank < best[0]:
                best = rank, design
        return best

    def _zone_utilisation(self, design: BracedDesign, zone: int) -> float:
        return _worst(design.values, (f"u_zone{suffix}{self.zones[zone]}" for suffix in DIRECTION.suffixes))

    def _inner_demand(self, design: BracedDesign, zone: int) -> float:
        """The zone's unit shear, or that at the quarter span if it is more.

        Tremblay and Rogers tabulate Eq. 8 against time histories no farther in. Beyond, it falls to nothing while the
        higher modes, which yielding and snapping braces excite, do not.
        """
        values, each_zone = design.values, self.zones[zone]
        return max(
            max(values[f"Sf{each}{each_zone}"], values[f"quarter_shear{each}"] / values[f"depth{each}"])
            for each in DIRECTION.suffixes
        )

    def outer_zone(self) -> BracedDesign:
        """The thinnest deck that works, since it outweighs the braces; then the lightest braces."""
        trial, needed = cache(self._trial), self.peak * max(bracing.least_shear for bracing in self.bracings)
        for _, decks in groupby(self.options[0], key=lambda deck: deck.t):
            trials = [trial((deck,)) for deck in decks if deck.Sr >= needed]
            best = self._best(each for each in trials if each.rank.passes)
            if best and best[0].passes:
                return best[1]
        best = self._best(trial((deck,)) for deck in self.options[0])
        assert best
        return best[1]

    def inner_zone(self, design: BracedDesign, zone: int) -> BracedDesign:
        """The lightest deck for the zone that fails no check, nor fails one by more, with the braces as they are."""
        for bracing in self.bracings:
            name = f"section{bracing.suffix}"
            bracing.frames = [self.values.changed({name: design.values[name]})]
        decks, analyses = design.decks, 0
        demand = self._inner_demand(design, zone)
        for deck in self.options[zone]:
            if deck == decks[zone] or analyses == _MOST_ANALYSES:
                break
            if deck.Sr < demand:
                continue
            trial = self._trial([*decks[:zone], deck])
            # The quick checks first: the modes take most of the time.
            pairs = zip(trial.frames, self.bracings, strict=True)
            if all(_no_worse(frame, design.values, bracing.checks) for frame, bracing in pairs):
                lighter, analyses = self._assess(trial), analyses + 1
                holds = self._inner_demand(lighter, zone) <= deck.Sr
                if holds and _no_worse(lighter.values, design.values, self.checks):
                    return lighter
        return design


def select_braces_and_deck(building: Building, values: Evaluation, least: Minimums = NO_MINIMUMS) -> BracedDesign:
    """`values` are the building's, with its framing set. If nothing passes, this is the design that comes nearest."""
    search = _Search(building, values, least)
    design = search.outer_zone()
    for zone in range(1, len(search.zones)):
        design = search.inner_zone(design, zone)
    return design

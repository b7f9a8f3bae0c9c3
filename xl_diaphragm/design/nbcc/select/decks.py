"""The decks that selection chooses from."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import product
from typing import Any, NamedTuple

from xl_diaphragm.base.constants import INCH, MM
from xl_diaphragm.catalogue.deck_table import matching_rows
from xl_diaphragm.codes.s310.data import GAUGES
from xl_diaphragm.codes.s310.profiles import LAYOUTS, flutes, layout_of, pattern_name
from xl_diaphragm.design.declare.evaluation import Evaluation, Graph
from xl_diaphragm.design.nbcc.layout import DIRECTION

# Round figures in the units that the drawings will use.
SPACING_CHOICES = {
    "SI": tuple(mm * MM for mm in (600, 450, 300, 250, 200, 150, 125, 100, 75)),
    "US": tuple(inches * INCH for inches in (24, 18, 12, 10, 8, 6, 5, 4, 3)),
}
# The stability coefficient past which selection adds no deck. The check still takes the building's own.
_MOST_THETA = 0.5


class ZoneDeck(NamedTuple):
    """In kN and m. The first three are None in a zone that has only a maker's two values."""

    t: float | None
    pattern: str | None
    spacing: float | None
    Sr: float
    G_prime: float

    def steps(self, suffix: str) -> dict[str, Any]:
        """As the steps of a zone."""
        return {name + suffix: value for name, value in zip(_STEPS, self, strict=True)}


_STEPS = ("thickness", "pattern", "spacing", "Sr", "G_zone")


def deck_in(values: Evaluation, suffix: str) -> ZoneDeck:
    return ZoneDeck._make(values[name + suffix] for name in _STEPS)


def candidates(values: Evaluation, suffix: str) -> tuple[ZoneDeck, ...]:
    """Every standard deck, or row of the maker's table, that keeps what the zone fixes: thinnest first, then fewest
    fasteners for each m²."""
    t, pattern, spacing, Sr, G_prime = (values[f"deck_{part}{suffix}"] for part in ZoneDeck._fields)
    if values["deck_table"] and not (Sr or G_prime):
        return _from_table(values, t, pattern, spacing)
    if (t and pattern and spacing) or (Sr and G_prime):
        return (deck_in(values, suffix),)
    graph = values.graph
    needed = sorted({"units"}.union(*(graph.sources(name + suffix) for name in _STEPS)) - graph.formulas.keys())
    return _candidates(graph, tuple((label, values[label]) for label in needed), suffix)


def _from_table(
    values: Evaluation, t: float | None, pattern: str | None, spacing: float | None
) -> tuple[ZoneDeck, ...]:
    Lv, cover, factor = values["joist_spacing"], values["panel_cover"], values["table_factor"]
    rows = matching_rows(values["deck_table"], t, pattern, spacing, Lv)
    # With no joist spacing, a usual one serves to weigh frame fasteners against side laps.
    rows.sort(key=lambda row: (row.t, int(row.pattern.rpartition("/")[2]) / (Lv or 2.0) + 1 / row.spacing))
    return tuple(
        ZoneDeck(
            t=t or row.t,
            pattern=pattern_name(pattern or row.pattern, cover),
            spacing=spacing or row.spacing,
            Sr=factor * row.Sr,
            G_prime=row.G_prime,
        )
        for row in rows
    )


def _patterns(cover: float, pitch: float) -> list[str]:
    """Every second valley, every valley, and then doubled ones; and 36/5, which makers list too."""
    across = flutes(cover, pitch)
    counts = [across + 1, across + 3, across + 5]
    if across % 2 == 0:
        counts = [across // 2 + 1, *[5] * (across == 6), *counts]
    return [pattern_name(str(count), cover) for count in counts if (across, count) in LAYOUTS]


@lru_cache(maxsize=64)
def _candidates(graph: Graph, fields: Iterable[tuple[str, Any]], suffix: str) -> tuple[ZoneDeck, ...]:
    values = Evaluation(graph, dict(fields))
    t, pattern, spacing = (values[f"deck_{part}{suffix}"] for part in ZoneDeck._fields[:3])
    units, Lv, cover, pitch = (values[name] for name in ("units", "joist_spacing", "panel_cover", "flute_pitch"))
    layouts = list(
        product(
            [pattern_name(pattern, cover)] if pattern else _patterns(cover, pitch),
            [spacing] if spacing else [each for each in SPACING_CHOICES[units] if each <= Lv],
        )
    )

    def fasteners(each: tuple[str, float]) -> float:
        layout = layout_of(each[0], cover, pitch)
        return (layout.fasteners - layout.A) / Lv + 1 / each[1]

    layouts.sort(key=fasteners)
    found = []
    for thickness in [t] if t else [gauge.t if units == "US" else gauge.nominal_mm * MM for gauge in GAUGES]:
        sheet = values.changed({f"thickness{suffix}": thickness})  # which shares its fasteners' figures
        found += [deck_in(sheet.changed({f"pattern{suffix}": a, f"spacing{suffix}": b}), suffix) for a, b in layouts]
    return tuple(found)


def largest_sway(values: Evaluation) -> dict[str, float]:
    """The stability coefficients of a building at its limit of service drift, which serve before its members are
    known."""
    return {
        f"theta_with_{load}{each}": min(
            values[f"gravity_with_{load}"] / (values["wind_drift_ratio"] * values[f"wind_service{each}"]), _MOST_THETA
        )
        for load in ("wind", "snow")
        for each in DIRECTION.suffixes
    }


def _fit_for_bending(values: Evaluation, suffix: str) -> Sequence[ZoneDeck]:
    decks = candidates(values, suffix)
    uses = {
        t: values.changed({f"thickness{suffix}": t})[f"u_zone_bending{suffix}"] or 0.0 for t in {d.t for d in decks}
    }
    return [deck for deck in decks if uses[deck.t] <= max(1.0, min(uses.values()))]


def fit_for_loads(values: Evaluation, suffix: str) -> Sequence[ZoneDeck]:
    """The zone's candidates that carry the snow and the wind, whatever the other members. If none does, the nearest."""
    decks = _fit_for_bending(values, suffix)
    if values["q_wind"] is None or len(decks) == 1:
        return decks
    # Decks that differ only in their side laps share an uplift, so the stronger of two does better.
    families = defaultdict(list)
    for deck in sorted(decks, key=lambda deck: (deck.Sr, -(deck.spacing or 0))):
        families[deck.t, deck.pattern].append(deck)
    swayed = values.changed(largest_sway(values))
    demands = {name: swayed[name] for name in (f"wind_Sf_design{each}{suffix}" for each in DIRECTION.suffixes)}
    check = max(demands, key=demands.__getitem__).replace("wind_Sf_design", "u_zone_wind")

    def utilisation(deck: ZoneDeck) -> float:
        return values.changed(deck.steps(suffix) | demands)[check]

    passing = set()
    for family in families.values():
        first = 0 if utilisation(family[0]) <= 1 else bisect_left(family, True, 1, key=lambda d: utilisation(d) <= 1)
        passing.update(family[first:])
    strongest = (family[-1] for family in families.values())
    return [deck for deck in decks if deck in passing] or [min(strongest, key=lambda d: (utilisation(d), -d.Sr))]

"""The nailings, decks and chords that selection chooses from. They are the same in either unit system."""

from collections.abc import Iterable, Sequence
from itertools import product
from typing import Any, NamedTuple

from xl_diaphragm.base.constants import INCH
from xl_diaphragm.codes import sdpws
from xl_diaphragm.codes.s310.data import GAUGES, PATTERNS, WIDTH
from xl_diaphragm.design.asce7.layout import LOAD
from xl_diaphragm.design.declare.evaluation import Evaluation

# By rising strength, without those that need more nails or wider framing than a stronger one. Nails as close as 2.5 in.
# get 3x framing, which is less apt to split.
NAILINGS = (
    "6/6 on 2x",
    "4/6 on 2x",
    "4/6 on 3x",
    "2.5/4 on 3x",
    "2/3 on 3x",
    "2 lines 2.5/4 on 3x",
    "2 lines 2.5/4 on 4x",
    "2 lines 2.5/3 on 3x",
    "2 lines 2.5/3 on 4x",
    "3 lines 2.5/3 on 4x",
)
FRAME_PATTERNS = ("36/4", "36/5", "36/7", "36/9", "36/11")
LAP_SPACINGS = tuple(inches * INCH for inches in (24, 18, 12, 10, 8, 6, 5, 4, 3))
CHORD_AREAS = tuple(
    quarters / 4 * INCH**2 for quarters in (*range(2, 40), *range(40, 80, 2), *range(80, 200, 4), *range(200, 1001, 20))
)


class WebOption(NamedTuple):
    """One zone's nailing or deck, in kN and m."""

    steps: tuple[tuple[str, Any], ...]
    strengths: tuple[float, ...]
    """Under each load."""
    G: float
    """The lesser of the two."""

    def carries(self, shears: Sequence[float]) -> bool:
        return all(strength >= shear for strength, shear in zip(self.strengths, shears, strict=True))


def _nailings(values: Evaluation, zone: str) -> list[dict[str, Any]]:
    listed = sdpws.TABLE[values["wood_panel"]][values["wood_nail"]]
    given = values[f"wood_nailing{zone}"]
    return [{"nailing": each} for each in ([given] if given else NAILINGS) if each in listed]


def _decks(values: Evaluation, zone: str) -> list[dict[str, Any]]:
    """Those that keep what the zone fixes: thinnest first, then fewest fasteners for each m²."""

    def kept(label: str, options: Iterable[Any]) -> Iterable[Any]:
        return [given] if (given := values[label + zone]) else options

    Lv, gauges = values["joist_spacing"], [gauge.number for gauge in GAUGES]
    spanning = [each for each in gauges if values.changed({f"gauge{zone}": each})[f"u_zone_bending{zone}"] <= 1]
    decks = product(
        kept("deck_gauge", spanning or gauges[-1:]),
        kept("deck_pattern", FRAME_PATTERNS),
        kept("sidelap_spacing", [each for each in LAP_SPACINGS if each <= Lv * (1 + 1e-9)] or LAP_SPACINGS[-1:]),
    )
    # Rounded, so that a tie does not turn on the units.
    ranked = sorted(decks, key=lambda each: (-each[0], round(PATTERNS[each[1]].N / Lv + 1 / (each[2] * WIDTH), 9)))
    return [{"gauge": gauge, "pattern": pattern, "lap_spacing": spacing} for gauge, pattern, spacing in ranked]


def web_options(values: Evaluation, zone: str) -> list[WebOption]:
    """Lightest first. A zone whose strength and stiffness are entered has one option, which sets no step."""
    if values["tabulated"]:
        choices = _nailings(values, zone)
    else:
        choices = _decks(values, zone) if values[f"computed{zone}"] else [{}]
    options = []
    for choice in choices:
        steps = {name + zone: value for name, value in choice.items()}
        found = values.changed(steps)
        strengths = tuple(found[f"v_resisted{load}{zone}"] for load in LOAD.suffixes)
        G = min(found[f"G_zone{load}{zone}"] for load in LOAD.suffixes)
        options.append(WebOption(tuple(steps.items()), strengths, G))
    return options

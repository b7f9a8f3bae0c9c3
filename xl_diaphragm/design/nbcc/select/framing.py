"""W shapes for the eave members and columns that a description leaves blank, around the search for braces and deck.

Their areas change the period, and so the braces and their own forces. After a first estimate of those forces a member
only ever grows, so the search cannot cycle.
"""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from xl_diaphragm.base.constants import MM
from xl_diaphragm.design.declare.evaluation import Evaluation
from xl_diaphragm.design.declare.method import Building
from xl_diaphragm.design.nbcc.layout import COMBINATION, DIRECTION
from xl_diaphragm.design.nbcc.results import BracedDesign
from xl_diaphragm.design.nbcc.select.braces_and_deck import NO_MINIMUMS, Minimums, select_braces_and_deck
from xl_diaphragm.mechanics.sections.w_shapes import W_SHAPES, WShape

# A first chord that is too light would call for heavy braces against drift, and those for heavy chords.
_FIRST_AREA = 8000 * MM**2
_STIFFER = 1.4
_CURED_BY_STIFFNESS = ("u_drift", "u_wind_drift", "u_stability")
_SHORT_PERIODS = tuple(f"period_share{suffix}" for suffix in DIRECTION.suffixes)
_ACROSS = dict(zip(DIRECTION.suffixes, reversed(DIRECTION.suffixes), strict=True))


class BlankMember(NamedTuple):
    """By the full names of its steps."""

    section: str
    forces: tuple[str, ...]
    checks: tuple[str, ...]


Framing = Mapping[BlankMember, WShape]


def _in_each(*steps: str) -> tuple[str, ...]:
    return tuple(step + suffix for step in steps for suffix in COMBINATION.suffixes)


def _chord(suffix: str) -> BlankMember:
    wall = _ACROSS[suffix]
    return BlankMember(
        section=f"chord_section{suffix}",
        forces=(
            *_in_each(f"chord_axial{suffix}", f"collector_axial{wall}", f"beam_axial{wall}"),
            f"beam_buckled{wall}",
        ),
        checks=(f"u_eave_beam{wall}", *_in_each(f"collector_use{wall}", f"chord_use{suffix}", f"beam_use{wall}")),
    )


def _column(suffix: str) -> BlankMember:
    return BlankMember(f"column_section{suffix}", _in_each(f"column_axial{suffix}"), _in_each(f"column_use{suffix}"))


def _lightest(
    values: Evaluation, member: BlankMember, shapes: Sequence[WShape], cases: Sequence[Mapping[str, Any]]
) -> WShape:
    """The first that passes under each case's forces, or else the one that comes nearest."""
    failed = {}
    for shape in shapes:
        tried = failed[shape] = [values.changed({member.section: shape, **forces}) for forces in cases]
        if all((each[check] or 0.0) <= 1 for each in tried for check in member.checks):
            return shape
    return min(shapes, key=lambda shape: max(each[check] or 0.0 for each in failed[shape] for check in member.checks))


class FramingSearch:
    def __init__(self, building: Building) -> None:
        self.building, self.shapes = building, building.shape_list or W_SHAPES
        self.chords = {_chord(suffix): suffix for suffix in self.blank("chord")}
        self.columns = [_column(suffix) for suffix in self.blank("column")]
        self.members = [*self.chords, *self.columns]
        self.goals: tuple[str, ...] = ()

    def blank(self, field: str) -> list[str]:
        """The suffix of each direction in which that member is left to select."""
        values = self.building.values
        return [each for each in DIRECTION.suffixes if not (values[field + each] or values[f"{field}_A{each}"])]

    def design(self, framing: Framing, least: Minimums = NO_MINIMUMS) -> BracedDesign:
        named = {member.section: shape for member, shape in framing.items()}
        return select_braces_and_deck(
            self.building, self.building.values.changed(named), least._replace(goals=self.goals)
        )

    def needed(self, design: BracedDesign, demands: Sequence[Mapping[str, float]] = (), grow: bool = True) -> Framing:
        """For the design's forces, and for those that follow from each set of `demands` on its steps.

        To `grow` is to take nothing lighter than the design has.
        """
        loaded, found = [design.values, *map(design.values.changed, demands)], {}
        for member in self.members:
            shapes = self.shapes[self.shapes.index(design.values[member.section]) if grow else 0 :]
            cases = [{force: each[force] for force in member.forces} for each in loaded]
            found[member] = _lightest(design.values, member, shapes, cases)
        return found

    def _failures(self, design: BracedDesign) -> int:
        return sum((design.values[step] or 0.0) > 1 for step in (*self.building.method.checks, *self.goals))

    def _of_area(self, area: float) -> WShape:
        return next((shape for shape in self.shapes if shape.A >= area), self.shapes[-1])

    def _settled(self, framing: Framing) -> tuple[Framing, BracedDesign]:
        while (needed := self.needed(design := self.design(framing))) != framing:
            framing = needed
        return framing, design

    def _stiffer(self, framing: Framing, design: BracedDesign) -> Framing:
        values, found = design.values, dict(framing)
        for chord, suffix in self.chords.items():
            steps = [*(each + suffix for each in _CURED_BY_STIFFNESS), *(g for g in self.goals if g.endswith(suffix))]
            if values[f"I_D{suffix}"] is None and any((values[step] or 0.0) > 1 for step in steps):
                found[chord] = self._of_area(_STIFFER * framing[chord].A)
        return found

    def _with_lightest_columns(self, design: BracedDesign) -> BracedDesign:
        """A column may have grown for braces that were then dropped."""
        lightest = self.needed(design, grow=False)
        lighter = BracedDesign(
            self.building, design.values.changed({each.section: lightest[each] for each in self.columns})
        )
        return design if self._failures(lighter) else lighter

    def run(self) -> BracedDesign:
        """If nothing passes, this is the design that comes nearest. It is stiff enough for static wind if it can be."""
        design = self._lightest()
        if design.max_utilisation <= 1 and any((design.values[step] or 0.0) > 1 for step in _SHORT_PERIODS):
            self.goals = _SHORT_PERIODS
            if not self._failures(stiff := self._lightest()):
                return stiff
            self.goals = ()
        return design

    def _lightest(self) -> BracedDesign:
        """Stiffer chords stay only if fewer checks then fail."""
        first = self.design(dict.fromkeys(self.members, self._of_area(_FIRST_AREA)))
        if not self.members:
            return first
        framing, design = self._settled(self.needed(first, grow=False))
        best = design
        while (stiffer := self._stiffer(framing, design)) != framing:
            framing, design = self._settled(stiffer)
            best = min(best, design, key=self._failures)
        return self._with_lightest_columns(best)

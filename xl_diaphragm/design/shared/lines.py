"""The lines that resist one direction, as a table. A rectangle has two, which are equal and at the ends of its span."""

from dataclasses import dataclass

from xl_diaphragm.design.declare.axes import Axis, Place
from xl_diaphragm.design.declare.evaluation import Evaluation
from xl_diaphragm.design.declare.expressions import Expression, per
from xl_diaphragm.mechanics.layout import Layout, ResistingLine, rectangle

LINE = Axis(suffixes=("", "_line2"), names=("Line 1", "Line 2"), rank=1)
END_WALLS = len(LINE.suffixes)
"""A formula that holds only for two equal walls takes their number from here."""


def in_each_wall(both: Expression) -> Expression:
    """One wall's share of a stiffness, a resistance or a force."""
    return both / END_WALLS


@dataclass(frozen=True, kw_only=True)
class Lines:
    """Formulas over the directions and, where the lines differ, over LINE."""

    span: Expression
    depth: Expression
    position: Expression
    """From the west or the south."""
    K: Expression

    def layout(self, values: Evaluation, direction: Place) -> Layout:
        """With the load along y. Collectors spread each line's force over the whole depth."""
        L, B = values.of(self.span, direction), values.of(self.depth, direction)
        lines = (
            ResistingLine(
                direction="y",
                position=values.of(self.position, direction, line),
                start=0.0,
                end=B,
                K=values.of(self.K, direction, line),
            )
            for line in LINE.places
        )
        return rectangle(L, B, lines)


def end_walls(span: Expression, depth: Expression, K_B: Expression) -> Lines:
    """The rectangle's table, from the stiffness of both walls."""
    return Lines(span=span, depth=depth, position=per(LINE, 0.0, span), K=in_each_wall(K_B))

"""Two equal walls at the ends of a span, which is the simplest table of lines."""

from xl_diaphragm.design.declare.expressions import Expression

END_WALLS = 2
"""A formula that holds only for two equal walls takes their number from here."""


def in_each_wall(both: Expression) -> Expression:
    """One wall's share of a stiffness, a resistance or a force."""
    return both / END_WALLS

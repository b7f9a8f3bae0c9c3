"""Checks that name the argument. NaN fails every one."""

from collections.abc import Collection

from xl_diaphragm.base.errors import BadArgument, WrongKind, must_be, show
from xl_diaphragm.base.language import OR, Words, joined

ABOVE, AT_LEAST = Words("greater than {:g}"), Words("at least {:g}")


def positive(**values: float) -> None:
    for name, value in values.items():
        if not value > 0:
            raise BadArgument(name, value, ABOVE.format(0))


def one_of(name: str, value: object, options: Collection[object]) -> None:
    """Without keywords, which would double its cost: selection passes through it thousands of times."""
    if value not in options:
        *others, last = map(show, options)
        raise WrongKind(must_be(name, value, joined(OR, [joined(", ", others), last])))


def at_least(low: float, **values: float) -> None:
    for name, value in values.items():
        if not value >= low:
            raise BadArgument(name, value, AT_LEAST.format(low))


def between(low: float, high: float, **values: float) -> None:
    for name, value in values.items():
        if not low <= value <= high:
            raise BadArgument(name, value, Words("from {:g} to {:g}").format(low, high))

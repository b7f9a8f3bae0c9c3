"""The unit that a cell holds a formula's value in, and the powers of kN, m and s that the value has.

A plain number has no powers of its own. It takes those of what it is added to or compared with, and is a pure number
in a product.
"""

import math
from collections.abc import Iterable

from xl_diaphragm.base import units as u


def alike(what: str, powers: Iterable[u.Powers | None]) -> u.Powers | None:
    """The powers that all must share."""
    known = list(dict.fromkeys(each for each in powers if each is not None))
    if len(known) > 1:
        raise TypeError(f"{what} mixes {known[0]} with {known[1]}")
    return known[0] if known else None


def product_powers(first: u.Powers | None, second: u.Powers | None, exponent: float) -> u.Powers | None:
    if first is None and second is None:
        return None
    return (first or u.PURE).times(second or u.PURE, exponent)


def product_unit(first: u.Dimension, second: u.Dimension, exponent: float) -> u.Dimension:
    if second is u.NONE or (first is u.NONE and exponent == 1):
        return first if second is u.NONE else second
    si, us = (first.unit(system).factor * second.unit(system).factor ** exponent for system in ("SI", "US"))
    if math.isclose(si, 1) and math.isclose(us, 1):
        return u.NONE
    return u.Dimension(u.Unit("", si), u.Unit("", us), first.powers.times(second.powers, exponent))

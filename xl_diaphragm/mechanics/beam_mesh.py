"""Where the roof's beam has its nodes."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from xl_diaphragm.base.constants import Array
from xl_diaphragm.mechanics.layout import SAME_POINT, key_points

# Elements between two lines, and half as many in an overhang, unless that makes them _FINEST times the usual density.
_PER_SPAN, _FINEST = 8, 5
# An element shorter than this share of those around it would only add a very stiff mode.
_SLIVER = 0.25
# Two points mirror each other within this share of the length, which allows for rounding as they are typed.
_CENTRED = 2e-3


def mesh(L: float, lines: Sequence[float], weights: Sequence[float], edges: Sequence[float], elements: int) -> Array:
    """Nodes at the lines, and then at the weights and the edges that leave no sliver, the earlier weights first.

    One symmetric span is quick on any mesh, so it has a node at every edge.

    The length L and the positions of the lines, weights and edges, m. No element is longer than L/elements.
    """
    ends, every = key_points(L, lines), key_points(L, edges)
    plain = len(ends) == 2 and not weights and abs(every + every[::-1] - L).max() < _CENTRED * L
    nodes = [np.zeros(1)]
    for a, b in pairwise(ends.tolist()):
        sides = {line < (a + b) / 2 for line in lines}
        wanted = min(_PER_SPAN if len(sides) == 2 else _PER_SPAN // 2, elements)
        density = max(elements, min(wanted * L / (b - a), _FINEST * elements))
        kept, least = [a, b], L * (SAME_POINT if plain else max(_SLIVER / density, SAME_POINT))
        for point in (*weights, *sorted(edges)):
            if a < point < b and min(abs(point - other) for other in kept) > least:
                kept.append(point)
        nodes += [_stretch(start, end, L, density)[1:] for start, end in pairwise(sorted(kept))]
    return np.concatenate(nodes)


def _stretch(start: float, end: float, L: float, density: float) -> Array:
    """Nodes from one key point to the next, at `density` elements in the length L."""
    count = int(np.ceil((end - start) / L * density - 1e-6))
    # The shear reverses at the middle of a symmetric roof. An envelope has no sign, so only a node can show its zero.
    if count % 2 and abs(start + end - L) < _CENTRED * L and end - start > 2 * SAME_POINT * L:
        count += 1
    return np.linspace(start, end, count + 1)

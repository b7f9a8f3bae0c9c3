"""A trapezoidal deck in bending between its joists. kN, m and kPa.

The effective width is Winter's, as CSA S136 is recalled to give it. The corners are taken as sharp.
"""

import math

from xl_diaphragm.codes.s310.data import E_DECK
from xl_diaphragm.codes.s310.profiles import DeckProfile

PHI_BENDING = 0.9
# Of w L², over an inner support of three equal spans.
_THREE_SPANS = 0.1


def effective_width(flat: float, t: float, Fy: float) -> float:
    """Of a flat, m, between two webs of a sheet t thick, m, that is compressed to Fy, kPa."""
    slenderness = 1.052 / 2 * flat / t * math.sqrt(Fy / E_DECK)
    return flat if slenderness <= 0.673 else flat * (1 - 0.22 / slenderness) / slenderness


def _modulus(profile: DeckProfile, compressed: float, stretched: float, t: float, Fy: float) -> float:
    flange, webs, depth = effective_width(compressed, t, Fy), 2 * profile.web, profile.depth
    sheet = flange + webs + stretched
    centroid = depth * (flange + webs / 2) / sheet
    inertia = t * (depth**2 * (flange + webs / 3) - sheet * centroid**2)
    return inertia / max(centroid, depth - centroid) / profile.pitch


def moment_resistance(profile: DeckProfile, t: float, Fy: float) -> float:
    """The lesser of sagging and hogging, kN m for each m of width, of a profile t thick, m, that yields at Fy, kPa."""
    top, bottom = profile.top_flat, profile.bottom_flat
    return PHI_BENDING * Fy * min(_modulus(profile, top, bottom, t, Fy), _modulus(profile, bottom, top, t, Fy))


def load_resistance(profile: DeckProfile, t: float, Fy: float, Lv: float) -> float:
    """The factored uniform load, kPa, that a profile t thick, m, carries over three spans Lv, m. Fy, kPa."""
    return moment_resistance(profile, t, Fy) / (_THREE_SPANS * Lv**2)

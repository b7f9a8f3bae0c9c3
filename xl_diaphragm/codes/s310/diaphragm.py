"""Strength and stiffness of a steel deck diaphragm by the SDI method, as AISI S310 adopts it. kN and m."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from xl_diaphragm.base import guards
from xl_diaphragm.base.constants import FOOT, INCH, KIP, MM
from xl_diaphragm.base.errors import BadArgument
from xl_diaphragm.base.language import Words
from xl_diaphragm.codes.s310.data import E_DECK, EDITIONS, PATTERNS, RIB_DEPTH, Fasteners, Gauge, gauge_of
from xl_diaphragm.codes.s310.profiles import WIDE_RIB, DeckProfile, FastenerLayout, inertia, layout_of, warping_constant

# Limit states design, earthquake, mechanical fasteners (CSA S136-07 Table D5; Tremblay and Rogers §2.3).
PHI, PHI_BUCKLING = 0.60, 0.75
# The ends of Hilti's load table.
CLOSEST, WIDEST = 75 * MM, 900 * MM
LIMIT_STATES = INTERIOR, CORNER, EDGE, BUCKLING = (
    Words("interior panel fasteners"),
    Words("corner fasteners"),
    Words("edge fasteners"),
    Words("panel buckling"),
)

_JOISTS = Words("the joist spacing")
_PANEL_AND_JOISTS = Words("914 mm (36 in.) and {}").format(_JOISTS)


def _check_joist_spacing(Lv: float) -> None:
    if not 0.6 <= Lv <= 4.6:
        raise BadArgument("Lv", Lv, Words("from 0.6 to 4.6 m (2 to 15 ft)"))


def _check_spacing(name: str, spacing: float, most: float, words: str) -> None:
    if not CLOSEST * (1 - 1e-9) <= spacing <= most * (1 + 1e-9):
        raise BadArgument(
            name,
            spacing,
            Words("at least 75 mm (3 in.), and at most {}").format(words),
        )


@dataclass(frozen=True)
class Deck:
    """Its lengths are in m."""

    t: float
    pattern: str
    """Such as "36/7", or the count alone, "7". It serves at end and interior supports alike."""
    spacing: float
    """Of the side-lap fasteners."""
    Lv: float
    """Joist spacing."""
    spans: int = 3
    fasteners: Fasteners | None = None
    """None: Hilti X-HSN 24 pins and Hilti side-lap connectors."""
    edge_spacing: float | None = None
    """Of the frame fasteners along an edge parallel to the flutes. None: as the side laps."""
    edition: str = "S310"
    """Whose warping constant."""
    gamma_c: float | None = None
    """Support factor on warping, known here only for three spans."""
    profile: DeckProfile = WIDE_RIB

    def __post_init__(self) -> None:
        _ = self.gauge, self.layout  # each refuses what it does not know
        guards.one_of("edition", self.edition, EDITIONS)
        _check_joist_spacing(self.Lv)
        _check_spacing("spacing", self.spacing, min(self.Lv, 36 * INCH), _PANEL_AND_JOISTS)
        if self.edge_spacing is not None:
            _check_spacing("edge_spacing", self.edge_spacing, self.Lv, _JOISTS)

    @cached_property
    def gauge(self) -> Gauge:
        return gauge_of(self.t)

    @cached_property
    def layout(self) -> FastenerLayout:
        return layout_of(self.pattern, self.profile.cover, self.profile.pitch)

    @property
    def N(self) -> float:
        """End fasteners for each m of width."""
        return (self.layout.fasteners - self.layout.A) / self.profile.cover

    @property
    def fixings(self) -> Fasteners:
        return self.fasteners or self.gauge.hilti

    @property
    def L(self) -> float:
        """Panel length, m."""
        return self.spans * self.Lv

    @property
    def ns(self) -> float:
        """Side-lap fasteners along a panel, not rounded, as in Hilti's tables."""
        return self.L / self.spacing


class Resistance(NamedTuple):
    Sr: float
    """Factored, kN/m."""
    limit_state: str


def corner_factor(t: float, Lv: float, profile: DeckProfile = WIDE_RIB) -> float:
    """λ (Eq. D1-4a), from the thickness t and the joist spacing Lv, m."""
    _check_joist_spacing(Lv)
    depth = RIB_DEPTH if profile.is_wide_rib else profile.depth
    return max(1 - depth / INCH * Lv / FOOT / (240 * math.sqrt(gauge_of(t).t / INCH)), 0.7)


def _frame_beta(deck: Deck) -> float:
    return (2 * (deck.spans - 1) + 4) * deck.layout.sum_x2


def _frame_alpha(deck: Deck) -> float:
    return (2 + deck.spans - 1) * deck.layout.alpha


def _corner_loss(deck: Deck) -> float:
    return 2 * deck.layout.A * (1 - corner_factor(deck.t, deck.Lv, deck.profile))


def beta(deck: Deck) -> float:
    """β (Eq. D1-5)."""
    return deck.ns * deck.fixings.Pns / deck.fixings.Pnf + _frame_beta(deck)


def Sni(deck: Deck) -> float:
    """Interior panel, kN/m (Eq. D1-1)."""
    return (beta(deck) - _corner_loss(deck)) * deck.fixings.Pnf / deck.L


def Snc(deck: Deck) -> float:
    """Corner fasteners, kN/m (Eq. D1-2)."""
    N, b = deck.N, beta(deck)
    return deck.fixings.Pnf * N * b / math.hypot(deck.L * N, b)


def Sne(deck: Deck) -> float:
    """Edge fasteners, kN/m (Eq. D1-3)."""
    return (_frame_alpha(deck) + deck.L / (deck.edge_spacing or deck.spacing)) * deck.fixings.Pnf / deck.L


def Snb(t: float, Lv: float, profile: DeckProfile = WIDE_RIB) -> float:
    """Panel buckling, kN/m, from the thickness t and the joist spacing Lv, m.

    Wide-rib deck has its tabulated Ixg, and the s/d of 1.36 that Hilti's buckling table implies.
    """
    _check_joist_spacing(Lv)
    gauge = gauge_of(t)
    Ixg, developed = (
        (gauge.Ixg, 1.36) if profile.is_wide_rib else (inertia(profile, gauge.t), profile.developed / profile.pitch)
    )
    return float(
        7890 / (Lv / FOOT) ** 2 * ((Ixg * FOOT / INCH**4 * gauge.t / INCH) ** 3 / developed) ** 0.25 * KIP / FOOT
    )


def connection_strength(deck: Deck) -> tuple[float, str]:
    """Snf, kN/m, with the maker's correlation factor; and the limit state that gives it."""
    least, name = min((Sni(deck), INTERIOR), (Snc(deck), CORNER), (Sne(deck), EDGE))
    return deck.fixings.correlation * least, name


def resistance(deck: Deck, phi: float = PHI, phi_b: float = PHI_BUCKLING) -> Resistance:
    """The lesser of the factored connection and buckling strengths (Eq. D-1)."""
    Snf, name = connection_strength(deck)
    return min(
        Resistance(Sr=phi * Snf, limit_state=name),
        Resistance(Sr=phi_b * Snb(deck.t, deck.Lv, deck.profile), limit_state=BUCKLING),
    )


def warping(deck: Deck) -> float:
    """Dn = D/L."""
    if deck.profile.is_wide_rib and (tabulated := PATTERNS.get(f"36/{deck.layout.fasteners}")):
        return tabulated.D[deck.edition, deck.gauge.number] / deck.L
    if deck.edition != "S310":
        raise BadArgument(
            "edition",
            deck.edition,
            Words("S310, except for the six tabulated patterns of wide-rib deck"),
        )
    return warping_constant(deck.profile, deck.layout, deck.gauge.t) / deck.L


def slip(deck: Deck) -> float:
    """C (Eq. D5.1.1-2)."""
    Sf, Ss = deck.fixings.Sf, deck.fixings.Ss
    return E_DECK * deck.gauge.t / deck.profile.cover * 2 * deck.L * Sf / (_frame_alpha(deck) + 2 * deck.ns * Sf / Ss)


def G_prime(deck: Deck) -> float:
    """Shear stiffness, kN/m (Eq. D5.1.1-1)."""
    if deck.gamma_c is None and deck.spans != 3:
        raise BadArgument(
            "gamma_c",
            None,
            Words("given unless the panels have three spans"),
        )
    # 2 (1 + ν) s/d, for which the tables of wide-rib deck have one figure.
    sheet = 3.78 if deck.profile.is_wide_rib else 2.6 * deck.profile.developed / deck.profile.pitch
    return E_DECK * deck.gauge.t / (sheet + (deck.gamma_c or 0.9) * warping(deck) + slip(deck))


def spacing_for(deck: Deck, Sf: float, phi: float = PHI, phi_b: float = PHI_BUCKLING) -> float | None:
    """The widest side-lap spacing, m, that resists the factored shear Sf, kN/m, or None if even CLOSEST does not.

    The deck's own spacing is ignored. The answer is at most WIDEST and Lv.
    """
    fix, N = deck.fixings, deck.N
    # The demand in frame fasteners along a panel; each limit state is then solved for the ns that it needs.
    n = Sf * deck.L / (phi * fix.correlation * fix.Pnf)
    if Sf > phi_b * Snb(deck.t, deck.Lv, deck.profile) or n >= N * deck.L:
        return None
    beta_needed = max(n + _corner_loss(deck), n / math.sqrt(1 - (n / (N * deck.L)) ** 2))
    ns = (beta_needed - _frame_beta(deck)) * fix.Pnf / fix.Pns
    ne = n - _frame_alpha(deck)
    if deck.edge_spacing is None:
        ns = max(ns, ne)
    elif ne > deck.L / deck.edge_spacing:
        return None
    spacing = min(WIDEST, deck.Lv)
    if ns * spacing > deck.L:
        spacing = deck.L / ns * (1 - 1e-12)  # so that round-off cannot fail the check
    return spacing if spacing >= CLOSEST * (1 - 1e-14) else None


def fastener_tension(uplift: float, Lv: float, cover: float, layout: FastenerLayout) -> float:
    """On the most loaded frame fastener, kN, under a net uplift, kPa, with joists Lv apart and panels `cover` wide, m.

    An interior support of three equal spans takes 1.1 spans' load.
    """
    return 1.1 * max(uplift, 0.0) * Lv * cover * layout.tributary

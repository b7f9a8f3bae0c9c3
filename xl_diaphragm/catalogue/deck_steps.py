"""The steps of AISI S310 for wide-rib deck, one function for each. DECK_REPORT gives them for any profile."""

from typing import Annotated

from xl_diaphragm.base import units as u
from xl_diaphragm.base.scalars import Number
from xl_diaphragm.catalogue import deck_symbols as d
from xl_diaphragm.catalogue import symbols as s
from xl_diaphragm.catalogue.core.function import Grade
from xl_diaphragm.catalogue.core.registry import udf
from xl_diaphragm.catalogue.core.results import Value
from xl_diaphragm.catalogue.deck_symbols import CATEGORY, EXAMPLE, deck_from, strength
from xl_diaphragm.codes.s310 import diaphragm as s310


@udf(CATEGORY, Value("λ"), source="AISI S310 Eq. D1-4a", grade=Grade.SECONDARY, example=(0.91, 1.8))
def DECK_LAMBDA(t: d.Thickness, Lv: d.JoistSpacing, units: s.Units = "SI") -> float:
    """Strength reduction λ at a panel's corner fastener, at least 0.7."""
    return s310.corner_factor(t, Lv)


@udf(CATEGORY, Value("β"), source="AISI S310 Eq. D1-5", grade=Grade.BY_NUMBERS, example=EXAMPLE)
def DECK_BETA(
    t: d.Thickness,
    pattern: d.Pattern,
    spacing: d.Spacing,
    Lv: d.JoistSpacing,
    spans: d.Spans = 3,
    Pnf: d.FrameStrength | None = None,
    Pns: d.LapStrength | None = None,
    units: s.Units = "SI",
) -> float:
    """Factor β, the contribution of all a panel's fasteners to its strength."""
    return s310.beta(deck_from(t, pattern, spacing, Lv, spans, Pnf=Pnf, Pns=Pns))


@udf(CATEGORY, strength("Sni"), source="AISI S310 Eq. D1-1", grade=Grade.UNCONFIRMED, example=EXAMPLE)
def DECK_Sni(
    t: d.Thickness,
    pattern: d.Pattern,
    spacing: d.Spacing,
    Lv: d.JoistSpacing,
    spans: d.Spans = 3,
    Pnf: d.FrameStrength | None = None,
    Pns: d.LapStrength | None = None,
    units: s.Units = "SI",
) -> float:
    """Nominal strength limited by an interior panel's fasteners, before any correlation factor."""
    return s310.Sni(deck_from(t, pattern, spacing, Lv, spans, Pnf=Pnf, Pns=Pns))


@udf(CATEGORY, strength("Snc"), source="AISI S310 Eq. D1-2", grade=Grade.UNCONFIRMED, example=EXAMPLE)
def DECK_Snc(
    t: d.Thickness,
    pattern: d.Pattern,
    spacing: d.Spacing,
    Lv: d.JoistSpacing,
    spans: d.Spans = 3,
    Pnf: d.FrameStrength | None = None,
    Pns: d.LapStrength | None = None,
    units: s.Units = "SI",
) -> float:
    """Nominal strength limited by the corner fasteners, before any correlation factor."""
    return s310.Snc(deck_from(t, pattern, spacing, Lv, spans, Pnf=Pnf, Pns=Pns))


@udf(CATEGORY, strength("Sne"), source="AISI S310 Eq. D1-3", grade=Grade.UNCONFIRMED, example=EXAMPLE)
def DECK_Sne(
    t: d.Thickness,
    pattern: d.Pattern,
    edge_spacing: Annotated[float, Number("Spacing of frame fasteners along the roof's edge", u.SECTION, above=0)],
    Lv: d.JoistSpacing,
    spans: d.Spans = 3,
    Pnf: d.FrameStrength | None = None,
    units: s.Units = "SI",
) -> float:
    """Nominal strength limited by the fasteners along an edge parallel to the flutes, before any correlation factor."""
    return s310.Sne(deck_from(t, pattern, s310.CLOSEST, Lv, spans, edge_spacing, Pnf=Pnf))


@udf(CATEGORY, Value("Dn"), source="AISI S310 D5.1.1", grade=Grade.SECONDARY, example=(0.91, "36/7", 1.8))
def DECK_Dn(
    t: d.Thickness,
    pattern: d.Pattern,
    Lv: d.JoistSpacing,
    spans: d.Spans = 3,
    edition: d.Edition = "S310",
    units: s.Units = "SI",
) -> float:
    """Warping factor Dn = D/L. DDM03's constants are about 25% above those of S310."""
    return s310.warping(deck_from(t, pattern, s310.CLOSEST, Lv, spans, edition=edition))


@udf(CATEGORY, Value("C"), source="AISI S310 Eq. D5.1.1-2", grade=Grade.BY_NUMBERS, example=EXAMPLE)
def DECK_C(
    t: d.Thickness,
    pattern: d.Pattern,
    spacing: d.Spacing,
    Lv: d.JoistSpacing,
    spans: d.Spans = 3,
    Sf: d.FrameSlip | None = None,
    Ss: d.LapSlip | None = None,
    units: s.Units = "SI",
) -> float:
    """Fastener slip constant C."""
    return s310.slip(deck_from(t, pattern, spacing, Lv, spans, Sf=Sf, Ss=Ss))

from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support import report
from xl_diaphragm import udfs
from xl_diaphragm.base.errors import OutOfRange, WrongKind
from xl_diaphragm.codes.s310 import diaphragm as s310
from xl_diaphragm.codes.s310.data import GAUGES, PATTERNS, Fasteners

DECK = (0.91, "36/7", 300, 1.8)
fasteners = st.builds(
    Fasteners, st.floats(2, 20), st.floats(0.8, 20), st.just(4e-5), st.just(9e-5), st.floats(0.8, 1.2)
)


@given(
    st.sampled_from(GAUGES),
    st.sampled_from(list(PATTERNS)),
    st.floats(0.6, 4.6),
    st.integers(1, 6),
    st.none() | fasteners,
    st.none() | st.floats(0.075, 0.6),
    st.floats(0, 70),
)
def test_the_spacing_found_is_the_widest_that_works(gauge, pattern, Lv, spans, fixings, edge, demand):
    deck = s310.Deck(gauge.t, pattern, s310.CLOSEST, Lv, spans, fixings, edge)
    spacing = s310.spacing_for(deck, demand)
    if spacing is None:
        assert s310.resistance(deck).Sr < demand * (1 + 1e-9)
        return
    assert s310.resistance(replace(deck, spacing=spacing)).Sr >= demand
    if spacing * 1.001 < min(s310.WIDEST, Lv):
        assert s310.resistance(replace(deck, spacing=spacing * 1.001)).Sr < demand


@pytest.mark.parametrize(
    ("deck", "options", "name"),
    [
        (DECK, {}, "corner fasteners"),
        ((0.91, "36/11", 900, 1.8), {}, "interior panel fasteners"),
        ((0.91, "36/11", 100, 1.8), {"edge_spacing": 1800}, "edge fasteners"),
        ((0.76, "36/11", 75, 3.6), {}, "panel buckling"),
    ],
)
def test_each_limit_state_can_govern(deck, options, name):
    assert udfs.DECK_LIMIT_STATE(*deck, 0.6, 0.75, **options) == name


def test_the_steps_agree_with_the_report():
    own = {"Pnf": 8.0, "Pns": 3.0}
    slips = {"Sf": 0.04, "Ss": 0.2}
    found = report(udfs.DECK_REPORT(*DECK, 0.5, 0.75, 4, **own, **slips, gamma_c=0.8))
    steps = {
        "lambda": udfs.DECK_LAMBDA(0.91, 1.8),
        "beta": udfs.DECK_BETA(*DECK, 4, **own),
        "Sni": udfs.DECK_Sni(*DECK, 4, **own),
        "Snc": udfs.DECK_Snc(*DECK, 4, **own),
        "Sne": udfs.DECK_Sne(*DECK, 4, 8.0),
        "Snf": udfs.DECK_Snf(*DECK, 4, **own),
        "Snb": udfs.DECK_Snb(0.91, 1.8),
        "Sr": udfs.DECK_Sr(*DECK, 0.5, 0.75, 4, **own),
        "Dn": udfs.DECK_Dn(0.91, 7, 1.8, 4),
        "C": udfs.DECK_C(*DECK, 4, **slips),
        "G_prime": udfs.DECK_G_PRIME(*DECK, 4, **slips, gamma_c=0.8),
        "F": udfs.DIAPH_F(found["G_prime"]),
    }
    assert {label: found[label] for label in steps} == pytest.approx(steps)
    # Worked separately: ns = 24, three interior supports, and no correlation factor on fasteners that are not Hilti's.
    assert found["beta"] == pytest.approx(24 * 3 / 8 + 10 * 1008 / 1296)
    assert found["Sne"] == pytest.approx((2 * 2 + 3 * 2 + 24) * 8 / 7.2)
    assert found["Snf"] == min(found["Sni"], found["Snc"])
    assert udfs.DECK_SPACING(0.91, 7, found["Sr"], 1.8, 0.5, 0.75, 4, **own) == pytest.approx(300)


def test_lambda_has_a_floor():
    assert udfs.DECK_LAMBDA(0.76, 3.6) == 0.7


@pytest.mark.parametrize(
    ("fastener", "t", "d", "kip", "coefficient"),
    [
        ("frame weld", 0.0474, 0.75, 2.2 * 0.0474 * 0.7026 * 45, 1.15),
        ("frame weld", 0.0295, 0.75, 0.28 * (1 + 5.59 * 25.6038 / 24.4237) * 0.0295 * 0.7205 * 45, 1.15),
        ("frame weld", 0.0598, 0.375, 3.141593 / 4 * (0.2625 - 0.0897) ** 2 * 45, 1.15),
        ("side-lap weld", 0.0474, 0.75, 0.75 * 2.2 * 0.0474 * 0.7026 * 45, 1.25),
        ("side-lap screw", 0.0358, 0.216, 4.2 * (0.0358**3 * 0.216) ** 0.5 * 45, 3.0),
        ("button punch", 0.0358, None, 240 * 0.0358**2, 30),
    ],
)
def test_generic_fasteners_convert_their_us_formulas(fastener, t, d, kip, coefficient):
    found = report(udfs.DECK_FASTENER(fastener, t, d, 33, 45, 60, "US"))
    assert (found["strength"], found["flexibility"]) == pytest.approx((kip, coefficient / 1000 / t**0.5), rel=1e-5)
    assert "unconfirmed" in found["status"]


@pytest.mark.parametrize(
    ("call", "error", "words"),
    [
        (lambda: udfs.DECK_Snf(20, 7, 300, 1.8), OutOfRange, "t is 20; it must be 0.76, 0.91"),
        (lambda: udfs.DECK_Snf(0.91, 7, 0.3, 1.8), OutOfRange, "spacing is 0.3; it must be at least 75 mm"),
        (lambda: udfs.DECK_Snf(0.91, 7, 1500, 1.8), OutOfRange, "spacing is 1500; .* at most 914 mm"),
        (lambda: udfs.DECK_Snf(0.91, 7, 300, 1800), OutOfRange, "Lv is 1800"),
        (lambda: udfs.DECK_Snf(0.91, "36/8", 300, 1.8), WrongKind, "pattern"),
        (lambda: udfs.DECK_Snf(*DECK, Pnf=8), WrongKind, "Pns is blank"),
        (lambda: udfs.DECK_REPORT(*DECK, 0.6, 0.75, Pnf=8, Pns=3), WrongKind, "Sf is blank"),
        (lambda: udfs.DECK_G_PRIME(*DECK, 2), OutOfRange, "gamma_c is blank"),
        (lambda: udfs.DECK_Sr(*DECK, 2.3, 0.5), OutOfRange, "phi is 2.3"),
        (lambda: udfs.DECK_SPACING(0.76, 11, 30, 3.6, 0.6, 0.75), OutOfRange, "limited by panel buckling"),
        (lambda: udfs.DECK_FASTENER("frame weld", 0.91), OutOfRange, "d is blank"),
        (lambda: udfs.DECK_FASTENER("frame weld", 0.91, 0.75), OutOfRange, "d is 0.75"),
        (lambda: udfs.DECK_FASTENER("frame screw", 0.91, Fy=33), OutOfRange, "Fy is 33"),
    ],
)
def test_bad_decks_are_refused_with_the_cause(call, error, words):
    with pytest.raises(error, match=words):
        call()

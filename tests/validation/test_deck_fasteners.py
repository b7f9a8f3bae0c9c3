"""Steel deck of any profile, with screws and welds: Hilti's tables, and separate calculations.

The warping constants and moments of inertia are those of Hilti's Direct Fastening guide (US, edition 22), and the
pull-out loads those of its data sheets. Rows marked "Separate calculation" check the arithmetic, not the reading of
AISI S100. No published figure was found for a deck other than wide-rib.
"""

import pytest

from xl_diaphragm import udfs
from xl_diaphragm.base.constants import FOOT, INCH
from xl_diaphragm.codes.s310.profiles import WIDE_RIB, inertia

THICKNESSES = (0.0295, 0.0358, 0.0474, 0.0598)
OWN = "Separate calculation"


def test_warping(compare):
    """The warping constant D of wide-rib deck from its sizes, in.

    The flute is 1.47 in. deep at a pitch of 6 in., with flats of 3.56 and 1.56 in. and webs of 1.53 in.
    """
    printed = {
        "36/7": (1235, 924, 606, 428),
        "36/5": (7288, 5452, 3578, 2525),
        "36/4": (10315, 7715, 5064, 3574),
        "36/3": (21217, 15871, 10417, 7315),
    }
    for pattern, row in printed.items():
        for t, D in zip(THICKNESSES, row, strict=True):
            found = udfs.DECK_WARPING(t, pattern, 1.47, 36, 6, 3.56, 1.56, 1.53, "US")
            odd = D == 7315
            note = "The guide's figure departs from its own row, which follows t^-1.5" if odd else ""
            compare(f"{pattern}, {t} in.", found, D, rel=0.005 if odd else 0.001, note=note)


def test_inertia(compare):
    """The moment of inertia of wide-rib deck from its sizes, in⁴/ft.

    Sharp corners put it a little above the guide's. Wide-rib deck itself takes the guide's figure.
    """
    for t, printed in zip(THICKNESSES, (0.173, 0.210, 0.279, 0.353), strict=True):
        compare(f"{t} in.", inertia(WIDE_RIB, t * INCH) * FOOT / INCH**4, printed, rel=0.05)


def test_screw_pull_out(compare):
    """Allowable pull-out of a No. 12 screw from steel with Fu = 58 ksi, lb, with Ω = 3."""
    for t, printed in {0.0598: 215, 0.0747: 265, 0.1046: 370}.items():
        Tr = udfs.DECK_Tr("screw", 0.0598, 0.216, 0.5, Fu=45, t_support=t, Fu_support=58, units="US")
        compare(f"{t} in.", 1000 * Tr / 0.40 / 3, printed, rel=0.014)


def test_welds(compare):
    """Arc spot welds in shear with Fu = 45 ksi and Fxx = 60 ksi, kip."""
    for d, row in {0.625: (1.739, 2.088, 2.710, 3.346), 0.75: (1.837, 2.531, 3.297, 4.086)}.items():
        for t, kip in zip(THICKNESSES, row, strict=True):
            compare(f"{d} in. weld, {t} in.", udfs.DECK_Pnf("weld", t, d, 45, 60, units="US"), kip, abs=0.001, note=OWN)


def test_a_welded_76_mm_deck(compare):
    """A 20 gauge deck, 3 by 24 in. with four flutes, over three 8 ft spans.

    It has 5/8 in. welds in every valley and No. 10 side-lap screws at 12 in. Strengths are in kip and kip/ft.
    """
    t, sizes = 0.0358, {name: udfs.DECK_PROFILE_SIZE("76x610", name, "US") for name in WIDE_RIB._fields}
    Pnf, Pns = udfs.DECK_Pnf("weld", t, 0.625, 45, 60, units="US"), udfs.DECK_Pns("screw", t, Fu=45, units="US")
    Sf, Ss = udfs.DECK_FRAME_SLIP("weld", t, "US"), udfs.DECK_LAP_SLIP("screw", t, units="US")
    rows = udfs.DECK_REPORT(t, "24/5", 12, 8, 0.5, 0.75, 3, Pnf, Pns, Sf=Sf, Ss=Ss, units="US", **sizes)
    found = {label: value for label, value, _ in rows}
    # Fasteners at 0, ±6 and ±12 in.: α = 1.5, Σx²/w² = 0.625 and N = 2 a foot. λ is at its floor of 0.7.
    beta = 24 * 0.5581 / 2.088 + 8 * 0.625
    web = (3**2 + 0.5**2) ** 0.5
    s, centroid = 5 + 2 * web, (3.5 * 3 + 2 * web * 1.5) / (5 + 2 * web)
    Ixg = 2 * t * (3.5 * (3 - centroid) ** 2 + 1.5 * centroid**2 + 2 * web * (0.75 + (1.5 - centroid) ** 2))
    C = 29_500 * t / 24 * 2 * 288 * 1.15e-3 / t**0.5 / (4 * 1.5 + 2 * 24 * 1.15 / 3)
    D = udfs.DECK_WARPING(t, 5, **sizes, units="US")
    expected = {
        "Pns": 0.5581,
        "Sni": (beta - 0.6) * 2.088 / 24,
        "Snc": 2.088 * 2 * beta / (48**2 + beta**2) ** 0.5,
        "Sne": (4 * 1.5 + 24) * 2.088 / 24,
        "Snb": 7890 / 64 * (Ixg**3 * t**3 * 6 / s) ** 0.25,
        "G_prime": 29_500 * t / (2.6 * s / 6 + 0.9 * D / 288 + C),
    }
    for label, value in expected.items():
        compare(label, found[label], value, rel=0.001, note=OWN)


def test_shear_with_uplift(compare):
    """Shear with uplift on one fastener in 22 gauge deck, with Fy = 33 ksi and Fu = 45 ksi, kip.

    The uplift is 40 psf on joists at 6 ft, and the pattern is 36/4.
    """
    t, steel = 0.0295, {"Fu": 45, "units": "US"}
    Tf = udfs.DECK_Tf(40, "36/4", 6, units="US")
    compare("Tf", Tf, 1.1 * 0.040 * 6 * 1, rel=1e-9, note=OWN)
    weld = udfs.DECK_Tr("weld", t, 0.625, Fy=33, Fxx=60, **steel)
    compare("Tr of a 5/8 in. weld", weld, 0.5 * 0.7 * 0.8 * (45 / 33) ** 2 * t * 0.5955 * 45, rel=1e-6, note=OWN)
    left = udfs.DECK_SHEAR_LEFT("weld", Tf, weld, units="US")
    compare("The weld's interaction", left**1.5 + (Tf / weld) ** 1.5, 1, rel=1e-9, note=OWN)
    pull_over, bearing = 1.5 * t * 0.5 * 45, 2.7 * t * 0.216 * 45
    compare(
        "Tr of a screw with a 1/2 in. washer", udfs.DECK_Tr("screw", t, head=0.5, **steel), 0.4 * pull_over, rel=1e-9
    )
    V = 0.65 * bearing * udfs.DECK_SCREW_SHEAR_LEFT(Tf, t, 0.65, head=0.5, **steel)
    compare("The screw's interaction", V / bearing + 0.71 * Tf / pull_over, 1.10 * 0.55, rel=1e-9, note=OWN)


@pytest.mark.parametrize(
    ("frame", "side_lap", "edition", "earthquake", "wind"),
    [
        ("Hilti pin", "Hilti screw", 2015, 0.60, 0.65),
        ("screw", "screw", 2015, 0.60, 0.65),
        ("weld", "screw", 2015, 0.50, 0.65),
        ("Hilti pin", "Hilti screw", 2020, 0.55, 0.75),
    ],
)
def test_resistance_factors(compare, frame, side_lap, edition, earthquake, wind):
    """φ against CSA S136-07 Table D5 for 2015, and Hilti's S310 factors for 2020."""
    for load, phi in (("earthquake", earthquake), ("wind", wind)):
        compare(
            f"{frame}, {side_lap}, {edition}, {load}", udfs.DECK_PHI_NBCC(frame, side_lap, edition, load), phi, abs=1e-9
        )

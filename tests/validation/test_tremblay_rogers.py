"""Tremblay and Rogers: the design of four buildings.

The paper's figures are not in the text that was available, so some inputs are inferred: two X-braced bays of 6.2 m in
each wall, 0.5 m of end connections on each brace, and 1794 kN of wall. They were worked back from Table 1, so its W,
KL/r and Vu,B are not independent checks, except that one set of inputs serves all four buildings. The hazard is the
Geological Survey of Canada's 2015 model at each city hall.
"""

import pytest

from tests.buildings import NO_MEMBERS, as_range, cells
from tests.support import report
from xl_diaphragm import udfs
from xl_diaphragm.design.api import read_building
from xl_diaphragm.design.nbcc.examples import EXAMPLES
from xl_diaphragm.design.nbcc.history.input import history_input

NAMES = list(EXAMPLES)
each_building = pytest.mark.parametrize("i", range(4), ids=NAMES)
TABLE_1 = {
    "W": (6997, 6997, 7772, 7772),
    "T1": (0.61, 1.02, 1.28, 1.62),
    "Ta": (0.61, 0.89, 0.89, 0.89),
    "V": (1221, 893, 368, 368),
    "Cf": (5203, 5203, 5978, 5978),
    "N": (26, 26, 30, 30),
    "theta": (0.022, 0.054, 0.052, 0.074),
    "KLr": (114, 146, 146, 168),
    "Vu_B": (3866, 2070, 2070, 1157),
    "Vu_cap": (3661, 2679, 1104, 1104),
    "Vu_wall": (1933, 1035, 622, 579),
    "Sf_max": (39.0, 20.9, 12.5, 11.7),
    "V_delta": (1221, 754, 250, 196),
    "delta_B": (10.0, 20.6, 3.5, 8.8),
    "delta_D": (7.6, 9.2, 11.9, 9.5),
    "delta_T": (68, 116, 60, 71),
    "ratio": (0.76, 0.45, 3.43, 1.07),
    "overstrength": (3.17, 2.75, 8.28, 5.90),
    "delta_Da": (24, None, None, None),
    "delta_Ba": (44, 80, 14, 34),
}
ROUNDED_TO_MM = ("delta_T", "delta_Da", "delta_Ba")
K_B, I_D, G_PRIME = (122.8, 36.6, 71.9, 22.3), (29.9e12, 20.6e12, 19.2e12, 18.0e12), (35.3, 17.3, 4.05, 4.01)
BRACES = ("HSS114x114x6.4", "HSS89x89x4.8", "HSS89x89x4.8", "HSS76x76x3.2")
# mm², from the inch sizes of the paper's sections: 4t(b - t), less 3(4 - π)t² for corners of radii 2t and t.
BRACE_AREAS = (2638.1, 1548.1, 1548.1, 901.5)


def as_printed(i):
    return cells(NAMES[i], K_B_NS=K_B[i], I_D_NS=I_D[i], deck_G_prime_1=G_PRIME[i])


def spectrum(i):
    hazard = [[T, EXAMPLES[NAMES[i]][f"Sa_{T:.1f}".replace(".", "p")]] for T in (0.2, 0.5, 1, 2, 5)]
    return udfs.NBCC_SPECTRUM(hazard)


@each_building
def test_table_1(compare, i):
    """Table 1, from BUILDING_DESIGN.

    From the site's values and the paper's members, with K_B, I_D and G' as printed. Forces are in kN, deflections in
    mm and periods in s. The one exception is θ for Vancouver T/O: the printed 0.054 follows from Δ_B,a = 91 mm, which
    the paper's text works out as an alternative, and not from the 80 mm in its table.
    """
    design = report(udfs.BUILDING_DESIGN(as_range(as_printed(i))))
    assert (design["brace"], design["K_B"], design["G_prime"]) == (BRACES[i], *map(pytest.approx, (K_B[i], G_PRIME[i])))
    for row, printed in TABLE_1.items():
        label = f"{NAMES[i]}, {row}"
        if (row, i) == ("theta", 1):
            compare(label, design[row], printed[i], note="The exception")
            theta = udfs.NBCC_THETA(design["Cf"], 91, design["delta_T"], design["V"], design["N"], 8.4, 1.3)
            compare(f"{label} with 91 mm", theta, printed[i], rel=0.03)
        elif printed[i]:
            compare(label, design[row], printed[i], rel=0.03, abs=0.5 if row in ROUNDED_TO_MM else None)


@each_building
def test_step_functions_against_a_separate_calculation(compare, i):
    """The step functions, against a separate calculation with the same inputs."""
    W, Cf, S = TABLE_1["W"][i], TABLE_1["Cf"][i], spectrum(i)
    ratio = K_B[i] * udfs.DIAPH_DEFLECTION(1, 74.4, 49.6, I_D[i], G_PRIME[i])
    T1 = udfs.DIAPH_T1(W, K_B[i], ratio)
    V, V_delta = udfs.NBCC_V(S, udfs.NBCC_Ta(8.4, 74.4, "steel", T1), W, 3, 1.3), udfs.NBCC_V_DELTA(S, T1, W, 3, 1.3)
    elastic = V_delta / K_B[i], ratio * V_delta / K_B[i]
    delta_T = udfs.NBCC_DRIFT(*elastic, 3, 1.3)
    delta_Ba = udfs.NBCC_DELTA_BA(*elastic, 3, 1.3, TABLE_1["Vu_B"][i] / V_delta)
    theta = udfs.NBCC_THETA(Cf, delta_Ba, delta_T, V, udfs.NBCC_NOTIONAL(Cf), 8.4, 1.3)
    compare(f"{NAMES[i]}, T1, s", T1, (0.602, 1.014, 1.252, 1.597)[i], rel=0.01)
    compare(f"{NAMES[i]}, Δ_D/Δ_B", ratio, (0.76, 0.44, 3.43, 1.08)[i], rel=0.01)
    compare(f"{NAMES[i]}, Δ_T, mm", delta_T, (69.0, 116.7, 61.2, 72.5)[i], rel=0.01)
    compare(f"{NAMES[i]}, θ", theta, (0.022, 0.051, 0.053, 0.075)[i], rel=0.01, abs=0.0005, note="Given to 0.001")


@each_building
def test_forces_at_the_printed_periods(compare, i):
    """Weight and forces, at the paper's own periods."""
    W = udfs.NBCC_W(1.0, EXAMPLES[NAMES[i]]["snow_load"], 74.4, 49.6, 1794)
    T1 = TABLE_1["T1"][i]
    V = udfs.NBCC_V(spectrum(i), udfs.NBCC_Ta(8.4, 74.4, "steel", T1), W, 3, 1.3)
    Vu_wall = udfs.BRACE_Vu_WALL(TABLE_1["Vu_B"][i], udfs.NBCC_Vu_CAP(V, 3, 1.3), TABLE_1["N"][i])
    computed = {
        "W": W,
        "V": V,
        "V_delta": udfs.NBCC_V_DELTA(spectrum(i), T1, W, 3, 1.3),
        "Vu_wall": Vu_wall,
        "Sf_max": udfs.DIAPH_Sf(Vu_wall, 49.6),
    }
    for row, value in computed.items():
        compare(f"{NAMES[i]}, {row}", value, TABLE_1[row][i], rel=0.005)


@pytest.mark.parametrize("i", [0, 1, 3], ids=lambda i: BRACES[i])
def test_braces(compare, i):
    """Slenderness and probable resistance of the braces.

    Eq. 7 is printed with the exponent n on λ. The table needs 2n: as printed, Vu,B would be 13 to 18% higher.
    """
    A, KLr = udfs.HSS_A(BRACES[i]), udfs.BRACE_KLr(6.2, 8.4, udfs.HSS_r(BRACES[i]), 0.5, 0.5)
    RyFy = udfs.BRACE_RyFy(345)
    Vu_B = udfs.BRACE_Vu(udfs.BRACE_Tu(A, RyFy), udfs.BRACE_Cu(A, KLr, RyFy), 6.2, 8.4, 4)
    compare(f"{BRACES[i]}, KL/r", KLr, TABLE_1["KLr"][i], abs=0.5)
    compare(f"{BRACES[i]}, Vu,B, kN", Vu_B, TABLE_1["Vu_B"][i], rel=0.002)


def test_figures_in_the_text(compare):
    """Figures in the paper's text."""
    compare("Empirical period, s", udfs.NBCC_Ta(8.4, 74.4), 0.59, abs=0.005)
    compare("Vancouver T/C, Δ_B,a, mm", udfs.NBCC_DELTA_BA(10.0, 7.6, 3, 1.3, 3.17), 44, rel=0.015)
    wall = udfs.BRACE_Vu_WALL(2070, udfs.NBCC_Vu_CAP(368, 3, 1.3, 1.0), 30)
    compare("Montréal T/C, Vu,wall for RdRo = 1, kN", wall, 809, rel=0.01)


@each_building
def test_table_2_predictions(compare, i):
    """The predictions behind Table 2.

    Each is a mean peak of the paper's divided by its bracketed ratio. Drifts are in % of the height. Shear and moment
    are on [the page for Eq. 8](beam-model.md).
    """
    found = history_input(read_building(as_printed(i))).predictions
    printed = {
        "Δ_B": (found.bracing_drift, (0.61 / 1.15, 0.95 / 0.99, 0.26 / 1.63, 0.45 / 1.10)),
        "Δ_D": (found.diaphragm_deflection, (0.35 / 1.21, 0.08 / 0.19, 0.92 / 1.67, 0.74 / 1.68)),
        "Δ_T": (found.total_drift, (0.90 / 1.11, 1.01 / 0.73, 1.08 / 1.50, 1.06 / 1.25)),
    }
    for label, (value, references) in printed.items():
        compare(f"{NAMES[i]}, {label}", 100 * value / 8.4, round(references[i], 3), rel=0.03)


@each_building
def test_selection(compare, i):
    """Left to select.

    With the braces and deck blank, BUILDING_SELECT finds each of the paper's four braces and its deck thickness. Its
    fastening differs, since it tries round spacings and prefers the fewest fasteners. The paper's own members pass
    every check. The examples' K_B_factor, 0.86 to 0.91, is worked back from the printed K_B; a round 0.9 selects the
    same. With 1, for rigid beams and columns, Vancouver T/C has a shorter period and needs HSS127x127x6.4.
    """
    chosen, rounded, rigid = (
        report(udfs.BUILDING_SELECT(as_range(cells(NAMES[i], **NO_MEMBERS, **frames))))
        for frames in ({}, {"K_B_factor_NS": 0.9}, {"K_B_factor_NS": 1})
    )
    assert (rounded["brace_NS"], rigid["brace_NS"]) == (BRACES[i], BRACES[i] if i else "HSS127x127x6.4")
    assert (chosen["brace_NS"], chosen["status"]) == (BRACES[i], "Incomplete: wind")
    compare(
        f"{NAMES[i]}, brace area, mm²",
        udfs.HSS_A(chosen["brace_NS"]),
        BRACE_AREAS[i],
        abs=0.05,
        note=chosen["brace_NS"],
    )
    compare(
        f"{NAMES[i]}, deck thickness, mm",
        chosen["deck_t_1"],
        (1.21, 0.76, 0.76, 0.76)[i],
        rel=1e-9,
        note=f"{chosen['deck_pattern_1']} at {chosen['deck_spacing_1']:g} mm",
    )
    assert all(isinstance(value, str) or value <= 1 for _, value in udfs.BUILDING_CHECKS(as_range(cells(NAMES[i]))))


@each_building
def test_examples(compare, i):
    """The template's four examples, which compute K_B, I_D and G' from their members.

    K_B_factor and chord_A are worked back from the printed K_B and I_D. G' rests on a joist spacing of 2.48 m, which
    suits the printed values, and on Hilti's pins and side-lap connectors where the paper has screws and, in the first
    building, welds. So these rows show that the examples stand for the paper's buildings, and validate nothing.
    """
    design = report(udfs.BUILDING_DESIGN(as_range(cells(NAMES[i]))))
    compare(f"{NAMES[i]}, G_prime", design["G_prime"], G_PRIME[i])
    for row in ("T1", "V", "Vu_wall"):
        compare(f"{NAMES[i]}, {row}", design[row], TABLE_1[row][i], rel=0.03)

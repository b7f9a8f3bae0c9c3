"""Tremblay and Rogers: mean peaks under a suite of records.

The paper's Table 2 beside what `nlth` gives for the same buildings, with its 3% damping, P-delta and buckling braces.
Its records are not available, so the figures are listed and no match is claimed.

The paper took the largest mean of three scenario suites for Vancouver and two for Montréal, each scaled over a range of
periods of its own, which it does not print. The first table does likewise with the ten FEMA P695 far-field records: the
five that fit best in each range make a suite. Our ranges, 0.15 to 0.75 T1, 0.5 to 1.5 T1 and 1 to 2 T1, are assumed.

Scenario scaling brings the Montréal buildings near the paper. It does not bring down Vancouver's drifts, which our
short-period suite governs: a real one would be weak at long periods, whereas these records all come from large
earthquakes. The notes give the middle suite's mean, which is free of that effect. The second table scales all ten
records over one wide range, as the defaults do. Their mean dips below the spectrum somewhere, and the factor that fills
the dip raises them all. The third table uses matched synthetic motions, which have no dips.

The solver is not the cause, since a [fibre-section model](buckling-braces.md) drifts as much under the same records.
For Vancouver T/O the paper's Δ_D of 0.08% is a quarter of the roof's static deflection under its own end shear.
"""

import pytest

from tests.support import shared
from tests.verifying import verify
from xl_diaphragm.design.api import read_building
from xl_diaphragm.design.nbcc.examples import EXAMPLES
from xl_diaphragm.design.nbcc.history.input import history_input
from xl_diaphragm.design.nbcc.history.scenarios import synthetic_scenario
from xl_diaphragm.design.nbcc.history.suites import verify_scenario
from xl_diaphragm.records.read import read_suite
from xl_diaphragm.records.scenarios import Scenario

TABLE_2 = {
    "Vancouver T/C": (0.61, 0.35, 0.90, 0.96, 0.66, 41400),
    "Vancouver T/O": (0.95, 0.08, 1.01, 1.00, 0.61, 21800),
    "Montréal T/C": (0.26, 0.92, 1.08, 1.11, 0.87, 14900),
    "Montréal T/O": (0.45, 0.74, 1.06, 0.90, 0.69, 11900),
}
RANGES = ((0.15, 0.75), (0.5, 1.5), (1, 2))


def building_and_model(name, **more):
    building = read_building(EXAMPLES[name] | {"damping": 0.03, "brace_law": "buckling"} | more)
    return building, history_input(building)


def far_field():
    return read_suite([shared("records/peer_p695_farfield")])


def compare_means(compare, name, suites):
    """Of each quantity, the largest of the suites' means."""
    assert all(len(suite.responses) == len(suite.records) for suite in suites)
    percent, end = suites[0].model.response.hn / 100, suites[0].model.predictions.end_shear
    rows = (
        ("Δ_B, % hn", "bracing_drift", percent),
        ("Δ_D, % hn", "diaphragm_deflection", percent),
        ("Δ_T, % hn", "midspan_displacement", percent),
        ("S_0/S_f,max", "wall_force", end),
        ("S_L/4/S_f,max", "quarter_shear", end),
        ("M_D, kN·m", "midspan_moment", 1),
    )
    for (label, peak, divisor), published in zip(rows, TABLE_2[name], strict=True):
        worst = max(suites, key=lambda suite: suite.mean(peak))
        note = f"{worst.scaling.periods[0]:.2f} to {worst.scaling.periods[-1]:.2f} s"
        note += f", suite factor {worst.scaling.suite_factor:.2f}"
        if len(suites) > 1:
            note += f"; {suites[1].mean(peak) / divisor:.{2 if published < 10 else 0}f} in the middle suite"
        compare(f"{name}: {label}", worst.mean(peak) / divisor, published, note=note)


@pytest.mark.parametrize("name", TABLE_2)
def test_scenario_suites(compare, name):
    """Three scenario suites of five records."""
    (building, model), records = building_and_model(name, records_chosen=5), far_field()
    T1 = model.response.T1
    scenarios = (Scenario(records=records, T_min=a * T1, T_max=b * T1, origin="P695") for a, b in RANGES)
    compare_means(compare, name, [verify_scenario(building, model, scenario) for scenario in scenarios])


@pytest.mark.parametrize("name", TABLE_2)
def test_one_suite(compare, name):
    """One suite of ten records."""
    compare_means(compare, name, [verify(*building_and_model(name), far_field())])


@pytest.mark.parametrize("name", TABLE_2)
def test_synthetic_motions(compare, name):
    """Eleven synthetic motions."""
    building, model = building_and_model(name)
    compare_means(compare, name, [verify_scenario(building, model, synthetic_scenario(building))])

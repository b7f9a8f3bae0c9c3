"""Every import that the manual shows or has shown. Those of release 23515c4 are used as its manual uses them."""

import importlib

import pytest

DOCUMENTED = {
    "xl_diaphragm": ["udfs", "calculate", "design_building", "read_building", "time_history"],
    "xl_diaphragm.udfs": ["RDR", "BUILDING_DESIGN", "CellError", "REGISTRY"],
    "xl_diaphragm.design.nbcc.examples": ["EXAMPLES"],
    "xl_diaphragm.design.api": ["read_building"],
    "xl_diaphragm.books.batch": ["run_batch", "read_building_table", "write_example_table"],
    "xl_diaphragm.calc": ["Book", "Calculation", "Failure", "calculate", "evaluate_formula"],
    "xl_diaphragm.books.nlth": ["run_time_history"],
    "xl_diaphragm.books.upgrade": ["upgrade_workbook"],
    "xl_diaphragm.calc": ["Book", "calculate", "evaluate_formula", "evaluate_with_notes"],
    "xl_diaphragm.calc.portable": ["make_portable"],
    "xl_diaphragm.design.nbcc.examples": ["EXAMPLES"],
    "xl_diaphragm.design.api": ["design_building"],
    "xl_diaphragm.dynamics.batch": ["Batch"],
    "xl_diaphragm.dynamics.history": ["ShakeTable", "Stability", "time_history"],
    "xl_diaphragm.dynamics.incremental": ["strength_factor", "incremental_analysis"],
    "xl_diaphragm.dynamics.laws": ["Buckling"],
    "xl_diaphragm.dynamics.strength": ["wall_strengths"],
    "xl_diaphragm.dynamics.study.definition": ["Roof", "Study", "default_motions"],
    "xl_diaphragm.dynamics.study.run": ["run_study"],
    "xl_diaphragm.mechanics.beam": ["simple_beam"],
    "xl_diaphragm.records.read": ["read_record"],
}


@pytest.mark.parametrize(("module", "name"), [(module, name) for module, names in DOCUMENTED.items() for name in names])
def test_it_can_be_imported(module, name):
    assert getattr(__import__(module, fromlist=[name]), name) is getattr(importlib.import_module(module), name)


def test_the_design_of_a_building():
    """The figures are those of Tremblay and Rogers' Table 1."""
    from xl_diaphragm.design.api import design_building, read_building
    from xl_diaphragm.design.nbcc.examples import EXAMPLES

    building = read_building(EXAMPLES["Vancouver T/C"])
    assert (building.name, building.hn, building.IE, building.history.damping) == ("Vancouver T/C", 8.4, 1, 0.03)
    assert building.site.spectrum.at(1) == 0.425
    design = design_building(building)
    assert design.max_utilisation == design.utilisations[design.governing_check]
    assert design.height_utilisation == pytest.approx(8.4 / 40)
    assert (design.building, len(design.decks), len(design.directions)) == (building, 1, 2)
    found = design.direction("NS")
    response, frame = found.response, found.response.frame
    assert (response.W, response.T1, response.V, response.Vu_wall) == pytest.approx((6997, 0.61, 1221, 1933), rel=0.02)
    assert (frame.K_B, frame.Vu_B, frame.KLr) == pytest.approx((122_800, 3866, 114), rel=0.01)
    assert frame.section.designation() == "HSS114x114x6.4"
    assert found.checks["drift"] == design.utilisations["Drift, N-S"]
    assert found.zone_shears[0] == pytest.approx(39.0, rel=0.01)
    assert found.forces.moment.design.max() == pytest.approx(found.chord_force * 49.6)


@pytest.mark.slow
def test_a_time_history_and_a_study():
    from xl_diaphragm.dynamics.batch import Batch
    from xl_diaphragm.dynamics.history import Stability, time_history
    from xl_diaphragm.dynamics.laws import Buckling
    from xl_diaphragm.dynamics.strength import wall_strengths
    from xl_diaphragm.dynamics.study.definition import Roof, default_motions
    from xl_diaphragm.mechanics.beam import simple_beam

    beam = simple_beam(W=6997, L=74.4, B=49.6, K_B=122_800, I_D=29.9, G_prime=35_300)
    roof, motion = Roof("Gym", 6997, 74.4, 49.6, 122.8e3, 29.9, 35.3e3), default_motions(2)[0]
    walls = Buckling(Vy=1933, Tu=1214, Cu=413, Cu_prime=243)
    outcome = time_history(beam, walls, motion, 0.03, Stability(hn=8.4, P=5203), histories=True)
    assert outcome.status == "ok" and 0 < outcome.peaks.wall_force <= 1933 * 1.001
    assert all(hasattr(outcome, part) for part in ("lines", "envelopes", "histories")) and outcome.energy.error < 0.01
    assert Batch(roof.beam(), motion).envelopes(Vy=[500, 750, 1000], alpha=0.02, substeps=4) is not None
    strengths = wall_strengths(roof.beam(), motion, mu=[2, 3, 4], alpha=0).Vy_wall
    assert strengths[0] > strengths[1] > strengths[2]


@pytest.mark.parametrize(
    ("package", "old", "new"),
    [
        ("batch", "Batch", "BatchResult"),
        ("sheet", "Block", "TableBlock"),
        ("sheet", "Book", "BookWriter"),
        ("sheet", "Formula", "CellFormula"),
    ],
)
def test_a_renamed_class_keeps_the_name_that_its_package_exported(package, old, new):
    module = importlib.import_module(f"xl_diaphragm.books.{package}")
    assert getattr(module, old) is getattr(module, new)

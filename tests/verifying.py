"""A designed building under records that a test gives."""

from xl_diaphragm.design.history.motions import scenario_of
from xl_diaphragm.design.nbcc.history.suites import verify_scenario
from xl_diaphragm.records.read import Suite


def verify(building, model, records):
    """In place of the building's first suite."""
    return verify_scenario(building, model, scenario_of(building, 1, Suite(list(records)), "given"))

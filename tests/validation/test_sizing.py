"""A small sample of the sizing study. `python -m tools.sizing_study` runs it all, and writes its page."""

import pytest

from tests import fibre_study as f
from tests import sizing_study as s
from tests.support import opensees, thorough

pytestmark = pytest.mark.slow


@pytest.mark.parametrize("seed", [*s.SEEDS[:4], *map(thorough, s.SEEDS[4:8])])
def test_a_building_that_is_ok_stays_so_under_other_motions_and_any_other_names_its_cause(seed):
    found = s.studied(seed)
    assert not found.warnings and not found.unseen.failure and found.verified == found.verdict
    if found.verdict == "OK":
        assert found.unseen.worst_zone <= s.ZONE_LIMIT and found.unseen.worst_member <= s.MEMBER_LIMIT
    else:
        assert found.cause == "Time history: deck, zone 1" and found.strongest_deck


def test_zone_shears_against_the_fibre_model():
    found = f.against_fibres(opensees(), 2, motions=1, seconds=12)
    assert found.buckling == pytest.approx(found.fibre, rel=f.FIBRE_TOLERANCE)


def test_a_finer_step_leaves_the_zones_mean_shears():
    assert f.finer_step(2) < 0.01

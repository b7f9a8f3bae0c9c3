import numpy as np
import pytest
from pytest import approx

from tests.buildings import NO_MEMBERS, as_range, cells
from tests.design.irregular import FIRE_HALL
from xl_diaphragm import udfs
from xl_diaphragm.base.constants import GRAVITY
from xl_diaphragm.base.errors import InputError
from xl_diaphragm.catalogue.symbols import EXAMPLE_BUILDING, EXAMPLE_SPECTRUM
from xl_diaphragm.design.api import read_building
from xl_diaphragm.design.nbcc.examples import EXAMPLES
from xl_diaphragm.design.nbcc.history.input import history_input

BEAM = (*EXAMPLE_BUILDING, EXAMPLE_SPECTRUM)


def test_the_parabolic_load_against_its_integrals():
    x = np.linspace(0, 60, 6001)
    load = 1.5 * 1000 / 60 * (1 - (2 * x / 60 - 1) ** 2)
    shear = 500 - np.append(0, np.cumsum(load[1:] + load[:-1]) * 0.005)
    moment = np.append(0, np.cumsum(shear[1:] + shear[:-1]) * 0.005)
    for i in (0, 700, 1500, 2400, 4100):
        assert udfs.VF_SHEAR(1000, 60, x[i]) == approx(abs(shear[i]), abs=1e-3)
        assert udfs.MF_MOMENT(1000, 60, x[i]) == approx(moment[i], abs=1e-2)


def test_the_factors_act_where_the_paper_puts_them():
    assert udfs.VF_SHEAR(3200, 60, [[0, 15, 45, 60]], 1.3) == [approx([1600, 1430, 1430, 1600])]
    assert udfs.MF_MOMENT(3200, 60, 30, 1.2) == approx(36000)
    assert udfs.DIAPH_Vu(1000, 4, 0.05) == approx(1150)
    with pytest.raises(InputError, match="x is 61"):
        udfs.VF_SHEAR(1, 60, 61)


def test_the_routes_side_by_side():
    """Eq. 8's figures are those of a separate calculation for Vancouver T/C. Table 2's fit gives Vf = 1.4268."""
    F = 3866 * 1.04
    assert udfs.DIAPH_SHEARS(*BEAM, 1933, 3, 0.02)[5] == approx(
        [18.6, 966.5, 1.4268 * 11 * F / 32, 1227, 1227], rel=0.01
    )
    assert udfs.DIAPH_MOMENTS(*BEAM, 1933, 3)[10] == approx([37.2, 35954, 57526, 41290, 41290], rel=0.01)


@pytest.mark.parametrize(("method", "columns"), [("modal", [1, 3]), ("factors", [1, 2]), ("envelope", [1, 2, 3])])
def test_design_takes_the_route_and_is_never_below_static(method, columns):
    table = np.array(udfs.DIAPH_SHEARS(*BEAM, 1933, 1, 0, method))
    assert table[:, 4] == approx(table[:, columns].max(axis=1))


def test_the_design_shear_does_not_drop_where_Eq_8_loses_its_meaning():
    higher_modes = udfs.DIAPH_SHEARS(*BEAM, 1, 3)[0][4]
    before, after = (udfs.DIAPH_SHEARS(*BEAM, higher_modes * step, 3, 0, "envelope") for step in (1.0001, 0.9999))
    assert before[5][3] > before[5][2] and after[5][3] == "n/a"
    assert [row[4] for row in after] == approx([row[4] for row in before], rel=0.001, abs=1e-3)


def test_the_higher_modes_carry_IE():
    model = history_input(read_building(cells("Montréal T/C", importance="post-disaster")))
    r, hazard = model.response, np.array([model.spectrum.periods, model.spectrum.values]).T
    roof = (r.W, 74.4, 49.6, r.K_B / 1e3, r.I_D * 1e12, r.G_prime / 1e3)
    plain, raised = (udfs.RSA_SHEAR(*roof, (hazard * [1, IE]).tolist(), r.Vu_wall)[7][1] for IE in (1, 1.5))
    assert model.forces.shear.design[7] == approx(raised) and raised != approx(plain)
    assert udfs.DIAPH_SHEARS(*roof, hazard.tolist(), r.Vu_wall, 3, IE=1.5)[7][4] == approx(raised)


@pytest.mark.parametrize("importance", ["low", "high"])
def test_without_the_flexible_rules_both_predicted_drifts_are_elastic(importance):
    """They are for motions that have IE, so it is not divided out."""
    model = history_input(read_building(cells("Vancouver T/O", importance=importance)))
    r = model.response
    assert r.ratio < 0.5 and model.predictions[:2] == approx((3.9 * r.delta_B, 3.9 * r.delta_D))


def test_a_zone_takes_its_largest_shear_not_that_at_its_edge():
    x, shear = [0, 10, 20, 30, 40], [100, 80, 0, -120, -100]
    assert udfs.DIAPH_ZONE_Sf(x, shear, 2, [[0, 0.125, 0.375]]) == [approx([60, 60, 30])]
    assert udfs.CHORD_CHECK(-5000, 50, 400) == approx(0.25)


def test_the_equivalent_stiffness_against_a_grid_of_panels():
    """Complementary energy, summed over 400 by 400 panels."""
    share = (np.arange(400) + 0.5) / 400
    inset = np.minimum.outer(*[np.minimum(share, 1 - share)] * 2)
    G = np.select([inset > 0.35, inset > 0.2], [4.0, 15.0], 30.0)
    weight = np.abs(0.5 - share)[:, None] * np.ones(400)
    assert udfs.DIAPH_ZONED_G_PRIME(30, 15, 0.2, 4, 0.35) == approx(weight.sum() / (weight / G).sum())


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_zoned_beam_against_the_equivalent_one(name):
    model = history_input(read_building(cells(name, **NO_MEMBERS)))
    r, beam = model.response, model.beam
    drift = np.linalg.solve(beam.K, beam.mass * GRAVITY / r.W * r.V_delta)
    assert len(set(beam.GA)) == 3 and drift[10] == approx(r.delta_B + r.delta_D, rel=0.002)


def test_zones_of_one_deck_change_nothing_and_softer_ones_do():
    plain = udfs.RSA_ALPHA(*BEAM, 1933)
    assert udfs.DIAPH_ZONED_ALPHA(*BEAM, 1933, 1, 35.3, 0.2, 35.3, 0.35) == approx(plain)
    # One inner zone that reaches the walls is the whole roof.
    soft = (*EXAMPLE_BUILDING[:-1], 10, EXAMPLE_SPECTRUM, 1933)
    zoned = udfs.DIAPH_SHEARS(*BEAM, 1933, 3, G_prime_2=10, start_2=1e-6)
    assert [row[3] for row in zoned] == approx([row[1] for row in udfs.RSA_SHEAR(*soft)], rel=1e-4, abs=1e-3)


def test_the_spans_of_an_L_run_between_its_lines_and_have_the_depth_that_the_notch_leaves():
    headings, *rows = udfs.BUILDING_SPANS(as_range(FIRE_HALL | {"sizing": "code"}), "NS")
    spans = [dict(zip(headings, row, strict=True)) for row in rows]
    assert [(each["start"], each["end"], each["depth"]) for each in spans] == [(0, 20, 28), (20, 36, 14)]
    assert all(each[force] > 0 for each in spans for force in ("shear_start", "shear_end", "moment"))

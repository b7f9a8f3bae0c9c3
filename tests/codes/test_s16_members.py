import pytest
from hypothesis import given
from hypothesis import strategies as st

from xl_diaphragm import udfs
from xl_diaphragm.base.errors import InputError
from xl_diaphragm.mechanics.sections.w_shapes import W_SHAPES, parse_w_shapes

NAMES = [shape.designation() for shape in W_SHAPES]


@pytest.mark.parametrize("name", ["w310X39", " W 310 × 39 ", "W310x38,7", "W12x26", "W12*26", "W310\u00a0x\u00a039"])
def test_spellings_of_a_name(name):
    assert udfs.WSHAPE_A(name) == pytest.approx(4940, rel=0.005)


@pytest.mark.parametrize("name", ["W250x24", "W200x21", "W310x26", "W12x39", "W12x26.4", "310x39", "HSS4x4x1/4", 310])
def test_a_shape_that_is_not_held_is_never_taken_for_its_neighbour(name):
    with pytest.raises(InputError, match="WSHAPE_SECTIONS"):
        udfs.WSHAPE_A(name)


def test_a_list_of_shapes():
    found = parse_w_shapes("W250x73;w 12 x 26, W200x46,W310x38,7\nW150x22 ; ")
    assert [shape.designation() for shape in found] == ["W150x22", "W310x39", "W200x46", "W250x73"]
    for text in ("W250x73, W310x40", "W250x73, HSS4x4x1/4", ";"):
        with pytest.raises(InputError):
            parse_w_shapes(text)


def test_a_slender_web_loses_class_and_area():
    # W410x39: h/w = 60.0, against 59.2 for Class 1, and 665/√345 = 35.8 under full load.
    assert [udfs.WSHAPE_CLASS("W410x39", 345, Cf) for Cf in (0, 920, 1050)] == [2, 3, 4]
    area = udfs.WSHAPE_A("W410x39") - (60.04 - 35.80) * 6.35**2
    assert udfs.WSHAPE_Cr("W410x39", 345, 0.01) == pytest.approx(0.9 * 0.345 * area, rel=1e-3)
    assert udfs.WSHAPE_CHECK("W410x39", 345, 1050, 0, 0.1) > 1
    with pytest.raises(InputError, match="Class 4"):
        udfs.WSHAPE_INTERACTION("W410x39", 345, 1050, 0, 0.1)


def test_class_3_takes_the_yield_moment_and_is_no_ductile_column():
    assert udfs.WSHAPE_Mr("W200x15", 345, 0.5) == pytest.approx(0.9 * 345 * 128e-3, rel=0.01)  # Sx = 128e3 mm³
    assert (
        udfs.BAY_COLUMN_CHECK("W200x15", 345, 10, 1) > 1 > udfs.BAY_COLUMN_CHECK("W200x15", 345, 10, 1, worst_class=3)
    )


def test_a_strut_past_200_fails_however_light_its_load():
    assert udfs.WSHAPE_CHECK("W310x39", 345, 1, 0, 9) == pytest.approx(9000 / 38.3 / 200, rel=0.01)
    assert udfs.WSHAPE_CHECK("W310x39", 345, 0, 5, 9) < 1


@given(st.sampled_from(NAMES), st.floats(0, 5000), st.floats(0, 500), st.floats(2, 14), st.floats(1, 2))
def test_more_load_never_lowers_a_utilisation(name, Cf, Mf, L, factor):
    before = udfs.WSHAPE_CHECK(name, 345, Cf, Mf, L)
    assert (
        udfs.WSHAPE_CHECK(name, 345, factor * Cf, Mf, L) >= before <= udfs.WSHAPE_CHECK(name, 345, Cf, factor * Mf, L)
    )


@given(st.floats(20, 2000), st.floats(0, 9000), st.floats(1, 1.4))
def test_the_cover_plates_reach_the_area_asked_for(weld, needed, credit):
    plates = udfs.BRACE_COVER_AREA("HSS114x114x6.4", 20, weld, needed, 10, credit)
    reached = udfs.BRACE_Ane("HSS114x114x6.4", 20, weld, plates, 10, credit)
    assert reached == pytest.approx(needed) if plates else reached >= needed


def test_bays_that_do_not_fit_are_refused():
    with pytest.raises(InputError, match="bay_width is 6.*fit the wall"):
        udfs.COLLECTOR_FORCE(100, 20, 2, 6, 5, 4)


def test_the_moment_resistance_changes_branch_where_the_two_meet():
    """13.6: at Mu = 0.67 Mp, 1.15 Mp (1 - 0.28 Mp/Mu) is 0.669 Mp. So Mr never rises, nor jumps, with the length."""
    (Mr,) = udfs.WSHAPE_Mr("W310x39", 345, [[2 + at / 200 for at in range(1200)]])
    steps = [after / before for before, after in zip(Mr, Mr[1:], strict=False)]
    assert Mr[-1] < 0.3 * Mr[0] and 0.997 < min(steps) <= max(steps) <= 1.001

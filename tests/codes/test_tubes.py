"""The names of tubes, and what differs between square, rectangular and round ones."""

import math

import numpy as np
import pytest
from pytest import approx

from xl_diaphragm import udfs
from xl_diaphragm.base.errors import InputError
from xl_diaphragm.catalogue.nbcc_symbols import HssList
from xl_diaphragm.mechanics.sections.hss import parse_hss

SPELLINGS = {
    (168.275, 6.35): "HSS168x6.4|HS168x6,4|HSS168.3X6.35|HSS6.625X0.250|HSS6-5/8x1/4|hss 6⅝ x ¼|168x6.4|CHS 168 x 6.4"
    "|HSS Ø168 x 6,4 mm|HSS 168 dia. x 6.4|HSS 168 O.D. x 6.4|HSS rond 168x6,4|Ø6.625x.25",
    (152.4, 101.6, 9.525): "HSS152x102x9.5|HSS102x152x9.5|HS152x102x9.53|HSS152.4X101.6X9.5|RHS 152 × 102 × 9,5"
    '|HSS6x4x3/8|TS6x4x.375|HSS 6" x 4" x 3/8"|HSS 6 x 4 x 3/8 po|HSS-152*102*9.5|152x102x9.5',
    (114.3, 114.3, 6.35): "HSS4½x4½x¼|HSS4–1/2x4–1/2x1/4|SHS114x114x6.4|HSS 114 mm x 114 mm x 6.4 mm",
    (711.2, 9.525): "HSS28.000X0.375|HSS711x9.5",
    (863.6, 254, 25.4): "HSS34X10X1",
    (244.475, 12.7): "HSS244x13|HSS245x13|HSS9.625x0.500",
    (200, 200, 16): "HSS200x200x16",
    (150, 5): "HSS150x5",
}


@pytest.mark.parametrize(("sizes", "names"), SPELLINGS.items())
def test_each_spelling_gives_the_tube(sizes, names):
    for name in names.split("|"):
        tube = parse_hss(name)
        assert (tube.h * 1000, tube.b * 1000, tube.t * 1000) == approx((sizes[0], *sizes[-2:])), name
        assert tube.is_round == (len(sizes) == 2) == udfs.HSS_IS_ROUND(name), name


@pytest.mark.parametrize(
    ("names", "cause"),
    [
        ("HSS152x152x3/8|HSS38x38x3/16|HSS168x0.25|HSS20x20x2|HSS12x2|HSS21x2.8|HSS6x6x0.5 mm", "all in mm"),
        ("100x10|310x39|SHS114x6.4|RHS152x9.5|HSS305x51|CHS168x168x6.4|HSS Ø152x152x6.4", "two sizes for a round"),
        ("HSS41/2x41/2x1/4|HSS6x6x13/8|Pipe4STD|HA152x152x9.5|L102x102x9.5|HSS152|HSS6x6x6x1/4", "or round HSS"),
        ("HSS152x102|HSS6x6|HSS6.4x152x152|HSS6x6x0", "quarter of its width"),
    ],
)
def test_a_name_that_could_be_another_section_is_refused(names, cause):
    for name in names.split("|"):
        with pytest.raises(InputError, match=cause):
            udfs.HSS_A(name)


@pytest.mark.parametrize(
    ("typed", "metric", "us"),
    [
        ("HS168x6.35", "HSS168x6.4", "HSS6.625x0.250"),
        ("HSS4x6x.5", "HSS152x102x13", "HSS6x4x1/2"),
        ("HSS100x100x5", "HSS100x100x5.0", "HSS100x100x5"),
        ("HSS4x4x0.233", "HSS101.6x101.6x5.9182", "HSS4x4x0.233"),
        ("HSS2.375x0.218", "HSS60.325x5.5372", "HSS2.375x0.218"),  # HSS60x5.5 has a wall of 0.216 in.
    ],
)
def test_a_tube_is_shown_by_a_name_that_reads_back(typed, metric, us):
    assert [parse_hss(typed).designation(units) for units in ("SI", "US")] == [metric, us]
    assert udfs.HSS_A(metric) == approx(udfs.HSS_A(typed)) == udfs.HSS_A(us)


def test_a_list_holds_any_shape_and_puts_the_stiffer_of_two_equal_areas_first():
    found = HssList("").read("", "HSS152x102x6,4,HS127x127x6.4 CHS114x6.4\n168x6.4;", "SI")
    assert [each.designation() for each in found] == ["HSS114x6.4", "HSS127x127x6.4", "HSS152x102x6.4", "HSS168x6.4"]


def test_a_round_tube_is_an_annulus():
    D, d = 114.3, 114.3 - 2 * 6.35
    found = [function("HSS114x6.4") for function in (udfs.HSS_A, udfs.HSS_I, udfs.HSS_r, udfs.HSS_BT, udfs.HSS_WIDTH)]
    assert found == approx([math.pi / 4 * (D**2 - d**2), math.pi / 64 * (D**4 - d**4), math.hypot(D, d) / 4, 18, D])
    assert udfs.HSS_A("HSS114x6.4", wall_share=0.9) == approx(math.pi * (D - 5.715) * 5.715)


def test_a_rectangular_tube_against_CISCs_table():
    found = [function("HSS152x102x9.5") for function in (udfs.HSS_A, udfs.HSS_I, udfs.HSS_r)]
    assert found == approx([4240, 6.51e6, 39.2], rel=0.002)
    assert (udfs.HSS_BT("HSS152x102x9.5"), udfs.HSS_WIDTH("HSS102x152x9.5")) == approx((114.3 / 9.525, 152.4))


def test_the_limit_on_a_round_wall():
    assert udfs.BRACE_DT_LIMIT([[60, 150, 250]], 400) == [approx([25, 28.75, 32.5])]
    assert udfs.BRACE_DT_LIMIT(100, 50, units="US") == approx(10_000 / 344.74, rel=1e-4)


@pytest.mark.parametrize("name", ["HSS168x6.4", "HSS203x102x6.4"])
def test_shear_lag_against_a_half_section_counted_on_a_grid(name):
    tube, slot, weld = parse_hss(name), 20, 150
    h, b, t = 1000 * tube.h, 1000 * tube.b, 1000 * tube.t
    across, up = np.meshgrid(*((np.arange(640) + 0.5) / 640 * size / 2 for size in (b, h)))
    if tube.is_round:
        steel = abs(np.hypot(across, up) - (h - t) / 2) < t / 2
    else:
        steel = (across > b / 2 - t) | (up > h / 2 - t)
    x = up[steel & (up > slot / 2)].mean() - slot / 2
    Ane = (1.1 - x / weld) * (udfs.HSS_A(name) - 2 * slot * t)
    assert udfs.BRACE_Ane(name, slot, weld) == approx(Ane, rel=0.002)
    assert udfs.BRACE_Ane(name, slot, weld, udfs.BRACE_COVER_AREA(name, slot, weld, 1.3 * Ane)) == approx(1.3 * Ane)

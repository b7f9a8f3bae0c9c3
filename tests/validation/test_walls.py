"""Masonry and concrete shear walls.

The masonry figures marked as published are those of a textbook's examples, as the tests of Zeng's program quote them.
The textbook was not read, and each limit is the one that Zeng's own test allows. No published example of a concrete
wall was available. A row marked as arithmetic was worked separately from the same rule, so it checks the calculation
and says nothing of the rule itself.
"""

import math

import pytest

from tests.support import opensees
from xl_diaphragm import udfs
from xl_diaphragm.base.errors import InputError
from xl_diaphragm.calc.portable.output.calls import obstacle

PUBLISHED = {"note": "published"}
ARITHMETIC = {"abs": 0.05, "note": "arithmetic"}
GROUTED = {"length": 5, "t": 190, "h": 5, "fm": 7.5, "Av": 0, "s": 200, "Pd": 227.7}
BARS = {"length": 5, "t": 190, "fm": 7.5, "As_bar": 200, "bars": 5}
CONCRETE = {"length": 6, "t": 200, "fc": 30, "Av": 200, "s": 400}


def masonry(**changes):
    return udfs.MASONRY_Vr(**GROUTED | changes)


def moment(**changes):
    return udfs.MASONRY_Mr(**BARS | changes)


def concrete(**changes):
    return udfs.CONCRETE_Vr(**CONCRETE | changes)


def test_masonry_in_flexure(compare):
    """Masonry in flexure, in kN·m.

    The wall is 5 m long and 190 mm thick, with f'm = 7.5 MPa and five 15M bars. The axial load of 1141.8 kN is the
    published one for a neutral axis at 2220 mm. Partly grouted, the wall has Ae = 479,600 mm² and f'm = 9.0 MPa.
    """
    compare("Pf = 0", moment(), 792.3, abs=0.8, **PUBLISHED)
    compare("Pf = 200 kN", moment(Pf=200), 1186.6, abs=0.8, **PUBLISHED)
    compare("Pf = 1141.8 kN", moment(Pf=1141.8), 2325.4, abs=0.2, **PUBLISHED)
    compare("The same, 3 m high", moment(Pf=1141.8, h=3), 2021.1, abs=0.2, **PUBLISHED)
    compare("Partly grouted, Pf = 200 kN", moment(t=479_600 / 5000, fm=9, Pf=200), 1073.4, abs=1, **PUBLISHED)


def test_two_bars_against_a_closed_form(compare):
    """A wall with a bar at each end, in kN·m.

    The far bar yields and the near one is in compression, so the moment is that of a singly reinforced beam. At the
    axial limit no bar is in tension, and the load stands a tenth of the length from the middle.
    """
    T, per_metre = 0.85 * 500 * 400 / 1000, 0.85 * 0.6 * 7.5 * 190
    exact = {"rel": 1e-6, "note": "separate derivation"}
    compare("Pf = 0", moment(As_bar=500, bars=2), T * (4.9 - T / per_metre / 2), **exact)
    compare("At the axial limit, 2907 kN", moment(bars=2, Pf=2906.9999), 2907 * 0.5, **exact)


def test_the_squat_rule_never_adds_to_the_moment():
    assert moment(h=5, Pf=1141.8) == moment(Pf=1141.8) > moment(h=4.99, Pf=1141.8)
    assert moment(h=4.5) == moment()
    assert moment(h=1, Pf=-300) == 0 < moment(Pf=-300)


def test_masonry_in_shear(compare):
    """Masonry in shear, in kN.

    The same wall is 5 m high, with Mf/Vf = 5 m. Pd is 227.7 kN, or 193.0 kN if the wall is partly grouted.
    """
    partly = {"fm": 9, "grouted": 479_600 / 950_000, "Pd": 0.9 * (150 + 64.4)}
    compare("Masonry term", masonry(), 234.0, abs=0.2, **PUBLISHED)
    compare("Upper limit", masonry(Av=500), 499.5, abs=0.2, **PUBLISHED)
    compare("Partly grouted: masonry term", masonry(**partly), 123.9, abs=0.2, **PUBLISHED)
    compare("Partly grouted: upper limit", masonry(**partly, Av=500), 273.6, abs=0.3, **PUBLISHED)
    needed = (200 - masonry(**partly)) / (masonry(**partly, Av=1) - masonry(**partly))
    compare("Partly grouted: Av at 200 mm for 200 kN, in mm²", needed, 18.6, abs=0.2, **PUBLISHED)
    compare("Ae/Ag = 0.4", masonry(grouted=0.4), 93.59, **ARITHMETIC)
    compare("15M at 1200 mm, and 0.75 in a hinge", masonry(Av=200, s=1200, hinge=0.75), 175.47 + 136, **ARITHMETIC)
    compare("2 m high", masonry(h=2), 1.5 * 199.81 + 34.16, **ARITHMETIC)
    compare("Mf/Vf = 0.5 m", masonry(shear_span=0.5), 1.75 * 199.81 + 34.16, **ARITHMETIC)
    compare("Upper limit, 4 m high", masonry(Av=500, h=4), 1.2 * 499.52, **ARITHMETIC)
    compare("Upper limit, 2 m high", masonry(Av=500, h=2), 1.5 * 499.52, **ARITHMETIC)
    compare("Upper limit, 8 m high", masonry(Av=500, h=8), 499.52, **ARITHMETIC)
    compare("Net uplift of 100 kN", masonry(Pd=-100), 199.81 - 15, **ARITHMETIC)
    compare("Sliding", udfs.MASONRY_SLIDING(227.7, 1000), 340.6, **ARITHMETIC)
    compare("Sliding, fy = 300 MPa and μ = 0.7", udfs.MASONRY_SLIDING(227.7, 1000, 300, 0.7), 202.73, **ARITHMETIC)


def test_masonry_takes_no_credit_for_stronger_bars():
    assert masonry(Av=20, fy=500) == masonry(Av=20) > masonry(Av=20, fy=300)
    assert moment(fy=500) == moment() > moment(fy=300)
    assert udfs.MASONRY_SLIDING(0, 1000, 500) == udfs.MASONRY_SLIDING(0, 1000)


def test_uplift_leaves_no_negative_resistance():
    assert masonry(Pd=-5000) == udfs.MASONRY_SLIDING(-400, 1000) == 0


def test_concrete_in_shear(compare):
    """Concrete in shear, in kN.

    The wall is 6 m long and 200 mm thick, with f'c = 30 MPa and 200 mm² at 400 mm. Its minimum steel is 65.7 mm².
    """
    Vs = concrete(Av=400) - concrete()
    compare("Concrete term", concrete() - Vs, 615.2, **ARITHMETIC)
    compare("Steel term", Vs, 1165.4, **ARITHMETIC)
    compare("Upper limit", concrete(Av=2000), 4680, **ARITHMETIC)
    compare("Av = 66 mm²", concrete(Av=66), 615.2 + 0.33 * 1165.4, **ARITHMETIC)
    plain = 0.65 * 230 / (1000 + 4800) * 200 * 4800 / 1000
    compare("Av = 65 mm²", concrete(Av=65), plain * math.sqrt(30), **ARITHMETIC)
    compare("No steel, f'c = 80 MPa", concrete(Av=0, fc=80), plain * 8, **ARITHMETIC)
    compare("Ductile", concrete(ductile=True), 816, **ARITHMETIC)
    compare("Ductile: upper limit", concrete(Av=2000, ductile=True), 2808, **ARITHMETIC)


def test_moduli_and_cracking(compare):
    """Moduli, in MPa, and the factors for cracking."""
    for label, computed, expected in (
        ("Masonry, 7.5 MPa", udfs.WALL_MODULUS("masonry", 7.5), 6375),
        ("Masonry, 25 MPa", udfs.WALL_MODULUS("Maçonnerie", 25), 20_000),
        ("Concrete, 25 MPa", udfs.WALL_MODULUS("concrete", 25), 22_500),
        ("Concrete, 36 MPa", udfs.WALL_MODULUS("béton", 36), 27_000),
        ("Masonry, unloaded", udfs.MASONRY_CRACKED(0, 7.5), 0.3),
        ("Masonry, 0.75 MPa on 7.5", udfs.MASONRY_CRACKED(0.75, 7.5), 0.4),
        ("Masonry, 6 MPa on 7.5", udfs.MASONRY_CRACKED(6, 7.5), 1),
        ("Concrete, Rd = 2, Ro = 1.4", udfs.CONCRETE_CRACKED(2, 1.4), 0.65),
        ("The same, γw = 1", udfs.CONCRETE_CRACKED(2, 1.4, 1), 0.65),
        ("The same, γw = 2", udfs.CONCRETE_CRACKED(2, 1.4, 2), 0.86),
        ("The same, γw = 4", udfs.CONCRETE_CRACKED(2, 1.4, 4), 1),
        ("Concrete, Rd = 3.5, Ro = 1.6", udfs.CONCRETE_CRACKED(3.5, 1.6), 0.5),
    ):
        compare(label, computed, expected, rel=1e-9, note="arithmetic")


@pytest.mark.slow
def test_a_pier_against_opensees(compare):
    """A pier's stiffness against a Timoshenko beam in OpenSeesPy, in kN/mm.

    The pier is 6 m high and 190 mm thick, with E = 6375 MPa.
    """
    ops, E = opensees(), 6375e3
    for length in (1.0, 6.0, 30.0):
        A = 0.19 * length
        ops.wipe()
        ops.model("basic", "-ndm", 2, "-ndf", 3)
        ops.node(1, 0.0, 0.0)
        ops.node(2, 0.0, 6.0)
        ops.fix(1, 1, 1, 1)
        ops.geomTransf("Linear", 1)
        ops.element("ElasticTimoshenkoBeam", 1, 1, 2, E, 0.4 * E, A, A * length**2 / 12, A * 5 / 6, 1)
        ops.timeSeries("Constant", 1)
        ops.pattern("Plain", 1, 1)
        ops.load(2, 1.0, 0.0, 0.0)
        ops.analysis("Static", "-noWarnings")
        assert ops.analyze(1) == 0
        compare(f"{length:g} m long", udfs.WALL_K(6, length, 190, 6375), 1e-3 / ops.nodeDisp(2, 1), rel=1e-9)


@pytest.mark.parametrize(
    ("call", "name", "value"),
    [
        (masonry, "fm", 1500),
        (masonry, "fy", 60),
        (masonry, "Av", -1),
        (masonry, "s", 0),
        (masonry, "grouted", 50),
        (masonry, "hinge", 1.5),
        (moment, "fm", 21),
        (moment, "bars", 1),
        (moment, "bars", 2.5),
        (moment, "edge", 2500),
        (moment, "Pf", 2908),
        (moment, "Pf", -341),
        (concrete, "fc", 4000),
        (concrete, "fy", 60_000),
        (concrete, "ductile", "maybe"),
        (lambda material: udfs.WALL_MODULUS(material, 20), "material", "wood"),
        (lambda stress: udfs.MASONRY_CRACKED(stress, 7.5), "stress", -1),
        (lambda Rd: udfs.CONCRETE_CRACKED(Rd, 1.3), "Rd", 0.5),
        (lambda mu: udfs.MASONRY_SLIDING(0, 1000, mu=mu), "mu", 1.4),
    ],
)
def test_bad_input_is_refused_by_name(call, name, value):
    with pytest.raises(InputError, match=f"^{name} is "):
        call(**{name: value})


def test_all_but_the_moment_convert_to_portable_formulas():
    walls = [function for function in udfs.REGISTRY.values() if function.category == "Walls"]
    assert [function.name for function in walls if obstacle(function)] == ["MASONRY_Mr"]

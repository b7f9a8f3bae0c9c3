"""Every cell of three tables of NBCC Subsection 4.1.8, from Ontario's text for 2015 and British Columbia's for 2020."""

import math

import pytest
from pytest import approx

from xl_diaphragm import udfs
from xl_diaphragm.codes.nbcc.systems import find_system

# Table 4.1.8.9: the editions, Rd, Ro, then the height in m for each seismic category.
SYSTEMS = """
D steel moment frame             | 2015 2020 | 5.0 1.5 | NL NL NL NL
MD steel moment frame            | 2015 2020 | 3.5 1.5 | NL NL NL NL
LD steel moment frame            | 2015 2020 | 2.0 1.3 | NL NL 60 30
MD truss moment frame            |      2020 | 3.5 1.6 | NL NL 50 30
MD CBF T/C                       | 2015 2020 | 3.0 1.3 | NL NL 40 40
MD CBF T/O                       | 2015 2020 | 3.0 1.3 | NL NL 20 20
LD CBF T/C                       | 2015 2020 | 2.0 1.3 | NL NL 60 60
LD CBF T/O                       | 2015 2020 | 2.0 1.3 | NL NL 40 40
BRBF                             | 2015 2020 | 4.0 1.2 | NL NL 40 40
EBF                              | 2015 2020 | 4.0 1.5 | NL NL NL NL
D plate wall                     | 2015 2020 | 5.0 1.6 | NL NL NL NL
MD plate wall                    |      2020 | 3.5 1.3 | NL NL 40 40
LD plate wall                    | 2015      | 2.0 1.5 | NL NL 60 60
LD plate wall                    |      2020 | 2.0 1.3 | NL NL 60 60
CC steel assembly                | 2015 2020 | 1.5 1.3 | NL NL 15 15
CC steel                         | 2015 2020 | 1.5 1.3 | NL NL 60 40
D concrete moment frame          | 2015 2020 | 4.0 1.7 | NL NL NL NL
MD concrete moment frame         | 2015 2020 | 2.5 1.4 | NL NL 60 40
CC concrete moment frame         | 2015      | 1.5 1.3 | NL NL 20 15 10
CC concrete moment frame         |      2020 | 1.5 1.3 | NL NL 20 10
D concrete wall                  | 2015 2020 | 3.5 1.6 | NL NL NL NL
MD concrete wall                 | 2015 2020 | 2.0 1.4 | NL NL NL 60
CC concrete wall                 | 2015 2020 | 1.5 1.3 | NL NL 40 30
MD tilt-up                       | 2015 2020 | 2.0 1.3 | 30 25 25 25
LD tilt-up                       | 2015 2020 | 1.5 1.3 | 30 25 20 20
CC tilt-up                       | 2015 2020 | 1.3 1.3 | 25 20 NP NP
wood panel wall                  | 2015 2020 | 3.0 1.7 | NL NL 30 20
wood and gypsum wall             | 2015 2020 | 2.0 1.7 | NL NL 20 20
MD timber frame                  | 2015 2020 | 2.0 1.5 | NL NL 20 20
LD timber frame                  | 2015 2020 | 1.5 1.5 | NL NL 15 15
MD CLT wall                      |      2020 | 2.0 1.5 | 30 30 30 20
LD CLT wall                      |      2020 | 1.0 1.3 | 30 30 30 20
D masonry wall                   | 2015 2020 | 3.0 1.5 | NL NL 60 40
MD masonry wall                  | 2015 2020 | 2.0 1.5 | NL NL 60 40
CC masonry wall                  | 2015 2020 | 1.5 1.5 | NL 60 30 15
CC masonry moment frame          | 2015 2020 | 1.5 1.5 | NL 30 NP NP
unreinforced masonry             | 2015 2020 | 1.0 1.0 | 30 15 NP NP
cold-formed wood panel wall      | 2015 2020 | 2.5 1.7 | 20 20 20 20
cold-formed wood and gypsum wall | 2015 2020 | 1.5 1.7 | 20 20 20 20
LD cold-formed strap             | 2015 2020 | 1.9 1.3 | 20 20 20 20
CC cold-formed strap             | 2015 2020 | 1.2 1.3 | 15 15 NP NP
other masonry                    | 2015 2020 | 1.0 1.0 | 15 NP NP NP
other                            | 2015 2020 | 1.0 1.0 | 15 15 NP NP
"""
# Tables 4.1.8.4.-B to -G: the period, classes A and B, then D and E at PGAref = 0.1 to 0.5.
SITE_COEFFICIENTS = """
0.2 | 0.69 0.77 | 1.24 1.09 1.00 0.94 0.90 | 1.64 1.24 1.05 0.93 0.85
0.5 | 0.57 0.65 | 1.47 1.30 1.20 1.14 1.10 | 2.47 1.80 1.48 1.30 1.17
1   | 0.57 0.63 | 1.55 1.39 1.31 1.25 1.21 | 2.81 2.08 1.74 1.53 1.39
2   | 0.58 0.63 | 1.57 1.44 1.36 1.31 1.27 | 2.90 2.24 1.92 1.72 1.58
5   | 0.61 0.64 | 1.58 1.48 1.41 1.37 1.34 | 2.93 2.40 2.14 1.96 1.84
10  | 0.67 0.69 | 1.49 1.41 1.37 1.34 1.31 | 2.52 2.18 2.00 1.88 1.79
"""
# Table 4.1.8.11: for each S(0.2)/S(5.0), Mv at 1 and 2 s, and for walls at 5 s.
HIGHER_MODES = """
moment | 2015 | 1 1      | 1 1         | 1 1            | 1 1.03
steel  | 2015 | 1 1      | 1 1         | 1 1            | 1.04 1.07
wall   | 2015 | 1 1 1.25 | 1 1.18 2.30 | 1.19 1.75 3.70 | 1.55 2.25 4.65
other  | 2015 | 1 1      | 1 1.18      | 1.19 1.75      | 1.55 2.25
moment | 2020 | 1 1      | 1 1         | 1 1            | 1 1
steel  | 2020 | 1 1      | 1 1         | 1 1            | 1 1.19
wall   | 2020 | 1 1 1.30 | 1 1.18 2.50 | 1.25 1.85 4.10 | 1.25 2.30 6.40
other  | 2020 | 1 1      | 1 1.18      | 1.25 1.85      | 1.37 2.30
"""


def rows(table):
    for line in table.strip().splitlines():
        name, *groups = line.split("|")
        numbers = [[float({"NL": math.inf, "NP": 0}.get(word, word)) for word in group.split()] for group in groups]
        yield pytest.param(name.strip(), numbers, id=name.strip())


@pytest.mark.parametrize(("name", "row"), list(rows(SYSTEMS)))
def test_systems(name, row):
    editions, factors, heights = row
    for edition in map(int, editions):
        assert [udfs.NBCC_Rd(name, edition), udfs.NBCC_Ro(name, edition)] == factors
        expected = (heights + heights[-1:])[: 5 if edition == 2015 else 4]
        system = find_system(name, edition)
        assert [system.height_limit(column + 1, 1.0, edition) for column in range(len(expected))] == expected


@pytest.mark.parametrize(("T", "row"), list(rows(SITE_COEFFICIENTS)))
def test_site_coefficients(T, row):
    rock, D, E = row
    assert udfs.NBCC_F(float(T), [["A", "B", "C"]]) == [[*rock, 1]]
    assert udfs.NBCC_F(float(T), [["D"], ["E"]], [[0.1, 0.2, 0.3, 0.4, 0.5]]) == [approx(D), approx(E)]


@pytest.mark.parametrize(("sfrs", "row"), list(rows(HIGHER_MODES)))
def test_higher_mode_factors(sfrs, row):
    (edition,), *columns = row
    ratios = (5, 20, 40, 65 if edition == 2015 else 70)
    halfway = [(a + b) / 2 for a, b in zip(*columns[2:], strict=True)]
    for ratio, Mv in [*zip(ratios, columns, strict=True), (sum(ratios[2:]) / 2, halfway)]:
        spectrum = [[0.2, 0.5, 1, 2, 5], [1, 0.8, 0.5, 0.3, 1 / ratio]]
        assert udfs.NBCC_Mv(spectrum, [[0.5, 1, 2]], sfrs, edition) == [approx([1, *Mv[:2]])]
        if sfrs == "wall":  # the floor is S Mv at 4 s, two thirds of the way from 2 to 5 s
            floor = udfs.NBCC_V_FLOOR(spectrum, 1, 1, 1, sfrs=sfrs, edition=edition)
            assert floor == approx(0.3 * Mv[1] / 3 + 2 / 3 * Mv[2] / ratio)


def test_the_family_of_each_system():
    names = list(dict.fromkeys(row.partition("|")[0].strip() for row in SYSTEMS.strip().splitlines()))
    found = {name: udfs.NBCC_FAMILY(name) for name in names}
    steel = names[: names.index("D concrete moment frame")]
    assert {name for name in steel if found[name] != "steel"} == {name for name in steel if "plate wall" in name}
    assert {found[name] for name in names if "plate wall" in name or "wood" in name or "CLT" in name} == {"wall"}
    assert {found[name] for name in names if "concrete wall" in name or "tilt-up" in name} == {"concrete"}
    assert {found[name] for name in names if "masonry wall" in name} == {"masonry"}
    assert {found[name] for name in names[len(steel) :] if "frame" in name or "strap" in name} == {"other"}

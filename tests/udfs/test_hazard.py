"""Pasted hazards. The values are made up; each expected one is read off its table, or is the code's own arithmetic."""

import json

import pytest
from pytest import approx

from xl_diaphragm import udfs
from xl_diaphragm.base.cells import to_rows, transpose
from xl_diaphragm.base.errors import InputError
from xl_diaphragm.catalogue.hazard.table import read_hazards
from xl_diaphragm.codes.hazard import choose_hazard, class_of_Vs30

PERIODS = [0.2, 0.5, 1.0, 2.0, 5.0, 10.0]
SA = {2: [1.04, 1.12, 0.79, 0.46, 0.013, 0.005], 5: [0.7, 0.75, 0.5, 0.3, 0.009, 0.003]}
SA[10] = [0.5, 0.52, 0.35, 0.2, 0.006, 0.002]
BARE = transpose([PERIODS, SA[2]])
DESIGN = [[0.2, 1.12], *BARE[1:]]
KEYS = ["sa0p2", "sa0p5", "sa1p0", "sa2p0", "sa5p0", "sa10p0"]
US_PERIODS = [0, 0.01, 0.02, 0.03, 0.05, 0.075, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.75, 1, 1.5, 2, 3, 4, 5, 7.5, 10]
US_SA = [round(min(0.5 + 3 * T, 1.4, 0.7 / (T or 1e-9)), 3) for T in US_PERIODS]
US_TABLE = transpose([US_PERIODS, US_SA])
TAKES_A_SPECTRUM = [
    function
    for function in udfs.REGISTRY.values()
    if {"spectrum", "hazard"} & {argument.name for argument in function.arguments} and not function.reads_files
]


def padded(*rows):
    width = max(map(len, rows))
    return [[*row, *[None] * (width - len(row))] for row in rows]


def headings(site=""):
    return [f"Sa({T}{site and ', '}{site})" for T in PERIODS]


def designated(site="XD"):
    return [[*headings(site), f"PGA({site})"], [*SA[2], 0.45]]


def labelled(heading, *labels):
    return [[heading, *headings()], *([label, *SA[p]] for label, p in zip(labels, (10, 2, 5), strict=True))]


def nrcan(root="NBC2020", alias="XD", probabilities=(10, 2, 5), **fields):
    entries = [{"poe50": p, **dict(zip(KEYS, SA[p], strict=True)), "pga": 0.45, **fields} for p in probabilities]
    return {"data": {root: {"metadata": {"zones": ["West"]}, alias: entries}}}


def usgs(status="success"):
    data = {"sds": 1.26, "sd1": 0.7, "ss": 1.7, "s1": 0.62, "tl": 8, "sdc": "D", "cv": None}
    data["multiPeriodMCErSpectrum"] = {"periods": US_PERIODS, "ordinates": [1.5 * S for S in US_SA]}
    data["twoPeriodDesignSpectrum"] = {"periods": [0, 0.1, 10], "ordinates": [0.5, 1.26, 0.07]}
    data["multiPeriodDesignSpectrum"] = {"periods": US_PERIODS, "ordinates": US_SA}
    return {"request": {"status": status, "parameters": {"siteClass": "CD"}}, "response": {"data": data}}


def hazards(table):
    return read_hazards("hazard", to_rows("hazard", table))


def call_with(function, table):
    cells = zip(function.arguments, function.example, strict=False)
    return function.call([table if argument.name in ("spectrum", "hazard") else cell for argument, cell in cells])


TABLES = {
    "designated": designated(),
    "French": [[f"Sa({T:.1f}; X_D) [g]".replace(".", ",") for T in PERIODS], [f"{S}".replace(".", ",") for S in SA[2]]],
    "no-break spaces": [[f" SA({T},\u00a0xd)\u00a0" for T in PERIODS], SA[2]],
    "a line of units": [[*headings("XD"), "PGV"], [*"gggggg", "m/s"], [*SA[2], 0.8]],
    "periods and PGA": [["T (s)", "Sa(T, XD)"], *BARE, ["PGA", 0.45], ["PGV (m/s)", 0.8]],
    "PGA first": [["Période (s)", "Sa(T,XD) [g]"], ["PGA(XD) [g]", 0.45], *BARE],
    "no header": [*BARE, ["PGA(XD)", 0.45]],
    "titles": padded(["NBC 2020"], ["Site designation", "XD"], ["2% in 50 years, 5% damping"], headings(), SA[2]),
    "footer": padded(headings(), SA[2], ["CNB 2020, catégorie d'emplacement D. Valeurs en g (9,81 m/s²)"]),
    "poe50": labelled("poe50", 10, 2, 5),
    "stored percentages": labelled("Probability of exceedance in 50 years", 0.1, 0.02, 0.05),
    "percentages with no heading": labelled(None, 0.1, 0.02, 0.05),
    "words": labelled(None, "10%/50 years", "2%/50 years", "5%/50 years"),
    "French words": labelled("Probabilité de dépassement", "10 % en 50 ans", "2\u00a0% en 50 ans", "5 % en 50 ans"),
    "yearly rates": labelled("Probability of exceedance per annum", 0.0021, 0.000404, 0.001),
    "return periods": labelled("Période de retour (ans)", 475, 2475, 975),
    "periods by probability": transpose(
        [["T", *PERIODS, "PGA"], *([f"{p}% in 50 years", *SA[p], 0.4] for p in (10, 2, 5))]
    ),
}
LAYOUTS = TABLES | {f"{name}, turned": transpose(table) for name, table in TABLES.items()}
LAYOUTS |= {
    "a title in the corner": [["Site class D", *headings()], ["Richmond", *SA[2]]],
    "damping": [["Damping", "5%"], *transpose([headings(), SA[2]])],
    "stacked": padded(*(row for p in (10, 2, 5) for row in ([f"{p}%/50 years"], headings("XD"), SA[p], []))),
    "titled periods across": padded(["NBC 2020, XD"], ["T (s)", *PERIODS], ["Sa (g)", *SA[2]]),
    "JSON under another root": json.dumps(nrcan("canSHM6", "siteDesignationsXs")),
    "JSON under aliases": json.dumps(nrcan("p0", "values")),
    "a designation by its label": [["Site designation", "D"], *BARE],
    "periods last": padded(["NBC 2020, XD"], ["Sa (g)", "T (s)"], *([S, T] for T, S in BARE), ["Source: NRCan"]),
    "remarks": [["Notes", "Période", "Sa(T, XD)"], *(["lu", T, S] for T, S in BARE)],
    "one site for all columns": padded(
        ["Site designation", "XD"], ["T", "10%/50", "2%/50"], *zip(PERIODS, SA[10], SA[2], strict=True)
    ),
    "JSON": json.dumps(nrcan()),
    "JSON in lines": json.dumps(nrcan(), indent=2).replace("  ", "\u00a0 ").splitlines(),
    "JSON in pieces": [json.dumps(nrcan())[at : at + 37] for at in range(0, 600, 37)],
    "JSON by Vs30": json.dumps(nrcan(alias="siteDesignationsXv", vs30=[250])),
    "JSON with a stale alias": json.dumps(nrcan(alias="X148", vs30=250)),
}


@pytest.mark.parametrize("table", LAYOUTS.values(), ids=LAYOUTS)
def test_every_layout_gives_the_design_spectrum_at_2_percent(table):
    assert udfs.NBCC_SPECTRUM(table, "D", None, 2020) == DESIGN
    assert udfs.NBCC_SPECTRUM(table) == DESIGN
    assert udfs.NBCC_S(table, 0.1) == 1.12


@pytest.mark.parametrize("table", [designated(), designated("X250"), LAYOUTS["JSON"], LAYOUTS["periods and PGA"]])
def test_a_designated_hazard_takes_no_site_factor_and_no_other_class(table):
    assert udfs.NBCC_SPECTRUM(table, "D") == udfs.NBCC_SPECTRUM(table, None, None, 2020) == DESIGN
    for site_class, edition in (("A", None), ("C", None), ("C", 2020), ("E", 2020)):
        with pytest.raises(InputError, match=f'site_class is "{site_class}".*site class D'):
            udfs.NBCC_SPECTRUM(table, site_class, None, edition)
    with pytest.raises(InputError, match="edition is 2015; it must be 2020 or blank"):
        udfs.NBCC_SPECTRUM(table, "D", None, 2015)


def test_the_values_of_class_C_take_the_factors_of_2015():
    table = padded(["2015 National Building Code, site class C"], *labelled("poe50", 10, 2, 5))
    assert udfs.NBCC_SPECTRUM(table, "B")[2] == approx([1, 0.63 * 0.79])
    assert udfs.NBCC_SPECTRUM([*BARE, ["PGA", 0.5]], "D")[2] == approx([1, 1.21 * 0.79])
    with pytest.raises(InputError, match="must be 2015 or blank"):
        udfs.NBCC_SPECTRUM(table, "C", None, 2020)
    with pytest.raises(InputError, match="apply to the values of class C"):
        udfs.NBCC_SPECTRUM([["Site class", "D"], *BARE], "D", 0.4)


def test_site_class_chooses_among_the_sites_of_one_answer():
    sites = {"C": [dict(zip(KEYS, SA[5], strict=True))], "D": [dict(zip(KEYS, SA[2], strict=True))]}
    answer = json.dumps({"data": {"NBC2020": sites}})
    assert udfs.NBCC_SPECTRUM(answer, "D") == DESIGN
    with pytest.raises(InputError, match="select one site"):
        udfs.NBCC_SPECTRUM(answer)


def test_the_edition_of_a_table_reaches_the_base_shear():
    """S(0.2)/S(5.0) is past the end of Table 4.1.8.11, where Mv at 2 s is 1.07 in 2015 and 1.19 in 2020."""
    assert udfs.NBCC_Mv(designated(), 2) == 1.19
    assert udfs.NBCC_Mv(DESIGN, 2) == 1.07
    for V in (udfs.NBCC_V, udfs.NBCC_V_DELTA):
        assert V(designated(), 2, 1000, 1, 1) == approx(1000 * 0.46 * 1.19)
    assert udfs.NBCC_V_FLOOR(designated(), 1000, 1, 1) == approx(1000 * 0.46 * 1.19)
    assert (udfs.NBCC_CATEGORY(designated()), udfs.NBCC_CATEGORY(DESIGN)) == (4, 5)
    with pytest.raises(InputError, match='"linear" in the 2015 edition'):
        udfs.NBCC_S([["NBCC 2015", None], *BARE], 0.7, "log")


def test_a_site_of_class_F_has_no_cap():
    table = [headings("X140"), [1.5, 0.9, 0.6, 0.3, 0.1, 0.03]]
    assert udfs.NBCC_V(table, 0.2, 300, 3, 1) == approx(150)
    with pytest.raises(InputError, match="cap does not apply"):
        udfs.NBCC_V_CAP(table, 300, 3, 1)
    assert [class_of_Vs30(V) for V in (141, 180, 181, 360, 450, 760, 1500, 1501)] == list("EEDDCCBA")


@pytest.mark.parametrize("function", TAKES_A_SPECTRUM, ids=lambda function: function.name)
def test_every_function_heeds_its_table(function):
    assert call_with(function, labelled("poe50", 10, 2, 5)) == call_with(function, DESIGN)
    with pytest.raises(InputError, match="NBC 2025"):
        call_with(function, json.dumps(nrcan("NBC2025")))
    with pytest.raises(InputError, match="is for 10% in 50 years"):
        call_with(function, labelled("poe50", 10, 2, 5)[:2])
    if function.name.startswith("NBCC_") and function.name != "NBCC_S":
        with pytest.raises(InputError, match="USGS"):
            call_with(function, json.dumps(usgs()))
    else:
        assert call_with(function, json.dumps(usgs())) == call_with(function, US_TABLE)
    if "edition" in (names := [argument.name for argument in function.arguments]):
        given = dict(zip(names, function.example, strict=False)) | {"edition": 2015}
        with pytest.raises(InputError, match="must be 2020 or blank"):
            getattr(udfs, function.name)(**given | {"hazard" if "hazard" in names else "spectrum": designated()})


@pytest.mark.parametrize("turn", [list, transpose])
def test_a_multi_period_table_keeps_its_periods(turn):
    few = [["Sa(0.2)", 1.1], ["Sa(0.3)", 1.45], ["Sa(0.5)", 1.2], ["Sa(1)", 0.9], ["Sa(2)", 0.5]]
    assert udfs.NBCC_S(turn(few), [[0.2, 0.3]]) == [[1.1, 1.45]]
    many = [["PGA", 0.5], *([f"Sa({T})", S] for T, S in US_TABLE[1:])]
    assert udfs.NBCC_S(turn(many), [US_PERIODS[1:]]) == [US_SA[1:]]
    # NRCan's Sa(0.3) is no part of the code's spectrum.
    assert udfs.NBCC_S(turn([*few, ["PGA", 0.5]]), 0.3) == 1.2


def as_a_spreadsheet_takes(line):
    """In French, "1," is a number; and quotes that open a cell are taken off."""
    line = line.strip()
    return float(line.rstrip(",")) if line.rstrip(",").isdigit() else line.replace('"', "", 2 * line.startswith('"'))


@pytest.mark.parametrize(
    "table",
    [
        json.dumps(usgs()),
        json.dumps(usgs(), indent=2).splitlines(),
        list(map(as_a_spreadsheet_takes, json.dumps(usgs(), indent=2).splitlines())),
        [["Multi-Period Design Spectrum", None], ["T(s)", "Sa(g)"], *US_TABLE],
        [["Period (s)", "MCER (g)", "ASCE 7-22 design (g)"], *([T, 1.5 * S, S] for T, S in US_TABLE)],
        US_TABLE,
    ],
)
def test_a_USGS_spectrum_is_read_whole_and_takes_no_site_factor(table):
    assert udfs.NBCC_S(table, [US_PERIODS]) == [US_SA]
    with pytest.raises(InputError, match="USGS spectrum"):
        udfs.NBCC_SPECTRUM(table, "D", 0.4)


def test_the_record_carries_what_its_table_states():
    five = choose_hazard("hazard", hazards(LAYOUTS["JSON by Vs30"]), probability=5)
    assert (five.edition, five.site_class, five.Vs30, five.PGA, five.Sa[1]) == (2020, "D", 250, 0.45, 0.5)
    assert choose_hazard("hazard", hazards(LAYOUTS["yearly rates"]), probability=10).Sa[1] == 0.35
    with pytest.raises(InputError, match="states no probability"):
        choose_hazard("hazard", hazards(BARE), probability=5)
    us = choose_hazard("hazard", hazards(json.dumps(usgs())))
    assert (us.usgs, us.sdc, us.site_class) == ({"sds": 1.26, "sd1": 0.7, "ss": 1.7, "s1": 0.62, "tl": 8}, "D", "CD")
    assert hazards([["SDS", 1.26], ["S_D1", 0.7], ["TL (s)", 8]])[0].usgs == {"sds": 1.26, "sd1": 0.7, "tl": 8}


@pytest.mark.parametrize(
    ("table", "reason"),
    [
        (padded(["10% probability of exceedance in 50 years"], headings(), SA[10]), "is for 10%"),
        (padded(["Probability", 0.1], headings(), SA[10]), "is for 10%"),
        (padded(headings(), SA[10], ["475-year return period"]), "is for 10%"),
        (padded(["Probability of exceedance: 10%"], headings(), SA[10]), "is for 10%"),
        (padded(["Return period = 975"], headings(), SA[5]), "is for 5%"),
        (padded(["0.0021 per annum"], headings(), SA[10]), "is for 10%"),
        (padded(["Latitude", 49.2, "poe50", 10], headings(), SA[10]), "is for 10%"),
        (padded(["Latitude", "Longitude", "poe50"], [49.2, -123, 10], headings(), SA[10]), "no value beside it"),
        ([["Prob.", *headings()], [10, *SA[10]]], "is for 10%"),
        ([["T", "Sa", "Remarks"], *([T, S, "5% in 50 years"] for T, S in BARE)], "is for 5%"),
        (json.dumps({"poe50": 10, "values": [dict(zip(KEYS, SA[10], strict=True))]}), "is for 10%"),
        (padded(["Seismic hazard, 2010 edition"], headings(), SA[2]), "2010 edition"),
        ([["Mode", "Sa"], *BARE], 'unknown heading "Mode"'),
        ([["T", "Sa, 5 % en 50 ans (g)"], *BARE], "is for 5%"),
        (json.dumps(nrcan(probabilities=(5, 10))), "is for 5% and 10%"),
        (json.dumps(nrcan(poe50=None)), "3 sets of values"),
        ([headings(), SA[10], SA[2]], "2 sets of values"),
        (padded(["2025 National Building Code of Canada"], *designated()), "NBC 2025"),
        ([["Édition du code", "CNB 2025"], *BARE], "NBC 2025"),
        ([["NBCC 2010", None], *BARE], "2010 edition"),
        ([[*headings("XD")[:3], *headings("XC")[3:]], SA[2]], 'site class as both "D" and "C"'),
        (padded(["Values in m/s²"], headings(), SA[2]), "must be in g"),
        ([headings(), ["% g"] * 6, SA[2]], "must be in g"),
        ([["T", "Sa(T, XD) [m/s2]"], *BARE], "must be in g"),
        ([["Sa(1 Hz)", "Sa(5 Hz)"], [0.4, 0.8]], "must be in s"),
        ([["Vertical spectrum", None], *BARE], "horizontal"),
        ([headings()], "no values"),
        ([["SDS", 1.26], ["SD1", 0.7]], "ASCE7_Sa"),
        (json.dumps(usgs("error")), 'request.status is "error"'),
        ('{"request": {"status": "error"}, "response": "Bad latitude"}', "Bad latitude"),
        ('{"errors": [{"message": "Outside Canada"}], "data": null}', "Outside Canada"),
        (json.dumps(usgs())[:-40], "cut short"),
        (["My site", json.dumps(nrcan())], "before its JSON"),
        ('{"data": {}}', "no spectral values"),
    ],
)
def test_a_doubtful_table_is_refused_with_its_cause(table, reason):
    with pytest.raises(InputError, match=reason):
        udfs.NBCC_SPECTRUM(table)


@pytest.mark.parametrize("heading", ["Sa, 5% damping (g)", "Sa 5% (g)", "S(T)", "Roof 60 x 120 (g)", "Design Sa (g)"])
def test_other_words_in_a_heading_state_nothing(heading):
    assert udfs.NBCC_SPECTRUM([["T (s)", heading], *BARE], "B")[2] == approx([1, 0.63 * 0.79])


def test_an_acceleration_may_state_its_unit_if_that_is_g():
    headings = ["Sa(0.2)", "Sa(0.5)", "Sa(1.0)", "Sa(2.0)", "Sa(5.0)"]
    assert udfs.NBCC_S([headings, ["1.05 g", "0,9g", 0.85, 0.5, 0.1]], 0.5) == pytest.approx(0.9)
    with pytest.raises(ValueError, match="must be a number"):
        udfs.NBCC_S([headings, ["1.05 %g", 0.9, 0.85, 0.5, 0.1]], 0.5)

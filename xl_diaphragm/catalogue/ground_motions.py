"""Accelerograms: loading, measures, spectra, scaling and synthetic motions."""

from dataclasses import dataclass
from typing import Annotated, cast

import numpy as np

from xl_diaphragm.base import units as u
from xl_diaphragm.base.cells import Rows, pass_error
from xl_diaphragm.base.constants import INCH, MM, Array
from xl_diaphragm.base.errors import BadArgument, OutOfRange, WrongKind
from xl_diaphragm.base.language import Words, about
from xl_diaphragm.base.ranges import Numbers, RangeKind
from xl_diaphragm.base.scalars import Choice, Number, Text, Whole
from xl_diaphragm.catalogue import symbols as s
from xl_diaphragm.catalogue.core.function import Grade
from xl_diaphragm.catalogue.core.registry import udf
from xl_diaphragm.catalogue.core.results import Grid, Line, Report, Value
from xl_diaphragm.records import scaling, synthetic
from xl_diaphragm.records.formats import from_rows
from xl_diaphragm.records.labels import IN_G, UNIT_ALIASES
from xl_diaphragm.records.measures import measures
from xl_diaphragm.records.read import load_suite, read_record
from xl_diaphragm.records.record import MOST_VALUES, Contradiction, Hints, Record
from xl_diaphragm.records.spectra import response_spectrum

CATEGORY = "Ground motions"
FORMATS = "The agencies' own files"
SHEET_ROWS = 1_048_576
VELOCITY = u.Dimension(u.Unit("mm/s", MM), u.Unit("in/s", INCH), u.Powers(length=1, time=-1))
HISTORY = Grid("Two columns: time (s) and acceleration (g), no header")
EXAMPLE_FILE = "C:\\Records\\RSN953_NORTHR_MUL009.AT2"
EXAMPLE_ACCEL = [[a] for a in (0.0, 0.12, 0.3, 0.18, -0.1, -0.32, -0.2, 0.05, 0.15, 0.06, -0.04, 0.0)]


@dataclass(frozen=True, eq=False)
class RecordCells(RangeKind):
    """Cells for the record reader, which finds the headings and columns itself."""

    def read(self, name: str, value: Rows, system: str) -> Rows:
        if len(value) * len(value[0]) > MOST_VALUES:
            raise OutOfRange(
                Words("{} has {:,} cells; the limit is {:,}").format(name, len(value) * len(value[0]), MOST_VALUES)
            )
        for row in value:
            for cell in row:
                if type(cell) is not float:
                    pass_error(Words("A cell of {}").format(name), cell)
        return value


File = Annotated[str, Text("Full path of the file")]
Channel = Annotated[int, Whole("Channel or column, from 1; if blank, the first horizontal one", at_least=1)]
Step = Annotated[float, Number("Time step, for values that come with no time", u.TIME, above=0, at_most=1)]
AccelUnit = Annotated[str, Choice("Unit of values that state none", tuple(IN_G), UNIT_ALIASES)]
Layout = Annotated[
    str,
    Choice(
        "With no time column: one record across rows, or a record in each column",
        ("rows", "columns"),
        {"lignes": "rows", "rangées": "rows", "colonnes": "columns"},
    ),
]
Periods = Annotated[Array, Numbers("Periods", Number("", u.TIME, at_least=0, at_most=1000), most=2000)]
Shortest = Annotated[float, Number("Shortest period of the range", u.TIME, at_least=0.01, at_most=20)]
Longest = Annotated[float, Number("Longest period of the range", u.TIME, at_least=0.01, at_most=20)]
Floor = Annotated[float, Number("Least mean spectrum, as a share of the target", at_least=0, at_most=2)]


def _pick(records: list[Record], channel: int | None) -> Record:
    if channel is None:
        horizontal = next((record for record in records if not (record.vertical or record.borehole)), None)
        if horizontal is None:
            kind = Words("a vertical component") if records[0].vertical else Words("from a borehole, not the surface")
            raise WrongKind(Words("{} is {}; to use it all the same, give channel 1").format(records[0].name, kind))
        return horizontal
    if channel > len(records):
        raise BadArgument(
            "channel",
            channel,
            Words("at most {}, the number of channels").format(len(records)),
        )
    return records[channel - 1]


def _history(record: Record) -> list[list[float]]:
    for warning in record.warnings:
        if isinstance(warning, Contradiction):
            raise WrongKind(about(record.name, warning))
    if record.npts > SHEET_ROWS:
        raise OutOfRange(
            Words("{} has {:,} points; a sheet has {:,} rows").format(record.name, record.npts, SHEET_ROWS)
        )
    return cast(
        list[list[float]], np.column_stack([np.round(record.dt * np.arange(record.npts), 10), record.accel]).tolist()
    )


@udf(
    CATEGORY,
    Grid("Two columns: period (s) and pseudo-acceleration (g), no header"),
    source="Exact piecewise-linear oscillator",
    grade=Grade.BY_NUMBERS,
    example=(EXAMPLE_ACCEL, 0.05, [[0.1], [0.2], [0.5], [1.0]]),
)
def GM_SPECTRUM(accel: s.Accelerogram, dt: s.TimeStep, periods: Periods, damping: s.Damping = 0.05) -> Array:
    """Elastic pseudo-acceleration response spectrum of a record.

    The record is linear between samples, and the response is sampled at least ten times a cycle, as in PEER's spectra.
    A period of 0 gives the peak ground acceleration.
    """
    return np.column_stack([periods, response_spectrum(accel, dt, periods, damping)])


@udf(CATEGORY, HISTORY, source=FORMATS, grade=Grade.BY_NUMBERS, example=(EXAMPLE_FILE,), reads_files=True)
def GM_LOAD(
    path: File,
    channel: Channel | None = None,
    dt: Step | None = None,
    accel_unit: AccelUnit | None = None,
    layout: Layout | None = None,
) -> list[list[float]]:
    """A record from a PEER, CSMIP, COSMOS, USGS, ESM, GeoNet, K-NET, KiK-net or text file, as time and acceleration.

    The format is told from the content. A step or unit that the file states wins over dt and accel_unit, and a file
    with no unit needs accel_unit. GM_INFO gives the step, the number of rows and any warning.
    """
    return _history(_pick(read_record(path, Hints(dt=dt, unit=accel_unit, layout=layout, presume_g=False)), channel))


@udf(
    CATEGORY,
    Report("what the file holds"),
    source=FORMATS,
    grade=Grade.BY_NUMBERS,
    example=(EXAMPLE_FILE,),
    reads_files=True,
)
def GM_INFO(
    path: File,
    channel: Channel | None = None,
    dt: Step | None = None,
    accel_unit: AccelUnit | None = None,
    layout: Layout | None = None,
) -> list[Line]:
    """What a record's file holds, for the channel that GM_LOAD returns with the same arguments.

    Rows: name, title, format, channels, component, vertical, npts, dt, pga, file_unit, warnings, borehole.
    """
    records = read_record(path, Hints(dt=dt, unit=accel_unit, layout=layout, presume_g=False))
    record = _pick(records, channel)
    return [
        Line("name", record.name),
        Line("title", record.title),
        Line("format", record.format),
        Line("channels", len(records)),
        Line("component", record.component),
        Line("vertical", record.vertical),
        Line("npts", record.npts),
        Line("dt", record.dt, u.TIME),
        Line("pga", record.pga, u.ACCELERATION),
        Line("file_unit", record.unit),
        Line("warnings", " ".join(map(str, record.warnings))),
        Line("borehole", record.borehole),
    ]


@udf(
    CATEGORY,
    HISTORY,
    source=FORMATS,
    grade=Grade.BY_NUMBERS,
    example=([["t (s)", "a (cm/s2)"], [0.0, 0.0], [0.02, 6.18], [0.04, 3.57], [0.06, 0.97]],),
)
def GM_FROM_RANGE(
    table: Annotated[Rows, RecordCells("The record's cells, with any headings and time column")],
    channel: Channel | None = None,
    dt: Step | None = None,
    accel_unit: AccelUnit | None = None,
    layout: Layout | None = None,
) -> list[list[float]]:
    """A record in a range of one or many columns, or a file pasted into one column, as time and acceleration in g.

    A step or unit that the cells state wins over dt and accel_unit. The time step must be even.
    """
    return _history(
        _pick(from_rows(table, "table", Hints(dt=dt, unit=accel_unit, layout=layout, presume_g=False)), channel)
    )


@udf(
    CATEGORY,
    Report("the record's measures"),
    source="Definitions of the measures",
    grade=Grade.BY_NUMBERS,
    example=(EXAMPLE_ACCEL, 0.05),
)
def GM_DESCRIBE(accel: s.Accelerogram, dt: s.TimeStep, units: s.Units = "SI") -> list[Line]:
    """Length, peaks, Arias intensity and significant duration of a record.

    Rows: npts, dt, duration, pga, time_of_pga, pgv, pgd, arias_intensity, significant_duration (5% to 95% of the
    Arias intensity). Velocity and displacement are integrated from rest with no baseline correction.
    """
    found = measures(accel, dt)
    return [
        Line("npts", len(accel)),
        Line("dt", dt, u.TIME),
        Line("duration", (len(accel) - 1) * dt, u.TIME),
        Line("pga", found.pga, u.ACCELERATION),
        Line("time_of_pga", found.time_of_pga, u.TIME),
        Line("pgv", found.pgv, VELOCITY),
        Line("pgd", found.pgd, u.DEFLECTION),
        Line("arias_intensity", found.arias, VELOCITY),
        Line("significant_duration", found.significant_duration, u.TIME),
    ]


@udf(
    CATEGORY,
    HISTORY,
    source="Filtered noise under an envelope",
    grade=Grade.MECHANICS,
    example=(s.EXAMPLE_SPECTRUM, 1, 1, 10),
)
def GM_SYNTHETIC(
    spectrum: s.DesignSpectrum,
    number: Annotated[int, Whole("Which motion of the suite", at_least=1, at_most=synthetic.MOST_MOTIONS)] = 1,
    seed: Annotated[int, Whole("Which suite", at_least=0, at_most=1e9)] = 1,
    duration: Annotated[float, Number("Length", u.TIME, at_least=10, at_most=120)] = synthetic.DURATION,
) -> list[list[float]]:
    """An artificial motion matched to a spectrum from 0.05 to 5 s, at a step of 0.01 s. It is the same every time.

    It has 100 × duration + 1 rows and ends at rest. It serves for trials; it does not replace recorded motions chosen
    for the site.
    """
    return _history(synthetic.synthetic_motion(spectrum, seed, number, duration))


@udf(
    CATEGORY,
    Value("Factor on the record"),
    source="Least squares on the logarithm of the spectrum",
    grade=Grade.MECHANICS,
    example=(EXAMPLE_ACCEL, 0.05, s.EXAMPLE_SPECTRUM, 0.2, 1.5),
)
def GM_SCALE(
    accel: s.Accelerogram, dt: s.TimeStep, spectrum: s.DesignSpectrum, T_min: Shortest, T_max: Longest
) -> float:
    """The factor that fits one record's 5% spectrum to a design spectrum over a range of periods.

    It is the geometric mean of target over record at 100 periods evenly spaced in log T. With T_min = T_max it
    matches the two at that period.
    """
    return float(scaling.scale_suite([Record("accel", accel, dt)], spectrum, T_min, T_max).record_factors[0])


@udf(
    CATEGORY,
    Grid("One row a record: name, its own factor, the suite's factor, their product, and warnings"),
    source="After NBCC Commentary J",
    grade=Grade.UNCONFIRMED,
    example=("C:\\Records", s.EXAMPLE_SPECTRUM, 0.2, 1.5),
    reads_files=True,
)
def GM_SCALE_SUITE(
    path: Annotated[str, Text("Full path of a folder, zip or file of records")],
    spectrum: s.DesignSpectrum,
    T_min: Shortest,
    T_max: Longest,
    floor: Floor = scaling.FLOOR,
    dt: Step | None = None,
    accel_unit: AccelUnit | None = None,
    layout: Layout | None = None,
) -> list[tuple[str, float, float, float, str]]:
    """Scale factors for the horizontal records in a folder or zip, to a design spectrum over a range of periods.

    Each record takes its GM_SCALE factor. One more factor, at least 1, lifts the suite's mean spectrum to floor times
    the target throughout the range.
    """
    records = load_suite([path], Hints(dt=dt, unit=accel_unit, layout=layout, presume_g=False)).records
    fit = scaling.scale_suite(records, spectrum, T_min, T_max, floor)
    return [
        (record.name, own, fit.suite_factor, own * fit.suite_factor, " ".join(map(str, record.warnings)))
        for record, own in zip(records, fit.record_factors, strict=True)
    ]

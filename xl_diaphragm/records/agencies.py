"""The file formats of the strong-motion agencies. Each reader returns no channel for a file that is not its own."""

import re
from dataclasses import replace

import numpy as np

from xl_diaphragm.base.constants import Array
from xl_diaphragm.base.errors import WrongKind
from xl_diaphragm.base.language import Words
from xl_diaphragm.records.agency_text import (
    COUNT,
    HEADER_LINES,
    STEP,
    UNCORRECTED,
    channel_blocks,
    counted,
    decimal,
    find_line,
    fixed_fields,
    fixed_values,
    found_text,
    free_values,
    needed_line,
    not_acceleration,
    peaked,
    record_of,
)
from xl_diaphragm.records.labels import UNIT_OF, named_unit, units_in
from xl_diaphragm.records.nied import knet, knet_csv
from xl_diaphragm.records.record import NotARecord, Record, check_points
from xl_diaphragm.records.stated import checked_peak, read_statements

RESAMPLED = Words("The samples were unevenly spaced and have been interpolated at 0.005 s.")
_THE_STEP = Words("the step")
_POINTS = Words("the number of points")
BOREHOLE_DEPTH = 5.0
"""In m. A sensor in a vault or a pit is shallower."""


def peer(lines: list[str], name: str) -> list[Record]:
    found = find_line(rf"NPTS *= *{COUNT}[\s,;]*DT *= *{STEP}", lines) or find_line(
        rf"^\s*{COUNT}[\s,]+{STEP}\s+NPTS, *DT", lines
    )
    if not found:
        return []
    at, size = found
    head = [line for line in lines[:at] if line.strip()]
    if other := find_line(r"(VELOCITY|DISPLACEMENT) +TIME.*", head):
        raise not_acceleration(name, other[1][0])
    stated = find_line(r"UNITS? *(?:OF|ARE|IN|[:=]) *(\S+)", head)
    if not stated:
        return []  # plain text that quotes its step and length
    unit = named_unit(stated[1][1], UNIT_OF.format(name))
    standard = len(head) >= 3 and stated[0] == len(head) - 1
    title = head[-2] if standard and "," in head[-2] else head[0]
    component = found_text(r",\s*([\w-]{1,8})\s*(?:\([^()]*\))?\s*$", [title]) if standard else ""
    said, values = read_statements(head), free_values(lines[at + 1 :], int(size[1]), name)
    record = record_of(name, values, decimal(size[2]), unit, "PEER", component or said.component, title)
    vertical = record.vertical or (not component and said.vertical)
    borehole = component.upper() in ("NS1", "EW1", "UD1")  # KiK-net's names
    return checked_peak([replace(record, vertical=vertical, borehole=borehole)], said.peaks)


def csmip(lines: list[str], name: str) -> list[Record]:
    if find_line(r"^Response and Fourier amplitude spectra", lines[:1]):
        raise not_acceleration(name, lines[0])
    if find_line(r"^Uncorrected accelerogram data", lines[:1]):
        raise NotARecord(Words("{} is an uncorrected CSMIP file (V1); use the corrected one (V2)").format(name))
    starts = re.compile(r"Corrected accelerogram.{0,60}Chan", re.IGNORECASE).match
    if not starts(lines[0]):
        return []
    records = []
    for block in channel_blocks(lines, starts, name):
        pattern = rf"{COUNT} points of accel data equally spaced at +{STEP} +sec(.*)"
        at, size = needed_line(
            pattern,
            block,
            name,
            Words("the line that gives the points and step"),
        )
        width = re.search(r"\(\d+f([1-9]\d?)\.", size[3], re.IGNORECASE)
        values = fixed_values(block[at + 1 :], int(size[1]), int(width[1]) if width else 10, name)
        unit, component = named_unit(size[3], UNIT_OF.format(name)), found_text(r"Chan +\d+: *(\S+(?: Deg)?)", block)
        record = record_of(name, values, decimal(size[2]), unit, "CSMIP V2", component, "".join(block[6:7])[:40])
        records.append(peaked(record, r"^Peak acceleration *=", block))
    return records


def _cosmos_header(block: list[str], kind: str, name: str) -> Array:
    at, size = needed_line(
        rf"(\d{{1,3}}) {kind}.header values.*\(\d+[IFE]([1-9]\d?)",
        block,
        name,
        Words("the {} header").format(kind),
    )
    values = counted(fixed_fields(block[at + 1 :], int(size[1]), int(size[2])), int(size[1]), name)
    return np.append(values, np.full(100, -999.0))


def cosmos(lines: list[str], name: str) -> list[Record]:
    starts = re.compile(r"[A-Za-z].{0,40}\(Format v\d\d\.\d\d with", re.IGNORECASE).match
    if not starts(lines[0]):
        return []
    records = []
    for block in channel_blocks(lines, starts, name):
        if not find_line(r"^(un)?corrected accel", block[:1]):
            continue
        pattern = rf"^ *{COUNT} .*pts, approx +(\d{{1,9}}).*units= *(.*)Format *= *\(\d*[FEI]([1-9]\d?)"
        at, size = needed_line(
            pattern,
            block,
            name,
            Words("the line that gives the points and unit"),
        )
        integers, reals = _cosmos_header(block, "Integer", name), _cosmos_header(block, "Real", name)
        # Value 62 is the step of this series, in ms. Value 34 is the recorder's, which resampling leaves behind.
        npts, dt = int(size[1]), float(reals[61] / 1000 if reals[61] > 0 else reals[33])
        values = fixed_values(block[at + 1 :], npts, int(size[4]), name)
        if not abs(npts * dt - int(size[2])) <= 1 + 0.05 * npts * dt:
            raise WrongKind(
                Words("{} has {} points at {:g} s, but its header says that it lasts {} s").format(
                    name, npts, dt, size[2]
                )
            )
        # Value 54 is the azimuth; 400 to 402 stand for up, down and vertical.
        component = "Up" if integers[53] in (400, 401, 402) else found_text(r"Sta Cha[^:]*:.*?: *(up|down)", block)
        component = (
            component or found_text(r"^\|<SCNL>\w+\.(\w+)", block) or found_text(r"^Sta Chan?:?[^:]*:([^(]*)", block)
        )
        unit = named_unit(size[3], UNIT_OF.format(name))
        record = peaked(record_of(name, values, dt, unit, "COSMOS", component, block[1]), r"^Processed.*Max *=", block)
        records.append(record.warned(UNCORRECTED) if block[0].lower().startswith("un") else record)
    if not records:
        raise not_acceleration(name, lines[0].split("(")[0])
    return records


def smc(lines: list[str], name: str) -> list[Record]:
    kind = re.match(r"\d ((UN)?CORRECTED ACCELEROGRAM|VELOCITY|DISPLACEMENT|RESPONSE SPECTRA|FOURIER AMP)", lines[0])
    if not kind:
        return []
    if "ACCELEROGRAM" not in kind[1]:
        raise not_acceleration(name, lines[0])
    integers, reals = fixed_values(lines[11:17], 48, 10, name), fixed_values(lines[17:27], 50, 15, name)
    if not np.isfinite(integers).all() or integers[15] < 0:
        raise WrongKind(Words("{} has a damaged header: the number of comment lines is missing").format(name))
    values = fixed_values(lines[27 + int(integers[15]) :], int(integers[16]), 10, name)
    even = 0 < reals[1] < 1e30  # samples a second; 1.7e38 stands for "none", and time and value then alternate
    dt = 1 / float(reals[1]) if even else 0.005
    if not even:
        times = values[::2]
        if len(values) % 2 or not (np.diff(times) >= 0).all() or not np.isfinite(times).all():
            raise WrongKind(
                Words("{} gives no sampling rate, and its values are not pairs of time and acceleration").format(name)
            )
        count = int(min(times[-1] - times[0], 1e9) / dt) + 1
        check_points(name, count)
        values = np.interp(times[0] + dt * np.arange(count), times, values[1::2])
    # Value 13 is the sensor's angle from the vertical.
    component = "Up" if integers[12] in (0, 180) else found_text(r"component= *(\S+)", lines[:11])
    title = f"{lines[3]}, {found_text(r'station *=(.*)component', lines[:11])}"
    record = record_of(name, values, dt, "cm/s2", "USGS SMC", component, title)
    if even:  # interpolation passes under the peak
        record = peaked(record, r"\bpk(?: acc)? *=", lines[:11])
    return [record.warned(*([UNCORRECTED] if kind[2] else []), *([] if even else [RESAMPLED]))]


def esm(lines: list[str], name: str) -> list[Record]:
    if not (find_line(r"^SAMPLING_INTERVAL_S:", lines) and find_line(r"^EVENT_NAME:|^NDATA:", lines)):
        return []
    kind = found_text(r"^DATA_TYPE:(.*)", lines)
    if "SPECTR" in kind.upper() or not units_in(found_text(r"^UNITS:(.*)", lines)):
        raise not_acceleration(name, Words("{} in {}").format(kind, found_text("^UNITS:(.*)", lines)))
    dt = decimal(needed_line(rf"^SAMPLING_INTERVAL_S: *{STEP}", lines, name, _THE_STEP)[1][1])
    npts = int(needed_line(rf"^NDATA: *{COUNT}", lines, name, "NDATA")[1][1])
    start = 1 + max(i for i, line in enumerate(lines[:HEADER_LINES]) if ":" in line)
    unit = named_unit(found_text(r"^UNITS:(.*)", lines), UNIT_OF.format(name))
    title = f"{found_text(r'^EVENT_NAME:(.*)', lines)}, {found_text(r'^STATION_NAME:(.*)', lines)}"
    record = record_of(
        name, free_values(lines[start:], npts, name), dt, unit, "ESM", found_text(r"^STREAM:(.*)", lines), title
    )
    depth = found_text(rf"^SENSOR_DEPTH_M: *{STEP}", lines)
    record = replace(peaked(record, r"^PGA_\S*:", lines), borehole=decimal(depth or "0") > BOREHOLE_DEPTH)
    return [record.warned(UNCORRECTED) if find_line(r"^PROCESSING: *none", lines) else record]


def itaca(lines: list[str], name: str) -> list[Record]:
    step, count = (
        find_line(rf"^Time Increment \(s\) *: *{STEP}", lines),
        find_line(rf"^Number of Data *: *{COUNT}", lines),
    )
    if not (step and count):
        return []
    at, series = needed_line(r"^(\w+) time series in (.*)", lines, name, Words("the line that gives the unit"))
    if not series[1].lower().startswith("acc"):
        raise not_acceleration(name, series[0])
    values, unit = free_values(lines[at + 1 :], int(count[1][1]), name), named_unit(series[2], UNIT_OF.format(name))
    component, title = found_text(r"^Orientation *:(.*)", lines), found_text(r"^Station Code[^:]*:(.*)", lines)
    return [
        peaked(record_of(name, values, decimal(step[1][1]), unit, "ITACA", component, title), r"^PGA [^:]*:", lines)
    ]


def geonet(lines: list[str], name: str) -> list[Record]:
    starts = re.compile(r"(Un)?corrected accelerogram", re.IGNORECASE).match
    if not (starts(lines[0]) and find_line(r"^Site ", lines[1:2]) and find_line(r"^Number of points", lines)):
        return []
    if lines[0].lower().startswith("un"):
        raise NotARecord(Words("{} is an uncorrected GeoNet file (V1A); use the corrected one (V2A)").format(name))
    records = []
    for block in channel_blocks(lines, starts, name):
        npts = int(needed_line(rf"^Number of points +{COUNT}", block, name, _POINTS)[1][1])
        dt = decimal(needed_line(rf"data at +{STEP} sec intervals", block, name, _THE_STEP)[1][1])
        unit = named_unit(found_text(r"^Acceleration: +peak +\S+ (\S+)", block), UNIT_OF.format(name))
        values, component = fixed_values(block[26:], npts, 8, name), found_text(r"^Component +(\S+)", block)
        record = record_of(name, values, dt, unit, "GeoNet", component, f"{block[7]}, {block[2]}")
        records.append(peaked(record, r"^Acceleration: +peak", block))
    return records


READERS = (knet, knet_csv, geonet, csmip, cosmos, smc, esm, itaca, peer)

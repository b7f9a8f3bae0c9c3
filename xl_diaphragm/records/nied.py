"""Japan's K-NET and KiK-net files. Each reader returns no channel for a file that is not its own."""

import re
from dataclasses import replace
from itertools import pairwise

import numpy as np

from xl_diaphragm.base.constants import Array
from xl_diaphragm.base.errors import WrongKind, show
from xl_diaphragm.base.language import Words
from xl_diaphragm.records.agency_text import (
    CUT_OFF,
    HEADER_LINES,
    STEP,
    UNCORRECTED,
    counted,
    decimal,
    find_line,
    found_text,
    free_values,
    needed_line,
    record_of,
)
from xl_diaphragm.records.record import Record, check_points
from xl_diaphragm.records.stated import stated_peak

_DURATION = Words("the duration")
_RATE = Words("the sampling frequency")


def _nied_size(rate: str, duration: str, name: str) -> tuple[int, float]:
    """The points and step (s) from a sampling frequency (Hz) and a duration (s)."""
    if not decimal(rate):
        raise WrongKind(Words("{} has a damaged header: its sampling frequency is 0").format(name))
    return round(decimal(rate) * decimal(duration)), 1 / decimal(rate)


def _nied_record(name: str, gal: Array, dt: float, direction: str, title: str) -> Record:
    """K-NET names its directions. KiK-net numbers them: 1 to 3 down the borehole, and 4 to 6 at the surface."""
    names = ("N-S", "E-W", "U-D")
    if direction.upper() in names:
        return record_of(name, gal, dt, "cm/s2", "K-NET", direction.upper(), title).warned(UNCORRECTED)
    if direction not in tuple("123456"):
        raise WrongKind(
            Words("{} has the direction {}; it must be N-S, E-W, U-D or 1 to 6").format(name, show(direction))
        )
    at_surface, axis = divmod(int(direction) - 1, 3)
    record = record_of(name, gal, dt, "cm/s2", "KiK-net", names[axis] + ("" if at_surface else " borehole"), title)
    return replace(record, borehole=not at_surface).warned(UNCORRECTED)


def knet(lines: list[str], name: str) -> list[Record]:
    """K-NET and KiK-net ASCII, which holds counts about an offset."""
    head = [" ".join(re.sub(r'[;"]|,(?!\d)|(?<!\d),', " ", line[:300]).split()) for line in lines[:HEADER_LINES]]
    marks = (r"^Sampling Freq ?\(Hz\)", r"^Dir\. ", r"^Scale Factor .*\(gal\) ?/", r"^Max\. Acc\. \(gal\)", r"^Memo\.")
    if sum(bool(find_line(mark, head)) for mark in marks) < 3:
        return []
    rate = needed_line(rf"^Sampling Freq ?\(Hz\) {STEP}", head, name, _RATE)[1][1]
    npts, dt = _nied_size(rate, needed_line(rf"^Duration Time ?\(s\) {STEP}", head, name, _DURATION)[1][1], name)
    scale = needed_line(
        rf"^Scale Factor {STEP} ?\(gal\) ?/ ?([1-9]\d{{0,11}})$",
        head,
        name,
        Words("the scale factor"),
    )[1]
    direction = needed_line(r"^Dir\. (\S+)", head, name, Words("the direction"))[1][1]
    peak = stated_peak(needed_line(rf"^Max\. Acc\. \(gal\) {STEP}", head, name, "Max. Acc.")[1][1], "cm/s2")
    body = [re.sub(r'[;,"]', " ", line) for line in lines[needed_line(r"^Memo\b", head, name, "Memo.")[0] + 1 :]]
    counts = free_values(body, npts, name)
    if (counts != counts.round()).any() and np.isfinite(counts).all():
        raise WrongKind(
            Words("{} has a K-NET header over values that are not whole counts; get the file again").format(name)
        )
    *above, last = [line.rstrip() for line in body if line.strip()]
    if len(above) > 1 and all(len(line) == 71 for line in above) and len(last) % 9 != 8:  # eight fields of nine
        raise WrongKind(CUT_OFF.format(name))
    gal = (counts - counts.mean()) * decimal(scale[1]) / int(scale[2])
    if not peak.fits(gal) and np.isfinite(gal).all():
        raise WrongKind(
            Words(
                "{} peaks at {:.4g} gal with its scale factor, where its header says {:g} gal; get the file again"
            ).format(name, np.abs(gal).max(), peak.value)
        )
    title = f"{found_text(r'^Origin Time(.*)', head)}, {found_text(r'^Station Code(.*)', head)}"
    return [_nied_record(name, gal, dt, direction, title)]


def knet_csv(lines: list[str], name: str) -> list[Record]:
    """K-NET and KiK-net CSV, which holds every channel in gal about an offset. Each value stands below its label."""
    if not find_line(r"^\W*K-NET CSV", lines[:1]):
        return []
    head = [line[:300].replace('"', "").strip("#,; \t") for line in lines[:HEADER_LINES]]
    joined = [" ".join(pair) for pair in pairwise(head)]
    rate = needed_line(rf"^SamplingFrequency\(Hz\) {STEP}", joined, name, _RATE)[1][1]
    npts, dt = _nied_size(rate, needed_line(rf"^DurationTime\(s\) {STEP}", joined, name, _DURATION)[1][1], name)
    at, found = needed_line(r"^Time *([,;\t]) *RelativeTime ?\(s\) *\1(.*)", head, name, Words("the row of headings"))
    headings = [heading.strip().lower() for heading in found[2].split(found[1])]
    body = (line.replace('"', "").rstrip(",; \t") for line in lines[at + 1 :])
    rows = [line.split(found[1], 20)[2:] for line in body if line]
    check_points(name, npts)
    title = found_text(r"^Code[,;]Latitude\S* (\w+)", joined)
    records = []
    for i, heading in enumerate(headings):
        gal = counted([row[i].replace(",", ".") for row in rows if len(row) == len(headings)], npts, name)
        records.append(_nied_record(name, gal - gal.mean(), dt, heading.removesuffix("(gal)").strip(), title))
    return records

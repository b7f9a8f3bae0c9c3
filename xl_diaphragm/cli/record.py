import json
from pathlib import Path
from typing import Any

import click

from xl_diaphragm.cli._options import PATH
from xl_diaphragm.cli._records import hint_options, hints
from xl_diaphragm.records.hint_names import hints_named
from xl_diaphragm.records.measures import measures
from xl_diaphragm.records.read import read_channels
from xl_diaphragm.records.record import Record

_TEXT = """{name}{heading}
  {format}, in {file_unit}{direction}
  {npts} points at {dt:g} s, {duration_s:g} s in all
  Peaks: {pga_g:.4g} g at {time_of_pga_s:g} s, {pgv_m_s:.3g} m/s, {pgd_m:.3g} m
  Arias intensity {arias_m_s:.3g} m/s, 5% to 95% of it in {significant_duration_s:.1f} s"""


def _facts(record: Record) -> dict[str, Any]:
    found = measures(record.accel, record.dt)
    return {
        "name": record.name,
        "title": record.title,
        "format": record.format,
        "component": record.component,
        "vertical": record.vertical,
        "file_unit": record.unit,
        "npts": record.npts,
        "dt": record.dt,
        "duration_s": round(record.duration, 9),
        "pga_g": found.pga,
        "time_of_pga_s": round(found.time_of_pga, 9),
        "pgv_m_s": found.pgv,
        "pgd_m": found.pgd,
        "arias_m_s": found.arias,
        "significant_duration_s": round(found.significant_duration, 9),
        "warnings": list(map(str, record.warnings)),
        "borehole": record.borehole,
    }


@click.command()
@click.argument("file", type=PATH)
@click.option("--json", "as_json", is_flag=True, help="Print a list with one object for each channel.")
@hint_options
def command(file: Path, as_json: bool, dt: str | None, accel_unit: str | None, layout: str | None) -> None:
    """Describe an accelerogram, or each one in a folder or zip."""
    with hints_named("--dt", "--accel-unit"):
        found = read_channels([file], hints(dt, accel_unit, layout))
    channels = [_facts(record) for record in found.records]
    if as_json:
        click.echo(json.dumps(channels, indent=2))
    for facts in channels:
        if not as_json:
            direction = f", component {facts['component']}" if facts["component"] else ""
            direction += "".join(f", {kind.upper()}" for kind in ("vertical", "borehole") if facts[kind])
            click.echo(_TEXT.format(heading=facts["title"] and f": {facts['title']}", direction=direction, **facts))
        for warning in facts["warnings"]:
            click.echo(f"Warning: {facts['name']}: {warning}", err=True)
    for notice in found.left_out:
        click.echo(notice, err=True)

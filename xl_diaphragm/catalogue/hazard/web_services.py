"""The answers of NRCan's and USGS's web services, pasted into one cell or down a column."""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from xl_diaphragm.base.cells import is_blank, to_number
from xl_diaphragm.base.errors import WrongKind, show
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.text import fold
from xl_diaphragm.catalogue.hazard import labels
from xl_diaphragm.catalogue.hazard.labels import Facts
from xl_diaphragm.codes.hazard import SiteHazard, class_of_Vs30

_USGS_SPECTRA = {"multiPeriodDesignSpectrum": "design", "twoPeriodDesignSpectrum": "two-period"}


def is_json(first_cell: object) -> bool:
    return isinstance(first_cell, str) and bool(re.match(r'[\s\ufeff]*(?:\{|\[\s*(?:\{|$)|"\w+"\s*:)', first_cell))


def read_json(name: str, cells: list[Any]) -> list[SiteHazard]:
    """`cells` are those that are not blank, in reading order."""
    try:
        answer = _parse(cells)
        if isinstance(answer, dict) and ("request" in answer or "response" in answer):
            return _usgs(name, answer)
        if isinstance(answer, dict) and answer.get("errors"):
            first = answer["errors"][0] if isinstance(answer["errors"], list) else answer["errors"]
            raise WrongKind(
                Words("{} is NRCan's report of an error, {}").format(name, show(_member(first, "message") or first))
            )
        hazards = list(_nrcan(name, answer, {}))
    except (json.JSONDecodeError, RecursionError):
        raise WrongKind(
            Words(
                "{} is JSON that is cut short or altered; paste the whole answer, and select all of its cells"
            ).format(name)
        ) from None
    if not hazards:
        raise WrongKind(
            Words("{} is JSON with no spectral values; it must be NRCan's answer, with sa0p2, or USGS's").format(name)
        )
    return hazards


def _parse(cells: list[Any]) -> Any:
    if all(isinstance(cell, str) for cell in cells):
        with suppress(json.JSONDecodeError):
            return _loads("".join(cells))
    return _loads(re.sub(r",(\s*(?:[\]}]|$))", r"\1", "\n".join(map(_as_it_was, cells))))


def _loads(text: str) -> Any:
    return json.loads(text.replace("\u00a0", " ").replace("\ufeff", ""), parse_int=float)


def _as_it_was(cell: object) -> str:
    """A spreadsheet takes the quotes off the start of a pasted line, and may make a number of a line such as "1,"."""
    if not isinstance(cell, str):
        return f"{str(cell).lower()},"
    return re.sub(r"^\s*(\w+)\s*:", r'"\1":', cell)


def _member(parent: object, *path: str) -> Any:
    for key in path:
        parent = parent.get(key) if isinstance(parent, dict) else None
    return parent


def _usgs(name: str, answer: dict[str, Any]) -> list[SiteHazard]:
    status, data = _member(answer, "request", "status"), _member(answer, "response", "data")
    if status is not None and fold(str(status)) != "success":
        reason = f" ({show(answer['response'])})" if isinstance(answer.get("response"), str) else ""
        raise WrongKind(
            Words("{} is a USGS answer that failed: its request.status is {}{}").format(name, show(status), reason)
        )
    facts: Facts = {"country": "US"}
    facts |= labels.read_field(name, "referenceDocument", _member(answer, "request", "referenceDocument"))
    labels.check_standard(name, facts.get("standard"))
    if not isinstance(data, dict):
        raise WrongKind(
            Words("{} is a USGS answer with no values under response.data; paste the whole answer").format(name)
        )
    for key in (*labels.USGS_VALUES, "t-sub-l", "sdc"):
        facts |= labels.read_field(name, key, data.get(key))
    for key in ("riskCategory", "siteClass"):
        facts |= labels.read_field(name, key, _member(answer, "request", "parameters", key))
    spectra = [
        labels.to_hazard(_ordinates(f"{name}, {key}", data[key]), facts | {"variant": variant}, by_heading=False)
        for key, variant in _USGS_SPECTRA.items()
        if _member(data, key, "ordinates")
    ]
    return spectra or [labels.to_hazard({}, facts, by_heading=False)]


def _ordinates(name: str, spectrum: dict[str, Any]) -> dict[float, float]:
    periods, ordinates = spectrum.get("periods"), spectrum["ordinates"]
    if not (isinstance(periods, list) and isinstance(ordinates, list) and len(periods) == len(ordinates)):
        raise WrongKind(Words("{} must have one ordinate for each period; paste the whole answer").format(name))
    periods = [labels.PERIOD.read(Words("{}, period {},").format(name, i), T, "SI") for i, T in enumerate(periods, 1)]
    return {
        T: labels.ORDINATE.read(Words("{}, at {:g} s,").format(name, T), S, "SI")
        for T, S in zip(periods, ordinates, strict=True)
    }


def _nrcan(name: str, node: object, facts: Facts) -> Iterator[SiteHazard]:
    """Each entry, with what the keys and fields above it say: the edition, and an alias such as XD."""
    if isinstance(node, list):
        for child in node:
            yield from _nrcan(name, child, facts)
    elif isinstance(node, dict) and any(labels.heading_period(key) is not None for key in node):
        yield _nrcan_entry(name, node, facts)
    elif isinstance(node, dict):
        facts = labels.overlay(facts, _nrcan_fields(name, node))
        for key, child in node.items():
            alias = f"X{key}" if re.fullmatch("[A-E]", key) else key
            yield from _nrcan(name, child, labels.overlay(facts, labels.read_note(name, alias)))


def _nrcan_fields(name: str, entry: dict[str, Any]) -> Facts:
    own: list[Facts] = []
    for key, value in entry.items():
        if is_blank(value) or value == [] or isinstance(value, dict):
            continue
        if key == "poe50" and not isinstance(value, list):  # always a percentage
            own.append({"probability": to_number(f"{name}, poe50,", value)})
        elif key == "vs30" and isinstance(value, list):
            ends = [to_number(f"{name}, vs30,", end) for end in value]
            middle = (min(ends) + max(ends)) / 2
            own.append({"site_class": class_of_Vs30(middle)} | ({"Vs30": middle} if len(set(ends)) == 1 else {}))
        elif labels.field_of(key) and not isinstance(value, list) and not (key == "foe" and entry.get("poe50")):
            own.append(labels.read_field(name, key, value))
    return labels.agree(name, *own)


def _nrcan_entry(name: str, entry: dict[str, Any], facts: Facts) -> SiteHazard:
    Sa = {
        T: labels.ORDINATE.read(f"{name}, {key},", value, "SI")
        for key, value in entry.items()
        if (T := labels.heading_period(key)) is not None and not is_blank(value) and value != []
    }
    # The service has only designated sites. The caller chose the aliases, so the entry's own fields outrank them.
    stated = labels.overlay(facts | {"designated": True, "country": "CA"}, _nrcan_fields(name, entry))
    return labels.to_hazard(Sa, stated, by_heading=True)

"""Runs a study on this computer's cores or on a Dask cluster."""

import base64
from collections.abc import Callable
from contextlib import nullcontext
from functools import partial
from pathlib import Path
from typing import NamedTuple

import numpy as np

from xl_diaphragm.base.constants import Array
from xl_diaphragm.base.errors import InputError, OutOfRange
from xl_diaphragm.base.journal import Journal
from xl_diaphragm.base.pool import Notify, open_pool
from xl_diaphragm.dynamics.strength import wall_strengths
from xl_diaphragm.dynamics.study.definition import Roof, Study
from xl_diaphragm.dynamics.study.results import QUANTITIES, StudyResults
from xl_diaphragm.records.record import Record

_WORTH_A_PROCESS = 20
"""Pairs that take as long as starting a process does."""


class _Pair(NamedTuple):
    number: int
    roof: Roof
    record: Record

    @property
    def name(self) -> str:
        return f"building {self.roof.name} under {self.record.name}"


def _analyse(targets: list[tuple[float, float]], damping: float, pair: _Pair) -> Array:
    """One task: a row of QUANTITIES for each target."""
    try:
        mu, alpha = np.array(targets).T
        return np.column_stack(wall_strengths(pair.roof.beam(), pair.record, mu, alpha, damping))
    except OutOfRange as error:
        raise OutOfRange(f"{pair.name}: {error}") from None


def run_study(
    study: Study,
    *,
    journal: Path | str | None = None,
    workers: int | None = None,
    scheduler: str | None = None,
    progress: Callable[[int], object] = lambda done: None,
    notify: Notify = lambda text: None,
) -> StudyResults:
    """With `journal`, finished work is kept in that file and taken up again; delete it once the results are safe.

    `progress` gets the number of pairs finished, first those of an earlier run and then after each new one.
    `notify` gets a sentence when a cluster has no worker, and when it has one again.
    """
    shape = (len(study.targets), len(QUANTITIES))
    values, done = np.full((study.pairs, *shape), np.nan), np.zeros(study.pairs, bool)
    kept = Journal(Path(journal), study.fingerprint()) if journal else None
    for entry in kept.read() if kept else ():
        values[entry["pair"]] = np.frombuffer(base64.b64decode(entry["values"]), "<f8").reshape(shape)
        done[entry["pair"]] = True
    count = int(done.sum())
    pairs = (_Pair(number, *study.pair(number)) for number in map(int, np.flatnonzero(~done)))
    with (
        open_pool(study.pairs - count, _WORTH_A_PROCESS, workers, scheduler, notify) as pool,
        kept.appending() if kept else nullcontext(lambda entry: None) as keep,
    ):
        progress(count)
        for pair, found in pool.run(partial(_analyse, study.targets, study.damping), pairs):
            if found is None:  # a mean that left it out would mislead
                raise InputError(
                    f"a worker process stopped on {pair.name}; run the same command again to resume, with --workers 1 "
                    "if memory is short"
                )
            keep({"pair": pair.number, "values": base64.b64encode(found.astype("<f8").tobytes()).decode()})
            values[pair.number], count = found, count + 1
            progress(count)
    return StudyResults(study, values.reshape(len(study.roofs), len(study.records), *shape))

"""Runs a study on this computer's cores or on a Dask cluster."""

import base64
import time
from collections.abc import Callable, Iterator
from concurrent.futures import FIRST_COMPLETED, Executor, Future, ThreadPoolExecutor, wait
from contextlib import contextmanager, nullcontext
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from xl_diaphragm import __version__
from xl_diaphragm.base.constants import Array
from xl_diaphragm.base.errors import InputError, OutOfRange
from xl_diaphragm.base.journal import Journal
from xl_diaphragm.base.machine import cores
from xl_diaphragm.dynamics.strength import wall_strengths
from xl_diaphragm.dynamics.study.definition import Roof, Study
from xl_diaphragm.dynamics.study.results import QUANTITIES, StudyResults
from xl_diaphragm.records.record import Record

CONNECT_SECONDS = 10
WORKER_SECONDS = 60
"""How long a cluster that has lost every worker is given to find another."""


def analyse_pair(roof: Roof, record: Record, targets: list[tuple[float, float]], damping: float, version: str) -> Array:
    """One task: a row of QUANTITIES for each target."""
    if version != __version__:
        raise InputError(f"a worker has xl_diaphragm {__version__}; it needs {version}, as this computer has")
    try:
        mu, alpha = np.array(targets).T
        return np.column_stack(wall_strengths(roof.beam(), record, mu, alpha, damping))
    except OutOfRange as error:
        raise OutOfRange(f"building {roof.name} under {record.name}: {error}") from None


class _Pool(NamedTuple):
    executor: Executor
    room: Callable[[], int]
    """How many tasks to keep in hand: enough to occupy every thread, and few enough that memory stays flat."""


@contextmanager
def _threads(workers: int) -> Iterator[_Pool]:
    """The kernel releases the GIL, so threads use every core with one copy of it, and none outlives a kill."""
    executor = ThreadPoolExecutor(workers)
    try:
        yield _Pool(executor, lambda: 4 * workers)
    finally:
        executor.shutdown(cancel_futures=True)


class _Workers:
    """Watches a cluster's workers. Dask itself would wait for ever, in silence, for one to come."""

    def __init__(self, client: Any, address: str, notify: Callable[[str], object]) -> None:
        self.client, self.address, self.notify = client, address, notify
        self.threads: int | None = None
        self.next_count, self.deadline = 0.0, float("inf")

    def room(self) -> int:
        if self.client.status == "closed":
            raise OSError("the scheduler no longer answers")
        if time.monotonic() >= self.next_count:
            self._count()
            self.next_count = time.monotonic() + 1
        return max(64, 4 * (self.threads or 0))

    def _count(self) -> None:
        before, self.threads = self.threads, sum(self.client.nthreads().values())
        cluster = f"cluster at {self.address}"
        if self.threads:
            self.deadline = float("inf")
            if before == 0:
                self.notify(f"The {cluster} has a worker now.")
        elif before is None:  # workers that wait in a queue may be hours away, so there is no deadline
            self.notify(f"The {cluster} has no worker yet. Start one, or press Ctrl+C; the study waits.")
        elif before:
            self.deadline = time.monotonic() + WORKER_SECONDS
            self.notify(f"The {cluster} has no worker left. Waiting {WORKER_SECONDS} s for another.")
        elif time.monotonic() > self.deadline:
            raise self.none_left()

    def none_left(self) -> InputError:
        return InputError(
            f"the cluster at {self.address} has no worker left; start one, and run the same command again to resume"
        )


@contextmanager
def _cluster(address: str, notify: Callable[[str], object]) -> Iterator[_Pool]:
    """Each task carries its own inputs, so the scheduler can repeat whatever a lost worker held."""
    try:
        from distributed import Client
    except ImportError as error:
        raise InputError('--scheduler needs Dask; install it with: pip install "xl-diaphragm[cluster]"') from error
    try:
        client = Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"no Dask scheduler answers at {address} ({error})") from error

    try:
        with client:
            workers = _Workers(client, address, notify)
            try:
                yield _Pool(client.get_executor(pure=False), workers.room)
            except ValueError as error:
                # Dask's executor raises this for a result whose worker left before it was fetched.
                if isinstance(error, InputError) or client.nthreads():
                    raise
                if workers.threads:
                    notify(f"The cluster at {address} has no worker left.")
                raise workers.none_left() from error
    except InputError:
        raise
    except Exception as error:  # a cluster relays whatever its scheduler or workers raise
        raise InputError(
            f"the cluster at {address} failed ({error!r:.200}). Its scheduler and workers need xl_diaphragm "
            f"{__version__}. Run the same command again to resume"
        ) from error


def _finished(study: Study, tasks: Iterator[int], pool: _Pool) -> Iterator[tuple[int, Array]]:
    running: dict[Future[Array], int] = {}
    while True:
        for task in islice(tasks, max(0, pool.room() - len(running))):
            arguments = (*study.pair(task), study.targets, study.damping, __version__)
            running[pool.executor.submit(analyse_pair, *arguments)] = task
        if not running:
            return
        # Windows does not interrupt a wait that has no limit.
        for future in wait(running, timeout=1, return_when=FIRST_COMPLETED).done:
            yield running.pop(future), future.result()


def run_study(
    study: Study,
    *,
    journal: Path | str | None = None,
    workers: int | None = None,
    scheduler: str | None = None,
    progress: Callable[[int], object] = lambda done: None,
    notify: Callable[[str], object] = lambda text: None,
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
    with (
        _cluster(scheduler, notify) if scheduler else _threads(workers or cores()) as pool,
        kept.appending() if kept else nullcontext(lambda entry: None) as keep,
    ):
        progress(count)
        for task, found in _finished(study, map(int, np.flatnonzero(~done)), pool):
            keep({"pair": task, "values": base64.b64encode(found.astype("<f8").tobytes()).decode()})
            values[task], count = found, count + 1
            progress(count)
    return StudyResults(study, values.reshape(len(study.roofs), len(study.records), *shape))

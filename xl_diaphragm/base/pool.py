"""Runs tasks on this computer's cores, through loky, or on a Dask cluster."""

import os
import signal
import threading
import time
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Future, wait
from contextlib import closing, contextmanager, suppress
from functools import partial
from itertools import islice
from multiprocessing import Pipe
from typing import Any, Protocol, TypeVar

from xl_diaphragm import __version__
from xl_diaphragm.base.errors import InputError
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.program import program_digest

CONNECT_SECONDS = 10
WORKER_SECONDS = 60
"""How long a cluster that has lost every worker is given to find another."""
_UNLESS_SET = {
    # With a worker on every core, the idle threads of numpy's linear algebra only spin against each other.
    "OPENBLAS_NUM_THREADS": "1",
    "MKL_NUM_THREADS": "1",
    "LOKY_MAX_MEMORY_LEAK_SIZE": "1e12",  # loky would take the loading of numba for a leak
    "PYTHONFAULTHANDLER": "",  # loky would turn it on, which fails with no console
}

Notify = Callable[[str], object]
_Task = TypeVar("_Task")
_Result = TypeVar("_Result")


class _Workers(Protocol):
    size: int
    crash: type[Exception]
    """What a task gives if it was lost with its worker."""

    def submit(self, call: Callable[[], _Result]) -> Future[_Result]: ...

    def room(self) -> int:
        """How many tasks to keep in hand: enough to occupy every worker, and few enough that memory stays flat."""


def _finished(
    workers: _Workers, work: Callable[[_Task], _Result], tasks: Iterator[_Task]
) -> Iterator[tuple[_Task, Future[_Result]]]:
    running: dict[Future[_Result], _Task] = {}
    while True:
        for task in islice(tasks, max(0, workers.room() - len(running))):
            running[workers.submit(partial(work, task))] = task
        if not running:
            return
        # Windows does not interrupt a wait that has no limit.
        for future in wait(running, timeout=1, return_when=FIRST_COMPLETED).done:
            yield running.pop(future), future


class Pool:
    """With no workers, it works in this process."""

    def __init__(self, workers: _Workers | None = None, spare: _Workers | None = None) -> None:
        self._workers, self._spare = workers, spare
        self.size = workers.size if workers else 1

    def run(self, work: Callable[[_Task], _Result], tasks: Iterable[_Task]) -> Iterator[tuple[_Task, _Result | None]]:
        """Each task with its result, as they finish. The result is None if the task ends the process that runs it."""
        if (workers := self._workers) is None:
            yield from ((task, work(task)) for task in tasks)
            return
        for task, future in _finished(workers, work, iter(tasks)):
            if isinstance(future.exception(), workers.crash):
                # A crash fails other tasks too, so each is tried again apart from them.
                ((_, future),) = _finished(self._spare or workers, work, iter([task]))
            yield task, None if isinstance(future.exception(), workers.crash) else future.result()


def _start_worker(lifeline: Any) -> None:
    def end_with_parent() -> None:
        with suppress(EOFError, OSError):
            lifeline.recv()  # nothing is ever sent, and the pipe closes however the parent ends
        os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
    threading.Thread(target=end_with_parent, daemon=True).start()


class _Processes:
    """They start with the first task, and never run the caller's script."""

    crash: type[Exception] = BrokenExecutor

    def __init__(self, size: int) -> None:
        from loky import ProcessPoolExecutor

        self.size, self._lifeline = size, Pipe(duplex=False)
        env = {name: value for name, value in _UNLESS_SET.items() if name not in os.environ}
        self._new = partial(ProcessPoolExecutor, size, initializer=_start_worker, initargs=self._lifeline[:1], env=env)
        self._executor = self._new()

    def submit(self, call: Callable[[], _Result]) -> Future[_Result]:
        future: Future[_Result]
        try:
            future = self._executor.submit(call)
        except BrokenExecutor:
            self._executor.shutdown()
            self._executor = self._new()
            future = self._executor.submit(call)
        return future

    def room(self) -> int:
        return 3 * self.size

    def close(self) -> None:
        self._executor.shutdown(kill_workers=True)
        for end in self._lifeline:
            end.close()


def _in_same_program(digest: str, version: str, call: Callable[[], _Result]) -> _Result:
    if digest != program_digest():
        raise InputError(
            Words(
                "a worker's xl_diaphragm {} differs from this computer's {}; install the same release on every worker, "
                "and restart them"
            ).format(__version__, version)
        )
    return call()


class _Cluster:
    """Watches a cluster's workers. Dask itself would wait for ever, in silence, for one to come."""

    def __init__(self, client: Any, address: str, notify: Notify) -> None:
        from distributed import KilledWorker

        self.crash: type[Exception] = KilledWorker
        self.client, self.address, self.notify = client, address, notify
        self.executor = client.get_executor(pure=False)
        self.size: int = max(1, sum(client.nthreads().values()))
        self.threads: int | None = None
        self.next_count, self.deadline = 0.0, float("inf")

    def submit(self, call: Callable[[], _Result]) -> Future[_Result]:
        """Each task carries its own inputs, so the scheduler can repeat whatever a lost worker held."""
        future: Future[_Result] = self.executor.submit(_in_same_program, program_digest(), __version__, call)
        return future

    def room(self) -> int:
        if self.client.status == "closed":
            raise OSError("the scheduler no longer answers")
        if time.monotonic() >= self.next_count:
            self._count()
            self.next_count = time.monotonic() + 1
        return max(64, 4 * (self.threads or 0))

    def _count(self) -> None:
        before, self.threads = self.threads, sum(self.client.nthreads().values())
        if self.threads:
            self.deadline = float("inf")
            if before == 0:
                self.notify(Words("The cluster at {} has a worker now.").format(self.address))
        elif before is None:  # workers that wait in a queue may be hours away, so there is no deadline
            waiting = Words("The cluster at {} has no worker yet. Start one, or press Ctrl+C; the command waits.")
            self.notify(waiting.format(self.address))
        elif before:
            self.deadline = time.monotonic() + WORKER_SECONDS
            waiting = Words("The cluster at {} has no worker left. Waiting {} s for another.")
            self.notify(waiting.format(self.address, WORKER_SECONDS))
        elif time.monotonic() > self.deadline:
            raise self.none_left()

    def none_left(self) -> InputError:
        reason = Words("the cluster at {} has no worker left; start one, and run the same command again to resume")
        return InputError(reason.format(self.address))


@contextmanager
def _cluster(address: str, notify: Notify) -> Iterator[_Cluster]:
    try:
        from distributed import Client
    except ImportError as error:
        reason = Words('--scheduler needs Dask; install it with: pip install "xl-diaphragm[cluster]"')
        raise InputError(reason) from error
    connect: Any = Client  # Dask leaves it untyped
    try:
        client = connect(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(Words("no Dask scheduler answers at {} ({})").format(address, error)) from error

    try:
        with client:
            cluster = _Cluster(client, address, notify)
            try:
                yield cluster
            except ValueError as error:
                # Dask's executor raises this for a result whose worker left before it was fetched.
                if isinstance(error, InputError) or client.nthreads():
                    raise
                if cluster.threads:
                    notify(Words("The cluster at {} has no worker left.").format(address))
                raise cluster.none_left() from error
    except InputError:
        raise
    except Exception as error:  # a cluster relays whatever its scheduler or workers raise
        reason = Words(
            "the cluster at {} failed ({}). Its scheduler and workers need xl_diaphragm {}. Run the same command again "
            "to resume"
        )
        raise InputError(reason.format(address, repr(error)[:200], __version__)) from error


@contextmanager
def open_pool(tasks: int, worth: int, workers: int | None, scheduler: str | None, notify: Notify) -> Iterator[Pool]:
    """A cluster, or `workers` processes, or else one for each core but no more than one for each `worth` tasks.

    `notify` gets a sentence when a cluster has no worker, and when it has one again.
    """
    if scheduler:
        with _cluster(scheduler, notify) as cluster:
            yield Pool(cluster)
        return
    from loky import cpu_count

    size = min(workers, tasks) if workers else min(cpu_count(), tasks // worth)
    if size <= 1:
        yield Pool()
        return
    with closing(_Processes(size)) as processes, closing(_Processes(1)) as spare:
        yield Pool(processes, spare)

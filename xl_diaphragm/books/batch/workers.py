"""Fills and calculates the template for each building, on every core."""

import multiprocessing
import multiprocessing.connection
import os
import signal
import sys
import threading
from collections.abc import Generator, Iterator, Mapping, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from itertools import islice
from pathlib import Path
from types import ModuleType
from typing import Any, NamedTuple

from xl_diaphragm.base.errors import InputError, must_be
from xl_diaphragm.base.language import Words, joined, translate
from xl_diaphragm.base.machine import cores
from xl_diaphragm.base.text import A_NUMBER
from xl_diaphragm.books.batch.pdf import print_workbooks
from xl_diaphragm.books.verdict_words import ERROR, VERDICTS
from xl_diaphragm.books.version import FORMAT_VERSION
from xl_diaphragm.calc import Book, Calculation, calculate
from xl_diaphragm.calc.xlsx.values import general
from xl_diaphragm.design.declare.verdicts import FAILS, INCOMPLETE, OK
from xl_diaphragm.design.history.motions import paths_from
from xl_diaphragm.design.nbcc.fields.history import BY_HISTORY
from xl_diaphragm.udfs import CellError

_WORTH_A_PROCESS = 6
"""Buildings that take as long as starting a process does."""
_PER_PRINT = 10
_TEXTS = ("governing_check", "warnings", "not_checked", "needs", "basis", "advice")
_ELSEWHERE = Words("{}; checked elsewhere: {}")
_OLD_TEMPLATE = Words(
    "The template is of an earlier format, which passes a building that lacks a required check: upgrade it."
)


class RowJob(NamedTuple):
    file: str
    inputs: dict[str, Any]
    pdf: bool
    portable: bool = False
    table_folder: Path = Path()


class RowVerdict(NamedTuple):
    utilisation: float | None = None
    governing_check: str = ""
    fault: str = ""
    warnings: str = ""
    not_checked: str = ""
    verdict: str = ""
    needs: str = ""
    basis: str = ""
    advice: str = ""


class Made(NamedTuple):
    file: str
    verdict: RowVerdict
    workbook: bytes | None = None
    pdf: bytes | None = None
    no_pdf: str = ""
    """Why there is none, although one was asked for."""
    limits: Sequence[str] = ()
    """What is not live in a portable workbook, and the calculation's notes."""


def _verdict(calculation: Calculation, outputs: Mapping[str, str]) -> RowVerdict:
    values = {label: calculation.value(name) for label, name in outputs.items()}
    values = {label: value[0][0] if isinstance(value, list) else value for label, value in values.items()}
    texts = {label: "" if isinstance(value, CellError) else general(value).strip() for label, value in values.items()}
    utilisation, word = values.get("max_utilisation"), VERDICTS.get(texts.get("verdict", ""))
    fault = ""
    if isinstance(utilisation, CellError):
        fault = Words("max_utilisation is {} {}").format(utilisation.code, utilisation.reason)
    elif failures := calculation.failures:
        fault = joined(
            "",
            (
                failures[0].words,
                Words(" ({} cells fail)").format(len(failures)) if len(failures) > 1 else "",
            ),
        )
    elif "max_utilisation" in values and type(utilisation) is not float:
        fault = must_be("max_utilisation", utilisation, A_NUMBER)
    elif word is ERROR or isinstance(values.get("verdict"), CellError):
        fault = Words("the workbook gives no verdict")
    number = utilisation if type(utilisation) is float else None
    if number is not None and float(f"{number:.15g}") > 1:
        word = FAILS
    elif number is not None and type(version := values.get("xld_format")) is float and version < FORMAT_VERSION:
        word, texts["advice"] = INCOMPLETE, translate(_OLD_TEMPLATE, calculation.language)
    elif number is not None:
        word = word or OK
    if taken := texts.get("checked_elsewhere_"):
        texts["basis"] = translate(_ELSEWHERE.format(texts.get("basis", ""), taken), calculation.language)
    found = {label: texts.get(label, "") for label in _TEXTS}
    return RowVerdict(utilisation=number, fault=fault, verdict="" if word in (None, ERROR) else str(word), **found)


def _made_portable(made: Made, outputs: Mapping[str, str]) -> Made:
    """With the copy's own verdict, which no time history stands behind."""
    from xl_diaphragm.calc.portable import make_portable
    from xl_diaphragm.calc.portable.output.members import BY_CODE

    copy = make_portable(made.workbook or b"")
    written = Words("{}: selected and typed in: {}").format(made.file, ", ".join(copy.members))
    fault = made.verdict.fault or next(iter(copy.differences), "")
    return made._replace(
        workbook=copy.data,
        verdict=_verdict(copy.calculation, outputs)._replace(fault=fault),
        limits=[
            *made.limits,
            *[BY_CODE] * (BY_CODE in copy.limits),
            *[written] * bool(copy.members),
            *(each.words for each in copy.kept),
        ],
    )


def _check_sizing(file: str, calculation: Calculation) -> None:
    """The time history follows the inputs alone, and so says nothing of a template whose formulas were edited."""
    if "sizing_" in calculation.names and calculation.value("sizing_") == BY_HISTORY:
        from xl_diaphragm.books.nlth.source import Source  # other rows do without openpyxl

        Source(Path(file), calculation).design()


class Maker:
    def __init__(self, template: Path, outputs: Mapping[str, str]) -> None:
        self.book, self.outputs, self.scratch = Book(template, template.name), outputs, template.parent

    def _calculate(self, job: RowJob) -> tuple[Calculation, Made]:
        calculation = calculate(self.book, job.inputs)
        verdict = _verdict(calculation, self.outputs)
        if not verdict.fault:
            _check_sizing(job.file, calculation)
        one = Made(file=job.file, verdict=verdict, workbook=calculation.to_bytes(), limits=calculation.notes)
        return calculation, _made_portable(one, self.outputs) if job.portable else one

    def make(self, jobs: Sequence[RowJob]) -> list[Made]:
        made, frozen = [], dict[str, bytes]()
        for job in jobs:
            try:
                with paths_from(job.table_folder):
                    calculation, one = self._calculate(job)
            except InputError as error:
                made.append(Made(job.file, RowVerdict(fault=error.reason)))
                continue
            try:
                if job.pdf:
                    frozen[job.file] = calculation.to_bytes(freeze=True)
            except InputError as error:
                one = one._replace(no_pdf=error.reason)
            made.append(one)
        pdfs = print_workbooks(frozen, self.scratch) if frozen else {}
        failed = dict.fromkeys(frozen.keys() - pdfs.keys(), Words("LibreOffice did not print it"))
        return [one._replace(pdf=pdfs.get(one.file), no_pdf=failed.get(one.file, one.no_pdf)) for one in made]


_maker: Maker


def _start_worker(template: Path, outputs: Mapping[str, str]) -> None:
    global _maker
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
    threading.Thread(target=_end_with_parent, daemon=True).start()
    _maker = Maker(template, outputs)


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        multiprocessing.connection.wait([parent.sentinel])
        os._exit(1)


def _make_in_worker(jobs: Sequence[RowJob]) -> list[Made]:
    return _maker.make(jobs)


def _submit(pool: ProcessPoolExecutor, jobs: Sequence[RowJob]) -> Future[list[Made]]:
    """The pool starts its processes here, so this is where they are told how to start."""
    # A new process would first run the caller's script again, and so its batch. Ours need nothing from that script.
    script, sys.modules["__main__"] = sys.modules["__main__"], ModuleType("__main__")
    # With a worker on every core, the idle threads of numpy's linear algebra only spin against each other.
    unset = [name for name in ("OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS") if name not in os.environ]
    os.environ.update(dict.fromkeys(unset, "1"))
    try:
        return pool.submit(_make_in_worker, jobs)
    finally:
        sys.modules["__main__"] = script
        for name in unset:
            del os.environ[name]


def make_all(
    jobs: Iterator[RowJob], count: int, template: Path, outputs: Mapping[str, str], pdf: bool, workers: int | None
) -> Generator[Made, None, None]:
    """The results, as they finish. Only a few are in memory at a time. `template` lies in a scratch folder."""
    # Windows can wait for at most 61 processes.
    workers = min(workers or min(cores(), max(1, count // _WORTH_A_PROCESS)), count, 61)
    size = min(_PER_PRINT, -(-count // max(1, workers))) if pdf else 1
    chunks = iter(lambda: list(islice(jobs, size)), [])
    if workers <= 1:
        maker = Maker(template, outputs)
        for chunk in chunks:
            yield from maker.make(chunk)
        return
    pool = ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), _start_worker, (template, outputs))
    try:
        running = {_submit(pool, chunk) for chunk in islice(chunks, workers * (1 if pdf else 3))}
        while running:
            done, running = wait(running, 1, FIRST_COMPLETED)  # an endless wait would not see Ctrl-C on Windows
            running |= {_submit(pool, chunk) for chunk in islice(chunks, len(done))}
            for future in done:
                yield from future.result()
    except BrokenProcessPool as error:
        raise InputError(
            Words("a worker process stopped; run the batch again to continue, with --workers 1 if memory is short")
        ) from error
    finally:
        pool.shutdown(cancel_futures=True)

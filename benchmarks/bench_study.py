"""The batch kernel on one core, and `xl-diaphragm study` on all of them.

The peer is OpenSeesPy as in the time-history benchmark, on the same building, under a synthetic motion of 8,000 steps.
A study is timed from the start of its process to its written workbook, with the kernel already compiled.
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import psutil
from loky import cpu_count

from benchmarks.bench_batch import memory
from benchmarks.bench_time_history import ALPHA, BUILDING, VY
from benchmarks.measure import Figure, best_time
from tests import opensees_model
from xl_diaphragm.dynamics.batch import Batch
from xl_diaphragm.dynamics.study.definition import HAZARDS, MOTIONS, default_motions
from xl_diaphragm.mechanics.beam import simple_beam
from xl_diaphragm.records.record import Record
from xl_diaphragm.records.synthetic import synthetic_motion

ANALYSES = 256


def _peer(record: Record) -> float:
    import openseespy.opensees as ops

    building = opensees_model.simple(*BUILDING, VY, ALPHA)
    return best_time(lambda: opensees_model.analyse(ops, building, record.accel, record.dt), 5, time.thread_time)


def _batch(record: Record, outputs: str) -> float:
    """For each analysis, with the model's preparation."""
    strengths = np.linspace(VY / 2, 2 * VY, ANALYSES)

    def work() -> None:
        getattr(Batch(simple_beam(*BUILDING), record), outputs)(strengths, ALPHA, 1)

    return best_time(work, 10, time.thread_time) / ANALYSES


def _study(motions: int) -> tuple[float, float, float]:
    """Seconds by the clock and of processor time, and the peak memory in MB, of all its processes."""
    with tempfile.TemporaryDirectory() as folder:
        command = [sys.executable, "-m", "xl_diaphragm", "study", "-o", Path(folder) / "study.xlsx"]
        start, used, peak = time.perf_counter(), sum(os.times()[2:4]), 0
        with psutil.Popen([*command, f"--motions={motions}"], stdout=subprocess.DEVNULL) as process:
            while process.poll() is None:
                peak = max(peak, memory(process))
                time.sleep(0.1)
        if process.returncode:
            raise RuntimeError("the study failed")
        return time.perf_counter() - start, sum(os.times()[2:4]) - used, peak / 2**20


def run() -> list[Figure]:
    record = synthetic_motion(HAZARDS["Vancouver"], duration=80)
    peer, short_peer = _peer(record), _peer(default_motions(1)[0])
    envelopes, peaks, drift = (peer / _batch(record, outputs) for outputs in ("envelopes", "peaks", "drift"))
    (clock, processor, peak), (long_clock, long_processor, long_peak) = _study(MOTIONS), _study(10 * MOTIONS)
    larger = "79,200 cases, from ten times the motions"
    return [
        Figure(
            "A batch, times OpenSeesPy's speed",
            envelopes,
            f"Same step, envelopes at every node; {ANALYSES} strengths",
            at_least=2000,
        ),
        Figure("The same, with the study's six peaks", peaks, "Same step"),
        Figure("The same, with the drift alone", drift, "Same step; what the ductility search runs"),
        Figure(
            "The default study, in OpenSeesPy analyses",
            clock / peer,
            f"7,920 cases and their searches, {cpu_count()} cores",
            at_most=100,
        ),
        Figure("The same, in processor time", processor / peer, "All cores together"),
        Figure("The same, in analyses of the study's own motion", clock / short_peer, "2,500 steps, with no sub-steps"),
        Figure("The default study, s", clock, "By the clock"),
        Figure("Its peak memory, MB", peak, "Resident, of all processes", at_most=1000),
        Figure("Ten times the size: time over the default's", long_clock / clock, larger, at_most=11),
        Figure("The same, in processor time", long_processor / processor, larger, at_most=11),
        Figure("Ten times the size: memory over the default's", long_peak / peak, larger, at_most=1.25),
    ]

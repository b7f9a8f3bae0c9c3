"""The pool of processes that batches and studies share."""

import os
import signal
import subprocess
import sys

import pytest

from tests.support import ROOT
from xl_diaphragm.base import pool
from xl_diaphragm.base.errors import InputError
from xl_diaphragm.base.pool import open_pool


def run(work, tasks, workers):
    with open_pool(len(tasks), 10, workers, None, print) as opened:
        return dict(opened.run(work, tasks))


def test_a_few_tasks_start_no_process():
    assert set(run(lambda task: os.getpid(), range(19), None).values()) == {os.getpid()}


@pytest.mark.slow
def test_a_task_that_ends_its_process_costs_no_other():
    found = run(lambda task: os._exit(1) if task == 3 else 2 * task, range(20), 2)
    assert found == {task: 2 * task for task in range(20)} | {3: None}


@pytest.mark.slow
def test_workers_have_one_thread_unless_the_user_says_otherwise(monkeypatch):
    monkeypatch.delenv("OPENBLAS_NUM_THREADS", raising=False)
    monkeypatch.setenv("MKL_NUM_THREADS", "3")
    names = ["OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"]
    assert run(os.getenv, names, 2) == dict(zip(names, "13", strict=True)) and names[0] not in os.environ


SCRIPT = """
import os, time
from xl_diaphragm.base.pool import open_pool

def work(task):
    os.write(1, b"working\\n")
    time.sleep(600)

try:
    with open_pool(9, 1, 2, None, print) as pool:
        list(pool.run(work, range(9)))
except KeyboardInterrupt:
    print("interrupted")
"""


@pytest.mark.slow
@pytest.mark.skipif(sys.platform == "win32", reason="Ctrl-C is sent as a terminal sends it")
def test_ctrl_c_stops_the_workers_in_mid_task_and_in_silence():
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
    # A shell's background job would pass on its deafness to Ctrl-C.
    script = f"import signal; signal.signal(signal.SIGINT, signal.default_int_handler){SCRIPT}"
    with subprocess.Popen([sys.executable, "-c", script], cwd=ROOT, start_new_session=True, **pipes) as process:
        assert [process.stdout.readline() for _ in range(2)] == ["working\n"] * 2
        os.killpg(process.pid, signal.SIGINT)
        assert process.communicate(timeout=60)[0] == "interrupted\n"  # the pipe ends only when every worker has


def test_a_worker_with_other_code_is_refused():
    with pytest.raises(InputError, match="differs from this computer's 0.0; install the same release"):
        pool._in_same_program("another digest", "0.0", lambda: 1)

import subprocess
import sys

import pytest

from xl_diaphragm.base.process_tree import stop_tree

CHILD = "import time; print('started', flush=True); time.sleep(120)"
LAUNCHER = f"import subprocess, sys; subprocess.call([sys.executable, '-c', {CHILD!r}], start_new_session=True)"


@pytest.mark.slow
def test_a_launcher_takes_its_child_with_it():
    with subprocess.Popen([sys.executable, "-c", LAUNCHER], stdout=subprocess.PIPE) as launcher:
        assert launcher.stdout.readline().strip() == b"started"
        stop_tree(launcher.pid)
        assert launcher.communicate(timeout=60)[0] == b""  # the pipe ends only when both have gone

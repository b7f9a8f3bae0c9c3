"""Loads every compiled package, then compiles each kernel and checks it against a closed form.

It runs in a process of its own, since a bad DLL can end one without a word. numba keeps what is compiled here.
"""

import math
import sys
from collections.abc import Callable
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import Any

from xl_diaphragm.base.cpp_runtime import LIBRARY
from xl_diaphragm.base.kernel_cache import kernel_cache
from xl_diaphragm.hosts.excel.application_control import advice_if_blocked, chain
from xl_diaphragm.hosts.findings import Finding
from xl_diaphragm.hosts.stages import Logbook, one_line, run_stages

SECONDS = 600
REINSTALL = "Run install.bat again, or install the package again with pip. If that does not help, send us this report."
NO_RUNTIME = (
    f"numba needs {LIBRARY}, which could not be loaded. Install Microsoft's Visual C++ Redistributable (x64), or ask "
    "your IT department to."
)
# Each package, and the modules that load its compiled parts.
PACKAGES = {
    "numpy": ("numpy.linalg", "numpy.fft", "numpy.random"),
    "scipy": ("scipy.linalg", "scipy.sparse.linalg", "scipy.spatial"),
    "llvmlite": ("llvmlite.binding",),
    "numba": ("xl_diaphragm.base.jit",),
    "formualizer": (),
    "psutil": (),
    "lxml": ("lxml.etree",),
    "charset_normalizer": (),
}
WINDOWS_PACKAGES = {"pythoncom": ("win32api", "win32com.client", "win32profile", "win32security")}
# A stiff roof on two walls, under a ground acceleration that comes at once and stays.
_WEIGHT, _STIFFNESS, _ACCELERATION = 1000.0, 4000.0, 0.3  # kN, kN/m, g
_TOLERANCE = 0.01


def diagnose() -> list[Finding]:
    account = run_stages(__spec__.name, SECONDS)
    return [*account.findings, *([Finding(False, account.unfinished, REINSTALL)] if account.unfinished else [])]


def explain(error: Exception) -> tuple[str, str]:
    """Why a package does not load, and what to do."""
    *_, first = chain(error)
    reason = one_line(first if str(first) in str(error) else f"{error} ({first})")
    lacks_runtime = "DLL load failed" in reason and getattr(first, "name", "") in ("_typeconv", "_dispatcher")
    return reason or repr(error), advice_if_blocked(error) or (NO_RUNTIME if lacks_runtime else REINSTALL)


def explain_kernel(error: Exception) -> tuple[str, str]:
    """Installing again keeps the machine code, so that is no cure for a damaged cache."""
    reason, advice = explain(error)
    if advice == REINSTALL:
        advice = f"Close Excel, delete the folder {kernel_cache()}, and run doctor again. If it still fails: {advice}"
    return reason, advice


def _load(package: str, modules: tuple[str, ...]) -> str:
    for module in modules:
        import_module(module)
    return str(getattr(import_module(package), "__version__", "loaded"))


def _compared(found: float, exact: float) -> str:
    text = f"{found:.4g}, where the closed form gives {exact:.4g}"
    if not math.isclose(found, exact, rel_tol=_TOLERANCE):
        raise ArithmeticError(f"it gives {text}. Trust no time history from this installation")
    return text


def _step_load() -> tuple[Any, Any]:
    import numpy as np

    from xl_diaphragm.mechanics.beam import simple_beam
    from xl_diaphragm.records.record import Record

    beam = simple_beam(W=_WEIGHT, L=30.0, B=30.0, K_B=_STIFFNESS, I_D=100.0, G_prime=1e6)
    return beam, Record(name="Step", dt=0.002, accel=np.full(1000, _ACCELERATION))


def _drift_of(kind: str) -> str:
    """Work done equals energy stored. So a load of 3/4 of an undamped wall's strength drives it to twice its yield
    drift, and a wall that stays elastic goes to twice its static drift."""
    from xl_diaphragm.dynamics.batch import Batch
    from xl_diaphragm.dynamics.history import time_history
    from xl_diaphragm.dynamics.laws import Bilinear, Buckling, TensionOnly

    beam, record = _step_load()
    load = _WEIGHT * _ACCELERATION / 2
    strength = load / 0.75
    laws: dict[str, Any] = {
        "alike": Bilinear(Vy=strength),
        "unlike": [Bilinear(Vy=strength), TensionOnly(Vy=strength)],
        "buckling": Buckling(Vy=10 * load, Tu=1.0, Cu=0.8, Cu_prime=0.3),
        "whipping": Buckling(Vy=10 * load, Tu=1.0, Cu=0.98, Cu_prime=0.3, KL=3.0, RyFy=460e3),
    }
    if kind == "batch":
        drift = Batch(beam, record, damping=0.0).drift(Vy=[strength], alpha=0.0, substeps=1)[0]
    else:
        outcome: Any = time_history(beam, laws[kind], record, damping=0.0)
        drift = outcome.peaks.bracing_drift
    return "drift in m " + _compared(
        drift, 2 * (load if kind in ("buckling", "whipping") else strength) / (_STIFFNESS / 2)
    )


def _spectrum() -> str:
    """A sudden load overshoots by exp(-pi z / sqrt(1 - z^2)) at a damping of z."""
    from xl_diaphragm import udfs

    rows: Any = udfs.GM_SPECTRUM([[_ACCELERATION]] * 1000, 0.002, [[1.0]], 0.05)
    return "Sa " + _compared(rows[0][1], _ACCELERATION * (1 + math.exp(-math.pi * 0.05 / math.sqrt(1 - 0.05**2))))


KERNELS: dict[str, Callable[[], str]] = {
    "Time history with yielding walls": partial(_drift_of, "alike"),
    "Time history with buckling braces": partial(_drift_of, "buckling"),
    "Time history with braces that have mass": partial(_drift_of, "whipping"),
    "Time history with unlike walls": partial(_drift_of, "unlike"),
    "Time histories in a batch": partial(_drift_of, "batch"),
    "Response spectrum": _spectrum,
}


def check(logbook: Logbook) -> None:
    packages = PACKAGES | (WINDOWS_PACKAGES if sys.platform == "win32" else {})
    loaded = {
        name: logbook.stage(f"Load {name}", partial(_load, name, each), explain) for name, each in packages.items()
    }
    if loaded["numba"]:
        for title, work in KERNELS.items():
            logbook.stage(title, work, explain_kernel)


if __name__ == "__main__":
    check(Logbook(Path(sys.argv[1])))

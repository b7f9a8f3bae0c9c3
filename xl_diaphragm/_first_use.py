"""Loads a name of the package's root when it is first asked for, so that a command imports only what it needs."""

import importlib
from typing import Any

_HOMES = {
    "calculate": "calc",
    "design_building": "design.api",
    "read_building": "design.api",
    "time_history": "dynamics.history",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'xl_diaphragm' has no attribute {name!r}")
    return getattr(importlib.import_module(f"xl_diaphragm.{_HOMES[name]}"), name)

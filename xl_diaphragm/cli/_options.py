"""Options that several commands share."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import click

PATH = click.Path(path_type=Path)
EXISTING_FILE = click.Path(exists=True, dir_okay=False, path_type=Path)
lines = click.option(
    "--lines", type=int, metavar="N", help="Make room for any plan, with N lines of bracing or wall each way: 2 to 8."
)
force = click.option("--force", is_flag=True, help="Replace existing files, unless they are open or read-only.")
scheduler = click.option(
    "--scheduler", metavar="ADDRESS", help="Run on this Dask scheduler, such as tcp://127.0.0.1:8786."
)
WORKERS_OR_SCHEDULER = "--workers is for this computer; leave it out with --scheduler"


@contextmanager
def quiet_cluster(address: str | None) -> Iterator[None]:
    """Dask logs a traceback for each failure that it also raises."""
    if address:
        logging.disable(logging.ERROR)
    try:
        yield
    finally:
        logging.disable(logging.NOTSET)

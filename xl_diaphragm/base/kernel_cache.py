"""Where the kernels' machine code is kept. It is apart from `jit`, so that uninstalling need not load numba."""

import hashlib
import os
import shutil
from contextlib import suppress
from pathlib import Path


def kernel_cache() -> Path:
    from platformdirs import user_cache_path

    if chosen := os.environ.get("NUMBA_CACHE_DIR"):
        return Path(chosen).absolute() / "xl_diaphragm" / "kernels"
    return user_cache_path("xl_diaphragm", appauthor=False) / "kernels"


def discard_altered(folder: Path) -> None:
    """numba would run machine code whatever had befallen it. So note each new file's digest, and delete a file that
    no longer has its own; numba then compiles it again."""
    for code in folder.glob("*/*.nbc"):
        with suppress(OSError):  # another process is doing the same
            seal, digest = code.with_suffix(".sha256"), hashlib.sha256(code.read_bytes()).digest()
            if not seal.exists():
                seal.write_bytes(digest)
            elif seal.read_bytes() != digest:
                code.unlink()
                seal.unlink()


def remove_kernel_cache() -> None:
    folder = kernel_cache()
    shutil.rmtree(folder, ignore_errors=True)
    with suppress(OSError):  # it holds other files, or was never made
        folder.parent.rmdir()

"""Telling this program from any other, even one of the same version number."""

import hashlib
from functools import cache
from pathlib import Path


@cache
def program_digest() -> str:
    """The same on every system, whose paths sort differently and whose lines end differently."""
    root, digest = Path(__file__).parents[1], hashlib.sha256()
    for path in sorted([*root.rglob("*.py"), *root.rglob("*.mo")], key=Path.as_posix):
        digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()

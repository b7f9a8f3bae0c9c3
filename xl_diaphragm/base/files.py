"""Files are written whole or not at all, and never over one that is open or read-only."""

import errno
import os
import stat
import sys
import tempfile
import uuid
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from xl_diaphragm.base.errors import InputError
from xl_diaphragm.base.language import Words, translate

_FULL = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
_LOCKED = (errno.EACCES, errno.EPERM, errno.EROFS)
_WINDOWS_FULL = (39, 112, 1295)  # ERROR_HANDLE_DISK_FULL, ERROR_DISK_FULL, ERROR_DISK_QUOTA_EXCEEDED
_WINDOWS_IN_USE = (32, 33)  # ERROR_SHARING_VIOLATION, ERROR_LOCK_VIOLATION
_WINDOWS_DENIED = 5  # ERROR_ACCESS_DENIED
_READ_ONLY = Words("{} is read-only; choose another name, or allow writing in its Properties")
_IN_USE = Words("{} is open in another program; close it there, or choose another name")


class CannotWrite(InputError):
    """A disk or folder takes no file, so trying the next one is of no use."""


def check_target(path: Path, force: bool) -> None:
    """Refuse a target that may not be written. Call it before long work, so that none is wasted."""
    _check_file(path, force)
    check_folder(path.parent, target=path)


def _check_file(path: Path, force: bool) -> None:
    with writing(path):
        if path.is_dir():
            raise InputError(Words("{} is a folder; give a file name").format(path))
        if path.exists():
            if not force:
                raise InputError(Words("{} already exists; use --force to replace it").format(path))
            check_replaceable(path)


def check_replaceable(path: Path) -> None:
    """Refuse a file that is open or read-only. Renaming another over it would often succeed, and lose work."""
    if not path.is_file():
        return
    for real in (path, path.resolve()):
        for program, lock in (("Excel", f"~${real.name}"), ("LibreOffice", f".~lock.{real.name}#")):
            if os.path.lexists(real.with_name(lock)):
                # A lock left by a crash cannot be told from a colleague's on a shared drive, so the user decides.
                raise InputError(
                    Words(
                        "{} is open in {}; close it there, or choose another name. If nobody has it open, as after a "
                        "crash, open it in {} and close it, or delete the hidden file {}"
                    ).format(path, program, program, real.with_name(lock))
                )
    if not path.stat().st_mode & (stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH) or not os.access(path, os.W_OK):
        raise InputError(_READ_ONLY.format(path))
    _check_unshared(path)


def _check_unshared(path: Path) -> None:
    """Windows replaces no file that a program holds. `open` would not tell that from a lack of permission."""
    if sys.platform == "win32":
        import ctypes
        from ctypes.wintypes import HANDLE

        kernel = ctypes.WinDLL("kernel32", use_last_error=True)
        kernel.CreateFileW.restype = HANDLE
        write_and_delete, share_all, existing = 0x40010000, 7, 3
        handle = HANDLE(kernel.CreateFileW(str(path), write_and_delete, share_all, None, existing, 0, None))
        if handle.value != HANDLE(-1).value:
            kernel.CloseHandle(handle)
        elif ctypes.get_last_error() in _WINDOWS_IN_USE:
            raise InputError(_IN_USE.format(path))
        elif ctypes.get_last_error() == _WINDOWS_DENIED:
            raise InputError(_READ_ONLY.format(path))


def check_folder(folder: Path, target: Path | None = None) -> None:
    """Refuse a folder that is locked or full, by trying it. One that does not exist yet is not made."""
    with writing(target or folder):
        nearest = next((parent for parent in (folder, *folder.parents) if parent.exists()), folder)
        if nearest.is_file():
            raise CannotWrite(
                Words("{} cannot be written, because {} is a file and not a folder").format(target or folder, nearest)
            )
        # Windows can give the right to make folders without that to make files, as it does in C:\.
        trial = _partial_in(nearest)
        if nearest != folder:
            trial.mkdir()
            trial.rmdir()
            return
        try:
            trial.write_bytes(b"trial")
        finally:
            _discard(trial)


def _partial_in(folder: Path) -> Path:
    return folder / f".{uuid.uuid4().hex[:12]}.partial"


def _discard(partial: Path) -> None:
    with suppress(OSError):  # it must not hide the failure that came first
        partial.unlink()


def _is_full(error: OSError) -> bool:
    return error.errno in _FULL or getattr(error, "winerror", None) in _WINDOWS_FULL


@contextmanager
def writing(path: Path) -> Iterator[None]:
    """Put a failure of the block in terms of `path`, the user's own, whichever temporary file it befell."""
    try:
        yield
    except OSError as error:
        if getattr(error, "winerror", None) in _WINDOWS_IN_USE:
            raise InputError(_IN_USE.format(path)) from error
        if _is_full(error):
            reason = Words("the disk is full; free some space, or choose a folder on another disk")
        elif error.errno in _LOCKED:
            reason = Words(
                "the folder is locked or read-only; choose another folder, or ask for the right to write there"
            )
        else:
            reason = Words("{}; check the name and the drive, or choose another folder").format(
                error.strerror or str(error)
            )
        raise CannotWrite(Words("{} cannot be written: {}").format(path, reason)) from error


def _scratch() -> Path:
    """Without `gettempdir`, which fails on a full disk."""
    return Path(tempfile.tempdir or os.environ.get("TMPDIR") or os.environ.get("TEMP") or "/tmp")


def scratch_trouble() -> str:
    """What to say when working files cannot be written. Their own names would mean nothing to the user."""
    return Words(
        "the folder for temporary files, {}, is full or locked; free some space on its disk, or set {} to another "
        "folder, and try again"
    ).format(_scratch(), "TEMP" if sys.platform == "win32" else "TMPDIR")


def in_words(error: Exception) -> str:
    """A failure as a command or a button reports it."""
    if isinstance(error, InputError):
        return translate(error.reason, error.language)
    if not isinstance(error, OSError):
        return str(error)
    if _is_full(error):
        return Words(
            "a disk is full; free some space where the output goes, or in the folder for temporary files, {}"
        ).format(_scratch())
    path = Path(str(error.filename))
    if error.errno in _LOCKED and path.parent == _scratch() and not os.path.lexists(path):
        return scratch_trouble()
    return f"{error.filename}: {error.strerror}" if error.filename else str(error)


def is_among(target: Path, inputs: Iterable[Path]) -> bool:
    """Whether writing `target` would replace one of `inputs`, by whatever path or link."""
    return target.exists() and any(path.exists() and target.samefile(path) for path in inputs)


@contextmanager
def whole_file(path: Path, force: bool = False) -> Iterator[Path]:
    """Yield a temporary path beside `path`, which takes its place only if the block succeeds."""
    _check_file(path, force)
    partial = _partial_in(path.parent)
    try:
        with writing(path):
            path.parent.mkdir(parents=True, exist_ok=True)
            yield partial
            with partial.open("rb+") as written:
                os.fsync(written.fileno())
            _check_file(path, force)  # it may have been opened, or made, in the meantime
            partial.replace(path)
    finally:
        _discard(partial)


def write_bytes(path: Path, data: bytes, force: bool = False) -> None:
    with whole_file(path, force) as partial:
        partial.write_bytes(data)

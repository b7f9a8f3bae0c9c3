"""Stopping a program together with those that it started."""

from contextlib import suppress


def stop_tree(pid: int) -> None:
    """Kill the process and its descendants, and wait briefly for them to let go of their files."""
    import psutil

    with suppress(psutil.Error):
        process = psutil.Process(pid)
        family = [process, *process.children(recursive=True)]
        for member in family:
            with suppress(psutil.Error):  # it has ended by itself
                member.kill()
        psutil.wait_procs(family, timeout=2)

"""The Portable copy button. The host has saved a copy of the open workbook, as it does for a time history."""

from pathlib import Path

from xl_diaphragm.base.language import Words, translate
from xl_diaphragm.hosts.job import Job, free_name
from xl_diaphragm.hosts.upgrade import writable

_MOST_SHOWN = 6
_MORE = Words("{} more are listed at the top of the working sheet")


def portable_copy(job: Job, folder: Path | None) -> tuple[str, str]:
    """The copy's path, and what to tell the user. `folder` is the workbook's, or None if it was never saved."""
    from xl_diaphragm.books.verdict_words import verdict_of
    from xl_diaphragm.calc.portable import make_portable

    language = job.language
    with job.on_copy() as copy:
        portable = make_portable(copy)
        portable.save(path := free_name(writable(folder), f"{copy.stem} portable", copy.suffix))
    language = "fr" if portable.calculation.language == "fr" else language
    limits = portable.limits
    more = [_MORE.format(len(limits) - _MOST_SHOWN)] * (len(limits) > _MOST_SHOWN)
    lines = [
        portable.summary(path),
        *portable.differences[:3],
        *limits[:_MOST_SHOWN],
        *more,
        verdict_of(portable.calculation),
    ]
    return str(path), "\n".join(translate(line, language) for line in lines if line)

"""Bad input. Each class maps to one spreadsheet error value, and carries the reason that is shown to the user."""

from collections.abc import Iterator
from contextlib import contextmanager

from xl_diaphragm.base.language import Words, notation


class InputError(ValueError):
    """Input that cannot be used. Raise it with Words, and the reason can be given in French."""

    code = "#VALUE!"
    label = ""
    """The field of a building that is at fault, where there is one."""
    language = "en"
    """That of the workbook in which it arose, in which a command or a button reports it."""

    @property
    def reason(self) -> str:
        """For `translate`. `str(error)` is its English."""
        return self.args[0] if self.args else ""

    def __str__(self) -> str:
        return str(self.reason)


class WrongKind(InputError):
    """The wrong kind of thing: text for a number, a blank, an unknown option, a malformed table or file."""


class OutOfRange(InputError):
    """A number, or a combination of numbers, outside the method's range."""

    code = "#NUM!"


class BadArgument(OutOfRange):
    """One named number out of range. The parts stay apart so that a caller can quote the value as it was typed."""

    def __init__(self, name: str, value: object, allowed: str) -> None:
        super().__init__(name, value, allowed)
        self.name, self.value, self.allowed = name, value, allowed

    @property
    def reason(self) -> str:
        return must_be(self.name, self.value, self.allowed)


@contextmanager
def spoken_in(language: str) -> Iterator[None]:
    """Mark the block's errors with their workbook's language."""
    try:
        yield
    except InputError as error:
        error.language = language
        raise


def must_be(name: str, value: object, allowed: str) -> Words:
    """The usual reason: the argument, the value received and what is allowed."""
    if value is None:
        return Words("{} is blank; it must be {}").format(name, allowed)
    return Words("{} is {}; it must be {}").format(name, show(value), allowed)


def refusal(name: str, cell: object, allowed: str) -> InputError:
    """The error for an input that does not suit the others."""
    blank = cell is None or not str(cell).strip()
    return WrongKind(must_be(name, None, allowed)) if blank else BadArgument(name, cell, allowed)


def show(value: object) -> str:
    """A value as a one-line message quotes it."""
    if value is None:
        return Words("blank")
    if isinstance(value, bool):
        return Words("TRUE") if value else Words("FALSE")
    if isinstance(value, float):
        return notation(f"{value:.12g}")
    text = " ".join(str(value).splitlines())
    text = text if len(text) <= 60 else text[:57] + "..."
    return f'"{text}"' if isinstance(value, str) else text

"""The entry point: it finds the command, and reports a failure in one line."""

import importlib
import io
import pkgutil
import sys
from pathlib import Path
from typing import NoReturn

import click

from xl_diaphragm import __version__
from xl_diaphragm.base.errors import InputError
from xl_diaphragm.base.files import CannotWrite, in_words


class _Commands(click.Group):
    """Loads a command only when it is asked for, so that starting one does not import all the others."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(
            module.name
            for module in pkgutil.iter_modules([str(Path(__file__).parent)])
            if not module.name.startswith("_")
        )

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        command: click.Command = importlib.import_module(f"{__package__}.{cmd_name}").command
        return command


@click.group(cls=_Commands, invoke_without_command=True, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="xl-diaphragm")
@click.pass_context
def program(ctx: click.Context) -> None:
    """Seismic design of single-storey buildings with flexible roof diaphragms."""
    if ctx.invoked_subcommand is None:
        click.echo(ctx.get_help())


def _fail(reason: str, status: int = 1) -> NoReturn:
    click.echo(f"xl-diaphragm: {' '.join(reason.splitlines())}", err=True)
    sys.exit(status)


def _pass_over_writers(failure: "sys.UnraisableHookArgs") -> None:
    """On a full disk openpyxl's half-written files fail again as they are collected, each with a traceback."""
    if not isinstance(failure.exc_value, OSError) and failure.exc_type.__module__ != "lxml.etree":
        sys.__unraisablehook__(failure)


def main(args: list[str] | None = None) -> NoReturn:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a Windows code page has no Δ or μ
    try:
        status = program.main(args, prog_name="xl-diaphragm", standalone_mode=False)
    except click.ClickException as error:
        _fail(error.format_message(), error.exit_code)
    except click.Abort:
        _fail("interrupted", 130)
    except (InputError, OSError) as error:
        if isinstance(error, OSError | CannotWrite):
            sys.unraisablehook = _pass_over_writers
        _fail(in_words(error))
    sys.exit(status if isinstance(status, int) else 0)

import click

from xl_diaphragm.base.kernel_cache import remove_kernel_cache
from xl_diaphragm.cli._hosts import NEITHER, present, serve_each


@click.command()
def command() -> None:
    """Remove the add-in from Excel and LibreOffice."""
    remove_kernel_cache()
    if present(required=False):
        serve_each(lambda host: host.uninstall())
    else:
        click.echo(f"Nothing to remove: {NEITHER}.")

import re
import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from xl_diaphragm.base.errors import InputError, WrongKind, show
from xl_diaphragm.base.files import CannotWrite, check_target, in_words, is_among
from xl_diaphragm.base.text import parse_number
from xl_diaphragm.cli._options import EXISTING_FILE, PATH, WORKERS_OR_SCHEDULER, force, quiet_cluster, scheduler
from xl_diaphragm.cli._records import hint_options, hints
from xl_diaphragm.records.hint_names import hints_named

if TYPE_CHECKING:
    from xl_diaphragm.dynamics.study.results import StudyResults


def _levels(option: str, texts: tuple[str, ...]) -> tuple[float, ...]:
    """Spaces or semicolons part the values. A comma does so only where it cannot be a decimal mark."""
    values = set()
    for word in re.split(r"[\s;]+", " ".join(texts).strip()):
        word = word.strip(",")
        if option == "--mu" and re.fullmatch(r"\d+,\d+", word):
            raise WrongKind(
                f'--mu is {show(word)}, which could mean {word.replace(",", ".")} or "{word.replace(",", " ")}"; '
                "type one of those"
            )
        parts = word.split(",") if "." in word or word.count(",") > 1 else [word]
        if option == "--alpha" and len(parts) > 1 and any(re.fullmatch(r"0\d+", part) for part in parts):
            raise WrongKind(f"--alpha is {show(word)}; with decimal commas, part the values with semicolons")
        values |= {parse_number(part, option) + 0.0 for part in parts}
    return tuple(sorted(values))


def _print_means(results: "StudyResults") -> None:
    for factor in ("Mf", "Vf"):
        click.echo(f"Mean {factor}" + "".join(f"{f'alpha={alpha:g}':>13}" for alpha in results.study.alphas))
        for mu, row in zip(results.mus, results.statistics(factor).mean.tolist(), strict=True):
            click.echo(f"{f'mu={mu:g}':<7}" + "".join(f"{x:13.3f}" if x == x else f"{'-':>13}" for x in row))


@click.command("study")
@click.argument("more_records", nargs=-1, type=PATH, metavar="")
@click.option("-o", "--output", type=PATH, required=True, metavar="OUT.xlsx", help="The workbook to write.")
@click.option(
    "--buildings",
    type=EXISTING_FILE,
    metavar="TABLE",
    help="A CSV or xlsx table headed name, W, L, B, K_B, I_D, G_prime; or a table for `batch`.",
)
@click.option("--records", type=PATH, multiple=True, metavar="PATH...", help="Accelerograms, folders or zips.")
@hint_options
@click.option("--motions", type=int, help="Without --records, the number of synthetic motions.  [default: 10]")
@click.option("--mu", multiple=True, metavar="LIST", help='Target ductilities.  [default: "2 3 4"]')
@click.option("--alpha", multiple=True, metavar="LIST", help='Post-yield ratios.  [default: "0 0.02 0.05 0.1"]')
@click.option("--damping", default="0.03", show_default=True, metavar="RATIO", help="In modes 1 and 3.")
@click.option(
    "--units",
    type=click.Choice(["SI", "US"], case_sensitive=False),
    default="SI",
    help="Of the workbook. A table states its own, in a column headed units.",
)
@click.option(
    "--language", type=click.Choice(["en", "fr"], case_sensitive=False), default="en", help="Of the workbook."
)
@click.option("--workers", type=click.IntRange(1, 1024), help="Processes to use; by default, one for each core.")
@scheduler
@force
def command(
    more_records: tuple[Path, ...],
    output: Path,
    buildings: Path | None,
    records: tuple[Path, ...],
    dt: str | None,
    accel_unit: str | None,
    layout: str | None,
    motions: int | None,
    mu: tuple[str, ...],
    alpha: tuple[str, ...],
    damping: str,
    units: str,
    language: str,
    workers: int | None,
    scheduler: str | None,
    force: bool,
) -> None:
    """Find the magnifications Mf and Vf over buildings, records, ductilities and post-yield ratios.

    With -o alone it runs 7,920 cases over the ranges of Mortazavi and Humar. To continue an interrupted study, give
    the same command again.
    """
    from tqdm import tqdm

    from xl_diaphragm.books.study.roofs import read_roofs
    from xl_diaphragm.books.study.workbook import write_study
    from xl_diaphragm.dynamics.study import definition as d
    from xl_diaphragm.dynamics.study.run import run_study
    from xl_diaphragm.records.read import Suite, load_suite

    for clash, reason in (
        (
            more_records and not records,
            f'{show(str(*more_records[:1]))} follows no option; quote a list, as --mu "2 3"',
        ),
        (records and motions is not None, "--motions is for synthetic motions; leave it out with --records"),
        (not records and (dt or accel_unit or layout), "--dt, --accel-unit and --layout need --records"),
        (scheduler and workers, WORKERS_OR_SCHEDULER),
        (output.suffix.lower() != ".xlsx", f"{output} must end in .xlsx"),
    ):
        if clash:
            raise click.UsageError(reason)
    check_target(output, force)
    if is_among(output, filter(None, (buildings, *records, *more_records))):
        raise InputError(f"{output} is one of the study's inputs; choose another name for the results")
    mus = tuple(value for value in _levels("--mu", mu) if value != 1) if mu else d.MUS
    if not mus:
        raise InputError("--mu needs a value above 1; the elastic response is always found as well")
    alphas = _levels("--alpha", alpha) if alpha else d.ALPHAS
    roofs = read_roofs(buildings) if buildings else d.default_roofs()
    if records:
        with hints_named("--dt", "--accel-unit"):
            suite = load_suite([*records, *more_records], hints(dt, accel_unit, layout))
    else:
        suite = Suite(d.default_motions(d.MOTIONS if motions is None else motions))
    study = d.Study(
        roofs=roofs, records=suite.records, mus=mus, alphas=alphas, damping=parse_number(damping, "--damping")
    )
    for notice in (*suite.left_out, *(f"Warning: {r.name}: {text}" for r in suite.records for text in r.warnings)):
        click.echo(notice, err=True)

    each, journal = study.cases // study.pairs, output.with_name(f"{output.name}.resume")
    click.echo(f"Buildings: {len(roofs)}. Records: {len(suite.records)}. Cases: {study.cases:,}.")
    if scheduler:
        click.echo(f"Sending them to {scheduler}.")
    bar: tqdm | None = None

    def progress(done: int) -> None:
        nonlocal bar
        if bar is None:
            if done:
                click.echo(f"Resuming: {done * each:,} cases were already finished.")
            # A log file gets a line now and then, and a terminal a moving bar.
            pause = 0.2 if sys.stderr.isatty() else 5
            bar = tqdm(total=study.cases, initial=done * each, unit=" cases", mininterval=pause, delay=0.5)
        bar.update(done * each - bar.n)

    def notify(text: str) -> None:
        tqdm.write(text, file=sys.stderr)

    kept = f"Finished cases are kept in {journal}, and the same command resumes"
    try:
        with quiet_cluster(scheduler):
            results = run_study(
                study, journal=journal, workers=workers, scheduler=scheduler, progress=progress, notify=notify
            )
    except CannotWrite as error:
        raise InputError(f"{error}. {kept}") from error
    finally:
        if bar is not None:
            bar.close()
    try:
        write_study(output, results, left_out=suite.left_out, language=language, units=units, force=force)
    except (InputError, OSError) as error:
        raise InputError(f"{in_words(error)}. {kept}") from error
    journal.unlink(missing_ok=True)
    _print_means(results)
    if results.not_converged:
        click.echo(f"Warning: {results.not_converged} cases have not converged and are left out of the means", err=True)
    click.echo(f"Wrote {output}")

"""A time history's mean peaks and verdict, printed."""

from collections.abc import Iterator

import click

from xl_diaphragm.base.language import Words, translate
from xl_diaphragm.books.nlth.elastic import ElasticResults
from xl_diaphragm.books.nlth.results import Results, level_of, peaks_of, prediction_of
from xl_diaphragm.design.nbcc.history.demands import direction_name
from xl_diaphragm.design.nbcc.history.suites import Verification


def _peaks(results: Results, suite: Verification) -> Iterator[str]:
    yield Words("Mean peaks of {} record(s), {}, and their ratio to the design's prediction:").format(
        len(suite.responses), results.title(suite)
    )
    for peak in peaks_of(suite):
        mean, predicted = suite.mean(peak.field), prediction_of(suite, peak)
        value, unit = results.shown(mean, peak.dimension), peak.dimension.unit(suite.building.units).label
        figures = f"{value:9.{0 if value >= 100 else 2}f} {unit:7}" + (f"{mean / predicted:.2f}" if predicted else "")
        yield f"  {translate(peak.title, results.source.language):35}{figures}".rstrip()
    yield level_of(suite)


def _utilisations(results: Results) -> Iterator[str]:
    for verdict in (each for each in results.verdicts if not each.failure):
        heading = Words("Mean demand over resistance, {}:")
        yield heading.format(direction_name(verdict.direction))
        for each in verdict.judgements:
            yield f"  {translate(each.member.title, results.source.language):35}{each.utilisation:9.3f}"


def _summary(results: Results) -> list[str]:
    peaks = [line for suite in results.worst_suites if suite.responses for line in _peaks(results, suite)]
    return [*peaks, *_utilisations(results), results.verdict, *results.advice]


def echo_peaks(results: Results | ElasticResults) -> None:
    language = results.source.language
    for line in results.summary() if isinstance(results, ElasticResults) else _summary(results):
        click.echo(translate(line, language))
    for line in (*results.warnings, *results.alerts):
        click.echo(translate(line, language), err=True)

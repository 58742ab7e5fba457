"""The chance of failure against time, with the law and the case's scattered inputs sampled."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from notchfad_report.analysis.assessment.adjustments.factors import FACTORS
from notchfad_report.analysis.assessment.growth import laws
from notchfad_report.analysis.assessment.growth.course import duration
from notchfad_report.analysis.assessment.growth.many_flaws import coarser, survive
from notchfad_report.analysis.assessment.growth.rates import Loading, Service
from notchfad_report.analysis.assessment.growth.stage import Stage
from notchfad_report.analysis.assessment.margins.sampling import Sampler
from notchfad_report.analysis.assessment.margins.varied_case import outside
from notchfad_report.analysis.assessment.tiers import diagram_of
from notchfad_report.analysis.common.fields import ASSESSMENT, GROWTH, TOUGHNESS
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.equations.expression import Flags, Floats
from notchfad_report.equations.trace import number
from notchfad_report.equations.watch import watching
from notchfad_report.mechanics.numerics import distributions
from notchfad_report.record.growth import Chance

_MOST_SAMPLES, _AT_A_TIME = 20_000, 2_500
_SHARES = np.array([0, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 2, 2.5, 3, 4])


def sample_count(inputs: Inputs) -> int:
    """Each sample is a flaw to grow, so there are fewer than for today's probability."""
    return min(int(number(inputs[ASSESSMENT.probability.samples])), _MOST_SAMPLES)


def chances(service: Service, span: float) -> Iterator[Chance]:
    """At multiples of a span of time."""
    service, total, times = coarser(service), sample_count(service.inputs), span * _SHARES
    samplers = [Sampler(each.inputs) for each in service.loadings]
    failures, own = np.zeros(len(times), dtype=int), Sampler(service.inputs)
    for count in (min(_AT_A_TIME, total - start) for start in range(0, total, _AT_A_TIME)):
        loadings = tuple(
            each._replace(inputs=each.inputs.without(FACTORS).replacing(sampler.changes(count)))
            for each, sampler in zip(service.loadings, samplers, strict=True)
        )
        inputs = service.inputs.without(FACTORS).replacing(own.changes(count))
        failures += np.sum(
            ~_fit(_sampled(service, loadings, inputs, own, count), own, count, times), axis=1
        )
    for time, failed in zip(times.tolist(), failures.tolist(), strict=True):
        low, high = distributions.interval(failed, total)
        about = {"failures": failed, "estimate": failed / total or None, "low": low, "high": high}
        yield Chance.model_validate(dict(duration(service, time)) | about)


def _sampled(
    service: Service, loadings: tuple[Loading, ...], inputs: Inputs, sampler: Sampler, count: int
) -> Service:
    variate = distributions.quantiles("normal", 0, 1, sampler.chances(GROWTH.law.path, count))
    with watching():
        fatigue, sustained = laws.fatigue_law(inputs, variate), laws.sustained_law(inputs)
    return replace(service, loadings=loadings, inputs=inputs, fatigue=fatigue, sustained=sustained)


def _fit(service: Service, sampler: Sampler, count: int, times: Floats) -> Flags:
    """A sample has one toughness all its life, under every load case."""
    of_toughness = sampler.chances(TOUGHNESS.path, count)

    def passes_at(stage: Stage, sizes: Floats) -> Flags:
        passes = np.ones(count, dtype=bool)
        with watching() as watch:
            for model in stage.models(sizes):
                diagram = diagram_of(sampler.with_toughness(model, of_toughness), "crack")
                assert diagram
                passes &= diagram.passes(np.ones(1))
        return passes & ~outside(stage.inputs, passes.shape, watch)

    def passes(stage: Stage, sizes: Floats) -> Flags:
        return np.array([passes_at(stage, at_a_time) for at_a_time in sizes.swapaxes(0, 1)])

    stage = Stage(service)
    return survive(stage, np.broadcast_to(stage.start, (len(stage.start), count)), times, passes)

"""The probability of failure, by seeded sampling through the same equations."""

import zlib
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from notchfad_report.analysis.assessment import material
from notchfad_report.analysis.assessment.diagram import Resistance, Skipped, fixed_toughness
from notchfad_report.analysis.assessment.margins.varied_case import for_each_tier
from notchfad_report.analysis.assessment.model import Model
from notchfad_report.analysis.assessment.tiers import TIERS
from notchfad_report.analysis.common.fields import (
    ASSESSMENT,
    T0,
    TOUGHNESS,
    quantity_at,
)
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.analysis.common.keys import Changes
from notchfad_report.equations.expression import Floats
from notchfad_report.equations.trace import number, remark, section, untraced
from notchfad_report.equations.watch import IMPOSSIBLE, open_watch
from notchfad_report.mechanics import margins
from notchfad_report.mechanics.lines import ratios
from notchfad_report.mechanics.numerics import distributions
from notchfad_report.record.assessment import TierId
from notchfad_report.record.margins import Probability

_SAMPLING = ASSESSMENT.probability
_CHUNK = 20_000


def _envelope_without_scatter(model: Model) -> Resistance | Skipped:
    if model.critical_distance is None and not model.is_crack:
        return Skipped("no_critical_distance")
    distance = 1.0 if model.critical_distance is None else model.critical_distance
    toughness = margins.envelope_of_sample(model.toughness.lower, model.root_radius, distance)
    return fixed_toughness(toughness, ratios.envelope_fracture_ratio)


class Sampler:
    def __init__(self, inputs: Inputs) -> None:
        self._inputs = inputs
        self._streams: dict[str, np.random.Generator] = {}
        has_mean = TOUGHNESS.mean in inputs or TOUGHNESS.values in inputs
        self.has_scatter = T0 in inputs or (
            has_mean and inputs.get(TOUGHNESS.rule) != "minimum_of_three"
        )

    def chances(self, path: str, count: int) -> Floats:
        """A stream for each field, so that adding one leaves the others' samples as they were."""
        seed = int(number(self._inputs[_SAMPLING.seed])), zlib.crc32(path.encode())
        stream = self._streams.setdefault(path, np.random.Generator(np.random.PCG64(seed)))
        return np.maximum(stream.random(count), np.finfo(float).tiny)

    def changes(self, count: int) -> Changes:
        inputs = self._inputs
        # It gives the case its shape, even if nothing but the toughness is drawn.
        drawn: Changes = {_SAMPLING.samples: np.full(count, number(inputs[_SAMPLING.samples]))}
        for row in inputs.entries(_SAMPLING.inputs):
            key, std = quantity_at(inputs[row.field]), inputs.get(row.std)
            mean = number(inputs[key])
            deviation = abs(mean) * number(inputs[row.cov]) if std is None else number(std)
            chances = self.chances(key.path, count)
            drawn[key] = distributions.quantiles(inputs[row.distribution], mean, deviation, chances)
        return drawn

    def with_toughness(self, model: Model, chances: Floats) -> Model:
        """The sample takes the place of the lower bound, so that scatter counts once."""
        if not self.has_scatter:
            return model
        inputs, (_, mean, deviation, _) = model.inputs, model.toughness
        if T0 in inputs:
            curve = material.on_the_master_curve(inputs)
            sample = number(margins.on_master_curve(*curve, chances))
        else:
            deviation = margins.assumed_deviation(mean) if deviation is None else deviation
            sample = distributions.quantiles(
                inputs.get(_SAMPLING.toughness) or "normal",
                number(mean),
                number(deviation),
                chances,
            )
        if watch := open_watch():
            watch.see(IMPOSSIBLE, TOUGHNESS.path, sample > 0)
        return replace(model, toughness=model.toughness._replace(lower=sample))


def probabilities(inputs: Inputs) -> Iterator[tuple[TierId, Probability]]:
    samples, sampler = inputs[_SAMPLING.samples], Sampler(inputs)
    total = int(number(samples))
    tiers = dict(TIERS)
    if sampler.has_scatter:
        tiers["conservative"] = _envelope_without_scatter
    failures: Counter[TierId] = Counter()
    outside: Counter[TierId] = Counter()
    with untraced():
        for count in (min(_CHUNK, total - start) for start in range(0, total, _CHUNK)):
            answers = for_each_tier(
                inputs,
                sampler.changes(count),
                lambda diagram: diagram.passes(np.ones(1)),
                partial(sampler.with_toughness, chances=sampler.chances(TOUGHNESS.path, count)),
                tiers,
            )
            failures.update(
                {tier: int(np.sum(~(a.values & a.valid))) for tier, a in answers.items()}
            )
            outside.update({tier: int(np.sum(~a.valid)) for tier, a in answers.items()})
    with section("probability"):
        if not sampler.has_scatter:
            remark("toughness_not_sampled", "note")
        if most := max(outside.values()):
            remark("samples_outside", "note", value=most, limit=total)
    for tier, count in failures.items():
        low, high = distributions.interval(count, total)
        with section(f"probability.{tier}"):
            counted = margins.failure_count(count, samples, inputs[_SAMPLING.seed])
            estimate = number(margins.failure_probability(counted, samples)) if count else None
            margins.upper_bound(high, counted, samples)
        yield (
            tier,
            Probability(
                samples=total,
                failures=count,
                outside=outside[tier],
                estimate=estimate,
                low=low,
                high=high,
            ),
        )

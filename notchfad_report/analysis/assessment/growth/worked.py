"""The steps that a report prints: the rates at a size, and a grown flaw on the diagram."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from notchfad_report.analysis.assessment.campaign_values import with_derived_values
from notchfad_report.analysis.assessment.doubts.cautious_tiers import weigh
from notchfad_report.analysis.assessment.growth.rates import Loading, Service, mark_of
from notchfad_report.analysis.assessment.growth.sizes import (
    AT_THE_BREAK,
    Sizes,
    after,
    size_keys,
    with_sizes,
)
from notchfad_report.analysis.assessment.growth.stage import Stage, greatest_loads, tiers_of
from notchfad_report.analysis.assessment.load_cases import severity
from notchfad_report.analysis.assessment.model import build_model
from notchfad_report.analysis.assessment.reservations import checks
from notchfad_report.analysis.assessment.tiers import diagram_of
from notchfad_report.analysis.common.fields import REQUIRED
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.equations.expression import Floats
from notchfad_report.equations.trace import Trace, Value, marked, number, peek
from notchfad_report.mechanics.growth import life, spectra
from notchfad_report.record.assessment import Decision
from notchfad_report.record.common import Verdict
from notchfad_report.record.growth import Ending, Judged

_AS_A_CRACK = Decision(
    rule="as_crack", tiers=("crack",), reserve_factor=None, governs=None, remedies=()
)


class Flaw(NamedTuple):
    """A stage's flaw at some sizes, with the same as steps."""

    stage: Stage
    values: Floats
    breaks: tuple[Sizes, ...] = ()
    sizes: Sizes | None = None
    """None where it has not grown in this stage."""

    def within(self, inputs: Inputs) -> Inputs:
        return inputs if self.sizes is None else with_sizes(inputs, self.sizes)


def as_steps(stage: Stage, values: Floats, *because: Value) -> Flaw:
    """Each size that the integration found becomes a step, from the size that it started at."""

    def grown(breaks: tuple[Sizes, ...], found: Sequence[Any], *because: Value) -> Sizes:
        inputs = after(stage.service.inputs, breaks)
        pairs = zip(inputs.geometry.advances, size_keys(inputs), found, strict=True)
        return [life.GROWN[a.size](float(v), inputs[key], *because) for a, key, v in pairs]

    breaks: tuple[Sizes, ...] = ()
    for sizes in stage.breaks:
        with marked(AT_THE_BREAK, alone=True):
            breaks += (grown(breaks, sizes),)
    has_grown = not np.array_equal(values, stage.start[:, 0])
    return Flaw(stage, values, breaks, grown(breaks, list(values), *because) if has_grown else None)


def worked_rates(flaw: Flaw, trace: Trace) -> list[Value]:
    """Each tip's rate. Of several blocks, the one that does most is worked and the rest listed."""
    return trace.keeping_only(partial(_rates, flaw, flaw.stage.service))


def _rates(flaw: Flaw, service: Service) -> list[Value]:
    advances = flaw.stage.inputs.geometry.advances
    greatest: Sequence[Value | None] = [None] * len(advances)
    if service.needs_greatest:
        held = flaw.within(service.under_sustained_load(flaw.breaks))
        greatest = service.intensities(held, with_secondary=True)
    of_fatigue = _by_fatigue(flaw, service, greatest)
    totals = []
    for advance, rate, k in zip(advances, of_fatigue, greatest, strict=True):
        with marked(mark_of(advance)):
            totals.append(service.total(rate, k))
    return totals


def _by_fatigue(
    flaw: Flaw, service: Service, greatest: Sequence[Value | None]
) -> Sequence[Value | None]:
    law, spectrum = service.fatigue, service.spectrum
    if law is None or spectrum is None:
        return [None] * len(greatest)
    at: Callable[[], Any] = partial(flaw.stage.rates, flaw.values[:, None, None])
    found = peek(at)
    rates, ranges = found.of_blocks[..., 0, 0], found.ranges[..., 0, 0]
    done = spectrum.weights * rates.sum(axis=0)
    block = spectrum.traced(int(np.argmax(done if done.any() else ranges.max(axis=0))))
    with marked("", alone=True):
        loads = service.under_range(block, flaw.breaks)
    inputs, worked = flaw.within(loads), []
    threshold = law.threshold(inputs[size_keys(inputs)[0]])
    each = zip(
        inputs.geometry.advances, service.ranges(block, inputs), greatest, rates, strict=True
    )
    for advance, k, held, of_blocks in each:
        with marked(mark_of(advance)):
            rate = law.rate(k, threshold, held)
            if len(spectrum.blocks) > 1:
                rate = spectra.mean_rate(spectrum.weights, of_blocks, spectrum.count, rate)
        worked.append(rate)
    return worked


class Outcome(NamedTuple):
    judged: Judged
    fails_by: Ending


def judged(flaw: Flaw, trace: Trace, section: str) -> Outcome:
    """Under the worst load case, whose steps alone are kept."""
    loadings = list(greatest_loads(flaw.stage.service, bool(flaw.breaks)))

    def rank(loading: Loading) -> tuple[int, float]:
        with trace.branch() as scratch:
            found = _under(loading, flaw, scratch, section).judged
        factors = found.reserve_factor, found.cautious_reserve_factor
        least = min((factor for factor in factors if factor is not None), default=None)
        return severity(found.verdict, least, found.required_reserve_factor)

    worst = min(loadings, key=rank) if len(loadings) > 1 else loadings[0]
    return _under(worst, flaw, trace, section)


def _under(loading: Loading, flaw: Flaw, trace: Trace, section: str) -> Outcome:
    with trace.aside(section):
        with marked("", alone=True):
            derived, _ = with_derived_values(loading.as_given, trace, flaw.stage.service.campaigns)
            inputs = after(derived, flaw.breaks)
        model = build_model(flaw.within(inputs))
        checks.check_material(model)
        diagrams = {tier: diagram_of(model, tier) for tier in tiers_of(inputs)}
        tiers = {tier: diagram.assess(tier) for tier, diagram in diagrams.items() if diagram}
        passes = all(tier.status == "acceptable" for tier in tiers.values())
        weighed = weigh(model, tiers, _AS_A_CRACK if passes else None)
        findings = checks.findings_of(trace, ("crack",))
    doubts = [doubt for doubt in weighed.findings if doubt.level == "reservation"]
    reservations = [f for f in (*findings, *doubts) if f.level == "reservation"]
    weakest = min(
        tiers.values(), key=lambda tier: (tier.status == "acceptable", tier.id != "crack")
    )
    cautious = next(iter(weighed.cautious), None)
    verdict: Verdict = "conditional" if reservations else "acceptable"
    fails_by: Ending = weakest.governs or "fracture"
    if cautious and not cautious.passes:
        is_assessed = cautious.reserve_factor is not None or weakest.reserve_factor is None
        fails_by = (cautious.governs or "fracture") if is_assessed else "range"
    found = Judged(
        **dict(flaw.stage.size(flaw.values)),
        load_case=loading.name,
        kr=weakest.kr or 0,
        lr=weakest.lr or 0,
        reserve_factor=weakest.reserve_factor,
        cautious_reserve_factor=cautious.reserve_factor if cautious else None,
        required_reserve_factor=number(inputs[REQUIRED]),
        verdict=verdict if passes and not doubts else "not_acceptable",
        reservations=tuple(f.model_copy(update={"tiers": ()}) for f in reservations),
    )
    return Outcome(found, fails_by)

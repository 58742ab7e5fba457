"""A case with all of its doubts at their cautious side. That may be more than one case."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from functools import reduce
from typing import NamedTuple

import numpy as np

from notchfad_report.analysis.assessment.doubts import (
    component,
    milder_inputs,
    notch_credit,
    toughness,
)
from notchfad_report.analysis.assessment.doubts.doubt import Doubt
from notchfad_report.analysis.assessment.model import Model, build_model
from notchfad_report.analysis.assessment.tiers import diagram_of
from notchfad_report.equations.conditions import OUT_OF_RANGE
from notchfad_report.equations.expression import Numeric, Truth
from notchfad_report.equations.trace import marked, open_trace, section, untraced
from notchfad_report.equations.watch import IMPOSSIBLE, watching
from notchfad_report.record.assessment import TierId

CAUTIOUS = "‡"


class Scenario(NamedTuple):
    geometry: str
    model: Model | None
    """None where nothing of it can be calculated."""
    applies: Truth
    is_sound: Truth
    """Whether it can be calculated. Where it cannot, it counts as failing."""


def doubts_of(model: Model, tiers: Sequence[TierId]) -> list[Doubt]:
    """Those that bear on any of the tiers."""
    with untraced(), watching():
        sources = toughness, notch_credit, component, milder_inputs
        found = (doubt for each in sources for doubt in each.doubts(model))
        return [doubt for doubt in found if np.any(doubt.applies) and {*doubt.tiers} & {*tiers}]


def scenarios(model: Model, tiers: Sequence[TierId], applies: Truth = True) -> Iterator[Scenario]:
    """The case's own flaw first. Another case has doubts of its own, which are followed too."""
    doubts, others = doubts_of(model, tiers), []
    for doubt in (doubt for doubt in doubts if doubt.other_case):
        others.append((doubt, np.logical_and(applies, doubt.applies)))
        if doubt.replaces_the_case:
            applies = np.logical_and(applies, np.logical_not(doubt.applies))
    if np.any(applies):
        geometry = model.inputs.geometry.name
        cautious, is_sound = _calculated(
            _section(geometry, tiers[0]),
            lambda: reduce(lambda model, doubt: doubt.cautious(model), doubts, model),
            (IMPOSSIBLE,),
        )
        yield Scenario(geometry, cautious, applies, is_sound)
    for doubt, where in others:
        if np.any(where):
            yield from _other_case(model, tiers, doubt, where)


def _other_case(
    model: Model, tiers: Sequence[TierId], doubt: Doubt, applies: Truth
) -> Iterator[Scenario]:
    changes = doubt.other_case
    assert changes
    base = model.measured if doubt.is_of_the_measured else model.inputs
    with untraced(), watching():
        geometry = base.replacing(changes()).geometry.name
    place = _section(geometry, tiers[0])

    def build() -> Model:
        inputs = base.replacing(changes())
        inputs.check_that_the_defect_fits()
        return build_model(inputs, under=place)

    # The case's own formulas have had their ranges checked, and another geometry's have not.
    is_new = geometry != model.inputs.geometry.name
    other, is_sound = _calculated(place, build, (IMPOSSIBLE, OUT_OF_RANGE)[: 1 + is_new])
    if other is None:
        yield Scenario(geometry, None, applies, False)
        return
    for scenario in scenarios(other, tiers, applies):
        yield scenario._replace(is_sound=np.logical_and(is_sound, scenario.is_sound))


def _calculated(
    place: str, build: Callable[[], Model], faults: tuple[str, ...]
) -> tuple[Model | None, Truth]:
    """It is tried first with no trace, since a cautious value must never refuse a case."""
    with untraced(), watching() as watch:
        model = build()
    is_sound = np.logical_not(watch.failing(*faults))
    if not np.any(is_sound):
        return None, False
    if open_trace():
        with _cautious_steps(place):
            model = build()
    return model, is_sound


def _section(geometry: str, tier: TierId) -> str:
    return f"cautious.{geometry}.{tier}"


@contextmanager
def _cautious_steps(place: str) -> Iterator[None]:
    trace = open_trace()
    assert trace
    with section(place), marked(CAUTIOUS), trace.without_checks():
        yield


def cautious_steps(geometry: str, tier: TierId) -> AbstractContextManager[None]:
    return _cautious_steps(_section(geometry, tier))


def survivals(model: Model, tiers: Sequence[TierId], required: Numeric) -> dict[TierId, Truth]:
    """Whether each tier passes at the cautious values. For arrays, with no trace open."""
    survives: dict[TierId, Truth] = dict.fromkeys(tiers, True)
    for _, cautious, applies, is_sound in scenarios(model, tiers) if tiers else ():
        for tier in tiers:
            with watching():
                diagram = diagram_of(cautious, tier) if cautious else None
                passes = np.logical_and(is_sound, diagram.passes(required) if diagram else False)
            survives[tier] = survives[tier] & (passes | np.logical_not(applies))
    return survives

"""The data of an assessment's figures, from the same equations run on arrays."""

import math
from collections.abc import Iterator, Mapping

import numpy as np

from notchfad_report.analysis.assessment import material
from notchfad_report.analysis.assessment.diagram import Diagram
from notchfad_report.analysis.assessment.model import Model
from notchfad_report.analysis.common.curves import SAMPLES, curve, failure_line, sketch
from notchfad_report.analysis.common.fields import (
    ASSESSMENT,
    DISTANCE,
    LOADING,
    T0,
)
from notchfad_report.equations.trace import Value, number
from notchfad_report.mechanics.notch import u_notch
from notchfad_report.mechanics.toughness import master_curve
from notchfad_report.record.assessment import Figures, Tier, TierId
from notchfad_report.record.common import Curve

BANDS = ("lower", "median", "upper")


def figures(
    model: Model, diagrams: Mapping[TierId, Diagram], tiers: Mapping[TierId, Tier]
) -> Figures:
    name, cut_off = model.inputs[ASSESSMENT.failure_line], model.line.cut_off
    raised = [diagram for diagram in diagrams.values() if diagram.resistance.raising]
    return Figures(
        sketch=sketch(model.inputs),
        failure_lines=(
            failure_line(name, model.line.height, cut_off),
            *(failure_line("raised", diagram.height, cut_off) for diagram in raised),
        ),
        loading_lines=tuple(_loading_line(tiers[tier], diagrams[tier]) for tier in diagrams),
        toughness=tuple(_toughness_against_radius(model)),
        toughness_points=tuple(
            curve(tier, model.root_radius, tiers[tier].toughness or math.nan)
            for tier, diagram in diagrams.items()
            if not diagram.resistance.raising
        ),
        master_curve=tuple(_master_curves(model)),
    )


def _loading_line(tier: Tier, diagram: Diagram) -> Curve:
    """From no load, through the case's load and the failure line, to whichever comes last."""
    point = diagram.point(np.linspace(0, max(1, tier.reserve_factor or 0), SAMPLES))
    return curve(tier.id, point.lr, point.kr)


def _toughness_against_radius(model: Model) -> Iterator[Curve]:
    distance = model.critical_distance
    if distance is None:
        return
    lower, mean, *_ = model.toughness
    reach = 2 * number(model.root_radius) or 40 * number(distance)
    # Closer together near zero, where the curves bend most.
    radii: Value = reach * np.linspace(0, 1, SAMPLES) ** 2
    yield curve("crack", radii, lower)
    yield curve("line_method", radii, u_notch.line_method(lower, radii, distance))
    yield curve("conservative", radii, u_notch.envelope(mean, radii, distance))


def _master_curves(model: Model) -> Iterator[Curve]:
    inputs = model.inputs
    if T0 not in inputs:
        return
    t0, front = number(inputs[T0]), material.front_length(inputs)
    window = np.linspace(t0 - master_curve.WINDOW, t0 + master_curve.WINDOW, SAMPLES)
    if (service := number(inputs[LOADING.temperature])) > window[-1]:
        window = np.append(window, np.linspace(window[-1], service, SAMPLES)[1:])

    def bands(temperatures: Value) -> tuple[Value, ...]:
        return master_curve.bands(master_curve.held(temperatures, t0), t0, front)

    for band, toughness in zip(BANDS, bands(window), strict=True):
        yield curve(f"crack.{band}", window, toughness)
    if model.critical_distance is not None and not model.is_crack:
        if (coldest := inputs.get(DISTANCE.valid_from)) is not None:
            window = np.clip(window, number(coldest), number(inputs[DISTANCE.valid_to]))
        cracked = bands(window)
        distance = material.critical_distance(
            inputs.replacing({LOADING.temperature: window}), cracked[1]
        )
        assert distance is not None
        for band, toughness in zip(
            BANDS, master_curve.notch_bands(cracked, model.root_radius, distance), strict=True
        ):
            yield curve(f"notch.{band}", window, toughness)
    used = [model.toughness.lower] + ([] if model.is_crack else [model.line_method()])
    yield curve(
        "case", inputs[LOADING.temperature], np.array([number(k) for k in used if k is not None])
    )

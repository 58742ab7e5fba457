"""Each specimen on the diagram at the load that broke it, for each tier."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from notchfad_report.analysis.assessment.diagram import Diagram, Skipped
from notchfad_report.analysis.assessment.model import Model, build_model
from notchfad_report.analysis.assessment.tiers import TIERS
from notchfad_report.analysis.campaign.group_fits import Calibration
from notchfad_report.analysis.common.fields import (
    ASSESSMENT,
    COMPONENT,
    CONSTRAINT,
    DISTANCE,
    MATERIAL,
    TOUGHNESS,
)
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.equations.conditions import OUT_OF_RANGE
from notchfad_report.equations.expression import Floats, Indices
from notchfad_report.equations.trace import number, remark, section, untraced
from notchfad_report.equations.watch import watching
from notchfad_report.mechanics.laboratory import specimens
from notchfad_report.record.assessment import TIER_IDS, Tier, TierId
from notchfad_report.record.campaign import Specimen, Spread

_POINT = ("k_i", "toughness", "lr", "kr", "line", "reserve_factor")


@dataclass(frozen=True)
class Trial:
    """One tier on some of a group's specimens."""

    tier: TierId
    positions: Indices
    values: dict[str, Floats]
    model: Model


def with_calibration(inputs: Inputs, group: Calibration) -> Inputs | None:
    """The case's own toughness and L where it gives them, and otherwise the fitted ones."""
    results, changes = group.results, {}
    if TOUGHNESS not in inputs:
        if "k_95" not in results:
            return None
        changes = {
            TOUGHNESS.mean: results["k_mean"],
            TOUGHNESS.std: results.get("k_std"),
        }
    if DISTANCE not in inputs:
        changes[DISTANCE] = results.get("critical_distance")
    return inputs.replacing(changes)


def _by_toughness_alone(inputs: Inputs, toughness: Floats) -> Inputs:
    """With no load there is no Lr, and the specimen's K is held against the tier's at Lr = 0."""
    return inputs.replacing(
        {
            COMPONENT.geometry: "custom",
            COMPONENT.stress_intensity: toughness,
            COMPONENT.reference_stress: 0.0,
            COMPONENT.front_length: inputs.get(COMPONENT.thickness),
            MATERIAL.yield_strength: 1.0,
            ASSESSMENT.failure_line: "option0",
            CONSTRAINT: None,
        }
    )


def trials(group: Calibration) -> list[Trial]:
    """Cracked specimens go apart from notched ones, since they need no critical distance."""
    whole = group.sample
    found: list[Trial] = []
    for part in (np.flatnonzero(whole.cracked), np.flatnonzero(~whole.cracked)):
        sample = replace(whole, batch=replace(whole.batch, indices=whole.batch.indices[part]))
        inputs = with_calibration(sample.inputs, group)
        if inputs is None or not len(part):
            continue
        with untraced(), watching() as watch:
            found += _on_arrays(
                inputs if sample.has_loads else _by_toughness_alone(inputs, whole.toughness[part]),
                part,
            )
        if count := int(np.sum(np.broadcast_to(watch.failing(OUT_OF_RANGE), part.shape))):
            with section("group", whole.batch.name):
                remark("specimens_extrapolated", "reservation", value=count)
    return found


def _on_arrays(inputs: Inputs, positions: Indices) -> Iterator[Trial]:
    model = build_model(inputs)
    for tier, build in TIERS.items():
        if not isinstance(resistance := build(model), Skipped):
            diagram = Diagram(model, resistance)
            point = diagram.point()
            found = (*point, diagram.height(point.lr), diagram.reserve_factors())
            arrays = np.broadcast_arrays(*map(number, found), positions)[:-1]
            yield Trial(tier, positions, dict(zip(_POINT, arrays, strict=True)), model)


def list_specimens(group: Calibration, tried: Sequence[Trial]) -> Iterator[tuple[int, Specimen]]:
    sample = group.sample
    rows, indices = sample.rows, sample.batch.indices
    run: list[dict[TierId, Tier]] = [{} for _ in indices]
    safety: list[dict[TierId, float]] = [{} for _ in indices]
    for trial in tried:
        factors = number(specimens.safety_factor(trial.values["reserve_factor"])).tolist()
        columns = zip(*(values.tolist() for values in trial.values.values()), strict=True)
        for position, factor, values in zip(trial.positions, factors, columns, strict=True):
            point: dict[str, Any] = dict(zip(_POINT, values, strict=True))
            status: Any = "acceptable" if factor < 1 else "not_acceptable"
            run[position][trial.tier] = Tier(
                id=trial.tier, status=status, **point | ({} if sample.has_loads else {"lr": None})
            )
            safety[position][trial.tier] = factor
    skipped = {tier: Tier(id=tier, status="skipped", reason="no_data") for tier in TIER_IDS}
    table = {name: values[indices].tolist() for name, values in rows.table.numbers.items()}
    for position, index in enumerate(indices.tolist()):
        yield (
            index,
            Specimen(
                name=rows.name(index),
                line=rows.table.lines[index],
                group=sample.batch.name,
                values={
                    n: column[position]
                    for n, column in table.items()
                    if math.isfinite(column[position])
                },
                toughness=sample.toughness[position],
                tiers=tuple((skipped | run[position]).values()),
                safety_factors=safety[position],
            ),
        )


def spreads(tested: Sequence[Specimen]) -> Iterator[Spread]:
    for tier in TIER_IDS:
        factors = np.array([s.safety_factors[tier] for s in tested if tier in s.safety_factors])
        if factors.size:
            yield Spread(
                tier=tier,
                count=factors.size,
                lowest=factors.min(),
                mean=factors.mean(),
                highest=factors.max(),
                unsafe=int(np.sum(factors < 1)),
            )


def work_through(group: Calibration, index: int) -> None:
    """Traces one specimen, to show how each of them is calculated."""
    inputs = with_calibration(group.sample.of_one(index), group)
    assert inputs
    model = build_model(inputs)
    for tier, build in TIERS.items():
        with section(tier):
            if not isinstance(resistance := build(model), Skipped):
                diagram = Diagram(model, resistance)
                diagram.assess(tier)
                specimens.safety_factor(diagram.search())

"""Each tier's critical load, size, radius and temperature, traced at the solution."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from notchfad_report.analysis.assessment.adjustments.factors import PRIMARY_LOADS
from notchfad_report.analysis.assessment.diagram import SPARE, Diagram, Resistance, Skipped
from notchfad_report.analysis.assessment.margins.brackets import Found, search
from notchfad_report.analysis.assessment.margins.sweeps import Sweep
from notchfad_report.analysis.assessment.margins.varied_case import Answer, for_each_tier
from notchfad_report.analysis.assessment.model import Model, build_model
from notchfad_report.analysis.assessment.tiers import TIERS
from notchfad_report.analysis.common.fields import (
    NOTCH,
    REQUIRED,
)
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.equations.expression import Floats
from notchfad_report.equations.trace import Trace, Traced, marked, number, untraced
from notchfad_report.mechanics import margins
from notchfad_report.record.assessment import Tier, TierId
from notchfad_report.record.margins import Critical, Solution


def primary_loads(model: Model) -> dict[str, Traced]:
    """The loads that are not zero, by path; K itself, with no path, for a table of results."""
    given = {key.path: model.measured[key] for key in PRIMARY_LOADS if key in model.measured}
    found = given or {"": model.force.k_i}
    return {
        path: load
        for path, load in found.items()
        if isinstance(load, Traced) and (load.value or not path)
    }


def critical_load(model: Model, tier: Tier) -> Critical | None:
    loads = primary_loads(model)
    if tier.reserve_factor is None or not loads:
        return None
    unit = next(iter(loads.values())).symbol.unit
    if tier.reserve_factor == 0:
        return Critical(outcome="fails_throughout", unit=unit)
    with untraced():
        required = SPARE * number(model.inputs[REQUIRED])
        allowed = {
            path: number(margins.allowable_load(load, tier.reserve_factor, required))
            for path, load in loads.items()
        }
    inputs = {path: load for path, load in allowed.items() if path}
    return Critical(outcome="found", value=next(iter(allowed.values())), unit=unit, inputs=inputs)


@dataclass
class Searches:
    inputs: Inputs
    trace: Trace
    solutions: list[Solution] = field(default_factory=list)

    def ask(
        self,
        sweep: Sweep,
        values: Floats,
        tiers: Mapping[TierId, Callable[[Model], Resistance | Skipped]] = TIERS,
    ) -> dict[TierId, Answer]:
        required = SPARE * number(self.inputs[REQUIRED])
        return for_each_tier(
            self.inputs, sweep.changes(values), lambda d: d.passes(required), tiers=tiers
        )

    def for_tiers(
        self, sweep: Sweep | None, wanted: Mapping[TierId, object]
    ) -> dict[TierId, Critical]:
        if sweep is None or not wanted:
            return {}
        with untraced():
            found = search(
                sweep, lambda values: self.ask(sweep, values, {t: TIERS[t] for t in wanted})
            )
        return {tier: Critical(**self.described(sweep, one, tier)) for tier, one in found.items()}

    def described(self, sweep: Sweep, found: Found, tier: TierId | None) -> dict[str, Any]:
        about: dict[str, Any] = {
            "outcome": found.outcome,
            "value": found.value,
            "searched": found.searched,
        }
        about["unit"] = sweep.found.gives.unit
        if found.value is None:
            return about
        with untraced():
            changes = {
                key.path: v for key, v in sweep.changes(found.value).items() if v is not None
            }
        if tier:
            self.solutions.append(self._solution(sweep, found.value, tier))
        return {**about, "inputs": changes}

    def _solution(self, sweep: Sweep, value: float, tier: TierId) -> Solution:
        with self.trace.branch() as branch:
            model = build_model(
                self.inputs.replacing(sweep.changes(sweep.found(value, self.inputs[REQUIRED])))
            )
            resistance = TIERS[tier](model)
            assert not isinstance(resistance, Skipped)
            diagram = Diagram(model, resistance)
            with marked("*"):
                point = diagram.point(self.inputs[REQUIRED])
                height = diagram.height(point.lr)
        values = {name: number(value) for name, value in point._asdict().items()}
        name: Any = sweep.found.id.removeprefix("margin.")
        return Solution(
            search=name, tier=tier, **values, line=number(height), steps=tuple(branch.steps)
        )


def grindable(inputs: Inputs, tiers: Mapping[TierId, Tier]) -> dict[TierId, Tier]:
    """The failing tiers that a larger radius may help. A measured factor holds for one radius."""
    fixed = {"crack"} | ({"constraint"} if inputs.get(NOTCH.model) == "measured" else set())
    return {
        id: tier
        for id, tier in tiers.items()
        if tier.status == "not_acceptable" and id not in fixed
    }

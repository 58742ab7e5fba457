"""One tier on the failure assessment diagram: its point, and how far that is from the line."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

from notchfad_report.equations.definition import Equation, Procedure
from notchfad_report.equations.trace import Value, marked, number
from notchfad_report.mechanics import ratios, reserve
from notchfad_report.mechanics.failure_lines import FailureLine
from notchfad_report.mechanics.geometry import DrivingForce
from notchfad_report.record.assessment import Tier, TierId


@dataclass(frozen=True)
class Resistance:
    """A tier's toughness, which may depend on Lr, and the equation that it cites for Kr."""

    toughness: Callable[[Value], Value]
    fracture_ratio: Equation


def fixed_toughness(toughness: Value, fracture_ratio: Equation) -> Resistance:
    return Resistance(lambda lr: toughness, fracture_ratio)


class Point(NamedTuple):
    k_i: Value
    toughness: Value
    lr: Value
    kr: Value


@dataclass(frozen=True)
class Diagram:
    force: DrivingForce
    resistance: Resistance
    line: FailureLine
    required: Value

    def point(self, load_factor: Value | None = None) -> Point:
        """The point under the case's load, or under a multiple of it."""
        k_i, lr = self.force.k_i, self.force.lr
        if load_factor is not None:
            lr = ratios.scaled_load_ratio(load_factor, lr)
            k_i = ratios.scaled_stress_intensity(load_factor, k_i)
        toughness = self.resistance.toughness(lr)
        return Point(k_i, toughness, lr, self.resistance.fracture_ratio(k_i, toughness))

    def clearance(self, load_factor: Any) -> Any:
        point = self.point(load_factor)
        return number(self.line.height(point.lr)) - number(point.kr)

    @property
    def is_loaded(self) -> bool:
        return bool(number(self.force.k_i) > 0 or number(self.force.lr) > 0)

    def search(self, procedure: Procedure = reserve.reserve_factor) -> Value:
        k_i, toughness, lr, _ = self.point()
        return procedure(self.clearance, k_i, toughness, lr, self.line.cut_off, self.required)

    def assess(self, tier: TierId) -> Tier:
        point = self.point()
        result: dict[str, Any] = {name: number(value) for name, value in point._asdict().items()}
        result["line"] = number(self.line.height(point.lr))
        if self.is_loaded:
            result |= self.trace_failure(self.search(), mark="*")
            passes = result["reserve_factor"] > number(self.required)
        else:
            passes = result["kr"] < result["line"]
        return Tier(id=tier, status="acceptable" if passes else "not_acceptable", **result)

    def collapses_at(self, factor: Value) -> bool:
        return reserve.reaches_cut_off(*map(number, (factor, self.force.lr, self.line.cut_off)))

    def trace_failure(self, factor: Value, mark: str) -> dict[str, Any]:
        """Traces the equations once at the search's solution."""
        collapses = self.collapses_at(factor)
        with marked(mark):
            limit = self.point(factor)
            if not collapses:
                self.line.height(limit.lr)
        return {
            "reserve_factor": number(factor),
            "governs": "collapse" if collapses else "fracture",
            "limit_lr": number(limit.lr),
            "limit_kr": number(limit.kr),
        }

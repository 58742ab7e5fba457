"""The record of a ductile tearing analysis."""

from collections.abc import Iterator
from typing import Literal

from notchfad_report.equations.steps import Frozen
from notchfad_report.record.common import BaseRecord, Curve, Verdict
from notchfad_report.record.sketch import Element

MethodId = Literal["epri", "r6_rev3"]
Stage = Literal["initiation", "valid", "maximum"]


class Method(Frozen):
    """One method's loads. `valid_load` is the most carried with no more tearing than `valid_to`."""

    id: MethodId
    initiation_load: float
    valid_load: float
    maximum_load: float
    tearing_at_initiation: float
    tearing_at_maximum: float
    limited_by: Literal["tangency", "cut_off", "range"]
    initiation_over_limit: float
    initiation_over_collapse: float
    maximum_over_plain: float
    maximum_over_collapse: float
    reserve_factors: dict[Stage, float] | None
    tearing_at_applied: float | None = None
    """None unless the applied load starts tearing and is below the maximum."""


class Comparison(Frozen):
    """Both methods at another crack size, with the user's reference load if there is one."""

    length: float
    relative_size: float
    methods: tuple[Method, ...]
    initiation_r6_over_epri: float | None
    maximum_r6_over_epri: float | None
    reference_over_collapse: float | None
    reference_over_first_method: float | None


class Sensitivity(Frozen):
    """The EPRI loads with one Ramberg–Osgood parameter changed, as ratios to the case's own."""

    parameter: Literal["n", "alpha"]
    value: float
    clipped: bool
    initiation_ratio: float
    maximum_ratio: float


class TearingFigures(Frozen):
    sketch: tuple[Element, ...]
    failure_lines: tuple[Curve, ...]
    loci: tuple[Curve, ...]
    """At constant load: `<method>.<stage>` and `applied`."""
    points: tuple[Curve, ...]
    j_r: tuple[Curve, ...]
    loci_within_range: tuple[Curve, ...] = ()
    """The part of each locus with no more tearing than `valid_to`."""


class TearingRecord(BaseRecord):
    kind: Literal["tearing"] = "tearing"
    verdict: Verdict | None
    rule: str
    governing_method: MethodId
    geometry: str
    required_reserve_factor: float
    methods: tuple[Method, ...]
    comparison: tuple[Comparison, ...]
    sensitivity: tuple[Sensitivity, ...]
    figures: TearingFigures

    @property
    def deciding_stage(self) -> Stage | None:
        """The load that the verdict rests on. None with no verdict, or where cleavage decides."""
        if self.rule.startswith("within_data"):
            return "valid"
        return "maximum" if self.rule in ("past_data", "unstable") else None

    def compared(self) -> Iterator[tuple[object, object]]:
        yield from super().compared()
        for method in self.methods:
            for factor in (method.reserve_factors or {}).values():
                yield factor, self.required_reserve_factor

"""The record of a test campaign: calibrated properties, and the tiers tried on every specimen."""

from collections.abc import Iterator
from typing import Literal

from notchfad_report.equations.steps import Frozen
from notchfad_report.record.assessment import Tier, TierId
from notchfad_report.record.common import BaseRecord, Curve, TableColumn


class Group(Frozen):
    """One material at one temperature. What the data cannot determine is None."""

    name: str
    material: str
    family: str
    temperature: float | None
    cracked: int
    notched: int
    k_mean: float | None = None
    k_std: float | None = None
    k_95: float | None = None
    critical_distance: float | None = None
    distance_low: float | None = None
    distance_high: float | None = None
    inherent_strength: float | None = None
    envelope_distance: float | None = None
    fitted_m: float | None = None
    envelope_m: float | None = None
    below_envelope: int | None = None
    """Specimens under the 0.73, M = 20 curve."""


class Band(Frozen):
    """The specimens of one radius against the Notch Master Curve's 5 and 95 % bounds."""

    root_radius: float
    count: int
    below: int
    above: int


class Material(Frozen):
    """What is fitted across a material's temperatures. A T0 that is not valid is provisional."""

    name: str
    mean_distance: float | None = None
    distance_polynomial: tuple[float, ...] | None = None
    coldest: float | None = None
    warmest: float | None = None
    t0: float | None = None
    t0_valid: bool = False
    t0_uncertainty: float | None = None
    uncensored: int | None = None
    censored: int | None = None
    outside_window: int | None = None
    weight_sum: float | None = None
    t0_screened: float | None = None
    screening_limit: float | None = None
    homogeneous: bool | None = None
    """None where T0 was not screened."""
    bands: tuple[Band, ...] = ()


class TensileFit(Frozen):
    name: str
    elastic_modulus: float
    proof_stress: float | None = None
    tensile_strength: float
    ramberg_alpha: float | None = None
    ramberg_exponent: float | None = None
    hollomon_strength: float | None = None
    hollomon_exponent: float | None = None
    option1_is_safe: bool | None = None


class Specimen(Frozen):
    """Its `tiers` are at the load that broke it, so one that is `acceptable` is unsafe."""

    name: str
    line: int
    group: str
    values: dict[str, float]
    toughness: float
    tiers: tuple[Tier, ...]
    safety_factors: dict[TierId, float]


ExclusionReason = Literal["by_user", "summary_row", "not_selected", "blank", "out_of_range"]


class Exclusion(Frozen):
    name: str
    line: int
    reason: ExclusionReason
    detail: str = ""


class Spread(Frozen):
    """A tier's safety factors: the failure load over the predicted one."""

    tier: TierId
    count: int
    lowest: float
    mean: float
    highest: float
    unsafe: int


class Plot(Frozen):
    kind: Literal["specimens", "radius", "distance", "bands", "tensile"]
    subject: str
    curves: tuple[Curve, ...]
    root_radius: float | None = None
    thickness: float | None = None
    thinned: bool = False


class CampaignRecord(BaseRecord):
    kind: Literal["campaign"] = "campaign"
    verdict: None = None
    failure_line: str
    t0: float | None
    """The valid T0, where the campaign has just one."""
    groups: tuple[Group, ...]
    materials: tuple[Material, ...]
    tensile: tuple[TensileFit, ...]
    spreads: tuple[Spread, ...]
    worked_specimen: int | None
    """The line of the specimen whose calculation is traced."""
    specimen_columns: tuple[TableColumn, ...]
    """What the specimens' `values` are; the columns themselves are left empty."""
    specimens: tuple[Specimen, ...]
    excluded: tuple[Exclusion, ...]
    unused_columns: tuple[str, ...]
    plots: tuple[Plot, ...]

    def compared(self) -> Iterator[tuple[object, object]]:
        yield from super().compared()
        for specimen in self.specimens:
            for factor in specimen.safety_factors.values():
                if abs(factor - 1) < 0.001:
                    yield factor, 1.0

    def users_text(self) -> Iterator[tuple[str, str]]:
        yield from super().users_text()
        names = (f"{s.name}{s.group}" for s in self.specimens)
        details = (f"{e.name}{e.detail}" for e in self.excluded)
        yield "tests", "".join(sorted(set("".join((*names, *details, *self.unused_columns)))))

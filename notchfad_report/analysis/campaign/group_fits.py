"""One group's toughness statistics and critical distance, traced."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from notchfad_report.analysis.campaign.rows import radius_clusters
from notchfad_report.analysis.campaign.samples import Sample
from notchfad_report.analysis.common.fields import (
    CALIBRATION,
    DISTANCE,
    MATERIAL,
)
from notchfad_report.equations.expression import Floats
from notchfad_report.equations.trace import Value, number, remark, show_working, untraced
from notchfad_report.mechanics.laboratory import calibration, specimens
from notchfad_report.mechanics.laboratory.calibration import DistanceFit
from notchfad_report.mechanics.notch import u_notch
from notchfad_report.mechanics.toughness import lower_bounds
from notchfad_report.record.campaign import Group

_MIXED_THICKNESS = 1.25


@dataclass
class Calibration:
    sample: Sample
    results: dict[str, Value]
    """By the name of the record's field."""
    below_envelope: int | None = None

    def as_group(self) -> Group:
        sample, cracked = self.sample, int(np.sum(self.sample.cracked))
        values: dict[str, Any] = {name: number(value) for name, value in self.results.items()}
        return Group(
            name=sample.batch.name,
            material=sample.batch.material,
            family=sample.shared[MATERIAL.family],
            temperature=sample.batch.temperature,
            cracked=cracked,
            notched=len(sample.toughness) - cracked,
            below_envelope=self.below_envelope,
            **values,
        )


def calibrate(sample: Sample) -> Calibration:
    calibrated = Calibration(sample, {})
    cracked = sample.toughness[sample.cracked]
    if not len(cracked):
        remark("no_cracked_specimens", "reservation")
        return calibrated
    calibrated.results |= _statistics(cracked)
    thickness = sample.values("thickness")
    if thickness is not None and np.max(thickness) > _MIXED_THICKNESS * np.min(thickness):
        remark(
            "mixed_thickness",
            "reservation",
            value=np.max(thickness),
            limit=np.min(thickness),
            unit="mm",
        )
    if not np.all(sample.cracked):
        _notch_effect(calibrated, cracked)
    return calibrated


def _statistics(results: Floats) -> dict[str, Value]:
    count = specimens.count_cracked(results)
    lower_bounds.check_count(len(results))
    mean = calibration.mean_of(results, count)
    if len(results) == 1:
        return {"k_mean": mean, "k_95": lower_bounds.from_statistics(mean, None).lower}
    if np.ptp(results) == 0:
        remark("no_scatter", "reservation")
        return {"k_mean": mean}
    deviation = calibration.deviation_of(results, count)
    with untraced():
        has_bound = number(lower_bounds.lower_bound(mean, deviation)) > 0
    if not has_bound:
        remark("no_lower_bound", "reservation")
        return {"k_mean": mean, "k_std": deviation}
    lower_bounds.scatter_is_covered(deviation, mean)
    return {
        "k_mean": mean,
        "k_std": deviation,
        "k_95": lower_bounds.from_statistics(mean, deviation).lower,
    }


def _notch_effect(calibrated: Calibration, cracked: Floats) -> None:
    sample, results = calibrated.sample, calibrated.results
    radii, notched = (
        sample.values("root_radius")[~sample.cracked],
        sample.toughness[~sample.cracked],
    )
    operands = results["k_mean"], specimens.count_notched(notched)
    kinds = len(radius_clusters(radii))
    remark("one_radius", "reservation", passed=kinds > 1, value=kinds, limit=2)
    method = sample.shared[CALIBRATION.notch_model]
    fit, by_line = (DistanceFit(name, radii, notched, cracked) for name in (method, "line"))
    with untraced():
        distance, interval = fit.distance, fit.interval
        line_distance = distance if method == "line" else by_line.distance
    if distance is None:
        remark("no_notch_effect", "reservation")
        return
    step = calibration.fitted_by_line if method == "line" else calibration.fitted_by_point
    results["critical_distance"] = fitted = step(distance, *operands)
    show_working(fitted, fit.working)
    results["inherent_strength"] = calibration.inherent_strength(operands[0], fitted)
    results |= _confidence(fitted, interval)
    reference = sample.shared.get(DISTANCE) or fitted
    if method == "line" and reference is fitted:
        results["fitted_m"] = calibration.theoretical_m()
    elif line_distance is not None:
        along_line = (
            fitted if method == "line" else calibration.line_fit_for_m(line_distance, *operands)
        )
        results["fitted_m"] = calibration.fitted_m(along_line, reference)
    if np.all(notched > number(operands[0])):
        with untraced():
            largest = np.max(number(calibration.distance_through(radii, notched, operands[0])))
        results["envelope_distance"] = calibration.largest_of_each(largest, *operands)
        results["envelope_m"] = calibration.envelope_m(results["envelope_distance"], reference)
    else:
        remark("no_envelope", "note", value=int(np.sum(notched <= number(operands[0]))))
    with untraced():
        envelope = u_notch.envelope(operands[0], sample.values("root_radius"), fitted)
    calibrated.below_envelope = int(np.sum(sample.toughness < number(envelope)))


def _confidence(distance: Value, interval: tuple[float, float] | None) -> dict[str, Value]:
    bounds = (
        {} if interval is None else {"distance_low": calibration.shortest(interval[0], distance)}
    )
    if interval is None or math.isinf(interval[1]):
        remark("distance_unbounded", "reservation")
        return bounds
    bounds["distance_high"] = calibration.longest(interval[1], distance)
    calibration.is_well_determined(bounds["distance_high"], bounds["distance_low"])
    return bounds

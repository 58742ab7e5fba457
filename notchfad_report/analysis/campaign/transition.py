"""What is fitted across a material's temperatures: L against temperature, T0, and its bands."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from notchfad_report.analysis.campaign import plots
from notchfad_report.analysis.campaign.group_fits import Calibration
from notchfad_report.analysis.campaign.rows import radius_clusters
from notchfad_report.analysis.campaign.samples import Sample
from notchfad_report.analysis.common.fields import (
    CALIBRATION,
    MATERIAL,
)
from notchfad_report.equations.trace import number, remark, show_working, untraced
from notchfad_report.mechanics.geometries.shared import geometry
from notchfad_report.mechanics.laboratory import calibration
from notchfad_report.mechanics.lines import epri
from notchfad_report.mechanics.toughness import inhomogeneity, master_curve
from notchfad_report.mechanics.toughness import reference_temperature as standard
from notchfad_report.record.campaign import Band, Material, Plot


def across_temperatures(groups: Sequence[Calibration]) -> tuple[Material, list[Plot]]:
    samples = [group.sample for group in groups]
    name, fitted = (
        samples[0].batch.material,
        [g for g in groups if "critical_distance" in g.results],
    )
    found, drawn = _distances(fitted), []
    if found.get("coldest") is not None:
        with untraced():
            drawn.append(plots.distance_against_temperature(name, fitted, found))
    if _asks_for_t0(samples):
        found |= _t0(samples)
    if found.get("t0_valid"):
        with untraced():
            pairs = list(_bands(name, samples, found["t0"], found.get("mean_distance")))
        found["bands"] = [band for band, _ in pairs]
        drawn += [plot for _, plot in pairs]
    return Material(name=name, **found), drawn


def _distances(fitted: Sequence[Calibration]) -> dict[str, Any]:
    steps = [group.results["critical_distance"] for group in fitted]
    distances = [number(step) for step in steps]
    if len(steps) < 2:
        return {"mean_distance": distances[0]} if steps else {}
    temperatures: Any = [group.sample.batch.temperature for group in fitted]
    found = {"coldest": min(temperatures), "warmest": max(temperatures)}
    found["mean_distance"] = number(calibration.mean_distance(np.mean(distances), *steps))
    if len(steps) > 2:
        coefficients = np.polynomial.polynomial.polyfit(temperatures, distances, 2)
        terms = zip(calibration.POLYNOMIAL.values(), coefficients, strict=True)
        found["distance_polynomial"] = [number(step(value, *steps)) for step, value in terms]
    return found


def _joined(samples: Sequence[Sample], name: str) -> Any:
    parts = [sample.toughness if name == "toughness" else sample.values(name) for sample in samples]
    return None if any(part is None for part in parts) else np.concatenate(parts)


def _asks_for_t0(samples: Sequence[Sample]) -> bool:
    inputs = samples[0].shared
    is_steel = inputs.get(MATERIAL.family) == "ferritic_steel"
    if not (
        is_steel
        and inputs.get(CALIBRATION.master_curve)
        and samples[0].batch.temperature is not None
    ):
        return False
    if any(
        _joined(samples, name) is None
        for name in ("thickness", "yield_strength", "elastic_modulus")
    ):
        remark("t0_lacks_data", "note")
        return False
    return True


def _ligaments(samples: Sequence[Sample]) -> Any:
    ligament, width, depth = (_joined(samples, name) for name in ("ligament", "width", "depth"))
    if ligament is not None:
        return ligament
    if width is None or depth is None:
        remark("ligament_assumed", "note")
        return _joined(samples, "thickness")
    with untraced():
        return number(geometry.remaining_ligament(width, depth))


def _t0(samples: Sequence[Sample]) -> dict[str, Any]:
    cracked, ligaments = _joined(samples, "root_radius") == 0, _ligaments(samples)
    strengths = _joined(samples, "yield_strength")
    with untraced():
        modulus = epri.plane_strain_modulus(_joined(samples, "elastic_modulus"))
        capacities = number(standard.capacity(modulus, ligaments, strengths))
        temperatures, results, thicknesses = (
            _joined(samples, name)[cracked] for name in ("temperature", "toughness", "thickness")
        )
        fit = standard.fit(temperatures, results, thicknesses, capacities[cracked])
    if fit is None:
        remark("t0_not_found", "reservation")
        return {}
    count = standard.uncensored_count(fit.uncensored)
    t0 = standard.solved(fit.t0, count)
    show_working(t0, lambda: fit.working(temperatures, results, capacities[cracked]))
    weights = standard.weight_sum(fit.weight_sum, t0)
    factor = standard.sample_factor(standard.mean_median(fit.mean_median, t0))
    for strength in {np.min(strengths), np.max(strengths)}:
        master_curve.remark_on_steel(float(strength))
    found = {
        "t0": fit.t0,
        "t0_valid": bool(standard.is_valid(weights)),
        "t0_uncertainty": number(standard.uncertainty(factor, count)),
        "uncensored": fit.uncensored,
        "censored": int(np.sum(fit.censored & fit.in_window)),
        "outside_window": int(np.sum(~fit.in_window)),
        "weight_sum": fit.weight_sum,
    }
    if not found["t0_valid"]:
        return found
    with untraced():
        lower_tail = inhomogeneity.lower_tail_t0(fit, temperatures)
    screened = inhomogeneity.screened(lower_tail, t0)
    limit = inhomogeneity.allowed_rise(factor, count)
    return found | {
        "t0_screened": lower_tail,
        "screening_limit": number(limit),
        "homogeneous": bool(inhomogeneity.is_homogeneous(screened, t0, limit)),
    }


def _bands(
    name: str, samples: Sequence[Sample], t0: float, distance: float | None
) -> Iterator[tuple[Band, Plot]]:
    """Each specimen in the window against the bounds for its own radius and thickness."""
    temperatures, radii, thickness, results = (
        _joined(samples, column)
        for column in ("temperature", "root_radius", "thickness", "toughness")
    )
    counted = np.flatnonzero(
        (abs(temperatures - t0) <= master_curve.WINDOW) & ((radii == 0) | bool(distance))
    )
    for part in (counted[cluster] for cluster in radius_clusters(radii[counted])):
        cracked = master_curve.bands(temperatures[part], t0, thickness[part])
        lower, _, upper = map(
            number, master_curve.notch_bands(cracked, radii[part], distance or 1.0)
        )
        band = Band(
            root_radius=round(float(np.median(radii[part])), 6),
            count=len(part),
            below=int(np.sum(results[part] < lower)),
            above=int(np.sum(results[part] > upper)),
        )
        tested = temperatures[part], results[part], thickness[part]
        yield band, plots.bands(name, band.root_radius, t0, distance or 1.0, *tested)

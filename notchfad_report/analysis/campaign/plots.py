"""The data of a campaign's figures."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from notchfad_report.analysis.assessment import figure_data
from notchfad_report.analysis.assessment.line_choice import failure_line
from notchfad_report.analysis.campaign.group_fits import Calibration
from notchfad_report.analysis.campaign.specimen_trials import Trial
from notchfad_report.analysis.common import curves
from notchfad_report.analysis.common.curves import curve
from notchfad_report.analysis.common.fields import (
    CALIBRATION,
)
from notchfad_report.equations.expression import Floats
from notchfad_report.equations.trace import number
from notchfad_report.mechanics.laboratory import tensile
from notchfad_report.mechanics.lines import material_lines
from notchfad_report.mechanics.notch import notch_models, u_notch
from notchfad_report.mechanics.toughness import master_curve
from notchfad_report.mechanics.toughness.reference_temperature import size_adjusted
from notchfad_report.record.assessment import TIER_IDS
from notchfad_report.record.campaign import Plot, TensileFit
from notchfad_report.record.common import Curve

MOST_POINTS = 600
_MOST_LINES = 12
_SAMPLES = 31


def _thinned(id: str, x: Any, y: Any) -> Curve:
    """At most `MOST_POINTS`, evenly from the lowest y to the highest."""
    order = np.argsort(y, kind="stable")
    kept = (
        order[np.unique(np.linspace(0, len(order) - 1, MOST_POINTS).round().astype(int))]
        if len(order)
        else order
    )
    return curve(id, x[kept], y[kept])


def diagrams(tried: Sequence[tuple[Calibration, Sequence[Trial]]]) -> Iterator[Plot]:
    loaded = [(group, trials) for group, trials in tried if trials and group.sample.has_loads]
    lines = dict.fromkeys(_line_of(group, trials[0]) for group, trials in loaded[:_MOST_LINES])
    all_cracked = all(np.all(group.sample.cracked) for group, _ in loaded)
    for tier in TIER_IDS:
        chosen = [trial.values for _, trials in loaded for trial in trials if trial.tier == tier]
        if chosen and not (all_cracked and tier == "line_method"):
            lr, kr, factors = (
                np.concatenate([v[key] for v in chosen]) for key in ("lr", "kr", "reserve_factor")
            )
            unsafe = factors > 1
            points = (
                _thinned("safe", lr[~unsafe], kr[~unsafe]),
                _thinned("unsafe", lr[unsafe], kr[unsafe]),
            )
            yield Plot(
                kind="specimens",
                subject=tier,
                curves=(*lines, *points),
                thinned=len(lr) > MOST_POINTS,
            )


def _line_of(group: Calibration, trial: Trial) -> Curve:
    """The line of the group's first specimen, for properties may be given row by row."""
    inputs = group.sample.of_one(group.sample.batch.indices[0])
    line = failure_line(inputs, np.mean(number(trial.model.toughness.mean)))
    return curves.failure_line("line", line.height, line.cut_off)


def toughness_against_radius(group: Calibration) -> Plot:
    sample, results = group.sample, group.results
    radii = sample.values("root_radius")
    drawn = [_thinned("tests", np.sqrt(radii), sample.toughness)]
    if distance := results.get("critical_distance"):
        roots, mean = np.linspace(0, np.sqrt(np.max(radii)), _SAMPLES), number(results["k_mean"])
        if sample.shared.get(CALIBRATION.notch_model) == "point":
            fitted = mean * number(notch_models.point_method(roots**2, distance))
        else:
            fitted = number(u_notch.line_method(mean, roots**2, distance))
        drawn += [
            curve("fit", roots, fitted),
            curve("envelope", roots, u_notch.envelope(mean, roots**2, distance)),
        ]
    return Plot(
        kind="radius",
        subject=sample.batch.name,
        curves=tuple(drawn),
        thinned=len(radii) > MOST_POINTS,
    )


def distance_against_temperature(
    name: str, groups: Sequence[Calibration], found: Mapping[str, Any]
) -> Plot:
    ends = found["coldest"], found["warmest"]
    temperatures = np.linspace(ends[0], ends[1], _SAMPLES)
    distances = [number(group.results["critical_distance"]) for group in groups]
    drawn = [
        curve(
            "fitted",
            np.array([group.sample.batch.temperature for group in groups]),
            np.array(distances),
        ),
        curve("mean", np.array(ends), found["mean_distance"]),
    ]
    if terms := found.get("distance_polynomial"):
        drawn.append(
            curve(
                "quadratic", temperatures, u_notch.quadratic_distance(*terms, temperatures, *ends)
            )
        )
    return Plot(kind="distance", subject=name, curves=tuple(drawn))


def bands(
    name: str,
    radius: float,
    t0: float,
    distance: float,
    temperatures: Floats,
    results: Floats,
    thickness: Floats,
) -> Plot:
    """Drawn for the usual thickness, to which the other specimens are adjusted."""
    usual = float(np.sort(thickness)[len(thickness) // 2])
    window = np.linspace(t0 - master_curve.WINDOW, t0 + master_curve.WINDOW, _SAMPLES)
    bounds = master_curve.notch_bands(master_curve.bands(window, t0, usual), radius, distance)
    factor = number(u_notch.line_method(1.0, radius, distance))
    adjusted = factor * number(size_adjusted(results / factor, thickness, usual))
    drawn = [
        curve(band, window, bound) for band, bound in zip(figure_data.BANDS, bounds, strict=True)
    ]
    return Plot(
        kind="bands",
        subject=name,
        curves=(*drawn, _thinned("tests", temperatures, adjusted)),
        root_radius=radius,
        thickness=usual,
        thinned=len(results) > MOST_POINTS,
    )


def tensile_curve(fit: TensileFit, elastic: tensile.Elastic) -> Plot:
    kept = np.unique(np.linspace(0, len(elastic.strains) - 1, 200).round().astype(int))
    strains = number(material_lines.true_strain(elastic.strains[kept]))
    stresses = number(material_lines.true_stress(elastic.stresses[kept], elastic.strains[kept]))
    drawn = [curve("measured", strains, stresses)]
    if (
        fit.proof_stress
        and fit.ramberg_alpha
        and fit.ramberg_exponent
        and fit.hollomon_strength
        and fit.hollomon_exponent
    ):
        levels = np.max(stresses) * np.linspace(0, 1, 2 * _SAMPLES) ** 0.25
        law = (
            fit.proof_stress,
            fit.elastic_modulus,
            levels / fit.proof_stress,
            fit.ramberg_alpha,
            fit.ramberg_exponent,
        )
        on_the_law = number(material_lines.ramberg_osgood_strain(*law))
        shown = on_the_law <= 1.2 * np.max(strains)
        plastic = np.linspace(fit.proof_stress / fit.elastic_modulus, np.max(strains), _SAMPLES)
        drawn.append(curve("ramberg_osgood", on_the_law[shown], levels[shown]))
        drawn.append(
            curve(
                "hollomon",
                plastic,
                tensile.hollomon(fit.hollomon_strength, plastic, fit.hollomon_exponent),
            )
        )
    return Plot(kind="tensile", subject=fit.name, curves=tuple(drawn))

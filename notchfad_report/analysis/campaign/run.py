"""A campaign, from its case to its record."""

from collections import Counter
from collections.abc import Sequence

import numpy as np

from notchfad_report.analysis.assessment import material
from notchfad_report.analysis.assessment.reservations import plausibility
from notchfad_report.analysis.campaign import plots, specimen_trials
from notchfad_report.analysis.campaign.group_fits import Calibration, calibrate
from notchfad_report.analysis.campaign.rows import Rows, batches, screen
from notchfad_report.analysis.campaign.samples import FromCurves, group_entries, sample_of
from notchfad_report.analysis.campaign.tensile_tests import analyse_tensile
from notchfad_report.analysis.campaign.transition import across_temperatures
from notchfad_report.analysis.common.fields import (
    DISTANCE,
    GROUPS,
    MATERIAL,
    SELECT,
    T0,
    TOUGHNESS,
    Tested,
)
from notchfad_report.analysis.common.input_lists import list_columns
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.analysis.common.keys import Changes
from notchfad_report.analysis.common.record_parts import common_parts, findings, tracing
from notchfad_report.case.models.campaign import CampaignCase
from notchfad_report.equations.trace import CalculationError, remark, section, untraced
from notchfad_report.mechanics.laboratory.specimens import FIELDS
from notchfad_report.messages import msg
from notchfad_report.record.campaign import CampaignRecord, Plot, Specimen, TensileFit
from notchfad_report.record.common import Finding

_MOST_PLOTS_OF_A_KIND = 12


def analyse_campaign(case: CampaignCase) -> CampaignRecord:
    inputs = Inputs.of(case)
    name = case.material.name or case.id
    name = name if isinstance(name, str) else next(iter(name.values()))
    with tracing(case) as trace:
        tensile, from_curves, drawn = _tensile_tests(inputs, name)
        rows = Rows(case.tests, inputs) if case.tests else None
        groups = _calibrated(rows, name, from_curves) if rows else []
        materials = []
        for label in dict.fromkeys(group.sample.batch.material for group in groups):
            with section("across", label):
                fitted, its_plots = across_temperatures(
                    [g for g in groups if g.sample.batch.material == label]
                )
            materials.append(fitted)
            drawn += its_plots
        tried = [(group, specimen_trials.trials(group)) for group in groups]
        with untraced():
            listed = {
                i: s
                for group, trials in tried
                for i, s in specimen_trials.list_specimens(group, trials)
            }
            drawn += [
                plots.toughness_against_radius(g) for g in groups if not np.all(g.sample.cracked)
            ]
            drawn += plots.diagrams(tried)
        specimens = [listed[index] for index in sorted(listed)]
        worked = _work_through_the_closest(groups, listed)
        with section("validation"):
            _remark_on_the_validation(inputs, groups, specimens)
    valid = [fitted.t0 for fitted in materials if fitted.t0_valid]
    return CampaignRecord(
        **common_parts(case, trace),
        warnings=_once_each(findings(trace, lambda check: ())),
        failure_line=case.assessment.failure_line,
        t0=valid[0] if len(valid) == 1 else None,
        groups=tuple(group.as_group() for group in groups),
        materials=tuple(materials),
        tensile=tuple(tensile),
        spreads=tuple(specimen_trials.spreads(specimens)),
        worked_specimen=worked,
        specimen_columns=list_columns(case.tests, with_values=False) if case.tests else (),
        specimens=tuple(specimens),
        excluded=tuple(rows.excluded[index] for index in sorted(rows.excluded)) if rows else (),
        unused_columns=case.tests.unused if case.tests else (),
        plots=_the_first_of_each_kind(drawn),
    )


def _tensile_tests(inputs: Inputs, name: str) -> tuple[list[TensileFit], FromCurves, list[Plot]]:
    fits, drawn = [], []
    offered: FromCurves = {}
    owners: list[tuple[Tested, str]] = [(MATERIAL, name)]
    owners += [(entry, inputs[entry.name]) for entry in inputs.entries(GROUPS)]
    for owner, label in owners:
        if owner.tensile_test in inputs:
            with section("tensile", label):
                fit, offered[owner], plot = analyse_tensile(inputs, owner.tensile_test, label)
                family = inputs.get(owner.family) or inputs.get(MATERIAL.family)
                plausibility.screen_fitted_modulus(family, fit.elastic_modulus)
            fits.append(fit)
            drawn.append(plot)
    return fits, offered, drawn


def _calibrated(rows: Rows, name: str, from_curves: FromCurves) -> list[Calibration]:
    columns = rows.table.numbers.keys()
    result = next(column for column in ("toughness", "j", "force") if column in columns)
    screen(rows, [result, *(column for column in FIELDS if column in columns)])
    found = batches(rows, name)
    described = {entry for batch in found for entry in group_entries(rows.inputs, batch)}
    for entry in rows.inputs.entries(GROUPS):
        if found and entry not in described and SELECT not in rows.inputs:
            names = ", ".join(batch.name for batch in found[:20])
            raise CalculationError(
                entry.name.path, msg("matches no specimens; the groups are: {names}", names=names)
            )
    groups = []
    for batch in found:
        with section("group", batch.name):
            sample = sample_of(batch, rows, from_curves)
            if len(batch.indices):
                material.check_family(sample.shared[MATERIAL.family], quietly=True)
                groups.append(calibrate(sample))
                _screen(groups[-1], from_curves)
    if not groups:
        first = next(iter(rows.excluded.values()))
        raise CalculationError(
            "tests",
            msg(
                "has no specimen left: all {count} rows are excluded, the first, on line {line},"
                " as {reason} ({detail})",
                count=len(rows),
                line=first.line,
                reason=first.reason.replace("_", " "),
                detail=first.detail,
            ),
        )
    return groups


def _screen(group: Calibration, from_curves: FromCurves) -> None:
    """Typed, tabulated and fitted values alike."""
    inputs, results = group.sample.inputs, group.results
    fitted = [offered[MATERIAL.elastic_modulus] for offered in from_curves.values()]
    if any(inputs.get(MATERIAL.elastic_modulus) is modulus for modulus in fitted):
        inputs = inputs.without(MATERIAL.elastic_modulus)  # Screened with its curve.
    plausibility.screen_tensile_properties(inputs)
    if "k_mean" in results:
        measured: Changes = {
            TOUGHNESS.mean: results["k_mean"],
            TOUGHNESS.std: results.get("k_std"),
        }
        plausibility.screen_toughness(
            inputs.without(T0, TOUGHNESS.charpy, TOUGHNESS.rt_ndt).replacing(measured),
            results["k_mean"],
            results.get("critical_distance"),
        )


def _work_through_the_closest(
    groups: Sequence[Calibration], listed: dict[int, Specimen]
) -> int | None:
    factors = {
        index: min(s.safety_factors.values()) for index, s in listed.items() if s.safety_factors
    }
    if not factors or not groups[0].sample.has_loads:
        return None
    index = min(factors, key=factors.__getitem__)
    specimen_trials.work_through(
        next(g for g in groups if g.sample.batch.name == listed[index].group), index
    )
    return listed[index].line


def _remark_on_the_validation(
    inputs: Inputs, groups: Sequence[Calibration], specimens: Sequence[Specimen]
) -> None:
    if not any(specimen.safety_factors for specimen in specimens):
        return
    notched = any(not np.all(group.sample.cracked) for group in groups)
    if TOUGHNESS not in inputs or (notched and DISTANCE not in inputs):
        remark("same_specimens", "note")
    if not groups[0].sample.has_loads:
        remark("no_loads", "note")
    if excluded := len(groups[0].sample.rows.excluded):
        remark("rows_excluded", "note", value=excluded)


def _once_each(found: Sequence[Finding]) -> tuple[Finding, ...]:
    """The worked specimen meets again what was already said of its group."""
    said = {(finding.code, finding.value) for finding in found if finding.subject}
    return tuple(f for f in found if f.subject or (f.code, f.value) not in said)


def _the_first_of_each_kind(drawn: Sequence[Plot]) -> tuple[Plot, ...]:
    seen: Counter[str] = Counter()
    kept = []
    for plot in drawn:
        seen[plot.kind] += 1
        if seen[plot.kind] <= _MOST_PLOTS_OF_A_KIND:
            kept.append(plot)
    return tuple(kept)

"""An assessment's toughness, L or T0 taken from a campaign, with the campaign's reservations."""

from typing import TypeVar

from notchfad_report.analysis.assessment.converted_results import with_results_as_k
from notchfad_report.analysis.assessment.material import cleaves
from notchfad_report.analysis.campaign.evidence import Evidence
from notchfad_report.analysis.common.fields import (
    COMPONENT,
    DISTANCE,
    LOADING,
    MATERIAL,
    T0,
    TOUGHNESS,
    FromCampaign,
)
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.analysis.common.keys import Changes
from notchfad_report.equations.trace import CalculationError, Trace, number, remark, section
from notchfad_report.mechanics.laboratory import campaign_steps
from notchfad_report.mechanics.safeguards.plausibility import METALS, SAME_TEMPERATURE
from notchfad_report.mechanics.toughness.inhomogeneity import FEWEST_RESULTS
from notchfad_report.messages import msg
from notchfad_report.record.assessment import Borrowed
from notchfad_report.record.campaign import CampaignRecord, Group, Material

# The notes that bear on a value taken from a campaign. Its reservations all do.
_WEAKNESSES = {"rows_excluded", "ligament_assumed", "hidden_rows", "hidden_columns", "hidden_sheet"}

_POLYNOMIAL = DISTANCE.c0, DISTANCE.c1, DISTANCE.c2, DISTANCE.valid_from, DISTANCE.valid_to
_STANDARD_SPECIMENS = ("senb", "ct")
# The standards ask for 0.45. Constraint falls slowly at first.
_DEEP_CRACK = 0.4


T = TypeVar("T")


Campaigns = dict[str, CampaignRecord]
"""Those that have been analysed, by file. A register's rows share them."""


def with_derived_values(
    inputs: Inputs, trace: Trace, records: Campaigns
) -> tuple[Inputs, list[Borrowed]]:
    """The inputs as the model takes them, which also has any CTOD or J results as K."""
    changes: Changes = {}
    sources = []
    for key, take in (
        (TOUGHNESS, _toughness),
        (TOUGHNESS.master_curve, _t0),
        (DISTANCE, _distance),
    ):
        link = inputs.get(key.campaign)
        if link is None:
            continue
        if link.file not in records:
            from notchfad_report.analysis.campaign.run import analyse_campaign  # Seldom needed.

            records[link.file] = analyse_campaign(link.case)
        record = records[link.file]
        whole_material = key == TOUGHNESS.master_curve or (
            key == DISTANCE and inputs.get(DISTANCE.use) in {"mean", "quadratic"}
        )
        groups = _chosen(inputs, key, record, whole_material)
        name = groups[0].material if whole_material else groups[0].name
        with section("borrowed"):
            evidence = Evidence(record, groups)
            changes |= take(inputs, evidence)
            changes |= _notched_tests(evidence, inputs.replacing(changes))
            for finding in record.warnings:
                if finding.level == "reservation" or finding.code in _WEAKNESSES:
                    subject = ", ".join(filter(None, (record.id, finding.subject)))
                    here = {
                        "section": "borrowed",
                        "subject": subject,
                        "step": None,
                        "equation": None,
                    }
                    trace.add_check(**finding.as_check() | here)
        count = sum(group.cracked + group.notched for group in groups)
        sources.append(
            Borrowed(
                field=key.path,
                file=link.file,
                id=record.id,
                title=record.title,
                group=name,
                specimens=count,
            )
        )
    return with_results_as_k(inputs.replacing(changes)), sources


def _chosen(
    inputs: Inputs, key: FromCampaign, record: CampaignRecord, whole_material: bool
) -> list[Group]:
    """The group that the case names or, if it names none, the only one at its temperature."""
    wanted, temperature = inputs.get(key.group), inputs.get(LOADING.temperature)
    groups = [
        g
        for g in record.groups
        if wanted is None or wanted.casefold() in {g.name.casefold(), g.material.casefold()}
    ]
    if len(groups) > 1 and not whole_material and temperature is not None:
        groups = [
            g for g in groups if abs((g.temperature or 0) - number(temperature)) <= SAME_TEMPERATURE
        ]
    if len({g.material if whole_material else g.name for g in groups}) != 1:
        names = ", ".join(group.name for group in record.groups) or "none"
        raise CalculationError(
            key.group.path, msg("must name one of the campaign's groups: {names}", names=names)
        )
    if groups[0].family != inputs[MATERIAL.family]:
        raise CalculationError(
            key.campaign.path,
            msg(
                "tested {family}, not {wanted}",
                family=groups[0].family,
                wanted=inputs[MATERIAL.family],
            ),
        )
    return groups


def _determined(value: T | None, key: FromCampaign, what: str) -> T:
    if value is None:
        raise CalculationError(
            key.campaign.path, msg("does not determine {what}; its own report says why", what=what)
        )
    return value


def _toughness(inputs: Inputs, evidence: Evidence) -> Changes:
    (group,) = evidence.groups
    _determined(group.k_95, TOUGHNESS, msg("a toughness for {group}", group=group.name))
    found = {
        TOUGHNESS.mean: (campaign_steps.mean, group.k_mean),
        TOUGHNESS.std: (campaign_steps.deviation, group.k_std),
        TOUGHNESS.count: (campaign_steps.count, group.cracked),
        TOUGHNESS.lowest: (campaign_steps.lowest, evidence.lowest_result),
        TOUGHNESS.thickness: (campaign_steps.thickness, evidence.thinnest),
        TOUGHNESS.temperature: (campaign_steps.temperature, group.temperature),
    }
    if cleaves(inputs):
        found[TOUGHNESS.ligament] = campaign_steps.ligament, evidence.shortest_ligament
    _check_constraint(inputs, evidence)
    changes: Changes = {}
    for key, (step, value) in found.items():
        if value is not None and key in inputs:
            raise CalculationError(key.path, msg("is supplied by the campaign; remove it here"))
        if value is not None:
            changes[key] = step(value)
    return changes


def _material(evidence: Evidence) -> Material:
    return next(m for m in evidence.record.materials if m.name == evidence.groups[0].material)


def _t0(inputs: Inputs, evidence: Evidence) -> Changes:
    material = _material(evidence)
    t0 = _determined(
        material.t0 if material.t0_valid else None,
        TOUGHNESS.master_curve,
        msg("a valid T0 for {material}", material=material.name),
    )
    uncertainty = campaign_steps.t0_uncertainty(material.t0_uncertainty)
    changes: Changes = {T0: campaign_steps.t0(t0), TOUGHNESS.master_curve.uncertainty: uncertainty}
    if material.homogeneous is False:
        changes[TOUGHNESS.master_curve.screened] = campaign_steps.screened_t0(material.t0_screened)
        count, fewest = (material.uncensored or 0) + (material.censored or 0), FEWEST_RESULTS
        if count < fewest:
            remark("few_inhomogeneous_results", "reservation", value=count, limit=fewest)
    if outlier := evidence.outlier(t0):
        changes[TOUGHNESS.master_curve.outlier] = campaign_steps.lowest(outlier[0])
        changes[TOUGHNESS.master_curve.outlier_share] = campaign_steps.outlier_share(outlier[1])
    _check_constraint(inputs, evidence)
    return changes


def _check_constraint(inputs: Inputs, evidence: Evidence) -> None:
    """A metal shows more toughness in a shallow crack, or in tension, than a deep crack has."""
    if inputs[MATERIAL.family] not in METALS:
        return
    specimen = evidence.record.input(COMPONENT.geometry.path)
    if specimen and specimen.typed not in _STANDARD_SPECIMENS:
        remark("specimens_in_tension", "reservation")
    elif (share := evidence.shallowest_crack) is not None and share < _DEEP_CRACK:
        remark("shallow_specimens", "reservation", value=share, limit=_DEEP_CRACK)


def _distance(inputs: Inputs, evidence: Evidence) -> Changes:
    material, group = _material(evidence), evidence.groups[0]
    use = inputs.get(DISTANCE.use) or "fit"
    fits = [g.critical_distance for g in evidence.groups if g.critical_distance]
    changes: Changes
    if use == "quadratic":
        terms = _determined(material.distance_polynomial, DISTANCE, msg("L at three temperatures"))
        values = zip(
            _POLYNOMIAL,
            campaign_steps.POLYNOMIAL.values(),
            (*terms, material.coldest, material.warmest),
            strict=True,
        )
        changes = {key: step(value) for key, step, value in values}
        changes[DISTANCE.least] = campaign_steps.least_distance(min(fits))
    else:
        value, longest = {
            "fit": (group.critical_distance, group.distance_high),
            "envelope": (group.envelope_distance, None),
            "mean": (material.mean_distance, max(fits, default=None)),
        }[use]
        value = _determined(value, DISTANCE, msg("that L for {group}", group=group.name))
        changes = {DISTANCE.value: campaign_steps.distance(value)}
        changes[DISTANCE.longest] = longest and campaign_steps.longest_distance(longest)
        tested = [g.temperature for g in evidence.groups if g.critical_distance]
        known = [temperature for temperature in tested if temperature is not None]
        changes |= {
            DISTANCE.coldest: min(known, default=None),
            DISTANCE.warmest: max(known, default=None),
        }
    changes[DISTANCE.largest_radius] = campaign_steps.largest_radius(evidence.largest_radius)
    return changes


def _notched_tests(evidence: Evidence, earlier: Inputs) -> Changes:
    """They bear on the credit for the notch, wherever the case's L came from."""
    supported, without = evidence.notch_effect()
    longest, counted = DISTANCE.supported, DISTANCE.without_notch_effect
    changes: Changes = {counted: max(without, earlier.get(counted) or 0)}
    if supported and supported > number(earlier.get(longest) or 0):
        changes[longest] = campaign_steps.supported_distance(supported)
    return changes

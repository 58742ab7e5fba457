"""An assessment's toughness, L or T0 taken from a campaign, with the campaign's reservations."""

from typing import Any

from notchfad_report.analysis.campaign.rows import SAME_TEMPERATURE
from notchfad_report.analysis.campaign.run import analyse_campaign
from notchfad_report.analysis.inputs import Inputs
from notchfad_report.analysis.material import T0
from notchfad_report.case.campaign_link import LinkedCampaign
from notchfad_report.equations.trace import CalculationError, Trace, number, remark, section
from notchfad_report.mechanics import borrowed
from notchfad_report.record.assessment import Borrowed
from notchfad_report.record.campaign import CampaignRecord, Group

_TOUGHNESS, _DISTANCE = "material.toughness", "material.critical_distance"
_CURVE = f"{_TOUGHNESS}.master_curve"


def borrow(inputs: Inputs, trace: Trace) -> tuple[Inputs, list[Borrowed]]:
    records: dict[str, CampaignRecord] = {}
    changes: dict[str, Any] = {}
    sources = []
    for path, take in ((_TOUGHNESS, _toughness), (_CURVE, _t0), (_DISTANCE, _distance)):
        link: LinkedCampaign | None = inputs[f"{path}.campaign"]
        if link is None:
            continue
        if link.file not in records:
            records[link.file] = analyse_campaign(link.case)
        record = records[link.file]
        whole_material = path == _CURVE or inputs[f"{path}.use"] in {"mean", "quadratic"}
        groups = _chosen(inputs, path, record, whole_material)
        name = groups[0].material if whole_material else groups[0].name
        with section("borrowed"):
            changes |= take(inputs, record, groups[0])
            for finding in (w for w in record.warnings if w.level == "reservation"):
                about = finding.model_dump(
                    exclude={"section", "tiers", "subject", "step", "equation"}
                )
                trace.add_check(
                    **about, subject=", ".join(filter(None, (record.id, finding.subject)))
                )
            _check_temperature(inputs, groups, path)
        count = sum(group.cracked + group.notched for group in groups)
        sources.append(
            Borrowed(
                field=path,
                file=link.file,
                id=record.id,
                title=record.title,
                group=name,
                specimens=count,
            )
        )
    return inputs.replacing(changes), sources


def _chosen(inputs: Inputs, path: str, record: CampaignRecord, whole_material: bool) -> list[Group]:
    """The group that the case names or, if it names none, the only one at its temperature."""
    wanted, temperature = inputs[f"{path}.group"], inputs["loading.temperature"]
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
        raise CalculationError(f"{path}.group", f"must name one of the campaign's groups: {names}")
    if groups[0].family != inputs["material.family"]:
        raise CalculationError(
            f"{path}.campaign", f"tested {groups[0].family}, not {inputs['material.family']}"
        )
    return groups


def _check_temperature(inputs: Inputs, groups: list[Group], path: str) -> None:
    tested = [group.temperature for group in groups if group.temperature is not None]
    if path != _CURVE and tested and "loading.temperature" in inputs:
        service = number(inputs["loading.temperature"])
        nearest = min(max(service, min(tested)), max(tested))
        near = abs(service - nearest) <= SAME_TEMPERATURE
        remark(
            "other_temperature", "reservation", passed=near, value=service, limit=nearest, unit="°C"
        )


def _determined(value: Any, path: str, what: str) -> Any:
    if value is None:
        raise CalculationError(
            f"{path}.campaign", f"does not determine {what}; its own report says why"
        )
    return value


def _toughness(inputs: Inputs, record: CampaignRecord, group: Group) -> dict[str, Any]:
    _determined(group.k_95, _TOUGHNESS, f"a toughness for {group.name}")
    mean = borrowed.mean(group.k_mean)
    return {
        f"{_TOUGHNESS}.mean": mean,
        f"{_TOUGHNESS}.std": group.k_std and borrowed.deviation(group.k_std),
    }


def _t0(inputs: Inputs, record: CampaignRecord, group: Group) -> dict[str, Any]:
    material = next(m for m in record.materials if m.name == group.material)
    t0 = _determined(
        material.t0 if material.t0_valid else None, _CURVE, f"a valid T0 for {material.name}"
    )
    return {T0: borrowed.t0(t0)}


def _distance(inputs: Inputs, record: CampaignRecord, group: Group) -> dict[str, Any]:
    material, use = (
        next(m for m in record.materials if m.name == group.material),
        inputs[f"{_DISTANCE}.use"] or "fit",
    )
    if use == "quadratic":
        terms = _determined(material.distance_polynomial, _DISTANCE, "L at three temperatures")
        values = zip(
            borrowed.POLYNOMIAL.items(), (*terms, material.coldest, material.warmest), strict=True
        )
        return {f"{_DISTANCE}.{key}": step(value) for (key, step), value in values}
    found = {
        "fit": group.critical_distance,
        "envelope": group.envelope_distance,
        "mean": material.mean_distance,
    }
    return {
        _DISTANCE: borrowed.distance(_determined(found[use], _DISTANCE, f"that L for {group.name}"))
    }

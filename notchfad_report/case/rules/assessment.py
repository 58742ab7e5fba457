"""Each option of the assessment must have the data that it needs."""

import numpy as np

from notchfad_report.case.reading.partial_case import Faults, PartialCase
from notchfad_report.case.rules.growth import growth_rules
from notchfad_report.case.rules.material import only_for_ferritic_steel
from notchfad_report.case.rules.probability import probability_rules
from notchfad_report.mechanics.geometries import all_geometries
from notchfad_report.mechanics.notch.notch_models import THEORETICAL_M
from notchfad_report.messages import msg

_STRENGTH, _MODULUS = "material.tensile_strength", "material.elastic_modulus"
LINE_NEEDS = {
    "option1": (_STRENGTH, _MODULUS),
    "option2": (_STRENGTH, _MODULUS),
    "option3": (_STRENGTH, "assessment.j_table"),
    "r6_rev3": (_STRENGTH,),
    "epri": (_STRENGTH, _MODULUS, "material.ramberg_osgood"),
}
_NOTCH_FIELDS = {
    "line": ("m", "stress_profile"),
    "point": ("stress_profile",),
    "mean_stress": ("effective_distance",),
    "finite_fracture": (),
    "measured": ("factor", "root_radius"),
}
_METALS = {"ferritic_steel", "austenitic_steel", "aluminium", "other_metal", None}
_ROUNDING_OF_J = 0.99


def assessment_rules(case: PartialCase) -> Faults:
    yield from case.needs(msg("an assessment"), "material.toughness", "defect.root_radius")
    yield from _verdict(case)
    yield from _failure_line(case)
    yield from probability_rules(case)
    yield from growth_rules(case)
    yield from tier_4_rules(case)


def tier_4_rules(case: PartialCase) -> Faults:
    yield from _constraint(case)
    yield from _notch(case)


def reserve_rules(case: PartialCase) -> Faults:
    required = case.value("assessment.required_reserve_factor")
    if required is not None and required < 1:
        yield (
            "assessment.required_reserve_factor",
            msg("must be at least 1, not {required:g}", required=required),
        )


def _verdict(case: PartialCase) -> Faults:
    if case.has("assessment.repair") and case.choice("assessment.margins") == "none":
        yield "assessment.repair", msg("is one of the margins; remove margins: none, or the repair")
    governing = case.choice("assessment.governing_tier")
    if governing == "constraint":
        yield from case.needs("governing_tier: constraint", "assessment.constraint")
    credits_notch = governing in {"line_method", "conservative"}
    if (
        credits_notch
        and case.value("defect.root_radius")
        and not case.has("material.inherent_strength")
    ):
        yield from case.needs(f"governing_tier: {governing}", "material.critical_distance")


def _failure_line(case: PartialCase) -> Faults:
    line = case.choice("assessment.failure_line") or "option0"
    yield from case.needs(f"failure_line: {line}", *LINE_NEEDS.get(line, ()))
    if line == "option2":
        yield from case.at_least_one("material.stress_strain", "material.ramberg_osgood")
    if line == "epri" and case.geometry and case.geometry.epri is None:
        tabulated = ", ".join(name for name, geometry in all_geometries().items() if geometry.epri)
        yield (
            "assessment.failure_line",
            msg("epri is tabulated for {tabulated} only", tabulated=tabulated),
        )
    has_plateau = case.choice("material.yielding") == "discontinuous"
    if line == "option1" and has_plateau and case.choice("material.family") not in _METALS:
        yield from case.needs(msg("a yield plateau in a non-metal"), "material.luders_strain")
    if line != "option3" and case.has("assessment.j_table"):
        yield "assessment.j_table", msg("is used by failure_line: option3 only")
    if table := case.table("assessment.j_table"):
        lr, elastic, total = (table.numbers[name] for name in ("lr", "elastic_j", "total_j"))
        for index in np.flatnonzero(
            (total < _ROUNDING_OF_J * elastic) | ((lr > 0) & (elastic == 0))
        )[:1]:
            where = f"{table.file}:{table.lines[index]}"
            yield (
                "assessment.j_table",
                msg("at {where}, elastic_j must be above zero and at most total_j", where=where),
            )


def _constraint(case: PartialCase) -> Faults:
    path = "assessment.constraint"
    model = case.choice(f"{path}.model")
    if model == "alpha_m":
        yield from case.needs("model: alpha_m", f"{path}.alpha", f"{path}.m")
    if model == "t_stress_shift":
        yield from only_for_ferritic_steel(case, f"{path}.model")
        yield from case.takes_only(f"model: {model}", path, "model", "beta", "apply_to")
    if model and case.geometry and case.geometry.t_stress is None:
        yield from case.needs(
            msg("geometry {geometry}", geometry=case.geometry.name), f"{path}.beta"
        )


def _notch(case: PartialCase) -> Faults:
    path = "assessment.notch"
    model = case.choice(f"{path}.model") or "line"
    if model not in _NOTCH_FIELDS:
        return
    yield from case.takes_only(f"model: {model}", path, "model", *_NOTCH_FIELDS[model])
    yield from case.at_most_one(f"{path}.m", f"{path}.stress_profile")
    if model in {"mean_stress", "measured"}:
        yield from case.needs(f"model: {model}", *(f"{path}.{key}" for key in _NOTCH_FIELDS[model]))
    radius, tested = (
        case.measure("defect.root_radius"),
        case.measure(f"{path}.root_radius"),
    )
    if radius and tested and radius.value < tested.value:
        yield (
            "defect.root_radius",
            msg(
                "{radius} is sharper than the {tested} for which the factor was measured",
                radius=radius,
                tested=tested,
            ),
        )
    if (
        model == "finite_fracture"
        and radius
        and radius.value
        and case.choice("component.geometry") == "custom"
    ):
        yield from case.needs("model: finite_fracture", "defect.depth")
    if (m := case.value(f"{path}.m")) is not None and m < THEORETICAL_M:
        yield (
            f"{path}.m",
            msg(
                "must be at least {theoretical_m}, the Line Method's own, not {m:g}",
                theoretical_m=THEORETICAL_M,
                m=m,
            ),
        )
    profile = case.table(f"{path}.stress_profile")
    if profile and profile.numbers["distance"][0] != 0:
        yield f"{path}.stress_profile", msg("must start at the notch's root, with a distance of 0")

"""The four-tier assessment of a notched component, from case to record."""

from dataclasses import replace

from notchfad_report.analysis import curves
from notchfad_report.analysis.diagram import Diagram
from notchfad_report.analysis.inputs import field_at, operand
from notchfad_report.analysis.material import properties
from notchfad_report.analysis.recording import common_parts, findings, tracing
from notchfad_report.analysis.tiers import TIERS, Credits, Skipped
from notchfad_report.analysis.verdict import decide
from notchfad_report.case.fields import Measure
from notchfad_report.case.models import Case, Material
from notchfad_report.equations.conditions import OUT_OF_RANGE
from notchfad_report.equations.steps import Check
from notchfad_report.equations.symbols import symbol_of
from notchfad_report.equations.trace import number
from notchfad_report.mechanics import failure_lines, notch, reserve
from notchfad_report.mechanics.geometries import all_geometries
from notchfad_report.mechanics.geometry import DrivingForce, Given
from notchfad_report.mechanics.glossary import RequiredReserve
from notchfad_report.mechanics.limit_loads import Collapse
from notchfad_report.record.assessment import AssessmentRecord, Figures, Tier, TierId

_NO_RESERVE = Measure(1.0, symbol_of(RequiredReserve), "1", "assessment.required_reserve_factor")
_NOTCH_CREDIT = "notch_credit"


def assess_component(case: Case) -> AssessmentRecord:
    geometry = all_geometries()[case.component.geometry]
    given = {field.name: operand(field_at(case, field.path)) for field in geometry.fields}
    stress_state = case.assessment.stress_state or geometry.stress_states[0]
    required = case.assessment.required_reserve_factor or _NO_RESERVE
    tiers: dict[TierId, Tier] = {}
    diagrams: dict[TierId, Diagram] = {}

    with tracing(case) as trace:
        with trace.section("material"):
            material = properties(case.material)
        with trace.section("driving_force"):
            yield_strength = operand(case.material.yield_strength)
            collapse = Collapse(yield_strength, material.toughness.mean, stress_state)
            force = geometry.solve(Given(given), collapse)
        with trace.section("failure_line"):
            line = failure_lines.option0()
            line.height(force.lr)
        credits = Credits(material, operand(case.defect.root_radius), case.assessment.constraint)
        with trace.section(_NOTCH_CREDIT):
            _check_notch_credit(credits, force, case.material.family)
        for tier, build in TIERS.items():
            with trace.section(tier):
                resistance = build(credits)
                if isinstance(resistance, Skipped):
                    tiers[tier] = Tier(id=tier, status="skipped", reason=resistance.reason)
                    continue
                diagrams[tier] = Diagram(force, resistance, line, operand(required))
                tiers[tier] = diagrams[tier].assess(tier)
                if tiers[tier].status == "acceptable":
                    _check_continuous_yielding(diagrams[tier], case.material)

    warnings = findings(trace, lambda check: _affected(check, tuple(diagrams)))
    collapses = diagrams["crack"].collapses_at(required.value)
    verdict, decision = decide(tiers, warnings, case.assessment.governing_tier, collapses)
    defaults: dict[str, object] = {required.path: required}
    if "plane_strain" in geometry.stress_states:
        defaults["assessment.stress_state"] = stress_state
    sizes = Given({name: value and value.value for name, value in given.items()})
    return AssessmentRecord(
        **common_parts(case, trace, defaults),
        verdict=verdict,
        decision=decision,
        geometry=geometry.name,
        failure_line=case.assessment.failure_line,
        lr_max=number(line.cut_off),
        required_reserve_factor=required.value,
        tiers=tuple(tiers.values()),
        warnings=warnings,
        figures=Figures(
            sketch=tuple(geometry.sketch(sizes)),
            failure_lines=(curves.failure_line(case.assessment.failure_line, line),),
            loading_lines=tuple(curves.loading_line(tiers[t], d) for t, d in diagrams.items()),
            toughness=tuple(curves.toughness_against_radius(credits)),
            toughness_points=tuple(curves.toughness_points(credits, tiers)),
        ),
    )


def _check_notch_credit(credits: Credits, force: DrivingForce, family: str) -> None:
    distance = credits.material.critical_distance
    if distance is not None and not credits.is_crack:
        notch.check_against_tests(family, number(credits.root_radius))
        notch.is_slender(credits.root_radius, force.notch_depth)
        notch.fits_the_ligament(distance, force.ligament)


def _check_continuous_yielding(diagram: Diagram, material: Material) -> None:
    """Option 0 is the line for a yield plateau. Without one, a pass must hold on the lower line."""
    if material.yielding != "discontinuous" and diagram.is_loaded:
        line = failure_lines.continuous_to_yield(
            operand(material.elastic_modulus), operand(material.yield_strength)
        )
        line.height(diagram.force.lr)
        continuous = replace(diagram, line=line)
        factor = continuous.search(reserve.continuous_reserve_factor)
        # At the cut-off the two lines give the same point, which is already traced.
        if not continuous.collapses_at(factor):
            continuous.trace_failure(factor, mark="†")
        reserve.passes_if_continuous(factor, diagram.required)


def _affected(check: Check, run: tuple[TierId, ...]) -> tuple[TierId, ...]:
    if check.code != OUT_OF_RANGE and check.section in run:
        return tuple(tier for tier in run if tier == check.section)
    return tuple(tier for tier in run if tier != "crack" or check.section != _NOTCH_CREDIT)

"""The sizes that are assessed: with their tolerances and factor, in a corroded wall."""

from collections.abc import Iterator

from notchfad_report.analysis.common.fields import (
    ASSESSMENT,
    COMPONENT,
    DEFECT,
    LOADING,
    quantity_at,
)
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.analysis.common.keys import Changes
from notchfad_report.equations.trace import CalculationError, Traced, marked, open_trace
from notchfad_report.mechanics.geometries.shared import cylinders
from notchfad_report.mechanics.safeguards import allowances
from notchfad_report.messages import msg
from notchfad_report.record.assessment import AssessedSize

ASSESSED = "d"
_TOLERANCE, _ON_SIZE = DEFECT.tolerance, ASSESSMENT.partial_factors.size
_GROWING = {
    "depth": (DEFECT.depth, _TOLERANCE.depth),
    "length": (DEFECT.length, _TOLERANCE.length),
    "height": (DEFECT.height, _TOLERANCE.height),
    "angle": (DEFECT.angle, _TOLERANCE.angle),
}
_IN_A_THINNER_WALL = {
    LOADING.membrane_stress: allowances.corroded_membrane,
    LOADING.bending_stress: allowances.corroded_bending,
}


def with_allowances(inputs: Inputs) -> Inputs:
    if not any(key in inputs for key in (_TOLERANCE, _ON_SIZE, COMPONENT.corrosion_allowance)):
        return inputs
    changes = _of_the_defect(inputs) | _of_the_wall(inputs)
    assessed = inputs.without(_TOLERANCE, _ON_SIZE, COMPONENT.corrosion_allowance).replacing(
        changes
    )
    _check_that_it_fits(assessed)
    return assessed


def _of_the_defect(inputs: Inputs) -> Changes:
    changes: Changes = {}
    factor = inputs.get(_ON_SIZE)
    for name, (key, of_tolerance) in _GROWING.items():
        if (size := inputs.get(key)) is None:
            continue
        if (tolerance := inputs.get(of_tolerance)) is not None:
            with marked(ASSESSED if factor is None else "′"):
                changes[key] = size = allowances.WITH_TOLERANCE[name](size, tolerance)
        if factor is not None:
            with marked(ASSESSED):
                changes[key] = allowances.FACTORED[name](factor, size)
    with marked(ASSESSED):
        if (tolerance := inputs.get(_TOLERANCE.root_radius)) is not None:
            changes[DEFECT.root_radius] = allowances.least_radius(
                inputs[DEFECT.root_radius], tolerance
            )
    return changes | _of_the_ligament(inputs, inputs.replacing(changes))


def _of_the_ligament(measured: Inputs, assessed: Inputs) -> Changes:
    if (ligament := measured.get(DEFECT.ligament)) is None:
        return {}
    tolerance = measured.get(_TOLERANCE.ligament)
    if (heights := (assessed[DEFECT.height], measured[DEFECT.height]))[0] is not heights[1]:
        with marked(ASSESSED if tolerance is None else "′"):
            ligament = allowances.ligament_of_taller_flaw(ligament, *heights)
    if tolerance is not None:
        with marked(ASSESSED):
            ligament = allowances.least_ligament(ligament, tolerance)
    return {DEFECT.ligament: ligament}


def _of_the_wall(inputs: Inputs) -> Changes:
    if (allowance := inputs.get(COMPONENT.corrosion_allowance)) is None:
        return {}
    changes: Changes = {}
    if (
        inputs.geometry.has_field(COMPONENT.mean_radius.path)
        and COMPONENT.outer_diameter not in inputs
    ):
        radius = cylinders.mean_radius(inputs.given)
        changes = {quantity_at(path): None for path in cylinders.ONE_SIZE}
        with marked(ASSESSED):
            changes[COMPONENT.mean_radius] = allowances.corroded_radius(radius, allowance)
    with marked(ASSESSED):
        wall = allowances.corroded_wall(inputs[COMPONENT.thickness], allowance)
    with marked("′" if ASSESSMENT.partial_factors.stress in inputs else ASSESSED):
        for key, raised in _IN_A_THINNER_WALL.items():
            if key in inputs:
                changes[key] = raised(inputs[key], inputs[COMPONENT.thickness], wall)
    return changes | {COMPONENT.thickness: wall}


def _check_that_it_fits(inputs: Inputs) -> None:
    if open_trace() is None:
        inputs.check_that_the_defect_fits()
        return
    for path, limit, operands in inputs.limits_of_fit():
        if not limit.holds(operands):
            used = ", ".join(f"{o.symbol.notation} = {o.value:.4g}" for o in operands.values())
            message = msg(
                "does not fit the component once its tolerances, factor and corrosion are taken:"
                " {limit} must hold, but {used}",
                limit=limit,
                used=used,
            )
            raise CalculationError(path, message)


def side_by_side(measured: Inputs, assessed: Inputs) -> Iterator[AssessedSize]:
    for key, was in measured.operands().items():
        now = assessed.get(key)
        is_a_size = key.path.startswith(("defect.", "component.")) and was.symbol.unit in (
            "mm",
            "°",
        )
        if is_a_size and isinstance(now, Traced) and now is not was:
            yield AssessedSize(
                field=key.path, measured=was.value, assessed=now.value, unit=was.symbol.unit
            )

"""The driving force with a weld's toe, its relaxation and any stress profile."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from notchfad_report.analysis.assessment.adjustments.carried import (
    PRIMARY_PROFILE,
    SECONDARY_PROFILE,
)
from notchfad_report.analysis.assessment.adjustments.weld import relaxation
from notchfad_report.analysis.common.fields import LOADING, WELD
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.equations.definition import folded
from notchfad_report.equations.trace import Value, marked
from notchfad_report.mechanics.collapse.limit_loads import Collapse
from notchfad_report.mechanics.geometries.shared import plate_weights
from notchfad_report.mechanics.geometries.shared.geometry import DrivingForce, Place
from notchfad_report.mechanics.geometries.shared.local_stresses import AtTheFront, LocalStresses
from notchfad_report.mechanics.stresses import weld_toe


def driving_force(inputs: Inputs, collapse: Collapse, ends_only: bool = False) -> DrivingForce:
    geometry, given = inputs.geometry, inputs.given
    given.ends_only = ends_only
    stresses = LocalStresses(
        inputs.get(WELD.toe.attachment_length),
        inputs.get(PRIMARY_PROFILE),
        inputs.get(SECONDARY_PROFILE),
    )
    # A flaw that has been recategorised through the wall has left its toe behind.
    if geometry.wall and any(each is not None for each in vars(stresses).values()):
        given.local = AtTheFront(stresses, geometry.wall, given)
    force = replace(geometry.driving_force(given, collapse), relaxed=relaxation(inputs))
    if given.local is None:
        return force
    errors = [*filter(None, [force.known_error]), *_known_errors(inputs, given.local)]
    if not errors:
        return force
    return replace(force, known_error=lambda: folded(weld_toe.greater_error, [e() for e in errors]))


def _known_errors(inputs: Inputs, local: AtTheFront) -> list[Callable[[], Value]]:
    errors: list[Callable[[], Value]] = [partial(_shortfall, *each) for each in local.compared]
    if local.stresses.attachment_length is not None:
        is_bent = LOADING.bending_stress in inputs or (
            LOADING.moment in inputs and local.wall.size == "width"
        )
        errors.append(weld_toe.known_error_in_bending if is_bent else weld_toe.known_error)
    return errors


def _shortfall(place: Place, uniform: Value) -> Value:
    with marked(place.mark):
        return plate_weights.shortfall(place.membrane(), uniform)

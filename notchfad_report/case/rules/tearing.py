"""A tearing case is a pipe in bending, with a J–R curve that rises."""

from notchfad_report.case.reading.partial_case import Faults, PartialCase
from notchfad_report.messages import msg

_PIPE = "pipe_through_wall"


def tearing_rules(case: PartialCase) -> Faults:
    user = "kind: tearing"
    yield from case.needs(
        user, "material.j_r", "material.tensile_strength", "material.elastic_modulus"
    )
    methods = case.typed("assessment.methods")
    if methods == []:
        yield "assessment.methods", msg("is empty; list epri, r6_rev3 or both")
    if not isinstance(methods, list) or "epri" in methods:
        yield from case.needs(msg("the method epri"), "material.ramberg_osgood")
    if case.geometry and case.geometry.name != _PIPE:
        yield "component.geometry", msg("must be {pipe} for {user}", pipe=_PIPE, user=user)
    yield from case.takes_only(user, "loading", "moment", "temperature")
    if (variation := case.value("assessment.sensitivity")) is not None and variation >= 1:
        yield "assessment.sensitivity", msg("must be less than 100 %")
    sizes = case.typed("assessment.crack_sizes")
    for row, size in enumerate(sizes if isinstance(sizes, list) else (), 1):
        keys = set(size) if isinstance(size, dict) else set()
        if len(keys & {"length", "angle"}) != 1 or keys >= {"reference_load", "reference_ratio"}:
            message = msg(
                "needs a length or an angle, and may have a reference_load or a reference_ratio"
            )
            yield f"assessment.crack_sizes[{row}]", message

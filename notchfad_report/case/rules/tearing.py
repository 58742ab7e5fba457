"""A tearing case is a pipe in bending, with a J–R curve that rises."""

from notchfad_report.case.reading.partial_case import Facts, Faults

_PIPE = "pipe_through_wall"


def tearing_rules(facts: Facts) -> Faults:
    user = "kind: tearing"
    yield from facts.needs(
        user, "material.j_r", "material.tensile_strength", "material.elastic_modulus"
    )
    methods = facts.typed("assessment.methods")
    if methods == []:
        yield "assessment.methods", "is empty; list epri, r6_rev3 or both"
    if not isinstance(methods, list) or "epri" in methods:
        yield from facts.needs("the method epri", "material.ramberg_osgood")
    if facts.geometry and facts.geometry.name != _PIPE:
        yield "component.geometry", f"must be {_PIPE} for {user}"
    yield from facts.takes_only(user, "loading", "moment", "temperature")
    if (variation := facts.value("assessment.sensitivity")) is not None and variation >= 1:
        yield "assessment.sensitivity", "must be less than 100 %"
    sizes = facts.typed("assessment.crack_sizes")
    for row, size in enumerate(sizes if isinstance(sizes, list) else (), 1):
        keys = set(size) if isinstance(size, dict) else set()
        if len(keys & {"length", "angle"}) != 1 or keys >= {"reference_load", "reference_ratio"}:
            message = (
                "needs a length or an angle, and may have a reference_load or a reference_ratio"
            )
            yield f"assessment.crack_sizes[{row}]", message

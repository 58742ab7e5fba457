"""The material's properties must agree with each other, and its toughness have one form."""

from collections.abc import Mapping

from notchfad_report.case.reading.partial_case import Faults, PartialCase
from notchfad_report.mechanics.toughness import charpy, ctod
from notchfad_report.mechanics.toughness.lower_bounds import (
    FEWEST_RESULTS,
    MOST_FOR_MINIMUM_OF_THREE,
)
from notchfad_report.messages import either, msg

_TOUGHNESS = "material.toughness"
_CHARPY = f"{_TOUGHNESS}.charpy"
_RESULTS = {"values": "80 MPa√m", "ctod": "0.25 mm", "j": "150 kJ/m2"}
_ESTIMATES = ("master_curve", "charpy", "rt_ndt")
_FORMS = ("mean", *_RESULTS, "characteristic", *_ESTIMATES, "campaign")
_GOES_WITH = {"group": ("campaign",), "std": ("mean",), "rule": (*_RESULTS,), "count": ("std",)}
_ORIGINS_OF_L = ({"temperature"}, {"largest_radius"}, {"temperature", "largest_radius"})


def material_rules(case: PartialCase) -> Faults:
    yield from _strengths(case)
    yield from _critical_distance(case)
    yield from _tensile_curve(case)
    yield from _resistance_curve(case)
    if isinstance(case.typed(_TOUGHNESS), Mapping):
        yield from _toughness(case)
        yield from _origin(case)
        yield from _conversion(case)
        yield from _transition(case)
        yield from _charpy(case)


def only_for_ferritic_steel(case: PartialCase, path: str) -> Faults:
    family = case.choice("material.family")
    if family and family != "ferritic_steel":
        yield path, msg("holds for ferritic_steel only, and the family is {family}", family=family)


def _strengths(case: PartialCase) -> Faults:
    yield_strength = case.measure("material.yield_strength")
    for path in ("material.tensile_strength", "material.elastic_modulus"):
        other = case.measure(path)
        if yield_strength and other and other.value < yield_strength.value:
            yield (
                path,
                msg(
                    "{other} is below the yield strength, {yield_strength}; check the units",
                    other=other,
                    yield_strength=yield_strength,
                ),
            )
    if case.has("material.luders_strain") and case.choice("material.yielding") != "discontinuous":
        yield "material.luders_strain", msg("goes with yielding: discontinuous only")
    if (n := case.value("material.ramberg_osgood.n")) is not None and n < 1:
        yield (
            "material.ramberg_osgood.n",
            msg("must be at least 1, not {n:g}; is it the inverse?", n=n),
        )


def _critical_distance(case: PartialCase) -> Faults:
    path = "material.critical_distance"
    yield from case.at_most_one(path, "material.inherent_strength")
    if case.has(f"{path}.campaign"):
        yield from case.takes_only(msg("a campaign's L"), path, "campaign", "group", "use")
    elif case.has(f"{path}.value") or set(case.keys(path)) in _ORIGINS_OF_L:
        yield from case.needs(msg("a critical distance"), f"{path}.value")
        yield from case.takes_only(
            msg("a single L"), path, "value", "temperature", "largest_radius"
        )
    elif case.keys(path):
        terms = "c0", "c1", "valid_from", "valid_to"
        yield from case.needs(
            msg("a critical distance that varies"), *(f"{path}.{key}" for key in terms)
        )
        yield from case.takes_only(msg("a polynomial"), path, *terms, "c2", "largest_radius")
    varies = case.has(f"{path}.c0") or case.choice(f"{path}.use") == "quadratic"
    if varies and case.kind != "register":
        yield from case.needs(msg("a critical distance that varies"), "loading.temperature")
    coldest, warmest = case.value(f"{path}.valid_from"), case.value(f"{path}.valid_to")
    if coldest is not None and warmest is not None and coldest >= warmest:
        yield f"{path}.valid_to", msg("must be above valid_from")


def _tensile_curve(case: PartialCase) -> Faults:
    path = "material.stress_strain"
    if curve := case.table(path):
        kinds = [k for k in ("true_", "") if {f"{k}stress", f"{k}strain"} <= curve.numbers.keys()]
        yield_strength = case.measure("material.yield_strength")
        if not kinds:
            yield path, msg("needs true_stress with true_strain, or stress with strain")
        elif (
            yield_strength and curve.numbers[f"{kinds[0]}stress"].max() < 0.9 * yield_strength.value
        ):
            yield (
                path,
                msg(
                    "never comes near the yield strength, {yield_strength}; check the units",
                    yield_strength=yield_strength,
                ),
            )


def _resistance_curve(case: PartialCase) -> Faults:
    path = "material.j_r"
    exponent = case.value(f"{path}.exponent")
    if exponent is not None and exponent <= 0:
        yield (
            f"{path}.exponent",
            msg("must be above zero, not {exponent:g}: a J–R curve rises", exponent=exponent),
        )
    if exponent is not None and exponent > 1:
        yield (
            f"{path}.exponent",
            msg(
                "must be at most 1, not {exponent:g}: a J–R curve does not steepen",
                exponent=exponent,
            ),
        )
    for key in ("blunting_slope", "blunting_offset"):
        yield from case.at_most_one(f"{path}.initiation", f"{path}.{key}")


def _toughness(case: PartialCase) -> Faults:
    yield from case.exactly_one(*(f"{_TOUGHNESS}.{form}" for form in _FORMS))
    for key, forms in _GOES_WITH.items():
        if case.has(f"{_TOUGHNESS}.{key}") and not any(
            case.has(f"{_TOUGHNESS}.{f}") for f in forms
        ):
            yield f"{_TOUGHNESS}.{key}", msg("goes with {forms} only", forms=either(forms))
    for form, example in _RESULTS.items():
        results = case.typed(path := f"{_TOUGHNESS}.{form}")
        if results == []:
            yield path, msg("is empty; list the test results, such as {example}", example=example)
        elif results is not None and case.choice(f"{_TOUGHNESS}.rule") == "minimum_of_three":
            count = len(results) if isinstance(results, list) else 1
            fewest, most = FEWEST_RESULTS, MOST_FOR_MINIMUM_OF_THREE
            if not fewest <= count <= most:
                yield (
                    path,
                    (
                        msg(
                            "has {count} results; the rule takes {fewest} to {most}",
                            count=count,
                            fewest=fewest,
                            most=most,
                        )
                        if count > 1
                        else msg(
                            "has one result; the rule takes {fewest} to {most}",
                            fewest=fewest,
                            most=most,
                        )
                    ),
                )


def _conversion(case: PartialCase) -> Faults:
    for form, name in (("ctod", "CTOD"), ("j", "J")):
        if not case.has(path := f"{_TOUGHNESS}.{form}"):
            continue
        user, family = (
            msg("the conversion of {name} to K", name=name),
            case.choice("material.family"),
        )
        if case.kind == "campaign":
            yield (
                path,
                msg("is for an assessment; a campaign takes values, or a column j of its tests"),
            )
        elif form == "ctod" and family and family not in ctod.STEELS:
            yield (
                path,
                msg(
                    "is converted for steel only, and the family is {family}; give j or values",
                    family=family,
                ),
            )
        else:
            yield from case.needs(user, "material.elastic_modulus")
            if form == "ctod":
                yield from case.needs(user, "material.tensile_strength")


def _origin(case: PartialCase) -> Faults:
    for path in (
        f"{_TOUGHNESS}.{key}" for key in ("count", "thickness", "temperature", "fracture")
    ):
        if not case.has(path):
            continue
        if case.kind == "campaign":
            yield path, msg("is for an assessment; a campaign has its specimens' own")
        if case.has(_CHARPY) and path.endswith(".temperature"):
            yield path, msg("does not go with charpy; give the tests' temperature inside charpy")
        for form in _ESTIMATES:
            if case.has(f"{_TOUGHNESS}.{form}"):
                yield (
                    path,
                    msg(
                        "describes measured fracture toughness, and does not go with {form}",
                        form=form,
                    ),
                )
    count = case.value(f"{_TOUGHNESS}.count")
    if count is not None and not (count.is_integer() and count >= 2):
        yield (
            f"{_TOUGHNESS}.count",
            msg("must be a whole number of results, 2 or more, not {count:g}", count=count),
        )
    if case.choice(f"{_TOUGHNESS}.fracture") == "cleavage":
        yield from only_for_ferritic_steel(case, f"{_TOUGHNESS}.fracture")


def _transition(case: PartialCase) -> Faults:
    is_upper_shelf = case.choice(f"{_CHARPY}.shelf") == "upper"
    has_temperature = any(case.has(f"{_CHARPY}.{key}") for key in ("t27j", "t40j", "temperature"))
    for form in _ESTIMATES:
        if case.has(path := f"{_TOUGHNESS}.{form}"):
            yield from only_for_ferritic_steel(case, path)
            if case.kind in {"campaign", "register"}:
                continue
            follows_the_front = form != "rt_ndt" and not is_upper_shelf
            geometry = case.geometry
            if follows_the_front and geometry and geometry.has_field("component.front_length"):
                yield from case.needs(form, "component.front_length")
            if form != "charpy" or has_temperature:
                yield from case.needs(form, "loading.temperature")
    if case.has(path := f"{_TOUGHNESS}.master_curve"):
        yield from case.exactly_one(f"{path}.t0", f"{path}.campaign")


def _charpy(case: PartialCase) -> Faults:
    if not case.has(_CHARPY):
        return
    energy, tested = f"{_CHARPY}.energy", f"{_CHARPY}.temperature"
    transitions = f"{_CHARPY}.t27j", f"{_CHARPY}.t40j"
    if case.choice(f"{_CHARPY}.shelf") == "upper":
        user = "shelf: upper"
        yield from case.needs(user, energy, tested, "material.elastic_modulus")
        yield from case.takes_only(user, _CHARPY, "energy", "temperature", "size", "shelf")
        if case.choice(path := "assessment.constraint.model") == "t_stress_shift":
            yield (
                path,
                msg("t_stress_shift is for cleavage, and does not go with {user}", user=user),
            )
    yield from case.at_least_one(energy, *transitions)
    yield from case.at_most_one(*transitions)
    if case.has(tested) and not case.has(energy):
        yield tested, msg("goes with energy only")
    if size := case.measure(path := f"{_CHARPY}.size"):
        least, full = charpy.SMALLEST_SIZE, charpy.FULL_SIZE
        if not least <= size.value <= full:
            yield (
                path,
                msg(
                    "must be the specimen's thickness, from {least} to {full} mm, not {size}",
                    least=least,
                    full=full,
                    size=size,
                ),
            )
        elif size.value < full and case.has(energy):
            yield from case.needs(msg("the energy of a sub-size specimen"), tested)

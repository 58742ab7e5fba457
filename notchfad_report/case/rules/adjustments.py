"""A weld, a stress profile, a tolerance or a partial factor goes only where it can be applied."""

from notchfad_report.case.reading.partial_case import Faults, PartialCase
from notchfad_report.case.tables.headings import choice_in
from notchfad_report.mechanics.geometries import all_geometries
from notchfad_report.mechanics.geometries.shared.geometry import Geometry
from notchfad_report.mechanics.safeguards.plausibility import METALS
from notchfad_report.messages import msg

PROFILE, _SECONDARY_PROFILE = "loading.stress_profile", "loading.secondary.stress_profile"
_CORROSION, _TOLERANCE = "component.corrosion_allowance", "defect.tolerance"
OF_AN_ASSESSMENT = (PROFILE, _SECONDARY_PROFILE, _CORROSION, _TOLERANCE)
_FACTORS, _MISALIGNMENT = "assessment.partial_factors", "weld.misalignment"
_LOADS = ("force", "moment", "pressure", "membrane_stress", "bending_stress")
_MOST_ROWS = 1000
_LARGEST_FACTOR = 10


def only_for_an_assessment(case: PartialCase) -> Faults:
    yield from (
        (path, msg("is not used by kind: {kind}", kind=case.kind))
        for path in OF_AN_ASSESSMENT
        if case.has(path)
    )


def adjustment_rules(case: PartialCase) -> Faults:
    if geometry := case.geometry:
        yield from _sizes(case, geometry)
        yield from _factors(case, geometry)
        yield from _profiles(case, geometry)
        yield from _both_faces(case)
        if case.has("weld"):
            yield from _weld(case, geometry)
            yield from _joint(case, geometry)


def _only(path: str, geometry: Geometry, suited: list[str]) -> Faults:
    if geometry.name not in suited:
        yield (
            path,
            msg(
                "does not go with geometry {geometry}; it is for {suited}",
                geometry=geometry.name,
                suited=", ".join(suited),
            ),
        )


def _with_a_cracked_surface() -> list[str]:
    return [n for n, g in all_geometries().items() if g.wall and g.wall.breaks_the_surface]


def _sizes(case: PartialCase, geometry: Geometry) -> Faults:
    if case.has(_TOLERANCE) and not case.keys(_TOLERANCE):
        yield _TOLERANCE, msg("is empty; give the tolerance of a size, such as depth: 1 mm")
    table = case.table("defects")
    for key in case.keys(_TOLERANCE):
        is_given = key in case.keys("defect") or (table and key in table.numbers)
        if not is_given:
            yield (
                f"{_TOLERANCE}.{key}",
                msg("is for defect.{key}, which this case does not have", key=key),
            )
        elif key != "root_radius":
            yield from _needs_sizes(case, geometry, f"{_TOLERANCE}.{key}")
    if case.has(_CORROSION):
        walls = [n for n, g in all_geometries().items() if g.has_field("component.mean_radius")]
        yield from _only(_CORROSION, geometry, [*walls, "surface_plate"])
        allowance, wall = case.measure(_CORROSION), case.measure("component.thickness")
        if allowance and wall and allowance.value >= wall.value:
            yield (
                _CORROSION,
                msg(
                    "{allowance} leaves nothing of a wall of {wall}", allowance=allowance, wall=wall
                ),
            )


def _needs_sizes(case: PartialCase, geometry: Geometry, path: str) -> Faults:
    if geometry.name == "custom" and not case.has("component.table"):
        yield (
            path,
            msg("would not change a K that is given; give K against depth, as component.table"),
        )


def _factors(case: PartialCase, geometry: Geometry) -> Faults:
    if case.has(_FACTORS) and not case.keys(_FACTORS):
        yield _FACTORS, msg("is empty; give any of stress, size, toughness and yield_strength")
    for key in ("stress", "size", "toughness", "yield_strength"):
        factor = case.value(path := f"{_FACTORS}.{key}")
        if factor is not None and not 1 <= factor <= _LARGEST_FACTOR:
            yield (
                path,
                msg(
                    "must be from 1 to {largest_factor}, not {factor:g}",
                    largest_factor=_LARGEST_FACTOR,
                    factor=factor,
                ),
            )
    if case.has(path := f"{_FACTORS}.size"):
        yield from _needs_sizes(case, geometry, path)
    for table in (PROFILE, "component.table", "assessment.notch.stress_profile"):
        if case.has(path := f"{_FACTORS}.stress") and case.has(table):
            yield (
                path,
                msg(
                    "does not go with {table}; multiply that table, or require a reserve factor",
                    table=table,
                ),
            )


def _profiles(case: PartialCase, geometry: Geometry) -> Faults:
    for path in (p for p in (PROFILE, _SECONDARY_PROFILE) if case.has(p)):
        yield from _only(path, geometry, _with_a_cracked_surface())
        yield from case.at_most_one(path, _CORROSION)
        if (table := case.table(path)) and table.numbers["depth"][0] != 0:
            yield path, msg("must start at the cracked surface, with a depth of 0")
        if table and len(table.lines) > _MOST_ROWS:
            yield (
                path,
                msg(
                    "has {count} rows; the limit is {most}",
                    count=len(table.lines),
                    most=_MOST_ROWS,
                ),
            )
    if case.has(PROFILE):
        for path in (*(f"loading.{name}" for name in _LOADS), "weld.toe", _MISALIGNMENT):
            if case.has(path):
                yield (
                    path,
                    msg(
                        "cannot be given with {profile}, which must hold all the primary stress",
                        profile=PROFILE,
                    ),
                )
        if case.choice("assessment.failure_line") == "epri":
            yield "assessment.failure_line", msg("epri does not go with {profile}", profile=PROFILE)
    for path in (PROFILE, "weld.toe"):
        if case.has(path) and case.has("assessment.constraint"):
            yield from case.needs(
                msg("tier 4 with {path}", path=path), "assessment.constraint.beta"
            )


def _both_faces(case: PartialCase) -> Faults:
    """These are measured from the cracked surface, so they cannot be right for both."""
    table = case.table("defects")
    sides = {choice_in(side) for side in table.texts.get("side", ())} if table else set()
    if "" in sides:
        sides.add(case.choice("defect.side") or "")
    if not {"internal", "external"} <= sides:
        return
    paths = [path for path in (PROFILE, _SECONDARY_PROFILE) if case.has(path)]
    if (case.value(bending := "loading.secondary.bending_stress") or 0) < 0:
        paths.append(bending)
    for path in paths:
        yield (
            path,
            msg(
                "is taken from the cracked surface, and the list has defects on both faces;"
                " make a register for each face"
            ),
        )


def _weld(case: PartialCase, geometry: Geometry) -> Faults:
    takes_it = "loading.secondary.membrane_stress"
    yield from _only(
        "weld", geometry, [n for n, g in all_geometries().items() if g.has_field(takes_it)]
    )
    if (family := case.choice("material.family")) and family not in METALS:
        yield (
            "weld",
            msg(
                "is for metals, and the family is {family}; give loading.secondary instead",
                family=family,
            ),
        )
    if case.is_true("weld.relaxation"):
        yield from case.needs("weld.relaxation", "material.tensile_strength")
        if case.choice("weld.condition") == "stress_relieved":
            yield "weld.relaxation", msg("goes with condition: as_welded only")
        table = case.table("defects")
        if case.has("loading.secondary") or any(
            "secondary" in c for c in (table.numbers if table else ())
        ):
            yield (
                "weld.relaxation",
                msg("does not go with other secondary stress; remove one of them"),
            )
    own, parent = case.measure("weld.yield_strength"), case.measure("material.yield_strength")
    if own and parent and not 0.25 <= own.value / parent.value <= 4:
        yield (
            "weld.yield_strength",
            msg("{own} is far from the parent's {parent}; check the units", own=own, parent=parent),
        )


def _joint(case: PartialCase, geometry: Geometry) -> Faults:
    geometries = all_geometries().items()
    for path in (p for p in ("weld.toe", _MISALIGNMENT) if case.has(p)):
        if case.choice("weld.flaw") == "across":
            yield (
                path,
                msg("acts across the weld, so it opens only a flaw along it; remove one of them"),
            )
    if case.has("weld.toe"):
        yield from _only("weld.toe", geometry, _with_a_cracked_surface())
    if case.has(_MISALIGNMENT):
        yield from _only(
            _MISALIGNMENT, geometry, [n for n, g in geometries if g.wall and g.wall.membrane]
        )
        yield from case.at_least_one(
            *(f"{_MISALIGNMENT}.{k}" for k in ("axial", "angular", "ovality"))
        )
    if case.has(path := f"{_MISALIGNMENT}.ovality"):
        yield from _only(path, geometry, [n for n, g in geometries if g.wall and g.wall.is_hoop])
    for path in (f"{_MISALIGNMENT}.{key}" for key in ("angular", "ovality")):
        if case.has(path):
            yield from case.needs(path, "material.elastic_modulus")

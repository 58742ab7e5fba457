"""Between its table and its own fields, a campaign must give each specimen what it needs, once."""

from notchfad_report.case.reading.partial_case import Faults, PartialCase
from notchfad_report.mechanics.geometries import all_geometries
from notchfad_report.mechanics.laboratory.specimens import FIELDS
from notchfad_report.messages import msg

_DIMENSIONS = ("component", "defect", "loading")


def campaign_rules(case: PartialCase) -> Faults:
    tensile = [path for path in case.tables if path.endswith(".tensile_test.curve")]
    if not (tensile or case.has("material.tensile_test")):
        yield from case.needs("kind: campaign", "tests")
    for path in tensile:
        yield from _tensile_test(case, path)
    for path in ("material.toughness.campaign", "material.toughness.master_curve.campaign"):
        if case.has(path):
            yield path, msg("is for an assessment; a campaign cannot take data from another")
    if "tests" in case.tables:
        yield from _columns(case)


def _tensile_test(case: PartialCase, path: str) -> Faults:
    columns, test = case.tables[path].numbers, path.removesuffix(".curve")
    for direct, measured, key in (
        ("stress", "force", "area"),
        ("strain", "extension", "gauge_length"),
    ):
        given = f"{test}.{key}" in case.measures
        if given and measured not in columns:
            yield f"{test}.{key}", msg("needs a column {measured} in the curve", measured=measured)
        if not given and direct not in columns:
            yield (
                f"{test}.{key}",
                msg("is missing; the curve's {measured} needs it", measured=measured),
            )


def _columns(case: PartialCase) -> Faults:
    columns = case.tables["tests"].numbers.keys()
    in_columns = {FIELDS[name][0]: name for name in columns & FIELDS.keys()}
    for path, name in in_columns.items():
        if case.has(path):
            yield path, msg("is also the column {name} of the tests; keep one", name=name)
    known = {path for path, _ in FIELDS.values()} - {"loading.force"} | {"component.geometry"}
    for path in (f"{section}.{key}" for section in _DIMENSIONS for key in case.keys(section)):
        if path not in known:
            yield path, msg("is not used by a campaign")
    needed = ["defect.root_radius"]
    if case.has("material.toughness.master_curve") or case.has("material.toughness.charpy"):
        needed += ["loading.temperature", "component.thickness"]
    elif case.has("material.toughness.rt_ndt"):
        needed += ["loading.temperature"]
    if "force" in columns and (case.has("component.geometry") or not columns & {"toughness", "j"}):
        yield from case.needs(msg("a table of failure loads"), "component.geometry")
        if geometry := case.geometry:
            suited = [
                n
                for n, g in all_geometries().items()
                if g.has_field("loading.force") and g.has_field("component.width")
            ]
            if geometry.name not in suited:
                yield (
                    "component.geometry",
                    msg("must be one of {suited} in a campaign", suited=", ".join(suited)),
                )
            else:
                needed += [field.path for field in geometry.fields if field.required]
    for path in needed:
        if path not in in_columns and not case.has(path):
            yield (
                path,
                msg(
                    "is missing; give it here, or as a column {name} of the tests",
                    name=path.rpartition(".")[2],
                ),
            )

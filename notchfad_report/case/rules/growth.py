"""Growth needs something to drive it, loads that suit the geometry, and sizes that can grow."""

import numpy as np

from notchfad_report.case.reading.partial_case import Faults, PartialCase
from notchfad_report.case.rules.growth_laws import LAW, SUSTAINED, law_rules, sustained_rules
from notchfad_report.mechanics.geometries.shared.geometry import Geometry
from notchfad_report.mechanics.growth.spectra import RANGES
from notchfad_report.messages import msg

_CYCLES, _HISTORY, _PERIOD = "growth.cycles", "growth.history", "growth.period"
_REQUIRED, _SERVICE = "growth.required_life", "growth.load_case"
_MOST_BLOCKS = 100


def growth_rules(case: PartialCase) -> Faults:
    """Under one loading."""
    if not case.has("growth"):
        return
    yield from case.at_least_one(LAW, SUSTAINED)
    yield from law_rules(case)
    if case.has(SUSTAINED):
        yield from sustained_rules(case)
    yield from _time(case)
    yield from _initiation(case)
    if case.has("assessment.repair"):
        yield (
            "assessment.repair",
            msg(
                "does not go with growth, in which a ground notch has no credit for its"
                " radius; assess the ground shape as a case of its own"
            ),
        )
    if geometry := case.geometry:
        yield from _blocks(case, geometry)
        yield from _history(case, geometry)
        yield from _sizes(case, geometry)


def service_rules(case: PartialCase) -> Faults:
    """Of the whole case: the load case under which the defect grows."""
    listed = case.typed("load_cases")
    names = [
        loads.get("name")
        for loads in (listed if isinstance(listed, list) else ())
        if isinstance(loads, dict)
    ]
    texts = [text for n in names for text in (n.values() if isinstance(n, dict) else [n])]
    if (name := case.choice(_SERVICE)) and name.strip() not in texts:
        known = (
            msg("the names are {names}", names=", ".join(map(str, texts)))
            if texts
            else msg("the case has none")
        )
        yield (
            _SERVICE,
            msg("{name!r} is not the name of a load case; {known}", name=name, known=known),
        )
    depends_on_it = (
        case.choice(f"{LAW}.model") == "hydrogen"
        or case.has(f"{SUSTAINED}.coefficient")
        or any(case.has(f"{block}.share") for block in _paths_of_blocks(case))
    )
    if len(names) > 1 and depends_on_it and not case.has(_SERVICE):
        yield _SERVICE, msg("is missing; name the load case under which the defect grows")


def _paths_of_blocks(case: PartialCase) -> list[str]:
    blocks = case.typed(_CYCLES)
    count = len(blocks) if isinstance(blocks, list) else 0
    return [f"{_CYCLES}[{number}]" for number in range(1, count + 1)]


def _time(case: PartialCase) -> Faults:
    is_cycled = case.has(_CYCLES) or case.has(_HISTORY)
    required = case.measure(_REQUIRED)
    is_in_years = required is not None and bool(required.symbol.unit)
    if case.has(LAW):
        yield from case.exactly_one(_CYCLES, _HISTORY)
    elif is_cycled:
        yield from case.needs(msg("growth under cycles"), LAW)
    if not is_cycled:
        for path in (p for p in (_PERIOD, "growth.load_reverses") if case.has(p)):
            yield path, msg("goes with growth.cycles or growth.history, and the case has neither")
        if required and not is_in_years:
            yield _REQUIRED, msg("must be a time, such as 20 year, since the case has no cycles")
    elif not case.has(_PERIOD) and (is_in_years or case.has(SUSTAINED)):
        user = (
            msg("a life required in time") if is_in_years else msg("growth with time beside cycles")
        )
        yield (
            _PERIOD,
            msg("is missing; {user} needs the time that one pass of the cycles takes", user=user),
        )
    if required and not is_in_years and required.value <= 100 and required.typed[-1].isdigit():
        yield (
            _REQUIRED,
            msg("needs a unit: {required} year, or {required} cycles", required=required),
        )


def _loads_of(geometry: Geometry) -> list[str]:
    return [name for name in RANGES if geometry.has_field(f"loading.{name}")]


def _blocks(case: PartialCase, geometry: Geometry) -> Faults:
    blocks, loads = _paths_of_blocks(case), _loads_of(geometry)
    if case.typed(_CYCLES) == [] or len(blocks) > _MOST_BLOCKS:
        yield (
            _CYCLES,
            msg(
                "must list from 1 to {most_blocks} blocks, each with its ranges and count",
                most_blocks=_MOST_BLOCKS,
            ),
        )
    takes_a_profile = bool(geometry.wall and geometry.wall.breaks_the_surface)
    taken = [*loads, *["stress_profile"] * takes_a_profile, "share"]
    for block in blocks:
        yield from case.takes_only(
            msg("geometry {geometry}", geometry=geometry.name), block, *taken, "count"
        )
        given = [name for name in taken if case.has(f"{block}.{name}")]
        if all(case.value(f"{block}.{name}") == 0 for name in given):
            yield (
                block,
                msg("has no range; give one above zero, of {taken}", taken=", ".join(taken)),
            )
        for alone in ("share", "stress_profile"):
            for other in (name for name in given if name != alone and alone in given):
                yield from case.at_most_one(f"{block}.{alone}", f"{block}.{other}")
        for group in geometry.exactly_one + geometry.at_most_one:
            names = [path.removeprefix("loading.") for path in group]
            yield from case.at_most_one(*(f"{block}.{name}" for name in names if name in loads))
        yield from _profile(case, f"{block}.stress_profile")
        if "share" in given and case.has("loading.secondary"):
            yield (
                f"{block}.share",
                msg(
                    "is of the primary load alone, and would leave out loading.secondary; give"
                    " the ranges themselves, with that of any secondary stress that cycles"
                ),
            )


def _profile(case: PartialCase, path: str) -> Faults:
    if not case.has(path):
        return
    if (table := case.table(path)) and table.numbers["depth"][0] != 0:
        yield path, msg("must start at the cracked surface, with a depth of 0")
    for other in ("weld.toe", "weld.misalignment", "component.corrosion_allowance"):
        yield from case.at_most_one(other, path)


def _history(case: PartialCase, geometry: Geometry) -> Faults:
    if (table := case.table(_HISTORY)) is None:
        return
    (name, values), *others = table.numbers.items()
    heading, load = table.headings[name], "membrane_stress" if name == "stress" else name
    if others:
        columns = ", ".join(table.headings.values())
        yield (
            _HISTORY,
            msg(
                "has the loads {columns}; only one is counted, so list the rest in ignore",
                columns=columns,
            ),
        )
    elif load not in (loads := _loads_of(geometry)):
        taken = (
            msg("which takes {loads}", loads=", ".join(loads))
            if loads
            else msg("whose cycles are shares of its K")
        )
        yield (
            _HISTORY,
            msg(
                "its column {heading!r} is not a load of geometry {geometry}, {taken}",
                heading=heading,
                geometry=geometry.name,
                taken=taken,
            ),
        )
    elif np.ptp(values) == 0:
        yield _HISTORY, msg("has no cycles: its column {heading!r} never changes", heading=heading)


def _sizes(case: PartialCase, geometry: Geometry) -> Faults:
    if geometry.name == "custom":
        if not case.has("component.table"):
            yield "growth", msg("needs K against depth; give it as component.table")
        if case.has(path := "component.secondary_stress_intensity"):
            yield (
                path,
                msg("would not follow the growing defect; make it a column of component.table"),
            )
    stop, sizes = "growth.stop_at", [advance.size for advance in geometry.advances]
    if case.has(stop):
        names = {size: "depth" if size == "height" else size for size in sizes}
        yield from case.takes_only(
            msg("geometry {geometry}", geometry=geometry.name), stop, *names.values()
        )
        yield from case.at_least_one(*(f"{stop}.{name}" for name in names.values()))
        for size, name in names.items():
            last, now = case.measure(f"{stop}.{name}"), case.measure(f"defect.{size}")
            if last and now and last.value <= now.value and not case.has("defects"):
                yield (
                    f"{stop}.{name}",
                    msg("{last} is no more than the defect's own, {now}", last=last, now=now),
                )
    last, wall = case.measure(f"{stop}.depth"), case.measure("component.thickness")
    if last and wall and geometry.recategorised and last.value > wall.value:
        yield f"{stop}.depth", msg("{last} is deeper than the wall, {wall}", last=last, wall=wall)
    if case.has(path := "growth.leak_is_tolerable") and geometry.recategorised is None:
        yield (
            path,
            msg(
                "does not go with geometry {geometry}, which has no wall to go through",
                geometry=geometry.name,
            ),
        )


def _initiation(case: PartialCase) -> Faults:
    if not case.has(path := "growth.initiation"):
        return
    environment, model = case.choice(f"{LAW}.environment"), case.choice(f"{LAW}.model")
    yield from case.needs(path, LAW)
    if (
        case.has("weld")
        or case.has(SUSTAINED)
        or model == "hydrogen"
        or environment not in ("air", None)
    ):
        yield (
            path,
            msg("is for unwelded parts in air; a weld or a corrosive service has no such limit"),
        )
    elif case.value("defect.root_radius") == 0:
        yield path, msg("is for a notch, and this defect is already a crack")

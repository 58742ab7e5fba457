"""Each load case must make a sound case by itself."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from typing import TypeVar

from notchfad_report.case.reading.partial_case import Faults, PartialCase
from notchfad_report.messages import msg

T = TypeVar("T")
_OWN = ("name", "required_reserve_factor")
_MOST = 20


def under_each(case: PartialCase) -> Iterator[tuple[str, PartialCase]]:
    """Each load case's path, and the case with it as its `loading`."""
    listed = case.typed("load_cases")
    for number, loads in enumerate(listed if isinstance(listed, list) else (), 1):
        if isinstance(loads, dict):
            path = f"load_cases[{number}]"
            data = {key: value for key, value in case.data.items() if key != "load_cases"}
            data["loading"] = {key: value for key, value in loads.items() if key not in _OWN}
            yield (
                path,
                PartialCase(data, _as_loading(case.measures, path), _as_loading(case.tables, path)),
            )


def _as_loading(by_path: Mapping[str, T], path: str) -> dict[str, T]:
    renamed = {key.replace(f"{path}.", "loading.", 1): value for key, value in by_path.items()}
    return {key: value for key, value in renamed.items() if not key.startswith("load_cases[")}


def load_case_rules(case: PartialCase, of_one: Callable[[PartialCase], Faults]) -> Faults:
    yield from case.at_most_one("load_cases", "loading")
    each = list(under_each(case))
    if not 0 < len(each) <= _MOST:
        yield (
            "load_cases",
            msg("must list from 1 to {most} load cases, each with its name and loads", most=_MOST),
        )
    if case.geometry and not any(f.path.startswith("loading.") for f in case.geometry.fields):
        yield (
            "load_cases",
            msg(
                "does not go with geometry {geometry}, whose K is given",
                geometry=case.geometry.name,
            ),
        )
    names = Counter(str(case.typed(f"{path}.name")) for path, _ in each)
    for path, single in each:
        if case.has(f"{path}.name") and names[str(case.typed(f"{path}.name"))] > 1:
            yield f"{path}.name", msg("is also the name of another load case; give each its own")
        if (required := case.value(f"{path}.required_reserve_factor")) is not None and required < 1:
            yield (
                f"{path}.required_reserve_factor",
                msg("must be at least 1, not {required:g}", required=required),
            )
        for field, message in of_one(single):
            yield (
                (path + field.removeprefix("loading") if field.startswith("loading") else field),
                message,
            )

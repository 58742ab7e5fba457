"""What changed between two reports, records or output folders."""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from notchfad_report.audit.documents import open_document
from notchfad_report.errors import NotchfadError
from notchfad_report.messages import joined, msg

Data = dict[str, Any]

_RESULTS = ("tiers", "methods", "groups", "materials", "tensile", "spreads", "defects")


_ASPECTS = {
    name: name
    for name in (
        *(msg("case"), msg("verdict"), msg("input"), msg("file"), msg("equation")),
        *(msg("step"), msg("margin"), msg("warning")),
    )
}


class Change(NamedTuple):
    case: str
    aspect: str
    item: str
    old: Any
    new: Any

    def __str__(self) -> str:
        aspect = _ASPECTS.get(self.aspect, self.aspect)
        place = joined(": ", filter(None, (self.case, aspect, self.item)))
        return msg(
            "{place}: {old} -> {new}", place=place, old=_shown(self.old), new=_shown(self.new)
        )


def _shown(value: Any) -> str:
    if isinstance(value, float):
        return msg("{value:.10g}", value=value)
    return msg("(none)") if value is None else str(value)


def diff(old: Path, new: Path) -> list[Change]:
    if old.is_dir() != new.is_dir():
        raise NotchfadError(msg("compare two folders, or two files"))
    before, after = _records(old), _records(new)
    if not old.is_dir():
        before = dict(zip(after, before.values(), strict=True))
    try:
        changes = [c for id in before | after for c in _between(id, before.get(id), after.get(id))]
    except (KeyError, TypeError, AttributeError):
        raise NotchfadError(
            msg("one of the records is damaged; `notchfad verify` says where")
        ) from None
    return sorted(changes, key=lambda change: change.aspect not in {"verdict", "case"})


def _records(path: Path) -> dict[str, Data]:
    files = (
        [f for f in sorted(path.glob("*/*.json")) if f.stem == f.parent.name]
        if path.is_dir()
        else [path]
    )
    if not files:
        raise NotchfadError(msg("{path}: holds no records; is it an output folder?", path=path))
    return {str(record["id"]): record for record in (open_document(file).record for file in files)}


def _between(id: str, old: Data | None, new: Data | None) -> Iterator[Change]:
    if old is None or new is None:
        yield Change(
            id,
            "case",
            "",
            *(record and (record.get("verdict") or "no verdict") for record in (old, new)),
        )
        return
    before, after = dict(_aspects(old)), dict(_aspects(new))
    for aspect in before:
        for item in before[aspect] | after[aspect]:
            if before[aspect].get(item) != after[aspect].get(item):
                yield Change(id, aspect, item, before[aspect].get(item), after[aspect].get(item))


def _aspects(record: Data) -> Iterator[tuple[str, Data]]:
    yield "verdict", {"": record.get("verdict")}
    yield (
        "input",
        {entry["field"]: _input(entry) for entry in record["inputs"]}
        | {"document.date": record["document"]["date"]},
    )
    yield "file", {file["name"]: file["sha256"][:16] for file in record["files"]}
    yield "equation", record["fingerprints"]
    yield "step", dict(_steps(record))
    yield "margin", dict(_results(record))
    yield (
        "warning",
        {
            " ".join([w["code"], w["section"], w["subject"]]).strip(): w["level"]
            for w in record["warnings"]
        },
    )
    yield "software", record["software"]


def _input(entry: Data) -> Any:
    """By value, so that retyping 24 kN as 24000 N is no change."""
    return (
        entry["typed"]
        if entry["value"] is None
        else f"{entry['value']:.14g} {entry['unit']}".strip()
    )


def _steps(record: Data) -> Iterator[tuple[str, float]]:
    """By what they are, so that one new step does not renumber the rest."""
    seen: Counter[str] = Counter()
    for step in record["steps"]:
        name = " ".join(
            filter(
                None, (step["section"], step["subject"], step["symbol"], f"({step['equation']})")
            )
        )
        seen[name] += 1
        yield name + (f" #{seen[name]}" if seen[name] > 1 else ""), step["value"]


def _results(record: Data) -> Iterator[tuple[str, Any]]:
    for key in _RESULTS:
        for entry in record.get(key, ()):
            yield from _flat(
                f"{key}.{entry.get('id') or entry.get('name') or entry.get('tier')}", entry
            )
    if repair := (record.get("margins") or {}).get("repair"):
        yield from _flat("repair", repair)


def _flat(name: str, value: Any) -> Iterator[tuple[str, Any]]:
    if isinstance(value, dict):
        for key, inner in value.items():
            yield from _flat(f"{name}.{key}", inner) if key != "inputs" else ()
    elif not isinstance(value, list):
        yield name, value

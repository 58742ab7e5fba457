"""A record's results, apart from how it came by them, and which corrections can change each."""

from collections.abc import Iterator
from typing import Any

from notchfad_report.audit.comparison.numeric_match import Difference, differences
from notchfad_report.audit.corrections import Result
from notchfad_report.audit.verification.claims.recalculation import OTHER_SOFTWARE

Data = dict[str, Any]

_WORKING = {
    *("format", "title", "document", "software", "files", "references", "fingerprints"),
    *("steps", "formulas_without_steps", "checks", "solutions", "cautious", "borrowed"),
    *("figures", "curves", "plots", "load_against_size", "swings", "searched", "remedies"),
    *("columns", "specimen_columns", "unused_columns", "worked_specimen", "tables"),
    *("rows", "blocks", "by_hand"),
}
NUMBERS: frozenset[Result] = frozenset({"stress_intensity", "load_ratio", "toughness"})
_CAUSES: dict[str, frozenset[Result]] = {
    "inputs": frozenset({"tables"}),
    "repair": NUMBERS | {"findings", "repair"},
    "limits": NUMBERS | {"findings", "margins"},
    "probability": NUMBERS | {"margins"},
    **{f"critical_{x}": NUMBERS | {"margins"} for x in ("load", "size", "radius", "temperature")},
    **dict.fromkeys(("verdict", "rule", "decision", "reservations"), NUMBERS | {"findings"}),
    "k_i": frozenset({"stress_intensity"}),
    **dict.fromkeys(("lr", "lr_max"), frozenset({"load_ratio"})),
}


def changed_results(stored: Data, fresh: Data) -> list[Difference]:
    """Causes before their effects. A field that only the fresh record has is no change."""
    found = differences(_results(stored), _results(fresh), OTHER_SOFTWARE)
    return sorted(found, key=lambda difference: len(causes(difference)))


def causes(difference: Difference) -> frozenset[Result]:
    """The results from which this one follows."""
    names = [key for key in difference.path if isinstance(key, str)]
    # A limit's `inputs` are values to feed back, unlike the case's own.
    names = names[:1] + [name for name in names[1:] if name != "inputs"]
    return next((_CAUSES[name] for name in names if name in _CAUSES), NUMBERS) | {"tables"}


def tables_differ(stored: Data, fresh: Data) -> bool:
    """Whether two releases read other columns, rows or values from the same files."""
    return _as_read(stored) != _as_read(fresh)


def _as_read(record: Data) -> object:
    tables = [
        (t["lines"], [(c["name"], c["values"]) for c in t["columns"]]) for t in record["tables"]
    ]
    rows = [*record.get("defects", ()), *record.get("specimens", ()), *record.get("excluded", ())]
    cells = sorted(
        str([row.get(key) for key in ("line", "values", "reason", "group")]) for row in rows
    )
    # A register's own defect has its row among its inputs, and an assessment a campaign's result.
    files = {file["name"] for file in record["files"] if file["role"] == "table"}
    of_a_row = sorted(str((e["field"], e["typed"])) for e in record["inputs"] if e["file"] in files)
    borrowed = [source["specimens"] for source in record.get("borrowed", ())]
    unassessed = sorted(row["line"] for row in record.get("defects", ()) if row["fault"])
    return tables, cells, of_a_row, borrowed, unassessed


def _results(record: Data) -> Data:
    inputs = {
        entry["field"]: {"value": entry["value"], "unit": entry["unit"]}
        for entry in record["inputs"]
        if entry["kind"] == "quantity"
    }
    rest = {key: value for key, value in record.items() if key not in {"inputs", "warnings"}}
    return {"inputs": inputs, **_pruned(rest), "reservations": _reservations(record["warnings"])}


def _pruned(node: Any, key: str = "") -> Any:
    if isinstance(node, dict):
        return {name: _pruned(value, name) for name, value in node.items() if name not in _WORKING}
    if key == "fault":
        return bool(node)
    if key == "reservations" and isinstance(node, list):
        return _reservations(node)
    if key in {"tiers", "defects", "methods"} and node and isinstance(node[0], dict):
        # By name, since a register is ranked by its results.
        name = "name" if key == "defects" else "id"
        return {entry[name]: _pruned(entry | {"id": None}) for entry in node}
    return [_pruned(item) for item in node] if isinstance(node, list) else node


def _reservations(findings: list[Data]) -> str:
    """Notes are left out: a later release may have more to say about the same results."""
    return ", ".join(sorted(set(_named(findings)))) or "none"


def _named(findings: list[Data]) -> Iterator[str]:
    for finding in findings:
        if finding["level"] == "reservation":
            yield f"{finding['code']} {finding['subject']}".strip()

"""Whether two records of a case, perhaps by two releases, have the same inputs and results.

They are compared as stored, since a model would fill an old record with today's defaults.
"""

import math
from typing import Any

Data = dict[str, Any]

# Room for other libraries and processors in searches and fits.
_TOLERANCE, _NEXT_TO_ZERO = 1e-6, 1e-12

# Whatever is not listed here is a result.
_NOT_RESULTS = {
    *("software", "fingerprints", "files", "inputs", "tables", "document", "title", "references"),
    *("steps", "formulas_without_steps", "checks", "solutions", "worked_specimen"),
    *("figures", "plots", "curves", "load_against_size", "swings"),
    *("rule", "reason", "remedies", "detail", "symbol", "quantity", "file", "reports"),
}
_OF_A_RESERVATION = ("code", "subject", "tiers", "passed", "value", "limit")


def same_inputs(old: Data, new: Data) -> bool:
    """By the files' content. Only a house template's name has a meaning."""

    def files(record: Data) -> list[tuple[str, str, str]]:
        return sorted(
            (f["role"], f["sha256"], f["name"].rpartition("/")[2] * (f["role"] == "template"))
            for f in record["files"]
        )

    return bool(old["id"] == new["id"] and files(old) == files(new))


def same_results(old: Any, new: Any) -> bool:
    """The verdict, reservations, values and margins. A field that only `new` has is no change."""
    if isinstance(old, dict) and isinstance(new, dict):
        return all(
            same_results(_essence(key, old[key]), _essence(key, new.get(key)))
            for key in old.keys() - _NOT_RESULTS
        )
    if isinstance(old, list) and isinstance(new, list):
        return len(old) == len(new) and all(map(same_results, old, new))
    if isinstance(old, float) and isinstance(new, float):
        return math.isclose(old, new, rel_tol=_TOLERANCE, abs_tol=_NEXT_TO_ZERO)
    return bool(old == new)


def _essence(key: str, value: Any) -> Any:
    """Without notes, steps' numbers and the wording of a fault."""
    if key in ("warnings", "reservations") and isinstance(value, list):
        reserved = (finding for finding in value if finding["level"] == "reservation")
        return sorted(([f[part] for part in _OF_A_RESERVATION] for f in reserved), key=str)
    return bool(value) if key == "fault" else value

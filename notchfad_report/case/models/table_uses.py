"""How the rest of a case bears on the reading of its tables."""

from notchfad_report.case.reading.partial_case import PartialCase
from notchfad_report.case.tables.request import Use
from notchfad_report.mechanics.laboratory import specimens, tensile


def of_specimens(case: PartialCase, path: str) -> Use:
    # A specimen's "crack length" is its depth, so no loose word for a length is trusted.
    given = {name for name, (field, _) in specimens.FIELDS.items() if case.has(field)} | {"length"}
    return Use(specimens.SPECIMENS, "specimens", not_by_name={(name, True) for name in given})


def of_a_tensile_test(case: PartialCase, path: str) -> Use:
    """With an area the force is wanted, and with a gauge length the extension."""
    test = path.removesuffix(".curve")
    spare = {
        "stress" if case.has(f"{test}.area") else "force",
        "strain" if case.has(f"{test}.gauge_length") else "extension",
    }
    return Use(tensile.TEST_RECORD, spare=spare)

"""A load whose point may have been meant for thousands. Read as a decimal, it is far too small."""

from notchfad_report.case.models.common import Case, partial_case_of
from notchfad_report.case.reading.numerals import may_be_thousands, split_number
from notchfad_report.equations.trace import remark, section

_LOADS = ("loading.", "load_cases[", "growth.cycles[", "component.reference_stress")
# In the record's units. In a typed unit smaller than the first, such as psi or N, loads usually run
# to thousands. In one as large as the second, such as MPa, they never do.
_SMALL_AND_LARGE_UNITS = {"MPa": (0.05, 1), "N": (100, 1e5), "N·mm": (1e5, 1e8)}


def remark_on_thousands(case: Case) -> None:
    typed = partial_case_of(case)
    listed = typed.tables["defects"].numbers if "defects" in typed.tables else {}
    for path, measure in typed.measures.items():
        limits = _SMALL_AND_LARGE_UNITS.get(measure.symbol.unit)
        is_typed_load = path.startswith(_LOADS) and "_".join(path.split(".")[1:]) not in listed
        if limits and is_typed_load and may_be_thousands(measure.typed):
            number = split_number(measure.typed)[0]
            size, ends_in_zero = measure.value / number, round(1000 * number) % 10 == 0
            if size < limits[0] or (ends_in_zero and size < 0.999 * limits[1]):
                with section("tables", measure.typed):
                    remark("point_may_be_thousands", "reservation")

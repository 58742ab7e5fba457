"""A case with `load_cases`, as one case for each."""

from collections.abc import Iterator
from typing import Any, TypeVar

from notchfad_report.case.models.assessment import AssessmentCase
from notchfad_report.case.models.common import partial_case_of
from notchfad_report.case.models.component import Loading
from notchfad_report.case.models.register import RegisterCase
from notchfad_report.case.rules.load_cases import under_each

AnyCase = TypeVar("AnyCase", AssessmentCase, RegisterCase)


def each_loading(case: AnyCase) -> Iterator[AnyCase]:
    """The case itself, if it has none."""
    if not case.load_cases:
        yield case
    for loads, (_, typed) in zip(case.load_cases, under_each(partial_case_of(case)), strict=True):
        loading = Loading.model_construct(
            **{key: getattr(loads, key) for key in Loading.model_fields}
        )
        changes: dict[str, Any] = {"loading": loading, "load_cases": ()}
        if (required := loads.required_reserve_factor) is not None:
            changes["assessment"] = case.assessment.model_copy(
                update={"required_reserve_factor": required}
            )
        single = case.model_copy(update=changes)
        single._partial_case = typed
        yield single

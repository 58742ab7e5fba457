"""From a case to what drives its flaw, with the laws' constants as steps."""

from collections.abc import Iterator

from notchfad_report.analysis.assessment.campaign_values import Campaigns, with_derived_values
from notchfad_report.analysis.assessment.growth import laws
from notchfad_report.analysis.assessment.growth.cycles import spectrum_of
from notchfad_report.analysis.assessment.growth.rates import Loading, Service
from notchfad_report.analysis.common.fields import GROWTH, LOADING
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.case.load_cases import each_loading
from notchfad_report.case.models.assessment import AssessmentCase
from notchfad_report.case.reading.field_types import ABSOLUTE_ZERO
from notchfad_report.equations.trace import Trace, Traced, Value, number
from notchfad_report.mechanics.growth import life
from notchfad_report.record.common import Text


def _loadings(case: AssessmentCase, trace: Trace, known: Campaigns) -> Iterator[Loading]:
    names: list[Text | None] = [each.name for each in case.load_cases]
    for name, single in zip(names or [None], each_loading(case), strict=True):
        with trace.branch() as scratch:
            inputs, _ = with_derived_values(as_given := Inputs.of(single), scratch, known)
        yield Loading(name, inputs, as_given)


def _in_service(loadings: tuple[Loading, ...]) -> Inputs:
    """The load case that is named, or else the warmest, which is the test of a law's range."""
    if wanted := loadings[0].inputs.get(GROWTH.load_case):
        for name, _, as_given in loadings:
            if wanted.strip() in (name.values() if isinstance(name, dict) else [name]):
                return as_given
    every = (each.as_given for each in loadings)
    return max(every, key=lambda inputs: number(inputs.get(LOADING.temperature) or ABSOLUTE_ZERO))


def service_of(case: AssessmentCase, trace: Trace, known: Campaigns) -> Service:
    loadings = tuple(_loadings(case, trace, known))
    inputs = _in_service(loadings)
    fatigue = laws.fatigue_law(inputs)
    spectrum = spectrum_of(inputs, fatigue.least_exponent) if fatigue else None
    return Service(loadings, inputs, fatigue, spectrum, laws.sustained_law(inputs), known)


def required_life(service: Service) -> Value | None:
    """In cycles or, with no cycles, in years."""
    given = service.inputs.get(GROWTH.required_life)
    if not isinstance(given, Traced) or service.spectrum is None or not given.symbol.unit:
        return given
    return life.required_cycles(given, service.inputs[GROWTH.period], service.spectrum.count)

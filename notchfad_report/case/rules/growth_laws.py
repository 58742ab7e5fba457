"""Each growth law has its own fields, and is for certain materials."""

from notchfad_report.case.reading.partial_case import Faults, PartialCase
from notchfad_report.case.reading.units import law_units
from notchfad_report.equations.trace import peek
from notchfad_report.mechanics.growth import fatigue_laws
from notchfad_report.mechanics.safeguards.plausibility import METALS
from notchfad_report.messages import msg

LAW, SUSTAINED = "growth.law", "growth.sustained"
_THRESHOLD = f"{LAW}.threshold"
_FIELDS = {
    "bs7910": ("environment", "bound", "stress_ratio", "threshold"),
    "bs7910_simple": ("environment", "threshold"),
    "paris": ("coefficient", "exponent", "units", "threshold", "scatter", "bound"),
    "hydrogen": ("pressure", "fraction", "toughness_in_hydrogen"),
}
_STEELS = ("ferritic_steel", "austenitic_steel")
_STEEPEST, _WIDEST_SCATTER = 40, 1
# A threshold that is typed to three figures is still the standard's.
_AS_ROUNDED = 1.005


def law_rules(case: PartialCase) -> Faults:
    model = case.choice(f"{LAW}.model")
    if model not in _FIELDS:
        return
    yield from case.takes_only(f"model: {model}", LAW, "model", *_FIELDS[model])
    if model == "paris":
        yield from _paris(case)
    elif model == "hydrogen":
        yield from _hydrogen(case)
    else:
        yield from _of_bs7910(case, model)


def _constants(case: PartialCase, section: str, user: str, rate: str) -> Faults:
    yield from case.needs(user, f"{section}.coefficient", f"{section}.exponent")
    if not case.has(units := f"{section}.units"):
        yield (
            units,
            msg(
                'is missing; the coefficient means nothing without them, as "{rate}, MPa√m"',
                rate=rate,
            ),
        )
    elif typed := case.choice(units):
        try:
            law_units(typed, rate)
        except ValueError as error:
            yield units, str(error)
    if (case.value(exponent := f"{section}.exponent") or 0) > _STEEPEST:
        yield exponent, msg("must be at most {steepest}", steepest=_STEEPEST)


def _paris(case: PartialCase) -> Faults:
    yield from _constants(case, LAW, "model: paris", "mm/cycle")
    if case.has(f"{LAW}.bound"):
        yield from case.needs(msg("a bound of Paris's law"), f"{LAW}.scatter")
    if (case.value(f"{LAW}.scatter") or 0) > _WIDEST_SCATTER:
        yield f"{LAW}.scatter", msg("is the standard deviation of log10 C, so it must be at most 1")
    if case.keys(_THRESHOLD):
        yield (
            _THRESHOLD,
            msg("must be a value, such as 2 MPa√m; a stress ratio is for BS 7910's laws"),
        )


def _hydrogen(case: PartialCase) -> Faults:
    if case.choice("material.family") not in ("ferritic_steel", None):
        yield f"{LAW}.model", msg("hydrogen is a law for ferritic_steel only")
    yield from case.needs("model: hydrogen", "loading.temperature", "material.tensile_strength")
    if not case.value("loading.pressure"):
        yield from case.needs(msg("model: hydrogen with no loading.pressure"), f"{LAW}.pressure")
    if (case.value(f"{LAW}.fraction") or 0) > 1:
        yield f"{LAW}.fraction", msg("must be at most 1, or 100 %")


def _of_bs7910(case: PartialCase, model: str) -> Faults:
    yield from case.needs(f"model: {model}", f"{LAW}.environment")
    family, environment = case.choice("material.family"), case.choice(f"{LAW}.environment")
    if family and family not in METALS:
        yield (
            f"{LAW}.model",
            msg(
                "{model} is for metals; give the constants of {family} as paris",
                model=model,
                family=family,
            ),
        )
    elif family and family != "ferritic_steel" and environment not in ("air", None):
        yield (
            f"{LAW}.environment",
            msg(
                "{environment} is for ferritic_steel; use paris for {family}",
                environment=environment,
                family=family,
            ),
        )
    elif family and family not in _STEELS:
        if model == "bs7910":
            yield (
                f"{LAW}.model",
                msg("bs7910 is for steel; bs7910_simple is scaled to {family}", family=family),
            )
        yield from case.needs(
            msg("scaling the law to {family}", family=family), "material.elastic_modulus"
        )
    hot = (case.value("loading.temperature") or 0) > fatigue_laws.HOTTEST_IN_AIR
    if hot and model == "bs7910_simple" and environment == "air":
        yield from case.needs(msg("scaling the law to hot steel"), "material.elastic_modulus")
    if case.has("weld") and case.choice(f"{LAW}.stress_ratio") == "low":
        yield (
            f"{LAW}.stress_ratio",
            msg("must be high in a weld, whose residual stress raises the ratio"),
        )
    yield from _threshold_of_bs7910(case, family, environment)


def _threshold_of_bs7910(case: PartialCase, family: str | None, environment: str | None) -> Faults:
    typed, by_ratio = case.value(_THRESHOLD) or 0, bool(case.keys(_THRESHOLD))
    is_raised = by_ratio or typed > _AS_ROUNDED * peek(fatigue_laws.welded_threshold)
    if environment == "free_corrosion" and (typed or by_ratio):
        yield _THRESHOLD, msg("must be zero or left out: there is none in free corrosion")
    elif family not in _STEELS and (typed or by_ratio):
        yield _THRESHOLD, msg("must be zero or left out, for a law that is scaled; or use paris")
    elif is_raised and (case.has("weld") or environment != "air"):
        yield _THRESHOLD, msg("can be over 63 N/mm^1.5 (1.99 MPa√m) only for unwelded steel in air")
    elif typed > _AS_ROUNDED * peek(lambda: fatigue_laws.unwelded_threshold(0.0)):
        yield (
            _THRESHOLD,
            msg("is over the standard's highest, 170 N/mm^1.5 (5.38 MPa√m); check its unit"),
        )


def sustained_rules(case: PartialCase) -> Faults:
    if case.has(f"{SUSTAINED}.rate"):
        yield from case.takes_only(msg("a constant rate"), SUSTAINED, "rate")
        return
    if not case.keys(SUSTAINED):
        yield SUSTAINED, msg("is empty; give a rate, or the constants of stress corrosion")
        return
    yield from _constants(case, SUSTAINED, msg("stress corrosion"), "mm/year")
    paths = f"{SUSTAINED}.activation_energy", f"{SUSTAINED}.reference_temperature"
    if any(map(case.has, paths)):
        yield from case.needs(msg("a correction for temperature"), *paths, "loading.temperature")

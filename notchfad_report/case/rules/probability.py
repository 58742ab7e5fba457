"""A distribution must be possible, and be of a field that can be sampled."""

from notchfad_report.case.reading.partial_case import Faults, PartialCase
from notchfad_report.case.reading.typos import suggestion
from notchfad_report.mechanics.numerics.distributions import LARGEST_VARIATION
from notchfad_report.messages import msg

_PATH = "assessment.probability"
_MOST_SAMPLES = 10_000_000
_SAMPLED = (
    "material.",
    "component.",
    "defect.",
    "loading.",
    "assessment.constraint.",
    "assessment.notch.",
)
_NOT_SAMPLED = ("material.toughness.", "material.ramberg_osgood.n", "material.critical_distance.")
_OF_CHARPY = "material.toughness.charpy"
_SAMPLED_TOO = (
    "material.toughness.master_curve.t0",
    "material.toughness.rt_ndt",
    "material.toughness.charpy.energy",
    "material.toughness.charpy.t27j",
    "material.toughness.charpy.t40j",
    "material.critical_distance.value",
)


def probability_rules(case: PartialCase) -> Faults:
    if not case.has(_PATH):
        return
    for key, least, most in (("samples", 100, _MOST_SAMPLES), ("seed", 0, 2**32)):
        value = case.value(f"{_PATH}.{key}")
        if value is not None and not (value.is_integer() and least <= value <= most):
            yield (
                f"{_PATH}.{key}",
                msg("must be a whole number from {least} to {most}", least=least, most=most),
            )
    takes_a_law = any(
        case.has(f"material.toughness.{key}") for key in ("mean", "values", "ctod", "j", "campaign")
    )
    if case.has(f"{_PATH}.toughness") and not takes_a_law:
        yield (
            f"{_PATH}.toughness",
            msg("needs a toughness with a mean; the Master Curve has its own distribution"),
        )
    rows, seen = case.typed(f"{_PATH}.inputs"), set()
    for number, row in enumerate(rows if isinstance(rows, list) else (), 1):
        if isinstance(row, dict) and isinstance(field := row.get("field"), str):
            if field in seen:
                yield f"{_PATH}.inputs[{number}].field", msg("is given twice; keep one")
            seen.add(field)
            yield from _scatter(case, f"{_PATH}.inputs[{number}]", row)


def _scatter(case: PartialCase, path: str, row: dict[str, object]) -> Faults:
    field = str(row["field"])
    choices = [
        p
        for p in case.measures
        if p in _SAMPLED_TOO or (p.startswith(_SAMPLED) and not p.startswith(_NOT_SAMPLED))
    ]
    if field not in choices:
        if field.startswith("material.toughness") and not field.startswith(_OF_CHARPY):
            yield f"{path}.field", msg("is sampled already, from the toughness's own scatter")
        else:
            close = suggestion(field, choices)
            advice = (
                msg("did you mean {close}?", close=close)
                if close
                else msg("use one of {choices}", choices=", ".join(choices))
            )
            yield (
                f"{path}.field",
                msg(
                    "{field!r} is not a value of this case that can be sampled; {advice}",
                    field=field,
                    advice=advice,
                ),
            )
        return
    mean, unit = case.measures[field].value, case.measures[field].symbol.unit
    std, cov = case.value(f"{path}.std"), case.value(f"{path}.cov")
    if ("std" in row) == ("cov" in row):
        yield path, msg("needs either std, in the field's unit, or cov, such as 10 %")
    elif cov and (unit == "°C" or mean == 0):
        yield f"{path}.cov", msg("means nothing for a temperature or for zero; give std")
    elif row.get("distribution") in {"lognormal", "weibull"} and (mean <= 0 or unit == "°C"):
        yield (
            f"{path}.distribution",
            msg("is for a positive quantity that is no temperature; use normal"),
        )
    elif unit != "°C" and mean and (cov or (std or 0) / abs(mean)) > LARGEST_VARIATION:
        yield (
            path,
            msg(
                "deviates by over {largest_variation:g} times its mean; check the unit or the %",
                largest_variation=LARGEST_VARIATION,
            ),
        )

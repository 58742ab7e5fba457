"""Which of the units that a user typed suits a result."""

from collections.abc import Sequence

from notchfad_report.record.common import Input, TypedUnit

# A size is shown like the defect's, and a stress like the yield strength and never like a modulus.
_MODELS = {
    "mm": ("defect.depth", "defect.height", "defect.length", "component.thickness"),
    "MPa": ("material.yield_strength",),
    "°C": ("loading.temperature", "load_cases[1].temperature"),
}
_AS_CALCULATED = ("year", "cycle", "mm/cycle", "")


def typed_unit(inputs: Sequence[Input], unit: str, like: Input | None = None) -> TypedUnit | None:
    """That of the input that a result is `like`, or else the one that is usual in the case."""
    if unit in _AS_CALCULATED:
        return None
    if like and like.unit == unit:
        return like.typed_unit
    alike = [entry for entry in inputs if entry.unit == unit]
    models = (entry for field in _MODELS.get(unit, ()) for entry in alike if entry.field == field)
    model = next(models, None) or next(iter(alike), None)
    return model.typed_unit if model else None

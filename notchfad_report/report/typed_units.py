"""Which of the units that a user typed suits a result."""

from notchfad_report.record.common import BaseRecord, Input, TypedUnit

# A size is shown like the defect's, and a stress like the yield strength and never like a modulus.
_MODELS = {
    "mm": ("defect.depth", "defect.height", "defect.length", "component.thickness"),
    "MPa": ("material.yield_strength",),
    "°C": ("loading.temperature", "load_cases[1].temperature"),
}
_AS_CALCULATED = ("year", "cycle", "mm/cycle", "")


def typed_unit(record: BaseRecord, unit: str, like: Input | None = None) -> TypedUnit | None:
    """That of the input that a result is `like`, or else the one that is usual in the case."""
    if unit in _AS_CALCULATED:
        return None
    if like and like.unit == unit:
        return like.typed_unit
    alike = [entry for entry in record.inputs if entry.unit == unit]
    models = (entry for field in _MODELS.get(unit, ()) for entry in alike if entry.field == field)
    columns = (*getattr(record, "columns", ()), *getattr(record, "specimen_columns", ()))
    listed = (column for column in columns if column.unit == unit)
    model = next(models, None) or next(iter(alike), None) or next(listed, None)
    return model.typed_unit if model else None

"""What was assessed, in a few rows for the summary."""

from collections.abc import Iterator
from typing import Any

from notchfad_report.record.common import Input
from notchfad_report.report.language import Phrase
from notchfad_report.report.phrases import Phrases, field_key

Row = tuple[Phrase | str, list[Phrase | str]]

_OF_THE_MATERIAL = ("name", "family", "yield_strength", "tensile_strength")
_NAMED_BY_THEIR_CHOICE = ("component.geometry", "material.family", "weld.condition")


def subject(phrases: Phrases[Any]) -> list[Row]:
    return [(name, items) for name, items in _rows(phrases) if items]


def _rows(phrases: Phrases[Any]) -> Iterator[Row]:
    say, record, text = phrases.say, phrases.record, phrases.language.text
    asset = record.document.asset
    yield say("subject.asset"), [text(t) for t in (asset.tag, asset.plant, asset.location) if t]
    material = (record.input(f"material.{name}") for name in _OF_THE_MATERIAL)
    items = [_item(phrases, entry) for entry in material if entry]
    if record.kind == "assessment":
        toughness = phrases.quantity(record.tiers[0].toughness, "MPa√m")
        items.append(say("subject.toughness", value=toughness))
    yield say("inputs.material"), items
    for section in ("component", "defect", "weld"):
        yield say(f"inputs.{section}"), _under(phrases, section)
    names = [entry for entry in record.inputs if entry.field.startswith("load_cases[")]
    names = [entry for entry in names if entry.field.endswith("].name")]
    for entry in names:
        name = say("subject.load_case", name=text(entry.typed))
        yield name, _loads(phrases, entry.field.removesuffix(".name"))
    if not names:
        yield say("inputs.loading"), _loads(phrases, "loading")
    factors = (e for e in record.inputs if e.field.startswith("assessment.partial_factors."))
    yield (
        say("subject.factors"),
        [
            say(f"subject.factor.{e.field.rpartition('.')[2]}", value=phrases.result(e.value))
            for e in factors
            if e.value
        ],
    )


def _loads(phrases: Phrases[Any], section: str) -> list[Phrase | str]:
    columns = [column.name for column in getattr(phrases.record, "columns", ())]
    has_temperature = phrases.record.input(f"{section}.temperature") or "temperature" in columns
    missing = [] if has_temperature else [phrases.say("subject.no_temperature")]
    return [*_under(phrases, section), *missing]


def _under(phrases: Phrases[Any], section: str) -> list[Phrase | str]:
    entries = (e for e in phrases.record.inputs if e.field.startswith(f"{section}.") and e.file)
    wanted = (
        entry
        for entry in sorted(entries, key=_place)
        if entry.kind != "text" and entry.quantity != "required_reserve"
    )
    return [_item(phrases, entry) for entry in wanted if not _is_an_allowance(entry)]


def _place(entry: Input) -> tuple[bool, bool, bool]:
    name = entry.field.rpartition(".")[2]
    is_last = name in ("root_radius", "temperature", "corrosion_allowance")
    return entry.kind != "choice", is_last, name not in ("depth", "height")


def _is_an_allowance(entry: Input) -> bool:
    """The size that it leads to is shown in its place."""
    return entry.field.startswith("defect.tolerance.")


def _item(phrases: Phrases[Any], entry: Input) -> Phrase | str:
    say = phrases.say
    if entry.kind == "text":
        return phrases.language.text(entry.typed)
    if entry.field in _NAMED_BY_THEIR_CHOICE:
        return phrases.choice(entry)
    name = _as_in_a_list(phrases.input_name(entry))
    columns = [column.name for column in getattr(phrases.record, "columns", ())]
    if "_".join(entry.field.split(".")[1:]) in columns:
        return say("subject.from_the_list", name=name)
    if entry.field == "defect.root_radius" and entry.value == 0:
        return say("subject.crack")
    if entry.kind != "quantity":
        value = phrases.choice(entry) if entry.kind == "choice" else str(entry.typed)
        return say("subject.choice", name=_as_in_a_list(say(field_key(entry.field))), value=value)
    shown = phrases.as_typed(entry.value or 0, entry)
    for size in getattr(phrases.record, "assessed_sizes", ()):
        if size.field == entry.field:
            assessed = phrases.as_typed(size.assessed, entry)
            return say("subject.assessed", name=name, value=shown, assessed=assessed)
    return say("subject.value", name=name, value=shown)


def _as_in_a_list(name: Phrase) -> Phrase:
    """Without its capital, unless it starts with a symbol or an abbreviation."""
    if not name.html[:2].istitle() or not name.html[1:2].islower():
        return name
    return Phrase(*(text[0].lower() + text[1:] for text in (name.plain, name.html)))

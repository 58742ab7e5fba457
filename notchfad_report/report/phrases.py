"""A record's results and findings in words, for the report, the index and the terminal alike."""

import re
from collections.abc import Callable, Iterable
from functools import cached_property
from typing import Generic, TypeVar

from notchfad_report.equations.steps import Check, Step
from notchfad_report.record.assessment import TIER_IDS
from notchfad_report.record.common import DOUBTS, BaseRecord, Finding, Input, TypedUnit
from notchfad_report.report.language import NO_BREAK_SPACE, Language, Phrase
from notchfad_report.report.maths import condition_phrase
from notchfad_report.report.rounding import digits_that_keep_order, rounded, rounded_to_safety
from notchfad_report.report.typed_units import typed_unit

NOTHING = "—"


R = TypeVar("R", bound=BaseRecord)


def field_key(field: str) -> str:
    """A group's fields are worded as the material's, and a list's items as the list."""
    field = re.sub(r"^load_cases\[\d+\]", "loading", re.sub(r"^groups\[\d+\]", "material", field))
    return "field." + re.sub(r"\[\d+\]", "", field)


class Phrases(Generic[R]):
    def __init__(self, record: R, language: Language) -> None:
        self.record, self.language = record, language
        self.say = language.say

    @cached_property
    def digits(self) -> int:
        """One precision for all results: four digits, or more where a margin is close."""
        pairs = self.record.compared()
        return digits_that_keep_order(
            (a, b) for a, b in pairs if isinstance(a, float) and isinstance(b, float)
        )

    def result(self, value: float | None, unit: str = "", digits: int | None = None) -> str:
        if value is None:
            return NOTHING
        number = self.language.number(rounded(value, digits or self.digits))
        return self._with_unit(number, unit)

    def quantity(self, value: float | None, unit: str, like: str | None = None) -> str:
        """In the unit that the user typed, for the field that it is `like`, and the record's."""
        if value is None:
            return NOTHING
        return self._in_both_units(value, unit, like, self.result)

    def limit(self, value: float, unit: str, upwards: bool = False, like: str | None = None) -> str:
        """As `quantity`, but rounded towards the side that passes."""

        def to_safety(value: float, unit: str) -> str:
            number = self.language.number(rounded_to_safety(value, self.digits, upwards))
            return self._with_unit(number, unit)

        return self._in_both_units(value, unit, like, to_safety)

    def as_typed(self, value: float, like: Input) -> str:
        """In an input's own unit alone, with every digit that it is likely to have had."""
        unit = like.typed_unit or TypedUnit(name=like.unit or "", size=1)
        return self.result(unit.of(value), unit.name, 5)

    def in_typed_unit(self, value: float | None, unit: str) -> str:
        """Without the calculation's unit beside it, for a narrow column."""
        own = typed_unit(self.record, unit)
        return self.result(own.of(value), own.name) if own and value else self.result(value, unit)

    def _in_both_units(
        self, value: float, unit: str, like: str | None, shown: Callable[[float, str], str]
    ) -> str:
        own = typed_unit(self.record, unit, self.record.input(like) if like else None)
        if own is None:
            return shown(value, unit)
        return f"{shown(own.of(value), own.name)} ({shown(value, unit)})"

    def _with_unit(self, number: str, unit: str) -> str:
        space = NO_BREAK_SPACE if unit not in {"", "°"} else ""
        return number + space + self.language.unit(unit, is_one=number == "1")

    def converted(self, entry: Input) -> str:
        return self.result(entry.value, entry.unit or "", max(self.digits, 7))

    def tier_number(self, tier: str) -> int:
        return [*map(str, TIER_IDS)].index(tier) + 1

    @cached_property
    def is_crack(self) -> bool:
        """Whether the one defect of the report was given with no radius."""
        radius = self.record.input("defect.root_radius")
        return self.record.kind == "assessment" and radius is not None and radius.value == 0

    def for_the_defect(self, key: str, **values: object) -> Phrase:
        """A crack has its own wording where the usual one speaks of a notch."""
        own = f"{key}.of_a_crack"
        return self.say(own if self.is_crack and own in self.language.messages else key, **values)

    def tier(self, tier: str) -> str:
        return f"{self.tier_number(tier)}. {self.for_the_defect(f'tier.{tier}')}"

    def tier_numbers(self, tiers: Iterable[str]) -> str:
        return self.language.listed([str(self.tier_number(tier)) for tier in tiers])

    def tiers(self, tiers: Iterable[str]) -> Phrase:
        numbers = [str(self.tier_number(tier)) for tier in tiers]
        key = "tiers.one" if len(numbers) == 1 else "tiers.many"
        return self.say(key, numbers=self.language.listed(numbers))

    def step_name(self, step: Step) -> Phrase:
        name = self.language.equation_name(step.equation, step.quantity)
        for mark in step.marks:
            if f"mark.{mark}" in self.language.messages:
                name = self.say(f"mark.{mark}", name=name)
        return name

    def input_name(self, entry: Input) -> Phrase:
        name = self.say(f"symbol.{entry.quantity}" if entry.quantity else field_key(entry.field))
        block = re.match(r"growth\.cycles\[(\d+)\]", entry.field)
        return self.say("growth.of_block", number=block[1], name=name) if block else name

    def choice(self, entry: Input) -> Phrase:
        """A word such as "mean" may have its own sense in one field."""
        own = f"choice.{entry.field.rpartition('.')[2]}.{entry.typed}"
        return self.say(own if own in self.language.messages else f"choice.{entry.typed}")

    def checked(self, value: float | str | tuple[str, ...] | None, unit: str) -> str:
        """A check's value or limit: a number, a choice, or a list of choices."""
        if isinstance(value, str):
            return self.say(f"choice.{value}").plain
        if isinstance(value, tuple):
            return ", ".join(self.checked(choice, unit) for choice in value)
        return self.result(value, unit)

    def measured(self, side: float | str | tuple[str, ...] | None, check: Check) -> str:
        """A check's value or limit, in the user's own unit too."""
        if isinstance(side, float):
            return self.quantity(side, check.unit, check.field)
        return self.checked(side, check.unit)

    def check_name(self, check: Check) -> Phrase:
        return self._of_subject(check, self.say(f"check.{check.code}", **self._about(check)))

    def _of_subject(self, check: Check, words: Phrase) -> Phrase:
        return self.say("about", subject=check.subject, words=words) if check.subject else words

    def condition(self, check: Check) -> Phrase:
        return condition_phrase(check.condition, check.symbols, self.language)

    def finding(self, finding: Finding, with_factors: bool = True) -> Phrase:
        if finding.section == DOUBTS:
            sentence = self._doubt(finding, with_factors)
        else:
            unknown = ".unknown" if finding.passed is None else ""
            key = f"finding.{finding.code}{unknown}"
            if getattr(self.record, "growth", None) and f"{key}.growing" in self.language.messages:
                key += ".growing"
            sentence = self.say(key, **self._about(finding))
        sentence = self._of_subject(finding, sentence)
        if not finding.tiers:
            return sentence
        return self.say("finding_on", sentence=sentence, tiers=self.tiers(finding.tiers))

    def weighed_with(self, finding: Finding) -> tuple[Finding, ...]:
        return self.record.warnings

    def _doubt(self, finding: Finding, with_factors: bool) -> Phrase:
        doubt = self.say(f"doubt.{finding.code}", **self._about(finding))
        if finding.level == "note":
            return self.say("doubt_note", doubt=doubt)
        settle = self.say(f"settle.{finding.code}")
        beside = (other for other in self.weighed_with(finding) if other.code != finding.code)
        if any((other.section, other.level) == (DOUBTS, "reservation") for other in beside):
            settle = self.say("doubt_among_others", settle=settle)
        if not with_factors or finding.reserve_factor is None:
            return self.say("doubt_brief", doubt=doubt, settle=settle)
        return self.say(
            "doubt_in_full" if finding.cautious_reserve_factor is not None else "doubt_unassessed",
            doubt=doubt,
            settle=settle,
            factor=self.result(finding.reserve_factor),
            cautious=self.result(finding.cautious_reserve_factor),
        )

    def _about(self, check: Check) -> dict[str, object]:
        about: dict[str, object] = {
            "value": self.measured(check.value, check),
            "limit": self.measured(check.limit, check),
            "step": check.step,
        }
        if check.section in TIER_IDS:
            about["tier"] = self.tier_number(check.section)
        if check.condition:
            about["condition"] = self.condition(check)
        if check.code == "j_r_extrapolated":
            about["method"] = self.say(f"choice.{check.section.partition('.')[0]}")
        return about

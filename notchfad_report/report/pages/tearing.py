"""A tearing analysis in words."""

from functools import cached_property

from notchfad_report.record.tearing import Method, TearingRecord
from notchfad_report.report.language import Phrase
from notchfad_report.report.pages.common import Pages
from notchfad_report.report.pages.subject import subject
from notchfad_report.report.pages.summary_fit import Fit, fit

_MOMENT, _VALID_TO = "loading.moment", "material.j_r.valid_to"


class TearingPages(Pages[TearingRecord]):
    def decision(self) -> Phrase:
        return self.say(f"tearing.rule.{self.record.rule}", method=self._name(self._governing))

    def section_heading(self, section: str) -> Phrase:
        method, _, stage = section.partition(".")
        if not stage:
            return super().section_heading(section)
        return self.say(f"tearing.section.{stage}", method=self.say(f"choice.{method}"))

    @cached_property
    def _governing(self) -> Method:
        return next(m for m in self.record.methods if m.id == self.record.governing_method)

    def _name(self, method: Method) -> Phrase:
        return self.say(f"tearing.short.{method.id}")

    def _value(self, field: str) -> float:
        entry = self.record.input(field)
        return (entry and entry.value) or 0

    def moment(self, value: float) -> str:
        return self.quantity(value, "N·mm", _MOMENT)

    def length(self, value: float | None) -> str:
        return self.quantity(value, "mm", _VALID_TO)

    def reason(self) -> Phrase | None:
        """The number that decides the verdict."""
        record, factors = self.record, self._governing.reserve_factors
        if record.rule == "cleaves_first":
            return self._cleavage()
        if not factors or not record.deciding_stage:
            return None
        return self.say(
            f"tearing.reason.{record.deciding_stage}",
            factor=self.result(factors[record.deciding_stage]),
            required=self.result(record.required_reserve_factor),
            limit=self.length(self._value(_VALID_TO)),
        )

    def _cleavage(self) -> Phrase | None:
        check = next((check for check in self.record.checks if check.code == "cleavage"), None)
        return self.say("tearing.cleavage", **self._about(check)) if check else None

    def _state(self, method: Method) -> str:
        """What the applied moment does to the crack."""
        applied, torn = self._value(_MOMENT), method.tearing_at_applied
        if applied >= method.maximum_load:
            return "unstable"
        if applied <= method.initiation_load:
            return "none"
        if torn is None:
            return "unrecorded"
        return "within" if torn <= self._value(_VALID_TO) else "beyond"

    def torn(self, method: Method) -> Phrase | str:
        """For a table's cell."""
        if method.tearing_at_applied is not None:
            return self.length(method.tearing_at_applied)
        return self.say(f"tearing.torn.{self._state(method)}")

    def behaviour(self) -> list[Phrase]:
        """Whether the crack tears and how far, and what the pipe carries, by each method."""
        if self.record.rule == "cleaves_first":
            return []
        sentences = []
        for method in self.record.methods:
            state = self._state(method) if self.record.verdict else "unloaded"
            sentence = self.say(
                f"tearing.state.{state}",
                method=self._name(method),
                start=self.moment(method.initiation_load),
                valid=self.moment(method.valid_load),
                maximum=self.moment(method.maximum_load),
                torn=self.length(method.tearing_at_applied),
            )
            sentences.append(sentence)
        is_reserved = any(finding.code == "cleavage" for finding in self.record.warnings)
        return sentences + [words for words in [self._cleavage()] if words and not is_reserved]

    def to_accept(self, with_factors: bool = True) -> list[Phrase]:
        if self.record.verdict != "conditional":
            return []
        reserved = [self.finding(each, with_factors) for each in self.findings("reservation")]
        if self.record.rule != "past_data":
            return reserved
        lowest = min(m.reserve_factors["valid"] for m in self.record.methods if m.reserve_factors)
        limit = self.length(self._value(_VALID_TO))
        return [self.say("tearing.condition", limit=limit, factor=self.result(lowest)), *reserved]

    def other_reservations(self, with_factors: bool = True) -> list[Phrase]:
        """Those of a verdict that is not conditional, unless it is the reason itself."""
        said = "cleavage" if self.record.rule == "cleaves_first" else None
        others = [] if self.record.verdict == "conditional" else self.findings("reservation")
        return [self.finding(each, with_factors) for each in others if each.code != said]

    def limits(self) -> list[Phrase]:
        record, method = self.record, self._governing
        if record.verdict not in ("acceptable", "conditional"):
            return []
        load = method.valid_load if record.deciding_stage == "valid" else method.maximum_load
        key = "tearing.limit.moment" + ".factored" * (record.required_reserve_factor != 1)
        shown = self.limit(load, "N·mm", like=_MOMENT)
        required = self.result(record.required_reserve_factor)
        return [self.say(key, value=shown, required=required), self.say("tearing.limit.others")]

    def scope_in_brief(self) -> list[Phrase]:
        on_trust = self.say("tearing.range_on_trust", limit=self.length(self._value(_VALID_TO)))
        return [on_trust, *map(self.finding, self.conditions()), self.say("tearing.left_out")]

    def remedies(self) -> list[Phrase]:
        """What would lift a verdict that is short of acceptable, or follow up a torn crack."""
        record = self.record
        tears = any(self._state(method) != "none" for method in record.methods)
        keys = {
            "load": record.rule in ("past_data", "unstable"),
            "curve": record.rule == "past_data",
            "cleavage": record.rule == "cleaves_first",
            "resize": tears and record.verdict in ("acceptable", "conditional"),
        }
        return [self.say(f"tearing.remedy.{key}") for key, applies in keys.items() if applies]

    @cached_property
    def summary_fit(self) -> Fit:
        lists = (
            *(self.to_accept(False), self.behaviour(), self.limits()),
            *(self.scope_in_brief(), self.other_reservations(False)),
        )
        return fit(
            ["; ".join(map(str, items)) for _, items in subject(self)],
            [self.decision().plain, str(self.reason() or "")],
            [[sentence.plain for sentence in each] for each in lists],
            spare=20,
        )

"""The list of symbols, made from those that the report has printed."""

from collections.abc import Iterable
from functools import cached_property

from notchfad_report.equations.steps import Check
from notchfad_report.equations.symbols import split_notation
from notchfad_report.report.annex.lettering import Lettering, given, with_marks, without_marks
from notchfad_report.report.annex.other_equations import OtherEquations, other_equations
from notchfad_report.report.annex.references import References
from notchfad_report.report.language import Phrase, symbol
from notchfad_report.report.phrases import R

_ANY_SYMBOL = "( )"


def _alphabetical(notation: str) -> tuple[list[str], str]:
    return [part.casefold() for part in split_notation(notation)], notation


class Symbols(References[R]):
    @cached_property
    def other_equations(self) -> OtherEquations:
        return other_equations(self.record)

    @cached_property
    def lettering(self) -> Lettering:
        return Lettering(self.record, self.other_equations.written_out)

    @cached_property
    def _printed_symbols(self) -> set[str]:
        return {notation for notation, _, _ in given(self.record)}

    def symbol(self, notation: str) -> Phrase:
        """A symbol to print, which the list will then have."""
        self._printed_symbols.add(notation)
        return symbol(notation)

    def condition(self, check: Check) -> Phrase:
        check = self.lettering.check(check)
        self._printed_symbols.update(check.symbols.values())
        return super().condition(check)

    def states(self, marks: Iterable[str]) -> list[tuple[str, Phrase]]:
        """Each superscript on an empty symbol, with its meaning. Rows' numbers have one entry."""
        named = dict.fromkeys("i" if mark.strip("()").isdigit() else mark for mark in marks)
        return [
            (with_marks(_ANY_SYMBOL, [mark]), self.say(f"state.{mark}"))
            for mark in named
            if f"state.{mark}" in self.language.messages
        ]

    def symbols(self) -> list[tuple[str, Phrase, str]]:
        """Those printed up to here, Latin letters first, and then the superscripts on them."""
        if not self.record.inputs:
            # The dossier sets unrelated equations side by side, and names each.
            return []
        meanings, entries = self.lettering.meanings, dict[str, Phrase]()
        while True:
            printed = self._printed_symbols | self._noting.symbols_said()
            parts = [without_marks(notation) for notation in sorted(printed)]
            # One symbol's meaning may bring in another.
            if not (new := {plain for plain, _ in parts} & meanings.keys() - entries.keys()):
                break
            entries |= {plain: self.say(f"symbol.{meanings[plain].quantity}") for plain in new}
        marks = sorted({mark for _, marks in parts for mark in marks})
        return [
            (notation, entries[notation], self.lettering.unit(notation))
            for notation in sorted(entries, key=_alphabetical)
        ] + [(notation, meaning, "") for notation, meaning in self.states(marks)]

"""A report's references, and how a step cites one."""

from functools import cached_property
from typing import NamedTuple

from markupsafe import Markup

from notchfad_report.equations.steps import Formula, Step
from notchfad_report.record.dossier import Cited
from notchfad_report.report.annex import own
from notchfad_report.report.annex.noting import NotingLanguage
from notchfad_report.report.annex.works import named_but_not_cited
from notchfad_report.report.language import Language, Phrase
from notchfad_report.report.phrases import Phrases, R


class Entry(NamedTuple):
    authors: str
    title: str
    details: str
    remark: Phrase


class References(Phrases[R]):
    def __init__(self, record: R, language: Language) -> None:
        self._noting = NotingLanguage.of(language)
        super().__init__(record, self._noting)

    @cached_property
    def reference_numbers(self) -> dict[str, int]:
        return {entry.key: number for number, entry in enumerate(self.record.references, 1)}

    @cached_property
    def _own_sources(self) -> set[str]:
        return {entry.key for entry in self.record.references if entry.checked == "own"}

    def cited_works(self) -> list[Entry]:
        """The program's own are described here, since their reader has none of its files."""
        return [
            Entry(entry.authors, "", "", self.say(f"own_source.{entry.key}"))
            if entry.checked == "own"
            else Entry(
                entry.authors, entry.title, entry.details, self.say(f"checked.{entry.checked}")
            )
            for entry in self.record.references
        ]

    def references(self) -> list[Entry]:
        """The works cited, and then any other that the report has named up to here."""
        cited = self.cited_works()
        named = named_but_not_cited(self._noting.said, self.record.references)
        remark = self.say("references.named")
        return cited + [Entry(work.authors, work.title, work.details, remark) for work in named]

    def has_references(self) -> bool:
        """Known before the report is printed: with no steps, only a choice can name a work."""
        choices = (self.choice(e).plain for e in self.record.inputs if e.kind == "choice")
        return bool(self.record.references or named_but_not_cited(choices, ()))

    def source(self, cited: Step | Formula | Cited) -> Phrase:
        key = "cite.equation" if cited.reference_equation else "cite.source"
        if isinstance(cited, Step | Formula) and cited.reference in self._own_sources:
            is_definition = own.is_definition(cited.equation)
            key = "cite.definition" if is_definition else "cite.own"
        number = self.reference_numbers[cited.reference]
        return self.say(key, reference=number, equation=cited.reference_equation)

    def citation(self, cited: Step | Formula) -> Markup:
        number, words = self.reference_numbers[cited.reference], self.source(cited)
        return Markup('<a class="cite" href="#reference-{}">{}</a>').format(number, words)

    def explanation(self, cited: Step | Formula) -> list[Phrase]:
        """What one of the program's own formulas rests on. A procedure has its description."""
        if cited.reference not in self._own_sources or cited.formula is None:
            return []
        key = own.explanation_key(cited.equation)
        return [self.say(key)] if key else []

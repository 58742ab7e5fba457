"""Every equation with its formula, source and range: the command's output and the manual's page."""

import textwrap
from collections.abc import Iterator

from notchfad_report.equations.definition import Equation, Procedure
from notchfad_report.equations.expression import branches
from notchfad_report.equations.notation import plain
from notchfad_report.mechanics.catalogue import all_equations
from notchfad_report.messages import current_language, joined, msg, translated
from notchfad_report.report.language import Language, language

_HEADING = msg("Equations")
_INTRODUCTION = msg(
    "Written by `notchfad equations` from the definitions that calculate. Formulas hold in any"
    " consistent units, unless they have a dimensional constant; a report shows each conversion."
)


def equation_listing() -> str:
    words = language(current_language())
    entries = (joined("\n", _entry(equation, words)) for equation in all_equations().values())
    introduction = textwrap.fill(translated(_INTRODUCTION), 100)
    return translated(
        joined("\n\n", [msg("# {heading}", heading=_HEADING), introduction, *entries])
    )


def _entry(equation: Equation | Procedure, words: Language) -> Iterator[str]:
    gives = equation.gives
    yield f"## {equation.id}"
    yield ""
    name = words.equation_name(equation.id, gives.key).plain
    yield msg("{name}, in {unit}.", name=name, unit=gives.unit) if gives.unit else f"{name}."
    yield ""
    if isinstance(equation, Procedure):
        yield msg("- Method: {method}", method=words.procedure(equation.id).plain)
    else:
        symbols = {name: symbol.notation for name, symbol in equation.parameters.items()}
        for when, formula in branches(equation.tree):
            equality = f"{gives.notation} = {plain(formula, symbols)}"
            if when:
                yield msg(
                    "- `{equality}` for `{condition}`",
                    equality=equality,
                    condition=plain(when, symbols),
                )
            else:
                yield f"- `{equality}`"
        ranges = ", ".join(f"`{limit}`" for limit in equation.ranges)
        yield (
            msg("- Range: {ranges}", ranges=ranges)
            if ranges
            else msg("- Range: any admissible operands")
        )
    yield msg("- Source: {citation}", citation=equation.citation)

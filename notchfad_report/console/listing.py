"""Every equation with its formula, source and range: the command's output and the manual's page."""

from collections.abc import Iterator

from notchfad_report.equations.definition import Equation, Procedure
from notchfad_report.equations.expression import branches
from notchfad_report.equations.notation import plain
from notchfad_report.mechanics.catalogue import all_equations
from notchfad_report.report.language import Language, language

_HEADING = """# Equations

Written by `notchfad equations` from the definitions that calculate. Formulas hold in any consistent
units, unless they have a dimensional constant; a report shows each conversion."""


def equation_listing() -> str:
    english = language("en")
    entries = ("\n".join(_entry(equation, english)) for equation in all_equations().values())
    return "\n\n".join([_HEADING, *entries])


def _entry(equation: Equation | Procedure, english: Language) -> Iterator[str]:
    gives = equation.gives
    yield f"## {equation.id}"
    yield ""
    name = english.equation_name(equation.id, gives.key).plain
    yield f"{name}, in {gives.unit}." if gives.unit else f"{name}."
    yield ""
    if isinstance(equation, Procedure):
        yield f"- Method: {english.procedure(equation.id).plain}"
    else:
        symbols = {name: symbol.notation for name, symbol in equation.parameters.items()}
        for when, formula in branches(equation.tree):
            branch = f" for `{plain(when, symbols)}`" if when else ""
            yield f"- `{gives.notation} = {plain(formula, symbols)}`{branch}"
        ranges = ", ".join(f"`{limit}`" for limit in equation.ranges)
        yield f"- Range: {ranges or 'any admissible operands'}"
    yield f"- Source: {equation.citation}"

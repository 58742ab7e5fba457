"""Every equation by subject, with its formula, source and range: a command, and a manual's page."""

import inspect
import re
import textwrap
from collections.abc import Iterator
from functools import cache

from notchfad_report.console.geometry_ranges import ranges_of
from notchfad_report.equations.definition import Equation, Procedure
from notchfad_report.equations.expression import branches, operand_names
from notchfad_report.equations.notation import plain
from notchfad_report.mechanics.catalogue import all_equations, modules
from notchfad_report.mechanics.geometries import all_geometries
from notchfad_report.messages import current_language, joined, msg, translated
from notchfad_report.report.language import Language, language

_HEADING = msg("Equations")
_INTRODUCTION = msg(
    "This page lists every equation by subject. `notchfad equations` writes it from the definitions"
    " that calculate. Formulas hold in any consistent units, unless they have a dimensional"
    " constant; a report shows each conversion. An equation's range is its own limits and the signs"
    " of its operands. One that is part of a geometry's solution is also held to the ranges of that"
    " geometry, which head the geometry's section."
)
_SUBJECTS = {
    "lines": msg("The diagram and its failure lines"),
    "notch": msg("Credit for a notch and for low constraint"),
    "toughness": msg("Fracture toughness"),
    "collapse": msg("Plastic collapse"),
    "stresses": msg("Secondary stress, welds and stress profiles"),
    "safeguards": msg("Allowances, cautious values and plausibility"),
    "margins": msg("Margins and probability"),
    "growth": msg("Growth and tearing"),
    "laboratory": msg("Laboratory tests"),
    "numerics": msg("Tables"),
    "geometries": msg("Solutions that several geometries share"),
}
_equations = cache(all_equations)
_SIGNS = {"positive": " > 0", "non_negative": " ≥ 0"}


def equation_listing() -> str:
    words, by_subject = language(current_language()), _by_subject()
    titles = {s: translated(_SUBJECTS.get(s) or words.say(f"choice.{s}").plain) for s in by_subject}
    contents = (
        f"- [{title}](#{title.lower().replace(',', '').replace(' ', '-')})"
        for title in titles.values()
    )
    parts = [
        f"# {translated(_HEADING)}",
        textwrap.fill(translated(_INTRODUCTION), 100),
        "\n".join(contents),
    ]
    for subject, equations in by_subject.items():
        parts.append(f"# {titles[subject]}")
        if subject in all_geometries() and ranges_of(subject).limits:
            parts += [
                msg("The ranges of `{geometry}` are:", geometry=subject),
                joined("\n", limits_of(subject, words)),
            ]
        parts += (joined("\n", _entry(equation, subject, words)) for equation in equations)
    return translated(joined("\n\n", parts))


def limits_of(geometry: str, words: Language) -> Iterator[str]:
    """As the items of a list, each after the formula that has it."""
    for id, limits in ranges_of(geometry).limits.items():
        name = words.equation_name(id, _equations()[id].gives.key).plain
        yield f"- {name} (`{id}`): " + ", ".join(f"`{limit}`" for limit in limits)


def _by_subject() -> dict[str, list[Equation | Procedure]]:
    """An equation's subject is the folder, or the geometry, of the module that declares it."""
    subjects: dict[str, str] = {}
    for module in modules():
        _, _, folder, *rest = module.__name__.split(".")
        declared = re.findall(r"^(?:def )?(\w+)", inspect.getsource(module), re.MULTILINE)
        for held in (getattr(module, name, None) for name in declared):
            for item in held.values() if isinstance(held, dict) else [held]:
                if isinstance(item, Equation | Procedure):
                    is_a_geometrys = folder == "geometries" and rest[0] in all_geometries()
                    subjects.setdefault(item.id, rest[0] if is_a_geometrys else folder)
    listed = {
        subject: [e for id, e in _equations().items() if subjects.get(id, "geometries") == subject]
        for subject in (*_SUBJECTS, *all_geometries())
    }
    return {subject: own for subject, own in listed.items() if own}


def _entry(equation: Equation | Procedure, subject: str, words: Language) -> Iterator[str]:
    gives = equation.gives
    yield f"## {equation.id}"
    yield ""
    name = words.equation_name(equation.id, gives.key).plain
    yield msg("{name}, in {unit}.", name=name, unit=gives.unit) if gives.unit else f"{name}."
    yield ""
    if isinstance(equation, Procedure):
        yield msg("- Method: {method}", method=words.procedure(equation.id).plain)
    else:
        yield from _formulas(equation)
        if ranges := ", ".join(f"`{limit}`" for limit in _own_range(equation)):
            yield msg("- Range: {ranges}", ranges=ranges)
    users = [name for name in all_geometries() if equation.id in ranges_of(name).equations]
    if users and (subject == "geometries" or subject in all_geometries()):
        yield msg(
            "- Within the ranges of: {geometries}", geometries=", ".join(f"`{u}`" for u in users)
        )
    yield msg("- Source: {citation}", citation=equation.citation)


def _formulas(equation: Equation) -> Iterator[str]:
    symbols = {name: symbol.notation for name, symbol in equation.parameters.items()}
    for when, formula in branches(equation.tree):
        equality = f"{equation.gives.notation} = {plain(formula, symbols)}"
        if when:
            condition = plain(when, symbols)
            yield msg("- `{equality}` for `{condition}`", equality=equality, condition=condition)
        else:
            yield f"- `{equality}`"


def _own_range(equation: Equation) -> Iterator[str]:
    yield from map(str, equation.ranges)
    for symbol in (equation.parameters[name] for name in operand_names(equation.tree)):
        if symbol.sign in _SIGNS:
            yield symbol.notation + _SIGNS[symbol.sign]

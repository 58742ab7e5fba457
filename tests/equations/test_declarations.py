"""Every declared equation is true, and means one thing, when it is printed alone."""

import re
from collections import defaultdict

import numpy as np

from notchfad_report.equations.definition import Equation
from notchfad_report.equations.expression import branches, evaluate, nodes, operand_names
from notchfad_report.equations.symbols import Symbol
from notchfad_report.mechanics.catalogue import all_equations, declarations
from notchfad_report.report.annex import own
from notchfad_report.report.annex.glossary import IN_WORDS_AND_TABLES
from notchfad_report.report.language import language

FORMULAS = [each for each in all_equations().values() if isinstance(each, Equation)]
MESSAGES = language("en").messages


def declared_symbols():
    for item in declarations():
        yield from (s for s in getattr(item, "__metadata__", ()) if isinstance(s, Symbol))
    for equation in FORMULAS:
        yield from (equation.gives, *equation.parameters.values())


def test_a_symbol_is_declared_for_one_quantity():
    quantities = defaultdict(set)
    for symbol in declared_symbols():
        quantities[symbol.notation].add(symbol.key)
    # A report tells the three sizes apart if it has two. No component has both diameters.
    assert {notation: keys for notation, keys in quantities.items() if len(keys) > 1} == {
        "a": {"depth", "half_length", "half_height"},
        "D": {"bar_diameter", "outer_diameter"},
    }


def test_only_a_root_radius_is_called_rho():
    assert {s.unit for s in declared_symbols() if s.notation.startswith("ρ")} == {"mm"}


def test_the_glossary_agrees_with_the_declarations():
    declared = {(symbol.notation, symbol.key, symbol.unit) for symbol in declared_symbols()}
    keys = {key for _, key, _ in declared}
    for notation, (quantity, unit) in IN_WORDS_AND_TABLES.items():
        assert f"symbol.{quantity}" in MESSAGES
        assert quantity not in keys or (notation, quantity, unit) in declared


def test_no_two_branches_hold_at_once():
    random = np.random.default_rng(0)
    for equation in FORMULAS:
        conditions = [when for when, _ in branches(equation.tree) if when]
        edges = [n for when in conditions for n in nodes(when) if isinstance(n, int | float)]
        tried = np.outer([*edges, 1], [-1, 0, 0.1, 0.9, 1, 1.1, 10]).ravel()
        values = {name: random.choice(tried, 2000) for name in operand_names(*conditions)}
        # One limit is below the other for any thickness.
        if equation.id == "state.plane_stress_share":
            _, lower, upper = equation.parameters
            values[upper] = values[lower] + abs(values[upper]) + 1
        assert np.all(sum(1 * evaluate(when, values) for when in conditions) <= 1), equation.id


def test_each_of_the_programs_own_formulas_is_a_definition_or_is_explained():
    ids = [equation.id for equation in FORMULAS if equation.citation.source.checked == "own"]
    unexplained = [id for id in ids if not own.is_definition(id) and not own.explanation_key(id)]
    assert unexplained == []
    assert set(map(own.explanation_key, ids)) - {None} == {
        k for k in MESSAGES if k.startswith("own.")
    }


def test_no_source_is_one_of_the_programs_files():
    for source in {equation.citation.source for equation in all_equations().values()}:
        assert not re.search(r"docs/|tests/", source.details)
        assert source.checked != "own" or f"own_source.{source.key}" in MESSAGES

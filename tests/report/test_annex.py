"""A regulator can follow the annex: its symbols, its steps and its references."""

import re
from functools import cache

import numpy as np
import pytest

from notchfad_report.record.kinds import read_record
from notchfad_report.report.annex.glossary import IN_WORDS_AND_TABLES
from notchfad_report.report.annex.lettering import with_marks, without_marks
from notchfad_report.report.html import report_html
from notchfad_report.report.language import language
from notchfad_report.report.pages import pages_of
from notchfad_report.report.templating import environment
from tests.html_reading import of_class, parse, symbols_in, text_of
from tests.report.test_traceability import page
from tests.support import CASES, EXAMPLES, ROOT, example_record, step

OLD = ROOT / "tests" / "audit"
STORED = [
    *(OLD / "format1" / f"{kind}.json" for kind in ("assessment", "campaign", "tearing")),
    OLD / "release_0_1_0" / "output" / "far-tip" / "far-tip.json",
]
every_report = pytest.mark.parametrize("path", EXAMPLES + STORED, ids=lambda path: path.stem)
every_example = pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
WORKS = r"FITNET|R6|API.\d+|BS.7910|SINTAP|ASTM.E\d+|EPRI|ASME|ISO.\d+|Zahoor|Chapuliot|Zang"


@cache
def record_of(path):
    return read_record(path.read_bytes()) if path in STORED else example_record(path)


@cache
def html_of(path):
    return parse(report_html(record_of(path), "en", {})) if path in STORED else page(path, "en")


def unlisted(html):
    headings = list(of_class(html, "symbols")[0].iter("th"))
    listed = {symbol for heading in headings for symbol in symbols_in(heading)}
    marks = {text_of(h.find("sup")).strip("()") for h in headings if text_of(h).startswith("( )")}
    missing = set()
    for letter, below, above in symbols_in(html):
        own, labels, signs = re.fullmatch(r"([Nc]?)(?:\((.+)\))?(\W*)", above).groups("")
        needed = {*re.sub(r"\b\d+", "i", labels).split(","), *signs} - {""}
        if (letter, below, own) not in listed or not needed <= marks:
            missing.add((letter, below, above))
    return missing


@every_report
def test_every_symbol_printed_is_listed_once(path):
    assert unlisted(html_of(path)) == set()
    headings = of_class(html_of(path), "symbols")[0].iter("th")
    listed = [(text_of(heading), *symbols_in(heading)) for heading in headings]
    assert len(listed) == len(set(listed))


@every_report
def test_no_symbol_stands_for_two_things(path):
    record = record_of(path)
    pages = pages_of(record, "en")
    lettering = pages.lettering
    for printed in map(lettering.step, record.steps):
        values = {}
        for amount in (printed, *printed.operands.values()):
            assert lettering.meanings[without_marks(amount.symbol)[0]].quantity == amount.quantity
            assert values.setdefault(amount.symbol, amount.value) == amount.value
        assert printed.symbol not in {operand.symbol for operand in printed.operands.values()}
    for formula in map(lettering.formula, pages.other_equations.written_out):
        assert lettering.meanings[formula.symbol].quantity == formula.quantity
        assert len({formula.symbol, *formula.symbols.values()}) == 1 + len(formula.symbols)


def numbers_within(data):
    if isinstance(data, dict | list | tuple):
        for item in data.values() if isinstance(data, dict) else data:
            yield from numbers_within(item)
    elif isinstance(data, int | float):
        yield data


@every_example
def test_no_step_is_printed_that_nothing_uses(path):
    record = record_of(path)
    taken = {operand.step for each in record.steps for operand in each.operands.values()}
    checked = {symbol for check in record.checks for symbol in check.symbols.values()}
    results = set(numbers_within(record.model_dump(exclude={"steps", "tables", "inputs"})))
    last = {each.section: each.number for each in record.steps}
    # The point and the line's value are what a section on the diagram is there to compare,
    # and the Master Curve's bands are drawn.
    compared = {"fracture_ratio", "load_ratio", "line_height", "raised_height", "continuous_height"}
    assert [
        (each.number, each.equation)
        for each in record.steps
        if each.number not in {*taken, *last.values()}
        and each.symbol not in checked
        and each.value not in results
        and each.quantity not in compared
        and each.section != "master_curve"
        and f"use.{each.quantity}" not in language("en").messages
    ] == []


@every_report
def test_every_work_named_has_an_entry(path):
    html = html_of(path)
    entries = " ".join(map(text_of, of_class(html, "reference")))
    assert not re.search("docs/|tests/|manual", entries)
    pages = pages_of(record_of(path), "en")
    users = " ".join(text for _, text in pages.record.users_text())
    named = set(re.findall(WORKS, text_of(html.find("body")))) - set(re.findall(WORKS, users))
    assert {name for name in named if name.replace("\u00a0", " ") not in entries} == set()


def test_every_symbol_in_a_message_has_a_meaning():
    # These come with a step's own table.
    with_their_step = {"n_r", "K_m,ρ", "K_mat^N"}
    said = re.findall(r"\$([^$]+)\$", " ".join(language("en").messages.values()))
    plain = {without_marks(notation)[0] for notation in said}
    assert plain - IN_WORDS_AND_TABLES.keys() - with_their_step == set()


@pytest.mark.parametrize(
    ("plain", "marks", "printed"),
    [
        ("K_I", ["C"], "K_I^(C)"),
        ("M", ["L", "*"], "M^(FAD)*"),
        ("K_mat^N", ["e", "A", "‡"], "K_mat^N(e,A)‡"),
        ("E′", [], "E′"),
    ],
)
def test_a_mark_is_not_taken_for_a_subscript_or_a_power(plain, marks, printed):
    assert with_marks(plain, marks) == printed
    assert without_marks(printed) == (plain, marks)


def test_a_side_check_says_why_it_is_there_and_is_mostly_tabulated():
    path = CASES / "cycled-weld.yaml"
    pages = pages_of(record_of(path), "en")
    assert all(pages.purpose(name) for name in pages.section_names() if "." in name)
    assert len(of_class(html_of(path), "repeat")) > 2 * len(of_class(html_of(path), "step"))


def test_a_formula_in_symbols_shows_its_change_of_units():
    formulas = map(text_of, of_class(html_of(CASES / "notch-master-curve.yaml"), "formula"))
    (capacity,) = (text for text in formulas if "Klim =" in text)
    assert "10−3" in capacity
    assert "mm → m" in capacity


def test_h1_follows_from_the_entries_printed_under_it():
    found = step(record_of(CASES / "pipe-tearing-hot.yaml"), "pipe.h1")
    *axes, entries = found.working
    total = 0
    for row, entry in enumerate(entries.values):
        for axis, operand in zip(axes, found.operands.values(), strict=True):
            if span := max(axis.values) - min(axis.values):
                entry *= 1 - abs(operand.value - axis.values[row]) / span
        total += entry
    assert total == pytest.approx(found.value)


def test_a_brief_report_lists_every_equation_and_only_the_symbols_that_it_prints():
    record = record_of(CASES / "cycled-weld.yaml")
    pages = pages_of(record, "es")
    parts = (environment().get_template(f"parts/{p}.html.j2") for p in ("equations", "symbols"))
    given = {"record": record, "pages": pages, "say": pages.say, "symbol": pages.symbol}
    html = parse("".join(part.render(given) for part in parts))
    rows = of_class(html, "equations")[0].findall("tbody/tr")
    assert sorted(text_of(row[1]) for row in rows) == sorted(record.fingerprints)
    assert unlisted(html) == set()
    assert ("Φ", "", "") not in set(symbols_in(html))


def columns(found):
    return {column.symbol: np.array(column.values) for column in found.working}


def test_the_critical_distance_follows_from_the_table_under_it():
    record = record_of(CASES / "notch-master-curve.yaml")
    found = step(record, "calibration.line")
    table, mean = columns(found), step(record, "calibration.mean").value

    def fitted(distance):
        return mean * np.sqrt(1 + table["ρ"] / (4 * distance))

    def squares(share):
        return np.sum(table["n_r"] * (table["K_m,ρ"] - fitted(share * found.value)) ** 2)

    assert table["K_mat^N"] == pytest.approx(fitted(found.value))
    assert squares(1) < min(squares(0.999), squares(1.001))


def test_the_terms_printed_under_t0_add_up_to_zero():
    terms = columns(step(record_of(CASES / "notch-master-curve.yaml"), "t0.solution"))["ψ_i"]
    assert abs(np.sum(terms)) < 1e-9 * np.sum(np.abs(terms))


def test_a_report_with_two_sizes_called_a_tells_them_apart():
    html = html_of(ROOT / "tests/analysis/assessment/wrong_verdicts/nearly-through.yaml")
    assert {("a", "", ""), ("a", "ℓ", "")} <= set(symbols_in(of_class(html, "symbols")[0]))

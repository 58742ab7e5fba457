"""For every example case: the report says what was calculated, in both languages."""

import re
from decimal import Decimal
from functools import cache

import pytest

from notchfad_report import assess, load_case
from notchfad_report.analysis.assessment import campaign_values
from notchfad_report.equations.definition import Equation, Procedure
from notchfad_report.record.assessment import AssessmentRecord
from notchfad_report.record.kinds import read_record
from notchfad_report.report.html import report_html
from notchfad_report.resources import LANGUAGES
from tests.html_reading import numbers_in, of_class, parse, redo, text_of
from tests.support import EXAMPLES, example_record

pytestmark = pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)


@cache
def page(path, lang):
    return parse(report_html(example_record(path), lang, {}))


def test_the_equations_cited_are_exactly_those_run(path, monkeypatch):
    run, case = {}, load_case(path)
    if case.kind == "register":
        pytest.skip("a register's equations are cited in each defect's own report")
    # A campaign that supplies data cites its equations in its own report.
    if isinstance(example_record(path), AssessmentRecord) and example_record(path).borrowed:
        campaign = example_record(path.with_name(example_record(path).borrowed[0].file))
        monkeypatch.setattr(campaign_values, "analyse_campaign", lambda case: campaign)
    for kind in (Equation, Procedure):

        def spy(self, *operands, call=kind.__call__):
            run[self.id] = self.citation
            return call(self, *operands)

        monkeypatch.setattr(kind, "__call__", spy)
    record = assess(case)
    entries = record.steps + record.formulas_without_steps
    assert {entry.equation for entry in entries} == set(run)

    html = page(path, "en")
    references = [text_of(entry) for entry in of_class(html, "reference")]
    cited = set()
    for step, cite in zip(entries, map(text_of, of_class(html, "cite")), strict=True):
        number, equation = re.fullmatch(r"\[(\d+)\](?: eq\. \((.+)\))?", cite).groups()
        source = run[step.equation].source
        assert all(part in references[int(number) - 1] for part in (source.authors, source.title))
        assert equation == run[step.equation].equation
        cited.add(int(number))
    assert cited == set(range(1, len(references) + 1))


@pytest.mark.parametrize("lang", LANGUAGES)
def test_each_substitution_gives_its_printed_result(path, lang):
    for step, printed in zip(
        example_record(path).steps, of_class(page(path, lang), "step"), strict=True
    ):
        redone = redo(printed, lang)
        assert (redone is not None) == (isinstance(step.formula, tuple) and bool(step.operands))
        if redone:
            calculated, result = redone
            assert Decimal(calculated).quantize(result) == result, f"step {step.number}"
            assert Decimal(step.value).quantize(result) == result


def test_both_languages_print_the_same_numbers(path):
    assert numbers_in(page(path, "es"), "es") == numbers_in(page(path, "en"), "en")


def test_every_operand_is_the_value_that_it_links_to(path):
    record = example_record(path)
    for step in record.steps:
        for operand in step.operands.values():
            if operand.input == "tests":
                (specimen,) = (s for s in record.specimens if s.line == operand.row)
                assert operand.value in specimen.values.values()
                continue
            if operand.row:
                (table,) = (table for table in record.tables if table.field == operand.input)
                (column,) = (c for c in table.columns if c.quantity == operand.quantity)
                assert column.values[operand.row - 1] == operand.value
                continue
            origin = record.steps[operand.step - 1] if operand.step else record.input(operand.input)
            assert (origin.value, origin.symbol) == (operand.value, operand.symbol)
    html = page(path, "en")
    targets = {f"#{node.get('id')}" for node in html.iter()}
    assert {link.get("href") for link in html.iter("a")} <= targets


def test_no_symbol_has_two_meanings(path):
    listed = [text_of(entry) for entry in of_class(page(path, "en"), "symbols")[0].iter("th")]
    assert len(listed) == len(set(listed))


def test_the_stored_record_alone_gives_the_same_report(path):
    stored = read_record(example_record(path).model_dump_json())
    assert report_html(stored, "es", {}) == report_html(example_record(path), "es", {})

"""For every example case: the report says what was calculated, in both languages."""

import re
from decimal import Decimal
from functools import cache

import pytest

from notchfad_report import assess, load_case
from notchfad_report.analysis.campaign import run as campaigns
from notchfad_report.equations.definition import Equation, Procedure
from notchfad_report.record.assessment import AssessmentRecord
from notchfad_report.record.kinds import read_record
from notchfad_report.report.html import report_html
from notchfad_report.report.pages import pages_of
from notchfad_report.resources import LANGUAGES
from tests.html_reading import calculate, numbers_in, of_class, parse, redo, text_of, words_of
from tests.support import EXAMPLES, example_record

pytestmark = pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)


@cache
def page(path, lang):
    record = example_record(path)
    return parse(report_html(record, lang, {}) if lang == "en" else words_of(record, lang))


def numbers_of(steps):
    return [int(step.get("id").removeprefix("step-")) for step in steps]


def test_the_equations_cited_are_exactly_those_run(path, monkeypatch):
    run, case = {}, load_case(path)
    if case.kind == "register":
        pytest.skip("a register's equations are cited in each defect's own report")
    # A campaign that supplies data cites its equations in its own report.
    if isinstance(example_record(path), AssessmentRecord) and example_record(path).borrowed:
        campaign = example_record(path.with_name(example_record(path).borrowed[0].file))
        monkeypatch.setattr(campaigns, "analyse_campaign", lambda case: campaign)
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
    others = pages_of(record, "en").other_equations
    worked = [record.steps[number - 1] for number in numbers_of(of_class(html, "step"))]
    printed = [*worked, *others.written_out, *others.tried]
    assert {entry.equation for entry in printed} == set(run)
    cited = set()
    for step, cite in zip(printed, map(text_of, of_class(html, "cite")), strict=True):
        kind, number, equation = re.fullmatch(r"(.*)\[(\d+)\](?: eq\. \((.+)\))?", cite).groups()
        source = run[step.equation].source
        assert bool(kind) == (source.checked == "own")
        assert source.authors in references[int(number) - 1]
        assert kind or source.title in references[int(number) - 1]
        assert equation == run[step.equation].equation
        cited.add(int(number))
    assert cited == set(range(1, len(record.references) + 1))


@pytest.mark.parametrize("lang", LANGUAGES)
def test_each_substitution_gives_its_printed_result(path, lang):
    worked = of_class(page(path, lang), "step")
    for number, printed in zip(numbers_of(worked), worked, strict=True):
        step, redone = example_record(path).steps[number - 1], redo(printed, lang)
        assert (redone is not None) == (isinstance(step.formula, tuple) and bool(step.operands))
        if redone:
            calculated, result = redone
            assert Decimal(calculated).quantize(result) == result, f"step {step.number}"
            assert Decimal(step.value).quantize(result) == result


def test_every_step_is_worked_or_repeats_one_that_was(path):
    steps, seen, worked = example_record(path).steps, [], set()
    for node in page(path, "en").iter():
        if node.get("class") not in {"step", "repeat"}:
            continue
        seen += numbers_of([node])
        if node.get("class") == "step":
            worked.add(seen[-1])
            continue
        step = steps[seen[-1] - 1]
        like, origins = re.fullmatch(r"As step (\d+)(?:: (.+))?", text_of(node[3])).groups("")
        first = steps[int(like) - 1]
        assert first.number in worked
        assert (first.equation, first.formula) == (step.equation, step.formula)
        assert [int(origin) for origin in re.findall(r"step\s(\d+)", origins)] == [
            operand.step for operand in step.operands.values() if operand.step
        ]
        result = re.match(r"[−\d.]+(\s×\s10\S+)?", text_of(node[2].find("b")))[0]
        assert calculate(result, "en") == pytest.approx(step.value, rel=5e-4)
    assert seen == [step.number for step in steps]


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


def test_the_stored_record_alone_gives_the_same_report(path):
    stored = read_record(example_record(path).model_dump_json())
    assert stored.model_dump() == example_record(path).model_dump()
    assert words_of(stored, "es") == words_of(example_record(path), "es")

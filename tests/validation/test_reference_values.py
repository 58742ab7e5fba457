import json
from functools import cache
from typing import get_args

import pytest
from ruamel.yaml import YAML

from notchfad_report.case.models.material import Family, Toughness
from notchfad_report.mechanics.catalogue import all_equations
from notchfad_report.report.html import report_html
from notchfad_report.validation import dossier
from notchfad_report.validation.coverage import Run, is_covered, misses
from notchfad_report.validation.reference_case import run_entry
from tests.html_reading import parse, text_of
from tests.independent import WORKINGS
from tests.support import BEND_BAR, EXHAUSTIVE, notchfad, page_texts

DATA = YAML(typ="safe").load(dossier.REFERENCES)
SUBJECTS = [YAML(typ="safe").load(path) for path in sorted(dossier.BY_SUBJECT.glob("*.yaml"))]
ENTRIES = [entry for file in (DATA, *SUBJECTS) for entry in file["references"]]
NAMES = [entry.get("equation") or entry["case"]["id"] for entry in ENTRIES]
compiled = cache(dossier.compile_dossier)


def test_every_reference_value_is_met():
    assert [case.id for case in compiled().cases] == NAMES
    for case in compiled().cases:
        for found in case.comparisons:
            expected = pytest.approx(float(found.expected), abs=found.tolerance, rel=0)
            assert (found.calculated, found.passed) == (expected, True), (case.id, found)


@pytest.mark.parametrize("name", WORKINGS)
def test_the_expected_values_are_those_of_the_independent_working(name):
    expected = ENTRIES[NAMES.index(name)]["results"]
    rounded = {path: float(text) for path, text in expected.items()}
    assert rounded == pytest.approx(WORKINGS[name], rel=5e-4)


@pytest.mark.parametrize("lang", ["en", "es"])
def test_the_dossier_names_every_case_gap_and_erratum(lang):
    record = compiled()
    text = text_of(parse(report_html(record, lang, {})))
    gaps = [equation.id for equation in record.without_reference]
    assert "notch.line_method" not in gaps
    assert set(gaps) < set(all_equations())
    assert all(name in text for name in NAMES + gaps)
    assert all(erratum.handling[lang] in text for erratum in record.errata)


def test_a_miss_exits_1_and_the_dossier_says_so(tmp_path, monkeypatch):
    wrong = {"equation": "line.option0", "values": [[0.5, "0.9428"], [0.5, "0.9429"]]}
    refused = {"about": "Refused", "case": {"id": "refused"}, "results": {"lr_max": "1"}}
    (path := tmp_path / "references.yaml").write_text(
        json.dumps(DATA | {"references": [wrong, refused]})
    )
    monkeypatch.setattr(dossier, "REFERENCES", path)
    monkeypatch.setattr(dossier, "BY_SUBJECT", tmp_path / "none")
    monkeypatch.setattr(
        dossier,
        "all_equations",
        lambda: {
            id: e
            for id, e in all_equations().items()
            if id.startswith(("line.", "notch.", "constraint."))
        },
    )
    (tmp_path / "dossier.json").write_text("an earlier one")
    result = notchfad("validate", "--out", tmp_path)
    assert result.exit_code == 1
    assert "MISSED line.option0 (0.5): expected 0.9429" in result.stderr
    assert "1 of 3 values" in page_texts((tmp_path / "dossier.en.pdf").read_bytes())[1]
    assert "no coinciden" in page_texts((tmp_path / "dossier.es.pdf").read_bytes())[1]
    assert [old.read_text() for old in tmp_path.glob("_archive/*")] == ["an earlier one"]
    assert notchfad("verify", tmp_path / "dossier.json").exit_code == 0


def test_every_equation_that_can_move_a_verdict_is_covered():
    left = {e.id for e in (*compiled().only_in_cases, *compiled().without_reference)}
    # These only name the value at which a search for a margin ended.
    assert left == {f"margin.{name}" for name in ("multiple", "radius", "size", "temperature")}


def test_an_equation_that_only_runs_is_not_covered():
    equations, case = all_equations(), BEND_BAR | {"assessment": {"margins": "none"}}
    entry = {"case": case, "results": {"tiers.1.toughness": "212.3"}}
    runs = [Run(entry, run_entry(entry, equations))]
    assert {"notch.line_method", "ratio.lr"} <= runs[0].outcome.run
    assert is_covered("notch.line_method", runs, equations)
    assert not is_covered("ratio.lr", runs, equations)
    loose = {"equation": "line.option0", "values": [[0.5, "0.94"]], "tolerance": 0.008}
    assert not is_covered("line.option0", [Run(loose, run_entry(loose, equations))], equations)


def test_a_directly_compared_equation_really_misses_when_it_is_made_wrong():
    equations = all_equations()
    direct = [e for e in ENTRIES if "equation" in e and any(float(v[-1]) for v in e["values"])]
    for entry in direct[:: 1 if EXHAUSTIVE else 5]:
        runs, id = [Run(entry, run_entry(entry, equations))], entry["equation"]
        is_noticed = all(misses(id, factor, entry, equations) for factor in (1.01, 0.99))
        assert is_covered(id, runs, equations) == is_noticed, id


def test_the_evidence_speaks_of_every_family_and_route():
    named = {
        of: {n for e in compiled().evidence if e.of == of for n in e.covers}
        for of in ("family", "route")
    }
    assert named["family"] == set(get_args(Family))
    particulars = {
        "source",
        "std",
        "rule",
        "group",
        "count",
        "thickness",
        "temperature",
        "fracture",
    }
    assert named["route"] == Toughness.model_fields.keys() - particulars

"""What the tearing, campaign, register and dossier reports must say, and must not."""

import base64
import re
from xml.etree import ElementTree

import pytest

from notchfad_report import assess, load_case
from notchfad_report.record.common import BaseRecord
from notchfad_report.record.dossier import Comparison, DossierRecord, ReferenceCase
from notchfad_report.record.kinds import read_record
from notchfad_report.report.figures.register import register_diagram
from notchfad_report.report.figures.specimens import specimens
from notchfad_report.report.html import report_html
from notchfad_report.report.pages import pages_of
from notchfad_report.resources import LANGUAGES
from tests.html_reading import parse
from tests.report.test_deliverable import assert_numbered, headings, text
from tests.support import CASES, ROOT, assessed, example_record, with_files

OUTLINE = ["Summary", "Contents", "1", "2", "3", "4"]
PIPE = {
    "kind": "tearing",
    "id": "pipe",
    "material": {
        "family": "austenitic_steel",
        "yield_strength": "353 MPa",
        "tensile_strength": "488.7 MPa",
        "elastic_modulus": "181 GPa",
        "j_r": {
            "initiation": "256.8 kJ/m2",
            "coefficient": "511.39 kJ/m2",
            "exponent": 0.6363,
            "valid_to": "10 mm",
        },
    },
    "component": {"geometry": "pipe_through_wall", "mean_radius": "595 mm", "thickness": "30 mm"},
    "defect": {"angle": "90 deg"},
    "assessment": {"methods": ["r6_rev3"]},
}


def example(name):
    return example_record(CASES / f"{name}.yaml")


def labels(record, figure):
    url = pages_of(record, "en").figure(figure)
    drawing = ElementTree.fromstring(base64.b64decode(url.partition(",")[2]))
    return ["".join(label.itertext()) for label in drawing.iterfind(".//{*}text")]


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("kind", ["tearing", "campaign", "register"])
def test_a_released_record_of_each_kind_is_set_in_the_outline(kind, lang):
    record = read_record((ROOT / f"tests/audit/format1/{kind}.json").read_bytes())
    assert text(record, lang, "summary")
    assert headings(record)[:6] == OUTLINE


@pytest.mark.parametrize(
    ("moment", "words"),
    [
        (None, ["No verdict", "tearing starts at"]),
        (2000, ["the crack does not tear", "must stay below 7048 kN·m"]),
        (6000, ["tears by 3.846 mm at each tip, and then stops", "reserve factor is 1.175"]),
        (7500, ["only on the extrapolated", "must hold beyond its stated limit of 10 mm"]),
        (9000, ["Not acceptable", "tears and does not stop"]),
    ],
)
def test_the_summary_says_whether_the_crack_tears_and_how_far(moment, words):
    record = assessed(PIPE, {"loading.moment": f"{moment} kN·m"} if moment else {})
    summary = text(record, part="summary")
    assert [each for each in [*words, "595 mm", "Leakage"] if each not in summary] == []
    assert ("Deciding point" in labels(record, "tearing")) == bool(moment)
    assert text(record, "es")


def test_the_tearing_under_a_load_is_that_at_which_the_pipe_carries_it():
    method = assessed(PIPE, {"loading.moment": "6000 kN·m"}).methods[0]
    limited = assessed(PIPE, {"material.j_r.valid_to": f"{method.tearing_at_applied:.9e} mm"})
    assert limited.methods[0].valid_load == pytest.approx(6000e6)


def test_a_stated_limit_of_the_curve_is_not_called_tested():
    record = example("pipe-tearing-hot")
    drawn = labels(record, "tearing") + labels(record, "j_r")
    assert {"Within the stated J–R range", "J–R curve extrapolated"} < {*drawn}
    words = " ".join([*drawn, text(record), text(record, "es")])
    assert not re.findall(r"tested|tests cover|ensayad[oa]|cubren los ensayos", words)


def test_a_tier_for_notches_is_not_called_safe_on_cracks_alone():
    record = example("non-metals")
    assert text(record, part="summary").count("not validated") == 2
    assert text(record).count("no notch tested") == 2
    assert "not validated" not in text(example("notch-master-curve"), part="summary")


def test_a_campaign_describes_only_the_method_that_it_used():
    assert not re.findall("E1921|Notched specimens give", text(example("non-metals")))
    words = text(example("notch-master-curve"))
    assert not re.findall("no screening for inhomogeneity|Constraint correction|at 0 °C", words)


def test_each_material_has_its_own_marker():
    record = example("non-metals")
    plot = next(plot for plot in record.plots if plot.kind == "specimens")
    lines = specimens(plot, pages_of(record, "en")).axes[0].lines
    points = [line for line in lines if line.get_marker() != "None"]
    assert len({line.get_marker() for line in points}) == len(record.materials)
    assert sum(len(line.get_xdata()) for line in points) == len(record.specimens)


def test_a_register_names_its_worst_defects_and_their_conditions():
    record = example("vessel-register")
    summary = text(record, part="summary")
    for words in ("set by V-03", "0.9674", "V-02, V-04. The Line Method's full credit"):
        assert words in summary
    assert {entry.name for entry in record.defects} < {*labels(record, "register")}
    assert headings(record)[:6] == OUTLINE


def test_a_registers_point_is_hollow_where_it_fails():
    lines = register_diagram(pages_of(example("vessel-register"), "en")).axes[0].lines
    hollow = [line.get_label() for line in lines if line.get_markerfacecolor() == "white"]
    assert hollow == ["Not acceptable"]


def test_a_rows_fault_is_marked_as_english(tmp_path):
    case = (CASES / "vessel-register.yaml").read_text("utf-8")
    case = case.replace("data/inspection", "list").replace("materials/s690q", "steel")
    rows = "defect,side,depth (mm),length (mm),root_radius (mm)\nA,external,25,90,0\n"
    (tmp_path / "steel.yaml").write_bytes((CASES / "materials/s690q.yaml").read_bytes())
    (tmp_path / "list.csv").write_text(rows + "B,external,3,20,0\n", "utf-8")
    (tmp_path / "case.yaml").write_text(case, "utf-8")
    words = text(assess(load_case(tmp_path / "case.yaml")), "es")
    assert "(registrado en inglés)" in words
    assert "A, que no ha podido evaluarse" in words


@pytest.mark.parametrize("lang", LANGUAGES)
def test_a_dossier_has_the_outline_and_prints_a_round_expected_value(lang):
    row = Comparison(expected="1.2e6", calculated=1204321.5, tolerance=5e4, passed=True)
    case = ReferenceCase(
        id="one", basis="published", about="One", equation=None, source=None, comparisons=(row,)
    )
    donor = example("vessel-register")
    shared = {name: getattr(donor, name) for name in BaseRecord.model_fields if name != "kind"}
    record = DossierRecord(
        **shared | {"verdict": None, "inputs": (), "warnings": (), "checks": ()},
        cases=(case,),
        equation_count=1,
        only_in_cases=(),
        without_reference=(),
        errata=(),
    )
    assert record.software["build"] in text(record, lang, "summary")
    assert headings(record) == [*OUTLINE[:5], "Annex A"]
    assert_numbered(parse(report_html(record, "en", {})))


def test_a_houses_own_list_of_chapters_loses_no_table(tmp_path):
    (tmp_path / "house").mkdir()
    template = (
        '{% extends "base.html.j2" %}{% set sections = pages.sections() %}'
        '{% set chapters = ["tearing/figures", "tearing/conclusions"] %}'
    )
    changes = {"document.templates": "house", "assessment.crack_sizes": [{"angle": "45 deg"}]}
    words = text(with_files(tmp_path, {"house/tearing.html.j2": template}, PIPE, changes))
    for part in ("tearing loci", "Other crack sizes", "Moment that starts tearing"):
        assert part in words

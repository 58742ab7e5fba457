import json

import pytest

from notchfad_report import CaseError, assess, load_case
from tests.support import BEND_BAR, CUSTOM, refused, write_case

TEXT = """\
id: bar
title: Barra entallada a flexión
material:
  family: ferritic_steel
  yield_strength: 900 MPa
  toughness:
    mean: 80 MPa·m^0.5
    std: 10 MPa·m^0.5
component:
  geometry: senb
  width: 30 mm
  thickness: 15 mm
  span: 120 mm
defect:
  depth: 15 mm
  root_radius: 0.5 mm
loading:
  force: 24 kN
"""


@pytest.fixture
def load(tmp_path):
    def load(content, name="case.yaml"):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return load_case(tmp_path / name)

    return load


@pytest.fixture
def faults(load):
    def faults(content):
        with pytest.raises(CaseError) as caught:
            load(content)
        return [(problem.line, problem.field, problem.message) for problem in caught.value.problems]

    return faults


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_encodings_and_line_ends_give_the_same_record(load, encoding):
    def record(content):
        return assess(load(content)).model_dump(exclude={"files"})

    assert record(TEXT.replace("\n", "\r\n").encode(encoding)) == record(TEXT)


def test_no_break_spaces_in_the_layout_are_spaces(load):
    assert load(TEXT.replace(" ", "\u00a0")).defect.depth.value == 15


def test_json_is_read_however_it_is_laid_out(load):
    case = BEND_BAR | {"title": "𝛔 ñ", "format": 1}
    for layout in ({"indent": "\t"}, {"separators": (",", ":")}):
        assert load(json.dumps(case, **layout), "case.json").title == "𝛔 ñ"


def test_yaml_never_types_a_value(load):
    case = load(TEXT + "document:\n  revision: 1.10\n  number: 025\n  client: no\n  checked_by:\n")
    document = case.document
    assert (document.revision, document.number, document.client) == ("1.10", "025", "no")


def test_all_faults_come_at_once_each_with_its_line(faults):
    text = (
        TEXT.replace("ferritic_steel", "Ferritic steel")
        .replace("900 MPa", "900")
        .replace("thickness", "thikness")
        .replace("depth: 15", "depth: 31")
        .replace("24 kN", "24 kN\n  force: 2 kN\n  membrane_stress: 5 MPa")
    )
    expected = [
        (4, "material.family", "did you mean ferritic_steel?"),
        (5, "material.yield_strength", "needs a unit: a stress such as 355 MPa"),
        (12, "component.thikness", "did you mean thickness?"),
        (15, "defect.depth", "a < W must hold"),
        (19, "loading.force", "given twice (first on line 18)"),
        (20, "loading.membrane_stress", "not used by geometry senb"),
    ]
    found = faults(text)
    assert [fault[:2] for fault in found] == [fault[:2] for fault in expected]
    assert all(part[2] in fault[2] for part, fault in zip(expected, found, strict=True))


@pytest.mark.parametrize(
    ("old", "new", "field", "complaint"),
    [
        (
            "\n  depth: 15 mm\n  root_radius: 0.5 mm",
            " {depth: 15 mm, root_radius: 0,5 mm}",
            "defect.root_radius",
            "0,5 would be read as two",
        ),
        (
            "mean: 80 MPa·m^0.5\n    std: 10 MPa·m^0.5",
            "values: [0,5, 1,0]",
            "material.toughness.values[1]",
            "0,5 would be read as two",
        ),
        (
            "0.5 mm\nloading:\n  force: 24 kN",
            "0,5 mm\nloading:\n  force: 1.500 N",
            "loading.force",
            "ambiguous",
        ),
        ("24 kN", "", "loading.force", "has no value"),
        ("24 kN", "-24 kN", "loading.force", "must be zero or more"),
        ("24 kN", "[24 kN]", "loading.force", "must be a force"),
        ("24 kN", "!!python/name:os.system", "loading.force", "tags are not read"),
        ("id: bar", "id: ../bar", "id", "not a safe file name"),
        ("id: bar", "id: index.html", "id", "not a safe file name"),
        ("id: bar", "id: NUL", "id", "not a safe file name"),
        ("id: bar", "id: bar\nformat: 2", "format", "reads format 1"),
        ("id: bar", "id: bar\ndocument: {date: 02/03/2026}", "document.date", "year-month-day"),
        ("Barra entallada a flexión", "{{ x }}", "title", "in quotes"),
        ("Barra entallada a flexión", "{en: A, fr: B}", "title", "en, es"),
        ("Barra entallada a flexión", '"a\\u202eb"', "title", r"U+202E"),
        ("  width", "\twidth", "", "spaces, not tabs"),
        ("id: bar", "id: bar\n---\nid: other", "", "second document"),
        ("id: bar", "id: \x07", "", "U+0007"),
    ],
)
def test_traps(faults, old, new, field, complaint):
    _, found_field, message = faults(TEXT.replace(old, new))[0]
    assert found_field == field
    assert complaint in message


@pytest.mark.parametrize(
    ("content", "complaint"),
    [
        ("", "must hold fields"),
        ("- a list", "must hold fields"),
        (TEXT.encode() + b"# \xff", "not text"),
        (TEXT + "#" * 1_000_000, "larger than the limit of 1 MB"),
        ("a: " + "[" * 100_000, "deeper than 32"),
        ("a: &a [x, x]\nb: &b [*a, *a]\nc: [*b, *b]", "alias"),
        ("a: [" + "1, " * 5000 + "]", "more than 3000"),
    ],
    ids=range(7),
)
def test_files_that_are_no_case(faults, content, complaint):
    assert complaint in faults(content)[-1][2]


@pytest.mark.parametrize(
    ("changes", "field", "complaint"),
    [
        (
            {"material.toughness": {"characteristic": "0 MPa√m"}},
            "material.toughness.characteristic",
            "greater than zero",
        ),
        ({"material.toughness.std": "0 MPa√m"}, "material.toughness.std", "greater than zero"),
        ({"material.toughness.std": "50 MPa√m"}, "material.toughness.mean", "K_95 = -2.25"),
        (
            {"material.toughness": {"values": ["9 MPa√m"] * 3}},
            "material.toughness.values[1]",
            "s = 0",
        ),
        ({"material.toughness": {"values": []}}, "material.toughness.values", "is empty"),
        ({"material.toughness": {}}, "material.toughness.mean", "give one of"),
        ({"material.toughness": "80 MPa√m"}, "material.toughness", "mean, std"),
        (
            {"material.toughness.characteristic": "9 MPa√m"},
            "material.toughness.characteristic",
            "together",
        ),
        ({"material.inherent_strength": "9 GPa"}, "material.inherent_strength", "together"),
        ({"material.elastic_modulus": "210 MPa"}, "material.elastic_modulus", "check the units"),
        (
            {"defect.depth": "30 mm", "assessment.allow_extrapolation": True},
            "defect.depth",
            "does not fit",
        ),
        ({"defect.root_radius": None}, "defect.root_radius", "is missing"),
        ({"loading": None}, "loading.force", "geometry senb needs it"),
        ({"loading.temperature": "-300 °C"}, "loading.temperature", "absolute zero"),
        (
            {"assessment.required_reserve_factor": 0.9},
            "assessment.required_reserve_factor",
            "at least 1",
        ),
        ({"assessment.governing_tier": "constraint"}, "assessment.constraint", "needs it"),
        (
            {"assessment.governing_tier": "conservative", "material.critical_distance": None},
            "material.critical_distance",
            "needs it",
        ),
    ],
)
def test_impossible_values_never_reach_a_verdict(changes, field, complaint):
    assert complaint in refused(BEND_BAR, changes)[field]


def test_an_overflow_is_an_error_and_not_an_infinite_toughness():
    huge = {"model": "alpha_m", "alpha": 1, "m": 500, "beta": -1000}
    message = refused(CUSTOM, {"assessment.constraint": huge})["assessment.constraint.alpha"]
    assert "C = inf" in message


def test_a_section_in_its_own_file_keeps_its_name_lines_and_hash(tmp_path):
    write_case(tmp_path, BEND_BAR["material"], name="shared/steel.yaml")
    record = assess(load_case(write_case(tmp_path, changes={"material": "shared/steel.yaml"})))
    entry = record.input("material.yield_strength")
    assert (entry.file, entry.line) == ("shared/steel.yaml", 3)
    assert [file.name for file in record.files] == ["case.yaml", "shared/steel.yaml"]
    assert str(tmp_path) not in record.model_dump_json()


def test_a_fault_in_a_section_file_names_that_file(tmp_path):
    steel = write_case(tmp_path, BEND_BAR["material"], {"yield_strength": "900"}, "steel.yaml")
    with pytest.raises(CaseError) as caught:
        load_case(write_case(tmp_path, changes={"material": "steel.yaml"}))
    assert str(caught.value).startswith(f"{steel}:3: material.yield_strength: needs a unit")


@pytest.mark.parametrize(
    ("field", "name", "complaint"),
    [
        ("material", "absent.yaml", "no such file"),
        ("material", ".", "not a regular file"),
        ("document.logo", "case.yaml", "not a whole PNG or JPEG"),
        ("document.fonts", ["case.yaml"], "not a TrueType"),
    ],
)
def test_a_named_file_that_will_not_do(field, name, complaint):
    (message,) = refused(BEND_BAR, {field: name}).values()
    assert complaint in message

"""Changing one value of a case's text."""

import random

import pytest
from ruamel.yaml import YAML

from notchfad_report import NotchfadError
from notchfad_report.workbench.editing.edits import Edit, edited
from notchfad_report.workbench.editing.outline import data_of
from notchfad_report.workbench.editing.sliders import scaled_by, scaling
from tests.support import EXAMPLES

CASE = """\
# A job
id: job   # names the files
title: 'It''s'

defect:
  depth: 3,5 mm      # by UT
  # length: 9 mm
  root_radius: "0 mm"
material:
  toughness: {mean: 80 MPa√m, std: 8 MPa√m}  # lab
  critical_distance: 0.01 mm # paper
load_cases:
- name: A
  force: 1 kN
- {name: B, force: 2 kN}
text:
  purpose: |
    One.
    Two.

# The end
"""
AWKWARD = (
    *("1,5 mm", "-20 °C", "a: b", "# no", "x # y", "null", "~", "{a}", "[1, 2]", "*a", "&a", "!a"),
    *(
        "'q'",
        '"q"',
        "- a",
        "? a",
        "a:",
        "% 5",
        "| a",
        "a\nb",
        "a\n\n  - b\n# c",
        "a\tb",
        "---",
        "\\",
    ),
    *("a\u2028b", "a\x85b", "𝔸", "<b>x</b>", "a\u00a0b", "025"),
)


def after(text, path, value=None, keeps_as=None, name="case.yaml"):
    return edited(text, name, Edit(path=path, value=value, keeps_as=keeps_as))


@pytest.mark.parametrize(
    ("path", "value", "keeps_as", "old", "new"),
    [
        (("defect", "depth"), "4,25 mm", None, "3,5 mm", "4,25 mm"),
        (("title",), "Bob's", None, "It''s", "Bob''s"),
        (("defect", "root_radius"), "1 mm", None, '"0 mm"', '"1 mm"'),
        (("material", "toughness", "std"), "7,5 MPa√m", None, "8 MPa√m}", '"7,5 MPa√m"}'),
        (("material", "toughness", "count"), "6", None, "8 MPa√m}", "8 MPa√m, count: 6}"),
        (("material", "toughness", "mean"), "", None, "mean: 80 MPa√m, ", ""),
        (("defect", "depth"), "", None, "  depth: 3,5 mm      # by UT\n", ""),
        (("defect", "side"), "internal", None, '"0 mm"\n', '"0 mm"\n  side: internal\n'),
        (("load_cases", 0, "name"), "", None, "name: A\n  force", "force"),
        (("load_cases", 0), None, None, "- name: A\n  force: 1 kN\n", ""),
        (("load_cases", 2, "name"), "C", None, "2 kN}\n", "2 kN}\n- {name: C}\n"),
        (("text", "purpose"), "A\n\n- b", None, "|\n    One.\n    Two.", "|-\n    A\n\n    - b"),
        (("text", "purpose"), "", None, "text:\n  purpose: |\n    One.\n    Two.\n", ""),
        (("growth", "law", "a"), "9", None, "Two.\n", "Two.\n\ngrowth:\n  law:\n    a: 9\n"),
        (
            ("material", "critical_distance", "temperature"), "5 °C", "value",
            " 0.01 mm # paper", " # paper\n    value: 0.01 mm\n    temperature: 5 °C",
        ),
    ],
)  # fmt: skip
def test_only_the_value_changes(path, value, keeps_as, old, new):
    assert CASE.count(old) == 1
    assert after(CASE, path, value, keeps_as) == CASE.replace(old, new)


def leaves(node, path=()):
    if isinstance(node, str):
        yield path
    else:
        for key, item in node.items() if isinstance(node, dict) else enumerate(node):
            yield from leaves(item, (*path, key))


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
def test_any_text_reads_back_as_it_was_typed_and_no_comment_is_lost(example):
    text, chance = example.read_text("utf-8"), random.Random(example.name)
    wanted = YAML(typ="base").load(text)
    comments = [line for line in text.splitlines() if line.startswith("#")]
    for *way, key in chance.sample([*leaves(wanted)], 3):
        parent = wanted
        for step in way:
            parent = parent[step]
        key = key if isinstance(key, int) or chance.random() < 0.6 else "added"
        parent[key] = chance.choice(AWKWARD)
        text = after(text, (*way, key), parent[key])
    assert YAML(typ="base").load(text) == wanted
    assert [line for line in text.splitlines() if line.startswith("#")] == comments


def test_json_stays_json():
    text = '{\n\t"id": "a",\n\t"assessment": {"required_reserve_factor": 1.5}\n}\n'
    text = after(text, ("assessment", "required_reserve_factor"), "2", name="a.json")
    text = after(text, ("defect", "depth"), "3 mm", name="a.json")
    assert text == (
        '{\n\t"id": "a",\n\t"assessment": {"required_reserve_factor": 2},\n'
        '\t"defect": {"depth": "3 mm"}\n}\n'
    )


def test_clearing_an_item_moves_no_other():
    text = "values: [1, 2, 3]\n"
    assert after(text, ("values", 1), "") == 'values: [1, "", 3]\n'
    assert after(text, ("values", 2), "") == "values: [1, 2]\n"
    assert after(text, ("values", 1)) == "values: [1, 3]\n"


def test_a_change_that_would_alter_another_value_is_refused():
    text = "width: &size 30 mm\ndepth: *size\n"
    assert after(text, ("depth",), "3 mm") == "width: &size 30 mm\ndepth: 3 mm\n"
    with pytest.raises(NotchfadError, match="without disturbing another"):
        after(text, ("width",), "40 mm")
    with pytest.raises(NotchfadError, match="reload"):
        after(CASE, ("material", "toughness"), "80 MPa√m")


def test_a_slider_scales_every_primary_load_in_its_own_unit():
    data = data_of(CASE, "case.yaml")
    assert [edit.value for edit in scaling(data, "load", 1.2345)] == ["1,23 kN", "2,47 kN"]
    assert [*scaling(data, "size", 1)] == []
    assert [*scaled_by(data)] == ["load", "size"]
    with_a_profile = after(CASE, ("load_cases", 1, "stress_profile"), "path.csv")
    assert [*scaled_by(data_of(with_a_profile, "case.yaml"))] == ["size"]

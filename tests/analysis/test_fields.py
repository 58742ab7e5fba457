"""The analysis's names for a case's fields agree with the models, and a wrong one fails at once."""

import re
from typing import get_args

import numpy as np
import pytest
from pydantic import BaseModel

from notchfad_report import load_case
from notchfad_report.analysis.common.fields import DEFECT, LOADING, TOUGHNESS, declared, quantity_at
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.analysis.common.keys import Supplied
from notchfad_report.case.models import KINDS
from notchfad_report.mechanics.geometries import all_geometries
from tests.support import BEND_BAR, ROOT, write_case


def sections_in(annotation):
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in get_args(annotation):
        yield from sections_in(argument)


def paths_of(model, prefix=""):
    for name, field in model.model_fields.items():
        yield prefix + name
        for section in sections_in(field.annotation):
            yield from paths_of(section, f"{prefix}{name}.")


IN_A_CASE = {path for kind in KINDS.values() for path in paths_of(kind)}


def test_every_key_is_a_field_of_some_case_unless_a_campaign_supplies_it():
    for key in declared():
        assert (key.path.replace("[1]", "") in IN_A_CASE) != isinstance(key, Supplied), key


def test_every_field_of_a_calculation_has_a_key_or_belongs_to_a_geometry():
    # These are read from the case's model, before any calculation.
    paperwork = r"document.*|format|kind|id|title|columns|tests|defects|.*\.source|material\.name"
    elsewhere = {"assessment.methods", "loading.secondary"}
    assert all(quantity_at(p) for p in IN_A_CASE - elsewhere if not re.fullmatch(paperwork, p))


def test_every_path_that_a_rule_or_a_geometry_spells_out_exists():
    folders = (ROOT / "notchfad_report" / name for name in ("case/rules", "mechanics/geometries"))
    text = "".join(path.read_text("utf-8") for folder in folders for path in folder.rglob("*.py"))
    spelt = set(re.findall(r'"((?:material|component|defect|loading|assessment)\.[\w.]*\w)"', text))
    assert len(spelt) > 30
    assert spelt <= IN_A_CASE


@pytest.mark.parametrize("geometry", all_geometries().values(), ids=all_geometries())
def test_a_geometrys_rules_name_its_own_fields(geometry):
    groups = geometry.exactly_one + geometry.at_least_one + geometry.at_most_one
    named = {path for group in groups for path in group}
    named |= {*geometry.needs, *geometry.needs.values(), *geometry.must_hold}
    assert named <= {field.path for field in geometry.fields}


def test_a_wrong_name_never_reads_as_not_given(tmp_path):
    inputs = Inputs.of(load_case(write_case(tmp_path, BEND_BAR)))
    assert inputs.get(LOADING.pressure) is None
    with pytest.raises(KeyError, match=r"loading\.pressure"):
        inputs[LOADING.pressure]
    with pytest.raises(KeyError, match="presure"):
        quantity_at("loading.presure")
    with pytest.raises(AttributeError):
        inputs.get(TOUGHNESS.maen)
    with pytest.raises(AttributeError):
        inputs.get("material.toughness.mean")


def test_an_array_takes_a_fields_place_for_the_geometry_too(tmp_path):
    inputs, depths = Inputs.of(load_case(write_case(tmp_path, BEND_BAR))), np.array([5.0, 6.0])
    assert inputs.replacing({DEFECT.depth: depths}).given.depth is depths
    assert inputs[DEFECT.depth].value == 15

"""The analysis's names for a case's fields agree with the models, and a wrong one fails at once."""

import re
from dataclasses import replace

import numpy as np
import pytest

from notchfad_report import load_case
from notchfad_report.analysis.common.fields import DEFECT, LOADING, TOUGHNESS, declared, quantity_at
from notchfad_report.analysis.common.inputs import Inputs
from notchfad_report.analysis.common.keys import Supplied
from notchfad_report.case.field_paths import all_paths
from notchfad_report.case.reading.partial_case import PartialCase
from notchfad_report.mechanics.collapse.limit_loads import Collapse
from notchfad_report.mechanics.geometries import all_geometries
from notchfad_report.mechanics.geometries.shared import fields
from notchfad_report.mechanics.geometries.shared.geometry import Field, Given
from tests.support import BEND_BAR, ROOT, write_case

IN_A_CASE = all_paths()


def test_every_key_is_a_field_of_some_case_unless_a_campaign_supplies_it():
    for key in declared():
        assert (key.path.replace("[1]", "") in IN_A_CASE) != isinstance(key, Supplied), key


def test_every_field_of_a_calculation_has_a_key_or_belongs_to_a_geometry():
    # These are read from the case's model, before any calculation.
    paperwork = r"document.*|format|kind|id|title|columns|tests|defects|reports|load_cases.*"
    paperwork += r"|.*\.source|material\.name|asset.*|text.*|figures.*|attachments"
    paperwork += r"|inspection\.(method|date|report|inspector|radius_method)"
    elsewhere = {"assessment.methods", "loading.secondary"}
    assert all(quantity_at(p) for p in IN_A_CASE - elsewhere if not re.fullmatch(paperwork, p))


def test_every_path_that_a_rule_or_a_geometry_spells_out_exists():
    folders = (ROOT / "notchfad_report" / name for name in ("case/rules", "mechanics/geometries"))
    text = "".join(path.read_text("utf-8") for folder in folders for path in folder.rglob("*.py"))
    spelt = set(re.findall(r'"((?:material|component|defect|loading|assessment)\.[\w.]*\w)"', text))
    assert len(spelt) > 30
    assert spelt <= IN_A_CASE


def test_a_rule_cannot_ask_for_a_misspelt_field():
    case = PartialCase({}, {}, {})
    assert not case.has("material.toughness.charpy.t40j")
    for ask in (case.has, case.value, case.table, case.keys):
        with pytest.raises(KeyError, match="t40J"):
            ask("material.toughness.charpy.t40J")


BAR = all_geometries()["senb"]


@pytest.mark.parametrize(
    ("slip", "complaint"),
    [
        ({"fields": (*BAR.fields, Field("defect.width", None))}, "both given.width"),
        ({"at_most_one": (("loading.force", "loading.forse"),)}, "loading.forse"),
        ({"fields": tuple(f for f in BAR.fields if f.name != "width")}, "rule on width"),
        ({"fields": tuple(f for f in BAR.fields if f.name != "thickness")}, "front_length"),
    ],
)
def test_a_slip_in_a_geometrys_declaration_fails_on_import(slip, complaint):
    with pytest.raises(TypeError, match=complaint):
        replace(BAR, **slip)


def test_a_geometry_cannot_take_a_load_and_drop_it():
    def reading_it(given, collapse):
        assert given.secondary_membrane_stress
        return BAR.solve(given, collapse)

    sizes = {"width": 30.0, "thickness": 15.0, "span": 120.0, "depth": 15.0, "force": 1e3}
    with_residual = replace(BAR, fields=(*BAR.fields, fields.SECONDARY_MEMBRANE))
    for solve, complaint in ((BAR.solve, "ignores it"), (reading_it, "no tips")):
        given = Given(sizes | {"secondary_membrane_stress": 300.0})
        with pytest.raises(TypeError, match=complaint):
            replace(with_residual, solve=solve).driving_force(
                given, Collapse(500.0, 80.0, "plane_stress")
            )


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

"""Everyday work on pipes and vessels, which must get a result that is of use."""

from functools import cache
from math import pi, sqrt
from pathlib import Path

import pytest
from ruamel.yaml import YAML

from notchfad_report.report.html import report_html
from notchfad_report.resources import LANGUAGES
from tests.support import assessed, changed, findings

FOLDER = Path(__file__).with_name("ordinary_jobs")


def case_of(name):
    return changed(YAML(typ="base").load(FOLDER / f"{name}.yaml"), {"assessment.margins": "none"})


@cache
def record_of(name):
    return assessed(case_of(name))


def k_of(name, changes=None):
    return (assessed(case_of(name), changes) if changes else record_of(name)).tiers[0].k_i


@pytest.mark.parametrize("path", sorted(FOLDER.glob("*.yaml")), ids=lambda path: path.stem)
def test_each_has_a_result_with_no_reservation_in_both_languages(path):
    record = record_of(path.stem)
    assert findings(record, "reservation") == {}
    assert record.verdict == "acceptable"
    for lang in LANGUAGES:
        assert report_html(record, lang, {}).count('id="step-') == len(record.steps)


@pytest.mark.parametrize(
    ("name", "bore", "wall", "added", "shape"),
    # Chapuliot's values at the nodes next to each: a/t = 0.236 and a/c = 1/8 at Ri/t = 20, and
    # a/t = 0.222 at Ri/t = 2 and 5 for a/c = 1/4 and 1/2, all read linearly.
    [("root-flaw", 292.3, 12.7, 150, 1.203), ("thick-pipe", 43.65, 13.5, 0, 0.940)],
)
def test_an_inner_circumferential_flaw_has_chapuliots_k(name, bore, wall, added, shape):
    stress = 10 * bore**2 / ((bore + wall) ** 2 - bore**2) + 10 + added
    assert k_of(name) == pytest.approx(shape * stress * sqrt(pi * 0.003), rel=0.02)


def test_a_tank_has_nearly_the_flat_plates_k():
    plate = {"geometry": "surface_plate", "width": "100 m", "thickness": "20 mm"}
    flat = k_of("tank", {"component": plate, "defect.side": None})
    assert k_of("tank") == pytest.approx(flat, rel=0.05)


def test_a_long_axial_flaw_is_under_the_endless_one():
    endless = {"component.geometry": "cylinder_axial_long", "defect.length": None}
    assert 120 < k_of("long-axial-flaw", endless) < 128
    assert k_of("long-axial-flaw") < k_of("long-axial-flaw", endless)


def test_a_leaking_pipe_takes_its_pressure_and_says_that_it_leaks():
    assert "leakage_not_assessed" in findings(record_of("leaking-pipe"))
    assert k_of("leaking-pipe") > 1.5 * k_of("leaking-pipe", {"loading.pressure": None})


def test_a_plants_own_inputs_are_all_read():
    outside = {"component.inner_diameter": None, "component.outer_diameter": "582 mm"}
    same = k_of("plant-inputs", outside | {"loading.pressure": "8 MPa"})
    assert k_of("plant-inputs") == pytest.approx(same)
    assert k_of("plant-inputs") > 1.15 * k_of("plant-inputs", {"loading.bending_stress": None})

"""Other people's files, read as they are. They are not part of the project, so these may skip."""

import csv
import json
import random
from collections import defaultdict
from math import exp
from statistics import fmean

import pytest

from notchfad_report import CaseError
from tests.support import SHARED_DATA, assessed, findings, with_files

pytestmark = pytest.mark.skipif(not SHARED_DATA.is_dir(), reason="the real data are not at hand")

CAMPAIGN = {"kind": "campaign", "id": "real"}
EURO = CAMPAIGN | {
    "tests": str(SHARED_DATA / "euro-steel-ct.csv"),
    "columns": {"ligament": "thickness"},
    "material": {
        "family": "ferritic_steel",
        "yield_strength": "560 MPa",
        "elastic_modulus": "213 GPa",
    },
    "defect": {"root_radius": "0 mm"},
}


@pytest.mark.parametrize(
    ("thickness", "t0", "count", "censored"), [("12.5 mm", -88.8, 93, 8), ("25 mm", -92.3, 68, 0)]
)
def test_t0_of_the_euro_steel(thickness, t0, count, censored):
    record = assessed(
        EURO, {"select": {"thickness": [thickness], "temperature": ["-91 °C", "-60 °C"]}}
    )
    assert record.t0 == pytest.approx(t0, abs=0.5)
    assert (len(record.specimens), record.materials[0].censored) == (count, censored)
    assert len(record.excluded) == 574 - count


def test_the_whole_euro_file():
    assert len(assessed(EURO).specimens) == 574


def test_the_printed_polymers_distance_is_poorly_determined():
    record = assessed(
        CAMPAIGN,
        {
            "tests": str(SHARED_DATA / "asa-senb.csv"),
            "material": {"family": "printed_polymer", "yield_strength": "19.4 MPa"},
            "component": {"geometry": "senb", "span": "40 mm"},
        },
    )
    assert len(record.specimens) == 14
    assert "distance_unbounded" in findings(record, "reservation")


@pytest.mark.parametrize(
    ("name", "columns", "test", "strength"),
    [
        ("al7075-instron.csv", {"strain": "Strain 1"}, {"area": "38.1553 mm2"}, 598.6),
        (
            "polish-instron.csv",
            {"force": "Obciążenie", "extension": "Przemieszczenie"},
            {"area": "16.3836 mm2", "gauge_length": "25 mm"},
            7746.6 / 16.3836,
        ),
        ("mts-tabs.txt", {}, {"area": "10 mm2", "gauge_length": "50 mm"}, 102.5),
    ],
)
def test_test_machine_exports(name, columns, test, strength):
    curve = {
        "file": str(SHARED_DATA / "tensile" / name),
        "columns": columns,
    }
    (fit,) = assessed(CAMPAIGN, {"material.tensile_test": test | {"curve": curve}}).tensile
    assert fit.tensile_strength == pytest.approx(strength, abs=0.05)


def euro_groups():
    groups = defaultdict(list)
    with (SHARED_DATA / "euro-steel-ct.csv").open(encoding="utf-8") as file:
        for _, thickness, temperature, _, toughness in list(csv.reader(file))[1:]:
            groups[float(thickness), float(temperature)].append(float(toughness))
    return groups


def share_acceptable(toughness, thickness, temperature, broke_at, folder=None, files=None):
    """With no Lr, which can only lower it. At a K of 1, the cautious reserve factor is the last
    K that is acceptable."""
    case = {
        "id": "sister",
        "material": {
            "family": "ferritic_steel",
            "yield_strength": f"{421.18 + 63.9 * exp(-temperature / 91):.1f} MPa",
            "toughness": toughness,
        },
        "component": {
            "geometry": "custom",
            "stress_intensity": "1 MPa√m",
            "reference_stress": "0 MPa",
            "front_length": f"{thickness} mm",
        },
        "defect": {"root_radius": "0 mm"},
        "loading": {"temperature": f"{temperature} °C"},
        "assessment": {"margins": "none"},
    }
    try:
        record = with_files(folder, files, case) if files else assessed(case)
    except CaseError:
        return [False] * len(broke_at)
    limit = record.cautious[0].reserve_factor if record.verdict == "acceptable" else 0
    return [k <= limit for k in broke_at]


def test_three_results_pass_no_more_than_one_sister_in_twenty_at_the_k_that_broke_it():
    draw, passed = random.Random(1), []
    for (thickness, temperature), results in euro_groups().items():
        for _ in range(20):
            drawn = draw.sample(results, len(results))
            toughness = {"values": [f"{k} MPa√m" for k in drawn[:3]]}
            passed += share_acceptable(toughness, thickness, temperature, drawn[3:])
    assert 0.01 < fmean(passed) <= 0.05


def test_thin_specimens_pass_no_more_than_one_thicker_in_twenty(tmp_path):
    groups, passed = euro_groups(), []
    for (thickness, temperature), results in groups.items():
        if thickness > 12.5 and (thin := groups.get((12.5, temperature))):
            lab = CAMPAIGN | {
                "tests": [{"toughness": f"{k} MPa√m"} for k in thin],
                "material": {"family": "ferritic_steel"},
                "component": {"thickness": "12.5 mm"},
                "defect": {"root_radius": "0 mm"},
                "loading": {"temperature": f"{temperature} °C"},
            }
            files = {"lab.json": json.dumps(lab, ensure_ascii=False)}
            linked = {"campaign": "lab.json"}
            passed += share_acceptable(linked, thickness, temperature, results, tmp_path, files)
    assert len(passed) > 300
    assert fmean(passed) <= 0.05

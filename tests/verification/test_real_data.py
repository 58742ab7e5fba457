"""Other people's files, read as they are. They are not part of the project, so these may skip."""

import pytest

from tests.support import SHARED_DATA, assessed, findings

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

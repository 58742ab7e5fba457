"""A life reaches the report, the register, the index and the auditor."""

import csv
import json

import pytest

from notchfad_report.report.html import report_html
from tests.growth_cases import CENTRE_CRACK, SURFACE_FLAW, blocks
from tests.html_reading import parse, text_of
from tests.support import assessed, notchfad, write_case

NO_STOP = {"growth.stop_at": None}


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"growth.cycles": blocks((10, 1))}, "is dormant"),
        (NO_STOP | {"component.width": "40 mm", "growth.cycles": blocks((60, 1))}, "lower bound"),
        (NO_STOP | {"component.restraint": "restrained"}, "breaks through the wall"),
        ({"growth.required_life": "900 year"}, "not shown to be acceptable for the required"),
        ({"defect.root_radius": "0.3 mm"}, "no credit for its radius"),
        ({"loading.membrane_stress": "600 MPa"}, "no remaining life"),
        (
            dict.fromkeys(("growth.law", "growth.cycles", "growth.period"))
            | {"growth.sustained": {"rate": "1 mm/year"}},
            "years to reach the size",
        ),
    ],
)
def test_each_ending_is_worded(changes, words):
    record = assessed(SURFACE_FLAW, changes)
    english, spanish = (text_of(parse(report_html(record, lang, {}))) for lang in ("en", "es"))
    assert words in english.replace("\u00a0", " ")
    assert "years" not in spanish


@pytest.mark.usefixtures("without_layout")
def test_a_register_ranks_by_life_and_the_index_shows_it(tmp_path):
    rows = [("long", 6, 60), ("dormant", 0.2, 300), ("short", 12, 100)]
    (tmp_path / "list.csv").write_text(
        "defect,length (mm),membrane stress (MPa)\n" + "".join(f"{a},{b},{c}\n" for a, b, c in rows)
    )
    changes = {"kind": "register", "defects": "list.csv", "defect.length": None, "reports": "none"}
    changes |= {"growth.cycles": blocks((60, 1000)), "loading.membrane_stress": None}
    path, out = write_case(tmp_path, CENTRE_CRACK, changes), tmp_path / "out"
    assert notchfad("report", path, "--out", out).exit_code == 0
    (ranking,) = (out / "grown").glob("*.csv")
    ranked = list(csv.DictReader(ranking.read_text("utf-8-sig").splitlines()))
    assert [(row["defect"], row["ends_by"]) for row in ranked] == [
        ("short", "stop"),
        ("long", "stop"),
        ("dormant", "dormant"),
    ]
    alone = assessed(CENTRE_CRACK, {"defect.length": "12 mm", "growth.cycles": blocks((60, 1000))})
    assert float(ranked[0]["life_years"]) == alone.growth.years
    assert f"{int(alone.growth.years * 10) / 10}\u00a0years" in (out / "index.html").read_text(
        "utf-8"
    )


@pytest.mark.parametrize(
    "forge",
    [
        lambda record: record["growth"].update(years=900.0),
        lambda record: record.update(verdict="acceptable"),
        lambda record: record["growth"]["required"].update(verdict="acceptable"),
        lambda record: record["growth"]["rows"][1].update(rates=[1e-9]),
    ],
)
def test_an_altered_life_fails_on_its_own_arithmetic(tmp_path, forge):
    record = assessed(CENTRE_CRACK, {"growth.required_life": "600 year"})
    forge(data := json.loads(record.as_json()))
    (path := tmp_path / "record.json").write_text(json.dumps(data))
    output = notchfad("verify", path).output
    assert "FAILED" in output
    assert "the arithmetic is right" not in output

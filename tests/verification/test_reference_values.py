from decimal import Decimal
from pathlib import Path

import pytest
from ruamel.yaml import YAML

from notchfad_report.mechanics.catalogue import all_equations
from tests.support import assessed

REFERENCES = YAML(typ="safe").load(Path(__file__).with_name("references.yaml"))


def value_at(record, path):
    if path.startswith("steps."):
        equation, _, mark = path.removeprefix("steps.").partition("@")
        steps = (s for s in record["steps"] if s["equation"] == equation)
        return next(step["value"] for step in steps if "".join(step["marks"]) == mark)
    for key in path.split("."):
        record = record[int(key) if key.isdigit() else key]
    return record


def as_published(text, entry):
    half_unit = 0.5 * 10.0 ** Decimal(text).as_tuple().exponent
    return pytest.approx(float(text), abs=entry.get("tolerance", half_unit), rel=0)


@pytest.mark.parametrize(
    "entry", [e for e in REFERENCES if "equation" in e], ids=lambda e: e["equation"]
)
def test_equation_gives_its_check_values(entry):
    for *operands, expected in entry["values"]:
        assert all_equations()[entry["equation"]](*operands) == as_published(expected, entry)


@pytest.mark.parametrize(
    "entry", [e for e in REFERENCES if "case" in e], ids=lambda e: e["case"]["id"]
)
def test_case_gives_its_reference_values(entry):
    record = assessed(entry["case"]).model_dump()
    for path, expected in entry["results"].items():
        assert value_at(record, path) == as_published(expected, entry), path

import importlib
import inspect
import pkgutil

import pytest
from ruamel.yaml import YAML

from notchfad_report.validation.dossier import BY_SUBJECT
from tests.validation import workings

SUBJECTS = [module.name for module in pkgutil.iter_modules(workings.__path__)]


def to_its_last_digit(expected):
    digits, _, power = expected.lower().partition("e")
    half_unit = 0.5 * 10.0 ** (int(power or 0) - len(digits.partition(".")[2]))
    return pytest.approx(float(expected), abs=half_unit * (1 + 1e-9), rel=0)


@pytest.mark.parametrize("subject", SUBJECTS)
def test_the_expected_values_come_from_a_working_that_has_no_product_code(subject):
    module = importlib.import_module(f"{workings.__name__}.{subject}")
    assert "notchfad_report" not in inspect.getsource(module)
    for entry in YAML(typ="safe").load(BY_SUBJECT / f"{subject}.yaml")["references"]:
        if entry.get("basis", "independent") != "independent":
            continue
        if "equation" in entry:
            for *operands, expected in entry["values"]:
                worked = module.EQUATIONS[entry["equation"]](*operands)
                assert worked == to_its_last_digit(expected), entry["equation"]
        else:
            wanted = {path: to_its_last_digit(text) for path, text in entry["results"].items()}
            assert module.CASES[entry["case"]["id"]]() == wanted, entry["case"]["id"]

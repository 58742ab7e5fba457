"""Cases for tests: a base case with some fields changed, written and read as a user's is."""

import copy
import io
import json
import os
import subprocess
import sys
import tempfile
from functools import cache
from pathlib import Path

import pytest
from pypdf import PdfReader
from typer.testing import CliRunner

from notchfad_report import CaseError, assess, load_case
from notchfad_report.cli import app

ROOT = Path(__file__).parent.parent
CASES = ROOT / "cases"
SHARED_DATA = ROOT.parent / "shared" / "data"
EXAMPLES = sorted(CASES.glob("*.yaml"))
# `make test-all` sets this. Without it, the slowest tests take a sample.
EXHAUSTIVE = bool(os.environ.get("NOTCHFAD_TEST_ALL"))
_ONE_OF_EACH_SORT = (
    "calibrated-bar non-metals nozzle-corner pipe-tearing-ambient pipeline-history vessel-groove "
    "vessel-register weld-toe"
)
SAMPLE = [path for path in EXAMPLES if EXHAUSTIVE or path.stem in _ONE_OF_EACH_SORT.split()]

NO_PANGO = """
import cffi
def refuse(self, name, *flags): raise OSError(name)
cffi.FFI.dlopen = refuse
"""

BEND_BAR = {
    "id": "bar",
    "material": {
        "family": "ferritic_steel",
        "yield_strength": "900 MPa",
        "elastic_modulus": "210 GPa",
        "toughness": {"mean": "80 MPa√m", "std": "10 MPa√m"},
        "critical_distance": "0.0123 mm",
    },
    "component": {"geometry": "senb", "width": "30 mm", "thickness": "15 mm", "span": "120 mm"},
    "defect": {"depth": "15 mm", "root_radius": "0.5 mm"},
    "loading": {"force": "24 kN"},
}
CUSTOM = {
    "id": "custom",
    "material": {
        "family": "ferritic_steel",
        "yield_strength": "500 MPa",
        "toughness": {"mean": "60 MPa√m", "std": "6 MPa√m"},
        "critical_distance": "0.05 mm",
    },
    "component": {
        "geometry": "custom",
        "stress_intensity": "78 MPa√m",
        "reference_stress": "300 MPa",
        "ligament": "60 mm",
    },
    "defect": {"depth": "12 mm", "root_radius": "0.2 mm"},
}
ALPHA_M = {"model": "alpha_m", "alpha": 1.5, "m": 1, "beta": -0.6}


# Round values of the order found in handbooks: yield strength and modulus in MPa, toughness in
# MPa√m and L in mm.
TYPICAL = {
    "ferritic_steel": (460, 207e3, 80, 0.012),
    "austenitic_steel": (240, 195e3, 180, 0.3),
    "aluminium": (500, 71e3, 27, 0.02),
    "other_metal": (880, 114e3, 70, 0.05),
    "pmma": (48, 3400, 2, 0.1),
    "polymer": (55, 2900, 2.2, 0.2),
    "composite": (105, 6500, 4.5, 0.3),
    "rock": (9, 45e3, 1.2, 6),
    "printed_polymer": (30, 2000, 2.5, 1),
    "other": (300, 300e3, 4, 0.03),
}


def typical(family, toughness_times=1, distance_times=1):
    strength, modulus, toughness, distance = TYPICAL[family]
    mean = toughness * toughness_times
    return {
        "family": family,
        "yield_strength": f"{strength} MPa",
        "tensile_strength": f"{1.3 * strength:.6e} MPa",
        "elastic_modulus": f"{modulus} MPa",
        "toughness": {"mean": f"{mean:.6e} MPa√m", "std": f"{0.1 * mean:.6e} MPa√m"},
        "critical_distance": f"{distance * distance_times:.6e} mm",
    }


def changed(base, changes=None):
    """`changes` maps a field's path to its new value, or to None to remove it."""
    case = copy.deepcopy(base)
    for path, value in (changes or {}).items():
        *sections, key = path.split(".")
        node = case
        for section in sections:
            node = node.setdefault(section, {})
        if value is None:
            node.pop(key, None)
        else:
            node[key] = copy.deepcopy(value)
    return case


def write_case(folder, base=BEND_BAR, changes=None, name="case.yaml"):
    path = Path(folder) / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(json.dumps(changed(base, changes), indent=1, ensure_ascii=False), "utf-8")
    return path


@cache
def example_record(path):
    return assess(load_case(path))


def assessed(base=BEND_BAR, changes=None):
    with tempfile.TemporaryDirectory() as folder:
        return assess(load_case(write_case(folder, base, changes)))


def with_files(folder, files, base, changes=None):
    for name, content in files.items():
        (folder / name).write_text(content, "utf-8")
    return assess(load_case(write_case(folder, base, changes)))


def refused(base=BEND_BAR, changes=None):
    """The messages of a case that must be refused, by field."""
    with pytest.raises(CaseError) as caught:
        assessed(base, changes)
    return {problem.field: problem.message for problem in caught.value.problems}


def findings(record, level=None):
    return {w.code: w for w in record.warnings if level in (None, w.level)}


def step(record, equation):
    return next(step for step in record.steps if step.equation == equation)


def notchfad(*arguments):
    return CliRunner().invoke(
        app, [str(argument) for argument in arguments], catch_exceptions=False
    )


def page_texts(pdf):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(pdf)).pages]


def command(*arguments, before=""):
    """For a process of its own, which runs `before` first."""
    code = f"{before}\nfrom notchfad_report.__main__ import main\nmain()"
    return [sys.executable, "-c", code, *map(str, arguments)]


def in_new_process(*arguments, before="", **options):
    line = command(*arguments, before=before)
    return subprocess.run(line, capture_output=True, encoding="utf-8", check=False, **options)


def ledger_entries(out):
    return [json.loads(line) for line in (out / "ledger.jsonl").read_bytes().splitlines()]

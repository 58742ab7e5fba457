import tempfile
from pathlib import Path

import numpy as np
from ruamel.yaml import YAML

from notchfad_report import assess, load_case
from tests.benchmarks.measuring import CASES, Result, seconds, side_by_side
from tests.growth_cases import SURFACE_FLAW, cycled_at
from tests.support import changed, write_case

_WITHOUT_THRESHOLD = {"growth.law.threshold": "0 MPa√m"}


def _timed(folder, *cases):
    loaded = [load_case(write_case(folder, case, name=f"{n}.yaml")) for n, case in enumerate(cases)]
    return side_by_side(*(lambda case=case: assess(case) for case in loaded))


def _example(name):
    case = YAML(typ="base").load(CASES / f"{name}.yaml")
    history = case["growth"].get("history")
    changes = {"growth.history": history and str(CASES / history), "assessment.probability": None}
    return changed(case, changes)


def run():
    with tempfile.TemporaryDirectory() as folder:
        short, long = _timed(
            folder, *(changed(cycled_at(SURFACE_FLAW, s), _WITHOUT_THRESHOLD) for s in (390, 8.4))
        )
        yield Result("A life of 10⁹ cycles / one of 10⁴", long / short, 1.3)
        for name in ("cycled-weld", "pipeline-history"):
            case = _example(name)
            grown, static = _timed(folder, case, changed(case, {"growth": None}))
            detail = f"{grown:.2f} s against {static:.2f} s"
            yield Result(f"{name}, with growth / without", grown / static, 5, detail=detail)
        pressures = np.random.default_rng(1).uniform(40, 75, 1_000_000)
        np.savetxt(
            history := Path(folder) / "p.csv",
            pressures,
            "%.3f",
            header="pressure (bar)",
            comments="",
        )
        path = write_case(folder, case, {"growth.history": str(history)})
        taken = seconds(lambda: assess(load_case(path)))
        yield Result(
            "A history of 10⁶ points / the example's of 336",
            taken / grown,
            40,
            detail=f"{taken:.1f} s",
        )

import compileall
import subprocess
import sys
import time
from pathlib import Path

import notchfad_report
from tests.benchmarks.measuring import CASES, Result, side_by_side

# Pydantic imports nearly all of itself only once a model is declared.
_LIBRARIES = "import numpy, pydantic\nclass Model(pydantic.BaseModel): field: int"


def _python(*arguments):
    return lambda: subprocess.run([sys.executable, *arguments], capture_output=True, check=True)


def run():
    # As pip does when it installs the package.
    compileall.compile_dir(Path(notchfad_report.__file__).parent, quiet=1)
    assess = _python("-m", "notchfad_report", "assess", CASES / "bend-bar.yaml")
    base, cold = side_by_side(_python("-c", _LIBRARIES), assess, rounds=15, clock=time.perf_counter)
    detail = f"{cold:.2f} s against {base:.2f} s"
    yield Result("A cold assess / importing NumPy and Pydantic", cold / base, 2.5, detail=detail)

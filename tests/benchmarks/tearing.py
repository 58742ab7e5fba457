from notchfad_report import assess, load_case
from tests.benchmarks.measuring import CASES, Result, side_by_side


def run():
    (taken,) = side_by_side(lambda: assess(load_case(CASES / "pipe-tearing-hot.yaml")))
    yield Result("A tearing case with three more sizes, seconds", taken, 1)

import tempfile
from functools import partial
from pathlib import Path

from notchfad_report import assess, load_case, render
from tests.benchmarks.measuring import Result, side_by_side
from tests.simulation import STEEL, simulated_tests
from tests.support import write_case


def _case(folder, count):
    path = write_case(Path(folder) / str(count), STEEL)
    header, *rows = simulated_tests(count // 15 + 1).splitlines()
    kept = (rows[index * len(rows) // count] for index in range(count))
    path.with_name("tests.csv").write_text("\n".join([header, *kept]), "utf-8")
    return path


def run():
    with tempfile.TemporaryDirectory() as folder:
        paths = [_case(folder, count) for count in (232, 2320)]
        for name, action, rounds in (
            ("calculating", lambda path: assess(load_case(path)), 7),
            ("with the report", lambda path: render(assess(load_case(path)), "en"), 1),
        ):
            few, many = side_by_side(*(partial(action, path) for path in paths), rounds=rounds)
            detail = f"{many:.2f} s against {few:.2f} s"
            yield Result(f"2,320 / 232 specimens, {name}", many / few, 12, detail=detail)

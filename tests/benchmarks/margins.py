import tempfile

from notchfad_report import assess, load_case, render
from tests.benchmarks.measuring import Result, side_by_side
from tests.support import BEND_BAR, write_case


def run():
    with tempfile.TemporaryDirectory() as folder:
        paths = [
            write_case(folder, BEND_BAR, {"assessment.margins": m}, f"{m}.yaml")
            for m in ("critical", "none")
        ]
        default, bare = side_by_side(
            *(lambda p=p: render(assess(load_case(p)), "en") for p in paths), rounds=9
        )
    detail = f"{default:.2f} s against {bare:.2f} s"
    yield Result(
        "A report with the default margins / with none", default / bare, 1.1, detail=detail
    )

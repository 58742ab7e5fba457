import tempfile

from notchfad_report import assess, load_case
from tests.benchmarks.measuring import Result, peak_megabytes, side_by_side
from tests.support import BEND_BAR, changed, write_case

FLAW = changed(
    BEND_BAR,
    {
        "component": {"geometry": "surface_plate", "width": "500 mm", "thickness": "25 mm"},
        "defect": {"depth": "8 mm", "length": "40 mm", "root_radius": "0.1 mm"},
        "loading": {"membrane_stress": "300 MPa", "bending_stress": "50 MPa"},
        "assessment.margins": "none",
    },
)
SAMPLES, LOOP = 1_000_000, 50
SCATTER = [
    {"field": f, "cov": "10 %"}
    for f in ("defect.depth", "defect.length", "loading.membrane_stress")
]


def run():
    with tempfile.TemporaryDirectory() as folder:
        single = load_case(write_case(folder, FLAW))
        sampled = load_case(
            write_case(
                folder, FLAW, {"assessment.probability": {"samples": SAMPLES, "inputs": SCATTER}}
            )
        )
    arrays, loop = side_by_side(
        lambda: assess(sampled), lambda: [assess(single) for _ in range(LOOP)], rounds=3
    )
    gain = (loop / LOOP) / (arrays / SAMPLES)
    yield Result(
        "A sample in a Python loop / on arrays", gain, 100, at_least=True, detail=f"{arrays:.2f} s"
    )
    yield Result("Peak memory of a million samples, MB", peak_megabytes(), 500)

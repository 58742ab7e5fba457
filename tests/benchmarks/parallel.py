"""What a second worker gains on a folder of cases."""

import tempfile
from pathlib import Path

from tests.benchmarks.suite import nightly_run, wall_clock_ratio


def run():
    with tempfile.TemporaryDirectory() as folder:
        nights = (nightly_run(Path(folder), 12, "--jobs", count) for count in (1, 2))
        yield wall_clock_ratio("One worker / two", *nights, 1.7, 3, at_least=True)

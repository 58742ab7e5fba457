"""Usage: python -m tests.benchmarks [NAME...]. Exits 1 if a target is missed."""

import sys
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

from tests.benchmarks import measure

BENCHMARKS = (
    "start",
    "report",
    "verifying",
    "tearing",
    "campaign",
    "register",
    "margins",
    "sampling",
    "growth",
    "workbench",
    "suite",
    "parallel",
    "worker",
)

if __name__ == "__main__":
    missed = False
    for name in sys.argv[1:] or BENCHMARKS:
        # A process each, so that one's memory is not counted in the next.
        with ProcessPoolExecutor(1, mp_context=get_context("spawn")) as pool:
            for result in pool.submit(measure, name).result():
                target = f"{'≥' if result.at_least else '≤'} {result.limit:g}"
                outcome = "ok" if result.holds else "MISSED"
                print(
                    f"{result.name:<52}{result.value:>9.3g}  {target:<7}{outcome:<7}{result.detail}"
                )
                missed |= not result.holds
    sys.exit(missed)

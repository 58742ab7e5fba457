import itertools

from notchfad_report.suite.jobs import Job, build, environment
from tests.benchmarks.measuring import CASES, Result, peak_megabytes

_NAMES = ("bend-bar.yaml", "materials/s690q.yaml")


def run():
    case, material = ((CASES / name).read_bytes() for name in _NAMES)
    forces, peaks = itertools.count(20_000), []
    for _ in range(50):
        own = case.replace(b"24 kN", b"%d N" % next(forces))
        files = dict(zip(_NAMES, (own, material), strict=True))
        build(Job("bar", CASES / _NAMES[0], files, None, ("es.pdf", "en.pdf"), environment()))
        peaks.append(peak_megabytes())
    yield Result("A worker's peak memory, 100 reports / 20", peaks[-1] / peaks[9], 1.2)
    yield Result("A worker's peak memory after 100 reports, MB", peaks[-1], 300)

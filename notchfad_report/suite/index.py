"""The self-contained page that lists every report in an output folder."""

import json
import math
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from notchfad_report.report.language import language
from notchfad_report.report.templating import environment
from notchfad_report.resources import LANGUAGES
from notchfad_report.suite.exports import status
from notchfad_report.suite.state import Change, Report

_SEVERITY = ("not_acceptable", "conditional", "acceptable", None)
_MOST_LINES = 8
_WIDTH, _HEIGHT = 560, 320


class _Tick(NamedTuple):
    text: str
    position: float
    baseline: float


def _rank(report: Report) -> tuple[int, float]:
    factor = report.summary.get("reserve_factor")
    severity = 0 if report.fault else 1 + _SEVERITY.index(report.summary["verdict"])
    return severity, math.inf if factor is None else factor


def _diagram(reports: Sequence[Report]) -> dict[str, Any] | None:
    """Drawn as plain SVG, so that each point is a link and follows the filter."""
    plotted = [report for report in reports if not report.fault and "lr" in report.summary]
    if not plotted:
        return None
    lines = [
        json.loads(line)
        for line, _ in Counter(r.summary["line"] for r in plotted).most_common(_MOST_LINES)
    ]
    spots = [(report.summary["lr"], report.summary["kr"]) for report in plotted]
    xs, ys = zip(*spots, *(point for line in lines for point in line), strict=True)
    x_ticks, y_ticks = _ticks(max(xs)), _ticks(max(ys))

    def place(x: float, y: float) -> tuple[float, float]:
        return round(_WIDTH * x / x_ticks[-1], 1), round(_HEIGHT * (1 - y / y_ticks[-1]), 1)

    return {
        "width": _WIDTH,
        "height": _HEIGHT,
        "view_box": f"-56 -12 {_WIDTH + 76} {_HEIGHT + 58}",
        "labels": [("Lr", _WIDTH / 2, _HEIGHT + 40), ("Kr", -54, _HEIGHT / 2)],
        "lines": [" ".join("{},{}".format(*place(*point)) for point in line) for line in lines],
        "points": [(report, *place(*spot)) for report, spot in zip(plotted, spots, strict=True)],
        "x_ticks": [_Tick(f"{x:g}", place(x, 0)[0], _HEIGHT + 18) for x in x_ticks],
        "y_ticks": [_Tick(f"{y:g}", place(0, y)[1], place(0, y)[1] + 4) for y in y_ticks],
    }


def _ticks(highest: float) -> list[float]:
    decade = 10.0 ** math.floor(math.log10(highest / 8))
    step = next(decade * size for size in (1, 2, 5, 10) if highest / (decade * size) <= 8)
    return [step * index for index in range(math.floor(highest / step) + 2)]


def _files(report: Report) -> dict[str, str]:
    """Each file's path, and the ending that tells it from the report's others."""
    return {name: name.removeprefix(f"{report.id}/{report.id}.") for name in report.outputs}


def as_html(
    reports: Sequence[Report],
    changes: Sequence[Change],
    signatures: Mapping[str, str],
    is_first: bool,
) -> bytes:
    ranked = sorted(reports, key=_rank)
    page = environment().get_template("index.html.j2")
    return page.render(
        rows=[(report, status(report), _rank(report)[0], _files(report)) for report in ranked],
        changes=changes,
        signatures=signatures,
        is_first=is_first,
        has_lives=any("life_shown" in report.summary for report in reports),
        diagram=_diagram(ranked),
        languages=[language(code) for code in LANGUAGES],
    ).encode("utf-8", "replace")

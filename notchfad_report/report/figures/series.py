"""The figures of campaigns and registers: results as points, and fits as lines."""

from collections.abc import Sequence
from typing import Any

from matplotlib.figure import Figure

from notchfad_report.record.common import Curve
from notchfad_report.report.figures.canvas import INK, PENS, chart, coordinates, label, legend, span
from notchfad_report.report.figures.master_curve import BAND_DASHES
from notchfad_report.report.language import Language

_POINTS = {
    "linestyle": "",
    "marker": "o",
    "markersize": 3.5,
    "mfc": "white",
    "color": PENS[1].colour,
    "clip_on": False,
}
_SOLID = {"color": INK, "linewidth": 1.2}
_DASHED = {"color": PENS[2].colour, "linewidth": 1.2, "linestyle": PENS[1].dashes}
_STYLES: dict[str, dict[str, Any]] = {
    **dict.fromkeys(("tests", "safe", "fitted"), _POINTS),
    **dict.fromkeys(("fit", "quadratic", "measured", "line"), _SOLID),
    **dict.fromkeys(("envelope", "mean", "ramberg_osgood"), _DASHED),
    **{band: _SOLID | {"linestyle": dashes} for band, dashes in BAND_DASHES.items()},
    "hollomon": _DASHED | {"color": PENS[3].colour, "linestyle": PENS[0].dashes},
    "acceptable": _POINTS | {"markersize": 5, "color": PENS[3].colour},
    "conditional": _POINTS | {"marker": "^", "markersize": 5, "color": PENS[2].colour},
    "not_acceptable": _POINTS
    | {"marker": "X", "markersize": 6, "color": "#a11919", "mfc": "#a11919"},
    "unsafe": _POINTS | {"marker": "X", "markersize": 6, "color": "#a11919", "mfc": "#a11919"},
}


def series_plot(kind: str, series: Sequence[Curve], language: Language) -> Figure:
    curves = [curve for curve in series if curve.points]
    across, (_, highest) = span(curves)
    if kind in {"bands", "distance"}:
        temperatures = [x for curve in curves for x, _ in curve.points]
        across = min(temperatures), max(temperatures)
    elif kind == "tensile":
        across = 0, across[1]
    elif kind == "specimens":
        across = 0, 1.05 * across[1]  # So that the cut-off stands clear of the frame.
    figure, axes = chart(language, kind, 2.5, across, (0, 1.03 * highest))
    handles = {}
    for curve in curves:
        name = label(language, f"figure.series.{curve.id}")
        handles[curve.id] = axes.plot(*coordinates(curve), label=name, **_STYLES[curve.id])[0]
    legend(figure, list(handles.values()))
    return figure

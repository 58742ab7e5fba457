"""The figures of campaigns and registers: results as points, and fits as lines."""

from collections.abc import Container, Sequence
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from notchfad_report.record.common import Curve
from notchfad_report.report.figures.canvas import INK, PENS, chart, coordinates, label, legend, span
from notchfad_report.report.figures.master_curve import BAND_DASHES
from notchfad_report.report.language import Language

RED = "#a11919"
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
    # As on an assessment's diagram, a point that passes is solid and one that fails is hollow.
    "acceptable": _POINTS | {"markersize": 5, "color": PENS[3].colour, "mfc": PENS[3].colour},
    "conditional": _POINTS
    | {"marker": "^", "markersize": 5.5, "color": PENS[2].colour, "mfc": PENS[2].colour},
    "not_acceptable": _POINTS | {"marker": "s", "markersize": 5, "color": RED},
    "unsafe": _POINTS | {"markersize": 5, "color": RED, "mfc": RED},
}


def series_plot(kind: str, series: Sequence[Curve], language: Language) -> Figure:
    figure, _, handles = series_chart(kind, series, language)
    legend(figure, handles)
    return figure


def series_chart(
    kind: str,
    series: Sequence[Curve],
    language: Language,
    height: float = 2.5,
    left_to_draw: Container[str] = (),
) -> tuple[Figure, Axes, list[Line2D]]:
    """With no legend yet. The axes make room for the curves that are `left_to_draw`."""
    curves = [curve for curve in series if curve.points]
    across, (_, highest) = span(curves)
    if kind in {"bands", "distance"}:
        temperatures = [x for curve in curves for x, _ in curve.points]
        across = min(temperatures), max(temperatures)
    elif kind == "tensile":
        across = 0, across[1]
    elif kind == "specimens":
        across = 0, 1.05 * across[1]  # So that the cut-off stands clear of the frame.
    figure, axes = chart(language, kind, height, across, (0, 1.03 * highest))
    handles = {}
    for curve in (curve for curve in curves if curve.id not in left_to_draw):
        name = label(language, f"figure.series.{curve.id}")
        handles[curve.id] = axes.plot(*coordinates(curve), label=name, **_STYLES[curve.id])[0]
    return figure, axes, list(handles.values())


def shortened(name: str, most: int) -> str:
    """Its end is kept too, since that is where names often differ."""
    return name if len(name) <= most else f"{name[: most // 2]}…{name[1 - most // 2 :]}"

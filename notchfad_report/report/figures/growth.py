"""A growing flaw: its size in time, its shape, its path, what is tolerable, and its chances."""

from typing import Any

from matplotlib.figure import Figure

from notchfad_report.record.assessment import AssessmentRecord
from notchfad_report.report.figures.canvas import INK, PENS, chart, coordinates, label, legend, span
from notchfad_report.report.phrases import Phrases

_SOLID = {"color": INK, "linewidth": 1.4}
_DASHED = {"color": PENS[1].colour, "linewidth": 1.4, "linestyle": PENS[1].dashes}
_DOTTED = {"color": PENS[0].colour, "linewidth": 1, "linestyle": PENS[0].dashes}
_POINT = {"linestyle": "", "color": PENS[1].colour, "clip_on": False, "zorder": 4}
_STYLES: dict[str, dict[str, Any]] = {
    **dict.fromkeys(("depth", "line", "last_front"), _SOLID),
    **dict.fromkeys(("length", "path", "first_front", "upper_bound"), _DASHED),
    **dict.fromkeys(("required", "front"), _DOTTED),
    **dict.fromkeys(("tolerable", "estimate"), _SOLID | {"marker": "o", "markersize": 3}),
    "wall": {"color": "#8a93a3", "linewidth": 2.5},
    "today": _POINT | {"marker": "o"},
    "end_of_life": _POINT | {"marker": "X", "color": "#a11919"},
}


def growth_figure(name: str, phrases: Phrases[AssessmentRecord]) -> Figure:
    growth, language = phrases.record.growth, phrases.language
    assert growth
    curves = growth.figures[name]
    across, (_, highest) = span(curves)
    figure, axes = chart(language, f"growth.{name}", 2.5, across, (0, 1.03 * highest))
    if name in ("sizes", "chances"):
        is_in_years = not growth.blocks or phrases.record.input("growth.period")
        axes.set_xlabel(label(language, f"figure.growth.{'years' if is_in_years else 'cycles'}"))
    if name == "shapes":
        axes.invert_yaxis()
    if name == "path":
        line = next(curve for curve in curves if curve.id == "line")
        axes.fill_between(*coordinates(line), color="#eef2f7", zorder=0)
    handles = {}
    for curve in curves:
        words = label(language, f"figure.growth.series.{curve.id}")
        handles[curve.id] = axes.plot(*coordinates(curve), label=words, **_STYLES[curve.id])[0]
    legend(figure, list(handles.values()))
    return figure

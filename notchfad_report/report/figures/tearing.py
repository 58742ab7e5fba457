"""The tearing loci on the failure assessment diagram, and the J–R curve."""

from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from notchfad_report.record.common import Curve
from notchfad_report.record.tearing import TearingRecord
from notchfad_report.report.figures.canvas import INK, PENS, chart, coordinates, label, legend, span
from notchfad_report.report.language import Language
from notchfad_report.report.phrases import Phrases

_PENS = {"epri": PENS[1], "r6_rev3": PENS[2], "initiation": PENS[0]}
_LINE_DASHES = {"epri": "solid", "r6_rev3": (0, (7, 1.5))}
_MARKERS = {"initiation": "v", "applied": "o", "valid": "s", "maximum": "^"}
_GREY = "#7b8494"
_HIGHEST_KR = 1.4


def tearing_diagram(phrases: Phrases[TearingRecord]) -> Figure:
    record, data, language = phrases.record, phrases.record.figures, phrases.language
    widest = min(span(data.failure_lines + data.loci)[0][1], 2 * span(data.failure_lines)[0][1])
    figure, axes = chart(language, "diagram", 3.3, (0, 1.02 * widest), (0, _HIGHEST_KR))
    handles = []
    for curve in data.failure_lines:
        style: dict[str, Any] = {
            "color": _PENS[curve.id].colour,
            "linestyle": _LINE_DASHES[curve.id],
        }
        name = label(language, f"figure.line.{curve.id}")
        handles += axes.plot(*coordinates(curve), linewidth=1.8, label=name, **style)
    handles += _loci(axes, record, language) + _points(axes, record, language)
    legend(figure, handles)
    return figure


def _loci(axes: Axes, record: TearingRecord, language: Language) -> list[Line2D]:
    """The other method's would only crowd the diagram."""
    data, own = record.figures, ("applied", record.governing_method)
    # A record of 0.1.0 does not say where a locus leaves the curve's range.
    parts: list[tuple[str, tuple[Curve, ...], Any]] = [("whole", data.loci, "solid")]
    if data.loci_within_range:
        parts = [("beyond", data.loci, (0, (1, 1.5))), ("within", data.loci_within_range, "solid")]
    handles: list[Line2D] = []
    for part, loci, dashes in parts:
        for locus in (locus for locus in loci if locus.id.partition(".")[0] in own):
            colour, width = (INK, 1.4) if locus.id == "applied" else (_GREY, 0.8)
            axes.plot(*coordinates(locus), color=colour, linewidth=width, linestyle=dashes)
        name = label(language, f"figure.tearing.{part}")
        handles.insert(0, Line2D([], [], color=_GREY, linewidth=1, linestyle=dashes, label=name))
    if any(locus.id == "applied" for locus in data.loci):
        name = label(language, "figure.tearing.applied_locus")
        handles.append(Line2D([], [], color=INK, linewidth=1.4, label=name))
    return handles


def _points(axes: Axes, record: TearingRecord, language: Language) -> list[Line2D]:
    """A point's shape is its stage. Its method is that of the line on which it lies."""
    points, handles = {point.id: point for point in record.figures.points}, []
    for stage, marker in _MARKERS.items():
        found = [(m.id, points[id]) for m in record.methods if (id := f"{m.id}.{stage}") in points]
        style: dict[str, Any] = {"marker": marker, "linestyle": "", "markersize": 5}
        for method, point in found:
            axes.plot(*coordinates(point), color=_PENS[method].colour, zorder=4, **style)
        if found:
            name = label(language, f"figure.tearing.point.{stage}")
            handles.append(Line2D([], [], color=INK, label=name, **style))
    if deciding := points.get(f"{record.governing_method}.{record.deciding_stage}"):
        name = label(language, "figure.tearing.deciding")
        ring: dict[str, Any] = {"markersize": 12, "mfc": "none", "color": "#a11919", "zorder": 5}
        handles += axes.plot(*coordinates(deciding), "o", label=name, **ring)
    return handles


def resistance_curve(phrases: Phrases[TearingRecord]) -> Figure:
    curves, language = phrases.record.figures.j_r, phrases.language
    figure, axes = chart(language, "j_r", 3.0, *span(curves))
    handles = []
    for curve in curves:
        name = label(language, f"figure.j_r.{curve.id}")
        if pen := _PENS.get(curve.id):
            marker = _MARKERS.get(curve.id) or {"epri": "^", "r6_rev3": "D"}[curve.id]
            handles += axes.plot(
                *coordinates(curve), marker, color=pen.colour, clip_on=False, label=name
            )
        else:
            width, dashes = (2.2, "solid") if curve.id == "tested" else (1, (0, (4, 2)))
            handles += axes.plot(
                *coordinates(curve), color=INK, linewidth=width, linestyle=dashes, label=name
            )
    legend(figure, handles)
    return figure

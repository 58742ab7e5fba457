"""The tearing loci on the failure assessment diagram, and the J–R curve."""

from typing import Any

from matplotlib.figure import Figure

from notchfad_report.record.tearing import TearingRecord
from notchfad_report.report.figures.canvas import INK, PENS, chart, coordinates, label, legend, span
from notchfad_report.report.phrases import Phrases

_PENS = {"epri": PENS[1], "r6_rev3": PENS[2], "applied": PENS[0], "initiation": PENS[0]}
_LINE_DASHES = {"epri": "solid", "r6_rev3": (0, (7, 1.5))}
_LOCUS_DASHES = {"initiation": (0, (1, 1.5)), "maximum": (0, (3, 1.5)), "": "solid"}
_HIGHEST_KR = 1.4


def tearing_diagram(phrases: Phrases[TearingRecord]) -> Figure:
    data, language = phrases.record.figures, phrases.language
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
    points = {point.id: point for point in data.points}
    for locus in data.loci:
        method, _, stage = locus.id.partition(".")
        pen = _PENS[method]
        style = {
            "color": pen.colour,
            "linewidth": 0.9,
            "linestyle": _LOCUS_DASHES[stage],
        }
        drawn = axes.plot(*coordinates(locus), **style)
        if point := points.get(locus.id):
            face = pen.colour if stage == "maximum" else "white"
            drawn = axes.plot(*coordinates(point), marker=pen.marker, mfc=face, zorder=4, **style)
        drawn[0].set_label(label(language, f"figure.tearing.{locus.id}"))
        handles += drawn
    legend(figure, handles)
    return figure


def resistance_curve(phrases: Phrases[TearingRecord]) -> Figure:
    curves, language = phrases.record.figures.j_r, phrases.language
    figure, axes = chart(language, "j_r", 3.0, *span(curves))
    handles = []
    for curve in curves:
        name = label(language, f"figure.j_r.{curve.id}")
        if pen := _PENS.get(curve.id):
            handles += axes.plot(
                *coordinates(curve), pen.marker, color=pen.colour, clip_on=False, label=name
            )
        else:
            width, dashes = (2.2, "solid") if curve.id == "tested" else (1, (0, (4, 2)))
            handles += axes.plot(
                *coordinates(curve), color=INK, linewidth=width, linestyle=dashes, label=name
            )
    legend(figure, handles)
    return figure

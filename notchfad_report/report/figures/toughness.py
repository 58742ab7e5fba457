"""Apparent toughness against root radius, with the case's own radius marked."""

import textwrap
from typing import Any

from matplotlib.figure import Figure

from notchfad_report.record.assessment import AssessmentRecord
from notchfad_report.report.figures.canvas import chart, coordinates, legend, span
from notchfad_report.report.figures.diagram import tier_style
from notchfad_report.report.phrases import Phrases


def toughness_against_radius(phrases: Phrases[AssessmentRecord]) -> Figure:
    record = phrases.record
    data = record.figures
    (_, widest), (_, highest) = span(data.toughness + data.toughness_points)
    figure, axes = chart(phrases.language, "toughness", 3.0, (0, widest), (0, 1.04 * highest))
    styles: dict[str, dict[str, Any]] = {t.id: tier_style(t, phrases) for t in record.tiers}
    for curve in data.toughness:
        axes.plot(*coordinates(curve), **{**styles[curve.id], "marker": "", "linewidth": 1.3})
    drawn = {curve.id for curve in data.toughness}
    handles = []
    for point in data.toughness_points:
        style: dict[str, Any] = styles[point.id] | ({} if point.id in drawn else {"linestyle": ""})
        handles += axes.plot(*coordinates(point), clip_on=False, zorder=4, **style)
    name = record.input("material.name")
    title = textwrap.fill(phrases.language.text(name.typed), 30) if name else None
    legend(figure, handles, title)
    return figure

"""The failure assessment diagram, with each tier's point and loading line."""

from typing import Any

from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from notchfad_report.record.assessment import AssessmentRecord, Tier
from notchfad_report.report.figures.canvas import INK, PENS, chart, coordinates, label, legend, span
from notchfad_report.report.phrases import Phrases


def tier_style(tier: Tier, phrases: Phrases[Any]) -> dict[str, Any]:
    """A tier's line and marker: solid if it passes, hollow if it fails."""
    pen = PENS[phrases.tier_number(tier.id) - 1]
    return {
        "color": pen.colour,
        "linestyle": pen.dashes,
        "linewidth": 1,
        "marker": pen.marker,
        "markerfacecolor": pen.colour if tier.status == "acceptable" else "white",
        "label": phrases.tier(tier.id),
    }


def failure_diagram(phrases: Phrases[AssessmentRecord]) -> Figure:
    data, language = phrases.record.figures, phrases.language
    widest, highest = (1.04 * high for _, high in span(data.failure_lines + data.loading_lines))
    figure, axes = chart(language, "diagram", 3.3, (0, widest), (0, highest))
    handles = []
    for curve, dashes in zip(data.failure_lines, ("solid", (0, (7, 1.5))), strict=False):
        name = label(language, f"figure.line.{curve.id}")
        handles += axes.plot(
            *coordinates(curve), color=INK, linewidth=1.6, linestyle=dashes, label=name
        )
    axes.fill_between(*coordinates(data.failure_lines[0]), color="#eef2f7", zorder=0)
    tiers: dict[str, Tier] = {tier.id: tier for tier in phrases.record.tiers}
    for curve in data.loading_lines:
        tier = tiers[curve.id]
        style = tier_style(tier, phrases)
        axes.plot(*coordinates(curve), **{**style, "marker": ""})
        handles += axes.plot([tier.lr or 0], [tier.kr or 0], zorder=4, clip_on=False, **style)
        if tier.limit_lr is not None and tier.limit_kr is not None:
            axes.plot(
                tier.limit_lr, tier.limit_kr, "x", color=style["color"], markersize=5, clip_on=False
            )
    for key, marker, face in (("passes", "o", INK), ("fails", "o", "white"), ("limit", "x", INK)):
        name = label(language, f"figure.diagram.{key}")
        handles.append(Line2D([], [], color=INK, linestyle="", marker=marker, mfc=face, label=name))
    legend(figure, handles)
    return figure

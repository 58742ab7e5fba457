"""Allowable load against defect size, and the tornado of the reserve factor's sensitivity."""

from typing import Any

from matplotlib.figure import Figure
from matplotlib.patches import Patch

from notchfad_report.record.assessment import AssessmentRecord
from notchfad_report.report.figures.canvas import (
    INK,
    chart,
    coordinates,
    label,
    legend,
    lowered,
    span,
)
from notchfad_report.report.figures.diagram import tier_style
from notchfad_report.report.phrases import Phrases

_BARS: dict[str, dict[str, Any]] = {
    "lower": {"facecolor": "white"},
    "higher": {"facecolor": "#7f95b3"},
}
_MOST_BARS = 12


def load_against_size(phrases: Phrases[AssessmentRecord]) -> Figure:
    record = phrases.record
    assert record.margins
    curves = [curve for curve in record.margins.load_against_size if curve.points]
    load = next(tier.critical_load for tier in record.tiers if tier.critical_load)
    figure, axes = chart(phrases.language, "load_size", 3.0, *span(curves))
    axes.set_ylabel(f"{axes.get_ylabel()} ({load.unit})")
    styles: dict[str, Any] = {
        t.id: tier_style(t, phrases) | {"markevery": 12, "markersize": 4} for t in record.tiers
    }
    name = label(phrases.language, "figure.load_size.case")
    styles["case"] = {"marker": "*", "markersize": 9, "linestyle": "", "color": INK, "label": name}
    legend(figure, [axes.plot(*coordinates(curve), **styles[curve.id])[0] for curve in curves])
    return figure


def tornado(phrases: Phrases[AssessmentRecord]) -> Figure:
    record, language = phrases.record, phrases.language
    assert record.margins
    tier = record.deciding_tier
    own = tier.reserve_factor or 0
    ends = [
        (swing, {"lower": swing.lower[tier.id], "higher": swing.higher[tier.id]})
        for swing in record.margins.swings
    ]
    ends.sort(
        key=lambda pair: -max(abs(end - own) if end is not None else 0 for end in pair[1].values())
    )
    ends = [
        pair
        for rank, pair in enumerate(ends)
        if rank < _MOST_BARS or pair[0].quantity == "critical_distance"
    ]
    factors = [
        own * 0.99,
        own * 1.01 + 1e-3,
        *(end for _, pair in ends for end in pair.values() if end is not None),
    ]
    figure, axes = chart(
        language, "tornado", 0.8 + 0.2 * len(ends), (min(factors), max(factors)), (0, 1)
    )
    axes.set_yticks(range(len(ends)), [lowered(swing.symbol) for swing, _ in ends])
    axes.set_ylim(len(ends) - 0.4, -0.6)
    for place, (_, pair) in enumerate(ends):
        for (side, end), shift in zip(pair.items(), (-0.18, 0.18), strict=True):
            if end is None:
                axes.plot(own, place + shift, "x", color=INK, markersize=4)
            else:
                axes.barh(
                    place + shift, end - own, 0.36, own, edgecolor=INK, linewidth=0.5, **_BARS[side]
                )
    axes.axvline(own, color=INK, linewidth=0.8)
    patches = [
        Patch(edgecolor=INK, label=label(language, f"figure.tornado.{s}"), **style)
        for s, style in _BARS.items()
    ]
    legend(figure, patches, phrases.tier(tier.id))
    return figure

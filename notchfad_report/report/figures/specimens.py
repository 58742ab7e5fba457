"""A campaign's specimens on the diagram, with a marker for each material."""

import math
import re
from itertools import cycle
from typing import Any

from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from notchfad_report.record.campaign import CampaignRecord, Plot
from notchfad_report.record.sketch import XY
from notchfad_report.report.figures.canvas import INK, PENS, label, legend
from notchfad_report.report.figures.series import RED, series_chart, series_plot, shortened
from notchfad_report.report.phrases import Phrases

_MARKERS = "os^Dvp<>hP"
_LONGEST_NAME = 26


def specimens(plot: Plot, phrases: Phrases[CampaignRecord]) -> Figure:
    language, points = phrases.language, _by_material(plot, phrases.record)
    if not 1 < len(points) <= len(_MARKERS):
        return series_plot(plot.kind, plot.curves, language)
    figure, axes, handles = series_chart(plot.kind, plot.curves, language, 3.0, ("safe", "unsafe"))
    drawn = sum(len(curve.points) for curve in plot.curves if curve.id != "line")
    stride = math.ceil(sum(len(safe) + len(unsafe) for safe, unsafe in points.values()) / drawn)
    for (name, (safe, unsafe)), marker, pen in zip(points.items(), _MARKERS, cycle(PENS)):
        style: dict[str, Any] = {"marker": marker, "linestyle": "", "markersize": 4.5}
        for own, colour, face in ((safe[::stride], pen.colour, "none"), (unsafe, RED, RED)):
            if own:
                axes.plot(*zip(*own, strict=True), color=colour, mfc=face, clip_on=False, **style)
        # matplotlib leaves out of a legend any label that starts with an underscore.
        shown = re.sub("^_", " _", shortened(name, _LONGEST_NAME))
        handles.append(Line2D([], [], color=pen.colour, mfc="none", label=shown, **style))
    for key, colour, face in (("safe", INK, "none"), ("unsafe", RED, RED)):
        name = label(language, f"figure.specimens.{key}")
        handles.append(Line2D([], [], color=colour, mfc=face, marker="o", ls="", label=name))
    legend(figure, handles)
    return figure


def _by_material(plot: Plot, record: CampaignRecord) -> dict[str, tuple[list[XY], list[XY]]]:
    """The safe predictions and the unsafe ones. A material has the same place in every tier."""
    materials = {group.name: group.material for group in record.groups}
    points: dict[str, tuple[list[XY], list[XY]]] = {name: ([], []) for name in materials.values()}
    for specimen in record.specimens:
        for tier in specimen.tiers:
            if tier.id == plot.subject and tier.lr is not None and tier.kr is not None:
                is_unsafe = tier.status == "acceptable"
                points[materials[specimen.group]][is_unsafe].append((tier.lr, tier.kr))
    return points

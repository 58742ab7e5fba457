"""Every load case's point on one failure assessment diagram."""

import textwrap

from matplotlib.figure import Figure

from notchfad_report.record.assessment import AssessmentRecord
from notchfad_report.record.common import Curve
from notchfad_report.report.figures.canvas import INK, PENS, chart, coordinates, label, legend, span
from notchfad_report.report.language import Language
from notchfad_report.report.phrases import Phrases

_MARKERS = "os^DvP<X>h"


def load_cases(phrases: Phrases[AssessmentRecord]) -> Figure:
    record, language = phrases.record, phrases.language
    line = record.figures.failure_lines[0]
    points = Curve(id="", points=tuple((case.lr, case.kr) for case in record.load_cases))
    widest, highest = (1.04 * high for _, high in span([line, points]))
    figure, axes = chart(language, "diagram", 3.3, (0, widest), (0, highest))
    name = label(language, f"figure.line.{line.id}")
    handles = axes.plot(*coordinates(line), color=INK, linewidth=1.6, label=name)
    axes.fill_between(*coordinates(line), color="#eef2f7", zorder=0)
    for index, case in enumerate(record.load_cases):
        colour = PENS[index % len(PENS)].colour
        handles += axes.plot(
            case.lr,
            case.kr,
            marker=_MARKERS[index % len(_MARKERS)],
            linestyle="",
            color=colour,
            markerfacecolor="white" if case.verdict == "not_acceptable" else colour,
            clip_on=False,
            zorder=4,
            label=f"{index + 1}. {_quoted(language.text(case.name), language)}",
        )
    legend(figure, handles)
    return figure


def _quoted(name: str, language: Language) -> str:
    return language.say("figure.load_case", name=textwrap.shorten(name, 28, placeholder="…")).plain

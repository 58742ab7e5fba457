"""The stress through the wall, beside the straight line that stands for it in Lr."""

from matplotlib.figure import Figure

from notchfad_report.record.assessment import AssessmentRecord
from notchfad_report.report.figures.canvas import INK, PENS, chart, coordinates, label, legend, span
from notchfad_report.report.phrases import Phrases


def stress_profile(phrases: Phrases[AssessmentRecord]) -> Figure:
    record, language = phrases.record, phrases.language
    figure, axes = chart(language, "profile", 3.0, *span(record.figures.profile))
    handles = []
    for curve in record.figures.profile:
        is_secondary, is_straight = (
            curve.id.startswith("secondary"),
            curve.id.endswith("linearised"),
        )
        handles += axes.plot(
            *coordinates(curve),
            color=PENS[2 if is_secondary else 1].colour,
            linestyle=PENS[1 + is_secondary].dashes if is_straight else "solid",
            linewidth=1 if is_straight or is_secondary else 1.8,
            label=label(language, f"figure.profile.{curve.id}"),
        )
    assessed = [size.assessed for size in record.assessed_sizes if size.field == "defect.depth"]
    if (depth := record.input("defect.depth")) and depth.value is not None:
        name = label(language, "figure.profile.tip")
        handles.append(
            axes.axvline((*assessed, depth.value)[0], color=INK, linestyle=":", label=name)
        )
    legend(figure, handles)
    return figure

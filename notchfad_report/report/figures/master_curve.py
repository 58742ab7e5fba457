"""The Master Curve's 5, 50 and 95 % bands, for a crack and for the notch."""

from matplotlib.figure import Figure

from notchfad_report.record.assessment import AssessmentRecord
from notchfad_report.report.figures.canvas import INK, PENS, chart, coordinates, label, legend
from notchfad_report.report.phrases import Phrases

BAND_DASHES = {"lower": (0, (5, 2)), "median": "solid", "upper": (0, (1, 1.5))}


def master_curve(phrases: Phrases[AssessmentRecord]) -> Figure:
    curves, language = phrases.record.figures.master_curve, phrases.language
    temperatures, values = zip(*(point for curve in curves for point in curve.points), strict=True)
    ranges = (min(temperatures), max(temperatures)), (0, max(values))
    figure, axes = chart(language, "master_curve", 3.0, *ranges)
    handles = []
    for curve in curves:
        defect, _, band = curve.id.partition(".")
        name = label(language, f"figure.master_curve.{curve.id}")
        if band:
            colour, width = (PENS[1].colour, 1.8) if defect == "notch" else (PENS[0].colour, 0.8)
            handles += axes.plot(
                *coordinates(curve),
                color=colour,
                linewidth=width,
                linestyle=BAND_DASHES[band],
                label=name,
            )
        else:
            handles += axes.plot(*coordinates(curve), "o", color=INK, clip_on=False, label=name)
    legend(figure, handles)
    return figure

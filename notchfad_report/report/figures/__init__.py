"""The figures, drawn from the record's data. Each reads in greyscale."""

from collections.abc import Callable
from typing import Any

from matplotlib.figure import Figure

from notchfad_report.report.figures.canvas import as_data_url, house_style
from notchfad_report.report.figures.diagram import failure_diagram
from notchfad_report.report.figures.growth import growth_figure
from notchfad_report.report.figures.load_cases import load_cases
from notchfad_report.report.figures.margins import load_against_size, tornado
from notchfad_report.report.figures.master_curve import master_curve
from notchfad_report.report.figures.profile import stress_profile
from notchfad_report.report.figures.register import register_diagram
from notchfad_report.report.figures.series import series_plot
from notchfad_report.report.figures.sketch import cropped_sketch, sketch
from notchfad_report.report.figures.specimens import specimens
from notchfad_report.report.figures.tearing import resistance_curve, tearing_diagram
from notchfad_report.report.figures.toughness import toughness_against_radius
from notchfad_report.report.fonts import all_faces
from notchfad_report.report.phrases import Phrases

_FIGURES: dict[str, Callable[[Phrases[Any]], Figure]] = {
    "load_size": load_against_size,
    "tornado": tornado,
    "tearing": tearing_diagram,
    "j_r": resistance_curve,
    "diagram": failure_diagram,
    "register": register_diagram,
    "sketch": sketch,
    "sketch.cropped": cropped_sketch,
    "profile": stress_profile,
    "load_cases": load_cases,
    "toughness": toughness_against_radius,
    "master_curve": master_curve,
}


def draw(name: str, phrases: Phrases[Any]) -> str:
    with house_style():
        if name.startswith("plot."):
            plot = phrases.record.plots[int(name.removeprefix("plot."))]
            if plot.kind == "specimens":
                figure = specimens(plot, phrases)
            else:
                figure = series_plot(plot.kind, plot.curves, phrases.language)
        elif name.startswith("growth."):
            figure = growth_figure(name.removeprefix("growth."), phrases)
        else:
            figure = _FIGURES[name](phrases)
        return as_data_url(figure, all_faces(phrases.record))

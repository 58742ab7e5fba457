from notchfad_report import assess, load_case, render
from notchfad_report.report.html import report_html
from notchfad_report.report.pango import renderer_versions
from notchfad_report.report.pdf import collecting_garbage_once, html_to_pdf
from tests.benchmarks.measuring import CASES, Result, peak_megabytes, side_by_side


def _weasyprint_alone(html, record):
    with collecting_garbage_once():
        html_to_pdf(html, record, "es")


def run():
    path = CASES / "bend-bar.yaml"
    record = assess(load_case(path))
    html = report_html(record, "es", renderer_versions())
    whole, alone = side_by_side(
        lambda: render(assess(load_case(path)), "es"), lambda: _weasyprint_alone(html, record)
    )
    detail = f"{whole:.2f} s against {alone:.2f} s"
    yield Result("Warm report / WeasyPrint alone", whole / alone, 1.2, detail=detail)
    yield Result("Peak memory of a report, MB", peak_megabytes(), 250)
    full = assess(load_case(CASES / "vessel-groove.yaml"))
    brief = full.model_copy(
        update={"document": full.document.model_copy(update={"detail": "brief"})}
    )
    short, long = side_by_side(*(lambda r=r: render(r, "es") for r in (brief, full)))
    detail = f"{short:.2f} s against {long:.2f} s"
    yield Result("A brief report / the full one", short / long, 0.5, detail=detail)

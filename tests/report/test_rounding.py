import pytest

from notchfad_report.report.html import report_html
from notchfad_report.report.language import language
from notchfad_report.report.rounding import rounded
from tests.html_reading import of_class, parse, text_of
from tests.support import ALPHA_M, CUSTOM, assessed


@pytest.mark.parametrize(
    ("value", "spanish"),
    [
        (0.0, "0"),
        (30.0, "30"),
        (63.55, "63,55"),
        (0.61799999, "0,6180"),
        (34943.71234, "34944"),
        (-1 / 3, "−0,3333"),
        (1234567890.1, "1,235 × 10⁹"),
        (2e6, "2 × 10⁶"),
        (1e-7 / 3, "3,333 × 10⁻⁸"),
    ],
)
def test_numbers(value, spanish):
    assert language("es").number(rounded(value, 4)).replace("\u00a0", " ") == spanish


def test_a_failing_margin_is_never_rounded_up_to_a_pass():
    record = assessed(
        CUSTOM,
        {"component.stress_intensity": "1 MPa√m", "component.reference_stress": "500.0021 MPa"},
    )
    tables = of_class(parse(report_html(record, "en", {})), "results")
    point, factors = (list(table.iter("tr"))[1] for table in tables[:2])
    lr, line, reserve = (float(text_of(cell)) for cell in (*point[3:5], factors[1]))
    assert (reserve < 1, lr > 1, line) == (True, True, 0)


def test_a_negative_operand_is_bracketed():
    html = report_html(assessed(CUSTOM, {"assessment.constraint": ALPHA_M}), "es", {})
    assert "(−(−0,6) × 0,6)" in html

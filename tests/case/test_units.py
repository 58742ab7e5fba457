import pytest

from notchfad_report.case.reading import units
from notchfad_report.case.reading.numerals import split_number
from notchfad_report.case.reading.units import convert


def read(typed, unit, among_decimal_commas=False):
    return convert(*split_number(typed, among_decimal_commas), unit)


@pytest.mark.parametrize(
    "spelling",
    [
        *("MPa√m", "MPa √m", "MPa·m^0.5", "MPa*m**0.5", "MPam1/2", "MPa m^(1/2)", "MPa·m½"),
        *("MPa.m^0,5", "MPa-m^1/2", "MPa sqrt(m)", "MPa·√m", "MN/m^1.5", "MN·m^-3/2", "Mpa m0.5"),
    ],
)
def test_spellings_of_toughness(spelling):
    assert read(f"80 {spelling}", "MPa√m") == 80


@pytest.mark.parametrize(
    ("typed", "unit", "expected"),
    [
        ("1 ksi√in", "MPa√m", pytest.approx(1.098843, rel=1e-6)),
        ("1 N/mm^1.5", "MPa√m", pytest.approx(0.0316228, rel=1e-6)),
        ("1 ksi", "MPa", pytest.approx(6.894757, rel=1e-6)),
        ("355 N/mm2", "MPa", 355),
        ("355\u00a0N/mm²", "MPa", 355),
        ("2.1e5MPa", "MPa", 210000),
        ("10 bar", "MPa", 1),
        ("0.015 m", "mm", 15),
        ("0,5 mm", "mm", 0.5),
        ("0,500 mm", "mm", 0.5),
        ("1.500 mm", "mm", 1.5),
        ("025 mm", "mm", 25),
        ("12.3 µm", "mm", 0.0123),
        ('2"', "mm", 50.8),
        ("24 000 N", "N", 24000),
        ("2 kNm", "N·mm", 2e6),
        ("2 N mm", "N·mm", 2),
        ("2 Nmm", "N·mm", 2),
        ("250 N/mm", "kJ/m²", 250),
        ("20 ft-lbf", "J", pytest.approx(27.11636, rel=1e-6)),
        ("−20 °C", "°C", -20),
        ("-20ºC", "°C", -20),
        ("253.15 K", "°C", -20),
        ("-4 °F", "°C", -20),
        ("45º", "°", 45),
        ("-0,6", "", -0.6),
    ],
)
def test_conversions(typed, unit, expected):
    assert read(typed, unit) == expected


@pytest.mark.parametrize(
    ("typed", "unit", "complaint"),
    [
        ("15", "mm", "needs a unit: a length such as"),
        ("15 kN", "mm", "not the unit of a length"),
        ("80 MPa", "MPa√m", "not the unit of a toughness"),
        ("900 mPa", "MPa", "cannot read"),
        ("15 furlongs", "mm", "cannot read"),
        ("1/3 in", "mm", "cannot read"),
        ("15 mm 2", "mm", "cannot read"),
        ("10**9**9 mm", "mm", "cannot read"),
        ("20 °C*m/m", "°C", "cannot read"),
        ("1.5 mm", "", "plain number"),
        ("1,500 N", "N", "ambiguous"),
        ("1.500,5 N", "N", "thousands separators"),
        ("nan mm", "mm", "not a finite number"),
        ("-.inf mm", "mm", "not a finite number"),
        ("1e999 mm", "mm", "outside"),
        ("1e-999 mm", "mm", "outside"),
    ],
)
def test_refusals(typed, unit, complaint):
    with pytest.raises(ValueError, match=complaint):
        read(typed, unit)


def test_a_point_is_ambiguous_among_decimal_commas():
    with pytest.raises(ValueError, match="uses decimal commas"):
        read("1.500 N", "N", among_decimal_commas=True)


@pytest.mark.parametrize(
    ("typed", "unit", "value"),
    [
        ("80 barg", "MPa", 8),
        ("80 bar(g)", "MPa", 8),
        ("1000 psig", "MPa", 6.894757),
        ("100 kg/cm2", "MPa", 9.80665),
        ("100 kg/cm²g", "MPa", 9.80665),
        ("40 mil", "mm", 1.016),
        ("5/32 in", "mm", 3.96875),
        ('1-1/4"', "mm", 31.75),
        ("1½ in.", "mm", 38.1),
    ],
)
def test_the_units_of_a_plant(typed, unit, value):
    assert convert(*split_number(typed), unit) == pytest.approx(value)


@pytest.mark.parametrize(
    ("typed", "complaint"), [("80 bara", "gauge"), ("1/2 mm", "inches"), ("11/4 in", "inches")]
)
def test_what_may_mean_something_else_is_refused(typed, complaint):
    with pytest.raises(ValueError, match=complaint):
        convert(*split_number(typed), "MPa")


def test_the_usual_units_have_the_sizes_that_pint_gives(monkeypatch):
    usual = [(spelling, unit) for unit, sizes in units._USUAL.items() for spelling in sizes]
    quick = [units.convert(123.456, *each) for each in usual]
    monkeypatch.setattr(units, "_USUAL", {})
    assert quick == pytest.approx([units.convert(123.456, *each) for each in usual], rel=1e-13)

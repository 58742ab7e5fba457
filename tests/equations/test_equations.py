from typing import Annotated

import numpy as np
import pytest

from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import Expr, exp, piecewise, sqrt
from notchfad_report.equations.notation import plain
from notchfad_report.equations.sources import Source
from notchfad_report.equations.symbols import Symbol, symbol_of
from notchfad_report.equations.trace import CalculationError, Trace, Traced, untraced

BOOK = Source("book", "A. Author", "A title", "", "original")
Area = Annotated[Expr, Symbol("area", "A", "mm²", "any")]
Side = Annotated[Expr, Symbol("side", "s", "mm")]


@equation("test.side", BOOK.eq("7"), valid=lambda area: (area <= 100,))
def side(area: Area) -> Side:
    return piecewise((area < 50, sqrt(area)), (area >= 50, area / 10))


def area(value):
    return Traced(value, symbol_of(Area), "component.area")


def test_one_definition_serves_floats_and_arrays():
    assert side(9.0) == 3
    np.testing.assert_array_equal(side(np.array([4.0, 60.0, np.nan])), [2, 6, np.nan])


def test_a_step_holds_the_branch_the_origin_and_the_citation():
    trace = Trace()
    with trace.opened():
        result = side(area(60.0))
        assert side(area(60.0)) is result
        with untraced():
            assert side(area(4.0)) == 2
    (step,) = trace.steps
    assert (step.formula, step.condition) == (("div", "area", 10), ("ge", "area", 50))
    assert step.operands["area"].input == "component.area"
    assert step.source == "A. Author, A title, eq. (7)"
    assert [(check.value, check.limit, check.passed) for check in trace.checks] == [(60, 100, True)]


@pytest.mark.parametrize("value", [-1.0, 0.0])
def test_a_senseless_result_is_an_error_that_points_at_an_input(value):
    with Trace().opened(), pytest.raises(CalculationError) as caught:
        side(area(value))
    assert caught.value.field == "component.area"


@pytest.mark.parametrize("operand", [9.0, Traced(9.0, symbol_of(Side), "component.side")])
def test_an_operand_needs_an_origin_and_the_right_unit(operand):
    with Trace().opened(), pytest.raises(TypeError, match=r"test\.side: area"):
        side(operand)


def test_a_definition_cannot_hide_a_branch():
    with pytest.raises(TypeError, match="piecewise"):
        max(Expr("a"), Expr("b"))


a, b, c = map(Expr, "abc")


@pytest.mark.parametrize(
    ("formula", "text"),
    [
        (a - (b - c), "a − (b − c)"),
        (a / (b * c), "a/(b·c)"),
        (a / b * c, "(a/b)·c"),
        ((a**b) ** c, "(a^b)^c"),
        ((-a) ** 2, "(−a)^2"),
        (-(a + b), "−(a + b)"),
        (a * -b, "a·(−b)"),
        (a - -2 * b, "a − (−2·b)"),
        (exp(-a * b**6), "exp(−a·b^6)"),
        (sqrt(a + b) * c**-0.5, "√(a + b)·c^(−0.5)"),
    ],
)
def test_brackets(formula, text):
    assert plain(formula.tree, {name: name for name in "abc"}) == text

"""How many digits to print: enough to redo a step by hand, and never so few that a margin flips."""

import math
from collections.abc import Iterable
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from notchfad_report.equations.expression import evaluate
from notchfad_report.equations.steps import Step

RESULT_DIGITS = 4
_ALL_DIGITS = 17


def rounded(value: float, digits: int) -> Decimal:
    """To so many digits, keeping up to six whole ones. A value exact in one more is left whole."""
    whole_digits = Decimal(value).adjusted() + 1
    kept = max(digits, whole_digits) if whole_digits <= 6 else digits
    short = Decimal(f"{value:.{kept + 1}g}").normalize()
    if value == 0 or (digits < 14 and math.isclose(float(short), value, rel_tol=1e-14)):
        return short.quantize(1) if short == short.to_integral() and abs(short) < 1e6 else short
    return Decimal(f"{value:.{kept - 1}e}")


def rounded_to_safety(value: float, digits: int, upwards: bool) -> Decimal:
    """A limit rounded towards the side that passes, so that the printed value passes too."""
    if value == 0:
        return Decimal(0)
    exact = Decimal(repr(value))
    return exact.quantize(
        Decimal(1).scaleb(exact.adjusted() + 1 - digits), ROUND_CEILING if upwards else ROUND_FLOOR
    )


def digits_that_keep_order(pairs: Iterable[tuple[float, float]]) -> int:
    """The fewest digits at which each value is still on its own side of its limit."""
    distinct = [pair for pair in pairs if not math.isclose(*pair, rel_tol=1e-11)]

    def keeps_order(digits: int) -> bool:
        shown = ((rounded(min(pair), digits), rounded(max(pair), digits)) for pair in distinct)
        return all(low < high for low, high in shown)

    return next(filter(keeps_order, range(RESULT_DIGITS, _ALL_DIGITS)), _ALL_DIGITS)


def operand_digits(step: Step, result_digits: int) -> int:
    """The fewest digits with which the printed operands give the printed result and branch."""
    result = rounded(step.value, result_digits)
    half_unit = 0.5 * 10.0 ** int(result.as_tuple().exponent)

    def reproduces(digits: int) -> bool:
        values = {name: float(rounded(o.value, digits)) for name, o in step.operands.items()}
        same_branch = step.condition is None or evaluate(step.condition, values)
        error = abs(evaluate(step.formula, values) - float(result))
        return bool(same_branch and error < 0.999 * half_unit)

    if step.formula is None:
        return result_digits
    return next(filter(reproduces, range(result_digits, _ALL_DIGITS)), _ALL_DIGITS)

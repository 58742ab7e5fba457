"""Steps that the record holds without a formula, but that a spreadsheet has a function for."""

from collections.abc import Sequence

from notchfad_report.equations.steps import Step
from notchfad_report.report.workbook.sheets import Cell, span

_FUNCTIONS = {
    "toughness.count": "COUNT",
    "toughness.sample_mean": "AVERAGE",
    "toughness.sample_deviation": "STDEV",
}


def statistic(step: Step, cells: Sequence[Cell], sheet: str) -> str | None:
    """A formula on the cells of the step's operands, if there is one."""
    if not cells:
        return None
    is_column = all(c == cells[0]._replace(row=cells[0].row + n) for n, c in enumerate(cells))
    if not is_column:
        return None
    results = span(cells[0], cells[-1], sheet)
    if step.equation in _FUNCTIONS:
        return f"{_FUNCTIONS[step.equation]}({results})"
    values = sorted(operand.value for operand in step.operands.values())
    # The record shows which rank was taken, unless two results tie for it.
    if step.equation == "toughness.minimum_of_three" and values.count(step.value) == 1:
        return f"SMALL({results},{values.index(step.value) + 1})"
    return None

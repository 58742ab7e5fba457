"""The formulas that say when a change of input has left a step's number unfit for use."""

import re
from collections.abc import Iterator

from notchfad_report.equations.expression import Tree, evaluate, operand_names
from notchfad_report.record.common import DOUBTS
from notchfad_report.report.workbook.checks import CheckRows
from notchfad_report.report.workbook.formulas import any_of, cell_formula
from notchfad_report.report.workbook.inputs import CELSIUS, Source
from notchfad_report.report.workbook.searches import CUT_OFFS
from notchfad_report.report.workbook.sheets import Live
from notchfad_report.report.workbook.states import (
    AGREEMENT,
    CHANGED,
    NOT_FOLLOWED,
    State,
    first_that_holds,
    is_doubtful,
)
from notchfad_report.report.workbook.steps import Chain, Row

_NEXT_TO_ZERO = 1e-14
_OF_A_GROWN_FLAW = ("growth.end", "growth.life", "growth.required")
_SOMETHING_CHANGED = f"{CHANGED}>0"

# Values that depend on their own operands and on nothing else.
_LOOK_UP = re.compile(
    r"toughness\..*|.*\.h1.*|endless\.axial_.*|pipe\.surface_over_average.*"
    r"|(axial|circumferential)_table\..*|growth_constant\..*|cautious\.student|screen\.least_modulus"
)

# Where the program chooses between whole equations, or refuses a case, the record holds no
# condition.
_CHOSEN_WHERE: dict[str, Tree] = {
    "line.cut_off": ("ge", "tensile_strength", "yield_strength"),
    "line.option1": ("lt", "lr", 1),
    "line.before_plateau": ("lt", "lr", 1),
    "line.option1_beyond_yield": ("ge", "lr", 1),
    "line.strain_before_curve": ("lt", "stress", "first"),
    "line.option3_before_table": ("lt", "lr", "first"),
    "senb.plane_strain_load": ("gt", "relative_size", 0.18),
}
# A long surface flaw's K is raised, so a flaw must stay on its own side of both limits.
_AS_LONG: tuple[Tree, ...] = (
    *((relation, "r", 0.25) for relation in ("lt", "ge")),
    *((relation, "penetration", 0.8) for relation in ("lt", "ge")),
)
_BETWEEN_ROWS: Tree = ("and", ("ge", "x", "x1"), ("le", "x", "x2"))
_SHORT_OF_COLLAPSE: tuple[Tree, ...] = (("lt", "lr", "cut_off"), ("lt", "x", "cut_off"))


def write_states(chain: Chain, checks: CheckRows | None) -> None:
    used = {earlier.cell for row in chain.rows for earlier in row.earlier()}
    deciders: dict[tuple[str, str], list[Row]] = {}
    for row in chain.rows:
        # A step with branches that no other uses is there to choose the equations after it.
        deciding = deciders.setdefault((row.step.section, row.step.subject), [])
        tests = _tests(chain, row, [*row.earlier(), *deciding], checks)
        state = first_that_holds(tests, State.AGREES if row.is_live else State.VALUE)
        chain.sheet.put(row.state, Live(state, "code"))
        if row.step.condition and row.cell not in used:
            deciding.append(row)


def _tests(
    chain: Chain, row: Row, earlier: list[Row], checks: CheckRows | None
) -> Iterator[tuple[str, State]]:
    address, step = chain.sheet.address, row.step
    value, recorded = address(row.cell), address(row.recorded)
    yield f"{NOT_FOLLOWED}>0", State.NOT_FOLLOWED
    # Which doubts are weighed, and for which tiers, depends on the results themselves.
    if step.section.partition(".")[0] in ("cautious", DOUBTS) or step.section in _OF_A_GROWN_FLAW:
        yield _SOMETHING_CHANGED, State.STALE
    elif not row.is_live:
        yield _is_stale(chain, row), State.STALE
    if conditions := list(_conditions(chain, row)):
        # As recorded, a value may sit on its branch's very edge.
        yield f"AND({_SOMETHING_CHANGED},NOT(AND({','.join(conditions)})))", State.BRANCH
    yield any_of([is_doubtful(address(r.state)) for r in earlier]), State.FOLLOWS
    if checks:
        yield any_of([f"{address(cell)}=1" for cell in checks.flips_before(row)]), State.CHECK
    if step.unit != CELSIUS and abs(step.value) > _NEXT_TO_ZERO:
        yield f"SIGN({value})=-SIGN({recorded})", State.IMPOSSIBLE
    moved = _has_moved(value, recorded)
    if row.is_live:
        yield f"AND({moved},{_SOMETHING_CHANGED})", State.WHAT_IF
    yield moved, State.DIFFERS
    yield _SOMETHING_CHANGED, State.UNMOVED


def _has_moved(value: str, recorded: str) -> str:
    return f"ABS({value}-{recorded})>{AGREEMENT:.0E}*ABS({recorded})+{_NEXT_TO_ZERO:.0E}"


def _is_stale(chain: Chain, row: Row) -> str:
    """A search depends on more than the operands that it lists, so most are stale at any change."""
    step = row.step
    behind: list[Row | Source] = list(row.operands.values())
    if step.equation.startswith("borrowed."):
        behind = [source for source in chain.inputs.sources() if source.unit == CELSIUS]
    elif not _LOOK_UP.fullmatch(step.equation):
        return _SOMETHING_CHANGED
    address = chain.sheet.address
    return any_of([_has_moved(address(o.cell), address(o.recorded)) for o in behind])


def _conditions(chain: Chain, row: Row) -> Iterator[str]:
    step = row.step
    nearby = {
        "cut_off": chain.latest(CUT_OFFS, row),
        "penetration": chain.latest(("penetration",), row),
        "relative_size": chain.latest(("relative_size",), row),
    }
    operands = {name: found for name, found in nearby.items() if found} | row.operands
    cells = {name: chain.sheet.address(operand.cell) for name, operand in operands.items()}
    values = {name: operand.value for name, operand in operands.items()}
    if step.condition:
        yield cell_formula(step.condition, cells)
    implied = [_BETWEEN_ROWS, *(_SHORT_OF_COLLAPSE if step.quantity == "line_height" else ())]
    implied += [_CHOSEN_WHERE[step.equation]] if step.equation in _CHOSEN_WHERE else []
    implied += _AS_LONG if step.equation == "flaw.deepest" else ()
    for tree in implied:
        if set(operand_names(tree)) <= values.keys() and evaluate(tree, values):
            yield cell_formula(tree, cells)

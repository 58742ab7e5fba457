"""The trace: while one is open, every equation that runs leaves a step in it.

With no trace open, or inside `untraced()`, the same calls work on plain numbers and arrays. That
is how a search or a figure runs the very equations that the report prints.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from notchfad_report.equations.expression import Numeric, Tree
from notchfad_report.equations.sources import Citation, Source
from notchfad_report.equations.steps import Check, Formula, Level, Operand, Step, WorkingColumn
from notchfad_report.equations.symbols import Symbol, symbol_of
from notchfad_report.equations.watch import only_where, open_watch, watching
from notchfad_report.messages import msg


@dataclass(frozen=True)
class Traced:
    """A number that knows its origin. It has no operators, so only an equation can use it."""

    value: float
    symbol: Symbol
    field: str | None
    """The input that this is or, for a step, the first input behind it: where errors point."""
    step: int | None = None
    row: int | None = None

    def as_operand(self) -> Operand:
        origin: dict[str, Any] = {"step": self.step} if self.step else {"input": self.field}
        return Operand(**_amount(self.value, self.symbol), **origin, row=self.row)

    def settled(self) -> "Traced":
        """As an operand that is really used."""
        return self


@dataclass(frozen=True, kw_only=True)
class _Pending(Traced):
    """A value whose step is not yet recorded."""

    record: Callable[[], Traced]

    def settled(self) -> Traced:
        return self.record()


Value: TypeAlias = Traced | Numeric
Columns: TypeAlias = Sequence[tuple[object, Any]]
"""A table: each column's quantity, with its values."""


def number(value: Value) -> Any:
    """The float or array in a value."""
    return value.value if isinstance(value, Traced) else value


def select(condition: Any, if_true: Callable[[], Value], if_false: Callable[[], Value]) -> Value:
    """Runs just the side that applies, so that the other leaves no step and binds no range.

    Arrays may need both.
    """
    if np.all(condition):
        return if_true()
    if not np.any(condition):
        return if_false()
    with only_where(condition):
        where_true = number(if_true())
    with only_where(~condition):
        mixed: Numeric = np.where(condition, where_true, number(if_false()))
    return mixed


def first_field(operands: Mapping[str, Traced]) -> str | None:
    return next((operand.field for operand in operands.values() if operand.field), None)


def _named(symbol: Symbol) -> dict[str, Any]:
    return {"quantity": symbol.key, "symbol": symbol.notation, "unit": symbol.unit}


def _amount(value: float, symbol: Symbol) -> dict[str, Any]:
    return {**_named(symbol), "value": value}


def _cited(citation: Citation) -> dict[str, Any]:
    return {
        "source": str(citation),
        "reference": citation.source.key,
        "reference_equation": citation.equation,
    }


class CalculationError(Exception):
    """The inputs lead to something that cannot be calculated, or to a senseless number."""

    def __init__(self, field: str | None, message: str) -> None:
        super().__init__(message)
        self.field = field


class Definition(NamedTuple):
    citation: Citation
    gives: Symbol
    tree: Tree | None
    parameters: Mapping[str, Symbol]
    fingerprint: str


class _Place(NamedTuple):
    section: str = ""
    subject: str = ""
    marks: tuple[str, ...] = ()


class Trace:
    def __init__(self, earlier_steps: int = 0) -> None:
        self._earlier_steps = earlier_steps
        self.steps: list[Step] = []
        self.checks: list[Check] = []
        self.sources: dict[str, Source] = {}
        self._place = _Place()
        self._checked: set[object] = set()
        self._run: dict[str, Definition] = {}
        self._results: dict[object, Traced] = {}
        self._keeps_checks = True
        self._only_section: str | None = None
        self._added: dict[int, tuple[_Place, Callable[..., Traced], Mapping[str, Traced]]] = {}

    @contextmanager
    def opened(self) -> Iterator[None]:
        token = _enclosing_trace.set(self)
        try:
            with self._recording(_Place()):
                yield
        finally:
            _enclosing_trace.reset(token)

    @contextmanager
    def _recording(self, place: _Place) -> Iterator[None]:
        outer, self._place = self._place, place
        try:
            with _opened(self):
                yield
        finally:
            self._place = outer

    def add_step(
        self,
        equation: str,
        citation: Citation,
        gives: Symbol,
        value: float,
        operands: Mapping[str, Traced],
        formula: Tree | None = None,
        condition: Tree | None = None,
    ) -> Traced:
        """Records a step, or returns the earlier one if it was exactly the same."""
        identity = self._identity(equation, value, operands)
        if identity in self._results:
            return self._results[identity]
        field = first_field(operands)
        if not gives.admits(value):
            used = ", ".join(f"{o.symbol.notation} = {o.value:.6g}" for o in operands.values())
            outcome = f"{gives.notation} = {value:.6g} {gives.unit}".strip()
            raise CalculationError(
                field,
                msg(
                    "{equation} gives {outcome}, which is impossible; check {used}",
                    equation=equation,
                    outcome=outcome,
                    used=used,
                ),
            )
        result = Traced(value, gives.marked("".join(self._place.marks)), field, self._next_number)
        again = partial(
            Trace.add_step,
            equation=equation,
            citation=citation,
            gives=gives,
            value=value,
            formula=formula,
            condition=condition,
        )
        self._added[self._next_number] = self._place, again, operands
        self.steps.append(
            Step(
                **_amount(value, result.symbol),
                number=self._next_number,
                section=self._only_section or self._place.section,
                subject=self._place.subject,
                equation=equation,
                **_cited(citation),
                formula=formula,
                condition=condition,
                marks=self._place.marks,
                operands={name: operand.as_operand() for name, operand in operands.items()},
            )
        )
        self.sources.setdefault(citation.source.key, citation.source)
        self._results[identity] = result
        return result

    def pending(self, value: float, gives: Symbol, calculate: Callable[[], Value]) -> Traced:
        """A value whose step is left to its first use. It keeps the marks that hold here."""
        marks = self._place.marks

        def record() -> Traced:
            trace = open_trace() or self
            with trace._recording(trace._place._replace(marks=marks)):
                result = calculate()
            assert isinstance(result, Traced)
            return result

        return _Pending(value, gives.marked("".join(marks)), None, record=record)

    def show_working(self, result: Value, columns: Columns) -> None:
        """Puts a table under a step that has no formula."""
        assert isinstance(result, Traced)
        assert result.step
        working = tuple(
            WorkingColumn(
                **_named(symbol_of(quantity)), values=tuple(np.asarray(values, float).tolist())
            )
            for quantity, values in columns
        )
        index = result.step - self._earlier_steps - 1
        self.steps[index] = self.steps[index].model_copy(update={"working": working})

    def fingerprints(self) -> dict[str, str]:
        return {id: definition.fingerprint for id, definition in sorted(self._run.items())}

    def formulas_without_steps(self) -> list[Formula]:
        stepped = {step.equation for step in self.steps}
        formulas = []
        for id, (citation, gives, tree, parameters, _) in self._run.items():
            if id not in stepped:
                self.sources.setdefault(citation.source.key, citation.source)
                symbols = {name: symbol.notation for name, symbol in parameters.items()}
                terms = {name: (symbol.key, symbol.unit) for name, symbol in parameters.items()}
                named = {"equation": id, **_named(gives), **_cited(citation)}
                formulas.append(Formula(**named, formula=tree, symbols=symbols, quantities=terms))
        return formulas

    @property
    def _next_number(self) -> int:
        return self._earlier_steps + len(self.steps) + 1

    @contextmanager
    def branch(self) -> Iterator["Trace"]:
        """A side calculation, numbered on from this one, which must have no more steps to come."""
        branch = Trace(len(self.steps))
        with branch._recording(_Place()):
            yield branch

    def keeping_only(self, calculate: Callable[[], Sequence[Value]]) -> list[Value]:
        """Runs a calculation, and keeps just the steps that its results come from."""
        with self.branch() as branch, branch._recording(self._place):
            results = [result for result in calculate() if isinstance(result, Traced)]
        needed = {result.step for result in results}
        for step, (*_, operands) in reversed(branch._added.items()):
            needed |= {operand.step for operand in operands.values() if step in needed}
        kept: dict[int | None, Traced] = {}
        for step, (place, again, operands) in branch._added.items():
            if step in needed:
                with self._recording(place):
                    moved = {name: kept.get(o.step, o) for name, o in operands.items()}
                    kept[step] = again(self, operands=moved)
        return [kept.get(result.step, result) for result in results]

    @contextmanager
    def aside(self, name: str) -> Iterator[None]:
        """For another state of the case. Its steps form one section, and its checks are its own."""
        outer = self.checks, self._checked, self._only_section
        self.checks, self._checked, self._only_section = [], set(), name
        try:
            yield
        finally:
            self.checks, self._checked, self._only_section = outer

    def number_of(self, equation: str, value: float, operands: Mapping[str, Traced]) -> int:
        """The number that a step has, or would be given."""
        earlier = self._results.get(self._identity(equation, value, operands))
        return (earlier and earlier.step) or self._next_number

    def _identity(self, equation: str, value: float, operands: Mapping[str, Traced]) -> object:
        """With no operands to tell them apart, two groups' equal counts are still two steps."""
        return equation, value, *(operands.values() or [self._place.subject])

    @contextmanager
    def without_checks(self) -> Iterator[None]:
        """For steps on values that are not the case's own, whose ranges the caller sees to."""
        outer, self._keeps_checks = self._keeps_checks, False
        try:
            yield
        finally:
            self._keeps_checks = outer

    def add_check(self, **fields: Any) -> None:
        if not self._keeps_checks:
            return
        check = Check(**{"section": self._place.section, "subject": self._place.subject, **fields})
        identity = (check.step, check.condition) if check.step else repr(check)
        if identity not in self._checked:
            self._checked.add(identity)
            self.checks.append(check)


_open_trace: ContextVar[Trace | None] = ContextVar("trace", default=None)
_enclosing_trace: ContextVar[Trace | None] = ContextVar("enclosing_trace", default=None)


def note_run(id: str, definition: Definition) -> None:
    """Lets the enclosing trace cite an equation that runs, even if it leaves no step there."""
    if trace := _enclosing_trace.get():
        trace._run.setdefault(id, definition)


def open_trace() -> Trace | None:
    return _open_trace.get()


@contextmanager
def _opened(trace: Trace | None) -> Iterator[None]:
    token = _open_trace.set(trace)
    try:
        yield
    finally:
        _open_trace.reset(token)


def untraced() -> AbstractContextManager[None]:
    """Runs a block on plain numbers and arrays, leaving no steps."""
    return _opened(None)


def peek(calculation: Callable[[], Value]) -> Any:
    """A value needed only to choose a branch. It leaves no step and binds no range."""
    with untraced(), watching():
        return number(calculation())


def section(name: str, subject: str = "") -> AbstractContextManager[None]:
    """Files the steps and checks of a block under a name."""
    trace = open_trace()
    return trace._recording(_Place(name, subject, trace._place.marks)) if trace else untraced()


def marked(mark: str, alone: bool = False) -> AbstractContextManager[None]:
    """Adds a superscript to the symbols of a block's results, or puts it `alone` on them."""
    trace = open_trace()
    if trace is None:
        return untraced()
    marks = (mark,) if alone else (mark, *trace._place.marks)
    return trace._recording(trace._place._replace(marks=tuple(filter(None, marks))))


def show_working(result: Value, columns: Callable[[], Columns]) -> None:
    """Puts a table under a fit's step, if there is a step."""
    if trace := open_trace():
        with untraced():
            table = columns()
        trace.show_working(result, table)


def remark(
    code: str,
    level: Level,
    *,
    passed: Any = False,
    value: float | str | None = None,
    limit: float | tuple[str, ...] | None = None,
    unit: str = "",
) -> None:
    """Records a finding that is no inequality, such as a family outside a list."""
    if trace := open_trace():
        about = {"value": value, "limit": limit, "unit": unit}
        trace.add_check(code=code, level=level, passed=bool(passed), **about)
    elif watch := open_watch():
        watch.see(code, code, passed, level)

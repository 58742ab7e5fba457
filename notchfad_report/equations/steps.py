"""What a trace keeps of a calculation: steps and checks, as a record stores them."""

from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BaseModel, ConfigDict

Level = Literal["note", "reservation"]


def _as_tuples(tree: Any) -> Any:
    return tuple(map(_as_tuples, tree)) if isinstance(tree, list | tuple) else tree


StoredTree = Annotated[Any, AfterValidator(_as_tuples)]


class Frozen(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, defer_build=True)


class Amount(Frozen):
    quantity: str
    symbol: str
    value: float
    unit: str


class Operand(Amount):
    """A value that was used, and the input, table row or earlier step that it came from."""

    input: str | None = None
    row: int | None = None
    step: int | None = None


class WorkingColumn(Frozen):
    quantity: str
    symbol: str
    unit: str
    values: tuple[float, ...]


class Step(Amount):
    """One equation, run once. A search or a look-up has no formula: it is described in words."""

    number: int
    section: str
    subject: str = ""
    equation: str
    source: str
    reference: str
    reference_equation: str | None
    formula: StoredTree = None
    condition: StoredTree = None
    operands: dict[str, Operand]
    marks: tuple[str, ...] = ()
    """Superscripts that say in which state or at which place the quantity is taken."""
    working: tuple[WorkingColumn, ...] = ()
    """For a look-up or a fit, the table from which a reader can repeat it."""

    @property
    def plain_symbol(self) -> str:
        return self.symbol.removesuffix("".join(self.marks)).removesuffix("^")


class Formula(Frozen):
    """An equation that ran only inside a search or a figure, and so has no step."""

    equation: str
    quantity: str
    symbol: str
    source: str
    reference: str
    reference_equation: str | None
    formula: StoredTree = None
    symbols: dict[str, str]
    unit: str = ""
    quantities: dict[str, tuple[str, str]] = {}
    """Each operand's quantity and unit."""


class Check(Frozen):
    """A value held against a limit. `passed` is None where the case lacks the data."""

    code: str
    section: str
    level: Level
    passed: bool | None
    value: float | str | None = None
    limit: float | tuple[str, ...] | None = None
    unit: str = ""
    condition: StoredTree = None
    symbols: dict[str, str] = {}
    quantities: dict[str, tuple[str, str]] = {}
    """The quantity and unit of each operand that the case lacks."""
    equation: str | None = None
    step: int | None = None
    subject: str = ""
    """The group or material that it is about, in the user's words."""
    field: str | None = None

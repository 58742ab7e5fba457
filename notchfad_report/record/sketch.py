"""A schematic drawing of a component, as data. Its labels name input fields."""

from typing import Literal

from notchfad_report.equations.steps import Frozen

XY = tuple[float, float]


class Shape(Frozen):
    """A `body` is solid, a `void` is cut out of it, and a `line` or an `axis` is drawn over it."""

    kind: Literal["body", "void", "line", "axis"]
    points: tuple[XY, ...]


class Dimension(Frozen):
    """A dimension line, `offset` to the left of the way from `start` to `end`."""

    kind: Literal["dimension"] = "dimension"
    field: str
    start: XY
    end: XY
    offset: float


class Arrow(Frozen):
    """A `load`, or a `leader` that points at a feature. The label stands at `label_at`."""

    kind: Literal["load", "leader"]
    field: str | None
    tail: XY
    head: XY
    label_at: Literal["tail", "head"] | None = "tail"


Element = Shape | Dimension | Arrow

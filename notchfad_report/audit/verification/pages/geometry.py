"""Rectangles and the matrices of PDF, in points from a page's lower left corner."""

from collections.abc import Iterable
from typing import NamedTuple

Point = tuple[float, float]


class Matrix(NamedTuple):
    a: float = 1
    b: float = 0
    c: float = 0
    d: float = 1
    e: float = 0
    f: float = 0

    def apply(self, x: float, y: float) -> Point:
        return self.a * x + self.c * y + self.e, self.b * x + self.d * y + self.f

    def within(self, outer: "Matrix") -> "Matrix":
        linear = outer._replace(e=0, f=0)
        axes = *linear.apply(self.a, self.b), *linear.apply(self.c, self.d)
        return Matrix(*axes, *outer.apply(self.e, self.f))


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: Iterable[Point]) -> "Box":
        xs, ys = zip(*points, strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    def corners(self, matrix: Matrix) -> list[Point]:
        return [matrix.apply(x, y) for x in self[::2] for y in self[1::2]]

    @property
    def is_empty(self) -> bool:
        return self.left >= self.right or self.bottom >= self.top

    def grown(self, margin: float) -> "Box":
        return Box(self.left - margin, self.bottom - margin, self.right + margin, self.top + margin)

    def clipped(self, other: "Box") -> "Box":
        return Box(*map(max, self[:2], other[:2]), *map(min, self[2:], other[2:]))

    def meets(self, other: "Box") -> bool:
        across = self.left < other.right and other.left < self.right
        return across and self.bottom < other.top and other.bottom < self.top

    def holds(self, other: "Box") -> bool:
        return self.clipped(other) == other

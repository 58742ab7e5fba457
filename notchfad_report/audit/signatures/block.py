"""Finds the cover's signature block in a PDF of any release, by its labels and ruled cells."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from pypdf import PageObject, PdfReader

from notchfad_report.messages import msg

ROLES = ("prepared", "checked", "approved")

DEEDS = dict(zip(ROLES, (msg("prepared"), msg("checked"), msg("approved")), strict=True))
"""Each role as the verb of a message."""

# Every wording that a cover has had, not just today's. Add to it, and never take from it.
_LABELS = {
    "Prepared by": ("prepared", "en"),
    "Checked by": ("checked", "en"),
    "Approved by": ("approved", "en"),
    "Elaborado por": ("prepared", "es"),
    "Revisado por": ("checked", "es"),
    "Aprobado por": ("approved", "es"),
}
# A long title pushes the block on to the second page.
_COVER_PAGES = 2
_LEAST_HEIGHT, _LEAST_WIDTH, _MARGIN = 28, 50, 3

Point = tuple[float, float]
Box = tuple[float, float, float, float]


@dataclass(frozen=True)
class Place:
    """One role's cells for the signature and its date, in whole points."""

    role: str
    label: str
    language: str
    page: int
    box: tuple[int, int, int, int]
    date_starts: int
    """From the left of the box."""

    @property
    def width(self) -> int:
        return self.box[2] - self.box[0]

    @property
    def height(self) -> int:
        return self.box[3] - self.box[1]


def signature_block(reader: PdfReader) -> dict[str, Place]:
    """By role. A house cover without the usual rows has none."""
    for number, page in enumerate(reader.pages[:_COVER_PAGES]):
        if places := {place.role: place for place in _places(page, number)}:
            return places
    return {}


def _places(page: PageObject, number: int) -> Iterator[Place]:
    boxes, starts, labels = _marks(page)
    for label, (x, y) in labels:
        row = [b for b in boxes if b[0] > x and b[1] < y < b[3] and b[3] - b[1] > _LEAST_HEIGHT]
        cells: list[Box] = []
        # A ruled cell is drawn as several boxes, a line's width apart.
        for box in sorted(row):
            if box[2] - box[0] > _LEAST_WIDTH and (not cells or box[0] > cells[-1][2] - _MARGIN):
                cells.append(box)
        if len(cells) != 3:
            continue
        _, (left, bottom, _, top), (date, _, right, _) = cells
        if not any(left <= u <= right and bottom <= v <= top for u, v in starts):
            low = round(left) + _MARGIN, round(bottom) + _MARGIN
            high = round(right) - _MARGIN, round(top) - _MARGIN
            role, language = _LABELS[label]
            yield Place(role, label, language, number, (*low, *high), round(date) - low[0])


def _marks(page: PageObject) -> tuple[list[Box], list[Point], list[tuple[str, Point]]]:
    """A page's rectangles, where each run of its text starts, and where the roles' labels do."""
    boxes: list[Box] = []
    starts: list[Point] = []
    labels: list[tuple[str, Point]] = []

    def see_operator(operator: bytes, operands: Any, matrix: Any, text_matrix: Any) -> None:
        if operator == b"re":
            x, y, width, height = map(float, operands)
            xs, ys = zip(_moved(x, y, matrix), _moved(x + width, y + height, matrix), strict=True)
            boxes.append((min(xs), min(ys), max(xs), max(ys)))
        elif operator in (b"TJ", b"Tj"):
            starts.append(_moved(text_matrix[4], text_matrix[5], matrix))

    def see_text(text: str, *_: Any) -> None:
        if text.strip() in _LABELS:
            labels.append((text.strip(), starts[-1]))

    page.extract_text(visitor_operand_before=see_operator, visitor_text=see_text)
    return boxes, starts, labels


def _moved(x: float, y: float, matrix: Any) -> Point:
    a, b, c, d, e, f = matrix
    return a * x + c * y + e, b * x + d * y + f

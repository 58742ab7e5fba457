"""The dimensioned sketch of the component and its defect."""

import math
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Polygon
from matplotlib.transforms import Bbox

from notchfad_report.record.sketch import XY, Arrow, Dimension, Element, Shape
from notchfad_report.report.figures.canvas import INK, WIDTH, lowered
from notchfad_report.report.phrases import NOTHING, Phrases

_INCHES_A_UNIT = 0.04
_CHARACTER_WIDTH = 1.7
_ROOM_ON_THE_LEFT = 16
_LOAD = "#9b1c1c"
_SHAPES: dict[str, dict[str, Any]] = {
    "body": {"facecolor": "#e3e8ef", "linewidth": 1},
    "void": {"facecolor": "white", "linewidth": 1},
    "line": {"fill": False, "linewidth": 0.7},
    "axis": {"fill": False, "linewidth": 0.5, "linestyle": (0, (8, 2, 1, 2))},
}


def sketch(phrases: Phrases[Any]) -> Figure:
    elements = [
        element
        for element in phrases.record.figures.sketch
        if isinstance(element, Shape) or not element.field or phrases.record.input(element.field)
    ]
    xs, ys = zip(*(point for element in elements for point in _extent(element)), strict=True)
    bottom, top = min(ys) - 5, max(ys) + 5
    middle, half_width = (min(xs) + max(xs) - _ROOM_ON_THE_LEFT) / 2, WIDTH / _INCHES_A_UNIT / 2
    figure = Figure(figsize=(WIDTH, (top - bottom) * _INCHES_A_UNIT))
    axes = figure.add_axes(
        (0, 0, 1, 1), xlim=(middle - half_width, middle + half_width), ylim=(bottom, top)
    )
    axes.set_axis_off()
    for element in elements:
        if isinstance(element, Shape):
            closed = element.kind == "body" or element.points[0] == element.points[-1]
            axes.add_artist(
                Polygon(element.points, closed=closed, edgecolor=INK, **_SHAPES[element.kind])
            )
        else:
            text = _caption(element.field, phrases)
            if isinstance(element, Dimension):
                _dimension(axes, element, text)
            else:
                _labelled_arrow(axes, element, text)
    return figure


def cropped_sketch(phrases: Phrases[Any]) -> Figure:
    """No wider than the drawing, for a screen."""
    figure = sketch(phrases)
    (axes,) = figure.axes
    boxes = [artist.get_window_extent() for artist in (*axes.patches, *axes.lines, *axes.texts)]
    left, right = Bbox.union(boxes).transformed(axes.transData.inverted()).padded(3).intervalx
    axes.set_xlim(left, right)
    figure.set_figwidth((right - left) * _INCHES_A_UNIT)
    return figure


def _caption(field: str | None, phrases: Phrases[Any]) -> str:
    entry = phrases.record.input(field or "")
    if entry is None:
        return ""
    shown = NOTHING if entry.value is None else phrases.as_typed(entry.value, entry)
    return f"{lowered(entry.symbol or '')} = {shown}"


def _extent(element: Element) -> tuple[XY, ...]:
    if isinstance(element, Shape):
        return element.points
    return (
        _dimension_line(element) if isinstance(element, Dimension) else (element.tail, element.head)
    )


def _direction(start: XY, end: XY) -> XY:
    length = math.dist(start, end)
    return (end[0] - start[0]) / length, (end[1] - start[1]) / length


def _moved(point: XY, direction: XY, distance: float) -> XY:
    return point[0] + direction[0] * distance, point[1] + direction[1] * distance


def _leftwards(direction: XY) -> XY:
    return -direction[1], direction[0]


def _dimension_line(dimension: Dimension) -> tuple[XY, XY]:
    side = _leftwards(_direction(dimension.start, dimension.end))
    return _moved(dimension.start, side, dimension.offset), _moved(
        dimension.end, side, dimension.offset
    )


def _line(axes: Axes, start: XY, end: XY, colour: str = INK, width: float = 0.5) -> None:
    axes.add_artist(Line2D(*zip(start, end, strict=True), color=colour, linewidth=width))


def _head(axes: Axes, tail: XY, tip: XY, colour: str = INK, size: float = 1.5) -> None:
    along = _direction(tail, tip)
    base = _moved(tip, along, -size)
    corners = [_moved(base, _leftwards(along), side * size / 3) for side in (-1, 1)]
    axes.add_artist(Polygon([tip, *corners], facecolor=colour, linewidth=0, zorder=3))


def _text(axes: Axes, text: str, at: XY, away: XY) -> None:
    """Sets a label beside a point, on the side that `away` points to."""
    x, y = _moved(at, away, 1.2)
    if abs(away[0]) > abs(away[1]):
        axes.text(x, y - 0.9, text, color=INK, ha="left" if away[0] > 0 else "right")
    else:
        axes.text(x, y if away[1] > 0 else y - 2, text, color=INK, ha="center")


def _dimension(axes: Axes, dimension: Dimension, text: str) -> None:
    start, end = _dimension_line(dimension)
    away = _direction(dimension.start, start)
    for origin, reached in ((dimension.start, start), (dimension.end, end)):
        _line(axes, _moved(origin, away, 1.2), _moved(reached, away, 0.8), width=0.35)
    _line(axes, start, end)
    _head(axes, start, end)
    _head(axes, end, start)
    middle = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
    if abs(away[0]) > 0.9 and math.dist(start, end) > _CHARACTER_WIDTH * len(text):
        x = middle[0] + (3.2 if away[0] > 0 else -1.2)
        axes.text(x, middle[1], text, color=INK, ha="center", rotation=90, rotation_mode="anchor")
    else:
        _text(axes, text, middle, away)


def _labelled_arrow(axes: Axes, arrow: Arrow, text: str) -> None:
    colour, width, size = (_LOAD, 1.5, 2.8) if arrow.kind == "load" else (INK, 0.5, 1.5)
    along = _direction(arrow.tail, arrow.head)
    _line(axes, arrow.tail, _moved(arrow.head, along, -size), colour, width)
    _head(axes, arrow.tail, arrow.head, colour, size)
    if arrow.label_at == "head":
        _text(axes, text, arrow.head, along)
    elif arrow.label_at:
        _text(axes, text, arrow.tail, (-along[0], -along[1]))

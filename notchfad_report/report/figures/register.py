"""A register's defects on the diagram, with the worst ones named."""

from itertools import product

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.transforms import Bbox

from notchfad_report.record.register import RegisterRecord
from notchfad_report.record.sketch import XY
from notchfad_report.report.figures.canvas import INK, legend
from notchfad_report.report.figures.series import series_chart, shortened
from notchfad_report.report.phrases import Phrases

_MOST_NAMES, _LONGEST_NAME = 8, 16
# In fractions of the axes.
_CHARACTER, _LINE, _DOT = 0.019, 0.05, 0.012
_RISES = (0.02, -0.02, 0.08, -0.08, 0.14, -0.14, 0.2, -0.2, 0.26, -0.26, 0.32, 0.38, 0.44)


def register_diagram(phrases: Phrases[RegisterRecord]) -> Figure:
    record = phrases.record
    figure, axes, handles = series_chart("specimens", record.curves, phrases.language, 3.3)
    legend(figure, handles)
    named = [
        (shortened(entry.label or entry.name, _LONGEST_NAME), _within(axes, (entry.lr, entry.kr)))
        for entry in record.listed
        if entry.verdict and entry.lr is not None and entry.kr is not None
    ][:_MOST_NAMES]
    lines = (point for curve in record.curves if curve.id == "line" for point in curve.points)
    taken = [_dot(point) for _, point in named] + [_dot(_within(axes, at)) for at in lines]
    for name, point in named:
        taken.append(box := _room_for(name, point, taken))
        is_right, height = box.x0 > point[0], box.y0 + _LINE / 2
        edge = box.x0 if is_right else box.x1
        axes.plot(
            (point[0], edge), (point[1], height), lw=0.4, c=INK, zorder=1, transform=axes.transAxes
        )
        side = "left" if is_right else "right"
        axes.text(edge, box.y0 + 0.01, name, size=7.5, c=INK, ha=side, transform=axes.transAxes)
    return figure


def _within(axes: Axes, point: XY) -> XY:
    (left, right), (bottom, top) = axes.get_xlim(), axes.get_ylim()
    return (point[0] - left) / (right - left), (point[1] - bottom) / (top - bottom)


def _dot(point: XY) -> Bbox:
    return Bbox.from_bounds(*point, 0, 0).padded(_DOT)


def _room_for(name: str, point: XY, taken: list[Bbox]) -> Bbox:
    """The nearest place within the axes that covers the least."""
    width = _CHARACTER * len(name)
    boxes = (
        Bbox.from_bounds(point[0] + across, point[1] + rise - _LINE / 2, width, _LINE)
        for rise, across in product(_RISES, (0.03, -0.03 - width))
    )

    def cost(box: Bbox) -> tuple[bool, int]:
        return min(box.x0, box.y0) < 0 or max(box.x1, box.y1) > 1, box.count_overlaps(taken)

    return min(boxes, key=cost)

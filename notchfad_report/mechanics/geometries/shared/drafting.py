"""Shorthand for geometries' sketches. A sketch is about 100 units wide, and not to scale."""

import math

from notchfad_report.record.sketch import XY, Arrow, Dimension, Element, Shape

NOTCH_HALF_WIDTH = 0.9


def visible(ratio: float) -> float:
    """A proportion held away from 0 and 1, so that both parts can be seen."""
    return min(max(ratio, 0.15), 0.85)


def block(left: float, bottom: float, right: float, top: float) -> Shape:
    return Shape(kind="body", points=((left, bottom), (right, bottom), (right, top), (left, top)))


def arc(centre: XY, half_axes: XY, start: float = 0, end: float = 360) -> tuple[XY, ...]:
    """Points on an ellipse between two angles in degrees."""
    count = max(8, round(abs(end - start) / 7.5))
    angles = (math.radians(start + (end - start) * index / count) for index in range(count + 1))
    return tuple(
        (
            round(centre[0] + half_axes[0] * math.cos(angle), 2),
            round(centre[1] + half_axes[1] * math.sin(angle), 2),
        )
        for angle in angles
    )


def hole(centre: XY, radius: float) -> Shape:
    return Shape(kind="void", points=arc(centre, (radius, radius)))


def roller(centre: XY, radius: float) -> Shape:
    return Shape(kind="body", points=arc(centre, (radius, radius)))


def axis(start: XY, end: XY) -> Shape:
    return Shape(kind="axis", points=(start, end))


def _rounded_end(origin: XY, tip: XY) -> tuple[XY, ...]:
    heading = math.atan2(tip[1] - origin[1], tip[0] - origin[0])
    radius = NOTCH_HALF_WIDTH
    centre = tip[0] - radius * math.cos(heading), tip[1] - radius * math.sin(heading)
    return arc(centre, (radius, radius), math.degrees(heading) - 90, math.degrees(heading) + 90)


def notch(mouth: XY, tip: XY) -> Shape:
    """A U-notch that opens on a surface."""
    heading = math.degrees(math.atan2(tip[1] - mouth[1], tip[0] - mouth[0]))
    lips = arc(mouth, (NOTCH_HALF_WIDTH, NOTCH_HALF_WIDTH), heading - 90, heading + 90)
    return Shape(kind="void", points=(lips[0], *_rounded_end(mouth, tip), lips[-1]))


def slot(one_tip: XY, other_tip: XY) -> Shape:
    """A buried or through-thickness notch, rounded at both ends."""
    ends = _rounded_end(one_tip, other_tip) + _rounded_end(other_tip, one_tip)
    return Shape(kind="void", points=(*ends, ends[0]))


def dimension(field: str, start: XY, end: XY, offset: float) -> Dimension:
    return Dimension(field=field, start=start, end=end, offset=offset)


def push(field: str | None, tail: XY, head: XY) -> Arrow:
    return Arrow(kind="load", field=field, tail=tail, head=head)


def pull(field: str | None, tail: XY, head: XY) -> Arrow:
    return Arrow(kind="load", field=field, tail=tail, head=head, label_at="head")


def leader(field: str, label: XY, target: XY) -> Arrow:
    return Arrow(kind="leader", field=field, tail=label, head=target)


def radius_leader(tip: XY, across: float, up: float) -> Arrow:
    return leader("defect.root_radius", (tip[0] + across, tip[1] + up), tip)


def section_across(left: float, height: float, mouth: float | None, *tips: float) -> list[Element]:
    """A cut across a flaw that is drawn in its own plane, where its root radius cannot be seen.

    `mouth` and `tips` are heights. A buried flaw has two tips and no mouth.
    """
    middle, above = left + 6, mouth != 0
    ends = [(middle, tip) for tip in tips]
    label = middle - 4, height + 4 if above else -4
    return [
        block(left, 0, left + 12, height),
        slot(*ends) if mouth is None else notch((middle, mouth), *ends),
        leader("defect.root_radius", label, ends[0]),
    ]


def side_view(left: float, bottom: float, top: float) -> list[Element]:
    """The component seen edge-on, to carry its thickness."""
    return [
        block(left, bottom, left + 7, top),
        dimension("component.thickness", (left, top), (left + 7, top), 4),
    ]


def tension(field: str | None, left: float, right: float, height: float) -> list[Element]:
    """Arrows that pull on both ends of a plate that lies on its side."""
    middle = height / 2
    return [
        pull(field, (left, middle), (left - 9, middle)),
        pull(None, (right, middle), (right + 9, middle)),
    ]


def couple(field: str, end: float, height: float) -> list[Element]:
    """A moment on a left-hand end, which pulls the top edge."""
    return [
        pull(field, (end, height - 3), (end - 9, height - 3)),
        Arrow(kind="load", field=field, tail=(end - 9, 3), head=(end, 3), label_at=None),
    ]

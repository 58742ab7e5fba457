"""The data of an assessment's figures, from the same equations run on arrays."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from notchfad_report.analysis.diagram import Diagram
from notchfad_report.analysis.tiers import Credits
from notchfad_report.equations.trace import Value, number
from notchfad_report.mechanics import notch
from notchfad_report.mechanics.failure_lines import FailureLine
from notchfad_report.record.assessment import Curve, Tier, TierId

_SAMPLES = 61


def curve(id: str, x: Any, y: Any) -> Curve:
    xs, ys = np.broadcast_arrays(np.atleast_1d(number(x)), number(y))
    pairs = zip(xs.tolist(), ys.tolist(), strict=True)
    return Curve(id=id, points=tuple((float(f"{x:.6g}"), float(f"{y:.6g}")) for x, y in pairs))


def failure_line(id: str, line: FailureLine) -> Curve:
    cut_off = number(line.cut_off)
    lr = np.linspace(0, np.nextafter(cut_off, 0), _SAMPLES)
    return curve(id, np.append(lr, cut_off), np.append(number(line.height(lr)), 0))


def loading_line(tier: Tier, diagram: Diagram) -> Curve:
    """From no load, through the case's load and the failure line, to whichever comes last."""
    point = diagram.point(np.linspace(0, max(1, tier.reserve_factor or 0), _SAMPLES // 2))
    return curve(tier.id, point.lr, point.kr)


def toughness_against_radius(credits: Credits) -> Iterator[Curve]:
    distance = credits.material.critical_distance
    if distance is None:
        return
    lower, mean = credits.material.toughness
    reach = 2 * number(credits.root_radius) or 40 * number(distance)
    # Closer together near zero, where the curves bend most.
    radii: Value = reach * np.linspace(0, 1, _SAMPLES // 2) ** 2
    yield curve("crack", radii, lower)
    yield curve("line_method", radii, notch.line_method(lower, radii, distance))
    yield curve("conservative", radii, notch.envelope(mean, radii, distance))


def toughness_points(credits: Credits, tiers: Mapping[TierId, Tier]) -> Iterator[Curve]:
    for tier in tiers.values():
        if tier.toughness is not None:
            yield curve(tier.id, credits.root_radius, tier.toughness)

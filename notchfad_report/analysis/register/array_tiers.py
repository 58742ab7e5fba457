"""One tier of many rows at once: what `Diagram.assess` finds for a single case."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from notchfad_report.analysis.assessment.diagram import Diagram
from notchfad_report.analysis.assessment.model import is_loaded
from notchfad_report.analysis.common.fields import REQUIRED
from notchfad_report.equations.expression import Flags, Floats
from notchfad_report.equations.trace import number
from notchfad_report.equations.watch import only_where, watching
from notchfad_report.mechanics.lines import reserve
from notchfad_report.record.assessment import Tier, TierId

# Closer than this to passing or failing, a row is traced.
_CLOSE = 1e-7


@dataclass(frozen=True)
class TierOfRows:
    id: TierId
    values: dict[str, Floats]
    """By their names in a `Tier`."""
    passes: Flags
    collapses: Flags
    is_certain: Flags

    @property
    def factors(self) -> Floats:
        return self.values.get("reserve_factor", np.zeros(len(self.passes)))

    def at(self, place: int) -> Tier:
        found: dict[str, Any] = {name: float(v[place]) for name, v in self.values.items()}
        if "reserve_factor" in found:
            found["governs"] = "collapse" if self.collapses[place] else "fracture"
        found["status"] = "acceptable" if self.passes[place] else "not_acceptable"
        return Tier(id=self.id, **found)


def assess_rows(id: TierId, diagram: Diagram, count: int) -> TierOfRows:
    """The open watch sees the ranges and conditions that a trace would."""
    model = diagram.model
    values = {name: number(value) for name, value in diagram.point()._asdict().items()}
    values |= {"k_i": _k_at_the_worse_tip(diagram), "line": number(diagram.height(values["lr"]))}
    if is_loaded(model.force):
        values, passes, collapses, is_certain = _with_reserve(diagram, values)
    else:
        passes, collapses = reserve.is_inside(values["kr"], values["line"]), False
        is_certain = ~np.isclose(values["kr"], values["line"], rtol=_CLOSE, atol=0)
    whole = {name: np.broadcast_to(value, count) for name, value in values.items()}
    is_certain = is_certain & np.all(np.isfinite(list(whole.values())), axis=0)
    return TierOfRows(
        id, whole, *(np.broadcast_to(f, count) for f in (passes, collapses, is_certain))
    )


def _k_at_the_worse_tip(diagram: Diagram) -> Any:
    points = [diagram.point(only=tip) for tip in diagram.model.stressed_tips] or [diagram.point()]
    k_i, kr = number(points[0].k_i), number(points[0].kr)
    for point in points[1:]:
        k_i = np.where(number(point.kr) > kr, number(point.k_i), k_i)
        kr = np.maximum(kr, number(point.kr))
    return k_i


def _with_reserve(diagram: Diagram, values: dict[str, Any]) -> tuple[dict[str, Any], Any, Any, Any]:
    model, required = diagram.model, number(diagram.model.inputs[REQUIRED])
    with watching():
        factor = np.atleast_1d(diagram.reserve_factors())
        # The search on arrays is coarse, and may have stepped over a dip in the line.
        is_first = diagram.passes(factor * (1 - _CLOSE)) | (factor == 0)
    collapses = diagram.collapses_at(factor)
    limit = diagram.point(factor)
    on_the_drop = model.line.drops_at_yield & np.isclose(number(limit.lr), 1, rtol=1e-9, atol=0)
    with only_where(~(collapses | on_the_drop)):
        diagram.height(limit.lr)
    values |= {"reserve_factor": factor, "limit_lr": number(limit.lr), "limit_kr": number(limit.kr)}
    has_load = (number(model.force.k_i) > 0) | (number(model.force.lr) > 0)
    is_close = np.isclose(factor, required, rtol=_CLOSE, atol=0)
    return values, factor > required, collapses, is_first & has_load & ~is_close

"""The EPRI estimate of J for a Ramberg–Osgood material, and the failure line from it."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import product
from typing import Annotated, Any, NamedTuple

import numpy as np

from notchfad_report.equations.definition import Procedure, equation, procedure
from notchfad_report.equations.expression import (
    PI,
    Expr,
    Numeric,
    Truth,
    constant,
    m_to_mm,
    piecewise,
    sqrt,
)
from notchfad_report.equations.sources import Source
from notchfad_report.equations.symbols import ANY_UNIT, Symbol
from notchfad_report.equations.trace import CalculationError, Columns, Value, marked, select
from notchfad_report.mechanics.glossary import (
    Depth,
    ElasticModulus,
    Force,
    Ligament,
    LineHeight,
    LoadRatio,
    RelativeSize,
    StressIntensity,
    YieldStrength,
)
from notchfad_report.mechanics.lines.failure_lines import FailureLine, cut_at
from notchfad_report.mechanics.lines.material_lines import ElasticJ, RambergAlpha, RambergExponent
from notchfad_report.mechanics.sources import EPRI_1931, EPRI_AND_R6, OWN
from notchfad_report.mechanics.stresses.secondary import EffectiveDepth
from notchfad_report.messages import msg

H1 = Annotated[Expr, Symbol("h1", "h_1")]
PlasticLength = Annotated[Expr, Symbol("plastic_length", "ℓ_p", "mm")]
PlasticJ = Annotated[Expr, Symbol("plastic_j", "J_p", "kJ/m²", "non_negative")]
EffectiveModulus = Annotated[Expr, Symbol("effective_modulus", "E′", "MPa")]
OwnRatio = Annotated[Expr, Symbol("epri_load_ratio", "S_r", "", "non_negative")]
AnyLoad = Annotated[Expr, Symbol("force", "P", ANY_UNIT, "non_negative")]
AnyLimit = Annotated[Expr, Symbol("limit_load", "P_L", ANY_UNIT)]

ON_THE_LINE, WITH_PLASTIC_ZONE = "L", "p"
EXPONENT = "material.ramberg_osgood.n"

# A size typed to four digits may miss a table's edge by this much.
_SLACK = 0.005


class Axis(NamedTuple):
    name: str
    quantity: object
    values: tuple[float, ...]
    field: str | None = None

    def around(self, value: float) -> list[int]:
        """The two entries that a value lies between, or the one that it lies on."""
        position = np.interp(value, self.values, range(len(self.values)))
        return sorted({math.floor(position), math.ceil(position)})


def h1_table(id: str, source: Source, axes: Sequence[Axis], table: Any) -> Procedure:
    """A multilinear look-up. The tables cannot be extrapolated, whatever the case allows."""
    grid = np.array(table, dtype=float).reshape([len(axis.values) for axis in axes])

    def interpolate(*place: Any) -> Any:
        from scipy.interpolate import interpn  # Slow to import.

        held = [_held(id, axis, value) for axis, value in zip(axes, place, strict=True)]
        points = np.stack(np.broadcast_arrays(*held), axis=-1)
        found = interpn([axis.values for axis in axes], grid, points, bounds_error=False)
        return found.reshape(points.shape[:-1])[()]

    def neighbours(*place: float) -> Columns:
        corners = np.array(list(product(*map(Axis.around, axes, place)))).T
        along = zip(axes, corners, strict=True)
        columns = [(axis.quantity, np.take(axis.values, indices)) for axis, indices in along]
        return [*columns, (H1, grid[tuple(corners)])]

    return replace(procedure(id, source, gives=H1)(interpolate), working=neighbours)


def _held(id: str, axis: Axis, value: Numeric) -> Any:
    """The value if it is in the table. Outside, an error; or NaN, for an array."""
    low, high = axis.values[0], axis.values[-1]
    inside = (value >= low * (1 - _SLACK)) & (value <= high * (1 + _SLACK))
    if np.ndim(value) == 0 and not inside:
        message = msg(
            "{axis} = {value:.4g} is outside the table {id}, which runs from {low:g} to {high:g}",
            axis=axis.name,
            value=value,
            id=id,
            low=low,
            high=high,
        )
        raise CalculationError(axis.field, message)
    return np.where(inside, np.clip(value, low, high), np.nan)


@dataclass(frozen=True)
class Estimate:
    """What a geometry brings to the estimate."""

    size: Value
    intensity: Callable[[Value, Value], Value]
    """K for a defect's size and a load."""
    load_at: Callable[[Value], Value]
    """The load at a value of Lr."""
    own_limit: Value
    """The limit load that the h1 table was made with, which may not be that of Lr."""
    length: Value
    h1: Value
    plane_strain: Truth = False


@equation("epri.load", OWN)
def force_at(lr: LoadRatio, limit: AnyLimit) -> Force:
    return lr * limit


@equation("epri.plastic_length", EPRI_AND_R6.eq("4"))
def plastic_length(b: Ligament, x: RelativeSize) -> PlasticLength:
    return b * x


@equation("epri.load_ratio", EPRI_AND_R6.eq("6"))
def own_ratio(load: AnyLoad, limit: AnyLimit) -> OwnRatio:
    return load / limit


def _effective_size(beta: int, a: Expr, n: Expr, k: Expr, strength: Expr, ratio: Expr) -> Expr:
    zone = 1 / (beta * PI) * ((n - 1) / (n + 1)) * (k / strength) ** 2
    return a + m_to_mm(zone * (1 / (1 + ratio**2)))


@equation("epri.effective_size", EPRI_1931)
def effective_size(
    a: Depth, n: RambergExponent, k: StressIntensity, strength: YieldStrength, ratio: OwnRatio
) -> EffectiveDepth:
    return _effective_size(2, a, n, k, strength, ratio)


@equation("epri.effective_size_in_plane_strain", EPRI_1931)
def effective_size_in_plane_strain(
    a: Depth, n: RambergExponent, k: StressIntensity, strength: YieldStrength, ratio: OwnRatio
) -> EffectiveDepth:
    return _effective_size(6, a, n, k, strength, ratio)


@equation("epri.plane_strain_modulus", EPRI_AND_R6.eq("3"))
def plane_strain_modulus(modulus: ElasticModulus) -> EffectiveModulus:
    """With Poisson's ratio taken as 0.3."""
    return modulus / (1 - constant(0.3) ** 2)


@equation("epri.elastic_j", EPRI_AND_R6.eq("3"))
def elastic_j(k: StressIntensity, modulus: EffectiveModulus) -> ElasticJ:
    return m_to_mm(k**2 / modulus)


@equation("epri.plastic_j", EPRI_AND_R6.eq("4"))
def plastic_j(
    alpha: RambergAlpha,
    strength: YieldStrength,
    modulus: ElasticModulus,
    length: PlasticLength,
    h1: H1,
    ratio: OwnRatio,
    n: RambergExponent,
) -> PlasticJ:
    return alpha * strength * (strength / modulus) * length * h1 * ratio ** (n + 1)


@equation("line.epri", EPRI_AND_R6.eq("9"))
def height(elastic: ElasticJ, effective: ElasticJ, plastic: PlasticJ) -> LineHeight:
    return piecewise((elastic > 0, sqrt(elastic / (effective + plastic))), (elastic <= 0, 1))


def epri_line(
    estimate: Estimate, alpha: Value, n: Value, strength: Value, modulus: Value, cut_off: Value
) -> FailureLine:
    stiffness = select(
        estimate.plane_strain, lambda: plane_strain_modulus(modulus), lambda: modulus
    )

    def enlarged(*operands: Value) -> Value:
        return select(
            estimate.plane_strain,
            lambda: effective_size_in_plane_strain(*operands),
            lambda: effective_size(*operands),
        )

    def at(lr: Value) -> Value:
        with marked(ON_THE_LINE):
            load = estimate.load_at(lr)
            k = estimate.intensity(estimate.size, load)
        ratio = own_ratio(load, estimate.own_limit)
        size = enlarged(estimate.size, n, k, strength, ratio)
        with marked(WITH_PLASTIC_ZONE):
            effective = elastic_j(estimate.intensity(size, load), stiffness)
        plastic = plastic_j(alpha, strength, modulus, estimate.length, estimate.h1, ratio, n)
        return height(elastic_j(k, stiffness), effective, plastic)

    return cut_at(cut_off, at)


def specimen_h1(tables: Mapping[str, Procedure], in_strain: Truth, x: Value, n: Value) -> Value:
    return select(
        in_strain, lambda: tables["plane_strain"](x, n), lambda: tables["plane_stress"](x, n)
    )


def specimen_axes(field: str) -> tuple[Axis, Axis]:
    return Axis("a/W", RelativeSize, (0.125, 0.25, 0.375, 0.5, 0.625, 0.75), field), Axis(
        "n", RambergExponent, (1, 2, 3, 5, 7, 10), EXPONENT
    )

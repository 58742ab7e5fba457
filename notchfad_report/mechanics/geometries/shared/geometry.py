"""What a geometry declares: its fields, its limits, its solution and its sketch."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from notchfad_report.equations.conditions import Inequality, inequality
from notchfad_report.equations.definition import equation
from notchfad_report.equations.expression import Expr
from notchfad_report.equations.trace import Value
from notchfad_report.mechanics.collapse.limit_loads import Collapse, StressState
from notchfad_report.mechanics.collapse.sound_section import governing_ratio
from notchfad_report.mechanics.glossary import Depth, Ligament, RelativeSize, Width
from notchfad_report.mechanics.lines.epri import Estimate
from notchfad_report.mechanics.sources import OWN
from notchfad_report.record.sketch import Element


@dataclass(frozen=True)
class Choice:
    options: tuple[str, ...]
    default: str | None = None


@dataclass(frozen=True)
class Field:
    """A field of the case. `example` is what `notchfad new` writes; without one it is left out."""

    path: str
    quantity: object
    """A quantity, a `Choice` or a `TableSpec`."""
    example: str | None = None
    required: bool = True

    def like(self, example: str) -> "Field":
        return replace(self, example=example)

    def optional(self) -> "Field":
        return replace(self, required=False)

    @property
    def name(self) -> str:
        return "_".join(self.path.split(".")[1:])


class Given:
    """A geometry's fields by name: `given.width`. An optional one that is absent is None."""

    def __init__(self, values: Mapping[str, Any]) -> None:
        self._values = values
        self.local: Any = None
        """Any `AtTheFront`, for a weld's toe or a stress profile."""
        self.ends_only = False
        """For growth, which needs K only at the ends of a front."""
        self._unread = {name for name, value in values.items() if value is not None}

    def get(self, field: Field) -> Any:
        """For shared code, where the geometry may not have the field at all."""
        return self.by_name(field.name) if field.name in self._values else None

    def was_passed_over(self, field: Field) -> bool:
        return field.name in self._unread

    def by_name(self, name: str) -> Any:
        """For a name that is data, such as a limit's operand or a table's column."""
        return getattr(self, name)

    def __getattr__(self, name: str) -> Any:
        if name not in self._values:
            raise AttributeError(f"the geometry declares no field {name}")
        self._unread.discard(name)
        return self._values[name]


class Place(NamedTuple):
    """A place's shape factors, each worked out only if there is such a stress."""

    membrane: Callable[[], Value]
    bending: Callable[[], Value] | None = None
    mark: str = ""
    linear: Callable[[], Value] | None = None
    """For a stress that rises as x/a from the cracked surface. A stress profile needs it."""


class Wall(NamedTuple):
    """Of a flaw that goes part of the way through a wall: what welds and stress profiles need."""

    size: str
    """The field that runs from the cracked surface to the far one."""
    membrane: Callable[[Given], Value | None] | None = None
    """The primary stress that misalignment would turn into bending. None where it cannot."""
    breaks_the_surface: bool = True
    is_hoop: bool = False
    """Whether that stress runs round a shell, so that ovality bends it."""
    weights: Callable[[Given, str], tuple[Value, Value]] | None = None
    """By a place's mark, its factors for a uniform and a linear stress, if not the place's own."""


class Tip(NamedTuple):
    """A place on the defect's front. `mark` tells it from the others, if there are any."""

    mark: str
    primary: Value
    secondary: Value | None


@dataclass(frozen=True)
class DrivingForce:
    k_i: Value
    """Of the primary load, at the worst tip."""
    lr: Value
    notch_depth: Value | None
    """The a of ρ ≤ a: the distance from the tip to the free surface or to the defect's centre."""
    ligament: Value | None
    tips: tuple[Tip, ...] = ()
    """Needed under secondary stress, whose K is found only here."""
    is_long: bool = False
    """The solution takes the ligament to have no end."""
    known_error: Callable[[], Value] | None = None
    """Where the solution is known to run low, the factor that covers it."""
    relaxed: Callable[[Value, Value], Value] | None = None
    """From a tip's secondary K and Lr, what the primary load leaves of that K."""
    flawed_lr: Value | None = None
    """The defect's own Lr, where `lr` may be that of the sound section."""


class Recategorised(NamedTuple):
    """The flaw that is left when a thin ligament breaks: its geometry, and the fields to change."""

    geometry: str
    fields: Mapping[str, Any]


class Advance(NamedTuple):
    """A size that grows, by how many tips, and the places whose K drives them (all, if none)."""

    size: str
    tips: int
    places: tuple[str, ...] = ()


def _through_the_thickness(given: Given) -> Value:
    thickness: Value = given.thickness
    return thickness


@dataclass(frozen=True)
class Geometry:
    name: str
    fields: tuple[Field, ...]
    solve: Callable[[Given, Collapse], DrivingForce]
    sketch: Callable[[Given], list[Element]]
    sound_ratio: Callable[[Given, Value], Value] | None
    """Lr with no defect, under all the primary loads, for a yield strength. None only where the
    user gives the reference stress."""
    recategorised: Callable[[Given], Recategorised] | None = None
    """For a flaw that is part of the way through a wall."""
    wall: Wall | None = None
    advances: tuple[Advance, ...] = (Advance("depth", 1),)
    """How the defect grows. Of two sizes, the first is the one through the wall."""
    may_leak: bool = False
    is_in_a_thread: bool = False
    front_length: Callable[[Given], Value | None] = _through_the_thickness
    """All of the front, along which cleavage may start."""
    t_stress: Callable[[Given, DrivingForce], Value] | None = None
    epri: Callable[[Given, Collapse, Value], Estimate] | None = None
    """The terms of the EPRI estimate, for a Ramberg–Osgood exponent."""
    stress_states: tuple[StressState, ...] = ("plane_stress", "auto")
    """Those that it accepts, its default first."""
    exactly_one: tuple[tuple[str, ...], ...] = ()
    at_least_one: tuple[tuple[str, ...], ...] = ()
    at_most_one: tuple[tuple[str, ...], ...] = ()
    needs: Mapping[str, str] = field(default_factory=dict)
    """A field that is needed where another is given."""
    must_hold: Mapping[str, Inequality] = field(default_factory=dict)
    """What no extrapolation can lift, by the field to blame. Operands are named as the fields."""

    def __post_init__(self) -> None:
        """A slip in a declaration would drop an input in silence, so it fails on import."""
        names, paths = [f.name for f in self.fields], {f.path for f in self.fields}
        groups = self.exactly_one + self.at_least_one + self.at_most_one
        named = {path for group in groups for path in group}
        named |= {*self.needs, *self.needs.values(), *self.must_hold}
        operands = {name for limit in self.must_hold.values() for name in limit.symbols}
        if shared := {name for name in names if names.count(name) > 1}:
            raise TypeError(f"{self.name} has two fields that are both given.{min(shared)}")
        if unknown := (named - paths) | (operands - {*names}):
            raise TypeError(f"{self.name} has a rule on {min(unknown)}, which it does not declare")
        sizes = {"depth", "length", "height"} & {*names}
        if {advance.size for advance in self.advances} != sizes:
            raise TypeError(f"{self.name} must say how each of its defect's sizes advances")
        if self.front_length is _through_the_thickness and "thickness" not in names:
            raise TypeError(f"{self.name} has no thickness, so it must give its front_length")

    def driving_force(self, given: Given, collapse: Collapse) -> DrivingForce:
        force = self.solve(given, collapse)
        self._check_that_every_load_counts(given, force)
        if self.sound_ratio is None:
            return force
        sound = self.sound_ratio(given, collapse.yield_strength)
        lr = governing_ratio(force.lr, sound)
        return force if lr is force.lr else replace(force, lr=lr, flawed_lr=force.lr)

    def _check_that_every_load_counts(self, given: Given, force: DrivingForce) -> None:
        for load in (f for f in self.fields if f.path.startswith("loading.")):
            if given.was_passed_over(load):
                raise TypeError(f"{self.name} declares {load.path}, and its solution ignores it")
            is_secondary = load.path.startswith("loading.secondary.")
            has_no_place = all(tip.secondary is None for tip in force.tips)
            if is_secondary and has_no_place and given.get(load) is not None:
                raise TypeError(f"{self.name} takes {load.path}, and gives no tips with its K")

    def has_field(self, path: str) -> bool:
        return any(field.path == path for field in self.fields)


@inequality
def within_width(depth: Depth, width: Width) -> Expr:
    return depth < width


@equation("geometry.relative_depth", OWN)
def relative_depth(depth: Depth, width: Width) -> RelativeSize:
    return depth / width


@equation("geometry.ligament", OWN)
def remaining_ligament(width: Width, depth: Depth) -> Ligament:
    return width - depth

"""What a weld's toe or a stress profile puts in place of a place's membrane and bending K."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

from notchfad_report.equations.expression import Floats
from notchfad_report.equations.trace import Value, marked
from notchfad_report.mechanics.geometries.shared.geometry import Given, Place, Wall
from notchfad_report.mechanics.stresses import weight_functions, weld_toe

# As `elliptical` marks a surface flaw's ends, and a long flaw has no mark.
_DEEPEST, _SURFACE = ("A", ""), "C"
SECONDARY = "q"


class Profile(NamedTuple):
    depths: Floats
    stresses: Floats
    membrane: Value
    bending: Value
    """It and `membrane` are the profile linearised, with their signs."""
    beside: tuple[Value, Value] | None = None
    """Of a secondary profile: any uniform and bending stress that act with it."""


@dataclass(frozen=True)
class LocalStresses:
    attachment_length: Value | None = None
    primary: Profile | None = None
    secondary: Profile | None = None


@dataclass
class AtTheFront:
    """Local stresses on one geometry's wall."""

    stresses: LocalStresses
    wall: Wall
    given: Given
    compared: list[tuple[Place, Value]] = field(default_factory=list)
    """Each place with a weight function of its own, and that function's uniform factor."""

    def at_the_toe(self, place: Place, a: Value) -> Place:
        """Between the ends of a surface flaw's front, the deepest point's magnification serves."""
        if (length := self.stresses.attachment_length) is None:
            return place
        size = self.given.by_name(self.wall.size)
        with marked("", alone=True):
            reach = weld_toe.attachment_ratio(length, size)
        below = (weld_toe.at_surface if place.mark == _SURFACE else weld_toe.at_deepest)(a, size)

        def bending(own: Callable[[], Value]) -> Value:
            return weld_toe.magnified_in_bending(weld_toe.in_bending(below, reach), own())

        return place._replace(
            membrane=lambda: weld_toe.magnified(
                weld_toe.in_tension(below, reach), place.membrane()
            ),
            bending=place.bending and partial(bending, place.bending),
        )

    def primary(self, place: Place, a: Value) -> Value | None:
        """None where the linearised stresses must serve."""
        k = self._of(self.stresses.primary, place, a, "")
        return None if k is None else weight_functions.opening(k)

    def secondary(self, place: Place, a: Value) -> Value | None:
        profile = self.stresses.secondary
        if profile is None or (k := self._of(profile, place, a, SECONDARY)) is None:
            return None
        if profile.beside is None:
            return weight_functions.secondary_opening(k)
        assert place.bending
        membrane, bending = profile.beside
        return weight_functions.secondary_with_linear(
            k, place.membrane(), membrane, place.bending(), bending, a
        )

    def _of(self, profile: Profile | None, place: Place, a: Value, mark: str) -> Value | None:
        if profile is None or place.mark not in (*_DEEPEST, _SURFACE):
            return None
        if self.wall.weights:
            influence = self.wall.weights(self.given, place.mark)
            self.compared.append((place, influence[0]))
        else:
            assert place.linear
            influence = place.membrane(), place.linear()
        with marked(mark):
            return weight_functions.intensity(*profile[:2], a, influence, place.mark == _SURFACE)

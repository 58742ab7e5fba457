"""Every correction that a release has made, and the results that each can change."""

from collections.abc import Callable
from typing import Literal, NamedTuple

from notchfad_report.record.kinds import Record

Result = Literal["stress_intensity", "load_ratio", "toughness", "findings", "repair"]
"""Whatever follows from a result may change with it. From the first three follow Kr, the line's
height, the reserve factors, the margins and the findings; from the findings follow the verdict,
the decision and the repair."""


class Correction(NamedTuple):
    id: str
    release: str
    """The first release that has it."""
    reason: str
    changes: frozenset[Result]
    applies: Callable[[Record], bool]
    """Whether it bears on a case, judged from today's record of it and never the stored one."""


CORRECTIONS: tuple[Correction, ...] = ()

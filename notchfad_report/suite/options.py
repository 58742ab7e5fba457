"""What a run was asked to do."""

from dataclasses import dataclass
from pathlib import Path

_FAILING = {
    "not_acceptable": {"not_acceptable"},
    "conditional": {"conditional", "not_acceptable"},
    "change": set(),
}
FAIL_ON = tuple(_FAILING)


@dataclass(frozen=True)
class Options:
    out: Path
    outputs: tuple[str, ...]
    jobs: int | None = None
    force: bool = False
    timeout: float = 600
    scheduler: str | None = None
    junit: Path | None = None
    fail_on: tuple[str, ...] = ()

    @property
    def workbook_language(self) -> str:
        """The first language that was asked for."""
        return self.outputs[0].partition(".")[0]

    @property
    def failing_verdicts(self) -> set[str]:
        return set().union(*(_FAILING[condition] for condition in self.fail_on))

"""Makes a printed result lead to the step that gave it."""

from collections import defaultdict
from collections.abc import Callable
from typing import Any

from markupsafe import Markup

from notchfad_report.equations.steps import Step
from notchfad_report.report.pages.common import Pages

_LINK = Markup('<a href="#step" class="number" data-step="{}">{}</a>')


class _Linked(str):
    step: int

    def __html__(self) -> str:
        return _LINK.format(self.step, self[:])


class Links:
    """A number is linked only where the step is certain: a wrong one would mislead."""

    def __init__(self, pages: Pages[Any]) -> None:
        self._by_value: dict[float | None, list[Step]] = defaultdict(list)
        for step in pages.record.steps:
            self._by_value[step.value].append(step)
        self._result = pages.result
        for name in ("result", "quantity", "limit"):
            setattr(pages, name, self._linking(getattr(pages, name)))

    def of_tier(self, tier: str, value: float | None, symbol: str) -> str:
        """One of a tier's own results, or else a shared one, by the start of its symbol."""
        steps = [step for step in self._by_value[value] if step.symbol.startswith(symbol)]
        own = [step for step in steps if step.section == tier]
        return _linked(self._result(value), next(iter(own or steps), None))

    def _linking(self, printed: Callable[..., str]) -> Callable[..., str]:
        def with_link(value: float | None, *arguments: Any, **options: Any) -> str:
            # Only a round number can be that of another step by chance.
            is_round = value is None or float(f"{value:.9g}") == value
            step = None if is_round else next(iter(self._by_value[value]), None)
            return _linked(printed(value, *arguments, **options), step)

        return with_link


def _linked(shown: str, step: Step | None) -> str:
    if step is None:
        return shown
    linked = _Linked(shown)
    linked.step = step.number
    return linked

"""A progress bar on a terminal, and plain lines anywhere else."""

import sys
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager

from notchfad_report.messages import msg, translated

Meter = Callable[[int], AbstractContextManager[Callable[[str, bool], None]]]


@contextmanager
def progress(total: int) -> Iterator[Callable[[str, bool], None]]:
    """Gives a function to call with each report's line, and whether that is a fault."""
    if not sys.stderr.isatty():
        yield lambda line, is_fault: print(translated(line), file=sys.stderr, flush=True)
        return
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    console = Console(stderr=True)
    with Progress(*Progress.get_default_columns(), MofNCompleteColumn(), console=console) as bar:
        task = bar.add_task(translated(msg("Reports")), total=total)

        def advance(line: str, is_fault: bool) -> None:
            console.out(translated(line), style="red" if is_fault else None, highlight=False)
            bar.advance(task)

        yield advance

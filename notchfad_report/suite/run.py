"""One run over a set of cases. One bad, crashing or overlong case never stops the others."""

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, nullcontext, suppress
from pathlib import Path

from notchfad_report.audit.ledger import breaks
from notchfad_report.audit.ledger.atomic_writes import LONGEST_WINDOWS_PATH
from notchfad_report.audit.ledger.entries import LEDGER, NO_ENTRY, archived
from notchfad_report.audit.ledger.hash_chain import locked
from notchfad_report.errors import NotchfadError
from notchfad_report.messages import msg
from notchfad_report.suite.closing import Closing
from notchfad_report.suite.discovery import candidates
from notchfad_report.suite.jobs import Job, build, environment, file_name
from notchfad_report.suite.options import Options
from notchfad_report.suite.planning import Planner
from notchfad_report.suite.progress import Meter, progress
from notchfad_report.suite.publishing import Publisher
from notchfad_report.suite.state import Freshness, load_state, recalled
from notchfad_report.suite.surveys import survey
from notchfad_report.suite.workers import LocalPools, cluster_workers

Say = Callable[[object], None]


def write_reports(
    paths: Iterable[Path], options: Options, say: Say, meter: Meter = progress
) -> int:
    """The exit status: 1 if any case failed, 3 if a `fail_on` condition was met, or else 0."""
    out = options.out
    files, here = candidates(paths, out), environment()
    pools = LocalPools(options.jobs, options.timeout)
    with _leaving_no_empty_folder(out), locked(out, say) as ledger, pools:
        if entry := breaks.record_a_lost_ledger(ledger):
            say(
                msg(
                    "{place}: a break was recorded: {what}",
                    place=out / LEDGER,
                    what=breaks.described(entry),
                )
            )
        state = load_state(out)
        before = recalled(ledger) | state.reports
        wanted = options.outputs, options.workbook_language
        freshness = None if options.force else Freshness(ledger, here, *wanted)
        planner = Planner(out, before | state.finished, freshness, here, *wanted)
        tasks = planner.plan(files, lambda todo: pools.workers_for(len(todo)).run(survey, todo))
        if not tasks:
            raise NotchfadError(msg("there is no case among those files, only sections of cases"))
        faults = (task.report.fault for task in tasks if task.report.fault)
        for line in dict.fromkeys((*planner.notes, *faults)):
            say(line)
        publisher = Publisher(ledger, options, before | state.finished, tasks)
        closing = Closing(ledger, options, before, state.unreported, publisher)
        try:
            _build(publisher, pools, options, say, meter)
        except BaseException:
            closing.close(say, was_stopped=True)
            raise
        return closing.close(say, was_stopped=False)


@contextmanager
def _leaving_no_empty_folder(out: Path) -> Iterator[None]:
    is_new = not out.exists()
    try:
        yield
    finally:
        if is_new and out.is_dir() and not (out / LEDGER).exists():
            with suppress(OSError):
                (out / ".lock").unlink(missing_ok=True)
                out.rmdir()


def _build(
    publisher: Publisher, pools: LocalPools, options: Options, say: Say, meter: Meter
) -> None:
    if not (jobs := publisher.jobs()):
        return
    _warn_of_long_paths(jobs, options.out, say)
    workers = (
        cluster_workers(options.scheduler, options.timeout)
        if options.scheduler
        else nullcontext(pools.workers_for(len(jobs)))
    )
    with workers as started, meter(len(jobs)) as advance:
        for job, result in started.run(build, jobs):
            advance(*publisher.take(job, result))


def _warn_of_long_paths(jobs: Sequence[Job], out: Path, say: Say) -> None:
    """On any system, since the folder is often shared with Windows."""
    paths = [out / file_name(job.id, output) for job in jobs for output in job.outputs]
    paths.append(archived(out, "any.json", NO_ENTRY))
    longest = max(map(os.path.abspath, paths), key=len)
    if len(longest) > LONGEST_WINDOWS_PATH:
        say(
            msg(
                "{out}: holds paths of up to {count} characters, which is too long for many"
                " Windows programs (they allow {longest_windows_path}); use a shorter folder"
                " or id",
                out=out,
                count=len(longest),
                longest_windows_path=LONGEST_WINDOWS_PATH,
            )
        )

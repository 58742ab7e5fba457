"""One run over a set of cases. One bad, crashing or overlong case never stops the others."""

import json
import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from pathlib import Path

from notchfad_report.audit.ledger.atomic_writes import write_whole
from notchfad_report.audit.ledger.hash_chain import ARCHIVE, LEDGER, Ledger, locked
from notchfad_report.case.reading.provenance import with_private_names
from notchfad_report.errors import NotchfadError
from notchfad_report.suite import exports, index
from notchfad_report.suite.changes import Change, changes
from notchfad_report.suite.discovery import candidates
from notchfad_report.suite.jobs import WORKBOOK, Job, Product, environment, file_name
from notchfad_report.suite.planning import Planner, Task
from notchfad_report.suite.progress import progress
from notchfad_report.suite.results import same_results
from notchfad_report.suite.signed import SignedReports
from notchfad_report.suite.state import Freshness, Report, digest_of, load_state, save_state
from notchfad_report.suite.workers import cluster_workers, local_workers

Say = Callable[[object], None]

_FAILING = {
    "not_acceptable": {"not_acceptable"},
    "conditional": {"conditional", "not_acceptable"},
    "change": set(),
}
FAIL_ON = tuple(_FAILING)
_UNFINISHED = "the run stopped before this report was rebuilt"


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


def write_reports(paths: Iterable[Path], options: Options, say: Say) -> int:
    """The exit status: 1 if any case failed, 3 if a `fail_on` condition was met, or else 0."""
    files, here = candidates(paths, options.out), environment()
    with _leaving_no_empty_folder(options.out), locked(options.out, say) as ledger:
        before = load_state(options.out)
        wanted = options.outputs, options.workbook_language
        freshness = None if options.force else Freshness(ledger, here, *wanted)
        tasks = Planner(options.out, before or {}, freshness, here, *wanted).plan(files)
        if not tasks:
            raise NotchfadError("there is no case among those files, only sections of cases")
        run = _Run(ledger, options, before, tasks)
        try:
            run.build(say)
        finally:
            changed = run.finish()
    return run.status(changed, say)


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


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class _Run:
    def __init__(
        self,
        ledger: Ledger,
        options: Options,
        before: dict[str, Report] | None,
        tasks: Sequence[Task],
    ) -> None:
        self._ledger, self._options, self._before = ledger, options, before
        self._tasks = {task.report.id: task for task in tasks}
        covered = {task.report.case for task in tasks}
        # A report that this run was not asked about stays as it is, while its case exists.
        self._reports = {
            id: report
            for id, report in (before or {}).items()
            if report.case not in covered and (options.out / report.case).exists()
        }
        for id, task in self._tasks.items():
            fault = _UNFINISHED if task.job else task.report.fault
            self._reports[id] = self._at_fault(task, fault) if fault else task.report
        self._built = 0
        self._lapsed: list[str] = []

    def _at_fault(self, task: Task, fault: str) -> Report:
        """The last good report is kept, and marked out of date."""
        last_good = (self._before or {}).get(task.report.id, Report(task.report.id, ""))
        return replace(last_good, case=task.report.case, fault=fault)

    def build(self, say: Say) -> None:
        for fault in dict.fromkeys(
            task.report.fault for task in self._tasks.values() if task.report.fault
        ):
            say(fault)
        jobs, options = [task.job for task in self._tasks.values() if task.job], self._options
        if not jobs:
            return
        workers = (
            cluster_workers(options.scheduler, options.timeout)
            if options.scheduler
            else local_workers(min(options.jobs or _cores(), len(jobs)), options.timeout)
        )
        signed = SignedReports(self._ledger)
        if not options.force:
            jobs = [self._offering(signed, job) for job in jobs]
        with workers as started, progress(len(jobs)) as advance:
            for job, result in started.run(jobs):
                task = self._tasks[job.id]
                if isinstance(result, str):
                    self._reports[job.id] = self._at_fault(task, result)
                    advance(result, True)
                    continue
                lapsing = [name for name in signed.of(job) if name in result.files]
                self._reports[job.id] = self._publish(task, result, lapsing)
                advance(self._outcome(job.id, result, lapsing), bool(lapsing))

    def _offering(self, signed: SignedReports, job: Job) -> Job:
        job = signed.offered_to(job)
        earlier = (self._before or {}).get(job.id)
        if job.issued and earlier and earlier.workbook_language != job.workbook_language:
            job.issued.whole.pop(file_name(job.id, WORKBOOK), None)
        return job

    def _outcome(self, id: str, product: Product, lapsing: Sequence[str]) -> str:
        out = self._options.out
        line = f"{id}: {product.summary['verdict'] or 'no verdict'} -> {out / id}"
        if product.kept:
            line += " (signed, and kept: its inputs and results are the same)"
        lapses = (
            f"{out / name}: its signature has lapsed; sign the new report"
            f" (the one that it replaces is in {out / ARCHIVE}, unless it had been deleted)"
            for name in lapsing
        )
        return "\n".join([line, *lapses])

    def _publish(self, task: Task, product: Product, lapsing: list[str]) -> Report:
        id, summary, outputs = task.report.id, product.summary, product.kept
        earlier = (self._before or {}).get(id)
        if earlier and earlier.summary and self._has_same_results(earlier, product):
            # The digest is of the whole record, which a new release changes for other reasons.
            summary = summary | {"results": earlier.summary["results"]}
        if product.files:
            inputs = with_private_names(task.report.inputs)
            about = {"case": id, "inputs": inputs, "verdict": summary["verdict"]}
            about |= {"lapsed": lapsing} if lapsing else {}
            outputs = outputs | self._ledger.publish("report", about, product.files)["outputs"]
            self._built += 1
        if lapsing:
            self._lapsed.append(id)
        return replace(task.report, outputs=outputs, summary=summary)

    def _has_same_results(self, earlier: Report, product: Product) -> bool:
        if product.kept or earlier.summary["results"] == product.summary["results"]:
            return True
        name = file_name(earlier.id, "json")
        path = self._options.out / name
        return digest_of(path) == earlier.outputs[name] and same_results(
            json.loads(path.read_bytes()), json.loads(product.files[name])
        )

    def finish(self) -> list[Change]:
        """Writes the index and the summaries, even after an interruption."""
        options, out = self._options, self._options.out
        reports, changed = (
            sorted(self._reports.values(), key=lambda r: r.id),
            changes(self._before or {}, self._reports, self._lapsed),
        )
        if options.junit:
            write_whole(
                options.junit,
                exports.as_junit(self._own(), options.failing_verdicts or {"not_acceptable"}),
            )
        if (out / LEDGER).exists():
            signatures, is_first = self._ledger.signature_states(), self._before is None
            write_whole(out / "index.html", index.as_html(reports, changed, signatures, is_first))
            write_whole(out / "summary.csv", exports.as_csv(reports))
            write_whole(out / "summary.json", exports.as_json(reports, changed, self._ledger.head))
            save_state(out, self._reports)
        return changed

    def _own(self) -> list[Report]:
        return [self._reports[id] for id in self._tasks]

    def status(self, changed: Sequence[Change], say: Say) -> int:
        own, options = self._own(), self._options
        failed = sum(bool(report.fault) for report in own)
        if self._lapsed:
            say(f"A signature has lapsed in: {', '.join(sorted(self._lapsed))}")
        say(f"{self._built} built, {len(own) - self._built - failed} unchanged, {failed} failed")
        if failed:
            return 1
        by_verdict = any(report.summary["verdict"] in options.failing_verdicts for report in own)
        has_changed = self._before is not None and any(c.kind != "failed" for c in changed)
        by_change = "change" in options.fail_on and (has_changed or bool(self._lapsed))
        return 3 if by_verdict or by_change else 0

"""Puts each finished job's files in the output folder, or keeps its last good report."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from notchfad_report.audit.ledger import breaks
from notchfad_report.audit.ledger.atomic_writes import LockedError, explaining_faults
from notchfad_report.audit.ledger.entries import ARCHIVE
from notchfad_report.audit.ledger.hash_chain import Ledger
from notchfad_report.case.reading.provenance import with_private_names
from notchfad_report.errors import NotchfadError
from notchfad_report.messages import joined, msg
from notchfad_report.suite.changes import changes_of_defects
from notchfad_report.suite.jobs import WORKBOOK, Job, Product, file_name
from notchfad_report.suite.options import Options
from notchfad_report.suite.planning import Task, left_alone
from notchfad_report.suite.results import same_results
from notchfad_report.suite.signed import SignedReports
from notchfad_report.suite.state import Change, Report, digest_of, save_progress

_UNFINISHED = msg("the run stopped before this report was rebuilt")


class Publisher:
    def __init__(
        self, ledger: Ledger, options: Options, earlier: Mapping[str, Report], tasks: list[Task]
    ) -> None:
        self._ledger, self._options, self._earlier = ledger, options, earlier
        self._signed = SignedReports(ledger)
        self.tasks = {task.report.id: task for task in tasks}
        self.reports = {report.id: report for report in left_alone(earlier, tasks, options.out)}
        for id, task in self.tasks.items():
            fault = _UNFINISHED if task.job else task.report.fault
            self.reports[id] = self._at_fault(task, fault) if fault else task.report
        self.built = 0
        self.other_changes: list[Change] = []
        """Lapsed signatures, and verdicts within a register."""
        self.locked: dict[str, dict[str, Any]] = {}
        """By id, the file that could not be replaced and the verdict that it was to have."""

    def _at_fault(self, task: Task, fault: str) -> Report:
        """The last good report is kept, and marked out of date."""
        last_good = self._earlier.get(task.report.id, Report(task.report.id, ""))
        return replace(last_good, case=task.report.case, fault=fault)

    def jobs(self) -> list[Job]:
        jobs = [task.job for task in self.tasks.values() if task.job]
        return jobs if self._options.force else [self._with_what_is_signed(job) for job in jobs]

    def _with_what_is_signed(self, job: Job) -> Job:
        job, earlier = self._signed.offered_to(job), self._earlier.get(job.id)
        if job.issued and earlier and earlier.workbook_language != job.workbook_language:
            job.issued.whole.pop(file_name(job.id, WORKBOOK), None)
        return job

    def take(self, job: Job, result: Product | str) -> tuple[str, bool]:
        """What to say of it, and whether that is a warning."""
        if isinstance(result, Product):
            try:
                return self._publish(job, result)
            except LockedError as error:
                result = self._held_up(job.id, error, result.summary["verdict"])
            except NotchfadError as error:
                result = str(error)
        self.reports[job.id] = self._at_fault(self.tasks[job.id], result)
        return result, True

    def _held_up(self, id: str, error: LockedError, verdict: str | None) -> str:
        self.locked[id] = {"locked": error.path.name, "verdict": verdict}
        until = msg("{error}. Until then the reports of {id} are out of date", error=error, id=id)
        return (
            msg("{until}; the case now gives: {verdict}", until=until, verdict=verdict)
            if verdict
            else until
        )

    def _publish(self, job: Job, product: Product) -> tuple[str, bool]:
        id, out, summary, outputs = job.id, self._options.out, product.summary, product.kept
        task, earlier = self.tasks[id], self._earlier.get(id)
        lapsing = [name for name in self._signed.of(job) if name in product.files]
        lines = [f"{id}: {summary['verdict'] or 'no verdict'} -> {out / id}"]
        if product.kept:
            lines = [
                msg(
                    "{line} (signed, and kept: its inputs and results are the same)",
                    line=lines[0],
                )
            ]
        found: list[Change] = []
        if earlier and earlier.summary and self._has_same_results(earlier, product):
            # The digest is of the whole record, which a new release changes for other reasons.
            summary = summary | {"results": earlier.summary["results"]}
        elif (
            earlier
            and summary.get("kind") == "register"
            and (both := self._records(earlier, product))
        ):
            found += changes_of_defects(*both)
        if product.files:
            with explaining_faults(out / id):
                if entry := breaks.record_changed_files(self._ledger, product.files):
                    lines.append(
                        msg(
                            "{place}: a break was recorded: {what}",
                            place=id,
                            what=breaks.described(entry),
                        )
                    )
            inputs = with_private_names(task.report.inputs)
            about = {"case": id, "inputs": inputs, "verdict": summary["verdict"]}
            about |= {"lapsed": lapsing} if lapsing else {}
            outputs = outputs | self._ledger.publish("report", about, product.files)["outputs"]
            self.built += 1
        was = earlier.summary.get("verdict") if earlier else None
        found += [Change(id, "lapsed", was, summary["verdict"])] if lapsing else []
        self.other_changes += found
        self.reports[id] = replace(task.report, outputs=outputs, summary=summary)
        save_progress(out, self.reports[id], found)
        lines += self._on_lapses(lapsing, was, summary["verdict"])
        return joined("\n", lines), len(lines) > 1

    def _on_lapses(self, names: Sequence[str], was: str | None, now: str | None) -> list[str]:
        out = self._options.out
        change = (
            msg(", for it said {was} and the new one says {now}", was=was, now=now)
            if was and was != now
            else ""
        )
        return [
            msg(
                "{path}: its signature has lapsed{change}; check and sign the new report"
                " (the one that it replaces is in {archive}, unless it had been deleted)",
                path=out / name,
                change=change,
                archive=out / ARCHIVE,
            )
            for name in names
        ]

    def _has_same_results(self, earlier: Report, product: Product) -> bool:
        if product.kept or earlier.summary["results"] == product.summary["results"]:
            return True
        both = self._records(earlier, product)
        return both is not None and same_results(*both)

    def _records(self, earlier: Report, product: Product) -> tuple[Any, Any] | None:
        """The old record and the new, if the old one is still as it was written."""
        name = file_name(earlier.id, "json")
        path = self._options.out / name
        try:
            if digest_of(path) == earlier.outputs[name]:
                return json.loads(path.read_bytes()), json.loads(product.files[name])
        except (OSError, ValueError, KeyError):
            return None
        return None

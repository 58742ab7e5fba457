"""Which reports a run must build, which it can keep, and which cases are at fault."""

import base64
from collections import defaultdict
from collections.abc import Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field, replace
from pathlib import Path

from notchfad_report.errors import NotchfadError
from notchfad_report.resources import LANGUAGES
from notchfad_report.suite.jobs import WORKBOOK, Job, file_name
from notchfad_report.suite.state import Freshness, Report, digest_of, relative

_FORMS = (*(f"{lang}.{form}" for lang in LANGUAGES for form in ("pdf", "html")), WORKBOOK)


@dataclass
class Task:
    path: Path
    report: Report
    job: Job | None = None
    """None where the report is kept, or has a fault."""


@dataclass
class Planner:
    out: Path
    previous: Mapping[str, Report]
    freshness: Freshness | None
    """None to rebuild everything."""
    environment: str
    wanted: tuple[str, ...]
    workbook_language: str
    _by_case: dict[str, list[Report]] = field(init=False, default_factory=lambda: defaultdict(list))

    def plan(self, files: Mapping[Path, bool]) -> list[Task]:
        for report in self.previous.values():
            self._by_case[report.case].append(report)
        # Hashing is most of a quiet night's work, and does not hold the interpreter's lock.
        with ThreadPoolExecutor() as threads:
            kept = list(threads.map(self._kept, files))
        tasks = [
            task
            for (path, named), own in zip(files.items(), kept, strict=True)
            for task in self._tasks(path, named, own)
        ]
        return list(_without_shared_ids(tasks))

    def _kept(self, path: Path) -> dict[str, Report]:
        earlier = self._by_case.get(relative(path, self.out), ())
        return {r.id: r for r in earlier if self.freshness and self.freshness.holds_for(r, path)}

    def _tasks(self, path: Path, named: bool, kept: dict[str, Report]) -> list[Task]:
        if kept and len(kept) == next(iter(kept.values())).siblings:
            return [Task(path, report) for report in kept.values()]
        from notchfad_report.case.loader import is_section_file

        try:
            if (
                not named
                and is_section_file(path)
                and relative(path, self.out) not in self._by_case
            ):
                return []
            return [
                Task(path, kept[task.report.id]) if task.report.id in kept else task
                for task in self._loaded(path)
            ]
        # A fault in one case's reading, even one of ours, must not stop the others.
        except Exception as error:
            fault = (
                str(error)
                if isinstance(error, NotchfadError)
                else f"{path}: could not be read: {error!r}"
            )
            case = relative(path, self.out)
            earlier = self._by_case.get(case) or [Report(case, case)]
            return [Task(path, replace(report, fault=fault)) for report in earlier]

    def _loaded(self, path: Path) -> Iterator[Task]:
        from notchfad_report.case.loader import load_case
        from notchfad_report.case.models.common import provenance_of
        from notchfad_report.case.register_rows import report_ids

        case = load_case(path)
        origin, rows = provenance_of(case), report_ids(case)
        files = {file.name: base64.b64decode(file.content_base64) for file in origin.files}
        inputs = {origin.ways[file.name]: file.sha256 for file in origin.files}
        inputs |= {way: str(digest_of(path.parent / way)) for way in origin.folders}
        for id, row in rows:
            # What is there already is renewed unasked, or it would contradict the new record.
            outputs = tuple(
                f for f in _FORMS if f in self.wanted or (self.out / file_name(id, f)).exists()
            )
            report = Report(
                id, relative(path, self.out), None, self.environment, inputs, siblings=len(rows)
            )
            lang = report.workbook_language = self._workbook_language(id, outputs)
            yield Task(path, report, Job(id, path, files, row, outputs, self.environment, lang))

    def _workbook_language(self, id: str, outputs: tuple[str, ...]) -> str:
        """A workbook that is renewed unasked keeps its language."""
        if WORKBOOK not in outputs:
            return ""
        earlier = self.previous[id].workbook_language if id in self.previous else ""
        return earlier if earlier and WORKBOOK not in self.wanted else self.workbook_language


def _without_shared_ids(tasks: list[Task]) -> Iterator[Task]:
    """Cases that share an id would share a folder, so none of them is built."""
    by_id = defaultdict(list)
    for task in tasks:
        by_id[task.report.id.casefold()].append(task)
    for sharing in by_id.values():
        sound = [task for task in sharing if not task.report.fault]
        if len(sound) > 1:
            files = " and ".join(str(task.path) for task in sound)
            path, report = sound[0].path, sound[0].report
            fault = f"{path}:1: id: {report.id} is the id of both {files}; give each its own"
            yield Task(path, replace(report, fault=fault))
        elif sound:
            # A case that cannot be read no longer has a claim to its old id.
            yield sound[0]
            yield from (
                replace(t, report=Report(t.report.case, t.report.case, t.report.fault))
                for t in sharing
                if t.report.fault
            )
        else:
            yield sharing[0]

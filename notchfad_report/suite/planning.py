"""Which reports a run must build, which it can keep, and which cases are at fault."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field, replace
from pathlib import Path

from notchfad_report.identity import software
from notchfad_report.messages import joined, msg
from notchfad_report.resources import LANGUAGES
from notchfad_report.suite.jobs import RANKING, WORKBOOK, Job, file_name
from notchfad_report.suite.state import Freshness, Report, digest_of, relative
from notchfad_report.suite.surveys import Survey, Unread

_FORMS = (*(f"{lang}.{form}" for lang in LANGUAGES for form in ("pdf", "html")), WORKBOOK)

Surveyor = Callable[[list[Unread]], Iterable[tuple[Unread, Survey | str]]]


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
    notes: list[str] = field(init=False, default_factory=list)
    _by_case: dict[str, list[Report]] = field(init=False, default_factory=lambda: defaultdict(list))

    def plan(self, files: Mapping[Path, bool], survey_all: Surveyor) -> list[Task]:
        for report in self.previous.values():
            self._by_case[report.case].append(report)
        # Hashing is most of a quiet night's work, and does not hold the interpreter's lock.
        with ThreadPoolExecutor() as threads:
            kept = dict(zip(files, threads.map(self._kept, files), strict=True))
        unread = [
            Unread(path, not named and relative(path, self.out) not in self._by_case, self.out)
            for path, named in files.items()
            if not kept[path]
        ]
        surveys = {each.path: found for each, found in survey_all(unread)} if unread else {}
        tasks = [task for path in files for task in kept[path] or self._tasks(path, surveys[path])]
        return list(_without_shared_ids(tasks))

    def _holds(self, report: Report, path: Path) -> bool:
        return self.freshness is not None and self.freshness.holds_for(report, path)

    def _kept(self, path: Path) -> list[Task]:
        """All of a case's reports if they all hold, for then it need not be read; or else none."""
        earlier = self._by_case.get(relative(path, self.out), [])
        holds = all(r.siblings == len(earlier) and self._holds(r, path) for r in earlier)
        return [Task(path, report) for report in earlier if holds]

    def _tasks(self, path: Path, survey: Survey | str) -> Iterator[Task]:
        case = relative(path, self.out)
        if isinstance(survey, str):
            earlier = self._by_case.get(case) or self._strays(path) or [Report(case, case)]
            yield from (Task(path, replace(r, case=case, fault=survey)) for r in earlier)
            return
        self.notes += survey.notes
        for wanted in survey.reports:
            id, known = wanted.id, self.previous.get(wanted.id)
            # By its id too, since the folder of the cases or of the reports may have been moved.
            if known and known.inputs == survey.inputs and self._holds(known, path):
                yield Task(path, replace(known, case=case, siblings=len(survey.reports)))
                continue
            # What is there already is renewed unasked, or it would contradict the new record.
            outputs = tuple(
                f for f in _FORMS if f in self.wanted or digest_of(self.out / file_name(id, f))
            )
            outputs += (RANKING,) if wanted.is_ranking else ()
            lang = self._workbook_language(id, outputs)
            report = Report(id, case, None, self.environment, survey.inputs)
            report.siblings, report.workbook_language = len(survey.reports), lang
            report.version = software()["notchfad_report"]
            job = Job(id, path, survey.files, wanted.row, outputs, self.environment, lang)
            yield Task(path, report, replace(job, screened=wanted.screened))

    def _strays(self, path: Path) -> list[Report]:
        """The reports of a file of this name whose case is not known, or is not where it was."""
        return [
            report
            for report in self.previous.values()
            if path.name in report.inputs and not (self.out / report.case).is_file()
        ]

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
            files = joined(msg(" and "), (task.path for task in sound))
            path, report = sound[0].path, sound[0].report
            fault = msg(
                "{path}:1: id: {id} is the id of both {files}; give each its own",
                path=path,
                id=report.id,
                files=files,
            )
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


def left_alone(previous: Mapping[str, Report], tasks: list[Task], out: Path) -> Iterator[Report]:
    """A report that a run was not asked about stays as it is, while its case exists."""
    covered, taken = {task.report.case for task in tasks}, {task.report.id for task in tasks}
    moves = {("", "")} | {
        _move(known.case, task.report.case)
        for task in tasks
        if (known := previous.get(task.report.id)) and known.case
    }
    for report in (r for r in previous.values() if r.case and r.id not in taken):
        places = (
            new + report.case[len(old) :]
            for old, new in sorted(moves)
            if report.case.startswith(old)
        )
        case = next((place for place in places if (out / place).exists()), None)
        if case and case not in covered:
            yield replace(report, case=case)


def _move(old: str, new: str) -> tuple[str, str]:
    """The starts in which two paths to one file differ."""
    before, after = old.split("/"), new.split("/")
    while before and after and before[-1] == after[-1]:
        del before[-1], after[-1]
    return "".join(f"{part}/" for part in before), "".join(f"{part}/" for part in after)

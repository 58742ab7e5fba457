"""The end of a run, even an interrupted one: marks, summaries, memory and the exit status."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace

from notchfad_report.audit.ledger.atomic_writes import write_whole
from notchfad_report.audit.ledger.entries import LEDGER, OUT_OF_DATE, OUT_OF_DATE_MARKER, WITHDRAWN
from notchfad_report.audit.ledger.hash_chain import Ledger
from notchfad_report.errors import NotchfadError
from notchfad_report.identity import sha256, software
from notchfad_report.messages import msg
from notchfad_report.report.language import language
from notchfad_report.resources import LANGUAGES
from notchfad_report.suite import exports, index
from notchfad_report.suite.changes import changes, in_words
from notchfad_report.suite.options import Options
from notchfad_report.suite.publishing import Publisher
from notchfad_report.suite.state import Change, Report, digest_of, save_state


@dataclass
class Closing:
    ledger: Ledger
    options: Options
    before: Mapping[str, Report]
    unreported: Sequence[Change]
    run: Publisher
    _faults: list[str] = field(default_factory=list)

    def close(self, say: Callable[[object], None], was_stopped: bool) -> int:
        options, run = self.options, self.run
        own = [run.reports[id] for id in run.tasks]
        changed = changes(self.before, run.reports, [*self.unreported, *run.other_changes])
        failed = sum(bool(report.fault) for report in own)
        # On a first run everything is new, and nothing has changed.
        notable = [c for c in changed if c.kind != "failed" and (self.before or c.kind != "new")]
        by_change = "change" in options.fail_on and bool(notable)
        if options.junit:
            with self._apart():
                failing = options.failing_verdicts or {"not_acceptable"}
                write_whole(options.junit, exports.as_junit(own, failing))
        if (options.out / LEDGER).exists():
            self._mark(changed)
            self._summarise(changed)
            is_masked = by_change and (was_stopped or failed or self._faults)
            with self._apart():
                save_state(options.out, run.reports.values(), notable if is_masked else [])
        for line in (*in_words(notable), *self._faults):
            say(line)
        if lapsed := sorted({change.id for change in changed if change.kind == "lapsed"}):
            say(msg("A signature has lapsed in: {lapsed}", lapsed=", ".join(lapsed)))
        if not was_stopped:
            unchanged = len(own) - run.built - failed
            say(
                msg(
                    "{built} built, {unchanged} unchanged, {failed} failed",
                    built=run.built,
                    unchanged=unchanged,
                    failed=failed,
                )
            )
        if failed or self._faults:
            return 1
        by_verdict = any(report.summary["verdict"] in options.failing_verdicts for report in own)
        return 3 if by_verdict or by_change else 0

    @contextmanager
    def _apart(self) -> Iterator[None]:
        """One file that cannot be written must not leave the others stale."""
        try:
            yield
        except NotchfadError as error:
            self._faults.append(str(error))

    def _mark(self, changed: Sequence[Change]) -> None:
        """In the ledger, for `verify`, and beside the reports, for whoever opens the folder."""
        marks = self.ledger.history.marks
        for id in (c.id for c in changed if c.kind == "removed" and c.id not in self.run.reports):
            if marks.get(id, {}).get("event") != WITHDRAWN:
                with self._apart():
                    self.ledger.enter(WITHDRAWN, {"case": id})
        for report in (self.run.reports[id] for id in self.run.tasks):
            if report.outputs:
                with self._apart():
                    self._mark_one(report, marks.get(report.id, {}))

    def _mark_one(self, report: Report, mark: Mapping[str, object]) -> None:
        marker, about = (
            self.options.out / report.id / OUT_OF_DATE_MARKER,
            self.run.locked.get(report.id, {}),
        )
        if not report.fault:
            if mark:
                self.ledger.enter("current", {"case": report.id})
            with suppress(OSError):
                marker.unlink()
            return
        # The marker first, since the ledger itself may be what is locked.
        text = "\r\n\r\n".join(language(code).say("index.marker").plain for code in LANGUAGES)
        with suppress(NotchfadError):
            write_whole(marker, f"{text}\r\n".encode("utf-8-sig"))
        if mark.get("event") != OUT_OF_DATE or any(mark.get(k) != v for k, v in about.items()):
            self.ledger.enter(OUT_OF_DATE, {"case": report.id, **about})

    def _summarise(self, changed: Sequence[Change]) -> None:
        history = self.ledger.history
        reports = [_as_listed(report) for _, report in sorted(self.run.reports.items())]
        for name, content in {
            "summary.json": exports.as_json(reports, changed, history.head),
            "summary.csv": exports.as_csv(reports),
            "index.html": index.as_html(reports, changed, history.signatures, not self.before),
        }.items():
            path = self.options.out / name
            with self._apart():
                # One that is open, and would not change, is no fault.
                if digest_of(path) != sha256(content):
                    write_whole(path, content)


def _as_listed(report: Report) -> Report:
    """A report that the run was not asked about may be from before a correction."""
    release = software()["notchfad_report"]
    if report.fault or report.version == release:
        return report
    fault = msg(
        "release {version} calculated it, and {release} has not; run report on its case",
        version=report.version,
        release=release,
    )
    return replace(report, fault=fault)

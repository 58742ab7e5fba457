"""Makes a case's reports in the background, exactly as `notchfad report` does."""

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from notchfad_report.errors import NotchfadError
from notchfad_report.messages import msg
from notchfad_report.report.pango import load_weasyprint
from notchfad_report.resources import LANGUAGES
from notchfad_report.suite.jobs import WORKBOOK
from notchfad_report.suite.options import Options
from notchfad_report.suite.run import write_reports
from notchfad_report.workbench.drafts import Draft
from notchfad_report.workbench.folder import Folder
from notchfad_report.workbench.saving import ChangedOnDiskError, digest_on_disk, opened
from notchfad_report.workbench.starts import other_case_with


@dataclass
class Build:
    folder: Folder
    name: str
    digest: str
    lang: str
    total: int = 0
    done: int = 0
    lines: list[object] = field(default_factory=list)
    has_failed: bool = True
    is_running: bool = True
    lacks_pango: bool = False

    def start(self) -> None:
        threading.Thread(target=self._run, daemon=True).start()

    def _run(self) -> None:
        try:
            self._write()
        except NotchfadError as error:
            self.lines.append(error)
        except Exception as error:
            self.lines.append(
                msg("{path}: could not be built: {error!r}", path=self.name, error=error)
            )
        finally:
            self.is_running = False

    def _write(self) -> None:
        path = self.folder.case_path(self.name)
        self._check_the_case(path)
        try:
            load_weasyprint()
        except NotchfadError:
            self.lacks_pango = True
            raise
        languages = sorted(LANGUAGES, key=lambda code: code != self.lang)
        outputs, out = (*(f"{code}.pdf" for code in languages), WORKBOOK), self.folder.output()
        status = write_reports([path], Options(out, outputs), self.lines.append, self._meter)
        self._refuse_a_change()
        self.has_failed = status != 0

    def _check_the_case(self, path: Path) -> None:
        """Reading it here first shows that all of its files are inside the folder."""
        case = Draft(self.folder, path, opened(self.folder, self.name).text).load()
        self._refuse_a_change()
        if other := other_case_with(self.folder, case.id, path, self.lang):
            raise NotchfadError(
                msg("{id} is also the id of {other}; give each its own", id=case.id, other=other)
            )

    def _refuse_a_change(self) -> None:
        """The reports must be those of the case that the page shows."""
        if digest_on_disk(self.folder, self.name) != self.digest:
            raise ChangedOnDiskError(self.name)

    @contextmanager
    def _meter(self, total: int) -> Iterator[Callable[[str, bool], None]]:
        def advance(line: str, is_fault: bool) -> None:
            self.lines.append(line)
            self.done += 1

        self.total = total
        yield advance

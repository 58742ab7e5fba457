"""The claim that the pages say what the record says."""

import io
import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from pypdf import PdfReader

from notchfad_report.audit.documents import Document, reading_pdf
from notchfad_report.audit.signatures import as_first_issued
from notchfad_report.audit.verification.outcome import Line
from notchfad_report.audit.verification.pages.appearance import check_appearance
from notchfad_report.audit.verification.pages.container import check_structure, check_titles
from notchfad_report.audit.verification.pages.expected import read_expected
from notchfad_report.audit.verification.pages.faults import AppearanceError, PageError, WordingError
from notchfad_report.audit.verification.pages.identical import first_difference
from notchfad_report.audit.verification.pages.printed import Printed, read_printed
from notchfad_report.audit.verification.pages.styles import Styles
from notchfad_report.audit.verification.pages.wording import Reading
from notchfad_report.case.reading.text_files import names_under
from notchfad_report.errors import NotchfadError
from notchfad_report.identity import sha256, software, typesetting_digest
from notchfad_report.messages import first_line, joined, msg
from notchfad_report.record.kinds import Record
from notchfad_report.releases.editions import Edition
from notchfad_report.releases.listed import releases
from notchfad_report.report.templating import overrides_of

_VERSION = re.compile(r"[a-z0-9_]+ [\w.+!-]{1,40}|platform [\w -]{1,40}")
_GIVE_TEMPLATES = msg("the pages: they use house templates; give the same ones with --templates")


def templates_at_hand(record: Record, folder: Path | None) -> bool:
    """Templates in a PDF are never run: only the same ones, from a folder that the user names."""
    needed = {file.sha256 for file in record.files if file.role == "template"}
    try:
        names = names_under(folder) if folder else ()
        return needed <= {sha256((folder / name).read_bytes()) for name in names if folder}
    except (ValueError, OSError):
        raise NotchfadError(
            msg("{folder}: is not a folder that can be read", folder=folder)
        ) from None


@dataclass
class Pages:
    document: Document
    record: Record
    editions: Iterable[Edition]
    """Those that may have worded it, the likeliest first."""
    trusts_templates: bool

    def __post_init__(self) -> None:
        assert self.document.rendering
        self._issued = as_first_issued(self.document.content)
        self._lang: str = self.document.rendering["language"]
        self._renderer: dict[str, str] = self.document.rendering["renderer"]
        self._house = dict(overrides_of(self.record))
        self._release = self.record.software.get("notchfad_report", "")

    def check(self) -> list[Line]:
        # The last page prints these, and nothing else vouches for them.
        for name, version in (*self.record.software.items(), *self._renderer.items()):
            is_twice = name in self._renderer and name in self.record.software
            if is_twice or not _VERSION.fullmatch(f"{name} {version}"):
                return [
                    (
                        "FAILED",
                        msg(
                            "altered: {name} {version} is no program and version",
                            name=name,
                            version=version,
                        ),
                    )
                ]
        try:
            with reading_pdf(self.document.path):
                reader = self.document.reader
                if reader is None or self._issued != self.document.content:
                    reader = PdfReader(io.BytesIO(self._issued))
                check_structure(reader)
                by_text = self._by_text(reader)
        except PageError as error:
            return [("FAILED", msg("altered: {error}", error=error))]
        except NotchfadError as error:
            return [("FAILED", msg("its pages cannot be read: {error}", error=error))]
        if by_text[0] == "FAILED":
            return [by_text]
        obstacle = self._obstacle_to_setting()
        if by_text[0] != "ok":
            # The very same objects settle what the text left open.
            return [by_text if obstacle else self._by_setting()]
        if not obstacle:
            return [by_text, self._by_setting()]
        not_proved = msg(
            "not proved: the figures' lines and points, colours, and shapes drawn in"
            " blank space, because {obstacle}. To see them afresh, use --reprint FILE",
            obstacle=obstacle,
        )
        return [by_text, ("note", not_proved)]

    def _by_text(self, reader: PdfReader) -> Line:
        if not self.trusts_templates and any(not name.endswith(".css") for name in self._house):
            return "not checked", _GIVE_TEMPLATES
        printed, lines = read_printed(reader), []
        for edition in self.editions:
            lines.append(self._as_worded_by(edition, reader, printed))
            if lines[-1][0] == "ok":
                self._release = edition.version
                return lines[-1]
        return lines[0]

    def _as_worded_by(self, edition: Edition, reader: PdfReader, printed: Printed) -> Line:
        content = self.document.record_json
        try:
            html, sheet = edition.entry.word(
                content, self._lang, self._renderer, self.trusts_templates
            )
        except (ValueError, LookupError) as error:
            reason = first_line(error)
            return "FAILED", msg(
                "altered: release {version} cannot print it: {reason}",
                version=edition.version,
                reason=reason,
            )
        # An old release's code may one day fail on newer libraries, which proves nothing.
        except Exception as error:
            return "not checked", msg(
                "the pages: release {version} fails here: {error!r}",
                version=edition.version,
                error=error,
            )
        expected = read_expected(html, sheet)
        try:
            check_titles(reader, expected)
            check_appearance(printed, Reading(printed, expected).match_all())
        except PageError as error:
            if not self._house_style_may_explain(error):
                return "FAILED", msg("altered: {error}", error=error)
            if self.trusts_templates:
                return "not checked", msg(
                    "the pages: {error}, which the house style may explain", error=error
                )
            return "not checked", msg(
                "{give_templates} ({error})", give_templates=_GIVE_TEMPLATES, error=error
            )
        return "ok", msg(
            "the pages say what the record says: every word and number, the figures'"
            " labels included, is as release {version} prints it, and no text is hidden,"
            " covered or out of its place",
            version=edition.version,
        )

    def _house_style_may_explain(self, error: PageError) -> bool:
        if isinstance(error, AppearanceError):
            return bool(self._house)
        sheets = "\n".join(text for name, text in self._house.items() if name != "screen.css")
        unread = isinstance(error, WordingError) and not self.trusts_templates
        return unread and ("report.css" in self._house or Styles(sheets).rewords)

    def _obstacle_to_setting(self) -> str | None:
        """Why the same bytes cannot be expected here. The build that it names is no reason."""
        from notchfad_report.report.pango import renderer_versions

        release = releases().get(self._release)
        draws_alike = release is not None and release.typesetting == typesetting_digest()
        is_ours = self.record.software.get("build") == software()["build"]
        if release and not (is_ours or draws_alike):
            return msg(
                "this build does not draw as release {version} does", version=release.version
            )
        if not self.trusts_templates:
            return msg("its house style was not given with --templates")
        try:
            here = renderer_versions()
        except NotchfadError:
            return msg("Pango is not installed here")
        others = [
            msg(
                "{name} {renderer} (here {version})",
                name=name,
                renderer=self._renderer.get(name),
                version=version,
            )
            for name, version in here.items()
            if self._renderer.get(name) != version
            and (name != "layout" or (is_ours and not draws_alike))
        ]
        return (
            msg("it says that another renderer set it: {others}", others=joined(", ", others))
            if others
            else None
        )

    def _by_setting(self) -> Line:
        from notchfad_report.report.pdf import render_naming

        expected = render_naming(self.record, self._lang, self._renderer)
        with reading_pdf(self.document.path):
            difference = first_difference(self._issued, expected)
        if difference:
            return "FAILED", msg("altered: {error}", error=difference)
        return "ok", msg("the pages, set again from the record, are the same in every object")

"""HTML to PDF, with no outside reads and no fault passed over."""

import datetime
import gc
import logging
import os
import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import lru_cache
from typing import Any

from notchfad_report.errors import NotchfadError
from notchfad_report.messages import msg
from notchfad_report.record.kinds import Record
from notchfad_report.report.attachments import Attached, attachments
from notchfad_report.report.fonts import Face, all_faces, font_rules
from notchfad_report.report.html import report_html
from notchfad_report.report.pango import load_weasyprint, renderer_versions
from notchfad_report.report.templating import Overrides, overrides_of, printed_styles

# Pango's font map and matplotlib's settings belong to the whole process.
_ONE_AT_A_TIME = threading.Lock()
_EPOCH = "SOURCE_DATE_EPOCH"
_VARIANT = "pdf/a-3a"
# PDF/A forbids an image to ask for interpolation.
_NO_SMOOTHING = "html{image-rendering:crisp-edges}"
_UNDATED = datetime.date(2000, 1, 1)


def render_pdf(record: Record, lang: str) -> bytes:
    return render_naming(record, lang, renderer_versions())


def render_naming(record: Record, lang: str, renderer: Mapping[str, str]) -> bytes:
    """`renderer` is what the report says that it was set with."""
    with _ONE_AT_A_TIME, collecting_garbage_once():
        return html_to_pdf(report_html(record, lang, renderer), record, lang, renderer)


def html_to_pdf(
    html: str, record: Record, lang: str, renderer: Mapping[str, str] | None = None
) -> bytes:
    """PDF/A-3a. Its only date is the case's own, so the same record gives the same bytes."""
    day = datetime.datetime.combine(record.document.date or _UNDATED, datetime.time())
    files = attachments(record, lang, renderer or renderer_versions())
    attached = [_attachment(file, day) for file in files]
    with _complaints_as_errors(), _fixed_font_dates():
        pdf: bytes = lay_out(html, record).write_pdf(pdf_variant=_VARIANT, attachments=attached)
    return pdf


def _attachment(file: Attached, day: datetime.datetime) -> Any:
    weasyprint = load_weasyprint()
    # A fetcher's answer is the one way to tell WeasyPrint an attachment's type.
    headers = {"Content-Type": file.media_type}
    fetcher = weasyprint.urls.URLFetcher(fail_on_errors=True)
    fetcher.fetch = lambda url, *_: weasyprint.urls.URLFetcherResponse(url, file.content, headers)
    return weasyprint.Attachment(
        url="attachment:held",
        url_fetcher=fetcher,
        name=file.name,
        description=file.name,
        created=day,
        modified=day,
        relationship=file.relationship,
    )


def lay_out(html: str, record: Record) -> Any:
    sheet, fonts = _styles(all_faces(record), overrides_of(record))
    page = load_weasyprint().HTML(string=html, url_fetcher=_fetcher({}))
    return page.render(stylesheets=[sheet], font_config=fonts, pdf_variant=_VARIANT)


@contextmanager
def collecting_garbage_once() -> Iterator[None]:
    """Layout and parsing make many objects and free none, so collecting on the way is waste."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
            gc.collect(1)


@contextmanager
def _fixed_font_dates() -> Iterator[None]:
    """Where HarfBuzz has no subsetter, fontTools stamps each font with this time or the clock's."""
    users_own = os.environ.get(_EPOCH)
    os.environ[_EPOCH] = "946684800"
    try:
        yield
    finally:
        os.environ.pop(_EPOCH)
        os.environ.update({} if users_own is None else {_EPOCH: users_own})


@lru_cache(maxsize=2)
def _styles(faces: tuple[Face, ...], overrides: Overrides) -> tuple[Any, Any]:
    """The parsed style sheet and the loaded fonts, kept from one report to the next."""
    weasyprint = load_weasyprint()
    addresses = {face: f"font:{index}" for index, face in enumerate(faces)}
    fetcher = _fetcher({address: face.content for face, address in addresses.items()})
    fonts = weasyprint.text.fonts.FontConfiguration()
    css = font_rules(faces, addresses.__getitem__) + _NO_SMOOTHING + printed_styles(overrides)
    return weasyprint.CSS(string=css, font_config=fonts, url_fetcher=fetcher), fonts


def _fetcher(held: dict[str, bytes]) -> Any:
    """Reads data URLs and what is held in memory, and nothing else."""
    urls = load_weasyprint().urls
    fetcher = urls.URLFetcher(allowed_protocols={"data"}, fail_on_errors=True)
    fetch_data = fetcher.fetch
    fetcher.fetch = lambda url, headers=None: (
        urls.URLFetcherResponse(url, held[url]) if url in held else fetch_data(url, headers)
    )
    return fetcher


class _Complaints(logging.Handler):
    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.messages: list[str] = []

    def emit(self, record: logging.LogRecord) -> None:
        self.messages.append(record.getMessage())


@contextmanager
def _complaints_as_errors() -> Iterator[None]:
    """WeasyPrint logs a fault and carries on; a report with a hole in it must not be issued."""
    weasyprint = load_weasyprint()
    complaints = _Complaints()
    weasyprint.LOGGER.addHandler(complaints)
    try:
        yield
    except weasyprint.urls.FatalURLFetchingError as error:
        complaints.messages.append(str(error))
    finally:
        weasyprint.LOGGER.removeHandler(complaints)
    if complaints.messages:
        raise NotchfadError(
            msg("the report could not be laid out: {why}", why=complaints.messages[0][:300])
        )

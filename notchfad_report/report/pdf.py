"""HTML to PDF, with no outside reads and no fault passed over."""

import logging
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from typing import Any

from notchfad_report.errors import NotchfadError
from notchfad_report.record.kinds import Record
from notchfad_report.report.fonts import Face, all_faces, font_rules
from notchfad_report.report.html import report_html, style_sheet
from notchfad_report.report.pango import load_weasyprint, renderer_versions

# Pango's font map and matplotlib's settings belong to the whole process.
_ONE_AT_A_TIME = threading.Lock()


def render_pdf(record: Record, lang: str) -> bytes:
    with _ONE_AT_A_TIME:
        return html_to_pdf(report_html(record, lang, renderer_versions()), all_faces(record))


def html_to_pdf(html: str, faces: tuple[Face, ...]) -> bytes:
    with _complaints_as_errors():
        pdf: bytes = lay_out(html, faces).write_pdf()
    return pdf


def lay_out(html: str, faces: tuple[Face, ...]) -> Any:
    sheet, fonts = _styles(faces)
    page = load_weasyprint().HTML(string=html, url_fetcher=_fetcher({}))
    return page.render(stylesheets=[sheet], font_config=fonts)


@lru_cache(maxsize=2)
def _styles(faces: tuple[Face, ...]) -> tuple[Any, Any]:
    """The parsed style sheet and the loaded fonts, kept from one report to the next."""
    weasyprint = load_weasyprint()
    addresses = {face: f"font:{index}" for index, face in enumerate(faces)}
    fetcher = _fetcher({address: face.content for face, address in addresses.items()})
    fonts = weasyprint.text.fonts.FontConfiguration()
    css = font_rules(faces, addresses.__getitem__) + style_sheet()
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
        raise NotchfadError("the report could not be laid out: " + complaints.messages[0][:300])

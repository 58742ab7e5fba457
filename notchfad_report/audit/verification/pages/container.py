"""What a viewer shows or does besides drawing the pages: the title, annotations, actions."""

from collections.abc import Iterator
from typing import Any

from pypdf import PdfReader

from notchfad_report.audit.verification.pages.expected import Expected
from notchfad_report.audit.verification.pages.faults import PageError, WordingError
from notchfad_report.audit.verification.pages.text import bare

_ACTIVE = {"/AA", "/AcroForm", "/Collection", "/OCProperties", "/OpenAction"}
_NAMED = {"/Dests", "/EmbeddedFiles"}
_OF_A_LINK = {
    "/Type",
    "/Subtype",
    "/Rect",
    "/BS",
    "/Contents",
    "/Dest",
    "/StructParent",
    "/F",
    "/P",
}
_UNSTATED = ("/Author", "/Subject", "/Keywords")


def check_structure(reader: PdfReader) -> None:
    """For the file as it was first issued, before any signature."""
    for number, page in enumerate(reader.pages, 1):
        if "/AA" in page or page.rotation or page.user_unit != 1 or page.cropbox != page.mediabox:
            raise PageError(f"page {number} was cropped, turned or given an action")
        for annotation in page.annotations or ():
            if not _is_own_link(annotation.get_object()):
                kind = annotation.get_object().get("/Subtype")
                raise PageError(f"page {number} has an annotation ({kind}) that no report has")
    root: Any = reader.root_object
    if found := root.keys() & _ACTIVE or root["/Names"].keys() - _NAMED:
        raise PageError(f"it has {min(found)}, which no report has")


def _is_own_link(annotation: Any) -> bool:
    is_a_link = annotation.get("/Subtype") == "/Link" and annotation.keys() <= _OF_A_LINK
    return bool(is_a_link and "/BS" in annotation and annotation["/BS"].get("/W") == 0)


def check_titles(reader: PdfReader, expected: Expected) -> None:
    """A viewer shows the title from either of two places, and the bookmarks beside the page."""
    information: Any = reader.metadata or {}
    metadata = reader.xmp_metadata
    titles = (metadata and metadata.dc_title) or {"": ""}
    for title in (reader.metadata and reader.metadata.title, *titles.values()):
        if bare(title or "") != bare(expected.title):
            raise PageError(f"its title is {title!r}, and the record gives {expected.title!r}")
    if stated := next((key for key in _UNSTATED if information.get(key)), None):
        raise PageError(f"its properties have gained {stated}")
    headings = {heading.casefold() for heading in expected.headings}
    for title in _bookmarks(reader.outline):
        if bare(title).casefold() not in headings:
            raise WordingError(f"it has the bookmark {title!r}, which is no heading of the report")


def _bookmarks(outline: Any) -> Iterator[str]:
    for entry in outline:
        yield from _bookmarks(entry) if isinstance(entry, list) else [entry.title]

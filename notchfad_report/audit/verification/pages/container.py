"""What a viewer shows or does besides drawing the pages: the title, annotations, actions."""

from collections.abc import Iterator
from typing import Any

from pypdf import PdfReader

from notchfad_report.audit.verification.pages.expected import Expected
from notchfad_report.audit.verification.pages.faults import PageError, WordingError
from notchfad_report.audit.verification.pages.text import bare
from notchfad_report.messages import msg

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
            raise PageError(
                msg("page {number} was cropped, turned or given an action", number=number)
            )
        for annotation in page.annotations or ():
            if not _is_own_link(annotation.get_object()):
                kind = annotation.get_object().get("/Subtype")
                raise PageError(
                    msg(
                        "page {number} has an annotation ({kind}) that no report has",
                        number=number,
                        kind=kind,
                    )
                )
    root: Any = reader.root_object
    if found := root.keys() & _ACTIVE or root["/Names"].keys() - _NAMED:
        raise PageError(msg("it has {found}, which no report has", found=min(found)))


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
            raise PageError(
                msg(
                    "its title is {title!r}, and the record gives {other_title!r}",
                    title=title,
                    other_title=expected.title,
                )
            )
    if stated := next((key for key in _UNSTATED if information.get(key)), None):
        raise PageError(msg("its properties have gained {stated}", stated=stated))
    headings = {heading.casefold() for heading in expected.headings}
    for title in _bookmarks(reader.outline):
        if bare(title).casefold() not in headings:
            raise WordingError(
                msg("it has the bookmark {title!r}, which is no heading of the report", title=title)
            )


def _bookmarks(outline: Any) -> Iterator[str]:
    for entry in outline:
        yield from _bookmarks(entry) if isinstance(entry, list) else [entry.title]

"""Whether two PDFs show the same thing: every object that either can reach, signatures aside."""

import io
from collections.abc import Iterator
from itertools import zip_longest
from typing import Any

from pypdf import PdfReader
from pypdf.generic import ArrayObject, DictionaryObject, IndirectObject, StreamObject

_ENCODING = {"/Length", "/Filter", "/DecodeParms"}
# What signing adds to the catalogue, and what holds no content of the report.
_NOT_SHOWN = {"/AcroForm", "/Metadata", "/Extensions", "/Version", "/DSS"}
_SIGNATURE_FORM = {"/Fields", "/SigFlags"}


def first_difference(found: bytes, expected: bytes) -> str | None:
    if found == expected:
        return None
    theirs, ours = (PdfReader(io.BytesIO(content)) for content in (found, expected))
    if len(theirs.pages) != len(ours.pages):
        return f"it has {len(theirs.pages)} pages, and the record gives {len(ours.pages)}"
    pairs = list(zip(theirs.pages, ours.pages, strict=True))
    for number, (their_page, our_page) in enumerate(pairs, 1):
        if _contents(their_page) != _contents(our_page):
            return f"page {number} {_how_it_reads(their_page, our_page)}"
    if not _only_signature_fields(theirs.root_object.get("/AcroForm")):
        return "it has form fields other than invisible signatures"
    place = next(_unlike(theirs.root_object, ours.root_object), None)
    return place and f"its objects differ at {place[-120:]}"


def signature_count(content: bytes) -> int:
    form: Any = PdfReader(io.BytesIO(content)).root_object.get("/AcroForm")
    return (
        sum("/V" in field.get_object() for field in form.get_object().get("/Fields", ()))
        if form
        else 0
    )


def _contents(page: Any) -> bytes:
    contents = page.get_contents()
    return b"" if contents is None else bytes(contents.get_data())


def _how_it_reads(theirs: Any, ours: Any) -> str:
    lines = zip_longest(
        theirs.extract_text().splitlines(), ours.extract_text().splitlines(), fillvalue=""
    )
    pair = next((pair for pair in lines if pair[0] != pair[1]), None)
    return (
        f"reads {pair[0]!r} where the record gives {pair[1]!r}" if pair else "is drawn differently"
    )


def _is_invisible_signature(annotation: Any) -> bool:
    widget = annotation.get_object()
    left, bottom, right, top = widget.get("/Rect", (0, 0, 0, 0))
    is_inert = not widget.keys() & {"/A", "/AA", "/Kids"}
    return bool(widget.get("/FT") == "/Sig" and left == right and bottom == top and is_inert)


def _only_signature_fields(form: Any) -> bool:
    if form is None:
        return True
    fields = form.get_object()
    return fields.keys() <= _SIGNATURE_FORM and all(
        map(_is_invisible_signature, fields.get("/Fields", ()))
    )


def _entries(node: DictionaryObject, is_root: bool) -> dict[str, Any]:
    skipped = _NOT_SHOWN if is_root else _ENCODING if isinstance(node, StreamObject) else set()
    entries = {key: node.raw_get(key) for key in node if key not in skipped}
    if node.get("/Type") == "/Page":
        annotations: Any = node["/Annots"] if "/Annots" in node else ()  # noqa: SIM401
        entries["/Annots"] = ArrayObject(a for a in annotations if not _is_invisible_signature(a))
    return entries


def _unlike(their_root: Any, our_root: Any) -> Iterator[str]:
    seen: set[tuple[int, int]] = set()
    waiting = [(their_root, our_root, "")]
    while waiting:
        theirs, ours, place = waiting.pop()
        if isinstance(theirs, IndirectObject) and isinstance(ours, IndirectObject):
            if (theirs.idnum, ours.idnum) in seen:
                continue
            seen.add((theirs.idnum, ours.idnum))
        theirs, ours = theirs.get_object(), ours.get_object()
        if isinstance(theirs, DictionaryObject) and isinstance(ours, DictionaryObject):
            one, other = (_entries(node, is_root=not place) for node in (theirs, ours))
            data = [
                node.get_data() if isinstance(node, StreamObject) else None
                for node in (theirs, ours)
            ]
            if one.keys() != other.keys() or data[0] != data[1]:
                yield f"{place}{''.join(sorted(one.keys() ^ other.keys()))}"
            waiting += [
                (one[key], other[key], f"{place[-200:]}{key}") for key in one if key in other
            ]
        elif (
            isinstance(theirs, ArrayObject)
            and isinstance(ours, ArrayObject)
            and len(theirs) == len(ours)
        ):
            waiting += [(*pair, place) for pair in zip(theirs, ours, strict=True)]
        elif type(theirs) in (DictionaryObject, ArrayObject) or theirs != ours:
            yield place

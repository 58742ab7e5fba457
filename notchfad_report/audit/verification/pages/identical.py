"""Whether two PDFs show the same thing: every object that either can reach."""

import io
from collections.abc import Iterator
from itertools import zip_longest
from typing import Any

from pypdf import PdfReader
from pypdf.generic import ArrayObject, DictionaryObject, IndirectObject, StreamObject

from notchfad_report.messages import msg

_ENCODING = {"/Length", "/Filter", "/DecodeParms"}


def first_difference(found: bytes, expected: bytes) -> str | None:
    if found == expected:
        return None
    theirs, ours = (PdfReader(io.BytesIO(content)) for content in (found, expected))
    if len(theirs.pages) != len(ours.pages):
        return msg(
            "it has {count} pages, and the record gives {other_count}",
            count=len(theirs.pages),
            other_count=len(ours.pages),
        )
    pairs = list(zip(theirs.pages, ours.pages, strict=True))
    for number, (their_page, our_page) in enumerate(pairs, 1):
        if _contents(their_page) != _contents(our_page):
            return msg("page {number} is drawn differently", number=number)
    place = next(_unlike(theirs.root_object, ours.root_object), None)
    return place and msg("its objects differ at {place}", place=place[-120:])


def pages_drawn_differently(found: bytes, expected: bytes) -> list[int]:
    drawn = ([*map(_contents, PdfReader(io.BytesIO(pdf)).pages)] for pdf in (found, expected))
    return [number for number, (a, b) in enumerate(zip_longest(*drawn), 1) if a != b]


def _contents(page: Any) -> bytes:
    contents = page.get_contents()
    return b"" if contents is None else bytes(contents.get_data())


def _entries(node: DictionaryObject) -> dict[str, Any]:
    skipped = _ENCODING if isinstance(node, StreamObject) else set()
    return {key: node.raw_get(key) for key in node if key not in skipped}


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
            one, other = _entries(theirs), _entries(ours)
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

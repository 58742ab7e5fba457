"""Checks that each revision of a report adds signatures and validation data, and nothing else.

What is allowed is listed. Everything else that a viewer can reach must be as it was.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from typing import Any
from xml.etree import ElementTree

from pypdf import PdfReader
from pypdf.generic import ArrayObject, DictionaryObject, IndirectObject, StreamObject

from notchfad_report.audit.signatures.fields import SignedField, read_fields
from notchfad_report.audit.signatures.revisions import (
    AlteredError,
    entry,
    form_fields,
    read,
    revision_ends,
)
from notchfad_report.messages import msg

# The form and the metadata have their own rules. Validation data (/DSS) is never shown.
_SIGNERS_OWN = {"/AcroForm", "/Metadata", "/DSS", "/Extensions", "/Version", "/Perms"}
_ENCODING = {"/Length", "/Filter", "/DecodeParms"}
_NOTED_BY_SIGNERS = {
    *("Producer", "ModDate", "ModifyDate", "MetadataDate"),
    *("DocumentID", "InstanceID", "format", "about"),
}
_OBJECT = re.compile(rb"(?<![0-9])(\d{1,10})\s+(\d{1,5})\s+obj(?![A-Za-z])")
_PARTS = {
    "/Names": msg("its attachments or links"),
    "/AF": msg("its attachments"),
    "/Outlines": msg("its bookmarks"),
    "/StructTreeRoot": msg("its tags"),
}


# Signing asks twice about the same bytes, and the answer takes a reading of every object.
@lru_cache(maxsize=2)
def signed_fields(content: bytes) -> tuple[SignedField, ...]:
    """The signatures and timestamps, oldest first. Raises `AlteredError` for any other addition."""
    ends = revision_ends(content) or [len(content)]
    if content[ends[-1] :].strip():
        raise AlteredError(
            msg("the file was changed after it was issued: other bytes follow its end")
        )
    readers = [read(content[:end]) for end in ends]
    for (start, end), (old, new) in zip(pairwise(ends), pairwise(readers), strict=True):
        if part := next(_changed_parts(old, new), None):
            if form_fields(old):
                raise AlteredError(
                    msg("the file was changed after it was signed, in {part}", part=part)
                )
            raise AlteredError(
                msg("the file was changed after it was issued, in {part}", part=part)
            )
        _refuse_unlisted_objects(content[:end], start, new, entry(old.trailer, "/Size"))
    fields = read_fields(readers[-1], readers[0])
    if len(ends) > 1 and not fields:
        raise AlteredError(msg("the file was changed after it was issued, and not by a signature"))
    for field in fields:
        # The revision that brought a signature is the one that it must cover.
        end = next(
            e for e, r in zip(ends, readers, strict=True) if len(form_fields(r)) > field.index
        )
        if not field.covers(content[:end]):
            raise AlteredError(msg("a signature does not cover the whole of the report"))
    return tuple(fields)


def _changed_parts(old: PdfReader, new: PdfReader) -> Iterator[str]:
    if len(old.pages) != len(new.pages):
        yield msg("its number of pages")
    comparison = _Comparison()
    pages = list(zip(old.pages, new.pages, strict=True))
    for before, after in pages:
        comparison.leave_out(before.indirect_reference, after.indirect_reference)
    for number, (before, after) in enumerate(pages, 1):
        keys = (before.keys() | after.keys()) - {"/Annots"}
        if not all(comparison.same(before.get(key), after.get(key)) for key in keys):
            yield msg("page {number}", number=number)
        had, has = (list(entry(page, "/Annots", ())) for page in (before, after))
        if not comparison.only_adds(had, has, allowed=form_fields(new)):
            yield msg("the annotations of page {number}", number=number)
    for key in sorted((old.root_object.keys() | new.root_object.keys()) - _SIGNERS_OWN):
        if not comparison.same(old.root_object.get(key), new.root_object.get(key)):
            yield _PARTS.get(key, msg("its {key} entry", key=key[1:]))
    if entry(new.root_object, "/Perms", {}).keys() - {"/DocMDP"}:
        yield msg("its permissions")
    if not comparison.only_adds(form_fields(old), form_fields(new), allowed=form_fields(new)):
        yield msg("an earlier signature")
    if _properties(old) != _properties(new):
        yield msg("its title or other properties")


class _Comparison:
    """Of the objects of two revisions. It remembers what it has compared."""

    def __init__(self) -> None:
        self._seen: set[tuple[int, int]] = set()

    def leave_out(self, old: Any, new: Any) -> None:
        self._seen.add((old.idnum, new.idnum))

    def only_adds(self, old: list[Any], new: list[Any], allowed: list[Any]) -> bool:
        return (
            len(new) >= len(old)
            and all(map(self.same, old, new))
            and all(added in allowed for added in new[len(old) :])
        )

    def same(self, old: Any, new: Any) -> bool:
        waiting = [(old, new)]
        while waiting:
            old, new = waiting.pop()
            if isinstance(old, IndirectObject) and isinstance(new, IndirectObject):
                if (old.idnum, new.idnum) in self._seen:
                    continue
                self.leave_out(old, new)
            old, new = (o.get_object() if isinstance(o, IndirectObject) else o for o in (old, new))
            if isinstance(old, DictionaryObject) and isinstance(new, DictionaryObject):
                keys = _keys(old)
                if keys != _keys(new) or _data(old) != _data(new):
                    return False
                waiting += [(old.raw_get(key), new.raw_get(key)) for key in keys]
            elif isinstance(old, ArrayObject) and isinstance(new, ArrayObject):
                if len(old) != len(new):
                    return False
                waiting += zip(old, new, strict=True)
            elif old != new:
                return False
        return True


def _keys(node: DictionaryObject) -> set[Any]:
    return node.keys() - (_ENCODING if isinstance(node, StreamObject) else set())


def _data(node: DictionaryObject) -> bytes | None:
    return node.get_data() if isinstance(node, StreamObject) else None


def _properties(reader: PdfReader) -> set[tuple[str, str]]:
    """The title and the like, from both places where a viewer may look."""
    information = entry(reader.trailer, "/Info", {})
    found = {(str(key), str(information[key])) for key in information}
    if "/Metadata" in reader.root_object:
        packet = ElementTree.fromstring(entry(reader.root_object, "/Metadata").get_data())
        for description in packet.iterfind(".//{*}RDF/*"):
            found |= set(description.attrib.items())
            found |= {(item.tag, "".join(map(str.strip, item.itertext()))) for item in description}
    return {pair for pair in found if re.split("[/}]", pair[0])[-1] not in _NOTED_BY_SIGNERS}


def _refuse_unlisted_objects(content: bytes, start: int, reader: PdfReader, first_new: int) -> None:
    """A viewer that repairs a file takes the last object of each number, listed or not."""
    for found in _OBJECT.finditer(content, start):
        number, generation = map(int, found.groups())
        listed = reader.xref.get(generation, {}).get(number)
        if listed is None:
            # A revision's own table need not list itself.
            is_sound = number >= first_new
        else:
            is_sound = (
                start <= listed <= found.start() and not content[listed : found.start()].strip()
            )
        if not is_sound:
            raise AlteredError(
                msg("the file was changed after it was issued: it holds a hidden object")
            )

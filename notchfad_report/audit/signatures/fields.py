"""A report's signature fields: each is invisible, or is our own drawing in the cover's block."""

import datetime
import re
from dataclasses import dataclass
from typing import Any

from pypdf import PdfReader

from notchfad_report.audit.signatures.appearance import drawing
from notchfad_report.audit.signatures.block import Place, signature_block
from notchfad_report.audit.signatures.revisions import AlteredError, entry, form_fields
from notchfad_report.messages import msg

_FORM_KEYS = {"/Fields", "/SigFlags", "/DA", "/DR"}
_WIDGET_KEYS = {"/Type", "/Subtype", "/FT", "/T", "/TU", "/V", "/F", "/Rect", "/P", "/AP", "/Lock"}
# Other programs give these to an invisible signature, in which they draw nothing.
_DECORATION_KEYS = {"/MK", "/DA", "/DR", "/Ff", "/H", "/SV"}
_PICTURE_KEYS = {"/Type", "/Subtype", "/BBox", "/Resources", "/Length", "/Filter"}
_PRINTED, _LOCKED = 4, 128
_POINT_TOLERANCE = 0.01
FOREIGN_APPEARANCE = msg(
    "a signature shows something other than its signer's name and date as"
    " `notchfad sign --role` draws them, which could pass for the report's own"
    " words"
)


@dataclass(frozen=True)
class SignedField:
    index: int
    name: str
    is_timestamp: bool
    byte_range: tuple[int, ...]
    place: Place | None = None
    """None for an invisible one."""
    picture: bytes = b""

    def covers(self, revision: bytes) -> bool:
        """Whether it signs every byte of a revision but those of its own value."""
        start, gap, resumed, length = self.byte_range
        end = resumed + length
        return (
            start == 0
            and re.fullmatch(rb"<[0-9A-Fa-f]+>", revision[gap:resumed]) is not None
            and len(revision.rstrip()) <= end <= len(revision)
        )

    def shows_only(self, signer: str, signed_at: datetime.datetime | None) -> bool:
        if self.place is None or signed_at is None:
            return self.place is None
        # The date is drawn a moment before the signature's own time is taken.
        days = {signed_at.date(), (signed_at - datetime.timedelta(minutes=1)).date()}
        return any(self.picture == drawing(self.place, signer, day) for day in days)


def read_fields(reader: PdfReader, first_issued: PdfReader) -> list[SignedField]:
    """Raises `AlteredError` for a field or an annotation that is no proper signature."""
    if entry(reader.root_object, "/AcroForm", {}).keys() - _FORM_KEYS:
        raise AlteredError(msg("it has a form, which no report has"))
    references = form_fields(reader)
    pages: list[list[int]] = [[] for _ in references]
    for number, page in enumerate(reader.pages):
        for mark in entry(page, "/Annots", ()):
            if mark in references:
                pages[references.index(mark)].append(number)
            elif "/FT" in mark.get_object() or entry(mark.get_object(), "/Subtype") == "/Widget":
                raise AlteredError(
                    msg(
                        "page {number} has an annotation that poses as a signature",
                        number=number + 1,
                    )
                )
    fields = [
        _field(index, reference.get_object(), pages[index], first_issued)
        for index, reference in enumerate(references)
    ]
    roles = [field.place.role for field in fields if field.place]
    if len(roles) > len(set(roles)):
        raise AlteredError(msg("one signature is drawn over another"))
    return fields


def _field(index: int, widget: Any, pages: list[int], first_issued: PdfReader) -> SignedField:
    if (
        (entry(widget, "/FT"), entry(widget, "/Subtype")) != ("/Sig", "/Widget")
        or "/V" not in widget
        or widget.keys() - _WIDGET_KEYS - _DECORATION_KEYS
    ):
        raise AlteredError(msg("it has a field or an annotation that poses as a signature"))
    value, box = widget["/V"], [float(side) for side in widget["/Rect"]]
    is_timestamp = entry(value, "/Type") == "/DocTimeStamp"
    about = index, str(widget["/T"]), is_timestamp, tuple(map(int, value["/ByteRange"]))
    pictures = entry(widget, "/AP", {})
    if box[:2] == box[2:]:
        if not all(_is_blank(pictures[state]) for state in pictures):
            raise AlteredError(FOREIGN_APPEARANCE)
        return SignedField(*about)
    places = signature_block(first_issued).values()
    place = next((p for p in places if pages == [p.page] and _coincide(box, p.box)), None)
    if place is None:
        raise AlteredError(
            msg("a signature is drawn outside the cells of the cover's signature block")
        )
    if is_timestamp or not _is_plain(widget, place):
        raise AlteredError(FOREIGN_APPEARANCE)
    return SignedField(*about, place, pictures["/N"].get_data())


def _coincide(box: Any, other: Any) -> bool:
    return all(abs(float(a) - b) < _POINT_TOLERANCE for a, b in zip(box, other, strict=True))


def _is_blank(picture: Any) -> bool:
    left, bottom, right, top = picture["/BBox"]
    return left == right or bottom == top or not re.sub(rb"%[^\r\n]*|\s", b"", picture.get_data())


def _is_plain(widget: Any, place: Place) -> bool:
    """Whether nothing but its picture's own operators decides what is seen."""
    pictures = entry(widget, "/AP", {})
    return bool(
        widget.keys() <= _WIDGET_KEYS
        and entry(widget, "/F", 0) & ~_LOCKED == _PRINTED
        and pictures.keys() == {"/N"}
        and pictures["/N"].keys() <= _PICTURE_KEYS
        and not entry(pictures["/N"], "/Resources")
        and _coincide(sorted(pictures["/N"]["/BBox"]), sorted((0, 0, place.width, place.height)))
    )

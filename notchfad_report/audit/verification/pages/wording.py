"""Matches what a PDF prints with what its record gives, to the last character."""

import re
from collections import deque
from typing import NamedTuple

from notchfad_report.audit.verification.pages import photographs
from notchfad_report.audit.verification.pages.drawing import Run
from notchfad_report.audit.verification.pages.expected import Expected, Piece
from notchfad_report.audit.verification.pages.faults import PageError, WordingError
from notchfad_report.audit.verification.pages.printed import Item, Printed
from notchfad_report.audit.verification.pages.text import bare, excerpts, runs_right_to_left, same
from notchfad_report.messages import msg

_LONGEST_LEADER = 200


class Match(NamedTuple):
    piece: Piece
    runs: list[Run]


class Reading:
    def __init__(self, printed: Printed, expected: Expected) -> None:
        self.matches: list[Match] = []
        self.figures: list[tuple[Piece, Item]] = []
        self._printed, self._expected = printed, expected
        self._waiting = deque(printed.items)
        self._heads_shown: set[int] = set()

    def match_all(self) -> "Reading":
        for piece in self._expected.pieces:
            self._match_any_head(piece)
            self._match(piece)
        for head in (piece.setting.head for piece in self._expected.pieces):
            if head and id(head) not in self._heads_shown:
                raise WordingError(
                    msg("a table lacks its heading {head!r}", head=head[0].text.strip())
                )
        if self._waiting:
            extra = self._waiting[0]
            what = repr(extra.run.text[:60]) if extra.run else msg("a figure")
            raise WordingError(
                msg("page {page} has {what} after the report's end", page=extra.page, what=what)
            )
        used = {item.page for item in self._printed.items}
        if added := self._printed.paints.keys() - used:
            raise WordingError(msg("page {added} is no part of the report", added=min(added)))
        for page in used:
            self._check_margins(page)
        return self

    def _key(self, text: str) -> str:
        return bare(text).casefold() if self._expected.ignores_case else bare(text)

    def _is_at_head(self, piece: Piece) -> bool:
        return bool(piece.setting.head and self._waiting and self._waiting[0].in_table_head)

    def _match_any_head(self, piece: Piece) -> None:
        left = None
        while self._is_at_head(piece) and left != len(self._waiting):
            left = len(self._waiting)
            self._heads_shown.add(id(piece.setting.head))
            for part in piece.setting.head:
                self._match(part)

    def _match(self, piece: Piece) -> None:
        if piece.pattern:
            self._generated(piece)
        elif not self._waiting:
            raise WordingError(
                msg("it ends where the record gives {piece!r}", piece=piece.text.strip()[:60])
            )
        elif piece.figure:
            self._figure(piece)
        else:
            self._text(piece)

    def _text(self, piece: Piece) -> None:
        wanted, found, read = self._key(piece.text), "", list[str]()
        page = self._waiting[0].page
        while len(found) < len(wanted) and self._waiting and (run := self._waiting[0].run):
            self._waiting.popleft()
            if not self.matches or self.matches[-1].piece is not piece or not read:
                self.matches.append(Match(piece, []))
            self.matches[-1].runs.append(run)
            found, page = found + self._key(run.text), run.page
            read.append(run.text)
            if not wanted.startswith(found) and not runs_right_to_left(wanted):
                break
            # A cell that is taller than the page goes on under the table's head.
            if len(found) < len(wanted):
                self._match_any_head(piece)
        if not same(found, wanted):
            reads, gives = excerpts(" ".join(read), piece.text)
            raise WordingError(
                msg(
                    "page {page} reads {reads!r} where the record gives {gives!r}",
                    page=page,
                    reads=reads,
                    gives=gives,
                )
            )

    def _generated(self, piece: Piece) -> None:
        found, runs = "", list[Run]()
        for item in self._waiting:
            if item.run is None or len(runs) == _LONGEST_LEADER:
                return
            found += self._key(item.run.text)
            runs.append(item.run)
            if re.fullmatch(piece.pattern, found, re.IGNORECASE):
                break
        else:
            return
        for _ in runs:
            self._waiting.popleft()
        self.matches.append(Match(piece, runs))

    def _figure(self, piece: Piece) -> None:
        item = self._waiting.popleft()
        if item.run:
            raise WordingError(
                msg(
                    "page {page} reads {run!r} in place of a figure",
                    page=item.page,
                    run=item.run.text,
                )
            )
        if piece.figure == "drawing" and any(paint.is_image for paint in item.paints):
            raise WordingError(
                msg("a figure on page {page} holds an image that is not its own", page=item.page)
            )
        if piece.photograph and not photographs.is_the_same(item, piece.photograph):
            raise PageError(
                msg("the photograph on page {page} is not the one that is carried", page=item.page)
            )
        self.figures.append((piece, item))
        labels = "".join(run.text for run in item.labels)
        if not same(bare(labels), bare(piece.text)):
            reads, gives = excerpts(labels, bare(piece.text), around=15)
            raise WordingError(
                msg(
                    "a figure on page {page} reads {reads!r} where the record gives {gives!r}",
                    page=item.page,
                    reads=reads,
                    gives=gives,
                )
            )

    def _check_margins(self, page: int) -> None:
        found = "".join(self._key(run.text) for run in self._printed.outside if run.page == page)
        words = [*self._expected.margin_words, str(page), str(len(self._printed.paints))]
        for word in sorted(map(self._key, words), key=lambda w: (runs_right_to_left(w), -len(w))):
            if runs_right_to_left(word):
                found = "".join(character for character in found if character not in word)
            found = found.replace(word, "")
        if found:
            raise WordingError(
                msg(
                    "page {page} has {found!r}, which the record does not give",
                    page=page,
                    found=found[:60],
                )
            )

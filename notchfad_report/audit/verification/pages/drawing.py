"""What a page draws, in order: its runs of text, and everything else as painted areas."""

import math
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from notchfad_report.audit.verification.pages.faults import PageError
from notchfad_report.audit.verification.pages.geometry import Box, Matrix, Point
from notchfad_report.audit.verification.pages.glyphs import Font
from notchfad_report.audit.verification.pages.operators import operations
from notchfad_report.messages import msg

Colour = tuple[float, ...]

_FILLS, _STROKES = {"f", "f*"}, {"S", "s", "B", "B*", "b", "b*"}
_OF_NO_CONSEQUENCE = {"h", "d", "J", "j", "M", "RG", "G", "K", "CS", "SC", "SCN", "ET", "ri"}
_DEEPEST_FORM = 8
_MOST_OPERATIONS = 2_000_000
# As parts of the font's size. Kerning moves a glyph back by less than the second.
_BODY_OF_A_LETTER, _FURTHEST_BACK = (0.03, 0.55), 0.35


class Run(NamedTuple):
    text: str
    page: int
    mark: int | None
    """Its marked content, by which the structure tree refers to it."""
    order: int
    start: Point
    box: Box
    size: float
    colour: Colour | None
    is_plain: bool
    """Filled, opaque, within its clip, and with each glyph after the one before."""
    is_upright: bool


class Paint(NamedTuple):
    mark: int | None
    order: int
    box: Box
    ground: Colour | None
    """The colour of a plain, opaque rectangle."""
    image: Any = None

    @property
    def is_image(self) -> bool:
        return self.image is not None


class _State(NamedTuple):
    clip: Box
    matrix: Matrix = Matrix()
    clip_is_a_box: bool = True
    colour: Colour | None = (0, 0, 0)
    opacity: float = 1
    is_blended: bool = False
    line_width: float = 1
    font: Font | None = None
    font_size: float = 0
    rise: float = 0
    text_mode: float = 0


@dataclass
class Drawing:
    number: int
    fonts: dict[int, Font]
    """Shared by a document's pages."""
    runs: list[Run] = field(default_factory=list)
    paints: list[Paint] = field(default_factory=list)
    _marks: list[int | None] = field(default_factory=lambda: [None])
    _done: int = 0

    def read(self, page: Any) -> "Drawing":
        if (contents := page.get_contents()) is not None:
            state = _State(Box(*map(float, page.mediabox)))
            _Pen(self, page["/Resources"], state, 0).follow(contents.get_data())
        return self


class _Pen:
    """Follows one content stream. An operator that reports do not use is refused."""

    def __init__(self, drawing: Drawing, resources: Any, state: _State, depth: int) -> None:
        self._drawing, self._resources, self._state, self._depth = drawing, resources, state, depth
        self._saved: list[_State] = []
        self._path: list[Point] = []
        self._parts: list[str] = []
        self._clips = False
        self._line = self._text = Matrix()

    def follow(self, content: bytes) -> None:
        for operator, operands in operations(content):
            self._drawing._done += 1
            if self._drawing._done > _MOST_OPERATIONS:
                raise PageError(
                    msg(
                        "page {number} draws more than any report does", number=self._drawing.number
                    )
                )
            if not (
                self._marks(operator, operands)
                or self._writes(operator, operands)
                or self._sets_state(operator, operands)
                or self._draws(operator, operands)
                or operator in _OF_NO_CONSEQUENCE
            ):
                raise PageError(
                    msg(
                        "page {number} has the drawing command {operator!r}, which no report has",
                        number=self._drawing.number,
                        operator=operator[:20],
                    )
                )

    def _set(self, **changes: Any) -> None:
        self._state = self._state._replace(**changes)

    def _marks(self, operator: str, operands: list[Any]) -> bool:
        marks = self._drawing._marks
        match operator, *operands:
            case "BDC", tag, "/MCID", mark if tag != "/OC":
                marks.append(int(mark))
            case "BMC", _:
                marks.append(marks[-1])
            case ("EMC",):
                marks.pop()
            case _:
                return False
        return True

    def _sets_state(self, operator: str, operands: list[Any]) -> bool:
        match operator:
            case "q":
                self._saved.append(self._state)
            case "Q":
                self._state = self._saved.pop()
            case "cm":
                self._set(matrix=Matrix(*operands).within(self._state.matrix))
            case "rg" | "g":
                self._set(colour=tuple(operands * 3)[:3])
            case "k" | "sc" | "scn" | "cs":
                self._set(colour=None)
            case "w":
                self._set(line_width=operands[0])
            case "gs":
                given = self._resources["/ExtGState"][operands[0]]
                is_blended = bool(given.keys() - {"/Type", "/ca", "/CA"})
                self._set(
                    opacity=float(given.get("/ca", self._state.opacity)),
                    is_blended=self._state.is_blended or is_blended,
                )
            case _:
                return False
        return True

    def _writes(self, operator: str, operands: list[Any]) -> bool:
        match operator:
            case "BT" | "Tm":
                self._line = self._text = Matrix(*operands)
            case "Td":
                self._line = self._text = Matrix(1, 0, 0, 1, *operands).within(self._line)
            case "Tf":
                font, fonts = self._resources["/Font"][operands[0]], self._drawing.fonts
                if id(font) not in fonts:
                    fonts[id(font)] = Font(font)
                self._set(font=fonts[id(font)], font_size=operands[1])
            case "Ts":
                self._set(rise=operands[0])
            case "Tr":
                self._set(text_mode=operands[0])
            case "TJ" | "Tj":
                self._show(operands)
            case _:
                return False
        return True

    def _show(self, operands: list[Any]) -> None:
        state, font = self._state, self._state.font
        assert font
        text, advance, furthest, goes_back = "", 0.0, 0.0, False
        for item in operands:
            if isinstance(item, float):
                advance -= item / 1000
                continue
            for index in range(0, len(item), 2):
                glyph = int.from_bytes(item[index : index + 2])
                if glyph not in font.meanings:
                    raise PageError(
                        msg(
                            "page {number} has text that cannot be read",
                            number=self._drawing.number,
                        )
                    )
                font.used.add(glyph)
                width = font.widths[glyph] / 1000
                goes_back |= width > 0 and advance < furthest - _FURTHEST_BACK
                text, advance = text + font.meanings[glyph], advance + width
                furthest = max(furthest, advance)
        size = state.font_size
        whole = Matrix(size, 0, 0, size, 0, state.rise).within(self._text).within(state.matrix)
        self._text = Matrix(e=advance * size).within(self._text)
        low, high = _BODY_OF_A_LETTER
        box = Box.around(Box(0, low, furthest, high).corners(whole))
        is_solid = state.text_mode == 0 and state.opacity == 1 and not state.is_blended
        is_whole = state.clip_is_a_box and state.clip.grown(1).holds(box)
        self._drawing.runs.append(
            Run(
                text,
                self._drawing.number,
                self._drawing._marks[-1],
                self._drawing._done,
                (whole.e, whole.f),
                box,
                min(math.hypot(whole.a, whole.b), math.hypot(whole.c, whole.d)),
                state.colour,
                is_plain=is_solid and is_whole and not goes_back,
                is_upright=whole.a > 0 and whole.d > 0 and whole.b == 0,
            )
        )

    def _draws(self, operator: str, operands: list[Any]) -> bool:
        matrix = self._state.matrix
        if operator == "re":
            x, y, width, height = operands
            self._path += Box(x, y, x + width, y + height).corners(matrix)
            self._parts.append(operator)
        elif operator in {"m", "l", "c", "v", "y"}:
            self._path += map(matrix.apply, operands[::2], operands[1::2])
            self._parts.append(operator)
        elif operator in {"W", "W*"}:
            self._clips = True
        elif operator == "n" or operator in _FILLS or operator in _STROKES:
            self._end_path(operator)
        elif operator == "sh":
            self._paint(self._state.clip)
        elif operator == "Do":
            self._place(self._resources["/XObject"][operands[0]])
        else:
            return False
        return True

    def _end_path(self, operator: str) -> None:
        state = self._state
        box = Box.around(self._path or [(0, 0)])
        is_a_box = self._parts == ["re"] and state.matrix.b == state.matrix.c == 0
        if operator in _STROKES:
            self._paint(box.grown(max(state.line_width * max(map(abs, state.matrix[:4])), 1)))
        elif operator in _FILLS:
            is_ground = is_a_box and state.clip_is_a_box and state.opacity == 1
            self._paint(box, state.colour if is_ground and not state.is_blended else None)
        if self._clips:
            self._set(clip=state.clip.clipped(box), clip_is_a_box=state.clip_is_a_box and is_a_box)
        self._path, self._parts, self._clips = [], [], False

    def _paint(self, box: Box, ground: Colour | None = None, image: Any = None) -> None:
        drawing, box = self._drawing, box.clipped(self._state.clip)
        if not box.is_empty:
            drawing.paints.append(Paint(drawing._marks[-1], drawing._done, box, ground, image))

    def _place(self, thing: Any) -> None:
        state = self._state
        if thing["/Subtype"] == "/Image":
            self._paint(Box.around(Box(0, 0, 1, 1).corners(state.matrix)), image=thing)
            return
        if thing.keys() & {"/OC", "/Ref"} or self._depth == _DEEPEST_FORM:
            raise PageError(
                msg("page {number} has a layer that no report has", number=self._drawing.number)
            )
        matrix = Matrix(*map(float, thing.get("/Matrix", ()))).within(state.matrix)
        frame = Box.around(Box(*map(float, thing["/BBox"])).corners(matrix))
        # What is opaque within a group is only as opaque as the group.
        inner = state._replace(
            matrix=matrix,
            clip=state.clip.clipped(frame),
            is_blended=state.is_blended or state.opacity < 1,
        )
        _Pen(self._drawing, thing["/Resources"], inner, self._depth + 1).follow(thing.get_data())

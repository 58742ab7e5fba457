"""The engineer's own text and photographs, made safe for the page."""

import base64
import io
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from typing import TYPE_CHECKING, Any

from markupsafe import Markup, escape

from notchfad_report.record import markdown
from notchfad_report.record.common import BaseRecord
from notchfad_report.report.language import Language

if TYPE_CHECKING:
    from markdown_it.renderer import RendererHTML
    from markdown_it.token import Token

# About 250 dots to the inch across the page.
_LONGEST_SIDE, _QUALITY = 1600, 85
_SIGNS = {"-": "minus", "+": "plus"}


class OwnPart:
    """It notes what the templates ask for, so that a house style cannot leave any of it out."""

    def __init__(self, record: BaseRecord, language: Language) -> None:
        self._record, self._language = record, language
        self._printed: set[str] = set()

    def text(self, name: str) -> Markup | None:
        self._printed.add(f"text.{name}")
        source = self._language.text(getattr(self._record.document.text, name))
        return as_html(source) if source else None

    def language_of(self, name: str) -> str:
        given = getattr(self._record.document.text, name)
        is_other = isinstance(given, dict) and self._language.code not in given
        return str(next(iter(given))) if is_other else self._language.code

    def photographs(self) -> Iterator[tuple[str, str]]:
        """Each as a data URL, with its caption."""
        self._printed.add("figures")
        files = {f.name: f.content_base64 for f in self._record.files if f.role == "photograph"}
        for each in self._record.document.figures:
            yield for_the_page(files[each.image]), self._language.text(each.caption)

    def is_draft(self) -> bool:
        self._printed.add("document.status")
        return self._record.document.status == "draft"

    def facts(self, part: str) -> list[tuple[str, str]]:
        """The fields of the asset or the inspection that were given."""
        self._printed.add(part)
        return [
            (name, self._language.date(value) if name == "date" else self._language.text(value))
            for name, value in getattr(self._record.document, part)
            if value
        ]

    def revisions(self) -> Sequence[Any]:
        self._printed.add("document.revisions")
        return self._record.document.revisions

    def left_out(self) -> list[str]:
        document = self._record.document
        given = {f"text.{name}": text for name, text in document.text}
        given |= {"figures": document.figures, "document.revisions": document.revisions}
        given["document.status"] = document.status == "draft"
        # A released case's `inspection.source` is printed among its inputs.
        for part in ("asset", "inspection"):
            given[part] = any(value for name, value in getattr(document, part) if name != "source")
        return [name for name, value in given.items() if value and name not in self._printed]


def as_html(source: str) -> Markup:
    parser = markdown.parser()
    return Markup(_renderer().render(parser.parse(source), parser.options, {}))


def _list_from(first: int) -> str:
    room = 1.6 + 0.65 * len(str(first - 1))
    return f'<ol style="counter-reset: list-item {first - 1}; padding-left: {room:.2f}em">\n'


@cache
def _renderer() -> "RendererHTML":
    """The engineer's headings are not the report's, and so are no bookmarks and no larger."""
    from markdown_it.renderer import RendererHTML

    def code(tokens: Sequence["Token"], index: int, *_: object) -> str:
        token = tokens[index]
        lines = f"{token.info}\n{token.content}".strip("\n").expandtabs(4)
        return f"<pre>{escape(lines)}</pre>\n"

    def numbered(tokens: Sequence["Token"], index: int, *_: object) -> str:
        return _list_from(int(tokens[index].attrs.get("start", 1)))

    def item(tokens: Sequence["Token"], index: int, *_: object) -> str:
        """Markdown would count on from the first number, and print 3, 6, 9 as 3, 4, 5."""
        token = tokens[index]
        # A line that starts with "- 20 °C" may be a list or a negative number, so its sign stays.
        if sign := _SIGNS.get(token.markup):
            return f'<li class="{sign}">'
        before = next(
            t for t in reversed(tokens[:index]) if t.level <= token.level and t.nesting > 0
        )
        is_in_turn = before.type != token.type or not token.info
        is_in_turn = is_in_turn or int(token.info) == int(before.info) + 1
        return "<li>" if is_in_turn else f"</ol>{_list_from(int(token.info))}<li>"

    renderer = RendererHTML()
    rules: dict[str, Any] = {
        "heading_open": lambda *_: '<p class="own-heading">',
        "heading_close": lambda *_: "</p>\n",
        "ordered_list_open": numbered,
        "list_item_open": item,
        "fence": code,
        "code_block": code,
    }
    renderer.rules |= rules
    return renderer


@lru_cache(maxsize=8)
def for_the_page(content_base64: str) -> str:
    """Upright, no larger than print needs, in plain RGB and without the camera's data."""
    from PIL import Image, ImageOps

    original = Image.open(io.BytesIO(base64.b64decode(content_base64)), formats=["PNG", "JPEG"])
    try:
        image = ImageOps.exif_transpose(original)
    # A damaged EXIF block raises many kinds of error, and leaves the picture whole.
    except Exception:
        image = original
    if image.mode.startswith("I"):
        image = image.convert("I").point(lambda grey: grey * (1 / 256)).convert("L")
    image = image.convert("RGBA")
    image.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE), Image.Resampling.LANCZOS)
    page = Image.new("RGB", image.size, "white")
    page.paste(image, mask=image)
    # A drawing or a screenshot has sharp edges, which JPEG would blur.
    kind = "png" if original.format == "PNG" else "jpeg"
    page.save(output := io.BytesIO(), kind, quality=_QUALITY)
    return f"data:image/{kind};base64,{base64.b64encode(output.getvalue()).decode()}"

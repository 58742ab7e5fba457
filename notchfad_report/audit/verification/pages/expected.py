"""The text that a report's HTML prints, in pieces that each know their place on the page."""

import base64
from dataclasses import dataclass, field
from typing import Any, NamedTuple
from xml.etree import ElementTree

import cssselect2
import tinyhtml5

from notchfad_report.audit.verification.pages.styles import Styles, generated_pattern, keyword
from notchfad_report.audit.verification.pages.text import bare

_HEADINGS = {"h1", "h2", "h3", "h4", "h5", "h6"}
_BLOCKS = _HEADINGS | {"p", "div", "li", "dt", "dd", "section", "nav", "figure", "figcaption", "tr"}
_BLOCKS |= {"pre", "blockquote"}
_LIST_MARKER = r"\d{1,10}\.|[•◦▪]"
_TYPED_MARKERS = {"minus": bare("–"), "plus": r"\+"}
_SVG = "data:image/svg+xml;base64,"


class Setting(NamedTuple):
    row: Any = None
    """The table row or, outside a table, the block. Rows are stacked down the page."""
    cell: Any = None
    head: Any = None
    """In a table's body, the pieces of its head, which each page has if there is room."""
    floats: bool = False


class Piece(NamedTuple):
    """Text, or what a style sheet generates, or a figure with its labels as its text."""

    setting: Setting
    text: str = ""
    pattern: str = ""
    figure: str | None = None
    """`drawing` or `image`."""
    photograph: str | None = None
    """As a data URL."""


@dataclass
class Expected:
    title: str
    ignores_case: bool
    margin_words: list[str]
    pieces: list[Piece] = field(default_factory=list)
    headings: set[str] = field(default_factory=set)


def read_expected(html: str, sheet: str) -> Expected:
    root, styles = tinyhtml5.parse(html, namespace_html_elements=False), Styles(sheet)
    title = root.findtext("head/title") or ""
    expected = Expected(title, "text-transform" in styles.properties, styles.margin_words)
    for child in cssselect2.ElementWrapper.from_html_root(root).iter_children():
        if child.local_name == "body":
            _read(child, Setting(), styles, expected)
    return expected


def _read(wrapper: Any, setting: Setting, styles: Styles, expected: Expected) -> None:
    element, tag, pieces = wrapper.etree_element, wrapper.local_name, expected.pieces
    declared = styles.of(wrapper)
    own = declared.get(None, {})
    if "string-set" in own:
        expected.margin_words.append("".join(element.itertext()))
    is_hidden = keyword(own, "display") == "none" or keyword(own, "visibility") == "hidden"
    if is_hidden or tag in {"style", "script"}:
        # The running header is taken from hidden elements.
        inside = (e for e in wrapper.iter_subtree() if "string-set" in styles.of(e).get(None, {}))
        expected.margin_words += ["".join(e.etree_element.itertext()) for e in inside]
        return
    if keyword(own, "float") in {"left", "right"} or keyword(own, "position") == "absolute":
        setting = setting._replace(floats=True)
    if (
        setting.cell is None
        and (tag in _BLOCKS or tag in {"td", "th"})
        and not _opens_an_item(wrapper)
    ):
        setting = setting._replace(**{"row" if tag in _BLOCKS else "cell": element})
    if tag in _HEADINGS:
        expected.headings.add(bare("".join(element.itertext())))
    if tag == "li":
        signs = (sign for name, sign in _TYPED_MARKERS.items() if name in wrapper.classes)
        pieces.append(Piece(setting, pattern=next(signs, _LIST_MARKER)))
    if tag == "img":
        source = element.get("src", "")
        photograph = source if "photograph" in wrapper.classes else None
        pieces.append(_figure(source, setting)._replace(photograph=photograph))

    def add(text: str | None = None, pseudo: str = "") -> None:
        if text and bare(text):
            pieces.append(Piece(setting, text))
        elif pattern := generated_pattern(declared.get(pseudo, {})):
            pieces.append(Piece(setting, pattern=pattern))

    add(pseudo="before")
    add(element.text)
    children, first = wrapper.iter_children(), len(pieces)
    for node in element:
        if isinstance(node.tag, str):
            _read(next(children), setting, styles, expected)
        if node.tag == "thead":
            setting = setting._replace(head=pieces[first:])
            del pieces[first:]
        add(node.tail)
    if element.find("thead") is not None and len(pieces) == first:
        pieces += setting.head
    add(pseudo="after")


def _opens_an_item(wrapper: Any) -> bool:
    """Such a block shares its line with the list's marker."""
    for parent in reversed(wrapper.ancestors) if wrapper.local_name in {"p", "pre", "li"} else ():
        if wrapper.index or (parent.etree_element.text or "").strip():
            break
        if parent.local_name == "li":
            return True
        wrapper = parent
    return False


def _figure(source: str, setting: Setting) -> Piece:
    if not source.startswith(_SVG):
        return Piece(setting, figure="image")
    drawing = ElementTree.fromstring(base64.b64decode(source.removeprefix(_SVG)))
    labels = ("".join(text.itertext()) for text in drawing.iterfind(".//{*}text"))
    return Piece(setting, " ".join(labels), figure="drawing")

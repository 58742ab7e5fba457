"""Mathematics as HTML boxes whose size is known, so that signs can stretch and lines can break.

Lengths are in em. They follow STIX General's glyphs and the `.maths` rules of the style sheet.
"""

from typing import NamedTuple

from markupsafe import escape

from notchfad_report.equations.symbols import split_notation

_UP, _DOWN = 0.925, 0.325
_AXIS, _RULE, _PADDING = 0.253, 0.05, 0.12
_SCRIPT = 0.72
_AT_FULL_SIZE = "font-size:1em;vertical-align:.1em;"
_TALL = 1.6
_BRACKET_TOP, _BRACKET_HEIGHT = 0.676, 0.853
_RADICAL_TOP, _RADICAL_HEIGHT, _RADICAL_WIDTH = 0.973, 1.232, 0.75
_WIDTHS = {
    character: width
    for characters, width in (
        ("\u2009", 0.17),
        (" \u00a0.,;/ijlt", 0.27),
        ("()frIJ", 0.33),
        ("acesz", 0.43),
        ("+−×=<>≤≥", 0.69),
        ("mw", 0.77),
        ("MW√", 0.9),
    )
    for character in characters
}


class Box(NamedTuple):
    html: str
    width: float
    up: float = _UP
    down: float = _DOWN
    break_cost: int | None = None
    """Set on an operator that a new line may start with: dearer inside brackets."""


Row = tuple[Box, ...]


def _text_width(text: str) -> float:
    return sum(_WIDTHS.get(character, 0.72 if character.isupper() else 0.5) for character in text)


def text(content: str, break_cost: int | None = None) -> Row:
    return (Box(escape(content), _text_width(content), break_cost=break_cost),)


def symbol(notation: str) -> Row:
    base, below, above = split_notation(notation)
    lower, upper = _text_width(below), _text_width(above)
    html = f"<i>{escape(base)}</i>" if base[0].isalpha() else str(escape(base))
    html += f"<sub>{escape(below)}</sub>" if below else ""
    if above:
        # Drawn back over the subscript, and clear of the italic's overhang.
        after, before, style = max(lower - upper - 0.15, 0), 0.15 - lower, ""
        if not above.strip("′"):
            # A prime is small and raised already, and would be lost in a superscript.
            after, before, style = after * _SCRIPT, before * _SCRIPT, _AT_FULL_SIZE
        style += f"margin:0 {after:.2f}em 0 {before:.2f}em"
        html += f'<sup class="mark" style="{style}">{escape(above)}</sup>'
    return (Box(html, _text_width(base) + _SCRIPT * max(lower, upper) + 0.05),)


def packed(row: Row) -> Box:
    return Box(
        "".join(box.html for box in row),
        sum(box.width for box in row),
        max(box.up for box in row),
        max(box.down for box in row),
    )


def fraction(numerator: Row, denominator: Row) -> Row:
    top, bottom = packed(numerator), packed(denominator)
    lift = _AXIS - _RULE / 2 - bottom.up
    stack = f"{top.html}<span>{bottom.html}</span>"
    html = f'<span class="frac" style="vertical-align:{lift:.2f}em">{stack}</span>'
    up = _AXIS + _RULE / 2 + top.up + top.down
    return (Box(html, max(top.width, bottom.width) + 2 * _PADDING, up, bottom.down - lift),)


def _stretched(kind: str, glyph: str, box: Box, glyph_top: float, glyph_height: float) -> str:
    scale = (box.up + box.down - 0.1) / glyph_height
    drop = glyph_top * scale - box.up
    squeeze = 0.8 if kind == "radical" else 1.2
    transform = f"translateY({drop:.2f}em) scale({squeeze},{scale:.2f})"
    return f'<span class="{kind}" style="transform:{transform}">{glyph}</span>'


def root(radicand: Row) -> Row:
    inner = packed(radicand)
    whole = Box("", inner.width + _RADICAL_WIDTH + _PADDING, inner.up + 2 * _RULE, inner.down)
    sign = _stretched(
        "radical", "√", whole._replace(up=whole.up - _RULE), _RADICAL_TOP, _RADICAL_HEIGHT
    )
    return (whole._replace(html=f'{sign}<span class="radicand">{inner.html}</span>'),)


def brackets(inner: Row) -> Row:
    extent = packed(inner)
    left, right = (
        Box(
            _stretched(
                "bracket", glyph, extent._replace(up=extent.up - 0.1), _BRACKET_TOP, _BRACKET_HEIGHT
            ),
            0.5,
        )
        if extent.up + extent.down > _TALL
        else text(glyph)[0]
        for glyph in "()"
    )
    deeper = (b if b.break_cost is None else b._replace(break_cost=b.break_cost + 2) for b in inner)
    return (left, *deeper, right)


def power(base: Row, exponent: Row) -> Row:
    raised, height = packed(exponent), packed(base).up
    style = f' style="vertical-align:{(height - 0.6) / _SCRIPT:.2f}em"' if height > 1.1 else ""
    return (*base, Box(f"<sup{style}>{raised.html}</sup>", _SCRIPT * raised.width))


def broken(row: Row, width: float) -> list[Box]:
    """A row as lines of about a width, each broken before the outermost operator at hand."""
    lines = []
    while packed(row).width > width:
        places = [index for index in range(1, len(row)) if row[index].break_cost is not None]
        fitting = [index for index in places if packed(row[:index]).width <= width]
        if not places:
            break
        filling = [index for index in fitting if packed(row[:index]).width > width / 3]
        best = min(filling or fitting or places[:1], key=lambda i: (row[i].break_cost, -i))
        lines.append(packed(row[:best]))
        row = row[best:]
    return [*lines, packed(row)]

"""What every figure shares: the style, the axes, labels with subscripts, and the way out as SVG."""

import base64
import io
import re
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from decimal import Decimal
from typing import Any, NamedTuple

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from notchfad_report.equations.symbols import split_notation
from notchfad_report.record.common import Curve
from notchfad_report.report.fonts import SANS, Face, family_list
from notchfad_report.report.language import Language

INK, GRID = "#14213d", "#dcdfe4"
WIDTH = 6.5

# Invisible brackets round a subscript. A case cannot hold them, so users' text is never markup.
_LOWER, _RESTORE = "\u2063", "\u2064"
_SUBSCRIPT = re.compile(f"{_LOWER}([^{_RESTORE}]*){_RESTORE}([^{_LOWER}<]*)")
_SYMBOL = re.compile(r"\$([^$]+)\$")

_STYLE: dict[Any, Any] = {
    **{key: value for key, value in matplotlib.rcParamsDefault.items() if key != "backend"},
    "font.family": "DejaVu Sans",
    "font.size": 8,
    "text.parse_math": False,
    "svg.fonttype": "none",
    "svg.hashsalt": "notchfad",
    "axes.linewidth": 0.7,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "legend.frameon": False,
    "legend.fontsize": 7.5,
    "legend.handlelength": 3,
    "lines.markersize": 6,
}


class Pen(NamedTuple):
    colour: str
    dashes: Any
    marker: str


PENS = (
    Pen("#444444", (0, (1, 1.5)), "o"),
    Pen("#0b62a4", (0, (5, 2)), "s"),
    Pen("#b45309", (0, (6, 1.5, 1, 1.5)), "^"),
    Pen("#1b7a43", (0, (2.5, 1.5)), "D"),
)


@contextmanager
def house_style() -> Iterator[None]:
    """Sets aside the user's matplotlibrc."""
    with matplotlib.rc_context(_STYLE), warnings.catch_warnings():
        # matplotlib only measures text. WeasyPrint sets it, with fonts that matplotlib lacks.
        warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not support")
        yield


def lowered(notation: str) -> str:
    base, below, above = split_notation(notation)
    return base + above + (f"{_LOWER}{below}{_RESTORE}" if below else "")


def label(language: Language, key: str) -> str:
    return _SYMBOL.sub(lambda match: lowered(match[1]), language.messages[key])


def coordinates(curve: Curve) -> tuple[list[float], list[float]]:
    return [x for x, _ in curve.points], [y for _, y in curve.points]


def span(curves: Iterable[Curve]) -> tuple[tuple[float, float], tuple[float, float]]:
    """The ranges of x and y that some curves need, from zero or below."""
    xs, ys = zip(*(point for curve in curves for point in curve.points), strict=True)
    return (min(*xs, 0), max(xs)), (min(*ys, 0), max(ys))


def chart(
    language: Language, name: str, height: float, x: tuple[float, float], y: tuple[float, float]
) -> tuple[Figure, Axes]:
    """Axes that span two ranges, with room on their right for a legend."""
    figure = Figure(figsize=(WIDTH, height))
    axes = figure.add_axes((0.095, 0.45 / height, 0.555, 1 - 0.55 / height))
    for axis, letter, (low, high) in ((axes.xaxis, "x", x), (axes.yaxis, "y", y)):
        ticks = [
            float(f"{t:.12g}") for t in MaxNLocator(7, steps=[1, 2, 5, 10]).tick_values(low, high)
        ]
        axis.set_ticks(ticks, _tick_labels(ticks, language))
        axis.set_view_interval(ticks[0], ticks[-1], ignore=True)
        axis.set_label_text(label(language, f"figure.{name}.{letter}"))
        axis.grid(color=GRID, linewidth=0.5)
    axes.xaxis.set_label_coords(0.5, -0.28 / (height - 0.55))
    axes.yaxis.set_label_coords(-0.12, 0.5)
    axes.set_autoscale_on(False)
    axes.set_axisbelow(True)
    return figure, axes


def _tick_labels(ticks: list[float], language: Language) -> list[str]:
    step = Decimal(f"{ticks[1] - ticks[0]:.6g}").normalize()
    places = Decimal(1).scaleb(min(int(step.as_tuple().exponent), 0))
    plain = max(map(abs, ticks)) < 1e6 and step >= Decimal("1e-5")
    shown = (
        Decimal(t).quantize(places) if plain else Decimal(f"{t:.3g}").normalize() for t in ticks
    )
    return [
        language.number((tick + 0).normalize() if abs(tick) >= 1e6 else tick + 0) for tick in shown
    ]


def legend(figure: Figure, handles: list[Any], title: str | None = None) -> None:
    figure.legend(
        handles=handles,
        title=title,
        loc="upper left",
        bbox_to_anchor=(0.66, 0.98),
        alignment="left",
    )


def as_data_url(figure: Figure, faces: tuple[Face, ...]) -> str:
    figure.savefig(output := io.StringIO(), format="svg", metadata={"Date": None, "Creator": None})
    svg = output.getvalue()
    families = family_list(SANS, faces) + ", 'DejaVu Sans', sans-serif"
    svg = re.sub(r"(?<=font-family: )'DejaVu Sans'(?=[^<>]*>)", families, svg)
    svg = _SUBSCRIPT.sub(r'<tspan dy="2" font-size="6">\1</tspan><tspan dy="-2">\2</tspan>', svg)
    return "data:image/svg+xml;base64," + base64.b64encode(_leaner(svg).encode()).decode()


def _leaner(svg: str) -> str:
    """Without the groups and styles that change nothing: WeasyPrint cascades each element's."""
    kept: list[bool] = []

    def group(tag: re.Match[str]) -> str:
        if tag[0] == "</g>":
            return tag[0] * kept.pop()
        needed = bool(re.search("clip-path|style|transform", tag[0]))
        if not tag[0].endswith("/>"):
            kept.append(needed)
        return tag[0] * needed

    svg = re.sub(r"<metadata>.*?</metadata>", "", svg, count=1, flags=re.DOTALL)
    svg = re.sub(r' transform="rotate\(-0 [-\d. ]+\)"(?=[^<>]*>)', "", svg)
    return re.sub(r"<g\b[^<>]*>|</g>", group, svg)

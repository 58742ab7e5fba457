"""The size of type and of figure with which a summary fills one page, from its length alone.

Measuring the laid-out page would double a report's time, and make its HTML depend on the renderer.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple


class Fit(NamedTuple):
    """The classes of the text and of the figure."""

    text: str
    figure: str | None
    has_figure: bool = True


class _Type(NamedTuple):
    characters: int
    height: float


# In mm, as report.css and outline.css set them.
_PAGE, _FRAMES, _HEADING, _CAPTION, _BETWEEN = 247, 34, 9, 17, 0.7
_TYPES = {"": _Type(104, 4.6), "small": _Type(119, 4.1), "small smaller": _Type(132, 3.4)}
_ROW = _Type(104, 3.8)
_FIGURES = {None: 85, "short": 66, "tiny": 51}
_IN_ORDER = (
    *(Fit(text, None) for text in ("", "small")),
    *(Fit(text, "short") for text in ("small", "small smaller")),
    Fit("small smaller", "tiny"),
    Fit("small", None, has_figure=False),
)


def _height(texts: Sequence[str], size: _Type, between: float = _BETWEEN) -> float:
    return sum(math.ceil(len(text) / size.characters) * size.height + between for text in texts)


def fit(
    rows: Sequence[str],
    verdict: Sequence[str],
    lists: Sequence[Sequence[str]],
    spare: float = 0,
) -> Fit:
    """`rows` say what was assessed. Each of the `lists` under the verdict has a heading.

    `spare` is the room that a kind of report has beyond an assessment's, in mm.
    """
    fixed = _FRAMES + _height(rows, _ROW, 1.3) + _height(verdict, _TYPES[""])
    for choice in _IN_ORDER:
        text = sum(_HEADING + _height(each, _TYPES[choice.text]) for each in lists if each)
        figure = _FIGURES[choice.figure] + _CAPTION if choice.has_figure else 0
        if fixed + text + figure <= _PAGE + spare:
            return choice
    return Fit("small smaller", None, has_figure=False)

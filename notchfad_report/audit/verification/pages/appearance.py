"""Whether the text that was read is what a person sees: unhidden, uncovered and in its place."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import groupby, pairwise

from notchfad_report.audit.verification.pages.drawing import Colour, Paint, Run
from notchfad_report.audit.verification.pages.faults import AppearanceError
from notchfad_report.audit.verification.pages.geometry import Box
from notchfad_report.audit.verification.pages.printed import Printed
from notchfad_report.audit.verification.pages.wording import Match, Reading
from notchfad_report.messages import msg

_PAPER = (1.0, 1.0, 1.0)
_LEAST_CONTRAST = 0.1
# In points. The smallest true text is an exponent's subscript in a formula shrunk to fit.
_SMALLEST, _SLACK = 2.0, 0.5


def check_appearance(printed: Printed, reading: Reading) -> None:
    for font in printed.fonts.values():
        font.check_shapes()
    by_page: dict[int, list[Run]] = defaultdict(list)
    for match in reading.matches:
        if len({(round(run.size, 1), run.colour) for run in match.runs}) > 1:
            raise _fault(match.runs[0], msg("is not all in one size and colour"))
        for run in match.runs:
            by_page[run.page].append(run)
    figures: dict[int, list[Box]] = defaultdict(list)
    for _, item in reading.figures:
        boxes = [paint.box for paint in item.paints] + [label.box for label in item.labels]
        figures[item.page].append(Box.around(c for box in boxes for c in (box[:2], box[2:])))
    for page, paints in printed.paints.items():
        _check_page(page, by_page[page], figures[page], paints)
        for run in printed.outside:
            if run.page == page and not _is_in_a_margin(run, by_page[page]):
                raise _fault(run, msg("is not in the margin"))
    in_flow = (match for match in reading.matches if not match.piece.setting.floats)
    # A leader's dots are drawn backwards from the page number that ends it.
    _check_order([Match(piece, runs[-1:] if piece.pattern else runs) for piece, runs in in_flow])


def _fault(run: Run, what: str) -> AppearanceError:
    return AppearanceError(
        msg("on page {page}, {text!r} {what}", page=run.page, text=run.text.strip()[:40], what=what)
    )


def _check_page(page: int, runs: list[Run], figures: list[Box], paints: list[Paint]) -> None:
    if any(paint.is_image for paint in paints):
        raise AppearanceError(
            msg("page {page} has an image that is no part of the report", page=page)
        )
    if any(paint.box.grown(-_SLACK).meets(figure) for paint in paints for figure in figures):
        raise AppearanceError(msg("on page {page}, something is drawn over a figure", page=page))
    for run in runs:
        if not (run.is_plain and run.is_upright) or run.size < _SMALLEST:
            raise _fault(run, msg("is hidden"))
        # A rule may touch the edge of a glyph's room without touching the glyph.
        edge = run.size / 10
        box = run.box._replace(left=run.box.left + edge, right=run.box.right - edge)
        touching = [paint for paint in paints if paint.box.meets(box)]
        if any(p.order > run.order or not p.ground for p in touching) or any(
            figure.meets(box) for figure in figures
        ):
            raise _fault(run, msg("is drawn over"))
        grounds = [paint.ground for paint in touching if paint.ground]
        grounds += [] if any(paint.box.holds(box) for paint in touching) else [_PAPER]
        if not _stands_out(run.colour, grounds):
            raise _fault(run, msg("is hidden by its colour"))


def _stands_out(colour: Colour | None, grounds: Iterable[Colour]) -> bool:
    return colour is not None and all(
        max(abs(a - b) for a, b in zip(colour, ground, strict=True)) > _LEAST_CONTRAST
        for ground in grounds
    )


def _is_in_a_margin(run: Run, body: list[Run]) -> bool:
    return all(run.box.bottom > other.box.top for other in body) or all(
        run.box.top < other.box.bottom for other in body
    )


def _height(run: Run) -> tuple[int, float]:
    """Grows down the document."""
    return run.page, -run.start[1]


def _check_order(matches: list[Match]) -> None:
    """Rows go down the page, cells go across it, and text goes on or down within them."""
    above: list[Run] = []
    for _, in_row in groupby(matches, key=lambda match: match.piece.setting.row):
        cells = [
            [run for match in in_cell for run in match.runs]
            for _, in_cell in groupby(in_row, key=lambda match: match.piece.setting.cell)
        ]
        row = [run for cell in cells for run in cell]
        if above and _height(first := min(row, key=_height)) <= max(map(_height, above)):
            raise _fault(first, msg("is out of its place"))
        above = row
        for before, cell in pairwise(cells):
            if min(run.start[0] for run in cell) <= max(run.start[0] for run in before):
                raise _fault(cell[0], msg("is out of its column"))
        for one, following in (pair for cell in cells for pair in pairwise(cell)):
            if following.start[0] < one.start[0] - _SLACK and _height(following) <= _height(one):
                raise _fault(following, msg("is out of its place"))

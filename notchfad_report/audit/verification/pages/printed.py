"""What a PDF prints, in the order of reading that its structure tree gives.

The tree is only a hint of order: whatever is drawn is kept, and where it stands is checked later.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from pypdf import PdfReader

from notchfad_report.audit.verification.pages.drawing import Drawing, Paint, Run
from notchfad_report.audit.verification.pages.faults import PageError
from notchfad_report.audit.verification.pages.glyphs import Font
from notchfad_report.audit.verification.pages.text import bare
from notchfad_report.messages import msg


class Item(NamedTuple):
    """A run of text or, where `run` is None, a figure."""

    page: int
    run: Run | None
    in_table_head: bool = False
    labels: tuple[Run, ...] = ()
    paints: tuple[Paint, ...] = ()


@dataclass
class Printed:
    fonts: dict[int, Font] = field(default_factory=dict)
    items: list[Item] = field(default_factory=list)
    outside: list[Run] = field(default_factory=list)
    """Text that the tree does not mention, which should be the running header and footer."""
    paints: dict[int, list[Paint]] = field(default_factory=dict)
    """By page, those that are in no figure."""


def read_printed(reader: PdfReader) -> Printed:
    printed = Printed()
    runs: dict[tuple[int, int | None], list[Run]] = defaultdict(list)
    paints: dict[tuple[int, int | None], list[Paint]] = defaultdict(list)
    for number, page in enumerate(reader.pages, 1):
        drawing = Drawing(number, printed.fonts).read(page)
        printed.paints[number] = []
        for run in drawing.runs:
            if bare(run.text):
                runs[number, run.mark].append(run)
        for paint in drawing.paints:
            paints[number, paint.mark].append(paint)
    for page_number, mark, is_figure, in_head in _marks_in_order(reader):
        own = runs.pop((page_number, mark), [])
        if is_figure and (own or (page_number, mark) in paints):
            drawn = tuple(paints.pop((page_number, mark), ()))
            printed.items.append(Item(page_number, None, labels=tuple(own), paints=drawn))
        else:
            printed.items += [Item(page_number, run, in_head) for run in own]
    printed.outside = sorted((r for own in runs.values() for r in own), key=lambda r: r.order)
    for (page_number, _), left in paints.items():
        printed.paints[page_number] += left
    return printed


def _marks_in_order(reader: PdfReader) -> Iterator[tuple[int, int, bool, bool]]:
    if "/StructTreeRoot" not in reader.root_object:
        raise PageError(msg("it has lost its structure tree, which every report has"))
    numbers = {page.indirect_reference: number for number, page in enumerate(reader.pages, 1)}
    waiting: list[tuple[Any, int, bool, bool]]
    waiting, seen = [(reader.root_object["/StructTreeRoot"], 0, False, False)], set()
    while waiting:
        node, page, is_figure, in_head = waiting.pop()
        node = node.get_object()
        if isinstance(node, int):
            yield page, node, is_figure, in_head
        elif isinstance(node, dict) and "/K" in node and id(node) not in seen:
            seen.add(id(node))
            tag, kids = node.get("/S"), node["/K"]
            about = numbers.get(node.get("/Pg"), 0), tag == "/Figure", in_head or tag == "/THead"
            waiting += [(k, *about) for k in reversed(kids if isinstance(kids, list) else [kids])]

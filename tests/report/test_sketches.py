"""A sketch shows the root radius where it can be seen, and its label can be read."""

import math

import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg

from notchfad_report.record.sketch import Arrow, Shape
from notchfad_report.report.figures.canvas import house_style
from notchfad_report.report.figures.sketch import sketch
from notchfad_report.report.pages import pages_of
from tests.support import CUSTOM, EXAMPLES, assessed, example_record


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_the_radius_points_at_a_rounded_root_and_nothing_crosses_its_label(path):
    record = example_record(path)
    if record.kind != "assessment":
        return
    elements = record.figures.sketch
    (tip,) = (e.head for e in elements if isinstance(e, Arrow) and e.field == "defect.root_radius")
    voids = (e.points for e in elements if isinstance(e, Shape) and e.kind == "void")
    # A root's points crowd round its tip, where an elliptical front's are far apart.
    assert any(sum(math.dist(point, tip) < 1 for point in void) > 10 for void in voids)
    with house_style():
        figure = sketch(pages_of(record, "en"))
        renderer, axes = FigureCanvasAgg(figure).get_renderer(), figure.axes[0]
        for label in (text for text in axes.texts if text.get_text().startswith("ρ")):
            box = label.get_window_extent(renderer).padded(-1)
            outlines = (p.get_path().transformed(p.get_transform()) for p in axes.patches)
            assert not any(outline.intersects_bbox(box, filled=False) for outline in outlines)


def test_a_users_own_solution_is_not_drawn_as_a_plate():
    elements = assessed(CUSTOM).figures.sketch
    assert all(len(e.points) > 4 for e in elements if e.kind == "body")
    assert not any(e.kind == "load" for e in elements)

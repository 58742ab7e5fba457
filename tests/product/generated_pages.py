"""Usage: python -m tests.product.generated_pages. Writes the manual's pages that come from code."""

import textwrap

from notchfad_report.case.reading.units import KINDS
from notchfad_report.console.geometry_ranges import ranges_of
from notchfad_report.console.listing import equation_listing, limits_of
from notchfad_report.equations.symbols import symbol_of
from notchfad_report.mechanics.geometries import all_geometries
from notchfad_report.mechanics.geometries.shared.geometry import Choice
from notchfad_report.mechanics.numerics.user_tables import TableSpec
from notchfad_report.report.language import language
from notchfad_report.workbench.starts import starter_sketch
from tests.support import ROOT

WORDS = language("en")
INTRODUCTION = """\
# Geometries

This page shows each geometry with its sketch, its fields and the ranges of its formulas. It is
written from the code, and the values in the sketches are illustrative. [Choosing](choosing.md) says
which geometry suits a job.

Every geometry also takes `defect.root_radius`, which is required and is `0 mm` for a crack, and
`loading.temperature`. Beyond a formula's range, the program takes another formula where it has one.
Otherwise it refuses the case, unless that sets `assessment.allow_extrapolation`, and the verdict is
then conditional at best. The ranges here are those that a typical flaw meets. Very long flaws,
stress profiles, welds and the EPRI line have others, and a report lists all that its case met.
"""


def _title(name):
    return WORDS.say(f"choice.{name}").plain


def _paragraph(text):
    return textwrap.fill(text, 100, break_on_hyphens=False)


def _listed(paths, word="and"):
    *first, last = (f"`{path}`" for path in paths)
    return f"{', '.join(first)} {word} {last}" if first else last


def _row(field):
    holds, need = field.quantity, "Yes" if field.required else "No"
    if isinstance(holds, Choice):
        meaning, takes = WORDS.say(f"field.{field.path}").plain, _listed(holds.options, "or")
        takes += f"; `{holds.default}` by default" if holds.default else ""
    elif isinstance(holds, TableSpec):
        meaning = WORDS.say(f"field.{field.path}").plain
        takes = f"A [table](tables.md) of {_listed(holds.columns)}"
    else:
        symbol = symbol_of(holds)
        meaning = f"{WORDS.say(f'symbol.{symbol.key}').plain}, `{symbol.notation}`"
        takes = KINDS[symbol.unit].name.capitalize()
    return f"| `{field.path}` | {meaning} | {takes} | {need} |"


def _rules(geometry):
    for groups, how_many in (
        (geometry.exactly_one, "exactly"),
        (geometry.at_least_one, "at least"),
        (geometry.at_most_one, "at most"),
    ):
        yield from (f"Give {how_many} one of {_listed(group)}." for group in groups)
    yield from (f"`{given}` needs `{needed}`." for given, needed in geometry.needs.items())
    if geometry.must_hold:
        limits = dict.fromkeys(map(str, geometry.must_hold.values()))
        yield f"The defect must fit: {_listed(limits)}."


def _section(name, geometry):
    yield f"## {_title(name)}"
    yield f"![Sketch](sketches/{name}.svg)"
    yield _paragraph(f"Write `geometry: {name}`. {WORDS.say(f'geometry.{name}').plain}")
    rows = "\n".join(map(_row, geometry.fields))
    yield f"| Field | Meaning | Takes | Required |\n|---|---|---|---|\n{rows}"
    if rules := " ".join(_rules(geometry)):
        yield _paragraph(rules)
    ranges = ranges_of(name)
    if ranges.limits:
        yield "Its formulas have these ranges:"
        yield "\n".join(limits_of(name, WORDS))
        meanings = (
            f"`{symbol}{f' = {formula}' * bool(formula)}` ({WORDS.say(f'symbol.{key}').plain})"
            for symbol, (key, formula) in ranges.quantities.items()
            if formula or f"`{symbol}`" not in rows
        )
        if named := "; ".join(meanings):
            yield _paragraph(f"Their other symbols are {named}.")


def geometries_page():
    names = sorted(all_geometries(), key=lambda name: (name == "custom", _title(name)))
    anchors = (_title(name).lower().replace(" ", "-").replace("'", "") for name in names)
    contents = "\n".join(f"- [{_title(n)}](#{a})" for n, a in zip(names, anchors, strict=True))
    sections = (part for name in names for part in _section(name, all_geometries()[name]))
    return "\n\n".join([INTRODUCTION.strip(), contents, *sections]) + "\n"


if __name__ == "__main__":
    (ROOT / "docs/equations.md").write_text(equation_listing() + "\n", "utf-8")
    (ROOT / "docs/geometries.md").write_text(geometries_page(), "utf-8")
    (ROOT / "docs/sketches").mkdir(exist_ok=True)
    for geometry in all_geometries():
        (ROOT / f"docs/sketches/{geometry}.svg").write_bytes(starter_sketch(geometry, "en"))

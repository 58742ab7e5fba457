"""The heading that stands for each column, or what is wrong with the headings."""

from collections.abc import Iterator

from notchfad_report.case.reading.units import is_unit
from notchfad_report.case.tables import headings
from notchfad_report.case.tables.header import Header
from notchfad_report.case.tables.headings import Heading
from notchfad_report.case.tables.request import Request
from notchfad_report.messages import either, msg

Fault = tuple[str, str]
"""A heading, if it is about one, and the message."""


def without_spare_columns(header: Header, request: Request) -> Header:
    found, spare = header.found, request.use.spare - request.mapping.keys()
    groups = (set(group) for group in request.spec.needs)
    unwanted = {name for g in groups if found.keys() & g - spare for name in g & spare}
    return header._replace(found={name: h for name, h in found.items() if name not in unwanted})


def faults_of(header: Header, request: Request) -> Iterator[Fault]:
    found, seen = header.found, header.seen or msg("none that could be found")
    for name in request.mapping.keys() - found.keys():
        is_ignored = request.mapping[name] in request.ignore
        fault = (
            msg("is under ignore too")
            if is_ignored
            else msg("is not there; the headings are: {seen}", seen=seen)
        )
        yield request.mapping[name], fault
    for wanted in request.ignore:
        if not any(headings.is_named(title, wanted) for title in header.titles):
            yield (
                wanted,
                msg("is under ignore, but is not there; the headings are: {seen}", seen=seen),
            )
    for group in request.spec.needs:
        if not (found.keys() | request.mapping.keys()) & set(group):
            yield (
                "",
                msg(
                    "needs a column {names}; the headings are: {seen}; rename one, or map it as"
                    " columns: {{{name}: HEADING}}",
                    names=either(group),
                    seen=seen,
                    name=group[0],
                ),
            )
    for name, (first, *others) in found.items():
        if others and name not in ("defect", "specimen", "group", "remarks"):
            yield (
                others[0].text,
                msg(
                    "and {first!r} both mean {name}; choose one with columns:",
                    first=first.text,
                    name=name,
                ),
            )
        below = header.titles[first.position].unit_below
        has_two = first.unit and below and is_unit(first.unit) and below != first.unit
        if has_two and request.unit_for(first.text) is None:
            yield first.text, msg("has two units, {unit} and {below}", unit=first.unit, below=below)
    numeric = [
        own[0].text.split() for n, own in found.items() if request.spec.columns[n] is not str
    ]
    for wanted in (heading for heading in request.units if heading.split() not in numeric):
        message = msg(
            "is under units, but is not the whole heading of a column of numbers that is read;"
            " the headings are: {seen}",
            seen=seen,
        )
        yield wanted, message
    yield from _misspellings(header, request)


def _misspellings(header: Header, request: Request) -> Iterator[Fault]:
    spec, found = request.spec, header.found
    taken = {heading.position for each in found.values() for heading in each}
    met = {name for group in spec.needs if found.keys() & set(group) for name in group}
    absent = [name for name in spec.columns if name not in found.keys() | met]
    for title in header.titles:
        is_ignored = any(headings.is_named(title, wanted) for wanted in request.ignore)
        if title.position in taken or is_ignored:
            continue
        if meant := headings.misspelling_of(title.text, absent):
            yield (
                title.text,
                msg(
                    "looks like {meant}; if it is, map it as columns: {{{meant}: HEADING}}; if"
                    " not, list it under ignore:",
                    meant=meant,
                ),
            )


def chosen_headings(header: Header) -> dict[str, Heading]:
    """Of `group` and `material`, say, the one that bears the column's own name."""
    chosen = {}
    for name, found in header.found.items():
        best = max(found, key=lambda heading: headings.simplified(heading.text) == name)
        chosen[name] = best._replace(unit=header.titles[best.position].unit_below or best.unit)
    return chosen

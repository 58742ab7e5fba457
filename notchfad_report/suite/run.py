"""Checking and building a set of cases. One bad case never stops the others."""

import os
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from functools import partial
from multiprocessing import get_context
from pathlib import Path

from notchfad_report import assess, load_case
from notchfad_report.case.models.common import origin_of
from notchfad_report.errors import CaseError, NotchfadError
from notchfad_report.record.kinds import Record
from notchfad_report.resources import LANGUAGES
from notchfad_report.suite.discovery import find_cases
from notchfad_report.suite.writing import write_together

Say = Callable[[object], None]


@dataclass(frozen=True)
class Options:
    out: Path
    languages: tuple[str, ...]
    html: bool


def check_cases(paths: Iterable[Path], say: Say) -> bool:
    cases = find_cases(paths)
    records = _calculate(cases, say)
    for path in records:
        say(f"{path}: valid")
    return len(records) == len(cases)


def write_reports(paths: Iterable[Path], options: Options, jobs: int | None, say: Say) -> bool:
    cases = find_cases(paths, options.out)
    records = list(_calculate(cases, say).values())
    if not records:
        return False
    from notchfad_report.report.pango import load_weasyprint
    from notchfad_report.suite.index import write_index

    load_weasyprint()
    written = 0
    for record, fault in zip(records, _build_all(records, options, jobs), strict=True):
        say(fault or f"{record.id}: {record.verdict or 'no verdict'} -> {options.out / record.id}")
        written += not fault
    if written:
        write_index(options.out)
    return written == len(cases)


def _calculate(paths: list[Path], say: Say) -> dict[Path, Record]:
    """The sound cases' records. Cases that share an id would share a folder, so none is kept."""
    records, origins = {}, {}
    for path in paths:
        try:
            case = load_case(path)
            origins[path] = case.id.casefold(), origin_of(case)
            record = assess(case)
            from notchfad_report.report.fonts import unprintable

            if faults := [origin_of(case).problem(*fault) for fault in unprintable(record)]:
                raise CaseError(faults)
            records[path] = record
        except NotchfadError as error:
            say(error)
    by_id: dict[str, list[Path]] = {}
    for path, (id, _) in origins.items():
        by_id.setdefault(id, []).append(path)
    for path, (id, origin) in origins.items():
        if others := [str(other) for other in by_id[id] if other != path]:
            say(origin.problem("id", f"is also the id of {', '.join(others)}; give each its own"))
            records.pop(path, None)
    return records


def _build_all(records: list[Record], options: Options, jobs: int | None) -> Iterator[str | None]:
    workers = min(jobs or os.cpu_count() or 1, len(records))
    build = partial(_build, options=options)
    if workers == 1:
        yield from map(build, records)
        return
    with ProcessPoolExecutor(workers, mp_context=get_context("spawn")) as pool:
        yield from pool.map(build, records)


def _build(record: Record, options: Options) -> str | None:
    """Writes one case's files, or says why not."""
    from notchfad_report.report.html import standalone_html
    from notchfad_report.report.pdf import render_pdf

    folder = options.out / record.id
    try:
        files = {folder / f"{record.id}.json": record.model_dump_json(indent=1).encode()}
        for lang in LANGUAGES:
            pdf, page = (folder / f"{record.id}.{lang}.{kind}" for kind in ("pdf", "html"))
            # One that is already there is renewed unasked, or it would contradict the new record.
            if lang in options.languages or pdf.exists():
                files[pdf] = render_pdf(record, lang)
            if (options.html and lang in options.languages) or page.exists():
                files[page] = standalone_html(record, lang).encode()
        write_together(files)
    except NotchfadError as error:
        return f"{record.id}: {error}"
    return None

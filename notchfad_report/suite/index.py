"""The page that lists every report in an output folder."""

from collections.abc import Iterator
from pathlib import Path

from pydantic import ValidationError

from notchfad_report.record.kinds import Record, read_record
from notchfad_report.report.html import environment
from notchfad_report.report.language import language
from notchfad_report.report.phrases import Phrases
from notchfad_report.resources import LANGUAGES
from notchfad_report.suite.writing import write_together


def write_index(out: Path) -> None:
    rows = [
        {
            "record": record,
            "phrases": [Phrases(record, language(code)) for code in LANGUAGES],
            "files": sorted(file.name for file in (out / record.id).glob(f"{record.id}.*")),
        }
        for record in _records(out)
    ]
    languages = [language(code) for code in LANGUAGES]
    page = environment().get_template("index.html.j2").render(rows=rows, languages=languages)
    write_together({out / "index.html": page.encode()})


def _records(out: Path) -> Iterator[Record]:
    for path in sorted(out.glob("*/*.json")):
        if path.stem == path.parent.name:
            try:
                yield read_record(path.read_bytes())
            except ValidationError:
                continue  # Somebody else's file.

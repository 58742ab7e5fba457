"""What a job can start from: a case in the folder, a geometry's starter case, or an example."""

import base64
import os
from collections.abc import Iterator
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from notchfad_report.analysis.kinds import analyse
from notchfad_report.audit.ledger.atomic_writes import write_new
from notchfad_report.case.loader import is_section_file, load_case
from notchfad_report.case.models import KINDS
from notchfad_report.case.models.common import provenance_of
from notchfad_report.case.reading.file_stores import Held
from notchfad_report.console.starter import geometries_of, starter_case
from notchfad_report.errors import NotchfadError
from notchfad_report.messages import msg
from notchfad_report.report.language import Language, language
from notchfad_report.workbench.editing.outline import data_of, entries_of
from notchfad_report.workbench.folder import Folder
from notchfad_report.workbench.results.views import sketch_of
from notchfad_report.workbench.saving import opened

_HERE = Path(__file__).parent
# A wheel holds them inside the package; a checkout holds them beside it.
EXAMPLES = Folder(
    next(p for p in (_HERE / "examples", _HERE.parents[1] / "cases") if p.is_dir()).resolve()
)
_COPIES = "examples"
_MOST_TITLES = 200


class Listed(NamedTuple):
    name: str
    title: str
    id: str


def cases_in(folder: Folder, words: Language) -> Iterator[Listed]:
    """A long list has titles for its first cases only, since each must be read."""
    for place, path in enumerate(folder.case_files()):
        name = folder.name_of(path)
        if place >= _MOST_TITLES:
            yield Listed(name, "", "")
        elif found := _listed(folder, name, folder.stamp([name]), words.code):
            yield found


@lru_cache(maxsize=4096)
def _listed(folder: Folder, name: str, stamp: str, lang: str) -> Listed | None:
    try:
        data = data_of(opened(folder, name).text, name)
    except NotchfadError:
        return Listed(name, "", "")
    if "id" not in data and is_section_file(folder.inside(name)):
        return None
    titles = entries_of(data.get("title"))
    title = titles.get(lang) or next(iter(titles.values()), data.get("title"))
    return Listed(name, title if isinstance(title, str) else "", str(data.get("id", "")))


def other_case_with(folder: Folder, id: str, path: Path, lang: str) -> str | None:
    for other in folder.case_files():
        name = folder.name_of(other)
        found = _listed(folder, name, folder.stamp([name]), lang)
        if found and found.id.casefold() == id.casefold() and other.resolve() != path.resolve():
            return name
    return None


def starter(kind: str, geometry: str, lang: str) -> str:
    if kind not in KINDS or geometry not in geometries_of(kind):
        raise NotchfadError(msg("the request was not understood; reload the page"))
    return starter_case(kind, geometry, lang) + "\n"


@cache
def starter_sketch(geometry: str, lang: str) -> bytes:
    text = starter("assessment", geometry, lang).replace("margins: full", "margins: none")
    record = analyse(load_case("new.yaml", Held({"new.yaml": text.encode()})))
    return base64.b64decode(str(sketch_of(record, language(lang))).partition(",")[2])


def copied_example(folder: Folder, name: str) -> str:
    """With the files that it reads. A copy that is there already is left as it is."""
    for file in provenance_of(load_case(EXAMPLES.case_path(name))).files:
        if not os.path.lexists(target := folder.inside(f"{_COPIES}/{file.name}")):
            write_new(target, base64.b64decode(file.content_base64))
    return f"{_COPIES}/{name}"

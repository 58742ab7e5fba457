"""From a path to a validated case, or to everything that is wrong with it."""

import os
from collections.abc import Callable
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from notchfad_report.case.models import KINDS, SECTIONS
from notchfad_report.case.models.assessment import AssessmentCase
from notchfad_report.case.models.common import Case
from notchfad_report.case.models.register import RegisterCase
from notchfad_report.case.reading import logo_and_fonts
from notchfad_report.case.reading.error_wording import explain, fields_at
from notchfad_report.case.reading.file_stores import Disk, Files
from notchfad_report.case.reading.load_context import AlreadyReportedError, LoadContext
from notchfad_report.case.reading.partial_case import PartialCase
from notchfad_report.case.reading.provenance import Place
from notchfad_report.case.reading.text_files import MEGABYTE, decode, read_limited
from notchfad_report.case.reading.yaml_reader import Scalar, join, parse
from notchfad_report.case.rules import broken_rules
from notchfad_report.errors import CaseError, Problem
from notchfad_report.messages import msg
from notchfad_report.resources import overridable

CASE_MEGABYTES = 1
ASSET_MEGABYTES = 25
_CARRIED_MEGABYTES = 100
_PAPERWORK = ("document", "asset", "inspection")
_OWN_FILES = ("text", "figures", "attachments")
_NEVER_BLANK = ("colour", "tint", "status", "root_is_crack_free")


def load_case(path: str | os.PathLike[str], files: Files | None = None) -> Case:
    """Reads a YAML or JSON case file. Raises `CaseError` with all of its faults."""
    return _Loader(files or Disk()).load(Place(Path(path), Path(path).name, 1))


def table_requests(path: Path, files: Files) -> tuple[dict[str, Any], list[Problem]]:
    """By field, what a case asks of each table file, however faulty the case is; and its faults."""
    loader = _Loader(files)
    try:
        loader.load(Place(path, path.name, 1))
    except CaseError as error:
        return loader.table_requests, list(error.problems)
    return loader.table_requests, []


def is_section_file(path: Path) -> bool:
    """Whether a file holds one section, such as a shared material, rather than a case."""
    try:
        data = parse(decode(read_limited(path, CASE_MEGABYTES)), str(path)).data
    except (ValueError, CaseError):
        return False
    keys = set(data) if isinstance(data, dict) else set()
    of_sections = {key for section in SECTIONS for key in fields_at(AssessmentCase, [section])}
    return bool(keys & of_sections) and keys.isdisjoint(AssessmentCase.model_fields)


class _Loader(LoadContext):
    def __init__(self, files: Files, role: str = "case") -> None:
        super().__init__(files=files)
        self._role = role
        self._explained: set[str] = set()

    def load(self, place: Place) -> Case:
        try:
            data = self._read(place, section="")
        except ValueError as error:
            raise CaseError([Problem(str(place.path), 1, "", str(error))]) from None
        if self._role == "campaign" and data.get("kind") != "campaign":
            raise ValueError(msg("the file {name!r} is not of kind: campaign", name=place.name))
        for section in SECTIONS:
            if isinstance(data.get(section), Scalar):
                data[section] = self._included(data[section])
        self._drop_blanks(data, "")
        # Only the report's own case gives its looks and its text.
        if self._role == "case":
            self._read_assets(data.get("document"))
        else:
            data = {key: value for key, value in data.items() if key not in _OWN_FILES}
        case = self._validated(data)
        self._check_what_is_carried()
        if self.problems or case is None:
            raise CaseError(self.problems)
        typed = PartialCase(data, self.measures, self.tables)
        if isinstance(case, RegisterCase):
            from notchfad_report.case.interaction import with_neighbours_joined

            self.tables["defects"] = with_neighbours_joined(case.defects, typed)
            case = case.model_copy(update={"defects": self.tables["defects"]})
        case._provenance, case._partial_case = self.provenance, typed
        return case

    def _check_what_is_carried(self) -> None:
        own = (f for f in self.provenance.files if f.role in ("photograph", "attachment"))
        if sum(len(file.content_base64) for file in own) * 3 / 4 > _CARRIED_MEGABYTES * MEGABYTE:
            field = "figures" if "figures" in self.data else "attachments"
            self._fault(
                field,
                msg(
                    "photographs and attachments may add up to {carried_megabytes} MB",
                    carried_megabytes=_CARRIED_MEGABYTES,
                ),
            )

    def _fault(self, field: str, message: str) -> None:
        """Reports a field once: what follows from a first fault is noise."""
        parts = field.replace("[", ".[").split(".")
        within = {".".join(parts[:n]).replace(".[", "[") for n in range(1, len(parts) + 1)}
        if not within & self._explained:
            self._explained.add(field)
            self.problems.append(self.provenance.problem(field, message))

    def load_campaign(self, name: Scalar) -> Case:
        if self._role == "campaign":
            raise ValueError(msg("is for an assessment; a campaign cannot take data from another"))
        inner = _Loader(self.files, "campaign")
        inner.absolute_folders = self.absolute_folders
        try:
            campaign = inner.load(self.locate(name))
        except CaseError as error:
            self.problems += error.problems
            raise AlreadyReportedError from None
        self.provenance.files += [
            file for file in inner.provenance.files if file not in self.provenance.files
        ]
        self.provenance.ways |= inner.provenance.ways
        return campaign

    def _read(self, place: Place, section: str) -> dict[str, Any]:
        content = self.read_file(place, "section" if section else self._role, CASE_MEGABYTES)
        parsed = parse(decode(content), str(place.path), section)
        if not isinstance(parsed.data, dict):
            raise ValueError(
                msg("must hold fields as 'name: value'; `notchfad new` prints an example")
            )
        self.provenance.places |= {f: place._replace(line=line) for f, line in parsed.lines.items()}
        self.problems += parsed.problems
        self._explained |= {problem.field for problem in parsed.problems}
        return parsed.data

    def _included(self, name: Scalar) -> dict[str, Any] | None:
        try:
            return self._read(self.locate(name), name.path)
        except ValueError as error:
            self._fault(name.path, msg("the file {name!r} {error}", name=name, error=error))
        except CaseError as error:
            self.problems += error.problems
            self._explained.add(name.path)
        return None

    def _drop_blanks(self, node: Any, path: str) -> None:
        """A blank is harmless in paperwork. In data it may be a forgotten load."""
        if isinstance(node, list):
            for index, item in enumerate(node):
                self._drop_blanks(item, join(path, index))
        for key, value in list(node.items()) if isinstance(node, dict) else ():
            field = join(path, key)
            if value is not None:
                self._drop_blanks(value, field)
            elif not path.endswith(("title", "name", "source")):
                del node[key]
                is_paperwork = path.startswith(_PAPERWORK) and key not in _NEVER_BLANK
                is_empty_section = field in SECTIONS and field not in ("weld", "growth")
                if not (is_paperwork or key == "source" or is_empty_section):
                    self._fault(
                        field,
                        msg(
                            "has no value; give one after the colon, or remove it"
                            " (put text that starts with # in quotes)"
                        ),
                    )

    def _read_assets(self, document: object) -> None:
        if not isinstance(document, dict):
            return
        self._read_asset(document.get("logo"), "logo", logo_and_fonts.check_image)
        fonts = document.get("fonts")
        for font in fonts if isinstance(fonts, list) else ():
            self._read_asset(font, "font", logo_and_fonts.check_font)
        if isinstance(folder := document.get("templates"), Scalar):
            try:
                self._read_templates(self.locate(folder))
            except ValueError as error:
                self._fault(folder.path, msg("{folder!r} {error}", folder=folder, error=error))

    def _read_templates(self, folder: Place) -> None:
        self.provenance.folders.append(folder.way)
        for name in self.files.names_under(folder):
            if name not in overridable():
                raise ValueError(
                    msg(
                        "holds {name}, which replaces no template; see the manual's list", name=name
                    )
                )
            inside = Place(folder.path / name, f"{folder.name}/{name}", 1, f"{folder.way}/{name}")
            try:
                self.read_file(inside, "template", CASE_MEGABYTES).decode()
            except ValueError:
                raise ValueError(
                    msg("holds {name}, which is not UTF-8 text of at most 1 MB", name=name)
                ) from None

    def _read_asset(self, name: object, role: str, check: Callable[[bytes], None]) -> None:
        if isinstance(name, Scalar):
            try:
                check(self.read_file(self.locate(name), role, ASSET_MEGABYTES))
            except ValueError as error:
                self._fault(name.path, msg("the file {name!r} {error}", name=name, error=error))

    def _validated(self, data: dict[str, Any]) -> Case | None:
        self.data, partial_case = data, PartialCase(data, self.measures, self.tables)
        case, model = None, KINDS.get(partial_case.kind)
        if model is None:
            self._fault(
                "kind",
                msg(
                    "{kind!r} is not known; use one of {kinds}",
                    kind=partial_case.kind,
                    kinds=", ".join(KINDS),
                ),
            )
            return None
        try:
            case = model.model_validate(data, context=self)
        except ValidationError as error:
            faults = list(explain(error, model))
            # A key that is only misspelt is not also reported as missing.
            self._explained |= {
                meant for _, _, meant in faults if meant and not partial_case.has(meant)
            }
            for field, message, _ in faults:
                self._fault(field, message)
        for field, message in broken_rules(partial_case):
            self._fault(field, message)
        return case

"""A case as it stands in the page, which is read exactly as its file would be."""

from dataclasses import dataclass, field
from pathlib import Path

from notchfad_report.case.loader import load_case
from notchfad_report.case.models.common import Case
from notchfad_report.case.reading.file_stores import Disk
from notchfad_report.case.reading.provenance import Place
from notchfad_report.case.reading.text_files import MEGABYTE
from notchfad_report.messages import msg
from notchfad_report.workbench.folder import Folder


@dataclass
class Draft:
    """It is also the store of files for the loader, and keeps that within the folder."""

    folder: Folder
    path: Path
    text: str
    stamps: dict[str, str] = field(default_factory=dict)
    """Each other file that was asked for, as it was just before it was read."""

    def load(self) -> Case:
        return load_case(self.path, self)

    def read(self, place: Place, megabytes: int) -> bytes:
        if place.path != self.path:
            return Disk().read(self._allowed(place), megabytes)
        if len(content := self.text.encode()) > megabytes * MEGABYTE:
            raise ValueError(msg("is larger than the limit of {megabytes} MB", megabytes=megabytes))
        return content

    def names_under(self, folder: Place) -> list[str]:
        return Disk().names_under(self._allowed(folder))

    def _allowed(self, place: Place) -> Place:
        if not self.folder.holds(place.path):
            raise ValueError(
                msg(
                    "is outside the workbench's folder; copy it in, or start the workbench on a"
                    " folder that holds both"
                )
            )
        name = self.folder.name_of(place.path)
        self.stamps[name] = self.folder.stamp([name])
        return place

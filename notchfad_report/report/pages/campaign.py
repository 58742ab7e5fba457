"""A campaign in words, and its long lists cut to what a page can hold."""

from typing import Any

from notchfad_report.record.assessment import TIER_IDS
from notchfad_report.record.campaign import CampaignRecord, Exclusion, Material, Plot, Specimen
from notchfad_report.report.language import Phrase
from notchfad_report.report.pages.common import Pages

MOST_ROWS = 300
_WORKED = ("material", "driving_force", "failure_line", *TIER_IDS)


class CampaignPages(Pages[CampaignRecord]):
    def decision(self) -> Phrase:
        record = self.record
        if not record.specimens:
            return self.say("campaign.tensile_only")
        unsafe = sum(min(s.safety_factors.values(), default=1) < 1 for s in record.specimens)
        tried = sum(bool(specimen.safety_factors) for specimen in record.specimens)
        counts = {"count": len(record.specimens), "groups": len(record.groups), "tried": tried}
        return self.say(
            "campaign.some_unsafe"
            if unsafe
            else "campaign.all_safe"
            if tried
            else "campaign.untried",
            unsafe=unsafe,
            **counts,
        )

    def section_heading(self, section: str) -> Phrase:
        if section not in _WORKED:
            return super().section_heading(section)
        name = self.tier(section) if section in TIER_IDS else super().section_heading(section)
        return self.say("campaign.worked", line=self.record.worked_specimen, name=name)

    def screening(self, material: Material) -> Phrase:
        return self.say(
            "campaign.homogeneous" if material.homogeneous else "campaign.inhomogeneous",
            name=material.name,
            t0=self.result(material.t0, "°C"),
            screened=self.result(material.t0_screened, "°C"),
            limit=self.result(material.screening_limit, "°C"),
        )

    def unsafe(self, tier: str) -> list[Specimen]:
        """A tier's unsafe predictions, worst first."""
        key: Any = tier
        found = (s for s in self.record.specimens if s.safety_factors.get(key, 1) < 1)
        return sorted(found, key=lambda specimen: specimen.safety_factors[key])

    def specimens_shown(self) -> list[Specimen]:
        """All of them or, of a long list, those with the lowest safety factors."""
        closest = sorted(
            self.record.specimens, key=lambda s: min(s.safety_factors.values(), default=1)
        )
        return sorted(closest[:MOST_ROWS], key=lambda specimen: specimen.line)

    def specimen_columns(self) -> list[tuple[str, str, str]]:
        known = self.record.specimen_columns
        return [(c.name, c.symbol, c.unit) for c in known if c.name != "toughness"]

    def exclusions(self) -> list[tuple[Phrase, str]]:
        """Each reason, with the rows that it applies to; runs of rows are written as ranges."""
        by_reason: dict[tuple[str, str], list[Exclusion]] = {}
        for entry in self.record.excluded:
            by_reason.setdefault((entry.reason, entry.detail), []).append(entry)
        return [
            (self.say(f"excluded.{reason}", detail=detail), _rows(entries))
            for (reason, detail), entries in by_reason.items()
        ]

    def plot_caption(self, plot: Plot) -> Phrase:
        subject = self.tier(plot.subject) if plot.kind == "specimens" else plot.subject
        radius, thickness = self.result(plot.root_radius, "mm"), self.result(plot.thickness, "mm")
        caption = self.say(
            f"figure.{plot.kind}", subject=subject, radius=radius, thickness=thickness
        )
        return self.say("figure.thinned", caption=caption) if plot.thinned else caption


def _rows(entries: list[Exclusion]) -> str:
    runs: list[list[Exclusion]] = []
    for entry in entries:
        if runs and entry.line == runs[-1][-1].line + 1:
            runs[-1].append(entry)
        else:
            runs.append([entry])
    written = [
        f"{first.line}–{rest[-1].line}"
        if rest
        else f"{first.line} ({first.name})"
        if first.name
        else f"{first.line}"
        for first, *rest in runs
    ]
    return "; ".join(written[:MOST_ROWS]) + ("; …" if len(written) > MOST_ROWS else "")

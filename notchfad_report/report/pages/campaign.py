"""A campaign in words, and its long lists cut to what a page can hold."""

from functools import cached_property
from typing import Any

from notchfad_report.record.assessment import TIER_IDS
from notchfad_report.record.campaign import (
    CampaignRecord,
    Exclusion,
    Material,
    Plot,
    Specimen,
    Spread,
)
from notchfad_report.report.language import Phrase
from notchfad_report.report.pages.common import Pages, takes_a_median
from notchfad_report.report.pages.subject import Row
from notchfad_report.report.pages.summary_fit import Fit, fit

MOST_ROWS = 300
_MOST_GROUPS = 10
_WORKED = ("material", "driving_force", "failure_line", *TIER_IDS)

Column = tuple[str, Phrase | str, str]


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

    @cached_property
    def is_crack(self) -> bool:
        """Whether no specimen has a notch."""
        return not any(group.notched for group in self.record.groups)

    @cached_property
    def _tried_on_a_notch(self) -> set[str]:
        shared = self.record.input("defect.root_radius")
        radius = shared.value if shared else 0
        notched = (s for s in self.record.specimens if s.values.get("root_radius", radius))
        return {tier for specimen in notched for tier in specimen.safety_factors}

    def is_untested(self, spread: Spread) -> bool:
        """Cracked specimens can show a tier for notches to be unsafe, but never to be safe."""
        is_for_notches = spread.tier in ("line_method", "conservative")
        return is_for_notches and spread.tier not in self._tried_on_a_notch

    def unsafe_count(self, spread: Spread) -> Phrase | int:
        is_empty = self.is_untested(spread) and not spread.unsafe
        return self.say("campaign.untested") if is_empty else spread.unsafe

    def tier_method(self, tier: str) -> Phrase:
        return self.for_the_defect(f"scope.{tier}" + ".median" * takes_a_median(self.record, tier))

    def tier_outcomes(self) -> list[Phrase]:
        sentences = []
        for spread in self.record.spreads:
            key = "campaign.outcome." + ("unsafe" if spread.unsafe else "safe")
            sentence = self.say(
                key + ".untested" * self.is_untested(spread),
                tier=self.tier(spread.tier),
                unsafe=spread.unsafe,
                count=spread.count,
                lowest=self.result(spread.lowest),
            )
            sentences.append(sentence)
        return sentences

    def tested(self) -> list[Row]:
        """What the campaign holds, for the summary."""
        record, say = self.record, self.say
        names = [
            *dict.fromkeys([g.material for g in record.groups] + [t.name for t in record.tensile])
        ]
        cracked, notched = (
            sum(getattr(g, n) for g in record.groups) for n in ("cracked", "notched")
        )
        counts = say("campaign.counts", cracked=cracked, notched=notched, out=len(record.excluded))
        geometry = record.input("component.geometry")
        shape = [self.choice(geometry)] if geometry and geometry.file else []
        radii = [s.values["root_radius"] for s in record.specimens if "root_radius" in s.values]
        temperatures = [g.temperature for g in record.groups if g.temperature is not None]
        rows: list[Row] = [
            (say("inputs.material"), [*names[:_MOST_GROUPS], *["…"] * (len(names) > _MOST_GROUPS)]),
            (say("campaign.specimens"), [*shape, counts] if record.specimens else []),
            (say("campaign.radii"), self._range([r for r in radii if r], "mm")),
            (say("campaign.temperatures"), self._range(temperatures, "°C")),
        ]
        return [row for row in rows if row[1]]

    def _range(self, values: list[float], unit: str) -> list[Phrase | str]:
        ends = (
            [self.quantity(end, unit) for end in sorted({min(values), max(values)})]
            if values
            else []
        )
        return [self.say("campaign.range", low=ends[0], high=ends[1])] if ends[1:] else [*ends]

    def properties(self) -> list[Phrase]:
        """What was calibrated, a sentence for each group, T0 and tensile test."""
        record, sentences = self.record, []
        for group in (group for group in record.groups if group.k_mean is not None):
            key = "campaign.found" + ".bound" * (group.k_95 is not None)
            sentence = self.say(
                key + ".distance" * (group.critical_distance is not None),
                name=group.name,
                mean=self.quantity(group.k_mean, "MPa√m"),
                bound=self.quantity(group.k_95, "MPa√m"),
                distance=self.quantity(group.critical_distance, "mm"),
            )
            sentences.append(sentence)
        fitted = [material for material in record.materials if material.t0 is not None]
        transitions = [self.transition(material) for material in fitted]
        transitions += [self.screening(m) for m in fitted if m.homogeneous is False]
        tensile = [
            self.say(
                "campaign.found.tensile" + ".proof" * (fit.proof_stress is not None),
                name=fit.name,
                modulus=self.result(fit.elastic_modulus, "MPa"),
                proof=self.quantity(fit.proof_stress, "MPa"),
                strength=self.quantity(fit.tensile_strength, "MPa"),
            )
            for fit in record.tensile
        ]
        return self._at_most([*transitions, *sentences, *tensile], "campaign.more_results")

    def _at_most(self, sentences: list[Phrase], key: str) -> list[Phrase]:
        rest = len(sentences) - _MOST_GROUPS
        return [*sentences[:_MOST_GROUPS], self.say(key, count=rest)] if rest > 1 else sentences

    def transition(self, material: Material) -> Phrase:
        return self.say(
            "campaign.t0" if material.t0_valid else "campaign.t0_provisional",
            name=material.name,
            t0=self.quantity(material.t0, "°C"),
            deviation=self.result(material.t0_uncertainty, "°C"),
        )

    def reservations(self) -> list[Phrase]:
        """One that several groups share is said once."""
        shared: dict[Phrase, list[str]] = {}
        for finding in self.findings("reservation"):
            words = self.finding(finding.model_copy(update={"subject": ""}))
            shared.setdefault(words, []).extend([finding.subject] * bool(finding.subject))
        return [
            self.say("about", subject="; ".join(names), words=words) if names else words
            for words, names in shared.items()
        ]

    def limits(self) -> list[Phrase]:
        weak = (f for f in self.record.warnings if f.code in ("same_specimens", "no_loads"))
        key = "campaign.limits" + ".tensile" * (not self.record.specimens)
        return [*map(self.finding, weak), self.say(key)]

    @cached_property
    def summary_fit(self) -> Fit:
        lists = self.tier_outcomes(), self.properties(), self.reservations(), self.limits()
        return fit(
            ["; ".join(map(str, items)) for _, items in self.tested()],
            [self.decision().plain],
            [[sentence.plain for sentence in each] for each in lists],
            spare=90,  # It has no figure.
        )

    def section_heading(self, section: str) -> Phrase:
        if section not in _WORKED:
            return super().section_heading(section)
        name = self.tier(section) if section in TIER_IDS else super().section_heading(section)
        return self.say("campaign.worked", line=self.record.worked_specimen, name=name)

    def filled(self, entries: list[Any], columns: list[Column]) -> list[Column]:
        """The columns that are not empty in every row."""
        return [c for c in columns if any(getattr(e, c[0], None) is not None for e in entries)]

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
        is_alone = plot.kind == "specimens" and len(self.record.groups) == 1
        caption = self.say(
            f"figure.{plot.kind}" + ".one_group" * is_alone,
            subject=subject,
            radius=radius,
            thickness=thickness,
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

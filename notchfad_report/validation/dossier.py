"""Calculates every reference case afresh, and records what they do and do not cover."""

import base64
import platform
from dataclasses import asdict
from pathlib import Path

from ruamel.yaml import YAML

from notchfad_report.identity import sha256, software
from notchfad_report.mechanics.catalogue import all_equations
from notchfad_report.record.common import Document, InputFile, Reference
from notchfad_report.record.dossier import Cited, DossierRecord, ReferenceCase
from notchfad_report.validation.coverage import ERROR, Run, is_covered
from notchfad_report.validation.reference_case import named, run_entry

REFERENCES = Path(__file__).with_name("references.yaml")
EVIDENCE = Path(__file__).with_name("evidence.yaml")
BY_SUBJECT = Path(__file__).with_name("subjects")


def compile_dossier() -> DossierRecord:
    contents = {
        path.name: path.read_bytes() for path in (REFERENCES, *sorted(BY_SUBJECT.glob("*.yaml")))
    }
    data, *subjects = map(YAML(typ="safe").load, contents.values())
    equations = all_equations()
    cases, runs = [], []
    for entry in (entry for file in (data, *subjects) for entry in file["references"]):
        equation = equations[entry["equation"]] if "equation" in entry else None
        runs.append(Run(entry, outcome := run_entry(entry, equations)))
        cases.append(
            ReferenceCase(
                id=equation.id if equation else entry["case"]["id"],
                basis=entry.get("basis", "independent"),
                about=entry.get("about"),
                equation=named(equation) if equation else None,
                source=Cited(reference=entry["source"]) if "source" in entry else None,
                comparisons=tuple(outcome.comparisons),
            )
        )
    run = {id for each in runs for id in each.outcome.run}
    checked = {id for id in run if is_covered(id, runs, equations)}
    sources = {e.citation.source.key: e.citation.source for e in equations.values()}
    return DossierRecord(
        id="dossier",
        title=data["title"],
        document=Document(),
        warnings=(),
        inputs=(),
        steps=(),
        checks=(),
        references=tuple(Reference(**asdict(sources[key])) for key in sorted(sources)),
        files=tuple(
            InputFile(
                name=name,
                role="case",
                sha256=sha256(content),
                content_base64=base64.b64encode(content).decode(),
            )
            for name, content in contents.items()
        ),
        fingerprints={id: equation.definition.fingerprint for id, equation in equations.items()},
        software=software() | {"platform": f"{platform.system()} {platform.machine()}"},
        cases=tuple(cases),
        equation_count=len(equations),
        only_in_cases=tuple(named(equations[id]) for id in sorted(run - checked)),
        without_reference=tuple(named(equations[id]) for id in sorted(equations.keys() - run)),
        evidence=YAML(typ="safe").load(EVIDENCE),
        covered_at=ERROR,
        errata=data["errata"],
    )

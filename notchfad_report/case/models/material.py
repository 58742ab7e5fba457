"""The `material` section."""

from typing import Annotated, Literal

from notchfad_report.case.models.campaign_link import CampaignFile
from notchfad_report.case.models.common import Sourced
from notchfad_report.case.reading.field_types import Measure, Name, Of, Section
from notchfad_report.case.reading.one_or_more import OneOrMore
from notchfad_report.case.tables.field import Rows
from notchfad_report.case.tables.table import Table
from notchfad_report.mechanics import glossary as quantity
from notchfad_report.mechanics.growth import tearing
from notchfad_report.mechanics.laboratory.specimens import CriticalJ
from notchfad_report.mechanics.lines import failure_lines, material_lines
from notchfad_report.mechanics.notch import u_notch
from notchfad_report.mechanics.toughness import asme_curve, charpy, master_curve
from notchfad_report.mechanics.toughness import lower_bounds as tests
from notchfad_report.mechanics.toughness.ctod import CriticalOpening

Family = Literal[
    "ferritic_steel",
    "austenitic_steel",
    "aluminium",
    "other_metal",
    "pmma",
    "polymer",
    "composite",
    "rock",
    "printed_polymer",
    "other",
]


Yielding = Literal["continuous", "discontinuous"]
Shelf = Literal["lower", "upper"]


class MasterCurve(Section):
    t0: Annotated[Measure, Of(master_curve.ReferenceTemperature)] | None = None
    campaign: CampaignFile | None = None
    group: str | None = None


class Charpy(Section):
    energy: Annotated[Measure, Of(charpy.Energy)] | None = None
    t27j: Annotated[Measure, Of(charpy.T27)] | None = None
    t40j: Annotated[Measure, Of(charpy.T40)] | None = None
    temperature: Annotated[Measure, Of(charpy.TestTemperature)] | None = None
    size: Annotated[Measure, Of(charpy.Size)] | None = None
    shelf: Shelf | None = None


class Toughness(Sourced):
    mean: Annotated[Measure, Of(quantity.MeanToughness)] | None = None
    std: Annotated[Measure, Of(quantity.ToughnessDeviation)] | None = None
    values: tuple[Annotated[Measure, Of(quantity.TestResult)], ...] | None = None
    ctod: Annotated[Measure | tuple[Measure, ...], OneOrMore(CriticalOpening)] | None = None
    j: Annotated[Measure | tuple[Measure, ...], OneOrMore(CriticalJ)] | None = None
    characteristic: Annotated[Measure, Of(quantity.Toughness)] | None = None
    rule: Literal["normal", "minimum_of_three"] | None = None
    master_curve: MasterCurve | None = None
    charpy: Charpy | None = None
    rt_ndt: Annotated[Measure, Of(asme_curve.NilDuctility)] | None = None
    campaign: CampaignFile | None = None
    group: str | None = None
    count: Annotated[Measure, Of(tests.ResultCount)] | None = None
    thickness: Annotated[Measure, Of(tests.SpecimenThickness)] | None = None
    temperature: Annotated[Measure, Of(tests.TestTemperature)] | None = None
    fracture: Literal["cleavage", "ductile"] | None = None


class DistanceCurve(Section):
    """L with the tests behind it; or L = c0 + c1·T + c2·T², with T in °C; or L from a campaign."""

    value: Annotated[Measure, Of(quantity.CriticalDistance)] | None = None
    temperature: Annotated[Measure, Of(u_notch.DistanceTemperature)] | None = None
    largest_radius: Annotated[Measure, Of(u_notch.LargestRadius)] | None = None
    campaign: CampaignFile | None = None
    group: str | None = None
    use: Literal["fit", "envelope", "mean", "quadratic"] | None = None
    c0: Annotated[Measure, Of(u_notch.Constant)] | None = None
    c1: Annotated[Measure, Of(u_notch.Slope)] | None = None
    c2: Annotated[Measure, Of(u_notch.Curvature)] | None = None
    valid_from: Annotated[Measure, Of(u_notch.Coldest)] | None = None
    valid_to: Annotated[Measure, Of(u_notch.Warmest)] | None = None


class RambergOsgood(Section):
    alpha: Annotated[Measure, Of(material_lines.RambergAlpha)]
    n: Annotated[Measure, Of(material_lines.RambergExponent)]


class ResistanceCurve(Section):
    """J = coefficient·(Δa in mm)^exponent."""

    initiation: Annotated[Measure, Of(tearing.Initiation)] | None = None
    coefficient: Annotated[Measure, Of(tearing.Coefficient)]
    exponent: Annotated[Measure, Of(tearing.Exponent)]
    valid_to: Annotated[Measure, Of(tearing.ValidTo)]
    blunting_slope: Annotated[Measure, Of(tearing.BluntingSlope)] | None = None
    blunting_offset: Annotated[Measure, Of(tearing.BluntingOffset)] | None = None


class Material(Sourced):
    name: Name | None = None
    family: Family
    yield_strength: Annotated[Measure, Of(quantity.YieldStrength)]
    tensile_strength: Annotated[Measure, Of(quantity.TensileStrength)] | None = None
    elastic_modulus: Annotated[Measure, Of(quantity.ElasticModulus)] | None = None
    yielding: Yielding | None = None
    luders_strain: Annotated[Measure, Of(failure_lines.LudersStrain)] | None = None
    ramberg_osgood: RambergOsgood | None = None
    stress_strain: Annotated[Table, Rows(material_lines.TENSILE_CURVE)] | None = None
    j_r: ResistanceCurve | None = None
    toughness: Toughness | None = None
    critical_distance: (
        Annotated[Measure | DistanceCurve, Of(quantity.CriticalDistance, DistanceCurve)] | None
    ) = None
    inherent_strength: Annotated[Measure, Of(quantity.InherentStrength)] | None = None

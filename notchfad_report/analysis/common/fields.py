"""The fields of a case, by names that mypy checks: `TOUGHNESS.mean` is `material.toughness.mean`.

A geometry declares its own fields. They are here only if code for every geometry reads them.
"""

import re
from collections.abc import Mapping
from functools import cache
from typing import Literal

from notchfad_report.analysis.common.keys import Key, Section, Series, Supplied
from notchfad_report.case.models.assessment import Extent, Line, NotchModel
from notchfad_report.case.models.campaign_link import LinkedCampaign
from notchfad_report.case.models.growth import LawName
from notchfad_report.case.models.material import Family, Shelf, Yielding
from notchfad_report.equations.trace import Value
from notchfad_report.mechanics.collapse.limit_loads import StressState
from notchfad_report.mechanics.geometries import all_geometries
from notchfad_report.mechanics.growth.fatigue_laws import Bound, Environment, RatioClass
from notchfad_report.mechanics.numerics.distributions import Distribution
from notchfad_report.mechanics.numerics.user_tables import Column
from notchfad_report.record.assessment import TierId

Columns = Mapping[str, Column]


class FromCampaign(Key[Value]):
    campaign = Key[LinkedCampaign]()
    group = Key[str]()


class MasterCurve(FromCampaign):
    t0 = Key[Value]()
    uncertainty = Supplied[Value]()
    screened = Supplied[Value]()
    outlier = Supplied[Value]()
    outlier_share = Supplied[Value]()


class Charpy(Section):
    energy = Key[Value]()
    t27j = Key[Value]()
    t40j = Key[Value]()
    temperature = Key[Value]()
    size = Key[Value]()
    shelf = Key[Shelf]()


class Toughness(FromCampaign):
    mean = Key[Value]()
    std = Key[Value]()
    characteristic = Key[Value]()
    count = Key[Value]()
    thickness = Key[Value]()
    temperature = Key[Value]()
    values = Key[tuple[Value, ...]]()
    ctod = Key[Value | tuple[Value, ...]]()
    j = Key[Value | tuple[Value, ...]]()
    rt_ndt = Key[Value]()
    rule = Key[Literal["normal", "minimum_of_three"]]()
    fracture = Key[Literal["cleavage", "ductile"]]()
    master_curve = MasterCurve()
    charpy = Charpy()
    lowest = Supplied[Value]()
    ligament = Supplied[Value]()


class Distance(FromCampaign):
    """Either a value itself, or a section."""

    value = Key[Value]()
    temperature = Key[Value]()
    largest_radius = Key[Value]()
    c0 = Key[Value]()
    c1 = Key[Value]()
    c2 = Key[Value]()
    valid_from = Key[Value]()
    valid_to = Key[Value]()
    use = Key[Literal["fit", "envelope", "mean", "quadratic"]]()
    least = Supplied[Value]()
    longest = Supplied[Value]()
    supported = Supplied[Value]()
    coldest = Supplied[Value]()
    warmest = Supplied[Value]()
    without_notch_effect = Supplied[int]()


class RambergOsgood(Section):
    alpha = Key[Value]()
    n = Key[Value]()


class ResistanceCurve(Section):
    initiation = Key[Value]()
    coefficient = Key[Value]()
    exponent = Key[Value]()
    valid_to = Key[Value]()
    blunting_slope = Key[Value]()
    blunting_offset = Key[Value]()


class TensileTest(Section):
    curve = Key[Columns]()
    area = Key[Value]()
    gauge_length = Key[Value]()


class Tested(Section):
    """The properties that a campaign's group may have of its own."""

    family = Key[Family]()
    yield_strength = Key[Value]()
    tensile_strength = Key[Value]()
    elastic_modulus = Key[Value]()
    yielding = Key[Yielding]()
    tensile_test = TensileTest()


class Material(Tested):
    luders_strain = Key[Value]()
    inherent_strength = Key[Value]()
    stress_strain = Key[Columns]()
    ramberg_osgood = RambergOsgood()
    j_r = ResistanceCurve()
    toughness = Toughness()
    critical_distance = Distance()


class Component(Section):
    geometry = Key[str]()
    thickness = Key[Value]()
    diameter = Key[Value]()
    mean_radius = Key[Value]()
    front_length = Key[Value]()
    outer_diameter = Key[Value]()
    corrosion_allowance = Key[Value]()
    stress_intensity = Key[Value]()
    reference_stress = Key[Value]()
    table = Key[Columns]()


class Sizes(Section):
    root_radius = Key[Value]()
    depth = Key[Value]()
    height = Key[Value]()
    length = Key[Value]()
    angle = Key[Value]()
    ligament = Key[Value]()


class Defect(Sizes):
    side = Key[Literal["internal", "external"]]()
    tolerance = Sizes()


class Secondary(Section):
    membrane_stress = Key[Value]()
    bending_stress = Key[Value]()
    stress_profile = Key[Columns]()


class Loading(Section):
    temperature = Key[Value]()
    stress_profile = Key[Columns]()
    secondary = Secondary()
    force = Key[Value]()
    moment = Key[Value]()
    pressure = Key[Value]()
    membrane_stress = Key[Value]()
    bending_stress = Key[Value]()


class Constraint(Section):
    model = Key[Literal["alpha_m", "t_stress_shift"]]()
    alpha = Key[Value]()
    m = Key[Value]()
    beta = Key[Value]()
    apply_to = Key[Literal["toughness", "failure_line"]]()


class Notch(Section):
    model = Key[NotchModel]()
    m = Key[Value]()
    effective_distance = Key[Value]()
    factor = Key[Value]()
    root_radius = Key[Value]()
    stress_profile = Key[Columns]()


class Repair(Section):
    tool_radius = Key[Value]()
    allowance = Key[Value]()


class Scatter(Section):
    field = Key[str]()
    distribution = Key[Distribution]()
    std = Key[Value]()
    cov = Key[Value]()


class Probability(Section):
    samples = Key[Value]()
    seed = Key[Value]()
    toughness = Key[Distribution]()
    inputs = Series(Scatter)


class CrackSize(Section):
    length = Key[Value]()
    angle = Key[Value]()
    reference_load = Key[Value]()
    reference_ratio = Key[Value]()


class PartialFactors(Section):
    stress = Key[Value]()
    size = Key[Value]()
    toughness = Key[Value]()
    yield_strength = Key[Value]()


class Assessment(Section):
    partial_factors = PartialFactors()
    failure_line = Key[Line]()
    j_table = Key[Columns]()
    stress_state = Key[StressState]()
    required_reserve_factor = Key[Value]()
    governing_tier = Key[TierId]()
    margins = Key[Extent]()
    allow_extrapolation = Key[bool]()
    sensitivity = Key[Value]()
    constraint = Constraint()
    notch = Notch()
    repair = Repair()
    probability = Probability()
    crack_sizes = Series(CrackSize)


class Toe(Section):
    attachment_length = Key[Value]()


class Peaking(Section):
    peak = Key[Value]()
    span = Key[Value]()
    ends = Key[Literal["fixed", "pinned"]]()


class Misalignment(Section):
    axial = Key[Value]()
    angular = Peaking()
    ovality = Key[Value]()


class Weld(Section):
    condition = Key[Literal["as_welded", "stress_relieved"]]()
    flaw = Key[Literal["along", "across"]]()
    relaxation = Key[bool]()
    yield_strength = Key[Value]()
    toe = Toe()
    misalignment = Misalignment()


class Inspection(Section):
    root_is_crack_free = Key[bool]()


class Threshold(Key[Value]):
    """Either a value itself, or a section."""

    stress_ratio = Key[Value]()


class Law(Section):
    model = Key[LawName]()
    environment = Key[Environment]()
    bound = Key[Bound]()
    stress_ratio = Key[RatioClass]()
    coefficient = Key[Value]()
    exponent = Key[Value]()
    units = Key[str]()
    threshold = Threshold()
    scatter = Key[Value]()
    pressure = Key[Value]()
    fraction = Key[Value]()
    toughness_in_hydrogen = Key[bool]()


class Sustained(Section):
    rate = Key[Value]()
    coefficient = Key[Value]()
    exponent = Key[Value]()
    units = Key[str]()
    threshold = Key[Value]()
    activation_energy = Key[Value]()
    reference_temperature = Key[Value]()


class Block(Section):
    count = Key[Value]()
    membrane_stress = Key[Value]()
    bending_stress = Key[Value]()
    pressure = Key[Value]()
    force = Key[Value]()
    moment = Key[Value]()
    stress_profile = Key[Columns]()
    share = Key[Value]()


class Stop(Section):
    depth = Key[Value]()
    length = Key[Value]()


class Initiation(Section):
    fatigue_limit = Key[Value]()
    threshold = Key[Value]()


class Growth(Section):
    law = Law()
    sustained = Sustained()
    cycles = Series(Block)
    history = Key[Columns]()
    period = Key[Value]()
    load_reverses = Key[bool]()
    load_case = Key[str]()
    required_life = Key[Value]()
    stop_at = Stop()
    leak_is_tolerable = Key[bool]()
    initiation = Initiation()


class Group(Tested):
    name = Key[str]()
    temperature = Key[Value]()


class Selection(Section):
    group = Key[tuple[str, ...]]()
    thickness = Key[tuple[Value, ...]]()
    temperature = Key[tuple[Value, ...]]()
    root_radius = Key[tuple[Value, ...]]()


class Calibration(Section):
    notch_model = Key[Literal["line", "point"]]()
    master_curve = Key[bool]()


MATERIAL = Material("material")
COMPONENT = Component("component")
DEFECT = Defect("defect")
LOADING = Loading("loading")
ASSESSMENT = Assessment("assessment")
GROUPS = Series(Group, "groups")
SELECT = Selection("select")
CALIBRATION = Calibration("calibration")
WELD = Weld("weld")
INSPECTION = Inspection("inspection")
GROWTH = Growth("growth")
_SECTIONS = (
    GROWTH,
    MATERIAL,
    COMPONENT,
    DEFECT,
    LOADING,
    WELD,
    INSPECTION,
    ASSESSMENT,
    GROUPS,
    SELECT,
    CALIBRATION,
)

TOUGHNESS, DISTANCE, J_R = MATERIAL.toughness, MATERIAL.critical_distance, MATERIAL.j_r
T0 = TOUGHNESS.master_curve.t0
NOTCH, CONSTRAINT = ASSESSMENT.notch, ASSESSMENT.constraint
REQUIRED = ASSESSMENT.required_reserve_factor


def declared() -> list[Section]:
    return [key for section in _SECTIONS for key in section.with_those_under_it()]


def _unnumbered(path: str) -> str:
    return re.sub(r"\[\d+\]", "", path)


@cache
def _declared_paths() -> frozenset[str]:
    return frozenset(_unnumbered(key.path) for key in declared())


@cache
def quantity_at(path: str) -> Key[Value]:
    """The key of a path that is data: a geometry's field, a table's column or a user's choice."""
    of_a_geometry = any(geometry.has_field(path) for geometry in all_geometries().values())
    if not of_a_geometry and _unnumbered(path) not in _declared_paths():
        raise KeyError(f"no case has the field {path}")
    return Key(path)

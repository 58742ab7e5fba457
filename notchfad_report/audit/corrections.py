"""Every correction that a release has made, and the results that each can change."""

from collections.abc import Callable
from typing import Literal, NamedTuple

from notchfad_report.messages import msg
from notchfad_report.record.common import DOUBTS
from notchfad_report.record.kinds import Record

Result = Literal[
    "tables", "stress_intensity", "load_ratio", "toughness", "findings", "margins", "repair"
]
"""Whatever follows from a result may change with it. From the tables follows everything, where they
are read differently; from the next three follow Kr, the line's height, the reserve factors, the
margins and the findings; from the findings follow the verdict, the decision and the repair."""


class Correction(NamedTuple):
    id: str
    release: str
    """The first release that has it."""
    reason: str
    changes: frozenset[Result]
    applies: Callable[[Record], bool]
    """Whether it bears on a case, judged from today's record of it and never the stored one."""


Test = Callable[[Record], bool]

_THROUGH_THE_THICKNESS = ("senb", "ct", "centre_plate", "edge_plate", "double_edge_plate")
_HELD = "master_curve.held_temperature"
_TABULATED_CYLINDERS = (
    "cylinder_axial_surface",
    "cylinder_circumferential_surface",
    "cylinder_axial_through_wall",
)


def _typed(record: Record, field: str) -> object:
    entry = record.input(field)
    return entry and entry.typed


def _ran(*equations: str) -> Test:
    return lambda record: any(step.equation in equations for step in record.steps)


def _found(*codes: str) -> Test:
    return lambda record: any(finding.code.startswith(codes) for finding in record.warnings)


def _any(*tests: Test) -> Test:
    return lambda record: any(test(record) for test in tests)


def _rows_of(*geometries: str) -> Test:
    """A register or a campaign does not trace its rows, so their geometry must tell."""
    return lambda record: (
        record.kind in {"register", "campaign"}
        and _typed(record, "component.geometry") in geometries
    )


def _register_with(*fields: str) -> Test:
    return lambda record: (
        record.kind == "register" and any(e.field.startswith(fields) for e in record.inputs)
    )


def _is_of_kind(*kinds: str) -> Test:
    return lambda record: record.kind in kinds


def _hinge_gains_less(record: Record) -> bool:
    steps = (step for step in record.steps if step.equation == "edge_plate.plane_stress_moment")
    return any(0.05 <= step.operands["x"].value < 0.083 for step in steps)


def _epri_in_plane_strain(record: Record) -> bool:
    chosen = _typed(record, "assessment.failure_line"), _typed(record, "assessment.stress_state")
    return chosen == ("epri", "plane_strain")


def _buried_flaw_is_bent(record: Record) -> bool:
    return _ran("embedded.centre_share")(record) or _rows_of("embedded_plate")(record)


def _secondary_stress_alone_counts(record: Record) -> bool:
    """Even where it does not govern at the case's load, it may on the way to it."""
    tiers = record.tiers if record.kind == "assessment" else ()
    return _ran("secondary.interaction")(record) and (
        _ran("secondary.alone")(record) or any(tier.reserve_factor == 0 for tier in tiers)
    )


def _has_doubts(record: Record) -> bool:
    return any(f.section == DOUBTS and f.level == "reservation" for f in record.warnings)


def _has_searches(record: Record) -> bool:
    if record.kind != "assessment":
        return False
    return record.margins is not None or any(tier.probability for tier in record.tiers)


def _has_repair(record: Record) -> bool:
    return record.kind == "assessment" and bool(record.margins and record.margins.repair)


def _of_0_2_0(id: str, changes: Result, reason: str, *tests: Test) -> Correction:
    return Correction(id, "0.2.0", reason, frozenset({changes}), _any(*tests))


CORRECTIONS: tuple[Correction, ...] = (
    _of_0_2_0(
        "tables",
        "tables",
        msg(
            "A table is read as its owner sees it: a column under any of its usual"
            " headings, merged cells, headings of two rows, the visible sheet and numbers"
            " as their format shows them, and no row of totals. A defect's width is never"
            " the component's."
        ),
        lambda record: any(file.role == "table" for file in record.files),
    ),
    _of_0_2_0(
        "sound-section",
        "load_ratio",
        msg("Lr is never below that of the section with no defect, under all the primary loads."),
        _found("sound_section_governs"),
        _rows_of(*_THROUGH_THE_THICKNESS, "cylinder_circumferential_surface"),
        _is_of_kind("dossier"),
    ),
    _of_0_2_0(
        "thin-parts",
        "load_ratio",
        msg(
            "A ligament over twice as wide as the part is thick is in plane stress, and a"
            " larger defect never has a higher limit load than a smaller one."
        ),
        _found("thin_part", "held_to_smaller_defect"),
        _hinge_gains_less,
        _epri_in_plane_strain,
        _rows_of(*_THROUGH_THE_THICKNESS),
    ),
    _of_0_2_0(
        "whole-front",
        "stress_intensity",
        msg(
            "K is the greatest along the whole front of a surface flaw, and not only at"
            " its two ends."
        ),
        _ran("surface.worst_angle"),
        _rows_of("surface_plate"),
    ),
    _of_0_2_0(
        "buried-flaw-in-bending",
        "stress_intensity",
        msg(
            "Under bending, a buried flaw is assessed at its far tip too, and the free"
            " surface magnifies K at its near tip."
        ),
        _buried_flaw_is_bent,
    ),
    _of_0_2_0(
        "long-surface-flaw",
        "stress_intensity",
        msg(
            "K of a long surface flaw is raised by up to 8 % to agree with finite"
            " elements, and never exceeds that of a flaw with no ends."
        ),
        _ran("surface.long_flaw_factor", "surface.under_endless"),
        _rows_of("surface_plate"),
    ),
    _of_0_2_0(
        "cylinder-coefficients",
        "stress_intensity",
        msg(
            "K of a cylinder's surface flaw or axial through-wall crack comes from"
            " finite-element coefficients for that cylinder, and not from a plate's with"
            " a factor for bulging."
        ),
        lambda record: _typed(record, "component.geometry") in _TABULATED_CYLINDERS,
    ),
    _of_0_2_0(
        "pipe-radius",
        "stress_intensity",
        msg(
            "Outside R/t from 5 to 20, K of a pipe's through-wall crack follows finite"
            " elements for that radius, and not an extrapolated formula."
        ),
        _ran("pipe.nearest_wall_coefficient"),
    ),
    _of_0_2_0(
        "worse-surface",
        "stress_intensity",
        msg(
            "K of a pipe's through-wall crack is that at the worse surface, not the wall's average."
        ),
        _ran("pipe.worse_surface", "pipe.worse_surface_bending"),
        _rows_of("pipe_through_wall"),
    ),
    _of_0_2_0(
        "secondary-stress-alone",
        "stress_intensity",
        msg("Kr under a primary load is never below Kr under the secondary stress alone."),
        _secondary_stress_alone_counts,
        _register_with("loading.secondary", "component.secondary"),
    ),
    _of_0_2_0(
        "charpy-thickness",
        "toughness",
        msg(
            "A Charpy estimate is for the section's thickness, where that exceeds the"
            " front's length."
        ),
        _ran("charpy.section"),
        _register_with("material.toughness.charpy"),
    ),
    _of_0_2_0(
        "least-distance",
        "toughness",
        msg(
            "A critical distance fitted against temperature is never under the least one measured."
        ),
        _ran("notch.distance_held"),
        _register_with("material.critical_distance.use"),
    ),
    _of_0_2_0(
        "master-curve-held",
        "toughness",
        msg("Above T0 + 50 °C the Master Curve is held at its value there, and is not continued."),
        _found("curve_held", "cleavage_curve_held"),
        _register_with("material.toughness.master_curve", "material.toughness.charpy"),
        lambda record: record.kind == "campaign" and _HELD in record.fingerprints,
    ),
    _of_0_2_0(
        "inhomogeneous-steel",
        "findings",
        msg(
            "A campaign's T0 is screened for a more brittle part of the steel, and a"
            " verdict that borrows it must also hold at the screened T0."
        ),
        _found("inhomogeneous", "t0_inhomogeneous", "few_inhomogeneous_results"),
    ),
    _of_0_2_0(
        "charpy-range",
        "findings",
        msg("A Charpy energy too high for the lower shelf's formula is a reservation."),
        _found("charpy_beyond_lower_shelf"),
    ),
    _of_0_2_0(
        "doubts",
        "findings",
        msg(
            "A verdict is acceptable only if it also holds with every doubtful value at"
            " its cautious side: few tests, thin specimens, a thin ligament, an untested"
            " credit for the notch, or R6 used alone."
        ),
        _has_doubts,
        lambda record: record.kind == "assessment" and bool(record.borrowed),
        _is_of_kind("register"),
    ),
    _of_0_2_0(
        "plausibility",
        "findings",
        msg(
            "A value that is not plausible for the material's family is a reservation,"
            " and so is a temperature at which it may creep."
        ),
        _found("implausible_", "crosshead_modulus", "creep_range"),
        _is_of_kind("register"),
    ),
    _of_0_2_0(
        "foreign-toughness",
        "findings",
        msg(
            "A toughness measured far from the service temperature, or on specimens of"
            " low constraint, is a reservation."
        ),
        _found("tests_far_off", "shallow_specimens", "specimens_in_tension", "beta_below_geometry"),
        _is_of_kind("register"),
    ),
    _of_0_2_0(
        "other-failures",
        "findings",
        msg(
            "A ferritic steel that is taken to tear is checked for cleavage, and a thin"
            " pipe in bending for buckling."
        ),
        _found("may_cleave", "may_buckle", "toughness_unused", "tests_warmer"),
        lambda record: any(check.code == "cleavage" for check in record.checks),
        _is_of_kind("register"),
    ),
    _of_0_2_0(
        "unread-columns",
        "findings",
        msg("A column of a table that was not read, and may be an input, is a reservation."),
        _found("unread_column", "other_kind_of_defect"),
    ),
    _of_0_2_0(
        "thousands",
        "findings",
        msg("A load such as 12.000 kPa, whose point may stand for thousands, is a reservation."),
        _found("point_may_be_thousands"),
    ),
    _of_0_2_0(
        "searches",
        "margins",
        msg(
            "Critical values and probabilities follow the corrected K and Lr, which may"
            " apply at another size or load than the case's own."
        ),
        _has_searches,
    ),
    _of_0_2_0(
        "repair",
        "repair",
        msg("A repair must pass at the cautious values too, and a crack's is at best conditional."),
        _has_repair,
    ),
)

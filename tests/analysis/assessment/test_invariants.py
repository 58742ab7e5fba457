"""What must hold for every geometry, line and load. A new geometry joins by being declared."""

import pytest

from notchfad_report import CaseError
from notchfad_report.mechanics.geometries import all_geometries
from tests.analysis.assessment.random_cases import (
    GEOMETRIES,
    RANK,
    is_primary_load,
    is_size,
    is_toughness,
    near_the_line,
    scaled,
    starter,
    typed,
    with_larger_defect,
)
from tests.support import EXHAUSTIVE, TYPICAL, assessed, changed, findings, typical

CASES = 6 if EXHAUSTIVE else 2
every_geometry = pytest.mark.parametrize("geometry", GEOMETRIES)


def with_fields(*paths):
    found = [name for name, g in all_geometries().items() if all(map(g.has_field, paths))]
    return pytest.mark.parametrize("geometry", found)


def assessed_if_in_range(case):
    try:
        return assessed(case)
    except CaseError:
        return None


def sound_ratio(record):
    steps = (s for s in record.steps if not s.marks and s.section == "driving_force")
    parts = {"sound_load_ratio", "pressure_ratio", "axial_load_ratio"}
    return [step.value for step in steps if step.quantity in parts][-1]


with_a_sound_section = pytest.mark.parametrize(
    "geometry", [name for name in GEOMETRIES if all_geometries()[name].sound_ratio]
)


@with_a_sound_section
def test_nothing_passes_at_a_load_that_the_sound_section_cannot_carry(geometry):
    for case, record in near_the_line(geometry, CASES, seed=1):
        tough = changed(case, {"material.toughness": {"characteristic": "600 MPa√m"}})
        beyond = 1.001 * record.lr_max / sound_ratio(record)
        for overloaded in (case, tough):
            again = assessed(scaled(overloaded, record, beyond, is_primary_load))
            assert again.verdict == "not_acceptable"


@every_geometry
def test_more_load_a_larger_defect_or_less_toughness_never_improves_a_verdict(geometry):
    compared = 0
    for case, record in near_the_line(geometry, CASES, seed=2):
        worse = [scaled(case, record, factor, is_primary_load) for factor in (1.02, 1.2)]
        worse += [with_larger_defect(case, record, factor) for factor in (1.02, 1.2)]
        # The papers' `auto` gives a less tough material a higher limit load.
        if case["assessment"]["stress_state"] != "auto" or record.verdict != "not_acceptable":
            worse += [scaled(case, record, factor, is_toughness) for factor in (0.98, 0.8)]
        for again in filter(None, map(assessed_if_in_range, worse)):
            compared += 1
            assert RANK[again.verdict] <= RANK[record.verdict]
    assert compared > 3 * CASES


@with_fields("defect.ligament", "loading.secondary.bending_stress")
def test_the_mirror_image_of_a_centred_flaw_gives_the_same_result(geometry):
    for case, record in near_the_line(geometry, CASES, seed=3):
        wall, height = (record.input(f).value for f in ("component.thickness", "defect.height"))
        centred = {"defect.ligament": typed((wall - height) / 2, "mm")}
        centred |= {"loading.bending_stress": None, "assessment.allow_extrapolation": True}
        one, mirrored = (
            assessed(case, centred | {"loading.secondary.bending_stress": f"{sign}150 MPa"})
            for sign in ("", "-")
        )
        assert mirrored.verdict == one.verdict
        for ours, theirs in zip(one.tiers, mirrored.tiers, strict=True):
            assert (theirs.kr, theirs.reserve_factor) == pytest.approx(
                (ours.kr, ours.reserve_factor)
            )


@with_a_sound_section
def test_a_vanishing_defect_tends_to_the_sound_section(geometry):
    base = changed(starter(geometry), {"assessment.allow_extrapolation": True})
    whole = assessed(base)
    tiny = assessed(scaled(base, whole, 1e-6, is_size))
    # Cylinders keep their source's factor of 1.2, and take a moment at first yield, 4/π.
    assert 1 <= tiny.tiers[0].lr / sound_ratio(tiny) * (1 + 1e-9) <= 1.35
    if not any(w.equation and "shape" in w.equation for w in tiny.warnings):
        assert tiny.tiers[0].k_i < 0.002 * whole.tiers[0].k_i


UNITS = {"force": "N", "moment": "N·mm", "stress_intensity": "MPa√m", "temperature": "°C"}


def fed_back(case, inputs):
    def unit(path):
        name = path.rpartition(".")[2]
        return UNITS.get(name, "MPa" if "stress" in name or name == "pressure" else "mm")

    return assessed(case, {path: typed(value, unit(path)) for path, value in inputs.items()})


@every_geometry
def test_a_limit_fed_back_keeps_the_verdict_and_a_little_beyond_loses_it(geometry):
    found = 0
    for case, plain in near_the_line(geometry, CASES, seed=5):
        for name, limit in assessed(case, {"assessment.margins": "critical"}).margins.limits:
            if limit is None or limit.value is None:
                continue
            found += 1
            assert fed_back(case, limit.inputs).verdict == plain.verdict, name
            own = {path: plain.input(path).value for path in limit.inputs}
            away = max(abs(limit.inputs[p] / own[p] - 1) for p in own)
            beyond = {p: v + (v - own[p]) / away * 1e-4 for p, v in limit.inputs.items()}
            if name == "radius":
                beyond = {p: v * (1 - 1e-3) for p, v in limit.inputs.items()}
            assert RANK[fed_back(case, beyond).verdict] < RANK[plain.verdict], name
    assert found >= 2


@every_geometry
def test_a_slip_of_units_in_the_toughness_or_in_l_is_never_acceptable(geometry):
    base = starter(geometry)
    lightly = scaled(base, assessed(base), 0.002, is_primary_load)
    for family in TYPICAL:
        sound = assessed(lightly, {"material": typical(family)})
        assert not any(code.startswith("implausible") for code in findings(sound)), family
        for slip in ({"toughness_times": 30}, {"distance_times": 0.001}):
            assert assessed(lightly, {"material": typical(family, **slip)}).verdict != "acceptable"


@every_geometry
def test_a_reserve_of_two_on_sound_data_is_acceptable(geometry):
    results = [f"{k} MPa√m" for k in (92, 104, 99, 110, 95, 101)]
    for toughness in ({"values": results}, {"master_curve": {"t0": "-30 °C"}}):
        base = changed(starter(geometry), {"material.toughness": toughness})
        record = assessed(base)
        for tier in (record.tiers[0], min(record.tiers[1:3], key=lambda t: t.reserve_factor)):
            case = scaled(base, record, tier.reserve_factor / 2, is_primary_load)
            assert assessed(case).verdict == "acceptable"

"""Lives against closed forms, and what must hold of any life. The dossier has more."""

import math
import random

import numpy as np
import pytest

from notchfad_report.mechanics.growth import spectra
from notchfad_report.mechanics.numerics import growth_paths
from tests.analysis.assessment.random_cases import GEOMETRIES, is_primary_load, starter, typed
from tests.growth_cases import CENTRE_CRACK, SURFACE_FLAW, blocks, cycled_at
from tests.support import assessed, changed, findings, step, typical, with_files

SIMPLE = 5.21e-13 * 1000**1.5
BURIED = {
    "component.geometry": "embedded_plate",
    "defect": {"height": "4 mm", "length": "20 mm", "ligament": "3 mm", "root_radius": "0 mm"},
}
NO_STOP = {"growth.stop_at": None}
NO_CYCLES = dict.fromkeys(("growth.law", "growth.cycles", "growth.period"))


def grown(base=CENTRE_CRACK, changes=None):
    return assessed(base, changes).growth


def closed_form(stress, first, last, coefficient=SIMPLE):
    """A centre crack's cycles between two whole lengths in mm, for m = 3."""
    unit_range = stress * math.sqrt(math.pi / 1000)
    return 2 * ((first / 2) ** -0.5 - (last / 2) ** -0.5) / (coefficient * unit_range**3)


def with_range(k):
    """The centre crack's changes for this ΔK at its first size."""
    return {"growth.cycles": blocks((k / math.sqrt(math.pi / 1000), 1))}


def first_rate(changes):
    return grown(CENTRE_CRACK, changes).rows[0].rates[0] / 2


def test_a_life_has_its_years_its_inspection_and_a_table_that_repeats_it():
    growth = grown()
    assert growth.cycles == pytest.approx(closed_form(100, 2, 20), rel=1e-6)
    assert (growth.years, growth.inspection_interval) == pytest.approx(
        (growth.cycles / 1000, growth.cycles / 2000)
    )
    assert (growth.ends_by, growth.final.length, len(growth.rows)) == ("stop", 20, 20)
    assert sum(row.by_hand for row in growth.rows) == pytest.approx(growth.cycles, rel=0.02)


@pytest.mark.parametrize(
    ("environment", "rates"),
    [
        ("air", (2.777e-6, 1.505e-4)),
        ("free_corrosion", (5.702e-6, 6.532e-4)),
        ("cathodic_850", (3.443e-6, 6.083e-4)),
        ("cathodic_1100", (3.443e-6, 8.512e-4)),
    ],
)
def test_the_two_stage_rates(environment, rates):
    law = {"growth.law": {"model": "bs7910", "environment": environment}}
    assert [first_rate(law | with_range(k)) for k in (5, 20)] == pytest.approx(rates, rel=5e-4)


def test_the_two_stage_constants_give_the_standards_knees():
    from notchfad_report.mechanics.growth import fatigue_laws as laws

    knees = {
        "air": (196, 144, 363, 315),
        "free_corrosion": (1098, 748, 1336, 993),
        "cathodic_850": (323, 290, 462, 434),
        "cathodic_1100": (517, 415, 576, 514),
    }
    for environment, printed in knees.items():
        found = []
        for law in ((environment, "high"), (environment, "low")):
            m, n = (laws.stage_exponent(*law, stage) for stage in (0, 1))
            mean, upper = (
                [of(*law, stage) for stage in (0, 1)] for of in laws.STAGE_COEFFICIENT.values()
            )
            found += [(b / a) ** (1 / (m - n)) for a, b in (mean, upper)]
            scatter = [laws.stage_scatter(*law, stage) for stage in (0, 1)]
            assert np.log10(np.divide(upper, mean)) / 2 == pytest.approx(scatter, abs=1e-3)
        assert found == pytest.approx(printed, abs=1.01)


@pytest.mark.parametrize(
    ("coefficient", "units"),
    [
        (SIMPLE, "mm/cycle, MPa√m"),
        (SIMPLE / 1000, "m/ciclo; MPa*m^0.5"),
        (5.21e-13, "mm/cycle, N/mm^1.5"),
        (SIMPLE / 25.4 * 1.098843**3, "in/cycle, ksi√in"),
    ],
)
def test_paris_constants_in_any_units_give_one_life(coefficient, units):
    law = {"model": "paris", "coefficient": coefficient, "exponent": 3, "units": units}
    record = assessed(CENTRE_CRACK, {"growth.law": law})
    assert record.growth.cycles == pytest.approx(closed_form(100, 2, 20), rel=1e-5)
    assert record.verdict == "acceptable"


def test_the_simple_law_is_scaled_to_another_metal():
    aluminium = {"material": typical("aluminium"), "material.elastic_modulus": "70 GPa"}
    assert first_rate(aluminium | with_range(5)) == pytest.approx(5.326e-5, rel=5e-4)


@pytest.mark.parametrize(("k", "rate"), [(3, 1.860e-7), (10, 8.828e-5), (30, 1.529e-2)])
def test_the_rate_in_hydrogen_takes_its_ratio_from_the_greatest_load(k, rate):
    stress = k / math.sqrt(math.pi * 0.01)
    changes = {
        "defect.length": "20 mm",
        "growth.stop_at.length": "21 mm",
        "loading": {"membrane_stress": typed(2 * stress, "MPa"), "temperature": "293 K"},
        "growth.law": {"model": "hydrogen", "pressure": "20 MPa"},
        "growth.cycles": blocks((stress, 1)),
    }
    assert first_rate(changes) == pytest.approx(rate, rel=5e-4)


@pytest.mark.parametrize(("temperature", "rate"), [(325, 2.880), (290, 0.5673)])
def test_stress_corrosion_counts_the_residual_stress(temperature, rate):
    half = typed(15 / math.sqrt(math.pi / 1000), "MPa")
    law = {
        "coefficient": 2.67e-12,
        "exponent": 1.16,
        "units": "m/s, MPa√m",
        "threshold": "9 MPa√m",
        "activation_energy": "130 kJ/mol",
        "reference_temperature": "325 °C",
    }
    loading = {"membrane_stress": half, "secondary": {"membrane_stress": half}}
    changes = {"growth.sustained": law, "loading": loading | {"temperature": f"{temperature} °C"}}
    assert first_rate(NO_CYCLES | changes) == pytest.approx(rate, rel=1e-3)


def test_growth_with_time_alone_and_added_to_fatigue():
    rate = {"growth.sustained": {"rate": "0.02 mm/year"}}
    alone = grown(CENTRE_CRACK, NO_CYCLES | rate)
    assert (alone.cycles, alone.years) == (None, pytest.approx(9 / 0.02))
    a = np.linspace(1, 10, 20001)
    yearly = 0.02 + 1000 * SIMPLE * (100 * np.sqrt(np.pi * a / 1000)) ** 3
    assert grown(CENTRE_CRACK, rate).years == pytest.approx(np.trapezoid(1 / yearly, a), rel=1e-5)


def test_life_ends_where_the_required_reserve_is_lost_under_the_worst_load_case():
    cases = [
        {"name": "Service", "membrane_stress": "100 MPa"},
        {"name": "Test", "membrane_stress": "120 MPa", "required_reserve_factor": 1.25},
    ]
    changes = NO_STOP | {"loading": None, "load_cases": cases}
    growth = grown(CENTRE_CRACK, changes | {"material.yielding": "discontinuous"})
    height = (1 + 0.5 * (150 / 450) ** 2) ** -0.5
    critical = 2000 / math.pi * (200 * height / 150) ** 2
    assert (growth.ends_by, growth.at_end.load_case) == ("fracture", "Test")
    assert growth.final.length == pytest.approx(critical, rel=5e-3)


def test_the_end_of_a_range_is_a_lower_bound_and_no_basis_for_a_longer_life():
    narrow = NO_STOP | {"component.width": "50 mm"}
    growth = grown(SURFACE_FLAW, narrow | {"loading.membrane_stress": "40 MPa"} | with_range(2.2))
    assert (growth.ends_by, growth.final.length) == ("range", pytest.approx(40, rel=1e-4))
    assert "0.8" in growth.overstepped
    longer = {"growth.required_life": typed(1.01 * growth.cycles, "cycles")}
    record = assessed(SURFACE_FLAW, narrow | with_range(2.2) | longer)
    assert (record.verdict, record.growth.static_verdict) == ("not_acceptable", "acceptable")


def test_a_buried_flaw_breaks_out_and_then_goes_through_the_wall():
    case = changed(cycled_at(SURFACE_FLAW, 50), {"loading.membrane_stress": "50 MPa"})
    growth = grown(case, BURIED | NO_STOP)
    (event,) = growth.break_outs
    # Its centre is 5 mm down, and it breaks out with a quarter of its half-height left.
    assert (event.before.depth, event.after.depth) == pytest.approx((8, 9), rel=1e-4)
    assert (growth.ends_by, growth.final.depth) == ("breakthrough", pytest.approx(23.75, rel=1e-4))
    leaking = grown(case, BURIED | NO_STOP | {"growth.leak_is_tolerable": True})
    assert leaking.final.geometry == "centre_plate"
    assert leaking.cycles == pytest.approx(growth.cycles + growth.after_leak.cycles)
    assert leaking.by_hand == pytest.approx(leaking.cycles, rel=0.02)


def test_a_dormant_flaw_says_how_far_it_is_from_its_threshold():
    record = assessed(CENTRE_CRACK, with_range(1.5) | {"growth.required_life": "50 year"})
    growth = record.growth
    assert (growth.ends_by, growth.cycles, record.verdict) == ("dormant", None, "acceptable")
    assert growth.dormancy[0].share == pytest.approx(1.5 / 1.992, rel=1e-3)


def test_a_cycled_notch_loses_its_credit():
    notch = {
        "material.toughness": {"mean": "40 MPa√m", "std": "3 MPa√m"},
        "material.critical_distance": "0.01 mm",
        "defect": {"length": "100 mm", "root_radius": "2 mm"},
        "loading.temperature": "-60 °C",
    } | NO_STOP
    for required, verdict in ((None, "conditional"), ("1 year", "not_acceptable")):
        record = assessed(CENTRE_CRACK, notch | {"growth.required_life": required})
        growth = record.growth
        assert (growth.static_verdict, growth.cycles, record.verdict) == ("acceptable", 0, verdict)


@pytest.mark.parametrize(("k", "outcome"), [(10, "starts"), (9, "unproven"), (6, "endures")])
def test_whether_a_crack_starts_changes_no_life(k, outcome):
    notch = with_range(k) | {"defect.root_radius": "0.5 mm"}
    limits = {"growth.initiation": {"fatigue_limit": "400 MPa", "threshold": "6 MPa√m"}}
    growth = grown(CENTRE_CRACK, notch | limits)
    assert (growth.initiation.outcome, round(growth.initiation.limit, 3)) == (outcome, 9.941)
    assert growth.cycles == grown(CENTRE_CRACK, with_range(k)).cycles


def test_the_blocks_of_a_long_pass_are_applied_in_turn_the_largest_first():
    cycles = {"growth.cycles": blocks((40, 1e8), (100, 1e6))}
    growth = grown(CENTRE_CRACK, cycles)
    assert growth.cycles == pytest.approx(closed_form(100, 2, 20), rel=1e-4)
    assert growth.evenly_mixed.cycles > 10 * growth.cycles


def test_ranges_see_corrosion_and_misalignment_but_no_factor_on_stress():
    weld = {"condition": "stress_relieved", "misalignment": {"axial": "2 mm"}}
    changes = {
        "component.corrosion_allowance": "5 mm",
        "weld": weld,
        "growth.stop_at.depth": "9 mm",
    }
    changes["assessment.partial_factors"] = {"stress": 1.2}
    by_hand = {"membrane_stress": "125 MPa", "bending_stress": "37.5 MPa"}
    same = {"component.thickness": "20 mm", "loading": by_hand, "growth.stop_at.depth": "9 mm"}
    same["growth.cycles"] = [by_hand | {"count": 1}]
    assert grown(SURFACE_FLAW, changes).cycles == pytest.approx(grown(SURFACE_FLAW, same).cycles)


def test_a_profile_drives_growth_as_a_range_or_as_a_share():
    def profile(stress):
        return [{"depth": f"{depth} mm", "stress": f"{stress} MPa"} for depth in (0, 25)]

    loading = {"loading": {"stress_profile": profile(200)}, "growth.stop_at.depth": "8 mm"}
    forms = {"stress_profile": profile(100)}, {"share": "50 %"}, {"membrane_stress": "100 MPa"}
    own, share, plain = (
        grown(SURFACE_FLAW, loading | {"growth.cycles": [form | {"count": 1}]}).cycles
        for form in forms
    )
    assert (own, plain) == (pytest.approx(share), pytest.approx(share, rel=0.1))


def test_a_history_is_counted_exactly_and_its_classes_lose_nothing(tmp_path):
    stresses = np.random.default_rng(3).uniform(20, 100, 4000).round(3)
    text = "stress (MPa)\n" + "\n".join(map(str, stresses))
    changes = {"growth.cycles": None, "growth.history": "h.csv", "growth.law.threshold": "0 MPa√m"}
    growth = with_files(tmp_path, {"h.csv": text}, CENTRE_CRACK, changes).growth
    ranges, counts = spectra.rainflow_cycles(stresses)
    equivalent = (counts @ ranges**3 / counts.sum()) ** (1 / 3)
    assert len(growth.blocks) <= 100 < len(ranges)
    assert growth.cycles == pytest.approx(closed_form(equivalent, 2, 20), rel=1e-6)


@pytest.mark.parametrize("changes", [{}, BURIED | NO_STOP], ids=["surface", "buried"])
def test_each_tolerable_flaw_lasts_and_a_larger_one_does_not(changes):
    case = changed(SURFACE_FLAW, changes | {"growth.required_life": "200 year"})
    flaws = grown(case, {"assessment.margins": "critical"}).tolerable
    assert len(flaws) >= 6
    for flaw in flaws[2::3]:
        verdicts = []
        for scale in (1, 1.2):
            depth, length = (scale * size for size in flaw.sizes)
            sizes = {"defect.length": typed(length, "mm"), "defect.depth": typed(depth, "mm")}
            if changes:
                sizes["defect.height"] = sizes.pop("defect.depth")
                sizes["defect.ligament"] = typed(flaw.ligament - (depth - flaw.depth) / 2, "mm")
            verdicts.append(assessed(case, sizes).verdict)
        assert verdicts == ["acceptable", "not_acceptable"]


def test_the_chance_of_failure_is_that_of_the_laws_scatter_about_its_mean():
    law = {"model": "paris", "coefficient": SIMPLE, "exponent": 3, "units": "mm/cycle, MPa√m"}
    changes = {
        "growth.law": law | {"scatter": 0.2},
        "growth.required_life": "300 year",
        "assessment.probability": {"samples": 4000},
    }
    growth, mean = grown(CENTRE_CRACK, changes), closed_form(100, 2, 20)
    assert growth.cycles == pytest.approx(mean / 10**0.4)
    for chance in growth.chances[1:]:
        expected = 0.5 * math.erfc(math.log10(mean / chance.cycles) / 0.2 / math.sqrt(2))
        assert chance.failures / 4000 == pytest.approx(expected, abs=0.025)


@pytest.mark.parametrize("geometry", [name for name in GEOMETRIES if name != "custom"])
def test_every_geometry_grows_at_the_rate_of_its_own_static_k(geometry):
    case = changed(starter(geometry), {"material": CENTRE_CRACK["material"]})
    static = assessed(case, {"defect.root_radius": "0 mm"})
    loads = {
        e.field[8:]: typed(e.value / 4, e.unit) for e in static.inputs if is_primary_load(e.field)
    }
    growth = {"law": CENTRE_CRACK["growth"]["law"] | {"threshold": "0 MPa√m"}}
    growth["cycles"] = [{**loads, "count": 1}]
    record = assessed(case, {"loading": loads, "growth": growth})
    first = record.growth.rows[0]
    # Under bending, K may be a little higher between a front's ends.
    assert max(first.ranges) == pytest.approx(static.tiers[0].k_i / 4, rel=0.02)
    assert record.growth.by_hand == pytest.approx(record.growth.cycles, rel=0.02)
    assert step(record, "growth.paris").value == pytest.approx(SIMPLE * first.ranges[0] ** 3)


def test_a_custom_table_grows_to_its_end():
    rows = [
        {"depth": f"{a} mm", "stress_intensity": f"{4 * a} MPa√m", "reference_stress": "90 MPa"}
        for a in (1, 5, 10)
    ]
    changes = NO_STOP | {
        "component": {"geometry": "custom", "table": rows},
        "defect": {"depth": "2 mm", "root_radius": "0 mm"},
        "loading": None,
        "growth.cycles": [{"share": "50 %", "count": 1}],
    }
    growth = grown(CENTRE_CRACK, changes)
    assert growth.ends_by == "range"
    assert growth.cycles == pytest.approx((2**-2 - 10**-2) / (2 * 8 * SIMPLE), rel=1e-4)


def random_case(seed):
    draw = random.Random(seed)
    depth, model = draw.uniform(0.5, 4), draw.choice(["bs7910", "bs7910_simple"])
    changes = {
        "defect.depth": typed(depth, "mm"),
        "defect.length": typed(depth * draw.uniform(2, 12), "mm"),
        "growth.law.model": model,
        "growth.stop_at.depth": "12 mm",
    }
    if draw.random() < 0.4:
        changes["weld"] = {"condition": "stress_relieved", "toe": {"attachment_length": "30 mm"}}
    spectrum = [(draw.uniform(55, 90), 2), (draw.uniform(15, 40), draw.randint(5, 50))]
    return changed(SURFACE_FLAW, changes | {"growth.cycles": blocks(*spectrum)}), spectrum


@pytest.mark.parametrize("seed", range(5))
def test_what_holds_of_any_life(seed, monkeypatch):
    case, (large, small) = random_case(seed)
    growth = grown(case)
    life, first = growth.cycles, growth.initial
    assert grown(case, {"growth.cycles": blocks((1.03 * large[0], 2), small)}).cycles < life
    assert grown(case, {"defect.depth": typed(1.03 * first.depth, "mm")}).cycles < life
    assert grown(case, {"defect.length": typed(1.2 * first.length, "mm")}).cycles < life
    split = blocks((large[0], 0.5), small, (large[0], 1.5))
    assert grown(case, {"growth.cycles": split}).cycles == pytest.approx(life, rel=1e-9)
    half = grown(case, {"growth.required_life": typed(life / 2, "cycles")}).required.flaw
    sizes = {"defect.depth": typed(half.depth, "mm"), "defect.length": typed(half.length, "mm")}
    assert grown(case, sizes).cycles == pytest.approx(life / 2, rel=1e-3)
    fine = growth_paths.FINE
    monkeypatch.setattr(growth_paths, "FINE", fine._replace(stretch=fine.stretch / 2))
    assert grown(case).cycles == pytest.approx(life, rel=1e-3)


def test_a_k_that_may_be_low_makes_a_close_life_conditional():
    toe = {"condition": "stress_relieved", "toe": {"attachment_length": "30 mm"}}
    case = changed(cycled_at(SURFACE_FLAW, 80), {"weld": toe, "growth.stop_at.depth": "8 mm"})
    growth = grown(case)
    assert growth.cautious.cycles == pytest.approx(growth.cycles / 1.02**3)
    record = assessed(case, {"growth.required_life": typed(0.97 * growth.cycles, "cycles")})
    assert (record.verdict, *findings(record, "reservation")) == (
        "conditional",
        "short_if_cautious",
    )

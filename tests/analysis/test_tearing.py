from math import cos, exp, pi, sin, sqrt

import pytest
from ruamel.yaml import YAML
from scipy.optimize import brentq, minimize_scalar

from notchfad_report import CaseError
from notchfad_report.mechanics.catalogue import all_equations
from tests.support import BEND_BAR, CASES, assessed, changed, findings, notchfad, refused, step

HOT, AMBIENT = (
    YAML(typ="base").load(CASES / f"pipe-tearing-{name}.yaml") for name in ("hot", "ambient")
)
QUICK = changed(HOT, {"assessment.crack_sizes": None})

# Mmax/Mys and Mi/M0 for a/b = 1/16, 1/8 and 1/4: the paper's Tables 3 (EPRI) and 4 (R6).
PUBLISHED = {
    "ambient": ([0.68, 0.37, 0.53, 0.30, 0.36, 0.25], [0.95, 0.57, 0.77, 0.40, 0.50, 0.29]),
    "hot": ([0.90, 0.62, 0.74, 0.47, 0.51, 0.35], [0.98, 0.70, 0.80, 0.50, 0.53, 0.37]),
}


@pytest.mark.parametrize(("name", "case"), [("hot", HOT), ("ambient", AMBIENT)])
def test_the_papers_tables(name, case):
    record = assessed(case)
    for index, published in enumerate(PUBLISHED[name]):
        methods = [row.methods[index] for row in record.comparison]
        ours = [v for m in methods for v in (m.maximum_over_plain, m.initiation_over_limit)]
        assert ours == pytest.approx(published, abs=0.03)
    loads = tuple(m.model_copy(update={"tearing_at_applied": None}) for m in record.methods)
    assert record.comparison[2].methods == loads


def test_the_reference_loads_stand_beside_the_results():
    ratios = [row.reference_over_first_method for row in assessed(HOT).comparison]
    assert ratios == pytest.approx([0.89, 0.91, 0.88], abs=0.03)


def r6_moment(tearing):
    """The hot pipe's moment after some tearing, written out with no product code."""
    theta = pi / 4 + tearing / 595
    x, wall = theta / pi, (0.4 * 595 / 30 - 3) ** 0.25
    limit = 4 * 353 * 595**2 * 30 * (cos(theta / 2) - sin(theta) / 2)
    k = (1 + wall * (4.5967 * x**1.5 + 2.6422 * x**4.24)) * limit / (pi * 595**2 * 30)
    slope = k * sqrt(pi * 595 * theta) / sqrt(181e3 * 511.39 * tearing**0.6363)

    def gap(lr):
        return (1 - 0.14 * lr**2) * (0.3 + 0.7 * exp(-0.65 * lr**6)) - slope * lr

    return brentq(gap, 0, 2) * limit


def test_r6_against_an_independent_calculation():
    method = assessed(QUICK).methods[1]
    peak = minimize_scalar(lambda tearing: -r6_moment(tearing), bounds=(1, 300))
    assert method.maximum_load == pytest.approx(-peak.fun, rel=1e-6)
    assert method.tearing_at_maximum == pytest.approx(peak.x, rel=0.01)
    assert method.valid_load == pytest.approx(r6_moment(10))
    assert method.initiation_load == pytest.approx(r6_moment((256.8 / 511.39) ** (1 / 0.6363)))


@pytest.mark.parametrize(
    ("moment", "verdict"),
    [(2000, "acceptable"), (6000, "acceptable"), (7200, "conditional"), (7900, "not_acceptable")],
)
def test_the_lower_method_governs_and_extrapolation_is_never_acceptable(moment, verdict):
    record = assessed(QUICK, {"loading.moment": f"{moment} kN·m"})
    assert (record.verdict, record.governing_method) == (verdict, "epri")


def test_a_materials_reservation_applies_to_tearing_too():
    assert assessed(QUICK, {"material.family": "other"}).verdict == "conditional"


def test_with_no_load_there_is_no_verdict():
    record = assessed(QUICK, {"loading": None})
    assert (record.verdict, record.methods[0].reserve_factors) == (None, None)


def test_a_very_tough_pipe_is_limited_by_the_cut_off():
    tough = {"material.j_r.coefficient": "50000 kJ/m2", "material.j_r.initiation": "9000 kJ/m2"}
    method = assessed(QUICK, tough | {"assessment.methods": ["r6_rev3"]}).methods[0]
    assert method.limited_by == "cut_off"
    assert 0.99 < method.maximum_over_collapse < 1


@pytest.mark.parametrize(("case", "published"), [(HOT, 256.8), (AMBIENT, 230.5)])
def test_the_blunting_line_gives_the_papers_initiation_toughness(case, published):
    record = assessed(case, {"material.j_r.initiation": None, "assessment.crack_sizes": None})
    assert step(record, "tearing.initiation_j").value == pytest.approx(published, rel=0.01)


def test_the_sensitivity_is_clipped_to_the_table_and_says_so():
    record = assessed(QUICK)
    softer_n, harder_n, less_alpha, more_alpha = record.sensitivity
    assert (softer_n.value, harder_n.value, harder_n.clipped) == (pytest.approx(5.192), 7, True)
    assert "sensitivity_clipped" in findings(record, "note")
    assert less_alpha.maximum_ratio > 1 > more_alpha.maximum_ratio


@pytest.mark.parametrize(
    ("changes", "field", "complaint"),
    [
        (
            {"material.ramberg_osgood.n": 9.8, "assessment.allow_extrapolation": True},
            "material.ramberg_osgood.n",
            "runs from 1 to 7",
        ),
        ({"component.thickness": "20 mm"}, "component.thickness", "R/t = 29.75"),
        ({"defect.angle": "10 deg"}, "defect", "θ/π"),
        ({"material.j_r.exponent": 0}, "material.j_r.exponent", "rises"),
        ({"material.j_r.valid_to": "0.1 mm"}, "material.j_r.valid_to", "tearing starts"),
        ({"loading.force": "1 kN"}, "loading.force", "not used by kind: tearing"),
        (
            {"assessment.crack_sizes": [{"angle": "300 deg"}]},
            "assessment.crack_sizes[1]",
            "the limit is 0.55",
        ),
    ],
)
def test_refusals(changes, field, complaint):
    with pytest.raises(CaseError) as caught:
        assessed(QUICK, changes)
    assert any(p.field == field and complaint in p.message for p in caught.value.problems)


def test_a_new_tearing_case_runs_as_it_is():
    assert assessed(YAML(typ="base").load(notchfad("new", "--kind", "tearing").stdout)).verdict


EPRI = changed(
    BEND_BAR,
    {
        "material.tensile_strength": "1100 MPa",
        "material.ramberg_osgood": {"alpha": 1, "n": 5},
        "assessment.failure_line": "epri",
    },
)


def test_the_epri_line_of_a_centre_plate_independently():
    changes = {
        "component": {"geometry": "centre_plate", "width": "200 mm", "thickness": "10 mm"},
        "defect": {"length": "50 mm", "root_radius": "0 mm"},
        "loading": {"membrane_stress": "540 MPa"},
    }

    def k(a):
        x = a / 100
        return (1 - 0.025 * x**2 + 0.06 * x**4) / sqrt(cos(pi * x / 2)) * 540 * sqrt(pi * a)

    effective = 25 + (4 / 6) * (k(25) / 900) ** 2 / (2 * pi) / (1 + 0.8**2)
    plastic = 900**2 / 210e3 * 75 * 0.25 * 3.20 * 0.8**6
    expected = sqrt(k(25) ** 2 / (k(effective) ** 2 + 210e3 * plastic))
    assert assessed(EPRI, changes).tiers[0].line == pytest.approx(expected)


def test_the_bend_bars_table_takes_its_own_limit_load_and_carries_a_warning():
    record = assessed(EPRI, {"assessment.stress_state": "plane_strain"})
    assert step(record, "epri.load_ratio").value == pytest.approx(24000 / (0.0910 * 15 * 30 * 900))
    assert step(record, "senb.h1_plane_strain").value == 0.675
    assert "senb_h1_low" in findings(record, "reservation")


@pytest.mark.parametrize("geometry", ["senb", "centre_plate"])
def test_at_n_1_each_table_gives_back_the_elastic_k(geometry):
    equations = all_equations()
    for x in (0.25, 0.375, 0.5, 0.625, 0.75):
        shape = equations[f"{geometry}.shape_factor"](x)
        # With n = 1 the plastic J is the elastic one: ℓ·h1·(P/P0)² = (K/σ0)².
        k_at_limit = (
            1.072 * (1 - x) ** 2 * shape if geometry == "senb" else (1 - x) * shape * sqrt(pi * x)
        )
        length = (1 - x) * (1 if geometry == "senb" else x)
        assert equations[f"{geometry}.h1_plane_stress"](x, 1) == pytest.approx(
            k_at_limit**2 / length, rel=0.03
        )


def test_epri_is_refused_where_there_is_no_table():
    changes = {"component": {"geometry": "ct", "width": "30 mm", "thickness": "15 mm"}}
    assert "tabulated for" in refused(EPRI, changes)["assessment.failure_line"]

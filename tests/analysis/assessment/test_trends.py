"""Seeded property tests: trends that hold for any case."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support import assessed

seeded = settings(max_examples=30, derandomize=True, deadline=None, database=None)

INCH, POUND = 25.4, 4.4482216152605
KSI = 1000 * POUND / INCH**2
SI = {"mm": (1, "mm"), "N": (1, "N"), "MPa": (1, "MPa"), "K": (1, "MPa√m")}
US = {
    "mm": (INCH, "in"),
    "N": (1000 * POUND, "kip"),
    "MPa": (KSI, "ksi"),
    "K": (KSI * (INCH / 1000) ** 0.5, "ksi√in"),
}
BASE_SI = {"mm": (1e3, "m"), "N": (1e6, "MN"), "MPa": (1e-6, "Pa"), "K": (1e-3**0.5, "N/mm^1.5")}

components = st.fixed_dictionaries(
    {
        "geometry": st.sampled_from(["senb", "ct", "centre_plate"]),
        "state": st.sampled_from(["plane_stress", "plane_strain", "auto"]),
        "size": st.floats(0.38, 0.7),
        "force": st.floats(1e3, 2e5),
        "radius": st.floats(0, 3),
        "strength": st.floats(200, 1000),
        "mean": st.floats(20, 250),
        "scatter": st.floats(0.01, 0.3),
        "distance": st.floats(0.005, 2),
    }
)
growth = st.floats(1.001, 1.4)


def tiers(c, units=SI):
    def typed(value, kind):
        return f"{value / units[kind][0]!r} {units[kind][1]}"

    span = {"span": typed(160, "mm")} if c["geometry"] == "senb" else {}
    size = "length" if c["geometry"] == "centre_plate" else "depth"
    case = {
        "id": "random",
        "material": {
            "family": "ferritic_steel",
            "yield_strength": typed(c["strength"], "MPa"),
            "toughness": {
                "mean": typed(c["mean"], "K"),
                "std": typed(c["mean"] * c["scatter"], "K"),
            },
            "critical_distance": typed(c["distance"], "mm"),
        },
        "component": {
            "geometry": c["geometry"],
            "width": typed(40, "mm"),
            "thickness": typed(20, "mm"),
            **span,
        },
        "defect": {
            size: typed(40 * c["size"], "mm"),
            "root_radius": typed(round(c["radius"], 6), "mm"),
        },
        "loading": {"force": typed(c["force"], "N")},
        "assessment": {"stress_state": c["state"]},
    }
    return assessed(case).tiers[:3]


@seeded
@given(components, st.sampled_from(["force", "size"]), growth)
def test_more_load_or_a_bigger_defect_never_raises_the_reserve_factor(c, key, factor):
    for before, after in zip(tiers(c), tiers(c | {key: c[key] * factor}), strict=True):
        assert after.reserve_factor < before.reserve_factor


@seeded
@given(components, st.floats(0, 3))
def test_a_blunter_notch_never_lowers_the_toughness(c, extra):
    for before, after in zip(tiers(c), tiers(c | {"radius": c["radius"] + extra}), strict=True):
        assert after.toughness >= before.toughness


@seeded
@given(components)
def test_tier_2_is_tier_1_for_a_crack(c):
    crack, line_method, _ = tiers(c | {"radius": 0})
    # Only a tier that credits the radius has a critical one.
    own = {"id", "critical_radius"}
    assert line_method.model_dump(exclude=own) == crack.model_dump(exclude=own)


@seeded
@given(components, st.sampled_from([US, BASE_SI]))
def test_the_choice_of_units_changes_nothing(c, units):
    for metric, other in zip(tiers(c), tiers(c, units), strict=True):
        assert other.status == metric.status
        for name in ("k_i", "toughness", "kr", "lr", "line", "reserve_factor"):
            assert getattr(other, name) == pytest.approx(getattr(metric, name), rel=1e-10)


@seeded
@given(components)
def test_the_reserve_factor_is_the_closed_form_of_option_0(c):
    for tier in tiers(c):
        # (F·Kr)²·(1 + (F·Lr)²/2) = 1 is a quadratic in F².
        squared = 2 / (tier.kr**2 + (tier.kr**4 + 2 * (tier.kr * tier.lr) ** 2) ** 0.5)
        assert tier.reserve_factor == pytest.approx(min(squared**0.5, 1 / tier.lr), rel=1e-9)

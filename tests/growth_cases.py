"""Cases with growth, for tests and benchmarks."""

from tests.support import changed

CENTRE_CRACK = {
    "id": "grown",
    "material": {
        "family": "ferritic_steel",
        "yield_strength": "450 MPa",
        "tensile_strength": "560 MPa",
        "elastic_modulus": "207 GPa",
        "toughness": {"characteristic": "200 MPa√m"},
    },
    "component": {"geometry": "centre_plate", "width": "100 m", "thickness": "20 mm"},
    "defect": {"length": "2 mm", "root_radius": "0 mm"},
    "loading": {"membrane_stress": "100 MPa", "temperature": "20 °C"},
    "growth": {
        "law": {"model": "bs7910_simple", "environment": "air"},
        "cycles": [{"membrane_stress": "100 MPa", "count": 1000}],
        "period": "1 year",
        "stop_at": {"length": "20 mm"},
    },
    "assessment": {"margins": "none"},
}
SURFACE_FLAW = changed(
    CENTRE_CRACK,
    {
        "component": {"geometry": "surface_plate", "width": "500 mm", "thickness": "25 mm"},
        "defect": {"depth": "2 mm", "length": "10 mm", "root_radius": "0 mm"},
        "growth.stop_at": {"depth": "20 mm"},
    },
)


def blocks(*ranges_and_counts):
    return [{"membrane_stress": f"{s:.12e} MPa", "count": n} for s, n in ranges_and_counts]


def cycled_at(case, stress):
    return changed(case, {"growth.cycles": blocks((stress, 1000))})

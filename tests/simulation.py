"""Seeded, simulated fracture tests of a steel whose T0 and L are known."""

import numpy as np

T0, DISTANCE, THICKNESS = -110.0, 0.012, 15.0


def simulated_tests(each, seed=1, temperatures=(-140, -120, -100), radii=(0, 0.15, 0.5, 2)):
    """A CSV with `each` specimens for every temperature and radius, and twice that of cracks."""
    random = np.random.RandomState(seed)
    lines = ["specimen,temperature (°C),root_radius (mm),toughness (MPa√m)"]
    for temperature in temperatures:
        scale = (11 + 77 * np.exp(0.019 * (temperature - T0))) * (25.4 / THICKNESS) ** 0.25
        for radius in radii:
            cracked = 20 + scale * random.weibull(4, each * (2 if radius == 0 else 1))
            for toughness in cracked * np.sqrt(1 + radius / (4 * DISTANCE)):
                lines.append(f"S{len(lines)},{temperature},{radius},{toughness:.1f}")
    return "\n".join(lines) + "\n"


STEEL = {
    "kind": "campaign",
    "id": "steel",
    "tests": "tests.csv",
    "material": {
        "family": "ferritic_steel",
        "yield_strength": "800 MPa",
        "elastic_modulus": "210 GPa",
    },
    "component": {"thickness": f"{THICKNESS} mm", "width": "30 mm"},
    "defect": {"depth": "15 mm"},
}

"""A tensile test's record, and the properties and hardening laws fitted to it."""

import math

import numpy as np
from scipy.integrate import quad
from scipy.optimize import brentq
from scipy.stats import linregress

# An invented record, as force in kN and extension in mm. It starts with some slack.
RECORD = (
    (2, 0.0148),
    (5, 0.0292),
    (7, 0.0381),
    (9, 0.0488),
    (10.5, 0.0554),
    (15, 0.0775),
    (19, 0.118),
    (20.5, 0.185),
    (21.4, 0.29),
    (22.8, 0.65),
    (24.6, 1.6),
    (26.2, 3.4),
    (27.3, 6),
    (26.1, 9),
)
AREA, GAUGE = 50, 50


def true_strain(strain):
    return quad(lambda length: 1 / length, 1, 1 + strain)[0]


def true_stress(stress, strain):
    area = 1 / (1 + strain)  # The volume is constant.
    return stress / area


def option2(ratio):
    """Ainsworth's line at Lr = 1, where the strain is `ratio` times the elastic one."""
    return 1 / math.sqrt(ratio + 0.5 / ratio)


def properties():
    """The ranges that are fitted are the program's own rule, as docs/campaigns.md gives it."""
    record = np.array(RECORD[:-1])  # Up to the greatest load.
    stresses, strains = 1000 * record[:, 0] / AREA, record[:, 1] / GAUGE
    strength = max(stresses)
    early = (stresses >= 0.1 * strength) & (stresses <= 0.4 * strength)
    line = linregress(strains[early], stresses[early])
    modulus = line.slope
    strains += line.intercept / modulus
    meeting = brentq(lambda e: np.interp(e, strains, stresses) - modulus * (e - 0.002), 0, 0.1)
    proof = modulus * (meeting - 0.002)
    yielded = [(s, e) for s, e in zip(stresses, strains, strict=True) if e > meeting]
    stress, strain = np.array([(true_stress(s, e), true_strain(e)) for s, e in yielded]).T
    plastic = linregress(np.log(stress), np.log(strain - stress / modulus))
    hollomon = linregress(np.log(strain), np.log(stress))
    plastic_at_proof = math.exp(plastic.intercept) * proof**plastic.slope
    return {
        "steps.tensile.strength": strength,
        "steps.tensile.modulus": modulus,
        "steps.tensile.straightness": line.rvalue**2,
        "steps.tensile.proof_stress": proof,
        "steps.tensile.ramberg_alpha": plastic_at_proof / (proof / modulus),
        "steps.tensile.ramberg_exponent": plastic.slope,
        "steps.tensile.hollomon_strength": math.exp(hollomon.intercept),
        "steps.tensile.hollomon_exponent": hollomon.slope,
    }


EQUATIONS = {
    "curve.true_strain": true_strain,
    "curve.true_stress": true_stress,
    "tensile.stress": lambda force, area: force / area,
    "tensile.strain": lambda extension, gauge: extension / gauge,
    "tensile.hollomon": lambda k, strain, n: math.exp(math.log(k) + n * math.log(strain)),
    "tensile.offset": lambda: 0.2 / 100,
    "tensile.proof_ratio": lambda e, offset, proof: (proof / e + offset) / (proof / e),
    "tensile.option2_at_yield": option2,
}
CASES = {"tensile-record": properties}

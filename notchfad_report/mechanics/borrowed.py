"""The steps by which a campaign's results enter an assessment."""

from typing import Annotated

from notchfad_report.equations.definition import outcome
from notchfad_report.equations.expression import Expr
from notchfad_report.equations.symbols import Symbol
from notchfad_report.mechanics import notch, toughness
from notchfad_report.mechanics.calibration import Longest
from notchfad_report.mechanics.cautious_values import Supported
from notchfad_report.mechanics.glossary import (
    MPA_SQRT_M,
    CriticalDistance,
    MeanToughness,
    ToughnessDeviation,
)
from notchfad_report.mechanics.master_curve import ReferenceTemperature
from notchfad_report.mechanics.reference_temperature import Uncertainty
from notchfad_report.mechanics.sources import OWN

LowestResult = Annotated[Expr, Symbol("lowest_result", "K_min", MPA_SQRT_M)]

mean = outcome("borrowed.mean", OWN, MeanToughness)
deviation = outcome("borrowed.deviation", OWN, ToughnessDeviation)
t0 = outcome("borrowed.t0", OWN, ReferenceTemperature)
distance = outcome("borrowed.distance", OWN, CriticalDistance)
count = outcome("borrowed.count", OWN, toughness.ResultCount)
thickness = outcome("borrowed.thickness", OWN, toughness.SpecimenThickness)
temperature = outcome("borrowed.temperature", OWN, toughness.TestTemperature)
lowest = outcome("borrowed.lowest", OWN, LowestResult)
t0_uncertainty = outcome("borrowed.t0_uncertainty", OWN, Uncertainty)
largest_radius = outcome("borrowed.largest_radius", OWN, notch.LargestRadius)
least_distance = outcome("borrowed.least_distance", OWN, notch.LeastDistance)
longest_distance = outcome("borrowed.longest_distance", OWN, Longest)
supported_distance = outcome("borrowed.supported_distance", OWN, Supported)
POLYNOMIAL = {
    key: outcome(f"borrowed.{key}", OWN, gives)
    for key, gives in {
        "c0": notch.Constant,
        "c1": notch.Slope,
        "c2": notch.Curvature,
        "valid_from": notch.Coldest,
        "valid_to": notch.Warmest,
    }.items()
}

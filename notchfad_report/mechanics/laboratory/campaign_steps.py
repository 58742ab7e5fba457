"""The steps by which a campaign's results enter an assessment."""

from typing import Annotated

from notchfad_report.equations.definition import outcome
from notchfad_report.equations.expression import Expr
from notchfad_report.equations.symbols import Symbol
from notchfad_report.mechanics.glossary import (
    MPA_SQRT_M,
    CriticalDistance,
    MeanToughness,
    ToughnessDeviation,
)
from notchfad_report.mechanics.laboratory.calibration import Longest
from notchfad_report.mechanics.notch import u_notch
from notchfad_report.mechanics.safeguards.cautious_values import OutlierShare, Supported
from notchfad_report.mechanics.sources import OWN
from notchfad_report.mechanics.toughness import lower_bounds
from notchfad_report.mechanics.toughness.inhomogeneity import ScreenedT0
from notchfad_report.mechanics.toughness.master_curve import ReferenceTemperature
from notchfad_report.mechanics.toughness.reference_temperature import Uncertainty

LowestResult = Annotated[Expr, Symbol("lowest_result", "K_min", MPA_SQRT_M)]
SpecimenLigament = Annotated[Expr, Symbol("specimen_ligament", "b_ens", "mm")]

mean = outcome("borrowed.mean", OWN, MeanToughness)
deviation = outcome("borrowed.deviation", OWN, ToughnessDeviation)
t0 = outcome("borrowed.t0", OWN, ReferenceTemperature)
screened_t0 = outcome("borrowed.screened_t0", OWN, ScreenedT0)
distance = outcome("borrowed.distance", OWN, CriticalDistance)
count = outcome("borrowed.count", OWN, lower_bounds.ResultCount)
thickness = outcome("borrowed.thickness", OWN, lower_bounds.SpecimenThickness)
temperature = outcome("borrowed.temperature", OWN, lower_bounds.TestTemperature)
lowest = outcome("borrowed.lowest", OWN, LowestResult)
ligament = outcome("borrowed.ligament", OWN, SpecimenLigament)
outlier_share = outcome("borrowed.outlier_share", OWN, OutlierShare)
t0_uncertainty = outcome("borrowed.t0_uncertainty", OWN, Uncertainty)
largest_radius = outcome("borrowed.largest_radius", OWN, u_notch.LargestRadius)
least_distance = outcome("borrowed.least_distance", OWN, u_notch.LeastDistance)
longest_distance = outcome("borrowed.longest_distance", OWN, Longest)
supported_distance = outcome("borrowed.supported_distance", OWN, Supported)
POLYNOMIAL = {
    key: outcome(f"borrowed.{key}", OWN, gives)
    for key, gives in {
        "c0": u_notch.Constant,
        "c1": u_notch.Slope,
        "c2": u_notch.Curvature,
        "valid_from": u_notch.Coldest,
        "valid_to": u_notch.Warmest,
    }.items()
}

"""The steps by which a campaign's results enter an assessment."""

from notchfad_report.equations.definition import outcome
from notchfad_report.mechanics import notch
from notchfad_report.mechanics.glossary import CriticalDistance, MeanToughness, ToughnessDeviation
from notchfad_report.mechanics.master_curve import ReferenceTemperature
from notchfad_report.mechanics.sources import OWN

mean = outcome("borrowed.mean", OWN, MeanToughness)
deviation = outcome("borrowed.deviation", OWN, ToughnessDeviation)
t0 = outcome("borrowed.t0", OWN, ReferenceTemperature)
distance = outcome("borrowed.distance", OWN, CriticalDistance)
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

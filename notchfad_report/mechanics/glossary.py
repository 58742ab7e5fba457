"""One name for each physical quantity. Those that a single module needs are declared there."""

from typing import Annotated

from notchfad_report.equations.expression import Expr
from notchfad_report.equations.symbols import Symbol

MPA_SQRT_M = "MPa√m"

YieldStrength = Annotated[Expr, Symbol("yield_strength", "σ_y", "MPa")]
TensileStrength = Annotated[Expr, Symbol("tensile_strength", "σ_u", "MPa")]
ElasticModulus = Annotated[Expr, Symbol("elastic_modulus", "E", "MPa")]
InherentStrength = Annotated[Expr, Symbol("inherent_strength", "σ_0", "MPa")]
CriticalDistance = Annotated[Expr, Symbol("critical_distance", "L", "mm")]

Toughness = Annotated[Expr, Symbol("toughness", "K_mat", MPA_SQRT_M)]
TestResult = Annotated[Expr, Symbol("test_result", "K_i", MPA_SQRT_M)]
MeanToughness = Annotated[Expr, Symbol("mean_toughness", "K_m", MPA_SQRT_M)]
ToughnessDeviation = Annotated[Expr, Symbol("toughness_deviation", "s", MPA_SQRT_M)]
LowerToughness = Annotated[Expr, Symbol("lower_toughness", "K_95", MPA_SQRT_M)]
NotchToughness = Annotated[Expr, Symbol("notch_toughness", "K_mat^N", MPA_SQRT_M)]
NotchFactor = Annotated[Expr, Symbol("notch_factor", "g")]

Width = Annotated[Expr, Symbol("width", "W", "mm")]
Thickness = Annotated[Expr, Symbol("thickness", "B", "mm")]
Depth = Annotated[Expr, Symbol("depth", "a", "mm")]
Length = Annotated[Expr, Symbol("length", "ℓ", "mm")]
RootRadius = Annotated[Expr, Symbol("root_radius", "ρ", "mm", "non_negative")]
Ligament = Annotated[Expr, Symbol("ligament", "b", "mm")]
FrontLength = Annotated[Expr, Symbol("front_length", "B_x", "mm")]
RelativeSize = Annotated[Expr, Symbol("relative_size", "x")]
BendingFactor = Annotated[Expr, Symbol("bending_factor", "Y_b", "", "any")]
KnownError = Annotated[Expr, Symbol("known_error", "e_K")]
ShapeFactor = Annotated[Expr, Symbol("shape_factor", "Y")]

Force = Annotated[Expr, Symbol("force", "P", "N", "non_negative")]
MembraneStress = Annotated[Expr, Symbol("membrane_stress", "σ_m", "MPa", "non_negative")]
BendingStress = Annotated[Expr, Symbol("bending_stress", "σ_b", "MPa", "non_negative")]
Moment = Annotated[Expr, Symbol("moment", "M", "N·mm", "non_negative")]
Pressure = Annotated[Expr, Symbol("pressure", "p", "MPa", "non_negative")]
SecondaryMembrane = Annotated[Expr, Symbol("secondary_membrane", "Q_m", "MPa", "any")]
SecondaryBending = Annotated[Expr, Symbol("secondary_bending", "Q_b", "MPa", "any")]
Temperature = Annotated[Expr, Symbol("temperature", "T", "°C", "any")]

StressIntensity = Annotated[Expr, Symbol("stress_intensity", "K_I", MPA_SQRT_M, "non_negative")]
SecondaryIntensity = Annotated[
    Expr, Symbol("secondary_intensity", "K_s", MPA_SQRT_M, "non_negative")
]
TStress = Annotated[Expr, Symbol("t_stress", "σ_T", "MPa", "any")]
Biaxiality = Annotated[Expr, Symbol("biaxiality", "B_T", "", "any")]
LimitMoment = Annotated[Expr, Symbol("limit_moment", "M_L", "N·mm")]
ReferenceStress = Annotated[Expr, Symbol("reference_stress", "σ_ref", "MPa", "non_negative")]
Eta = Annotated[Expr, Symbol("limit_load_factor", "η")]
StrainConstraint = Annotated[Expr, Symbol("strain_constraint", "Λ_ε")]
LimitLoad = Annotated[Expr, Symbol("limit_load", "P_L", "N")]
PlaneStrainLoad = Annotated[Expr, Symbol("plane_strain_load", "P_Lε", "N")]
PlaneStressLoad = Annotated[Expr, Symbol("plane_stress_load", "P_Lσ", "N")]

FractureRatio = Annotated[Expr, Symbol("fracture_ratio", "K_r", "", "non_negative")]
LoadRatio = Annotated[Expr, Symbol("load_ratio", "L_r", "", "non_negative")]
CutOff = Annotated[Expr, Symbol("cut_off", "L_r,max")]
LineHeight = Annotated[Expr, Symbol("line_height", "f", "", "non_negative")]
ReserveFactor = Annotated[Expr, Symbol("reserve_factor", "F", "", "non_negative")]
RequiredReserve = Annotated[Expr, Symbol("required_reserve", "F_req")]

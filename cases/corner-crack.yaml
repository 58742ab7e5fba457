# A corner crack under membrane, bending and residual stress.
# Every value is illustrative.
id: corner-crack
title:
  en: Flange plate with a corner crack
  es: Platabanda con una fisura de esquina
document:
  number: FFS-024
  revision: A
  date: 2026-07-01
material:
  name: S460M
  family: ferritic_steel
  yield_strength: 460 MPa
  tensile_strength: 560 MPa
  elastic_modulus: 207 GPa
  yielding: continuous
  toughness:
    mean: 90 MPa√m
    std: 10 MPa√m
  source: {en: Illustrative values, es: Valores ilustrativos}
component:
  geometry: corner_plate
  width: 250 mm
  thickness: 25 mm
defect:
  depth: 6 mm
  length: 10 mm
  root_radius: 0 mm
loading:
  membrane_stress: 160 MPa
  bending_stress: 40 MPa
  secondary:
    membrane_stress: 90 MPa
assessment:
  failure_line: option1
  margins: none

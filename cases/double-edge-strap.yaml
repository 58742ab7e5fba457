# Option 2 from a tensile curve; β from the geometry; the correction drawn on the failure line.
# Every value is illustrative, and the curve is simulated.
id: double-edge-strap
title:
  en: Strap with two edge notches
  es: Pletina con doble entalla lateral
document:
  number: FFS-006
  revision: A
  date: 2026-07-01
material:
  name: S460M
  family: ferritic_steel
  yield_strength: 480 MPa
  tensile_strength: 620 MPa
  elastic_modulus: 205 GPa
  stress_strain: data/simulated-tensile.csv
  toughness:
    mean: 52 MPa√m
    std: 6 MPa√m
  critical_distance: 0.02 mm
  source: {en: Illustrative values, es: Valores ilustrativos}
component:
  geometry: double_edge_plate
  width: 120 mm
  thickness: 20 mm
defect:
  depth: 15 mm
  root_radius: 0.1 mm
loading:
  force: 530 kN
assessment:
  failure_line: option2
  constraint:
    model: alpha_m
    alpha: 2
    m: 1.5
    apply_to: failure_line
  notch:
    model: finite_fracture

# Two through cracks, one on each side of an open hole.
# Every value is illustrative.
id: cracked-hole
title:
  en: Strap with two cracks at a hole
  es: Pletina con dos fisuras en un agujero
document:
  number: FFS-025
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
  geometry: hole_through
  width: 160 mm
  thickness: 12 mm
  hole_diameter: 26 mm
defect:
  length: 5 mm
  count: 2
  root_radius: 0 mm
loading:
  membrane_stress: 150 MPa
assessment:
  failure_line: option1
  margins: none

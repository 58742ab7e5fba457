# One corner crack at an open hole in aluminium.
# Every value is illustrative.
id: hole-corner-crack
title:
  en: Spar cap with a corner crack at a hole
  es: Cordón de larguero con una fisura de esquina en un agujero
document:
  number: FFS-026
  revision: A
  date: 2026-07-01
material:
  name: 7075-T651
  family: aluminium
  yield_strength: 500 MPa
  tensile_strength: 570 MPa
  elastic_modulus: 71 GPa
  yielding: continuous
  toughness:
    mean: 27 MPa√m
    std: 2 MPa√m
  source: {en: Illustrative values, es: Valores ilustrativos}
component:
  geometry: hole_corner
  width: 80 mm
  thickness: 8 mm
  hole_diameter: 12 mm
defect:
  depth: 2 mm
  length: 2.5 mm
  count: 1
  root_radius: 0 mm
loading:
  membrane_stress: 110 MPa
assessment:
  failure_line: option1
  margins: none

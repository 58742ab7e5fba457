# A straight-fronted crack on one side of a rod.
# Every value is illustrative.
id: tie-rod
title:
  en: Tie rod with a surface crack
  es: Tirante con una fisura superficial
document:
  number: FFS-022
  revision: A
  date: 2026-07-01
material:
  name: S460N
  family: ferritic_steel
  yield_strength: 430 MPa
  tensile_strength: 560 MPa
  elastic_modulus: 207 GPa
  yielding: continuous
  toughness:
    mean: 80 MPa√m
    std: 9 MPa√m
  source: {en: Illustrative values, es: Valores ilustrativos}
component:
  geometry: bar_surface
  diameter: 50 mm
defect:
  depth: 5 mm
  front: straight
  root_radius: 0 mm
loading:
  force: 350 kN
  moment: 0.5 kN·m
assessment:
  failure_line: option1
  margins: none

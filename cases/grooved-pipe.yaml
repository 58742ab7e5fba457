# A groove cut all round a pipe for a coupling. Every value is illustrative.
id: grooved-pipe
title:
  en: Coupling groove in a pipe
  es: Ranura de acoplamiento en una tubería
document:
  number: FFS-032
  revision: A
  date: 2026-12-21
material:
  name: P265GH
  family: ferritic_steel
  yield_strength: 265 MPa
  tensile_strength: 410 MPa
  elastic_modulus: 207 GPa
  toughness:
    mean: 120 MPa√m
    std: 14 MPa√m
  source: {en: Illustrative values, es: Valores ilustrativos}
component:
  geometry: cylinder_circumferential_full
  outer_diameter: 168.3 mm
  thickness: 7.1 mm
defect:
  side: external
  depth: 2.2 mm
  root_radius: 0.4 mm
loading:
  pressure: 40 bar
  force: 30 kN
  moment: 8 kN·m

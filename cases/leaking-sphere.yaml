# A crack through the wall of a storage sphere. Every value is illustrative.
id: leaking-sphere
title:
  en: Through-wall crack in a storage sphere
  es: Fisura pasante en una esfera de almacenamiento
document:
  number: FFS-033
  revision: A
  date: 2026-12-21
material:
  name: P355NL1
  family: ferritic_steel
  yield_strength: 355 MPa
  tensile_strength: 490 MPa
  elastic_modulus: 207 GPa
  toughness:
    mean: 120 MPa√m
    std: 14 MPa√m
  source: {en: Illustrative values, es: Valores ilustrativos}
component:
  geometry: sphere_through_wall
  inner_diameter: 12 m
  thickness: 30 mm
defect:
  length: 80 mm
  root_radius: 0 mm
loading:
  pressure: 12 bar
  secondary:
    membrane_stress: 60 MPa

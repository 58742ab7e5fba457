# An axial through-wall crack, on Option 2 from Ramberg–Osgood. Every value is illustrative.
id: leaking-cylinder
title:
  en: Axial through-wall crack in a stainless shell
  es: Fisura axial pasante en una virola inoxidable
document:
  number: FFS-010
  revision: A
  date: 2026-07-01
material:
  name: AISI 316L
  family: austenitic_steel
  yield_strength: 240 MPa
  tensile_strength: 560 MPa
  elastic_modulus: 195 GPa
  ramberg_osgood:
    alpha: 1.6
    n: 6
  toughness:
    characteristic: 180 MPa√m
  source: {en: Illustrative values, es: Valores ilustrativos}
component:
  geometry: cylinder_axial_through_wall
  mean_radius: 210 mm
  thickness: 20 mm
defect:
  length: 100 mm
  root_radius: 0 mm
loading:
  pressure: 95 bar
assessment:
  failure_line: option2

# An M36 bolt. The force includes the preload, and the shape of the crack's front is not known.
# Every value is illustrative.
id: flange-bolt
title:
  en: Flange bolt with a cracked thread
  es: Perno de brida con la rosca fisurada
document:
  number: FFS-023
  revision: A
  date: 2026-07-01
material:
  name: Class 8.8
  family: ferritic_steel
  yield_strength: 660 MPa
  tensile_strength: 830 MPa
  elastic_modulus: 207 GPa
  yielding: continuous
  toughness:
    mean: 90 MPa√m
    std: 9 MPa√m
  source: {en: Illustrative values, es: Valores ilustrativos}
component:
  geometry: bolt
  diameter: 31.1 mm
defect:
  depth: 2 mm
  root_radius: 0 mm
loading:
  force: 300 kN
assessment:
  failure_line: option1
  margins: none

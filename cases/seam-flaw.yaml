# Lack of fusion all along a pipe's seam, with wall bending. Every value is illustrative.
id: seam-flaw
title:
  en: Long flaw in a pipe's seam weld
  es: Defecto largo en la soldadura longitudinal de una tubería
document:
  number: FFS-031
  revision: A
  date: 2026-12-21
material:
  name: X60
  family: ferritic_steel
  yield_strength: 415 MPa
  tensile_strength: 520 MPa
  elastic_modulus: 207 GPa
  toughness:
    mean: 120 MPa√m
    std: 14 MPa√m
  source: {en: Illustrative values, es: Valores ilustrativos}
component:
  geometry: cylinder_axial_long
  outer_diameter: 508 mm
  thickness: 12.7 mm
defect:
  side: internal
  depth: 2.5 mm
  root_radius: 0 mm
loading:
  pressure: 70 bar
  bending_stress: 40 MPa

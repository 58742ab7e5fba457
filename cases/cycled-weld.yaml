# A flaw at the toe of a stiffener's fillet weld on a crane girder, under a year's spectrum of
# lifts. Every value is illustrative.
id: cycled-weld
title:
  en: Remaining life of a flaw at a weld toe
  es: Vida remanente de un defecto en el pie de una soldadura
document: {number: FFS-030, revision: A, date: 2026-12-14}
material:
  name: S355
  family: ferritic_steel
  yield_strength: 355 MPa
  tensile_strength: 490 MPa
  elastic_modulus: 207 GPa
  yielding: discontinuous
  toughness: {mean: 170 MPa√m, std: 18 MPa√m, count: 12, thickness: 25 mm, temperature: 0 °C}
  source: {en: Illustrative values., es: Valores ilustrativos.}
component: {geometry: surface_plate, width: 500 mm, thickness: 25 mm}
defect:
  depth: 1.5 mm
  length: 12 mm
  root_radius: 0 mm
  tolerance: {depth: 0.5 mm, length: 3 mm}
weld:
  condition: as_welded
  toe: {attachment_length: 30 mm}
loading: {membrane_stress: 130 MPa, temperature: 5 °C}
growth:
  law: {model: bs7910, environment: air}
  cycles:
    - {membrane_stress: 110 MPa, count: 500}
    - {membrane_stress: 70 MPa, count: 6000}
    - {membrane_stress: 35 MPa, count: 40000}
  period: 1 year
  required_life: 15 year
assessment:
  failure_line: option1
  required_reserve_factor: 1.2
  probability: {samples: 2000}

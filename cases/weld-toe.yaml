# A flaw at the toe of a vessel's seam weld, with three CTOD results, misalignment and two load
# cases. Every value is illustrative.
id: weld-toe
title:
  en: Flaw at the toe of a vessel's seam weld
  es: Defecto en el pie de la soldadura longitudinal de un recipiente
document: {number: FFS-021, revision: A, date: 2026-11-09}
material:
  family: ferritic_steel
  yield_strength: 380 MPa
  tensile_strength: 530 MPa
  elastic_modulus: 207 GPa
  yielding: discontinuous
  toughness:
    ctod: [0.18 mm, 0.22 mm, 0.25 mm]
    rule: minimum_of_three
    thickness: 25 mm
    temperature: -10 °C
  source: {en: Illustrative values., es: Valores ilustrativos.}
component:
  geometry: cylinder_axial_surface
  inner_diameter: 2000 mm
  thickness: 25 mm
  corrosion_allowance: 1 mm
defect:
  side: external
  depth: 3 mm
  length: 30 mm
  root_radius: 0 mm
  tolerance: {depth: 1 mm, length: 5 mm}
weld:
  condition: as_welded
  toe: {attachment_length: 30 mm}
  misalignment: {axial: 1.5 mm, ovality: 10 mm}
load_cases:
  - {name: {en: Operation, es: Servicio}, pressure: 25 barg, temperature: 20 °C, required_reserve_factor: 1.2}
  - {name: {en: Hydrotest, es: Prueba hidráulica}, pressure: 37 barg, temperature: 5 °C}
assessment:
  failure_line: option1

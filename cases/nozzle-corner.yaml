# Three tables stand for finite-element results: K against depth, J for Option 3, and the stress
# ahead of the notch. Every value is illustrative, and the tables are simulated.
id: nozzle-corner
title:
  en: Notch at a nozzle corner
  es: Entalla en el acuerdo de una tobera
document:
  number: FFS-013
  revision: A
  date: 2026-07-01
material:
  name: 22NiMoCr3-7
  family: ferritic_steel
  yield_strength: 470 MPa
  tensile_strength: 620 MPa
  toughness:
    mean: 70 MPa√m
    std: 8 MPa√m
  critical_distance: 0.05 mm
  source: {en: Illustrative values, es: Valores ilustrativos}
component:
  geometry: custom
  table:
    - {depth: 5 mm, stress_intensity: 48 MPa√m, reference_stress: 270 MPa, ligament: 75 mm}
    - {depth: 10 mm, stress_intensity: 66 MPa√m, reference_stress: 290 MPa, ligament: 70 mm}
    - {depth: 20 mm, stress_intensity: 92 MPa√m, reference_stress: 335 MPa, ligament: 60 mm}
    - {depth: 40 mm, stress_intensity: 135 MPa√m, reference_stress: 480 MPa, ligament: 40 mm}
defect:
  depth: 15 mm
  root_radius: 0.2 mm
assessment:
  failure_line: option3
  j_table: data/simulated-j.csv
  constraint:
    model: alpha_m
    alpha: 1.2
    m: 1
    beta: -0.5
  notch:
    model: line
    stress_profile: data/simulated-profile.csv

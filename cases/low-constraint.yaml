# Conditional: only the constraint correction passes. K and the reference stress stand for a
# finite-element result. Every value is illustrative.
id: low-constraint
title:
  en: Shallow groove in a tension flange
  es: Ranura poco profunda en un ala traccionada
document:
  number: FFS-004
  revision: A
  date: 2026-06-09
material:
  name: S460M
  family: ferritic_steel
  yield_strength: 500 MPa
  toughness:
    mean: 60 MPa√m
    std: 6 MPa√m
  critical_distance: 0.05 mm
  source: {en: Illustrative values, es: Valores ilustrativos}
component:
  geometry: custom
  stress_intensity: 78 MPa√m
  reference_stress: 300 MPa
  ligament: 60 mm
defect:
  depth: 12 mm
  root_radius: 0.2 mm
assessment:
  constraint:
    model: alpha_m
    alpha: 1.5
    m: 1
    beta: -0.6

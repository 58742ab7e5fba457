# A crack along the outside of a liquid pipeline, under four weeks of pressure readings that are
# taken to repeat. The history is simulated, and every other value is illustrative.
id: pipeline-history
title:
  en: Remaining life of a pipeline under its pressure history
  es: Vida remanente de un oleoducto con su historial de presiones
document: {number: FFS-031, revision: A, date: 2026-12-14}
material:
  name: X60
  family: ferritic_steel
  yield_strength: 415 MPa
  tensile_strength: 520 MPa
  elastic_modulus: 207 GPa
  yielding: continuous
  toughness: {characteristic: 110 MPa√m, fracture: ductile, temperature: 15 °C}
  source: {en: Illustrative values., es: Valores ilustrativos.}
component: {geometry: cylinder_axial_surface, outer_diameter: 508 mm, thickness: 9.5 mm}
defect:
  side: external
  depth: 35 %
  length: 60 mm
  root_radius: 0 mm
  tolerance: {depth: 0.5 mm, length: 10 mm}
loading: {pressure: 80 barg, temperature: 15 °C}
growth:
  law: {model: bs7910, environment: air}
  history: data/simulated-pressure.csv
  period: 4 weeks
  required_life: 25 year
  source: {en: The history is simulated., es: El historial es simulado.}
assessment:
  failure_line: option1
  required_reserve_factor: 1.1

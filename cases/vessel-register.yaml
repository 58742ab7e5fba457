# A defect register: one assessment for each row of an inspection list, and a ranked summary.
# Every value is illustrative.
kind: register
id: vessel-register
title:
  en: Defects found in a vessel's shell
  es: Defectos hallados en la virola de un recipiente
document:
  number: FFS-017
  revision: A
  date: 2026-10-05
defects: data/inspection.csv
material: materials/s690q.yaml
component:
  geometry: cylinder_axial_surface
  outer_diameter: 440 mm
  thickness: 20 mm
loading:
  pressure: 36 MPa

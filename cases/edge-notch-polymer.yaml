# Option 1 for a polymer, with the minimum-of-three rule. The tensile properties are those of PMMA
# in Fuentes, Cicero, Ibáñez-Gutiérrez and Procopio; every other value is illustrative.
id: edge-notch-polymer
title:
  en: PMMA strap with an edge notch
  es: Pletina de PMMA con entalla lateral
document:
  number: FFS-005
  revision: A
  date: 2026-07-01
material:
  name: PMMA
  family: pmma
  yield_strength: 48.5 MPa
  tensile_strength: 72 MPa
  elastic_modulus: 3.4 GPa
  toughness:
    values: [1.9 MPa√m, 2.1 MPa√m, 1.75 MPa√m]
    rule: minimum_of_three
  critical_distance: 0.1 mm
component:
  geometry: edge_plate
  width: 60 mm
  thickness: 8 mm
defect:
  depth: 9 mm
  root_radius: 2 mm
loading:
  force: 2.4 kN
  moment: 20 N·m
assessment:
  failure_line: option1

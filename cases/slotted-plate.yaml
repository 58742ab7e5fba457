# Acceptable: it fails as a crack, and passes with credit for the slot's radius.
# Every value is illustrative. They are in US units, which the report converts.
id: slotted-plate
title:
  en: Aluminium plate with a machined slot
  es: Chapa de aluminio con una ranura mecanizada
document:
  number: FFS-002
  revision: B
  date: 2026-04-14
material:
  name: Al 7075-T651
  family: aluminium
  yield_strength: 73 ksi
  elastic_modulus: 10400 ksi
  toughness:
    values:
      - 24.1 ksi√in
      - 25.6 ksi√in
      - 23.2 ksi√in
      - 26.0 ksi√in
      - 24.7 ksi√in
  inherent_strength: 550 ksi
  source: {en: Illustrative values, es: Valores ilustrativos}
component:
  geometry: centre_plate
  width: 8 in
  thickness: 0.5 in
defect:
  length: 1.5 in
  root_radius: 0.0625 in
loading:
  force: 70 kip
assessment:
  required_reserve_factor: 1.25
  margins: full

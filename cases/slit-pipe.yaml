# A circumferential slit in a pipe, under bending and tension. Every value is illustrative.
id: slit-pipe
title:
  en: Circumferential slit in an aluminium pipe
  es: Corte circunferencial en una tubería de aluminio
document:
  number: FFS-012
  revision: A
  date: 2026-07-01
material:
  name: Al 7075-T651
  family: aluminium
  yield_strength: 500 MPa
  tensile_strength: 570 MPa
  elastic_modulus: 71.6 GPa
  toughness:
    mean: 27 MPa√m
    std: 1.5 MPa√m
  critical_distance: 0.015 mm
  source: {en: Illustrative values, es: Valores ilustrativos}
component:
  geometry: pipe_through_wall
  mean_radius: 100 mm
  thickness: 8 mm
defect:
  angle: 45 deg
  root_radius: 1 mm
loading:
  moment: 14 kN·m
  force: 50 kN
assessment:
  failure_line: option1

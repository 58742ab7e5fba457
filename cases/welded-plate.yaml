# A surface flaw in a weld, with residual stress and the Master Curve. Every value is illustrative.
id: welded-plate
title:
  en: Groove in a flush butt weld
  es: Ranura en una soldadura a tope enrasada
document:
  number: FFS-007
  revision: A
  date: 2026-07-01
material:
  name: S355J2
  family: ferritic_steel
  yield_strength: 400 MPa
  tensile_strength: 550 MPa
  elastic_modulus: 207 GPa
  yielding: discontinuous
  toughness:
    master_curve:
      t0: -45 °C
  critical_distance: 0.03 mm
  source: {en: Illustrative values, es: Valores ilustrativos}
component:
  geometry: surface_plate
  width: 500 mm
  thickness: 25 mm
defect:
  depth: 10 mm
  length: 50 mm
  root_radius: 1.5 mm
loading:
  membrane_stress: 140 MPa
  bending_stress: 50 MPa
  temperature: -40 °C
  secondary:
    membrane_stress: 200 MPa
assessment:
  failure_line: option1
  margins: full
  probability:
    samples: 20000
    inputs:
      - field: loading.membrane_stress
        distribution: lognormal
        cov: 15 %
      - field: defect.depth
        std: 1 mm

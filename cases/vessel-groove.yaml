# An axial groove inside a vessel: the Notch Master Curve, L against temperature, and the Master
# Curve shift. T0, and the three values of L that the quadratic passes through, are those of Cicero,
# García, Madrazo and Ibáñez-Gutiérrez for S690Q. Every other value is illustrative.
id: vessel-groove
title:
  en: Axial groove inside a cold vessel
  es: Ranura axial en el interior de un recipiente a baja temperatura
document:
  number: FFS-009
  revision: A
  date: 2026-07-01
material:
  name: S690Q
  family: ferritic_steel
  yield_strength: 820 MPa
  elastic_modulus: 210 GPa
  toughness:
    master_curve:
      t0: -110.8 °C
  critical_distance:
    c0: 0.002 mm
    c1: -4.375e-4 mm
    c2: -2.875e-6 mm
    valid_from: -140 °C
    valid_to: -100 °C
component:
  geometry: cylinder_axial_surface
  outer_diameter: 440 mm
  thickness: 20 mm
defect:
  side: internal
  depth: 8 mm
  length: 40 mm
  root_radius: 0.15 mm
loading:
  pressure: 32 MPa
  temperature: -120 °C
assessment:
  constraint:
    model: t_stress_shift
    beta: -0.4
